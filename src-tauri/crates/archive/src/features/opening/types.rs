//! What these calls take and give. Instants are RFC 3339.

use std::path::PathBuf;

use serde::Serialize;
use ts_rs::TS;

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct ArchiveInfo {
    pub dir: PathBuf,
    pub demo: bool,
    pub ente: String,
    /// False in a demo archive, and while any conservator is a test environment.
    pub legal_value: bool,
    /// The setup has no blocking finding.
    pub is_set_up: bool,
}
