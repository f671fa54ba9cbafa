//! One unit for each row of a spreadsheet, with their fascicoli.

mod columns;
pub(crate) mod remembered;
mod rows;
mod tally;

use std::fs::File;
use std::path::Path;

use faldone_formats::digest::{copy_hashed, sha256_hex};
use faldone_formats::identify::{UNKNOWN, identify};
use faldone_model::{Edit, Message, Result, Severity, StoredFile};

use crate::compose::{Steps, Work};
use crate::i18n::{Language, Translator};
use crate::import::{Copied, into_store, presets};
use crate::views::{ImportReport, TableImport, TableOptions, TablePreview};
use crate::{Archive, Progress, disk};
use columns::{Columns, TIPOLOGIA};
use rows::{Entry, Table};
use tally::{Files, Tally};

const BATCH: usize = 200;

fn saved_name(signature: &str) -> String {
    format!("table-columns {}", sha256_hex(signature.as_bytes()))
}

impl Archive {
    fn read_table(&self, path: &Path, options: &TableOptions) -> Result<Table> {
        let catalogue = self.catalogue()?;
        let options_of_import = crate::ImportOptions {
            tipologia: options.tipologia.clone(),
            ..Default::default()
        };
        self.transact(|context| presets::resolve(context, &options_of_import))?;
        let mut table = rows::read(path, options, &catalogue, |signature| {
            self.peek(|db| db.setting(&saved_name(signature)))
        })?;
        for entry in &mut table.entries {
            entry.edits.splice(
                ..0,
                options
                    .tipologia
                    .iter()
                    .map(|name| Edit::new(TIPOLOGIA, name.as_str())),
            );
        }
        Ok(table)
    }

    /// Does the import, less the copying, and takes it all back.
    pub fn preview_table(&self, path: &Path, options: &TableOptions) -> Result<TablePreview> {
        let table = self.read_table(path, options)?;
        let files: Vec<_> = table
            .entries
            .iter()
            .map(|entry| gather(entry, |path| Ok(Some(glance(path)))))
            .collect::<Result<_>>()?;
        let mut tally = Tally::of(&table);
        self.transact(|context| {
            context.db.run("SAVEPOINT preview", [])?;
            let mut steps = Steps::default();
            for (entry, files) in table.entries.iter().zip(files.into_iter().flatten()) {
                tally.add(&mut Work::new(context, &mut steps), &table, entry, files)?;
            }
            context.db.run("ROLLBACK TO preview", [])
        })?;
        Ok(TablePreview {
            fields: table.columns.choices(),
            columns: table.matched,
            new_rows: if table.findings.iter().any(|f| f.severity == Severity::Error) {
                0
            } else {
                tally.new.len() as u32
            },
            known_rows: tally.known.len() as u32,
            refused_rows: tally.refused,
            new_fascicoli: tally.fascicoli,
            findings: tally.findings,
        })
    }

    /// A row that is here already is left as it is, and one with a faulty cell is left out.
    pub fn import_table(
        &self,
        path: &Path,
        options: &TableOptions,
        progress: Progress,
    ) -> Result<TableImport> {
        let table = self.read_table(path, options)?;
        let mut tally = Tally::of(&table);
        let (mut report, mut steps) = (ImportReport::new(Vec::new()), Steps::default());
        let is_readable = table
            .findings
            .iter()
            .all(|finding| finding.severity != Severity::Error);
        let entries = if is_readable { &table.entries[..] } else { &[] };
        if let Some(columns) = options.columns.as_ref().filter(|_| is_readable) {
            self.transact(|context| {
                context
                    .db
                    .set_setting(&saved_name(&table.signature), columns)
            })?;
        }
        let (mut done, total) = (0, entries.len() as u64);
        for batch in entries.chunks(BATCH) {
            let mut copied = Vec::new();
            for entry in batch {
                let copy = |path: &Path| {
                    let name = disk::name_of(path);
                    Ok(
                        match into_store(&self.store, path, &|| progress(done, total, &name))? {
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
            self.transact(|context| {
                let mut work = Work::new(context, &mut steps);
                batch
                    .iter()
                    .zip(copied)
                    .try_for_each(|(entry, files)| tally.add(&mut work, &table, entry, files))
            })?;
            if report.cancelled {
                break;
            }
        }
        progress(done, total, "");
        (report.files, report.units, report.change) =
            (tally.new.len() as u32, tally.new, self.remember(steps));
        Ok(TableImport {
            report,
            known: tally.known,
            findings: tally.findings,
        })
    }

    /// A CSV that Italian Excel opens as it is, with the headings of a tipologia and no rows.
    pub fn save_table_template(&self, tipologia: &str, path: &Path) -> Result<()> {
        let columns = Columns::of(tipologia, &self.catalogue()?);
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
}

/// A row's files, or why one of them cannot be had. None if the work was cancelled.
fn gather(
    entry: &Entry,
    take: impl Fn(&Path) -> Result<Option<Result<StoredFile, Message>>>,
) -> Result<Option<Result<Files, Message>>> {
    let mut files = Vec::new();
    for path in entry.files.iter().filter(|_| entry.findings.is_empty()) {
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
