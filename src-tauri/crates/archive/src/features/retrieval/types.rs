//! What these calls take and give. Instants are RFC 3339.

use faldone_conservators::{RecuperoEntry, RetrievalKind};
use faldone_model::Message;
use faldone_model::rapporto::Comparison;
use serde::Serialize;
use ts_rs::TS;

use crate::features::conservatori::Skipped;

#[derive(Debug, Clone, Default, PartialEq, Serialize, TS)]
pub struct RetrievalReport {
    pub recuperi: Vec<Recupero>,
    pub skipped: Vec<Skipped>,
}

/// A package that came back from a conservator.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct Recupero {
    pub id: i64,
    /// Empty for a record that this desk never sent.
    pub record: String,
    /// For a package from disk that was compared with no record, its file's name.
    pub chiave: String,
    pub oggetto: String,
    pub kind: RetrievalKind,
    pub is_from_disk: bool,
    pub sha256: String,
    pub legal_value: bool,
    pub at: String,
    pub size: u64,
    /// Everything that it must hold is there, and is identical to ours.
    pub verified: bool,
    /// Something is missing, altered or foreign. With neither this nor `verified`, it has
    /// `unexplained` entries, or there was nothing to compare it with, as for a rendition.
    pub differs: bool,
    pub comparisons: Vec<Comparison>,
    pub entries: Vec<RecuperoEntry>,
    /// What it was compared with, and what that leaves out.
    pub notes: Vec<Message>,
    /// Entries that may be the conservator's own papers, and may be foreign.
    pub unexplained: Vec<String>,
}

impl Recupero {
    /// Its verdict in a sentence.
    pub fn verdict(&self) -> Message {
        Message::new(match (self.verified, self.differs) {
            (true, _) => "verification-verified",
            (_, true) => "verification-differs",
            _ if self.unexplained.is_empty() => "verification-unchecked",
            _ => "verification-partly",
        })
    }
}
