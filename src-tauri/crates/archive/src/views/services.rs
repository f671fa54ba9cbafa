//! What is done with records once they are preserved, and the controls of the queue.

pub use faldone_conservators::{
    Abilities, Annullability, AnnulmentOutcome, ConnectionStep, FileNaming, PreIngestObject,
    Retrieval, Standing,
};
use faldone_model::field::Form;
use faldone_model::{Finding, Key, Kind, Message, Rapporto, Record};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::Recupero;

/// What a versamento asks of the conservator.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub enum Operation {
    Submission,
    AddedDocument,
    MetadataUpdate,
    /// A preserved unit, sent to another conservator.
    Migration,
}

impl Operation {
    pub fn name(self) -> &'static str {
        match self {
            Self::Submission => "submission",
            Self::AddedDocument => "addedDocument",
            Self::MetadataUpdate => "metadataUpdate",
            Self::Migration => "migration",
        }
    }
}

/// A change to a preserved unit. The unit itself changes only once the change is accepted.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct AmendmentView {
    pub operation: Operation,
    /// The unit as it would be.
    pub record: Record,
    /// Only the parts and fields that may be edited.
    pub form: Form,
    pub findings: Vec<Finding>,
    /// Its conservator takes a note, and a request to force the change.
    pub has_options: bool,
    /// Once it is sent it is frozen, until `reopen` is called with the unit's id.
    pub versamento: Option<i64>,
}

/// The key of a record that this desk may never have sent.
#[derive(Debug, Clone, PartialEq, Eq, Deserialize, TS)]
pub struct RemoteKey {
    /// A conservator's id; if empty, the first.
    pub conservatore: String,
    /// `null` for a fascicolo.
    pub registro: Option<String>,
    pub anno: String,
    pub numero: String,
}

impl RemoteKey {
    pub(crate) fn key(&self) -> Key {
        Key {
            registro: self
                .registro
                .as_ref()
                .map(|registro| registro.trim().to_owned()),
            anno: faldone_model::value::integer_text(&self.anno),
            numero: self.numero.trim().to_owned(),
        }
    }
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

#[derive(Debug, Clone, Default, PartialEq, Serialize, TS)]
pub struct RetrievalReport {
    pub recuperi: Vec<Recupero>,
    pub skipped: Vec<Skipped>,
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

/// Current versamenti that failed for one reason.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct FailureGroup {
    /// That of the newest.
    pub cause: Message,
    /// The conservator's code, if it gave one.
    pub code: String,
    /// True: pass `records` to `retry`. False: each has to be corrected.
    pub can_retry: bool,
    /// The conservator may hold these records, and `resolveDoubt` sends each that it does not.
    pub is_in_doubt: bool,
    pub records: Vec<String>,
    pub versamenti: Vec<i64>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct ReplyView {
    pub rapporto: Rapporto,
    pub xml: String,
}

#[derive(Debug, Clone, PartialEq, Eq, Deserialize, TS)]
pub struct AnnulmentRequest {
    pub ids: Vec<String>,
    /// 1 to 1024 characters.
    pub motivazione: String,
    /// False leaves the decision to the conservator's staff. Not for fascicoli.
    pub immediate: bool,
    pub forced: bool,
}

/// What to show before asking for confirmation.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct AnnulmentCandidate {
    pub record: String,
    pub kind: Kind,
    pub chiave: String,
    pub oggetto: String,
    pub standing: Option<Standing>,
    pub annullability: Annullability,
    /// The keys of the preserved fascicoli that list it.
    pub fascicoli: Vec<String>,
    /// Work on it that is still open, and that an annulment would repeat or discard.
    pub open: Vec<Message>,
    /// Its conservator can defer an annulment, or force one.
    pub has_options: bool,
    /// Why it cannot be asked for, or why its state could not be read just now.
    pub problem: Option<Message>,
}

/// One request to a conservator.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct Annullamento {
    pub id: i64,
    pub codice: String,
    pub at: String,
    pub motivazione: String,
    pub immediate: bool,
    pub forced: bool,
    pub legal_value: bool,
    /// The reply as a whole. It does not say what was annulled: `items` do.
    pub rapporto: Option<Rapporto>,
    pub reply_xml: Option<String>,
    /// Why there was no usable reply.
    pub problem: Option<Message>,
    pub items: Vec<AnnulmentItem>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct AnnulmentItem {
    pub record: String,
    pub versamento: i64,
    pub chiave: String,
    pub oggetto: String,
    pub outcome: AnnulmentOutcome,
    /// The conservator's own words, if any.
    pub detail: String,
}
