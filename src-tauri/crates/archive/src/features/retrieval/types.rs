//! What these calls take and give. Instants are RFC 3339.

use faldone_conservators::{RecuperoEntry, RetrievalKind};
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
    /// Something is missing, altered or foreign. With neither this nor `verified`, there was
    /// nothing to compare it with, as for a rendition.
    pub differs: bool,
    pub comparisons: Vec<Comparison>,
    pub entries: Vec<RecuperoEntry>,
}
