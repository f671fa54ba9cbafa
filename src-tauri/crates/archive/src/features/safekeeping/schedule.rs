//! The backups and verifications that happen by themselves.

use std::time::{Duration, Instant};

use faldone_model::{Error, Message, Problem, Result};
use jiff::Timestamp;

use super::backup::{self, MANIFEST};
use super::fixity::{self, Round};
use super::types::CareSchedule;
use super::{BACKUP_PROBLEM, ROUND, SCHEDULE, care_status, folders};
use crate::kernel::progress::Progress;
use crate::kernel::{Kernel, disk, store};

const BETWEEN_SAVES: Duration = Duration::from_secs(30);
const DAY_SECONDS: i64 = 24 * 3600;

fn is_due(now: Timestamp, last: Option<&str>, every_days: u32) -> bool {
    let last = last.and_then(|at| at.parse::<Timestamp>().ok());
    let age = last.map(|last| now.as_second() - last.as_second());
    // A time in the future comes from a clock that was wrong.
    every_days > 0
        && age.is_none_or(|age| !(-DAY_SECONDS..i64::from(every_days) * DAY_SECONDS).contains(&age))
}

/// The scheduled backup and verification, if their time has come and no other program is at them.
pub(crate) fn do_what_is_due(kernel: &Kernel, progress: Progress) -> Result<()> {
    let lock = disk::lock_file(&kernel.dir().join("schedule.lock"))?;
    if lock.try_lock().is_err() {
        return Ok(());
    }
    let status = care_status(kernel)?;
    let (schedule, mut outcome) = (status.schedule, Ok(()));
    let last = status
        .last_backup
        .filter(|last| Some(&last.dir) == schedule.backup_dir.as_ref());
    let last = last.map(|last| last.at);
    if let Some(dir) = schedule.backup_dir.filter(|_| {
        is_due(
            kernel.clock.timestamp(),
            last.as_deref(),
            schedule.backup_every_days,
        )
    }) {
        // A disk that is not mounted leaves its path on the local one, where a backup saves nothing.
        outcome = match last.is_some() && !dir.join(MANIFEST).exists() {
            true => Err(Error::refusal(
                Message::new("error-backup-folder-gone").with("path", dir.display()),
            )),
            false => backup::back_up(kernel, &dir, false, progress).map(drop),
        };
        let problem = outcome.clone().err().map(|error| error.message);
        let problem = problem.filter(|problem| !problem.is(Problem::Cancelled));
        kernel.write(|context| context.db.set_setting(BACKUP_PROBLEM, &problem))?;
        kernel.news.wake();
    }
    let begun = kernel.read(|db| db.value("SELECT at FROM audit ORDER BY id LIMIT 1", []))?;
    let last = status.last_verification.map(|last| last.at).or(begun);
    if is_due(
        kernel.clock.timestamp(),
        last.as_deref(),
        schedule.verify_every_days,
    ) {
        verify_in_background(kernel, progress)?;
        kernel.news.wake();
    }
    outcome
}

/// On one thread, and from where the last program left off.
fn verify_in_background(kernel: &Kernel, progress: Progress) -> Result<()> {
    let save =
        |round: Option<&Round>| kernel.write(|context| context.db.set_setting(ROUND, &round));
    let mut round = match kernel
        .read(|db| db.setting::<Option<Round>>(ROUND))?
        .flatten()
    {
        Some(round) => round,
        None => fixity::begin_round(kernel, progress)?,
    };
    let (needs, mut saved) = (fixity::needs_of(kernel, &round)?, Instant::now());
    while round.next < store::FOLDERS {
        let step = fixity::verify_next_folder(kernel, &mut round, &needs, 1, progress);
        if step.is_err() || saved.elapsed() > BETWEEN_SAVES {
            saved = Instant::now();
            save(Some(&round))?;
        }
        step?;
    }
    fixity::end_round(kernel, round);
    Ok(())
}

pub(crate) fn set_schedule(kernel: &Kernel, schedule: &CareSchedule) -> Result<()> {
    let mut schedule = schedule.clone();
    match &mut schedule.backup_dir {
        Some(dir) => *dir = folders::outside(kernel, dir)?,
        None if schedule.backup_every_days > 0 => {
            return Err(Error::usage(Message::new("error-no-backup-folder")));
        }
        None => {}
    }
    kernel.write(|context| {
        context.db.set_setting(BACKUP_PROBLEM, &None::<Message>)?;
        context.db.set_setting(SCHEDULE, &schedule)
    })
}
