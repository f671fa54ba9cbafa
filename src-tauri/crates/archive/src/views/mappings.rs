//! The mapping editor, and the outcomes that a person confirms.

use std::collections::HashMap;
use std::path::PathBuf;

use faldone_conservators::mapping::{Mapping, MappingKind, SourceNode, Suggestion};
use faldone_model::field::Form;
use faldone_model::rapporto::Comparison;
use faldone_model::{Finding, Message, Rapporto};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{CatalogueVersion, RecordRow, VersamentoRow};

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

#[derive(Debug, Clone, PartialEq, Eq, Deserialize, TS)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum MappingStart {
    Blank,
    Invoice,
    LegaldocBlank,
    LegaldocAgid,
    /// DAX's fields, connected as they are while no mapping is published.
    DaxLul,
    /// A blank or filled IPdV or LegalDoc index, or a mapping that Faldone exported.
    File {
        path: PathBuf,
    },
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

/// The draft of a mapping at work on one unit, seen from one rule.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct MappingPreview {
    /// The newest units of the tipologia, and which of them is shown.
    pub units: Vec<RecordRow>,
    pub unit: Option<String>,
    /// With the samples of the first file that the rule covers.
    pub sources: Vec<SourceNode>,
    /// For that file, by the id of a target.
    pub values: HashMap<String, String>,
    pub suggestions: Vec<Suggestion>,
    pub files: Vec<PreviewedFile>,
    pub index_xml: String,
    /// Their paths are the mapping's.
    pub findings: Vec<Finding>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct PreviewedFile {
    pub name: String,
    pub rule: Option<usize>,
}

/// What one dropped file says of our packages.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct ExaminedReport {
    pub name: String,
    /// Its bytes in the store; empty if it was of no use.
    pub sha256: String,
    pub matches: Vec<ReportMatch>,
    /// Why it was of no use.
    pub problem: Option<Message>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct ReportMatch {
    pub row: VersamentoRow,
    /// Our id of the package and each file's hash, as the report quotes them.
    pub quoted: Vec<Comparison>,
    /// For a distribution package, each of our files beside the content found.
    pub returned: Vec<Comparison>,
    pub excerpt: String,
    /// The package awaits its outcome, and the report names it.
    pub can_confirm: bool,
    /// Besides, it quotes every hash, and holds no file that differs.
    pub can_accept: bool,
    /// The report's own verdict, where Faldone can read it. Only that one can be confirmed.
    pub stated: Option<Rapporto>,
}

/// How a verdict of DAX's will come.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum AwaitedOutcome {
    /// It is asked for, next at this time.
    Poll { at: String },
    /// In a report that may have to be paired by hand.
    Mail,
}

/// A report of DAX's, as it would be recorded for the versamento that a person chose.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct Pairing {
    /// Its bytes in the store.
    pub report: String,
    pub rapporto: Rapporto,
    /// What it calls the package, and when that arrived.
    pub label: String,
    pub received_at: String,
}

/// What the archivist read in a report.
#[derive(Debug, Clone, PartialEq, Eq, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct ConfirmedOutcome {
    pub versamento: i64,
    /// The `sha256` of an examined report. A refusal may be recorded without one.
    pub report: Option<String>,
    pub accepted: bool,
    /// The conservator's id of the package, and of each of its files in order.
    pub identifier: String,
    pub file_identifiers: Vec<String>,
    /// The conservator's warning, or its reason for refusing.
    pub remark: String,
}
