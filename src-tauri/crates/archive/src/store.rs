//! The content-addressed file store: `files/ab/abcdef…`, named by SHA-256 and never changed.

use std::fs::{self, File};
use std::io::{self, Read, Seek, Write};
use std::path::{Path, PathBuf};

use faldone_model::{Error, Message, Result};
use sha2::{Digest, Sha256};
use tempfile::NamedTempFile;

use crate::disk::At;

#[derive(Clone)]
pub(crate) struct Store {
    root: PathBuf,
    scratch: PathBuf,
}

/// Content on its way in, hashed as it is written.
pub(crate) struct Incoming {
    file: NamedTempFile,
    hasher: Sha256,
    pub size: u64,
}

/// Stored content that fails, before its last bytes are given out, if it has changed.
pub(crate) struct Verified {
    file: File,
    hasher: Sha256,
    remaining: u64,
    sha256: String,
}

impl Store {
    pub fn new(archive: &Path, scratch: PathBuf) -> Store {
        Store {
            root: archive.join("files"),
            scratch,
        }
    }

    pub fn root(&self) -> &Path {
        &self.root
    }

    pub fn path(&self, sha256: &str) -> Result<PathBuf> {
        if sha256.len() != 64 || !sha256.bytes().all(|byte| byte.is_ascii_hexdigit()) {
            return Err(Error::usage(Message::new("error-not-found")));
        }
        Ok(self.root.join(&sha256[..2]).join(sha256))
    }

    pub fn incoming(&self) -> Result<Incoming> {
        let file = tempfile::Builder::new().make_in(&self.scratch, |path| File::create_new(path));
        Ok(Incoming {
            file: file.at(&self.root)?,
            hasher: Sha256::new(),
            size: 0,
        })
    }

    /// Makes the content durable and gives its hash. It replaces any earlier copy, which
    /// also mends one that was damaged.
    pub fn keep(&self, incoming: Incoming) -> Result<String> {
        let sha256 = hex::encode(incoming.hasher.finalize());
        let path = self.path(&sha256)?;
        let shelf = self.root.join(&sha256[..2]);
        if !shelf.is_dir() {
            fs::create_dir_all(&shelf)
                .and_then(|()| sync_dir(&self.root))
                .at(&self.root)?;
        }
        incoming.file.as_file().sync_all().at(&self.root)?;
        incoming
            .file
            .persist(&path)
            .map_err(io::Error::from)
            .at(&self.root)?;
        sync_dir(&shelf).at(&self.root)?;
        Ok(sha256)
    }

    pub fn open(&self, sha256: &str) -> Result<Verified> {
        let path = self.path(sha256)?;
        let lost = |_| Error::fault(damaged(sha256));
        let file = File::open(&path).map_err(lost)?;
        let remaining = file.metadata().map_err(lost)?.len();
        Ok(Verified {
            file,
            hasher: Sha256::new(),
            remaining,
            sha256: sha256.to_owned(),
        })
    }
}

pub(crate) fn damaged(name: &str) -> Message {
    Message::new("error-stored-file-damaged").with("name", name)
}

/// Windows cannot open a folder, and makes a rename durable by itself.
fn sync_dir(dir: &Path) -> io::Result<()> {
    if cfg!(unix) {
        File::open(dir)?.sync_all()
    } else {
        Ok(())
    }
}

impl Incoming {
    /// What was written, from its start.
    pub fn reread(&mut self) -> io::Result<&mut File> {
        self.file.rewind()?;
        Ok(self.file.as_file_mut())
    }
}

impl Write for Incoming {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let count = self.file.write(bytes)?;
        self.hasher.update(&bytes[..count]);
        self.size += count as u64;
        Ok(count)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.file.flush()
    }
}

impl Verified {
    pub fn remaining(&self) -> u64 {
        self.remaining
    }
}

impl Read for Verified {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = (&mut self.file).take(self.remaining).read(buffer)?;
        self.hasher.update(&buffer[..count]);
        self.remaining -= count as u64;
        let has_ended = self.remaining == 0 || (count == 0 && !buffer.is_empty());
        if has_ended && hex::encode(self.hasher.clone().finalize()) != self.sha256 {
            return Err(io::Error::new(
                io::ErrorKind::InvalidData,
                "SHA-256 mismatch",
            ));
        }
        Ok(count)
    }
}
