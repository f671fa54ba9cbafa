//! Faults that a test queues for the calls to come.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::Path;

use serde::{Deserialize, Serialize};

const FILE_NAME: &str = "faults.json";
const LOCK_NAME: &str = "faults.lock";

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Service {
    Unita,
    Fascicolo,
    Token,
    Recupero,
    Aggiunta,
    Aggiornamento,
    Annullamento,
    Ping,
    /// The three REST services.
    Rest,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(tag = "fault", rename_all = "camelCase")]
pub enum Fault {
    /// The request is read and the connection closed. Nothing is stored.
    CutBeforeStorage,
    /// The connection closes while the request is still arriving. Nothing is stored.
    CutDuringUpload,
    /// The request is carried out, then the connection closed without a reply.
    CutAfterStorage,
    /// Status 500 with an HTML page. Nothing is stored.
    Http500,
    /// Status 200 with an HTML page, as from a proxy. Nothing is stored.
    HtmlPage,
    /// The request is carried out at once and answered late.
    Delay { millis: u64 },
    /// The unit is stored with a receipt that misstates the hash of its first file.
    WrongFileHash,
    /// Likewise, for `HashIndiceSIP`.
    WrongIndexHash,
    /// The token endpoint issues a token that has expired; any other service answers 401.
    ExpiredToken,
    /// A package ends half way, under status 200.
    TruncatedZip,
    /// A package is a sound ZIP, but the content of its first entry differs.
    AlteredFile,
    /// A package is a sound ZIP without its first entry.
    MissingEntry,
    /// A package comes in ten pieces, with this pause before each.
    SlowPackage { millis: u64 },
    /// A duplicate is answered with `ERR`, and no receipt.
    UnreadableDuplicate,
    /// `UD-018-001`, which comes before the key is looked at.
    MissingParameter,
    /// `FILESYS-003-001`. Nothing is stored.
    DiskFull,
}

impl Fault {
    fn needs_package(self) -> bool {
        matches!(
            self,
            Self::TruncatedZip | Self::AlteredFile | Self::MissingEntry | Self::SlowPackage { .. }
        )
    }
}

#[derive(Serialize, Deserialize)]
struct Queued {
    service: Service,
    #[serde(flatten)]
    fault: Fault,
}

/// Queues one fault for the next call of `service` that has none yet.
pub fn inject(dir: &Path, service: Service, fault: Fault) -> io::Result<()> {
    fs::create_dir_all(dir)?;
    let _lock = lock(dir)?;
    let mut queue = read(dir)?;
    queue.push(Queued { service, fault });
    write(dir, &queue)
}

/// A fault that damages a package waits for a call that asks for one.
pub(super) fn take(dir: &Path, service: Service, wants_package: bool) -> io::Result<Option<Fault>> {
    if !dir.join(FILE_NAME).exists() {
        return Ok(None);
    }
    let _lock = lock(dir)?;
    let mut queue = read(dir)?;
    let Some(index) = queue.iter().position(|queued| {
        queued.service == service && (wants_package || !queued.fault.needs_package())
    }) else {
        return Ok(None);
    };
    let taken = queue.remove(index);
    write(dir, &queue)?;
    Ok(Some(taken.fault))
}

fn lock(dir: &Path) -> io::Result<File> {
    let file = File::options()
        .create(true)
        .truncate(false)
        .write(true)
        .open(dir.join(LOCK_NAME))?;
    file.lock()?;
    Ok(file)
}

fn read(dir: &Path) -> io::Result<Vec<Queued>> {
    match fs::read(dir.join(FILE_NAME)) {
        Ok(json) => Ok(serde_json::from_slice(&json)?),
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(Vec::new()),
        Err(error) => Err(error),
    }
}

fn write(dir: &Path, queue: &[Queued]) -> io::Result<()> {
    let mut file = tempfile::NamedTempFile::new_in(dir)?;
    file.write_all(&serde_json::to_vec_pretty(queue)?)?;
    fs::rename(file.into_temp_path().keep()?, dir.join(FILE_NAME))
}
