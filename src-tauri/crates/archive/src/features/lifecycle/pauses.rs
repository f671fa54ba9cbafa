//! A paused conservator is sent nothing, and is asked nothing by itself.

use faldone_model::{Known, Message, Problem, Result};

use crate::kernel::db::{Db, Json};

/// A pause that a person chose stays theirs, whatever fails meanwhile.
pub(crate) fn pause(db: Db, conservatore: &str, reason: &Message) -> Result<()> {
    let sql = "INSERT INTO pauses VALUES (?1, ?2) ON CONFLICT DO UPDATE SET problem = ?2 WHERE problem ->> 'id' != ?3";
    db.run(
        sql,
        (conservatore, Json(reason), Problem::PausedByHand.id()),
    )
    .map(drop)
}

pub(crate) fn lift_login_pause(db: Db, conservatore: &str) -> Result<()> {
    let sql = "DELETE FROM pauses WHERE conservatore = ? AND problem ->> 'id' = ?";
    db.run(sql, [conservatore, Problem::LoginRefused.id()])
        .map(drop)
}

/// Lifts a pause that a failure caused.
pub(crate) fn resume(db: Db, conservatore: &str) -> Result<()> {
    let sql = "DELETE FROM pauses WHERE conservatore = ? AND problem ->> 'id' != ?";
    db.run(sql, [conservatore, Problem::PausedByHand.id()])
        .map(drop)
}

pub(crate) fn lift_any_pause(db: Db, conservatore: &str) -> Result<()> {
    db.run("DELETE FROM pauses WHERE conservatore = ?", [conservatore])
        .map(drop)
}
