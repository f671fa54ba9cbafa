//! XLSX and XLS workbooks.

use std::io::Cursor;
use std::panic::catch_unwind;

use calamine::{Data, ExcelDateTime, Reader, SheetType, SheetVisible, Sheets};

use super::{Cell, CellKind, Place, Row, Sheet, SpreadsheetError, damaged, fill_merged};

pub(super) fn read(bytes: &[u8]) -> Result<Vec<Sheet>, SpreadsheetError> {
    // A defect of the library on a damaged file must not end the program.
    catch_unwind(|| visible_sheets(bytes)).unwrap_or_else(|_| Err(damaged("unreadable content")))
}

fn visible_sheets(bytes: &[u8]) -> Result<Vec<Sheet>, SpreadsheetError> {
    let mut workbook = calamine::open_workbook_auto_from_rs(Cursor::new(bytes)).map_err(damaged)?;
    let mut listed = workbook.sheets_metadata().to_vec();
    listed.retain(|sheet| {
        sheet.typ == SheetType::WorkSheet && sheet.visible == SheetVisible::Visible
    });
    let mut sheets = Vec::new();
    for name in listed.into_iter().map(|sheet| sheet.name) {
        let values = workbook.worksheet_range(&name).map_err(damaged)?;
        // The library reads the formats of XLSX only.
        let styles = workbook.worksheet_style(&name).ok();
        let format_at = |position| {
            let style = styles.as_ref()?.get(position)?;
            Some(style.number_format.as_ref()?.format_code.as_str())
        };
        let (top, left) = values.start().unwrap_or_default();
        let rows = values.rows().zip(top..).filter_map(|(values, row)| {
            let margin = (0..left).map(|_| Cell::default());
            let values = values.iter().zip(left..);
            let cells = values.map(|(value, column)| cell(value, format_at((row, column))));
            Row::filled(row as usize + 1, margin.chain(cells).collect())
        });
        let mut rows: Vec<Row> = rows.collect();
        let merged = match &mut workbook {
            Sheets::Xlsx(book) => book.merge_cells_by_sheet_name(&name).map_err(damaged)?,
            Sheets::Xls(book) => book.merge_cells_by_sheet_name(&name).map_err(damaged)?,
            _ => Vec::new(),
        };
        for area in merged {
            let (row, column) = (area.start.0 as usize + 1, area.start.1 as usize);
            fill_merged(&mut rows, Place { row, column }, area.end.0 as usize + 1);
        }
        sheets.push(Sheet { name, rows });
    }
    Ok(sheets)
}

fn cell(value: &Data, format: Option<&str>) -> Cell {
    let number = |value| Cell::number(value, format.and_then(|format| padded(value, format)));
    match value {
        Data::Int(value) => number(*value as f64),
        Data::Float(value) => number(*value),
        Data::DateTime(moment) => moment_cell(moment),
        Data::DateTimeIso(iso) => Cell::date(iso),
        Data::Error(error) => Cell::new(&error.to_string(), CellKind::Error),
        other => Cell::new(&other.to_string(), CellKind::Text),
    }
}

/// Applies a format made only of zeros, such as `00000` or `0.00`.
fn padded(value: f64, format: &str) -> Option<String> {
    let decimals = format.split_once('.').map_or(0, |(_, zeros)| zeros.len());
    let width = format.len();
    let is_zeros = (1..=32).contains(&width) && format.chars().all(|c| matches!(c, '0' | '.'));
    is_zeros.then(|| format!("{value:0width$.decimals$}"))
}

fn moment_cell(moment: &ExcelDateTime) -> Cell {
    if moment.is_duration() || moment.as_f64() < 1.0 {
        let seconds = (moment.as_f64() * 86_400.0).round() as u64;
        let (hour, minute, second) = (seconds / 3600, seconds / 60 % 60, seconds % 60);
        return Cell::new(
            &format!("{hour:02}:{minute:02}:{second:02}"),
            CellKind::Time,
        );
    }
    let (year, month, day, hour, minute, second, _) = moment.to_ymd_hms_milli();
    Cell::date(&format!(
        "{year:04}-{month:02}-{day:02}T{hour:02}:{minute:02}:{second:02}"
    ))
}
