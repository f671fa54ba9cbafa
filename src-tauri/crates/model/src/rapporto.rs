//! A conservator's verdict in our words, beside our own comparison with what was sent.

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{Message, Severity};

/// What the conservator said. It alone never proves acceptance: see `Rapporto::agrees`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub enum Outcome {
    Positive,
    Warning,
    Negative,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct Rapporto {
    pub outcome: Outcome,
    /// The conservator's identifier of the rapporto; empty for a refusal.
    pub urn: String,
    /// As the conservator wrote it.
    pub issued_at: String,
    pub remarks: Vec<Remark>,
    pub checks: Vec<Check>,
    pub comparisons: Vec<Comparison>,
    /// What else the reader should know, such as that it was recovered after a lost reply.
    pub notes: Vec<Message>,
}

/// An error or a warning of the conservator.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct Remark {
    pub severity: Severity,
    pub code: String,
    /// The conservator's own words.
    pub text: String,
    /// Cause and remedy, for a code that we know.
    pub explanation: Option<Message>,
    /// The field to correct, where the code points at one.
    pub path: Option<String>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct Check {
    pub label: Message,
    pub result: CheckResult,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub enum CheckResult {
    Passed,
    Warning,
    Failed,
    NotRun,
}

/// One fact of the rapporto beside ours.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct Comparison {
    pub label: Message,
    pub is_hash: bool,
    /// Empty when only the other side has it.
    pub ours: String,
    pub theirs: String,
    pub agrees: bool,
    /// The conservator's identifier of the thing compared, if any.
    pub urn: String,
}

impl Rapporto {
    pub fn new(outcome: Outcome) -> Self {
        Self {
            outcome,
            urn: String::new(),
            issued_at: String::new(),
            remarks: Vec::new(),
            checks: Vec::new(),
            comparisons: Vec::new(),
            notes: Vec::new(),
        }
    }

    /// Something was compared, and all of it matches.
    pub fn agrees(&self) -> bool {
        !self.comparisons.is_empty() && self.comparisons.iter().all(|c| c.agrees)
    }
}

impl Comparison {
    pub fn of_text(label: Message, ours: &str, theirs: &str) -> Self {
        let (ours, theirs) = (ours.trim().to_owned(), theirs.trim().to_owned());
        Self {
            label,
            is_hash: false,
            agrees: !ours.is_empty() && ours == theirs,
            ours,
            theirs,
            urn: String::new(),
        }
    }

    /// Hexadecimal digests, in either case.
    pub fn of_hash(label: Message, ours: &str, theirs: &str) -> Self {
        Self {
            is_hash: true,
            ..Self::of_text(label, &ours.to_lowercase(), &theirs.to_lowercase())
        }
    }

    #[must_use]
    pub fn at(self, urn: &str) -> Self {
        let urn = urn.trim().to_owned();
        Self { urn, ..self }
    }
}
