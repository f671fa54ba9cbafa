//! What a sheet would do to the archive, shown before it does it.

use faldone_model::Message;
use faldone_model::catalogue::Voce;
use faldone_model::field::Choice;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{CellFinding, Change, TableColumn};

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
