//! Where archives go on this computer, and which were last opened.

use std::path::{Path, PathBuf};

use crate::Archive;
use crate::kernel::disk;

const RECENT: &str = "recent-archives.json";
const MAX_RECENT: usize = 8;

fn home() -> PathBuf {
    let own = std::env::var_os("FALDONE_HOME").filter(|dir| !dir.is_empty());
    own.map_or_else(
        || dirs::data_local_dir().unwrap_or_default().join("Faldone"),
        PathBuf::from,
    )
}

/// Where a new archive goes unless the user chooses.
pub fn default_dir(is_demo: bool) -> PathBuf {
    home().join(if is_demo {
        "Archivio di prova"
    } else {
        "Archivio"
    })
}

fn memo() -> PathBuf {
    home().join("last-archive.json")
}

/// The archive that the window last had open.
pub fn remembered_dir() -> Option<PathBuf> {
    serde_json::from_slice(&std::fs::read(memo()).ok()?).ok()?
}

/// Failing to remember costs one click at the next start, so it is no error.
pub(super) fn remember(dir: Option<&Path>) {
    let _ = std::fs::create_dir_all(home());
    let _ = disk::write(&memo(), &serde_json::to_vec(&dir).unwrap_or_default());
    let Some(dir) = dir else { return };
    let others = recent_dirs().into_iter().filter(|other| other != dir);
    let recent: Vec<PathBuf> = std::iter::once(dir.to_owned())
        .chain(others)
        .take(MAX_RECENT)
        .collect();
    let _ = disk::write(
        &home().join(RECENT),
        &serde_json::to_vec(&recent).unwrap_or_default(),
    );
}

/// Newest first, less those that are no longer there.
pub(super) fn recent_dirs() -> Vec<PathBuf> {
    let listed = std::fs::read(home().join(RECENT)).unwrap_or_default();
    let mut dirs: Vec<PathBuf> = serde_json::from_slice(&listed).unwrap_or_default();
    dirs.retain(|dir| Archive::exists(dir));
    dirs
}
