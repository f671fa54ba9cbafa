## Where a value came from

evidence-today = It is today’s date: Faldone could not read one for certain in the files.
evidence-next-number = It is the year’s first free number.
evidence-file-name = It is the file’s name.
evidence-folder-name = It is the folder’s name.
evidence-initial-value = It is the catalogue’s initial value.
evidence-first-level = It is the catalogue’s first level of confidentiality.
evidence-first-tipologia = It is the catalogue’s first tipologia.
evidence-first-registro = It is the tipologia’s first registro.
evidence-year-of-date = It is the year of the date.
evidence-year-of-opening = It is the year of the opening date.
evidence-first-document = It is the date of the fascicolo’s earliest unit.
evidence-last-document = It is the date of the fascicolo’s latest unit.
evidence-titolario = It comes from entry { $code } of the titolario.
evidence-procedimento = It comes from procedimento { $code }.
evidence-read = Read from { $name }.
evidence-kind-of-file = It comes from the kind of content of { $name }.
evidence-in-name = The file’s name says “{ $text }”.
evidence-in-stamp = The first page of { $name } reads “{ $text }”.
evidence-in-both = The first page of { $name } reads “{ $text }”, and the file’s name agrees.
evidence-in-segnatura = The segnatura { $name } says { $text }.
evidence-date-in-name = It is the date written in the name { $name }.
evidence-mail-date = It is the day that { $name } was sent: it may have been registered later.
evidence-other-registro = It is the value that it had in the registro { $registro }.
evidence-oggetto-line = It is the “Oggetto:” line of { $name }.
evidence-formazione = It comes from the flow: an incoming or paper document is acquired, and the body creates the others.

## Findings and refusals

finding-name-and-stamp-differ = The name of { $name } says “{ $text }”, but its first page reads “{ $other }”. Look at the document and choose, or type the right number.
finding-several-stamps = { $name } has several numbers: “{ $text }” and “{ $other }”. Look at the document and choose your body’s, or type the right number.
finding-year-and-date-differ = { $name } reads “{ $text }”, where the year is not that of the date. Look at the document and type the right values.
finding-number-of-other-registro = The number { $numero } belongs to the registro { $registro }. Type the number and the date that the document has in its new registro.
finding-year-of-key = The key is of { $anno }, but the date is in another year. Check both against the document.
finding-unit-after-closing = The fascicolo holds a unit of { $date }, which is after its closing. Check both dates.
finding-file-says-otherwise = This unit had { $own }, but { $name } says “{ $text }”. Look at the document and choose, or type the right number again.
finding-segnatura-unreadable = { $name } is not a readable segnatura: its XML is damaged or incomplete. The file is kept, but no value was taken from it. Type the number and the date, or get an intact segnatura.
finding-segnatura-field = In the segnatura { $name }, the element { $element } is missing, repeated or not of the expected form. The file is kept, but no value was taken from it. Type the number and the date, or get an intact segnatura.
finding-segnatura-hash = The segnatura { $name } ({ $text }) lists { $file } with a hash that is not this file’s, and no value was taken from it. Check that this is really the file that was registered.
finding-segnatura-other-file = The segnatura { $name } ({ $text }) registers a file that is not this unit’s main document, and no value was taken from it. Check that it belongs here.
finding-segnatura-whose = The segnatura { $name } ({ $text }) is of { $body }, and Faldone cannot tell whether that is your body, because its IPA code or AOO code is missing from the settings. Fill them in; here, choose the number if it is yours, or type the right one.
finding-bad-example = The text does not hold the number, the year or the date as you wrote them below. Copy them from the text, letter by letter.
finding-two-profiles = A tipologia has one profilo normativo. Remove the AgID profile, or the version of the profile defined by hand.
finding-agid-registro = The AgID profile allows a registro code of at most 16 letters, digits, dots and dashes. Change the code in the catalogue.
finding-agid-numero = For the AgID profile, a protocol number has digits only. Remove the other characters.
finding-agid-riservatezza = The AgID profile must say whether the document is reserved. Choose its confidentiality here, or in its fascicolo.
finding-agid-file = The AgID profile needs the hash of the main document and of each allegato, but one of them has no file. Add it.
finding-agid-fascicolo = A documento amministrativo informatico is in a fascicolo and has an entry of the titolario. Put the unit in a classified fascicolo.
finding-agid-ente = The AgID profile needs the body’s IPA code, AOO code and PEC address. Fill them in, in the settings.
import-no-single-main = The folder of { $name } does not have exactly one protocolled document, so the file became a unit of its own. Attach it to the right one yourself.
finding-unconfirmed = This is a proposal that nobody has confirmed yet. Compare it with the document, then confirm or correct it.
finding-no-number = The number is missing, and another system numbers registro { $registro }. Type the document’s own. If it was never registered, attach it to a protocolled unit or move it to a registro that Faldone numbers.
finding-no-date = The date is missing, and Faldone proposes none for registro { $registro }. Type the date of the registration.
finding-key-claimed = Both “{ $own }” and “{ $other }” have the key { $key }. Compare the two documents: if they are of one registration, attach one to the other; otherwise one number was misread or mistyped.
error-numbered-elsewhere = Faldone does not number registro { $registro }. Choose one that it does, or create one.
error-registro-not-allowed = The tipologia “{ $tipologia }” does not allow registro { $registro }. Add it to the tipologia in the catalogue, or change the tipologia.
error-has-own-number = { $key } already has a number of its own, which would be lost. Take it out of the selection, or clear the number first.
error-registro-exists = The catalogue already has a registro { $registro }. Choose another code.
audit-confirmed = Proposals confirmed: { $values }.

## Fields

field-numerazione = Who gives the numbers
    .help = If the numbers come from another system, such as the protocollo, Faldone never proposes a number or a date that is not in the document.
choice-numerazione-altrove = Another system
choice-numerazione-faldone = Faldone
field-di-protocollo = It is the protocol register
    .help = A stamp such as “Prot. n. 123” refers to this registro.
field-esempi = Examples of numbering
    .help = Faldone already knows the usual forms, such as PG_2025_0012345 or “Prot. n. 123 del 4/5/2025”. If your body uses another, show it by an example.
field-esempio = Example
field-esempio-testo = A file’s name, or the text of a stamp
    .help = For example E-25-004512 istanza.pdf.
field-esempio-numero = Number, as it is written there
field-esempio-anno = Year, as it is written there
field-esempio-data = Date, as it is written there
field-chiede-riservatezza = A new fascicolo’s confidentiality must always be chosen
    .help = Otherwise Faldone proposes the first level of the list.
tab-agid = Parties and flow
field-agid = Parties and flow
    .help = They reach the conservator only if the tipologia asks for the AgID profile, or a mapping uses them.
field-flusso-documento = Flow of the document
choice-flusso-E = Incoming
choice-flusso-U = Outgoing
choice-flusso-I = Internal
field-formazione = Mode of formation
choice-formazione-a = Created with a program
choice-formazione-b = Acquired, electronically or from a paper original
choice-formazione-c = The result of a transaction or an online form
choice-formazione-d = Generated from one or more databases
field-riservatezza-unita = Confidentiality of the unit
    .help = If empty, the fascicolo’s applies. For the AgID profile, every level is reserved unless it is called Pubblico, Libero, Ordinario or Non riservato.
field-protocollo-mittente = Sender’s protocol number
field-data-protocollo-mittente = Date of the sender’s protocol number
field-soggetti-unita = Parties to the document
    .help = Besides your body, which always appears as the one that registered the document.
field-sigillato = It bears an electronic seal
field-marcato = It bears a timestamp inside it
field-copia-conforme = It is a scanned copy certified as true
choice-soggetto-Mittente = Sender
choice-soggetto-Destinatario = Recipient
choice-soggetto-Autore = Author
choice-soggetto-Operatore = Operator
choice-soggetto-ResponsabileGestioneDocumentale = Head of records management
choice-soggetto-ResponsabileServizioProtocollo = Head of the protocol service
field-profilo-agid = AgID profilo normativo (Allegato 5)
    .help = Faldone writes it for ParER by itself, from the unit’s data. Choose it only if the agreement with the conservator has it.
choice-profilo-agid-amministrativo = Documento amministrativo informatico
choice-profilo-agid-informatico = Documento informatico
field-versione-agid = Version of the AgID profile
    .help = As it is written in the agreement with the conservator.
field-xsd-agid = The conservator’s schema for the AgID profile

## Command line

cli-held = { $path } was not imported, because it is already in { $key }. To import it all the same, use --include-repeats.
cli-guessed = { $key }: { $field } “{ $value }” is an unconfirmed proposal. { $evidence }
cli-confirmed = { $count ->
        [one] One proposal confirmed.
       *[other] { $count } proposals confirmed.
    }
cli-contested = { $key }: { $field } “{ $value }” was not confirmed, because a file says otherwise. See “validate { $id }”, then confirm this unit alone.
