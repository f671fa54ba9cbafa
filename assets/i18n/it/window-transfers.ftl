# LegalDoc, hand-overs, mailboxes and migrations in the window.

## LegalDoc

ui-map-target = Conservatore
ui-map-start-legaldocAgid = Dal modello con i metadati AgID
    .help = I campi che altri enti usano con LegalDoc. Dovrai scrivere il codice della classe e togliere quelli che non ha.
ui-map-start-legaldocBlank = Da zero
    .help = C’è solo la data del documento. Aggiungi tu ogni altro campo.
ui-doubt-decide = Decidi…
ui-doubt = Che cosa risulta nel portale
ui-doubt-found = Il file c’è
    .help = Faldone lo scarica, controlla che sia proprio questo e ne prende la ricevuta.
ui-doubt-absent = Il file non c’è
    .help = Faldone lo invia di nuovo. Se invece c’era, resterà conservato due volte.
ui-doubt-decide-all = Decidi per tutti…
ui-doubt-all = Invia { $count } documenti in dubbio
ui-doubt-all-checked = Ho controllato nel portale: il conservatore non ha nessuno di questi { $count } documenti. Quelli che avesse già resterebbero conservati due volte.
ui-doubt-record-found = Il conservatore lo ha già
    .help = Faldone non lo invia di nuovo. Per registrarlo come conservato gli serve il rapporto del conservatore.
ui-doubt-record-absent = Il conservatore non lo ha
    .help = Faldone lo invia. Se invece c’era, resterà conservato due volte.
ui-doubt-token = Token del documento
ui-doubt-confirm-found = Verifica e prosegui
ui-doubt-confirm-absent = Invia ora
ui-motivazione-kept = Obbligatoria. Resta agli atti di questo archivio.
ui-annul-deletes = Presso LegalDoc ogni file dell’unità viene segnato come cancellato, subito. La motivazione resta solo in Faldone.
ui-amendment-rectifies = Presso LegalDoc ogni file i cui metadati cambiano viene rettificato, e riceve un nuovo token.

## Hand-over

ui-handover-waits = Da portare
ui-handover-record = Registra la consegna…
    .help = Registra solo un pacchetto che il conservatore ha accettato. Risulterà conservato se il rapporto ne cita le impronte, o se lo ZIP restituito è identico.
ui-handover-zip = Pacchetto
ui-handover-report = Rapporto del conservatore
    .help = Il file così come lo hai ricevuto.
ui-handover-on-file = È già agli atti { $name }. Lascia vuoto per tenerlo.
ui-handover-returned = ZIP restituito (facoltativo)
    .help = Quello scaricato dal conservatore, non quello preparato da Faldone.
ui-handover-confirm = Registra e verifica
ui-handover-proved = Consegna verificata: l’unità è conservata
ui-handover-unproved = Consegna registrata, ma non ancora provata

## Mailboxes

ui-mail-check = Controlla la posta
ui-mail-checked = Posta letta. Esiti da confermare: { $count }
ui-mail-of = Posta di { $conservatore }
ui-mail-to-confirm = { $count ->
        [one] È arrivato per posta l’esito di un pacchetto
       *[other] Sono arrivati per posta gli esiti di { $count } pacchetti
    }
ui-mail-confirm = Leggi e conferma…
ui-mail-strays = { $count ->
        [one] Un messaggio di un conservatore non nomina alcun pacchetto
       *[other] { $count } messaggi dei conservatori non nominano alcun pacchetto
    }
ui-mail-read = Leggi…
ui-mail-strays-title = Messaggi senza pacchetto
    .help = Possono essere avvisi di errore. Se uno rifiuta un pacchetto, registra il rifiuto in Versamenti.
ui-mail-all-read = Li hai letti tutti.
ui-mail-open = Apri
ui-mail-dismiss = Letto
ui-outcome-overdue = L’esito tarda ad arrivare. Controlla la posta, o chiedilo al conservatore.

## Migrations

ui-migrazioni = Migrazioni
    .help = Porta a un altro conservatore le unità già conservate.
ui-empty-migrazioni = Nessuna migrazione
    .help = Scegli «Nuova migrazione» per un’intera tipologia, oppure selezionale in Unità documentarie. Prima di cominciare vedrai un piano.
ui-migration-new = Nuova migrazione
ui-migrate-some = { $count ->
        [one] Migra un’unità…
       *[other] Migra { $count } unità…
    }
ui-migration-go = Vai alla migrazione
ui-migration-tipologia = Tutte le sue unità conservate.
ui-migration-target = Nuovo conservatore
ui-migration-origin = Da dove prendere i file
ui-migration-from-conservator = Dal vecchio conservatore
    .help = Ogni unità viene recuperata e confrontata con il suo versamento. Il pacchetto resta in Recuperi, e occupa spazio.
ui-migration-from-local = Dalle copie locali
    .help = Più veloce. Ogni file è verificato; se manca o è alterato, viene recuperato.
ui-migration-show-plan = Mostra il piano
ui-migration-planning = Controllo delle unità
ui-migration-plan = Piano della migrazione a { $name }
ui-migration-ready = Unità pronte
ui-migration-files = File
ui-migration-local-only = Solo da copie locali
ui-migration-blocked = Unità che restano indietro
ui-migration-none-preserved = Questa tipologia non ha unità conservate. Scegline un’altra.
ui-migration-gap = { $count ->
        [one] Un’unità
       *[other] { $count } unità
    } ({ $keys })
ui-migration-to-mappings = Vai alle mappature
ui-migration-promise = Presso il vecchio conservatore nulla viene annullato o cancellato, e i suoi rapporti restano qui. Puoi fermare e riprendere quando vuoi.
ui-migration-start = { $count ->
        [one] Migra un’unità
       *[other] Migra { $count } unità
    }
ui-migration-progress = Migrate { $moved } su { $total }
ui-migration-stopped = ferma
ui-migration-stop = Ferma
ui-migration-resume = Riprendi
ui-migration-abandon = Abbandona…
    .title = Abbandona la migrazione
    .help = Le unità non ancora partite restano presso il loro conservatore, e si possono di nuovo aggiornare o migrare. Quelle già arrivate, o di cui manca la risposta, restano come sono.
ui-migration-done = Tutte le unità sono presso il nuovo conservatore. Perché ci vadano anche le prossime, cambia il conservatore della tipologia nel catalogo.
ui-migration-report = Rapporto di riconciliazione
ui-migration-reconciled = Unità riconciliate per impronta: { $reconciled } su { $units }
ui-migration-differs = Impronte diverse
ui-migration-same-hashes = { $count ->
        [one] Il file ha la stessa impronta
       *[other] I { $count } file hanno le stesse impronte
    } che presso { $name }
ui-migration-still-at = È conservata presso { $name }
ui-migration-open = Versamento a { $name }
ui-migration-no-hashes = Non riconciliata
    .help = Il nuovo conservatore l’ha accettata, ma il suo rapporto non conferma tutte le impronte. Recuperala, o confrontala nel suo portale.
ui-verdict-no-hashes = Accettato
    .help = Il conservatore lo ha preso in carico. Il suo rapporto nomina questo versamento ma non riporta impronte, quindi i file non sono stati confrontati.
