//! A titolario in a spreadsheet: a row for each entry, with its code whole or by levels.

use faldone_formats::spreadsheet::{self, CellKind, Place, Row, SpreadsheetError};
use faldone_model::Message;
use faldone_model::catalogue::Voce;

use super::columns::{self, Columns};
use super::{Collector, SheetColumn, retention};

const CODES_NAMED: usize = 10;

/// `understood` is filled even when the rows are then refused.
pub(super) fn read(
    bytes: &[u8],
    fields: Option<&[String]>,
    understood: &mut Vec<SheetColumn>,
) -> Result<Collector, Message> {
    let sheets = spreadsheet::read(bytes).map_err(describe_sheet_error)?;
    let (index, header, rows) = columns::find_table(&sheets);
    *understood = columns::understand(header, rows, fields);
    let columns = Columns::of(header, understood)
        .map_err(describe_sheet_error)?
        .ok_or_else(|| Message::new("parer-titolario-no-header"))?;
    check_codes(rows, &columns.code)?;
    let mut collector = Collector::default();
    for (_, sheet) in sheets
        .iter()
        .enumerate()
        .filter(|(other, _)| *other != index)
    {
        collector.note(Message::new("parer-titolario-other-sheet").with("sheet", &sheet.name));
    }
    if columns.retention.is_none() {
        collector.note(Message::new("parer-titolario-no-retention-column"));
    }

    let mut codes = Codes::default();
    for row in rows {
        if row.cells == header.cells {
            continue;
        }
        let code = codes.read(row, &columns.code)?;
        let descrizione = &row.cell(columns.description);
        let Some((codice, place)) = code else {
            collector.note(at(
                "parer-titolario-row-skipped",
                row.place(columns.code[0]),
            ));
            continue;
        };
        if descrizione.text.is_empty() || descrizione.kind == CellKind::Error {
            collector.note(at(
                "parer-titolario-row-skipped",
                row.place(columns.description),
            ));
            continue;
        }
        if row.cells.len() > header.cells.len() {
            collector.note(at(
                "parer-titolario-stray-cell",
                row.place(row.cells.len() - 1),
            ));
        }
        if descrizione.is_garbled() {
            let note = at("parer-titolario-garbled", row.place(columns.description));
            collector.note(note.with("value", &descrizione.text));
        }
        let conflict = at("parer-titolario-row-conflict", place).with("code", &codice);
        let voce = Voce {
            codice,
            descrizione: Vec::from_iter(descrizione.text.lines().map(str::trim)).join(" "),
            conservazione: retention_in(row, columns.retention, &mut collector),
        };
        if !collector.add(voce) {
            return Err(conflict);
        }
    }
    if let Some(first) = codes.bare_decimals.first() {
        let message = at("parer-titolario-numeric-codes", *first);
        collector.note(message.count("count", codes.bare_decimals.len()));
    }
    Ok(collector)
}

/// A CSV file no longer says which cells had become dates or numbers, but their shape does.
fn check_codes(rows: &[Row], columns: &[usize]) -> Result<(), Message> {
    let cells = rows
        .iter()
        .flat_map(|row| columns.iter().map(|at| (row.place(*at), row.cell(*at))));
    let mangled: Vec<String> = cells
        .filter(|(_, cell)| cell.kind == CellKind::Text && cell.is_mangled_code())
        .map(|(place, cell)| format!("{place} «{}»", cell.text))
        .collect();
    if mangled.is_empty() {
        return Ok(());
    }
    let named = mangled[..mangled.len().min(CODES_NAMED)].join(", ");
    let message = Message::new("parer-titolario-codes-mangled").with("cells", named);
    Err(message.count("count", mangled.len()))
}

fn retention_in(row: &Row, column: Option<usize>, collector: &mut Collector) -> String {
    let Some(column) = column.filter(|column| !row.cell(*column).text.is_empty()) else {
        return String::new();
    };
    let stated = &row.cell(column).text;
    retention(stated).unwrap_or_else(|| {
        collector
            .note(at("parer-titolario-row-retention", row.place(column)).with("value", stated));
        String::new()
    })
}

/// Reads codes row by row, because the rows above decide what a cell means.
#[derive(Default)]
struct Codes {
    /// The previous code, level by level. A level is often written once, above its entries.
    levels: Vec<String>,
    /// The latest whole code with two levels, such as `1.9`.
    latest_pair: Option<(u64, u64)>,
    /// Codes such as `1.1` that the spreadsheet holds as numbers.
    bare_decimals: Vec<Place>,
}

impl Codes {
    /// The row's code and its last cell; `None` if it has none.
    fn read(&mut self, row: &Row, columns: &[usize]) -> Result<Option<(String, Place)>, Message> {
        let is_filled = |column: &usize| !row.cell(*column).text.is_empty();
        let Some(deepest) = columns.iter().rposition(is_filled) else {
            return Ok(None);
        };
        let mut levels = Vec::new();
        for (level, &column) in columns[..=deepest].iter().enumerate() {
            let (cell, place) = (row.cell(column), row.place(column));
            let refusal = |id| at(id, place).with("value", &cell.text);
            if matches!(cell.kind, CellKind::Date | CellKind::Time | CellKind::Error) {
                return Err(refusal("parer-titolario-code-converted"));
            }
            if columns.len() > 1 && !cell.text.chars().all(char::is_alphanumeric) {
                return Err(refusal("parer-titolario-not-a-level"));
            }
            if self.has_lost_a_zero(&cell.text, cell.kind, place) {
                return Err(refusal("parer-titolario-code-ambiguous"));
            }
            let above = self
                .levels
                .get(level)
                .filter(|_| self.levels.starts_with(&levels));
            let text = Some(&cell.text).filter(|text| !text.is_empty()).or(above);
            levels.push(
                text.ok_or_else(|| refusal("parer-titolario-level-missing"))?
                    .clone(),
            );
        }
        self.levels = levels;
        Ok(Some((self.levels.join("."), row.place(columns[deepest]))))
    }

    /// The number 1.1 after the code 1.9 was very likely typed as `1.10`.
    fn has_lost_a_zero(&mut self, text: &str, kind: CellKind, place: Place) -> bool {
        let pair = text.split_once('.');
        let Some(pair) = pair.and_then(|(a, b)| Some((a.parse().ok()?, b.parse().ok()?))) else {
            return false;
        };
        let earlier = self.latest_pair.replace(pair);
        if kind != CellKind::Number {
            return false;
        }
        self.bare_decimals.push(place);
        earlier.is_some_and(|earlier| earlier.0 == pair.0 && earlier.1 >= pair.1)
    }
}

fn at(id: &str, place: Place) -> Message {
    let message = Message::new(id).with("row", place.row);
    message.with("column", place.column_name())
}

/// The message still needs the argument `file`.
pub fn describe_sheet_error(error: SpreadsheetError) -> Message {
    match error {
        SpreadsheetError::Empty => Message::new("parer-sheet-empty"),
        SpreadsheetError::OtherFormat { .. } => Message::new("parer-sheet-other-format"),
        SpreadsheetError::Damaged { detail } => {
            Message::new("parer-sheet-damaged").with("detail", detail)
        }
        SpreadsheetError::UnclosedQuote(place) => at("parer-sheet-unclosed-quote", place),
        SpreadsheetError::UnknownEncoding { place, text } => {
            at("parer-sheet-encoding", place).with("value", text)
        }
        SpreadsheetError::RepeatedHeading { first, second } => {
            at("parer-sheet-repeated-heading", second).with("first", first.column_name())
        }
    }
}
