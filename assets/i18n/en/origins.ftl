## Where a value came from

evidence-today = It is today’s date: the document gives none.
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

## Findings and refusals

finding-unconfirmed = This is a proposal that nobody has confirmed yet. Compare it with the document, then confirm or correct it.
finding-no-number = The number is missing, and another system numbers registro { $registro }. Type the document’s own. If it was never registered, attach it to a protocolled unit or move it to a registro that Faldone numbers.
finding-no-date = The date is missing, and Faldone proposes none for registro { $registro }. Type the date of the registration.
finding-key-claimed = Both “{ $own }” and “{ $other }” have the key { $key }. Compare the two documents: if they are of one registration, attach one to the other; otherwise one number was misread or mistyped.
error-numbered-elsewhere = Faldone does not number registro { $registro }. Choose one that it does, or create one.
error-registro-not-allowed = The tipologia “{ $tipologia }” does not allow registro { $registro }. Add it to the tipologia in the catalogue, or change the tipologia.
error-has-own-number = { $key } already has a number of its own, which would be lost. Take it out of the selection, or clear the number first.
error-registro-exists = The catalogue already has a registro { $registro }. Choose another code.
audit-confirmed = Proposals confirmed: { $values }.
audit-sent-unconfirmed = Queued with unconfirmed proposals: { $fields }.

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
field-nome-sottofascicolo = Sottofascicolo
    .help = The name travels with the unit. Separate levels with a slash.

## Command line

cli-guessed = { $key }: { $field } “{ $value }” is an unconfirmed proposal. { $evidence }
cli-confirmed = { $count ->
        [one] One proposal confirmed.
       *[other] { $count } proposals confirmed.
    }
cli-contested = { $key }: { $field } “{ $value }” was not confirmed, because a file says otherwise. See “validate { $id }”, then confirm this unit alone.
