//! Reads a sheet's rows into values and files, or says which cell stands in the way.

use std::path::{Path, PathBuf};

use faldone_conservators::parer::files::describe_sheet_error;
use faldone_formats::spreadsheet::{self, Cell, CellKind, Place, Row};
use faldone_model::field::Control;
use faldone_model::value::{day_first, letters, parse_date};
use faldone_model::{Catalogue, Edit, Error, Message, Result, Severity};
use serde_json::Value;

use super::columns::{ALLEGATI, Column, Columns, FILE, TIPOLOGIA};
use crate::disk;
use crate::intake::names::Folder;
use crate::views::{CellFinding, TableColumn, TableOptions};

pub(super) struct Table {
    pub columns: Columns,
    /// The field of each column of the sheet; empty for one that is ignored.
    pub matched: Vec<TableColumn>,
    /// The headings, as the key under which a corrected match is remembered.
    pub signature: String,
    pub entries: Vec<Entry>,
    /// About the sheet as a whole.
    pub findings: Vec<CellFinding>,
}

pub(super) struct Entry {
    pub row: usize,
    pub edits: Vec<Edit>,
    /// The main one first.
    pub files: Vec<PathBuf>,
    /// Any of these keeps the row out.
    pub findings: Vec<CellFinding>,
}

pub(super) fn finding(
    row: usize,
    column: &str,
    severity: Severity,
    message: Message,
) -> CellFinding {
    CellFinding {
        row,
        column: column.to_owned(),
        severity,
        label: None,
        message,
    }
}

pub(super) fn read(
    path: &Path,
    options: &TableOptions,
    catalogue: &Catalogue,
    saved: impl Fn(&str) -> Result<Option<Vec<String>>>,
) -> Result<Table> {
    let name = disk::name_of(path);
    let sheets = spreadsheet::read(&disk::read(path)?)
        .map_err(|error| Error::usage(describe_sheet_error(error).with("file", &name)))?;
    let default = catalogue
        .tipologie
        .first()
        .map_or("", |tipologia| &tipologia.nome);
    let columns = Columns::of(options.tipologia.as_deref().unwrap_or(default), catalogue);
    let tables = sheets.iter().filter_map(|sheet| {
        Some((
            sheet,
            sheet.table(|heading| columns.named(heading).map(drop))?,
        ))
    });
    let known = |header: &Row| {
        header
            .cells
            .iter()
            .filter(|cell| columns.named(&cell.text).is_some())
            .count()
    };
    let best = tables
        .map(|(sheet, table)| (sheet, table.header, table.rows))
        .min_by_key(|(_, header, _)| std::cmp::Reverse(known(header)));
    let first = sheets.first().and_then(|sheet| {
        sheet
            .rows
            .split_first()
            .map(|(header, rows)| (sheet, header, rows))
    });
    let (sheet, header, rows) = best.or(first).ok_or_else(crate::db::not_found)?;
    let signature = header
        .cells
        .iter()
        .map(|cell| letters(&cell.text))
        .collect::<Vec<_>>()
        .join("|");
    let chosen = options.columns.clone().or(saved(&signature)?);
    let width = rows
        .iter()
        .map(|row| row.cells.len())
        .fold(header.cells.len(), usize::max);
    let matched: Vec<TableColumn> = (0..width)
        .map(|index| {
            let heading = header.cell(index).text.clone();
            let field = match &chosen {
                Some(chosen) => chosen.get(index).and_then(|path| columns.at(path)),
                None => columns.named(&heading),
            };
            TableColumn {
                name: header.place(index).column_name(),
                sample: rows
                    .iter()
                    .map(|row| row.cell(index).text.clone())
                    .find(|text| !text.is_empty())
                    .unwrap_or_default(),
                field: field.map(|column| column.path.clone()).unwrap_or_default(),
                heading,
            }
        })
        .collect();
    let mut findings = check_columns(&matched, &columns, header.number, rows);
    let skipped = sheets.iter().filter(|other| !std::ptr::eq(*other, sheet));
    findings.extend(skipped.map(|other| {
        finding(
            header.number,
            "",
            Severity::Warning,
            Message::new("finding-other-sheet").with("name", &other.name),
        )
    }));
    let mut folder = Folder::new(
        &std::path::absolute(path)
            .unwrap_or_default()
            .with_file_name(""),
    );
    // A long list repeats its header on each printed page.
    let entries = rows
        .iter()
        .filter(|row| row.cells != header.cells)
        .map(|row| entry(row, &matched, &columns, &mut folder))
        .collect();
    Ok(Table {
        columns,
        matched,
        signature,
        entries,
        findings,
    })
}

/// An error here keeps the whole sheet out.
fn check_columns(
    matched: &[TableColumn],
    columns: &Columns,
    row: usize,
    rows: &[Row],
) -> Vec<CellFinding> {
    let mut findings = Vec::new();
    if matched.iter().all(|column| column.field != FILE) {
        findings.push(finding(
            row,
            "",
            Severity::Error,
            Message::new("finding-no-file-column"),
        ));
    }
    for (index, column) in matched.iter().enumerate() {
        let about = |id: &str| Message::new(id).with("heading", &column.heading);
        let Some(field) = columns.at(&column.field) else {
            findings.extend((!column.sample.is_empty()).then(|| {
                finding(
                    row,
                    &column.name,
                    Severity::Warning,
                    about("finding-column-ignored"),
                )
            }));
            continue;
        };
        if field.path != ALLEGATI
            && matched[..index]
                .iter()
                .any(|earlier| earlier.field == column.field)
        {
            findings.push(finding(
                row,
                &column.name,
                Severity::Error,
                about("finding-column-repeated"),
            ));
        }
        // One date that can only be month first means that the others may be read wrongly too.
        let is_month_first = |text: &str| match text.split(['/', '-', '.']).collect::<Vec<_>>()[..]
        {
            [month, day, year] => {
                parse_date(text).is_none() && parse_date(&format!("{day}/{month}/{year}")).is_some()
            }
            _ => false,
        };
        if let Some(odd) = rows
            .iter()
            .find(|row| field.control == Control::Date && is_month_first(&row.cell(index).text))
        {
            findings.push(finding(
                odd.number,
                &column.name,
                Severity::Error,
                Message::new("finding-month-first").with("value", &odd.cell(index).text),
            ));
        }
    }
    findings
}

fn entry(row: &Row, matched: &[TableColumn], columns: &Columns, folder: &mut Folder) -> Entry {
    let mut entry = Entry {
        row: row.number,
        edits: Vec::new(),
        files: Vec::new(),
        findings: Vec::new(),
    };
    for (index, column) in matched
        .iter()
        .enumerate()
        .filter_map(|(index, column)| Some((index, columns.at(&column.field)?)))
    {
        let cell = row.cell(index);
        let read = match column.path.as_str() {
            FILE if cell.text.is_empty() => Err(Message::new("finding-row-without-file")),
            _ if cell.text.is_empty() => Ok(()),
            _ if cell.kind == CellKind::Error => {
                Err(Message::new("finding-cell-error").with("value", &cell.text))
            }
            FILE => folder
                .find(&cell.text)
                .map(|path| entry.files.insert(0, path)),
            ALLEGATI => {
                // A name may itself hold a separator, so the whole cell is tried first.
                let names = cell
                    .text
                    .split([';', '|', '\n'])
                    .filter(|name| !name.trim().is_empty());
                let found = folder
                    .find(&cell.text)
                    .map(|path| vec![path])
                    .or_else(|_| names.map(|name| folder.find(name)).collect());
                found.map(|paths| entry.files.extend(paths))
            }
            path => value(cell, column).map(|value| entry.edits.push(Edit::new(path, value))),
        };
        let place = Place {
            row: row.number,
            column: index,
        };
        entry
            .findings
            .extend(read.err().map(|message| {
                finding(row.number, &place.column_name(), Severity::Error, message)
            }));
    }
    // The tipologia brings its registro, which another column may then correct.
    entry.edits.sort_by_key(|edit| edit.path != TIPOLOGIA);
    entry
}

/// As a person would have typed it in the form.
fn value(cell: &Cell, column: &Column) -> Result<Value, Message> {
    let text = cell.text.as_str();
    let flag = match letters(text).as_str() {
        "si" | "s" | "x" | "1" | "true" | "vero" | "yes" => Some(true),
        "no" | "n" | "0" | "false" | "falso" => Some(false),
        _ => None,
    };
    let day = parse_date(text).or_else(|| parse_date(text.split([' ', 'T']).next()?));
    Ok(match (&column.control, cell.kind) {
        (Control::Flag, _) => flag
            .ok_or_else(|| Message::new("finding-not-yes-or-no").with("value", text))?
            .into(),
        (Control::Date, CellKind::Number) if text.len() != 8 => {
            return Err(Message::new("finding-not-date").with("value", text));
        }
        (Control::Date, _) => day
            .map(day_first)
            .ok_or_else(|| Message::new("finding-not-date").with("value", text))?
            .into(),
        (Control::Integer { .. }, _) => text.strip_suffix(".0").unwrap_or(text).into(),
        (Control::Decimal, CellKind::Number | CellKind::PaddedNumber) => {
            text.replace('.', ",").into()
        }
        // A spreadsheet turns 3/2025 into a date and 1.10 into 1.1, and what was typed is lost.
        (Control::Text { .. }, CellKind::Date | CellKind::Time) => {
            return Err(Message::new("finding-cell-converted").with("value", text));
        }
        (_, CellKind::Number) if column.path.contains("classifica") && text.contains('.') => {
            return Err(Message::new("finding-cell-converted").with("value", text));
        }
        (Control::Choice { options }, _) => {
            let is_meant = |value: &str| {
                value.to_lowercase() == text.to_lowercase()
                    || flag.is_some_and(|flag| value == flag.to_string())
            };
            options
                .iter()
                .find(|option| is_meant(&option.value))
                .map_or(text, |option| &option.value)
                .into()
        }
        _ => text.into(),
    })
}
