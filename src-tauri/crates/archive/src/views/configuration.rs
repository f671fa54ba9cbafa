//! The open archive, its setup and its catalogue.

use std::path::PathBuf;

use faldone_conservators::Setup;
use faldone_model::field::Form;
use faldone_model::{Catalogue, Finding, Message};
use serde::Serialize;
use ts_rs::TS;

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct Status {
    pub archive: Option<ArchiveInfo>,
    /// Why the archive that was named or last used did not open.
    pub problem: Option<Message>,
    /// Where a new archive goes unless the user chooses.
    pub default_dir: PathBuf,
    pub demo_dir: PathBuf,
    /// The archives that were last opened, newest first.
    pub recent: Vec<PathBuf>,
}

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

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct SetupView {
    pub setup: Setup,
    pub form: Form,
    pub findings: Vec<Finding>,
    pub secrets: Vec<SecretSlot>,
}

/// A secret that a conservator needs. Its value never comes back out.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct SecretSlot {
    /// The conservator's id.
    pub conservatore: String,
    pub name: String,
    pub label: Message,
    pub is_set: bool,
    /// The environment variable that supplies it where there is no keyring.
    pub variable: String,
}

/// The catalogue's editor. Edits save themselves in a draft, and apply once published.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct CatalogueView {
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
