//! Indexes the records that were saved since the last time. Saving only notes them, so that
//! neither an import nor a keystroke pays for it.

use faldone_model::value::fold;
use faldone_model::{Record, Result};

use super::describe::describe;
use super::retention;
use super::terms::grams;
use crate::kernel::db::Json;
use crate::kernel::{Context, Kernel};

/// In one transaction, so that the window is never kept waiting.
pub(crate) const MAX_BATCH: usize = 500;

/// After this, every record that was saved before it can be found.
pub(crate) fn update_index(kernel: &Kernel) -> Result<()> {
    while index_some(kernel)? == MAX_BATCH {}
    Ok(())
}

/// Gives how many records it indexed.
pub(crate) fn index_some(kernel: &Kernel) -> Result<usize> {
    if !kernel.read(|db| db.exists("SELECT 1 FROM unindexed", []))? {
        return Ok(0);
    }
    kernel.write(|context| {
        let db = context.db;
        let sql = "SELECT seq FROM unindexed ORDER BY seq LIMIT ?";
        let batch: Vec<i64> = db.values(sql, [MAX_BATCH as i64])?;
        let entries = batch.iter().map(|seq| Ok((seq, prepare(context, *seq)?)));
        // Together, because FTS5 writes out what it holds whenever another statement might fail.
        for (seq, grams) in entries.collect::<Result<Vec<_>>>()? {
            let sql = "INSERT OR REPLACE INTO search_index (rowid, grams) VALUES (?, ?)";
            db.run(sql, (seq, grams))?;
        }
        db.run("DELETE FROM unindexed WHERE seq <= ?", [batch.last()])?;
        Ok(batch.len())
    })
}

/// Stores what is derived from a record, and gives its entry for the index.
fn prepare(context: &Context, seq: i64) -> Result<String> {
    let db = context.db;
    let sql = "SELECT id, body FROM records WHERE seq = ?";
    let found = db.row(sql, [seq], |row| {
        Ok((row.get::<_, String>(0)?, row.get::<_, Json<Record>>(1)))
    })?;
    // A damaged record is for `verify` to report, and must not stop every search.
    let Some((id, Ok(Json(record)))) = found else {
        return Ok(String::new());
    };
    let description = describe(db, &id, &record)?;
    let words = fold(&[description.title, description.details.join("\n")].join("\n"));
    let identifiers = fold(&description.identifiers.join("\n"));
    let sql = "INSERT OR REPLACE INTO search_texts VALUES (?, ?, ?)";
    db.run(sql, (seq, &words, &identifiers))?;
    let sql = "INSERT INTO file_texts (sha256) SELECT sha256 FROM record_files WHERE record = ?
               ON CONFLICT DO UPDATE SET state = 'waiting' WHERE state = 'absent'";
    db.run(sql, [&id])?;
    retention::note_retention(context, seq, &id, &record)?;
    // A versamento is found by the key and oggetto that it left with, which may have changed since.
    let sent: Vec<String> = db.values("SELECT search FROM versamenti WHERE record = ?", [&id])?;
    Ok(grams(&[words, sent.join("\n")].join("\n"), &identifiers))
}
