# The audit trail, checks, copies and released files.

## Errors

error-database-io = The archive’s index cannot be written or read ({ $detail }). Check that the disk is connected and has room, then try again: what was saved is intact.
error-disk-limit = The disk does not take so large a file in { $path }. Choose another disk, or ask your support to raise the limit.
error-copy-not-written = The copy of the index cannot be written in { $path } ({ $detail }). Check that the disk is connected and has room, then try again: the archive is intact.
error-upgrade-in-use = The archive must be upgraded to this version, but an earlier Faldone has it open. Close that, also if it runs as a service, and try again.
error-file-released = The local copy of this file was released: only its conservator holds it now. Open its unit and choose “Bring the files back”.
error-annul-released = The local copies of a unit to be annulled were released, and the annulment would take away the only ones left. First open it and choose “Bring the files back”.
error-care-busy = A verification, a backup or other work on the same files is under way. Wait for it to end and try again.
error-folder-in-use = The folder { $path } already holds something else. Choose a new or empty one.
error-inside-archive = A copy inside the archive’s folder would be lost with it. Choose another folder, best on another disk.
error-inside-backup = A backup is not restored inside its own folder. Choose a new one on this computer’s disk.
error-no-backup-folder = An automatic backup needs a folder. Choose one.
error-not-a-backup = There is no finished backup in { $path }. Choose the folder that holds the file faldone-backup.json.
error-backup-damaged = The index of the backup in { $path } is missing or damaged. Use another backup, and choose a new folder for the next ones.
error-backup-of-another = { $path } holds the backup of another archive, or of a state of this one that is not on record here. It was left untouched: choose a new folder.
error-bad-day = “{ $text }” is not a date. Write it as 3/4/2025.
problem-restored = The archive comes from a backup, and what was queued then may have been sent since. Make sure that the original archive is no longer in use, then resume sending. Faldone first asks the conservator whether it holds each record or, where it cannot, asks you.
problem-migration-restored = The archive comes from a backup, and the migration may have gone on since. Before resuming it, check what the new conservator already holds.
problem-backup-stopped = After a restore the automatic backup is off, so as not to write over the original’s backups. If this is now the archive that you work in, turn it on again.
care-on-network = The archive is on a network share, where an interruption or two computers at once can damage it. Back it up and restore it to this computer’s disk; a share is fine for backups.
care-released-left-out = { $count ->
        [one] One released file is left out: only its conservator holds it.
       *[other] { $count } released files are left out: only their conservator holds them.
    }

## What a verification finds

error-database-empty = The archive’s index is empty: it was damaged. Nothing was touched. Restore the last backup into a new folder.
error-backup-folder-gone = The previous backup is no longer in { $path }, and nothing was written. Connect the disk. To start afresh, choose another folder or create this one again, and back up by hand.
audit-went-back = The index was found to be older than the last work done in this folder
flaw-went-back = The archive’s index is older than the last work done in this folder: work is missing, and perhaps accepted versamenti. Restore the last backup into a new folder. If you have none that is newer, back this archive up into an empty folder, and restore that.
flaw-database = The archive’s index is damaged ({ $detail }). Stop working in it and restore the last backup to a new folder.
flaw-audit-altered = Entry { $number } of the audit trail was altered. Tell whoever answers for the records, and compare it with a backup.
flaw-audit-gap = Entries are missing from the audit trail, from number { $number }. Tell whoever answers for the records, and compare it with a backup.
flaw-audit-rewritten = The audit trail no longer has entry { $number } as the last backup attests it. Tell whoever answers for the records, and keep that backup.
flaw-record-altered = The metadata of { $key } are not those sealed at acceptance. The conservator’s copy prevails: retrieve its package, or restore a backup.
flaw-record-gone = The record { $key }, which the audit trail tells of, is gone from the archive. Restore a backup.
flaw-package-altered = An index sent for { $key } is not the one sealed at the time. The conservator’s copy prevails: retrieve its package, or restore a backup.
flaw-rapporto-altered = A rapporto of { $key } is not the one sealed when it came. Retrieve the rapporti from the conservator, or restore a backup.
flaw-accepted-unproved = { $key } is marked accepted, but no rapporto proves it. Ask the conservator for its state, or restore a backup.
flaw-file-missing = The file { $name } is missing. Repair it, or add the original again.
flaw-file-altered = The file { $name } is altered or unreadable. Repair it, or add the original again.
repair-no-copy = No sound copy of { $name } could be had from the conservator or the backup. Try again later, or add the original again.

## Why a local copy stays

release-not-accepted = Its conservator has not accepted it.
release-test-environment = It is in a test environment, which preserves nothing.
release-not-retrievable = Faldone cannot fetch files back from this conservator, or not those of so large a unit.
release-under-way = A submission, an amendment or an annulment of it is under way. Wait for that to end.
release-unproved = No intact rapporto confirms the hash of each of its files.
release-shared = The same file is also needed by { $key }, which is not among the chosen records or cannot be released.

## The audit trail

audit-columns = Number;Date and time (UTC);User;Program;Record;Activity;Seal;Hash of the entry
audit-begun = Trail begun for archive { $archive }.
audit-upgraded = Archive upgraded from format { $from } to { $to }. Earlier copy: { $name }.
audit-sealed-earlier = Sealed what dates from before the trail.
audit-sealed-record = Accepted metadata sealed.
audit-sealed-package = Package to be sent sealed.
audit-sealed-rapporto = Verdict sealed.
audit-created = Draft created.
audit-edited = Draft edited.
audit-removed = Draft removed.
audit-brought-back = Removal undone.
audit-amendment-begun = An addition or an update was begun.
audit-catalogue = Version { $version } of the catalogue published.
audit-mapping = Version { $version } of the mapping for { $name } published.
audit-mapping-retired = Version { $version } of the mapping for { $name } retired.
audit-paused = Sending to { $name } paused.
audit-resumed = Sending to { $name } resumed.
audit-token = A token was issued to { $name }.
audit-token-revoked = The token of { $name } was revoked.
audit-arrival = { $name } came from { $source }. Records made: { $count }.
audit-setting = The setup was changed.
audit-setting-ente = The body’s details were changed.
audit-setting-conservatori = The list of conservators was changed.
audit-setting-conservatore = The setup of { $name } was changed.
audit-setting-intake = The setup of intake was changed.
audit-setting-care = The settings for checks or backups were changed.
audit-secret = A credential of { $name } was changed.
audit-verified = Archive verified. Sound files: { $files }. Problems: { $flaws }.
audit-repaired = The file { $name } was repaired.
audit-recalled = The file { $name } was brought back.
audit-released = Released the local copy of the file with hash { $sha256 }.
audit-backed-up = Backed up to { $path }. Files: { $files }.
audit-restored = Archive restored from the backup of { $at } in { $path }.
audit-exported = Archive exported to { $path }.
audit-trail-exported = Trail exported to { $path }.
audit-package-exported = Package exported to { $path }.
audit-file-exported = File saved as { $path }.
audit-diagnostics = Diagnostics exported.

## Exports

retention-columns = Kind;Registro;Year;Number;Oggetto;Tipologia;Years of retention;To be kept until
export-columns = Key;Oggetto;Tipologia;State;Fascicoli;Conservator;Rapporto;Folder;File name;Path;SHA-256;Copy;Verdict given by
export-file-here = present
export-file-released = only at the conservator
export-file-missing = MISSING
export-file-altered = ALTERED
export-no-legal-value = Nothing that follows was submitted with legal value.
export-guide-name = README.txt

## The command line

cli-verified = The archive is sound. Files verified: { $files }. Last audit entry: { $number }, { $hash }.
cli-not-sound = Problems found: { $flaws }. Sound files: { $files }. For files, try “verify --repair”.
cli-repaired = Files that are whole in the archive again: { $count }.
cli-backed-up = Backed up to { $path }. Records: { $records }. Files: { $files }, of which copied now: { $copied }.
cli-restored = Restored to { $path }. Records: { $records }. Files verified: { $files }.
cli-exported = Exported to { $path }. Records: { $records }. Files: { $files }.
cli-released = Local copies released: { $files } ({ $bytes } bytes).
cli-would-release = Local copies that can be released: { $files } ({ $bytes } bytes). Nothing was touched: confirm with --yes.

export-guide =
    A full export of a Faldone archive. It can be read without Faldone.

    indice.csv       One row for each file of each record. Begin here.
    unita/           A folder for each unità documentaria: its files, scheda.json with its metadata
                     and, for each versamento, the index that was sent, the rapporto and the replies.
    fascicoli/       The same, for fascicoli.
    recuperi/        The packages that came from conservators.
    posta/           The conservators’ messages.
    altri/           The archive’s other files, named by their SHA-256.
    registro.csv     Who did what, and when.
    registro.jsonl   The same, in its exact form. Each hash is the SHA-256 of the previous hash and of
                     id, at, user, program, record, chiave, message and seal, with a line feed between.
    tabelle/         The tables of the database, one line of JSON for each row.

    The folder above is a BagIt bag. To verify it: sha256sum -c manifest-sha256.txt
