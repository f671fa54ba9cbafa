//! Writes a record with all that is derived from its body.

use faldone_model::origin::CHIUSURA;
use faldone_model::rules::monthly::MONTH;
use faldone_model::value::{fold, parse_date, parse_integer};
use faldone_model::{Catalogue, Kind, Record, Result};
use rusqlite::params;

use super::read::key_column;
use crate::kernel::db::{Db, Json};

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

/// Creates or replaces a draft; one that was removed comes back.
pub(crate) fn save(db: Db, id: &str, record: &Record, catalogue: &Catalogue) -> Result<()> {
    outdate_around(db, id)?;
    write_row(db, id, record, catalogue, Content::Replaced)?;
    db.run("DELETE FROM links WHERE record = ?", [id])?;
    db.run("DELETE FROM record_files WHERE record = ?", [id])?;
    save_derived(db, id, record)?;
    outdate_around(db, id)
}

/// As `save_record`, for a fascicolo whose contenuto and links stay as they are stored.
pub(crate) fn save_less_content(
    db: Db,
    id: &str,
    record: &Record,
    catalogue: &Catalogue,
) -> Result<()> {
    outdate_around(db, id)?;
    write_row(db, id, record, catalogue, Content::Kept)?;
    outdate_around(db, id)
}

/// As `save_record`, for an id that was never used: there is nothing to replace.
pub(crate) fn add(db: Db, id: &str, record: &Record, catalogue: &Catalogue) -> Result<()> {
    write_row(db, id, record, catalogue, Content::Replaced)?;
    save_derived(db, id, record)?;
    let sql = format!(
        "SELECT 1 FROM ({NAMESAKES}) WHERE id != ?1 UNION ALL SELECT 1 FROM links WHERE key = ?2"
    );
    let is_monthly =
        matches!(record, Record::Unita(unita) if unita.dati_specifici.contains_key(MONTH));
    if is_monthly || db.exists(&sql, (id, key_column(&record.key())))? {
        outdate_around(db, id)?;
    }
    Ok(())
}

fn write_row(
    db: Db,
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
        Record::Fascicolo(fascicolo) => (&fascicolo.data_apertura, fascicolo.contenuto.len(), None),
    };
    let (chiusura, riservatezza) = match record {
        Record::Fascicolo(own) if own.origini.is_guessed(CHIUSURA) => ("", own.riservatezza.trim()),
        Record::Fascicolo(own) => (own.data_chiusura.trim(), own.riservatezza.trim()),
        Record::Unita(_) => ("", ""),
    };
    db.run(
        "INSERT INTO records (id, kind, key, registro, anno, numero, counter, oggetto, tipo, data, items, impronta, search, updated_at, body, classifica,
                              guessed, chiusura, riservatezza)
         VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11, ?12, ?13, ?14, ?15, ?16, ?18, ?19, ?20)
         ON CONFLICT (id) DO UPDATE SET
             (key, registro, anno, numero, counter, oggetto, tipo, data, items, impronta, search, updated_at, body, classifica, removed,
              guessed, chiusura, riservatezza)
             = (?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, iif(?17, items, ?11), ?12, ?13, ?14,
                iif(?17, json_set(?15, '$.contenuto', body -> '$.contenuto'), ?15), ?16, 0, ?18, ?19, ?20),
         revision = revision + 1",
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
            db.now()?,
            Json(record),
            classifica(record).trim(),
            content == Content::Kept,
            Json(record.origins().guessed()),
            chiusura,
            riservatezza,
        ],
    ).map(drop)
}

fn save_derived(db: Db, id: &str, record: &Record) -> Result<()> {
    for link in record.links() {
        db.run(
            "INSERT OR IGNORE INTO links VALUES (?, ?, ?)",
            (id, key_column(&link.key), link.is_forced),
        )?;
    }
    match record {
        Record::Unita(unita) => {
            for file in unita.files() {
                db.run(
                    "INSERT OR IGNORE INTO record_files VALUES (?, ?)",
                    [id, &file.sha256],
                )?;
            }
        }
        Record::Fascicolo(fascicolo) => {
            // Only what changed, since each unit that comes or goes is counted again.
            let units = Json(fascicolo.unit_ids().collect::<Vec<_>>());
            let sql = "DELETE FROM members WHERE fascicolo = ? AND unita NOT IN (SELECT value FROM json_each(?))";
            db.run(sql, (id, &units))?;
            let entries = fascicolo.contenuto.iter();
            let entries =
                entries.filter_map(|e| Some((e.unita.as_ref()?, e.sottofascicolo.trim())));
            let sql = "INSERT INTO members SELECT ?, value ->> 0, value ->> 1 FROM json_each(?) WHERE true
                       ON CONFLICT DO UPDATE SET sottofascicolo = excluded.sottofascicolo
                       WHERE sottofascicolo != excluded.sottofascicolo";
            db.run(sql, (id, Json(Vec::from_iter(entries))))?;
        }
    }
    Ok(())
}

/// Hides a record. Its row stays, and so does every attempt to send it.
pub(crate) fn remove(db: Db, id: &str) -> Result<()> {
    outdate_around(db, id)?;
    db.run("UPDATE records SET removed = 1 WHERE id = ?", [id])
        .map(drop)
}

/// Forgets the counts of findings that depend on this record.
pub(crate) fn outdate_around(db: Db, id: &str) -> Result<()> {
    let sql = format!(
        "WITH near (id) AS (SELECT ?1 UNION {NAMESAKES}
             UNION SELECT record FROM links WHERE key = (SELECT key FROM records WHERE id = ?1))
         UPDATE records SET errors = NULL WHERE errors IS NOT NULL
         AND id IN (SELECT id FROM near UNION SELECT fascicolo FROM members WHERE unita IN near)"
    );
    db.run(&sql, [id])?;
    // A monthly record's warnings depend on the other months.
    if db.exists(
        "SELECT 1 FROM records WHERE id = ? AND kind = 'unita' AND body ->> '$.datiSpecifici.Mese' IS NOT NULL",
        [id],
    )? {
        let sql = "UPDATE records SET errors = NULL WHERE errors IS NOT NULL AND state = 'draft' AND NOT removed
                   AND (registro, tipo) = (SELECT registro, tipo FROM records WHERE id = ?)";
        db.run(sql, [id])?;
    }
    Ok(())
}

pub(crate) fn outdate_drafts(db: Db) -> Result<()> {
    db.run("UPDATE records SET errors = NULL WHERE state = 'draft' AND NOT removed AND errors IS NOT NULL", []).map(drop)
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

/// Each renaming is a kind, the old name of a type and its new one. A record that was sent keeps
/// its body, and only the column that lists and migrations select by changes.
pub(crate) fn rename_types(db: Db, renamings: &[(Kind, &str, &str)]) -> Result<()> {
    // All are found before any is changed, since two types may have swapped names.
    let mut found = Vec::new();
    for (kind, from, to) in renamings {
        let sql = "SELECT seq FROM records WHERE kind = ? AND tipo = ? COLLATE NOCASE";
        found.push((db.values::<i64>(sql, (kind.name(), from))?, to));
    }
    for (records, to) in found {
        let among = "seq IN (SELECT value FROM json_each(?2))";
        let sql = format!(
            "UPDATE records SET revision = revision + 1, body = json_set(body, iif(kind = 'unita', '$.tipologia', '$.tipo'), ?1)
             WHERE state = 'draft' AND {among}"
        );
        db.run(&sql, (to, Json(&records)))?;
        let sql = format!("UPDATE records SET tipo = ?1 WHERE {among}");
        db.run(&sql, (to, Json(&records)))?;
    }
    Ok(())
}
