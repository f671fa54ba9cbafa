//! The conservator's own state of each record, kept beside ours.

use std::time::Duration;

use faldone_conservators::{PreIngestObject, Standing, is_not_held};
use faldone_model::{Message, Problem, Result};

use super::annulment;
use super::held::{self, Held};
use super::types::RemoteKey;
use crate::features::conservatori::{self, BulkReport};
use crate::features::lifecycle;
use crate::kernel::Kernel;
use crate::kernel::db::{Db, Json};
use crate::kernel::progress::{self, Progress};

const HOUR: Duration = Duration::from_secs(3600);
const WHILE_MOVING: Duration = Duration::from_secs(24 * 3600);
const ONCE_SETTLED: Duration = Duration::from_secs(30 * 24 * 3600);

/// The `+` keeps SQLite off the index by state, which would visit every accepted versamento.
const DUE: &str = "SELECT record FROM versamenti WHERE next_check_at <= ? AND +state = 'accepted'
    AND conservatore NOT IN (SELECT conservatore FROM pauses) ORDER BY next_check_at";

/// True of a versamento `v` whose key was annulled before it was sent.
pub(super) const HAD_EARLIER_LIFE: &str =
    "EXISTS (SELECT 1 FROM versamenti earlier WHERE earlier.state = 'annulled'
    AND (earlier.chiave, earlier.kind, earlier.conservatore) = (v.chiave, v.kind, v.conservatore))";

pub(crate) fn refresh_standing(kernel: &Kernel, id: &str) -> Result<Standing> {
    standing_of(
        kernel,
        &kernel.read_context(|context| held::held_record(context, id))?,
    )
}

pub(crate) fn refresh_standings(
    kernel: &Kernel,
    ids: &[String],
    progress: Progress,
) -> Result<BulkReport> {
    let mut done = 0;
    conservatori::for_each_record(kernel, ids, |id| {
        progress::go_on(progress(done, ids.len() as u64, ""))?;
        done += 1;
        refresh_standing(kernel, id).map(drop)
    })
}

pub(crate) fn standing_by_key(kernel: &Kernel, key: &RemoteKey) -> Result<Standing> {
    standing_of(
        kernel,
        &kernel.read_context(|context| held::held_under(context, key))?,
    )
}

pub(crate) fn pre_ingest_standing(
    kernel: &Kernel,
    conservatore: &str,
    object: &PreIngestObject,
) -> Result<Standing> {
    let id =
        kernel.read_context(|context| Ok(context.named_conservatore(conservatore)?.id.clone()))?;
    conservatori::ask(kernel, &id, |connection| {
        connection.pre_ingest_standing(object)
    })
}

/// The records whose state the schedule would read now.
pub(crate) fn standings_due(kernel: &Kernel) -> Result<Vec<String>> {
    kernel.read_context(|context| {
        let mut due: Vec<String> = context.db.values(DUE, [kernel.clock.now()])?;
        // Whatever else is wrong with a record is told when it is asked about.
        due.retain(|id| {
            let is_denied = |held: Held| {
                conservatori::is_denied(context.db, &held.conservatore.id, held.right(None))
            };
            !held::held_record(context, id)
                .and_then(is_denied)
                .unwrap_or(false)
        });
        Ok(due)
    })
}

/// Reads the state of one record that is due. False if there is none.
pub(crate) fn refresh_next(kernel: &Kernel) -> Result<bool> {
    let due =
        kernel.read(|db| db.value::<String>(&format!("{DUE} LIMIT 1"), [kernel.clock.now()]))?;
    let Some(id) = due else {
        return Ok(false);
    };
    // Put off first, so that neither a failure nor another program asks again at once.
    let sql =
        "UPDATE versamenti SET next_check_at = ? WHERE record = ? AND next_check_at IS NOT NULL";
    kernel.write(|context| context.db.run(sql, (kernel.clock.after(HOUR), &id)))?;
    let held = kernel.read_context(|context| held::held_record(context, &id));
    if let Ok(held) = &held
        && kernel.read(|db| conservatori::is_denied(db, &held.conservatore.id, held.right(None)))?
    {
        return kernel
            .write(|context| put_off_alike(context.db, held))
            .map(|()| true);
    }
    match held.and_then(|held| standing_of(kernel, &held)) {
        Err(error) if error.is(Problem::NotOffered) => kernel
            .write(|context| context.db.run(sql, (None::<String>, &id)))
            .map(|_| true),
        Err(error) => {
            // The record is asked about again at its time, and the others go on.
            kernel.note_failure("reading a state", &error.message);
            Ok(true)
        }
        Ok(_) => Ok(true),
    }
}

/// Every record that is due and would meet the same missing right.
fn put_off_alike(db: Db, held: &Held) -> Result<()> {
    let sql = "UPDATE versamenti SET next_check_at = ?1 WHERE (id = ?2 OR next_check_at <= now()) AND +state = 'accepted'
               AND (+conservatore, kind) = (SELECT conservatore, kind FROM versamenti WHERE id = ?2)";
    db.run(sql, (db.after(WHILE_MOVING)?, held.versamento))
        .map(drop)
}

fn standing_of(kernel: &Kernel, held: &Held) -> Result<Standing> {
    let standing = conservatori::ask_with(
        kernel,
        &held.conservatore.id,
        held.right(None),
        |connection| connection.standing(&held.subject),
    );
    if let Some(versamento) = held.versamento {
        kernel.write(|context| match &standing {
            Ok(standing) => record(context.db, versamento, standing),
            Err(error) if is_not_held(error) => {
                lifecycle::raise_alert(context.db, versamento, &Message::new("problem-not-held"))
            }
            Err(_) => Ok(()),
        })?;
        kernel.news.wake();
    }
    standing
}

fn record(db: Db, versamento: i64, standing: &Standing) -> Result<()> {
    let earlier =
        db.value::<Json<Standing>>("SELECT standing FROM versamenti WHERE id = ?", [versamento])?;
    let earlier = earlier.map(|json| json.0);
    if earlier
        .as_ref()
        .is_none_or(|earlier| earlier.state != standing.state)
    {
        lifecycle::log_event(
            db,
            versamento,
            &Message::new("event-standing").with("state", &standing.state),
            None,
        )?;
    }
    let sql = "SELECT max(unixepoch(at)) > unixepoch(now(), '-2 days') FROM annulled_items JOIN annullamenti ON id = annullamento
               WHERE versamento = ? AND outcome IN ('pending', 'unknown')";
    let delay = match db.value::<bool>(sql, [versamento])? {
        Some(true) => HOUR,
        None if standing.is_settled => ONCE_SETTLED,
        _ => WHILE_MOVING,
    };
    let sql = "UPDATE versamenti SET problem = NULL, standing = ?, checked_at = ?, next_check_at = ? WHERE id = ? AND state = 'accepted'";
    db.run(
        sql,
        (Json(standing), db.now()?, db.after(delay)?, versamento),
    )?;
    // A state names only a key. If the key was annulled before, the word may be about that time,
    // unless the conservator has been seen to report this life of it.
    let is_ambiguous = db.exists(
        &format!("SELECT 1 FROM versamenti v WHERE id = ? AND {HAD_EARLIER_LIFE}"),
        [versamento],
    )?;
    if standing.is_annulled
        && (!is_ambiguous || earlier.is_some_and(|earlier| !earlier.is_annulled))
    {
        annulment::confirm(db, versamento)?;
    }
    Ok(())
}
