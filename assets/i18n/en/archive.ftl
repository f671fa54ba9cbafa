# States, events and errors of the archive.

literal = { $text }
kind-unita = Unità documentaria
kind-fascicolo = Fascicolo
state-draft = Draft
    .help = It can be edited. Nothing has been sent.
state-queued = Queued
    .help = It waits for its turn, for a retry or for its units.
state-sending = Sending
    .help = It is on its way to the conservator.
state-unconfirmed = Unconfirmed
    .help = It left, but no answer came. Before resending, Faldone asks the conservator whether it has it.
state-delivered = Delivered
    .help = It has left, but does not count as preserved until its outcome is recorded.
state-accepted = Accepted
    .help = The rapporto di versamento agrees with what was sent.
state-rejected = Rejected
    .help = The conservator did not take it. Correct it and send it again.
state-conflict = Conflict
    .help = Under this key the conservator holds something other than what was sent.
state-annulled = Annulled
    .help = The conservator has confirmed the annulment.

## Rapporti

outcome-positive = Positive outcome
outcome-warning = Positive outcome, with warnings
outcome-negative = Negative outcome
result-passed = Passed
result-warning = Warning
result-failed = Failed
result-notRun = Not run
compared-index = Index of the package
compared-foreign-file = A file that we did not send
compared-versatore = Ente and struttura
compared-unit = Unit held
compared-earlier-submission = An earlier submission, not made from here
compared-rapporto = Rapporto di versamento
note-unit-absent = The conservator does not hold the unit { $key }.
note-dry-run = This was only a trial: the conservator has preserved nothing.
note-earlier-rapporto = The conservator already had this key: this is the rapporto of the first submission.
note-fascicolo-has-no-hash = A fascicolo’s rapporto holds no hashes. What it repeats was compared; the files’ hashes are in the rapporti of its units.
check-VersioneWSCorretta = Version of the service
check-CredenzialiOperatore = Credentials
check-FileAttesiRicevuti = Every file arrived
check-ControlloStrutturaXML = Structure of the index
check-UnivocitaIDComponenti = No repeated file
check-UnivocitaIDDocumenti = No repeated document
check-CorrispondenzaAllegatiDichiarati = Number of allegati
check-CorrispondenzaAnnessiDichiarati = Number of annessi
check-CorrispondenzaAnnotazioniDichiarate = Number of annotazioni
check-IdentificazioneVersatore = Submitting body
check-IdentificazioneSoggettoProduttore = Soggetto produttore
check-UnivocitaChiave = Key not used before
check-VerificaTipologiaUD = Tipologia
check-CorrispondenzaDatiSpecifici = Dati specifici
check-PresenzaUDCollegate = Linked units
check-VerificaFirmeUnitaDocumentaria = Signatures
check-VerificaTipoFascicolo = Fascicolo type
check-ControlloProfiloArchivistico = Profilo archivistico
check-ControlloProfiloGenerale = Profilo generale
check-ControlloProfiloSpecifico = Profilo specifico
check-ControlloProfiloNormativo = Profilo normativo
check-ControlloConsistenza = Content
check-ControlloConsistenzaUnitaDocumentarie = Units held
check-ControlloConsistenzaFascicoli = Fascicoli held
check-ControlloClassificazione = Classification
check-ControlloFormatoNumero = Number format
check-ControlloCollegamenti = Links
retrieval-files = Original files
    .help = The files as they were submitted.
retrieval-rapporti = Rapporti di versamento
    .help = The conservator’s copy of them.
retrieval-esibizione = Exhibition package
    .help = Files, rapporti and the conservator’s declaration, to show to others.
retrieval-aip = Archival package (AIP)
    .help = All that is preserved, with its index.

## The queue

event-queued = Queued for { $conservatore }.
event-sending = Sending began.
event-asking = Asking the conservator whether it has it, and sending it if not.
event-interrupted = Sending was interrupted before its outcome was recorded.
event-accepted = Accepted: the rapporto agrees with what was sent.
event-rejected = Refused by the conservator.
event-conflict = Conflict: the rapporto does not prove that what was sent is preserved.
event-reopened = Reopened as a draft.
event-retrieved = A package was retrieved and verified.
event-retrieved-differs = A package was retrieved, and differs from what was sent.
problem-waits = It waits for { $count ->
        [one] another submission
       *[other] { $count } other submissions
    } to be accepted.
problem-waits-for-unsent = It waits for { $key }, which is neither preserved nor queued. Correct that, then send what waits for it again; or withdraw this from the queue.
problem-conflict = What the conservator holds under this key is not shown to be what was sent. If it is another document, reopen this and change its number; otherwise contact the conservator.
problem-unreachable = The server { $host } cannot be reached ({ $detail }). Check the network, the proxy and the address.
problem-certificate = The certificate of { $host } is not trusted ({ $detail }). Check the address; if your body has its own certificate authority, have it installed. Then try again.
problem-no-reply = The connection to { $host } broke before the reply ({ $detail }). If it keeps happening, have the network checked.
problem-reply-too-large = The reply is over the { $max } MiB that Faldone can receive at once. If it is a preserved package, ask the conservator for it directly.
problem-reply-cut = The reply broke off half way ({ $detail }). Try again; if it keeps happening, have the network checked.
problem-http-client = A secure connection cannot be prepared ({ $detail }). Have this computer’s certificates checked.
problem-access-denied = The server, or a proxy, denied access (HTTP { $status }). Check the credentials in Configurazione, then try again.
problem-wrong-address = The service is not at the address { $address } (HTTP { $status }). Correct it in Configurazione, where ParER has one for each service, then try again.
problem-too-large = The package is too heavy for the server (HTTP { $status }). Reopen it, and split its files among several units.
problem-server-fault = The server has a fault or is overloaded (HTTP { $status }). If it lasts, tell the conservator.
problem-not-xml = A reply came that is not the conservator’s (HTTP { $status }), perhaps a proxy’s page. Check the network and the address.
problem-no-password = The conservator’s password is missing, or the system’s keyring is locked. Unlock it, or save the password in Configurazione, then try again.
problem-no-client-secret = The OAuth2 client secret is missing. Save it in Configurazione, then try again.
problem-login = Login refused ({ $code }: { $text }). { $code ->
        [invalid_client] The OAuth2 client was not recognised. In Configurazione, check “OAuth2 client” and “OAuth2 client secret”, then try again.
        [unauthorized_client] The OAuth2 client was not admitted. In Configurazione, check “OAuth2 client”, “OAuth2 client secret” and “How the token is asked for”, then try again.
       *[other] Correct the credentials in Configurazione before trying again: too many failures lock the account.
    }
problem-try-later = The conservator had a problem ({ $code }: { $text }). If it lasts, forward this message to them.
problem-cannot-ask = The conservator refuses the request ({ $code }: { $text }), so it is not known whether the first attempt succeeded. Settle it with the conservator, then try again.
problem-no-receipt = The conservator says that it has it, but gives no rapporto for it. If this lasts, ask them for one.
problem-fascicolo-unproved = The conservator has a fascicolo under this key, perhaps ours, but gives no rapporto for it. Ask them for it: without it, Faldone cannot call it accepted.
problem-damaged-index = The package’s index is damaged ({ $detail }). Reopen the draft and send it again.
problem-package-not-ready = The package is not available yet ({ $code }: { $text }). Try again later.

## Imports

aside-system-file = It is a system or temporary file, not a document.
aside-empty-file = It is empty, and the conservator would drop it. Obtain a whole copy.
aside-empty-folder = The folder holds no documents.
aside-not-a-file = It is not an ordinary file. Save its content to a file, and add that.
aside-still-written = It changed while it was being copied. Wait until it is complete, and add it again.
import-already-here = { $name } has the same content as a file of the unit { $key }.
import-same-content = { $name } has the same content as { $other }.
import-catalogue = The catalogue was read, with { $count ->
        [one] one tipologia
       *[other] { $count } tipologie
    }. Check it and publish it.
import-titolario = The titolario was read, with { $count ->
        [one] one entry
       *[other] { $count } entries
    }. Check it and publish the catalogue.
import-xsd-fields = The schema gave { $count ->
        [one] one field
       *[other] { $count } fields
    }.
import-xsd-version = The schema does not state its version, so { $version } was used. Correct it if another was agreed.
import-xsd-schema = The schema will apply to this profile.

## Errors

error-bad-call = The window made a request that is not understood ({ $detail }). Restart Faldone; if it happens again, report it.
error-bad-edit = The change to { $path } cannot be made. Open the record again and retry.
error-bad-target = It cannot be moved there. Choose another place.
error-not-found = It is not in this archive: it may have been removed. Check the list.
error-not-a-unit = This applies to unità documentarie only. Leave fascicoli out of the selection.
error-not-draft = { $key } is no longer a draft and cannot be changed. If it is queued or was refused, reopen it.
error-has-findings = { $key } has errors to correct. Correct them and try again.
error-cannot-reopen = { $key } cannot be reopened, because the conservator has it or may have it. Wait for the outcome.
error-cannot-undo = It can no longer be undone, because more has changed since. Put it right by hand.
error-cancelled = Stopped at your request.
error-not-accepted = { $key } has not been accepted, so there is nothing to retrieve. Send it first.
error-not-retrievable = The conservator offers no such package for { $key }. Choose another, or retrieve its units.
error-no-rapporto = The conservator has not replied yet. Wait for the outcome.
error-damaged-package = The package arrived incomplete or damaged ({ $detail }). Ask for it again.
error-stored-file-damaged = The archive’s copy of { $name } is missing or damaged. Add the original again, which mends it, or verify and repair the archive; then retry.
error-no-template = There is no template “{ $name }” for this kind of record. Choose another.
error-no-tipologia = The tipologia “{ $name }” is not in the catalogue. Choose from: { $known }.
error-no-field = This tipologia has no field “{ $name }”. Use a name such as oggetto, data, numero or datiSpecifici/Name.
error-ambiguous-field = “{ $name }” could be several fields. Write one of these: { $paths }.
error-not-a-flag = “{ $name }” is either true or false. Write one of the two.
error-no-archive-open = No archive is open. Open or create one.
error-not-an-archive = There is no Faldone archive in { $path }. Choose the folder that holds faldone.sqlite, or create one.
error-archive-exists = There is already an archive in { $path }. Open it, or choose another folder.
error-folder-not-empty = The folder { $path } is not empty. Choose a new one for the archive.
error-newer-archive = The archive is from a newer version of Faldone, and was left untouched. Update the program.
error-database = The archive’s index cannot be read or written. Check the disk; if it is damaged, restore a backup. Detail for support: { $detail }
error-database-full = The archive’s disk is full. Free some space and try again: what was saved is intact.
error-database-denied = The archive’s folder cannot be written to. Check its permissions, and that the disk is not read-only.
error-database-busy = Another program is keeping the archive busy. Wait for it to finish, and try again.
error-file = { $path } cannot be read or written ({ $detail }). Check the path and the disk.
error-file-not-found = { $path } does not exist. Check the path, or whether it was moved.
error-file-denied = Access to { $path } is denied. Check its permissions, and that no other program has it open.
error-file-too-large = { $path } is too large to be the expected file. Check that you chose the right one.
error-disk-full = There is no room to write { $path }. Free some space and try again.
error-no-keyring = The system’s keyring is not available. Unlock it, or set the environment variable { $variable } before starting Faldone.
error-conservatore-in-use = { $name } has already received submissions, so it cannot be removed, nor its use or system changed. To go from test to production, create a new archive and import the catalogue.
error-practice-server = The practice conservator does not start ({ $detail }). Check the folder, or choose another port.
error-not-a-catalogue = The file is not a Faldone catalogue ({ $detail }). Choose one that Faldone exported.
error-newer-catalogue = The catalogue is from a newer version of Faldone (format { $detail }). Update the program.
error-catalogue-has-findings = The catalogue has errors. Correct them before publishing it.
error-soggetto-has-findings = The soggetto is incomplete or has errors. Correct it before saving it to the address book.
problem-proxy-script = The server { $host } cannot be reached ({ $detail }). This computer chooses its proxy with a script, which Faldone does not run: ask your network staff for the proxy’s address and enter it in Configurazione.
