//! One unit for each row of a spreadsheet, with their fascicoli.

mod columns;
mod rows;

use std::collections::HashMap;
use std::fs::File;
use std::path::Path;

use faldone_formats::digest::{copy_hashed, sha256_hex};
use faldone_formats::identify::{UNKNOWN, identify};
use faldone_model::value::parse_date;
use faldone_model::{
    Edit, Error, Fascicolo, Key, Message, Record, Result, Ruolo, Severity, State, StoredFile,
    Unita, defaults, path,
};

use crate::compose::{Steps, Work};
use crate::i18n::{Language, Translator};
use crate::import::{Copied, into_store, presets};
use crate::views::{CellFinding, ImportReport, TableImport, TableOptions, TablePreview};
use crate::{Archive, Progress, disk};
use columns::{Columns, FASCICOLO, FILE, TIPOLOGIA};
use rows::{Entry, Table, finding};

/// Checking a draft takes a few milliseconds, so only this many are checked for a message.
const ROWS_CHECKED: usize = 300;
const MAX_FINDINGS: usize = 500;
const BATCH: usize = 200;

type Files = Vec<(String, StoredFile)>;

/// What has become of the rows so far.
#[derive(Default)]
struct Tally {
    new: Vec<String>,
    known: Vec<String>,
    refused: u32,
    fascicoli: u32,
    findings: Vec<CellFinding>,
    /// How often each row has occurred: two identical rows are two units, and stay two.
    occurrences: HashMap<String, u32>,
}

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
        let mut tally = Tally {
            findings: table.findings.clone(),
            ..Tally::default()
        };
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
        let mut tally = Tally {
            findings: table.findings.clone(),
            ..Tally::default()
        };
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
                    let name = path.file_name().unwrap_or_default().to_string_lossy();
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
            Some(Ok(file)) => files.push((
                path.file_name()
                    .unwrap_or_default()
                    .to_string_lossy()
                    .into_owned(),
                file,
            )),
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
        let identity = identify(
            &mut file,
            &path.file_name().unwrap_or_default().to_string_lossy(),
        )?;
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

impl Tally {
    fn note(&mut self, findings: impl IntoIterator<Item = CellFinding>) {
        self.findings.extend(
            findings
                .into_iter()
                .take(MAX_FINDINGS.saturating_sub(self.findings.len())),
        );
    }

    fn refuse(&mut self, findings: impl IntoIterator<Item = CellFinding>) -> Result<()> {
        self.refused += 1;
        self.note(findings);
        Ok(())
    }

    fn add(
        &mut self,
        work: &mut Work,
        table: &Table,
        entry: &Entry,
        files: Result<Files, Message>,
    ) -> Result<()> {
        let column = |path: &str| {
            table
                .matched
                .iter()
                .find(|column| column.field == path)
                .map_or("", |column| &column.name)
        };
        let error = |path: &str, message: Message| {
            [finding(entry.row, column(path), Severity::Error, message)]
        };
        let files = match files {
            _ if !entry.findings.is_empty() => return self.refuse(entry.findings.clone()),
            Ok(files) => files,
            Err(reason) => return self.refuse(error(FILE, reason)),
        };
        let (db, unita) = (work.context.db, unit_of(work, entry, &files)?);
        let hashes: Vec<&str> = files.iter().map(|(_, file)| file.sha256.as_str()).collect();
        let content = path::to_json(&(&entry.edits, &hashes)).to_string();
        let occurrence = *self
            .occurrences
            .entry(content.clone())
            .and_modify(|count| *count += 1)
            .or_default();
        let fingerprint = sha256_hex(format!("{occurrence} {content}").as_bytes());
        let sql = "SELECT record FROM origins JOIN records ON id = record WHERE sha256 = ? AND NOT removed";
        if let Some(id) = db.value(sql, [&fingerprint])? {
            self.known.push(id);
            return Ok(());
        }
        let key = Key::from(&unita.chiave);
        if let Some((id, _)) = db
            .with_key(&key)?
            .into_iter()
            .find(|(_, state)| key.is_complete() && *state != State::Annulled)
        {
            let has_same_file = db.exists(
                "SELECT 1 FROM record_files WHERE record = ? AND sha256 = ?",
                (&id, hashes.first()),
            )?;
            if !has_same_file || self.new.contains(&id) {
                return self.refuse(error(
                    "chiave/numero",
                    Message::new("finding-key-taken").with("key", key),
                ));
            }
            self.note([finding(
                entry.row,
                "",
                Severity::Warning,
                Message::new("finding-row-known").with("key", key),
            )]);
            self.known.push(id);
            return Ok(());
        }
        let fascicolo = match self.fascicolo_of(work, entry, &unita)? {
            Ok(fascicolo) => fascicolo,
            Err(problem) => return self.refuse(error("fascicolo/chiave/numero", problem)),
        };
        let id = work.create(unita.into())?;
        db.run(
            "INSERT INTO origins VALUES (?, 'table', ?)",
            (&id, fingerprint),
        )?;
        if let Some(fascicolo) = fascicolo {
            work.file_under(&fascicolo, std::slice::from_ref(&id))?;
        }
        if self.new.len() < ROWS_CHECKED {
            let findings = work.context.assess(&id)?.findings.into_iter();
            self.note(findings.map(|found| CellFinding {
                label: found.label,
                ..finding(
                    entry.row,
                    column(&found.path),
                    found.severity,
                    found.message,
                )
            }));
        }
        self.new.push(id);
        Ok(())
    }

    /// The draft with the row's key, made from the first row that names it.
    fn fascicolo_of(
        &mut self,
        work: &mut Work,
        entry: &Entry,
        unita: &Unita,
    ) -> Result<Result<Option<String>, Message>> {
        let edits = entry.edits.iter().filter_map(|edit| {
            Some(Edit::new(
                edit.path.strip_prefix(FASCICOLO)?,
                edit.value.clone(),
            ))
        });
        let edits: Vec<Edit> = edits.collect();
        let context = work.context;
        let mut blank: Fascicolo =
            defaults::fascicolo(&context.catalogue, &context.setup.ente, context.today);
        (blank.chiave.anno, blank.data_apertura) = (unita.chiave.anno.clone(), unita.data.clone());
        let blank = Record::from(blank);
        let mut fascicolo = path::apply(&blank, &edits)?;
        defaults::follow(&blank, &mut fascicolo, &context.catalogue);
        if !fascicolo.key().is_complete() {
            return Ok(if edits.is_empty() {
                Ok(None)
            } else {
                Err(Message::new("finding-no-fascicolo-number"))
            });
        }
        Ok(
            match context
                .db
                .with_key(&fascicolo.key())?
                .into_iter()
                .find(|(_, state)| *state != State::Annulled)
            {
                Some((id, State::Draft)) => Ok(Some(id)),
                Some(_) => Err(Message::new("error-not-draft").with("key", fascicolo.key())),
                None => {
                    self.fascicoli += 1;
                    Ok(Some(work.create(fascicolo)?))
                }
            },
        )
    }
}

fn unit_of(work: &Work, entry: &Entry, files: &Files) -> Result<Unita, Error> {
    let catalogue = &work.context.catalogue;
    let blank = defaults::unita(catalogue, work.context.today);
    let roles = std::iter::once(Ruolo::Principale).chain(std::iter::repeat(Ruolo::Allegato));
    let mut unita = Unita {
        oggetto: files
            .first()
            .map(|(name, _)| name.clone())
            .unwrap_or_default(),
        documenti: roles
            .zip(files)
            .map(|(ruolo, file)| {
                defaults::documento(ruolo, defaults::componente(Some(file.clone())))
            })
            .collect(),
        ..blank.clone()
    };
    defaults::follow_unita(&blank, &mut unita, catalogue);
    let date = entry
        .edits
        .iter()
        .find(|edit| edit.path == "data")
        .and_then(|edit| parse_date(edit.value.as_str()?));
    let year = date.map(|date| Edit::new("chiave/anno", date.year().to_string()));
    let edits: Vec<Edit> = year
        .into_iter()
        .chain(
            entry
                .edits
                .iter()
                .filter(|edit| !edit.path.starts_with(FASCICOLO))
                .cloned(),
        )
        .collect();
    presets::apply(unita, &edits, catalogue)
}
