-- Each call for one file of a package, where a conservator takes one file at a time.
CREATE TABLE parts (
    id INTEGER PRIMARY KEY,
    versamento INTEGER NOT NULL REFERENCES versamenti (id),
    file TEXT NOT NULL,
    -- Of what the call sent.
    fingerprint TEXT NOT NULL,
    -- Byte for byte. NULL while the file is on the wire, or after its reply was lost.
    receipt BLOB,
    -- 0 once the record was annulled.
    is_live INTEGER NOT NULL DEFAULT 1
) STRICT;
CREATE INDEX parts_by_versamento ON parts (versamento, file);

-- What the archivist has recorded of a package that was delivered by hand.
CREATE TABLE handovers (
    versamento INTEGER PRIMARY KEY REFERENCES versamenti (id),
    identifier TEXT NOT NULL,
    report_name TEXT NOT NULL,
    report BLOB NOT NULL
) STRICT;

-- Messages from a conservator's senders, each kept whole.
CREATE TABLE mails (
    id INTEGER PRIMARY KEY,
    conservatore TEXT NOT NULL,
    -- Of the message, which is in the file store.
    sha256 TEXT NOT NULL,
    sender TEXT NOT NULL,
    subject TEXT NOT NULL,
    fetched_at TEXT NOT NULL,
    -- It names none of our packages, and nobody has read it yet.
    is_stray INTEGER NOT NULL,
    UNIQUE (conservatore, sha256)
) STRICT;
CREATE INDEX mails_stray ON mails (id) WHERE is_stray;

CREATE TABLE mail_matches (
    versamento INTEGER NOT NULL REFERENCES versamenti (id),
    mail INTEGER NOT NULL REFERENCES mails (id),
    PRIMARY KEY (versamento, mail)
) STRICT, WITHOUT ROWID;

-- How far each conservator's mailbox was read. The columns cursor and problem hold JSON.
CREATE TABLE mailboxes (
    conservatore TEXT PRIMARY KEY,
    cursor TEXT,
    checked_at TEXT NOT NULL,
    problem TEXT
) STRICT;

CREATE TABLE migrations (
    id INTEGER PRIMARY KEY,
    at TEXT NOT NULL,
    -- The new conservator.
    conservatore TEXT NOT NULL,
    conservatore_nome TEXT NOT NULL,
    -- Files are retrieved from the old conservator even where the local copies are sound.
    from_conservator INTEGER NOT NULL,
    is_stopped INTEGER NOT NULL DEFAULT 0,
    -- The fault that stopped it.
    problem TEXT
) STRICT;

CREATE TABLE migration_items (
    migration INTEGER NOT NULL REFERENCES migrations (id),
    -- The accepted versamento at the old conservator, and the one towards the new.
    source INTEGER NOT NULL REFERENCES versamenti (id),
    target INTEGER UNIQUE REFERENCES versamenti (id),
    -- The package that the files were checked against; NULL for local copies.
    recupero INTEGER REFERENCES recuperi (id),
    -- Why it could not be prepared.
    problem TEXT,
    PRIMARY KEY (migration, source)
) STRICT, WITHOUT ROWID;
CREATE INDEX migration_items_by_source ON migration_items (source);
CREATE INDEX migration_items_to_prepare ON migration_items (migration) WHERE target IS NULL AND problem IS NULL;
