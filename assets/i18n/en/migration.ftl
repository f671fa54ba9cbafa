# Migration between conservators.

operation-migration = Migration
migration-waiting = Waiting
migration-delivered = Awaits outcome
migration-held = Needs you
migration-moved = Moved
problem-migration-fascicolo = Fascicoli stay with their conservator: units are what moves. Select the documents.
problem-migration-not-preserved = The unit is not preserved, so there is nothing to move. Submit it directly.
problem-migration-already-there = This conservator has the unit already. Choose another.
problem-migration-other-use = One of the two conservators is for production and the other is not. Choose a conservator of the same use.
problem-migration-amendment = The unit has a change under way. Send it or discard it, then try again.
problem-migration-under-way = The unit is in a migration that has not ended. Finish it, or abandon it, in Versamenti › Migrations.
problem-migration-abandoned = The migration was abandoned, and the unit stays with its conservator.
problem-migration-annulled = The unit reached the new conservator, but was then annulled: it is no longer preserved there.
problem-migration-no-copy = The local copy of { $name } is missing or altered, and the old conservator does not return it to Faldone. Restore it from a backup, then resume the migration.
problem-migration-source-differs = The files that the old conservator returned are not those submitted. Look at the package in Recuperi and ask the conservator why.
problem-migration-changed = The unit changed while it was being prepared. Resume the migration.
error-nothing-to-migrate = No unit is ready for this conservator. The plan says what is missing.
event-migration-retrieved = The files were retrieved from { $conservatore }, and their hashes are those of the submission.
event-migration-local = The local copies have the hashes of the submission to { $conservatore }.
event-migrated = The unit was moved to { $conservatore }. Nothing was annulled or deleted here.
cli-migration = { $id }  { $conservatore }: { $moved } of { $total } moved, { $held } held
cli-migration-plan = Units ready: { $ready }, with { $files } files. Left behind: { $blocked }.
cli-migration-started = Migration { $id } started. If it is interrupted, resume it with: migration { $id } --resume
cli-reconciled = Units reconciled by hash: { $reconciled } of { $units }, with { $files } files.
