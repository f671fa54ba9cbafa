//! What these calls take and give. Instants are RFC 3339.

use faldone_conservators::{ConnectionStep, Setup};
use faldone_model::field::Form;
use faldone_model::{Finding, Message};
use serde::Serialize;
use ts_rs::TS;

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct SetupView {
    /// To be sent with the edits that are made on this view.
    pub revision: String,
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
    /// The keyring is locked, so whether it holds this secret is not known.
    pub is_locked: bool,
    /// The environment variable that supplies it where there is no keyring.
    pub variable: String,
}

/// One record of many, and why nothing was done with it.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct Skipped {
    pub record: String,
    pub chiave: String,
    pub problem: Message,
    /// Disk or network broke; nobody refused.
    #[serde(rename = "isFault")]
    pub is_fault: bool,
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, TS)]
pub struct BulkReport {
    pub done: Vec<String>,
    pub skipped: Vec<Skipped>,
}

/// What a conservator says that an account may do.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct AccountView {
    /// A `warning` is a service that the account is not enabled for.
    pub services: Vec<ConnectionStep>,
    pub organisations: Vec<String>,
    pub names: Vec<NameList>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct NameList {
    pub label: Message,
    pub allowed: Vec<String>,
    /// Those that the catalogue sends to this conservator, and that are not among the allowed.
    pub not_allowed: Vec<String>,
}
