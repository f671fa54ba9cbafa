//! Background jobs. Each repeats one step on a thread of its own, and outlives any failure of it.

use std::collections::HashMap;
use std::ops::Range;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex};
use std::thread::{self, ThreadId};
use std::time::Duration;

use faldone_model::{Error, Known, Message, Problem, Result};
use serde::Serialize;
use ts_rs::TS;

use super::progress::Progress;
use super::{Kernel, locked};

/// Jobs that all began at once would each open a connection, and keep the first screen waiting.
const FIRST_REST_MILLISECONDS: Range<u64> = 100..250;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub enum Job {
    Sending,
    ReadingStates,
    Migrating,
    AskingForVerdicts,
    ReadingMail,
    Indexing,
    ScheduledCare,
    Intake,
    WatchingForChanges,
}

/// A job whose last step failed. It is tried again by itself.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct StalledJob {
    pub job: Job,
    pub problem: Message,
}

/// How long a job rests after a step.
pub(crate) enum Rest {
    For(Duration),
    /// Or until there may be work, if that is sooner.
    UntilWoken(Duration),
}

/// By thread, since several run the same job and one may fail while the others idle.
#[derive(Default)]
struct Failures(Mutex<HashMap<ThreadId, StalledJob>>);

/// Dropping it lets each job finish the step at hand, and stop.
pub(crate) struct Jobs {
    kernel: Arc<Kernel>,
    is_stopped: Arc<AtomicBool>,
}

impl Jobs {
    pub fn new(kernel: &Arc<Kernel>) -> Jobs {
        Jobs {
            kernel: Arc::clone(kernel),
            is_stopped: Arc::default(),
        }
    }

    /// The progress that `step` is given answers false once the jobs are stopped.
    pub fn repeat(
        &self,
        job: Job,
        after_failure: Duration,
        mut step: impl FnMut(&Arc<Kernel>, Progress) -> Result<Rest> + Send + 'static,
    ) {
        // A job rests with no hold on the archive, which can then be closed at once.
        let (kernel, news) = (Arc::downgrade(&self.kernel), Arc::clone(&self.kernel.news));
        let is_stopped = Arc::clone(&self.is_stopped);
        thread::spawn(move || {
            news.wait(Duration::from_millis(fastrand::u64(
                FIRST_REST_MILLISECONDS,
            )));
            let goes_on = |_, _, _: &str| !is_stopped.load(Ordering::Relaxed);
            while let Some(kernel) = kernel.upgrade().filter(|_| goes_on(0, 0, "")) {
                let outcome = catch_unwind(AssertUnwindSafe(|| step(&kernel, &goes_on)))
                    .unwrap_or_else(|_| Err(Error::fault(Problem::JobPanicked.message())));
                report(&kernel, job, &outcome);
                drop(kernel);
                match outcome.unwrap_or(Rest::For(after_failure)) {
                    Rest::For(time) => thread::sleep(time),
                    Rest::UntilWoken(time) => news.wait(time),
                }
            }
        });
    }
}

impl Drop for Jobs {
    fn drop(&mut self) {
        self.is_stopped.store(true, Ordering::Relaxed);
    }
}

/// A failure that lasts is one line of the log, and one change for the window.
fn report(kernel: &Kernel, job: Job, outcome: &Result<Rest>) {
    let failure = outcome.as_ref().err();
    let failure = failure.filter(|error| !error.is(Problem::Cancelled));
    let failures = kernel.shared.get::<Failures>();
    let mut failures = locked(&failures.0);
    let own = thread::current().id();
    if failures.get(&own).map(|was| &was.problem) == failure.map(|error| &error.message) {
        return;
    }
    match failure.map(|error| error.message.clone()) {
        Some(problem) => failures.insert(own, StalledJob { job, problem }),
        None => failures.remove(&own),
    };
    kernel.note(&format!("job {job:?}"), outcome);
    kernel.news.note_change();
}

pub(crate) fn stalled(kernel: &Kernel) -> Vec<StalledJob> {
    let failures = kernel.shared.get::<Failures>();
    let mut stalled = Vec::from_iter(locked(&failures.0).values().cloned());
    stalled.sort_by_key(|one| one.job);
    stalled.dedup_by_key(|one| one.job);
    stalled
}
