## What a schema refuses

parer-schema-unknown = The schema has no element { $element }. Check its name and its namespace.
parer-schema-unexpected = In { $element }, { $child } stands where the schema expects something else ({ $expected }). Add what is missing, or else move or remove it.
parer-schema-surplus = In { $element }, { $child } is one too many or out of place. Remove or move it.
parer-schema-missing = { $element } lacks { $child }. Add it.
parer-schema-missing-one-of = { $element } lacks a required item. Complete it: the schema continues with one of { $expected }.
parer-schema-incomplete = { $element } lacks a required item. Complete it.
parer-schema-too-long = { $element } exceeds the maximum length, which is { $max }. Shorten it.
parer-schema-too-short = { $element } is empty or too short. Complete it or, if it is optional, remove it.
parer-schema-not-in-list = The value of { $element } is not among those allowed. Use one from the list, with the same capitals.
parer-schema-pattern = { $element } is not in the form that the schema requires. Check its digits, letters and separators.
parer-schema-out-of-range = The value of { $element } is outside the allowed limits or has too many digits. Correct it.
parer-schema-date = { $element } is not a valid date. In XML, write year-month-day, as in 2025-04-03.
parer-schema-date-time = { $element } is not a valid date and time. In XML, write it as in 2025-04-03T09:30:00.
parer-schema-time = { $element } is not a valid time. Write hours, minutes and seconds, as in 09:30:00.
parer-schema-boolean = { $element } is a yes or a no. In XML, write true or false, in lower case.
parer-schema-integer = { $element } is not an allowed whole number. Write digits only.
parer-schema-decimal = { $element } is not a number. In XML, decimals follow a point, as in 1234.56.
parer-schema-bad-value = The value of { $element } is not of the type that the schema asks for. Correct it; dates are written as in 2025-04-03.
parer-schema-attribute-missing = { $element } lacks the attribute { $attribute }. Add it.
parer-schema-attribute-stray = The attribute { $attribute } is not allowed here. Remove it.
parer-schema-stray-text = { $element } holds text where none is allowed. Remove it or move it into the right element.
parer-schema-stray-children = { $element } can hold only text. Remove the elements inside it.
parer-schema-nil = { $element } is marked as empty with xsi:nil, but it has content or may not be empty. Remove xsi:nil.
parer-schema-fixed = { $element } allows only the value that the schema fixes. Use that one.
parer-schema-other = The schema is not met ({ $detail }). Correct the item or show this message to whoever supplied the schema.

## Files that are not XML

parer-xml-empty = The file is empty. Export or copy it again.
parer-xml-encoding = The file cannot be read as { $encoding }: its declared encoding is unknown or is not the real one. Save it as UTF-8 and declare UTF-8 on its first line.
parer-xml-doctype = The file has a DOCTYPE declaration, which is not allowed. Remove it.
parer-xml-too-deep = Elements are nested more than { $limit } levels deep. The file is probably damaged: export it again.
parer-xml-malformed = The file is not well-formed XML at line { $line } ({ $detail }). Correct that spot or export it again.

## Any SIP index

parer-index-other-request = This is a { $root } request to ParER, not a SIP index, and it was not checked. Choose the index of a unità documentaria or of a fascicolo.
parer-index-reply = This is a reply from ParER ({ $root }), not a SIP index. Choose the file that is sent.
parer-index-fragment = { $root } is only a part of a SIP index. Choose the whole index.
parer-index-unknown-root = The file opens with { $root } and is not a ParER SIP index. Choose one that opens with UnitaDocumentaria or IndiceSIPFascicolo.
parer-index-dry-run = The index asks for a dry run: ParER may answer POSITIVO, but it stores nothing. To submit for real, remove SimulaSalvataggioDatiInDB.
parer-index-padded-date = { $element } has spaces or line breaks around its value, which not every validator tolerates. Remove them.
parer-index-byte-order-mark = The file opens with an invisible mark (a BOM) that ParER may fail to read. Save it as UTF-8 without a BOM.
parer-index-version = “{ $version }” is not a known version of this service. Use one of { $known }.
parer-index-repeated-value = { $element } “{ $value }” is already used above. Give each one a different value.
parer-index-count = { $element } says { $declared }, but the index lists { $found }. Correct the number or the list.
parer-index-may-be-required = { $element } is missing, and ParER may require it of your body. Add it, unless your agreement leaves it optional.

## The index of a unità documentaria

parer-index-too-new = This use of { $element } needs version { $since } or later, but the index declares { $version }. Raise the version or remove it.
parer-index-migration-system = A MIGRAZIONE must say which system it comes from. Add SistemaDiMigrazione.
parer-index-not-migration = { $element } is only for the tipo di conservazione MIGRAZIONE. Remove it or change the type.
parer-index-key-too-long = Registro, anno and numero together make { $length } characters, and ParER allows { $max }. Shorten the numero.
parer-index-urn-too-long = With these names of ente and struttura, the identifiers that ParER gives the files would exceed { $max } characters. Shorten the numero.
parer-index-dati-fiscali = ParER no longer accepts DatiFiscali. Remove the block; such data belongs in the agreed dati specifici.
parer-index-order-zero = The ordine di presentazione cannot be 0. Number from 1.
parer-index-no-reference = The support is RIFERIMENTO, but the unit referred to is missing. Add Riferimento or change the support.
parer-index-stray-reference = Riferimento goes only with the support RIFERIMENTO. Remove it or change the support.
parer-index-sub-components = A component with the support { $support } cannot have sub-components. Remove them or use the support FILE.
parer-index-no-file-name = The file has no name. Add NomeComponente.
parer-index-no-format = The file’s format is not declared: ParER accepts that only if your body is allowed the unknown format. Add FormatoFileVersato.
parer-index-id-not-ascii = The ID “{ $value }” has accents or symbols, and ParER may fail to match it to its file. Use unaccented letters and digits.
parer-index-hash-encoding = The hash is written neither in hexadecimal nor in Base64. Compute it again as hexadecimal SHA-256.
parer-index-hash-length = The hash does not have the length of an algorithm that ParER knows: it may be cut short. Compute it again as hexadecimal SHA-256.
parer-index-repeated-datum = { $element } occurs more than once in the dati specifici, and ParER allows it only once. Merge the values.

## The index of a fascicolo

parer-index-fascicolo-1 = Faldone does not check fascicolo indexes of version { $version }. Rewrite it in version 2.0 or 3.0.
parer-index-no-archival-profile = Version 3.0 always requires the profilo archivistico. Add ProfiloArchivistico.
parer-index-no-general-profile = The profilo generale is empty. Enter the fascicolo’s dates, oggetto and soggetti.
parer-index-early = ParER defines the early submission of a fascicolo but does not accept it yet. Close the fascicolo and use IN_ARCHIVIO.
parer-index-produttore = ParER defines SoggettoProduttore but does not accept it yet. Remove it.
parer-index-nested = ParER does not yet accept fascicoli in the content of a fascicolo. Submit them separately, naming their parent fascicolo.
parer-index-no-units = The fascicolo lists no unità documentarie, and ParER does not handle that. Add at least one.
parer-index-repeated-unit = The unit { $key } is already listed above. Remove the duplicate.
parer-index-retention-in-2 = PianoConservazione is known only in version 3.0. In 2.0, put TempoConservazione in the profilo generale.
parer-index-retention-in-3 = Version 3.0 does not read the retention period here. Move it to PianoConservazione, in the profilo archivistico.
parer-index-classification = The indice di classificazione is { $index }, but the deepest entry is { $code }. Make them agree: ParER objects if it checks your body’s classification.
parer-index-no-date = { $element } is missing. Add it: only a fascicolo with opening and closing dates can be submitted.
parer-index-period = { $end } comes before { $start }. Correct one of the two dates.
parer-index-no-name = The soggetto has no name. Give its denominazione, or else cognome and nome.
parer-index-half-name = A person needs both cognome and nome. Add the missing one.
parer-index-two-names = The soggetto has both a denominazione and a person’s name. Keep only one.
parer-index-several-ipa = The soggetto has more than one IPA identifier. Keep only one.
parer-index-no-owner = No soggetto has the role { $role }, which the specification of version 2.0 requires. Add your body with that role.
parer-index-reserved-code = The specification of version 2.0 forbids { $value } as a TipoCodice. Use the element { $value }, or another type of code.
parer-index-repeated-role = { $name } already appears with the role { $role }. Remove the duplicate or change the role.

## A schema that cannot be imported

parer-xsd-not-a-schema = The file opens with { $root } and is not an XSD schema. Choose the .xsd file agreed with ParER.
parer-xsd-external = The schema depends on another file ({ $location }). Ask for a version in a single file.
parer-xsd-invalid = The schema contains a mistake ({ $detail }). Ask whoever supplied it for a correct copy.
parer-xsd-no-root = The schema defines only types, and no element to fill in. Choose the main schema.
parer-xsd-too-large = The schema describes too many fields to make a form of. Ask for one limited to the data that you submit.

## What the fields of an imported schema do not say

parer-xsd-other-root = The schema also defines { $element }, but the fields are those of { $root }. If you need the other, import a schema that defines only that one.
parer-xsd-version-unknown = The schema does not state its version. Enter the one agreed with ParER: without it the fields do not appear.
parer-xsd-version-assumed = The schema suggests version { $version } but does not fix it. Check that it is the one agreed with ParER.
parer-xsd-no-version-element = The schema does not open with VersioneDatiSpecifici, which ParER requires first: no record will meet it. Ask for a correct copy.
parer-xsd-namespace = The schema uses the namespace { $namespace }, while the dati specifici of a submission have none. Ask ParER whether this is the right schema.
parer-xsd-unqualified = The schema applies the namespace { $namespace } to some elements only, and the fields do not record that. Check a trial record before using it.
parer-xsd-repeated-datum = The schema lets { $field } repeat, but ParER refuses repeats at the top level of the dati specifici. Enter a single value.
parer-xsd-as-text = { $field } is of type { $type } and becomes a text field. Type it as the schema wants it; the schema checks it before sending.
parer-xsd-pattern = { $field } must follow the pattern { $pattern }. The form does not enforce it, but the schema checks it before sending: explain it in the field’s help.
parer-xsd-facet = { $field } has the limit { $facet } = { $value }. The form does not enforce it, but the schema checks it before sending: explain it in the field’s help.
parer-xsd-min-occurs = { $field } needs at least { $min } repeats, while the form asks for one. Enter them all: the schema counts them before sending.
parer-xsd-nillable = The schema allows { $field } to be sent as nil, but the form asks for a value. Always fill it in.
parer-xsd-substitution = In place of { $field } the schema allows or requires other elements, which the form does not offer. If they are needed, ask for a schema that lists them.
parer-xsd-constraint = In { $field } a rule ties several values together. The form does not show it: heed what the schema reports before sending.
parer-xsd-mixed = { $field } allows free text between its elements, and the form offers only the elements. Use those.
parer-xsd-wildcard = { $field } allows content that the schema does not describe, and the form does not offer it. If it is needed, ask for a schema that lists it.
parer-xsd-recursive = In { $field }, { $element } can occur again, without end, and the form stops here. Use only the levels that it offers.
parer-xsd-choice = In { $field } these are alternatives: { $elements }. The form shows them all as optional: fill in one.
parer-xsd-repeated-sequence = In { $field }, { $elements } repeat together, but the form repeats them one by one. Enter a single value for each.
parer-xsd-optional-sequence = In { $field }, { $elements } go together, but the form shows them as optional. Fill them in together or leave them all empty.
parer-xsd-same-name = In { $field }, { $element } occurs in two places, and the form offers only the first. If the second is needed too, ask for a schema with distinct names.

## A spreadsheet that cannot be read

parer-sheet-empty = { $file } has no filled cells. Choose the file with the data.
parer-sheet-other-format = { $file } is not a readable spreadsheet. Save it as CSV, XLSX or ODS, without a password.
parer-sheet-damaged = { $file } is damaged or protected ({ $detail }). Open it and save it again, without a password.
parer-sheet-unclosed-quote = { $file }, row { $row }, column { $column }: a quotation mark opens and never closes. Close or remove it.
parer-sheet-encoding = { $file }, row { $row }, column { $column }: accented letters cannot be read (“{ $value }”), because the file was saved for MS-DOS or Macintosh. Save it as “CSV UTF-8”, XLSX or ODS.
parer-sheet-repeated-heading = { $file }, row { $row }: columns { $first } and { $column } have equivalent headings. Rename the one that should not be read.

## A titolario that cannot be imported

parer-titolario-no-header = { $file } has no header row. Head the columns Codice (or else Titolo, Classe, Sottoclasse), Descrizione and Conservazione.
parer-titolario-no-entries = { $file } holds no entries. Each must have a code and a description.
parer-titolario-other-xml = { $file } opens with { $root } and is not a titolario. Choose a ParER CreaTitolario file or a spreadsheet.
parer-titolario-amendment = { $file } holds changes to a titolario, not the whole of it. Import the complete, updated one.
parer-titolario-incomplete-entry = In { $file }, entry number { $position } has no code or no description. Complete it.
parer-titolario-entry-conflict = In { $file }, two different entries have the code { $code }. Correct one.
parer-titolario-row-conflict = { $file }, row { $row }, column { $column }: the code { $code } already belongs to another entry. Correct it, and check that it has not lost a final zero.
parer-titolario-code-converted = { $file }, row { $row }, column { $column }: the code has become a date, a time or an error ({ $value }). Format the column as text and type it again.
parer-titolario-codes-mangled = In { $file } the spreadsheet has turned { $count ->
        [one] a code into a date, a time or a number
       *[other] { $count } codes into dates, times or numbers
    }: { $cells }. Format the column as text and type the codes again.
parer-titolario-code-ambiguous = { $file }, row { $row }, column { $column }: the code is the number { $value }, but it may have been typed as { $value }0. Format the column as text and type it again.
parer-titolario-not-a-level = { $file }, row { $row }, column { $column }: “{ $value }” is not the code of one level. Leave only digits or letters, or use a Codice column.
parer-titolario-level-missing = { $file }, row { $row }, column { $column }: a level of the code is missing, and the rows above do not give it. Fill it in.

## Notes on an imported titolario

parer-titolario-twice = The entry { $code } appears twice, identically, and was imported once. Check that the second was not meant to be another.
parer-titolario-no-parent = The entry { $code } comes under { $parent }, which is absent. Add it to the titolario.
parer-titolario-other-sheet = The sheet “{ $sheet }” was not read. If it holds entries, copy them to the titolario’s sheet.
parer-titolario-no-retention-column = There is no Conservazione column, so the entries have no retention periods. Add it, or enter them in the titolario.
parer-titolario-row-skipped = Row { $row } was not imported: the value in column { $column } is missing. If it is an entry, complete it.
parer-titolario-garbled = Row { $row }, column { $column }: the accented letters in “{ $value }” are garbled. Correct the entry.
parer-titolario-stray-cell = Row { $row }, column { $column }: a value with no heading was not read. Check that a separator has not split the entry.
parer-titolario-row-retention = Row { $row }, column { $column }: “{ $value }” is not a number of years. Enter the retention period, or else that of the parent entry applies.
parer-titolario-entry-retention = Entry { $code }: “{ $value }” is not a number of years from 0 to 9999. Enter the retention period, or else that of the parent entry applies.
parer-titolario-numeric-codes = Some codes ({ $count }, the first at row { $row }, column { $column }) are numbers, in which 1.10 becomes 1.1. Check them, or format the column as text and type them again.
parer-titolario-inactive = These entries are not active for classification, but were imported like the others: { $codes }. Do not classify under them.
parer-titolario-ending = These entries have an end of validity, which Faldone’s titolario does not record: { $codes }. Do not use them for fascicoli opened after that date.
