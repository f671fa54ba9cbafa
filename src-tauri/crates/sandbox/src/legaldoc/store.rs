//! One folder for each document, named by its token, and the faults that are yet to happen.

use std::fs;
use std::io;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

pub(super) const DATA: &str = "data";
const SUMMARY: &str = "summary.json";
const STATUS: &str = "status.txt";

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Document {
    pub token: String,
    pub name: String,
    pub sha256: String,
    /// The logical folder that the sender chose.
    pub path: String,
    /// `D` once deleted, `R` once rectified.
    #[serde(skip)]
    pub status: String,
    #[serde(skip)]
    pub dir: PathBuf,
}

/// What goes wrong with one document, the next time that it comes.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Fault {
    /// It is stored, and the connection is closed with no reply.
    LoseReply,
    /// It is not stored, and the connection is closed with no reply.
    LoseRequest,
    Refuse,
    ExpireSession,
    /// It is stored, and the receipt quotes another hash.
    WrongHash,
}

fn fault_file(dir: &Path, sha256: &str) -> PathBuf {
    dir.join("faults").join(sha256)
}

/// For the document whose content has this SHA-256.
pub fn inject(dir: &Path, sha256: &str, fault: Fault) -> io::Result<()> {
    fs::create_dir_all(dir.join("faults"))?;
    fs::write(fault_file(dir, sha256), serde_json::to_vec(&fault)?)
}

pub(super) fn take_fault(dir: &Path, sha256: &str) -> Option<Fault> {
    let fault = fs::read(fault_file(dir, sha256)).ok()?;
    fs::remove_file(fault_file(dir, sha256)).ok()?;
    serde_json::from_slice(&fault).ok()
}

pub(super) fn find(dir: &Path, token: &str) -> Option<Document> {
    let is_token =
        !token.is_empty() && token.chars().all(|c| c.is_ascii_alphanumeric() || c == '-');
    let dir = Some(dir.join("documents").join(token)).filter(|_| is_token)?;
    let summary = serde_json::from_slice(&fs::read(dir.join(SUMMARY)).ok()?).ok()?;
    Some(Document {
        status: fs::read_to_string(dir.join(STATUS)).unwrap_or_default(),
        dir,
        ..summary
    })
}

pub fn stored_documents(dir: &Path) -> io::Result<Vec<Document>> {
    let mut documents = Vec::new();
    for entry in fs::read_dir(dir.join("documents"))? {
        documents.extend(find(dir, &entry?.file_name().to_string_lossy()));
    }
    Ok(documents)
}

/// Moves `staged` in, whole or not at all.
pub(super) fn keep(dir: &Path, staged: &Path, document: &Document) -> io::Result<()> {
    fs::write(staged.join(SUMMARY), serde_json::to_vec_pretty(document)?)?;
    fs::rename(staged, dir.join("documents").join(&document.token))
}

impl Document {
    pub(super) fn mark(&self, status: &str) -> io::Result<()> {
        fs::write(self.dir.join(STATUS), status)
    }
}
