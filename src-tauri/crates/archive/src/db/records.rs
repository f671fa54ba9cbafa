//! The `records` table, and the tables derived from each record's body.

use faldone_model::value::{fold, parse_date, parse_integer};
use faldone_model::{Catalogue, Key, Record, Result, State};
use rusqlite::{Row, params};

use super::{Db, Json, Named, not_found};
use crate::clock;
use crate::views::RecordRow;

pub(crate) const ROW_COLUMNS: &str = "id, kind, registro, anno, numero, oggetto, data, state, tipo, items, errors, warnings, versamento, updated_at";

/// A row, and whether its counts of findings must be worked out again.
pub(crate) fn read_row(row: &Row) -> rusqlite::Result<(RecordRow, bool)> {
    let state = row.get::<_, Named<State>>("state")?.0;
    let count = |name: &str| {
        Ok::<_, rusqlite::Error>(if state == State::Draft {
            row.get(name)?
        } else {
            Some(0)
        })
    };
    let errors: Option<u32> = count("errors")?;
    let row = RecordRow {
        id: row.get("id")?,
        kind: row.get::<_, Named<_>>("kind")?.0,
        registro: row.get("registro")?,
        anno: row.get("anno")?,
        numero: row.get("numero")?,
        oggetto: row.get("oggetto")?,
        data: row.get("data")?,
        state,
        tipo: row.get("tipo")?,
        items: row.get("items")?,
        errors: errors.unwrap_or(0),
        warnings: count("warnings")?.unwrap_or(0),
        versamento: row.get("versamento")?,
        updated_at: row.get("updated_at")?,
    };
    Ok((row, errors.is_none()))
}

/// Unlike the key as it is shown, this cannot be split in two ways.
fn key_column(key: &Key) -> Json<(&Option<String>, &String, &String)> {
    Json((&key.registro, &key.anno, &key.numero))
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

    /// Its key as it is shown, also if it was removed.
    pub fn chiave(self, id: &str) -> Result<String> {
        let sql = "SELECT coalesce(registro || '-', '') || coalesce(anno, '') || '-' || numero FROM records WHERE id = ?";
        self.value(sql, [id])?.ok_or_else(not_found)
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

    pub fn next_counter(self, key: &Key) -> Result<i64> {
        let sql =
            "SELECT max(counter) FROM records WHERE registro IS ? AND anno IS ? AND NOT removed";
        let last: Option<i64> = self.value(sql, (&key.registro, parse_integer(&key.anno)))?;
        Ok(last.unwrap_or(0).max(0).saturating_add(1))
    }

    /// Creates or replaces a draft; one that was removed comes back.
    pub fn save_record(self, id: &str, record: &Record, catalogue: &Catalogue) -> Result<()> {
        self.outdate_around(id)?;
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
        self.run(
            "INSERT INTO records (id, kind, key, registro, anno, numero, counter, oggetto, tipo, data, items, impronta, search, updated_at, body, classifica)
             VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11, ?12, ?13, ?14, ?15, ?16)
             ON CONFLICT (id) DO UPDATE SET
                 (key, registro, anno, numero, counter, oggetto, tipo, data, items, impronta, search, updated_at, body, classifica, removed)
                 = (?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11, ?12, ?13, ?14, ?15, ?16, 0)",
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
            ],
        )?;
        self.save_derived(id, record)?;
        self.outdate_around(id)
    }

    fn save_derived(self, id: &str, record: &Record) -> Result<()> {
        self.run("DELETE FROM links WHERE record = ?", [id])?;
        for link in record.links() {
            self.run(
                "INSERT OR IGNORE INTO links VALUES (?, ?, ?)",
                (id, key_column(&link.key), link.is_forced),
            )?;
        }
        match record {
            Record::Unita(unita) => {
                self.run("DELETE FROM record_files WHERE record = ?", [id])?;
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
                self.run(
                    "INSERT OR IGNORE INTO members SELECT ?, value FROM json_each(?)",
                    (id, units),
                )?;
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

    pub fn set_record_state(self, id: &str, state: State) -> Result<()> {
        self.run(
            "UPDATE records SET state = ?, updated_at = ? WHERE id = ?",
            [state.name(), &clock::now(), id],
        )?;
        self.outdate_around(id)
    }

    /// Forgets the counts of findings that depend on this record.
    fn outdate_around(self, id: &str) -> Result<()> {
        let sql = "WITH own (key) AS (SELECT key FROM records WHERE id = ?1),
                   near (id) AS (SELECT id FROM records WHERE key IN own UNION SELECT record FROM links WHERE key IN own)
                   UPDATE records SET errors = NULL WHERE errors IS NOT NULL
                   AND id IN (SELECT id FROM near UNION SELECT fascicolo FROM members WHERE unita IN near)";
        self.run(sql, [id])?;
        // A monthly record's warnings depend on the other months.
        if self.exists(
            "SELECT 1 FROM records WHERE id = ? AND body ->> '$.datiSpecifici.Mese' IS NOT NULL",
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
