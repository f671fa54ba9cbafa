//! What each column of a titolario's sheet holds.

use faldone_formats::spreadsheet::{Row, Sheet, SpreadsheetError};
use faldone_model::value::fold;

use super::{SheetColumn, TitolarioFile};

const CODE: &str = "codice";
const DESCRIPTION: &str = "descrizione";
const RETENTION: &str = "conservazione";

/// The levels of a code, from the top, with their headings.
const LEVELS: [(&str, &[&str]); 4] = [
    (
        "livello1",
        &["titolo", "tit", "categoria", "cat", "livello1"],
    ),
    ("livello2", &["classe", "cl", "livello2"]),
    ("livello3", &["sottoclasse", "sottocl", "livello3"]),
    ("livello4", &["livello4"]),
];

fn recognise(heading: &str) -> Option<&'static str> {
    let heading = fold(heading);
    let words = heading.split(|c: char| !c.is_alphanumeric());
    let joined: String = words
        .filter(|word| !["di", "della"].contains(word))
        .collect();
    let about_retention = ["", "tempo", "tempi", "anni", "periodo"];
    let is_retention = |start: &&str| joined.starts_with(&format!("{start}conserv"));
    match joined.as_str() {
        "codice"
        | "cod"
        | "codicevoce"
        | "codvoce"
        | "codicevocecomposito"
        | "codiceclassificazione"
        | "codiceclassifica"
        | "indice"
        | "indiceclassificazione"
        | "classificazione"
        | "classifica"
        | "classif"
        | "titoloclasse"
        | "code" => Some(CODE),
        "descrizione" | "descr" | "descrizionevoce" | "denominazione" | "voce" | "description" => {
            Some(DESCRIPTION)
        }
        _ if joined == "anni" || joined.starts_with("retention") => Some(RETENTION),
        _ if about_retention.iter().any(is_retention) => Some(RETENTION),
        joined => LEVELS
            .iter()
            .find(|(_, names)| names.contains(&joined))
            .map(|(field, _)| *field),
    }
}

/// The position of the sheet that holds the titolario, its header, and the rows below. Where no
/// heading is known, the first row is the header, so that a person can say what its columns hold.
pub(super) fn find_table(sheets: &[Sheet]) -> (usize, &Row, &[Row]) {
    let mut tables = sheets.iter().enumerate().filter_map(|(index, sheet)| {
        let table = sheet.table(recognise)?;
        Some((index, table.header, table.rows))
    });
    let is_complete = |(_, header, rows): &(usize, &Row, &[Row])| {
        !matches!(
            Columns::of(header, &understand(header, rows, None)),
            Ok(None)
        )
    };
    let best = tables.clone().find(is_complete).or_else(|| tables.next());
    // A file that was read has a sheet, and each sheet has a row.
    best.unwrap_or_else(|| (0, &sheets[0].rows[0], &sheets[0].rows[1..]))
}

pub(super) fn understand(
    header: &Row,
    rows: &[Row],
    fields: Option<&[String]>,
) -> Vec<SheetColumn> {
    let column = |index: usize| {
        let heading = header.cell(index).text.clone();
        let is_chosen = |field: &&str| {
            fields
                .and_then(|all| all.get(index))
                .is_some_and(|one| one == field)
        };
        let field = match fields {
            Some(_) => TitolarioFile::FIELDS.into_iter().find(is_chosen),
            None => recognise(&heading),
        };
        let mut texts = rows.iter().map(|row| &row.cell(index).text);
        SheetColumn {
            name: header.place(index).column_name(),
            sample: texts
                .find(|text| !text.is_empty())
                .cloned()
                .unwrap_or_default(),
            field: field.unwrap_or_default(),
            heading,
        }
    };
    let mut columns: Vec<SheetColumn> = (0..header.cells.len()).map(column).collect();
    let has = |field: &str| columns.iter().any(|column| column.field == field);
    if has(CODE) {
        // Beside a whole code the levels are not read, and "Titolo" is the entry's name.
        let titolo = if has(DESCRIPTION) { "" } else { DESCRIPTION };
        for column in &mut columns {
            match LEVELS.iter().position(|(field, _)| *field == column.field) {
                Some(0) if fields.is_none() => column.field = titolo,
                Some(_) => column.field = "",
                None => {}
            }
        }
    }
    columns
}

pub(super) struct Columns {
    /// One for a whole code, or one for each level.
    pub code: Vec<usize>,
    pub description: usize,
    pub retention: Option<usize>,
}

impl Columns {
    /// None without a code or a description. Two columns for one field are an error, since either
    /// could be the one meant.
    pub fn of(header: &Row, columns: &[SheetColumn]) -> Result<Option<Self>, SpreadsheetError> {
        let find = |field: &str| {
            let mut found = (0..columns.len()).filter(|index| columns[*index].field == field);
            match (found.next(), found.next()) {
                (Some(first), Some(second)) => Err(SpreadsheetError::RepeatedHeading {
                    first: header.place(first),
                    second: header.place(second),
                }),
                (only, _) => Ok(only),
            }
        };
        let mut code = Vec::from_iter(find(CODE)?);
        for (level, _) in LEVELS {
            code.extend(find(level)?);
        }
        let (description, retention) = (find(DESCRIPTION)?, find(RETENTION)?);
        Ok(description
            .filter(|_| !code.is_empty())
            .map(|description| Self {
                code,
                description,
                retention,
            }))
    }
}
