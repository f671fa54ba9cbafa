//! One unit at a time: its files are checked against the old conservator's, then it is queued.

use std::io;
use std::sync::{Mutex, TryLockError};

use faldone_conservators::{PackageFile, RetrievalKind};
use faldone_model::{Error, ErrorKind, Message, Problem, Result};

use super::plan;
use crate::features::lifecycle::{self, Operation};
use crate::features::retrieval::{self, Recupero};
use crate::features::sending;
use crate::kernel::Kernel;
use crate::kernel::db::Json;

/// Units are frozen only shortly before their turn, so that mending a mapping helps the rest.
const AHEAD: u32 = 12;

const TO_PREPARE: &str = "FROM migrations m JOIN migration_items i ON i.migration = m.id JOIN versamenti s ON s.id = i.source
    WHERE NOT m.is_stopped AND i.target IS NULL AND i.problem IS NULL
    AND m.conservatore NOT IN (SELECT conservatore FROM pauses)";

/// Held by the one thread that prepares a unit.
#[derive(Default)]
struct Preparing(Mutex<()>);

struct Item {
    migration: i64,
    source: i64,
    record: String,
    conservatore: String,
    from_conservator: bool,
}

fn next_item(kernel: &Kernel) -> Result<Option<Item>> {
    let sql = format!(
        "SELECT m.id, s.id, s.record, m.conservatore, m.from_conservator {TO_PREPARE}
         AND (SELECT count(*) FROM versamenti v WHERE v.next_attempt_at IS NOT NULL AND v.operation = 'migration'
              AND (SELECT migration FROM migration_items WHERE target = v.id) = m.id) < {AHEAD} LIMIT 1"
    );
    kernel.read(|db| {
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

pub(crate) fn has_unit_to_migrate(kernel: &Kernel) -> Result<bool> {
    Ok(next_item(kernel)?.is_some())
}

/// False if there is none, or if another thread is at it.
pub(crate) fn migrate_next(kernel: &Kernel) -> Result<bool> {
    let preparing = kernel.shared.get::<Preparing>();
    let alone = preparing.0.try_lock();
    if matches!(alone, Err(TryLockError::WouldBlock)) {
        return Ok(false);
    }
    let Some(item) = next_item(kernel)? else {
        return Ok(false);
    };
    if let Err(error) = prepare(kernel, &item) {
        // A broken line or a refused login would fail every unit in turn.
        let stops_all = error.kind == ErrorKind::Fault || error.is(Problem::LoginRefused);
        kernel.write(|context| match stops_all {
            true => context.db.run("UPDATE migrations SET is_stopped = 1, problem = ? WHERE id = ?", (Json(&error.message), item.migration)),
            false => context.db.run(
                "UPDATE migration_items SET problem = ? WHERE migration = ? AND source = ? AND target IS NULL",
                (Json(&error.message), item.migration, item.source),
            ),
        })?;
    }
    kernel.news.wake();
    Ok(true)
}

fn prepare(kernel: &Kernel, item: &Item) -> Result<()> {
    let held = kernel.read_context(|context| {
        Ok(plan::assess_move(
            context,
            &item.record,
            context.conservatore(&item.conservatore)?,
        )?
        .0)
    })?;
    let files: Vec<&PackageFile> = held
        .subject
        .sent
        .iter()
        .flat_map(|sent| &sent.package.files)
        .collect();
    let is_sound = |file: &PackageFile| {
        kernel.store.open(&file.sha256).is_ok_and(|mut content| {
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
            Some(take_from_source(kernel, &item.record, &unsound)?)
        }
        _ => None,
    };
    kernel.write(|context| {
        let db = context.db;
        let sql = "SELECT 1 FROM migration_items WHERE migration = ? AND source = ? AND target IS NULL AND problem IS NULL";
        // Another program may have prepared or abandoned it meanwhile.
        if !db.exists(sql, (item.migration, item.source))? {
            return Ok(());
        }
        let (now, assessment) = plan::assess_move(context, &item.record, context.conservatore(&item.conservatore)?)?;
        if now.versamento != Some(item.source) || now.subject != held.subject {
            return Err(Error::refusal(Message::new("problem-migration-changed")));
        }
        if let Some(finding) = assessment.findings.iter().find(|finding| finding.is_error()) {
            return Err(Error::refusal(finding.message.clone()));
        }
        let target = sending::enqueue(context, &item.record, &assessment, &assessment.package()?, Operation::Migration)?;
        let origin = recupero.as_ref().map_or("event-migration-local", |_| "event-migration-retrieved");
        lifecycle::log_event(db, target, &Message::new(origin).with("conservatore", &held.conservatore.nome), None)?;
        let sql = "UPDATE migration_items SET target = ?, recupero = ? WHERE migration = ? AND source = ?";
        db.run(sql, (target, recupero.as_ref().map(|one| one.id), item.migration, item.source)).map(drop)
    })
}

/// Retrieves and verifies the unit, and puts back the files that the store lacks.
fn take_from_source(kernel: &Kernel, record: &str, lacking: &[&PackageFile]) -> Result<Recupero> {
    let recupero = retrieval::retrieve(kernel, record, RetrievalKind::Files, &|_, _, _| true)?;
    if !recupero.verified {
        return Err(Error::refusal(Message::new(
            "problem-migration-source-differs",
        )));
    }
    let wanted = lacking.iter().map(|file| file.sha256.clone()).collect();
    for sha256 in retrieval::take_from(kernel, &recupero, &wanted)? {
        kernel.write(|context| context.db.forget_release(&sha256))?;
    }
    Ok(recupero)
}
