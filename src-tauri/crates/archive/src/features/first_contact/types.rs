//! What these calls take and give. Instants are RFC 3339.

use faldone_model::Message;
use faldone_model::rapporto::CheckResult;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct FirstContact {
    pub id: i64,
    pub conservatore: String,
    /// The record that was sent. A later run with the same one carries on from where it is.
    pub record: String,
    pub chiave: String,
    pub at: String,
    pub steps: Vec<Assumption>,
}

/// Something that Faldone assumes of a conservator. It is `notRun` if it could not be tried yet.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS)]
pub struct Assumption {
    /// It has the translation `assumption-{name}`.
    pub name: String,
    pub result: CheckResult,
    /// What happened instead, or what it waits for.
    pub details: Vec<Message>,
}

impl Assumption {
    pub fn label(&self) -> Message {
        Message::new(format!("assumption-{}", self.name))
    }
}
