//! What may be asked about a record once it is preserved. Not every conservator offers it.

use std::io::{Cursor, Read, Seek};

use faldone_model::rapporto::CheckResult;
use faldone_model::{Error, Key, Known, Message, Problem, Rapporto, Result};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::registry::providers;
use crate::report::Report;
use crate::{Inspection, Package, RetrievalKind};

/// A record at a conservator.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Subject {
    pub key: Key,
    /// What this desk had accepted under the key: the submission, then each added document.
    /// Empty for a record that another system sent. To verify a fascicolo's package, those of its
    /// units follow.
    pub sent: Vec<Accepted>,
}

impl Subject {
    /// For a conservator that can be asked only about what this desk sent.
    pub(crate) fn first_package(&self) -> Result<&Package> {
        let first = self.sent.first().ok_or_else(not_offered)?;
        Ok(&first.package)
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Accepted {
    pub package: Package,
    pub rapporto: Vec<u8>,
    /// What the conservator gave for it on delivery, if it answers later.
    pub ticket: Option<String>,
}

/// A change to a preserved unit.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Amendment<'a> {
    AddedDocument { id: &'a str },
    Metadata { note: &'a str },
}

/// Where a record stands, in the conservator's own terms.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct Standing {
    /// Such as `AIP_GENERATO`. One that we do not know is kept as it came.
    pub state: String,
    pub explanation: Message,
    pub urn: String,
    pub is_annulled: bool,
    /// It is not expected to move on by itself.
    pub is_settled: bool,
    pub annullability: Annullability,
}

/// What a state allows. The conservator may still refuse for other reasons.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub enum Annullability {
    Yes,
    IfForced,
    No,
    Unknown,
}

/// Records of one kind. Sending it again under the same `code` annuls nothing twice.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct AnnulmentOrder {
    pub code: String,
    pub motivazione: String,
    pub is_immediate: bool,
    pub is_forced: bool,
    pub subjects: Vec<Subject>,
}

#[derive(Debug, Clone, PartialEq)]
pub struct AnnulmentReply {
    pub request: String,
    pub reply: Vec<u8>,
    pub rapporto: Rapporto,
    /// One for each subject, in order, with the conservator's words about it.
    pub items: Vec<(AnnulmentOutcome, String)>,
    /// When the code had been seen before: the outcome of a record whose state shows it still held.
    pub if_still_held: Option<AnnulmentOutcome>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub enum AnnulmentOutcome {
    Annulled,
    /// The conservator has the request, and has annulled nothing yet.
    Pending,
    Refused,
    /// No usable answer. Only the record's state can tell.
    Unknown,
}

impl AnnulmentOutcome {
    pub fn name(self) -> &'static str {
        match self {
            Self::Annulled => "annulled",
            Self::Pending => "pending",
            Self::Refused => "refused",
            Self::Unknown => "unknown",
        }
    }
}

/// An object that entered the conservator through its pre-ingest service.
#[derive(Debug, Clone, PartialEq, Eq, Deserialize, TS)]
pub struct PreIngestObject {
    /// If empty, the account's.
    pub ambiente: String,
    pub versatore: String,
    pub key: String,
}

/// One step of a connection test. Those after a failure are not run.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct ConnectionStep {
    pub label: Message,
    pub result: CheckResult,
    pub problem: Option<Message>,
}

pub(crate) fn not_offered() -> Error {
    Error::refusal(Problem::NotOffered.message())
}

/// The conservator answered that it has no record under the key that was asked about.
pub fn is_not_held(error: &Error) -> bool {
    providers().iter().any(|one| one.means_not_held(error))
}

/// Reads a reply or a rapporto that was saved to a file. Nothing is compared.
pub fn read_reply(bytes: &[u8]) -> Option<Rapporto> {
    let reply = providers().iter().find_map(|one| one.read_reply(bytes));
    reply.or_else(|| Report::open(Cursor::new(bytes)).ok()?.summary())
}

/// Verifies a ZIP of unknown origin against what it holds, and against `sent` if there is any.
pub fn inspect_file(
    mut zip: impl Read + Seek,
    name: &str,
    sent: &[Accepted],
) -> Result<(RetrievalKind, Inspection)> {
    let mut all = providers().into_iter();
    let inspected = all.find_map(|one| one.inspect_unknown(&mut zip, name, sent));
    inspected.unwrap_or_else(|| Err(not_offered()))
}
