//! An AIP beside its UNI SInCRO index, of 2010 (`IdC`) or of 2020 (`PIndex`).

use std::collections::BTreeMap;
use std::io::{Read, Seek};

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use faldone_formats::identify::signed_content;
use faldone_formats::xml::Element;
use faldone_model::Message;
use faldone_model::rapporto::Comparison;
use sha2::Digest;

use super::Examined;

/// These hold the indexes of other packages, of earlier versions, or a unit's own files.
const NOT_ITS_OWN: [&str; 4] = ["aggregazioni/", "pindexsource/", "FileVersati/", "file/"];

const LISTED: [&str; 5] = [
    "PVolume/MoreInfo/ExternalMetadata",
    "VdC/MoreInfo/ExternalMetadata",
    "FileGroup/File",
    "SelfDescription/PIndexSource",
    "SelfDescription/SourceIdC",
];

impl<R: Read + Seek> Examined<R> {
    /// The one nearest to the root, signed or not. An AIP of 2010 holds every version of its
    /// index there, and the newest counts.
    pub(super) fn sincro_index(&mut self) -> Option<(usize, Element)> {
        let mut by_depth: BTreeMap<usize, Vec<usize>> = BTreeMap::new();
        for (position, entry) in self.entries.iter().enumerate() {
            let is_xml = [".xml", ".p7m"]
                .iter()
                .any(|ending| entry.name.to_lowercase().ends_with(ending));
            let is_in = |folder: &&str| {
                entry.name.starts_with(folder) || entry.name.contains(&format!("/{folder}"))
            };
            if is_xml && !NOT_ITS_OWN.iter().any(is_in) {
                by_depth
                    .entry(entry.name.matches('/').count())
                    .or_default()
                    .push(position);
            }
        }
        by_depth.into_values().find_map(|positions| {
            let parsed = positions
                .into_iter()
                .filter_map(|position| Some((position, self.xml(position)?)));
            let indexes = parsed.filter(|(_, root)| matches!(root.local_name(), "PIndex" | "IdC"));
            let indexes: Vec<_> = indexes.collect();
            self.explained
                .extend(indexes.iter().map(|(position, _)| *position));
            indexes
                .into_iter()
                .max_by_key(|(_, root)| numbers(&root.text_at("SelfDescription/ID")))
        })
    }

    /// `nested` are the packages inside it, each already judged by what it holds.
    pub(super) fn against_index(&mut self, index: Option<(usize, Element)>, nested: &[usize]) {
        let Some((own, index)) = index else {
            let unreadable = self.position(|entry| {
                ["PIndex", "IndiceAIP", "IdC"]
                    .iter()
                    .any(|start| entry.name.starts_with(start))
            });
            let name = unreadable.map_or("PIndex.xml", |position| &self.entries[position].name);
            let label = Message::new("compared-sincro-index").with("name", name);
            return self.comparisons.push(Comparison::of_text(label, "", ""));
        };
        let name = self.entries[own].name.clone();
        let folder = &name[..name.rfind('/').map_or(0, |at| at + 1)];
        let (mut rebuilt, mut bare) = (0, 0);
        for listed in LISTED.iter().flat_map(|path| index.all(path)) {
            let (comparison, position) = self.compare_listed(listed, folder);
            match position {
                // ParER hashes a unit's ZIP before it adds the fascicolo's index to it.
                Some(position) if nested.contains(&position) && !comparison.agrees => rebuilt += 1,
                // A component of metadata, or one that refers to another unit, has no file.
                None if is_without_file(listed) => bare += 1,
                _ => self.comparisons.push(comparison.at(&listed.text_at("ID"))),
            }
        }
        self.against_list_of_indexes(own);
        self.against_own_signature(own);
        self.notes
            .push(Message::new("covered-index").with("name", &name));
        let counted = [("covered-rebuilt", rebuilt), ("covered-no-file", bare)];
        let counted = counted.into_iter().filter(|(_, count)| *count > 0);
        self.notes
            .extend(counted.map(|(id, count)| Message::new(id).count("count", count)));
    }

    /// Whether the signer is trusted is not asked, but an index that was changed after signing is no index.
    fn against_own_signature(&mut self, own: usize) {
        let Some(bytes) = self
            .bytes(own)
            .filter(|bytes| signed_content(bytes).is_some())
        else {
            return;
        };
        let signatures = faldone_formats::content::read(&bytes, "P7M").signatures;
        if signatures
            .iter()
            .any(|signature| signature.matches == Some(false))
        {
            let entry = &self.entries[own];
            let label = Message::new("compared-index-signature").with("name", &entry.name);
            self.comparisons
                .push(Comparison::of_hash(label, "", &entry.sha256));
        }
    }

    /// With the entry that it stands for. A path may start from `folder`, where the index is.
    fn compare_listed(&mut self, listed: &Element, folder: &str) -> (Comparison, Option<usize>) {
        let (path, id) = (listed.text_at("Path"), listed.text_at("ID"));
        let (path, id) = (
            path.trim().trim_start_matches("./").trim_start_matches('/'),
            id.trim(),
        );
        let function = hash_function(listed);
        let ours = hexadecimal(listed.text_at("Hash").trim());
        // In 2010 a file may have no path, and is then named after its URN.
        let stem = format!("{}.", cleaned(id));
        let is_named = |name: &str| {
            name.rsplit('/')
                .next()
                .is_some_and(|name| name.starts_with(&stem))
        };
        let beside = match path.strip_prefix("../") {
            Some(rest) => format!(
                "{}{rest}",
                folder.trim_end_matches('/').trim_end_matches(|c| c != '/')
            ),
            None => format!("{folder}{path}"),
        };
        let found = self
            .position(|entry| entry.name == beside)
            .or_else(|| self.position(|entry| entry.name == path))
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
            let label = Message::literal(if path.is_empty() { id } else { path });
            return (Comparison::of_hash(label, &ours, ""), None);
        };
        let theirs = self.digest(position, &function);
        let entry = &mut self.entries[position];
        entry.unchecked = false;
        (
            Comparison::of_hash(
                Message::literal(&entry.name),
                &ours,
                &theirs.unwrap_or_default(),
            ),
            Some(position),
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

fn hash_function(listed: &Element) -> String {
    let stated = listed.child("Hash").and_then(|hash| {
        hash.attribute("hashFunction")
            .or(hash.attribute("function"))
    });
    stated
        .unwrap_or_default()
        .to_uppercase()
        .replace(['-', ' '], "")
}

fn is_without_file(listed: &Element) -> bool {
    listed.text_at("Hash").trim().is_empty() && hash_function(listed) == "NONDEFINITO"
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
