//! What the server keeps: a folder for each unit and each fascicolo.
//!
//! A folder is filled under `incoming/` and renamed into place. Renaming onto a folder
//! with content fails, so of two processes that store one key only one succeeds.

use std::path::{Path, PathBuf};
use std::{fs, io};

use faldone_formats::digest::sha256_hex;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use tempfile::TempDir;

use super::names::{Key, normalised};

pub(super) const UNITS: &str = "unita";
const FASCICOLI: &str = "fascicoli";
const INCOMING: &str = "incoming";
const SUMMARY: &str = "summary.json";
const RECEIVED: &str = "received.xml";
pub(super) const CANONICAL: &str = "IndiceSIP.xml";
pub(super) const RECEIPT: &str = "RdV.xml";
const REPLY: &str = "EdV.xml";

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct StoredUnit {
    pub registro: String,
    pub anno: u16,
    pub numero: String,
    pub urn: String,
    pub stored_at: String,
    /// The `IDDocumento` and `TipoDocumento` of each document, in the order of their numbers.
    pub documents: Vec<(String, String)>,
    pub files: Vec<StoredFile>,
    #[serde(default)]
    pub tipologia: String,
    /// The place of each document that was added later, such as `DOC00004`.
    #[serde(default)]
    pub additions: Vec<String>,
    /// The hash of each update's canonical index.
    #[serde(default)]
    pub updates: Vec<String>,
    /// The bytes received, read as UTF-8.
    #[serde(skip)]
    pub sip: String,
    /// What the server understood, and hashed.
    #[serde(skip)]
    pub canonical_sip: String,
    #[serde(skip)]
    pub receipt: String,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct StoredFile {
    /// The component's `ID`.
    pub id: String,
    /// Its `NomeComponente`.
    pub name: String,
    pub sha256: String,
    /// Ready to open. In `summary.json` it is relative to the unit's folder.
    pub path: PathBuf,
    /// The end of its URN, such as `DOC00001:00001`.
    pub place: String,
    /// Its `UrnVersato`.
    pub submitted_urn: String,
    /// The extension that it takes in a package.
    pub format: String,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct StoredFascicolo {
    pub anno: u16,
    pub numero: String,
    pub urn: String,
    pub stored_at: String,
    /// The bytes received, read as UTF-8.
    #[serde(skip)]
    pub sip: String,
    #[serde(skip)]
    pub receipt: String,
}

/// The XML kept for a submission.
pub(super) struct Papers<'a> {
    pub received: &'a [u8],
    pub canonical: &'a str,
    pub receipt: &'a str,
    pub reply: &'a str,
}

/// Every unit held in `dir`, in the order of their keys.
pub fn stored_units(dir: &Path) -> io::Result<Vec<StoredUnit>> {
    let mut units = read_all(&dir.join(UNITS), read_unit)?;
    units.sort_by_key(|unit| (unit.registro.clone(), unit.anno, natural(&unit.numero)));
    Ok(units)
}

/// Without their XML, in no order.
pub(super) fn unit_summaries(dir: &Path) -> io::Result<Vec<StoredUnit>> {
    read_all(&dir.join(UNITS), read_summary)
}

/// Every fascicolo held in `dir`, in the order of their keys.
pub fn stored_fascicoli(dir: &Path) -> io::Result<Vec<StoredFascicolo>> {
    let mut fascicoli = read_all(&dir.join(FASCICOLI), read_fascicolo)?;
    fascicoli.sort_by_key(|fascicolo| (fascicolo.anno, natural(&fascicolo.numero)));
    Ok(fascicoli)
}

/// Puts 9 before 10.
fn natural(numero: &str) -> (usize, String) {
    (numero.len(), numero.to_owned())
}

pub(super) fn holds(dir: &Path, key: &Key) -> bool {
    folder(dir, key).is_dir()
}

pub(super) fn unit(dir: &Path, key: &Key) -> io::Result<Option<StoredUnit>> {
    holds(dir, key)
        .then(|| read_unit(&folder(dir, key)))
        .transpose()
}

pub(super) fn required_unit(dir: &Path, key: &Key) -> io::Result<StoredUnit> {
    read_unit(&folder(dir, key))
}

/// The subfolder of a unit that holds the papers of an added document.
pub(super) fn addition(place: &str) -> String {
    format!("{place}_SIP-AGGIUNTA_DOC")
}

/// Likewise, of an update.
pub(super) fn update(number: usize) -> String {
    format!("SIP-AGG_MD{number:05}")
}

pub(super) fn write_papers(folder: &Path, canonical: &str, receipt: &str) -> io::Result<()> {
    fs::create_dir_all(folder)?;
    fs::write(folder.join(CANONICAL), canonical)?;
    fs::write(folder.join(RECEIPT), receipt)
}

/// A change to a unit counts from the moment its summary is replaced.
pub(super) fn rewrite(folder: &Path, mut unit: StoredUnit) -> io::Result<()> {
    for file in &mut unit.files {
        file.path = file
            .path
            .strip_prefix(folder)
            .unwrap_or(&file.path)
            .to_owned();
    }
    let staged = folder.join("summary.new");
    fs::write(&staged, serde_json::to_vec_pretty(&unit)?)?;
    fs::rename(staged, folder.join(SUMMARY))
}

pub(super) fn fascicolo(dir: &Path, key: &Key) -> io::Result<Option<StoredFascicolo>> {
    holds(dir, key)
        .then(|| read_fascicolo(&folder(dir, key)))
        .transpose()
}

/// A folder for work in progress, on the same disk as the store.
pub(super) fn scratch(dir: &Path) -> io::Result<TempDir> {
    let incoming = dir.join(INCOMING);
    fs::create_dir_all(&incoming)?;
    tempfile::tempdir_in(incoming)
}

/// Stores a submission whole or not at all. Each file moves from its first path to
/// its second, which is relative to the new folder.
pub(super) fn commit(
    dir: &Path,
    key: &Key,
    summary: &impl Serialize,
    papers: &Papers<'_>,
    files: &[(&Path, &Path)],
) -> io::Result<()> {
    let scratch = scratch(dir)?;
    let staged = scratch.path().join("staged");
    fs::create_dir(&staged)?;
    for (from, to) in files {
        move_to(from, &staged.join(to))?;
    }
    fs::write(staged.join(RECEIVED), papers.received)?;
    fs::write(staged.join(CANONICAL), papers.canonical)?;
    fs::write(staged.join(RECEIPT), papers.receipt)?;
    fs::write(staged.join(REPLY), papers.reply)?;
    fs::write(staged.join(SUMMARY), serde_json::to_vec_pretty(summary)?)?;
    move_to(&staged, &folder(dir, key))
}

pub(super) fn move_to(from: &Path, to: &Path) -> io::Result<()> {
    if let Some(parent) = to.parent() {
        fs::create_dir_all(parent)?;
    }
    fs::rename(from, to)
}

/// The digest keeps apart keys that differ only in case, punctuation or their ending.
pub(super) fn folder(dir: &Path, key: &Key) -> PathBuf {
    let readable: String = normalised(&key.to_string())
        .replace('.', "_")
        .chars()
        .take(40)
        .collect();
    let exact = format!("{}\0{}\0{}", key.registro(), key.anno, key.numero);
    let kind = if key.registro.is_some() {
        UNITS
    } else {
        FASCICOLI
    };
    dir.join(kind).join(format!(
        "{readable}-{}",
        &sha256_hex(exact.as_bytes())[..16]
    ))
}

fn read_all<T>(parent: &Path, read: fn(&Path) -> io::Result<T>) -> io::Result<Vec<T>> {
    match fs::read_dir(parent) {
        Ok(entries) => entries.map(|entry| read(&entry?.path())).collect(),
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(Vec::new()),
        Err(error) => Err(error),
    }
}

fn read_unit(folder: &Path) -> io::Result<StoredUnit> {
    let mut unit: StoredUnit = read_summary(folder)?;
    unit.sip = read_text(folder, RECEIVED)?;
    unit.canonical_sip = read_text(folder, CANONICAL)?;
    unit.receipt = read_text(folder, RECEIPT)?;
    for file in &mut unit.files {
        file.path = folder.join(&file.path);
    }
    Ok(unit)
}

fn read_fascicolo(folder: &Path) -> io::Result<StoredFascicolo> {
    Ok(StoredFascicolo {
        sip: read_text(folder, RECEIVED)?,
        receipt: read_text(folder, RECEIPT)?,
        ..read_summary(folder)?
    })
}

fn read_summary<T: DeserializeOwned>(folder: &Path) -> io::Result<T> {
    Ok(serde_json::from_slice(&fs::read(folder.join(SUMMARY))?)?)
}

fn read_text(folder: &Path, name: &str) -> io::Result<String> {
    Ok(String::from_utf8_lossy(&fs::read(folder.join(name))?).into_owned())
}
