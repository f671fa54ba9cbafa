//! An AIP beside its UNI SInCRO index, of 2010 (`IdC`) or of 2020 (`PIndex`).

use std::fs::File;
use std::io::{self, Read, Seek};

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use faldone_formats::identify::signed_content;
use faldone_formats::xml::Element;
use faldone_model::rapporto::Comparison;
use faldone_model::{Argument, Error, Message, Result};
use sha2::Digest;

use super::{Examined, is_content};
use crate::retrieval::damaged_entry;
use crate::{Inspection, RetrievalKind};

/// Units in a fascicolo in a series. It also stops a ZIP that holds itself.
const MAX_DEPTH: u8 = 3;

const LISTED: [&str; 5] = [
    "PVolume/MoreInfo/ExternalMetadata",
    "VdC/MoreInfo/ExternalMetadata",
    "FileGroup/File",
    "SelfDescription/PIndexSource",
    "SelfDescription/SourceIdC",
];

impl<R: Read + Seek> Examined<R> {
    /// An AIP of 2010 holds every version of its index at the root; the newest counts.
    pub(super) fn sincro_index(&mut self) -> Option<(usize, Element)> {
        let at_root = |name: &str| !name.contains('/') && name.to_lowercase().ends_with(".xml");
        let positions = 0..self.entries.len();
        let positions: Vec<usize> = positions
            .filter(|at| at_root(&self.entries[*at].name))
            .collect();
        let parsed = positions
            .into_iter()
            .filter_map(|position| Some((position, self.xml(position)?)));
        parsed
            .filter(|(_, root)| matches!(root.local_name(), "PIndex" | "IdC"))
            .max_by_key(|(_, root)| numbers(&root.text_at("SelfDescription/ID")))
    }

    pub(super) fn against_index(&mut self, depth: u8) -> Result<()> {
        let Some((own, index)) = self.sincro_index() else {
            let unreadable = self.position(|entry| {
                entry.name.starts_with("PIndex") || entry.name.starts_with("IndiceAIP")
            });
            let name = unreadable.map_or("PIndex.xml", |position| &self.entries[position].name);
            let label = Message::new("compared-sincro-index").with("name", name);
            self.comparisons.push(Comparison::of_text(label, "", ""));
            return Ok(());
        };
        let nested = self.verify_nested(depth)?;
        for listed in LISTED.iter().flat_map(|path| index.all(path)) {
            let comparison = self.compare_listed(listed);
            self.comparisons.push(comparison.at(&listed.text_at("ID")));
        }
        self.against_list_of_indexes(own);
        for (position, inspection) in nested {
            let name = self.entries[position].name.clone();
            if self.entries[position].unchecked {
                let label = Message::new("compared-unlisted-file").with("name", &name);
                self.comparisons.push(Comparison::of_hash(
                    label,
                    "",
                    &self.entries[position].sha256,
                ));
            }
            self.comparisons
                .extend(inspection.comparisons.into_iter().map(|inner| Comparison {
                    label: Message::literal(within(&name, &inner.label)),
                    ..inner
                }));
        }
        Ok(())
    }

    fn verify_nested(&mut self, depth: u8) -> Result<Vec<(usize, Inspection)>> {
        let mut nested = Vec::new();
        for position in 0..self.entries.len() {
            let name = self.entries[position].name.clone();
            if is_content(&name) || !name.ends_with(".zip") || !name.contains("AIP") {
                continue;
            }
            if depth >= MAX_DEPTH {
                return Err(damaged_entry(&name, &"ZIP"));
            }
            let copy = self.unpacked(position).map_err(|error| {
                Error::fault(
                    Message::new("error-file")
                        .with("path", &name)
                        .with("detail", error),
                )
            })?;
            let inner = Examined::open(copy)
                .map_err(|error| damaged_entry(&within(&name, &error.message), &"ZIP"))?;
            nested.push((
                position,
                inner.verify(&RetrievalKind::Aip.into(), true, &[], &[], depth + 1)?,
            ));
        }
        Ok(nested)
    }

    fn unpacked(&mut self, position: usize) -> io::Result<File> {
        let mut copy = tempfile::tempfile()?;
        io::copy(
            &mut self.content(position).ok_or(io::ErrorKind::InvalidData)?,
            &mut copy,
        )?;
        copy.rewind()?;
        Ok(copy)
    }

    fn compare_listed(&mut self, listed: &Element) -> Comparison {
        let (path, id) = (listed.text_at("Path"), listed.text_at("ID"));
        let (path, id) = (path.trim().trim_start_matches('/'), id.trim());
        let hash = listed.child("Hash");
        let function = hash.and_then(|hash| {
            hash.attribute("hashFunction")
                .or(hash.attribute("function"))
        });
        let function = function
            .unwrap_or_default()
            .to_uppercase()
            .replace(['-', ' '], "");
        let ours = hexadecimal(listed.text_at("Hash").trim());
        // In 2010 a file may have no path, and is then named after its URN.
        let stem = format!("{}.", cleaned(id));
        let is_named = |name: &str| {
            name.rsplit('/')
                .next()
                .is_some_and(|name| name.starts_with(&stem))
        };
        let found = self
            .position(|entry| entry.name == path)
            .or_else(|| self.position(|entry| path.is_empty() && is_named(&entry.name)))
            .or_else(|| {
                let mut positions = 0..if path.is_empty() {
                    self.entries.len()
                } else {
                    0
                };
                positions.find(|position| self.digest(*position, &function).as_ref() == Some(&ours))
            });
        let Some(position) = found else {
            return Comparison::of_hash(
                Message::literal(if path.is_empty() { id } else { path }),
                &ours,
                "",
            );
        };
        let theirs = self.digest(position, &function);
        let entry = &mut self.entries[position];
        entry.unchecked = false;
        Comparison::of_hash(
            Message::literal(&entry.name),
            &ours,
            &theirs.unwrap_or_default(),
        )
    }

    /// The index is not signed itself: a signed list of indexes gives its hash.
    /// The list's signature is not verified.
    fn against_list_of_indexes(&mut self, index: usize) {
        let list = self.position(|entry| entry.name.starts_with("ElencoIndic"));
        let Some(bytes) = list.and_then(|position| self.bytes(position)) else {
            return;
        };
        let text = String::from_utf8_lossy(&signed_content(&bytes).unwrap_or(bytes)).to_lowercase();
        let entry = &mut self.entries[index];
        let is_listed = text.contains(&entry.sha256);
        // A list made with another function says nothing of this hash.
        if is_listed || text.contains("sha-256") {
            entry.unchecked = false;
            let ours = if is_listed { entry.sha256.as_str() } else { "" };
            self.comparisons.push(Comparison::of_hash(
                Message::literal(&entry.name),
                ours,
                &entry.sha256,
            ));
        }
    }

    /// None for a function that we do not have, which then fails its comparison.
    fn digest(&mut self, position: usize, function: &str) -> Option<String> {
        if function == "SHA256" {
            return Some(self.entries[position].sha256.clone());
        }
        let content = self.content(position)?;
        match function {
            "MD5" => digest_with::<md5::Md5>(content),
            "SHA1" => digest_with::<sha1::Sha1>(content),
            "SHA224" => digest_with::<sha2::Sha224>(content),
            "SHA384" => digest_with::<sha2::Sha384>(content),
            "SHA512" => digest_with::<sha2::Sha512>(content),
            _ => None,
        }
    }
}

/// The path of the file that a message about a nested package names, if it names one.
fn within(package: &str, message: &Message) -> String {
    match message.args.get("name").or(message.args.get("text")) {
        Some(Argument::Text(name)) => format!("{package}/{name}"),
        _ => package.to_owned(),
    }
}

fn digest_with<D: Digest>(mut content: impl Read) -> Option<String> {
    let (mut hasher, mut buffer) = (D::new(), vec![0; 64 * 1024]);
    loop {
        match content.read(&mut buffer).ok()? {
            0 => return Some(hex::encode(hasher.finalize())),
            count => hasher.update(&buffer[..count]),
        }
    }
}

fn hexadecimal(hash: &str) -> String {
    let bytes = hex::decode(hash)
        .ok()
        .or_else(|| BASE64_STANDARD.decode(hash).ok());
    bytes.map_or_else(|| hash.to_owned(), hex::encode)
}

/// The file name that ParER derives from a URN.
fn cleaned(urn: &str) -> String {
    let is_kept = |c: char| c.is_ascii_alphanumeric() || "._- ".contains(c);
    urn.trim_start_matches("urn:").replace(|c| !is_kept(c), "_")
}

/// Orders `0.10` after `0.9`.
fn numbers(id: &str) -> Vec<u64> {
    id.split(|c: char| !c.is_ascii_digit())
        .filter_map(|digits| digits.parse().ok())
        .collect()
}
