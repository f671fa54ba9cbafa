//! What a row changes in a draft that exists. A value that a person gave, or that was read from a
//! file, is never replaced.

use faldone_model::field::Control;
use faldone_model::origin::{NUMERO, Origin};
use faldone_model::value::{parse_date, parse_decimal};
use faldone_model::{Catalogue, Edit, Kind, Message, Record, Severity, path};
use serde_json::Value;

use super::columns::FASCICOLO;
use super::rows::Table;
use super::types::{CellFinding, DraftUpdate, ValueChange};

#[derive(Default)]
pub(super) struct Merge {
    pub edits: Vec<Edit>,
    /// Those of the edits that a person would notice.
    pub changes: Vec<ValueChange>,
    pub conflicts: Vec<Conflict>,
}

pub(super) struct Conflict {
    /// Of the sheet's column, and so with `fascicolo/` before a fascicolo's field.
    pub path: String,
    pub ours: String,
    pub theirs: String,
}

/// A number without the zeros that pad it, so that `0012345` is `12345`.
pub(super) fn unpadded(numero: &str) -> String {
    let chars: Vec<char> = numero.trim().to_lowercase().chars().collect();
    let runs = chars.chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit());
    let bare = runs.flat_map(|run| {
        let zeros = run.iter().take_while(|c| **c == '0').count();
        &run[zeros.min(run.len() - 1)..]
    });
    bare.collect()
}

pub(super) fn text_of(value: &Value) -> String {
    match value {
        Value::Null => String::new(),
        Value::String(text) => text.trim().to_owned(),
        other => other.to_string(),
    }
}

/// Whether two spellings are one value of the sheet's column `path`.
pub(super) fn agree(table: &Table, path: &str, a: &str, b: &str) -> bool {
    let words = |text: &str| Vec::from_iter(text.split_whitespace().map(str::to_owned));
    let amount = |text: &str| parse_decimal(text)?.parse::<f64>().ok();
    words(a) == words(b)
        || match table.columns.at(path).map(|column| &column.control) {
            Some(Control::Date) => parse_date(a).is_some() && parse_date(a) == parse_date(b),
            Some(Control::Decimal) => amount(a).is_some() && amount(a) == amount(b),
            _ => path.ends_with(NUMERO) && unpadded(a) == unpadded(b),
        }
}

impl Merge {
    /// `earlier` holds what sheets gave this draft before. A value that still is one of those was
    /// not typed by a person, so a corrected cell replaces it.
    pub fn of(
        record: &Record,
        cells: &[Edit],
        earlier: &[Edit],
        table: &Table,
        catalogue: &Catalogue,
    ) -> Merge {
        let (json, origins) = (path::to_json(record), record.origins());
        let prefix = if record.kind() == Kind::Fascicolo {
            FASCICOLO
        } else {
            ""
        };
        let mut merge = Merge::default();
        for cell in cells {
            let (column, held) = (
                format!("{prefix}{}", cell.path),
                path::get(&json, &cell.path),
            );
            let (ours, theirs) = (text_of(held), text_of(&cell.value));
            let is_same = agree(table, &column, &ours, &theirs);
            let came_by_sheet = |text: &str| {
                let mut of_field = earlier.iter().filter(|edit| edit.path == cell.path);
                of_field.any(|edit| agree(table, &column, &text_of(&edit.value), text))
            };
            let origin = origins.of(&cell.path);
            let is_open = match origin {
                Some(Origin::Guessed | Origin::Derived) => true,
                Some(Origin::Read) => false,
                None => !is_same && (path::is_blank(held) || came_by_sheet(&ours)),
            };
            if !is_open {
                // A cell that is as it was leaves alone what a person has typed since.
                if !is_same && !came_by_sheet(&theirs) {
                    merge.conflicts.push(Conflict {
                        path: column,
                        ours,
                        theirs,
                    });
                }
                continue;
            }
            // A spreadsheet drops the zeros that a registro's format may need.
            let keeps_zeros =
                is_same && cell.path == NUMERO && !catalogue.mask_of(record).matches(&theirs);
            let value = if keeps_zeros { held } else { &cell.value };
            merge.edits.push(Edit::new(&cell.path, value.clone()));
            if !is_same || origin == Some(Origin::Guessed) {
                merge.changes.push(ValueChange {
                    label: table.columns.label(&column),
                    path: cell.path.clone(),
                    before: ours,
                    after: text_of(value),
                });
            }
        }
        merge
    }
}

impl Conflict {
    pub fn finding(
        &self,
        id: &str,
        record: &Record,
        row: usize,
        severity: Severity,
        table: &Table,
    ) -> CellFinding {
        let message = Message::new(id)
            .with("record", title(record))
            .with("ours", &self.ours)
            .with("theirs", &self.theirs);
        CellFinding {
            label: Some(table.columns.label(&self.path)),
            ..table.finding(row, &self.path, severity, message)
        }
    }
}

/// A draft may have no number yet, so a unit is also named by its file.
pub(super) fn title(record: &Record) -> String {
    let file = match record {
        Record::Unita(unita) => unita
            .components()
            .first()
            .map(|first| first.componente.nome.clone()),
        Record::Fascicolo(_) => None,
    };
    let name = file.unwrap_or_else(|| record.oggetto().trim().to_owned());
    match record.key() {
        key if !key.is_complete() => name,
        key if name.is_empty() => key.to_string(),
        key => format!("{key} ({name})"),
    }
}

pub(super) fn update(
    row: usize,
    id: &str,
    record: &Record,
    changes: Vec<ValueChange>,
) -> DraftUpdate {
    DraftUpdate {
        row,
        record: id.to_owned(),
        title: title(record),
        changes,
    }
}
