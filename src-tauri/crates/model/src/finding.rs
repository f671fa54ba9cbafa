//! What is wrong with a draft, tied to the field that can put it right.

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::Message;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub enum Severity {
    /// Blocks sending.
    Error,
    Warning,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct Finding {
    pub severity: Severity,
    /// The conservator's own code where there is one, else ours, which starts with `FALDONE-`.
    pub code: String,
    /// The field, such as `soggetti/0/cognome`. Empty for the record as a whole.
    pub path: String,
    /// The label of that field.
    pub label: Option<Message>,
    pub message: Message,
}

impl Finding {
    pub fn error(code: &str, path: impl Into<String>, message: Message) -> Self {
        Self {
            severity: Severity::Error,
            code: code.to_owned(),
            path: path.into(),
            label: None,
            message,
        }
    }

    pub fn warning(code: &str, path: impl Into<String>, message: Message) -> Self {
        Self {
            severity: Severity::Warning,
            ..Self::error(code, path, message)
        }
    }

    /// A failed check that a Forza flag turns into a warning.
    pub fn forceable(forced: bool, code: &str, path: impl Into<String>, message: Message) -> Self {
        if forced {
            Self::warning(code, path, message)
        } else {
            Self::error(code, path, message)
        }
    }

    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }
}
