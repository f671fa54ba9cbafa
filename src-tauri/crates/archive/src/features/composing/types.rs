//! What these calls take and give. Instants are RFC 3339.

use faldone_model::field::{Control, Form, Widget};
use faldone_model::{Finding, Kind, Message, Record, Ruolo, Unita};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::features::records::RecordRow;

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

/// All that the composer shows of one record.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct RecordView {
    /// To be sent with the edits that are made on this view.
    pub revision: String,
    pub row: RecordRow,
    pub record: Record,
    /// For a record that is no longer a draft, the form of the catalogue it was sent under.
    pub form: Form,
    pub findings: Vec<Finding>,
    /// For a fascicolo, one entry for each of `contenuto`; `null` for a unit given by key.
    pub content: Vec<Option<ContentUnit>>,
    /// For a unit, the fascicoli that hold it.
    pub fascicoli: Vec<RecordRow>,
    /// The name of the conservator that it goes to.
    pub conservatore: Option<String>,
    /// That conservator can check this unit without storing it.
    pub has_dry_run: bool,
    /// How many of its files, or of its units', only the conservator holds.
    pub released_files: u64,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct Typed {
    pub view: RecordView,
    /// The view is of a large fascicolo's own fields. Its contenuto is as it was, and is left out
    /// with its parts of the form and its findings; so are the checks against schemas.
    pub lacks_content: bool,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct ContentUnit {
    pub row: RecordRow,
    pub unita: Unita,
    /// Given for the first fifty units that have any.
    pub findings: Vec<Finding>,
}

/// Where dropped files, or a moved document or component, go.
#[derive(Debug, Clone, PartialEq, Eq, Deserialize, TS)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum Target {
    /// Each becomes a unit of its own.
    Archive,
    /// Each becomes a unit of its own, at the end of this fascicolo.
    Fascicolo { id: String },
    /// Each becomes a document with this role, last or before the document `before`.
    /// A new main document turns the earlier one into an allegato.
    Unita {
        id: String,
        ruolo: Ruolo,
        #[serde(default)]
        #[ts(optional)]
        before: Option<String>,
    },
    /// Each becomes a further component of this document.
    Documento { unita: String, documento: String },
    /// Each becomes a sub-component of this component.
    Componente { unita: String, componente: String },
}

/// Pass it to `undo`. It lasts while the archive is open and what it changed stays unchanged.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct Change {
    pub undo: u32,
}

/// A template from the oggettario, or one that a procedimento implies.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct Template {
    pub name: String,
    pub kind: Kind,
}
