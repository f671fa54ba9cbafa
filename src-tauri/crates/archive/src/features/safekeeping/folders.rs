//! The folders that copies go to, and the lock that keeps a release apart from them.

use std::fs::{self, File, TryLockError};
use std::path::Path;

use faldone_model::{Error, Message, Result};

use crate::kernel::Kernel;
use crate::kernel::disk::{self, At};

/// Shared by checks and copies, and held alone by a release.
pub(super) const FILES_LOCK: &str = "files.lock";

/// A copy inside the archive would be lost with it.
pub(super) fn outside(kernel: &Kernel, dir: &Path) -> Result<std::path::PathBuf> {
    let dir = std::path::absolute(dir).at(dir)?;
    let own = kernel.dir().canonicalize().at(kernel.dir())?;
    let existing = dir.ancestors().find_map(|step| step.canonicalize().ok());
    if existing.is_some_and(|existing| existing.starts_with(own)) {
        return Err(Error::usage(Message::new("error-inside-archive")));
    }
    Ok(dir)
}

/// While this is held, no program releases a file.
pub(super) fn hold_files(kernel: &Kernel) -> Result<File> {
    let lock = disk::lock_file(&kernel.dir().join(FILES_LOCK))?;
    taken(lock.try_lock_shared(), kernel.dir()).map(|()| lock)
}

pub(super) fn taken(attempt: Result<(), TryLockError>, dir: &Path) -> Result<()> {
    match attempt {
        Err(TryLockError::WouldBlock) => Err(Error::refusal(Message::new("error-care-busy"))),
        Err(TryLockError::Error(error)) => Err(error).at(dir),
        Ok(()) => Ok(()),
    }
}

/// Creates it, or makes sure that it holds nothing but what `is_ours` allows.
pub(super) fn claim_folder(dir: &Path, is_ours: impl Fn(&str) -> bool) -> Result<()> {
    fs::create_dir_all(dir).at(dir)?;
    for entry in fs::read_dir(dir).at(dir)? {
        if !is_ours(&entry.at(dir)?.file_name().to_string_lossy()) {
            let message = Message::new("error-folder-in-use").with("path", dir.display());
            return Err(Error::refusal(message));
        }
    }
    Ok(())
}
