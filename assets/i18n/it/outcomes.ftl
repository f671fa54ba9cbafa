## Verdicts that a person gives

event-accepted-by-hand = Una persona ha letto il rapporto e lo ha registrato come accettato.
event-rejected-by-hand = Una persona lo ha registrato come rifiutato.
event-conflict-by-hand = Una persona ha registrato un rapporto che non corrisponde a ciò che è stato inviato.
event-verdict-corrected = L’esito dato a mano è stato ritirato: «{ $text }».
problem-refused-by-hand = Una persona lo ha registrato come rifiutato. Riaprilo, correggilo e invialo di nuovo. { $text }
problem-refusal-was-wrong = Un rifiuto registrato a mano era sbagliato («{ $text }»), quindi il conservatore può avere il pacchetto di allora. Chiediglielo prima di inviare ancora.
problem-handover-signs = Il rapporto contiene parole che fanno pensare a un rifiuto ({ $words }). Leggilo, poi registra un rifiuto o conferma che è un’accettazione.
error-report-cut-short = Il rapporto è troncato, quindi l’esito può essere nella parte che manca. Salvalo o scaricalo di nuovo, per intero.
error-refusal-among-many = Il rapporto di { $key } contiene parole che fanno pensare a un rifiuto ({ $words }), e non si può accettare insieme ad altri. Leggilo e registralo da solo.
error-no-reason = Manca il motivo. Scrivilo: resta nel registro delle operazioni.
error-not-by-hand = Non c’è un esito dato da una persona da ritirare. Se ritieni sbagliato un esito del conservatore, scrivigli.
error-verdict-built-on = Dopo questo esito l’unità è stata migrata, modificata o annullata, quindi non si può più ritirare. Chiarisci con il conservatore che cosa ha.
audit-wording-accepts = Il testo di rapporto { $id } è stato riconosciuto come accettazione ({ $count ->
        [one] 1 rapporto
       *[other] { $count } rapporti
    }).
audit-wording-refuses = Il testo di rapporto { $id } è stato riconosciuto come rifiuto ({ $count ->
        [one] 1 rapporto
       *[other] { $count } rapporti
    }).
witness-person = Una persona
witness-document = Il documento del conservatore

## The exported list of rapporti

rapporti-column-chiave = Chiave
rapporti-column-tipo = Tipo
rapporti-column-operazione = Operazione
rapporti-column-oggetto = Oggetto
rapporti-column-conservatore = Conservatore
rapporti-column-valore_legale = Valore legale
rapporti-column-stato = Stato
rapporti-column-esito = Esito
rapporti-column-codici = Codici
rapporti-column-messaggi = Messaggi
rapporti-column-urn_rapporto = Identificativo del rapporto
rapporti-column-data_rapporto = Data del rapporto
rapporti-column-corrisponde = I confronti coincidono
rapporti-column-stato_conservazione = Stato di conservazione
rapporti-column-esaminato_il = Esaminato il
rapporti-column-nota = Nota
rapporti-column-esito_dato_da = Esito dato da
rapporti-column-esito_registrato_il = Esito registrato il
rapporti-yes = Sì
rapporti-no = No

## What a verification covered

verification-partly = Verificato solo in parte: i file attesi corrispondono, ma il pacchetto ne contiene altri che nessun indice o rapporto nomina.
verification-coverage = Che cosa è stato controllato
verification-missing = MANCA
event-retrieved-partly = Pacchetto recuperato e verificato solo in parte: contiene file che nessun indice nomina.
compared-unit-package = Pacchetto dell’unità { $key }
covered-sent = È stato confrontato con ciò che questo archivio ha inviato.
covered-rapporti = È stato confrontato con i rapporti del conservatore, ma non con un invio di questo archivio. Se lo hai versato tu, verificalo di nuovo indicando l’unità.
covered-index = È stato confrontato con il suo indice, { $name }.
covered-part = È una parte dell’unità, quindi non è stato controllato che ci siano tutti i file.
covered-units = È stata cercata { $count ->
        [one] l’unità con cui
       *[other] ciascuna delle { $count } unità con cui
    } il fascicolo è stato versato, e il pacchetto di ogni unità è stato verificato a sua volta.
covered-rebuilt = Il conservatore ricrea a ogni richiesta { $count ->
        [one] lo ZIP interno
       *[other] i { $count } ZIP interni
    }, quindi l’impronta scritta nell’indice non può corrispondere. Conta il contenuto.
covered-no-file = { $count ->
        [one] Un componente è fatto
       *[other] { $count } componenti sono fatti
    } di soli metadati o di un riferimento, senza un file da confrontare.
covered-not-yet = Non ancora nell’AIP, perché aggiunti dopo la sua ultima generazione: { $names }. Recuperalo di nuovo più avanti.
covered-nested-unchecked = Nei pacchetti delle unità, { $count ->
        [one] un file non ha
       *[other] { $count } file non hanno
    } un’impronta con cui fare il confronto.
covered-unchecked = File senza un’impronta con cui fare il confronto: { $count }.
verification-packed-as = (nel pacchetto: { $name })
covered-files-only = Si è controllato che ci siano tutti i file dell’unità. Indici e ricevute sono confrontati se ci sono, ma non sono richiesti.
error-package-repeats-name = Il pacchetto contiene più file con lo stesso nome, e programmi diversi ne estrarrebbero uno diverso. Non usarlo: chiedilo di nuovo al conservatore.
compared-index-signature = { $name } (cambiato dopo la firma)
event-signs-overruled = Il rapporto contiene parole che fanno pensare a un rifiuto ({ $words }), e una persona ha dichiarato che è un’accettazione.
error-contact-annulled = { $key } è già stato annullato, quindi non c’è nulla da provare. Scegli un’altra bozza.
