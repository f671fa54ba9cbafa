//! What may be asked about a record once it is preserved. Not every conservator offers it.

use std::io::{Read, Seek};

use faldone_model::rapporto::CheckResult;
use faldone_model::{Error, Key, Message, Rapporto, Result};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{
    Conservatore, Draft, Inspection, Package, Retrieval, RetrievalKind, TipoConservatore, parer,
};

const NOT_OFFERED: &str = "error-not-offered";

/// A record at a conservator.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Subject {
    pub key: Key,
    /// What this desk had accepted under the key: the submission, then each added document.
    /// Empty for a record that another system sent.
    pub sent: Vec<Accepted>,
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
    Error::refusal(Message::new(NOT_OFFERED))
}

pub fn is_not_offered(error: &Error) -> bool {
    error.message.id == NOT_OFFERED
}

/// The conservator answered that it has no record under the key that was asked about.
pub fn is_not_held(error: &Error) -> bool {
    let code = error.message.args.get("code");
    matches!(code, Some(faldone_model::Argument::Text(code)) if crate::parer::codes::NOT_HELD.contains(&code.as_str()))
}

/// After one of these, nothing may log in again until a person has looked.
pub fn is_refused_login(error: &Error) -> bool {
    error.message.id == "problem-login"
}

/// Reads a reply or a rapporto that was saved to a file. Nothing is compared.
pub fn read_reply(bytes: &[u8]) -> Option<Rapporto> {
    parer::read_reply_file(bytes)
        .or_else(|| crate::legaldoc::read_reply(bytes))
        .or_else(|| {
            crate::report::Report::open(std::io::Cursor::new(bytes))
                .ok()?
                .summary()
        })
}

/// Verifies a ZIP of unknown origin against what it holds, and against `sent` if there is any.
pub fn inspect_file(
    zip: impl Read + Seek,
    name: &str,
    sent: &[Accepted],
) -> Result<(RetrievalKind, Inspection)> {
    parer::verify::file(zip, name, sent)
}

impl Conservatore {
    /// It has every service of [`Conservatore::abilities`] that follows acceptance.
    pub fn follows_up(&self) -> bool {
        self.tipo == TipoConservatore::Parer
    }

    /// Verifies a package that was just retrieved. `rapporti` cover what we did not send.
    pub fn verify(
        &self,
        zip: impl Read + Seek,
        retrieval: &Retrieval,
        subject: &Subject,
        rapporti: &[Vec<u8>],
    ) -> Result<Inspection> {
        match subject.sent.first() {
            _ if self.follows_up() => parer::verify::package(zip, retrieval, subject, rapporti),
            Some(sent) => self.inspect(zip, retrieval.kind, &sent.package, &sent.rapporto),
            None => Err(not_offered()),
        }
    }
}

impl Draft<'_> {
    /// The draft is the unit as it will be once amended. `is_forced` asks for the change even
    /// though the unit has already passed into the conservator's archive.
    pub fn amendment(
        &self,
        submitted: &Package,
        amendment: Amendment,
        is_forced: bool,
    ) -> Result<Package> {
        if self.conservatore.restates_units() {
            return Ok(self.package());
        }
        if !self.conservatore.follows_up() {
            return Err(not_offered());
        }
        if !parer::has_same_versatore(self, submitted) {
            return Err(Error::refusal(
                Message::new("error-other-struttura").with("key", self.record.key()),
            ));
        }
        parer::amendment(self, amendment, is_forced).ok_or_else(not_offered)
    }
}
