//! Makes a draft of each row, unless it is faulty or here already.

use super::columns::{FASCICOLO, FILE};
use super::rows::{Entry, Table, finding};
use crate::compose::Work;
use crate::import::presets;
use crate::views::CellFinding;
use faldone_formats::digest::sha256_hex;
use faldone_model::value::parse_date;
use faldone_model::{
    Edit, Error, Fascicolo, Key, Message, Record, Result, Ruolo, Severity, State, StoredFile,
    Unita, defaults, path,
};
use std::collections::HashMap;

/// Checking a draft takes a few milliseconds, so only this many are checked for a message.
const ROWS_CHECKED: usize = 300;
const MAX_FINDINGS: usize = 500;

pub(super) type Files = Vec<(String, StoredFile)>;

/// What has become of the rows so far.
#[derive(Default)]
pub(super) struct Tally {
    pub new: Vec<String>,
    pub known: Vec<String>,
    pub refused: u32,
    pub fascicoli: u32,
    pub findings: Vec<CellFinding>,
    /// How often each row has occurred: two identical rows are two units, and stay two.
    occurrences: HashMap<String, u32>,
}

impl Tally {
    pub fn of(table: &Table) -> Tally {
        Tally {
            findings: table.findings.clone(),
            ..Tally::default()
        }
    }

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

    pub fn add(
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
