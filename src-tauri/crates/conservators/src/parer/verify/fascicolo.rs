//! The AIP of a fascicolo, which must hold the AIP of each of its units and of no other.

use std::fs::File;
use std::io::{self, Read, Seek};

use faldone_formats::xml::{self, Element};
use faldone_model::rapporto::Comparison;
use faldone_model::{Argument, Error, Kind, Message, Result};

use super::{Examined, is_content};
use crate::parer::compare::UNITS_SENT;
use crate::parer::reply::key_text;
use crate::retrieval::damaged_entry;
use crate::{Accepted, Inspection, RetrievalKind};

pub(super) const SENT_INDEX: &str = "sip/SIP-FA/IndiceSIP.xml";

/// Units in a fascicolo in a series. It also stops a ZIP that holds itself.
const MAX_DEPTH: u8 = 3;

fn index_of(sent: &Accepted) -> Option<Element> {
    xml::parse_str(&sent.package.index).ok()
}

/// The path of the file that a message about a nested package names, if it names one.
fn within(package: &str, message: &Message) -> String {
    match message.args.get("name").or(message.args.get("text")) {
        Some(Argument::Text(name)) => format!("{package}/{name}"),
        _ => package.to_owned(),
    }
}

impl<R: Read + Seek> Examined<R> {
    /// Verifies each nested AIP against its own index and against `of_units`. Gives their entries.
    pub(super) fn against_units(
        &mut self,
        own: Option<&Accepted>,
        of_units: &[Accepted],
        depth: u8,
    ) -> Result<Vec<usize>> {
        // Of a fascicolo that we did not send, the index inside the package says what it holds.
        let index = match own.filter(|own| own.package.kind == Kind::Fascicolo) {
            Some(own) => index_of(own),
            None => self
                .position(|entry| entry.name == SENT_INDEX)
                .and_then(|position| self.xml(position)),
        };
        let keys: Vec<Option<String>> = of_units
            .iter()
            .map(|one| Some(key_text(index_of(one)?.at("Intestazione/Chiave")?)))
            .collect();
        let (mut nested, mut held, mut unchecked) = (Vec::new(), Vec::new(), 0);
        for position in 0..self.entries.len() {
            let name = self.entries[position].name.clone();
            if is_content(&name) || !name.ends_with(".zip") || !name.contains("AIP") {
                continue;
            }
            let mut inner = self.nested(position, depth)?;
            let key = inner.unit_key();
            let ours = of_units
                .iter()
                .zip(&keys)
                .filter(|(_, own)| key.is_some() && **own == key);
            let sent: Vec<Accepted> = ours.map(|(one, _)| one.clone()).collect();
            let inspection =
                inner.verify(&RetrievalKind::Aip.into(), true, &sent, &[], depth + 1)?;
            unchecked += inspection
                .entries
                .iter()
                .filter(|entry| entry.unchecked)
                .count();
            self.take_over(&name, inspection);
            held.push(key.unwrap_or(name));
            nested.push(position);
        }
        if let Some(index) = index {
            self.require_units(&index, held);
        }
        self.notes.extend(
            (unchecked > 0)
                .then(|| Message::new("covered-nested-unchecked").count("count", unchecked)),
        );
        Ok(nested)
    }

    fn require_units(&mut self, index: &Element, mut held: Vec<String>) {
        let wanted = index.all(UNITS_SENT);
        self.notes
            .push(Message::new("covered-units").count("count", wanted.len()));
        let compared = |key: &str, ours: &str, theirs: &str| {
            Comparison::of_text(
                Message::new("compared-unit-package").with("key", key),
                ours,
                theirs,
            )
        };
        for key in wanted.into_iter().map(key_text) {
            let found = held
                .iter()
                .position(|one| *one == key)
                .map(|at| held.remove(at));
            self.comparisons
                .push(compared(&key, &key, &found.unwrap_or_default()));
        }
        self.comparisons
            .extend(held.iter().map(|foreign| compared(foreign, "", foreign)));
    }

    fn nested(&mut self, position: usize, depth: u8) -> Result<Examined<File>> {
        let name = self.entries[position].name.clone();
        if depth >= MAX_DEPTH {
            return Err(damaged_entry(&name, &"ZIP"));
        }
        let mut unpack = || -> io::Result<File> {
            let mut copy = tempfile::tempfile()?;
            io::copy(
                &mut self.content(position).ok_or(io::ErrorKind::InvalidData)?,
                &mut copy,
            )?;
            copy.rewind().map(|()| copy)
        };
        let copy = unpack().map_err(|error| {
            Error::fault(
                Message::new("error-file")
                    .with("path", &name)
                    .with("detail", error),
            )
        })?;
        Examined::open(copy).map_err(|error| damaged_entry(&within(&name, &error.message), &"ZIP"))
    }

    fn take_over(&mut self, name: &str, inner: Inspection) {
        let comparisons = inner.comparisons.into_iter();
        self.comparisons.extend(comparisons.map(|one| Comparison {
            label: Message::literal(within(name, &one.label)),
            ..one
        }));
        // Only the note on documents that were added since has names.
        self.notes.extend(
            inner
                .notes
                .into_iter()
                .filter(|note| note.args.contains_key("names")),
        );
    }
}
