//! Verifies a package file by file, against rapporti and against its own UNI SInCRO index.
//!
//! A package that failed half way can be a sound ZIP, so what is absent counts too.

mod fascicolo;
mod receipts;
mod sincro;

use std::collections::HashSet;
use std::io::{Read, Seek};

use faldone_formats::canonical;
use faldone_formats::digest::sha256_hex;
use faldone_formats::identify::signed_content;
use faldone_formats::xml::{self, Element};
use faldone_model::rapporto::Comparison;
use faldone_model::{Key, Kind, Message, Result};
use zip::ZipArchive;

use super::reply::{is_key, key_text};
use crate::retrieval::{self, damaged};
use crate::{Accepted, Inspection, Package, RecuperoEntry, Retrieval, RetrievalKind, Subject};

pub(super) use receipts::Receipt;

const DECLARATION: &str = "dichiarazione_DIP_esibizione.txt";
const PROOFS_INDEX: &str = "IndiceProveConservazione.xml";
const MAX_XML_BYTES: u64 = 64 * 1024 * 1024;

/// A package under examination. An entry is `unchecked` until something vouches for it.
struct Examined<R> {
    zip: ZipArchive<R>,
    entries: Vec<RecuperoEntry>,
    comparisons: Vec<Comparison>,
    notes: Vec<Message>,
    /// The entries that the package's layout explains, though no hash may vouch for them.
    explained: HashSet<usize>,
}

pub(crate) fn inspect(
    zip: impl Read + Seek,
    kind: RetrievalKind,
    sent: &Package,
    rapporto: &[u8],
) -> Result<Inspection> {
    let sent = Accepted {
        ticket: None,
        package: sent.clone(),
        rapporto: rapporto.to_vec(),
    };
    Examined::open(zip)?.verify(&kind.into(), true, &[sent], &[], 0)
}

pub(crate) fn package(
    zip: impl Read + Seek,
    retrieval: &Retrieval,
    subject: &Subject,
    rapporti: &[Vec<u8>],
) -> Result<Inspection> {
    let mut examined = Examined::open(zip)?;
    examined.require_key(&subject.key);
    examined.verify(retrieval, true, &subject.sent, rapporti, 0)
}

/// The kind is told from the entries, and a partial package from the name that ParER gave it.
pub(crate) fn file(
    zip: impl Read + Seek,
    name: &str,
    sent: &[Accepted],
) -> Result<(RetrievalKind, Inspection)> {
    let mut examined = Examined::open(zip)?;
    let has_index = examined.sincro_index().is_some();
    let has = |test: &dyn Fn(&str) -> bool| examined.entries.iter().any(|entry| test(&entry.name));
    let has_receipts = has(&receipts::is_receipt_name);
    let kind = if has_index || has(&|name| name.starts_with("sip/") || name.starts_with("PIndex")) {
        RetrievalKind::Aip
    } else if has(&|name| name == PROOFS_INDEX || name.starts_with("proveConservazione")) {
        RetrievalKind::Prove
    } else if has(&|name| name == DECLARATION) || (has_receipts && has(&is_content)) {
        RetrievalKind::Esibizione
    } else if has_receipts {
        RetrievalKind::Rapporti
    } else {
        RetrievalKind::Files
    };
    let name = name.trim_start_matches("DIP_");
    let is_whole = !["DOC_", "COMP_", "SUBCOMP_"]
        .iter()
        .any(|prefix| name.starts_with(prefix));
    Ok((kind, examined.verify(&kind.into(), is_whole, sent, &[], 0)?))
}

/// The files as they were submitted, in a DIP or in either layout of an AIP.
fn is_content(name: &str) -> bool {
    name.starts_with("FileVersati/") || name.starts_with("file/")
}

/// What ParER adds to a package of this kind, with no hash to check it by.
fn is_ancillary(name: &str, kind: RetrievalKind) -> bool {
    let is = |start: &str, endings: &[&str]| {
        name.starts_with(start)
            && endings
                .iter()
                .any(|ending| name.to_lowercase().ends_with(ending))
    };
    match kind {
        RetrievalKind::Files => name.starts_with("FileTrasformati/"),
        RetrievalKind::Esibizione => name == DECLARATION || name.starts_with("FileTrasformati/"),
        RetrievalKind::Aip => {
            let papers = [
                "ElencoIndic",
                "MarcaElencoIndic",
                "pindexsource/",
                "aggregazioni/",
                "sip/SIP-AGGIORNAMENTO_UPD",
            ];
            is("xmlschema/", &[".xsd"])
                || papers
                    .iter()
                    .any(|start| is(start, &[".xml", ".p7m", ".tsr"]))
        }
        RetrievalKind::Rapporti => false,
        RetrievalKind::Prove | RetrievalKind::Trasformato => true,
    }
}

impl<R: Read + Seek> Examined<R> {
    fn open(mut zip: R) -> Result<Self> {
        let mut entries = retrieval::entries(&mut zip)?;
        entries.iter_mut().for_each(|entry| entry.unchecked = true);
        let zip = ZipArchive::new(zip).map_err(|error| damaged(&error))?;
        Ok(Self {
            zip,
            entries,
            comparisons: Vec::new(),
            notes: Vec::new(),
            explained: HashSet::new(),
        })
    }

    fn verify(
        mut self,
        retrieval: &Retrieval,
        is_whole: bool,
        sent: &[Accepted],
        rapporti: &[Vec<u8>],
        depth: u8,
    ) -> Result<Inspection> {
        let kind = retrieval.kind;
        let index = (kind == RetrievalKind::Aip)
            .then(|| self.sincro_index())
            .flatten();
        let (own, of_units) = match sent.split_first() {
            Some((first, rest)) if first.package.kind == Kind::Fascicolo => (&sent[..1], rest),
            _ => (sent, &[][..]),
        };
        let is_included = |one: &&Accepted| {
            !index
                .as_ref()
                .is_some_and(|(_, index)| self.is_added_since(one, index))
        };
        let (own, later): (Vec<&Accepted>, Vec<&Accepted>) = own.iter().partition(is_included);
        for one in later {
            let names: Vec<&str> = one
                .package
                .files
                .iter()
                .map(|file| file.name.as_str())
                .collect();
            self.notes
                .push(Message::new("covered-not-yet").with("names", names.join(", ")));
        }
        if !matches!(kind, RetrievalKind::Prove | RetrievalKind::Trasformato) {
            self.against_receipts(retrieval, is_whole, &own, rapporti);
        }
        match kind {
            RetrievalKind::Aip => {
                self.against_sent_indexes(&own);
                let nested = self.against_units(own.first().copied(), of_units, depth)?;
                self.against_index(index, &nested);
            }
            RetrievalKind::Esibizione => self.require(DECLARATION),
            RetrievalKind::Prove => self.require_volumes(),
            _ => {}
        }
        let has_reference = !self.comparisons.is_empty();
        for (position, entry) in self
            .entries
            .iter()
            .enumerate()
            .filter(|(_, entry)| entry.unchecked)
        {
            let is_explained =
                self.explained.contains(&position) || is_ancillary(&entry.name, kind);
            let id = match is_explained {
                _ if entry.name.ends_with(".err.txt") && !is_content(&entry.name) => {
                    "compared-failed-rendition"
                }
                false if has_reference => "compared-unlisted-file",
                _ => continue,
            };
            let label = Message::new(id).with("name", &entry.name);
            self.comparisons
                .push(Comparison::of_hash(label, "", &entry.sha256));
        }
        if self.entries.is_empty() {
            self.comparisons.push(Comparison::of_text(
                Message::new("compared-empty-package"),
                "",
                "",
            ));
        }
        Ok(Inspection {
            entries: self.entries,
            comparisons: self.comparisons,
            notes: self.notes,
            ..Inspection::default()
        })
    }

    fn position(&self, test: impl Fn(&RecuperoEntry) -> bool) -> Option<usize> {
        self.entries.iter().position(test)
    }

    fn content(&mut self, position: usize) -> Option<impl Read + '_> {
        self.zip.by_index(self.entries[position].position).ok()
    }

    fn bytes(&mut self, position: usize) -> Option<Vec<u8>> {
        let mut bytes = Vec::new();
        self.content(position)?
            .take(MAX_XML_BYTES)
            .read_to_end(&mut bytes)
            .ok()?;
        Some(bytes)
    }

    fn xml(&mut self, position: usize) -> Option<Element> {
        let bytes = self.bytes(position)?;
        xml::parse(&signed_content(&bytes).unwrap_or(bytes)).ok()
    }

    /// Being there proves nothing, so only an absence is recorded.
    fn require(&mut self, name: &str) {
        if self.position(|entry| entry.name == name).is_none() {
            self.comparisons
                .push(Comparison::of_text(Message::literal(name), name, ""));
        }
    }

    /// A sound package of another record is no answer. Its rapporti say whose it is.
    fn require_key(&mut self, key: &Key) {
        let paths = [
            "SIP/UnitaDocumentaria/Chiave",
            "RapportoVersamentoFascicolo/Fascicolo/Chiave",
        ];
        for position in 0..self.entries.len() {
            let name = &self.entries[position].name;
            let is_receipt = name.ends_with("RdV.xml") && !is_content(name);
            let Some(root) = is_receipt.then(|| self.xml(position)).flatten() else {
                continue;
            };
            if let Some(theirs) = paths
                .iter()
                .find_map(|path| root.at(path))
                .filter(|theirs| !is_key(theirs, key))
            {
                let comparison = Comparison::of_text(
                    Message::new("field-chiave"),
                    &key.to_string(),
                    &key_text(theirs),
                );
                self.comparisons.push(Comparison {
                    agrees: false,
                    ..comparison
                });
            }
        }
    }

    fn require_volumes(&mut self) {
        let index = self.position(|entry| entry.name.replace('_', "") == PROOFS_INDEX);
        let Some(index) = index.and_then(|position| self.xml(position)) else {
            let missing = Comparison::of_text(Message::literal(PROOFS_INDEX), PROOFS_INDEX, "");
            return self.comparisons.push(missing);
        };
        for directory in index.all("Volumi/Volume/Directory") {
            let directory = directory.text();
            self.require(&format!(
                "{}/indice_conservazione.xml",
                directory.trim().trim_matches('/')
            ));
        }
    }

    /// An AIP holds each index that was sent, in its canonical form.
    fn against_sent_indexes(&mut self, sent: &[&Accepted]) {
        let digest = |text: &str| {
            canonical::exclusive(text)
                .ok()
                .map(|text| sha256_hex(text.as_bytes()))
        };
        let mut held = Vec::new();
        for position in 0..self.entries.len() {
            let name = self.entries[position].name.clone();
            if name.contains("IndiceSIP") && !is_content(&name) {
                held.push((
                    name,
                    self.bytes(position)
                        .and_then(|bytes| digest(&xml::decode(&bytes).ok()?)),
                ));
            }
        }
        for sent in sent.iter().filter(|sent| !sent.package.is_adopted()) {
            let ours = digest(&sent.package.index);
            let own_place = || held.iter().find(|(name, _)| name == fascicolo::SENT_INDEX);
            let found = held
                .iter()
                .find(|(_, theirs)| *theirs == ours)
                .or_else(own_place);
            let label = found.map_or_else(
                || Message::new("compared-index"),
                |(name, _)| Message::literal(name),
            );
            let theirs = found.and_then(|(_, theirs)| theirs.as_deref());
            self.comparisons.push(Comparison::of_hash(
                label,
                &ours.unwrap_or_default(),
                theirs.unwrap_or_default(),
            ));
        }
    }
}
