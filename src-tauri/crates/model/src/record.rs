//! What the archive holds and sends, and the states that it goes through.

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{Fascicolo, Unita};

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(tag = "kind", rename_all = "camelCase")]
#[ts(rename = "ArchiveRecord")]
pub enum Record {
    Unita(Box<Unita>),
    Fascicolo(Box<Fascicolo>),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub enum Kind {
    Unita,
    Fascicolo,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub enum State {
    Draft,
    /// Frozen, and waiting for its turn, for a retry or for the records that it names.
    Queued,
    Sending,
    /// Sent with no usable answer. The conservator may hold it.
    Unconfirmed,
    /// Handed over to an asynchronous conservator, with no verdict yet.
    Delivered,
    /// A rapporto is on file and agrees with what was sent.
    Accepted,
    Rejected,
    /// The conservator holds something else under this key, or its rapporto disagrees.
    Conflict,
    Annulled,
}

impl Record {
    pub fn kind(&self) -> Kind {
        match self {
            Record::Unita(_) => Kind::Unita,
            Record::Fascicolo(_) => Kind::Fascicolo,
        }
    }

    /// The name of its tipologia or fascicolo type.
    pub fn tipo(&self) -> &str {
        match self {
            Record::Unita(unita) => &unita.tipologia,
            Record::Fascicolo(fascicolo) => &fascicolo.tipo,
        }
    }

    pub fn key_text(&self) -> String {
        match self {
            Record::Unita(unita) => unita.chiave.to_string(),
            Record::Fascicolo(fascicolo) => fascicolo.chiave.to_string(),
        }
    }
}

impl From<Unita> for Record {
    fn from(unita: Unita) -> Self {
        Record::Unita(Box::new(unita))
    }
}

impl From<Fascicolo> for Record {
    fn from(fascicolo: Fascicolo) -> Self {
        Record::Fascicolo(Box::new(fascicolo))
    }
}

impl Kind {
    pub fn name(self) -> &'static str {
        match self {
            Kind::Unita => "unita",
            Kind::Fascicolo => "fascicolo",
        }
    }
}

impl State {
    pub const ALL: [State; 9] = [
        State::Draft,
        State::Queued,
        State::Sending,
        State::Unconfirmed,
        State::Delivered,
        State::Accepted,
        State::Rejected,
        State::Conflict,
        State::Annulled,
    ];

    pub fn name(self) -> &'static str {
        match self {
            State::Draft => "draft",
            State::Queued => "queued",
            State::Sending => "sending",
            State::Unconfirmed => "unconfirmed",
            State::Delivered => "delivered",
            State::Accepted => "accepted",
            State::Rejected => "rejected",
            State::Conflict => "conflict",
            State::Annulled => "annulled",
        }
    }

    pub fn from_name(name: &str) -> Option<State> {
        State::ALL.into_iter().find(|state| state.name() == name)
    }

    /// The queue still has work to do on it.
    pub fn is_under_way(self) -> bool {
        matches!(self, State::Queued | State::Sending | State::Unconfirmed)
    }
}
