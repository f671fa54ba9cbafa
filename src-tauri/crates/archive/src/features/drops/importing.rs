//! Copies dropped files into the store, and makes drafts of them.

use std::path::PathBuf;

use faldone_model::{Message, Result};

use super::copy::Arrived;
use super::placing::Placer;
use super::stream;
use super::types::{DropChoices, DropRule, ImportReport, SetAside};
use super::walk::files_under;
use crate::features::composing::{self, Change, Steps, Target, Work};
use crate::features::records;
use crate::kernel::progress::Progress;
use crate::kernel::{Context, Kernel, milestone};

const MAX_NOTES: usize = 100;

#[derive(Debug, Clone, Default)]
pub struct ImportOptions {
    pub include_system_files: bool,
    pub rule: DropRule,
    /// For new units, instead of the default one or the one that a file implies.
    pub tipologia: Option<String>,
    /// For new units: a field's path, or its last segment if unambiguous, and its value.
    pub values: Vec<(String, String)>,
}

impl ImportReport {
    pub(crate) fn new(set_aside: Vec<SetAside>) -> ImportReport {
        ImportReport {
            units: Vec::new(),
            files: 0,
            set_aside,
            held: Vec::new(),
            notes: Vec::new(),
            cancelled: false,
            change: Change { undo: 0 },
        }
    }
}

/// A file that cannot be read is set aside. What was imported before a cancellation or a
/// fault of the archive's own disk stays. Content that the archive already holds is imported
/// again, with a note.
pub(crate) fn import(
    kernel: &Kernel,
    paths: &[PathBuf],
    target: &Target,
    options: &ImportOptions,
    progress: Progress,
) -> Result<ImportReport> {
    let choices = DropChoices {
        rule: options.rule,
        include_repeats: true,
        ..DropChoices::default()
    };
    import_arranged(kernel, paths, target, options, &choices, progress)
}

/// As `import`, with a say in how the files are grouped, and in whether repeats are held back.
/// The rule is that of `choices`.
pub(crate) fn import_arranged(
    kernel: &Kernel,
    paths: &[PathBuf],
    target: &Target,
    options: &ImportOptions,
    choices: &DropChoices,
    progress: Progress,
) -> Result<ImportReport> {
    let (found, set_aside) = files_under(paths, options.include_system_files);
    let mut placer = kernel.write(|context| {
        check_target(context, target)?;
        Placer::new(context, (paths, &found), target, options, choices)
    })?;
    let (mut report, mut steps) = (ImportReport::new(set_aside), Steps::default());
    let done = stream::store_all(&kernel.store, &found, progress, &mut report, |files| {
        kernel.write(|context| {
            check_still_stored(context, &files)?;
            placer.place(&mut Work::new(context, &mut steps), files)
        })
    })?;
    let total = found.len() as u64;
    drop(found);
    let outcome = kernel.write(|context| placer.finish(&mut Work::new(context, &mut steps)))?;
    (report.units, report.held, report.notes) = (outcome.units, outcome.held, outcome.notes);
    report.files -= report.held.len() as u32;
    progress(done, total, "");
    if report.notes.len() > MAX_NOTES {
        let more = report.notes.split_off(MAX_NOTES).len();
        report
            .notes
            .push(Message::new("import-more-notes").count("count", more));
    }
    milestone::note_milestone(kernel);
    report.change = composing::remember_for_undo(kernel, steps);
    Ok(report)
}

/// A release of the same content may have come between its copy and this transaction.
pub(crate) fn check_still_stored(context: &Context, files: &[Arrived]) -> Result<()> {
    for sha256 in files.iter().map(|arrived| &arrived.file.sha256) {
        if context.db.is_released(sha256)? {
            context.kernel.store.open(sha256)?;
        }
    }
    Ok(())
}

/// Before anything is copied.
pub(super) fn check_target(context: &Context, target: &Target) -> Result<()> {
    match target {
        Target::Archive => Ok(()),
        Target::Fascicolo { id } => records::fascicolo(context, id).map(drop),
        Target::Unita { id: unita, .. }
        | Target::Documento { unita, .. }
        | Target::Componente { unita, .. } => records::unita(context, unita).map(drop),
    }
}
