-- Where values came from is in each record's body. These columns repeat what lists show of it.

-- The paths of the values that wait for a person's confirmation, as JSON.
ALTER TABLE records ADD COLUMN guessed TEXT NOT NULL DEFAULT '[]';

-- A fascicolo's own. A closing date that is only proposed is not listed.
ALTER TABLE records ADD COLUMN chiusura TEXT NOT NULL DEFAULT '';
ALTER TABLE records ADD COLUMN riservatezza TEXT NOT NULL DEFAULT '';
UPDATE records SET chiusura = trim(coalesce(body ->> 'dataChiusura', '')),
    riservatezza = trim(coalesce(body ->> 'riservatezza', ''))
WHERE kind = 'fascicolo';

DROP INDEX fascicoli_closed_unsent;
CREATE INDEX fascicoli_closed_unsent ON records (seq)
WHERE kind = 'fascicolo' AND state = 'draft' AND NOT removed AND chiusura != '';

-- So that a unit finds its sottofascicolo without reading the whole fascicolo.
ALTER TABLE members ADD COLUMN sottofascicolo TEXT NOT NULL DEFAULT '';

-- The values that sheets gave each unit, as JSON. They tell a corrected cell from a person's typing.
CREATE TABLE sheet_cells (
    record TEXT PRIMARY KEY REFERENCES records (id),
    body TEXT NOT NULL
) STRICT;
