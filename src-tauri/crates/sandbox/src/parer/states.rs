//! Where a stored record stands, and its annulment.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};

use super::call::Call;
use super::findings::{Checked, Finding};
use super::names::Key;
use super::store;

const STATE: &str = "state.txt";
const PENDING: &str = "annulment-pending";
const ANNULLED: &str = "annullati";

/// Held while a stored record is changed, against other threads and other servers.
pub(super) fn lock(dir: &Path) -> io::Result<File> {
    let file = File::options()
        .create(true)
        .truncate(false)
        .write(true)
        .open(dir.join("store.lock"))?;
    file.lock()?;
    Ok(file)
}

/// None for a key that was never stored.
pub(super) fn of(call: &Call, key: &Key) -> Option<String> {
    let folder = store::folder(&call.dir, key);
    if !folder.is_dir() {
        let state = if key.registro.is_some() {
            "ANNULLATA"
        } else {
            "ANNULLATO"
        };
        return graveyard(&call.dir, &folder)
            .is_dir()
            .then(|| state.to_owned());
    }
    let first = if call.settings.checks.builds_aip {
        "AIP_GENERATO"
    } else {
        "PRESA_IN_CARICO"
    };
    Some(
        fs::read_to_string(folder.join(STATE))
            .map_or_else(|_| first.to_owned(), |state| state.trim().to_owned()),
    )
}

/// The state of a record that is stored and not annulled. `unknown` is the code for one that never was.
pub(super) fn of_live(call: &Call, key: &Key, unknown: &'static str) -> Checked<String> {
    match of(call, key) {
        None => Err(Finding::new(
            unknown,
            format!("La chiave {key} non è stata versata"),
        )),
        Some(_) if !store::holds(&call.dir, key) => Err(Finding::new(
            "UD-012-002",
            format!("Il versamento di {key} è annullato"),
        )),
        Some(state) => Ok(state),
    }
}

/// Moves a record on, as ParER's own jobs would. A fascicolo has no `registro`.
pub fn set_state(
    dir: &Path,
    registro: Option<&str>,
    anno: u16,
    numero: &str,
    state: &str,
) -> io::Result<()> {
    let key = Key {
        registro: registro.map(str::to_owned),
        anno,
        numero: numero.to_owned(),
    };
    fs::write(store::folder(dir, &key).join(STATE), state)
}

pub(super) fn is_pending(dir: &Path, key: &Key) -> bool {
    store::folder(dir, key).join(PENDING).exists()
}

pub(super) fn mark_pending(dir: &Path, key: &Key) -> io::Result<()> {
    fs::write(store::folder(dir, key).join(PENDING), "")
}

/// Grants every deferred request, as ParER's staff would.
pub fn approve_annulments(dir: &Path) -> io::Result<()> {
    let _lock = lock(dir)?;
    for unit in fs::read_dir(dir.join(store::UNITS))? {
        let folder = unit?.path();
        if folder.join(PENDING).exists() {
            annul(dir, &folder)?;
        }
    }
    Ok(())
}

/// The record is set aside whole, which frees its key.
pub(super) fn annul(dir: &Path, folder: &Path) -> io::Result<()> {
    let graveyard = graveyard(dir, folder);
    fs::create_dir_all(&graveyard)?;
    fs::rename(
        folder,
        graveyard.join(uuid::Uuid::new_v4().simple().to_string()),
    )
}

fn graveyard(dir: &Path, folder: &Path) -> PathBuf {
    dir.join(ANNULLED)
        .join(folder.file_name().unwrap_or_default())
}
