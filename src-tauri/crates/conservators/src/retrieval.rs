//! Packages that come back from a conservator.

use std::fmt::Display;
use std::io::{self, Read, Seek};

use faldone_formats::digest::copy_hashed;
use faldone_formats::file_name;
use faldone_model::rapporto::Comparison;
use faldone_model::{Error, Message, Result};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub enum RetrievalKind {
    Files,
    Rapporti,
    Esibizione,
    Aip,
    /// The proofs of conservation of a unit that was closed in a volume.
    Prove,
    /// One component, rendered in a readable format.
    Trasformato,
}

/// What to retrieve of a record. With no selector, all of it.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
#[ts(optional_fields)]
pub struct Retrieval {
    pub kind: RetrievalKind,
    /// A document's id. For `files`, `esibizione` and `trasformato`, which needs it.
    pub document: Option<String>,
    /// A component's place in that document, from 1, counting sub-components too.
    /// `trasformato` needs it.
    pub component: Option<u32>,
    /// For `files`, instead of a document.
    pub document_type: Option<String>,
    /// For `files` and `esibizione`.
    pub naming: Option<FileNaming>,
}

/// How files are named inside a package.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub enum FileNaming {
    #[default]
    Conservator,
    Original,
    /// The original name, under the path that was declared with it.
    OriginalPath,
}

impl From<RetrievalKind> for Retrieval {
    fn from(kind: RetrievalKind) -> Self {
        Self {
            kind,
            document: None,
            component: None,
            document_type: None,
            naming: None,
        }
    }
}

impl Retrieval {
    pub fn is_partial(&self) -> bool {
        self.document.is_some() || self.component.is_some() || self.document_type.is_some()
    }

    /// A conservator may ignore a selector in silence, so one that does not apply is refused.
    pub fn check(&self) -> Result<()> {
        let (document, component) = (self.document.is_some(), self.component.is_some());
        let by_type = self.document_type.is_some();
        let is_blank =
            |text: &Option<String>| text.as_ref().is_some_and(|text| text.trim().is_empty());
        let is_sound = match self.kind {
            _ if is_blank(&self.document) || is_blank(&self.document_type) => false,
            _ if component && !document => false,
            RetrievalKind::Files => !(by_type && document),
            RetrievalKind::Esibizione => !by_type,
            _ if self.naming.unwrap_or_default() != FileNaming::Conservator => false,
            RetrievalKind::Trasformato => component && !by_type,
            _ => !self.is_partial(),
        };
        is_sound
            .then_some(())
            .ok_or_else(|| Error::usage(Message::new("error-bad-selector")))
    }
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct RecuperoEntry {
    /// Its name in the package.
    pub name: String,
    /// The name under which it was sent, if it is one of our files.
    pub original_name: Option<String>,
    pub size: u64,
    pub sha256: String,
    /// Nothing gives its hash, so only the ZIP's own checksum vouches for it.
    #[serde(default)]
    pub unchecked: bool,
    /// Its place among the ZIP's entries.
    #[serde(default)]
    pub position: usize,
}

/// What a package holds, beside what it should.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Inspection {
    pub entries: Vec<RecuperoEntry>,
    pub comparisons: Vec<Comparison>,
    /// What it was compared with, and what that leaves out.
    #[serde(default)]
    pub notes: Vec<Message>,
    /// In a layout that is not public, the entries that may be the conservator's own papers and
    /// may be foreign.
    #[serde(default)]
    pub unexplained: Vec<String>,
}

impl Inspection {
    pub fn is_verified(&self) -> bool {
        !self.comparisons.is_empty()
            && self.comparisons.iter().all(|c| c.agrees)
            && self.unexplained.is_empty()
    }
}

impl RetrievalKind {
    pub const ALL: [RetrievalKind; 6] = [
        Self::Files,
        Self::Rapporti,
        Self::Esibizione,
        Self::Aip,
        Self::Prove,
        Self::Trasformato,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::Files => "files",
            Self::Rapporti => "rapporti",
            Self::Esibizione => "esibizione",
            Self::Aip => "aip",
            Self::Prove => "prove",
            Self::Trasformato => "trasformato",
        }
    }

    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|kind| kind.name() == name)
    }
}

pub(crate) fn damaged(detail: &dyn Display) -> Error {
    Error::fault(Message::new("error-damaged-package").with("detail", detail))
}

pub(crate) fn damaged_entry(name: &str, detail: &dyn Display) -> Error {
    Error::fault(
        Message::new("error-damaged-entry")
            .with("name", name)
            .with("detail", detail),
    )
}

/// Reads every file of a ZIP to its end, so a damaged one is an error here and not later.
pub(crate) fn entries(zip: impl Read + Seek) -> Result<Vec<RecuperoEntry>> {
    let mut archive = zip::ZipArchive::new(zip).map_err(|error| damaged(&error))?;
    // A ZIP that was cut short can end with a ZIP that it holds, which would be read in its place.
    if archive.offset() != 0 {
        return Err(damaged(&"ZIP"));
    }
    let mut entries = Vec::new();
    for position in 0..archive.len() {
        let mut entry = archive
            .by_index(position)
            .map_err(|error| damaged(&error))?;
        if entry.is_dir() {
            continue;
        }
        let name = file_name::of_zip_entry(entry.name_raw());
        let (size, sha256) = copy_hashed(&mut entry, &mut io::sink())
            .map_err(|error| damaged_entry(&name, &error))?;
        entries.push(RecuperoEntry {
            name,
            original_name: None,
            size,
            sha256,
            unchecked: false,
            position,
        });
    }
    let (start, count) = (archive.central_directory_start(), archive.len());
    match listed_entries(archive.into_inner(), start).map_err(|error| damaged(&error))? > count {
        true => Err(Error::fault(Message::new("error-package-repeats-name"))),
        false => Ok(entries),
    }
}

/// The library shows one entry for each name, while another program may extract the other.
fn listed_entries(mut zip: impl Read + Seek, directory: u64) -> io::Result<usize> {
    zip.seek(io::SeekFrom::Start(directory))?;
    let (mut header, mut count) = ([0; 46], 0);
    while zip.read_exact(&mut header).is_ok() && header.starts_with(b"PK\x01\x02") {
        // The lengths of the name, the extra field and the comment.
        let lengths =
            [28, 30, 32].map(|at| i64::from(u16::from_le_bytes([header[at], header[at + 1]])));
        zip.seek_relative(lengths.iter().sum())?;
        count += 1;
    }
    Ok(count)
}
