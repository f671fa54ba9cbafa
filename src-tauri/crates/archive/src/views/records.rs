//! Lists of records, the composer, and imports.

use std::path::PathBuf;

use faldone_model::field::Form;
use faldone_model::{Finding, Kind, Message, Record, Ruolo, State, Unita};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct RecordRow {
    pub id: String,
    pub kind: Kind,
    /// A fascicolo has none.
    pub registro: Option<String>,
    pub anno: Option<i64>,
    pub numero: String,
    pub oggetto: String,
    /// `YYYY-MM-DD`: a unit's date, or a fascicolo's opening.
    pub data: Option<String>,
    pub state: State,
    /// Its tipologia or fascicolo type.
    pub tipo: String,
    /// Files of a unit, or units of a fascicolo.
    pub items: u32,
    /// Findings of a draft. A fascicolo has an error for each of its units that has any.
    pub errors: u32,
    pub warnings: u32,
    /// Its latest versamento.
    pub versamento: Option<i64>,
    pub updated_at: String,
    /// The paths of the values that were guessed, and that nobody has confirmed.
    pub guessed: Vec<String>,
    /// Its own code of the titolario.
    pub classifica: String,
    /// `YYYY-MM-DD`: a fascicolo's closing, unless that is only proposed.
    pub chiusura: Option<String>,
    /// A fascicolo's.
    pub riservatezza: String,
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

/// All that the composer shows of one record.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct RecordView {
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

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct ImportReport {
    /// The units that were created or changed.
    pub units: Vec<String>,
    pub files: u32,
    /// Not imported. System files can be, by asking again with `includeSystemFiles`.
    pub set_aside: Vec<SetAside>,
    /// Not imported either. They can be, by asking again with `includeRepeats`.
    pub held: Vec<super::Held>,
    /// Things to know: that the same content is already here, say, whether or not it was held.
    pub notes: Vec<Message>,
    pub cancelled: bool,
    pub change: Change,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct SetAside {
    pub path: PathBuf,
    pub is_system_file: bool,
    pub reason: Message,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(
    tag = "kind",
    rename_all = "camelCase",
    rename_all_fields = "camelCase"
)]
pub enum Preview {
    Text {
        text: String,
        truncated: bool,
    },
    Image {
        data_url: String,
    },
    Pdf {
        base64: String,
    },
    /// The format has no preview, or the file is too large for one.
    None,
}

/// A template from the oggettario, or one that a procedimento implies.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct Template {
    pub name: String,
    pub kind: Kind,
}
