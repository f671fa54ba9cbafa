## The queue

ui-send-later = Send later
ui-send-at = Day and time of sending
    .help = Such as 31/12/2030 18:30. Faldone must be open then; otherwise it sends when it is next opened.
ui-schedule = Schedule
ui-reschedule = Schedule…
ui-scheduled-for = Scheduled for { $at }
ui-send-now = Send now
ui-manage-queue = Manage the queue
ui-pause-to = Pause sending to { $name }
ui-resume-to = Resume sending to { $name }
ui-resume = Resume sending
ui-paused = Sending to { $name } is paused.
ui-paused-waiting = Sending to { $name } is paused. Waiting: { $count }.
ui-check-account = Check the account
ui-check-credentials = Correct the credentials
ui-break-off = Stop and withdraw
ui-retried = Being tried again: { $count }
ui-withdraw-all = Withdraw all that is queued…
ui-withdraw-some = Withdraw from the queue ({ $count })…
ui-withdraw-question =
    { $count ->
        [one] One queued versamento becomes a draft again. You can send it later.
       *[other] { $count } queued versamenti become drafts again. You can send them later.
    }
ui-withdrawn-many = Drafts again: { $count }
ui-failures = Failures, by cause
ui-retry-these = Try these again
ui-show = Show
ui-show-all = Show all
ui-skipped =
    { $count ->
        [one] It could not be done for 1
       *[other] It could not be done for { $count }
    }
ui-reopen-unconfirmed = Reopen…
ui-reopen-anyway = Reopen anyway
ui-may-be-held = The conservator may already hold it
    .help = It was sent, but no usable answer ever came. If you change it and resend it under the same key, it may be in conflict; under another key, it may be preserved twice. First use Try again now, or ask the conservator.
ui-reopen-annulled = Reopen to send again

## The connection

ui-test-connection = Test the connection
ui-connection-to = Connection to { $name }
ui-connection-works = The connection works
    .help = Nothing was submitted, and the steps that were not run are not needed with these settings. A separate address, such as that for fascicoli, is tried only by the first submission.
ui-connection-failed = It stops at the step “{ $step }”

## The state of conservation

ui-conservation = State at the conservator
ui-ask-now = Ask now
ui-checked-at = Read on { $at }.
ui-never-checked = Not read yet. Faldone asks for it by itself, at intervals.
ui-reading-states = Asking the conservator for the state
ui-states-read =
    { $count ->
        [one] State read
       *[other] { $count } states read
    }
ui-read-states = Ask the conservator for the state ({ $count })
ui-read-all-states = Ask for the state of all that was accepted

## Reviewing rapporti

ui-operation = Operation
ui-verdict-units-annulled = Accepted, but now incomplete
    .help = The rapporto describes the fascicolo as it was when submitted. Submit again what was annulled, or annul the fascicolo too. If it is right as it is, mark the rapporto as reviewed.
ui-last-refusal-help = These are from the previous attempt and stay here after you correct them: only sending again tells whether they are settled.
ui-verdict-reopened = Refused
    .help = The conservator did not take this attempt in. It was later reopened or discarded: the rapporto stays on record.
ui-verdict-change-rejected = The change was refused
    .help = The unit stays preserved as it was. Correct what is named below and send the change again.
ui-verdict-migration-rejected = The migration was refused
    .help = The new conservator did not take this attempt in; nothing changed at the old one. Put right what is named below, then resume the migration.
ui-their-units = Units of the fascicolo
ui-units-tally = Present: { $present } · Absent: { $absent }
ui-unit-present = Present
ui-unit-absent = Absent
ui-unit-foreign = Never sent
ui-print = Print or PDF…
    .help = For a PDF, choose to print to a file in the print dialog (Ctrl+P)
ui-printed-at = Printed by Faldone on { $at }. This is a reading of the rapporto: the conservator’s original is what counts.
ui-rapporto-tab-text = Text of the rapporto
ui-to-review = To review
ui-not-reviewed = Not reviewed yet
ui-review = Mark as reviewed…
ui-review-confirm = Mark as reviewed
ui-review-note = Note
    .help = Optional. It stays in this archive and does not go to the conservator.
ui-review-edit = Edit the note…
ui-review-undo = Unmark
ui-reviewed = Reviewed
ui-reviewed-column = Seen
ui-reviewed-at = Reviewed on { $at }.
ui-all-reviewed = All reviewed
ui-export-rapporti = Export this list as CSV…
ui-rapporti-exported =
    { $count ->
        [one] 1 rapporto exported
       *[other] { $count } rapporti exported
    }
ui-open-reply = Read a reply received elsewhere…
    .help = This is what the file declares. It is not compared with anything sent, and does not enter this archive.

## Changing a preserved unit

ui-amend-or-annul = Change or annul
ui-add-document = Add a document…
ui-add-document-to = Add a document to { $key }
ui-update-metadata = Update the metadata…
ui-open-amendment-addition = Open the addition
ui-open-amendment-update = Open the update
ui-continue = Continue
ui-role = Role
ui-role-is-allegato = Part of the main document from the start.
ui-role-is-annesso = A document of its own, joined later: a receipt, for example.
ui-role-is-annotazione = A note put on the document: its registration mark, for example.
ui-files-are-one-document = These files become the components of one document.
ui-about-addedDocument = Fill in the new document’s form and press Send. It joins the unit only once the conservator accepts it.
ui-about-metadataUpdate = Only what can be updated is here: key, tipologia and files never change. The unit stays as it is until the conservator accepts.
ui-amendment-sent = This change was sent and can no longer be edited. Follow its versamento for the outcome, or to reopen it.
ui-no-amendment = This unit has no change under way
ui-amended-parts = Parts of the unit
ui-no-errors = No errors
ui-send-amendment = The change goes to the conservator and gets a rapporto of its own. Once accepted, it cannot be taken back.
ui-update-note = Note for the conservator (optional)
ui-force-amendment = Force the change
    .help = Needed only if the unit is already in the state IN_ARCHIVIO.
ui-discard-amendment = Discard…
    .help = What you prepared here is lost. The unit stays preserved as it is.

## Retrieval

ui-part = How much
ui-part-whole = All the documents
ui-part-type = Only documents of the type “{ $name }”
ui-part-component = Only the component { $name }
ui-part-any = All
ui-naming = File names in the package
ui-document-id = Identifier of the document
ui-component-number = Position of the component
ui-document-type = Type of document
ui-retrieve-many-unita = Retrieve { $count } units, a package for each
ui-retrieve-many-fascicolo = Retrieve { $count } fascicoli, a package for each
ui-retrieved-many =
    { $count ->
        [one] 1 package retrieved
       *[other] { $count } packages retrieved
    }
ui-packages-differ =
    { $count ->
        [one] 1 package does not agree
       *[other] { $count } packages do not agree
    }
ui-retrieval-outcome = Outcome of the retrieval
ui-all-verified = Every file has the expected hash.
ui-some-unchecked = With no hashes to verify them by: { $count }.
ui-extract-all = Extract to a folder ({ $count })…
ui-extracted-many =
    { $count ->
        [one] 1 package extracted, to a folder of its own
       *[other] { $count } packages extracted, each to a folder of its own
    }
ui-sent-by-others = Sent by others
ui-by-key = State and retrieval by key…
ui-by-key-title = State and retrieval by key
ui-key-of = Key of
ui-key-registro = Registro
ui-key-anno = Year
ui-key-numero = Number
ui-read-state = Read the state
ui-pre-ingest = State of an object in pre-ingest…
ui-pre-ingest-title = State of an object in pre-ingest
    .help = For what another system handed to the conservator’s pre-ingest (Ping). What Faldone sends does not go through it.
ui-pre-ingest-key = Key of the object
ui-pre-ingest-ambiente = Ambiente
ui-pre-ingest-versatore = Versatore
ui-as-configured = As in the settings
ui-verify-from-disk = Verify a package…
ui-verify-title = Verify a package
    .help = Each file is compared with the rapporti or the UNI SInCRO index inside the package. If it holds files only, or to compare it with your originals, say what it is of.
ui-compare-with = Compare with…
ui-verify = Verify
ui-verifying = Verifying the package
ui-package-unchecked = The package opens, but cannot be verified
    .help = There are no hashes to compare its files with.
ui-package-of-others = It is not compared with anything sent from this archive: the expected hashes come from the conservator’s rapporti or index.
ui-package-comparisons = Verification, file by file
ui-opened-from-disk = Opened from disk on
ui-entry-unchecked = no hash to compare
ui-entry-no-preview = Extract the package to a folder and open the file with its own program.
ui-extracted =
    { $count ->
        [one] 1 file saved, with the verification report
       *[other] { $count } files saved, with the verification report
    }
ui-save-zip = Save the original ZIP…
ui-save-verification = Save only the verification report…

## Annulment

ui-annullamenti = Annulments
    .help = Requests to annul an accepted versamento, with each item’s outcome.
ui-empty-annullamenti = No annulments
    .help = Annul what was sent by mistake. For several units or fascicoli at once, tick them in their list and open More actions.
ui-annulment-not-offered = No conservator of this archive offers annulment to Faldone. Ask the conservator directly.
ui-new-annulment = Request an annulment…
ui-choose-to-annul = Which versamento would you like to annul?
ui-annulment = Annulment
ui-annul-one = Annul the versamento of { $key }…
ui-annul-some = Annul the versamenti ({ $count })…
ui-annul-title = Ask the conservator for an annulment?
ui-motivazione = Motivazione
    .help = Required. It goes to the conservator and stays on record.
ui-annul-mode = Mode
ui-annul-immediate = Immediate
    .help = The conservator annuls at once what it can.
ui-annul-deferred = Deferred
    .help = Its staff decide. Nothing is annulled for now.
ui-annulment-close = It was turned down…
    .title = Close the request
    .help = The conservator does not tell Faldone when it turns a deferred request down. Close it only if you have heard so from the conservator: it will show as refused, and the audit trail will say that you stated it.
ui-annul-listed = It is listed in the preserved fascicolo { $keys }, which is not annulled and will go on naming it.
ui-annul-fascicolo = The annulment of a fascicolo is always immediate. Its units stay preserved.
ui-annul-forced = Force it also for what is already in archivio
ui-annul-needs-force =
    { $count ->
        [one] Unless it is forced, 1 item will be refused.
       *[other] Unless it is forced, { $count } items will be refused.
    }
ui-annul-understood = I understand: what is annulled is no longer preserved, and this cannot be undone
ui-annul-confirm = Request the annulment ({ $count })
ui-annul-dismiss = Leave as it is
ui-several-annulments = { $count } separate requests were sent: check the outcome of each.
ui-request = Request
ui-request-of = Request of { $at }
ui-request-code = Code of the request
ui-annulment-forced = Forced
ui-yes = Yes
ui-no = No
ui-annulled-in-part = In part
ui-annulment-annulled = Annulment confirmed
    .help = It is no longer preserved. Its copy stays in this archive, and you can reopen it and send it again under the same key.
ui-annulment-partial = Annulled only in part: { $count } of { $total }
    .help = What was not annulled stays preserved. The reason is beside each item.
ui-annulment-refused = Nothing was annulled
    .help = All of it stays preserved. The reason is below.
ui-annulment-pending = Waiting for the conservator’s decision
    .help = What is waiting is not annulled yet, and stays preserved. Faldone checks its state by itself, at intervals.
ui-annulment-unknown = The outcome is not known yet
    .help = The request may or may not have arrived. Do not make another: press Check now.
ui-resolve-annulment = Check now
ui-annulment-unchanged = Nothing has changed so far
ui-annulment-no-value = A request to a practice or test system: it has no legal value.
ui-annulment-items = Outcome of each item
ui-their-words = The conservator writes: { $text }
ui-annulment-asked = Annulment requested
ui-annulment-open = Its annulment was requested, and is not confirmed yet.
