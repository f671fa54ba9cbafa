//! Packages that come back from a conservator.

use std::fmt::Display;
use std::io::{self, Read, Seek};

use faldone_formats::digest::copy_hashed;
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
}

/// What a package holds, beside what it should.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Inspection {
    pub entries: Vec<RecuperoEntry>,
    pub comparisons: Vec<Comparison>,
}

impl Inspection {
    pub fn is_verified(&self) -> bool {
        !self.comparisons.is_empty() && self.comparisons.iter().all(|c| c.agrees)
    }
}

impl RetrievalKind {
    pub const ALL: [RetrievalKind; 4] = [Self::Files, Self::Rapporti, Self::Esibizione, Self::Aip];

    pub fn name(self) -> &'static str {
        match self {
            Self::Files => "files",
            Self::Rapporti => "rapporti",
            Self::Esibizione => "esibizione",
            Self::Aip => "aip",
        }
    }

    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|kind| kind.name() == name)
    }
}

/// Reads every file of a ZIP to its end, so a damaged one is an error here and not later.
pub(crate) fn entries(zip: impl Read + Seek) -> Result<Vec<RecuperoEntry>> {
    let damaged = |detail: &dyn Display| {
        Error::fault(Message::new("error-damaged-package").with("detail", detail))
    };
    let mut archive = zip::ZipArchive::new(zip).map_err(|error| damaged(&error))?;
    let mut entries = Vec::new();
    for index in 0..archive.len() {
        let mut entry = archive.by_index(index).map_err(|error| damaged(&error))?;
        if entry.is_dir() {
            continue;
        }
        let (size, sha256) =
            copy_hashed(&mut entry, &mut io::sink()).map_err(|error| damaged(&error))?;
        let name = String::from_utf8_lossy(entry.name_raw()).into_owned();
        entries.push(RecuperoEntry {
            name,
            original_name: None,
            size,
            sha256,
        });
    }
    Ok(entries)
}
