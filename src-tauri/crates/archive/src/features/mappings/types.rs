//! What these calls take and give. Instants are RFC 3339.

use faldone_conservators::mapping::{Mapping, MappingKind};
use faldone_model::field::Form;
use faldone_model::{Finding, Message};
use serde::Serialize;
use ts_rs::TS;

pub use super::start::MappingStart;

use crate::features::catalogue::CatalogueVersion;

/// A mapping, or a tipologia that needs one.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct MappingRow {
    /// None while the tipologia has no mapping.
    pub id: Option<String>,
    pub kind: MappingKind,
    pub tipologia: String,
    pub class_code: String,
    /// The name of the conservator that takes the tipologia through a mapping, if one does.
    pub conservatore: Option<String>,
    /// The version in force.
    pub version: Option<i64>,
    pub unpublished: bool,
}

/// A conservator that takes mappings, and what one can start from.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub(crate) struct MappingTarget {
    pub kind: MappingKind,
    pub label: Message,
    /// The names of its presets, in the order offered.
    pub presets: Vec<&'static str>,
    /// The first preset applies while no mapping is published.
    pub is_built_in: bool,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct StartedMapping {
    pub id: String,
    pub notes: Vec<Message>,
}

/// Edits save themselves in a draft, and apply once published.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct MappingView {
    /// To be sent with the edits that are made on this view.
    pub revision: String,
    pub mapping: Mapping,
    /// Its parts are `""`, each target, each `rules/N/selector` and each `rules/N/sources/ID`.
    pub form: Form,
    /// An error blocks publishing.
    pub findings: Vec<Finding>,
    /// The sections that a target can be put in.
    pub sections: Vec<String>,
    /// A target can hold others.
    pub has_groups: bool,
    pub unpublished: bool,
    /// Newest first.
    pub versions: Vec<CatalogueVersion>,
}
