problem-doubt-restored = This archive went back to the backup of { $at }, and does not know what was sent after that. The conservator cannot tell Faldone whether it holds a record: look for it in the conservator’s portal, then decide.
problem-doubt-earlier = An earlier sending of this record went unanswered, and the conservator may already hold it. It cannot tell Faldone: look for it in the conservator’s portal, then decide.
problem-doubt-former = This conservator accepted the record before it was migrated, and the annulment at the new conservator did not remove it from here. Sending it could store it twice: look for it in the conservator’s portal, then decide.
problem-package-damaged = The package that was prepared for sending has been damaged or altered in the archive, so it is not sent. Withdraw it from the queue and send the record again; then verify the archive.
problem-sender-failed = An internal error of Faldone broke the sending off, and how far it got is unknown. Try again; if it happens again, send the diagnostics to support.
problem-not-held = The conservator answers that it holds nothing under this key, although it accepted it. Contact it, with the rapporto di versamento.
problem-annulled-by-others = The conservator reports it as annulled, but this archive did not ask for that. Ask the conservator who ordered it.
event-doubt-cleared = A person checked that the conservator does not hold it, and ordered it to be sent.
event-annulled-with-unit = The unit was annulled, so this amendment is not preserved.
error-phase-changed = The state of this versamento has changed meanwhile. Open it again to see the current one.
error-no-token-here = This conservator gives no identifier for each file. If it already holds the record, load its rapporto.
problem-job-panicked = Faldone met an internal error. If this notice stays, close and reopen Faldone, and send the diagnostics to support from Safekeeping.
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
error-edited-elsewhere = Another program or an import has changed the same data meanwhile. Open it again and repeat the change.
error-item-gone = The item that you were editing has been removed meanwhile. Discard the change, or undo the removal.
ui-clash = The same data changed while you were editing it
    .help = The screen shows your version, which is not saved yet. Choose which to keep.
ui-clash-values = Yours: “{ $mine }”. The saved one: “{ $theirs }”.
ui-clash-keep-mine = Keep mine
ui-clash-keep-theirs = Keep the saved one
problem-keyring-locked = The system’s keyring is locked, and Faldone cannot read the conservator’s password. Unlock it when the system asks, then try again.
cli-backup-of-original = This archive was restored, and { $path } already holds a backup, perhaps the original’s. Choose a new folder. If the original is no longer in use, add --take-over.
cli-restored-redo = What was added after the backup is not here, and may already be preserved. Before importing it again, look for it in the conservator’s portal.
