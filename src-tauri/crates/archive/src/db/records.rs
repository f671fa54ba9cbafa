//! The `records` table, and the tables derived from each record's body.

use faldone_model::origin::CHIUSURA;
use faldone_model::rules::monthly::MONTH;
use faldone_model::value::{fold, parse_date, parse_integer};
use faldone_model::{Catalogue, Fascicolo, Key, Record, Result, State};
use rusqlite::{Row, params};

use super::{Db, Json, Named, not_found};
use crate::clock;
use crate::views::RecordRow;

pub(crate) const ROW_COLUMNS: &str = "id, kind, registro, anno, numero, oggetto, data, state, tipo, items, errors, warnings, versamento, updated_at, guessed, records.classifica, chiusura, riservatezza";
/// The position of a column that is selected after them.
pub(crate) const AFTER_ROW: usize = 18;

/// A row, and whether its counts of findings must be worked out again. Columns are taken by
/// position, since finding each by name takes longer than the query.
pub(crate) fn read_row(row: &Row) -> rusqlite::Result<(RecordRow, bool)> {
    let state = row.get::<_, Named<State>>(7)?.0;
    let (errors, warnings): (Option<u32>, Option<u32>) = match state {
        State::Draft => (row.get(10)?, row.get(11)?),
        _ => (Some(0), Some(0)),
    };
    let row = RecordRow {
        id: row.get(0)?,
        kind: row.get::<_, Named<_>>(1)?.0,
        registro: row.get(2)?,
        anno: row.get(3)?,
        numero: row.get(4)?,
        oggetto: row.get(5)?,
        data: row.get(6)?,
        state,
        tipo: row.get(8)?,
        items: row.get(9)?,
        errors: errors.unwrap_or(0),
        warnings: warnings.unwrap_or(0),
        versamento: row.get(12)?,
        updated_at: row.get(13)?,
        guessed: row.get::<_, Json<_>>(14)?.0,
        classifica: row.get(15)?,
        chiusura: parse_date(&row.get::<_, String>(16)?).map(|date| date.to_string()),
        riservatezza: row.get(17)?,
    };
    Ok((row, errors.is_none()))
}

/// Unlike the key as it is shown, this cannot be split in two ways.
fn key_column(key: &Key) -> Json<(&Option<String>, &String, &String)> {
    Json((&key.registro, &key.anno, &key.numero))
}

/// The records that have the number of the record `?1`, with or without leading zeros. It is
/// among them, unless it has no number.
const NAMESAKES: &str = "SELECT o.id FROM records r JOIN records o ON o.key = r.key WHERE r.id = ?1 AND r.numero != ''
    UNION SELECT o.id FROM records r JOIN records o ON (o.registro, o.anno, o.counter) = (r.registro, r.anno, r.counter)
    WHERE r.id = ?1 AND NOT o.removed";

/// What becomes of a fascicolo's stored contenuto when its row is written.
#[derive(PartialEq)]
enum Content {
    Replaced,
    Kept,
}

impl Db<'_> {
    pub fn find_record(self, id: &str) -> Result<Option<(Record, State)>> {
        let sql = "SELECT body, state FROM records WHERE id = ? AND NOT removed";
        self.row(sql, [id], |row| {
            Ok((row.get::<_, Json<_>>(0)?.0, row.get::<_, Named<_>>(1)?.0))
        })
    }

    pub fn record(self, id: &str) -> Result<(Record, State)> {
        self.find_record(id)?.ok_or_else(not_found)
    }

    /// A fascicolo with an empty contenuto, read from an index: its body may be of megabytes.
    pub fn less_content(self, id: &str) -> Result<Option<Fascicolo>> {
        let sql =
            "SELECT json_remove(body, '$.contenuto') FROM records INDEXED BY fascicoli_less_content
                   WHERE id = ? AND kind = 'fascicolo'";
        Ok(self.value::<Json<_>>(sql, [id])?.map(|json| json.0))
    }

    /// As `read_row` gives it.
    pub fn record_row(self, id: &str) -> Result<(RecordRow, bool)> {
        let sql = format!("SELECT {ROW_COLUMNS} FROM records WHERE id = ? AND NOT removed");
        self.row(&sql, [id], read_row)?.ok_or_else(not_found)
    }

    /// Its key as it is shown, also if it was removed.
    pub fn chiave(self, id: &str) -> Result<String> {
        let sql = "SELECT coalesce(registro || '-', '') || coalesce(anno, '') || '-' || numero FROM records WHERE id = ?";
        self.value(sql, [id])?.ok_or_else(not_found)
    }

    /// Its key, or its oggetto while it has no number.
    pub fn title(self, id: &str) -> Result<String> {
        let oggetto = self.value(
            "SELECT oggetto FROM records WHERE id = ? AND numero = ''",
            [id],
        )?;
        oggetto.map_or_else(|| self.chiave(id), Ok)
    }

    pub fn record_count(self) -> Result<u64> {
        self.count("SELECT sum(count) FROM shelves", [])
    }

    /// Only its conservator holds this content.
    pub fn is_released(self, sha256: &str) -> Result<bool> {
        self.exists("SELECT 1 FROM released WHERE sha256 = ?", [sha256])
    }

    /// The records under a key; one that is preserved comes first, an annulled one last.
    pub fn with_key(self, key: &Key) -> Result<Vec<(String, State)>> {
        let sql = "SELECT id, state FROM records WHERE key = ? AND NOT removed
                   ORDER BY state != 'accepted', state = 'annulled', seq";
        self.rows(sql, [key_column(key)], |row| {
            Ok((row.get(0)?, row.get::<_, Named<_>>(1)?.0))
        })
    }

    /// The other records that are not annulled and have this key, each with its oggetto and
    /// whether its number is a guess that never left. With `ignores_zeros`, 12 and 0012 are one number.
    pub fn namesakes(
        self,
        id: &str,
        key: &Key,
        ignores_zeros: bool,
    ) -> Result<Vec<(String, bool)>> {
        let sql = "SELECT oggetto, versamento IS NULL AND instr(guessed, '\"chiave/numero\"') FROM records
                   WHERE id != ?1 AND NOT removed AND state != 'annulled' AND seq IN (
                       SELECT seq FROM records WHERE key = ?2 UNION ALL
                       SELECT seq FROM records WHERE (registro, anno, counter) = (?3, ?4, ?5) AND NOT removed)
                   ORDER BY seq LIMIT 20";
        let counter = parse_integer(&key.numero).filter(|_| ignores_zeros);
        let params = (
            id,
            key_column(key),
            &key.registro,
            parse_integer(&key.anno),
            counter,
        );
        self.rows(sql, params, |row| Ok((row.get(0)?, row.get(1)?)))
    }

    /// The ids of the fascicoli that hold a unit.
    pub fn holders(self, unita: &str) -> Result<Vec<String>> {
        let sql = "SELECT id FROM members JOIN records ON id = fascicolo
                   WHERE unita = ? AND NOT removed AND state != 'annulled' ORDER BY seq";
        self.values(sql, [unita])
    }

    /// Whether `from` waits for `to` through links of records that are not preserved yet.
    pub fn leads_to(self, from: &str, to: &str, counts_forced: bool) -> Result<bool> {
        let sql = "WITH RECURSIVE reached (id) AS (
                       SELECT ?1 UNION
                       SELECT other.id FROM reached
                       JOIN links ON links.record = reached.id AND (?3 OR NOT links.forced)
                       JOIN records other ON other.key = links.key AND NOT other.removed AND other.state != 'accepted')
                   SELECT 1 FROM reached WHERE id = ?2";
        self.exists(sql, (from, to, counts_forced))
    }

    /// The one after the highest that any record but `id` has in this registro and year.
    pub fn next_counter(self, id: &str, key: &Key) -> Result<i64> {
        let sql = "SELECT counter FROM records WHERE registro IS ? AND anno IS ? AND NOT removed AND id != ?
                   ORDER BY counter DESC LIMIT 1";
        let last: Option<i64> = self.value(sql, (&key.registro, parse_integer(&key.anno), id))?;
        Ok(last.unwrap_or(0).max(0).saturating_add(1))
    }

    /// Creates or replaces a draft; one that was removed comes back.
    pub fn save_record(self, id: &str, record: &Record, catalogue: &Catalogue) -> Result<()> {
        self.outdate_around(id)?;
        self.write_row(id, record, catalogue, Content::Replaced)?;
        self.run("DELETE FROM links WHERE record = ?", [id])?;
        self.run("DELETE FROM record_files WHERE record = ?", [id])?;
        self.save_derived(id, record)?;
        self.outdate_around(id)
    }

    /// As `save_record`, for a fascicolo whose contenuto and links stay as they are stored.
    pub fn save_less_content(self, id: &str, record: &Record, catalogue: &Catalogue) -> Result<()> {
        self.outdate_around(id)?;
        self.write_row(id, record, catalogue, Content::Kept)?;
        self.outdate_around(id)
    }

    /// As `save_record`, for an id that was never used: there is nothing to replace.
    pub fn add_record(self, id: &str, record: &Record, catalogue: &Catalogue) -> Result<()> {
        self.write_row(id, record, catalogue, Content::Replaced)?;
        self.save_derived(id, record)?;
        let sql = format!(
            "SELECT 1 FROM ({NAMESAKES}) WHERE id != ?1 UNION ALL SELECT 1 FROM links WHERE key = ?2"
        );
        let is_monthly =
            matches!(record, Record::Unita(unita) if unita.dati_specifici.contains_key(MONTH));
        if is_monthly || self.exists(&sql, (id, key_column(&record.key())))? {
            self.outdate_around(id)?;
        }
        Ok(())
    }

    fn write_row(
        self,
        id: &str,
        record: &Record,
        catalogue: &Catalogue,
        content: Content,
    ) -> Result<()> {
        let key = record.key();
        let (date, items, impronta) = match record {
            Record::Unita(unita) => (
                &unita.data,
                unita.files().len(),
                unita.main_file().map(|file| &file.sha256),
            ),
            Record::Fascicolo(fascicolo) => {
                (&fascicolo.data_apertura, fascicolo.contenuto.len(), None)
            }
        };
        let (chiusura, riservatezza) = match record {
            Record::Fascicolo(own) if own.origini.is_guessed(CHIUSURA) => {
                ("", own.riservatezza.trim())
            }
            Record::Fascicolo(own) => (own.data_chiusura.trim(), own.riservatezza.trim()),
            Record::Unita(_) => ("", ""),
        };
        self.run(
            "INSERT INTO records (id, kind, key, registro, anno, numero, counter, oggetto, tipo, data, items, impronta, search, updated_at, body, classifica,
                                  guessed, chiusura, riservatezza)
             VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11, ?12, ?13, ?14, ?15, ?16, ?18, ?19, ?20)
             ON CONFLICT (id) DO UPDATE SET
                 (key, registro, anno, numero, counter, oggetto, tipo, data, items, impronta, search, updated_at, body, classifica, removed,
                  guessed, chiusura, riservatezza)
                 = (?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, iif(?17, items, ?11), ?12, ?13, ?14,
                    iif(?17, json_set(?15, '$.contenuto', body -> '$.contenuto'), ?15), ?16, 0, ?18, ?19, ?20)",
            params![
                id,
                record.kind().name(),
                key_column(&key),
                key.registro,
                parse_integer(&key.anno),
                key.numero,
                catalogue.mask_of(record).counter(&key.numero),
                record.oggetto().trim(),
                record.tipo(),
                parse_date(date).map(|date| date.to_string()),
                items as i64,
                impronta,
                search_text(record),
                clock::now(),
                Json(record),
                classifica(record).trim(),
                content == Content::Kept,
                Json(record.origins().guessed()),
                chiusura,
                riservatezza,
            ],
        ).map(drop)
    }

    fn save_derived(self, id: &str, record: &Record) -> Result<()> {
        for link in record.links() {
            self.run(
                "INSERT OR IGNORE INTO links VALUES (?, ?, ?)",
                (id, key_column(&link.key), link.is_forced),
            )?;
        }
        match record {
            Record::Unita(unita) => {
                for file in unita.files() {
                    self.run(
                        "INSERT OR IGNORE INTO record_files VALUES (?, ?)",
                        [id, &file.sha256],
                    )?;
                }
            }
            Record::Fascicolo(fascicolo) => {
                // Only what changed, since each unit that comes or goes is counted again.
                let units = Json(fascicolo.unit_ids().collect::<Vec<_>>());
                let sql = "DELETE FROM members WHERE fascicolo = ? AND unita NOT IN (SELECT value FROM json_each(?))";
                self.run(sql, (id, &units))?;
                let entries = fascicolo.contenuto.iter();
                let entries =
                    entries.filter_map(|e| Some((e.unita.as_ref()?, e.sottofascicolo.trim())));
                let sql = "INSERT INTO members SELECT ?, value ->> 0, value ->> 1 FROM json_each(?) WHERE true
                           ON CONFLICT DO UPDATE SET sottofascicolo = excluded.sottofascicolo
                           WHERE sottofascicolo != excluded.sottofascicolo";
                self.run(sql, (id, Json(Vec::from_iter(entries))))?;
            }
        }
        Ok(())
    }

    /// Hides a record. Its row stays, and so does every attempt to send it.
    pub fn remove_record(self, id: &str) -> Result<()> {
        self.outdate_around(id)?;
        self.run("UPDATE records SET removed = 1 WHERE id = ?", [id])
            .map(drop)
    }

    /// Forgets the counts of findings that depend on this record.
    pub fn outdate_around(self, id: &str) -> Result<()> {
        let sql = format!(
            "WITH near (id) AS (SELECT ?1 UNION {NAMESAKES}
                 UNION SELECT record FROM links WHERE key = (SELECT key FROM records WHERE id = ?1))
             UPDATE records SET errors = NULL WHERE errors IS NOT NULL
             AND id IN (SELECT id FROM near UNION SELECT fascicolo FROM members WHERE unita IN near)"
        );
        self.run(&sql, [id])?;
        // A monthly record's warnings depend on the other months.
        if self.exists(
            "SELECT 1 FROM records WHERE id = ? AND kind = 'unita' AND body ->> '$.datiSpecifici.Mese' IS NOT NULL",
            [id],
        )? {
            let sql = "UPDATE records SET errors = NULL WHERE errors IS NOT NULL AND state = 'draft' AND NOT removed
                       AND (registro, tipo) = (SELECT registro, tipo FROM records WHERE id = ?)";
            self.run(sql, [id])?;
        }
        Ok(())
    }

    pub fn outdate_drafts(self) -> Result<()> {
        self.run("UPDATE records SET errors = NULL WHERE state = 'draft' AND NOT removed AND errors IS NOT NULL", []).map(drop)
    }
}

fn classifica(record: &Record) -> &str {
    match record {
        Record::Unita(unita) => unita.fascicoli.first().map_or("", |main| &main.classifica),
        Record::Fascicolo(fascicolo) => &fascicolo.classificazione,
    }
}

/// For finding an invoice by the name of its file. Searches have an index of their own.
fn search_text(record: &Record) -> String {
    let mut parts = vec![
        record.key().to_string(),
        record.oggetto().to_owned(),
        record.tipo().to_owned(),
    ];
    match record {
        Record::Unita(unita) => parts.extend(
            unita
                .components()
                .iter()
                .map(|placed| placed.componente.nome.clone()),
        ),
        Record::Fascicolo(fascicolo) => {
            parts.push(fascicolo.classificazione.clone());
            parts.extend(
                fascicolo
                    .soggetti
                    .iter()
                    .map(|soggetto| soggetto.display_name()),
            );
        }
    }
    fold(&parts.join("\n"))
}
