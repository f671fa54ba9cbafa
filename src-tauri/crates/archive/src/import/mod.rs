//! Copies dropped files into the store, and makes drafts of them.

mod arrangement;
mod clues;
mod copy;
mod fill;
mod folders;
mod ledger;
mod parties;
mod placing;
pub(crate) mod presets;
mod segnatura;
mod stream;
mod walk;

use std::collections::HashSet;
use std::path::PathBuf;

use faldone_model::{Message, Result};

use crate::archive::Context;
use crate::compose::{Steps, Work};
use crate::views::{Change, DropChoices, DropRule, ImportPlan, ImportReport, SetAside, Target};
use crate::{Archive, Progress};
pub(crate) use copy::{Arrived, Copied, into_store};
pub(crate) use placing::Placer;
pub(crate) use walk::{files as files_under, naturally};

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

impl Archive {
    pub fn plan_import(&self, paths: &[PathBuf]) -> Result<ImportPlan> {
        let (found, set_aside) = files_under(paths, false);
        let dropped: HashSet<&PathBuf> = paths.iter().collect();
        let (loose, inside): (Vec<_>, Vec<_>) =
            found.iter().partition(|path| dropped.contains(path));
        Ok(ImportPlan {
            files: found.len() as u32,
            bytes: found
                .iter()
                .filter_map(|path| path.metadata().ok())
                .map(|metadata| metadata.len())
                .sum(),
            folders: inside
                .iter()
                .map(|path| path.parent())
                .collect::<HashSet<_>>()
                .len() as u32,
            loose_files: loose.len() as u32,
            set_aside: set_aside.len() as u32,
            is_sip: matches!(paths, [only] if crate::intake::holds_sip(only)),
        })
    }

    /// A file that cannot be read is set aside. What was imported before a cancellation or a
    /// fault of the archive's own disk stays. Content that the archive already holds is imported
    /// again, with a note.
    pub fn import(
        &self,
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
        self.import_arranged(paths, target, options, &choices, progress)
    }

    /// As `import`, with a say in how the files are grouped, and in whether repeats are held back.
    /// The rule is that of `choices`.
    pub fn import_arranged(
        &self,
        paths: &[PathBuf],
        target: &Target,
        options: &ImportOptions,
        choices: &DropChoices,
        progress: Progress,
    ) -> Result<ImportReport> {
        let (found, set_aside) = files_under(paths, options.include_system_files);
        let mut placer = self.transact(|context| {
            check_target(context, target)?;
            Placer::new(context, (paths, &found), target, options, choices)
        })?;
        let (mut report, mut steps) = (ImportReport::new(set_aside), Steps::default());
        let done = stream::store_all(&self.store, &found, progress, &mut report, |files| {
            self.transact(|context| {
                check_still_stored(context, &files)?;
                placer.place(&mut Work::new(context, &mut steps), files)
            })
        })?;
        let total = found.len() as u64;
        drop(found);
        let outcome =
            self.transact(|context| placer.finish(&mut Work::new(context, &mut steps)))?;
        (report.units, report.held, report.notes) = (outcome.units, outcome.held, outcome.notes);
        report.files -= report.held.len() as u32;
        progress(done, total, "");
        if report.notes.len() > MAX_NOTES {
            let more = report.notes.split_off(MAX_NOTES).len();
            report
                .notes
                .push(Message::new("import-more-notes").count("count", more));
        }
        report.change = self.remember(steps);
        Ok(report)
    }
}

/// A release of the same content may have come between its copy and this transaction.
pub(crate) fn check_still_stored(context: &Context, files: &[Arrived]) -> Result<()> {
    for sha256 in files.iter().map(|arrived| &arrived.file.sha256) {
        if context.db.is_released(sha256)? {
            context.archive.store.open(sha256)?;
        }
    }
    Ok(())
}

/// Before anything is copied.
fn check_target(context: &Context, target: &Target) -> Result<()> {
    match target {
        Target::Archive => Ok(()),
        Target::Fascicolo { id } => context.fascicolo(id).map(drop),
        Target::Unita { id: unita, .. }
        | Target::Documento { unita, .. }
        | Target::Componente { unita, .. } => context.unita(unita).map(drop),
    }
}
