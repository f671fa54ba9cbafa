//! Puts content back into the store, from its conservator or from the backup. Whatever the
//! source, only bytes that have the wanted hash are taken.

use std::collections::BTreeSet;
use std::fs::File;

use faldone_conservators::RetrievalKind;
use faldone_model::{Error, Message, Problem, Result};

use super::fixity::{self, reread};
use super::types::{CopyReport, FlawKind, RepairReport, Verification};
use super::{LAST_BACKUP, LAST_VERIFICATION, folders};
use crate::features::{records, retrieval, search};
use crate::kernel::Kernel;
use crate::kernel::progress::{Progress, go_on};
use crate::kernel::store::Store;

/// The files that the last verification found missing or altered.
pub(crate) fn repair(kernel: &Kernel, progress: Progress) -> Result<RepairReport> {
    let last = || kernel.read(|db| db.setting::<Verification>(LAST_VERIFICATION));
    let flaws = last()?.unwrap_or_default().flaws;
    let wanted = flaws.into_iter().filter_map(|flaw| flaw.sha256).collect();
    let (report, whole) = bring_back(kernel, &wanted, "audit-repaired", progress)?;
    if let Some(mut found) = last()? {
        let before = found.flaws.len();
        let is_mended = |sha256: &String| whole.contains(sha256);
        found
            .flaws
            .retain(|flaw| !flaw.sha256.as_ref().is_some_and(is_mended));
        let mended = (before - found.flaws.len()) as u64;
        found.flaw_count = found.flaw_count.saturating_sub(mended);
        found.files += mended;
        kernel.write(|context| context.db.set_setting(LAST_VERIFICATION, &found))?;
    }
    Ok(report)
}

/// Brings back the released files of these records, and of the units of these fascicoli.
pub(crate) fn recall(kernel: &Kernel, ids: &[String], progress: Progress) -> Result<RepairReport> {
    let wanted = kernel.read(|db| {
        let sql = "SELECT sha256 FROM record_files JOIN released USING (sha256) WHERE record = ?";
        let mut wanted = BTreeSet::new();
        for unit in records::units_of(db, ids)? {
            wanted.extend(db.values::<String>(sql, [unit])?);
        }
        Ok(wanted)
    })?;
    Ok(bring_back(kernel, &wanted, "audit-recalled", progress)?.0)
}

/// Also gives those that are now whole.
fn bring_back(
    kernel: &Kernel,
    wanted: &BTreeSet<String>,
    event: &str,
    progress: Progress,
) -> Result<(RepairReport, BTreeSet<String>)> {
    let _held = folders::hold_files(kernel)?;
    let (mut report, mut whole) = (RepairReport::default(), BTreeSet::new());
    let mut refused_login: Option<Error> = None;
    for (done, sha256) in wanted.iter().enumerate() {
        let goes_on = || progress(done as u64, wanted.len() as u64, "");
        go_on(goes_on())?;
        let is_whole =
            || Ok::<_, Error>(reread(&kernel.store.path(sha256)?, sha256, &goes_on)?.is_some());
        let mut failure = None;
        if !is_whole()? {
            // A wrong password is tried once.
            let fetched = refused_login.clone().map_or_else(
                || fetch_back(kernel, sha256, wanted, &|_, _, _| goes_on()),
                Err,
            );
            failure = fetched.err();
            refused_login = failure
                .clone()
                .filter(|error| error.is(Problem::LoginRefused));
        }
        let flaw = kernel.read(|db| fixity::file_flaw(db, FlawKind::Missing, sha256))?;
        let named = |id: &str| Message {
            id: id.to_owned(),
            ..flaw.message.clone()
        };
        if is_whole()? || take_from_backup(kernel, sha256)? {
            kernel.write(|context| {
                let db = context.db;
                db.forget_release(sha256)?;
                search::read_again(db, sha256)?;
                db.audit(flaw.record.as_deref(), &named(event).with("sha256", sha256))
            })?;
            whole.insert(sha256.clone());
            continue;
        }
        report.problems.push(named("repair-no-copy"));
        let cause = failure.map(|error| error.message);
        let cause = cause.filter(|cause| !report.problems.contains(cause));
        report.problems.extend(cause);
    }
    progress(wanted.len() as u64, wanted.len() as u64, "");
    report.repaired = whole.len() as u64;
    Ok((report, whole))
}

/// Retrieves a preserved record that has the file, and keeps all that it has of `wanted`.
fn fetch_back(
    kernel: &Kernel,
    sha256: &str,
    wanted: &BTreeSet<String>,
    progress: Progress,
) -> Result<()> {
    let sql = "SELECT id FROM record_files JOIN records ON id = record WHERE sha256 = ? AND state = 'accepted' ORDER BY seq";
    let mut outcome = Ok(());
    for holder in kernel.read(|db| db.values::<String>(sql, [sha256]))? {
        let recupero = match retrieval::retrieve(kernel, &holder, RetrievalKind::Files, progress) {
            Ok(recupero) => recupero,
            Err(error) if error.is(Problem::LoginRefused) => return Err(error),
            Err(error) => {
                outcome = Err(error);
                continue;
            }
        };
        if retrieval::take_from(kernel, &recupero, wanted)?.contains(sha256) {
            return Ok(());
        }
    }
    outcome
}

fn take_from_backup(kernel: &Kernel, sha256: &str) -> Result<bool> {
    let Some(last) = kernel.read(|db| db.setting::<CopyReport>(LAST_BACKUP))? else {
        return Ok(false);
    };
    match File::open(Store::new(&last.dir, last.dir.clone()).path(sha256)?) {
        Ok(mut file) => kernel.store.keep_if(sha256, &mut file, &|| true),
        Err(_) => Ok(false),
    }
}
