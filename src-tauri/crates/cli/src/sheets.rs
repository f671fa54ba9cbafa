//! The commands that read a spreadsheet: import-table and join-table.

use std::path::PathBuf;

use clap::Args;
use faldone_archive::Archive;
use faldone_archive::views::{CellFinding, DraftUpdate, JoinOptions, TableColumn, TableOptions};
use faldone_model::field::Choice;
use faldone_model::value::letters;
use faldone_model::{Error, Message, Result, Severity};
use serde_json::{Value, json};

use crate::console::{Console, Exit};

#[derive(Args)]
pub struct Sheet {
    file: PathBuf,
    /// Say what a column holds, by its heading or its letter; no FIELD ignores it. It is remembered
    #[arg(long = "column", value_name = "HEADING=FIELD")]
    columns: Vec<String>,
    /// Show how the columns are understood and what would change, and change nothing
    #[arg(long)]
    preview: bool,
}

/// The field of every column, with those of `--column` in place of what was understood.
fn matched(stated: &[String], columns: &[TableColumn], fields: &[Choice]) -> Result<Vec<String>> {
    let mut chosen = Vec::from_iter(columns.iter().map(|column| column.field.clone()));
    for pair in stated {
        let (heading, field) = pair.rsplit_once('=').unwrap_or((pair, "?"));
        let by_heading = columns
            .iter()
            .position(|one| letters(&one.heading) == letters(heading));
        let by_letter = || columns.iter().position(|one| one.name == heading);
        let index = by_heading.or_else(by_letter).ok_or_else(|| {
            let known = Vec::from_iter(columns.iter().map(|one| one.heading.as_str()));
            Error::usage(
                Message::new("error-no-column")
                    .with("name", heading)
                    .with("known", known.join(", ")),
            )
        })?;
        let (field, all) = (
            field.to_lowercase(),
            fields.iter().map(|choice| &choice.value),
        );
        let whole = all.clone().find(|path| path.to_lowercase() == field);
        let by_end = || {
            all.clone()
                .find(|path| path.to_lowercase().ends_with(&format!("/{field}")))
        };
        chosen[index] = match whole.or_else(by_end) {
            Some(path) => path.clone(),
            None if field.is_empty() => String::new(),
            None => {
                let known = Vec::from_iter(all.map(String::as_str)).join(", ");
                return Err(Error::usage(
                    Message::new("error-no-column-field")
                        .with("name", pair)
                        .with("known", known),
                ));
            }
        };
    }
    Ok(chosen)
}

fn show_columns(columns: &[TableColumn], console: &Console) {
    for column in columns {
        let id = if column.field.is_empty() {
            "cli-column-ignored"
        } else {
            "cli-column"
        };
        let message = Message::new(id)
            .with("column", &column.name)
            .with("heading", &column.heading);
        console.line(console.say(&message.with("field", &column.field)));
    }
}

fn show_notes(columns: &[TableColumn], console: &Console) {
    for note in columns.iter().flat_map(|column| &column.note) {
        console.note(console.say(note));
    }
}

fn show_updates(updates: &[DraftUpdate], console: &Console) {
    for update in updates {
        for change in &update.changes {
            let id = if change.before == change.after {
                "cli-value-confirmed"
            } else {
                "cli-value-changed"
            };
            let message = Message::new(id)
                .with("row", update.row)
                .with("record", &update.title)
                .with("field", console.say(&change.label))
                .with("before", &change.before)
                .with("after", &change.after);
            console.note(console.say(&message));
        }
    }
}

/// Names each on standard error, and gives them as JSON.
fn show_findings(findings: &[CellFinding], console: &Console) -> Value {
    let each = findings.iter().map(|finding| {
        let id = if finding.column.is_empty() { "cli-row" } else { "cli-cell" };
        let place = Message::new(id).with("row", finding.row).with("column", &finding.column);
        let parts = [Some(&place), finding.label.as_ref(), Some(&finding.message)];
        console.note(Vec::from_iter(parts.into_iter().flatten().map(|part| console.say(part))).join(": "));
        let message = console.say(&finding.message);
        json!({ "row": finding.row, "column": finding.column, "severity": finding.severity, "message": message })
    });
    each.collect()
}

fn updates_json(updates: &[DraftUpdate]) -> Value {
    let each = updates.iter().map(|update| {
        let changes = update.changes.iter();
        let changes = changes
            .map(|one| json!({ "path": one.path, "before": one.before, "after": one.after }));
        json!({ "row": update.row, "id": update.record, "changes": Vec::from_iter(changes) })
    });
    each.collect()
}

fn exit(findings: &[CellFinding]) -> Exit {
    Exit::refused_unless(
        findings
            .iter()
            .all(|finding| finding.severity != Severity::Error),
    )
}

/// Prints the unit of every row that has one, new or not.
pub fn import(
    archive: &Archive,
    sheet: &Sheet,
    tipologia: Option<String>,
    console: &Console,
) -> Result<Exit> {
    let mut options = TableOptions {
        tipologia,
        columns: None,
    };
    if !sheet.columns.is_empty() {
        let seen = archive.preview_table(&sheet.file, &options)?;
        options.columns = Some(matched(&sheet.columns, &seen.columns, &seen.fields)?);
    }
    if sheet.preview {
        let preview = archive.preview_table(&sheet.file, &options)?;
        show_columns(&preview.columns, console);
        show_notes(&preview.columns, console);
        show_updates(&preview.updates, console);
        let findings = show_findings(&preview.findings, console);
        let counts = [
            ("new", preview.new_rows),
            ("updated", preview.updated_rows),
            ("known", preview.known_rows),
            ("refused", preview.refused_rows),
        ];
        let mut result = json!({ "columns": preview.columns, "updates": updates_json(&preview.updates), "findings": findings });
        let mut summary = Message::new("cli-table-preview");
        for (name, count) in counts {
            result[name] = count.into();
            summary = summary.count(name, count);
        }
        console.line(console.say(&summary));
        console.result(&result);
        return Ok(exit(&preview.findings));
    }
    let imported = archive.import_table(&sheet.file, &options, &|_, _, _| true)?;
    for note in &imported.report.notes {
        console.note(console.say(note));
    }
    show_updates(&imported.updates, console);
    show_findings(&imported.findings, console);
    if !imported.known.is_empty() {
        console.note(
            console.say(&Message::new("cli-known-rows").count("count", imported.known.len())),
        );
    }
    console.rows(&archive.rows(&[imported.known, imported.report.units].concat())?);
    Ok(exit(&imported.findings))
}

pub fn join(
    archive: &Archive,
    sheet: &Sheet,
    mut options: JoinOptions,
    console: &Console,
) -> Result<Exit> {
    if !sheet.columns.is_empty() {
        let seen = archive.preview_join(&sheet.file, &options)?;
        options.columns = Some(matched(&sheet.columns, &seen.columns, &seen.fields)?);
    }
    let report = match sheet.preview {
        true => archive.preview_join(&sheet.file, &options)?,
        false => archive.join_table(&sheet.file, &options)?.report,
    };
    if sheet.preview {
        show_columns(&report.columns, console);
    }
    show_notes(&report.columns, console);
    show_updates(&report.updates, console);
    let findings = show_findings(&report.findings, console);
    let id = if sheet.preview {
        "cli-join-preview"
    } else {
        "cli-joined"
    };
    let summary = Message::new(id)
        .count("updated", report.updates.len())
        .count("agreeing", report.agreeing)
        .count("left", report.drafts_left)
        .count("unmatched", report.unmatched_rows)
        .count("ambiguous", report.ambiguous.len());
    console.line(console.say(&summary));
    console.result(&json!({
        "columns": report.columns,
        "updates": updates_json(&report.updates),
        "agreeing": report.agreeing,
        "draftsLeft": report.drafts_left,
        "unmatchedRows": report.unmatched_rows,
        "unmatched": Vec::from_iter(report.unmatched.iter().map(|one| one.row)),
        "ambiguous": report.ambiguous,
        "findings": findings,
    }));
    Ok(exit(&report.findings))
}
