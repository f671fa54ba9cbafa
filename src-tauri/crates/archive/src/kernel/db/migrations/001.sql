-- Instants are RFC 3339 text. Columns named body, message, problem, package, rapporto
-- and inspection hold JSON.

CREATE TABLE settings (
    name TEXT PRIMARY KEY,
    body TEXT NOT NULL
) STRICT;

CREATE TABLE catalogues (
    version INTEGER PRIMARY KEY,
    at TEXT NOT NULL,
    body TEXT NOT NULL
) STRICT;

-- Every published version. One that is in force applies to its tipologia.
CREATE TABLE mappings (
    id TEXT NOT NULL,
    version INTEGER NOT NULL,
    at TEXT NOT NULL,
    in_force INTEGER NOT NULL,
    body TEXT NOT NULL,
    PRIMARY KEY (id, version)
) STRICT;

CREATE TABLE mapping_drafts (
    id TEXT PRIMARY KEY,
    body TEXT NOT NULL
) STRICT;

-- All but the state and what follows it is derived from the body.
CREATE TABLE records (
    seq INTEGER PRIMARY KEY,
    id TEXT NOT NULL UNIQUE,
    kind TEXT NOT NULL,
    key TEXT NOT NULL,
    registro TEXT,
    anno INTEGER,
    numero TEXT NOT NULL,
    counter INTEGER,
    oggetto TEXT NOT NULL,
    tipo TEXT NOT NULL,
    data TEXT,
    items INTEGER NOT NULL,
    impronta TEXT,
    search TEXT NOT NULL,
    state TEXT NOT NULL DEFAULT 'draft',
    removed INTEGER NOT NULL DEFAULT 0,
    -- Counts of a draft's findings; NULL until they are worked out again.
    errors INTEGER,
    warnings INTEGER,
    versamento INTEGER REFERENCES versamenti (id),
    updated_at TEXT NOT NULL,
    body TEXT NOT NULL
) STRICT;
CREATE INDEX records_by_key ON records (key);
CREATE INDEX records_by_counter ON records (registro, anno, counter) WHERE NOT removed;
CREATE INDEX records_by_state ON records (state, kind) WHERE NOT removed;

CREATE TABLE members (
    fascicolo TEXT NOT NULL REFERENCES records (id),
    unita TEXT NOT NULL REFERENCES records (id),
    PRIMARY KEY (fascicolo, unita)
) STRICT, WITHOUT ROWID;
CREATE INDEX members_by_unita ON members (unita);

CREATE TABLE links (
    record TEXT NOT NULL REFERENCES records (id),
    key TEXT NOT NULL,
    forced INTEGER NOT NULL,
    PRIMARY KEY (record, key, forced)
) STRICT, WITHOUT ROWID;
CREATE INDEX links_by_key ON links (key);

CREATE TABLE record_files (
    record TEXT NOT NULL REFERENCES records (id),
    sha256 TEXT NOT NULL,
    PRIMARY KEY (record, sha256)
) STRICT, WITHOUT ROWID;
CREATE INDEX record_files_by_hash ON record_files (sha256);

CREATE TABLE versamenti (
    id INTEGER PRIMARY KEY,
    record TEXT NOT NULL REFERENCES records (id),
    kind TEXT NOT NULL,
    chiave TEXT NOT NULL,
    oggetto TEXT NOT NULL,
    search TEXT NOT NULL,
    catalogue INTEGER NOT NULL REFERENCES catalogues (version),
    conservatore TEXT NOT NULL,
    conservatore_nome TEXT NOT NULL,
    legal_value INTEGER NOT NULL,
    total_bytes INTEGER NOT NULL,
    created_at TEXT NOT NULL,
    state TEXT NOT NULL,
    sent_bytes INTEGER NOT NULL DEFAULT 0,
    attempts INTEGER NOT NULL DEFAULT 0,
    -- Attempts that failed since a person last asked for one.
    failures INTEGER NOT NULL DEFAULT 0,
    -- An attempt ended without an answer.
    may_be_stored INTEGER NOT NULL DEFAULT 0,
    -- The program that is sending it.
    owner TEXT,
    next_attempt_at TEXT,
    problem TEXT,
    has_rapporto INTEGER NOT NULL DEFAULT 0,
    has_warnings INTEGER NOT NULL DEFAULT 0,
    settled_at TEXT,
    operation TEXT NOT NULL DEFAULT 'submission',
    scheduled_at TEXT,
    -- The conservator's own state, as JSON, and when it was and will be read.
    standing TEXT,
    checked_at TEXT,
    next_check_at TEXT,
    reviewed_at TEXT,
    review_note TEXT NOT NULL DEFAULT ''
) STRICT;
CREATE INDEX versamenti_to_check ON versamenti (next_check_at) WHERE next_check_at IS NOT NULL;
CREATE INDEX versamenti_by_record ON versamenti (record);
CREATE INDEX versamenti_by_state ON versamenti (state, conservatore);
CREATE INDEX versamenti_due ON versamenti (next_attempt_at) WHERE next_attempt_at IS NOT NULL;

-- Apart from the row that progress rewrites, because they are large.
CREATE TABLE papers (
    versamento INTEGER PRIMARY KEY REFERENCES versamenti (id),
    package TEXT NOT NULL,
    rapporto TEXT,
    document BLOB
) STRICT;

CREATE INDEX papers_by_reference ON papers (package ->> '$.parcel.reference');

-- The records that must be accepted before a versamento leaves.
CREATE TABLE waits (
    versamento INTEGER NOT NULL REFERENCES versamenti (id),
    record TEXT NOT NULL REFERENCES records (id),
    PRIMARY KEY (versamento, record)
) STRICT, WITHOUT ROWID;

CREATE TABLE events (
    id INTEGER PRIMARY KEY,
    versamento INTEGER NOT NULL REFERENCES versamenti (id),
    at TEXT NOT NULL,
    message TEXT NOT NULL,
    -- The conservator's reply, byte for byte.
    reply BLOB
) STRICT;
CREATE INDEX events_by_versamento ON events (versamento);

-- Conservators to which nothing goes until a person says so.
CREATE TABLE pauses (
    conservatore TEXT PRIMARY KEY,
    problem TEXT NOT NULL
) STRICT;

-- A preserved unit as it will be once its change is accepted.
CREATE TABLE amendments (
    record TEXT PRIMARY KEY REFERENCES records (id),
    operation TEXT NOT NULL,
    -- The id of the added document.
    document TEXT,
    -- NULL while it is a draft.
    versamento INTEGER UNIQUE REFERENCES versamenti (id),
    body TEXT NOT NULL
) STRICT;

CREATE TABLE annullamenti (
    id INTEGER PRIMARY KEY,
    codice TEXT NOT NULL UNIQUE,
    at TEXT NOT NULL,
    motivazione TEXT NOT NULL,
    immediate INTEGER NOT NULL,
    forced INTEGER NOT NULL,
    problem TEXT
) STRICT;

-- Each time that a request for annulment was answered.
CREATE TABLE annulment_replies (
    id INTEGER PRIMARY KEY,
    annullamento INTEGER NOT NULL REFERENCES annullamenti (id),
    at TEXT NOT NULL,
    request TEXT NOT NULL,
    reply BLOB NOT NULL,
    rapporto TEXT NOT NULL
) STRICT;

CREATE TABLE annulled_items (
    annullamento INTEGER NOT NULL REFERENCES annullamenti (id),
    versamento INTEGER NOT NULL REFERENCES versamenti (id),
    outcome TEXT NOT NULL,
    detail TEXT NOT NULL,
    PRIMARY KEY (versamento, annullamento)
) STRICT, WITHOUT ROWID;

CREATE TABLE recuperi (
    id INTEGER PRIMARY KEY,
    -- NULL for a record that this desk never sent.
    versamento INTEGER REFERENCES versamenti (id),
    chiave TEXT NOT NULL,
    legal_value INTEGER NOT NULL,
    from_disk INTEGER NOT NULL,
    kind TEXT NOT NULL,
    at TEXT NOT NULL,
    sha256 TEXT NOT NULL,
    size INTEGER NOT NULL,
    inspection TEXT NOT NULL
) STRICT;
