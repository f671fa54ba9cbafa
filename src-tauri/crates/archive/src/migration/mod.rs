//! Migration: preserved units go to another conservator, through the same queue.
//!
//! A unit stays with its old conservator until the new one's rapporto agrees, and the old
//! versamento stays on record afterwards. Nothing is ever annulled or deleted at the source.

mod plan;
mod prepare;
mod report;

use faldone_model::{Error, Message, Result};

use self::plan::Mover;
use crate::db::{Db, Json, not_found};
use crate::lifecycle::Event;
use crate::views::{Migration, MigrationPlan, MigrationRequest};
use crate::{Archive, Progress, clock};

/// True of a record `r` that is on its way to another conservator.
const IS_MOVING: &str = "EXISTS (SELECT 1 FROM migration_items i LEFT JOIN versamenti t ON t.id = i.target
    WHERE i.source = r.versamento AND i.problem IS NULL AND coalesce(t.state, '') NOT IN ('rejected', 'conflict', 'draft'))";

impl Db<'_> {
    pub(crate) fn is_migrating(self, record: &str) -> Result<bool> {
        self.exists(
            &format!("SELECT 1 FROM records r WHERE id = ? AND {IS_MOVING}"),
            [record],
        )
    }

    /// The versamento that carries a record to its new conservator, until that one accepts it.
    pub(crate) fn migration_versamento(self, record: &str) -> Result<Option<i64>> {
        let sql = "SELECT max(target) FROM migration_items JOIN records r ON r.versamento = source WHERE r.id = ?";
        self.value(sql, [record])
    }

    /// From now on the record is the new conservator's. It does nothing for any other versamento.
    pub(crate) fn complete_migration(self, versamento: i64) -> Result<()> {
        let sql = "SELECT source FROM migration_items WHERE target = ?";
        let Some(source) = self.value::<i64>(sql, [versamento])? else {
            return Ok(());
        };
        let sql = "UPDATE records SET versamento = ?1 WHERE versamento = ?2 AND state = 'accepted'
                   AND id = (SELECT record FROM versamenti WHERE id = ?1)";
        self.run(sql, (versamento, source))?;
        self.run(
            "UPDATE versamenti SET next_check_at = NULL WHERE id = ?",
            [source],
        )?;
        let name = self.value::<String>(
            "SELECT conservatore_nome FROM versamenti WHERE id = ?",
            [versamento],
        )?;
        self.log(
            source,
            &Message::new("event-migrated").with("conservatore", name.unwrap_or_default()),
            None,
        )
    }
}

impl Archive {
    /// Changes nothing.
    pub fn plan_migration(
        &self,
        request: &MigrationRequest,
        progress: Progress,
    ) -> Result<MigrationPlan> {
        Ok(self.survey(request, progress)?.0)
    }

    /// The queue then does the work. A unit that the plan finds blocked is listed too, as held.
    pub fn start_migration(
        &self,
        request: &MigrationRequest,
        progress: Progress,
    ) -> Result<Migration> {
        let (_, movers) = self.survey(request, progress)?;
        let id = self.transact(|context| {
            let (db, conservatore) = (context.db, context.named_conservatore(&request.conservatore)?);
            let sql = "INSERT INTO migrations (at, conservatore, conservatore_nome, from_conservator) VALUES (?, ?, ?, ?)";
            db.run(sql, (clock::now(), &conservatore.id, &conservatore.nome, !request.local_copies))?;
            let id = db.0.last_insert_rowid();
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
        self.dispatch.wake();
        self.open_migration(id)
    }

    /// What is on the wire finishes; nothing else leaves.
    pub fn stop_migration(&self, id: i64) -> Result<Migration> {
        self.transact(|context| {
            context
                .db
                .run("UPDATE migrations SET is_stopped = 1 WHERE id = ?", [id])
        })?;
        self.open_migration(id)
    }

    /// Frees the units that have not left. Those that did, or may have, stay as they are.
    pub fn abandon_migration(&self, id: i64) -> Result<Migration> {
        self.transact(|context| {
            let (db, problem) = (context.db, Json(Message::new("problem-migration-abandoned")));
            db.run("UPDATE migrations SET is_stopped = 1, problem = NULL WHERE id = ?", [id])?;
            let sql = "SELECT t.id FROM migration_items JOIN versamenti t ON t.id = target
                       WHERE migration = ? AND t.state IN ('queued', 'rejected') AND NOT t.may_be_stored";
            for target in db.values(sql, [id])? {
                if db.try_advance(target, &Event::Withdrawn)? {
                    db.log(target, &problem.0, None)?;
                    db.run("UPDATE migration_items SET target = NULL WHERE target = ?", [target])?;
                }
            }
            let sql = "UPDATE migration_items SET problem = ? WHERE migration = ? AND target IS NULL";
            db.run(sql, (&problem, id))
        })?;
        self.dispatch.wake();
        self.open_migration(id)
    }

    /// It also prepares anew the units that were refused or could not be prepared. One whose
    /// reply was lost stays held until a person says what became of it.
    pub fn resume_migration(&self, id: i64) -> Result<Migration> {
        self.transact(|context| {
            let db = context.db;
            let sql = "UPDATE migrations SET is_stopped = 0, problem = NULL WHERE id = ? RETURNING conservatore";
            db.resume(&db.value::<String>(sql, [id])?.ok_or_else(not_found)?)?;
            let sql = format!(
                "UPDATE migration_items AS own SET target = NULL, problem = NULL WHERE migration = ?
                 AND (problem IS NOT NULL OR (SELECT state FROM versamenti WHERE id = own.target) = 'rejected')
                 AND NOT EXISTS (SELECT 1 FROM versamenti s JOIN records r ON r.id = s.record WHERE s.id = own.source AND {IS_MOVING})"
            );
            db.run(&sql, [id])?;
            let sql = "SELECT target FROM migration_items WHERE migration = ? AND target IS NOT NULL";
            let mut targets = db.values(sql, [id])?.into_iter();
            targets.try_for_each(|target| db.try_advance(target, &Event::Retried).map(drop))
        })?;
        self.dispatch.wake();
        self.open_migration(id)
    }
}
