//! What these calls take and give. Instants are RFC 3339.

use std::path::PathBuf;

use faldone_model::Message;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::features::conservatori::Skipped;
use crate::kernel::db::AuditHead;

#[derive(Debug, Clone, Default, PartialEq, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
#[ts(optional_fields)]
pub struct AuditQuery {
    /// A record's id.
    pub record: Option<String>,
    /// Only what was done to the records that these words find.
    pub search: Option<String>,
    /// Local days, as typed. Both are included.
    pub from: Option<String>,
    pub to: Option<String>,
    pub offset: Option<u32>,
    pub limit: Option<u32>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct AuditEntry {
    pub id: i64,
    pub at: String,
    pub user: String,
    pub program: String,
    pub record: Option<String>,
    pub chiave: String,
    pub message: Message,
    pub seal: String,
    pub hash: String,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub enum FlawKind {
    Database,
    Audit,
    /// A preserved record, a package or a rapporto is not as the audit trail sealed it.
    Evidence,
    Missing,
    Altered,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS)]
pub struct Flaw {
    pub kind: FlawKind,
    pub message: Message,
    pub sha256: Option<String>,
    pub record: Option<String>,
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
pub struct Verification {
    pub at: String,
    /// Files that were read and match their hash.
    pub files: u64,
    pub bytes: u64,
    pub released: u64,
    pub audit: AuditHead,
    pub flaw_count: u64,
    /// The first thousand.
    pub flaws: Vec<Flaw>,
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, TS)]
pub struct RepairReport {
    /// Files that are whole again.
    pub repaired: u64,
    /// Why the others are not.
    pub problems: Vec<Message>,
}

/// Of a backup, a restore or an export.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
pub struct CopyReport {
    pub dir: PathBuf,
    /// When the archive was as this copy shows it.
    pub at: String,
    pub records: u64,
    pub files: u64,
    /// Of those files, how many had to be written.
    pub copied: u64,
    /// Files that only their conservator holds.
    pub released: u64,
    /// What the copy lacks, or has wrong. All the rest is there.
    pub flaws: Vec<Flaw>,
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, TS)]
pub struct ReleaseReport {
    /// Records that have files to release, or had.
    pub records: Vec<String>,
    pub files: u64,
    pub bytes: u64,
    pub skipped: Vec<Skipped>,
}

/// What is done without being asked, while a window or `serve` has the archive open.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
pub struct CareSchedule {
    /// 0 is never.
    pub verify_every_days: u32,
    pub backup_every_days: u32,
    pub backup_dir: Option<PathBuf>,
}

impl Default for CareSchedule {
    fn default() -> Self {
        CareSchedule {
            verify_every_days: 30,
            backup_every_days: 0,
            backup_dir: None,
        }
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct CareStatus {
    /// Set if the database is older than what was sent from this folder.
    pub went_back: Option<Message>,
    /// It was restored and not backed up since, so the backup folder that it knows is the original's.
    pub is_restored: bool,
    pub schedule: CareSchedule,
    pub last_verification: Option<Verification>,
    pub last_backup: Option<CopyReport>,
    /// Why the last scheduled backup failed.
    pub backup_problem: Option<Message>,
    pub is_on_network: bool,
    pub audit: AuditHead,
}
