//! What these calls take and give. Instants are RFC 3339.

use faldone_model::catalogue::Numerazione;
use faldone_model::field::Form;
use faldone_model::{Catalogue, Finding, Message};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

/// The catalogue's editor. Edits save themselves in a draft, and apply once published.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct CatalogueView {
    /// To be sent with the edits that are made on this view.
    pub revision: String,
    pub catalogue: Catalogue,
    pub form: Form,
    /// An error blocks publishing.
    pub findings: Vec<Finding>,
    /// The draft differs from the version in force.
    pub unpublished: bool,
    /// Newest, and so in force, first.
    pub versions: Vec<CatalogueVersion>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct CatalogueVersion {
    pub version: i64,
    pub at: String,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct CatalogueImport {
    pub view: CatalogueView,
    /// What was taken, then whatever could not be.
    pub notes: Vec<Message>,
}

#[derive(Debug, Clone, PartialEq, Deserialize, TS)]
pub(crate) struct NumberingAnswer {
    pub codice: String,
    pub numerazione: Numerazione,
}

/// What the export of a struttura does to the catalogue's draft.
#[derive(Debug, Clone, Default, PartialEq, Serialize, TS)]
pub struct StrutturaChanges {
    pub struttura: String,
    pub changes: Vec<Message>,
    /// What was not understood or not taken, and what only the catalogue has.
    pub left: Vec<Message>,
}
