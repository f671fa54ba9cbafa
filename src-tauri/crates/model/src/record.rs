//! What the archive holds and sends, and the states that it goes through.

use std::fmt;

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::origin::{ANNO, CHIUSURA, DATA, NUMERO, Origins, REGISTRO};
use crate::unita::Supporto;
use crate::{Catalogue, ChiaveFascicolo, ChiaveUnita, Fascicolo, Unita};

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

    pub fn oggetto(&self) -> &str {
        match self {
            Record::Unita(unita) => &unita.oggetto,
            Record::Fascicolo(fascicolo) => &fascicolo.oggetto,
        }
    }

    pub fn origins(&self) -> &Origins {
        match self {
            Record::Unita(unita) => &unita.origini,
            Record::Fascicolo(fascicolo) => &fascicolo.origini,
        }
    }

    pub fn origins_mut(&mut self) -> &mut Origins {
        match self {
            Record::Unita(unita) => &mut unita.origini,
            Record::Fascicolo(fascicolo) => &mut fascicolo.origini,
        }
    }

    /// Whether a guess at this path stops the record from being sent: the key and the date of a
    /// registro that is numbered elsewhere, and the closing of a fascicolo.
    pub fn needs_confirming(&self, path: &str, catalogue: &Catalogue) -> bool {
        match self {
            Record::Unita(unita) => {
                [REGISTRO, ANNO, NUMERO, DATA].contains(&path)
                    && !catalogue.numbers(&unita.chiave.registro)
            }
            Record::Fascicolo(_) => path == CHIUSURA,
        }
    }

    pub fn key(&self) -> Key {
        match self {
            Record::Unita(unita) => Key::from(&unita.chiave),
            Record::Fascicolo(fascicolo) => Key::from(&fascicolo.chiave),
        }
    }

    /// The other records that it names by key, which the conservator must hold first.
    pub fn links(&self) -> Vec<Link> {
        let mut links = Vec::new();
        let mut add = |path: String, key: Key, is_forced: bool| {
            links.push(Link {
                path,
                key,
                is_forced,
            });
        };
        match self {
            Record::Unita(unita) => {
                for (index, link) in unita.collegamenti.iter().enumerate() {
                    let is_forced = unita.forza.collegamento;
                    add(
                        format!("collegamenti/{index}/chiave"),
                        Key::from(&link.chiave),
                        is_forced,
                    );
                }
                for placed in unita.components() {
                    if placed.componente.supporto == Supporto::Riferimento {
                        let key = Key::from(&placed.componente.riferimento);
                        add(format!("{}/riferimento", placed.path), key, false);
                    }
                }
            }
            Record::Fascicolo(fascicolo) => {
                let is_forced = fascicolo.forza.collegamento;
                add(
                    "appartenenza".to_owned(),
                    Key::from(&fascicolo.appartenenza),
                    is_forced,
                );
                for (index, link) in fascicolo.collegamenti.iter().enumerate() {
                    add(
                        format!("collegamenti/{index}/chiave"),
                        Key::from(&link.chiave),
                        is_forced,
                    );
                }
                for (index, entry) in fascicolo.contenuto.iter().enumerate() {
                    if entry.unita.is_none() {
                        add(
                            format!("contenuto/{index}/chiave"),
                            Key::from(&entry.chiave),
                            false,
                        );
                    }
                }
            }
        }
        links.retain(|link| link.key.is_complete());
        links
    }
}

/// The key of either kind of record, as the conservator will hold it.
#[derive(Debug, Clone, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Key {
    /// A fascicolo has none.
    pub registro: Option<String>,
    pub anno: String,
    pub numero: String,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Link {
    pub path: String,
    pub key: Key,
    /// The conservator is told to accept the record even without the other.
    pub is_forced: bool,
}

impl Key {
    pub fn is_complete(&self) -> bool {
        self.registro.as_deref() != Some("") && !self.anno.is_empty() && !self.numero.is_empty()
    }
}

impl From<&ChiaveUnita> for Key {
    fn from(chiave: &ChiaveUnita) -> Self {
        let ChiaveUnita {
            registro,
            anno,
            numero,
        } = chiave.normalised();
        let registro = Some(registro);
        Key {
            registro,
            anno,
            numero,
        }
    }
}

impl From<&ChiaveFascicolo> for Key {
    fn from(chiave: &ChiaveFascicolo) -> Self {
        let ChiaveFascicolo { anno, numero } = chiave.normalised();
        Key {
            registro: None,
            anno,
            numero,
        }
    }
}

impl fmt::Display for Key {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(registro) = &self.registro {
            write!(formatter, "{registro}-")?;
        }
        write!(formatter, "{}-{}", self.anno, self.numero)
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
