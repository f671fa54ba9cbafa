//! A package as it arrives, a file, a folder or a ZIP, copied into the store.

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use faldone_formats::digest::sha256_hex;
use faldone_formats::{file_name, xml};
use faldone_model::{Error, Known, Message, Problem, Result};
use tempfile::TempDir;

use crate::features::drops::{Arrived, Copied, files_under, into_store};
use crate::kernel::Kernel;
use crate::kernel::disk::{self, At};

const MAX_ENTRIES: usize = 200_000;
/// A ZIP may unpack to this, plus so many times its own size.
const EXPANSION_ALLOWANCE: u64 = 256 * 1024 * 1024;
const EXPANSION_RATIO: u64 = 100;
/// A SIP is looked for among this many files.
const FILES_SEARCHED: usize = 500;
const HEAD_BYTES: u64 = 4096;

pub(super) struct Bundle {
    pub files: Vec<Arrived>,
    /// Of the contents, and of their names inside the package.
    pub fingerprint: String,
}

/// The name of the root element, from the beginning of a document alone.
fn is_index(mut content: impl Read) -> bool {
    let mut head = Vec::new();
    let _ = (&mut content).take(HEAD_BYTES).read_to_end(&mut head);
    // This also reads UTF-16, since the names are ASCII.
    head.retain(|byte| (1..128).contains(byte));
    let head = String::from_utf8_lossy(&head);
    let uncommented: String = format!("-->{head}")
        .split("<!--")
        .filter_map(|part| Some(part.split_once("-->")?.1))
        .collect();
    let mut tags = uncommented.split('<').skip(1).map(|tag| {
        tag.split(['>', '/', ' ', '\t', '\r', '\n'])
            .next()
            .unwrap_or_default()
    });
    let root = tags.find(|name| xml::is_plain_name(name));
    head.trim_start().starts_with('<')
        && matches!(root, Some("UnitaDocumentaria" | "IndiceSIPFascicolo"))
}

pub(super) fn is_index_file(path: &Path) -> bool {
    File::open(path).is_ok_and(is_index)
}

fn zip_at(path: &Path) -> Option<zip::ZipArchive<File>> {
    zip::ZipArchive::new(File::open(path).ok().filter(|_| path.is_file())?).ok()
}

pub(crate) fn holds_sip(path: &Path) -> bool {
    match zip_at(path) {
        Some(mut zip) => {
            (0..zip.len().min(FILES_SEARCHED)).any(|index| zip.by_index(index).is_ok_and(is_index))
        }
        None => {
            let entries = walkdir::WalkDir::new(path)
                .into_iter()
                .flatten()
                .filter(|entry| entry.file_type().is_file());
            entries
                .take(FILES_SEARCHED)
                .any(|entry| is_index_file(entry.path()))
        }
    }
}

/// All of it or none: a refusal names the first file that cannot be taken.
pub(super) fn read_bundle(kernel: &Kernel, path: &Path, unpacks: bool) -> Result<Bundle> {
    let is_zip = File::open(path).is_ok_and(|file| {
        io::BufReader::new(file)
            .bytes()
            .take(2)
            .flatten()
            .eq(*b"PK")
    });
    let unpacked = (unpacks && is_zip)
        .then(|| unpack(kernel, path))
        .transpose()?;
    let root = unpacked.as_ref().map_or(path, TempDir::path);
    let refused = |path: &Path, reason: Message| {
        Error::refusal(reason.with("name", path.file_name().unwrap_or_default().display()))
    };
    let (found, set_aside) = files_under(&[root.to_owned()], false);
    if let Some(left) = set_aside.into_iter().find(|left| !left.is_system_file) {
        return Err(refused(&left.path, left.reason));
    }
    let real_root = root.canonicalize().at(root)?;
    let (mut files, mut listing) = (Vec::new(), String::new());
    for file in &found {
        if root.is_symlink() || !file.canonicalize().at(file)?.starts_with(&real_root) {
            return Err(refused(file, Message::new("finding-file-outside")));
        }
        match into_store(&kernel.store, file, &|| true)? {
            Copied::Stored(arrived) => {
                listing += &format!(
                    "{} {}\n",
                    arrived.file.sha256,
                    file.strip_prefix(root).unwrap_or(file).display()
                );
                files.push(*arrived);
            }
            Copied::Refused(reason) => return Err(refused(file, reason)),
            Copied::Cancelled => return Err(Error::refusal(Problem::Cancelled.message())),
        }
    }
    Ok(Bundle {
        files,
        fingerprint: sha256_hex(listing.as_bytes()),
    })
}

/// Every step of a name is made a plain one, so no entry can land outside the folder.
fn unpack(kernel: &Kernel, path: &Path) -> Result<TempDir> {
    let damaged = |detail: &dyn std::fmt::Display| {
        Error::refusal(Message::new("error-report-unreadable").with("detail", detail))
    };
    let file = File::open(path).map_err(|error| Error::usage(disk::problem(path, &error)))?;
    let mut allowed = EXPANSION_ALLOWANCE + EXPANSION_RATIO * file.metadata().at(path)?.len();
    let mut zip = zip::ZipArchive::new(file).map_err(|error| damaged(&error))?;
    let too_large = || Error::refusal(Message::new("error-zip-too-large"));
    if zip.len() > MAX_ENTRIES
        || zip
            .decompressed_size()
            .is_some_and(|size| size > allowed.into())
    {
        return Err(too_large());
    }
    let dir = tempfile::tempdir_in(kernel.owner.scratch()).at(kernel.dir())?;
    for index in 0..zip.len() {
        let mut entry = zip.by_index(index).map_err(|error| damaged(&error))?;
        let name = file_name::of_zip_entry(entry.name_raw());
        let steps: PathBuf = name
            .split(['/', '\\'])
            .filter(|step| !matches!(*step, "" | "."))
            .map(file_name::portable)
            .collect();
        if entry.is_dir() || steps.as_os_str().is_empty() {
            continue;
        }
        let to = dir.path().join(steps);
        let mut out = fs::create_dir_all(to.parent().unwrap_or(dir.path()))
            .and_then(|()| File::create_new(&to))
            .map_err(|error| damaged(&format!("{name}: {error}")))?;
        let size =
            io::copy(&mut (&mut entry).take(allowed + 1), &mut out).map_err(|error| match error
                .kind()
            {
                io::ErrorKind::StorageFull | io::ErrorKind::QuotaExceeded => {
                    Error::fault(disk::problem(kernel.dir(), &error))
                }
                _ => damaged(&error),
            })?;
        allowed = allowed.checked_sub(size).ok_or_else(too_large)?;
    }
    Ok(dir)
}
