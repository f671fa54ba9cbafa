//! A rapporto whose layout is not public. It is unwrapped, and searched for our id and hashes;
//! whether it says yes or no is left to a person. The exception is a report whose provider
//! has a [`Layout`]: its verdict is read.

mod layout;
mod unwrap;
mod wording;

use std::collections::BTreeSet;
use std::io::Cursor;

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use faldone_formats::digest::sha256_hex;
use faldone_formats::xml::Element;
use faldone_model::rapporto::Comparison;
use faldone_model::{Message, Rapporto};

use crate::{Package, PackageFile};
use layout::{index_marks, layouts};

pub use layout::{IndexMarks, Layout, layout_of, pairs_by_name};
pub(crate) use unwrap::outline;
pub use wording::Wording;

const MAX_EXCERPT_CHARACTERS: usize = 6000;

#[derive(Debug, Default)]
pub struct Report {
    texts: Vec<Text>,
    text_bytes: usize,
    /// The name and SHA-256 of each file, if it is a ZIP.
    entries: Vec<(String, String)>,
    /// The documents whose layout is known, each with its bytes.
    known: Vec<(Element, Vec<u8>)>,
    /// The SHA-256 of each document that is being read, from the outermost.
    within: Vec<String>,
    is_cut_short: bool,
    /// The name of each attachment of a mail, with the hashes of what wraps it.
    attachments: Vec<(String, Vec<String>)>,
    /// Each document in which no text was found, as its SHA-256 after those of what wraps it.
    unread: Vec<Vec<String>>,
}

#[derive(Debug)]
struct Text {
    /// One line for each value.
    lines: String,
    /// It helps to find a package, and proves nothing.
    is_index: bool,
    /// The SHA-256 of the document that it came from, and of each that wraps that one.
    within: Vec<String>,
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
    /// One of its XML documents ends before its root does, so the verdict may be in what is lost.
    pub fn is_cut_short(&self) -> bool {
        self.is_cut_short
    }

    /// The SHA-256 of a report, and of each document that it wraps.
    pub(crate) fn hashes_within(bytes: &[u8]) -> Vec<String> {
        let report = Report::open(Cursor::new(bytes)).unwrap_or_default();
        let entries = report.entries.into_iter().map(|(_, sha256)| sha256);
        entries
            .chain(report.texts.into_iter().flat_map(|text| text.within))
            .chain([sha256_hex(bytes)])
            .collect()
    }

    /// Every word that could be the id of one of our packages, which ends with its ordinal.
    pub fn references(&self) -> BTreeSet<&str> {
        let names = self.entries.iter().map(|(name, _)| name.as_str());
        let marks = index_marks();
        let words = self.texts().chain(names).flat_map(words);
        let plain = words
            .map(|word| without_prefix(word, &marks))
            .filter(|word| word.matches('-').count() >= 2)
            .flat_map(prefixes);
        let of_layouts =
            layouts().flat_map(|layout| self.texts().flat_map(move |text| layout.references(text)));
        plain.chain(of_layouts).collect()
    }

    /// Each of its documents, as lines of text.
    pub(crate) fn texts(&self) -> impl Iterator<Item = &str> {
        self.texts.iter().map(|text| text.lines.as_str())
    }

    /// Those that some provider's layout recognised.
    pub(crate) fn documents(&self) -> impl Iterator<Item = (&Element, &[u8])> {
        self.known.iter().map(|(root, bytes)| (root, &bytes[..]))
    }

    /// Each file's hash, if one document of the report quotes them all.
    pub fn quotes(&self, files: &[PackageFile]) -> Option<Vec<Comparison>> {
        let texts = self.texts.iter().filter(|text| !text.is_index);
        let mut all = texts.map(|text| hashes(files, &text.lines));
        all.find(|found| !found.is_empty() && found.iter().all(|one| one.agrees))
    }

    /// How it begins, in lines of text.
    pub fn opening(&self) -> String {
        let texts: Vec<&str> = self.texts().take(4).collect();
        excerpt(&texts.join("\n"), "")
    }

    /// The layout of the first document that has a known one.
    pub fn layout(&self) -> Option<&'static dyn Layout> {
        let (root, _) = self.known.first()?;
        layouts().find(|layout| layout.is_report(root))
    }

    /// The verdict of its one report in a known layout, with nothing compared.
    pub fn summary(&self) -> Option<Rapporto> {
        let summaries = layouts().flat_map(|layout| layout.summaries(self));
        // Of several, the worst: none may hide behind another.
        summaries.max_by_key(|rapporto| rapporto.outcome as u8)
    }

    /// `is_by_hand` says that a person vouches for a report that names no package.
    pub fn stated(&self, package: &Package, is_by_hand: bool) -> Option<Stated> {
        layout_of(package)?.stated(self, package, is_by_hand)
    }

    pub fn read(&self, package: &Package) -> Reading {
        if let Some(layout) = layout_of(package) {
            return layout.read(self, package);
        }
        let (reference, marks) = (package.reference(), index_marks());
        let is_ours =
            |word: &str| prefixes(without_prefix(word, &marks)).any(|prefix| prefix == reference);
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

/// The name of an index stands for the id of its package.
fn without_prefix<'a>(word: &'a str, marks: &[IndexMarks]) -> &'a str {
    let mut prefixed = marks.iter().filter(|marks| !marks.prefix.is_empty());
    let rest = prefixed.find_map(|marks| word.strip_prefix(marks.prefix));
    rest.unwrap_or(word)
}

pub(crate) fn words(text: &str) -> impl Iterator<Item = &str> {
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

pub(crate) fn excerpt(text: &str, reference: &str) -> String {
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
