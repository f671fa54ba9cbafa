//! The commands that work on drafts: import, list, validate and package.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use faldone_archive::views::{RecordQuery, Target};
use faldone_archive::{Archive, ImportOptions, read_file};
use faldone_conservators::parer::files::check_index;
use faldone_model::{Finding, Message, Result};
use serde_json::json;

use crate::arguments::{Import, List};
use crate::console::{Console, Exit};

/// A file that was meant and could not be taken makes the status 1; the others are imported.
pub fn import(archive: &Archive, import: Import, console: &Console) -> Result<Exit> {
    let options = ImportOptions {
        include_system_files: import.include_system_files,
        tipologia: import.tipologia,
        rule: import.folders.into(),
        values: import.values,
    };
    let report = archive.import(&import.paths, &Target::Archive, &options, &|_, _, _| true)?;
    for left in &report.set_aside {
        let message = Message::new("cli-set-aside")
            .with("path", left.path.display())
            .with("reason", console.say(&left.reason));
        console.note(console.say(&message));
    }
    for note in &report.notes {
        console.note(console.say(note));
    }
    console.rows(&archive.rows(&report.units)?);
    let is_whole = report.set_aside.iter().all(|left| left.is_system_file);
    Ok(if is_whole { Exit::Done } else { Exit::Refused })
}

pub fn list(archive: &Archive, list: List, console: &Console) -> Result<Exit> {
    let query = RecordQuery {
        search: list.search,
        states: list.state.map(|state| vec![state]),
        limit: list.limit,
        ..RecordQuery::default()
    };
    console.rows(&archive.list_records(&query)?.rows);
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
    for path in subjects {
        let subject = path.to_string_lossy().into_owned();
        let is_id = !path.exists() && subject.chars().all(|c| c.is_ascii_alphanumeric());
        let findings = match (is_id, &archive) {
            (false, _) => check_index(&read_file(path)?),
            (true, None) => archive.insert(open()?).open_record(&subject)?.findings,
            (true, Some(archive)) => archive.open_record(&subject)?.findings,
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
    Ok(if is_blocked {
        Exit::Refused
    } else {
        Exit::Done
    })
}

pub fn package(archive: &Archive, id: &str, out: &Path, console: &Console) -> Result<Exit> {
    let files = archive.export_package(id, out)?;
    let files: Vec<_> = files.iter().map(|path| path.to_string_lossy()).collect();
    console.result(&json!({ "files": files }));
    files.iter().for_each(|path| console.line(path));
    Ok(Exit::Done)
}
