//! A titolario in a spreadsheet: a row for each entry, with its code whole or by levels.

use faldone_formats::spreadsheet::{self, CellKind, Place, Row, Sheet, SpreadsheetError, Table};
use faldone_model::Message;
use faldone_model::catalogue::Voce;

use super::{Collector, retention};

#[derive(Clone, Copy, PartialEq)]
enum Heading {
    Code,
    Level(usize),
    Description,
    Retention,
}

/// The headings of the levels of a code, from the top.
const LEVELS: [&[&str]; 4] = [
    &["titolo", "categoria", "livello 1"],
    &["classe", "livello 2"],
    &["sottoclasse", "sotto classe", "livello 3"],
    &["livello 4"],
];

fn recognise(words: &str) -> Option<Heading> {
    let joined = words
        .replace(" di ", " ")
        .replace(" della ", " ")
        .replace(' ', "");
    let about_retention = [
        "conservazione",
        "tempoconservazione",
        "tempiconservazione",
        "anniconservazione",
        "periodoconservazione",
        "retention",
    ];
    match joined.as_str() {
        "codice"
        | "cod"
        | "codicevoce"
        | "codicevocecomposito"
        | "codiceclassificazione"
        | "indice"
        | "indiceclassificazione"
        | "classificazione"
        | "classifica"
        | "code" => Some(Heading::Code),
        "descrizione" | "descrizionevoce" | "denominazione" | "voce" | "description" => {
            Some(Heading::Description)
        }
        "anni" => Some(Heading::Retention),
        _ if about_retention
            .iter()
            .any(|start| joined.starts_with(start)) =>
        {
            Some(Heading::Retention)
        }
        _ => LEVELS
            .iter()
            .position(|names| names.contains(&words))
            .map(Heading::Level),
    }
}

struct Columns {
    /// One for a whole code, or one for each level.
    code: Vec<usize>,
    description: usize,
    retention: Option<usize>,
}

impl Columns {
    fn of(table: &Table<Heading>) -> Result<Option<Self>, SpreadsheetError> {
        let whole = table.column(&Heading::Code)?;
        let mut description = table.column(&Heading::Description)?;
        let mut code = Vec::from_iter(whole);
        if whole.is_none() {
            for level in 0..LEVELS.len() {
                code.extend(table.column(&Heading::Level(level))?);
            }
        } else if description.is_none() {
            // Beside a whole code, "Titolo" is the entry's name.
            description = table.column(&Heading::Level(0))?;
        }
        let retention = table.column(&Heading::Retention)?;
        let description = description.filter(|_| !code.is_empty());
        Ok(description.map(|description| Self {
            code,
            description,
            retention,
        }))
    }
}

pub(super) fn read(bytes: &[u8]) -> Result<Collector, Message> {
    let sheets = spreadsheet::read(bytes).map_err(describe_sheet_error)?;
    let (index, table, columns) = find_table(&sheets)?;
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
    for row in table.rows {
        if row.cells == table.header.cells {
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
        if row.cells.len() > table.header.cells.len() {
            collector.note(at(
                "parer-titolario-stray-cell",
                row.place(row.cells.len() - 1),
            ));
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

fn find_table(sheets: &[Sheet]) -> Result<(usize, Table<'_, Heading>, Columns), Message> {
    for (index, sheet) in sheets.iter().enumerate() {
        if let Some(table) = sheet.table(recognise)
            && let Some(columns) = Columns::of(&table).map_err(describe_sheet_error)?
        {
            return Ok((index, table, columns));
        }
    }
    Err(Message::new("parer-titolario-no-header"))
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
        SpreadsheetError::RepeatedHeading { first, second } => {
            at("parer-sheet-repeated-heading", second).with("first", first.column_name())
        }
    }
}
