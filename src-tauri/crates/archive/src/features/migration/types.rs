//! What these calls take and give. Instants are RFC 3339.

use faldone_model::Message;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

#[derive(Debug, Clone, Default, PartialEq, Eq, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
pub struct MigrationRequest {
    /// The new conservator, by id or by name.
    pub conservatore: String,
    /// Every preserved unit of it; if empty, `ids` says which.
    pub tipologia: String,
    pub ids: Vec<String>,
    /// Use the local copies where they verify, instead of retrieving from the old conservator.
    pub local_copies: bool,
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct MigrationPlan {
    /// The units that can go, with their files.
    pub ready: u32,
    pub files: u32,
    pub bytes: u64,
    /// Of those, the ones whose old conservator returns nothing, so that local copies must serve.
    pub local_only: u32,
    /// The units that stay behind.
    pub blocked: u32,
    /// The largest first. A unit may be in several.
    pub gaps: Vec<MigrationGap>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct MigrationGap {
    pub problem: Message,
    /// If not, it is only a warning.
    pub is_blocking: bool,
    /// The tipologia whose mapping would close it, if one would.
    pub mapping_of: Option<String>,
    pub count: u32,
    /// The first few.
    pub keys: Vec<String>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct Migration {
    pub id: i64,
    pub at: String,
    pub conservatore: String,
    pub is_stopped: bool,
    /// The fault that stopped it, or that paused its conservator.
    pub problem: Option<Message>,
    pub total: u32,
    pub moved: u32,
    /// Handed over, with no verdict yet.
    pub delivered: u32,
    /// Refused, in doubt, or not prepared: they wait for a person.
    pub held: u32,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub enum MigrationStep {
    Waiting,
    Delivered,
    Held,
    Moved,
}

/// One unit, with both its chains of evidence.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct MigrationItem {
    pub record: String,
    pub chiave: String,
    pub oggetto: String,
    pub step: MigrationStep,
    pub problem: Option<Message>,
    /// The versamenti at the old conservator and at the new, and their rapporti's identifiers.
    pub source: i64,
    pub source_conservatore: String,
    pub source_urn: String,
    pub target: Option<i64>,
    pub target_urn: String,
    /// The package from the old conservator that the files were checked against, if any.
    pub recupero: Option<i64>,
    /// The hashes that the old conservator accepted, and those that the new one's rapporto confirms.
    pub source_hashes: Vec<String>,
    pub target_hashes: Vec<String>,
    pub is_reconciled: bool,
}

/// The totals of the reconciliation report.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, TS)]
pub struct Reconciliation {
    pub units: u32,
    pub reconciled: u32,
    pub files: u32,
}
