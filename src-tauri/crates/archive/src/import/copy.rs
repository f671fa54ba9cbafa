//! Copies one file into the store, whole and matching its hash or not at all, and reads what it is.

use std::fs::File;
use std::io::{self, ErrorKind, Read, Write};
use std::path::{Path, PathBuf};
use std::sync::Mutex;

use faldone_formats::content::ContentKind;
use faldone_formats::identify::{UNKNOWN, identify};
use faldone_model::{Componente, Message, Result, StoredFile, defaults};

use crate::archive::locked;
use crate::describe::content_of;
use crate::disk::{self, At};
use crate::store::{Batch, CHUNK_BYTES, Incoming, Staged, Store};

/// A file is read whole to learn what it says, so those larger than this take turns.
const LARGE_BYTES: u64 = 8 * 1024 * 1024;
static READING_LARGE: Mutex<()> = Mutex::new(());

pub(crate) struct Arrived {
    pub path: PathBuf,
    pub name: String,
    pub file: StoredFile,
    pub kind: ContentKind,
    /// A mail's, each stored as a file of its own.
    pub attachments: Vec<(String, StoredFile)>,
}

pub(crate) enum Copied {
    Stored(Box<Arrived>),
    /// The fault is the original's. One of the archive's own disk is an error instead.
    Refused(Message),
    Cancelled,
}

impl Arrived {
    pub fn componente(&self) -> Componente {
        defaults::componente(Some((self.name.clone(), self.file.clone())))
    }
}

pub(crate) fn into_store(store: &Store, path: &Path, goes_on: &dyn Fn() -> bool) -> Result<Copied> {
    let (batch, mut staged) = (store.batch(1), Vec::new());
    let copied = stage(&batch, path, goes_on, &mut staged)?;
    batch.keep(staged).map(|()| copied)
}

/// What it gives is stored only once the batch has kept what was added to `staged`.
pub(super) fn stage(
    batch: &Batch,
    path: &Path,
    goes_on: &dyn Fn() -> bool,
    staged: &mut Vec<Staged>,
) -> Result<Copied> {
    let store = batch.store;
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
    let mut buffer =
        vec![0; before.map_or(CHUNK_BYTES, |(size, _)| CHUNK_BYTES.min(size + 1)) as usize];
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
    if stamp(&original) != before || before.is_some_and(|(stated, _)| stated != incoming.size) {
        return Ok(Copied::Refused(Message::new("aside-still-written")));
    }
    if incoming.size == 0 {
        return Ok(Copied::Refused(Message::new("aside-empty-file")));
    }
    let name = disk::name_of(path);
    let (file, mut kind) = examine(batch, incoming, &name, staged)?;
    let mut attachments = Vec::new();
    if let ContentKind::Mail(mail) = &mut kind {
        for attachment in std::mem::take(&mut mail.attachments) {
            let mut incoming = store.incoming()?;
            incoming.write_all(&attachment.content).at(store.root())?;
            attachments.push((
                attachment.name.clone(),
                examine(batch, incoming, &attachment.name, staged)?.0,
            ));
        }
    }
    Ok(Copied::Stored(
        Arrived {
            path: path.to_owned(),
            name,
            file,
            kind,
            attachments,
        }
        .into(),
    ))
}

fn examine(
    batch: &Batch,
    mut incoming: Incoming,
    name: &str,
    staged: &mut Vec<Staged>,
) -> Result<(StoredFile, ContentKind)> {
    let (store, size) = (batch.store, incoming.size);
    let copy = incoming.reread().at(store.root())?;
    let identity = identify(copy, name).at(store.root())?;
    // An unsigned PDF has nothing to tell, and most files are that.
    let content = match identity.format == "PDF" && !identity.signed {
        true => Default::default(),
        false => {
            let _turn = (size > LARGE_BYTES).then(|| locked(&READING_LARGE));
            content_of(copy, size, &identity.format).at(store.root())?
        }
    };
    let file = StoredFile {
        sha256: incoming.sha256(),
        size,
        format: if identity.format == UNKNOWN {
            String::new()
        } else {
            identity.format
        },
        signed: identity.signed,
        invoice_flaws: match &content.kind {
            ContentKind::Fattura(fattura) => fattura.flaws.clone(),
            _ => Vec::new(),
        },
        broken_signature: content
            .signatures
            .iter()
            .any(|signature| signature.matches == Some(false)),
    };
    staged.push(batch.stage(incoming)?);
    Ok((file, content.kind))
}
