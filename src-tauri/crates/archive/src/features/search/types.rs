//! What these calls take and give. Instants are RFC 3339.

use faldone_model::{Kind, State};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::features::records::RecordRow;

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct Hit {
    #[serde(flatten)]
    pub row: RecordRow,
    /// None where key and oggetto already show why it matches.
    pub passage: Option<Passage>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct Passage {
    /// The name of the file that it comes from; none for metadata.
    pub file: Option<String>,
    pub pieces: Vec<PassagePiece>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct PassagePiece {
    pub text: String,
    pub is_match: bool,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct TextStatus {
    /// Files and records whose text cannot be found yet.
    pub waiting: u64,
    /// Files whose text could not be read. They are found by their metadata.
    pub failed: u64,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct Expiring {
    #[serde(flatten)]
    pub row: RecordRow,
    /// `YYYY-MM-DD`: the last day on which it must be kept.
    pub until: String,
    pub years: u32,
}

#[derive(Debug, Clone, Default, PartialEq, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
#[ts(optional_fields)]
pub struct RecordQuery {
    pub kind: Option<Kind>,
    /// Words that must all occur, ignoring case and accents.
    pub search: Option<String>,
    pub states: Option<Vec<State>>,
    pub tipo: Option<String>,
    pub anno: Option<i64>,
    pub registro: Option<String>,
    /// A code of the titolario, and those below it. A unit with none has its fascicolo's.
    pub classifica: Option<String>,
    /// By id or name: where records went, or where drafts would go.
    pub conservatore: Option<String>,
    /// Also records that have all the words in the text of one file.
    pub in_files: Option<bool>,
    /// Only among these.
    pub ids: Option<Vec<String>>,
    /// A search stops at this many of the newest matches.
    pub at_most: Option<u32>,
    /// Only drafts that have no number, and whose files claim none.
    pub unnumbered: Option<bool>,
    /// Only units that no fascicolo holds.
    pub loose: Option<bool>,
    /// Only accepted records whose conservator reports states and takes amendments and annulments.
    pub follows_up: Option<bool>,
    /// Without it, the newest come first.
    pub sort: Option<Sort>,
    pub descending: Option<bool>,
    pub offset: Option<u32>,
    pub limit: Option<u32>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub enum Sort {
    Chiave,
    Oggetto,
    Tipo,
    Data,
    State,
    Updated,
}
