//! What these calls take and give. Instants are RFC 3339.

use std::path::PathBuf;

use faldone_conservators::report::Wording;
use faldone_model::rapporto::Comparison;
use faldone_model::{Message, Rapporto};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::features::monitor::VersamentoRow;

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
    /// For any other report. Those of one conservator and one wording say the same thing.
    pub wording: Option<Wording>,
    /// Whether a person last took that wording for an acceptance. None if it is new.
    pub remembered: Option<bool>,
}

/// A report whose verdict Faldone can read, as it would be recorded for the versamento that a person chose.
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

/// What awaits a person, of the packages whose outcome comes later.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct Tray {
    pub mailboxes: Vec<MailboxStatus>,
    /// Packages that a mail speaks of, and whose outcome nobody has confirmed.
    pub to_confirm: u32,
    /// From a conservator's sender, naming none of our packages: the first fifty.
    pub strays: Vec<StrayMail>,
    /// Delivered for longer than their conservator's patience: the first fifty.
    pub overdue: Vec<VersamentoRow>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct MailboxStatus {
    pub conservatore: String,
    pub checked_at: Option<String>,
    pub problem: Option<Message>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct StrayMail {
    pub id: i64,
    pub sender: String,
    pub subject: String,
    pub fetched_at: String,
    /// For `previewFile`.
    pub sha256: String,
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Deserialize, TS)]
pub struct HandoverOutcome {
    /// The conservator's id of the package.
    pub identifier: String,
    /// It may be left out once one is on file.
    pub report: Option<PathBuf>,
    /// The package as the conservator gave it back.
    pub returned: Option<PathBuf>,
}
