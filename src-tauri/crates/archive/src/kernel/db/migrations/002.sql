-- What came in without a person's hand, or as a SIP. The columns problems and records hold JSON.
CREATE TABLE arrivals (
    id INTEGER PRIMARY KEY,
    at TEXT NOT NULL,
    channel TEXT NOT NULL,
    -- A producer's id, or a watched folder's path, and what the monitor calls it.
    source TEXT NOT NULL,
    source_name TEXT NOT NULL,
    name TEXT NOT NULL,
    -- Of the names and contents of its files. NULL for one that was refused.
    fingerprint TEXT,
    problems TEXT NOT NULL,
    records TEXT NOT NULL
) STRICT;
CREATE INDEX arrivals_by_fingerprint ON arrivals (fingerprint, source);

-- Where a record came from: a row of a spreadsheet, or a producer, with its own index.
CREATE TABLE origins (
    record TEXT PRIMARY KEY REFERENCES records (id),
    source TEXT NOT NULL,
    sha256 TEXT NOT NULL
) STRICT;
CREATE INDEX origins_by_hash ON origins (sha256);

CREATE TABLE producers (
    id TEXT PRIMARY KEY,
    name TEXT NOT NULL,
    -- SHA-256 of its token; NULL once that is revoked.
    token TEXT UNIQUE,
    sends INTEGER NOT NULL,
    created_at TEXT NOT NULL
) STRICT;
