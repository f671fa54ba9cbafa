## The services of an account

right-states = Stato delle unità
right-files = Recupero dei file originali
right-rapporti = Recupero dei rapporti
right-esibizione = Recupero del pacchetto di esibizione
right-aip = Recupero dell’AIP
right-prove = Recupero delle prove di conservazione
right-trasformato = Recupero di un componente trasformato
right-fascicoli = Stato e AIP dei fascicoli
right-search = Ricerca delle unità
right-names = Elenco dei nomi abilitati
right-organisations = Elenco delle strutture abilitate
problem-no-right = L’utenza non è abilitata a questo servizio ({ $code }). Se ti serve, chiedi l’abilitazione al conservatore, poi ripeti «Prova la connessione».
problem-rest-unreadable = La risposta del servizio non ha la forma attesa. Controlla il suo indirizzo in Configurazione; se è giusto, avvisa ParER.
problem-rest-refused = ParER ha rifiutato la richiesta ({ $text }). Controlla ambiente, ente e struttura in Configurazione, maiuscole comprese.
problem-token-refused = Il servizio dei token ha rifiutato l’accesso ({ $code }: { $text }). Controlla «Client OAuth2» e «Segreto del client OAuth2» in Configurazione. Ciò che non usa il token continua a partire.
finding-no-rest-url = Per questo servizio servono il suo indirizzo, quello del token e il client OAuth2. Chiedili a ParER e scrivili in Configurazione.
finding-no-token-url = Manca l’indirizzo che rilascia il token, che è su un server diverso da Sacer. Chiedilo a ParER e scrivilo in Configurazione.
finding-fascicolo-1-url = Nel codice di ParER questo percorso è la versione 1 del servizio, e Faldone scrive la 2.0. Chiedi a ParER l’indirizzo della 2.0.
field-url-ricerca = Ricerca delle unità
    .help = Non è pubblico: chiedilo a ParER. Serve per riconciliare.
field-url-tipi-dato = Elenco dei nomi abilitati
    .help = Non è pubblico: chiedilo a ParER. Facoltativo.
field-url-organizzazioni = Elenco delle strutture abilitate
    .help = Non è pubblico: chiedilo a ParER. Facoltativo.
field-max-request = Dimensione massima di un invio (MB)
    .help = Se vuoto, 1000. Cambiala solo se ParER ti ha indicato un altro limite.
field-forza-predefinite = Forzature predefinite
    .help = Le riceve ogni nuova bozza di questo tipo. Per quelle spente vale ciò che l’ente ha concordato.
finding-specific-profile-root = Questo schema ha come radice «{ $root }», ma ParER si aspetta ProfiloSpecifico. Importa lo schema che ParER ha per questo tipo di fascicolo.
finding-profile-value-too-long = Questo valore supera i { $max } caratteri che ParER ammette. Accorcialo.
error-update-forces-link = ParER non forza i collegamenti in un aggiornamento, e { $key } non risulta conservata. Versala prima, o togli il collegamento.

## Units over the size limit

finding-over-request-limit = I file superano insieme i { $max } MB che ParER accetta in un invio. Dividili in più unità, oppure versa: Faldone non la invierà e ti farà preparare lo ZIP da caricare su Ping.
problem-too-large-to-send = Non è stata inviata, perché supera i { $max } MB che ParER accetta. Prepara lo ZIP per Ping e caricalo dalla sua pagina web, oppure ritirala e dividila.
problem-addition-too-large = Il documento non è stato inviato, perché supera i { $max } MB che ParER accetta. Ritira l’aggiunta, e versalo come unità collegata.
error-not-for-pre-ingest = Lo ZIP per Ping si prepara solo per un’unità ferma perché troppo grande. Le altre partono da sole.
error-key-unfit-for-ping = La chiave { $key } contiene / o ^, che Ping non ammette. Ritira l’unità e dividila, o chiedi a ParER come versarla.
event-pre-ingest-written = Scritto lo ZIP per Ping: { $path }
event-pre-ingest-awaited = ParER non ha ancora l’unità. Se hai caricato lo ZIP su Ping, attendi che lo elabori.
note-through-pre-ingest = L’unità è stata caricata su Ping da una persona. Il rapporto è stato poi chiesto a ParER e confrontato come ogni altro.

## Reconciling

error-bad-year = { $value } non è un anno. Scrivilo con quattro cifre.
reconcile-group-agreeing = Concordi
reconcile-group-differing = Diverse
reconcile-group-onlyHere = Solo qui
reconcile-group-onlyThere = Solo dal conservatore
reconcile-group-unlisted = Non elencate
reconcile-agrees = Tipologia e numero dei documenti concordano. Stato: { $state }.
reconcile-state = Il conservatore ha questa chiave (stato { $theirs }), ma qui non risulta accettata da lui. Apri l’unità e controlla se è lo stesso documento.
reconcile-documents = Allegati, annessi e annotazioni sono { $ours } qui e { $theirs } dal conservatore. Recupera i file per vedere la differenza.
reconcile-tipologia = La tipologia è «{ $ours }» qui e «{ $theirs }» dal conservatore. Chiedigli se è stata rinominata.
reconcile-annulled = Il conservatore ha annullato il versamento. Ora risulta annullato anche qui.
reconcile-missing = Il conservatore risponde che non ha questa chiave. Inviagli il rapporto di versamento e chiedi spiegazioni.
reconcile-hidden = Il conservatore la conserva (stato { $state }), ma la ricerca non la mostra a questa utenza. Chiedigli di controllare le abilitazioni.
reconcile-unasked = La ricerca non la elenca, e non è stato possibile chiederne lo stato. Non è detto che manchi: ripeti più tardi.
reconcile-foreign = Tipologia «{ $tipologia }». Non è in questo archivio: può averla versata un altro sistema.
reconcile-empty-listing = La ricerca non ha dato alcuna unità, anche se qui ne risultano conservate. Controlla in Configurazione ambiente, ente e struttura, e chiedi se l’utenza può vederle.
reconcile-limits = Il confronto riguarda chiavi, tipologie e numero dei documenti. La ricerca non dà impronte né fascicoli, e non mostra le unità di altri che questa utenza non può vedere.
reconcile-paged-by-days = Un nome contiene & o =, quindi l’elenco è stato letto un giorno alla volta. Di un giorno con più di 500 versamenti possono mancare unità di altri sistemi.
reconcile-listed-whole = Senza l’elenco dei nomi abilitati la ricerca può fermarsi prima della fine, e possono mancare unità di altri sistemi. Aggiungi il suo indirizzo in Configurazione.
error-adopt-key-taken = La chiave { $key } è già usata in questo archivio. Se è di una bozza, cambiala o elimina la bozza, poi riprova.
error-adopt-unproved = { $key } non è stata presa in carico, perché i file ricevuti non corrispondono al rapporto. Guarda il pacchetto in Recuperi e avvisa il conservatore.
error-adopt-unlisted = La ricerca non mostra { $key } a questa utenza. Controlla la chiave, o chiedi l’abilitazione a ParER.
error-adopted = { $key } è stata versata da un altro sistema, e qui mancano i suoi metadati completi. Modificala da quel sistema.
problem-migration-adopted = È stata versata da un altro sistema, e qui mancano i suoi metadati completi. Recupera il suo AIP e versala come nuova unità.
event-adopted = Presa in carico da { $conservatore }, a cui l’aveva versata un altro sistema.
note-adopted = L’ha versata un altro sistema. I file recuperati sono stati confrontati con il rapporto; l’indice originale e gli altri metadati restano nell’AIP.

## The export of a struttura

error-not-a-struttura = Il file non è l’esportazione di una struttura di Sacer, o è incompleto ({ $detail }). Scaricalo di nuovo dalla pagina della struttura.
error-struttura-other-shape = In questa esportazione Faldone non riconosce registri né tipologie: la sua forma può essere cambiata. Compila il catalogo a mano, e importa gli XSD uno per uno.
struttura-added = { $kind ->
        [registro] Registro
        [tipologia] Tipologia
        [documento] Tipo di documento
        [struttura] Tipo di struttura
        [componente] Tipo di componente
       *[fascicolo] Tipo di fascicolo
    } «{ $name }»: da aggiungere.
struttura-changed = { $kind ->
        [registro] Registro
        [tipologia] Tipologia
        [documento] Tipo di documento
        [struttura] Tipo di struttura
        [componente] Tipo di componente
       *[fascicolo] Tipo di fascicolo
    } «{ $name }»: { $what ->
        [years] cambiano gli anni di validità
        [format] cambia il formato del numero
        [fiscal] cambia la rilevanza fiscale
        [dati] cambiano i dati specifici
        [formats] cambiano i formati ammessi
        [registri] cambiano i registri
        [documents] cambiano i tipi di documento
       *[spelling] cambia la grafia del nome
    }.
struttura-absent = { $kind ->
        [registro] Registro
        [tipologia] Tipologia
        [documento] Tipo di documento
        [struttura] Tipo di struttura
        [componente] Tipo di componente
       *[fascicolo] Tipo di fascicolo
    } «{ $name }»: è nel catalogo ma non nell’esportazione. Resta com’è.
struttura-withdrawn = { $kind ->
        [registro] Registro
        [tipologia] Tipologia
        [documento] Tipo di documento
        [struttura] Tipo di struttura
        [componente] Tipo di componente
       *[fascicolo] Tipo di fascicolo
    } «{ $name }»: oggi non è in vigore, e non si importa.
struttura-nameless = { $kind ->
        [registro] Registro
        [tipologia] Tipologia
        [documento] Tipo di documento
        [struttura] Tipo di struttura
        [componente] Tipo di componente
       *[fascicolo] Tipo di fascicolo
    } senza nome, in { $name }: non si importa.
struttura-format = { $kind ->
        [registro] Registro
        [tipologia] Tipologia
        [documento] Tipo di documento
        [struttura] Tipo di struttura
        [componente] Tipo di componente
       *[fascicolo] Tipo di fascicolo
    } «{ $name }»: il formato del numero non è stato capito. Scrivilo a mano.
struttura-unread = Il blocco { $name } non è stato letto.
struttura-no-schema = Per i dati specifici di «{ $name }» l’esportazione non ha uno schema in vigore. Nel catalogo restano come sono.
struttura-bad-schema = Lo schema dei dati specifici di «{ $name }» non è stato capito. Scaricalo da Sacer e importalo a parte.
struttura-no-profiles = L’esportazione non contiene i profili del tipo di fascicolo «{ $name }». Prima di pubblicare scrivi le loro versioni, e importa a parte gli schemi scaricati da Sacer.
struttura-all-documents = L’esportazione non dice quali tipi di documento ammette «{ $name }», quindi li riceve tutti. Togli quelli che non servono.
struttura-model = «{ $name }» usa il modello { $model }, versione { $version }, che non è nell’esportazione. Scaricalo da Sacer e importalo a parte.
struttura-setting = «{ $name }»: l’impostazione { $setting } = { $value } vale presso ParER e non si importa.
struttura-unseen = Faldone legge questo file secondo il codice pubblico di Sacer, e non è mai stato provato con un’esportazione vera. Controlla il risultato prima di pubblicarlo.
struttura-changes = Modifiche al catalogo: { $count }
struttura-left = Non capito o lasciato com’è: { $count }
struttura-in-draft = Le modifiche sono nella bozza del catalogo. Controllale e pubblicale in Configurazione.
