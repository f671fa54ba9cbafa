//! A backup: a snapshot of the database, and each stored file once. Its manifest is replaced last,
//! so an interrupted backup leaves the previous one as it was.

use std::fs::{self, File, TryLockError};
use std::path::Path;

use faldone_formats::digest::copy_hashed;
use faldone_model::{Error, Message, Result};
use serde::{Deserialize, Serialize};

use super::fixity::{self, Needs, reread};
use super::types::{CopyReport, FlawKind};
use super::{BACKUP_PROBLEM, LAST_BACKUP, MAX_FLAWS, folders, going_back, integrity};
use crate::features::records;
use crate::kernel::Kernel;
use crate::kernel::db::{self, AuditHead, Db};
use crate::kernel::disk::{self, At};
use crate::kernel::progress::{self, Progress};
use crate::kernel::store::{self, Store};

pub(super) const MANIFEST: &str = "faldone-backup.json";
/// In a demo archive, what the practice conservators hold.
pub(super) const PRACTICE: &str = "practice";
const LOCK: &str = "faldone-backup.lock";
const SCRATCH: &str = "unfinished";
const SNAPSHOTS: &str = "database";

#[derive(Serialize, Deserialize)]
pub(super) struct Manifest {
    pub format: i64,
    pub at: String,
    /// Of the database in `database/`, which also names it.
    pub database: String,
    /// Likewise of the list of the files that belong to this snapshot.
    pub list: String,
    pub audit: AuditHead,
}

impl Manifest {
    pub fn read(dir: &Path) -> Result<Manifest> {
        let named = |id: &str| Message::new(id).with("path", dir.display());
        let bytes = fs::read(dir.join(MANIFEST));
        let bytes = bytes.map_err(|_| Error::usage(named("error-not-a-backup")))?;
        let damaged = |_| Error::fault(named("error-backup-damaged"));
        let value: serde_json::Value = serde_json::from_slice(&bytes).map_err(damaged)?;
        if value["format"].as_i64() > Some(db::FORMAT) {
            return Err(Error::refusal(Message::new("error-newer-archive")));
        }
        serde_json::from_value(value).map_err(damaged)
    }

    pub fn part(dir: &Path, sha256: &str) -> std::path::PathBuf {
        dir.join(SNAPSHOTS)
            .join(faldone_formats::file_name::portable(sha256))
    }
}

/// Where the audit trail stood, if that folder is at hand and still holds the backup of that time.
pub(super) fn head_in(dir: &Path, at: &str) -> Option<AuditHead> {
    let manifest = Manifest::read(dir).ok()?;
    (manifest.at == at).then_some(manifest.audit)
}

/// Into a new or empty folder, or one that holds an earlier backup of this archive. With
/// `reread`, the files that are there already are checked, and replaced if damaged.
pub(crate) fn back_up(
    kernel: &Kernel,
    dir: &Path,
    reread: bool,
    progress: Progress,
) -> Result<CopyReport> {
    let dir = &folders::outside(kernel, &disk::at_home(dir))?;
    // A disk that is not mounted leaves its path on the local one, where a backup saves nothing.
    let last = kernel
        .read(|db| db.setting::<CopyReport>(LAST_BACKUP))
        .ok()
        .flatten();
    if last.is_some_and(|last| last.dir == *dir) && !dir.exists() {
        let message = Message::new("error-backup-folder-gone").with("path", dir.display());
        return Err(Error::refusal(message));
    }
    if !dir.join(LOCK).exists() && !dir.join(MANIFEST).exists() {
        folders::claim_folder(dir, |_| false)?;
    }
    let (_held, lock) = (
        folders::hold_files(kernel)?,
        disk::lock_file(&dir.join(LOCK))?,
    );
    match lock.try_lock() {
        // Some shares have no locks, and a backup there is better than none.
        Err(TryLockError::Error(_)) => {}
        attempt => folders::taken(attempt, dir)?,
    }
    // Another archive's backup, or a later one of this, may be the only copy of its records.
    let earlier = dir.join(MANIFEST).exists().then(|| Manifest::read(dir));
    if let Some(flaw) = going_back::going_back(kernel)?.filter(|_| earlier.is_some()) {
        return Err(Error::refusal(flaw.message));
    }
    if let Some(earlier) = earlier.transpose()?
        && !kernel.read(|db| db.continues(&earlier.audit))?
    {
        let message = Message::new("error-backup-of-another").with("path", dir.display());
        return Err(Error::refusal(message));
    }
    let scratch = dir.join(SCRATCH);
    let _ = fs::remove_dir_all(&scratch);
    for folder in [&scratch, &dir.join(SNAPSHOTS), &dir.join("files")] {
        fs::create_dir_all(folder).at(folder)?;
    }
    let report = write_backup(kernel, dir, reread, progress);
    let _ = fs::remove_dir_all(&scratch);
    let report = report?;
    let kept = kernel.write(|context| {
        let message = Message::new("audit-backed-up").with("path", dir.display());
        context
            .db
            .audit(None, &message.count("files", report.files))?;
        context.db.set_setting(BACKUP_PROBLEM, &None::<Message>)?;
        context.db.set_setting(LAST_BACKUP, &report)
    });
    kernel.note("backup", &kept);
    Ok(report)
}

fn write_backup(
    kernel: &Kernel,
    dir: &Path,
    rereads: bool,
    progress: Progress,
) -> Result<CopyReport> {
    let [database, list] = ["database", "list"].map(|name| dir.join(SCRATCH).join(name));
    let mut report = CopyReport {
        dir: dir.to_owned(),
        at: kernel.clock.now(),
        ..CopyReport::default()
    };
    kernel.read(|db| {
        // Reading is what fixes the moment that the transaction sees.
        report.records = records::count(db)?;
        db::snapshot(db, &database, progress)
    })?;
    let connection = db::connect(&database, false)?;
    let snapshot = Db(&connection);
    // A damaged database must never take the place of a sound one.
    if let Some(flaw) = integrity::check_pages(snapshot).pop() {
        return Err(Error::fault(flaw.message));
    }
    let (needs, audit) = (Needs::new(snapshot)?, snapshot.audit_head()?);
    let copies = Store::new(dir, dir.join(SCRATCH));
    disk::write_with(&list, |names| {
        for index in 0..store::FOLDERS {
            let goes_on = || progress(index as u64, store::FOLDERS as u64, "");
            let prefix = store::folder(index);
            let (needed, released) = needs.under(snapshot, &prefix)?;
            let present = kernel.store.list(&prefix)?;
            report.released += released.difference(&present).count() as u64;
            for sha256 in needed.union(&present) {
                writeln!(names, "{sha256}").at(dir)?;
                let (own, copy) = (kernel.store.path(sha256)?, copies.path(sha256)?);
                let size = |path: &Path| fs::metadata(path).map(|file| file.len()).ok();
                let is_there = match size(&copy) {
                    None => false,
                    same if !rereads && same == size(&own) => true,
                    _ => reread(&copy, sha256, &goes_on)?.is_some(),
                };
                let kind = match File::open(own) {
                    _ if is_there => None,
                    Ok(mut file) => {
                        let is_copied = copies.keep_if(sha256, &mut file, &goes_on)?;
                        report.copied += u64::from(is_copied);
                        (!is_copied).then_some(FlawKind::Altered)
                    }
                    Err(_) => Some(FlawKind::Missing),
                };
                report.files += u64::from(kind.is_none());
                if let Some(kind) = kind.filter(|_| report.flaws.len() < MAX_FLAWS) {
                    report
                        .flaws
                        .push(fixity::file_flaw(snapshot, kind, sha256)?);
                }
            }
            progress::go_on(goes_on())?;
        }
        Ok(())
    })?;
    drop(connection);
    disk::copy_tree(&kernel.dir().join(PRACTICE), &dir.join(PRACTICE))?;
    publish(dir, &report.at, [&database, &list], audit)?;
    progress(store::FOLDERS as u64, store::FOLDERS as u64, "");
    Ok(report)
}

fn publish(dir: &Path, at: &str, parts: [&Path; 2], audit: AuditHead) -> Result<()> {
    let [database, list] = parts.map(|path| {
        let hashed =
            File::open(path).and_then(|mut file| copy_hashed(&mut file, &mut std::io::sink()));
        let sha256 = hashed.at(path)?.1;
        fs::rename(path, Manifest::part(dir, &sha256)).at(dir)?;
        Ok::<_, Error>(sha256)
    });
    let manifest = Manifest {
        format: db::FORMAT,
        at: at.to_owned(),
        database: database?,
        list: list?,
        audit,
    };
    let snapshots = dir.join(SNAPSHOTS);
    disk::sync_dir(&snapshots).at(dir)?;
    let text = format!("{:#}\n", serde_json::json!(manifest));
    disk::write(&dir.join(MANIFEST), text.as_bytes())?;
    disk::sync_dir(dir).at(dir)?;
    for entry in fs::read_dir(&snapshots).at(dir)?.flatten() {
        if entry.file_name() != *manifest.database && entry.file_name() != *manifest.list {
            let _ = fs::remove_file(entry.path());
        }
    }
    Ok(())
}
