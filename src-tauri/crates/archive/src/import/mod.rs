//! Copies dropped files into the store, and makes drafts of them.

pub(crate) mod copy;
mod presets;
mod walk;

use std::collections::HashMap;
use std::path::PathBuf;

use faldone_model::{Message, Result, Ruolo, StoredFile, defaults};

use crate::archive::Context;
use crate::compose::{Piece, Steps, Work};
use crate::views::{Change, ImportReport, SetAside, Target};
use crate::{Archive, Progress};
use copy::Copied;
pub(crate) use walk::files as files_under;

/// Drafts are committed this many at a time, so that the window is never kept waiting.
const BATCH: usize = 200;
const MAX_NOTES: usize = 100;

#[derive(Debug, Clone, Default)]
pub struct ImportOptions {
    pub include_system_files: bool,
    /// For new units, instead of the default one.
    pub tipologia: Option<String>,
    /// For new units: a field's path, or its last segment if unambiguous, and its value.
    pub values: Vec<(String, String)>,
}

impl Archive {
    /// A file that cannot be read is set aside. What was imported before a cancellation or a
    /// fault of the archive's own disk stays.
    pub fn import(
        &self,
        paths: &[PathBuf],
        target: &Target,
        options: &ImportOptions,
        progress: Progress,
    ) -> Result<ImportReport> {
        let edits = self.transact(|context| {
            check_target(context, target)?;
            presets::resolve(context, options)
        })?;
        let (found, set_aside) = files_under(paths, options.include_system_files);
        let mut report = ImportReport {
            units: Vec::new(),
            files: 0,
            set_aside,
            notes: Vec::new(),
            cancelled: false,
            change: Change { undo: 0 },
        };
        let (mut steps, mut target, total) = (Steps::default(), target.clone(), found.len() as u64);
        let mut done = 0;
        for batch in found.chunks(BATCH) {
            let mut files = Vec::new();
            for path in batch {
                let name = path
                    .file_name()
                    .unwrap_or_default()
                    .to_string_lossy()
                    .into_owned();
                match copy::into_store(&self.store, path, &name, &|| progress(done, total, &name))?
                {
                    Copied::Stored(file) => files.push((name, file)),
                    Copied::Refused(reason) => report.set_aside.push(SetAside {
                        path: path.clone(),
                        is_system_file: false,
                        reason,
                    }),
                    Copied::Cancelled => {
                        report.cancelled = true;
                        break;
                    }
                }
                done += 1;
            }
            if !files.is_empty() {
                report.files += files.len() as u32;
                self.transact(|context| {
                    report.notes.extend(duplicates(context, &files)?);
                    let pieces = files
                        .into_iter()
                        .map(|file| Piece::Componente(defaults::componente(Some(file)).into()));
                    let prepare = |unita| presets::apply(unita, &edits, &context.catalogue);
                    report.units.extend(Work::new(context, &mut steps).place(
                        pieces.collect(),
                        &target,
                        &prepare,
                    )?);
                    Ok(())
                })?;
                // Only the very first file can be the main document.
                if let Target::Unita { ruolo, .. } = &mut target {
                    *ruolo = (*ruolo).max(Ruolo::Allegato);
                }
            }
            if report.cancelled {
                break;
            }
        }
        progress(done, total, "");
        report.units.dedup();
        if report.notes.len() > MAX_NOTES {
            let more = report.notes.split_off(MAX_NOTES).len();
            report
                .notes
                .push(Message::new("import-more-duplicates").count("count", more));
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

fn duplicates(context: &Context, files: &[(String, StoredFile)]) -> Result<Vec<Message>> {
    let sql = "SELECT registro || '-' || coalesce(anno, '') || '-' || numero FROM record_files
               JOIN records ON id = record WHERE sha256 = ? AND NOT removed LIMIT 1";
    let mut names: HashMap<&str, &str> = HashMap::new();
    let mut notes = Vec::new();
    for (name, file) in files {
        if let Some(key) = context.db.value::<String>(sql, [&file.sha256])? {
            notes.push(
                Message::new("import-already-here")
                    .with("name", name)
                    .with("key", key),
            );
        } else if let Some(other) = names.insert(&file.sha256, name) {
            notes.push(
                Message::new("import-same-content")
                    .with("name", name)
                    .with("other", other),
            );
        }
    }
    Ok(notes)
}
