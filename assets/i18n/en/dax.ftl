# The Libro Unico del Lavoro, and delivery to DAX.

## The account

choice-conservatore-dax = DAX (Regione Toscana)
choice-via-dax-folder = SFTP folder
choice-via-dax-service = Web service
choice-sezione-custom = Attributes agreed with the Region
field-account-dax = DAX account
    .help = Never tried against the real service: begin with the Region’s test environment.
field-via-dax = Sent through
    .help = With the folder the outcome comes by e-mail; the web service is asked for it by Faldone.
field-codice-dax = Code of the body
    .help = If empty, the IPA code. A body without one gets a code from the Region.
field-server-sftp = Server
    .help = The Region gives it. The name alone, without sftp://
field-porta-sftp = Port
    .help = If empty: 22.
field-utente-sftp = User
field-cartella-sftp = Folder on the server
    .help = If empty, the one that the login lands in.
field-chiave-sftp = Private key
    .help = Only if you log in with a key. The password is then its passphrase, if it has one.
field-impronta-server = Server’s fingerprint
    .help = Filled in when you confirm it, at the first connection. A server with another one is refused.
field-indirizzo-dax = Address
    .help = Only the one for tests is public. Ask the Region for production’s.
field-id-applicazione = Application id
    .help = The first of the two credentials; the other is the password.
field-nome-applicazione = Application name
    .help = The one that the Region tied to the credentials.
field-anni-dax = Years of retention
    .help = The body decides them. They apply to units that state none.
field-tipo-sip = Kind of package (tipoSip)
    .help = Only if the Region gives a value.
field-tipo-protezione = Kind of protection (tipoProtezione)
    .help = Only if the Region gives a value.
field-mtom = Send the ZIP as an attachment (MTOM)
    .help = Turn it on if the Region asks for it.
field-tipo-documento-dax = Document type at DAX
    .help = Used by the web service. Normally: Libro Unico del Lavoro 2022.
step-host-key = Server’s fingerprint
step-sftp-folder = Folder on the server
step-dax-service = Reply of the outcome service
finding-dax-host = This is not the name of a server. Write it without sftp://, port or spaces.
finding-dax-test-address = This is DAX’s test environment, which has no legal value. Ask the Region for the production address, or choose test use.
finding-dax-fingerprint = This is not a fingerprint. Copy it whole: SHA256: followed by 43 characters.
finding-dax-header = The web service’s credentials cannot have accented letters or invisible characters. Type them again as the Region gave them.
finding-dax-code = “{ $code }” cannot be the body’s code at DAX, which takes 1 to 16 letters, digits, - or _. In Configurazione, correct the IPA code or that of the DAX account.
error-not-dax = { $name } is not a DAX account. Give the name that it has in Configurazione.
error-not-dax-schema = This schema does not describe DAX’s SIPManifest. Ask the Region for the file SIPManifest.v.2.0.xsd.
error-old-dax-schema = This is the schema of a version before 2.0, which Faldone does not write. Ask the Region for the file SIPManifest.v.2.0.xsd.

## Findings

finding-pages-reversed = The last page comes before the first ({ $first }). Correct one of the two.
finding-month-repeated = The month { $month } is already in { $key }. Check the month, unless this is a correction or another part.
finding-months-missing = { $count ->
        [one] The month { $first } is missing
       *[other] { $count } months are missing, from { $first } to { $last }
    }. Add whatever was not sent by other means.
finding-month-in-future = The month { $month } has not begun yet. Check the month and the year.
finding-dax-not-pdf = DAX takes the Libro Unico del Lavoro only as a PDF, signed or not. Replace the file.
finding-dax-p7m = Whether the web service takes a PDF in a p7m envelope is unknown. If it refuses, use a PDF with the signature inside it, or the SFTP folder.
finding-dax-one-file = DAX’s folder takes one file for each Libro Unico, and this one would be lost. Remove it, or change to the web service.
finding-dax-number = { $target } takes a number from { $min } to { $max }, and “{ $value }” is not one. Correct the value or the mapping.
finding-dax-formation = The mode of formation is a, b, c or d, and not “{ $value }”. Correct the value or the mapping.
finding-dax-half-protocol = The protocol’s number and year go together. Give both, or neither.
finding-dax-unregistered = The web service wants a registration whose number is up to seven digits. Change the number, or give the protocol.
finding-dax-other-mapping = The mapping of this tipologia lacks fields of DAX’s. Create it again in Configurazione › Mappature.
finding-dax-role = DAX does not know this role. Choose one from the list.
finding-dax-role-kind = At DAX this role is only for: { $kinds }. Change the kind or the role.
finding-dax-subject-needs = DAX requires it of a soggetto of the kind “{ $kind }”. Fill it in.
finding-dax-untracked = A version after the first must say what changed. Give the kind of change and its author.
finding-dax-earlier-version = The earlier version needs both its id and its SHA-256, of 64 hexadecimal digits. Give both, or neither.
finding-dax-no-fascicoli = DAX’s folder takes no fascicoli. Send the units by themselves, or change to the web service.
finding-dax-fascicolo-travels = DAX takes a fascicolo only together with the first of its units. Send the units: the fascicolo stays here as a draft, and their rapporto says whether it was taken.
finding-dax-fascicolo-needs = DAX requires it of every fascicolo. Fill it in.
finding-dax-holder-incomplete = The fascicolo { $key } goes with this unit, and lacks data that DAX requires. Open it and complete it.
finding-dax-parent = The fascicolo { $key } belongs to { $parent }, which DAX must hold already. If it does not, send one of its units first.

## Delivery

event-host-key = The fingerprint { $fingerprint } of the server of { $name } was confirmed.
event-dax-deposited = Put in the folder as { $name }. DAX deletes the files even when it refuses them: only the outcome that will come by e-mail counts.
event-dax-submitted = DAX has received the package under the id { $id }, and has not accepted it yet. { $text }
event-dax-waiting = DAX has no outcome yet (its own state: { $state }).
problem-host-key-unknown = This is the first connection to { $host }, whose fingerprint is { $fingerprint }. Compare it with the one that the Region gave, and confirm it: until then nothing leaves.
problem-host-key-changed = { $host } shows another fingerprint than the one confirmed ({ $fingerprint }): it may not be DAX, and nothing was sent to it. Only if the Region confirms the change, write the new fingerprint in Configurazione and try again.
problem-sftp-key-file = { $path } cannot be read as a private key ({ $detail }). In Configurazione, check its path and its passphrase.
problem-sftp-folder = The folder { $folder } is not found on the server. Correct it in Configurazione, then try again.
problem-sftp-refused = The server refused an operation ({ $text }). Forward the message to the Region, then try again.
problem-dax-vanished = The sending broke off, and { $name } is not in the folder: DAX may have taken it already. Wait for the e-mail with the outcome, or check its portal; if it does not have it, reopen and send again.
problem-dax-name-taken = The folder already has another { $name }, or its metadata, and Faldone does not write over it. Try again once DAX has taken it, or reopen and send again: it will get another name.
problem-dax-lost-reply = DAX’s reply was lost, and without it the outcome cannot be asked for. Ask the Region whether it has the package { $reference }: if so, get the rapporto and record it here; if not, reopen and send again.
problem-dax-error = DAX answered with an error ({ $code }: { $text }). Check the credentials in Configurazione; if they are right, forward the message to the Region.
problem-dax-zip = The ZIP could not be prepared ({ $detail }). Free some disk space, then try again.
problem-dax-other-route = The package was prepared for the other route. Reopen it and send it again.
problem-dax-unreadable-report = DAX returned an outcome that Faldone cannot read. Check it in its portal, and tell the Region.
error-dax-no-ticket = Faldone does not have the id by which DAX returns this package. Download it from its portal.
error-nothing-to-poll = This versamento awaits no outcome from DAX. Check its state in Versamenti.

## The rapporto

check-dax-package = The package as a whole
check-dax-record = Document record { $id }
check-dax-aggregation = Fascicolo { $id }
check-dax-document = Document { $id }
compared-dax-name = Name of the file
compared-dax-record = Document record registered
compared-dax-aggregation = Fascicolo registered
note-dax-no-hash = DAX’s rapporto does not repeat the hashes of accepted files: Faldone checked that the record and its documents are taken and registered.
note-dax-item-refused = DAX took the package in but refused content of it: what is refused is not preserved.
note-dax-aggregation-refused = DAX did not register the fascicolo. It will go again with its next unit.
note-dax-paired-by-hand = The rapporto does not name the file: that it is about this versamento is an archivist’s statement.
note-dax-from-file = The rapporto came as a file and was confirmed by an archivist. Faldone reads its outcome; it does not verify where it came from.
error-dax-report-unpaired = This is a rapporto of DAX’s, but of which versamento cannot be told. If it is yours, choose the versamento in Versamenti and press “Pair a report…”.
error-cannot-pair = The file has no rapporto of DAX’s that can be about this versamento alone: it names another, covers several or is incomplete. Find the right one, or ask the Region for it.
error-report-used = This rapporto is already the outcome of { $key }. Find the right one.
error-report-earlier = The rapporto is about a package that reached DAX before this one left. Find the right one.
error-report-says-otherwise = The rapporto gives another outcome, and only that one can be recorded. Examine it again.

## The command line

cli-trust-host-key = To confirm it: faldone-cli trust-host-key NAME FINGERPRINT
cli-host-key-trusted = Fingerprint confirmed. A server that shows another will be refused.
cli-dax-schema-imported = From now on, manifests are checked against the official schema.
cli-sandbox-dax = The practice DAX receives by SFTP at { $address }, and answers as a web service at { $url }.
problem-sftp-write-refused = The server refused to write the package ({ $text }): space or permission may be lacking. Tell the conservator, then resume sending.
problem-sftp-algorithms = The server { $host } offers only algorithms that Faldone does not use ({ $names }). Forward the message to the conservator, then resume sending.
