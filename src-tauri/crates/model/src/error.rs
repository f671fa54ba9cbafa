//! Why an operation did not happen. A flawed draft is not an error: see `Finding`.

use std::fmt;

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{Message, Problem};

pub type Result<T, E = Error> = std::result::Result<T, E>;

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
#[ts(rename = "ApiError")]
pub struct Error {
    pub kind: ErrorKind,
    pub message: Message,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub enum ErrorKind {
    /// The request names something that does not exist or makes no sense.
    Usage,
    /// The request is understood, and a rule or the conservator says no.
    Refusal,
    /// Disk, database or network broke.
    Fault,
}

impl Error {
    pub fn is(&self, problem: Problem) -> bool {
        self.message.is(problem)
    }

    pub fn usage(message: Message) -> Self {
        let kind = ErrorKind::Usage;
        Self { kind, message }
    }

    pub fn refusal(message: Message) -> Self {
        let kind = ErrorKind::Refusal;
        Self { kind, message }
    }

    pub fn fault(message: Message) -> Self {
        let kind = ErrorKind::Fault;
        Self { kind, message }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{} {:?}", self.message.id, self.message.args)
    }
}

impl std::error::Error for Error {}
