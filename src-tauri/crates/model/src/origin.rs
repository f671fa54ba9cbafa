//! Where each value of a record came from. A value with no mark was given: typed, confirmed, or
//! brought by a sheet, a SIP or a template.

use indexmap::IndexMap;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::Message;
use crate::path::is_within;

pub const REGISTRO: &str = "chiave/registro";
pub const ANNO: &str = "chiave/anno";
pub const NUMERO: &str = "chiave/numero";
pub const DATA: &str = "data";
pub const OGGETTO: &str = "oggetto";
pub const APERTURA: &str = "dataApertura";
pub const CHIUSURA: &str = "dataChiusura";

/// The weakest comes first.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
#[ts(rename = "ValueOrigin")]
pub enum Origin {
    /// A proposal, until a person confirms it. A guessed value is never empty.
    Guessed,
    /// It follows another value or the catalogue, until a person changes it.
    Derived,
    /// From structured data, such as a segnatura or an invoice.
    Read,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct Mark {
    pub origin: Origin,
    pub evidence: Message,
    /// SHA-256 of the file that holds the evidence.
    pub file: Option<String>,
    /// No document supports the value, so anything that one says replaces it.
    pub is_default: bool,
    /// For a number that Faldone proposed and may still change, the counter that it first took.
    pub counter: Option<i64>,
}

/// Something that only a person can settle, such as a name and a stamp that disagree. It is
/// shown as a finding, and keeps defaults away from its field.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct Doubt {
    pub path: String,
    pub message: Message,
    pub candidates: Vec<Candidate>,
}

/// One way to settle a doubt.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct Candidate {
    pub label: Message,
    /// By path.
    #[ts(type = "{ [path: string]: string }")]
    pub values: IndexMap<String, String>,
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default)]
pub struct Origins {
    /// By path.
    pub marks: IndexMap<String, Mark>,
    pub doubts: Vec<Doubt>,
}

impl Mark {
    pub fn new(origin: Origin, evidence: Message) -> Mark {
        Mark {
            origin,
            evidence,
            file: None,
            is_default: false,
            counter: None,
        }
    }

    pub fn by_default(origin: Origin, evidence: Message) -> Mark {
        Mark {
            is_default: true,
            ..Mark::new(origin, evidence)
        }
    }

    pub fn in_file(origin: Origin, evidence: Message, sha256: &str) -> Mark {
        Mark {
            file: Some(sha256.to_owned()),
            ..Mark::new(origin, evidence)
        }
    }

    fn strength(&self) -> Option<Origin> {
        (!self.is_default).then_some(self.origin)
    }
}

impl Origins {
    pub fn of(&self, path: &str) -> Option<Origin> {
        self.marks.get(path).map(|mark| mark.origin)
    }

    pub fn is_guessed(&self, path: &str) -> bool {
        self.of(path) == Some(Origin::Guessed)
    }

    pub fn is_default(&self, path: &str) -> bool {
        self.marks.get(path).is_some_and(|mark| mark.is_default)
    }

    pub fn is_doubted(&self, path: &str) -> bool {
        self.doubts.iter().any(|doubt| doubt.path == path)
    }

    /// The paths of the values that wait for a person's confirmation.
    pub fn guessed(&self) -> Vec<String> {
        let paths = self.marks.keys().filter(|path| self.is_guessed(path));
        paths.cloned().collect()
    }

    /// Someone stated the value at `path`, with all that lies inside it.
    pub fn give(&mut self, path: &str) {
        self.marks
            .retain(|marked, _| !is_within(marked, path) && !is_within(path, marked));
        self.doubts.retain(|doubt| !is_within(&doubt.path, path));
    }

    /// A stronger origin is never overwritten by a weaker one.
    pub fn admits(&self, path: &str, is_blank: bool, mark: &Mark) -> bool {
        let is_weaker = |held: &Mark| held.strength() <= mark.strength();
        let is_free = is_blank || self.marks.get(path).is_some_and(is_weaker);
        is_free && !(mark.is_default && self.is_doubted(path))
    }

    /// Puts `value` in `slot`, the field at `path`, unless something stronger is there.
    pub fn offer(&mut self, path: &str, slot: &mut String, value: &str, mark: Mark) {
        if !value.trim().is_empty() && self.admits(path, slot.trim().is_empty(), &mark) {
            value.trim().clone_into(slot);
            self.marks.insert(path.to_owned(), mark);
        }
    }

    /// Empties a field that nobody gave.
    pub fn withdraw(&mut self, path: &str, slot: &mut String) {
        if self.marks.shift_remove(path).is_some() {
            slot.clear();
        }
    }

    /// Keeps a derived field equal to its source. An empty field starts to follow only when the
    /// source changes, so that a person can clear it and type.
    pub fn derive(&mut self, path: &str, slot: &mut String, source: Source) {
        let is_new = source.has_changed && slot.trim().is_empty() && !self.is_doubted(path);
        if is_new || self.of(path) == Some(Origin::Derived) {
            source.value.trim().clone_into(slot);
            let mark = Mark::new(Origin::Derived, source.evidence);
            self.marks.insert(path.to_owned(), mark);
        }
    }

    pub fn doubt(&mut self, path: &str, message: Message, candidates: Vec<Candidate>) {
        let doubt = Doubt {
            path: path.to_owned(),
            message,
            candidates,
        };
        if !self.doubts.contains(&doubt) {
            self.doubts.push(doubt);
        }
    }

    /// For a key that a conservator may have seen, and that Faldone must never change again.
    pub fn pin_key(&mut self) {
        self.marks
            .retain(|path, mark| path != ANNO || mark.origin != Origin::Derived);
        if let Some(mark) = self.marks.get_mut(NUMERO) {
            (mark.is_default, mark.counter) = (false, None);
        }
    }
}

/// What a derived value follows.
pub struct Source<'a> {
    /// Empty where it has nothing to give.
    pub value: &'a str,
    pub has_changed: bool,
    pub evidence: Message,
}

#[cfg(test)]
mod tests {
    use super::Origin::{Derived, Guessed, Read};
    use super::*;

    fn mark(origin: Origin) -> Mark {
        Mark::new(origin, Message::new("evidence"))
    }

    fn default(origin: Origin) -> Mark {
        Mark::by_default(origin, Message::new("evidence"))
    }

    #[test]
    fn an_offer_never_replaces_a_stronger_value() {
        for (held, offered, expected) in [
            (None, mark(Read), "old"),
            (Some(mark(Read)), mark(Derived), "old"),
            (Some(mark(Derived)), mark(Guessed), "old"),
            (Some(mark(Guessed)), default(Derived), "old"),
            (Some(mark(Guessed)), mark(Guessed), "new"),
            (Some(mark(Derived)), mark(Read), "new"),
            (Some(default(Derived)), mark(Guessed), "new"),
        ] {
            let (mut origins, mut slot) = (Origins::default(), "old".to_owned());
            origins
                .marks
                .extend(held.clone().map(|held| (DATA.into(), held)));
            origins.offer(DATA, &mut slot, " new ", offered.clone());
            assert_eq!(slot, expected, "{held:?}, then {offered:?}");
            let winner = if expected == "new" {
                Some(offered)
            } else {
                held
            };
            assert_eq!(origins.marks.get(DATA), winner.as_ref());
        }
    }

    #[test]
    fn a_doubt_keeps_defaults_away_until_a_person_gives_the_value() {
        let mut origins = Origins::default();
        origins.doubt(NUMERO, Message::new("doubt"), Vec::new());
        assert!(!origins.admits(NUMERO, true, &default(Guessed)));
        assert!(origins.admits(NUMERO, true, &mark(Guessed)));
        origins.give("chiave");
        assert!(origins.admits(NUMERO, true, &default(Guessed)));
    }

    #[test]
    fn giving_a_value_unmarks_what_lies_inside_and_around_it_only() {
        let mut origins = Origins::default();
        let paths = ["soggetti", "soggetti/1/nome", "soggetti/10/nome", DATA];
        origins
            .marks
            .extend(paths.map(|path| (path.into(), mark(Guessed))));
        origins.give("soggetti/1");
        assert_eq!(origins.guessed(), ["soggetti/10/nome", DATA]);
    }
}
