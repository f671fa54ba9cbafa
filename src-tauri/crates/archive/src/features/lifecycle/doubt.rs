//! Doubt that a conservator holds a record. It belongs to the record and that conservator, and not
//! to a versamento, so it survives withdrawal, reopening and a restore. Only an acceptance or a
//! person's word clears it.

use faldone_model::{Message, Result};

use super::phase::Event;
use super::{versamenti, writer};
use crate::kernel::clock;
use crate::kernel::db::Db;

/// The submission `?` goes to a conservator that accepted its record before it migrated away.
const WAS_THERE: &str =
    "SELECT 1 FROM versamenti v JOIN versamenti former USING (record, conservatore)
    WHERE v.id = ? AND v.operation = 'submission' AND +former.state = 'accepted'";

/// For a versamento that is given up while its package may be at the conservator. One that
/// goes file by file needs nothing here, since each file's own doubt outlives it too.
pub(super) fn keep_doubt(db: Db, versamento: i64) -> Result<()> {
    if versamenti::package(db, versamento).is_ok_and(|package| !package.parts.is_empty()) {
        return Ok(());
    }
    raise_doubt(db, versamento)
}

/// For a record that becomes a draft again. A conservator that it migrated from still holds it.
pub(crate) fn doubt_former_holders(db: Db, record: &str) -> Result<()> {
    let sql = "SELECT id FROM versamenti WHERE record = ? AND +state = 'accepted' AND operation IN ('submission', 'migration')";
    let mut former = db.values(sql, [record])?.into_iter();
    former.try_for_each(|versamento| keep_doubt(db, versamento))
}

pub(crate) fn raise_doubt(db: Db, versamento: i64) -> Result<()> {
    let sql = "INSERT INTO doubts (record, conservatore, is_open) SELECT record, conservatore, 1 FROM versamenti WHERE id = ?
               ON CONFLICT DO UPDATE SET is_open = 1";
    db.run(sql, [versamento]).map(drop)
}

pub(crate) fn clear_doubt(db: Db, versamento: i64) -> Result<()> {
    if doubt_about(db, versamento)?.is_none() {
        return Ok(());
    }
    // An answer about an amendment says nothing of a later submission that a restore forgot.
    let sql = "INSERT OR REPLACE INTO doubts SELECT record, conservatore, 0,
                   iif(operation IN ('submission', 'migration'), (SELECT coalesce(max(id), 0) FROM restores), coalesce(after_restore, 0))
               FROM versamenti LEFT JOIN doubts USING (record, conservatore) WHERE id = ?";
    db.run(sql, [versamento]).map(drop)
}

/// Why the versamento's conservator may hold its record already. None if it cannot.
pub(crate) fn doubt_about(db: Db, versamento: i64) -> Result<Option<Message>> {
    // An amendment that is begun after a restore is a new one, so the restore says nothing of it.
    let sql = "SELECT coalesce(d.is_open, 0), (SELECT backup_at FROM restores WHERE last_record >= r.seq
                   AND id > coalesce(d.after_restore, 0) AND (d.is_open OR v.operation IN ('submission', 'migration'))
                   ORDER BY id DESC LIMIT 1)
               FROM versamenti v JOIN records r ON r.id = v.record
               LEFT JOIN doubts d ON (d.record, d.conservatore) = (v.record, v.conservatore) WHERE v.id = ?";
    let found = db.row(sql, [versamento], |row| {
        Ok((row.get(0)?, row.get::<_, Option<String>>(1)?))
    })?;
    Ok(match found {
        Some((_, Some(at))) => {
            Some(Message::new("problem-doubt-restored").with("at", clock::shown(&at)))
        }
        Some((true, None)) if db.exists(WAS_THERE, [versamento])? => {
            Some(Message::new("problem-doubt-former"))
        }
        Some((true, None)) => Some(Message::new("problem-doubt-earlier")),
        _ => None,
    })
}

/// Any record of the backup made at `backup_at` may have been sent since. Gives the
/// conservators for which something was waiting.
pub(crate) fn doubt_all_before(db: Db, backup_at: &str) -> Result<Vec<String>> {
    let sql = "INSERT INTO restores (backup_at, last_record) SELECT ?, coalesce(max(seq), 0) FROM records";
    db.run(sql, [backup_at])?;
    // An amendment that was still a draft may have been sent too.
    let sql = "SELECT r.versamento FROM amendments a JOIN records r ON r.id = a.record WHERE a.versamento IS NULL";
    for amended in db.values(sql, [])? {
        raise_doubt(db, amended)?;
    }
    let sql = "SELECT id FROM versamenti WHERE state IN ('queued', 'sending', 'unconfirmed')";
    let mut conservatori = Vec::new();
    for versamento in db.values::<i64>(sql, [])? {
        writer::try_advance(db, versamento, &Event::Restored)?;
        raise_doubt(db, versamento)?;
        conservatori.push(versamenti::conservatore_of(db, versamento)?);
    }
    conservatori.sort();
    conservatori.dedup();
    Ok(conservatori)
}
