## Reports, by their wording

ui-outcome-group = { $count } rapporti con lo stesso testo
    .help = { $name } · differiscono solo per identificativi, date e impronte, e ognuno riporta ciò che è stato inviato.
ui-outcome-show = Mostrali uno per uno
ui-outcome-hide = Nascondi l’elenco
ui-outcome-left = { $count ->
        [one] Un pacchetto attende
       *[other] { $count } pacchetti attendono
    } ancora una decisione.
ui-outcome-contested = Per questo pacchetto c’è anche un rapporto che dice altro. Leggili entrambi, e dai l’esito a quello che vale.
ui-wording-new = Testo mai visto prima
ui-wording-accepts = Testo già riconosciuto come accettazione
ui-wording-refuses = Testo già riconosciuto come rifiuto
ui-wording-signs = Sembra un rifiuto: { $words }
    .help = Leggilo con attenzione. Un rapporto così non si accetta insieme ad altri.
ui-wording-cut = Il testo è più lungo di quanto è mostrato qui.
ui-handover-despite = Ho letto il rapporto: è un’accettazione
ui-handover-no-text = Faldone non trova testo in questo file. Aprilo e leggi l’esito prima di registrarlo.

## Verdicts by hand

ui-by-hand = Esito dato da una persona
    .help = L’esito è stato dato da una persona, non letto da Faldone nel documento del conservatore.
ui-verdict-accepted-by-hand = Accettato, secondo chi ha letto il rapporto
    .help = Faldone ha verificato che il rapporto riguarda questo pacchetto. L’esito lo ha letto e indicato una persona.
ui-verdict-rejected-by-hand = Rifiutato, secondo chi ha registrato l’esito
    .help = Una persona ha indicato che il conservatore non lo ha preso in carico. Se è un errore, correggi l’esito prima di inviarlo di nuovo.
ui-correct-verdict = Correggi l’esito…
    .help = L’esito dato a mano viene ritirato, e il versamento torna ad attenderne uno. Il vecchio esito e il motivo restano nella cronologia e nel registro delle operazioni.
ui-take-back-verdict = Ritira l’esito
ui-verdict-taken-back = Esito ritirato. Ora registra quello giusto.
ui-refusal-doubted = L’unità è stata cambiata o inviata di nuovo dopo quel rifiuto. Ora è segnalato che il conservatore può avere anche il primo pacchetto.

## Reviewing rapporti

ui-period = Periodo
ui-period-any = Qualsiasi data
ui-period-today = Oggi
ui-period-week = Ultimi 7 giorni
ui-period-month = Ultimi 30 giorni
ui-period-chosen = Tra due date…
ui-outcomes-any = Tutti gli esiti
ui-outcomes-accepted = Accettati
ui-outcomes-warnings = Accettati con avvisi
ui-outcomes-refused = Rifiutati o in conflitto
ui-any-conservator = Tutti i conservatori
ui-review-next = Esaminato, avanti (E)
    .help = Lo segna come esaminato e apre il successivo. Basta il tasto E.
ui-review-many = Segna { $count } come { $count ->
        [one] esaminato
       *[other] esaminati
    }
ui-reviewed-many = Segnati come esaminati: { $count }
ui-unreviewed-many = Di nuovo da esaminare: { $count }
ui-warning-groups = Avvisi per causa
    .help = Gli avvisi dei rapporti elencati che nessuno ha ancora esaminato. Un rapporto con più avvisi compare sotto ciascuno.
ui-no-warnings-left = Tra i rapporti elencati non ci sono avvisi da esaminare.
ui-export-originals = Esporta gli originali in uno ZIP…
ui-originals-exported = Originali esportati: { $count }

## Packages that come back

ui-partly = In parte
ui-package-partly = Verificato solo in parte
    .help = I file attesi corrispondono, ma nessun indice o rapporto nomina questi altri. Chiedi al conservatore che cosa sono.
ui-extract-anyway = Estrai comunque…
    .help = Qualcosa manca, è diverso o è estraneo, quindi non usare questi file come originali. Quelli che non corrispondono avranno un nome che comincia con «NON CORRISPONDE».
ui-wording-unread = { $count ->
        [one] Un allegato non ha
       *[other] { $count } allegati non hanno
    } testo che Faldone sappia leggere. Apri il messaggio: l’esito può essere lì.
ui-verdict-adopted = Versata da un altro sistema
    .help = I file recuperati dal conservatore corrispondono al suo rapporto. Questo archivio non l’ha inviata, quindi non c’è un invio con cui confrontarla.
ui-adopted-comparisons = Confronto con i file recuperati
ui-adopted-ours = Recuperato
ui-outcome-unmasked = Con identificativi, date e impronte
