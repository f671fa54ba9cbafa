//! What keeps an archive trustworthy for decades: its audit trail, checks and copies.
//!
//! It owns `released`, the content whose local copy was given up.

mod audit;
mod backup;
mod diagnostics;
mod export;
mod fixity;
mod folders;
mod going_back;
mod integrity;
mod network_share;
mod release;
mod repair;
mod restore;
mod schedule;
mod tables;
pub(crate) mod types;

use faldone_model::{Message, Result};

use crate::kernel::Kernel;

pub(crate) use audit::{export_audit, list_audit};
pub(crate) use backup::back_up;
pub(crate) use diagnostics::export_diagnostics;
pub(crate) use export::export_archive;
pub(crate) use fixity::verify;
pub(crate) use going_back::notice_going_back;
pub(crate) use release::{plan_release, release};
pub(crate) use repair::{recall, repair};
pub(crate) use restore::restore;
pub(crate) use schedule::{do_what_is_due, set_schedule};
pub(crate) use types::*;

/// Names of settings.
const SCHEDULE: &str = "care";
const LAST_VERIFICATION: &str = "last-verification";
const ROUND: &str = "verification-under-way";
const LAST_BACKUP: &str = "last-backup";
const BACKUP_PROBLEM: &str = "backup-problem";

/// A report names no more than this.
const MAX_FLAWS: usize = 1_000;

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

pub(crate) fn care_status(kernel: &Kernel) -> Result<CareStatus> {
    let went_back = going_back::going_back(kernel)?.map(|flaw| flaw.message);
    kernel.read(|db| {
        let last_backup = db.setting::<CopyReport>(LAST_BACKUP)?;
        let since = last_backup.as_ref().map_or("", |last| &last.at);
        Ok(CareStatus {
            went_back,
            is_restored: db.exists("SELECT 1 FROM restores WHERE backup_at > ?", [since])?,
            schedule: db.setting(SCHEDULE)?.unwrap_or_default(),
            last_verification: db.setting(LAST_VERIFICATION)?,
            last_backup,
            backup_problem: db.setting(BACKUP_PROBLEM)?.flatten(),
            is_on_network: is_on_network(kernel),
            audit: db.audit_head()?,
        })
    })
}

/// Locks and SQLite's log are not reliable there.
pub(crate) fn is_on_network(kernel: &Kernel) -> bool {
    network_share::is_on_network(kernel.dir())
}
