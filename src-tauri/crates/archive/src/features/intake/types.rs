//! What these calls take and give. Instants are RFC 3339.

use faldone_model::Finding;
use faldone_model::field::Form;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::features::drops::DropRule;

/// What a drop holds, before anything is copied.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct ImportPlan {
    pub files: u32,
    pub bytes: u64,
    /// Folders that hold files, and files that were dropped by themselves.
    pub folders: u32,
    pub loose_files: u32,
    pub set_aside: u32,
    /// It is one folder or ZIP with a ParER index in it.
    pub is_sip: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub enum ArrivalChannel {
    Hand,
    Folder,
    Service,
}

/// A package that came in. With no records it was refused, and its problems say why.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct Arrival {
    pub id: i64,
    pub at: String,
    pub channel: ArrivalChannel,
    pub source: String,
    pub name: String,
    pub records: Vec<String>,
    pub problems: Vec<Finding>,
    /// It had come before, and nothing new was made.
    pub is_repeat: bool,
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
pub struct IntakeSettings {
    pub folders: Vec<WatchedFolder>,
    pub service: ServiceSettings,
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
pub struct WatchedFolder {
    pub path: String,
    /// Changing the path turns it off, so that a half-typed one is never emptied.
    pub enabled: bool,
    pub sends: bool,
    pub tipologia: String,
    pub rule: DropRule,
    /// How long something must stay unchanged before it is taken.
    pub quiet_seconds: String,
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
pub struct ServiceSettings {
    pub enabled: bool,
    pub port: String,
    /// Loopback if empty. Any other needs the certificate and its key.
    pub address: String,
    pub certificate_file: String,
    pub key_file: String,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct IntakeView {
    /// To be sent with the edits that are made on this view.
    pub revision: String,
    pub settings: IntakeSettings,
    pub form: Form,
    pub findings: Vec<Finding>,
    /// Where the service is listening.
    pub service_url: Option<String>,
    pub producers: Vec<Producer>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct Producer {
    pub id: String,
    pub name: String,
    /// Its records are queued at once, instead of staying drafts.
    pub sends: bool,
    pub is_revoked: bool,
    pub created_at: String,
}
