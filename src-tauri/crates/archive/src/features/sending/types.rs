//! What these calls take and give. Instants are RFC 3339.

use faldone_conservators::Abilities;
use faldone_model::Message;
use serde::Serialize;
use ts_rs::TS;

use crate::features::records::RecordRow;

/// How a verdict that Faldone can read will come.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum AwaitedOutcome {
    /// It is asked for, next at this time.
    Poll { at: String },
    /// In a report that may have to be paired by hand.
    Mail,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct QueueStatus {
    pub conservatore: String,
    pub nome: String,
    /// Why nothing goes to it: a person's choice, or a refused login.
    pub paused: Option<Message>,
    pub waiting: u32,
    /// It offers states, amendments, annulments and retrieval by key.
    pub follows_up: bool,
    pub abilities: Abilities,
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, TS)]
pub struct SubmitReport {
    /// Frozen and queued. A fascicolo brings its draft units with it.
    pub queued: Vec<String>,
    /// Left as drafts because of their findings.
    pub blocked: Vec<RecordRow>,
}
