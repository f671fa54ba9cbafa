## What Faldone assumes of a conservator

assumption-connection = The conservator can be reached and takes the credentials
assumption-account = The services answer, and the account may use the catalogue’s names
assumption-dry-run = The dry run is accepted
assumption-package = The conservator takes the package as Faldone writes it
assumption-rapporto = The rapporto names the package and quotes each of its hashes
assumption-fascicolo = The fascicolo is accepted, and its rapporto matches
assumption-duplicate = A second sending of the same key gets the first rapporto
assumption-state = The state of conservation can be read
assumption-search = The search lists the unit
assumption-files = The retrieved files are identical to those sent
assumption-rapporti = The retrieved rapporti are identical to those received
assumption-esibizione = The exhibition package can be verified
assumption-aip = The unit’s AIP can be verified
assumption-fascicolo-aip = The fascicolo’s AIP can be verified
assumption-addition = A document can be added
assumption-update = The metadata can be updated
assumption-annulment = The versamento can be annulled

## What happened instead

error-contact-production = { $name } is a production conservator, and first contact really sends. Add its test environment in Configurazione, and use that.
contact-needs-earlier = An earlier step must succeed first.
contact-annulment-not-asked = It was not asked for.
contact-name-not-allowed = “{ $name }” is in the catalogue, but not among the names that the account may use.
contact-handover-awaited = Take the package to the conservator, record the hand-over, and run again with the same unit.
contact-report-awaited = The report has not come yet. When it does, record its verdict and run again with the same unit.
contact-verdict-awaited = The conservator has not given its verdict yet. Run again later with the same unit.
contact-not-quoted = The report does not quote what was sent.
contact-report-signs = The report has words that suggest a refusal ({ $words }).
contact-other-rapporto = The second sending did not get the first rapporto. After a lost reply, a unit could end as refused or be stored twice.
contact-not-listed = The search answers, but the unit is not in it.
contact-amendment-open = The unit already has an open amendment. Send or discard it, then run again.
contact-amendment-needs-values = The amendment needs values that only you can enter. Try it by hand on the unit.
contact-not-annulled = { $key } was not annulled. { $text }

## The report

contact-title = Report of first contact
contact-tally = Assumptions that held: { $passed }. That failed: { $failed }. Not yet tried: { $open }.
contact-conservatore = Conservator
contact-record = Tried with
contact-at = Run on
contact-assumptions = What Faldone assumes of the conservator
contact-assumption = Assumption
contact-result = Result
contact-details = Details
contact-passed = Held
contact-warning = With a warning
contact-failed = FAILED
contact-notRun = Not tried
contact-limits = The run speaks for this tipologia and for the test environment. The report holds no password or token, and can be forwarded to the conservator.
