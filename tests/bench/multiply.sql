-- Multiplies the one accepted unit of an archive into the rows of temp.numbers. They fall in ten
-- years; one in a hundred is a draft, another was refused before it was accepted, and the oldest
-- fifty are still refused. The archive's own triggers keep the counters, and note every record
-- for the search index.

CREATE TEMP TABLE model AS SELECT * FROM records;
CREATE TEMP TABLE sent AS SELECT * FROM versamenti;
CREATE TEMP TABLE wanted AS
SELECT n, lower(hex(randomblob(16))) AS id, anno, numero, oggetto,
    anno || '-06-15' AS data, 'PG-' || anno || '-' || numero AS chiave,
    CASE WHEN n <= 50 THEN 'rejected' WHEN n % 100 = 0 THEN 'draft' ELSE 'accepted' END AS state
FROM numbers;
CREATE TEMP TABLE attempts AS
SELECT 2 * n + 1 AS attempt, state AS outcome, * FROM wanted WHERE state != 'draft'
UNION ALL SELECT 2 * n, 'rejected', * FROM wanted WHERE n % 100 = 60;

INSERT INTO versamenti (id, record, kind, chiave, oggetto, search, catalogue, conservatore, conservatore_nome,
    legal_value, total_bytes, created_at, state, attempts, has_rapporto, settled_at, problem, next_check_at)
SELECT attempt, w.id, kind, w.chiave, w.oggetto, lower(w.chiave || char(10) || w.oggetto), catalogue, conservatore,
    conservatore_nome, legal_value, total_bytes, data || 'T10:00:00.000Z', outcome, 1, 1, data || 'T10:00:00.000Z',
    iif(outcome = 'rejected', '{"id":"literal","args":{"text":"Rifiutato"}}', NULL), '2999-01-01T00:00:00.000Z'
FROM attempts w, sent ORDER BY attempt;

INSERT INTO papers SELECT attempt, package, rapporto, document FROM attempts, papers WHERE outcome = 'rejected';

INSERT INTO records (id, kind, key, registro, anno, numero, counter, oggetto, tipo, data, items, impronta,
    search, state, versamento, updated_at, body, classifica)
SELECT w.id, kind, json_array('PG', '' || w.anno, '' || w.numero), 'PG', w.anno, w.numero, w.numero, w.oggetto, tipo,
    w.data, items, impronta, lower(chiave || char(10) || w.oggetto), w.state, iif(w.state = 'draft', NULL, 2 * n + 1),
    w.data || 'T10:00:00.000Z',
    json_set(body, '$.chiave.anno', '' || w.anno, '$.chiave.numero', '' || w.numero, '$.oggetto', w.oggetto,
        '$.data', '15/06/' || w.anno),
    ''
FROM wanted w, model ORDER BY n;

INSERT INTO record_files SELECT w.id, impronta FROM wanted w, model ORDER BY w.id;
