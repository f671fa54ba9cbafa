-- The life of a versamento: who gave a verdict, doubts that outlive it, and rows that cannot be.

-- For an accepted one: 'document' if the conservator's own gave the verdict, else 'person'.
ALTER TABLE versamenti ADD COLUMN accepted_by TEXT;
UPDATE versamenti SET accepted_by = iif(EXISTS (
    SELECT 1 FROM papers WHERE versamento = id AND instr(rapporto, '"note-confirmed-by-hand"')), 'person', 'document')
WHERE state = 'accepted';

-- Each time that the archive went back to a backup, with the last record that the backup had.
CREATE TABLE restores (
    id INTEGER PRIMARY KEY,
    backup_at TEXT NOT NULL,
    last_record INTEGER NOT NULL
) STRICT;

-- Whether a conservator may hold a record that this archive does not know it to hold.
CREATE TABLE doubts (
    record TEXT NOT NULL REFERENCES records (id),
    conservatore TEXT NOT NULL,
    is_open INTEGER NOT NULL,
    -- The latest restore at the time that it was last cleared.
    after_restore INTEGER NOT NULL DEFAULT 0,
    PRIMARY KEY (record, conservatore)
) STRICT, WITHOUT ROWID;

-- Packages that were given up unanswered, where nothing of the record has left since.
INSERT OR IGNORE INTO doubts (record, conservatore, is_open)
SELECT v.record, v.conservatore, 1 FROM versamenti v JOIN records r ON r.id = v.record JOIN papers ON papers.versamento = v.id
WHERE v.state IN ('draft', 'unconfirmed') AND may_be_stored AND operation = 'submission'
AND (r.state = 'draft' OR r.versamento != v.id) AND package -> 'parts' IS NULL
AND NOT EXISTS (SELECT 1 FROM versamenti later WHERE later.record = v.record AND later.id > v.id AND later.attempts > 0);

-- An amendment is no longer preserved once the submission that it changed is annulled.
UPDATE versamenti AS v SET state = 'annulled', accepted_by = NULL
WHERE state = 'accepted' AND operation IN ('addedDocument', 'metadataUpdate') AND (
    SELECT state FROM versamenti s WHERE s.record = v.record AND s.conservatore = v.conservatore AND s.id < v.id
    AND s.operation IN ('submission', 'migration') AND s.state IN ('accepted', 'annulled') ORDER BY s.id DESC LIMIT 1
) = 'annulled';

-- News about a settled versamento that nobody has reviewed.
CREATE INDEX versamenti_with_news ON versamenti (id)
WHERE state IN ('accepted', 'annulled') AND problem IS NOT NULL AND reviewed_at IS NULL;

-- SQLite cannot add a CHECK to a table, so a trigger stands for one.
CREATE TRIGGER phase_is_possible
BEFORE UPDATE OF state, owner, next_attempt_at, scheduled_at, may_be_stored, accepted_by ON versamenti
WHEN new.state NOT IN ('draft', 'queued', 'sending', 'unconfirmed', 'delivered', 'accepted', 'rejected', 'conflict', 'annulled')
    OR (new.state = 'sending') != (new.owner IS NOT NULL)
    OR (new.next_attempt_at IS NOT NULL AND new.state NOT IN ('queued', 'unconfirmed'))
    OR (new.scheduled_at IS NOT NULL AND new.state != 'queued')
    OR (new.state = 'unconfirmed' AND NOT new.may_be_stored)
    OR (new.state = 'accepted') != (new.accepted_by IS NOT NULL)
    OR (new.state IN ('accepted', 'rejected', 'conflict', 'annulled') AND NOT new.has_rapporto)
BEGIN
    SELECT raise(ABORT, 'a versamento cannot be in this phase');
END;
