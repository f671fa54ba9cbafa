//! The text inside files: read in the background, kept in the database, and searched.

use std::time::{Duration, Instant};

use faldone_model::Result;
use faldone_model::value::fold;

use super::index;
use super::reader::Reader;
use super::terms::{Terms, tokens};
use super::types::TextStatus;
use crate::kernel::Kernel;
use crate::kernel::db::Db;
use crate::kernel::progress::{Progress, go_on};

const MAX_FILES: i64 = 100;
/// What was read is committed at least this often.
const MAX_TIME: Duration = Duration::from_secs(2);
/// The first condition is that of the index.
const IN_STATE: &str = "FROM file_texts WHERE state IN ('waiting', 'failed') AND state = ?";

pub(crate) fn text_status(kernel: &Kernel) -> Result<TextStatus> {
    kernel.read(|db| {
        let count = |state| db.count(&format!("SELECT count(*) {IN_STATE}"), [state]);
        Ok(TextStatus {
            waiting: count("waiting")? + db.count("SELECT count(*) FROM unindexed", [])?,
            failed: count("failed")?,
        })
    })
}

/// Reads every file that still waits, for a program that has no background.
pub(crate) fn read_texts(kernel: &Kernel, progress: Progress) -> Result<()> {
    index::update_index(kernel)?;
    let total = text_status(kernel)?.waiting;
    let (mut reader, mut done) = (Reader::default(), 0);
    while let count @ 1.. = read_some_texts(kernel, &mut reader)? {
        done += count as u64;
        go_on(progress(done, total.max(done), ""))?;
    }
    Ok(())
}

/// Gives how many files it dealt with.
pub(crate) fn read_some_texts(kernel: &Kernel, reader: &mut Reader) -> Result<usize> {
    let sql = format!("SELECT id, sha256 {IN_STATE} ORDER BY id LIMIT {MAX_FILES}");
    let waiting: Vec<(i64, String)> =
        kernel.read(|db| db.rows(&sql, ["waiting"], |row| Ok((row.get(0)?, row.get(1)?))))?;
    let (started, mut read) = (Instant::now(), Vec::new());
    for (id, sha256) in waiting {
        let path = kernel.store.path(&sha256).ok().filter(|path| path.exists());
        let (state, text) = match path.map(|path| reader.read(&path)) {
            None => ("absent", String::new()),
            Some(None) => ("failed", String::new()),
            Some(Some(text)) if text.is_empty() => ("textless", text),
            Some(Some(text)) => ("read", text),
        };
        let indexed = Vec::from_iter(tokens(&fold(&text))).join(" ");
        read.push((id, state, text, indexed));
        if started.elapsed() > MAX_TIME {
            break;
        }
    }
    if read.is_empty() {
        return Ok(0);
    }
    kernel.write(|context| {
        for (id, state, text, _) in &read {
            let sql = "UPDATE file_texts SET state = ?, text = ? WHERE id = ?";
            context.db.run(sql, (state, text, id))?;
        }
        for (id, .., indexed) in read.iter().filter(|one| one.1 == "read") {
            let sql = "INSERT OR REPLACE INTO file_index (rowid, text) VALUES (?, ?)";
            context.db.run(sql, (id, indexed))?;
        }
        Ok(read.len())
    })
}

pub(super) fn matching_text(db: Db, sha256: &str, terms: &Terms) -> Result<Option<String>> {
    let sql = "SELECT t.text FROM file_texts t CROSS JOIN file_index(?) f ON f.rowid = t.id WHERE sha256 = ?";
    match terms.for_files() {
        Some(query) => db.value(sql, (query, sha256)),
        None => Ok(None),
    }
}

/// For content that was missing or damaged when its text was to be read.
pub(crate) fn read_again(db: Db, sha256: &str) -> Result<()> {
    let sql = "UPDATE file_texts SET state = 'waiting' WHERE sha256 = ? AND state != 'read'";
    db.run(sql, [sha256]).map(drop)
}
