//! What other features ask of a versamento, and its timeline.

use faldone_conservators::Package;
use faldone_model::{Message, Result};

use crate::kernel::db::{Db, Json, not_found};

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

/// True of a record `r` that is on its way to another conservator.
pub(crate) const IS_MOVING: &str = "EXISTS (SELECT 1 FROM migration_items i LEFT JOIN versamenti t ON t.id = i.target
    WHERE i.source = r.versamento AND i.problem IS NULL AND coalesce(t.state, '') NOT IN ('rejected', 'conflict', 'draft'))";

/// To its timeline, and to the audit trail.
pub(crate) fn log_event(
    db: Db,
    versamento: i64,
    message: &Message,
    reply: Option<&[u8]>,
) -> Result<()> {
    let sql = "INSERT INTO events (versamento, at, message, reply) VALUES (?, ?, ?, ?)";
    db.run(sql, (versamento, db.now()?, Json(message), reply))?;
    let sql = "INSERT INTO auditing SELECT record, ?, '' FROM versamenti WHERE id = ?";
    db.run(sql, (Json(message), versamento)).map(drop)
}

/// Puts a settled versamento before a person's eyes, until they mark it as reviewed.
pub(crate) fn raise_alert(db: Db, versamento: i64, news: &Message) -> Result<()> {
    let sql = "UPDATE versamenti SET problem = ?1, reviewed_at = NULL, review_note = '' WHERE id = ?2 AND problem IS NOT ?1";
    match db.run(sql, (Json(news), versamento))? {
        0 => Ok(()),
        _ => log_event(db, versamento, news, None),
    }
}

/// The versamento that gives a record its state; a draft has none.
pub(crate) fn current_versamento(db: Db, record: &str) -> Result<Option<i64>> {
    db.value(
        "SELECT versamento FROM records WHERE id = ? AND state != 'draft'",
        [record],
    )
}

pub(crate) fn package(db: Db, versamento: i64) -> Result<Package> {
    let found = db.value::<Json<Package>>(
        "SELECT package FROM papers WHERE versamento = ?",
        [versamento],
    )?;
    found.map(|json| json.0).ok_or_else(not_found)
}

/// The rapporto's own bytes.
pub(crate) fn document(db: Db, versamento: i64) -> Result<Option<Vec<u8>>> {
    db.value(
        "SELECT document FROM papers WHERE versamento = ?",
        [versamento],
    )
}

pub(crate) fn conservatore_of(db: Db, versamento: i64) -> Result<String> {
    db.value(
        "SELECT conservatore FROM versamenti WHERE id = ?",
        [versamento],
    )?
    .ok_or_else(not_found)
}

pub(crate) fn amendment_versamento(db: Db, record: &str) -> Result<Option<i64>> {
    db.value(
        "SELECT versamento FROM amendments WHERE record = ?",
        [record],
    )
}

pub(crate) fn is_migrating(db: Db, record: &str) -> Result<bool> {
    db.exists(
        &format!("SELECT 1 FROM records r WHERE id = ? AND {IS_MOVING}"),
        [record],
    )
}

/// The versamento that carries a record to its new conservator, until that one accepts it.
pub(crate) fn migration_versamento(db: Db, record: &str) -> Result<Option<i64>> {
    let sql = "SELECT max(target) FROM migration_items JOIN records r ON r.versamento = source WHERE r.id = ?";
    db.value(sql, [record])
}

pub(crate) fn ticket(db: Db, versamento: i64) -> Result<Option<String>> {
    let sql = "SELECT CAST(receipt AS TEXT) FROM parts WHERE versamento = ? AND file = ''";
    db.value(sql, [versamento])
}
