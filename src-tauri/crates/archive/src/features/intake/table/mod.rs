//! Spreadsheets: one unit for each row, with their fascicoli, or a join that fills drafts.

mod cells;
mod columns;
mod fascicoli;
mod filing;
mod headings;
mod join;
mod matching;
mod merge;
mod remembered;
mod rows;
mod tally;
mod titolario;
pub(crate) mod types;
mod units;

use std::fs::File;
use std::path::Path;

use faldone_formats::digest::copy_hashed;
use faldone_formats::identify::{UNKNOWN, identify};
use faldone_model::{Message, Result, StoredFile};

use crate::features::catalogue;
use crate::features::composing::{self, Steps, Work};
use crate::features::drops::{self, Copied, ImportOptions, ImportReport, into_store};
use crate::kernel::i18n::{Language, Translator};
use crate::kernel::progress::Progress;
use crate::kernel::{Kernel, disk, milestone};
use columns::{Columns, Purpose};
use fascicoli::Plan;
use rows::{Entry, Table};
use tally::Tally;
use units::Files;

pub(crate) use join::{join_table, preview_join};
pub(crate) use titolario::{import_titolario, import_titolario_as, preview_titolario};
pub(crate) use types::*;

const BATCH: usize = 200;

/// A sheet that cannot be read as a whole comes back with no rows.
fn read_list(kernel: &Kernel, path: &Path, options: &TableOptions) -> Result<(Table, Plan)> {
    let catalogue = catalogue::catalogue(kernel)?;
    let options_of_import = ImportOptions {
        tipologia: options.tipologia.clone(),
        ..Default::default()
    };
    kernel.read_context(|context| drops::resolve_presets(context, &options_of_import))?;
    let columns = Columns::of(options.tipologia.as_deref(), &catalogue, Purpose::Import);
    let mut table = rows::read_table(
        kernel,
        path,
        columns,
        options.columns.as_deref(),
        &catalogue,
    )?;
    if !table.is_readable() {
        table.entries.clear();
    }
    let plan = Plan::of(&mut table, &catalogue);
    Ok((table, plan))
}

/// Does the import, less the copying, and takes it all back.
pub(crate) fn preview_table(
    kernel: &Kernel,
    path: &Path,
    options: &TableOptions,
) -> Result<TablePreview> {
    let (table, plan) = read_list(kernel, path, options)?;
    let files: Vec<_> = table
        .entries
        .iter()
        .map(|entry| gather(entry, |path| Ok(Some(glance(path)))))
        .collect::<Result<_>>()?;
    let mut tally = Tally::new(&table, &plan, options.tipologia.as_deref());
    kernel.write(|context| {
        context.db.run("SAVEPOINT preview", [])?;
        let mut steps = Steps::default();
        for (entry, files) in table.entries.iter().zip(files.into_iter().flatten()) {
            tally.add(&mut Work::new(context, &mut steps), entry, files)?;
        }
        context.db.run("ROLLBACK TO preview", [])
    })?;
    let outcome = tally.outcome;
    Ok(TablePreview {
        fields: table.columns.choices(),
        columns: table.matched,
        new_rows: outcome.new.len() as u32,
        updated_rows: outcome.updated.len() as u32,
        known_rows: outcome.known.len() as u32,
        refused_rows: outcome.refused,
        new_fascicoli: outcome.new_fascicoli,
        updates: outcome.updates,
        findings: outcome.findings,
    })
}

/// A row that was corrected since its import updates its draft, and one with a faulty cell is
/// left out.
pub(crate) fn import_table(
    kernel: &Kernel,
    path: &Path,
    options: &TableOptions,
    progress: Progress,
) -> Result<TableImport> {
    let (table, plan) = read_list(kernel, path, options)?;
    let mut tally = Tally::new(&table, &plan, options.tipologia.as_deref());
    let (mut report, mut steps) = (ImportReport::new(Vec::new()), Steps::default());
    if let Some(columns) = options.columns.as_ref().filter(|_| table.is_readable()) {
        let purpose = Purpose::Import.name();
        kernel.write(|context| remembered::keep(context.db, purpose, table.headings(), columns))?;
    }
    let (mut done, total) = (0, table.entries.len() as u64);
    for batch in table.entries.chunks(BATCH) {
        let mut copied = Vec::new();
        for entry in batch {
            let copy = |path: &Path| {
                let name = disk::name_of(path);
                Ok(
                    match into_store(&kernel.store, path, &|| progress(done, total, &name))? {
                        Copied::Stored(arrived) => Some(Ok(arrived.file)),
                        Copied::Refused(reason) => Some(Err(reason)),
                        Copied::Cancelled => None,
                    },
                )
            };
            let Some(files) = gather(entry, copy)? else {
                report.cancelled = true;
                break;
            };
            copied.push(files);
            done += 1;
        }
        kernel.write(|context| {
            let mut work = Work::new(context, &mut steps);
            for (entry, files) in batch.iter().zip(copied) {
                tally.add(&mut work, entry, files)?;
            }
            tally.file(&mut work)?;
            work.finish()
        })?;
        if report.cancelled {
            break;
        }
    }
    milestone::note_milestone(kernel);
    progress(done, total, "");
    let outcome = tally.outcome;
    report.units = [outcome.new, outcome.updated].concat();
    (report.files, report.change) = (
        report.units.len() as u32,
        composing::remember_for_undo(kernel, steps),
    );
    report.notes.extend(
        table
            .matched
            .iter()
            .filter_map(|column| column.note.clone()),
    );
    Ok(TableImport {
        report,
        known: outcome.known,
        updates: outcome.updates,
        findings: outcome.findings,
    })
}

/// A CSV that Italian Excel opens as it is, with the headings of a tipologia and no rows.
pub(crate) fn save_table_template(kernel: &Kernel, tipologia: &str, path: &Path) -> Result<()> {
    let columns = Columns::of(
        Some(tipologia),
        &catalogue::catalogue(kernel)?,
        Purpose::Import,
    );
    let translator = Translator::new(Language::Italian);
    let headings = columns
        .all
        .iter()
        .filter(|column| column.is_usual)
        .map(|column| {
            // A label that another field has too would be read back as that one.
            let label = translator.say(&column.label);
            if columns
                .named(&label)
                .is_some_and(|named| named.path == column.path)
            {
                label
            } else {
                column.path.clone()
            }
        });
    disk::write(
        path,
        &faldone_formats::spreadsheet::write_csv(&[headings.collect()]),
    )
}

/// A row's files, or why one of them cannot be had. None if the work was cancelled.
fn gather(
    entry: &Entry,
    take: impl Fn(&Path) -> Result<Option<Result<StoredFile, Message>>>,
) -> Result<Option<Result<Files, Message>>> {
    let mut files = Vec::new();
    for path in entry.files.iter().filter(|_| !entry.is_faulty()) {
        match take(path)? {
            Some(Ok(file)) => files.push((disk::name_of(path), file)),
            Some(Err(reason)) => return Ok(Some(Err(reason))),
            None => return Ok(None),
        }
    }
    Ok(Some(Ok(files)))
}

/// What a file would be once stored.
fn glance(path: &Path) -> Result<StoredFile, Message> {
    let read = || {
        let mut file = File::open(path)?;
        let (size, sha256) = copy_hashed(&mut file, &mut std::io::sink())?;
        let identity = identify(&mut file, &disk::name_of(path))?;
        let format = Some(identity.format)
            .filter(|format| format != UNKNOWN)
            .unwrap_or_default();
        Ok(StoredFile {
            sha256,
            size,
            format,
            signed: identity.signed,
            ..StoredFile::default()
        })
    };
    let file = read().map_err(|error| disk::problem(path, &error))?;
    if file.size == 0 {
        Err(Message::new("aside-empty-file"))
    } else {
        Ok(file)
    }
}
