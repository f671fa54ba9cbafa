# Mappings, and delivery to Aruba DocFly.

## The account

choice-conservatore-aruba = Aruba DocFly
choice-canale-ftps = FTPS upload
choice-canale-folder = A folder, to upload through the panel
choice-raggruppamento-day = One a day for each class
choice-raggruppamento-month = One a month for each class
choice-raggruppamento-package = One for each unit
field-account-aruba = Aruba account
    .help = Never tried against the real service: ask Aruba whether your contract takes the XML IPdV.
field-canale = Delivery
    .help = Either way, the outcome comes by PEC.
field-raggruppamento = Archival packages (PdA)
    .help = Aruba preserves and returns a PdA as a whole.
field-server-ftps = Server
    .help = Its name alone, without ftps://
field-porta-ftps = Port
    .help = If empty: 990.
field-utente-aruba = User
    .help = The same as for the panel.
field-archivio-aruba = Archive
    .help = Its folder on the server: the owner’s codice fiscale.
field-autorita-ftps = Extra certificate authority
    .help = The path of a PEM file. It is seldom needed.
field-cartella-pacchetti = Folder for packages
    .help = A full path. Each PdA gets a subfolder in it.

## The editor

field-tipologia-mappata = Tipologia
    .help = Its units are sent through this mapping.
field-codice-classe = Class code
    .help = It differs by account, like 1234__Fatture. The panel’s IPdV has it.
field-namespace-classe = Class namespace
    .help = Usually conservazione.doc or conservazione.docExt.
field-nome-destinazione = Name
    .help = As the class has it: case matters.
field-namespace-destinazione = Namespace
    .help = Usually conservazione.doc.
field-sezione = Section
    .help = Extrainfos stay out of the index that Aruba signs.
field-valore-richiesto = Must have a value
    .help = If it is empty, the unit does not go. This is apart from its section.
field-valore-data = It is a date
    .help = With no conversion it is written like 2025-04-03.
field-nome-nodo = Node name
    .help = Such as soggetto.
field-namespace-nodo = Node namespace
    .help = Such as conservazione.soggetti.
field-regola-ruolo = Element
    .help = Empty means any.
field-regola-documento = Document type
    .help = Empty means any.
field-regola-componente = Component type
    .help = Empty means any.
field-regola-sottocomponente = Sub-component type
    .help = Empty means the component itself.
field-tipo-origine = The value is
field-percorso-origine = Path
    .help = It may have conditions, like documenti[TipoDocumento=Fattura]/descrizione.
field-costante = Text
    .help = The same for every unit.
field-testo-composto = Text
    .help = With paths in braces, like Fattura {"{"}chiave/numero{"}"}.
field-ripiego = If it is empty, use
    .help = A text, which may have paths in braces.
field-conversione = Conversion
field-formato-data = Date format
    .help = GG, MM and AAAA stand for day, month and year. gg/mm/aaaa and dd/MM/yyyy work too.
field-tabella = Look-up table
    .help = A value that is not here stops the unit.
field-riga-tabella = Row
field-tabella-da = If it is
field-tabella-a = It becomes
field-ruolo-documento = Role
field-partita-iva = Partita IVA
choice-sezione-file = Data of the file
choice-sezione-mandatory = Core metadata (mandatory)
choice-sezione-extrainfos = Further metadata (extrainfos)
choice-origine-path = A field
choice-origine-constant = A fixed text
choice-origine-template = A composed text
choice-conversione-none = None
choice-conversione-date = Date format
choice-conversione-integer = Decimal to integer
choice-conversione-cents = Euros to cents
choice-conversione-table = Look-up table
source-unita = Unità documentaria
source-componente = This file
source-documento = This file’s document
source-documenti = Documents, by type
source-ente = Body
source-fascicolo = The fascicolo that holds it

## Findings

finding-relative-folder = The folder’s full path is needed. Copy it from the file manager.
finding-bad-host = This is not the name of a server. Write it without ftps://, a port or spaces.
finding-line-break = It holds a line break or another invisible character. Type it again.
finding-holds-no-fascicoli = { $conservatore } preserves files, not fascicoli. In the catalogue, send this type to another conservator; or send the units alone.
finding-no-mapping = This tipologia goes to { $conservatore } and has no published mapping. Create one in Configurazione › Mappings.
finding-files-only = { $conservatore } takes only files: this component will not be sent. Remove it, or replace it with a file.
finding-map-no-rule = No rule of the mapping covers the file { $name }. Add one, or a default rule.
finding-map-required = { $target } must have a value, and comes out empty. Fill in the field it comes from, or give it a fallback in the mapping.
finding-map-not-date = { $target } takes a date, and “{ $value }” is not one. Correct the value or the mapping.
finding-map-not-number = { $target } takes a number, and “{ $value }” is not one. Correct the value or the mapping.
finding-map-not-in-table = The table of { $target } lacks “{ $value }”. Add a row, or correct the value.
finding-map-illegal = The value of { $target } has an invisible character that cannot be sent. Delete it from the field it comes from.
finding-map-bad-template = In the text of { $target } a brace is opened and not closed. Close it.
finding-map-bad-path = For { $target }, “{ $path }” is not a path. Pick the field from the list of sources.
finding-map-unknown-source = { $target } reads “{ $path }”, which the catalogue does not have. In the mapping, connect it to another field.
finding-map-group-source = { $target } reads “{ $path }”, which is a group. Connect it to one of its fields.
finding-map-no-children = { $target } is complex and has no fields. Add one.
finding-map-no-rules = There is no rule, so no file would go. Add one.
finding-map-rule-repeated = Another rule covers the same files. Narrow this one, or remove it.
finding-map-unconnected = { $target } must have a value, and has no source. Connect it.
finding-map-tipologia-taken = This tipologia already has a mapping. Choose another, or remove that one.
finding-map-not-routed = Today this tipologia goes to another conservator: the mapping will serve only a migration, or a change of conservator in the catalogue.

## Imports and errors

import-class = The class was read, with { $count ->
        [one] one metadatum
       *[other] { $count } metadata
    }. An IPdV does not say which are dates, nor which must be filled: check them.
import-class-empty = The IPdV holds no metadata, so the class has none and its files would be sent with none. Download the class’s blank IPdV from Aruba’s panel with “Scarica IpdV” and import that, or add the metadata by hand.
import-class-unknown = The IPdV’s element { $name } is not handled, and will not be written.
import-mapping = The mapping was read. Check its class code, and publish it.
error-not-an-ipdv = The file is not an IPdV ({ $detail }). Download one from Aruba’s panel with “Scarica IpdV”.
error-not-a-mapping = The file is not a mapping that this version of Faldone can read ({ $detail }). Export it again, or update the program.
error-mapping-has-findings = The mapping has errors. Correct them before publishing it.
error-map-shapes = A group connects to a complex metadatum, and a field to a field. Choose another pair.
error-map-no-pairs = No field of the group is named like a field of the metadatum. Connect them one by one.
error-aruba-has-no-service = Aruba has no public service for this. Use its panel.
error-report-unreadable = The file is incomplete or damaged ({ $detail }). Save or download it again.
error-report-names-nothing = It is not a report on a package that left this archive, or it is incomplete. Save the whole PEC as .eml, or its attachment, and drop that.
error-report-proves-nothing = The report does not quote the id and every hash of { $key }, so it does not prove acceptance. Obtain the whole one.
error-not-awaiting = { $key } no longer awaits an outcome. Check its state in Versamenti.

## Delivery and outcome

event-mapping = Package { $reference }, written with version { $version } of the mapping.
event-uploaded = Uploaded to the PdA { $folder }. The outcome will come by PEC.
event-written-to-folder = Written to { $path }. Upload it through Aruba’s panel: the outcome will come by PEC.
event-distribution-verified = The files in the distribution package { $name } are identical to ours (the package’s SHA-256: { $sha256 }).
event-distribution-differs = In the distribution package { $name } a file is missing or differs from ours (the package’s SHA-256: { $sha256 }).
problem-upload-cut = The upload broke off ({ $detail }). It will resume at the missing file; if it keeps happening, have the network and firewall checked.
problem-upload-short = { $name } arrived incomplete, and will be uploaded again. If it keeps happening, have the network checked.
problem-package-vanished = The uploaded files are no longer there: Aruba may already have taken the package. Wait for its rapporto, or look in the panel; if it does not have it, reopen and send again.
problem-ftps-refused = The server refused a command ({ $text }). Forward the message to Aruba, then try again.
problem-ftps-archive = The server has no such archive ({ $text }). Correct it in Configurazione, then try again.
problem-ftps-authority = { $path } is not a readable certificate ({ $detail }). Correct the path in Configurazione, then try again.
problem-refused-by-report = The conservator refused it. Reopen it, correct it and send it again. { $text }
compared-package-id = Id of the package
note-confirmed-by-hand = An archivist read and confirmed the outcome. Faldone compares the id and the hashes; it does not verify the report’s signature.
note-report-kept = The report’s file is kept in the archive under the SHA-256 hash { $sha256 }.
cli-sandbox-aruba = The practice Aruba takes FTPS at { $address }, with the certificate { $path }.
problem-ftps-full = The server has no room for the package ({ $text }). Ask Aruba to free or add some, then resume sending.
finding-map-date-format = The format “{ $format }” does not write a date. Use GG, MM and AAAA, as in GG/MM/AAAA.
