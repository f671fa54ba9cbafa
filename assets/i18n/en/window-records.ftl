## Lists

ui-search-records = Search by oggetto or key
ui-any-state = Any state
ui-any-type-fascicolo = Any type
ui-any-type-unita = Any tipologia
ui-type-fascicolo = Type
ui-type-unita = Tipologia
ui-date-fascicolo = Opened
ui-date-unita = Date
ui-items-fascicolo = Units
ui-items-unita = Files
ui-loose = Only outside fascicoli
ui-clear-filters = Clear the filters
ui-count-fascicolo =
    { $count ->
        [one] 1 fascicolo
       *[other] { $count } fascicoli
    }
ui-count-unita =
    { $count ->
        [one] 1 unit
       *[other] { $count } units
    }
ui-list-keys = Enter opens · Space selects · Ctrl+A selects all
ui-empty-fascicolo = No fascicoli yet
    .help = Create a fascicolo, drop files onto it, correct what the checks point at and press Send.
ui-empty-unita = No units yet
    .help = Drop files or folders here: each file becomes an unità documentaria. The originals are not touched.
ui-new-fascicolo = New fascicolo
ui-new-unita = New unit
ui-import = Import
ui-from-template = From a template…
ui-oggettario = Templates of the oggettario
ui-oggettario-empty = There are no templates. Create them in Settings, under Oggettario.

## Acting on many records

ui-selected-fascicolo = { $count } selected
ui-selected-unita = { $count } selected
ui-drafts-among =
    { $count ->
        [0] no drafts
        [one] only 1 draft
       *[other] { $count } drafts
    }
ui-clear-selection = Clear the selection
ui-removed-records =
    { $count ->
        [one] 1 draft deleted
       *[other] { $count } drafts deleted
    }
ui-apply-template = Apply a template…
ui-template-applied = Template “{ $name }” applied
ui-add-to-fascicolo = Put in a fascicolo…
ui-added-to-fascicolo =
    { $count ->
        [one] 1 unit put in fascicolo { $key }
       *[other] { $count } units put in fascicolo { $key }
    }
ui-choose-fascicolo = Choose a fascicolo
ui-choose-unita = Choose a unit
ui-edit-together = Edit together…
ui-edit-together-title =
    { $count ->
        [one] Edit 1 unit
       *[other] Edit { $count } units
    }
    .help = Fill in only the fields to change: those left empty stay as they are in each unit.
ui-apply-fields =
    { $count ->
        [0] Apply
        [one] Apply 1 field
       *[other] Apply { $count } fields
    }
ui-edited-together =
    { $count ->
        [one] 1 unit edited
       *[other] { $count } units edited
    }

## Importing files

ui-add-files = Add files…
ui-add-folder = Add a folder…
ui-importing = Copying the files into the archive
ui-imported =
    { $count ->
        [0] No file added
        [one] 1 file added
       *[other] { $count } files added
    }
ui-import-stopped = Import stopped. Files added: { $count }
ui-set-aside = Set aside ({ $count })
ui-to-know = Worth knowing
ui-include-system-files =
    { $count ->
        [one] Add the system file too
       *[other] Add the { $count } system files too
    }
ui-drop-elsewhere = To add files, drop them on Unità documentarie or on an open draft.
ui-drop-new-units = Drop: each file becomes a unit

## Sending

ui-send = Send
ui-send-title = Send for preservation?
    .help = Once accepted, keys and files can no longer be changed.
ui-send-fascicolo =
    { $count ->
        [0] Fascicolo { $key } goes to { $conservatore }.
        [one] Fascicolo { $key } goes to { $conservatore }, after its draft unit.
       *[other] Fascicolo { $key } goes to { $conservatore }, after its { $count } draft units.
    }
ui-fascicolo-stays = The fascicolo { $key } does not go with this unit, and stays a draft. To preserve that too, open it and send it.
ui-fascicolo-reopened = The fascicolo { $key } is a draft again too
    .help = It was waiting for this unit. Once you have corrected it, send the fascicolo again: the unit goes with it.
ui-send-unita = Unit { $key } goes to { $conservatore }.
ui-send-many-fascicolo =
    { $count ->
        [one] You are about to send 1 fascicolo with its units. If it has errors, it stays a draft.
       *[other] You are about to send { $count } fascicoli with their units. Those with errors stay drafts.
    }
ui-send-many-unita =
    { $count ->
        [one] You are about to send 1 unit. If it has errors, it stays a draft.
       *[other] You are about to send { $count } units. Those with errors stay drafts.
    }
ui-send-with-doubts = The files disagree. If you send now, the values in the fields are sent
ui-send-with-warnings =
    { $count ->
        [one] 1 warning remains. It does not prevent sending.
       *[other] { $count } warnings remain. They do not prevent sending.
    }
ui-nothing-to-send = The selection holds no drafts to send.
ui-queued = Queued: { $count }
ui-blocked =
    { $count ->
        [one] 1 draft was not sent
       *[other] { $count } drafts were not sent
    }
    .help = The conservator would refuse them. Open one to see what to correct.
ui-not-ready = There are errors to correct
    .help = They are under Checks: a click leads to the field.
ui-dry-run = Dry run
    .tip = The conservator checks unit { $key } without keeping it
ui-dry-run-positive = The conservator would accept this unit
ui-dry-run-warning = The conservator would accept this unit, with warnings
ui-dry-run-negative = The conservator would refuse this unit

## Versamenti

ui-filter-all = All
ui-filter-under-way = Under way
ui-filter-delivered = Awaiting
ui-filter-refused = Not accepted
ui-filter-accepted = Accepted
ui-empty-versamenti = Nothing was sent yet
    .help = Open a fascicolo or a unit and press Send: here you follow its journey.
ui-go-to-fascicoli = Go to the fascicoli
ui-standing = Progress
ui-sent-of = { $sent } of { $total }
ui-waiting-turn = Waiting its turn
ui-waiting-person = Stalled: it needs you
ui-next-attempt = Next attempt { $at }
ui-withdrawn = Withdrawn
    .help = It was withdrawn before it reached the conservator.
ui-accepted-with-warnings = Accepted with warnings
ui-superseded = This attempt stays on record, but it was later reopened as a draft.
ui-attempts = Attempts
ui-timeline = Timeline
ui-retry-now = Try again now
ui-retry-all = Try again all that failed
ui-withdraw = Withdraw from the queue
ui-reopen = Correct and resend
ui-reopen-title = Reopen { $key }?
    .help = “{ $oggetto }” becomes a draft again, and Faldone stops waiting for its outcome.
ui-read-rapporto = Read the rapporto
ui-follow = Follow the versamento
ui-open-fascicolo = Open the fascicolo
ui-open-unita = Open the unit
ui-open-record = Open the unit or fascicolo

## Rapporti

ui-rapporto = Rapporto di versamento
ui-empty-rapporti = No rapporti yet
    .help = One arrives for each versamento. Faldone compares it with what you sent and keeps it on file.
ui-outcome = Outcome
ui-save-rapporto = Save the original…
ui-rapporto-tab-plain = In plain words
ui-rapporto-tab-rapporto = Rapporto XML
ui-rapporto-tab-reply = Reply XML
ui-rapporto-tab-index = Index sent
ui-rapporto-no-value = A rapporto from a practice or test system: it has no legal value.
ui-verdict-accepted = Accepted and verified
    .help = The conservator has taken it in, and its rapporto agrees with what was sent. There is nothing more to do.
ui-verdict-warnings = Accepted and verified, with warnings
    .help = The conservator has taken it in, and its rapporto agrees with what was sent. Read the warnings, but do not send it again.
ui-verdict-rejected = Refused
    .help = The conservator has not taken it in. Reopen it, correct what is named below and send it again.
ui-verdict-conflict = It does not agree: do not count it as preserved
    .help = What the conservator declares under this key differs from what was sent. If the key is taken, reopen and change it; otherwise write to the conservator and attach the rapporto.
ui-their-outcome = Declared outcome
ui-issued-at = Issued on
ui-urn = Identifier
ui-remarks = What the conservator reports
ui-go-to-field = Go to the field
ui-their-checks = The conservator’s checks
ui-comparisons = Compared with what was sent
ui-agreeing = { $agreeing } of { $total } agree
ui-agrees = Agrees
ui-differs = Differs
ui-ours = Sent
ui-theirs = Conservator
ui-absent = absent

## Recuperi

ui-retrieve = Retrieve…
ui-retrieve-title = Retrieve { $key }
ui-retrieve-and-verify = Download and verify
ui-retrieving = Downloading and verifying the package
ui-nothing-to-retrieve = This conservator offers Faldone no package. Ask the conservator directly.
ui-new-recupero = New retrieval
ui-choose-to-retrieve = What would you like to retrieve?
ui-empty-recuperi = No retrievals yet
    .help = Choose an accepted unit or fascicolo: Faldone downloads it from the conservator and checks that its files are identical to the originals.
ui-verified = Verified
ui-unchecked = Not verified
    .help = If it comes from a versamento of yours, open it again with “Verify a package…” and choose “Compare with…”.
ui-package = Package
ui-package-files = In the package ({ $count })
ui-package-verified = Package verified
    .help = Every file that it must hold is there, with the expected hash. Signatures and timestamps are not checked.
ui-package-differs = The package does not agree
    .help = Something is missing or different: see the comparison. Retrieve it again; if it recurs, tell the conservator.
ui-package-no-value = A package from a practice or test system: it has no legal value.
ui-retrieved-at = Retrieved on
ui-extract = Extract to a folder…
