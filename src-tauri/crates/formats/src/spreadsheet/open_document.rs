//! ODS workbooks. They store each cell as shown beside its value; the library that
//! reads Excel files drops the former, and with it the zeros of `00123` and `1.10`.

use std::io::{Cursor, Read};

use super::{Cell, CellKind, Place, Row, Sheet, SpreadsheetError, damaged, fill_merged};
use crate::xml::{self, Element, Node};

const MAX_CONTENT_BYTES: u64 = 256 << 20;
const MAX_COLUMNS: usize = 16_384;
const MAX_CELLS: usize = 5_000_000;
const MAX_SPACES: usize = 1024;

pub(super) fn read(bytes: &[u8]) -> Result<Vec<Sheet>, SpreadsheetError> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let entry = archive.by_name("content.xml").map_err(damaged)?;
    let mut content = Vec::new();
    let mut entry = entry.take(MAX_CONTENT_BYTES);
    entry.read_to_end(&mut content).map_err(damaged)?;
    let root = xml::parse(&content).map_err(damaged)?;
    let mut budget = MAX_CELLS;
    let tables = root.all("body/spreadsheet/table").into_iter();
    tables.map(|table| sheet(table, &mut budget)).collect()
}

fn sheet(table: &Element, budget: &mut usize) -> Result<Sheet, SpreadsheetError> {
    let mut rows = Vec::new();
    let mut merged = Vec::new();
    let mut next: usize = 1;
    for element in row_elements(table) {
        let mut column: usize = 0;
        for cell in element.elements() {
            let height = count(cell, "number-rows-spanned");
            if height > 1 {
                merged.push((Place { row: next, column }, next.saturating_add(height - 1)));
            }
            column = column.saturating_add(count(cell, "number-columns-repeated"));
        }
        let end = next.saturating_add(count(element, "number-rows-repeated"));
        if let Some(row) = Row::filled(next, cells(element)) {
            let left = budget.checked_sub(row.cells.len().saturating_mul(end - next));
            *budget = left.ok_or_else(|| damaged("too many cells"))?;
            rows.extend((next..end).map(|number| Row {
                number,
                ..row.clone()
            }));
        }
        next = end;
    }
    for (first, last_row) in merged {
        fill_merged(&mut rows, first, last_row);
    }
    let name = table.attribute("name").unwrap_or_default().to_owned();
    Ok(Sheet { name, rows })
}

/// Rows may be wrapped, as print headers or outline groups.
fn row_elements(parent: &Element) -> Vec<&Element> {
    let rows = parent
        .elements()
        .flat_map(|child| match child.local_name() {
            "table-row" => vec![child],
            "table-rows" | "table-header-rows" | "table-row-group" => row_elements(child),
            _ => Vec::new(),
        });
    rows.collect()
}

fn count(element: &Element, attribute: &str) -> usize {
    let count = element
        .attribute(attribute)
        .and_then(|count| count.parse().ok());
    count.unwrap_or(1)
}

fn cells(row: &Element) -> Vec<Cell> {
    let run = |element| (cell(element), count(element, "number-columns-repeated"));
    let mut runs: Vec<_> = row.elements().map(run).collect();
    // Every row is padded to the width of the sheet, thousands of columns.
    while runs.pop_if(|(cell, _)| cell.text.is_empty()).is_some() {}
    let repeated = |(cell, times)| std::iter::repeat_n(cell, times);
    runs.into_iter()
        .flat_map(repeated)
        .take(MAX_COLUMNS)
        .collect()
}

fn cell(element: &Element) -> Cell {
    let paragraphs: Vec<_> = element.all("p").into_iter().map(shown).collect();
    let text = paragraphs.join("\n");
    let is_error =
        |(name, value): &(String, String)| name.ends_with("value-type") && value == "error";
    let number = element
        .attribute("value")
        .and_then(|value| value.parse().ok());
    if element.attributes.iter().any(is_error) {
        Cell::new(&text, CellKind::Error)
    } else if let Some(date) = element.attribute("date-value") {
        Cell::date(date)
    } else if let Some(duration) = element.attribute("time-value") {
        let time = duration.trim_start_matches("PT").trim_end_matches('S');
        Cell::new(&time.replace(['H', 'M'], ":"), CellKind::Time)
    } else if let Some(flag) = element.attribute("boolean-value") {
        Cell::new(flag, CellKind::Text)
    } else if let Some(value) = number {
        let is_plain = text
            .chars()
            .all(|c| matches!(c, '0'..='9' | '.' | ',' | '-'));
        Cell::number(value, is_plain.then(|| text.replace(',', ".")))
    } else {
        Cell::new(&text, CellKind::Text)
    }
}

fn shown(element: &Element) -> String {
    let pieces = element.children.iter().map(|node| match node {
        Node::Text(text) => text.clone(),
        Node::Element(child) => match child.local_name() {
            "s" => " ".repeat(count(child, "c").min(MAX_SPACES)),
            "tab" => "\t".to_owned(),
            "line-break" => "\n".to_owned(),
            _ => shown(child),
        },
    });
    pieces.collect()
}
