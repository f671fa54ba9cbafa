//! Reads every stored file again, and finds those that changed or are gone.

use std::collections::BTreeSet;
use std::fs::File;
use std::io::Read;

use faldone_model::{Message, Record, Result};
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use super::types::{CopyReport, Flaw, FlawKind, Verification};
use super::{
    LAST_BACKUP, LAST_VERIFICATION, MAX_FLAWS, ROUND, backup, folders, going_back, integrity,
};
use crate::kernel::db::{Db, Json};
use crate::kernel::progress::{Progress, go_on};
use crate::kernel::{Kernel, parallel, store};

/// A verification so far. A scheduled one is kept between its steps, so that an archive which
/// takes longer than a working day is still verified to its end.
#[derive(Default, Serialize, Deserialize)]
pub(super) struct Round {
    /// The next of the store's folders.
    pub next: usize,
    found: Verification,
}

/// The content that the database names.
pub(super) struct Needs {
    /// By anything but a record's present files, which are too many to hold at once.
    others: BTreeSet<String>,
}

impl Needs {
    pub fn new(db: Db) -> Result<Needs> {
        let sql = "SELECT sha256 FROM recuperi
            UNION SELECT sha256 FROM mails
            UNION SELECT sha256 FROM origins WHERE source != 'table'
            UNION SELECT t.value FROM amendments, json_tree(body) t WHERE t.key = 'sha256' AND length(t.value) = 64
            UNION SELECT f.value ->> 'sha256' FROM versamenti v JOIN papers p ON p.versamento = v.id, json_each(p.package, '$.files') f
                WHERE v.state != 'accepted' AND json_valid(p.package)";
        let others = db.values::<String>(sql, [])?.into_iter().collect();
        Ok(Needs { others })
    }

    /// In one of the store's folders: what must be there, and what was released.
    pub fn under(&self, db: Db, prefix: &str) -> Result<(BTreeSet<String>, BTreeSet<String>)> {
        let end = format!("{prefix}~");
        let of = |table: &str| -> Result<BTreeSet<String>> {
            let sql = format!("SELECT sha256 FROM {table} WHERE sha256 BETWEEN ? AND ?");
            Ok(db.values(&sql, (prefix, &end))?.into_iter().collect())
        };
        let (mut needed, released) = (of("record_files")?, of("released")?);
        needed.extend(self.others.range(prefix.to_owned()..end.clone()).cloned());
        Ok((&needed - &released, released))
    }
}

impl Verification {
    fn add(&mut self, flaws: Vec<Flaw>) {
        self.flaw_count += flaws.len() as u64;
        self.flaws.extend(flaws);
        self.flaws.truncate(MAX_FLAWS);
    }
}

/// Names the file as an archivist knows it.
pub(super) fn file_flaw(db: Db, kind: FlawKind, sha256: &str) -> Result<Flaw> {
    let sql = "SELECT id, body FROM record_files JOIN records ON id = record WHERE sha256 = ? ORDER BY removed LIMIT 1";
    let holder = db.row(sql, [sha256], |row| {
        Ok((row.get::<_, String>(0)?, row.get::<_, Json<Record>>(1).ok()))
    })?;
    let mut name = sha256.to_owned();
    if let Some((_, Some(Json(Record::Unita(unita))))) = &holder {
        let mut all = unita.components().into_iter().map(|one| one.componente);
        let own = all.find(|one| one.file.as_ref().is_some_and(|file| file.sha256 == sha256));
        name = format!("{} ({})", own.map_or(sha256, |one| &one.nome), unita.chiave);
    }
    let id = match kind {
        FlawKind::Missing => "flaw-file-missing",
        _ => "flaw-file-altered",
    };
    Ok(Flaw {
        kind,
        message: Message::new(id).with("name", name),
        sha256: Some(sha256.to_owned()),
        record: holder.map(|(id, _)| id),
    })
}

/// Its size, or None if it cannot be read to its end or does not match its name.
pub(super) fn reread(
    path: &std::path::Path,
    sha256: &str,
    goes_on: &dyn Fn() -> bool,
) -> Result<Option<u64>> {
    let Ok(mut file) = File::open(path) else {
        return Ok(None);
    };
    let (mut hasher, mut buffer, mut size) =
        (Sha256::new(), vec![0; store::CHUNK_BYTES as usize], 0);
    loop {
        go_on(goes_on())?;
        match file.read(&mut buffer) {
            Ok(0) => return Ok((hex::encode(hasher.finalize()) == sha256).then_some(size)),
            Ok(count) => {
                hasher.update(&buffer[..count]);
                size += count as u64;
            }
            Err(error) if error.kind() == std::io::ErrorKind::Interrupted => {}
            Err(_) => return Ok(None),
        }
    }
}

/// Checks the database, the audit trail and every stored file. Work may go on meanwhile.
pub(crate) fn verify(kernel: &Kernel, progress: Progress) -> Result<Verification> {
    let threads = parallel::cores();
    let mut round = begin_round(kernel, progress)?;
    let needs = needs_of(kernel, &round)?;
    while round.next < store::FOLDERS {
        verify_next_folder(kernel, &mut round, &needs, threads, progress)?;
    }
    progress(store::FOLDERS as u64, store::FOLDERS as u64, "");
    Ok(end_round(kernel, round))
}

pub(super) fn begin_round(kernel: &Kernel, progress: Progress) -> Result<Round> {
    let mut round = Round::default();
    kernel.read(|db| {
        round.found.add(integrity::check_database(db, progress)?);
        round.found.audit = db.audit_head().unwrap_or_default();
        Ok(())
    })?;

    // A trail that was written again from its start is a sound chain, but not the one backed up.
    let backup = kernel.read(|db| db.setting::<CopyReport>(LAST_BACKUP));
    let kept = backup
        .ok()
        .flatten()
        .and_then(|last| backup::head_in(&last.dir, &last.at));
    if let Some(head) = kept.filter(|head| kernel.read(|db| db.continues(head)) == Ok(false)) {
        let message = Message::new("flaw-audit-rewritten").with("number", head.id);
        round.found.add(vec![Flaw::new(FlawKind::Audit, message)]);
    }
    // A trail that was cut has lost its milestone too, which is no second flaw.
    if round
        .found
        .flaws
        .iter()
        .all(|flaw| flaw.kind != FlawKind::Audit)
    {
        let went_back = going_back::going_back(kernel).unwrap_or_default();
        round.found.add(Vec::from_iter(went_back));
    }
    Ok(round)
}

/// A damaged database is already a flaw, and the files that are there can still be read.
pub(super) fn needs_of(kernel: &Kernel, round: &Round) -> Result<Needs> {
    kernel
        .read(Needs::new)
        .or_else(|error| match round.found.flaw_count {
            0 => Err(error),
            _ => Ok(Needs {
                others: BTreeSet::new(),
            }),
        })
}

/// Does one of the store's folders.
pub(super) fn verify_next_folder(
    kernel: &Kernel,
    round: &mut Round,
    needs: &Needs,
    threads: usize,
    progress: Progress,
) -> Result<()> {
    let _held = folders::hold_files(kernel)?;
    let prefix = store::folder(round.next);
    // In this order, since a file is stored before the row that names it.
    let named = kernel.read(|db| needs.under(db, &prefix));
    let (needed, released) = match named {
        Err(_) if round.found.flaw_count > 0 => Default::default(),
        named => named?,
    };
    let present = kernel.store.list(&prefix)?;
    let goes_on = || progress(round.next as u64, store::FOLDERS as u64, "");
    go_on(goes_on())?;
    let files = Vec::from_iter(&present);
    let size = |sha256: &&String| reread(&kernel.store.path(sha256)?, sha256, &goes_on);
    let sizes: Vec<Option<u64>> =
        parallel::in_order(&files, threads, files.len(), size, |sizes| {
            sizes.collect::<Result<_>>()
        })?;
    let mut bad: Vec<_> = needed
        .difference(&present)
        .map(|one| (FlawKind::Missing, one))
        .collect();
    for (sha256, size) in files.into_iter().zip(sizes) {
        match size {
            Some(size) => {
                (round.found.files, round.found.bytes) =
                    (round.found.files + 1, round.found.bytes + size)
            }
            None => bad.push((FlawKind::Altered, sha256)),
        }
    }
    for (kind, sha256) in bad {
        round
            .found
            .add(vec![kernel.read(|db| file_flaw(db, kind, sha256))?]);
    }
    round.found.released += released.difference(&present).count() as u64;
    round.next += 1;
    Ok(())
}

/// The verdict is given even if it cannot be written down.
pub(super) fn end_round(kernel: &Kernel, round: Round) -> Verification {
    let found = Verification {
        at: kernel.clock.now(),
        ..round.found
    };
    let kept = kernel.write(|context| {
        let message = Message::new("audit-verified").count("files", found.files);
        context
            .db
            .audit(None, &message.count("flaws", found.flaw_count))?;
        context.db.set_setting(ROUND, &None::<Round>)?;
        context.db.set_setting(LAST_VERIFICATION, &found)
    });
    kernel.note(&format!("verify flaws={}", found.flaw_count), &kept);
    found
}
