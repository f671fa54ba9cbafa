## Verdicts that a person gives

event-accepted-by-hand = A person read the report and recorded it as accepted.
event-rejected-by-hand = A person recorded it as refused.
event-conflict-by-hand = A person recorded a report that does not match what was sent.
event-verdict-corrected = The verdict given by hand was taken back: “{ $text }”.
problem-refused-by-hand = A person recorded it as refused. Reopen it, correct it and send it again. { $text }
problem-refusal-was-wrong = A refusal recorded by hand was wrong (“{ $text }”), so the conservator may hold that package. Ask it before you send again.
problem-handover-signs = The report has words that suggest a refusal ({ $words }). Read it, then record a refusal or confirm that it accepts.
error-report-cut-short = The report is cut short, so the verdict may be in the missing part. Save or download it again, whole.
error-refusal-among-many = The report of { $key } has words that suggest a refusal ({ $words }), and cannot be accepted together with others. Read it and record it by itself.
error-no-reason = The reason is missing. Write it: it stays on the audit trail.
error-not-by-hand = There is no verdict given by a person to take back. If you think that a verdict of the conservator is wrong, write to it.
error-verdict-built-on = Since this verdict the unit was migrated, amended or annulled, so it can no longer be taken back. Ask the conservator what it holds.
audit-wording-accepts = The report wording { $id } was recognised as an acceptance ({ $count ->
        [one] 1 report
       *[other] { $count } reports
    }).
audit-wording-refuses = The report wording { $id } was recognised as a refusal ({ $count ->
        [one] 1 report
       *[other] { $count } reports
    }).
witness-person = A person
witness-document = The conservator’s document

## The exported list of rapporti

rapporti-column-chiave = Key
rapporti-column-tipo = Kind
rapporti-column-operazione = Operation
rapporti-column-oggetto = Oggetto
rapporti-column-conservatore = Conservator
rapporti-column-valore_legale = Legal value
rapporti-column-stato = State
rapporti-column-esito = Outcome
rapporti-column-codici = Codes
rapporti-column-messaggi = Messages
rapporti-column-urn_rapporto = Identifier of the rapporto
rapporti-column-data_rapporto = Date of the rapporto
rapporti-column-corrisponde = The comparisons agree
rapporti-column-stato_conservazione = State of conservation
rapporti-column-esaminato_il = Reviewed on
rapporti-column-nota = Note
rapporti-column-esito_dato_da = Verdict given by
rapporti-column-esito_registrato_il = Verdict recorded on
rapporti-yes = Yes
rapporti-no = No

## What a verification covered

verification-partly = Only partly verified: the expected files match, but the package has others that no index or rapporto names.
verification-coverage = What was checked
verification-missing = MISSING
event-retrieved-partly = Package retrieved and only partly verified: it has files that no index names.
compared-unit-package = Package of the unit { $key }
covered-sent = It was compared with what this archive sent.
covered-rapporti = It was compared with the conservator’s rapporti, but not with anything that this archive sent. If you sent it, verify it again and name the unit.
covered-index = It was compared with its own index, { $name }.
covered-part = It is a part of the unit, so it was not checked that every file is there.
covered-units = It was searched for { $count ->
        [one] the unit
       *[other] each of the { $count } units
    } that the fascicolo was sent with, and the package of each unit was verified in turn.
covered-rebuilt = The conservator rebuilds { $count ->
        [one] the inner ZIP
       *[other] the { $count } inner ZIPs
    } at each request, so the hash in the index cannot match. The content counts.
covered-no-file = { $count ->
        [one] One component is
       *[other] { $count } components are
    } only metadata or a reference, with no file to compare.
covered-not-yet = Not yet in the AIP, because they were added after it was last generated: { $names }. Retrieve it again later.
covered-nested-unchecked = In the packages of the units, { $count ->
        [one] one file has
       *[other] { $count } files have
    } no hash to be compared with.
covered-unchecked = Files with no hash to be compared with: { $count }.
verification-packed-as = (in the package: { $name })
covered-files-only = It was checked that every file of the unit is there. Indexes and receipts are compared if they are present, but are not required.
error-package-repeats-name = The package has several files with one name, and different programs would extract different ones. Do not use it: ask the conservator for it again.
compared-index-signature = { $name } (changed after it was signed)
event-signs-overruled = The report has words that suggest a refusal ({ $words }), and a person declared that it accepts.
error-contact-annulled = { $key } is already annulled, so there is nothing to try. Choose another draft.
