//! A person's say over the queue: when it sends, whether it does, and what it gives up.

use std::collections::HashSet;
use std::thread;
use std::time::{Duration, Instant};

use faldone_model::value::parse_date_time;
use faldone_model::{Error, Known, Message, Problem, Result, State};
use jiff::Timestamp;
use jiff::civil::DateTime;
use jiff::tz::TimeZone;

use crate::archive::locked;
use crate::db::Json;
use crate::db::versamenti::IS_CURRENT;
use crate::views::{BulkReport, QueueStatus, SubmitReport};
use crate::{Archive, clock};

/// An upload that has not stopped by then has all left, and is waiting for its reply.
const STOPPING: Duration = Duration::from_secs(3);

impl Archive {
    /// Like `submit`, but nothing leaves before `at`. Records already queued are moved to it.
    pub fn schedule(&self, ids: &[String], at: &str) -> Result<SubmitReport> {
        let at = instant(at).ok_or_else(|| Error::usage(Message::new("error-bad-time")))?;
        if at <= Timestamp::now() {
            return Err(Error::usage(Message::new("error-time-past")));
        }
        self.submit_from(ids, Some(&format!("{at:.3}")))
    }

    /// The records whose time has not come yet.
    pub fn scheduled(&self) -> Result<Vec<String>> {
        let sql = "SELECT record FROM versamenti WHERE state = 'queued' AND scheduled_at > ?";
        self.peek(|db| db.values(sql, [clock::now()]))
    }

    pub fn queue_status(&self) -> Result<Vec<QueueStatus>> {
        self.transact(|context| {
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
    pub fn set_paused(&self, conservatore: &str, is_paused: bool) -> Result<Vec<QueueStatus>> {
        self.transact(|context| {
            let conservatore = &context.called(conservatore)?.id;
            match is_paused {
                true => context
                    .db
                    .pause(conservatore, &Problem::PausedByHand.message()),
                false => context
                    .db
                    .run("DELETE FROM pauses WHERE conservatore = ?", [conservatore])
                    .map(drop),
            }
        })?;
        self.dispatch.wake();
        self.queue_status()
    }

    /// Only what is known not to be at the conservator can be taken back.
    pub fn cancel_sending(&self, ids: &[String]) -> Result<BulkReport> {
        self.stop_uploads(ids)?;
        // Judged before any is withdrawn, because a unit takes its fascicolo with it.
        let sql = "SELECT record FROM versamenti WHERE state = 'queued'";
        let queued: HashSet<String> = self.peek(|db| db.values(sql, []))?.into_iter().collect();
        self.for_each_record(ids, |id| match self.peek(|db| db.record(id))? {
            (_, State::Draft) if queued.contains(id) => Ok(()),
            _ if queued.contains(id) => self.reopen(id),
            (record, _) => Err(Error::refusal(
                Message::new("error-cannot-cancel").with("key", record.key()),
            )),
        })
    }

    /// A request that is broken off stores nothing, and leaves its item queued.
    fn stop_uploads(&self, ids: &[String]) -> Result<()> {
        let sql = "SELECT id FROM versamenti WHERE state = 'sending' AND owner = ?
                   AND record IN (SELECT value FROM json_each(?))";
        let uploading = || self.peek(|db| db.values::<i64>(sql, (&self.owner.id, Json(ids))));
        let (stopped, started) = (uploading()?, Instant::now());
        locked(&self.dispatch.stopping).extend(&stopped);
        while uploading().is_ok_and(|left| !left.is_empty()) && started.elapsed() < STOPPING {
            thread::sleep(Duration::from_millis(20));
        }
        locked(&self.dispatch.stopping).retain(|id| !stopped.contains(id));
        Ok(())
    }

    /// Every item that failed without being refused. What is scheduled keeps its time.
    pub fn retry_all(&self) -> Result<u32> {
        let sql = format!(
            "SELECT DISTINCT v.record FROM versamenti v JOIN records r ON r.id = v.record
             WHERE v.state IN ('queued', 'unconfirmed') AND v.attempts > 0 AND {IS_CURRENT}"
        );
        let ids: Vec<String> = self.peek(|db| db.values(&sql, []))?;
        self.retry(&ids)?;
        Ok(ids.len() as u32)
    }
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
