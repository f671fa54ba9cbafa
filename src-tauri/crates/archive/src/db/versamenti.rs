//! What every user of the `versamenti` table shares.

use faldone_conservators::Package;
use faldone_model::{Known, Message, Problem, Result};

use super::{Db, Json, not_found};
use crate::clock;

/// True of a versamento `v` that something holds back: a pause, a stopped migration, or a record that must go first.
pub(crate) const IS_HELD: &str = "(v.conservatore IN (SELECT conservatore FROM pauses)
    OR (v.operation = 'migration' AND EXISTS (SELECT 1 FROM migration_items JOIN migrations ON migrations.id = migration
                                              WHERE target = v.id AND is_stopped))
    OR EXISTS (SELECT 1 FROM waits JOIN records awaited ON awaited.id = waits.record
               WHERE waits.versamento = v.id AND awaited.state != 'accepted' AND NOT awaited.removed))";

/// True of a versamento `v` that its record `r`, or its amendment or migration, still depends on.
pub(crate) const IS_CURRENT: &str = "((r.versamento = v.id AND r.state != 'draft')
    OR EXISTS (SELECT 1 FROM migration_items WHERE target = v.id AND source = r.versamento)
    OR v.id IN (SELECT versamento FROM amendments WHERE versamento IS NOT NULL))";

/// The oggetto of the submission `v`, as its last accepted amendment left it.
pub(crate) const LAST_OGGETTO: &str = "coalesce((SELECT later.oggetto FROM versamenti later
    WHERE later.record = v.record AND later.id > v.id AND later.state IN ('accepted', 'annulled')
    AND NOT EXISTS (SELECT 1 FROM versamenti again WHERE again.record = v.record AND again.operation = 'submission'
                    AND again.id > v.id AND again.id <= later.id)
    ORDER BY later.id DESC LIMIT 1), v.oggetto)";

/// Each preserved fascicolo `f` with each unit `u` of it that was annulled and is not preserved again.
/// It starts from the annulments, which are few.
pub(crate) const ANNULLED_MEMBERS: &str = "versamenti gone INDEXED BY versamenti_by_state
    CROSS JOIN members ON unita = gone.record CROSS JOIN records u ON u.id = unita CROSS JOIN records f ON f.id = fascicolo
    WHERE gone.state = 'annulled' AND +f.state = 'accepted'
    AND NOT EXISTS (SELECT 1 FROM records held WHERE held.key = u.key AND +held.state = 'accepted')";

impl Db<'_> {
    /// To its timeline, and to the audit trail.
    pub fn log(self, versamento: i64, message: &Message, reply: Option<&[u8]>) -> Result<()> {
        let sql = "INSERT INTO events (versamento, at, message, reply) VALUES (?, ?, ?, ?)";
        self.run(sql, (versamento, clock::now(), Json(message), reply))?;
        let sql = "INSERT INTO auditing SELECT record, ?, '' FROM versamenti WHERE id = ?";
        self.run(sql, (Json(message), versamento)).map(drop)
    }

    /// Puts a settled versamento before a person's eyes, until they mark it as reviewed.
    pub fn bring_news(self, versamento: i64, news: &Message) -> Result<()> {
        let sql = "UPDATE versamenti SET problem = ?1, reviewed_at = NULL, review_note = '' WHERE id = ?2 AND problem IS NOT ?1";
        match self.run(sql, (Json(news), versamento))? {
            0 => Ok(()),
            _ => self.log(versamento, news, None),
        }
    }

    /// The versamento that gives a record its state; a draft has none.
    pub fn current_versamento(self, record: &str) -> Result<Option<i64>> {
        self.value(
            "SELECT versamento FROM records WHERE id = ? AND state != 'draft'",
            [record],
        )
    }

    pub fn package(self, versamento: i64) -> Result<Package> {
        let found = self.value::<Json<Package>>(
            "SELECT package FROM papers WHERE versamento = ?",
            [versamento],
        )?;
        found.map(|json| json.0).ok_or_else(not_found)
    }

    /// The rapporto's own bytes.
    pub fn document(self, versamento: i64) -> Result<Option<Vec<u8>>> {
        self.value(
            "SELECT document FROM papers WHERE versamento = ?",
            [versamento],
        )
    }

    pub fn conservatore_of(self, versamento: i64) -> Result<String> {
        self.value(
            "SELECT conservatore FROM versamenti WHERE id = ?",
            [versamento],
        )?
        .ok_or_else(not_found)
    }

    pub fn amendment_versamento(self, record: &str) -> Result<Option<i64>> {
        self.value(
            "SELECT versamento FROM amendments WHERE record = ?",
            [record],
        )
    }

    /// A pause that a person chose stays theirs, whatever fails meanwhile.
    pub fn pause(self, conservatore: &str, reason: &Message) -> Result<()> {
        let sql = "INSERT INTO pauses VALUES (?1, ?2) ON CONFLICT DO UPDATE SET problem = ?2 WHERE problem ->> 'id' != ?3";
        self.run(
            sql,
            (conservatore, Json(reason), Problem::PausedByHand.id()),
        )
        .map(drop)
    }

    pub fn lift_login_pause(self, conservatore: &str) -> Result<()> {
        let sql = "DELETE FROM pauses WHERE conservatore = ? AND problem ->> 'id' = ?";
        self.run(sql, [conservatore, Problem::LoginRefused.id()])
            .map(drop)
    }

    /// Lifts a pause that a failure caused.
    pub fn resume(self, conservatore: &str) -> Result<()> {
        let sql = "DELETE FROM pauses WHERE conservatore = ? AND problem ->> 'id' != ?";
        self.run(sql, [conservatore, Problem::PausedByHand.id()])
            .map(drop)
    }
}
