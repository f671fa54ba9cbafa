//! What these calls take and give. Instants are RFC 3339.

use faldone_model::catalogue::Voce;
use faldone_model::field::Choice;
use faldone_model::{Message, Severity};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::features::composing::Change;
use crate::features::drops::ImportReport;

#[derive(Debug, Clone, Default, PartialEq, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
#[ts(optional_fields)]
pub struct TableOptions {
    /// For rows that name none.
    pub tipologia: Option<String>,
    /// The field of each column, or `""` to ignore it. An import remembers it for these headings.
    pub columns: Option<Vec<String>>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct TablePreview {
    pub columns: Vec<TableColumn>,
    pub fields: Vec<Choice>,
    /// Rows that would become units, that correct a draft, that are here already, and that cannot
    /// be taken.
    pub new_rows: u32,
    pub updated_rows: u32,
    pub known_rows: u32,
    pub refused_rows: u32,
    pub new_fascicoli: u32,
    pub updates: Vec<DraftUpdate>,
    /// The drafts of the first rows only are checked in full.
    pub findings: Vec<CellFinding>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct TableColumn {
    /// Such as `C`.
    pub name: String,
    pub heading: String,
    pub sample: String,
    pub field: String,
    /// How its cells are read, where they could be read in another way.
    pub note: Option<Message>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct CellFinding {
    pub row: usize,
    /// Empty where no column is at fault.
    pub column: String,
    pub severity: Severity,
    pub label: Option<Message>,
    pub message: Message,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct TableImport {
    pub report: ImportReport,
    /// The units of rows that were imported before.
    pub known: Vec<String>,
    pub updates: Vec<DraftUpdate>,
    pub findings: Vec<CellFinding>,
}

/// What a row changes in a draft that exists.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct DraftUpdate {
    pub row: usize,
    pub record: String,
    /// How the draft was known before the change.
    pub title: String,
    pub changes: Vec<ValueChange>,
}

/// With the same text on both sides, the sheet confirms a guess.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct ValueChange {
    pub path: String,
    pub label: Message,
    pub before: String,
    pub after: String,
}

#[derive(Debug, Clone, Default, PartialEq, Deserialize, TS)]
#[serde(default)]
#[ts(optional_fields)]
pub struct JoinOptions {
    /// The id of the fascicolo whose units are filled. Without it, every draft may be.
    pub fascicolo: Option<String>,
    /// For rows that name none. Without it, the first of the first tipologia.
    pub registro: Option<String>,
    /// The field of each column, or `""` to ignore it. A join remembers it for these headings.
    pub columns: Option<Vec<String>>,
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct JoinReport {
    pub columns: Vec<TableColumn>,
    pub fields: Vec<Choice>,
    /// That of rows that name none.
    pub registro: String,
    pub updates: Vec<DraftUpdate>,
    /// Drafts that already say what their row says, and drafts with no row of their own.
    pub agreeing: u32,
    pub drafts_left: u32,
    /// Values that were given or read, and that the sheet contradicts. Each is a finding.
    pub conflicts: u32,
    /// Rows that fit several drafts, or the same draft as another row. Each is a finding.
    pub ambiguous: Vec<usize>,
    /// How many rows fit no draft, and the first of them.
    pub unmatched_rows: u32,
    pub unmatched: Vec<UnmatchedRow>,
    pub findings: Vec<CellFinding>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct UnmatchedRow {
    pub row: usize,
    /// Its number, oggetto and file.
    pub text: String,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct Joined {
    pub report: JoinReport,
    pub change: Change,
}

#[derive(Debug, Clone, Default, PartialEq, Deserialize, TS)]
#[serde(default)]
#[ts(optional_fields)]
pub struct TitolarioOptions {
    /// The field of each column, or `""` to ignore it. An import remembers it for these headings.
    pub columns: Option<Vec<String>>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct TitolarioPreview {
    /// None for ParER's XML.
    pub columns: Vec<TableColumn>,
    pub fields: Vec<Choice>,
    pub total: u32,
    /// The first entries.
    pub voci: Vec<Voce>,
    pub notes: Vec<Message>,
    /// Why the file cannot be imported as its columns are now understood.
    pub problem: Option<Message>,
}
