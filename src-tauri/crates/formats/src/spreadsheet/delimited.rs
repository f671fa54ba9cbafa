//! CSV and its relatives, in whatever encoding and with whatever separator.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use super::{Cell, CellKind, Place, Row, Sheet, SpreadsheetError};
use crate::legacy_text;

/// Least likely to occur inside a value first.
const SEPARATORS: [u8; 4] = [b'\t', b';', b'|', b','];
const SAMPLE_ROWS: usize = 200;
/// Added as a last row: an unclosed quotation mark swallows it, and so shows itself.
const END_MARK: &str = "\0";

/// `None` when the bytes are not text.
pub(super) fn decode(bytes: &[u8]) -> Option<String> {
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or(match bytes {
        [1..=255, 0, ..] => (UTF_16LE, 0),
        [0, 1..=255, ..] => (UTF_16BE, 0),
        _ => (UTF_8, 0),
    });
    let text = if encoding == UTF_8 {
        legacy_text::decode(&bytes[mark..]).into()
    } else {
        encoding.decode_without_bom_handling_and_without_replacement(&bytes[mark..])?
    };
    (!text.contains(END_MARK)).then(|| text.replace("\r\n", "\n").replace('\r', "\n"))
}

/// Excel also saves "CSV (MS-DOS)" and "CSV (Macintosh)", and nothing in such a file names its
/// encoding. One accented vowel of Windows-1252 shows that it is neither.
pub(super) fn check_encoding(bytes: &[u8], sheet: &Sheet) -> Result<(), SpreadsheetError> {
    let is_unicode = bytes.contains(&0) || std::str::from_utf8(bytes).is_ok();
    let mut cells = sheet.rows.iter().flat_map(|row| {
        let cells = row.cells.iter().enumerate();
        cells.map(|(column, cell)| (row.place(column), cell))
    });
    let has_accent = |(_, cell): (Place, &Cell)| cell.text.contains(['à', 'è', 'é', 'ì', 'ò', 'ù']);
    if is_unicode || cells.clone().any(has_accent) {
        return Ok(());
    }
    match cells.find(|(_, cell)| cell.has_foreign_accent()) {
        Some((place, cell)) => Err(SpreadsheetError::UnknownEncoding {
            place,
            text: cell.text.clone(),
        }),
        None => Ok(()),
    }
}

pub(super) fn read(text: &str) -> Result<Sheet, SpreadsheetError> {
    // Excel obeys a first line such as `sep=;`, and does not show it.
    let (separator, text) = match text.strip_prefix("sep=").map(str::as_bytes) {
        Some(&[separator, b'\n', ..]) => (separator, &text["sep=;\n".len()..]),
        _ => (likeliest_separator(text), text),
    };
    let text = format!("{text}\n{END_MARK}");
    let mut rows = Vec::new();
    let mut number = 0;
    for record in reader(&text, separator).into_records() {
        let record = record.map_err(super::damaged)?;
        // The library passes over empty lines, which count as rows all the same.
        let start = record.position().map_or(0, |at| at.byte() as usize);
        let skipped = text.as_bytes().iter().skip(start);
        number += 1 + skipped.take_while(|byte| **byte == b'\n').count();
        match record.iter().next_back() {
            Some(END_MARK) => {}
            Some(last) if last.ends_with(END_MARK) => {
                let (row, column) = (number, record.len() - 1);
                return Err(SpreadsheetError::UnclosedQuote(Place { row, column }));
            }
            _ => rows.extend(Row::filled(number, record.iter().map(cell).collect())),
        }
    }
    let name = String::new();
    Ok(Sheet { name, rows })
}

/// Exports write `="00123"` to stop Excel from dropping the zeros.
fn cell(text: &str) -> Cell {
    let guarded = text
        .strip_prefix("=\"")
        .and_then(|rest| rest.strip_suffix('"'));
    Cell::new(guarded.unwrap_or(text), CellKind::Text)
}

/// The one that splits most rows. A title above the header may hold any of them, so
/// a single row never outweighs a separator that is likelier in itself.
fn likeliest_separator(text: &str) -> u8 {
    let rows_split = SEPARATORS.map(|separator| {
        let records = reader(text, separator).into_records().take(SAMPLE_ROWS);
        records.flatten().filter(|record| record.len() > 1).count()
    });
    let most = rows_split.into_iter().max().unwrap_or(0);
    let is_likely = |count: usize| count == most || (count > 1 && count + 1 == most);
    let mut candidates = SEPARATORS.into_iter().zip(rows_split);
    let likeliest = candidates.find(|(_, count)| is_likely(*count));
    likeliest.map_or(b';', |(separator, _)| separator)
}

fn reader(text: &str, separator: u8) -> csv::Reader<&[u8]> {
    csv::ReaderBuilder::new()
        .delimiter(separator)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes())
}
