# Recognising files, spreadsheets, SIPs, watched folders and the service.

import-more-notes = And { $count ->
        [one] one more note
       *[other] { $count } more notes
    }.
import-segnatura-unread = { $name } is a segnatura that cannot be read, and was imported by itself. Move it under its document.
import-companion-alone = { $name } is about a file that is not among these, and was imported by itself. If you have that file, move this under it.
finding-broken-signature = The signature of { $name } does not match its content: the file was altered or damaged after signing. Obtain the original.

## Spreadsheets

column-file = File
column-allegati = Allegati
column-classificazione = Classification
column-numero-fascicolo = Fascicolo number
column-anno-fascicolo = Fascicolo year
column-oggetto-fascicolo = Fascicolo oggetto
column-classificazione-fascicolo = Fascicolo classification
column-apertura-fascicolo = Fascicolo opening date
column-chiusura-fascicolo = Fascicolo closing date
finding-file-missing = The file { $name } is not there. Check its name, and that it is beside what lists it.
finding-file-ambiguous = Several files are called { $name }, but for case or accents. Rename one.
finding-file-outside = { $name } is outside the folder being imported. Copy it in, and name it by a relative path.
finding-no-file-column = No column names the file. Add one headed “file”, or choose which one has it.
finding-column-ignored = The column “{ $heading }” matches no field and will not be imported. If it is needed, match or rename it.
finding-column-repeated = The column “{ $heading }” goes to the same field as another. Ignore one of them.
finding-month-first = “{ $value }” has the month before the day, so the other dates could be misread too. Rewrite the column day first.
finding-other-sheet = The sheet “{ $name }” will not be imported. If it is needed, save it as a file of its own.
finding-row-without-file = The row names no file. Enter its name, or remove the row.
finding-cell-error = The cell holds the error { $value }. Correct its formula.
finding-cell-converted = The spreadsheet has turned this text into { $value }. Format the column as text, and type it again.
finding-not-yes-or-no = “{ $value }” is neither yes nor no. Write one of the two.
finding-row-known = { $key } is already here with the same file, and stays as it is. To change it, open it.
finding-no-fascicolo-number = The row describes a fascicolo without giving its number. Add it.

## SIPs

finding-sip-no-index = There is no ParER index. A ZIP or a folder with the index and its files is needed.
finding-sip-stray-file = No index lists the file { $name }. Take it out of the package, or add it to the index.
finding-sip-hash = The file { $name } does not have the hash that the index declares. Have the package made again.
finding-sip-not-carried = These values of the index will not be sent as they are: { $names }. The original index stays in the archive.
finding-left-as-draft = Something has errors, and was left as a draft. Correct it and send it.

## Settings

finding-folder-overlaps = This folder holds the archive or another watched folder, or is inside one. Choose one of its own.
finding-bad-ip = This is not an IP address. Write one like 192.168.1.10, or leave it empty.
finding-service-needs-tls = Answering other computers needs a certificate and its key. Name them, or empty the address.
tab-cartelle = Watched folders
tab-servizio = Service for producers
choice-regola-cartelle-unitPerFile = One unit for each file
choice-regola-cartelle-unitPerFolder = One unit for each folder
choice-regola-cartelle-fascicoloPerFolder = One fascicolo for each folder
field-cartelle-sorvegliate = Watched folders
    .help = What arrives in one is imported, then moved to “acquisiti” or, with the reason, to “rifiutati”.
field-cartella = Folder
field-cartella-sorvegliata = Folder
    .help = Use it for nothing else: all that it holds will be imported and moved.
field-tipologia-acquisita = Tipologia
    .help = If empty, the one that the file implies, or the default.
field-regola-cartelle = Subfolders become
    .help = A SIP follows its own index instead.
field-attesa = Seconds to wait
    .help = How long a file must stay unchanged. If empty: 10.
field-invia-subito = Send at once
    .help = Otherwise it stays a draft.
field-sorveglia = On
    .help = It turns off if you change the folder.
field-servizio = Service
    .help = It takes SIPs from the body’s programs, while Faldone is open.
field-servizio-attivo = On
    .help = It answers only those who have a token.
field-porta-servizio = Port
    .help = If empty: 8771.
field-indirizzo-servizio = IP address
    .help = If empty, it answers this computer alone.
field-certificato-servizio = TLS certificate
    .help = A PEM file, with its chain.
field-chiave-servizio = Key of the certificate
    .help = A PEM file with no password.

## Errors

error-zip-too-large = The ZIP has too many files, or would be too large once unpacked. Split it, or hand it over as a folder.
error-producer-unnamed = The producer needs a name. Type that of the program that will send.
error-service-start = The service does not start ({ $detail }). Check the port, address, certificate and key.
error-service-token = The token is missing, wrong or revoked. Ask the archivist for one.
error-service-not-found = There is nothing of yours at this address. See /v1/openapi.json.
error-service-too-large = The package exceeds 2 GiB. Split it.
error-service-cut = The package arrived incomplete. Send it again.
error-service-fault = The archive has a fault. Repeat the request later: it will create no duplicates.

## The command line

cli-cell = Row { $row }, column { $column }
cli-row = Row { $row }
cli-known-rows = { $count ->
        [one] One row was
       *[other] { $count } rows were
    } already here.
cli-serving = The queue and the watched folders are running. Ctrl+C stops them.
cli-service-url = The service answers at { $url }.
cli-intake-elsewhere = Another program is already running this archive’s folders and service. Close it, and try again.
cli-signature-matches = matches the content
cli-signature-differs = does NOT match the content
cli-signature-unchecked = not checked against the content
cli-trust = Whether certificates are trusted or revoked is left to the conservator.
finding-invalid-invoice = The invoice { $name } breaks the FatturaPA format in: { $elements }. It will be preserved as it is: check the values read from it.
