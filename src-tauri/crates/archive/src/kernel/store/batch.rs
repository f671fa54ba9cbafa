//! Puts content into the store, durably: one file, or many for the price of a few.

use std::collections::BTreeSet;
use std::fs::{self, File};
use std::io;
use std::path::Path;

use faldone_model::Result;
use tempfile::TempPath;

use super::{Incoming, Store};
use crate::kernel::disk::{At, sync_dir};

/// Flushing a whole disk also waits for other programs' writes, which fewer files would not repay.
const MANY_FILES: usize = 64;

pub(crate) struct Batch<'a> {
    pub store: &'a Store,
    /// Set where one call flushes every file. It is opened before any is written, because that
    /// call reports the failures since then.
    disk: Option<File>,
}

/// Content that is whole and not in the store yet. Dropping it deletes it.
pub(crate) struct Staged {
    path: TempPath,
    pub sha256: String,
}

impl Store {
    /// For about this many files.
    pub fn batch(&self, files: usize) -> Batch<'_> {
        let disk = (files >= MANY_FILES).then(|| whole_disk::open(&self.root));
        Batch {
            store: self,
            disk: disk.flatten(),
        }
    }

    /// Makes the content durable and gives its hash.
    pub fn keep(&self, incoming: Incoming) -> Result<String> {
        let batch = self.batch(1);
        let staged = batch.stage(incoming)?;
        let sha256 = staged.sha256.clone();
        batch.keep(vec![staged]).map(|()| sha256)
    }
}

impl Batch<'_> {
    /// Whether `stage` waits for the disk, so that more threads than cores are worth having.
    pub fn flushes_each_file(&self) -> bool {
        self.disk.is_none()
    }

    pub fn stage(&self, incoming: Incoming) -> Result<Staged> {
        if self.flushes_each_file() {
            incoming.file.as_file().sync_all().at(&self.store.root)?;
        }
        Ok(Staged {
            sha256: incoming.sha256(),
            path: incoming.file.into_temp_path(),
        })
    }

    /// Each replaces any earlier copy, which also mends one that was damaged. So the content
    /// is made durable first, and then its name.
    pub fn keep(&self, files: Vec<Staged>) -> Result<()> {
        let root = &self.store.root;
        if files.is_empty() {
            return Ok(());
        }
        self.disk.iter().try_for_each(whole_disk::flush).at(root)?;
        let mut changed = BTreeSet::new();
        for Staged { path, sha256 } in files {
            let folder = root.join(&sha256[..2]);
            if changed.insert(folder.clone()) && !folder.is_dir() {
                fs::create_dir_all(&folder).at(root)?;
                changed.insert(root.clone());
            }
            let kept = path.persist(self.store.path(&sha256)?);
            kept.map_err(io::Error::from).at(root)?;
        }
        match &self.disk {
            Some(disk) => whole_disk::flush(disk).at(root),
            None => changed.iter().try_for_each(|dir| sync_dir(dir)).at(root),
        }
    }
}

#[cfg(target_os = "linux")]
mod whole_disk {
    use super::{File, Path, fs, io};

    /// ext4, XFS and Btrfs. A share or a FUSE mount may take `syncfs` and do nothing.
    const LOCAL_KINDS: [u32; 3] = [0xEF53, 0x5846_5342, 0x9123_683E];
    /// Before this version, `syncfs` hid a write that failed.
    const REPORTS_FAILURES: [u32; 2] = [5, 8];

    pub fn open(dir: &Path) -> Option<File> {
        let release = fs::read_to_string("/proc/sys/kernel/osrelease").ok()?;
        let version = release
            .split('.')
            .map_while(|part| part.parse::<u32>().ok());
        let dir = File::open(dir).ok()?;
        let kind = rustix::fs::fstatfs(&dir).ok()?.f_type as u32;
        (version.ge(REPORTS_FAILURES) && LOCAL_KINDS.contains(&kind)).then_some(dir)
    }

    /// With no journal, `syncfs` leaves its last writes in the drive's cache; `fsync` empties that.
    pub fn flush(dir: &File) -> io::Result<()> {
        rustix::fs::syncfs(dir)?;
        dir.sync_all()
    }
}

#[cfg(not(target_os = "linux"))]
mod whole_disk {
    use super::{File, Path, io};

    pub fn open(_: &Path) -> Option<File> {
        None
    }

    pub fn flush(_: &File) -> io::Result<()> {
        Err(io::ErrorKind::Unsupported.into())
    }
}
