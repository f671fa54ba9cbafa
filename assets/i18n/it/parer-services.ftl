## Settings

field-accesso-servizi = Accesso ai servizi
field-versioni-servizi = Versioni e nomi dei servizi
field-auth-fascicolo = Accesso per i fascicoli
field-auth-recupero = Accesso per il recupero
    .help = Con il token, l’AIP di un fascicolo si chiede comunque con la password.
field-auth-annullamento = Accesso per l’annullamento
choice-auth-password = Password
choice-auth-token = Token OAuth2
choice-auth-certificate = Certificato client
field-grant = Richiesta del token
choice-grant-password = Con utente e password
choice-grant-clientCredentials = Con il solo client (client credentials)
field-certificate-file = File del certificato client
    .help = Il percorso di un file PKCS#12 (.p12, .pfx), o PEM con certificato e chiave.
secret-certificate-password = Password del certificato
secret-proxy-password = Password del proxy
field-version-unita = Versione per le unità
field-version-fascicolo = Versione per i fascicoli
field-version-annullamento = Versione per l’annullamento
    .help = La 1.1, quella delle specifiche, annulla solo unità.
field-recupero-part = Nome del campo XML nel recupero
    .help = Il server usa XMLSIP; le specifiche scrivono XML.
field-esibizione-service = Nome del servizio di esibizione
    .help = Il server usa la E maiuscola; le specifiche la minuscola.
field-url-fascicolo-3 = Versamento dei fascicoli 3.0
    .help = Se vuoto: /versamento-fascicolo-v3/api/oauth2/fascicolo, o /api/public/ con la password
field-url-aggiunta = Aggiunta di documenti
    .help = Se vuoto: /sacerws/AggiuntaAllegatiSync
field-url-aggiornamento = Aggiornamento dei metadati
    .help = Se vuoto: /sacerws/AggiornamentoUnitaDocumentariaSync
field-url-annullamento = Annullamento
    .help = Se vuoto: /sacer/InvioRichiestaAnnullamentoVersamenti
field-url-ping = Stato in pre-ingest
    .help = Se vuoto: /sacerping/RecStatoOggettoPing
field-network = Rete
field-ca-file = Autorità di certificazione aggiuntiva
    .help = Il percorso di un file PEM o DER. Vale insieme a quelle del sistema.
field-proxy-url = Proxy
    .help = Come http://proxy.example:8080. Se vuoto, quello del sistema.
field-proxy-user = Utente del proxy
field-timeout = Attesa della risposta, in secondi
    .help = Se vuoto: 600, più il tempo per inviare i file.
finding-bad-proxy = L’indirizzo del proxy non è valido. Scrivilo come http://nome:porta.
finding-needed-for-token = Un servizio usa il token, che richiede il client OAuth2. Inseriscilo, o scegli la password.
finding-needs-archival-profile = La versione 3.0 richiede il profilo archivistico, che questo tipo di fascicolo non ha. Aggiungilo nel catalogo.
finding-needs-version-1-5 = Questo dato richiede la versione 1.5, ma le unità sono versate nella 1.4. Toglilo o cambia versione in Configurazione.

## The connection

step-address = Indirizzo
step-files = Certificati su questo computer
step-reach = Collegamento al server
step-tls = Identità del server (TLS)
step-service = Servizio di versamento
step-login = Utente e password
step-token = Token OAuth2
step-recupero = Servizi di recupero, ente e struttura
problem-ca-file = { $path } non si legge come certificato di un’autorità ({ $detail }). Indica in Configurazione un file PEM o DER.
problem-certificate-file = { $path } non si legge come certificato client ({ $detail }). Controlla la sua password, e che contenga anche la chiave; in un file PEM la chiave non può essere cifrata.
problem-client-certificate = { $host } non accetta il certificato client ({ $detail }). Controlla che sia quello registrato dal conservatore e che non sia scaduto.
problem-proxy-login = Il proxy rifiuta l’accesso a { $host }. Correggi utente e password del proxy in Configurazione, poi riprova.
problem-paused = L’invio a questo conservatore è in pausa. Riprendilo per far partire ciò che attende.
problem-upload-stopped = L’invio è stato interrotto su richiesta, prima che arrivasse per intero. Riprova, o riapri la bozza.
problem-request-refused = Il conservatore rifiuta la richiesta ({ $code }: { $text }). Inoltragli questo messaggio.
problem-other-record = La risposta non dà lo stato della chiave richiesta. Riprova; se si ripete, avvisa il conservatore.
problem-several-strutture = Questi versamenti sono di strutture diverse. Annullali con richieste separate.

## Requests that cannot be made

error-not-offered = Questo conservatore non offre il servizio a Faldone. Rivolgiti direttamente a lui.
error-bad-selector = Questa scelta non vale per questo pacchetto. Un componente richiede il suo documento; il tipo di documento vale solo per i file originali; una trasformazione richiede documento e componente.
error-damaged-entry = Nel pacchetto, { $name } è danneggiato ({ $detail }). Chiedi di nuovo il pacchetto.
error-incomplete-key = La chiave è incompleta. Indica anno e numero, e per un’unità anche il registro.
error-motivazione = La motivazione è vuota, supera { $max } caratteri o contiene caratteri di controllo. Riscrivila.
error-bad-note = La nota supera { $max } caratteri o contiene caratteri di controllo. Riscrivila.
error-fascicolo-not-deferred = Un fascicolo si annulla solo subito. Scegli l’annullamento immediato, o togli i fascicoli.
error-annulment-open = L’annullamento di { $key } non è concluso, e alcuni suoi file possono essere già stati eliminati. Concludilo in Annullamenti, con «Verifica ora».
error-amendment-under-way = { $key } ha già un’aggiunta o un aggiornamento in corso. Attendi che si concluda, oppure scartalo.
error-other-struttura = { $key } è stata versata con un altro ambiente, ente o struttura. Ripristinali in Configurazione per modificarla.
error-bad-addition = A un’unità conservata si aggiunge un allegato, un annesso o un’annotazione. Scegli uno di questi ruoli e almeno un file.
error-not-amendable = { $path } non si può cambiare in un’unità conservata. Per cambiarlo, annulla il versamento e versa di nuovo.
error-nothing-changed = In { $key } non è cambiato nulla. Modifica almeno un dato prima di inviare.
error-bad-time = Data e ora non si leggono. Scrivile come 31/12/2030 18:30.
error-time-past = Quel momento è già passato. Scegline uno futuro, o invia subito.
error-cannot-cancel = { $key } non è in attesa, o può essere già arrivato al conservatore. Attendi l’esito; se è accettato, puoi annullarlo.
error-not-a-reply = { $path } non è una risposta o un rapporto che Faldone conosce. Scegli il file XML intero, come l’ha dato il conservatore.

## The timeline, and notes on a rapporto

operation-submission = Versamento
operation-addedDocument = Aggiunta di un documento
operation-metadataUpdate = Aggiornamento dei metadati
event-scheduled = Invio programmato per { $at }.
event-standing = Il conservatore lo dà nello stato che chiama { $state }.
event-reviewed = Rapporto segnato come esaminato. { $text }
event-unreviewed = Rapporto segnato di nuovo da esaminare.
event-retrieved-unchecked = Recuperato un pacchetto che non ha impronte con cui confrontarlo.
event-annulment-asked = Chiesto l’annullamento: «{ $text }». Codice della richiesta: { $code }.
event-annulment-closed = Una persona ha dichiarato che il conservatore non darà seguito alla richiesta di annullamento.
problem-annulment-open = C’è già una richiesta di annullamento aperta: questa sarebbe la seconda.
problem-amendment-discarded = Ha un’aggiunta o un aggiornamento non ancora accettato, che con l’annullamento viene eliminato.
event-annulment-pending = Il conservatore ha ricevuto la richiesta e non ha ancora annullato nulla.
event-annulment-refused = Il conservatore ha rifiutato l’annullamento. { $text }
event-annulled = Annullato: il conservatore lo ha confermato.
event-unit-annulled = Annullata la sua unità { $key }.
problem-units-annulled =
    { $count ->
        [one] Dopo il versamento è stata annullata una sua unità, che non è più conservata: { $keys }.
       *[other] Dopo il versamento sono state annullate { $count } sue unità, che non sono più conservate: { $keys }.
    }
note-update-has-no-hash = Il rapporto di un aggiornamento non contiene impronte. È stato confrontato ciò che ripete.
note-update-already-held = Il conservatore dichiara che il suo ultimo aggiornamento dell’unità è identico a questo. Non ne ripete il rapporto: questa risposta ne tiene il posto.
note-file-hash = { $urn } ha l’impronta { $hash }.
note-unit-present = Il conservatore ha l’unità { $key }.
note-item = { $key }: { $text }
note-item-listed = { $key } è nella richiesta, senza errori.
note-deferred = La richiesta non è immediata: questa risposta non annulla ancora nulla.

## Annulment

annullability-yes = Annullabile
annullability-ifForced = Annullabile solo forzando
annullability-no = Non annullabile
annullability-unknown = Non si sa se è annullabile
annulment-annulled = Annullato
    .help = Il conservatore lo ha confermato. La chiave si può versare di nuovo.
annulment-pending = In attesa
    .help = Resta conservato finché il conservatore non decide.
annulment-refused = Non annullato
    .help = Resta conservato.
annulment-unknown = Esito ignoto
    .help = Manca una risposta utile. Verifica di nuovo: nulla viene annullato due volte.

## Packages

retrieval-prove = Prove di conservazione
    .help = Solo per le unità chiuse in un volume, prima del 2015.
retrieval-trasformato = Componente trasformato
    .help = Un solo componente, reso in un formato leggibile.
naming-conservator = Nomi dati dal conservatore
naming-original = Nomi originali
naming-originalPath = Nomi originali, con il percorso dichiarato
compared-unlisted-file = { $name } (non è in alcun rapporto o indice)
compared-failed-rendition = { $name } (trasformazione non riuscita)
compared-sincro-index = { $name } (l’indice UNI SInCRO manca o non si legge)
compared-empty-package = Il contenuto del pacchetto
verification-title = Rapporto di verifica
verification-verified = Verificato: ogni file atteso è presente e ha l’impronta attesa.
verification-differs = Non verificato: qualcosa manca, è diverso o è estraneo. Non usare questo pacchetto: chiedilo di nuovo e, se si ripete, avvisa il conservatore.
verification-unchecked = Non verificabile: il pacchetto si apre per intero, ma non ci sono impronte con cui confrontarlo.
verification-no-legal-value = Archivio di prova o di collaudo: nulla ha valore legale.
verification-record = Riferito a
verification-package = Pacchetto
verification-at = Verificato il
verification-comparisons = Confronti
verification-item = Elemento
verification-result = Esito
verification-expected = Atteso
verification-found = Trovato
verification-agrees = Corrisponde
verification-disagrees = NON CORRISPONDE
verification-entries = Contenuto, con le impronte SHA-256
verification-no-reference = Nessuna impronta di riferimento
verification-limits = Sono state confrontate le impronte. Firme e marche temporali non sono state verificate.

## States of conservation

parer-state-PRESA_IN_CARICO = Presa in carico: il conservatore ha il versamento e non ne ha ancora formato l’AIP.
parer-state-AIP_DA_GENERARE = L’AIP sta per essere formato. È uno stato di passaggio.
parer-state-AIP_GENERATO = L’AIP è stato formato e si può recuperare.
parer-state-AIP_IN_AGGIORNAMENTO = L’AIP attende di essere rifatto dopo un’aggiunta o un aggiornamento.
parer-state-AIP_FIRMATO = L’indice dell’AIP è in un elenco firmato dal conservatore.
parer-state-IN_VOLUME_DI_CONSERVAZIONE = Si trova in un volume di conservazione, secondo le regole anteriori agli AIP.
parer-state-VERSAMENTO_IN_ARCHIVIO = Sta passando in archivio con la sua serie o il suo fascicolo.
parer-state-IN_ARCHIVIO = È in archivio. Modifiche e annullamento vanno forzati.
parer-state-IN_CUSTODIA = È in custodia presso il conservatore, uno stato che ParER non assegna più.
parer-state-ANNULLATA = Il versamento dell’unità è stato annullato.
parer-state-ANNULLATO = Il versamento del fascicolo è stato annullato.
parer-state-unknown = Faldone non conosce lo stato { $state }. Chiedine il significato al conservatore.

## States in pre-ingest

parer-ping-versatore = Il pre-ingest non conosce questo ambiente o versatore. Usa i nomi del pre-ingest, che possono differire da quelli di Sacer.
parer-ping-key = Il pre-ingest non ha un oggetto con questa chiave, che va da 1 a 96 caratteri. Controllala: ciò che Faldone versa non passa di lì.
parer-ping-IN_ATTESA_FILE = L’oggetto è annunciato, ma i file non sono arrivati. Trasferiscili e notificalo.
parer-ping-IN_CODA_HASH = I file attendono il controllo delle impronte.
parer-ping-IN_ATTESA_SCHED = I file sono arrivati e attendono di essere lavorati.
parer-ping-IN_ATTESA_VERS = L’oggetto attende il versamento in Sacer.
parer-ping-IN_CODA_VERS = L’oggetto è nella coda di versamento verso Sacer.
parer-ping-CHIUSO_OK = Il versamento in Sacer è riuscito.
parer-ping-WARNING = L’invio ha dato un avviso. Decidi con il conservatore se forzarlo o chiuderlo.
parer-ping-CHIUSO_WARNING = Dopo un avviso, il versatore ha rinunciato: nulla è stato versato.
parer-ping-IN_CORSO_ANNULLAMENTO = L’annullamento è in corso.
parer-ping-ANNULLATO = L’oggetto è stato annullato.
parer-ping-DA_TRASFORMARE = I file sono arrivati e vanno trasformati prima del versamento.
parer-ping-IN_ATTESA_TRASFORMAZIONE = La trasformazione non è ancora cominciata.
parer-ping-TRASFORMAZIONE_NON_ATTIVA = La trasformazione prevista non è attiva. Chiedi al conservatore di attivarla.
parer-ping-TRASFORMAZIONE_IN_CORSO = La trasformazione è in corso.
parer-ping-TRASFORMATO = La trasformazione è riuscita; il risultato va ancora versato.
parer-ping-WARNING_TRASFORMAZIONE = La trasformazione ha dato un avviso. Chiedine il motivo al conservatore.
parer-ping-ERRORE_TRASFORMAZIONE = La trasformazione è fallita, forse in modo rimediabile. Rivolgiti al conservatore.
parer-ping-PREPARAZIONE_OGG_IN_CORSO = L’oggetto è in preparazione.
parer-ping-VERSATO_A_PING = Gli oggetti nati dalla trasformazione sono nel pre-ingest, ciascuno con il suo stato.
parer-ping-ERRORE_VERSAMENTO_A_PING = Un oggetto nato dalla trasformazione non è entrato, forse in modo rimediabile. Rivolgiti al conservatore.
parer-ping-CHIUSO_ERR = L’invio dell’oggetto è stato rifiutato. Correggilo e invialo di nuovo.
parer-ping-CHIUSO_ERR_NOTIF = La notifica del trasferimento è fallita. Controlla i file e invia di nuovo.
parer-ping-CHIUSO_ERR_VERIFICA_HASH = Il controllo delle impronte è fallito. Ricalcolale e invia di nuovo.
parer-ping-CHIUSO_ERR_SCHED = Non si è potuto formare l’indice SIP. Controlla il contenuto e invia di nuovo.
parer-ping-CHIUSO_ERR_CODA = L’oggetto non è entrato nella coda per Sacer. Rivolgiti al conservatore.
parer-ping-CHIUSO_ERR_VERS = Il versamento in Sacer è fallito. Chiedi al conservatore gli errori delle unità.
parer-ping-CHIUSO_ERR_TIMEOUT = Sacer non ha risposto in tempo. Controlla lo stato delle unità prima di reinviare.
parer-ping-CHIUSO_ERR_RECUPERABILE = La lavorazione è fallita per un errore rimediabile. Chiedi al conservatore di riprenderla.
parer-ping-CHIUSO_ERR_TRASFORMAZIONE = La trasformazione è fallita per sempre. Correggi l’oggetto e invialo di nuovo.
parer-ping-CHIUSO_ERR_VERSAMENTO_A_PING = Un oggetto nato dalla trasformazione è stato rifiutato per sempre. Correggi l’originale e invialo di nuovo.
parer-ping-CHIUSO_ERR_CRASH_DPI = L’invio è stato chiuso dopo un ripristino del sistema che lo inviava. Invia di nuovo.
parer-ping-CHIUSO_ERR_CRASH_FTP = L’invio è stato chiuso dopo un ripristino dell’area FTP. Invia di nuovo.
parer-ping-CHIUSO_ERR_CRASH_FS_PRIM = L’invio è stato chiuso dopo un ripristino dei dischi primari del conservatore. Invia di nuovo.
parer-ping-CHIUSO_ERR_CRASH_FS_SECOND = L’invio è stato chiuso dopo un ripristino dei dischi secondari del conservatore. Invia di nuovo.
