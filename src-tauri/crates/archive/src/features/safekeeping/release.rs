//! Gives up the local copies of preserved files. This is the only code that deletes content, so
//! every doubt keeps the file.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::fs;

use faldone_model::{Error, Message, Problem, Rapporto, Result};

use super::folders::{self, FILES_LOCK};
use super::integrity;
use super::types::ReleaseReport;
use crate::features::conservatori::Skipped;
use crate::features::{preserved, records, search};
use crate::kernel::db::{Json, not_found};
use crate::kernel::disk::{self, At};
use crate::kernel::progress::{Progress, go_on};
use crate::kernel::{Context, Kernel};

/// Units in one transaction.
const BATCH: usize = 100;

/// Judges each record once.
struct Judge<'a> {
    context: &'a Context<'a>,
    asked: &'a HashSet<&'a String>,
    /// For each unit, the hashes that its conservator confirmed, or why none counts.
    verdicts: HashMap<String, Result<HashSet<String>, Message>>,
}

impl Judge<'_> {
    fn confirmed(&self, id: &str) -> Result<Result<HashSet<String>, Message>> {
        let (context, db) = (self.context, self.context.db);
        let refused = |reason: &str| Ok(Err(Message::new(reason)));
        let is_a_test = "SELECT 1 FROM records r JOIN versamenti v ON v.id = r.versamento WHERE r.id = ? AND NOT legal_value";
        if !context.kernel.is_demo() && db.exists(is_a_test, [id])? {
            return refused("release-test-environment");
        }
        let held = match preserved::held_record(context, id) {
            Ok(held) => held,
            Err(error) if error.is(Problem::NotAccepted) => {
                return refused("release-not-accepted");
            }
            Err(error) => return Ok(Err(error.message)),
        };
        let versamento = held.versamento;
        let is = |sql: &str| db.exists(sql, (id, versamento));
        let seq = db.value("SELECT seq FROM records WHERE id = ?", [id])?;
        let seq = seq.ok_or_else(not_found)?;
        if !held.can_be_retrieved() {
            return refused("release-not-retrievable");
        }
        if is("SELECT 1 FROM amendments WHERE record = ?1 UNION ALL
               SELECT 1 FROM versamenti WHERE record = ?1 AND +state IN ('queued', 'sending', 'unconfirmed', 'delivered') UNION ALL
               SELECT 1 FROM annulled_items WHERE versamento = ?2 AND outcome IN ('pending', 'unknown')")?
        {
            return refused("release-under-way");
        }
        if !integrity::check_seals(db, seq, seq)?.is_empty() {
            return refused("release-unproved");
        }
        let sql = "SELECT rapporto FROM versamenti JOIN papers ON versamento = id
                   WHERE record = ? AND id >= ? AND state = 'accepted' AND document IS NOT NULL";
        let rapporti = db.values::<Json<Rapporto>>(sql, (id, versamento))?;
        let agreeing = rapporti.into_iter().filter(|rapporto| rapporto.0.agrees());
        let compared = agreeing.flat_map(|rapporto| rapporto.0.comparisons);
        Ok(Ok(compared
            .filter(|one| one.is_hash)
            .map(|one| one.theirs)
            .collect()))
    }

    /// Why a unit needs its copy of a file, if it does.
    fn objection(&mut self, id: &str, sha256: &str) -> Result<Option<Message>> {
        if !self.verdicts.contains_key(id) {
            let verdict = self.confirmed(id)?;
            self.verdicts.insert(id.to_owned(), verdict);
        }
        Ok(match &self.verdicts[id] {
            Ok(hashes) => (!hashes.contains(sha256)).then(|| Message::new("release-unproved")),
            Err(reason) => Some(reason.clone()),
        })
    }

    /// Content is stored once, so everything that has it must do without.
    fn any_objection(&mut self, id: &str, sha256: &str) -> Result<Option<Message>> {
        if let Some(reason) = self.objection(id, sha256)? {
            return Ok(Some(reason));
        }
        let db = self.context.db;
        let sql = "SELECT record FROM record_files WHERE sha256 = ?1
                   UNION SELECT record FROM origins WHERE sha256 = ?1
                   UNION SELECT record FROM amendments WHERE instr(body, ?1)";
        for other in db.values::<String>(sql, [sha256])? {
            if !self.asked.contains(&other) || self.objection(&other, sha256)?.is_some() {
                return Ok(Some(
                    Message::new("release-shared").with("key", records::chiave(db, &other)?),
                ));
            }
        }
        Ok(None)
    }
}

/// What `release` would do.
pub(crate) fn plan_release(kernel: &Kernel, ids: &[String]) -> Result<ReleaseReport> {
    release_in_batches(kernel, ids, false, &|_, _, _| true)
}

/// Metadata, indexes, rapporti and the searchable text stay.
pub(crate) fn release(
    kernel: &Kernel,
    ids: &[String],
    progress: Progress,
) -> Result<ReleaseReport> {
    let lock = disk::lock_file(&kernel.dir().join(FILES_LOCK))?;
    folders::taken(lock.try_lock(), kernel.dir())?;
    search::read_texts(kernel, progress)?;
    release_in_batches(kernel, ids, true, progress)
}

fn release_in_batches(
    kernel: &Kernel,
    ids: &[String],
    is_real: bool,
    progress: Progress,
) -> Result<ReleaseReport> {
    let units = kernel.read(|db| records::units_of(db, ids))?;
    let (asked, total) = (units.iter().collect(), units.len() as u64);
    let (mut report, mut counted) = (ReleaseReport::default(), HashSet::new());
    for (index, batch) in units.chunks(BATCH).enumerate() {
        go_on(progress((index * BATCH) as u64, total, ""))?;
        let files = kernel.write(|context| {
            let mut judge = Judge {
                context,
                asked: &asked,
                verdicts: HashMap::new(),
            };
            let mut files = BTreeMap::new();
            for id in batch {
                files.extend(choose_files(kernel, &mut judge, id, is_real, &mut report)?);
            }
            Ok(files)
        })?;
        if is_real {
            delete_files(kernel, files.keys())?;
        }
        for (_, size) in files
            .into_iter()
            .filter(|(one, _)| counted.insert(one.clone()))
        {
            (report.files, report.bytes) = (report.files + 1, report.bytes + size);
        }
    }
    progress(total, total, "");
    Ok(report)
}

/// The files of a unit that can go, with their sizes.
fn choose_files(
    kernel: &Kernel,
    judge: &mut Judge,
    id: &str,
    is_real: bool,
    report: &mut ReleaseReport,
) -> Result<Vec<(String, u64)>> {
    let db = judge.context.db;
    let (mut chosen, mut objection) = (Vec::new(), None);
    let sql = "SELECT sha256 FROM record_files WHERE record = ?";
    for sha256 in db.values::<String>(sql, [id])? {
        let Ok(file) = fs::metadata(kernel.store.path(&sha256)?) else {
            continue;
        };
        match judge.any_objection(id, &sha256)? {
            Some(reason) => objection = Some(reason),
            None => chosen.push((sha256, file.len())),
        }
    }
    for (sha256, size) in chosen.iter().filter(|_| is_real) {
        let sql = "INSERT OR REPLACE INTO released VALUES (?, ?, ?)";
        db.run(sql, (sha256, kernel.clock.now(), size.cast_signed()))?;
        db.audit(
            Some(id),
            &Message::new("audit-released").with("sha256", sha256),
        )?;
    }
    if let Some(problem) = objection {
        report.skipped.push(Skipped {
            record: id.to_owned(),
            chiave: records::chiave(db, id)?,
            is_fault: false,
            problem,
        });
    }
    report
        .records
        .extend((!chosen.is_empty()).then(|| id.to_owned()));
    Ok(chosen)
}

/// After the release is on record, so that a crash in between loses nothing; and under the
/// write lock, so that no draft takes the file up meanwhile.
fn delete_files<'a>(kernel: &Kernel, files: impl Iterator<Item = &'a String>) -> Result<()> {
    kernel.write(|context| {
        for sha256 in files {
            if context.db.is_released(sha256)? {
                let path = kernel.store.path(sha256)?;
                fs::remove_file(&path).at(&path)?;
            }
        }
        Ok::<_, Error>(())
    })
}
