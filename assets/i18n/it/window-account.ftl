## The account

ui-account-services = Servizi dell’utenza
ui-right-passed = Abilitato
ui-right-warning = Non abilitato
ui-right-failed = Non risponde
ui-right-notRun = Non configurato
ui-account-names = Nomi che l’utenza può usare
ui-account-strutture = Strutture
ui-account-not-allowed = Sono nel catalogo, ma l’utenza non può usarli. Correggi i nomi, o chiedi l’abilitazione.
ui-import-struttura = Compila dall’esportazione di ParER…
ui-struttura-title = Esportazione della struttura { $name }
ui-struttura-apply = Applica alla bozza

## Units that go through pre-ingest

ui-pre-ingest-write = Prepara lo ZIP per Ping…
ui-pre-ingest-writing = Scrivo lo ZIP per Ping
ui-pre-ingest-written = Lo ZIP è pronto
    .help = Caricalo dalla pagina web di Ping, con il tipo di oggetto che ParER ti ha indicato per gli ZIP con indice. Faldone chiederà il rapporto a ParER e lo verificherà da solo.

## Reconciling

ui-reconcile = Riconcilia…
ui-reconcile-title = Riconcilia un anno
    .help = Confronta le unità di un anno con quelle che il conservatore elenca. Di ognuna che non è elencata si chiede lo stato, prima di dire che manca.
ui-reconcile-run = Confronta
ui-reconciling = Confronto con il conservatore
ui-reconciled-year = Riconciliazione del { $anno }
ui-reconcile-file = Riconciliazione { $anno }
ui-reconcile-to-look = { $count ->
        [one] Un’unità è
       *[other] { $count } unità sono
    } da guardare
ui-reconcile-agree = { $count ->
        [0] Nessuna unità in questo anno, né qui né nell’elenco del conservatore
        [one] L’unica unità concorda
       *[other] Tutte le { $count } unità concordano
    }
ui-reconcile-export = Esporta in CSV…
ui-adopt = Prendi in carico
    .help = Prendere in carico un’unità ne scarica i file e il rapporto, li verifica e la aggiunge a questo archivio come conservata.
ui-adopt-all = Prendi in carico tutte ({ $count })
ui-adopting = Prendo in carico le unità
ui-adopted = { $count ->
        [one] Unità presa in carico
       *[other] { $count } unità prese in carico
    }

## First contact

ui-first-contact = Primo contatto…
    .help = Invia davvero un documento all’ambiente di collaudo, poi prova uno per uno i servizi del conservatore e scrive che cosa si comporta come Faldone si aspetta. Fallo prima di passare in produzione.
ui-contact-title = Primo contatto con { $name }
ui-contact-record = Con che cosa provare
    .help = Scegli una bozza senza errori e senza dati personali. Dove si può, la prova le aggiunge un allegato e ne modifica l’oggetto. Con un fascicolo prova anche i fascicoli.
ui-contact-again = Riprendi con { $key }
ui-contact-no-drafts = Non c’è una bozza senza errori diretta a { $name }. Preparane una di prova in Documenti, poi torna qui.
ui-contact-annul = Alla fine annulla il versamento
    .help = Prova anche l’annullamento. Dopo non potrai riprendere con lo stesso documento.
ui-contact-run = Invia e prova
ui-contact-last = Risultato del { $at }
ui-contact-save = Salva il rapporto…
