# LegalDoc, hand-overs, mailboxes and migrations in the window.

## LegalDoc

ui-map-target = Conservator
ui-map-start-legaldocAgid = From the preset with AgID’s metadata
    .help = The fields that other bodies use with LegalDoc. You will type the class code and remove those that it lacks.
ui-map-start-legaldocBlank = From nothing
    .help = It has only the document’s date. You add every other field.
ui-doubt-decide = Decide…
ui-doubt = What the portal shows
ui-doubt-found = The file is there
    .help = Faldone downloads it, checks that it is this very one, and takes its receipt.
ui-doubt-absent = The file is not there
    .help = Faldone sends it again. If it was there after all, it will be preserved twice.
ui-doubt-decide-all = Decide for all…
ui-doubt-all = Send { $count } records that are in doubt
ui-doubt-all-checked = I have checked in the portal: the conservator holds none of these { $count } records. Any that it did hold would be preserved twice.
ui-doubt-record-found = The conservator already holds it
    .help = Faldone does not send it again. To record it as preserved, it needs the conservator’s rapporto.
ui-doubt-record-absent = The conservator does not hold it
    .help = Faldone sends it. If it was there after all, it will be preserved twice.
ui-doubt-token = The document’s token
ui-doubt-confirm-found = Verify and carry on
ui-doubt-confirm-absent = Send now
ui-motivazione-kept = Required. It stays on file in this archive.
ui-annul-deletes = At LegalDoc each file of the unit is marked as deleted, at once. The reason stays in Faldone only.
ui-amendment-rectifies = At LegalDoc each file whose metadata change is rectified, and gets a new token.

## Hand-over

ui-handover-waits = To deliver
ui-handover-record = Record the hand-over…
    .help = Record only a package that the conservator has accepted. It will count as preserved if the report quotes its hashes, or if the returned ZIP is identical.
ui-handover-zip = Package
ui-handover-report = The conservator’s report
    .help = The file just as you received it.
ui-handover-on-file = { $name } is on file already. Leave this empty to keep it.
ui-handover-returned = Returned ZIP (optional)
    .help = The one downloaded from the conservator, not the one that Faldone prepared.
ui-handover-confirm = Record and verify
ui-handover-proved = Hand-over verified: the unit is preserved
ui-handover-unproved = Hand-over recorded, but not proved yet

## Mailboxes

ui-mail-check = Check mail
ui-mail-checked = Mail read. Outcomes to confirm: { $count }
ui-mail-of = Mail of { $conservatore }
ui-mail-to-confirm = { $count ->
        [one] The outcome of one package came by mail
       *[other] The outcomes of { $count } packages came by mail
    }
ui-mail-confirm = Read and confirm…
ui-mail-strays = { $count ->
        [one] One message from a conservator names no package
       *[other] { $count } messages from conservators name no package
    }
ui-mail-read = Read…
ui-mail-strays-title = Messages with no package
    .help = They may be notices of an error. If one refuses a package, record the refusal in Versamenti.
ui-mail-all-read = You have read them all.
ui-mail-open = Open
ui-mail-dismiss = Done
ui-outcome-overdue = The outcome is late. Check the mail, or ask the conservator for it.

## Migrations

ui-migrazioni = Migrations
    .help = Move units that are already preserved to another conservator.
ui-empty-migrazioni = No migrations
    .help = Choose “New migration” for a whole tipologia, or select the units in Documenti. You will see a plan before it begins.
ui-migration-new = New migration
ui-migrate-some = { $count ->
        [one] Migrate one unit…
       *[other] Migrate { $count } units…
    }
ui-migration-go = Go to the migration
ui-migration-tipologia = All its preserved units.
ui-migration-target = New conservator
ui-migration-origin = Where to take the files from
ui-migration-from-conservator = From the old conservator
    .help = Each unit is retrieved and compared with its submission. The package stays in Recuperi, and takes up space.
ui-migration-from-local = From the local copies
    .help = Faster. Each file is verified; one that is missing or altered is retrieved.
ui-migration-show-plan = Show the plan
ui-migration-planning = Checking the units
ui-migration-plan = Plan of the migration to { $name }
ui-migration-ready = Units ready
ui-migration-files = Files
ui-migration-local-only = From local copies only
ui-migration-blocked = Units left behind
ui-migration-none-preserved = This tipologia has no preserved units. Choose another.
ui-migration-gap = { $count ->
        [one] One unit
       *[other] { $count } units
    } ({ $keys })
ui-migration-to-mappings = Go to the mappings
ui-migration-promise = Nothing is annulled or deleted at the old conservator, and its rapporti stay here. You can stop and resume at any time.
ui-migration-start = { $count ->
        [one] Migrate one unit
       *[other] Migrate { $count } units
    }
ui-migration-progress = { $moved } of { $total } moved
ui-migration-stopped = stopped
ui-migration-stop = Stop
ui-migration-resume = Resume
ui-migration-abandon = Abandon…
    .title = Abandon the migration
    .help = The units that have not left stay with their conservator, and can be updated or migrated again. Those that arrived, or whose reply is missing, stay as they are.
ui-migration-done = Every unit is at the new conservator. For future ones to go there too, change the tipologia’s conservator in the catalogue.
ui-migration-report = Reconciliation report
ui-migration-reconciled = Units reconciled by hash: { $reconciled } of { $units }
ui-migration-differs = Hashes differ
ui-migration-same-hashes = { $count ->
        [one] The file has the same hash
       *[other] The { $count } files have the same hashes
    } as at { $name }
ui-migration-still-at = It is preserved at { $name }
ui-migration-open = Submission to { $name }
ui-migration-no-hashes = Not reconciled
    .help = The new conservator accepted it, but its rapporto does not confirm every hash. Retrieve it, or compare it in its portal.
ui-verdict-no-hashes = Accepted
    .help = The conservator has taken it in. Its rapporto names this submission but gives no hashes, so the files were not compared.
