//! A rapporto whose layout is not public. It is unwrapped, and searched for our id and hashes;
//! whether it says yes or no is left to a person. DAX's is the exception: that one is read.

mod unwrap;

use std::collections::BTreeSet;

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use faldone_model::rapporto::Comparison;
use faldone_model::{Message, Rapporto};
pub(crate) use unwrap::outline;

use crate::dax::{self, SipResult};
use crate::{Package, PackageFile};

const MAX_EXCERPT_CHARACTERS: usize = 6000;

#[derive(Debug, Default)]
pub struct Report {
    texts: Vec<Text>,
    text_bytes: usize,
    /// The name and SHA-256 of each file, if it is a ZIP.
    entries: Vec<(String, String)>,
    results: Vec<SipResult>,
}

#[derive(Debug)]
struct Text {
    /// One line for each value.
    lines: String,
    /// It helps to find a package, and proves nothing.
    is_index: bool,
}

/// What a report has of one package.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Reading {
    /// Our id, and each file's hash, as one document of the report quotes them.
    pub quoted: Vec<Comparison>,
    /// For a distribution package, each of our files beside the content found.
    pub returned: Vec<Comparison>,
    /// That document in lines of text, from shortly before our id.
    pub excerpt: String,
    pub stated: Option<Stated>,
}

/// The verdict of a report whose layout is known.
#[derive(Debug, Clone, PartialEq)]
pub struct Stated {
    pub rapporto: Rapporto,
    /// The report itself, out of whatever wrapped it.
    pub document: Vec<u8>,
    /// It names our package. If not, only a person's word ties the two.
    pub is_named: bool,
    /// What it calls the package, and when that arrived.
    pub label: String,
    pub received_at: String,
}

impl Report {
    /// Every word that could be the id of one of our packages, which ends with its ordinal.
    pub fn references(&self) -> BTreeSet<&str> {
        let names = self.entries.iter().map(|(name, _)| name.as_str());
        let words = self
            .texts
            .iter()
            .map(|text| text.lines.as_str())
            .chain(names)
            .flat_map(words);
        let words = words.map(|word| word.strip_prefix("IPDV-").unwrap_or(word));
        words
            .filter(|word| word.matches('-').count() >= 2)
            .flat_map(prefixes)
            .chain(self.dax_names())
            .collect()
    }

    /// Each file's hash, if one document of the report quotes them all.
    pub fn quotes(&self, files: &[PackageFile]) -> Option<Vec<Comparison>> {
        let texts = self.texts.iter().filter(|text| !text.is_index);
        let mut all = texts.map(|text| hashes(files, &text.lines));
        all.find(|found| !found.is_empty() && found.iter().all(|one| one.agrees))
    }

    /// How it begins, in lines of text.
    pub fn opening(&self) -> String {
        let texts: Vec<&str> = self
            .texts
            .iter()
            .map(|text| text.lines.as_str())
            .take(4)
            .collect();
        excerpt(&texts.join("\n"), "")
    }

    fn dax_names(&self) -> BTreeSet<&str> {
        self.texts
            .iter()
            .flat_map(|text| dax::names_in(&text.lines))
            .collect()
    }

    /// The verdict of its one report in a known layout, with nothing compared.
    pub fn summary(&self) -> Option<Rapporto> {
        let summaries = self.results.iter().map(SipResult::summary);
        // Of several, the worst: none may hide behind another.
        summaries.max_by_key(|rapporto| rapporto.outcome as u8)
    }

    /// `is_by_hand` says that a person vouches for a report that names no package.
    pub fn stated(&self, package: &Package, is_by_hand: bool) -> Option<Stated> {
        dax::reading(&self.results, &self.dax_names(), package, is_by_hand)
    }

    /// Only DAX's own report proves anything. Another text that names the package, such as the
    /// notice of a system error, serves to record a refusal.
    fn read_dax(&self, package: &Package, reference: &str) -> Reading {
        let stated = self.stated(package, false);
        let names = |text: &Text| {
            dax::names_in(&text.lines)
                .chain(words(&text.lines))
                .any(|name| name == reference)
        };
        let quoted = match &stated {
            Some(stated) => stated.rapporto.comparisons.clone(),
            None if !self.texts.iter().any(names) => Vec::new(),
            None => vec![Comparison::of_text(
                Message::new("compared-rapporto"),
                "SIPResult",
                "",
            )],
        };
        let whole: Vec<&str> = self.texts.iter().map(|text| text.lines.as_str()).collect();
        Reading {
            excerpt: excerpt(&whole.join("\n"), reference),
            returned: Vec::new(),
            quoted,
            stated,
        }
    }

    pub fn read(&self, package: &Package) -> Reading {
        let reference = package.reference();
        if dax::route_of(package).is_some() {
            return self.read_dax(package, reference);
        }
        let is_ours = |word: &str| {
            prefixes(word.strip_prefix("IPDV-").unwrap_or(word)).any(|prefix| prefix == reference)
        };
        let quoting = self
            .texts
            .iter()
            .filter(|text| !text.is_index && words(&text.lines).any(is_ours));
        let readings = quoting.map(|text| {
            (
                quoted(package, reference, &text.lines),
                excerpt(&text.lines, reference),
            )
        });
        let best = readings.min_by_key(|(quoted, _)| quoted.iter().filter(|c| !c.agrees).count());
        let (quoted, excerpt) = best.unwrap_or_default();
        let returned = package.files.iter().map(|file| {
            // The name decides first: another file with this content must not hide an altered one.
            let named = self
                .entries
                .iter()
                .filter(|(name, _)| *name == file.id)
                .min_by_key(|(_, sha256)| *sha256 != file.sha256);
            let entry = named.or_else(|| {
                self.entries
                    .iter()
                    .find(|(_, sha256)| *sha256 == file.sha256)
            });
            Comparison::of_hash(
                Message::literal(&file.name),
                &file.sha256,
                entry.map_or("", |(_, sha256)| sha256),
            )
        });
        let returned: Vec<Comparison> = returned.collect();
        let has_index = self
            .entries
            .iter()
            .any(|(name, _)| *name == package.index_name);
        let is_distribution = has_index
            || returned
                .iter()
                .any(|comparison| !comparison.theirs.is_empty());
        Reading {
            quoted,
            returned: if is_distribution {
                returned
            } else {
                Vec::new()
            },
            excerpt,
            stated: None,
        }
    }
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_ascii_alphanumeric() && c != '-' && c != '_')
}

/// A word, and each of its beginnings that ends before a dash: a file's id starts with its package's.
fn prefixes(word: &str) -> impl Iterator<Item = &str> {
    word.match_indices('-')
        .take(16)
        .map(|(at, _)| &word[..at])
        .chain([word])
}

fn hashes(files: &[PackageFile], text: &str) -> Vec<Comparison> {
    // A long value may be folded over lines.
    let unfolded: String = text.split_whitespace().collect();
    let lower = unfolded.to_ascii_lowercase();
    let files = files.iter().map(|file| {
        let base64 = BASE64_STANDARD.encode(hex::decode(&file.sha256).unwrap_or_default());
        let is_quoted =
            lower.contains(&file.sha256) || unfolded.contains(base64.trim_end_matches('='));
        Comparison::of_hash(
            Message::literal(&file.name),
            &file.sha256,
            if is_quoted { &file.sha256 } else { "" },
        )
    });
    files.collect()
}

fn quoted(package: &Package, reference: &str, text: &str) -> Vec<Comparison> {
    std::iter::once(Comparison::of_text(
        Message::new("compared-package-id"),
        reference,
        reference,
    ))
    .chain(hashes(&package.files, text))
    .collect()
}

fn excerpt(text: &str, reference: &str) -> String {
    let lines: Vec<&str> = text
        .lines()
        .map(str::trim)
        .filter(|line| !line.is_empty())
        .collect();
    let first = lines
        .iter()
        .position(|line| line.contains(reference))
        .unwrap_or(0);
    lines[first.saturating_sub(8)..]
        .join("\n")
        .chars()
        .take(MAX_EXCERPT_CHARACTERS)
        .collect()
}
