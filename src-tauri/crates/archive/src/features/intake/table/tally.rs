//! Makes a draft of each new row, and corrects the draft of each row that changed.

use std::collections::{HashMap, HashSet};

use faldone_formats::digest::sha256_hex;
use faldone_model::origin::{ANNO, DATA, NUMERO};
use faldone_model::{
    Edit, Finding, Key, Message, Record, Result, Ruolo, Severity, State, Unita, defaults, path,
};

use super::columns::{ALLEGATI, FASCICOLO, FILE, TIPOLOGIA};
use super::fascicoli::Plan;
use super::filing::Filing;
use super::merge::{self, Merge};
use super::rows::{Entry, Table};
use super::types::{CellFinding, DraftUpdate, ValueChange};
use super::units::{self, Earlier, Files};
use crate::features::composing::Work;
use crate::features::{checks, records};

/// Checking a draft takes a few milliseconds, so only this many are checked for a message.
const ROWS_CHECKED: usize = 300;
const MAX_FINDINGS: usize = 500;

/// What has become of the rows so far.
#[derive(Default)]
pub(super) struct Outcome {
    pub new: Vec<String>,
    pub updated: Vec<String>,
    pub known: Vec<String>,
    pub refused: u32,
    pub new_fascicoli: u32,
    /// Of units and of fascicoli.
    pub updates: Vec<DraftUpdate>,
    pub findings: Vec<CellFinding>,
}

impl Outcome {
    /// Warnings leave room for errors, which decide the command line's status.
    pub fn note(&mut self, findings: impl IntoIterator<Item = CellFinding>) {
        for finding in findings {
            let room = if finding.severity == Severity::Error {
                2 * MAX_FINDINGS
            } else {
                MAX_FINDINGS
            };
            if self.findings.len() < room {
                self.findings.push(finding);
            }
        }
    }

    fn refuse(&mut self, findings: impl IntoIterator<Item = CellFinding>) -> Result<()> {
        self.refused += 1;
        self.note(findings);
        Ok(())
    }
}

pub(super) struct Tally<'a> {
    table: &'a Table,
    /// For new rows that name none.
    tipologia: Option<Edit>,
    filing: Filing<'a>,
    /// How often each row has occurred: two identical rows are two units, and stay two.
    occurrences: HashMap<String, u32>,
    /// The unit of each row so far.
    claimed: HashSet<String>,
    /// New units by their fascicolo. Saving one rewrites all its content, so they go in together.
    unfiled: HashMap<String, Vec<String>>,
    pub outcome: Outcome,
}

impl<'a> Tally<'a> {
    pub fn new(table: &'a Table, plan: &'a Plan, tipologia: Option<&str>) -> Self {
        Tally {
            table,
            tipologia: tipologia.map(|name| Edit::new(TIPOLOGIA, name)),
            filing: Filing::new(table, plan),
            occurrences: HashMap::new(),
            claimed: HashSet::new(),
            unfiled: HashMap::new(),
            outcome: Outcome {
                findings: table.findings.clone(),
                ..Outcome::default()
            },
        }
    }

    fn fingerprint(&mut self, entry: &Entry, files: &Files) -> String {
        let hashes: Vec<&str> = files.iter().map(|(_, file)| file.sha256.as_str()).collect();
        let edits = Vec::from_iter(self.tipologia.iter().chain(&entry.edits));
        let content = path::to_json(&(edits, hashes)).to_string();
        let occurrence = self
            .occurrences
            .entry(content.clone())
            .and_modify(|count| *count += 1)
            .or_default();
        sha256_hex(format!("{occurrence} {content}").as_bytes())
    }

    pub fn add(
        &mut self,
        work: &mut Work,
        entry: &Entry,
        files: Result<Files, Message>,
    ) -> Result<()> {
        let (table, db) = (self.table, work.context.db);
        let error =
            |path: &str, message| [table.finding(entry.row, path, Severity::Error, message)];
        let files = match files {
            _ if entry.is_faulty() => return self.outcome.refuse(entry.findings.clone()),
            Ok(files) => files,
            Err(reason) => return self.outcome.refuse(error(FILE, reason)),
        };
        self.outcome.note(entry.findings.clone());
        let cells = Vec::from_iter(
            entry
                .edits
                .iter()
                .filter(|edit| !edit.path.starts_with(FASCICOLO))
                .cloned(),
        );
        let edits = Vec::from_iter(self.tipologia.iter().chain(&cells).cloned());
        let unita = units::new_unit(work.context, table, entry, &edits, &files)?;
        let fingerprint = self.fingerprint(entry, &files);
        let sql = "SELECT record FROM origins JOIN records ON id = record WHERE sha256 = ? AND NOT removed";
        let mut unchanged = db.values::<String>(sql, [&fingerprint])?.into_iter();
        let earlier = match unchanged.find(|id| !self.claimed.contains(id)) {
            // Unless a corrected row has changed its draft since, there is nothing to compare.
            Some(id)
                if units::cells_given(db, &id)?
                    .iter()
                    .all(|cell| cells.contains(cell)) =>
            {
                self.claimed.insert(id.clone());
                self.outcome.known.push(id);
                return Ok(());
            }
            Some(id) => Earlier::Unit(id),
            None => units::find_earlier(db, &unita, &cells, &self.claimed)?,
        };
        match earlier {
            Earlier::Nothing => self.create(work, entry.row, unita, &cells, &fingerprint),
            Earlier::Unit(id) => self.correct(work, entry.row, id, &cells, &files),
            Earlier::KeyTaken => {
                let message =
                    Message::new("finding-key-taken").with("key", Key::from(&unita.chiave));
                self.outcome.refuse(error(NUMERO, message))
            }
            Earlier::Ambiguous => self
                .outcome
                .refuse(error(FILE, Message::new("finding-row-ambiguous"))),
        }
    }

    fn create(
        &mut self,
        work: &mut Work,
        row: usize,
        unita: Unita,
        cells: &[Edit],
        fingerprint: &str,
    ) -> Result<()> {
        let fascicolo = match self.filing.fascicolo(work, row, &[], &mut self.outcome)? {
            Ok(fascicolo) => fascicolo,
            Err(findings) => return self.outcome.refuse(findings),
        };
        let (db, id) = (work.context.db, work.create(unita.into())?);
        db.run(
            "INSERT INTO origins VALUES (?, 'table', ?)",
            (&id, fingerprint),
        )?;
        units::remember_cells(db, &id, Vec::new(), cells)?;
        if let Some(fascicolo) = fascicolo {
            self.unfiled.entry(fascicolo).or_default().push(id.clone());
        }
        // A unit's findings may depend on its fascicolo.
        if self.checks_in_full() {
            self.file(work)?;
        }
        self.check(work, row, &id)?;
        self.claimed.insert(id.clone());
        self.outcome.new.push(id);
        Ok(())
    }

    fn correct(
        &mut self,
        work: &mut Work,
        row: usize,
        id: String,
        cells: &[Edit],
        files: &Files,
    ) -> Result<()> {
        let (table, context) = (self.table, work.context);
        self.claimed.insert(id.clone());
        let (record, state) = records::load(context.db, &id)?;
        let earlier = units::cells_given(context.db, &id)?;
        let mut merge = Merge::of(&record, cells, &earlier, table, &context.catalogue);
        let warn = |path: &str, message| table.finding(row, path, Severity::Warning, message);
        if state != State::Draft {
            if merge.changes.iter().any(|one| one.before != one.after)
                || !merge.conflicts.is_empty()
            {
                self.outcome.note([warn(
                    "",
                    Message::new("finding-row-known").with("key", record.key()),
                )]);
            }
            self.outcome.known.push(id);
            return Ok(());
        }
        let holders = records::holders(context.db, &id)?;
        let fascicolo = match self
            .filing
            .fascicolo(work, row, &holders, &mut self.outcome)?
        {
            Ok(fascicolo) => fascicolo.filter(|fascicolo| !holders.contains(fascicolo)),
            Err(findings) => return self.outcome.refuse(findings),
        };
        let added = |path: &str, after: String| ValueChange {
            label: table.columns.label(path),
            path: path.to_owned(),
            before: String::new(),
            after,
        };
        if let Some(fascicolo) = fascicolo {
            work.file_under(&fascicolo, std::slice::from_ref(&id))?;
            let column = format!("{FASCICOLO}{NUMERO}");
            merge
                .changes
                .push(added(&column, records::chiave(context.db, &fascicolo)?));
            for holder in &holders {
                let message = Message::new("finding-row-other-fascicolo")
                    .with("key", records::chiave(context.db, holder)?);
                self.outcome.note([warn(&column, message)]);
            }
        }
        for file in files {
            let sql = "SELECT 1 FROM record_files WHERE record = ? AND sha256 = ?";
            if !context.db.exists(sql, (&id, &file.1.sha256))? {
                work.revise(&id, |before| {
                    let mut unita = before.clone();
                    unita
                        .documenti
                        .push(units::documento(Ruolo::Allegato, file));
                    defaults::follow_unita(&before, &mut unita, &context.catalogue);
                    Ok(unita)
                })?;
                merge.changes.push(added(ALLEGATI, file.0.clone()));
            }
        }
        let conflicts = merge.conflicts.iter();
        self.outcome.note(conflicts.map(|one| {
            one.finding(
                "finding-value-differs",
                &record,
                row,
                Severity::Warning,
                table,
            )
        }));
        if merge.changes.is_empty() {
            self.outcome.known.push(id);
            return Ok(());
        }
        work.edit(&id, &merge.edits)?;
        units::remember_cells(context.db, &id, earlier, &merge.edits)?;
        self.check(work, row, &id)?;
        self.outcome
            .updates
            .push(merge::update(row, &id, &record, merge.changes));
        self.outcome.updated.push(id);
        Ok(())
    }

    /// Call it after the last row of each transaction.
    pub fn file(&mut self, work: &mut Work) -> Result<()> {
        let mut unfiled = self.unfiled.drain();
        unfiled.try_for_each(|(fascicolo, units)| work.file_under(&fascicolo, &units))
    }

    fn checks_in_full(&self) -> bool {
        self.outcome.new.len() + self.outcome.updated.len() < ROWS_CHECKED
    }

    /// Notes the findings of a row's draft, each on its cell.
    fn check(&mut self, work: &Work, row: usize, id: &str) -> Result<()> {
        let (record, mut findings): (Record, Vec<Finding>) = match self.checks_in_full() {
            true => checks::assess(work.context, id).map(|found| (found.record, found.findings))?,
            false => (records::draft(work.context, id)?, Vec::new()),
        };
        // An empty cell gets one finding, also in a row that is not checked in full.
        let origins = record.origins();
        findings.retain(|found| {
            !(origins.is_doubted(&found.path) || found.path == ANNO && origins.is_doubted(DATA))
        });
        for doubt in &origins.doubts {
            // A sheet that leaves dates out altogether is no faulty sheet: they are typed later.
            let is_left_out = !self.table.has(&doubt.path) && !self.table.has_unknown_column;
            let message = doubt.message.clone();
            findings.push(Finding::forceable(is_left_out, "", &doubt.path, message));
        }
        self.outcome.note(findings.into_iter().map(|found| {
            CellFinding {
                label: found.label,
                ..self
                    .table
                    .finding(row, &found.path, found.severity, found.message)
            }
        }));
        Ok(())
    }
}
