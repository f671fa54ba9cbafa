# What is wrong with a draft, and how to put it right.

finding-required = This is required. Fill it in.
finding-list-empty = At least one is needed. Choose or add it.
finding-list-long = At most { $max } are allowed. Remove the rest.
finding-not-listed = “{ $value }” is not among the values allowed. Pick one from the list.
finding-illegal-character = Position { $position } holds an invisible character that cannot be sent ({ $character }), perhaps pasted from another program. Delete it.
finding-too-long = It has { $length } characters, and the limit is { $max }. Shorten it.
finding-not-integer = “{ $value }” is not a whole number. Type digits only.
finding-too-small = It cannot be less than { $min }. Correct it.
finding-too-large = It cannot be more than { $max }. Correct it.
finding-not-decimal = “{ $value }” cannot be read as one number only. Write it like 1234,56.
finding-not-date = “{ $value }” is not a date. Write it like 3/4/2025, day first.
finding-not-date-time = “{ $value }” is not a date and time. Write it like 3/4/2025 9:30.
finding-stale = The catalogue no longer defines this value, so it cannot be sent. Copy it where it belongs and empty it, or restore it in the catalogue.
finding-period-reversed = It is before the start date ({ $start }). Correct one of the two.
finding-date-in-future = This date is in the future. Check that it is right.
finding-year-early = The catalogue allows it only from { $year }. Correct the year.
finding-year-late = The catalogue allows it only until { $year }. Correct the year.
finding-number-format = It is not in the format { $mask }. Correct it, or turn on “Forza numero” in the parameters.
finding-key-taken = Another record of this archive already has the key { $key }. Check which of the two really bears it.
finding-key-too-long = Registro, year and number have { $length } characters together, and the limit is { $max }. Shorten the number.
finding-urn-too-long = With the names of the ente and struttura, the key is longer than ParER allows. Shorten the number.

## Links

finding-link-to-itself = This is its own key. Name another.
finding-link-unknown = { $key } is not in this archive. That is fine only if another system has already submitted it.
finding-link-annulled = The submission of { $key } was annulled. Send it again, or remove the reference.
finding-link-cycle = { $key } refers back here, so neither can go first. Remove one link, or turn on “Forza collegamento”.
finding-link-unsent = { $key } is not preserved yet: this will wait in the queue until it is.
finding-unknown-registro = The registro { $registro } is not in the catalogue. Correct it, or add it to the catalogue.

## Units

finding-no-main-document = The main document is missing. Drop a file on the unit.
finding-no-component = The document has no file. Add one, or remove the document.
finding-unsigned = The tipologia needs at least one signed file. Add it, or turn on “Forza conservazione”.
finding-must-be-fiscal = The registro { $registro } is fiscal. Choose fiscal conservation.
finding-must-not-be-fiscal = The registro { $registro } is not fiscal. Choose early submission.
finding-sub-needs-file = Only a file may have sub-components. Move them under a file.
finding-format-unknown = The format was not recognised. Declare it, or convert the file to one of these: { $allowed }.
finding-format-not-allowed = The format { $format } is not allowed. Convert the file to one of these: { $allowed }.
finding-format-undeclared = The format was not recognised, and the conservator may refuse it. If you know it, declare it.
finding-format-differs = You declared { $declared }, but the content is { $found }. Correct the format, or turn on “Forza formato del file”.
finding-extension = The content is { $format }, but the extension says otherwise. Check that it is the right file.
finding-top-level-repeats = ParER refuses dati specifici that repeat at the top level. Keep one value, or agree a schema that encloses them in a group.

## Soggetti

finding-reserved-code-kind = This kind of code is reserved. Use the “IPA codes” fields.
finding-codice-fiscale = The codice fiscale is not valid: its form or its check character is wrong. Copy it again.
finding-partita-iva = The partita IVA is not valid: it takes eleven digits, and the last checks the others. Copy it again.
finding-no-titolare = The owning administration is missing. Add a soggetto with that role.
finding-role-repeated = { $name } already has this role. Remove the duplicate, or change the role.
finding-role-kind = This kind of soggetto cannot have that role. Change the kind or the role.

## Fascicoli

finding-profile-absent = This fascicolo type lacks the profile that holds this value: it stays here, but will not be sent.
finding-early-submission = ParER defines early submission of fascicoli, but still refuses it. Close the fascicolo and choose submission to the archive; meanwhile you can send its units.
finding-soggetto-produttore = ParER defines the soggetto produttore, but still refuses it. Empty these fields, and name it among the soggetti.
finding-nested-fascicoli = ParER defines fascicoli inside a fascicolo, but still refuses them. Remove them, and name the parent in each one.
finding-not-in-titolario = The entry { $code } is not in the titolario. Pick one, or turn on “Forza classificazione”.
finding-retention-differs = For this entry the titolario says { $years }. Check that the difference is intended.
finding-empty-fascicolo = The fascicolo is empty. Drop files on it, or add units.
finding-unit-missing = A unit is no longer in the archive. Take it out of the fascicolo.
finding-unit-repeated = The unit { $key } occurs twice. Remove one.
finding-insertion-outside = It is outside the period in which the fascicolo was open. Check that it is right.
finding-unit-elsewhere = The unit { $key } goes to { $conservatore }, and a fascicolo can list only units that its own conservator holds. Take it out and send it alone, give it another tipologia, or change that tipologia’s conservator in the catalogue.
finding-unit-has-errors = The unit { $key } has { $count ->
        [one] one error
       *[other] { $count } errors
    } to correct.
finding-unit-refused = The unit { $key } was not accepted. Reopen and correct it, or take it out of the fascicolo.
finding-no-progressivo = The fascicolo’s number gives no running number. Type it here.
finding-no-fasi = A procedure must have at least one phase. Add it.
finding-no-procedimento = The profilo normativo describes a procedure that is missing here. Fill it in.
finding-no-main-file = The index of documents needs the hash of the main file, which this unit lacks. Add one.
finding-not-sha256 = A SHA-256 hash has 64 characters from 0–9 and a–f. Copy it again from the rapporto.
finding-normativo-address = The profilo normativo needs at least one digital address for this soggetto. Add it.
finding-normativo-ipa = The profilo normativo needs this administration’s IPA codes. Fill them in.
finding-normativo-office = The profilo normativo needs the office of an officer in charge or an assignee. Fill in its code.
finding-normativo-assignee-role = The fascicolo is assigned to this person. Give them the role of assignee or RUP, and name their office.

## Catalogue and setup

finding-name-repeated = It is already used above. Choose another.
finding-bad-mask = { $token } is not part of a format. Use those that the help lists.
finding-no-main-type = No type may be the main document. Give that role to at least one.
finding-no-version = With no version these fields would not be used. Type the agreed one, such as 1.0.
finding-bad-element-name = An XML name starts with a letter and has no spaces, accents or symbols. Correct it.
finding-unusable-xsd = The schema cannot be used ({ $detail }). Ask the conservator for a self-contained XSD file.
finding-no-conservatore = The conservator is not set up, or its setup has errors. Complete it in Configurazione.
finding-no-fascicolo-url = Fascicoli need the address of their service, the token’s address and the OAuth2 client. Ask ParER for them and enter them in Configurazione.
finding-needed-for-fascicoli = Without this you can submit units, but not fascicoli. Ask ParER for it.
finding-bad-url = This is not a valid address. It must start with https://
finding-url-credentials = An address may not hold a user or a password. Enter them in their own fields.
finding-plain-http = With http:// the password would travel in clear. Use https://
finding-practice-not-local = A demo archive talks only to this computer. Use an address such as http://127.0.0.1:8080, or create a real archive.
finding-test-address = This is the pre-production address, which has no legal value. Change the address, or set the use to test.
finding-production-address = This is the production address: what you send would really be preserved. Change the address, or set the use to production.
