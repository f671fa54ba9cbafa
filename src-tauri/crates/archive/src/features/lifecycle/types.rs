//! What these calls take and give. Instants are RFC 3339.

use serde::{Deserialize, Serialize};
use ts_rs::TS;

/// What a versamento asks of the conservator.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub enum Operation {
    Submission,
    AddedDocument,
    MetadataUpdate,
    /// A preserved unit, sent to another conservator.
    Migration,
}

impl Operation {
    pub fn name(self) -> &'static str {
        match self {
            Self::Submission => "submission",
            Self::AddedDocument => "addedDocument",
            Self::MetadataUpdate => "metadataUpdate",
            Self::Migration => "migration",
        }
    }
}

/// Who gave the verdict that a versamento is accepted.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub enum Witness {
    /// The conservator's own rapporto, which Faldone read.
    Document,
    /// A person, who read a report that Faldone had matched with what was sent.
    Person,
}
