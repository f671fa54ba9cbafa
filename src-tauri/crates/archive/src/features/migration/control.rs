//! Starting, stopping, resuming and abandoning a migration.

use faldone_model::{Error, Message, Result};

use self::plan::Mover;
use super::types::{Migration, MigrationPlan, MigrationRequest};
use super::{plan, report};
use crate::features::lifecycle::{self, Event, IS_MOVING};
use crate::kernel::Kernel;
use crate::kernel::db::{Db, Json, not_found};
use crate::kernel::progress::Progress;

/// Changes nothing.
pub(crate) fn plan_migration(
    kernel: &Kernel,
    request: &MigrationRequest,
    progress: Progress,
) -> Result<MigrationPlan> {
    Ok(plan::draw_up_plan(kernel, request, progress)?.0)
}

/// The queue then does the work. A unit that the plan finds blocked is listed too, as held.
pub(crate) fn start_migration(
    kernel: &Kernel,
    request: &MigrationRequest,
    progress: Progress,
) -> Result<Migration> {
    let (_, movers) = plan::draw_up_plan(kernel, request, progress)?;
    let id = kernel.write(|context| {
        let (db, conservatore) = (context.db, context.named_conservatore(&request.conservatore)?);
        let sql = "INSERT INTO migrations (at, conservatore, conservatore_nome, from_conservator) VALUES (?, ?, ?, ?)";
        db.run(sql, (kernel.clock.now(), &conservatore.id, &conservatore.nome, !request.local_copies))?;
        let id = db.last_id();
        // Checked again here, where no other program can start the same migration.
        let sql = format!(
            "INSERT INTO migration_items (migration, source, problem)
             SELECT ?, versamento, ? FROM records r WHERE id = ? AND state = 'accepted' AND NOT {IS_MOVING}"
        );
        let mut ready = 0;
        for Mover { record, obstacle } in &movers {
            let added = db.run(&sql, (id, obstacle.as_ref().map(Json), record))?;
            ready += if obstacle.is_none() { added } else { 0 };
        }
        match ready {
            0 => Err(Error::refusal(Message::new("error-nothing-to-migrate"))),
            _ => Ok(id),
        }
    })?;
    kernel.news.wake();
    report::open_migration(kernel, id)
}

/// What is on the wire finishes; nothing else leaves.
pub(crate) fn stop_migration(kernel: &Kernel, id: i64) -> Result<Migration> {
    kernel.write(|context| {
        context
            .db
            .run("UPDATE migrations SET is_stopped = 1 WHERE id = ?", [id])
    })?;
    report::open_migration(kernel, id)
}

/// Frees the units that have not left. Those that did, or may have, stay as they are.
pub(crate) fn abandon_migration(kernel: &Kernel, id: i64) -> Result<Migration> {
    kernel.write(|context| {
        let (db, problem) = (context.db, Json(Message::new("problem-migration-abandoned")));
        db.run("UPDATE migrations SET is_stopped = 1, problem = NULL WHERE id = ?", [id])?;
        let sql = "SELECT t.id FROM migration_items JOIN versamenti t ON t.id = target
                   WHERE migration = ? AND t.state IN ('queued', 'rejected') AND NOT t.may_be_stored";
        for target in db.values(sql, [id])? {
            if lifecycle::try_advance(db, target, &Event::Withdrawn)? {
                lifecycle::log_event(db, target, &problem.0, None)?;
                db.run("UPDATE migration_items SET target = NULL WHERE target = ?", [target])?;
            }
        }
        let sql = "UPDATE migration_items SET problem = ? WHERE migration = ? AND target IS NULL";
        db.run(sql, (&problem, id))
    })?;
    kernel.news.wake();
    report::open_migration(kernel, id)
}

/// It also prepares anew the units that were refused or could not be prepared. One whose
/// reply was lost stays held until a person says what became of it.
pub(crate) fn resume_migration(kernel: &Kernel, id: i64) -> Result<Migration> {
    kernel.write(|context| {
        let db = context.db;
        let sql = "UPDATE migrations SET is_stopped = 0, problem = NULL WHERE id = ? RETURNING conservatore";
        lifecycle::resume(db, &db.value::<String>(sql, [id])?.ok_or_else(not_found)?)?;
        let sql = format!(
            "UPDATE migration_items AS own SET target = NULL, problem = NULL WHERE migration = ?
             AND (problem IS NOT NULL OR (SELECT state FROM versamenti WHERE id = own.target) = 'rejected')
             AND NOT EXISTS (SELECT 1 FROM versamenti s JOIN records r ON r.id = s.record WHERE s.id = own.source AND {IS_MOVING})"
        );
        db.run(&sql, [id])?;
        let sql = "SELECT target FROM migration_items WHERE migration = ? AND target IS NOT NULL";
        let mut targets = db.values(sql, [id])?.into_iter();
        targets.try_for_each(|target| lifecycle::try_advance(db, target, &Event::Retried).map(drop))
    })?;
    kernel.news.wake();
    report::open_migration(kernel, id)
}

/// Stops each migration that has units still to prepare.
pub(crate) fn stop_unfinished(db: Db, problem: &Message) -> Result<()> {
    let sql = "UPDATE migrations SET is_stopped = 1, problem = ? WHERE NOT is_stopped
               AND id IN (SELECT migration FROM migration_items WHERE target IS NULL AND problem IS NULL)";
    db.run(sql, [Json(problem)]).map(drop)
}
