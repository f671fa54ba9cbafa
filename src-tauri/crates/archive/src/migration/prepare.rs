//! One unit at a time: its files are checked against the old conservator's, then it is queued.

use std::io;
use std::sync::TryLockError;

use faldone_conservators::{PackageFile, RetrievalKind, is_refused_login};
use faldone_model::{Error, ErrorKind, Message, Result};

use crate::db::Json;
use crate::views::{Operation, Recupero};
use crate::{Archive, queue};

/// Units are frozen only shortly before their turn, so that mending a mapping helps the rest.
const AHEAD: u32 = 12;

const TO_PREPARE: &str = "FROM migrations m JOIN migration_items i ON i.migration = m.id JOIN versamenti s ON s.id = i.source
    WHERE NOT m.is_stopped AND i.target IS NULL AND i.problem IS NULL
    AND m.conservatore NOT IN (SELECT conservatore FROM pauses)";

struct Item {
    migration: i64,
    source: i64,
    record: String,
    conservatore: String,
    from_conservator: bool,
}

impl Archive {
    fn next_item(&self) -> Result<Option<Item>> {
        let sql = format!(
            "SELECT m.id, s.id, s.record, m.conservatore, m.from_conservator {TO_PREPARE}
             AND (SELECT count(*) FROM versamenti v WHERE v.next_attempt_at IS NOT NULL AND v.operation = 'migration'
                  AND (SELECT migration FROM migration_items WHERE target = v.id) = m.id) < {AHEAD} LIMIT 1"
        );
        self.peek(|db| {
            db.row(&sql, [], |row| {
                Ok(Item {
                    migration: row.get(0)?,
                    source: row.get(1)?,
                    record: row.get(2)?,
                    conservatore: row.get(3)?,
                    from_conservator: row.get(4)?,
                })
            })
        })
    }

    pub(crate) fn has_unit_to_migrate(&self) -> Result<bool> {
        Ok(self.next_item()?.is_some())
    }

    /// False if there is none, or if another thread is at it.
    pub(crate) fn migrate_next(&self) -> Result<bool> {
        let alone = self.dispatch.migrating.try_lock();
        if matches!(alone, Err(TryLockError::WouldBlock)) {
            return Ok(false);
        }
        let Some(item) = self.next_item()? else {
            return Ok(false);
        };
        if let Err(error) = self.prepare(&item) {
            // A broken line or a refused login would fail every unit in turn.
            let stops_all = error.kind == ErrorKind::Fault || is_refused_login(&error);
            self.transact(|context| match stops_all {
                true => context.db.run("UPDATE migrations SET is_stopped = 1, problem = ? WHERE id = ?", (Json(&error.message), item.migration)),
                false => context.db.run(
                    "UPDATE migration_items SET problem = ? WHERE migration = ? AND source = ? AND target IS NULL",
                    (Json(&error.message), item.migration, item.source),
                ),
            })?;
        }
        self.dispatch.wake();
        Ok(true)
    }

    fn prepare(&self, item: &Item) -> Result<()> {
        let held = self.transact(|context| {
            Ok(context
                .assess_move(&item.record, context.conservatore(&item.conservatore)?)?
                .0)
        })?;
        let files: Vec<&PackageFile> = held
            .subject
            .sent
            .iter()
            .flat_map(|sent| &sent.package.files)
            .collect();
        let is_sound = |file: &PackageFile| {
            self.store.open(&file.sha256).is_ok_and(|mut content| {
                io::copy(&mut content, &mut io::sink()).is_ok_and(|size| size == file.size)
            })
        };
        let unsound: Vec<&PackageFile> = files
            .iter()
            .copied()
            .filter(|file| !is_sound(file))
            .collect();
        let recupero = match (held.can_be_retrieved(), unsound.first()) {
            (false, Some(file)) => {
                return Err(Error::refusal(
                    Message::new("problem-migration-no-copy").with("name", &file.name),
                ));
            }
            (true, first) if item.from_conservator || first.is_some() => {
                Some(self.take_from_source(&item.record, &unsound)?)
            }
            _ => None,
        };
        self.transact(|context| {
            let db = context.db;
            let sql = "SELECT 1 FROM migration_items WHERE migration = ? AND source = ? AND target IS NULL AND problem IS NULL";
            // Another program may have prepared or abandoned it meanwhile.
            if !db.exists(sql, (item.migration, item.source))? {
                return Ok(());
            }
            let (now, assessment) = context.assess_move(&item.record, context.conservatore(&item.conservatore)?)?;
            if now.versamento != Some(item.source) || now.subject != held.subject {
                return Err(Error::refusal(Message::new("problem-migration-changed")));
            }
            if let Some(finding) = assessment.findings.iter().find(|finding| finding.is_error()) {
                return Err(Error::refusal(finding.message.clone()));
            }
            let target = queue::enqueue(context, &item.record, &assessment, &assessment.package()?, Operation::Migration)?;
            let origin = recupero.as_ref().map_or("event-migration-local", |_| "event-migration-retrieved");
            db.log(target, &Message::new(origin).with("conservatore", &held.conservatore.nome), None)?;
            let sql = "UPDATE migration_items SET target = ?, recupero = ? WHERE migration = ? AND source = ?";
            db.run(sql, (target, recupero.as_ref().map(|one| one.id), item.migration, item.source)).map(drop)
        })
    }

    /// Retrieves and verifies the unit, and puts back the files that the store lacks.
    fn take_from_source(&self, record: &str, lacking: &[&PackageFile]) -> Result<Recupero> {
        let recupero = self.retrieve(record, RetrievalKind::Files, &|_, _, _| true)?;
        if !recupero.verified {
            return Err(Error::refusal(Message::new(
                "problem-migration-source-differs",
            )));
        }
        let wanted = lacking.iter().map(|file| file.sha256.clone()).collect();
        for sha256 in self.take_from(&recupero, &wanted)? {
            self.transact(|context| {
                context
                    .db
                    .run("DELETE FROM released WHERE sha256 = ?", [&sha256])
            })?;
        }
        Ok(recupero)
    }
}
