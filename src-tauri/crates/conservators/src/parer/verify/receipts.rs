//! A package beside the rapporti of its unit, which give the hash of every file.

use std::io::{Read, Seek};

use faldone_formats::digest::sha256_hex;
use faldone_formats::xml::{self, Element};
use faldone_model::Message;
use faldone_model::rapporto::Comparison;

use super::{Examined, is_content};
use crate::parer::places;
use crate::parer::reply::key_text;
use crate::{Accepted, FileNaming, Retrieval, RetrievalKind};

/// The rapporto of a unit or of an added document.
pub(in crate::parer) struct Receipt {
    urn: String,
    key: String,
    pub files: Vec<Listed>,
}

pub(in crate::parer) struct Listed {
    pub urn: String,
    pub hash: String,
    pub document: String,
    document_type: String,
    /// Known only for what we sent.
    name: Option<String>,
}

impl Receipt {
    pub fn of(root: &Element) -> Option<Receipt> {
        let documents = root.at("SIP/UnitaDocumentaria")?.elements();
        let files = documents.flat_map(|document| {
            document
                .all("Componenti/Componente")
                .into_iter()
                .map(|component| Listed {
                    urn: component.text_at("URN").trim().to_owned(),
                    hash: component.text_at("Hash").trim().to_lowercase(),
                    document: document.text_at("IDDocumento").trim().to_owned(),
                    document_type: document.text_at("TipoDocumento").trim().to_lowercase(),
                    name: None,
                })
        });
        Some(Receipt {
            key: root
                .at("SIP/UnitaDocumentaria/Chiave")
                .map(key_text)
                .unwrap_or_default(),
            urn: root.text_at("URNRapportoVersamento").trim().to_owned(),
            files: files.filter(|file| !file.hash.is_empty()).collect(),
        })
    }

    fn read(bytes: &[u8]) -> Option<Receipt> {
        Receipt::of(&xml::parse(bytes.trim_ascii_start()).ok()?)
    }

    fn of_ours(sent: &Accepted) -> Option<Receipt> {
        let mut receipt = Receipt::read(&sent.rapporto)?;
        let index = xml::parse_str(&sent.package.index).ok()?;
        for (place, file) in places::of_files(&index, &sent.package, &receipt) {
            let mut listed = receipt.files.iter_mut();
            if let Some(listed) = listed.find(|listed| listed.place() == Some(&place)) {
                listed.name = Some(file.name.clone());
            }
        }
        // An adopted unit has no index to give places.
        for listed in receipt
            .files
            .iter_mut()
            .filter(|_| sent.package.is_adopted())
        {
            let file = sent
                .package
                .files
                .iter()
                .find(|file| file.sha256 == listed.hash);
            listed.name = file.map(|file| file.name.clone());
        }
        Some(receipt)
    }

    /// Such as `DOC00004`, for the rapporto of an added document.
    fn document(&self) -> Option<&str> {
        let mut steps = self.urn.rsplit(':');
        steps
            .nth(1)
            .filter(|step| step.len() == "DOC00001".len() && step.starts_with("DOC"))
    }
}

impl Listed {
    /// Such as `DOC00001:00001`. The URNs of old units have none.
    pub fn place(&self) -> Option<&str> {
        self.urn.rfind(":DOC").map(|at| &self.urn[at + 1..])
    }

    fn is_selected(&self, retrieval: &Retrieval) -> bool {
        let is_type = |name: &String| name.trim().to_lowercase() == self.document_type;
        retrieval
            .document
            .as_ref()
            .is_none_or(|id| id.trim() == self.document)
            && retrieval.document_type.as_ref().is_none_or(is_type)
            && retrieval
                .component
                .is_none_or(|order| self.urn.ends_with(&format!(":{order:05}")))
    }
}

pub(super) fn is_receipt_name(name: &str) -> bool {
    let others = ["AGG_MD", "AGGIORNAMENTO_UPD", "SIP-FA/"];
    let is_of_unit = !is_content(name) && !others.iter().any(|mark| name.contains(mark));
    is_of_unit && (name.ends_with("RdV.xml") || name.contains("RapportoVersamento"))
}

impl<R: Read + Seek> Examined<R> {
    /// ParER serves an AIP as it was last indexed. A document that was added since has left no
    /// trace in it, whereas one that is partly there has been damaged.
    pub(super) fn is_added_since(&self, sent: &Accepted, index: &Element) -> bool {
        let receipt = Receipt::read(&sent.rapporto);
        receipt
            .as_ref()
            .and_then(Receipt::document)
            .is_some_and(|document| {
                !self
                    .entries
                    .iter()
                    .any(|entry| entry.name.contains(document))
                    && !index.to_compact().contains(document)
            })
    }

    /// The key in the first rapporto of a unit that the package holds.
    pub(super) fn unit_key(&mut self) -> Option<String> {
        (0..self.entries.len()).find_map(|position| {
            let bytes =
                is_receipt_name(&self.entries[position].name).then(|| self.bytes(position))??;
            Some(Receipt::read(&bytes)?.key)
        })
    }

    /// The rapporti that we hold come first; those in the package cover what they do not.
    pub(super) fn against_receipts(
        &mut self,
        retrieval: &Retrieval,
        is_whole: bool,
        sent: &[&Accepted],
        rapporti: &[Vec<u8>],
    ) {
        let ours = sent
            .iter()
            .map(|sent| (Receipt::of_ours(sent), &sent.rapporto));
        let fetched = rapporti.iter().map(|bytes| (Receipt::read(bytes), bytes));
        let mut receipts: Vec<Receipt> = Vec::new();
        for (receipt, bytes) in ours.chain(fetched) {
            let is_new = |receipt: &Receipt| receipts.iter().all(|known| known.urn != receipt.urn);
            let Some(receipt) = receipt.filter(is_new) else {
                continue;
            };
            if retrieval.kind != RetrievalKind::Files {
                self.compare_receipt(&receipt, bytes, is_whole && !retrieval.is_partial());
            }
            receipts.push(receipt);
        }
        for position in 0..self.entries.len() {
            let entry = &self.entries[position];
            if !entry.unchecked || !is_receipt_name(&entry.name) {
                continue;
            }
            let label = Message::literal(&entry.name);
            match self.bytes(position).and_then(|bytes| Receipt::read(&bytes)) {
                Some(receipt)
                    if receipts
                        .iter()
                        .all(|known| known.urn != receipt.urn && known.key == receipt.key) =>
                {
                    self.explained.insert(position);
                    receipts.push(receipt);
                }
                // Another conservator's AIP has rapporti of its own, which its index vouches for.
                None if retrieval.kind == RetrievalKind::Aip => {}
                _ => self.comparisons.push(Comparison::of_hash(
                    label,
                    "",
                    &self.entries[position].sha256,
                )),
            }
        }
        match sent.first() {
            Some(first) if first.package.is_adopted() => {
                self.notes.push(Message::new("covered-rapporti"))
            }
            Some(_) => self.notes.push(Message::new("covered-sent")),
            None if !receipts.is_empty() && retrieval.kind != RetrievalKind::Rapporti => {
                self.notes.push(Message::new("covered-rapporti"))
            }
            None => {}
        }
        if !is_whole || retrieval.is_partial() {
            self.notes.push(Message::new("covered-part"));
        }
        if retrieval.kind == RetrievalKind::Rapporti {
            return;
        }
        let mut files: Vec<&Listed> = receipts.iter().flat_map(|receipt| &receipt.files).collect();
        // Of two files with one content, the one that was asked for takes the entry.
        files.sort_by_key(|file| !file.is_selected(retrieval));
        let has_places = retrieval.naming.unwrap_or_default() == FileNaming::Conservator;
        for file in &files {
            self.compare_file(file, has_places, is_whole && file.is_selected(retrieval));
        }
    }

    fn compare_receipt(&mut self, receipt: &Receipt, bytes: &[u8], is_required: bool) {
        let ours = sha256_hex(bytes);
        let is_its_name = |name: &str| match receipt.document() {
            Some(document) => name.contains(document),
            None => !name.contains("DOC0"),
        };
        let found = self
            .position(|entry| entry.sha256 == ours && !is_content(&entry.name))
            .or_else(|| {
                self.position(|entry| {
                    entry.unchecked && is_receipt_name(&entry.name) && is_its_name(&entry.name)
                })
            });
        let comparison = match found.map(|position| &mut self.entries[position]) {
            Some(entry) => {
                entry.unchecked = false;
                let label = match entry.sha256 == ours {
                    true => Message::new("compared-rapporto"),
                    false => Message::literal(&entry.name),
                };
                Comparison::of_hash(label, &ours, &entry.sha256)
            }
            None if is_required => {
                Comparison::of_hash(Message::new("compared-rapporto"), &ours, "")
            }
            None => return,
        };
        self.comparisons.push(comparison.at(&receipt.urn));
    }

    fn compare_file(&mut self, file: &Listed, has_places: bool, is_required: bool) {
        let mark = file
            .place()
            .filter(|_| has_places)
            .map(|place| format!("{}.", place.replace(':', "_")));
        let free = |test: &dyn Fn(&str, &str) -> bool| {
            self.position(|entry| {
                entry.unchecked && is_content(&entry.name) && test(&entry.name, &entry.sha256)
            })
        };
        let is_named = |name: &str| {
            file.name
                .as_ref()
                .is_some_and(|own| name.ends_with(&format!("/{own}")))
        };
        let found = free(&|name, _| mark.as_ref().is_some_and(|mark| name.contains(mark)))
            .or_else(|| free(&|name, sha256| is_named(name) && sha256 == file.hash))
            // Where names carry places, the right content at another place is not this file.
            .or_else(|| {
                free(&|name, sha256| {
                    sha256 == file.hash && (mark.is_none() || !name.contains("DOC0"))
                })
            })
            .or_else(|| free(&|name, _| is_required && is_named(name)));
        let comparison = match found.map(|position| &mut self.entries[position]) {
            Some(entry) => {
                entry.unchecked = false;
                entry.original_name.clone_from(&file.name);
                let label = Message::literal(file.name.as_ref().unwrap_or(&entry.name));
                Comparison::of_hash(label, &file.hash, &entry.sha256)
            }
            None if is_required => Comparison::of_hash(
                Message::literal(file.name.as_ref().unwrap_or(&file.urn)),
                &file.hash,
                "",
            ),
            None => return,
        };
        self.comparisons.push(comparison.at(&file.urn));
    }
}
