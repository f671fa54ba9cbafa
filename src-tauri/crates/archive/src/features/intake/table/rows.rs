//! Reads a sheet's rows into values and files, or says which cell stands in the way.

use std::path::{Path, PathBuf};

use faldone_conservators::parer::files::describe_sheet_error;
use faldone_formats::spreadsheet::{self, CellKind, Row, Sheet};
use faldone_model::field::Control;
use faldone_model::origin::{ANNO, DATA, NUMERO};
use faldone_model::value::{parse_date, parse_integer};
use faldone_model::{Catalogue, Edit, Error, Message, Result, Severity};

use super::columns::{ALLEGATI, Columns, FILE, Purpose, TIPOLOGIA};
use super::types::{CellFinding, TableColumn};
use super::{cells, headings, remembered};
use crate::features::intake::names::Folder;
use crate::kernel::{Kernel, db, disk};

pub(super) struct Table {
    pub columns: Columns,
    /// The field of each column of the sheet; empty for one that is ignored.
    pub matched: Vec<TableColumn>,
    /// A filled column was not understood, and no person has said to ignore it.
    pub has_unknown_column: bool,
    pub entries: Vec<Entry>,
    /// About the sheet as a whole. An error keeps all of it out.
    pub findings: Vec<CellFinding>,
}

#[derive(Default)]
pub(super) struct Entry {
    pub row: usize,
    pub edits: Vec<Edit>,
    /// The main one first. For a join they are only names, and need not exist.
    pub files: Vec<PathBuf>,
    /// An error keeps the row out.
    pub findings: Vec<CellFinding>,
}

fn is_error(finding: &CellFinding) -> bool {
    finding.severity == Severity::Error
}

impl Entry {
    pub fn is_faulty(&self) -> bool {
        self.findings.iter().any(is_error)
    }

    /// None for an empty cell.
    pub fn text(&self, path: &str) -> Option<&str> {
        self.edits
            .iter()
            .find(|edit| edit.path == path)?
            .value
            .as_str()
    }

    /// That of its key, or else of its date.
    pub fn year(&self) -> Option<i64> {
        let of_date = || Some(parse_date(self.text(DATA)?)?.year().into());
        self.text(ANNO).and_then(parse_integer).or_else(of_date)
    }
}

impl Table {
    pub fn is_readable(&self) -> bool {
        !self.findings.iter().any(is_error)
    }

    pub fn has(&self, path: &str) -> bool {
        self.matched.iter().any(|column| column.field == path)
    }

    pub fn headings(&self) -> impl Iterator<Item = &str> {
        self.matched.iter().map(|column| column.heading.as_str())
    }

    /// On the cell of a row that holds the field `path`, or on the row if none does.
    pub fn finding(
        &self,
        row: usize,
        path: &str,
        severity: Severity,
        message: Message,
    ) -> CellFinding {
        let column = self
            .matched
            .iter()
            .find(|column| !path.is_empty() && column.field == path);
        finding(
            row,
            column.map_or("", |column| &column.name),
            severity,
            message,
        )
    }
}

fn finding(row: usize, column: &str, severity: Severity, message: Message) -> CellFinding {
    CellFinding {
        row,
        column: column.to_owned(),
        severity,
        label: None,
        message,
    }
}

/// The sheet with the most headings that are known, its header, and the rows below.
fn find_table<'a>(
    sheets: &'a [Sheet],
    columns: &Columns,
) -> Option<(&'a Sheet, &'a Row, &'a [Row])> {
    let tables = sheets.iter().filter_map(|sheet| {
        let table = sheet.table(|heading| columns.named(heading).map(drop))?;
        Some((sheet, table.header, table.rows))
    });
    let known = |header: &Row| {
        let cells = header.cells.iter();
        cells
            .filter(|cell| columns.named(&cell.text).is_some())
            .count()
    };
    let best = tables.min_by_key(|(_, header, _)| std::cmp::Reverse(known(header)));
    best.or_else(|| {
        let (header, rows) = sheets.first()?.rows.split_first()?;
        Some((sheets.first()?, header, rows))
    })
}

fn match_columns(
    header: &Row,
    rows: &[Row],
    columns: &Columns,
    chosen: Option<&[String]>,
) -> Vec<TableColumn> {
    let widths = rows.iter().map(|row| row.cells.len());
    let width = widths.fold(header.cells.len(), usize::max);
    let titles = Vec::from_iter((0..width).map(|index| header.cell(index).text.as_str()));
    let field = |index: usize| {
        let column = match chosen {
            Some(chosen) => chosen.get(index).and_then(|path| columns.at(path)),
            None => columns.named(titles[index]),
        };
        column.map(|column| column.path.clone()).unwrap_or_default()
    };
    let mut fields: Vec<String> = (0..width).map(field).collect();
    if chosen.is_none() {
        headings::read_together(&titles, &mut fields);
    }
    let column = |(index, field): (usize, String)| {
        let mut texts = rows.iter().map(|row| &row.cell(index).text);
        let name = header.place(index).column_name();
        let is_date = columns
            .at(&field)
            .is_some_and(|own| own.control == Control::Date);
        TableColumn {
            note: either_way(texts.clone(), &name).filter(|_| is_date),
            name,
            heading: titles[index].to_owned(),
            sample: texts
                .find(|text| !text.is_empty())
                .cloned()
                .unwrap_or_default(),
            field,
        }
    };
    fields.into_iter().enumerate().map(column).collect()
}

/// `chosen` is the field of each column, where a person has matched them.
pub(super) fn read_table(
    kernel: &Kernel,
    path: &Path,
    columns: Columns,
    chosen: Option<&[String]>,
    catalogue: &Catalogue,
) -> Result<Table> {
    let name = disk::name_of(path);
    let sheets = spreadsheet::read(&disk::read(path)?)
        .map_err(|error| Error::usage(describe_sheet_error(error).with("file", &name)))?;
    let (sheet, header, rows) = find_table(&sheets, &columns).ok_or_else(db::not_found)?;
    let titles = header.cells.iter().map(|cell| cell.text.as_str());
    let saved = kernel.read(|db| remembered::columns(db, columns.purpose.name(), titles))?;
    let chosen = chosen.or(saved.as_deref());
    let matched = match_columns(header, rows, &columns, chosen);
    let mut findings = check_columns(&matched, &columns, header.number, rows);
    for other in sheets.iter().filter(|other| !std::ptr::eq(*other, sheet)) {
        let message = Message::new("finding-other-sheet").with("name", &other.name);
        findings.push(finding(header.number, "", Severity::Warning, message));
    }
    let is_unknown = |column: &TableColumn| column.field.is_empty() && !column.sample.is_empty();
    let mut table = Table {
        has_unknown_column: chosen.is_none() && matched.iter().any(is_unknown),
        columns,
        matched,
        entries: Vec::new(),
        findings,
    };
    let mut folder = Folder::new(
        &std::path::absolute(path)
            .unwrap_or_default()
            .with_file_name(""),
    );
    // In a CSV file, a row that is wider than most has a separator inside a value.
    let is_wide = |row: &Row| sheet.name.is_empty() && row.cells.len() > header.cells.len();
    let are_few_wide =
        chosen.is_none() && 2 * rows.iter().filter(|row| is_wide(row)).count() <= rows.len();
    // A long list repeats its header on each printed page.
    for row in rows.iter().filter(|row| row.cells != header.cells) {
        let mut entry = entry(row, &table, &mut folder, catalogue);
        if are_few_wide && is_wide(row) {
            let last = row.place(row.cells.len() - 1).column_name();
            let message = Message::new("finding-row-too-wide");
            entry
                .findings
                .push(finding(row.number, &last, Severity::Error, message));
        }
        table.entries.push(entry);
    }
    Ok(table)
}

fn check_columns(
    matched: &[TableColumn],
    columns: &Columns,
    row: usize,
    rows: &[Row],
) -> Vec<CellFinding> {
    let mut findings = Vec::new();
    let has = |path: &str| matched.iter().any(|column| column.field == path);
    let lacking = match columns.purpose {
        Purpose::Import => (!has(FILE)).then_some("finding-no-file-column"),
        Purpose::Join => (!has(FILE) && !has(NUMERO)).then_some("finding-nothing-to-match"),
    };
    findings.extend(lacking.map(|id| finding(row, "", Severity::Error, Message::new(id))));
    for (index, column) in matched.iter().enumerate() {
        let about = |severity: Severity, id: &str| {
            let message = Message::new(id).with("heading", &column.heading);
            finding(row, &column.name, severity, message)
        };
        let Some(field) = columns.at(&column.field) else {
            let is_filled = !column.sample.is_empty();
            findings.extend(is_filled.then(|| about(Severity::Warning, "finding-column-ignored")));
            continue;
        };
        let mut earlier = matched[..index].iter();
        if field.path != ALLEGATI && earlier.any(|earlier| earlier.field == column.field) {
            findings.push(about(Severity::Error, "finding-column-repeated"));
        }
        // One date that can only be month first means that the others may be read wrongly too.
        let is_odd =
            |row: &&Row| field.control == Control::Date && is_month_first(&row.cell(index).text);
        if let Some(odd) = rows.iter().find(is_odd) {
            let message = Message::new("finding-month-first").with("value", &odd.cell(index).text);
            findings.push(finding(odd.number, &column.name, Severity::Error, message));
        }
    }
    findings
}

/// For a column whose dates would all be dates with day and month swapped, and some of them others.
fn either_way<'a>(texts: impl Iterator<Item = &'a String>, column: &str) -> Option<Message> {
    let mut note = None;
    for text in texts {
        let written = text.split(' ').next().unwrap_or_default();
        let is_numeric = written
            .split(['/', '-', '.'])
            .next()
            .is_some_and(|day| day.len() <= 2);
        match parse_date(written).filter(|_| is_numeric && !written.contains(char::is_alphabetic)) {
            Some(date) if date.day() > 12 => return None,
            Some(date) if date.day() != date.month() && note.is_none() => {
                let message = Message::new("import-dates-day-first")
                    .with("column", column)
                    .with("value", written);
                note = Some(message.with("day", date.day()).with("month", date.month()));
            }
            _ => {}
        }
    }
    note
}

fn is_month_first(text: &str) -> bool {
    let date = text.split(' ').next().unwrap_or_default();
    match date.split(['/', '-', '.']).collect::<Vec<_>>()[..] {
        [month, day, year] => {
            parse_date(date).is_none() && parse_date(&format!("{day}/{month}/{year}")).is_some()
        }
        _ => false,
    }
}

fn entry(row: &Row, table: &Table, folder: &mut Folder, catalogue: &Catalogue) -> Entry {
    let mut entry = Entry {
        row: row.number,
        ..Entry::default()
    };
    let is_join = table.columns.purpose == Purpose::Join;
    for (index, matched) in table.matched.iter().enumerate() {
        let Some(column) = table.columns.at(&matched.field) else {
            continue;
        };
        let cell = row.cell(index);
        let read = match column.path.as_str() {
            FILE if cell.text.is_empty() && !is_join => {
                Err(Message::new("finding-row-without-file"))
            }
            _ if cells::is_empty(cell, column) => Ok(()),
            _ if cell.kind == CellKind::Error || is_formula_error(&cell.text) => {
                Err(Message::new("finding-cell-error").with("value", &cell.text))
            }
            FILE if is_join => {
                entry
                    .files
                    .extend(cell.text.rsplit(['/', '\\']).next().map(PathBuf::from));
                Ok(())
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
                let whole = folder.find(&cell.text).map(|path| vec![path]);
                let found = whole.or_else(|_| names.map(|name| folder.find(name)).collect());
                found.map(|paths| entry.files.extend(paths))
            }
            path => cells::value(cell, column, catalogue)
                .map(|value| entry.edits.push(Edit::new(path, value))),
        };
        let remark = match read {
            Err(message) => (Severity::Error, message),
            Ok(()) if cell.is_garbled() => (
                Severity::Warning,
                Message::new("finding-cell-garbled").with("value", &cell.text),
            ),
            Ok(()) => continue,
        };
        entry
            .findings
            .push(finding(row.number, &matched.name, remark.0, remark.1));
    }
    // The tipologia brings its registro, which another column may then correct.
    entry.edits.sort_by_key(|edit| edit.path != TIPOLOGIA);
    entry
}

/// As a CSV file keeps it: `#N/D`, `#RIF!`, or the `#####` of a column that was too narrow.
fn is_formula_error(text: &str) -> bool {
    text.strip_prefix('#').is_some_and(|rest| {
        ["N/D", "N/A"].contains(&rest) || rest.ends_with(['!', '?', '#']) && !rest.contains(' ')
    })
}
