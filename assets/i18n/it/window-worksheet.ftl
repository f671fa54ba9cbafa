## Undo

ui-menu-edit = Modifica
ui-menu-undo = Annulla (Ctrl+Z)
ui-menu-redo = Ripeti (Ctrl+Y)
ui-undo = Annulla
    .done = Annullato: { $what }
    .nothing = Qui non c’è nulla da annullare
ui-redo = Ripeti
    .done = Ripetuto: { $what }
    .nothing = Qui non c’è nulla da ripetere
ui-changed-field = Modifica di «{ $name }»

## Forms, lists and previews

ui-to-fill = Da compilare: { $count }
ui-retention-column = Conservazione
ui-page-smaller = Riduci la pagina
ui-page-larger = Ingrandisci la pagina
ui-no-number = senza numero
ui-column-chiusura = Chiusura
ui-column-classifica = Classe
ui-column-riservatezza = Riservatezza

## Where a value came from

ui-origin-read = Letto dal file
ui-origin-derived = Ricavato
ui-origin-guessed = Proposta
ui-origin-blocks = Va confermata prima dell’invio.
ui-origin-source = File di origine
ui-candidates = Scegli il valore giusto:
ui-guesses =
    { $count ->
        [one] 1 proposta da confermare
       *[other] { $count } proposte da confermare
    }
ui-confirm = Conferma
    .named = Conferma: { $name }
ui-confirmed =
    { $count ->
        [0] Nessuna proposta confermata
        [one] 1 proposta confermata
       *[other] { $count } proposte confermate
    }
ui-confirm-skipped =
    { $count ->
        [one] 1 è contesa o è cambiata: guardala da sola
       *[other] { $count } sono contese o sono cambiate: guardale una per una
    }
ui-nothing-to-confirm = Qui non ci sono proposte da confermare

## The worksheet

ui-worksheet = Foglio di lavoro
    .tip = Tutte le unità in una griglia, con il documento accanto
    .keys = Scrivi per cambiare una cella · Maiusc+frecce seleziona · Ctrl+D riempie in basso · Ctrl+Invio conferma
    .done = Fatto
ui-open-worksheet = Apri il foglio di lavoro
ui-worksheet-empty = Nessuna unità in bozza
    .help = Il foglio di lavoro mostra solo le unità che si possono ancora modificare.
ui-cell = { $name }, riga { $row }
ui-cell-notes = Origine e controlli della cella
ui-cell-yes = Sì
ui-cell-no = No
ui-cells-cleared =
    { $count ->
        [one] 1 cella svuotata
       *[other] { $count } celle svuotate
    }
ui-cells-filled =
    { $count ->
        [one] 1 cella riempita
       *[other] { $count } celle riempite
    }
ui-cells-copied =
    { $count ->
        [one] 1 cella copiata
       *[other] { $count } celle copiate
    }
ui-cells-pasted =
    { $count ->
        [one] 1 cella incollata
       *[other] { $count } celle incollate
    }
ui-paste-too-large = Il blocco non ci sta: non è stato incollato nulla
    .help = Righe e colonne copiate: { $height } × { $width }. Da questa cella ne restano { $rows } × { $columns }.
ui-sort-ascending = Ordine crescente
ui-sort-descending = Ordine decrescente
ui-sort-none = Ordine di partenza
ui-confirm-column = Conferma tutta la colonna
ui-hide-column = Nascondi la colonna
ui-columns = Colonne…
    .title = Colonne del foglio di lavoro
    .apply = Mostra
ui-tick = Seleziona
ui-tick-all = Tutte le unità
ui-tick-unnumbered = Le unità senza numero
ui-tick-none = Nessuna
ui-select-unnumbered = Seleziona quelle senza numero
ui-none-unnumbered = Nessuna bozza è senza numero
ui-fill-down = Riempi in basso
ui-copy-cells = Copia
ui-clear-cells = Svuota le celle
ui-confirm-selection = Conferma la selezione
    .tip = Conferma le proposte delle righe spuntate, oppure delle celle selezionate (Ctrl+Invio)
ui-preview-file = File da mostrare

## Units that were never protocolled

ui-unprotocolled = Non protocollate…
    .one = Non è protocollata…
    .tip = Metti le unità selezionate sotto una protocollata, oppure in un registro numerato da Faldone
    .title = Unità mai protocollate
    .apply = Sposta { $count } unità
    .numbered =
        { $count ->
            [one] 1 di queste unità ha un numero, e lo perde.
           *[other] { $count } di queste unità hanno un numero, e lo perdono.
        }
ui-way-allegato = Allegati
    .help = Fanno parte di un documento protocollato.
ui-way-annesso = Annessi
    .help = Lo accompagnano, ma sono nati a parte.
ui-way-registro = In un registro di Faldone
    .help = Restano unità, e le numera Faldone.
ui-main-unit = Sotto quale unità protocollata
    .none = Qui nessuna bozza ha un numero.
ui-own-registro = Registro numerato da Faldone
    .new = Un nuovo registro…
    .code = Codice del registro
    .description = Descrizione del registro
    .help = Anche il conservatore deve conoscere questo registro: chiedigli di aggiungerlo, con lo stesso codice, prima di inviare. Altrimenti rifiuterà le unità.
ui-attached-under = { $count } unità sotto { $key }
ui-moved-to-registro = { $count } unità nel registro { $codice }

## Who numbers a registro

ui-numbering = Chi assegna i numeri di questi registri?
    .help = Finora Faldone ha proposto il numero successivo per ogni nuova unità, e continua a farlo finché non rispondi. Un numero di protocollo, però, può darlo solo il sistema di protocollo. Potrai cambiare la risposta in Configurazione, alla voce Registri.
    .drafts = Qualunque sia la risposta, le bozze che esistono già tengono i numeri e le date che Faldone aveva proposto, e nessun segno li distingue da quelli scritti da te. Prima di inviarle, confrontali con i documenti.
    .later = Più tardi
ui-numbering-altrove = Un altro sistema
    .help = Numero e data si leggono dal documento, o li scrivi tu.
ui-numbering-faldone = Faldone
    .help = Ogni nuova unità prende il numero successivo.

## Proposals at sending

ui-send-confirms =
    { $count ->
        [one] Inviando confermi questa proposta
       *[other] Inviando confermi queste { $count } proposte
    }
ui-guess-example = Per esempio: { $evidence }
ui-guess-values =
    { $count ->
        [one] 1 valore
       *[other] { $count } valori
    }
ui-unconfirmed =
    { $count ->
        [one] 1 numero o data da confermare
       *[other] { $count } numeri e date da confermare
    }
    .help = Faldone li ha trovati nel nome o nel testo dei file, e potrebbe sbagliare. Nel foglio di lavoro li confronti con i documenti e li confermi, anche tutti insieme.
    .stays = Ciò che li contiene resta in bozza finché non li confronti con i documenti.
    .review = Controlla

## Sottofascicoli and merging

ui-node-sottofascicolo = Sottofascicolo
    .help = Un sottofascicolo raggruppa le unità, e il suo nome viaggia con ciascuna. Trascina un’unità sulla sua riga per mettercela.
ui-set-sottofascicolo = Metti in un sottofascicolo…
ui-rename-sottofascicolo = Rinomina…
ui-remove-sottofascicolo = Sciogli il sottofascicolo
ui-sottofascicolo-name = Nome del sottofascicolo
    .help = Separa più livelli con «/». Senza nome, le unità stanno direttamente nel fascicolo.
ui-put-in-sottofascicolo = { $count } unità nel sottofascicolo «{ $name }»
ui-left-sottofascicolo = { $count } unità fuori dai sottofascicoli
ui-sottofascicolo-renamed = Rinominato il sottofascicolo «{ $name }»
ui-sottofascicolo-removed = Sciolto il sottofascicolo «{ $name }»
ui-drop-in-sottofascicolo = Nel sottofascicolo «{ $name }»
ui-drop-out-of-sottofascicolo = Fuori dal sottofascicolo
ui-merge-shared = L’unità è anche in altri fascicoli
    .help = Se «{ $name }» diventa un allegato non è più un’unità, ed esce anche da:
    .confirm = Allega comunque

## The preview of a drop

ui-plan-makes =
    { $count ->
        [one] Ne nasce 1 unità
       *[other] Ne nascono { $count } unità
    }
ui-plan-too-large = I file sono troppi per mostrarli uno per uno. Saranno raggruppati con le stesse regole, senza proporre allegati.
ui-plan-whole-folder = Le sottocartelle restano nel fascicolo della loro cartella
ui-plan-sottofascicoli = Le sottocartelle diventano sottofascicoli
ui-plan-repeats = Importa anche i file già in archivio
ui-plan-in-fascicolo = Fascicolo «{ $name }»
ui-plan-in-sottofascicolo = Sottofascicolo «{ $name }»
ui-plan-unprotocolled = senza protocollo
ui-plan-attach = Allega { $name }
ui-plan-attach-all = Allega gli altri file della cartella
ui-plan-own-unit = unità a sé
ui-plan-held =
    { $count ->
        [one] 1 file è già in archivio, e resta fuori
       *[other] { $count } file sono già in archivio, e restano fuori
    }
ui-held = Già in archivio ({ $count })
    .settled = Fatto
ui-held-in = { $name } è nell’unità { $key }
ui-held-include = Inseriscila nel fascicolo
    .all = Inseriscile tutte nel fascicolo
ui-held-import = Importa comunque
    .all = Importa tutti comunque
ui-plan-earlier = Bozze già in archivio, che ricevono un file
