-- Counters that keep lists instant, the search indexes, the audit trail and released files.
-- Triggers say ON CONFLICT, because the statement that fires one overrides its OR IGNORE.

------------------------------------------------------------------------------ Stored messages

-- This one now names the address, which was not kept before.
UPDATE events SET message = json_insert(message, '$.args.address', '(…)') WHERE message ->> 'id' = 'problem-wrong-address';
UPDATE versamenti SET problem = json_insert(problem, '$.args.address', '(…)') WHERE problem ->> 'id' = 'problem-wrong-address';
UPDATE pauses SET problem = json_insert(problem, '$.args.address', '(…)') WHERE problem ->> 'id' = 'problem-wrong-address';
UPDATE annullamenti SET problem = json_insert(problem, '$.args.address', '(…)') WHERE problem ->> 'id' = 'problem-wrong-address';

------------------------------------------------------------------------------ Lists of records

-- A record's own classification.
ALTER TABLE records ADD COLUMN classifica TEXT NOT NULL DEFAULT '';
UPDATE records SET classifica = trim(coalesce(body ->> 'classificazione', body ->> '$.fascicoli[0].classifica', ''));

-- Each combination of the values that lists filter by, and how many records have it.
CREATE TABLE shelves (
    id INTEGER PRIMARY KEY,
    kind TEXT NOT NULL,
    state TEXT NOT NULL,
    tipo TEXT NOT NULL,
    registro TEXT NOT NULL,
    anno INTEGER NOT NULL,
    -- Empty for a draft.
    conservatore TEXT NOT NULL,
    -- A fascicolo holds them.
    filed INTEGER NOT NULL,
    count INTEGER NOT NULL DEFAULT 0,
    UNIQUE (kind, state, tipo, registro, anno, conservatore, filed)
) STRICT;

-- Apart from the shelves, which a titolario would multiply by hundreds.
CREATE TABLE class_counts (
    classifica TEXT NOT NULL,
    shelf INTEGER NOT NULL,
    count INTEGER NOT NULL,
    PRIMARY KEY (classifica, shelf)
) STRICT, WITHOUT ROWID;

-- Every record that is not removed. A unit with no classification has its fascicolo's.
CREATE TABLE listing (
    seq INTEGER PRIMARY KEY,
    shelf INTEGER NOT NULL,
    classifica TEXT NOT NULL
) STRICT;
CREATE INDEX listing_by_shelf ON listing (shelf);
CREATE INDEX listing_by_class ON listing (classifica, shelf) WHERE classifica != '';

CREATE TRIGGER listed AFTER INSERT ON listing BEGIN
    UPDATE shelves SET count = count + 1 WHERE id = new.shelf;
    INSERT INTO class_counts SELECT new.classifica, new.shelf, 1 WHERE new.classifica != ''
    ON CONFLICT DO UPDATE SET count = count + 1;
END;
CREATE TRIGGER unlisted AFTER DELETE ON listing BEGIN
    UPDATE shelves SET count = count - 1 WHERE id = old.shelf;
    UPDATE class_counts SET count = count - 1 WHERE (classifica, shelf) = (old.classifica, old.shelf);
END;

-- What a unit needs of its fascicolo, without reading past a body of megabytes.
CREATE INDEX fascicoli_briefly ON records (id, classifica, kind, removed) WHERE kind = 'fascicolo' AND NOT removed;
CREATE INDEX fascicoli_less_content ON records (id, json_remove(body, '$.contenuto')) WHERE kind = 'fascicolo';
CREATE VIEW holders AS
SELECT unita, seq, classifica FROM members CROSS JOIN records INDEXED BY fascicoli_briefly ON id = fascicolo
WHERE kind = 'fascicolo' AND NOT removed;

-- Where each record belongs. Inserting one of its rows back into it puts the record there.
CREATE VIEW shelving AS
SELECT seq, id, removed, kind, state, tipo, coalesce(registro, '') AS registro, coalesce(anno, 0) AS anno,
    coalesce((SELECT conservatore FROM versamenti v WHERE v.id = r.versamento AND r.state != 'draft'), '') AS conservatore,
    EXISTS (SELECT 1 FROM holders WHERE unita = r.id) AS filed,
    coalesce(nullif(classifica, ''), (SELECT classifica FROM holders WHERE unita = r.id ORDER BY seq LIMIT 1), '') AS classifica
FROM records r;

CREATE TRIGGER shelve INSTEAD OF INSERT ON shelving BEGIN
    DELETE FROM listing WHERE seq = new.seq;
    INSERT INTO shelves (kind, state, tipo, registro, anno, conservatore, filed)
    VALUES (new.kind, new.state, new.tipo, new.registro, new.anno, new.conservatore, new.filed)
    ON CONFLICT DO NOTHING;
    INSERT INTO listing SELECT new.seq, id, new.classifica FROM shelves
    WHERE NOT new.removed AND (kind, state, tipo, registro, anno, conservatore, filed)
        = (new.kind, new.state, new.tipo, new.registro, new.anno, new.conservatore, new.filed);
END;
INSERT INTO shelving SELECT * FROM shelving;

CREATE TRIGGER record_moved AFTER UPDATE OF state, tipo, registro, anno, versamento, removed, classifica ON records
WHEN (old.state, old.tipo, old.registro, old.anno, old.versamento, old.removed, old.classifica)
    IS NOT (new.state, new.tipo, new.registro, new.anno, new.versamento, new.removed, new.classifica)
BEGIN
    INSERT INTO shelving SELECT * FROM shelving WHERE seq = new.seq;
    INSERT INTO shelving SELECT * FROM shelving WHERE id IN (
        SELECT unita FROM members WHERE fascicolo = new.id AND (old.removed, old.classifica) != (new.removed, new.classifica));
END;
CREATE TRIGGER member_added AFTER INSERT ON members BEGIN
    INSERT INTO shelving SELECT * FROM shelving WHERE id = new.unita;
END;
CREATE TRIGGER member_removed AFTER DELETE ON members BEGIN
    INSERT INTO shelving SELECT * FROM shelving WHERE id = old.unita;
END;

-- Each has the year, so that a list of one year passes over the others without leaving the index.
CREATE INDEX records_in_key_order ON records (kind, registro, anno, counter, numero) WHERE NOT removed;
CREATE INDEX records_in_oggetto_order ON records (kind, oggetto COLLATE NOCASE, seq, anno) WHERE NOT removed;
CREATE INDEX records_in_tipo_order ON records (kind, tipo COLLATE NOCASE, seq, anno) WHERE NOT removed;
CREATE INDEX records_in_data_order ON records (kind, data, seq, anno) WHERE NOT removed;
CREATE INDEX records_in_state_order ON records (kind, state, seq, anno) WHERE NOT removed;
CREATE INDEX records_in_updated_order ON records (kind, updated_at, seq, anno) WHERE NOT removed;
CREATE INDEX records_refused ON records (versamento) WHERE state IN ('rejected', 'conflict');
CREATE INDEX fascicoli_closed_unsent ON records (seq)
WHERE kind = 'fascicolo' AND state = 'draft' AND NOT removed AND trim(body ->> 'dataChiusura') != '';

------------------------------------------------------------------------------ Lists of versamenti

ALTER TABLE versamenti ADD COLUMN shelf TEXT
AS (json_array(state, operation, conservatore, has_rapporto, reviewed_at IS NOT NULL));
CREATE INDEX versamenti_by_shelf ON versamenti (shelf);
CREATE INDEX versamenti_waiting ON versamenti (conservatore) WHERE state = 'sending' OR next_attempt_at IS NOT NULL;
CREATE INDEX annulled_items_unknown ON annulled_items (versamento) WHERE outcome = 'unknown';

CREATE TABLE versamento_counts (
    shelf TEXT PRIMARY KEY,
    count INTEGER NOT NULL
) STRICT, WITHOUT ROWID;
INSERT INTO versamento_counts SELECT shelf, count(*) FROM versamenti GROUP BY shelf;

-- Accepted submissions, by the local month in which they were.
CREATE TABLE month_counts (
    month TEXT NOT NULL,
    conservatore_nome TEXT NOT NULL,
    count INTEGER NOT NULL,
    PRIMARY KEY (month, conservatore_nome)
) STRICT, WITHOUT ROWID;
INSERT INTO month_counts SELECT strftime('%Y-%m', settled_at, 'localtime') AS month, conservatore_nome, count(*)
FROM versamenti WHERE state = 'accepted' AND operation = 'submission' AND month IS NOT NULL GROUP BY 1, 2;

CREATE VIEW counting (shelf, settled_at, conservatore_nome, step) AS SELECT '', '', '', 0 WHERE 0;
CREATE TRIGGER count_versamento INSTEAD OF INSERT ON counting BEGIN
    INSERT INTO versamento_counts VALUES (new.shelf, new.step) ON CONFLICT DO UPDATE SET count = count + new.step;
    INSERT INTO month_counts SELECT strftime('%Y-%m', new.settled_at, 'localtime') AS month, new.conservatore_nome, new.step
    WHERE new.shelf ->> 0 = 'accepted' AND new.shelf ->> 1 = 'submission' AND month IS NOT NULL
    ON CONFLICT DO UPDATE SET count = count + new.step;
END;
CREATE TRIGGER versamento_moved
AFTER UPDATE OF state, operation, conservatore, conservatore_nome, has_rapporto, reviewed_at, settled_at ON versamenti
BEGIN
    INSERT INTO counting VALUES
        (old.shelf, old.settled_at, old.conservatore_nome, -1), (new.shelf, new.settled_at, new.conservatore_nome, 1);
END;

------------------------------------------------------------------------------ Search

-- Saving a record only notes it here. It is indexed in the background, or before the next search.
CREATE TABLE unindexed (seq INTEGER PRIMARY KEY) STRICT;
INSERT INTO unindexed SELECT seq FROM records;

-- Folded. The index proposes records, and these decide.
CREATE TABLE search_texts (
    seq INTEGER PRIMARY KEY,
    words TEXT NOT NULL,
    identifiers TEXT NOT NULL
) STRICT;
CREATE VIRTUAL TABLE search_index USING fts5 (
    grams, content = '', contentless_delete = 1, detail = none, tokenize = "ascii tokenchars '_'"
);

CREATE TABLE file_texts (
    id INTEGER PRIMARY KEY,
    sha256 TEXT NOT NULL UNIQUE,
    -- waiting, read, textless, failed, or absent from the store.
    state TEXT NOT NULL DEFAULT 'waiting',
    text TEXT NOT NULL DEFAULT ''
) STRICT;
CREATE INDEX file_texts_by_state ON file_texts (state) WHERE state IN ('waiting', 'failed');
CREATE VIRTUAL TABLE file_index USING fts5 (text, content = '', contentless_delete = 1, tokenize = 'ascii');

-- The last day of retention of each accepted record that has one.
CREATE TABLE retention (
    seq INTEGER PRIMARY KEY,
    until TEXT NOT NULL,
    years INTEGER NOT NULL
) STRICT;
CREATE INDEX retention_by_end ON retention (until);

CREATE TRIGGER record_added AFTER INSERT ON records BEGIN
    INSERT INTO shelving SELECT * FROM shelving WHERE seq = new.seq;
    INSERT INTO unindexed VALUES (new.seq) ON CONFLICT DO NOTHING;
END;
CREATE TRIGGER record_rewritten AFTER UPDATE OF body ON records BEGIN
    INSERT INTO unindexed VALUES (new.seq) ON CONFLICT DO NOTHING;
END;
CREATE TRIGGER record_settled AFTER UPDATE OF state ON records WHEN 'accepted' IN (old.state, new.state) BEGIN
    INSERT INTO unindexed VALUES (new.seq) ON CONFLICT DO NOTHING;
END;
CREATE TRIGGER versamento_added AFTER INSERT ON versamenti BEGIN
    INSERT INTO counting VALUES (new.shelf, new.settled_at, new.conservatore_nome, 1);
    INSERT INTO unindexed SELECT seq FROM records WHERE id = new.record ON CONFLICT DO NOTHING;
END;
CREATE TRIGGER rapporto_filed AFTER UPDATE OF rapporto ON papers BEGIN
    INSERT INTO unindexed SELECT seq FROM versamenti v JOIN records r ON r.id = v.record WHERE v.id = new.versamento
    ON CONFLICT DO NOTHING;
END;

------------------------------------------------------------------------------ Released files

-- Content whose local copy was given up on request. Its conservator holds it.
CREATE TABLE released (
    sha256 TEXT PRIMARY KEY,
    at TEXT NOT NULL,
    size INTEGER NOT NULL
) STRICT, WITHOUT ROWID;

CREATE TRIGGER released_file_needed AFTER INSERT ON record_files
WHEN new.sha256 IN (SELECT sha256 FROM released) BEGIN
    DELETE FROM released WHERE sha256 = new.sha256 AND (SELECT state FROM records WHERE id = new.record) = 'draft';
END;

-- An annulment would take away the only copy that is left.
CREATE TRIGGER released_file_annulled BEFORE INSERT ON annulled_items
WHEN EXISTS (SELECT 1 FROM versamenti v JOIN record_files USING (record) JOIN released USING (sha256) WHERE v.id = new.versamento)
BEGIN
    SELECT raise(ABORT, 'error-annul-released');
END;

------------------------------------------------------------------------------ Audit trail

-- AUTOINCREMENT remembers the last id, so that entries cut off the end leave a gap.
CREATE TABLE audit (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    at TEXT NOT NULL,
    user TEXT NOT NULL,
    program TEXT NOT NULL,
    -- The record's seq, and its key at that time.
    record INTEGER,
    chiave TEXT NOT NULL,
    message TEXT NOT NULL,
    -- Empty, or `record`, `package` or `rapporto`, a seq or a versamento, and its SHA-256.
    seal TEXT NOT NULL,
    -- SHA-256 of the previous entry's hash and of the columns above, one to a line.
    hash TEXT NOT NULL
) STRICT;
CREATE INDEX audit_by_record ON audit (record) WHERE record IS NOT NULL;
CREATE INDEX audit_by_time ON audit (at);

CREATE TRIGGER audit_is_not_changed BEFORE UPDATE ON audit BEGIN
    SELECT raise(ABORT, 'the audit trail is append-only');
END;
CREATE TRIGGER audit_is_not_cut BEFORE DELETE ON audit BEGIN
    SELECT raise(ABORT, 'the audit trail is append-only');
END;

-- The one way in. The program provides sha256, audit_user and audit_program.
CREATE VIEW auditing (record, message, seal) AS SELECT '', '', '' WHERE 0;
CREATE TRIGGER append_to_audit INSTEAD OF INSERT ON auditing BEGIN
    INSERT INTO audit
    SELECT id, at, user, program, record, chiave, new.message, new.seal,
        sha256(previous || char(10) || id || char(10) || at || char(10) || user || char(10) || program || char(10)
            || coalesce(record, '') || char(10) || chiave || char(10) || new.message || char(10) || new.seal)
    FROM (
        SELECT 1 + max(coalesce((SELECT seq FROM sqlite_sequence WHERE name = 'audit'), 0),
                       coalesce((SELECT max(id) FROM audit), 0)) AS id,
            coalesce((SELECT hash FROM audit ORDER BY id DESC LIMIT 1), '') AS previous,
            strftime('%Y-%m-%dT%H:%M:%fZ') AS at, audit_user() AS user, audit_program() AS program,
            (SELECT seq FROM records WHERE id = new.record) AS record,
            coalesce((SELECT replace(coalesce(registro || '-', '') || coalesce(anno, '') || '-' || numero, char(10), ' ')
                      FROM records WHERE id = new.record), '') AS chiave
    );
END;

INSERT INTO auditing VALUES (NULL, json_object('id', 'audit-begun', 'args', json_object('archive', lower(hex(randomblob(8))))), '');
INSERT INTO auditing SELECT record, '{"id":"audit-sealed-earlier","args":{}}', 'package ' || id || ' ' || sha256(package)
FROM versamenti JOIN papers ON versamento = id;
INSERT INTO auditing SELECT record, '{"id":"audit-sealed-earlier","args":{}}', 'rapporto ' || id || ' ' || sha256(rapporto, document)
FROM versamenti JOIN papers ON versamento = id WHERE rapporto IS NOT NULL;
INSERT INTO auditing SELECT id, '{"id":"audit-sealed-earlier","args":{}}', 'record ' || seq || ' ' || sha256(body)
FROM records WHERE state = 'accepted';
