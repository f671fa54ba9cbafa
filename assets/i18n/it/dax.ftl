# The Libro Unico del Lavoro, and delivery to DAX.

## The account

choice-conservatore-dax = DAX (Regione Toscana)
choice-via-dax-folder = Cartella SFTP
choice-via-dax-service = Servizio web
choice-sezione-custom = Attributi concordati con la Regione
field-account-dax = Utenza DAX
    .help = Mai provato con il servizio vero: comincia dall’ambiente di collaudo della Regione.
field-via-dax = Invio tramite
    .help = Con la cartella l’esito arriva per e-mail; al servizio web lo chiede Faldone.
field-codice-dax = Codice dell’ente
    .help = Se vuoto, il codice IPA. Chi non ne ha uno lo riceve dalla Regione.
field-server-sftp = Server
    .help = Lo comunica la Regione. Solo il nome, senza sftp://
field-porta-sftp = Porta
    .help = Se vuota: 22.
field-utente-sftp = Utente
field-cartella-sftp = Cartella sul server
    .help = Se vuota, quella in cui si entra con l’accesso.
field-chiave-sftp = Chiave privata
    .help = Solo se accedi con una chiave. La password è allora quella che la protegge, se c’è.
field-impronta-server = Impronta del server
    .help = Si compila quando la confermi, al primo collegamento. Un server con un’altra impronta è rifiutato.
field-indirizzo-dax = Indirizzo
    .help = È pubblico solo quello di collaudo. Chiedi alla Regione quello di produzione.
field-id-applicazione = Identificativo dell’applicazione
    .help = La prima delle due credenziali; l’altra è la password.
field-nome-applicazione = Nome dell’applicazione
    .help = Quello che la Regione ha associato alle credenziali.
field-anni-dax = Anni di conservazione
    .help = Li decide l’ente. Valgono per le unità che non ne indicano altri.
field-tipo-sip = Tipo di pacchetto (tipoSip)
    .help = Solo se la Regione indica un valore.
field-tipo-protezione = Tipo di protezione (tipoProtezione)
    .help = Solo se la Regione indica un valore.
field-mtom = Invia lo ZIP come allegato (MTOM)
    .help = Attivalo se la Regione lo chiede.
field-tipo-documento-dax = Tipo di documento in DAX
    .help = Usato dal servizio web. Di norma: Libro Unico del Lavoro 2022.
step-host-key = Impronta del server
step-sftp-folder = Cartella sul server
step-dax-service = Risposta del servizio degli esiti
finding-dax-host = Non è il nome di un server. Scrivilo senza sftp://, porta o spazi.
finding-dax-test-address = Questo è l’ambiente di collaudo di DAX, che non ha valore legale. Chiedi alla Regione l’indirizzo di produzione, o scegli l’uso di collaudo.
finding-dax-fingerprint = Non è un’impronta. Copiala per intero: SHA256: seguito da 43 caratteri.
finding-dax-header = Le credenziali del servizio web non possono avere lettere accentate o caratteri invisibili. Riscrivile come le ha date la Regione.
finding-dax-code = «{ $code }» non può essere il codice dell’ente per DAX: servono da 1 a 16 lettere, cifre, - o _. Correggi in Configurazione il codice IPA o quello dell’utenza DAX.
error-not-dax = { $name } non è un’utenza DAX. Indica il nome che ha in Configurazione.
error-not-dax-schema = Questo schema non descrive il SIPManifest di DAX. Chiedi alla Regione il file SIPManifest.v.2.0.xsd.
error-old-dax-schema = È lo schema di una versione precedente alla 2.0, che Faldone non scrive. Chiedi alla Regione il file SIPManifest.v.2.0.xsd.

## Findings

finding-pages-reversed = L’ultima pagina viene prima della prima ({ $first }). Correggi una delle due.
finding-month-repeated = Il mese { $month } è già in { $key }. Controlla il mese, a meno che questa non sia una rettifica o un’altra parte.
finding-months-missing = { $count ->
        [one] Manca il mese { $first }
       *[other] Mancano { $count } mesi, da { $first } a { $last }
    }. Aggiungi ciò che non è stato inviato per altra via.
finding-month-in-future = Il mese { $month } non è ancora cominciato. Controlla mese e anno.
finding-dax-not-pdf = DAX accetta il Libro Unico del Lavoro solo in PDF, firmato o no. Sostituisci il file.
finding-dax-p7m = Non è noto se il servizio web accetti un PDF in busta p7m. Se lo rifiuta, usa un PDF con la firma al suo interno, o la cartella SFTP.
finding-dax-one-file = La cartella di DAX riceve un solo file per ogni Libro Unico, e questo andrebbe perso. Toglilo, o passa al servizio web.
finding-dax-number = { $target } vuole un numero da { $min } a { $max }, e «{ $value }» non lo è. Correggi il valore o la mappatura.
finding-dax-formation = La modalità di formazione è a, b, c oppure d, e non «{ $value }». Correggi il valore o la mappatura.
finding-dax-half-protocol = Numero e anno di protocollo vanno insieme. Indicali entrambi, o nessuno.
finding-dax-unregistered = Il servizio web vuole una registrazione con un numero di sole cifre, al più sette. Cambia il numero, o indica il protocollo.
finding-dax-other-mapping = Alla mappatura di questa tipologia mancano campi di DAX. Creala di nuovo in Configurazione › Mappature.
finding-dax-role = DAX non conosce questo ruolo. Scegline uno dall’elenco.
finding-dax-role-kind = Per DAX questo ruolo spetta solo a: { $kinds }. Cambia il tipo o il ruolo.
finding-dax-subject-needs = DAX lo richiede per un soggetto di tipo «{ $kind }». Compilalo.
finding-dax-untracked = Una versione successiva alla prima deve dire che cosa è cambiato. Indica il tipo di modifica e il suo autore.
finding-dax-earlier-version = Della versione precedente servono sia l’identificativo sia l’impronta SHA-256, di 64 cifre esadecimali. Indicali entrambi, o nessuno.
finding-dax-no-fascicoli = La cartella di DAX non riceve fascicoli. Invia le unità da sole, o passa al servizio web.
finding-dax-fascicolo-travels = DAX riceve un fascicolo solo insieme alla prima delle sue unità. Invia le unità: il fascicolo resta qui come bozza, e il loro rapporto dice se è stato accolto.
finding-dax-fascicolo-needs = DAX lo richiede a ogni fascicolo. Compilalo.
finding-dax-holder-incomplete = Con questa unità parte anche il fascicolo { $key }, a cui mancano dati che DAX richiede. Aprilo e completalo.
finding-dax-parent = Il fascicolo { $key } appartiene a { $parent }, che DAX deve avere già. Se non lo ha, invia prima una sua unità.

## Delivery

event-host-key = Confermata l’impronta { $fingerprint } del server di { $name }.
event-dax-deposited = Depositato nella cartella come { $name }. DAX cancella i file anche quando li rifiuta: conta solo l’esito che arriverà per e-mail.
event-dax-submitted = DAX ha ricevuto il pacchetto con l’identificativo { $id }, e non lo ha ancora accettato. { $text }
event-dax-waiting = DAX non ha ancora un esito (il suo stato: { $state }).
problem-host-key-unknown = È il primo collegamento con { $host }, che si presenta con l’impronta { $fingerprint }. Confrontala con quella comunicata dalla Regione e confermala: fino ad allora non parte nulla.
problem-host-key-changed = { $host } si presenta con un’impronta diversa da quella confermata ({ $fingerprint }): potrebbe non essere DAX, e non gli è stato inviato nulla. Solo se la Regione conferma il cambio, scrivi la nuova impronta in Configurazione e riprova.
problem-sftp-key-file = { $path } non si legge come chiave privata ({ $detail }). Controlla in Configurazione il percorso e la password che la protegge.
problem-sftp-folder = Sul server non si trova la cartella { $folder }. Correggila in Configurazione, poi riprova.
problem-sftp-refused = Il server ha rifiutato un’operazione ({ $text }). Inoltra il messaggio alla Regione, poi riprova.
problem-dax-vanished = L’invio si era interrotto e { $name } non è nella cartella: DAX potrebbe averlo già preso. Attendi l’e-mail con l’esito o controlla nel suo portale; se non lo ha, riapri e invia di nuovo.
problem-dax-name-taken = Nella cartella c’è già un altro { $name }, o i suoi metadati, e Faldone non lo sovrascrive. Riprova quando DAX lo avrà preso, oppure riapri e invia di nuovo: avrà un altro nome.
problem-dax-lost-reply = La risposta di DAX è andata persa, e senza non si può chiedere l’esito. Chiedi alla Regione se ha il pacchetto { $reference }: se sì, fatti dare il rapporto e registralo qui; se no, riapri e invia di nuovo.
problem-dax-error = DAX ha risposto con un errore ({ $code }: { $text }). Controlla le credenziali in Configurazione; se sono giuste, inoltra il messaggio alla Regione.
problem-dax-zip = Non è stato possibile preparare lo ZIP ({ $detail }). Libera spazio sul disco, poi riprova.
problem-dax-other-route = Il pacchetto è stato preparato per l’altra via d’invio. Riaprilo e invialo di nuovo.
problem-dax-unreadable-report = DAX ha restituito un esito che Faldone non sa leggere. Controllalo nel suo portale e avvisa la Regione.
error-dax-no-ticket = Faldone non ha l’identificativo con cui DAX restituisce questo pacchetto. Scaricalo dal suo portale.
error-nothing-to-poll = Questo versamento non attende un esito da DAX. Controlla il suo stato in Versamenti.

## The rapporto

check-dax-package = Il pacchetto nel suo insieme
check-dax-record = Scheda documentale { $id }
check-dax-aggregation = Fascicolo { $id }
check-dax-document = Documento { $id }
compared-dax-name = Nome del file
compared-dax-record = Scheda documentale registrata
compared-dax-aggregation = Fascicolo registrato
note-dax-no-hash = Il rapporto di DAX non ripete le impronte dei file accettati: Faldone ha controllato che scheda e documenti risultino accolti e registrati.
note-dax-item-refused = DAX ha preso in carico il pacchetto ma ne ha rifiutato il contenuto: ciò che è rifiutato non è conservato.
note-dax-aggregation-refused = DAX non ha registrato il fascicolo. Partirà di nuovo con la sua prossima unità.
note-dax-paired-by-hand = Il rapporto non nomina il file: che riguardi questo versamento lo ha dichiarato un archivista.
note-dax-from-file = Il rapporto è arrivato come file ed è stato confermato da un archivista. Faldone ne legge l’esito; non ne verifica la provenienza.
error-dax-report-unpaired = È un rapporto di DAX, ma non si può dire di quale versamento. Se è tuo, scegli il versamento in Versamenti e premi «Abbina un rapporto…».
error-cannot-pair = Il file non ha un rapporto di DAX che possa riguardare solo questo versamento: ne nomina un altro, ne copre più d’uno o è incompleto. Cerca quello giusto, o chiedilo alla Regione.
error-report-used = Questo rapporto è già l’esito di { $key }. Cerca quello giusto.
error-report-earlier = Il rapporto riguarda un pacchetto arrivato a DAX prima che questo partisse. Cerca quello giusto.
error-report-says-otherwise = Il rapporto dà un altro esito, e solo quello si può registrare. Esaminalo di nuovo.

## The command line

cli-trust-host-key = Per confermarla: faldone-cli trust-host-key NOME IMPRONTA
cli-host-key-trusted = Impronta confermata. Un server che ne presenti un’altra sarà rifiutato.
cli-dax-schema-imported = D’ora in poi i manifest sono controllati con lo schema ufficiale.
cli-sandbox-dax = Il DAX di prova riceve in SFTP a { $address }, e risponde come servizio web a { $url }.
problem-sftp-write-refused = Il server ha rifiutato di scrivere il pacchetto ({ $text }): può mancare lo spazio o il permesso. Avvisa il conservatore, poi riprendi gli invii.
problem-sftp-algorithms = Il server { $host } offre solo algoritmi che Faldone non usa ({ $names }). Inoltra il messaggio al conservatore, poi riprendi gli invii.
