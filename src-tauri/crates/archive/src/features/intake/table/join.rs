//! Fills existing drafts from a sheet of the protocol register.

use std::collections::HashSet;
use std::path::Path;

use faldone_model::numbering::Mask;
use faldone_model::origin::{ANNO, Candidate, DATA, NUMERO, OGGETTO, REGISTRO};
use faldone_model::value::{day_first, parse_date, parse_integer};
use faldone_model::{Catalogue, Edit, Error, Message, Record, Result, Severity};

use super::columns::{Columns, Purpose};
use super::matching::{self, Match};
use super::merge::{self, Conflict, Merge};
use super::remembered;
use super::rows::{self, Entry, Table};
use super::types::{JoinOptions, JoinReport, Joined, UnmatchedRow};
use crate::features::composing::{self, Steps, Work};
use crate::features::{catalogue, records};
use crate::kernel::{Context, Kernel, db};

/// A register holds a whole year, and the drafts are a few of its rows.
const UNMATCHED_LISTED: usize = 500;
const DRAFTS_NAMED: usize = 5;

/// The registro of rows that name none.
fn registro_of(options: &JoinOptions, catalogue: &Catalogue) -> Result<String> {
    let Some(code) = &options.registro else {
        let usual = catalogue
            .tipologie
            .first()
            .and_then(|first| first.registri.first());
        return Ok(usual.cloned().unwrap_or_default());
    };
    let mut known = catalogue.registri.iter().map(|one| one.codice.trim());
    let found = known.find(|one| one.eq_ignore_ascii_case(code.trim()));
    found
        .map(str::to_owned)
        .ok_or_else(|| Error::usage(no_registro(code, catalogue)))
}

fn no_registro(code: &str, catalogue: &Catalogue) -> Message {
    let known = Vec::from_iter(catalogue.registri.iter().map(|one| one.codice.trim()));
    Message::new("error-no-registro")
        .with("name", code)
        .with("known", known.join(", "))
}

/// A register often writes `731/2024`, where the registro's format has no place for the year.
fn split_year(entry: &mut Entry, registro: &str, catalogue: &Catalogue) -> Option<()> {
    let whole = entry.text(NUMERO)?.to_owned();
    let (numero, anno) = whole.split_once('/')?;
    let year = parse_integer(anno).filter(|year| (1900..2200).contains(year))?;
    let mask = Mask::of(
        &catalogue
            .registro(entry.text(REGISTRO).unwrap_or(registro))?
            .formato_numero,
    );
    let is_in_format = mask.pattern().is_some() && mask.matches(&whole);
    if parse_integer(numero).is_some()
        && !is_in_format
        && entry.year().is_none_or(|own| own == year)
    {
        entry
            .edits
            .retain(|edit| edit.path != NUMERO && edit.path != ANNO);
        entry.edits.extend([
            Edit::new(NUMERO, numero.trim()),
            Edit::new(ANNO, anno.trim()),
        ]);
    }
    Some(())
}

fn draft_units(context: &Context, fascicolo: Option<&str>) -> Result<Vec<(String, Record)>> {
    if let Some(id) = fascicolo {
        records::fascicolo_less_content(context.db, id)?.ok_or_else(db::not_found)?;
    }
    let sql = "SELECT id FROM records WHERE state = 'draft' AND kind = 'unita' AND NOT removed
               AND (?1 IS NULL OR id IN (SELECT unita FROM members WHERE fascicolo = ?1)) ORDER BY seq";
    let ids = context.db.values::<String>(sql, [fascicolo])?.into_iter();
    ids.map(|id| records::draft(context, &id).map(|record| (id, record)))
        .collect()
}

fn read_register(kernel: &Kernel, path: &Path, options: &JoinOptions) -> Result<Table> {
    let catalogue = catalogue::catalogue(kernel)?;
    let columns = Columns::of(None, &catalogue, Purpose::Join);
    let mut table = rows::read_table(
        kernel,
        path,
        columns,
        options.columns.as_deref(),
        &catalogue,
    )?;
    let (registro, mut unknown) = (registro_of(options, &catalogue)?, HashSet::new());
    for mut entry in std::mem::take(&mut table.entries) {
        split_year(&mut entry, &registro, &catalogue);
        if let Some(code) = entry
            .text(REGISTRO)
            .filter(|code| catalogue.registro(code).is_none())
        {
            // It is said once for the sheet, and again for each row that would fill a draft.
            let about = |severity| {
                table.finding(entry.row, REGISTRO, severity, no_registro(code, &catalogue))
            };
            let (warning, error) = (about(Severity::Warning), about(Severity::Error));
            table
                .findings
                .extend(unknown.insert(code.to_owned()).then_some(warning));
            entry.findings.push(error);
        }
        table.entries.push(entry);
    }
    Ok(table)
}

/// Does the join, and takes it all back.
pub(crate) fn preview_join(
    kernel: &Kernel,
    path: &Path,
    options: &JoinOptions,
) -> Result<JoinReport> {
    let table = read_register(kernel, path, options)?;
    kernel.write(|context| {
        context.db.run("SAVEPOINT preview", [])?;
        let report = join(
            &mut Work::new(context, &mut Steps::default()),
            &table,
            options,
        )?;
        context.db.run("ROLLBACK TO preview", [])?;
        Ok(report)
    })
}

pub(crate) fn join_table(kernel: &Kernel, path: &Path, options: &JoinOptions) -> Result<Joined> {
    let table = read_register(kernel, path, options)?;
    let mut report = JoinReport::default();
    let change = composing::change_drafts(kernel, |work| {
        if let Some(columns) = options.columns.as_ref().filter(|_| table.is_readable()) {
            remembered::keep(
                work.context.db,
                Purpose::Join.name(),
                table.headings(),
                columns,
            )?;
        }
        report = join(work, &table, options)?;
        Ok(())
    })?;
    Ok(Joined { report, change })
}

fn join(work: &mut Work, table: &Table, options: &JoinOptions) -> Result<JoinReport> {
    let mut report = JoinReport {
        columns: table.matched.clone(),
        fields: table.columns.choices(),
        registro: registro_of(options, &work.context.catalogue)?,
        findings: table.findings.clone(),
        ..JoinReport::default()
    };
    if !table.is_readable() {
        return Ok(report);
    }
    let drafts = draft_units(work.context, options.fascicolo.as_deref())?;
    let units = Vec::from_iter(drafts.iter().filter_map(|(_, record)| match record {
        Record::Unita(unita) => Some(&**unita),
        Record::Fascicolo(_) => None,
    }));
    let matches = matching::pair(&table.entries, &units, &report.registro);
    report.drafts_left = drafts.len() as u32;
    let title = |draft: &usize| merge::title(&drafts[*draft].1);
    for (entry, found) in table.entries.iter().zip(matches) {
        let ambiguity = match found {
            Match::Repeat => continue,
            Match::Nothing => {
                note_unmatched(entry, &mut report);
                continue;
            }
            Match::Draft(draft) => {
                report.drafts_left -= 1;
                report.findings.extend(entry.findings.iter().cloned());
                if !entry.is_faulty() {
                    fill(work, &drafts[draft].0, entry, table, &mut report)?;
                }
                continue;
            }
            Match::SeveralDrafts(all) => {
                let named = Vec::from_iter(all.iter().take(DRAFTS_NAMED).map(title));
                Message::new("finding-join-several").with("records", named.join("; "))
            }
            Match::Rival { draft, row } => Message::new("finding-join-rival")
                .with("record", title(&draft))
                .with("row", table.entries[row].row),
            Match::Contested(draft) => {
                Message::new("finding-join-contested").with("record", title(&draft))
            }
            Match::OtherDate(draft) => {
                let [ours, theirs] = [&units[draft].data, entry.text(DATA).unwrap_or_default()]
                    .map(|date| parse_date(date).map(day_first).unwrap_or_default());
                let message = Message::new("finding-join-other-date")
                    .with("record", title(&draft))
                    .with("ours", &ours)
                    .with("theirs", &theirs);
                let path = DATA.to_owned();
                leave_doubt(work, &drafts[draft].0, &Conflict { path, ours, theirs })?;
                message
            }
        };
        report.ambiguous.push(entry.row);
        report
            .findings
            .push(table.finding(entry.row, "", Severity::Error, ambiguity));
    }
    Ok(report)
}

fn note_unmatched(entry: &Entry, report: &mut JoinReport) {
    report.unmatched_rows += 1;
    if report.unmatched.len() == UNMATCHED_LISTED {
        return;
    }
    // A faulty cell matters here only if it may be why the row matches nothing.
    if entry.text(NUMERO).is_none() {
        report.findings.extend(entry.findings.iter().cloned());
    }
    let file = entry.files.first().and_then(|name| name.to_str());
    let said = [entry.text(NUMERO), entry.text(OGGETTO), file]
        .into_iter()
        .flatten();
    report.unmatched.push(UnmatchedRow {
        row: entry.row,
        text: Vec::from_iter(said).join(" · "),
    });
}

fn fill(
    work: &mut Work,
    id: &str,
    entry: &Entry,
    table: &Table,
    report: &mut JoinReport,
) -> Result<()> {
    // Read again, since its proposed number may have given way to an earlier row's.
    let record = records::draft(work.context, id)?;
    let (key, mut cells) = (record.key(), entry.edits.clone());
    // A number means nothing without its registro and its year.
    if entry.text(NUMERO).is_some() {
        if entry.text(REGISTRO).is_none() && key.registro.as_ref() != Some(&report.registro) {
            cells.push(Edit::new(REGISTRO, report.registro.as_str()));
        }
        if let Some(year) = entry.year().filter(|_| entry.text(ANNO).is_none()) {
            cells.push(Edit::new(ANNO, year.to_string()));
        }
    }
    let mut merge = Merge::of(&record, &cells, &[], table, &work.context.catalogue);
    // With another key the row may be about another document, so none of it is taken.
    let is_of_key =
        |conflict: &Conflict| [REGISTRO, ANNO, NUMERO].contains(&conflict.path.as_str());
    if merge.conflicts.iter().any(is_of_key) {
        merge.conflicts.retain(is_of_key);
        merge.changes.clear();
    }
    if !merge.changes.is_empty() {
        work.edit(id, &merge.edits)?;
        report
            .updates
            .push(merge::update(entry.row, id, &record, merge.changes));
    } else if merge.conflicts.is_empty() {
        report.agreeing += 1;
    }
    for conflict in &merge.conflicts {
        report.conflicts += 1;
        report.findings.push(conflict.finding(
            "finding-value-differs",
            &record,
            entry.row,
            Severity::Error,
            table,
        ));
        leave_doubt(work, id, conflict)?;
    }
    Ok(())
}

/// So that the disagreement is still in view when the report is gone.
fn leave_doubt(work: &mut Work, id: &str, conflict: &Conflict) -> Result<()> {
    let Conflict { path, ours, theirs } = conflict;
    let candidate = |id: &str, value: &String| Candidate {
        label: Message::new(id).with("value", value),
        values: [(path.clone(), value.clone())].into(),
    };
    let message = Message::new("finding-register-differs")
        .with("ours", ours)
        .with("theirs", theirs);
    let is_text = !["true", "false"].contains(&theirs.as_str());
    let sides = [
        candidate("candidate-register", theirs),
        candidate("candidate-draft", ours),
    ];
    work.revise(id, |mut unita| {
        unita.origini.doubt(
            path,
            message,
            sides.into_iter().filter(|_| is_text).collect(),
        );
        Ok(unita)
    })
}
