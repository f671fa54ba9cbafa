//! What keeps an archive trustworthy for decades: its audit trail, checks, copies and logs.

mod audit;
mod backup;
mod diagnostics;
mod export;
mod fixity;
mod housekeeping;
mod integrity;
pub(crate) mod log;
mod milestone;
mod release;
mod repair;
mod restore;
mod retention;
mod share;
mod tables;

use std::fs::{self, File, TryLockError};
use std::path::Path;

use faldone_model::{Error, Message, Result};
pub use housekeeping::Housekeeping;
pub use restore::restore;

use crate::Archive;
use crate::disk::{self, At};
use crate::views::{CareSchedule, CareStatus, CopyReport, Flaw, FlawKind};

/// Names of settings.
const SCHEDULE: &str = "care";
const LAST_VERIFICATION: &str = "last-verification";
const ROUND: &str = "verification-under-way";
const LAST_BACKUP: &str = "last-backup";
const BACKUP_PROBLEM: &str = "backup-problem";

/// A report names no more than this.
const MAX_FLAWS: usize = 1_000;
/// Shared by checks and copies, and held alone by a release.
const FILES_LOCK: &str = "files.lock";

impl Flaw {
    fn new(kind: FlawKind, message: Message) -> Flaw {
        Flaw {
            kind,
            message,
            sha256: None,
            record: None,
        }
    }
}

impl Archive {
    pub fn care_status(&self) -> Result<CareStatus> {
        let went_back = self.going_back()?.map(|flaw| flaw.message);
        self.read(|db| {
            let last_backup = db.setting::<CopyReport>(LAST_BACKUP)?;
            let since = last_backup.as_ref().map_or("", |last| &last.at);
            Ok(CareStatus {
                went_back,
                is_restored: db.exists("SELECT 1 FROM restores WHERE backup_at > ?", [since])?,
                schedule: db.setting(SCHEDULE)?.unwrap_or_default(),
                last_verification: db.setting(LAST_VERIFICATION)?,
                last_backup,
                backup_problem: db.setting(BACKUP_PROBLEM)?.flatten(),
                is_on_network: self.is_on_network(),
                audit: db.audit_head()?,
            })
        })
    }

    pub fn set_schedule(&self, schedule: &CareSchedule) -> Result<()> {
        let mut schedule = schedule.clone();
        match &mut schedule.backup_dir {
            Some(dir) => *dir = self.outside(dir)?,
            None if schedule.backup_every_days > 0 => {
                return Err(Error::usage(Message::new("error-no-backup-folder")));
            }
            None => {}
        }
        self.transact(|context| {
            context.db.set_setting(BACKUP_PROBLEM, &None::<Message>)?;
            context.db.set_setting(SCHEDULE, &schedule)
        })
    }

    /// Locks and SQLite's log are not reliable there.
    pub fn is_on_network(&self) -> bool {
        share::is_on_network(self.dir())
    }

    /// A copy inside the archive would be lost with it.
    fn outside(&self, dir: &Path) -> Result<std::path::PathBuf> {
        let dir = std::path::absolute(dir).at(dir)?;
        let own = self.dir().canonicalize().at(self.dir())?;
        let existing = dir.ancestors().find_map(|step| step.canonicalize().ok());
        if existing.is_some_and(|existing| existing.starts_with(own)) {
            return Err(Error::usage(Message::new("error-inside-archive")));
        }
        Ok(dir)
    }

    /// While this is held, no program releases a file.
    fn hold_files(&self) -> Result<File> {
        let lock = disk::lock_file(&self.dir().join(FILES_LOCK))?;
        taken(lock.try_lock_shared(), self.dir()).map(|()| lock)
    }

    /// For what has already happened outside the archive. A full disk must not stop anyone from
    /// saving their records to another, so failing to write this is only logged.
    pub(crate) fn audit_afterwards(&self, record: Option<&str>, message: &Message) {
        self.note(&message.id, &self.peek(|db| db.audit(record, message)));
    }
}

fn taken(attempt: Result<(), TryLockError>, dir: &Path) -> Result<()> {
    match attempt {
        Err(TryLockError::WouldBlock) => Err(Error::refusal(Message::new("error-care-busy"))),
        Err(TryLockError::Error(error)) => Err(error).at(dir),
        Ok(()) => Ok(()),
    }
}

/// Creates it, or makes sure that it holds nothing but what `is_ours` allows.
fn claim_folder(dir: &Path, is_ours: impl Fn(&str) -> bool) -> Result<()> {
    fs::create_dir_all(dir).at(dir)?;
    for entry in fs::read_dir(dir).at(dir)? {
        if !is_ours(&entry.at(dir)?.file_name().to_string_lossy()) {
            let message = Message::new("error-folder-in-use").with("path", dir.display());
            return Err(Error::refusal(message));
        }
    }
    Ok(())
}
