//! What an open archive does by itself: indexing, reading texts, and scheduled checks and backups.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread;
use std::time::{Duration, Instant};

use faldone_model::{Error, Message, Problem, Result};
use jiff::Timestamp;

use super::backup::MANIFEST;
use super::fixity::Round;
use super::{BACKUP_PROBLEM, ROUND};
use crate::search::{MAX_BATCH, Reader};
use crate::{Archive, Progress, disk, store};

const IDLE: Duration = Duration::from_secs(1);
/// Between two batches, so that whoever waits for the database gets it.
const BREATH: Duration = Duration::from_millis(20);
/// How often the window hears that more texts can be found.
const BETWEEN_NEWS: Duration = Duration::from_secs(5);
const BETWEEN_SCHEDULES: Duration = Duration::from_secs(60);
const AFTER_FAULT: Duration = Duration::from_secs(15 * 60);
const BETWEEN_SAVES: Duration = Duration::from_secs(30);
const DAY_SECONDS: i64 = 24 * 3600;

/// Dropping it stops the work at its next step.
pub struct Housekeeping(Arc<AtomicBool>);

type Step = Box<dyn FnMut(&Archive, Progress) -> Result<Duration> + Send>;

impl Housekeeping {
    pub fn start(archive: &Arc<Archive>) -> Housekeeping {
        let stop = Arc::new(AtomicBool::new(false));
        let spawn = |name: &'static str, mut step: Step| {
            // It sleeps with no hold on the archive, which can then be closed at once.
            let (archive, stop) = (Arc::downgrade(archive), Arc::clone(&stop));
            thread::spawn(move || {
                let goes_on = |_, _, _: &str| !stop.load(Ordering::Relaxed);
                while let Some(archive) = archive.upgrade().filter(|_| goes_on(0, 0, "")) {
                    let pause = step(&archive, &goes_on);
                    if pause.is_err() {
                        archive.note(name, &pause);
                    }
                    drop(archive);
                    thread::sleep(pause.unwrap_or(AFTER_FAULT));
                }
            });
        };
        let (mut reader, mut untold_since) = (Reader::default(), None::<Instant>);
        spawn(
            "index",
            Box::new(move |archive, _| {
                let indexed = archive.index_some()?;
                if indexed == MAX_BATCH {
                    return Ok(BREATH);
                }
                let read = archive.read_some_texts(&mut reader)?;
                if read > 0 {
                    untold_since.get_or_insert_with(Instant::now);
                } else {
                    reader = Reader::default();
                }
                if untold_since
                    .take_if(|since| read == 0 || since.elapsed() > BETWEEN_NEWS)
                    .is_some()
                {
                    archive.dispatch.wake();
                }
                Ok(if read > 0 { BREATH } else { IDLE })
            }),
        );
        spawn(
            "schedule",
            Box::new(|archive, progress| {
                archive.do_what_is_due(progress).map(|()| BETWEEN_SCHEDULES)
            }),
        );
        Housekeeping(stop)
    }
}

impl Drop for Housekeeping {
    fn drop(&mut self) {
        self.0.store(true, Ordering::Relaxed);
    }
}

fn is_due(last: Option<&str>, every_days: u32) -> bool {
    let last = last.and_then(|at| at.parse::<Timestamp>().ok());
    let age = last.map(|last| Timestamp::now().as_second() - last.as_second());
    // A time in the future comes from a clock that was wrong.
    every_days > 0
        && age.is_none_or(|age| !(-DAY_SECONDS..i64::from(every_days) * DAY_SECONDS).contains(&age))
}

impl Archive {
    /// The scheduled backup and verification, if their time has come and no other program is at them.
    pub fn do_what_is_due(&self, progress: Progress) -> Result<()> {
        let lock = disk::lock_file(&self.dir().join("schedule.lock"))?;
        if lock.try_lock().is_err() {
            return Ok(());
        }
        let status = self.care_status()?;
        let (schedule, mut outcome) = (status.schedule, Ok(()));
        let last = status
            .last_backup
            .filter(|last| Some(&last.dir) == schedule.backup_dir.as_ref());
        let last = last.map(|last| last.at);
        if let Some(dir) = schedule
            .backup_dir
            .filter(|_| is_due(last.as_deref(), schedule.backup_every_days))
        {
            // A disk that is not mounted leaves its path on the local one, where a backup saves nothing.
            outcome = match last.is_some() && !dir.join(MANIFEST).exists() {
                true => Err(Error::refusal(
                    Message::new("error-backup-folder-gone").with("path", dir.display()),
                )),
                false => self.back_up(&dir, false, progress).map(drop),
            };
            let problem = outcome.clone().err().map(|error| error.message);
            let problem = problem.filter(|problem| !problem.is(Problem::Cancelled));
            self.peek(|db| db.set_setting(BACKUP_PROBLEM, &problem))?;
            self.dispatch.wake();
        }
        let begun = self.read(|db| db.value("SELECT at FROM audit ORDER BY id LIMIT 1", []))?;
        let last = status.last_verification.map(|last| last.at).or(begun);
        if is_due(last.as_deref(), schedule.verify_every_days) {
            self.verify_gently(progress)?;
            self.dispatch.wake();
        }
        outcome
    }

    /// On one thread, and from where the last program left off.
    fn verify_gently(&self, progress: Progress) -> Result<()> {
        let save = |round: Option<&Round>| self.peek(|db| db.set_setting(ROUND, &round));
        let mut round = match self
            .read(|db| db.setting::<Option<Round>>(ROUND))?
            .flatten()
        {
            Some(round) => round,
            None => self.begin_round(progress)?,
        };
        let (needs, mut saved) = (self.needs_of(&round)?, Instant::now());
        while round.next < store::FOLDERS {
            let step = self.advance(&mut round, &needs, 1, progress);
            if step.is_err() || saved.elapsed() > BETWEEN_SAVES {
                saved = Instant::now();
                save(Some(&round))?;
            }
            step?;
        }
        self.end_round(round);
        Ok(())
    }
}
