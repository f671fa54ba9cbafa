//! A person's say over the queue: when it sends, whether it does, and what it gives up.

use std::collections::HashSet;
use std::thread;
use std::time::{Duration, Instant};

use faldone_model::value::parse_date_time;
use faldone_model::{Error, Known, Message, Problem, Result, State};
use jiff::Timestamp;
use jiff::civil::DateTime;
use jiff::tz::TimeZone;

use super::attempt::Senders;
use super::types::{QueueStatus, SubmitReport};
use super::{reopen, submission};
use crate::features::conservatori::{self, BulkReport};
use crate::features::lifecycle::{self, IS_CURRENT};
use crate::features::records;
use crate::kernel::db::Json;
use crate::kernel::{Kernel, locked};

/// An upload that has not stopped by then has all left, and is waiting for its reply.
const STOPPING: Duration = Duration::from_secs(3);

/// Like `submit`, but nothing leaves before `at`. Records already queued are moved to it.
pub(crate) fn schedule(kernel: &Kernel, ids: &[String], at: &str) -> Result<SubmitReport> {
    let at = instant(at).ok_or_else(|| Error::usage(Message::new("error-bad-time")))?;
    if at <= kernel.clock.timestamp() {
        return Err(Error::usage(Message::new("error-time-past")));
    }
    submission::submit_from(kernel, ids, Some(&format!("{at:.3}")))
}

/// The records whose time has not come yet.
pub(crate) fn scheduled(kernel: &Kernel) -> Result<Vec<String>> {
    let sql = "SELECT record FROM versamenti WHERE state = 'queued' AND scheduled_at > ?";
    kernel.read(|db| db.values(sql, [kernel.clock.now()]))
}

pub(crate) fn queue_status(kernel: &Kernel) -> Result<Vec<QueueStatus>> {
    kernel.read_context(|context| {
        let waiting = "SELECT count(*) FROM versamenti WHERE conservatore = ?
                       AND (state = 'sending' OR next_attempt_at IS NOT NULL)";
        let statuses = context.setup.conservatori.iter().map(|conservatore| {
            let id = &conservatore.id;
            let paused = context
                .db
                .value::<Json<_>>("SELECT problem FROM pauses WHERE conservatore = ?", [id])?;
            Ok(QueueStatus {
                conservatore: id.clone(),
                nome: conservatore.nome.clone(),
                paused: paused.map(|json| json.0),
                waiting: context.db.value(waiting, [id])?.unwrap_or(0),
                follows_up: conservatore.follows_up(),
                abilities: conservatore.abilities(),
            })
        });
        statuses.collect()
    })
}

/// By id or by name. What is on the wire finishes; nothing else leaves.
pub(crate) fn set_paused(
    kernel: &Kernel,
    conservatore: &str,
    is_paused: bool,
) -> Result<Vec<QueueStatus>> {
    kernel.write(|context| {
        let conservatore = &context.called(conservatore)?.id;
        match is_paused {
            true => lifecycle::pause(context.db, conservatore, &Problem::PausedByHand.message()),
            false => lifecycle::lift_any_pause(context.db, conservatore),
        }
    })?;
    kernel.news.wake();
    queue_status(kernel)
}

/// Only what is known not to be at the conservator can be taken back.
pub(crate) fn cancel_sending(kernel: &Kernel, ids: &[String]) -> Result<BulkReport> {
    stop_uploads(kernel, ids)?;
    // Judged before any is withdrawn, because a unit takes its fascicolo with it.
    let sql = "SELECT record FROM versamenti WHERE state = 'queued'";
    let queued: HashSet<String> = kernel.read(|db| db.values(sql, []))?.into_iter().collect();
    conservatori::for_each_record(kernel, ids, |id| {
        match kernel.read(|db| records::load(db, id))? {
            (_, State::Draft) if queued.contains(id) => Ok(()),
            _ if queued.contains(id) => reopen::reopen(kernel, id),
            (record, _) => Err(Error::refusal(
                Message::new("error-cannot-cancel").with("key", record.key()),
            )),
        }
    })
}

/// A request that is broken off stores nothing, and leaves its item queued.
fn stop_uploads(kernel: &Kernel, ids: &[String]) -> Result<()> {
    let sql = "SELECT id FROM versamenti WHERE state = 'sending' AND owner = ?
               AND record IN (SELECT value FROM json_each(?))";
    let uploading = || kernel.read(|db| db.values::<i64>(sql, (&kernel.owner.id, Json(ids))));
    let (stopped, started) = (uploading()?, Instant::now());
    locked(&kernel.shared.get::<Senders>().stopping).extend(&stopped);
    while uploading().is_ok_and(|left| !left.is_empty()) && started.elapsed() < STOPPING {
        thread::sleep(Duration::from_millis(20));
    }
    locked(&kernel.shared.get::<Senders>().stopping).retain(|id| !stopped.contains(id));
    Ok(())
}

/// Every item that failed without being refused. What is scheduled keeps its time.
pub(crate) fn retry_all(kernel: &Kernel) -> Result<u32> {
    let sql = format!(
        "SELECT DISTINCT v.record FROM versamenti v JOIN records r ON r.id = v.record
         WHERE v.state IN ('queued', 'unconfirmed') AND v.attempts > 0 AND {IS_CURRENT}"
    );
    let ids: Vec<String> = kernel.read(|db| db.values(&sql, []))?;
    submission::retry(kernel, &ids)?;
    Ok(ids.len() as u32)
}

/// With an offset, or else in the local zone.
fn instant(text: &str) -> Option<Timestamp> {
    let text = text.trim();
    let local = || {
        let civil = text
            .parse::<DateTime>()
            .ok()
            .or_else(|| parse_date_time(text)?.parse().ok())?;
        TimeZone::system().to_timestamp(civil).ok()
    };
    text.parse().ok().or_else(local)
}
