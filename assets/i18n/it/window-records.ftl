## Lists

ui-search-records = Cerca per oggetto o chiave
ui-any-state = Tutti gli stati
ui-any-type-fascicolo = Tutti i tipi
ui-any-type-unita = Tutte le tipologie
ui-type-fascicolo = Tipo
ui-type-unita = Tipologia
ui-date-fascicolo = Apertura
ui-date-unita = Data
ui-items-fascicolo = Unità
ui-items-unita = File
ui-loose = Solo fuori dai fascicoli
ui-clear-filters = Togli i filtri
ui-count-fascicolo =
    { $count ->
        [one] 1 fascicolo
       *[other] { $count } fascicoli
    }
ui-count-unita = { $count } unità
ui-list-keys = Invio apre · Spazio seleziona · Ctrl+A seleziona tutto
ui-empty-fascicolo = Ancora nessun fascicolo
    .help = Crea un fascicolo, trascinaci dentro i file, correggi ciò che i controlli segnalano e premi Invia.
ui-empty-unita = Ancora nessuna unità
    .help = Trascina qui file o cartelle: ogni file diventa un’unità documentaria. Gli originali non vengono toccati.
ui-new-fascicolo = Nuovo fascicolo
ui-new-unita = Nuova unità
ui-import = Importa
ui-from-template = Da modello…
ui-oggettario = Modelli dell’oggettario
ui-oggettario-empty = Non ci sono modelli. Creali in Configurazione, alla voce Oggettario.

## Acting on many records

ui-selected-fascicolo =
    { $count ->
        [one] 1 fascicolo selezionato
       *[other] { $count } fascicoli selezionati
    }
ui-selected-unita =
    { $count ->
        [one] 1 unità selezionata
       *[other] { $count } unità selezionate
    }
ui-drafts-among =
    { $count ->
        [0] nessuna bozza
        [one] 1 sola bozza
       *[other] { $count } bozze
    }
ui-clear-selection = Annulla la selezione
ui-removed-records =
    { $count ->
        [one] 1 bozza eliminata
       *[other] { $count } bozze eliminate
    }
ui-apply-template = Applica un modello…
ui-template-applied = Applicato il modello «{ $name }»
ui-add-to-fascicolo = Inserisci in un fascicolo…
ui-added-to-fascicolo =
    { $count ->
        [one] 1 unità inserita nel fascicolo { $key }
       *[other] { $count } unità inserite nel fascicolo { $key }
    }
ui-choose-fascicolo = Scegli un fascicolo
ui-choose-unita = Scegli un’unità documentaria
ui-edit-together = Modifica insieme…
ui-edit-together-title = Modifica { $count } unità
    .help = Compila solo i campi da cambiare: quelli lasciati vuoti restano come sono in ogni unità.
ui-apply-fields =
    { $count ->
        [0] Applica
        [one] Applica 1 campo
       *[other] Applica { $count } campi
    }
ui-edited-together =
    { $count ->
        [one] 1 unità modificata
       *[other] { $count } unità modificate
    }

## Importing files

ui-add-files = Aggiungi file…
ui-add-folder = Aggiungi una cartella…
ui-importing = Copio i file nell’archivio
ui-imported =
    { $count ->
        [0] Nessun file aggiunto
        [one] 1 file aggiunto
       *[other] { $count } file aggiunti
    }
ui-import-stopped = Importazione interrotta. File aggiunti: { $count }
ui-set-aside = Messi da parte ({ $count })
ui-to-know = Da sapere
ui-include-system-files =
    { $count ->
        [one] Aggiungi anche il file di sistema
       *[other] Aggiungi anche i { $count } file di sistema
    }
ui-drop-elsewhere = Per aggiungere file, trascinali su Unità documentarie o su una bozza aperta.
ui-drop-new-units = Rilascia: ogni file diventa un’unità

## Sending

ui-send = Invia
ui-send-title = Inviare in conservazione?
    .help = Dopo l’accettazione, chiavi e file non si possono più cambiare.
ui-send-fascicolo =
    { $count ->
        [0] Il fascicolo { $key } va al conservatore { $conservatore }.
        [one] Il fascicolo { $key } va al conservatore { $conservatore }, preceduto dall’unità ancora in bozza.
       *[other] Il fascicolo { $key } va al conservatore { $conservatore }, preceduto dalle { $count } unità ancora in bozza.
    }
ui-fascicolo-stays = Il fascicolo { $key } non parte con questa unità, e resta in bozza. Per versare anche quello, aprilo e invialo.
ui-fascicolo-reopened = Anche il fascicolo { $key } è tornato in bozza
    .help = Attendeva questa unità. Dopo averla corretta, invia di nuovo il fascicolo: la porta con sé.
ui-send-unita = L’unità documentaria { $key } va al conservatore { $conservatore }.
ui-send-many-fascicolo =
    { $count ->
        [one] Stai per inviare 1 fascicolo con le sue unità. Se ha errori, resta in bozza.
       *[other] Stai per inviare { $count } fascicoli con le loro unità. Quelli con errori restano in bozza.
    }
ui-send-many-unita =
    { $count ->
        [one] Stai per inviare 1 unità. Se ha errori, resta in bozza.
       *[other] Stai per inviare { $count } unità. Quelle con errori restano in bozza.
    }
ui-send-with-doubts = I file non concordano. Se invii ora, partono i valori che vedi nei campi
ui-send-with-warnings =
    { $count ->
        [one] Resta 1 avviso, che non impedisce l’invio.
       *[other] Restano { $count } avvisi, che non impediscono l’invio.
    }
ui-nothing-to-send = Nella selezione non ci sono bozze da inviare.
ui-queued = Messi in coda: { $count }
ui-blocked =
    { $count ->
        [one] 1 bozza non è partita
       *[other] { $count } bozze non sono partite
    }
    .help = Il conservatore le rifiuterebbe. Aprine una per vedere che cosa correggere.
ui-not-ready = Ci sono errori da correggere
    .help = Li trovi in Controlli: un clic porta al campo.
ui-dry-run = Prova senza versare
    .tip = Il conservatore controlla l’unità { $key } senza conservarla
ui-dry-run-positive = Il conservatore accetterebbe questa unità
ui-dry-run-warning = Il conservatore accetterebbe questa unità, con avvisi
ui-dry-run-negative = Il conservatore rifiuterebbe questa unità

## Versamenti

ui-filter-all = Tutti
ui-filter-under-way = In corso
ui-filter-delivered = In attesa
ui-filter-refused = Non accettati
ui-filter-accepted = Accettati
ui-empty-versamenti = Ancora nessun versamento
    .help = Apri un fascicolo o un’unità e premi Invia: qui ne segui il viaggio.
ui-go-to-fascicoli = Vai ai fascicoli
ui-standing = Avanzamento
ui-sent-of = { $sent } di { $total }
ui-waiting-turn = Attende il suo turno
ui-waiting-person = Fermo: serve il tuo intervento
ui-next-attempt = Nuovo tentativo { $at }
ui-withdrawn = Ritirato
    .help = È stato ritirato prima di raggiungere il conservatore.
ui-accepted-with-warnings = Accettato con avvisi
ui-superseded = Questo invio resta agli atti, ma in seguito è stato riaperto come bozza.
ui-attempts = Tentativi
ui-timeline = Cronologia
ui-retry-now = Riprova ora
ui-retry-all = Riprova tutti gli invii non riusciti
ui-withdraw = Ritira dalla coda
ui-reopen = Correggi e reinvia
ui-reopen-title = Riaprire { $key }?
    .help = «{ $oggetto }» torna in bozza, e Faldone smette di attenderne l’esito.
ui-read-rapporto = Leggi il rapporto
ui-follow = Segui il versamento
ui-open-fascicolo = Apri il fascicolo
ui-open-unita = Apri l’unità
ui-open-record = Apri l’unità o il fascicolo

## Rapporti

ui-rapporto = Rapporto di versamento
ui-empty-rapporti = Ancora nessun rapporto
    .help = Ne arriva uno per ogni versamento. Faldone lo confronta con ciò che hai inviato e lo tiene agli atti.
ui-outcome = Esito
ui-save-rapporto = Salva l’originale…
ui-rapporto-tab-plain = In chiaro
ui-rapporto-tab-rapporto = XML del rapporto
ui-rapporto-tab-reply = XML della risposta
ui-rapporto-tab-index = Indice inviato
ui-rapporto-no-value = Rapporto di un ambiente di prova: non ha valore legale.
ui-verdict-accepted = Accettato e verificato
    .help = Il conservatore lo ha preso in carico, e il suo rapporto corrisponde a ciò che è stato inviato. Non devi fare altro.
ui-verdict-warnings = Accettato e verificato, con avvisi
    .help = Il conservatore lo ha preso in carico, e il suo rapporto corrisponde a ciò che è stato inviato. Leggi gli avvisi, ma non inviarlo di nuovo.
ui-verdict-rejected = Rifiutato
    .help = Il conservatore non lo ha preso in carico. Riaprilo, correggi ciò che è indicato qui sotto e invialo di nuovo.
ui-verdict-conflict = Non corrisponde: non considerarlo conservato
    .help = Ciò che il conservatore dichiara sotto questa chiave è diverso da ciò che è stato inviato. Se la chiave è già usata, riapri e cambiala; altrimenti scrivi al conservatore allegando il rapporto.
ui-their-outcome = Esito dichiarato
ui-issued-at = Emesso il
ui-urn = Identificativo
ui-remarks = Che cosa segnala il conservatore
ui-go-to-field = Vai al campo
ui-their-checks = Controlli del conservatore
ui-comparisons = Confronto con ciò che è stato inviato
ui-agreeing = Coincidono { $agreeing } su { $total }
ui-agrees = Coincide
ui-differs = Diverso
ui-ours = Inviato
ui-theirs = Conservatore
ui-absent = assente

## Recuperi

ui-retrieve = Recupera…
ui-retrieve-title = Recupera { $key }
ui-retrieve-and-verify = Scarica e verifica
ui-retrieving = Scarico e verifico il pacchetto
ui-nothing-to-retrieve = Questo conservatore non offre pacchetti a Faldone. Rivolgiti direttamente a lui.
ui-new-recupero = Nuovo recupero
ui-choose-to-retrieve = Che cosa vuoi recuperare?
ui-empty-recuperi = Ancora nessun recupero
    .help = Scegli un’unità o un fascicolo accettati: Faldone li scarica dal conservatore e controlla che i file siano identici agli originali.
ui-verified = Verificato
ui-unchecked = Non verificato
    .help = Se viene da un tuo versamento, riaprilo con «Verifica un pacchetto…» e scegli «Confronta con…».
ui-package = Pacchetto
ui-package-files = Contenuto del pacchetto ({ $count })
ui-package-verified = Pacchetto verificato
    .help = Ogni file che deve contenere è presente, con l’impronta attesa. Firme e marche temporali non sono controllate.
ui-package-differs = Il pacchetto non corrisponde
    .help = Qualcosa manca o è diverso: lo vedi nel confronto. Ripeti il recupero; se accade di nuovo, avvisa il conservatore.
ui-package-no-value = Pacchetto di un ambiente di prova: non ha valore legale.
ui-retrieved-at = Recuperato il
ui-extract = Estrai in una cartella…
