//! Tells the programs that have an archive open from those that died with it open.
//!
//! Each holds a lock on a file of its own, which the system releases however it ends.

use std::fs::{self, File, TryLockError};
use std::path::{Path, PathBuf};
use std::time::Duration;

use faldone_model::Result;
use faldone_model::defaults::new_id;

use super::disk::At;

/// A newer folder may belong to a program that has not taken its lock yet.
const SWEEP_AGE: Duration = Duration::from_secs(60);
const LOCK: &str = "lock";

pub(crate) struct Owner {
    pub id: String,
    run: PathBuf,
    lock: Option<File>,
}

impl Owner {
    pub fn register(archive: &Path) -> Result<Owner> {
        let mut owner = Owner {
            id: new_id(),
            run: archive.join("run"),
            lock: None,
        };
        let path = owner.scratch().join(LOCK);
        fs::create_dir_all(owner.scratch()).at(archive)?;
        let lock = File::create(&path).at(&path)?;
        lock.lock().at(&path)?;
        owner.lock = Some(lock);
        owner.sweep();
        Ok(owner)
    }

    /// For unfinished files. It is on the archive's disk, so they can be moved into the store.
    pub fn scratch(&self) -> PathBuf {
        self.run.join(&self.id)
    }

    /// In doubt it says yes: taking over from a live program could send something twice.
    pub fn is_alive(&self, id: &str) -> bool {
        id == self.id || is_held(&self.run.join(id))
    }

    fn sweep(&self) {
        for entry in fs::read_dir(&self.run).into_iter().flatten().flatten() {
            let age = entry
                .metadata()
                .and_then(|m| m.modified())
                .ok()
                .and_then(|at| at.elapsed().ok());
            if age.is_some_and(|age| age > SWEEP_AGE)
                && !self.is_alive(&entry.file_name().to_string_lossy())
            {
                let _ = fs::remove_dir_all(entry.path());
            }
        }
    }
}

fn is_held(folder: &Path) -> bool {
    match File::open(folder.join(LOCK)) {
        Ok(file) => matches!(
            file.try_lock_shared(),
            Err(TryLockError::WouldBlock | TryLockError::Error(_))
        ),
        Err(error) => error.kind() != std::io::ErrorKind::NotFound,
    }
}

/// Whether any program has this archive open.
pub(crate) fn is_anyone_in(archive: &Path) -> bool {
    let folders = fs::read_dir(archive.join("run")).into_iter().flatten();
    let mut folders = folders.flatten().map(|entry| entry.path());
    folders.any(|folder| folder.is_dir() && is_held(&folder))
}

impl Drop for Owner {
    fn drop(&mut self) {
        // Windows cannot remove an open file.
        self.lock = None;
        let _ = fs::remove_dir_all(self.scratch());
    }
}
