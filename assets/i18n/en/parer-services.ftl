## Settings

field-accesso-servizi = Access to the services
field-versioni-servizi = Versions and names of the services
field-auth-fascicolo = Access for fascicoli
field-auth-recupero = Access for retrieval
    .help = With a token, a fascicolo’s AIP is still asked for with the password.
field-auth-annullamento = Access for annulment
choice-auth-password = Password
choice-auth-token = OAuth2 token
choice-auth-certificate = Client certificate
field-grant = How the token is asked for
choice-grant-password = With user and password
choice-grant-clientCredentials = With the client alone (client credentials)
field-certificate-file = Client certificate file
    .help = The path of a PKCS#12 file (.p12, .pfx), or of a PEM file with certificate and key.
secret-certificate-password = Certificate password
secret-proxy-password = Proxy password
field-version-unita = Version for units
field-version-fascicolo = Version for fascicoli
field-version-annullamento = Version for annulment
    .help = 1.1, that of the specification, annuls only units.
field-recupero-part = Name of the XML field in retrieval
    .help = The server uses XMLSIP; the specification prints XML.
field-esibizione-service = Name of the exhibition service
    .help = The server has a capital E; the specification a small one.
field-url-fascicolo-3 = Submission of fascicoli 3.0
    .help = If empty: /versamento-fascicolo-v3/api/oauth2/fascicolo, or /api/public/ with a password
field-url-aggiunta = Added documents
    .help = If empty: /sacerws/AggiuntaAllegatiSync
field-url-aggiornamento = Metadata updates
    .help = If empty: /sacerws/AggiornamentoUnitaDocumentariaSync
field-url-annullamento = Annulment
    .help = If empty: /sacer/InvioRichiestaAnnullamentoVersamenti
field-url-ping = State in pre-ingest
    .help = If empty: /sacerping/RecStatoOggettoPing
field-network = Network
field-ca-file = Extra certificate authority
    .help = The path of a PEM or DER file. It counts along with the system’s.
field-proxy-url = Proxy
    .help = Such as http://proxy.example:8080. If empty, the system’s.
field-proxy-user = Proxy user
field-timeout = Wait for a reply, in seconds
    .help = If empty: 600, plus the time to send the files.
finding-bad-proxy = The proxy’s address is not valid. Write it as http://name:port.
finding-needed-for-token = A service uses a token, which needs the OAuth2 client. Enter it, or choose the password.
finding-needs-archival-profile = Version 3.0 needs the profilo archivistico, which this type of fascicolo lacks. Add it in the catalogue.
finding-needs-version-1-5 = This needs version 1.5, but units are sent in 1.4. Remove it, or change the version in Configurazione.

## The connection

step-address = Address
step-files = Certificates on this computer
step-reach = Reaching the server
step-tls = The server’s identity (TLS)
step-service = Submission service
step-login = User and password
step-token = OAuth2 token
step-recupero = Retrieval services, ente and struttura
problem-ca-file = { $path } cannot be read as an authority’s certificate ({ $detail }). Name a PEM or DER file in Configurazione.
problem-certificate-file = { $path } cannot be read as a client certificate ({ $detail }). Check its password, and that it holds the key too; in a PEM file the key cannot be encrypted.
problem-client-certificate = { $host } does not accept the client certificate ({ $detail }). Check that it is the one that the conservator registered, and that it has not expired.
problem-proxy-login = The proxy refuses access to { $host }. Correct the proxy’s user and password in Configurazione, then try again.
problem-paused = Sending to this conservator is paused. Resume it to let what is waiting leave.
problem-upload-stopped = Sending was broken off on request, before it arrived in full. Try again, or reopen the draft.
problem-request-refused = The conservator refuses the request ({ $code }: { $text }). Forward this message to them.
problem-other-record = The reply does not give the state of the key that was asked for. Try again; if it happens again, tell the conservator.
problem-several-strutture = These submissions belong to different strutture. Annul them in separate requests.

## Requests that cannot be made

error-not-offered = This conservator does not offer the service to Faldone. Ask them directly.
error-bad-selector = This selection does not apply to this package. A component needs its document; a document type is only for original files; a rendition needs a document and a component.
error-damaged-entry = In the package, { $name } is damaged ({ $detail }). Ask for the package again.
error-incomplete-key = The key is incomplete. Give anno and numero, and for a unit the registro too.
error-motivazione = The motivazione is empty, exceeds { $max } characters or holds control characters. Write it again.
error-bad-note = The note exceeds { $max } characters or holds control characters. Write it again.
error-fascicolo-not-deferred = A fascicolo can be annulled only at once. Choose immediate annulment, or leave the fascicoli out.
error-annulment-open = The annulment of { $key } is not finished, and some of its files may be deleted already. Finish it in Annulments, with “Check now”.
error-amendment-under-way = { $key } already has an addition or an update under way. Wait until it ends, or discard it.
error-other-struttura = { $key } was submitted under another ambiente, ente or struttura. Restore them in Configurazione to amend it.
error-bad-addition = What is added to a preserved unit is an allegato, an annesso or an annotazione. Choose one of these roles and at least one file.
error-not-amendable = { $path } cannot be changed in a preserved unit. To change it, annul the submission and submit again.
error-nothing-changed = Nothing in { $key } has changed. Edit at least one field before sending.
error-bad-time = The date and time cannot be read. Write them as 31/12/2030 18:30.
error-time-past = That time has passed. Choose one in the future, or send now.
error-cannot-cancel = { $key } is not waiting, or may already have reached the conservator. Wait for the outcome; if it is accepted, you can annul it.
error-not-a-reply = { $path } is not a reply or a rapporto that Faldone knows. Choose the whole XML file, as the conservator gave it.

## The timeline, and notes on a rapporto

operation-submission = Submission
operation-addedDocument = Added document
operation-metadataUpdate = Metadata update
event-scheduled = Scheduled for { $at }.
event-standing = The conservator reports the state that it calls { $state }.
event-reviewed = The rapporto was marked as reviewed. { $text }
event-unreviewed = The rapporto was marked as not reviewed.
event-retrieved-unchecked = A package was retrieved that has no hashes to be compared with.
event-annulment-asked = Annulment was asked for: “{ $text }”. Code of the request: { $code }.
event-annulment-closed = A person stated that the conservator will not carry out the request for annulment.
problem-annulment-open = A request to annul it is already open: this would be the second.
problem-amendment-discarded = It has an addition or an update that is not yet accepted, which the annulment deletes.
event-annulment-pending = The conservator has the request, and has annulled nothing yet.
event-annulment-refused = The conservator refused the annulment. { $text }
event-annulled = Annulled: the conservator confirmed it.
event-unit-annulled = Its unit { $key } was annulled.
problem-units-annulled =
    { $count ->
        [one] After it was submitted, one of its units was annulled and is no longer preserved: { $keys }.
       *[other] After it was submitted, { $count } of its units were annulled and are no longer preserved: { $keys }.
    }
note-update-has-no-hash = An update’s rapporto holds no hashes. What it repeats was compared.
note-update-already-held = The conservator states that its latest update of the unit is identical to this one. It does not repeat the rapporto: this reply stands in for it.
note-file-hash = { $urn } has the hash { $hash }.
note-unit-present = The conservator holds the unit { $key }.
note-item = { $key }: { $text }
note-item-listed = { $key } is in the request, with no errors.
note-deferred = The request is deferred: this reply annuls nothing yet.

## Annulment

annullability-yes = Can be annulled
annullability-ifForced = Can be annulled only if forced
annullability-no = Cannot be annulled
annullability-unknown = Not known whether it can be annulled
annulment-annulled = Annulled
    .help = The conservator confirmed it. The key can be submitted again.
annulment-pending = Pending
    .help = It stays preserved until the conservator decides.
annulment-refused = Not annulled
    .help = It stays preserved.
annulment-unknown = Outcome unknown
    .help = There is no usable answer. Check again: nothing is annulled twice.

## Packages

retrieval-prove = Proofs of conservation
    .help = Only for units that were closed in a volume, before 2015.
retrieval-trasformato = Rendition of a component
    .help = One component, rendered in a readable format.
naming-conservator = The conservator’s names
naming-original = Original names
naming-originalPath = Original names, under their declared path
compared-unlisted-file = { $name } (in no rapporto or index)
compared-failed-rendition = { $name } (a rendition that failed)
compared-sincro-index = { $name } (the UNI SInCRO index is missing or unreadable)
compared-empty-package = The package’s content
verification-title = Verification report
verification-verified = Verified: every expected file is there, with the expected hash.
verification-differs = Not verified: something is missing, altered or foreign. Do not rely on this package: ask for it again and, if it happens again, tell the conservator.
verification-unchecked = Cannot be verified: the package opens in full, but there are no hashes to compare it with.
verification-no-legal-value = A demo or test archive: nothing has legal value.
verification-record = Concerning
verification-package = Package
verification-at = Verified on
verification-comparisons = Comparisons
verification-item = Item
verification-result = Result
verification-expected = Expected
verification-found = Found
verification-agrees = Agrees
verification-disagrees = DOES NOT AGREE
verification-entries = Contents, with SHA-256 hashes
verification-no-reference = No reference hash
verification-limits = Hashes were compared. Signatures and timestamps were not verified.

## States of conservation

parer-state-PRESA_IN_CARICO = Taken in charge: the conservator has the submission and has not built its AIP yet.
parer-state-AIP_DA_GENERARE = The AIP is about to be built. This is a passing state.
parer-state-AIP_GENERATO = The AIP was built and can be retrieved.
parer-state-AIP_IN_AGGIORNAMENTO = The AIP is waiting to be rebuilt after an addition or an update.
parer-state-AIP_FIRMATO = The AIP’s index is in a list that the conservator signed.
parer-state-IN_VOLUME_DI_CONSERVAZIONE = It is in a volume di conservazione, under the rules that came before AIPs.
parer-state-VERSAMENTO_IN_ARCHIVIO = It is passing into the archive with its series or fascicolo.
parer-state-IN_ARCHIVIO = It is in the archive. Changes and annulment have to be forced.
parer-state-IN_CUSTODIA = It is in the conservator’s custody, a state that ParER no longer gives.
parer-state-ANNULLATA = The unit’s submission was annulled.
parer-state-ANNULLATO = The fascicolo’s submission was annulled.
parer-state-unknown = Faldone does not know the state { $state }. Ask the conservator what it means.

## States in pre-ingest

parer-ping-versatore = Pre-ingest does not know this ambiente or versatore. Use the pre-ingest names, which may differ from Sacer’s.
parer-ping-key = Pre-ingest has no object with this key, which has 1 to 96 characters. Check it: what Faldone submits does not pass through there.
parer-ping-IN_ATTESA_FILE = The object is announced, but its files have not come. Transfer them and give notice.
parer-ping-IN_CODA_HASH = The files are waiting for their hashes to be checked.
parer-ping-IN_ATTESA_SCHED = The files have come and are waiting to be processed.
parer-ping-IN_ATTESA_VERS = The object is waiting to be submitted to Sacer.
parer-ping-IN_CODA_VERS = The object is in the queue for Sacer.
parer-ping-CHIUSO_OK = The submission to Sacer succeeded.
parer-ping-WARNING = Sending gave a warning. Decide with the conservator whether to force or close it.
parer-ping-CHIUSO_WARNING = After a warning the sender gave up: nothing was submitted.
parer-ping-IN_CORSO_ANNULLAMENTO = Annulment is under way.
parer-ping-ANNULLATO = The object was annulled.
parer-ping-DA_TRASFORMARE = The files have come and must be transformed before submission.
parer-ping-IN_ATTESA_TRASFORMAZIONE = The transformation has not begun yet.
parer-ping-TRASFORMAZIONE_NON_ATTIVA = Its transformation is not active. Ask the conservator to activate it.
parer-ping-TRASFORMAZIONE_IN_CORSO = The transformation is under way.
parer-ping-TRASFORMATO = The transformation succeeded; its result is still to be submitted.
parer-ping-WARNING_TRASFORMAZIONE = The transformation gave a warning. Ask the conservator why.
parer-ping-ERRORE_TRASFORMAZIONE = The transformation failed, perhaps not for good. Ask the conservator.
parer-ping-PREPARAZIONE_OGG_IN_CORSO = The object is being prepared.
parer-ping-VERSATO_A_PING = The objects made by the transformation are in pre-ingest, each with its own state.
parer-ping-ERRORE_VERSAMENTO_A_PING = An object made by the transformation did not get in, perhaps not for good. Ask the conservator.
parer-ping-CHIUSO_ERR = Sending the object was refused. Correct it and send it again.
parer-ping-CHIUSO_ERR_NOTIF = The notice of transfer failed. Check the files and send again.
parer-ping-CHIUSO_ERR_VERIFICA_HASH = The check of the hashes failed. Compute them again and resend.
parer-ping-CHIUSO_ERR_SCHED = The SIP index could not be built. Check the content and send again.
parer-ping-CHIUSO_ERR_CODA = The object did not enter the queue for Sacer. Ask the conservator.
parer-ping-CHIUSO_ERR_VERS = The submission to Sacer failed. Ask the conservator for the units’ errors.
parer-ping-CHIUSO_ERR_TIMEOUT = Sacer did not answer in time. Check the units’ state before sending again.
parer-ping-CHIUSO_ERR_RECUPERABILE = Processing failed with an error that can be recovered from. Ask the conservator to resume it.
parer-ping-CHIUSO_ERR_TRASFORMAZIONE = The transformation failed for good. Correct the object and send it again.
parer-ping-CHIUSO_ERR_VERSAMENTO_A_PING = An object made by the transformation was refused for good. Correct the original and send it again.
parer-ping-CHIUSO_ERR_CRASH_DPI = Sending was closed after a restore of the system that sent it. Send again.
parer-ping-CHIUSO_ERR_CRASH_FTP = Sending was closed after a restore of the FTP area. Send again.
parer-ping-CHIUSO_ERR_CRASH_FS_PRIM = Sending was closed after a restore of the conservator’s primary disks. Send again.
parer-ping-CHIUSO_ERR_CRASH_FS_SECOND = Sending was closed after a restore of the conservator’s secondary disks. Send again.
