//! What these calls take and give.

use faldone_model::Message;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

/// The units of one year, here and at one conservator.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct YearComparison {
    pub agreeing: Vec<ComparedUnit>,
    pub differing: Vec<ComparedUnit>,
    /// The state service says that the conservator has annulled them, or does not have them.
    pub only_here: Vec<ComparedUnit>,
    pub only_there: Vec<ComparedUnit>,
    /// The search leaves them out, and the state service did not say that they are gone.
    pub unlisted: Vec<ComparedUnit>,
    /// What the comparison does not cover.
    pub notes: Vec<Message>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS)]
pub struct ComparedUnit {
    pub chiave: String,
    pub registro: String,
    pub anno: String,
    pub numero: String,
    pub oggetto: String,
    /// None for a unit that this archive does not have.
    pub record: Option<String>,
    pub cause: Cause,
    /// The cause in words, with both sides' values.
    pub explanation: Message,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
#[ts(rename = "ComparisonCause")]
pub enum Cause {
    Agrees,
    /// The numbers of allegati, annessi or annotazioni differ.
    Documents,
    Tipologia,
    /// The conservator holds it, and here it is not accepted.
    State,
    Annulled,
    Missing,
    Foreign,
    /// The conservator holds it, and does not list it to this account.
    Hidden,
    /// The state service did not answer.
    Unasked,
}
