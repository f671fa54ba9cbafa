//! Outcomes that come by mail, and hand-overs that a person records.

use std::path::PathBuf;

use faldone_model::Message;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::VersamentoRow;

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

/// A package that a person delivers, and what has been recorded of it.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct Handover {
    pub zip_name: String,
    pub sha256: String,
    pub identifier: String,
    pub report_name: String,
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
