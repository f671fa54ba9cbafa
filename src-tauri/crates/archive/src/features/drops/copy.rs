//! Copies one file into the store, whole and matching its hash or not at all, and reads what it is.

use std::fs::File;
use std::io::{self, Cursor, ErrorKind, Read, Seek, Write};
use std::path::{Path, PathBuf};
use std::sync::Mutex;

use faldone_formats::content::{self, Content, ContentKind, Transmission};
use faldone_formats::digest::{copy_hashed, sha256_hex};
use faldone_formats::identify::{UNKNOWN, identify};
use faldone_model::{Componente, Message, Result, StoredFile, defaults};

use crate::features::previews::has_content;
use crate::features::search::Readers;
use crate::kernel::disk::{self, At};
use crate::kernel::locked;
use crate::kernel::store::{Batch, CHUNK_BYTES, Staged, Store};

/// A file is read whole to learn what it says, so those larger than this take turns.
const LARGE_BYTES: u64 = 8 * 1024 * 1024;
/// A larger file is not searched for a stamp, since that takes several times its size in memory.
const MAX_LETTER_BYTES: u64 = 64 * 1024 * 1024;
static READING_LARGE: Mutex<()> = Mutex::new(());

pub(crate) struct Arrived {
    pub path: PathBuf,
    pub name: String,
    pub file: StoredFile,
    pub kind: ContentKind,
    pub transmission: Option<Transmission>,
    /// The lines of its first page, once `read_opening` was called.
    pub opening: String,
    /// A mail's, each stored as a file of its own.
    pub attachments: Vec<Arrived>,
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

    /// Also one that cannot be read.
    pub fn is_segnatura(&self) -> bool {
        matches!(
            self.transmission,
            Some(Transmission::Segnatura(_) | Transmission::MalformedSegnatura(_))
        )
    }

    /// `content` is where its bytes are now.
    pub fn read_opening(&mut self, content: &Path, readers: &Readers) {
        let format = &self.file.format;
        if ["PDF", "TXT", "DOCX", "ODT"]
            .iter()
            .any(|letter| format.starts_with(letter))
            && self.file.size <= MAX_LETTER_BYTES
        {
            self.opening = readers.opening(content);
        }
    }
}

pub(crate) fn into_store(store: &Store, path: &Path, goes_on: &dyn Fn() -> bool) -> Result<Copied> {
    let (batch, mut staged) = (store.batch(1), Vec::new());
    let copied = stage(&batch, path, None, goes_on, &mut staged)?;
    batch.keep(staged).map(|()| copied)
}

/// What it gives is stored only once the batch has kept what was added to `staged`.
pub(super) fn stage(
    batch: &Batch,
    path: &Path,
    readers: Option<&Readers>,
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
    let is_changed = |copied: u64| {
        stamp(&original) != before || before.is_some_and(|(stated, _)| stated != copied)
    };
    let (size, sha256) = (incoming.size, incoming.sha256());
    if is_changed(size) {
        return Ok(Copied::Refused(Message::new("aside-still-written")));
    }
    if size == 0 {
        return Ok(Copied::Refused(Message::new("aside-empty-file")));
    }
    let copy = incoming.reread().at(store.root())?;
    let mut arrived = examine(copy, path, disk::name_of(path), (size, sha256)).at(store.root())?;
    if let Some(readers) = readers {
        arrived.read_opening(path, readers);
        if is_changed(size) {
            return Ok(Copied::Refused(Message::new("aside-still-written")));
        }
    }
    staged.push(batch.stage(incoming)?);
    for content in take_attachments(&mut arrived).at(store.root())? {
        let mut incoming = store.incoming()?;
        incoming.write_all(&content).at(store.root())?;
        staged.push(batch.stage(incoming)?);
    }
    Ok(Copied::Stored(arrived.into()))
}

/// What a file would be once stored. None for one that would be refused.
pub(super) fn glance(path: &Path, readers: &Readers) -> Option<Arrived> {
    let mut file = File::open(path).ok()?;
    let hashed = copy_hashed(&mut file, &mut io::sink())
        .ok()
        .filter(|(size, _)| *size > 0)?;
    let mut arrived = examine(&mut file, path, disk::name_of(path), hashed).ok()?;
    arrived.read_opening(path, readers);
    take_attachments(&mut arrived).ok().map(|_| arrived)
}

/// Describes a mail's attachments, and gives up their contents.
fn take_attachments(arrived: &mut Arrived) -> io::Result<Vec<Vec<u8>>> {
    let ContentKind::Mail(mail) = &mut arrived.kind else {
        return Ok(Vec::new());
    };
    let mut contents = Vec::new();
    for content::Attachment { name, content } in std::mem::take(&mut mail.attachments) {
        let hashed = (content.len() as u64, sha256_hex(&content));
        let mut attachment = examine(&mut Cursor::new(&content), &arrived.path, name, hashed)?;
        attachment.kind = ContentKind::Other;
        arrived.attachments.push(attachment);
        contents.push(content);
    }
    Ok(contents)
}

fn examine(
    copy: &mut (impl Read + Seek),
    path: &Path,
    name: String,
    (size, sha256): (u64, String),
) -> io::Result<Arrived> {
    let identity = identify(copy, &name)?;
    let (mut content, mut transmission) = (Content::default(), None);
    // An unsigned PDF has no data to tell, and most files are that.
    let is_plain_pdf = identity.format == "PDF" && !identity.signed;
    let may_be_broken_xml = name.to_lowercase().ends_with(".xml") && size <= LARGE_BYTES;
    if (has_content(size, &identity.format) && !is_plain_pdf) || may_be_broken_xml {
        let _turn = (size > LARGE_BYTES).then(|| locked(&READING_LARGE));
        let mut bytes = Vec::new();
        copy.rewind()?;
        copy.read_to_end(&mut bytes)?;
        content = content::read(&bytes, &identity.format);
        transmission = content::transmission(&bytes, &identity.format, &name);
    }
    let file = StoredFile {
        sha256,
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
    Ok(Arrived {
        path: path.to_owned(),
        name,
        file,
        kind: content.kind,
        transmission,
        opening: String::new(),
        attachments: Vec::new(),
    })
}
