//! Runs the queue: behind a window for as long as it is open, or to its end for a command.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread;
use std::time::Duration;

use faldone_model::Result;

use crate::features::lifecycle::{IS_DUE, IS_HELD, QUICK_RETRIES};
use crate::features::{migration, outcomes, preserved, sending};
use crate::kernel::Kernel;
use crate::kernel::jobs::{Job, Jobs, Rest};

const PARALLEL_SENDS: usize = 4;
const IDLE: Duration = Duration::from_millis(250);
/// Reading states is never urgent, so it is kept light on the conservator.
const BETWEEN_STATES: Duration = Duration::from_millis(500);
/// A command waits for a verdict until the questions are further apart than this.
const POLLING_PATIENCE: Duration = Duration::from_secs(60);
const SELDOM: Duration = Duration::from_secs(5);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Patience {
    /// Each item that is due gets one attempt.
    Once,
    /// Until each item is settled or needs a person.
    Settled,
}

/// `on_change` hears of the queue's work, and of any other program's.
pub(crate) fn start_queue(kernel: &Arc<Kernel>, on_change: impl Fn() + Send + 'static) -> Jobs {
    let jobs = Jobs::new(kernel);
    let rest_if_idle = |has_worked: bool, time: Duration| match has_worked {
        true => Rest::For(Duration::ZERO),
        false => Rest::UntilWoken(time),
    };
    for _ in 0..PARALLEL_SENDS {
        jobs.repeat(Job::Sending, SELDOM, move |kernel, _| {
            Ok(rest_if_idle(sending::attempt_next(kernel)?, IDLE))
        });
    }
    jobs.repeat(Job::ReadingStates, SELDOM, |kernel, _| {
        let has_worked = preserved::refresh_next(kernel)?;
        Ok(Rest::For(if has_worked { BETWEEN_STATES } else { SELDOM }))
    });
    jobs.repeat(Job::Migrating, SELDOM, move |kernel, _| {
        Ok(rest_if_idle(
            migration::migrate_next(kernel)?,
            BETWEEN_STATES,
        ))
    });
    jobs.repeat(Job::AskingForVerdicts, SELDOM, move |kernel, _| {
        Ok(rest_if_idle(sending::poll_next(kernel)?, BETWEEN_STATES))
    });
    jobs.repeat(Job::ReadingMail, SELDOM, |kernel, _| {
        outcomes::check_mail_due(kernel).map(|()| Rest::For(SELDOM))
    });
    let mut seen = kernel.change_counter();
    jobs.repeat(Job::WatchingForChanges, SELDOM, move |kernel, _| {
        let counter = kernel.change_counter();
        if std::mem::replace(&mut seen, counter) != counter {
            on_change();
        }
        Ok(Rest::For(IDLE))
    });
    jobs
}

/// Sends on this thread and a few more, and returns when there is nothing left to wait for.
pub(crate) fn drain(kernel: &Arc<Kernel>, patience: Patience) -> Result<()> {
    let started = kernel.clock.now();
    let has_failed = AtomicBool::new(false);
    let work = || -> Result<()> {
        let mut seen = kernel.news.count();
        while !has_failed.load(Ordering::Relaxed) && has_work(kernel, patience, &started)? {
            let has_prepared = migration::migrate_next(kernel)?;
            let has_polled = patience == Patience::Settled && sending::poll_next(kernel)?;
            if !sending::attempt_next(kernel)? && !has_prepared && !has_polled {
                kernel.news.wait_unless_changed(seen, IDLE);
            }
            seen = kernel.news.count();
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

fn has_work(kernel: &Kernel, patience: Patience, started: &str) -> Result<bool> {
    if patience == Patience::Settled && sending::polls_within(kernel, POLLING_PATIENCE)? {
        return Ok(true);
    }
    let sql = format!(
        "SELECT 1 FROM versamenti WHERE state = 'sending' UNION ALL
         SELECT 1 FROM versamenti v WHERE next_attempt_at IS NOT NULL AND NOT {IS_HELD}
         AND ({IS_DUE} OR (?2 AND failures BETWEEN 1 AND {QUICK_RETRIES}))"
    );
    // Read first: a unit that is prepared meanwhile then shows among the versamenti.
    let is_migrating = migration::has_unit_to_migrate(kernel)?;
    Ok(is_migrating
        || kernel.read(|db| db.exists(&sql, (started, patience == Patience::Settled)))?
        || migration::has_unit_to_migrate(kernel)?)
}
