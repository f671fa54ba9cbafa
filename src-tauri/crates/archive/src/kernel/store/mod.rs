//! The content-addressed file store: `files/ab/abcdef…`, named by SHA-256 and never changed.

mod batch;

use std::collections::BTreeSet;
use std::fs::{self, File};
use std::io::{self, BufReader, Read, Seek, Write};
use std::path::{Path, PathBuf};

use faldone_model::{Error, Known, Message, Problem, Result};
use sha2::{Digest, Sha256};
use tempfile::NamedTempFile;

use super::DATABASE;
use super::db::{self, Db};
use super::disk::{self, At};
use super::progress::go_on;

pub(crate) use batch::{Batch, Staged};

pub(crate) const FOLDERS: usize = 256;
pub(crate) const CHUNK_BYTES: u64 = 256 * 1024;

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
    file: BufReader<File>,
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
        let file = disk::empty_in(&self.scratch);
        Ok(Incoming {
            file: file.at(&self.root)?,
            hasher: Sha256::new(),
            size: 0,
        })
    }

    /// A file that a person chose, on its way in.
    pub fn copy_of(&self, path: &Path) -> Result<Incoming> {
        let mut original =
            File::open(path).map_err(|error| Error::usage(disk::problem(path, &error)))?;
        let mut incoming = self.incoming()?;
        io::copy(&mut original, &mut incoming).at(&self.root)?;
        Ok(incoming)
    }

    /// False, and nothing is kept, unless the content can be read and has this hash.
    pub fn keep_if(
        &self,
        sha256: &str,
        content: &mut dyn Read,
        goes_on: &dyn Fn() -> bool,
    ) -> Result<bool> {
        let (mut incoming, mut buffer) = (self.incoming()?, vec![0; CHUNK_BYTES as usize]);
        loop {
            go_on(goes_on())?;
            match content.read(&mut buffer) {
                Ok(0) if incoming.sha256() == sha256 => return self.keep(incoming).map(|_| true),
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Ok(0) | Err(_) => return Ok(false),
                Ok(count) => incoming.write_all(&buffer[..count]).at(&self.root)?,
            }
        }
    }

    /// The hashes in one folder. Whatever else was put there is none of ours.
    pub fn list(&self, folder: &str) -> Result<BTreeSet<String>> {
        let dir = self.root.join(folder);
        let entries = match fs::read_dir(&dir) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(BTreeSet::new()),
            entries => entries.and_then(Iterator::collect::<io::Result<Vec<_>>>),
        };
        let names = entries.at(&dir)?.into_iter();
        let names = names.filter_map(|entry| entry.file_name().into_string().ok());
        Ok(names
            .filter(|name| name.starts_with(folder) && self.path(name).is_ok())
            .collect())
    }

    /// It asks on a connection of its own, since the caller may be inside a transaction.
    fn why_absent(&self, sha256: &str) -> Error {
        let connection = db::connect(&self.root.with_file_name(DATABASE), false);
        match connection.and_then(|connection| Db(&connection).is_released(sha256)) {
            Ok(true) => Error::refusal(Problem::FileReleased.message()),
            _ => Error::fault(damaged(sha256)),
        }
    }

    /// Content that was released gives the refusal `error-file-released`.
    pub fn open(&self, sha256: &str) -> Result<Verified> {
        let path = self.path(sha256)?;
        let lost = |_| self.why_absent(sha256);
        let file = File::open(&path).map_err(lost)?;
        let remaining = file.metadata().map_err(lost)?.len();
        Ok(Verified {
            file: BufReader::with_capacity(remaining.min(CHUNK_BYTES) as usize, file),
            hasher: Sha256::new(),
            remaining,
            sha256: sha256.to_owned(),
        })
    }
}

pub(crate) fn damaged(name: &str) -> Message {
    Message::new("error-stored-file-damaged").with("name", name)
}

/// The name of one of the store's folders, which is how its files' names begin.
pub(crate) fn folder(index: usize) -> String {
    format!("{index:02x}")
}

impl Incoming {
    pub fn sha256(&self) -> String {
        hex::encode(self.hasher.clone().finalize())
    }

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
