//! Doubt that a conservator holds a record. It belongs to the record and that conservator, and not
//! to a versamento, so it survives withdrawal, reopening and a restore. Only an acceptance or a
//! person's word clears it.

use faldone_model::{Message, Result};

use super::Event;
use crate::clock;
use crate::db::Db;

impl Db<'_> {
    /// For a versamento that is given up while its package may be at the conservator. One that
    /// goes file by file needs nothing here, since each file's own doubt outlives it too.
    pub(super) fn keep_doubt(self, versamento: i64) -> Result<()> {
        if self
            .package(versamento)
            .is_ok_and(|package| !package.parts.is_empty())
        {
            return Ok(());
        }
        self.raise_doubt(versamento)
    }

    fn raise_doubt(self, versamento: i64) -> Result<()> {
        let sql = "INSERT INTO doubts (record, conservatore, is_open) SELECT record, conservatore, 1 FROM versamenti WHERE id = ?
                   ON CONFLICT DO UPDATE SET is_open = 1";
        self.run(sql, [versamento]).map(drop)
    }

    pub(crate) fn clear_doubt(self, versamento: i64) -> Result<()> {
        if self.doubt_about(versamento)?.is_none() {
            return Ok(());
        }
        let sql = "INSERT OR REPLACE INTO doubts SELECT record, conservatore, 0, (SELECT coalesce(max(id), 0) FROM restores)
                   FROM versamenti WHERE id = ?";
        self.run(sql, [versamento]).map(drop)
    }

    /// Why the versamento's conservator may hold its record already. None if it cannot.
    pub(crate) fn doubt_about(self, versamento: i64) -> Result<Option<Message>> {
        // An amendment that is begun after a restore is a new one, so the restore says nothing of it.
        let sql = "SELECT coalesce(d.is_open, 0), (SELECT backup_at FROM restores WHERE last_record >= r.seq
                       AND id > coalesce(d.after_restore, 0) AND (d.is_open OR v.operation IN ('submission', 'migration'))
                       ORDER BY id DESC LIMIT 1)
                   FROM versamenti v JOIN records r ON r.id = v.record
                   LEFT JOIN doubts d ON (d.record, d.conservatore) = (v.record, v.conservatore) WHERE v.id = ?";
        let found = self.row(sql, [versamento], |row| {
            Ok((row.get(0)?, row.get::<_, Option<String>>(1)?))
        })?;
        Ok(match found {
            Some((_, Some(at))) => {
                Some(Message::new("problem-doubt-restored").with("at", clock::shown(&at)))
            }
            Some((true, None)) => Some(Message::new("problem-doubt-earlier")),
            _ => None,
        })
    }

    /// Any record of the backup made at `backup_at` may have been sent since. Gives the
    /// conservators for which something was waiting.
    pub(crate) fn doubt_all_before(self, backup_at: &str) -> Result<Vec<String>> {
        let sql = "INSERT INTO restores (backup_at, last_record) SELECT ?, coalesce(max(seq), 0) FROM records";
        self.run(sql, [backup_at])?;
        let sql = "SELECT id FROM versamenti WHERE state IN ('queued', 'sending', 'unconfirmed')";
        let mut conservatori = Vec::new();
        for versamento in self.values::<i64>(sql, [])? {
            self.try_advance(versamento, &Event::Restored)?;
            self.raise_doubt(versamento)?;
            conservatori.push(self.conservatore_of(versamento)?);
        }
        conservatori.sort();
        conservatori.dedup();
        Ok(conservatori)
    }
}
