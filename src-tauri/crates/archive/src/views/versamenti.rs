//! The monitor, rapporti, retrievals and the overview.

use faldone_model::rapporto::Comparison;
use faldone_model::{Kind, Message, Rapporto, State};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{Abilities, Handover, Operation, RecordRow, Standing};

/// Who gave the verdict that a versamento is accepted.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub enum Witness {
    /// The conservator's own rapporto, which Faldone read.
    Document,
    /// A person, who read a report that Faldone had matched with what was sent.
    Person,
}

/// One frozen package and what became of it. A record has one for each time it was sent.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct VersamentoRow {
    pub id: i64,
    pub record: String,
    pub kind: Kind,
    /// An added document or an update has a row and a rapporto of its own. Its state is not
    /// the unit's, which stays `accepted`.
    pub operation: Operation,
    /// Key and oggetto as they were sent.
    pub chiave: String,
    pub oggetto: String,
    pub conservatore: String,
    /// False for a practice or test conservator.
    pub legal_value: bool,
    /// `draft` means that it was withdrawn before it reached the conservator.
    pub state: State,
    pub accepted_by: Option<Witness>,
    pub has_warnings: bool,
    pub has_rapporto: bool,
    /// False once the record was reopened: then no action applies to this row.
    pub is_current: bool,
    pub attempts: u32,
    pub sent_bytes: u64,
    pub total_bytes: u64,
    /// Under way with no next attempt, and with a `problem`, it waits for a person.
    pub next_attempt_at: Option<String>,
    /// Why it waits, or why it failed. For a settled one, news such as units that were annulled since.
    pub problem: Option<Message>,
    pub created_at: String,
    pub settled_at: Option<String>,
    /// Set while it waits for a time that a person chose.
    pub scheduled_at: Option<String>,
    /// The conservator's own state of a submission, as of `checkedAt`.
    pub standing: Option<Standing>,
    pub checked_at: Option<String>,
    /// An annulment was asked for, and is neither confirmed nor refused.
    pub is_annulment_open: bool,
    pub reviewed_at: Option<String>,
    pub review_note: String,
}

#[derive(Debug, Clone, Default, PartialEq, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
#[ts(optional_fields)]
pub struct VersamentoQuery {
    pub record: Option<String>,
    pub search: Option<String>,
    pub states: Option<Vec<State>>,
    /// Leaves out the unconfirmed and refused ones whose record was reopened since.
    pub current: Option<bool>,
    pub with_rapporto: Option<bool>,
    pub reviewed: Option<bool>,
    pub operation: Option<Operation>,
    /// A conservator's id.
    pub conservatore: Option<String>,
    /// Only these, such as the `versamenti` of a `FailureGroup`.
    pub ids: Option<Vec<i64>>,
    pub offset: Option<u32>,
    pub limit: Option<u32>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct VersamentoView {
    pub row: VersamentoRow,
    pub timeline: Vec<TimelineEntry>,
    pub rapporto: Option<Rapporto>,
    /// The index that was sent, the last reply, and the rapporto's own document.
    pub index_xml: String,
    pub reply_xml: Option<String>,
    pub rapporto_xml: Option<String>,
    /// What `retrieve` can ask for; empty until it is accepted.
    pub retrievable: Vec<RetrievalKind>,
    /// Its record is accepted, and can have its state read, be amended and be annulled.
    pub follows_up: bool,
    /// What its conservator can do.
    pub abilities: Abilities,
    /// A file's reply was lost, and it waits for `resolveDoubt`.
    pub is_in_doubt: bool,
    /// The answer to that may be the conservator's identifier of a file that is there.
    pub takes_token: bool,
    /// For a package that a person delivers.
    pub handover: Option<Handover>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct TimelineEntry {
    pub at: String,
    pub message: Message,
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, TS)]
pub struct SubmitReport {
    /// Frozen and queued. A fascicolo brings its draft units with it.
    pub queued: Vec<String>,
    /// Left as drafts because of their findings.
    pub blocked: Vec<RecordRow>,
}

pub use faldone_conservators::RetrievalKind;

/// A package that came back from a conservator.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct Recupero {
    pub id: i64,
    /// Empty for a record that this desk never sent.
    pub record: String,
    /// For a package from disk that was compared with no record, its file's name.
    pub chiave: String,
    pub oggetto: String,
    pub kind: RetrievalKind,
    pub is_from_disk: bool,
    pub sha256: String,
    pub legal_value: bool,
    pub at: String,
    pub size: u64,
    /// Everything that it must hold is there, and is identical to ours.
    pub verified: bool,
    /// Something is missing, altered or foreign. With neither this nor `verified`, there was
    /// nothing to compare it with, as for a rendition.
    pub differs: bool,
    pub comparisons: Vec<Comparison>,
    pub entries: Vec<RecuperoEntry>,
}

pub use faldone_conservators::RecuperoEntry;

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct Overview {
    pub counts: Vec<StateCount>,
    /// Refused, in conflict, or waiting for a person: the first fifty.
    pub attention: Vec<VersamentoRow>,
    /// Drafts of fascicoli that have a closing date: the first fifty.
    pub closed_unsent: Vec<RecordRow>,
    /// Accepted submissions of the last twelve months; empty months are left out.
    pub months: Vec<MonthCount>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct StateCount {
    pub kind: Kind,
    pub state: State,
    pub count: u32,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct MonthCount {
    /// `YYYY-MM`.
    pub month: String,
    pub conservatore: String,
    pub count: u32,
}
