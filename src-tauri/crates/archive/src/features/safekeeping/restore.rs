//! Makes an archive of a backup, checking every byte on the way.

use std::fs::{self, File};
use std::io::{BufRead, BufReader};
use std::path::Path;

use faldone_model::{Error, Message, Result};

use super::backup::{Manifest, PRACTICE};
use super::fixity::{self, reread};
use super::going_back::hold_back_the_queue;
use super::types::{CareSchedule, CopyReport, FlawKind};
use super::{BACKUP_PROBLEM, SCHEDULE, folders};
use crate::features::{intake, records};
use crate::kernel::clock::{self, Clock};
use crate::kernel::disk::{self, At};
use crate::kernel::progress::Progress;
use crate::kernel::store::Store;
use crate::kernel::{Actor, Context, DATABASE, Kernel};

/// Marks a folder as an unfinished restore, which may be begun again.
const UNFINISHED: &str = "restoring";

/// Into a new or empty folder. A damaged file of the backup is reported, and all the rest restored.
pub(crate) fn restore(
    backup: &Path,
    dir: &Path,
    (actor, clock): (Actor, Clock),
    progress: Progress,
) -> Result<CopyReport> {
    let manifest = Manifest::read(backup)?;
    let dir = &std::path::absolute(disk::at_home(dir)).at(dir)?;
    let staging = dir.join(UNFINISHED);
    if dir.starts_with(std::path::absolute(backup).at(backup)?) {
        return Err(Error::usage(Message::new("error-inside-backup")));
    }
    let was_begun = staging.is_dir();
    folders::claim_folder(dir, |name| {
        was_begun && [UNFINISHED, "files", PRACTICE].contains(&name)
    })?;
    let clear = || {
        for name in ["files", PRACTICE, UNFINISHED] {
            let _ = fs::remove_dir_all(dir.join(name));
        }
    };
    clear();
    let report =
        assemble(backup, &manifest, &staging, (actor, clock), progress).inspect_err(|_| clear())?;
    // The database goes last, so that the folder holds a whole archive or none.
    for name in ["files", PRACTICE, DATABASE] {
        if staging.join(name).exists() {
            fs::rename(staging.join(name), dir.join(name)).at(dir)?;
            disk::sync_dir(dir).at(dir)?;
        }
    }
    let _ = fs::remove_dir_all(staging);
    Ok(CopyReport {
        dir: dir.clone(),
        ..report
    })
}

fn assemble(
    backup: &Path,
    manifest: &Manifest,
    dir: &Path,
    (actor, clock): (Actor, Clock),
    progress: Progress,
) -> Result<CopyReport> {
    let [database, list] =
        [&manifest.database, &manifest.list].map(|one| Manifest::part(backup, one));
    let damaged =
        || Error::fault(Message::new("error-backup-damaged").with("path", backup.display()));
    let waits = || progress(0, 0, "");
    let list_bytes = reread(&list, &manifest.list, &waits)?.ok_or_else(damaged)?;
    fs::create_dir_all(dir.join("files")).at(dir)?;
    let mut original = File::open(database).map_err(|_| damaged())?;
    disk::copy_to(&dir.join(DATABASE), &mut original)?;
    reread(&dir.join(DATABASE), &manifest.database, &waits)?.ok_or_else(damaged)?;

    let (kept, store) = (
        Store::new(backup, dir.to_owned()),
        Store::new(dir, dir.to_owned()),
    );
    let (mut copied, total) = (0, list_bytes / 65);
    let mut lost = Vec::new();
    for (done, sha256) in BufReader::new(File::open(&list).at(&list)?)
        .lines()
        .enumerate()
    {
        let (sha256, goes_on) = (sha256.at(&list)?, || progress(done as u64, total, ""));
        let copy = File::open(kept.path(&sha256)?);
        match copy.map_or(Ok(false), |mut file| {
            store.keep_if(&sha256, &mut file, &goes_on)
        })? {
            true => copied += 1,
            false => lost.push(sha256),
        }
    }
    disk::copy_tree(&backup.join(PRACTICE), &dir.join(PRACTICE))?;

    let kernel = Kernel::open(dir, actor, clock)?;
    let records = kernel.write(|context| {
        hold_back_the_queue(context, &manifest.at)?;
        stop_automatic_backups(context)?;
        intake::stop_intake(context)?;
        let message = Message::new("audit-restored").with("path", backup.display());
        context
            .db
            .audit(None, &message.with("at", clock::shown(&manifest.at)))?;
        records::count(context.db)
    })?;
    let mut found = fixity::verify(&kernel, progress)?;
    // What the database does not name, such as an imported report, is missed only by the list.
    lost.retain(|one| {
        !found
            .flaws
            .iter()
            .any(|flaw| flaw.sha256.as_ref() == Some(one))
    });
    for sha256 in lost {
        let flaw = kernel.read(|db| fixity::file_flaw(db, FlawKind::Missing, &sha256));
        found.flaws.push(flaw?);
    }
    kernel.checkpoint_wal()?;
    Ok(CopyReport {
        dir: dir.to_owned(),
        at: manifest.at.clone(),
        records,
        files: copied,
        copied,
        released: found.released,
        flaws: found.flaws,
    })
}

/// A restore that is only a trial must not take the original's backup folder over.
fn stop_automatic_backups(context: &Context) -> Result<()> {
    let mut schedule: CareSchedule = context.db.setting(SCHEDULE)?.unwrap_or_default();
    if std::mem::take(&mut schedule.backup_every_days) == 0 {
        return Ok(());
    }
    context.db.set_setting(SCHEDULE, &schedule)?;
    let problem = Message::new("problem-backup-stopped");
    context.db.set_setting(BACKUP_PROBLEM, &problem)
}
