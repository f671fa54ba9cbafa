## The queue

ui-send-later = Invia più tardi
ui-send-at = Data e ora dell’invio
    .help = Come 31/12/2030 18:30. A quell’ora Faldone deve essere aperto; altrimenti l’invio parte alla riapertura.
ui-schedule = Programma l’invio
ui-reschedule = Programma…
ui-scheduled-for = Programmato per il { $at }
ui-send-now = Invia subito
ui-manage-queue = Gestisci la coda
ui-pause-to = Sospendi gli invii a { $name }
ui-resume-to = Riprendi gli invii a { $name }
ui-resume = Riprendi gli invii
ui-paused = Gli invii a { $name } sono sospesi.
ui-paused-waiting = Gli invii a { $name } sono sospesi. In attesa: { $count }.
ui-check-account = Controlla l’utenza
ui-check-credentials = Correggi le credenziali
ui-break-off = Interrompi e ritira
ui-retried = Di nuovo in partenza: { $count }
ui-withdraw-all = Ritira tutto ciò che è in coda…
ui-withdraw-some = Ritira dalla coda ({ $count })…
ui-withdraw-question =
    { $count ->
        [one] Un versamento in coda torna in bozza. Potrai inviarlo di nuovo.
       *[other] { $count } versamenti in coda tornano in bozza. Potrai inviarli di nuovo.
    }
ui-withdrawn-many = Tornati in bozza: { $count }
ui-failures = Problemi, per causa
ui-retry-these = Riprova questi
ui-show = Mostra
ui-show-all = Mostra tutti
ui-skipped =
    { $count ->
        [one] Per 1 non è stato possibile
       *[other] Per { $count } non è stato possibile
    }
ui-reopen-unconfirmed = Riapri…
ui-reopen-anyway = Riapri comunque
ui-may-be-held = Il conservatore potrebbe averlo già
    .help = È partito, ma una risposta utile non è mai arrivata. Se lo modifichi e lo rinvii con la stessa chiave, può risultare in conflitto; con un’altra chiave, può essere conservato due volte. Prima usa Riprova ora, o chiedi al conservatore.
ui-reopen-annulled = Riapri per versare di nuovo

## The connection

ui-test-connection = Prova la connessione
ui-connection-to = Connessione a { $name }
ui-connection-works = La connessione funziona
    .help = Nulla è stato versato, e i passi non eseguiti non servono con queste impostazioni. Un indirizzo a sé, come quello dei fascicoli, si prova solo con il primo invio.
ui-connection-failed = Si ferma al passo «{ $step }»

## The state of conservation

ui-conservation = Stato presso il conservatore
ui-ask-now = Chiedi ora
ui-checked-at = Letto il { $at }.
ui-never-checked = Non ancora letto. Faldone lo chiede da sé, a intervalli.
ui-reading-states = Chiedo lo stato al conservatore
ui-states-read =
    { $count ->
        [one] Stato aggiornato
       *[other] { $count } stati aggiornati
    }
ui-read-states = Chiedi lo stato al conservatore ({ $count })
ui-read-all-states = Chiedi lo stato di tutti gli accettati

## Reviewing rapporti

ui-operation = Operazione
ui-verdict-units-annulled = Accettato, ma ora incompleto
    .help = Il rapporto descrive il fascicolo com’era al versamento. Versa di nuovo ciò che è stato annullato, oppure annulla anche il fascicolo. Se va bene così, segna il rapporto come esaminato.
ui-last-refusal-help = Sono dell’invio precedente e restano qui anche dopo la correzione: solo un nuovo invio dice se sono superati.
ui-verdict-reopened = Rifiutato
    .help = Il conservatore non ha preso in carico questo invio. In seguito è stato riaperto o scartato: il rapporto resta agli atti.
ui-verdict-change-rejected = Modifica rifiutata
    .help = L’unità resta conservata com’era. Correggi ciò che è indicato qui sotto e invia di nuovo la modifica.
ui-verdict-migration-rejected = Migrazione rifiutata
    .help = Il nuovo conservatore non ha preso in carico questo invio; presso il vecchio nulla è cambiato. Rimedia a ciò che è indicato qui sotto, poi riprendi la migrazione.
ui-their-units = Unità del fascicolo
ui-units-tally = Presenti: { $present } · Assenti: { $absent }
ui-unit-present = Presente
ui-unit-absent = Assente
ui-unit-foreign = Mai inviata
ui-print = Stampa o PDF…
    .help = Per un PDF, scegli la stampa su file nella finestra di stampa (Ctrl+P)
ui-printed-at = Stampato da Faldone il { $at }. È una lettura del rapporto: fa fede l’originale del conservatore.
ui-rapporto-tab-text = Testo del rapporto
ui-to-review = Da esaminare
ui-not-reviewed = Non ancora esaminato
ui-review = Segna come esaminato…
ui-review-confirm = Segna come esaminato
ui-review-note = Nota
    .help = Facoltativa. Resta in questo archivio e non va al conservatore.
ui-review-edit = Modifica la nota…
ui-review-undo = Togli il segno
ui-reviewed = Esaminato
ui-reviewed-column = Visto
ui-reviewed-at = Esaminato il { $at }.
ui-all-reviewed = Tutti esaminati
ui-export-rapporti = Esporta questo elenco in CSV…
ui-rapporti-exported =
    { $count ->
        [one] 1 rapporto esportato
       *[other] { $count } rapporti esportati
    }
ui-open-reply = Leggi una risposta ricevuta altrove…
    .help = È ciò che il file dichiara. Non è confrontato con alcun invio e non entra in questo archivio.

## Changing a preserved unit

ui-amend-or-annul = Modifica o annulla
ui-add-document = Aggiungi un documento…
ui-add-document-to = Aggiungi un documento a { $key }
ui-update-metadata = Aggiorna i metadati…
ui-open-amendment-addition = Apri l’aggiunta
ui-open-amendment-update = Apri l’aggiornamento
ui-continue = Continua
ui-role = Ruolo
ui-role-is-allegato = Fa parte del documento principale fin dall’origine.
ui-role-is-annesso = Un documento a sé, unito in seguito: per esempio una ricevuta.
ui-role-is-annotazione = Una nota apposta al documento: per esempio la segnatura.
ui-files-are-one-document = Questi file diventano i componenti di un solo documento.
ui-about-addedDocument = Completa i dati del nuovo documento e premi Invia. Entra nell’unità solo quando il conservatore lo accetta.
ui-about-metadataUpdate = Qui trovi i soli dati che si possono aggiornare: chiave, tipologia e file non cambiano. L’unità resta com’è finché il conservatore non accetta.
ui-amendment-sent = Questa modifica è stata inviata e non si può più cambiare. Segui il versamento per conoscerne l’esito, o per riaprirla.
ui-no-amendment = Questa unità non ha modifiche in corso
ui-amended-parts = Parti dell’unità
ui-no-errors = Nessun errore
ui-send-amendment = La modifica va al conservatore e avrà un suo rapporto. Una volta accettata non si può ritirare.
ui-update-note = Nota per il conservatore (facoltativa)
ui-force-amendment = Forza la modifica
    .help = Serve solo se l’unità è già nello stato IN_ARCHIVIO.
ui-discard-amendment = Scarta…
    .help = Ciò che hai preparato qui va perso. L’unità resta conservata com’è.

## Retrieval

ui-part = Che cosa
ui-part-whole = Tutti i documenti
ui-part-type = Solo i documenti di tipo «{ $name }»
ui-part-component = Solo il componente { $name }
ui-part-any = Tutti
ui-naming = Nomi dei file nel pacchetto
ui-document-id = Identificativo del documento
ui-component-number = Numero d’ordine del componente
ui-document-type = Tipo di documento
ui-retrieve-many-unita = Recupera { $count } unità, un pacchetto per ciascuna
ui-retrieve-many-fascicolo = Recupera { $count } fascicoli, un pacchetto per ciascuno
ui-retrieved-many =
    { $count ->
        [one] 1 pacchetto recuperato
       *[other] { $count } pacchetti recuperati
    }
ui-packages-differ =
    { $count ->
        [one] 1 pacchetto non corrisponde
       *[other] { $count } pacchetti non corrispondono
    }
ui-retrieval-outcome = Esito del recupero
ui-all-verified = Ogni file ha l’impronta attesa.
ui-some-unchecked = Senza impronte con cui verificarli: { $count }.
ui-extract-all = Estrai in una cartella ({ $count })…
ui-extracted-many =
    { $count ->
        [one] 1 pacchetto estratto, in una sua cartella
       *[other] { $count } pacchetti estratti, ciascuno in una sua cartella
    }
ui-sent-by-others = Versato da altri
ui-by-key = Stato e recupero per chiave…
ui-by-key-title = Stato e recupero per chiave
ui-key-of = Chiave di
ui-key-registro = Registro
ui-key-anno = Anno
ui-key-numero = Numero
ui-read-state = Leggi lo stato
ui-pre-ingest = Stato di un oggetto in pre-ingest…
ui-pre-ingest-title = Stato di un oggetto in pre-ingest
    .help = Per ciò che un altro sistema ha consegnato al pre-ingest del conservatore (Ping). Ciò che invia Faldone non passa di lì.
ui-pre-ingest-key = Chiave dell’oggetto
ui-pre-ingest-ambiente = Ambiente
ui-pre-ingest-versatore = Versatore
ui-as-configured = Come in Configurazione
ui-verify-from-disk = Verifica un pacchetto…
ui-verify-title = Verifica un pacchetto
    .help = Ogni file è confrontato con i rapporti o con l’indice UNI SInCRO che il pacchetto contiene. Se contiene solo file, o per confrontarlo con i tuoi originali, indica a che cosa si riferisce.
ui-compare-with = Confronta con…
ui-verify = Verifica
ui-verifying = Verifico il pacchetto
ui-package-unchecked = Pacchetto leggibile, ma non verificabile
    .help = Non ci sono impronte con cui confrontare i suoi file.
ui-package-of-others = Non è confrontato con un invio di questo archivio: le impronte attese vengono dai rapporti o dall’indice del conservatore.
ui-package-comparisons = Verifica, file per file
ui-opened-from-disk = Aperto da disco il
ui-entry-unchecked = senza impronta di riferimento
ui-entry-no-preview = Estrai il pacchetto in una cartella e apri il file con il suo programma.
ui-extracted =
    { $count ->
        [one] 1 file salvato, con il rapporto di verifica
       *[other] { $count } file salvati, con il rapporto di verifica
    }
ui-save-zip = Salva lo ZIP originale…
ui-save-verification = Salva il solo rapporto di verifica…

## Annulment

ui-annullamenti = Annullamenti
    .help = Le richieste di annullare un versamento accettato, con l’esito di ciascuna voce.
ui-empty-annullamenti = Nessun annullamento
    .help = Si annulla ciò che è stato versato per errore. Per più unità o fascicoli insieme, spuntali nel loro elenco e apri Altre azioni.
ui-annulment-not-offered = Nessun conservatore di questo archivio offre l’annullamento a Faldone. Rivolgiti direttamente a lui.
ui-new-annulment = Chiedi un annullamento…
ui-choose-to-annul = Quale versamento vuoi annullare?
ui-annulment = Annullamento
ui-annul-one = Annulla il versamento di { $key }…
ui-annul-some = Annulla i versamenti ({ $count })…
ui-annul-title = Chiedere l’annullamento al conservatore?
ui-motivazione = Motivazione
    .help = Obbligatoria. Va al conservatore e resta agli atti.
ui-annul-mode = Modalità
ui-annul-immediate = Immediato
    .help = Il conservatore annulla subito ciò che può.
ui-annul-deferred = Differito
    .help = Decide il suo personale. Per ora nulla è annullato.
ui-annulment-close = È stata respinta…
    .title = Chiudi la richiesta
    .help = Il conservatore non comunica a Faldone se respinge una richiesta differita. Chiudila solo se l’hai saputo da lui: risulterà rifiutata, e il registro delle attività dirà che l’hai dichiarato tu.
ui-annul-listed = È elencata nel fascicolo conservato { $keys }, che non viene annullato e continuerà a indicarla.
ui-annul-fascicolo = L’annullamento di un fascicolo è sempre immediato. Le sue unità restano conservate.
ui-annul-forced = Forza l’annullamento anche di ciò che è già in archivio
ui-annul-needs-force =
    { $count ->
        [one] Senza forzare, 1 voce sarà rifiutata.
       *[other] Senza forzare, { $count } voci saranno rifiutate.
    }
ui-annul-understood = Ho capito: ciò che viene annullato non è più conservato, e non si torna indietro
ui-annul-confirm = Chiedi l’annullamento ({ $count })
ui-annul-dismiss = Lascia com’è
ui-several-annulments = Sono partite { $count } richieste distinte: controlla l’esito di ciascuna.
ui-request = Richiesta
ui-request-of = Richiesta del { $at }
ui-request-code = Codice della richiesta
ui-annulment-forced = Forzato
ui-yes = Sì
ui-no = No
ui-annulled-in-part = In parte
ui-annulment-annulled = Annullamento confermato
    .help = Non è più conservato. La copia resta in questo archivio, e puoi riaprirla per versarla di nuovo con la stessa chiave.
ui-annulment-partial = Annullato solo in parte: { $count } su { $total }
    .help = Ciò che non è stato annullato resta conservato. Il motivo è accanto a ogni voce.
ui-annulment-refused = Nulla è stato annullato
    .help = Tutto resta conservato. Leggi il motivo qui sotto.
ui-annulment-pending = In attesa della decisione del conservatore
    .help = Ciò che è in attesa non è ancora annullato e resta conservato. Faldone ne controlla lo stato da sé, a intervalli.
ui-annulment-unknown = Non si conosce ancora l’esito
    .help = La richiesta può essere arrivata o no. Non farne un’altra: premi Verifica ora.
ui-resolve-annulment = Verifica ora
ui-annulment-unchanged = Per ora non è cambiato nulla
ui-annulment-no-value = Richiesta a un ambiente di prova: non ha valore legale.
ui-annulment-items = Esito di ogni voce
ui-their-words = Il conservatore scrive: { $text }
ui-annulment-asked = Annullamento richiesto
ui-annulment-open = Ne è stato chiesto l’annullamento, che non è ancora confermato.
