//! What these calls take and give. Instants are RFC 3339.

use faldone_conservators::{Abilities, RetrievalKind, Standing};
use faldone_model::{Kind, Message, Rapporto, State};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::features::lifecycle::{Operation, Witness};
use crate::features::records::RecordRow;
use crate::kernel::jobs::StalledJob;

/// A package that a person delivers, and what has been recorded of it.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct Handover {
    pub zip_name: String,
    /// Empty for a ZIP that this archive does not remember writing.
    pub sha256: String,
    pub identifier: String,
    pub report_name: String,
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

/// The rapporti that have one warning.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct WarningGroup {
    /// The conservator's code, or else its words.
    pub key: String,
    pub code: String,
    pub cause: Message,
    pub versamenti: Vec<i64>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct ReplyView {
    pub rapporto: Rapporto,
    pub xml: String,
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
    /// A person gave the verdict, whichever it is, and not the conservator's document.
    pub verdict_by_hand: bool,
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
    /// The first and the last local day of the verdict, each as a person types a date.
    pub from: Option<String>,
    pub to: Option<String>,
    /// The tipologia, or the type of fascicolo.
    pub tipo: Option<String>,
    pub with_warnings: Option<bool>,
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
    /// It is too large to send, and `writeForPreIngest` writes the file to upload.
    pub goes_by_pre_ingest: bool,
    /// Another system sent it, so it cannot be amended from here.
    pub is_adopted: bool,
    /// For a package that a person delivers.
    pub handover: Option<Handover>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct TimelineEntry {
    pub at: String,
    pub message: Message,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct Overview {
    /// The background jobs of this program that are failing.
    pub stalled: Vec<StalledJob>,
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
