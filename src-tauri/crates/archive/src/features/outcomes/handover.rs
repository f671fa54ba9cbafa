//! The outcome of a package that a person delivered. Their word alone accepts nothing: the
//! report must quote the hashes, or the conservator must give the files back.

use std::fs;
use std::io::Cursor;
use std::path::Path;

use faldone_conservators::report::{Report, Wording};
use faldone_conservators::{Evidence, Package, PackageFile, handover};
use faldone_formats::digest::sha256_hex;
use faldone_model::rapporto::{Comparison, Outcome};
use faldone_model::{Error, Known, Message, Note, Rapporto, Result, State};

use super::reports::{MAX_INLINE_BYTES, all_agree, awaits_outcome};
use super::types::HandoverOutcome;
use crate::features::lifecycle::{self, Event, Proof, settle};
use crate::features::monitor::{self, Handover};
use crate::features::sending;
use crate::kernel::Kernel;
use crate::kernel::db::Json;
use crate::kernel::disk::{self, At};

/// The hashes that a report quotes: each file's, or else the ZIP's, which stands for them all.
fn quoted(report: &[u8], package: &Package, known: &Handover) -> Option<Vec<Comparison>> {
    let report = Report::open(Cursor::new(report)).ok()?;
    let zip = PackageFile {
        id: known.zip_name.clone(),
        name: known.zip_name.clone(),
        sha256: known.sha256.clone(),
        size: 0,
    };
    let of_zip = || {
        let each = package.files.iter().map(|file| {
            let label = Message::new("compared-inside-zip").with("name", &file.name);
            Comparison::of_hash(label, &file.sha256, &file.sha256)
        });
        Some(report.quotes(&[zip])?.into_iter().chain(each).collect())
    };
    report.quotes(&package.files).or_else(of_zip)
}

/// Gives the state that follows, which is as it was while nothing proves what is preserved.
pub(crate) fn record_handover(
    kernel: &Kernel,
    versamento: i64,
    outcome: &HandoverOutcome,
) -> Result<State> {
    record_read_handover(kernel, versamento, outcome, false)
}

/// The text of a report, for a person to read before it is recorded. With no path, that of the
/// one on file.
pub(crate) fn read_handover_report(
    kernel: &Kernel,
    versamento: i64,
    path: Option<&Path>,
) -> Result<Wording> {
    let (package, on_file) = kernel.read(|db| {
        let on_file = db.value::<Vec<u8>>(
            "SELECT report FROM handovers WHERE versamento = ?",
            [versamento],
        )?;
        Ok((lifecycle::package(db, versamento)?, on_file))
    })?;
    let report = match path {
        Some(path) => Report::open(
            fs::File::open(path).map_err(|error| Error::usage(disk::problem(path, &error)))?,
        )?,
        None => Report::open(Cursor::new(on_file.unwrap_or_default()))?,
    };
    Ok(report.wording(&package))
}

/// `despite_signs` says that a person has read the words that look like a refusal, and that they
/// are none.
pub(crate) fn record_read_handover(
    kernel: &Kernel,
    versamento: i64,
    outcome: &HandoverOutcome,
    despite_signs: bool,
) -> Result<State> {
    let not_awaiting = || Error::refusal(Message::new("error-not-a-handover"));
    let (mut known, package, on_file, folder) = kernel.read_context(|context| {
        let db = context.db;
        let on_file = db.value::<Vec<u8>>(
            "SELECT report FROM handovers WHERE versamento = ?",
            [versamento],
        )?;
        let folder = context
            .setup
            .by_id(&lifecycle::conservatore_of(db, versamento)?)
            .map(|one| one.handover.folder.clone());
        Ok((
            monitor::handover_of(context, versamento)?.ok_or_else(not_awaiting)?,
            lifecycle::package(db, versamento)?,
            on_file,
            folder,
        ))
    })?;
    if known.sha256.is_empty() {
        let mut scratch = tempfile::tempfile_in(kernel.owner.scratch()).at(kernel.dir())?;
        let files = sending::stored_files(kernel);
        known.sha256 = handover::zip_sha256(&package, &*files, &mut scratch).at(kernel.dir())?;
    }
    let own = |path: &Path| {
        Error::refusal(Message::new("error-handover-own-file").with("name", disk::name_of(path)))
    };
    let ours = folder
        .and_then(|folder| fs::canonicalize(Path::new(folder.trim()).join(&known.zip_name)).ok());
    let (report_name, report) = match &outcome.report {
        Some(path) if fs::metadata(path).is_ok_and(|file| file.len() > MAX_INLINE_BYTES) => {
            return Err(Error::usage(
                Message::new("error-report-too-large").with("name", disk::name_of(path)),
            ));
        }
        Some(path) => match disk::read(path)? {
            bytes if sha256_hex(&bytes) == known.sha256 || bytes == package.index.as_bytes() => {
                return Err(own(path));
            }
            bytes => (disk::name_of(path), Some(bytes)),
        },
        None => (known.report_name.clone(), on_file),
    };
    let identifier = outcome.identifier.trim();
    let report = report.filter(|bytes| !bytes.is_empty() && !identifier.is_empty());
    let report = report.ok_or_else(|| Error::usage(Message::new("error-handover-incomplete")))?;
    let read = Report::open(Cursor::new(&report)).unwrap_or_default();
    if read.is_cut_short() {
        return Err(Error::refusal(Message::new("error-report-cut-short")));
    }
    let signs = read.wording(&package).signs;
    let doubt = (!signs.is_empty() && !despite_signs)
        .then(|| Message::new("problem-handover-signs").with("words", signs.join(", ")));
    let mut notes = vec![Note::ConfirmedByHand.message()];
    let is_overruled = !signs.is_empty() && despite_signs;
    let overruled =
        is_overruled.then(|| Message::new("event-signs-overruled").with("words", signs.join(", ")));
    notes.extend(overruled.clone());
    let proof = match &outcome.returned {
        Some(path) if ours.is_some() && fs::canonicalize(path).ok() == ours => {
            return Err(own(path));
        }
        Some(path) => {
            let (sha256, comparisons) = verify_returned(kernel, path, &package)?;
            notes.push(Message::new("note-proved-by-returned").with("sha256", sha256));
            Some(comparisons)
        }
        None => quoted(&report, &package, &known),
    };

    kernel.write(|context| {
        let db = context.db;
        if !awaits_outcome(db, versamento)? {
            return Err(not_awaiting());
        }
        db.run(
            "INSERT OR REPLACE INTO handovers VALUES (?, ?, ?, ?)",
            (versamento, identifier, &report_name, &report),
        )?;
        let event = Message::new("event-handover-recorded")
            .with("identifier", identifier)
            .with("name", &report_name);
        // With the event, so that a report which a later one replaces stays on file.
        lifecycle::log_event(db, versamento, &event, Some(&report))?;
        let Some(comparisons) = proof.filter(|_| doubt.is_none()) else {
            let problem = doubt.unwrap_or_else(|| Message::new("problem-handover-unproved"));
            let sql = "UPDATE versamenti SET problem = ? WHERE id = ?";
            return db.run(sql, (Json(problem), versamento)).map(drop);
        };
        if let Some(event) = &overruled {
            lifecycle::log_event(db, versamento, event, None)?;
        }
        let evidence = Evidence {
            rapporto: Rapporto {
                urn: identifier.to_owned(),
                comparisons,
                notes,
                ..Rapporto::new(Outcome::Positive)
            },
            reply: read.opening().into_bytes(),
            document: Some(report),
        };
        let proof = Proof::by_person(&evidence).ok_or_else(not_awaiting)?;
        settle(db, versamento, &Event::Accepted(proof), &evidence.reply)
    })?;
    kernel.news.wake();
    Ok(kernel.read(|db| lifecycle::phase(db, versamento))?.state())
}

/// Keeps it, if it holds every file unchanged, however the conservator wrapped them.
fn verify_returned(
    kernel: &Kernel,
    path: &Path,
    package: &Package,
) -> Result<(String, Vec<Comparison>)> {
    let mut incoming = kernel.store.copy_of(path)?;
    let returned = Report::open(incoming.reread().at(kernel.store.root())?)?
        .read(package)
        .returned;
    if returned.is_empty() || !all_agree(&returned) {
        let first = returned.iter().position(|one| !one.agrees).unwrap_or(0);
        let name = package.files.get(first).map_or("", |file| &file.name);
        return Err(Error::refusal(
            Message::new("error-handover-differs").with("name", name),
        ));
    }
    Ok((kernel.store.keep(incoming)?, returned))
}
