# What the command line says.

cli-created = Archivio creato in { $path }.
cli-set-up-next = Aprilo nella finestra di Faldone per configurare l’ente e il conservatore.
cli-no-legal-value = Archivio di prova o di collaudo: nulla ha valore legale.
cli-no-archive = Non è indicato alcun archivio. Usa --archive o FALDONE_ARCHIVE, oppure creane uno con «faldone-cli init».
cli-demo-only = La dimostrazione non si esegue in un archivio vero. Indica un archivio di prova o una cartella nuova.
cli-demo-composed = Fascicolo composto con documenti inventati. Lo invio al ParER di prova.
cli-demo-identical = { $name }: recuperato, identico all’originale.
cli-demo-differs = { $name }: il file recuperato è diverso dall’originale.
cli-sandbox = Il ParER di prova risponde a { $url }. Nulla ha valore legale. Ctrl+C lo ferma.
cli-set-aside = Messo da parte { $path }: { $reason }
cli-no-findings = { $subject }: nessun rilievo.
cli-error = errore
cli-warning = avviso
cli-no-records = Nessuna unità e nessun fascicolo.
cli-blocked = { $key } non è stato inviato, perché ha errori:
cli-progress = In coda: { $queued }. Conclusi: { $settled }.
cli-not-verified = { $name }: manca, è diverso da ciò che è stato inviato o è estraneo. Chiedi di nuovo il pacchetto; se si ripete, avvisa il conservatore.
cli-annulment = Richiesta { $id } ({ $code }):
cli-amendment-exists = { $key } ha già un’aggiunta o un aggiornamento. Attendi che si concluda, o scartalo con --replace.
cli-not-amendable = { $field } non indica un solo campo modificabile, o il valore non gli si adatta. Scrivi il percorso intero; un sì o un no è true o false, un elenco è in JSON.
cli-rapporti-listed = Rapporti elencati: { $count }.
cli-queue = { $name }: in attesa { $count }.
cli-adopted = Unità prese in carico: { $count }.
cli-unexplained = { $name } è nel pacchetto, ma nessun indice o rapporto lo nomina.
cli-pre-ingest-written = Carica { $path } dalla pagina web di Ping. Poi «faldone-cli poll» chiede il rapporto a ParER e lo verifica.
