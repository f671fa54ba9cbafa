-- Who gave each verdict, what is remembered of reports' wordings, and what an account may not do.

-- A person gave the verdict, whether an acceptance or a refusal.
ALTER TABLE versamenti ADD COLUMN by_hand INTEGER NOT NULL DEFAULT 0;
UPDATE versamenti SET by_hand = 1
WHERE accepted_by = 'person' OR (state IN ('rejected', 'annulled') AND EXISTS (
    SELECT 1 FROM papers WHERE versamento = id AND instr(rapporto, '"note-confirmed-by-hand"')));

CREATE INDEX versamenti_by_settling ON versamenti (settled_at) WHERE settled_at IS NOT NULL;
CREATE INDEX versamenti_with_warnings ON versamenti (id) WHERE has_warnings;

-- The verdict that a person last gave for reports of one wording.
CREATE TABLE wordings (
    conservatore TEXT NOT NULL,
    -- SHA-256 of the whole wording, of which the text may be only the beginning.
    id TEXT NOT NULL,
    text TEXT NOT NULL,
    is_accepted INTEGER NOT NULL,
    at TEXT NOT NULL,
    PRIMARY KEY (conservatore, id)
) STRICT, WITHOUT ROWID;

-- The services that a conservator has said the account may not use.
CREATE TABLE denials (
    conservatore TEXT NOT NULL,
    service TEXT NOT NULL,
    PRIMARY KEY (conservatore, service)
) STRICT, WITHOUT ROWID;

-- Each run against a conservator's test environment. The column steps holds JSON.
CREATE TABLE first_contacts (
    id INTEGER PRIMARY KEY,
    conservatore TEXT NOT NULL,
    record TEXT NOT NULL REFERENCES records (id),
    at TEXT NOT NULL,
    steps TEXT NOT NULL
) STRICT;
