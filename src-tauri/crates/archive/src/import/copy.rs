//! Copies one file into the store: whole and matching its hash, or not at all.

use std::fs::File;
use std::io::{self, ErrorKind, Read, Write};
use std::path::Path;

use faldone_formats::identify::{UNKNOWN, identify};
use faldone_model::{Message, Result, StoredFile};

use crate::disk::{self, At};
use crate::store::Store;

const CHUNK_BYTES: usize = 256 * 1024;

pub(crate) enum Copied {
    Stored(StoredFile),
    /// The fault is the original's. One of the archive's own disk is an error instead.
    Refused(Message),
    Cancelled,
}

pub(crate) fn into_store(
    store: &Store,
    path: &Path,
    name: &str,
    goes_on: &dyn Fn() -> bool,
) -> Result<Copied> {
    let unreadable = |error: io::Error| Ok(Copied::Refused(disk::problem(path, &error)));
    let stamp = |file: &File| {
        file.metadata()
            .ok()
            .map(|metadata| (metadata.len(), metadata.modified().ok()))
    };
    let mut original = match File::open(path) {
        Ok(file) => file,
        Err(error) => return unreadable(error),
    };
    let before = stamp(&original);
    let mut incoming = store.incoming()?;
    let mut buffer = vec![0; CHUNK_BYTES];
    loop {
        if !goes_on() {
            return Ok(Copied::Cancelled);
        }
        match original.read(&mut buffer) {
            Ok(0) => break,
            Ok(count) => incoming.write_all(&buffer[..count]).at(store.root())?,
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            Err(error) => return unreadable(error),
        }
        if before.is_some_and(|(size, _)| incoming.size > size) {
            break;
        }
    }
    let size = incoming.size;
    if stamp(&original) != before || before.is_some_and(|(stated, _)| stated != size) {
        return Ok(Copied::Refused(Message::new("aside-still-written")));
    }
    if size == 0 {
        return Ok(Copied::Refused(Message::new("aside-empty-file")));
    }
    let identity = incoming
        .reread()
        .and_then(|copy| identify(copy, name))
        .at(store.root())?;
    Ok(Copied::Stored(StoredFile {
        sha256: store.keep(incoming)?,
        size,
        format: if identity.format == UNKNOWN {
            String::new()
        } else {
            identity.format
        },
        signed: identity.signed,
    }))
}
