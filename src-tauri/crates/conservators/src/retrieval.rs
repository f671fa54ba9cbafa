//! Packages that come back from a conservator.

use serde::{Deserialize, Serialize};
use ts_rs::TS;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub enum RetrievalKind {
    Files,
    Rapporti,
    Esibizione,
    Aip,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct RecuperoEntry {
    /// Its name in the package.
    pub name: String,
    /// The name under which it was sent, if it is one of our files.
    pub original_name: Option<String>,
    pub size: u64,
    pub sha256: String,
}
