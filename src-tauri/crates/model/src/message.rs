//! Text for people, kept as data until a front end knows the reader's language.

use std::collections::BTreeMap;
use std::fmt;

use crate::{Known, Note};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

/// Names an entry of the translation files, with its arguments.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct Message {
    pub id: String,
    pub args: BTreeMap<String, Argument>,
}

/// Only quantities are numbers: a year must not gain a thousands separator.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(untagged)]
pub enum Argument {
    Number(i64),
    Text(String),
}

impl Message {
    pub fn new(id: impl Into<String>) -> Self {
        Self {
            id: id.into(),
            args: BTreeMap::new(),
        }
    }

    /// Words of a user or a conservator, shown as they are in every language.
    pub fn literal(text: impl fmt::Display) -> Self {
        Note::Literal.message().with("text", text)
    }

    pub fn is(&self, known: impl Known) -> bool {
        self.id == known.id()
    }

    /// Whether the two say the same thing, whatever their arguments.
    pub fn is_alike(&self, other: &Message) -> bool {
        self.id == other.id
    }

    #[must_use]
    pub fn with(mut self, name: &str, value: impl fmt::Display) -> Self {
        self.args
            .insert(name.to_owned(), Argument::Text(value.to_string()));
        self
    }

    #[must_use]
    pub fn count(mut self, name: &str, value: impl TryInto<i64>) -> Self {
        let value = value.try_into().unwrap_or(i64::MAX);
        self.args.insert(name.to_owned(), Argument::Number(value));
        self
    }
}
