//! CSV, XLSX, XLS and ODS, read as the person who typed them saw them.
//!
//! Text is never turned into a number, so `00123` and `1.10` survive. Where the
//! spreadsheet program had already done so, the cell's kind says it.

mod damage;
mod delimited;
mod excel;
mod export;
mod open_document;
mod table;

use std::fmt;
use std::io::Cursor;

pub use export::{CsvWriter, write_csv};
pub use table::Table;

use crate::identify::identify;

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum SpreadsheetError {
    #[error("the file has no filled cell")]
    Empty,
    #[error("the file is {format}, not a spreadsheet")]
    OtherFormat { format: String },
    #[error("the workbook is damaged or protected: {detail}")]
    Damaged { detail: String },
    #[error("a quotation mark opens at {0} and never closes")]
    UnclosedQuote(Place),
    #[error("`{text}` at {place} is in neither Unicode nor Windows-1252")]
    UnknownEncoding { place: Place, text: String },
    #[error("the headings at {first} and {second} mean the same")]
    RepeatedHeading { first: Place, second: Place },
}

/// A cell's address.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Place {
    /// From 1, empty rows included, as a spreadsheet program shows it.
    pub row: usize,
    /// From 0.
    pub column: usize,
}

impl Place {
    /// `A` to `Z`, then `AA`.
    pub fn column_name(&self) -> String {
        let digits = std::iter::successors(Some(self.column), |n| (n / 26).checked_sub(1));
        let letters: Vec<_> = digits.map(|n| char::from(b'A' + (n % 26) as u8)).collect();
        letters.into_iter().rev().collect()
    }
}

impl fmt::Display for Place {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}{}", self.column_name(), self.row)
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Sheet {
    /// Empty for a CSV file.
    pub name: String,
    /// Only those with a filled cell.
    pub rows: Vec<Row>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Row {
    pub number: usize,
    /// From column A to the last filled one.
    pub cells: Vec<Cell>,
}

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Cell {
    /// Trimmed.
    pub text: String,
    pub kind: CellKind,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum CellKind {
    #[default]
    Text,
    /// With a decimal point and no grouping. Any zeros typed around it are lost.
    Number,
    /// Likewise, but with the zeros that its format shows, as in `00123` or `1.10`.
    PaddedNumber,
    /// `YYYY-MM-DD`, followed by `THH:MM:SS` unless that is midnight.
    Date,
    /// A time of day or a duration, as `HH:MM:SS`.
    Time,
    /// A formula that failed, such as `#REF!`.
    Error,
}

static BLANK: Cell = Cell {
    text: String::new(),
    kind: CellKind::Text,
};

impl Cell {
    fn new(text: &str, kind: CellKind) -> Self {
        let text = text.trim().to_owned();
        Self { text, kind }
    }

    /// `shown` counts only if it is the same number: a format may also round.
    fn number(value: f64, shown: Option<String>) -> Self {
        // Spreadsheet programs keep 15 digits; the rest is binary noise.
        let value: f64 = format!("{value:.14e}").parse().unwrap_or(value);
        let plain = value.to_string();
        match shown.filter(|shown| *shown != plain && shown.parse() == Ok(value)) {
            Some(padded) => Self::new(&padded, CellKind::PaddedNumber),
            None => Self::new(&plain, CellKind::Number),
        }
    }

    fn date(iso: &str) -> Self {
        Self::new(iso.trim_end_matches("T00:00:00"), CellKind::Date)
    }
}

impl Row {
    /// `None` when no cell is filled.
    fn filled(number: usize, mut cells: Vec<Cell>) -> Option<Self> {
        let last = cells.iter().rposition(|cell| !cell.text.is_empty())?;
        cells.truncate(last + 1);
        Some(Self { number, cells })
    }

    /// Blank beyond the end of the row.
    pub fn cell(&self, column: usize) -> &Cell {
        self.cells.get(column).unwrap_or(&BLANK)
    }

    pub fn place(&self, column: usize) -> Place {
        let row = self.number;
        Place { row, column }
    }
}

/// A merged cell applies to every row that it spans and that holds anything else. Across columns
/// it does not: those are other fields, or it is a title.
fn fill_merged(rows: &mut [Row], first: Place, last_row: usize) {
    let Ok(start) = rows.binary_search_by_key(&first.row, |row| row.number) else {
        return;
    };
    let cell = rows[start].cell(first.column).clone();
    if cell.text.is_empty() {
        return;
    }
    let below = rows[start + 1..].iter_mut();
    for row in below.take_while(|row| row.number <= last_row) {
        let width = row.cells.len().max(first.column + 1);
        row.cells.resize(width, Cell::default());
        row.cells[first.column] = cell.clone();
    }
}

/// The sheets that hold anything, in order. The content decides the format, not the name.
pub fn read(bytes: &[u8]) -> Result<Vec<Sheet>, SpreadsheetError> {
    let identity = identify(&mut Cursor::new(bytes), "").map_err(damaged)?;
    let mut sheets = match identity.format.as_str() {
        "ODS" => open_document::read(bytes)?,
        "XLSX" | "XLS" => excel::read(bytes)?,
        format => match delimited::decode(bytes) {
            Some(text) if !["PDF", "HTML", "XML", "RTF"].contains(&format) => {
                let sheet = delimited::read(&text)?;
                delimited::check_encoding(bytes, &sheet)?;
                vec![sheet]
            }
            _ => {
                let format = identity.format;
                return Err(SpreadsheetError::OtherFormat { format });
            }
        },
    };
    sheets.retain(|sheet| !sheet.rows.is_empty());
    if sheets.is_empty() {
        return Err(SpreadsheetError::Empty);
    }
    Ok(sheets)
}

fn damaged(error: impl fmt::Display) -> SpreadsheetError {
    let detail = error.to_string();
    SpreadsheetError::Damaged { detail }
}
