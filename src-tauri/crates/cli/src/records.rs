//! The commands that work on drafts: import, list, validate and package.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use faldone_archive::views::{DropChoices, RecordQuery, Target};
use faldone_archive::{Archive, ImportOptions, on_all_cores, read_file};
use faldone_conservators::parer::files::check_index;
use faldone_model::{Finding, Message, Result};
use serde_json::json;

use crate::arguments::{Filters, Import, List, Search};
use crate::console::{Console, Exit, key_of};

/// Rows are printed so many at a time, so that they are never all in memory.
const PAGE_ROWS: usize = 500;

/// A file that was meant and could not be taken makes the status 1; the others are imported.
pub fn import(archive: &Archive, import: Import, console: &Console) -> Result<Exit> {
    let options = ImportOptions {
        include_system_files: import.include_system_files,
        tipologia: import.tipologia,
        rule: import.folders.into(),
        values: import.values,
    };
    let choices = DropChoices {
        rule: options.rule,
        include_repeats: import.include_repeats,
        numbers_repeats: true,
        ..DropChoices::default()
    };
    let report = archive.import_arranged(
        &import.paths,
        &Target::Archive,
        &options,
        &choices,
        &|_, _, _| true,
    )?;
    for held in &report.held {
        let message = Message::new("cli-held").with("path", held.path.display());
        console.note(console.say(&message.with("key", &held.chiave)));
    }
    for left in &report.set_aside {
        let message = Message::new("cli-set-aside")
            .with("path", left.path.display())
            .with("reason", console.say(&left.reason));
        console.note(console.say(&message));
    }
    for note in &report.notes {
        console.note(console.say(note));
    }
    // Only JSON has the counts of findings, which take a check of every new draft.
    let rows = |ids| match console.is_json() {
        true => archive.rows(ids),
        false => archive.rows_unchecked(ids),
    };
    console.pages(report.units.chunks(PAGE_ROWS).map(rows))?;
    let is_whole = report.set_aside.iter().all(|left| left.is_system_file);
    Ok(Exit::refused_unless(is_whole))
}

fn query_of(search: Option<String>, filters: Filters) -> RecordQuery {
    RecordQuery {
        search,
        states: filters.state.map(|state| vec![state]),
        anno: filters.anno,
        registro: filters.registro,
        tipo: filters.tipologia,
        classifica: filters.classifica,
        conservatore: filters.conservatore,
        limit: filters.limit,
        // No total is printed, so there is no need to look further.
        at_most: filters.limit,
        ..RecordQuery::default()
    }
}

pub fn list(archive: &Archive, list: List, console: &Console) -> Result<Exit> {
    let query = query_of(list.search, list.filters);
    console.rows(&archive.list_records(&query)?.rows);
    Ok(Exit::Done)
}

/// With no window open nothing reads files in the background, so it first reads the new ones.
pub fn search(archive: &Archive, search: Search, console: &Console) -> Result<Exit> {
    archive.read_texts(&console.progress())?;
    let hits = archive.search(&RecordQuery {
        in_files: Some(true),
        ..query_of(Some(search.text), search.filters)
    })?;
    console.result(&json!(hits.rows));
    if hits.rows.is_empty() {
        console.line(console.say(&Message::new("cli-no-records")));
    }
    for hit in hits.rows {
        let row = hit.row;
        console.line(format!("{}  {:16}  {}", row.id, key_of(&row), row.oggetto));
        if let Some(passage) = hit.passage {
            let text: String = passage.pieces.into_iter().map(|piece| piece.text).collect();
            let file = passage.file.map(|name| name + ": ").unwrap_or_default();
            console.line(format!("    {file}{text}"));
        }
    }
    Ok(Exit::Done)
}

/// The archive is opened only if a subject is not a file.
pub fn validate(
    open: impl Fn() -> Result<Arc<Archive>>,
    subjects: &[PathBuf],
    console: &Console,
) -> Result<Exit> {
    let mut archive = None;
    let mut results: Vec<(String, Vec<Finding>)> = Vec::new();
    let of_files = on_all_cores(subjects, |path| {
        let is_plain = path
            .to_string_lossy()
            .chars()
            .all(|c| c.is_ascii_alphanumeric());
        let is_id = is_plain && !path.exists();
        (!is_id).then(|| read_file(path).map(|bytes| check_index(&bytes)))
    });
    for (path, of_file) in subjects.iter().zip(of_files) {
        let subject = path.to_string_lossy().into_owned();
        let findings = match (of_file, &archive) {
            (Some(findings), _) => findings?,
            (None, None) => archive.insert(open()?).open_record(&subject)?.findings,
            (None, Some(archive)) => archive.open_record(&subject)?.findings,
        };
        results.push((subject, findings));
    }
    let as_json = |finding: &Finding| json!({ "severity": finding.severity, "code": finding.code, "path": finding.path, "message": console.say(&finding.message) });
    let subjects = results.iter().map(|(subject, findings)| {
        json!({ "subject": subject, "findings": findings.iter().map(as_json).collect::<Vec<_>>() })
    });
    console.result(&subjects.collect());
    for (subject, findings) in &results {
        console.line(match findings.is_empty() {
            true => console.say(&Message::new("cli-no-findings").with("subject", subject)),
            false => format!("{subject}:"),
        });
        for finding in findings {
            console.line(console.finding(finding));
        }
    }
    let is_blocked = results
        .iter()
        .flat_map(|(_, findings)| findings)
        .any(Finding::is_error);
    Ok(Exit::refused_unless(!is_blocked))
}

pub fn package(archive: &Archive, id: &str, out: &Path, console: &Console) -> Result<Exit> {
    let files = archive.export_package(id, out)?;
    let files: Vec<_> = files.iter().map(|path| path.to_string_lossy()).collect();
    console.result(&json!({ "files": files }));
    files.iter().for_each(|path| console.line(path));
    Ok(Exit::Done)
}
