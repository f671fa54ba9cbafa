//! Copies dropped files into the store, and makes drafts of them.

mod copy;
mod fill;
mod ledger;
mod placing;
pub(crate) mod presets;
mod stream;
mod walk;

use std::collections::HashSet;
use std::path::PathBuf;

use faldone_model::{Message, Result};

use crate::archive::Context;
use crate::compose::{Steps, Work};
use crate::views::{Change, DropRule, ImportPlan, ImportReport, SetAside, Target};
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
    /// fault of the archive's own disk stays.
    pub fn import(
        &self,
        paths: &[PathBuf],
        target: &Target,
        options: &ImportOptions,
        progress: Progress,
    ) -> Result<ImportReport> {
        let mut placer = self.transact(|context| {
            check_target(context, target)?;
            Placer::new(context, paths, target, options)
        })?;
        let (found, set_aside) = files_under(paths, options.include_system_files);
        let (mut report, mut steps) = (ImportReport::new(set_aside), Steps::default());
        let done = stream::store_all(&self.store, &found, progress, &mut report, |files| {
            self.transact(|context| placer.place(&mut Work::new(context, &mut steps), files))
        })?;
        let total = found.len() as u64;
        drop(found);
        (report.units, report.notes) =
            self.transact(|context| placer.finish(&mut Work::new(context, &mut steps)))?;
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
