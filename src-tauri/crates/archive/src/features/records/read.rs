//! Reads records, their rows, and how they are related.

use std::collections::HashSet;

use faldone_model::value::{parse_date, parse_integer};
use faldone_model::{Fascicolo, Key, Record, Result, State};
use rusqlite::Row;

use super::types::RecordRow;
use crate::kernel::db::{Db, Json, Named, not_found};

pub(crate) const ROW_COLUMNS: &str = "id, kind, registro, anno, numero, oggetto, data, state, tipo, items, errors, warnings, versamento, updated_at, guessed, records.classifica, chiusura, riservatezza,
    records.state != 'draft' AND coalesce((SELECT by_hand FROM versamenti own WHERE own.id = records.versamento), 0)";
/// The position of a column that is selected after them.
pub(crate) const AFTER_ROW: usize = 19;

/// True of a draft that has no number, and whose files claim none.
pub(crate) const IS_UNNUMBERED: &str = "(state = 'draft' AND numero = '' AND NOT EXISTS
    (SELECT 1 FROM json_each(body, '$.origini.doubts') WHERE value ->> 'path' = 'chiave/numero'))";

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
        verdict_by_hand: row.get(18)?,
    };
    Ok((row, errors.is_none()))
}

/// Unlike the key as it is shown, this cannot be split in two ways.
pub(super) fn key_column(key: &Key) -> Json<(&Option<String>, &String, &String)> {
    Json((&key.registro, &key.anno, &key.numero))
}

pub(crate) fn find(db: Db, id: &str) -> Result<Option<(Record, State)>> {
    let sql = "SELECT body, state FROM records WHERE id = ? AND NOT removed";
    db.row(sql, [id], |row| {
        Ok((row.get::<_, Json<_>>(0)?.0, row.get::<_, Named<_>>(1)?.0))
    })
}

pub(crate) fn load(db: Db, id: &str) -> Result<(Record, State)> {
    find(db, id)?.ok_or_else(not_found)
}

/// A fascicolo with an empty contenuto, read from an index: its body may be of megabytes.
pub(crate) fn fascicolo_less_content(db: Db, id: &str) -> Result<Option<Fascicolo>> {
    let sql =
        "SELECT json_remove(body, '$.contenuto') FROM records INDEXED BY fascicoli_less_content
               WHERE id = ? AND kind = 'fascicolo'";
    Ok(db.value::<Json<_>>(sql, [id])?.map(|json| json.0))
}

/// As `read_row` gives it.
pub(crate) fn row(db: Db, id: &str) -> Result<(RecordRow, bool)> {
    find_row(db, id)?.ok_or_else(not_found)
}

pub(crate) fn find_row(db: Db, id: &str) -> Result<Option<(RecordRow, bool)>> {
    let sql = format!("SELECT {ROW_COLUMNS} FROM records WHERE id = ? AND NOT removed");
    db.row(&sql, [id], read_row)
}

/// It changes whenever the record's body does.
pub(crate) fn revision(db: Db, id: &str) -> Result<String> {
    let sql = "SELECT CAST(revision AS TEXT) FROM records WHERE id = ?";
    db.value(sql, [id])?.ok_or_else(not_found)
}

/// Its key as it is shown, also if it was removed.
pub(crate) fn chiave(db: Db, id: &str) -> Result<String> {
    let sql = "SELECT coalesce(registro || '-', '') || coalesce(anno, '') || '-' || numero FROM records WHERE id = ?";
    db.value(sql, [id])?.ok_or_else(not_found)
}

/// Its key, or its oggetto while it has no number.
pub(crate) fn title(db: Db, id: &str) -> Result<String> {
    let oggetto = db.value(
        "SELECT oggetto FROM records WHERE id = ? AND numero = ''",
        [id],
    )?;
    oggetto.map_or_else(|| chiave(db, id), Ok)
}

pub(crate) fn count(db: Db) -> Result<u64> {
    db.count("SELECT sum(count) FROM shelves", [])
}

/// The records under a key; one that is preserved comes first, an annulled one last.
pub(crate) fn with_key(db: Db, key: &Key) -> Result<Vec<(String, State)>> {
    let sql = "SELECT id, state FROM records WHERE key = ? AND NOT removed
               ORDER BY state != 'accepted', state = 'annulled', seq";
    db.rows(sql, [key_column(key)], |row| {
        Ok((row.get(0)?, row.get::<_, Named<_>>(1)?.0))
    })
}

/// The other records that are not annulled and have this key, each with its oggetto and
/// whether its number is a guess that never left. With `ignores_zeros`, 12 and 0012 are one number.
pub(crate) fn namesakes(
    db: Db,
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
    db.rows(sql, params, |row| Ok((row.get(0)?, row.get(1)?)))
}

/// The ids of the fascicoli that hold a unit.
pub(crate) fn holders(db: Db, unita: &str) -> Result<Vec<String>> {
    let sql = "SELECT id FROM members JOIN records ON id = fascicolo
               WHERE unita = ? AND NOT removed AND state != 'annulled' ORDER BY seq";
    db.values(sql, [unita])
}

/// Whether `from` waits for `to` through links of records that are not preserved yet.
pub(crate) fn leads_to(db: Db, from: &str, to: &str, counts_forced: bool) -> Result<bool> {
    let sql = "WITH RECURSIVE reached (id) AS (
                   SELECT ?1 UNION
                   SELECT other.id FROM reached
                   JOIN links ON links.record = reached.id AND (?3 OR NOT links.forced)
                   JOIN records other ON other.key = links.key AND NOT other.removed AND other.state != 'accepted')
               SELECT 1 FROM reached WHERE id = ?2";
    db.exists(sql, (from, to, counts_forced))
}

/// The one after the highest that any record but `id` has in this registro and year.
pub(crate) fn next_counter(db: Db, id: &str, key: &Key) -> Result<i64> {
    let sql =
        "SELECT counter FROM records WHERE registro IS ? AND anno IS ? AND NOT removed AND id != ?
               ORDER BY counter DESC LIMIT 1";
    let last: Option<i64> = db.value(sql, (&key.registro, parse_integer(&key.anno), id))?;
    Ok(last.unwrap_or(0).max(0).saturating_add(1))
}

/// Each unit once, with a fascicolo standing for its own.
pub(crate) fn units_of(db: Db, ids: &[String]) -> Result<Vec<String>> {
    let (mut units, mut seen) = (Vec::new(), HashSet::new());
    for id in ids {
        let sql = "SELECT kind = 'unita' FROM records WHERE id = ? AND NOT removed";
        match db.value(sql, [id])?.ok_or_else(not_found)? {
            true => units.push(id.clone()),
            false => {
                units.extend(db.values("SELECT unita FROM members WHERE fascicolo = ?", [id])?)
            }
        }
    }
    units.retain(|id| seen.insert(id.clone()));
    Ok(units)
}
