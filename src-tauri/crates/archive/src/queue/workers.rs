//! Runs the queue: behind a window for as long as it is open, or to its end for a command.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread;
use std::time::Duration;

use faldone_model::{Error, Message, Result};

use crate::db::versamenti::IS_HELD;
use crate::lifecycle::{IS_DUE, QUICK_RETRIES};
use crate::{Archive, clock};

const PARALLEL_SENDS: usize = 4;
const IDLE: Duration = Duration::from_millis(250);
/// Reading states is never urgent, so it is kept light on the conservator.
const BETWEEN_STATES: Duration = Duration::from_millis(500);
/// A command waits for a verdict until the questions are further apart than this.
const POLLING_PATIENCE: Duration = Duration::from_secs(60);
const AFTER_FAULT: Duration = Duration::from_secs(5);

/// What one thread does, over and over. It answers whether it found any work.
type Step = fn(&Arc<Archive>) -> Result<bool>;
type Turn = Box<dyn FnMut(&Arc<Archive>) + Send>;

/// Dropping it lets each thread finish the item at hand, and stop.
pub struct Workers {
    stop: Arc<AtomicBool>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Patience {
    /// Each item that is due gets one attempt.
    Once,
    /// Until each item is settled or needs a person.
    Settled,
}

impl Workers {
    /// `on_change` hears of the queue's work, and of any other program's.
    pub fn start(archive: &Arc<Archive>, on_change: impl Fn() + Send + 'static) -> Workers {
        let stop = Arc::new(AtomicBool::new(false));
        let repeat = |mut turn: Turn| {
            let (archive, stop) = (Arc::clone(archive), Arc::clone(&stop));
            thread::spawn(move || {
                while !stop.load(Ordering::Relaxed) {
                    turn(&archive);
                }
            });
        };
        let spawn = |name: &'static str, step: Step, rest: fn(&Archive, bool)| {
            let mut last_failure = None;
            repeat(Box::new(move |archive| {
                let panicked = |_| Err(Error::fault(Message::new("problem-sender-failed")));
                let outcome =
                    catch_unwind(AssertUnwindSafe(|| step(archive))).unwrap_or_else(panicked);
                // One fault that lasts is one line of the log.
                let failure = outcome.clone().err();
                if failure.is_some() && failure != last_failure {
                    archive.note(name, &outcome);
                }
                last_failure = failure;
                match outcome {
                    Ok(has_worked) => rest(archive, has_worked),
                    Err(_) => thread::sleep(AFTER_FAULT),
                }
            }));
        };
        for _ in 0..PARALLEL_SENDS {
            spawn("sending", Archive::attempt_next, |archive, has_worked| {
                if !has_worked {
                    archive.dispatch.sleep(IDLE);
                }
            });
        }
        spawn(
            "reading states",
            |archive| archive.refresh_next(),
            |_, has_worked| {
                thread::sleep(if has_worked {
                    BETWEEN_STATES
                } else {
                    AFTER_FAULT
                });
            },
        );
        let rest_when_idle = |archive: &Archive, has_worked: bool| {
            if !has_worked {
                archive.dispatch.sleep(BETWEEN_STATES);
            }
        };
        spawn(
            "migrating",
            |archive| archive.migrate_next(),
            rest_when_idle,
        );
        spawn(
            "asking for verdicts",
            |archive| archive.poll_next(),
            rest_when_idle,
        );
        spawn(
            "reading mail",
            |archive| archive.check_mail_due().map(|_| true),
            |_, _| thread::sleep(AFTER_FAULT),
        );
        let mut seen = archive.version();
        repeat(Box::new(move |archive| {
            thread::sleep(IDLE);
            let version = archive.version();
            if std::mem::replace(&mut seen, version) != version {
                on_change();
            }
        }));
        Workers { stop }
    }
}

impl Drop for Workers {
    fn drop(&mut self) {
        self.stop.store(true, Ordering::Relaxed);
    }
}

impl Archive {
    fn version(&self) -> (u64, Option<i64>) {
        let of_others = self.peek(|db| db.value("PRAGMA data_version", []));
        (self.dispatch.changes(), of_others.ok().flatten())
    }

    /// Sends on this thread and a few more, and returns when there is nothing left to wait for.
    pub fn drain(self: &Arc<Self>, patience: Patience) -> Result<()> {
        let started = clock::now();
        let has_failed = AtomicBool::new(false);
        let work = || -> Result<()> {
            while !has_failed.load(Ordering::Relaxed) && self.has_work(patience, &started)? {
                let has_prepared = self.migrate_next()?;
                let has_polled = patience == Patience::Settled && self.poll_next()?;
                if !self.attempt_next()? && !has_prepared && !has_polled {
                    self.dispatch.sleep(IDLE);
                }
            }
            Ok(())
        };
        let guarded = || work().inspect_err(|_| has_failed.store(true, Ordering::Relaxed));
        thread::scope(|scope| {
            let others: Vec<_> = (1..PARALLEL_SENDS).map(|_| scope.spawn(guarded)).collect();
            let own = guarded();
            others
                .into_iter()
                .filter_map(|other| other.join().ok())
                .fold(own, Result::and)
        })
    }

    fn has_work(&self, patience: Patience, started: &str) -> Result<bool> {
        if patience == Patience::Settled && self.polls_within(POLLING_PATIENCE)? {
            return Ok(true);
        }
        let sql = format!(
            "SELECT 1 FROM versamenti WHERE state = 'sending' UNION ALL
             SELECT 1 FROM versamenti v WHERE next_attempt_at IS NOT NULL AND NOT {IS_HELD}
             AND ({IS_DUE} OR (?2 AND failures BETWEEN 1 AND {QUICK_RETRIES}))"
        );
        // Read first: a unit that is prepared meanwhile then shows among the versamenti.
        let is_migrating = self.has_unit_to_migrate()?;
        Ok(is_migrating
            || self.peek(|db| db.exists(&sql, (started, patience == Patience::Settled)))?
            || self.has_unit_to_migrate()?)
    }
}
