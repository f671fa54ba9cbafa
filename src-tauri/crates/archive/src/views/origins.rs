//! Guessed values, the worksheet, and who numbers a registro.

use faldone_model::Message;
use faldone_model::catalogue::Numerazione;
use faldone_model::field::{Control, Widget};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::Change;

/// A value that nobody has confirmed yet.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct Guess {
    pub record: String,
    /// The record's key and oggetto.
    pub chiave: String,
    pub oggetto: String,
    pub path: String,
    pub label: Message,
    pub value: String,
    pub evidence: Message,
    /// SHA-256 of the file that holds the evidence.
    pub file: Option<String>,
    /// The record cannot be sent until it is confirmed.
    pub blocks: bool,
    /// A file says otherwise, so it is confirmed only with its record alone.
    pub is_contested: bool,
}

/// The text of one field of one record.
#[derive(Debug, Clone, PartialEq, Eq, Deserialize, TS)]
pub struct FieldValue {
    pub record: String,
    pub path: String,
    pub value: String,
}

impl From<&Guess> for FieldValue {
    fn from(guess: &Guess) -> FieldValue {
        FieldValue {
            record: guess.record.clone(),
            path: guess.path.clone(),
            value: guess.value.clone(),
        }
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct Confirmed {
    pub count: u32,
    pub skipped: u32,
    pub change: Change,
}

#[derive(Debug, Clone, Default, PartialEq, Deserialize, TS)]
#[serde(default)]
#[ts(optional_fields)]
pub(crate) struct WorksheetQuery {
    /// The rows are this fascicolo's units, in its order, or else these units.
    pub fascicolo: Option<String>,
    pub ids: Option<Vec<String>>,
    /// The path of a column.
    pub sort: Option<String>,
    pub descending: Option<bool>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub(crate) struct Worksheet {
    pub ids: Vec<String>,
    pub columns: Vec<WorksheetColumn>,
    /// The drafts among them that have no number, and whose files claim none.
    pub unnumbered: Vec<String>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub(crate) struct WorksheetColumn {
    pub path: String,
    pub label: Message,
    /// The label of the group around the field, which tells apart fields of one name.
    pub group: Option<Message>,
    pub control: Control,
    pub widget: Option<Widget>,
    /// It is shown unless the user hides it.
    pub is_usual: bool,
    /// How many of its cells are unconfirmed guesses.
    pub guessed: u32,
}

#[derive(Debug, Clone, PartialEq, Deserialize, TS)]
pub(crate) struct NumberingAnswer {
    pub codice: String,
    pub numerazione: Numerazione,
}
