# Search, and the care of the archive.

## Search

ui-cerca = Search
    .help = Through the whole archive, inside files too.
ui-search-anything = Words, numbers, names, URNs or hashes
ui-search-in-files = Also in the text of files
ui-search-everywhere = Search inside files too
ui-search-results = Results
ui-search-begin = What are you looking for?
    .help = Part of a word or of a number will do; case and accents do not count. Or choose a filter. Scans with no text are found only by their metadata.
ui-filter-registro = Registro
    .any = All registri
ui-filter-classifica = Classification
    .any = The whole titolario
ui-filter-any-conservatore = All conservators
ui-found = { $count ->
        [one] 1 result
       *[other] { $count } results
    }
ui-found-cut-short = Only the { $count } newest results: add a word or a filter.
ui-texts-waiting = { $count ->
        [one] Reading 1 file: its text cannot be found yet.
       *[other] Reading { $count } files: their text cannot be found yet.
    }
ui-texts-failed = { $count ->
        [one] The text of 1 file could not be read.
       *[other] The text of { $count } files could not be read.
    }

## Custodia

ui-custodia = Safekeeping
    .help = Checks, backups, audit trail and retention of the archive on this computer.
ui-care-open = Open Safekeeping
ui-tab-integrity = Integrity
ui-tab-copies = Backup and export
ui-tab-trail = Audit trail
ui-tab-retention = Retention
ui-every-never = Never
ui-every-days = { $count ->
        [one] Every day
       *[other] Every { $count } days
    }
ui-every-help = It happens while Faldone is open, without stopping your work.

## Verifying

ui-never-verified = The archive has not been verified yet
    .help = A verification reads every file again, and checks that the rapporti and the audit trail have not changed.
ui-sound = The archive is sound
    .help = As of the verification of { $at }, every file, rapporto and audit entry is as it first was.
ui-flawed = { $count ->
        [one] Verifying the archive found one problem
       *[other] Verifying the archive found { $count } problems
    }
    .help = Verification of { $at }. What the conservator holds is not affected.
ui-verify-now = Verify now
ui-verifying-archive = Verifying the archive
ui-verify-every = Automatic verification
ui-verified-files = Sound files
ui-verified-released = Only at the conservator
ui-verified-entries = Audit entries checked
ui-flaw-open = Open the unit or fascicolo
ui-repair = Repair the files
    .help = From the conservator’s copy, or from the last backup.
ui-repairing = Repairing files
ui-repaired = { $count ->
        [one] 1 file is whole in the archive again
       *[other] { $count } files are whole in the archive again
    }
ui-not-repaired = Not every file came back
ui-diagnostics = Support
    .help = A file of versions, counts and error codes, for whoever supports you. It holds no password, no document and none of their data.
ui-export-diagnostics = Export diagnostics…
ui-diagnostics-saved = Diagnostics saved

## Copies

ui-backup = Backup
    .help = You can go on working. From the second time, only new files are copied. Passwords are left out.
ui-no-backup = There is no backup yet
    .help = Choose an empty folder on another disk, or on the network.
ui-old-backup = The last backup is { $count } days old
ui-flawed-backup = The last backup lacks some files
ui-restored-backup = This archive was restored. Choose a folder for its backups: if it is only a trial, do not use the original’s.
ui-back-up-first = Choose the folder and back up…
ui-back-up-now = Back up now
ui-back-up-elsewhere = To another folder…
ui-backup-reread = Also check the files already copied
ui-backup-every = Automatic backup
ui-backing-up = Backing the archive up
ui-backed-up = Backup finished
ui-backup-failed = The automatic backup was not made
ui-copy-folder = Folder
ui-copy-at = As of
ui-copy-records = Units and fascicoli
ui-copy-files = Files
    .value = { $files } (copied this time: { $copied })
ui-copy-flawed = The copy has flaws; all the rest is there
ui-restore-title = Restore
    .help = Makes an archive of a backup in a new folder, and verifies it. Nothing is overwritten.
ui-restore-backup = Restore a backup…
ui-restore-from = Folder of the backup
    .help = The one that holds the file faldone-backup.json.
ui-restore-to = Folder of the new archive
    .help = New or empty, on a disk of this computer.
ui-restore-confirm = Restore and verify
ui-restoring = Restoring the backup
ui-restored = Backup restored
    .sound = Every file was verified, and is identical to the original.
    .help = Whatever was done after the backup is not on record here: before sending a draft, check that it was not sent already. The automatic backup, watched folders and the intake service are off: turn them on only if you work here from now on. Do not use the original archive and this one side by side.
ui-open-restored = Open the restored archive
ui-export-all = Full export
    .action = Export everything…
    .help = Files, metadata, indexes, rapporti and audit trail in ordinary folders, with their hashes. It can be read without Faldone.
ui-exporting-all = Exporting the archive
ui-exported-all = Archive exported

## The audit trail

ui-trail-search = Unit or fascicolo: key or words
ui-trail-from = From
ui-trail-to = Until
ui-export-trail = Export the whole trail…
    .name = Audit trail.csv
ui-trail-exported = Entries exported: { $count }
ui-trail-head = Hash at entry { $number }:
    .help = It depends on every earlier entry. Noted elsewhere, it proves that none has changed.
ui-entries = { $count ->
        [one] 1 entry
       *[other] { $count } entries
    }
ui-entry = Audit entry { $number }
ui-entry-number = No.
ui-entry-at = When
ui-entry-user = Who
ui-entry-what = Activity
ui-entry-fields = Fields, by their technical names
ui-entry-seal = Seal
ui-entry-hash = Hash of the entry

## Retention

ui-retention-by = By { $year }
ui-retention-period = Years
ui-retention-until = To be kept until
ui-retention-ended = Ended
ui-retention-none = No retention ends in this period
    .help = Accepted fascicoli, and units in no fascicolo, appear here if they have a limited retention, their own or the titolario’s.
ui-retention-note = Faldone discards nothing: scarto takes the Soprintendenza’s authorisation.
ui-export-retention = Export the list…
    .name = Retention.csv
ui-retention-exported = Records exported: { $count }

## Released files

ui-release = Release the local copies…
ui-release-title = Release the local copies?
    .help = Only the conservator will hold them, and new backups and exports will lack them. Metadata, rapporti and search stay here. You can bring them back for as long as the conservator holds them.
ui-release-plan = { $count ->
        [one] 1 file ({ $size }) will be deleted from this computer
       *[other] { $count } files ({ $size }) will be deleted from this computer
    }
ui-release-nothing = The selection has no local copy that can be released.
ui-release-kept = These stay on this computer
ui-release-confirm = Release the copies
ui-releasing = Releasing local copies
ui-released = Local copies released: { $count } ({ $size })
ui-has-released = { $count ->
        [one] The local copy of one file was released: only the conservator holds it.
       *[other] The local copies of { $count } files were released: only the conservator holds them.
    }
ui-recall = Bring the files back
ui-recalling = Fetching files from the conservator
ui-shortcut-everywhere = Search the whole archive
    .keys = Ctrl+K
ui-file-released = Only at the conservator
ui-table-cut-short = The first { $count } rows can be scrolled here. For the others, search, filter or reverse the order.

ui-job-stalled = { $job ->
        [sending] The queue is not being sent
        [readingStates] Preservation states are not being read
        [migrating] The migration is at a standstill
        [askingForVerdicts] Outcomes are not being asked for
        [readingMail] The mail is not being read
        [indexing] The search index is not being updated
        [scheduledCare] The automatic verification or backup failed
        [intake] The watched folders and the intake service have stopped
       *[other] The window is not updating by itself
    }
    .help = Faldone tries again by itself.
ui-clash = The same data changed while you were editing it
    .help = The screen shows your version, which is not saved yet. Choose which to keep.
ui-clash-values = Yours: “{ $mine }”. The saved one: “{ $theirs }”.
ui-clash-keep-mine = Keep mine
ui-clash-keep-theirs = Keep the saved one
