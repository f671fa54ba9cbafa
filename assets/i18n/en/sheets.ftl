# Changes to the catalogue and the setup, and sheets that fill drafts.

## The catalogue and the setup

note-publish-renamed = “{ $from }” becomes “{ $to }”. Drafts ({ $drafts }), mappings ({ $mappings }) and templates take the new name. What was already sent ({ $sent }) stays as it is, and is found under the new name. The conservator must know the new name.
note-publish-removed = “{ $from }” leaves the catalogue. Its drafts ({ $drafts }) cannot be sent until they get another type, and its mappings ({ $mappings }) are left unused. What was already sent ({ $sent }) stays as it is.
note-publish-reworded = Entries of the titolario that are in use change ({ $codes }). { $count ->
        [one] One draft
       *[other] { $count } drafts
    } will be sent with the new ones; what was already sent keeps its own.
note-publish-errors = { $count ->
        [one] One draft will have new errors to correct before it is sent: { $keys }.
       *[other] { $count } drafts will have new errors to correct before they are sent, among them { $keys }.
    }
note-publish-newest = Only the newest { $count } drafts were checked, so the others may have new errors too.
finding-field-not-in-schema = The imported XSD has no “{ $name }”, so it refuses anything that has this field filled. Remove the field, or import the updated schema.
finding-schema-needs-field = The imported XSD requires “{ $name }”, which is not among the fields, so nothing could be sent. Add the field, or import the schema again.
finding-bad-pec = “{ $value }” is not a mail address. Write a single one, such as protocollo@pec.comune.esempio.it.
error-conservatore-named = { $name } cannot be removed, because the catalogue sends it: { $types }. Choose another conservator for these, publish the catalogue and try again.
choice-conservazione-SOSTITUTIVA = Substitutive (of older SIPs)
choice-titolario-codice = Whole code
choice-titolario-livello1 = Titolo (first level)
choice-titolario-livello2 = Classe (second level)
choice-titolario-livello3 = Sottoclasse (third level)
choice-titolario-livello4 = Fourth level
choice-titolario-descrizione = Description
choice-titolario-conservazione = Retention

## Rows of a sheet

evidence-row-file = The file’s name, because the row gives no oggetto
evidence-rows = From the rows of the sheet that are in this fascicolo
finding-row-no-number = The sheet’s cell for the number is empty, and Faldone gives none. Write the number in the sheet or in the draft.
finding-row-number-unread = The sheet has a column that was not understood and may be the number, so Faldone gives none. Match the column, or write the number in the draft.
finding-row-no-date = The sheet gives no date for this row, and Faldone gives none. Write the date in the sheet or in the draft.
finding-row-too-wide = The row has more cells than the header, so a separator may have split a value. Put that value in quotation marks, or give the column a heading.
finding-row-ambiguous = Several units that were imported before have this file, and nothing says which one this row corrects. Correct the draft itself.
finding-row-other-fascicolo = The unit also stays in fascicolo { $key }. If it does not belong there, take it out.
finding-cell-garbled = The accented letters in “{ $value }” are garbled. Correct the text, or export the sheet again.
finding-value-differs = { $record } has “{ $ours }”, and the sheet says “{ $theirs }”. The value is no proposal of Faldone’s, so it stays: if the sheet is right, correct it in the draft.

## The fascicoli of a sheet

finding-no-fascicolo-year = The row gives neither the fascicolo’s year nor a date to take it from. Add the column “Anno del fascicolo”.
finding-fascicolo-spans-years = Rows of different years give the same number and oggetto for their fascicolo, and all go into { $key }. If they are several fascicoli, add the column “Anno del fascicolo”.
finding-fascicolo-split = Rows of different years give this fascicolo number, and each year gets its own: this row goes into { $key }. If it is one fascicolo, add the column “Anno del fascicolo”.
finding-fascicolo-other-class = Fascicolo { $key } has the classification { $first } in row { $row }, and { $value } here. If numbers restart in each class, write the class in the number, as in { $value }/1, or put it in the number format of the type of fascicolo. If it is the same fascicolo, give it one “Classificazione del fascicolo”.
finding-fascicolo-rows-differ = For fascicolo { $key }, row { $row } says “{ $first }” and this one “{ $value }”. Correct one, or give different numbers if they are two fascicoli.
finding-fascicolo-exists = Fascicolo { $record } exists already, and the rows with this number go into it. If you meant another fascicolo, change the number.
finding-fascicolo-differs = Fascicolo { $record } exists already with “{ $ours }”, and the sheet says “{ $theirs }”. If it is another fascicolo, change the number of one of them; if it is the same, correct the sheet or the draft.

## The join with the protocol’s export

error-no-registro = The catalogue has no registro “{ $name }”. Choose among: { $known }.
finding-nothing-to-match = No column gives the number or the file name, so rows cannot be matched to drafts. Choose which one holds it.
finding-join-several = The row fits several drafts, and fills none: { $records }. Correct the number of the wrong one, or start from its fascicolo.
finding-join-rival = Row { $row } fits { $record } too, with other values, and neither is used. Write the number and the year in the draft, or remove the extra row.
finding-join-contested = The row has the number proposed for { $record }, but its files disagree about that number. Choose the number in the draft, then try again.
finding-join-other-date = The row has the number proposed for { $record }, but is of { $theirs }, and the document says { $ours }. That number may be the sender’s. Correct the number or the date in the draft, then try again.
finding-register-differs = This has “{ $ours }”, and the protocol register says “{ $theirs }”. Check the document and choose.
candidate-register = { $value }, from the register
candidate-draft = { $value }, as it is

## The command line

error-no-column = The sheet has no column “{ $name }”. Use its letter, or one of these headings: { $known }.
error-no-column-field = “{ $name }” names no field. Write HEADING=FIELD, with one of these: { $known }.
cli-column = { $column } “{ $heading }” → { $field }
cli-column-ignored = { $column } “{ $heading }” is not read
cli-value-changed = Row { $row }, { $record }: { $field }: “{ $before }” → “{ $after }”
cli-value-confirmed = Row { $row }, { $record }: { $field }: the sheet confirms “{ $after }”
cli-table-preview = Nothing was changed. New rows: { $new }; corrected: { $updated }; imported before: { $known }; left out: { $refused }.
cli-joined = Drafts filled: { $updated }; already in agreement: { $agreeing }; without a row: { $left }. Rows without a draft: { $unmatched }; ambiguous: { $ambiguous }.
cli-join-preview = Nothing was changed. Drafts to fill: { $updated }; already in agreement: { $agreeing }; without a row: { $left }. Rows without a draft: { $unmatched }; ambiguous: { $ambiguous }.
import-dates-day-first = Every date of column { $column } could also be read with the month first. Faldone reads the day first: “{ $value }” is day { $day } of month { $month }. If that is wrong, write the dates as 2025-04-03.
