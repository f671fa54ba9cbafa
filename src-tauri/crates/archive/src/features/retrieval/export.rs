//! Looking into a retrieved package, and unpacking it with an account of its verification.

use std::collections::BTreeSet;
use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::Mutex;

use faldone_conservators::RetrievalKind;
use faldone_formats::file_name;
use faldone_model::{Message, Result};
use zip::ZipArchive;

use super::types::Recupero;
use super::{download, report};
use crate::features::previews::{self, MAX_PREVIEW_BYTES, Preview};
use crate::kernel::db::not_found;
use crate::kernel::disk::{self, At};
use crate::kernel::i18n::{Language, Translator};
use crate::kernel::{Kernel, locked, store};

/// Begins the name of an extracted file that is not what it should be.
const DIFFERS: &str = "NON CORRISPONDE - ";

/// The package that was last unpacked, the folder, and where each entry went.
#[derive(Default)]
struct LastExtraction(Mutex<(i64, PathBuf, Vec<PathBuf>)>);

fn open_package(kernel: &Kernel, recupero: &Recupero) -> Result<(ZipArchive<File>, PathBuf)> {
    let path = kernel.store.path(&recupero.sha256)?;
    let zip = File::open(&path)
        .and_then(|file| Ok(ZipArchive::new(file)?))
        .at(&path)?;
    Ok((zip, path))
}

pub(crate) fn preview_entry(kernel: &Kernel, id: i64, name: &str) -> Result<Preview> {
    let recupero = download::open_recupero(kernel, id)?;
    let entry = recupero
        .entries
        .iter()
        .find(|entry| entry.name == name)
        .ok_or_else(not_found)?;
    if entry.size > MAX_PREVIEW_BYTES {
        return Ok(Preview::None);
    }
    let (mut zip, path) = open_package(kernel, &recupero)?;
    let content = zip
        .by_index(entry.position)
        .map_err(io::Error::from)
        .at(&path)?;
    let mut bytes = Vec::new();
    content
        .take(MAX_PREVIEW_BYTES)
        .read_to_end(&mut bytes)
        .at(&path)?;
    previews::preview_bytes(kernel, &bytes)
}

/// Unpacks it. Our files take their original names, unless they differ; no name can lead
/// outside `dir`.
pub(crate) fn export_recupero(kernel: &Kernel, id: i64, dir: &Path) -> Result<Vec<PathBuf>> {
    let recupero = download::open_recupero(kernel, id)?;
    // What is handed out must be what was verified.
    let mut stored = kernel.store.open(&recupero.sha256)?;
    let damaged = |_| faldone_model::Error::fault(store::damaged(&recupero.chiave));
    io::copy(&mut stored, &mut io::sink()).map_err(damaged)?;
    let (mut zip, path) = open_package(kernel, &recupero)?;
    let mut written = Vec::new();
    for entry in &recupero.entries {
        let mut content = zip
            .by_index(entry.position)
            .map_err(io::Error::from)
            .at(&path)?;
        // An AIP is described by its own index, so its layout stays as it is.
        let original = entry
            .original_name
            .as_deref()
            .filter(|_| recupero.kind != RetrievalKind::Aip);
        let mut steps: Vec<&str> = entry
            .name
            .split(['/', '\\'])
            .filter(|step| !step.is_empty())
            .collect();
        let last = steps.pop().unwrap_or_default();
        let folders = steps.into_iter().filter(|_| original.is_none());
        let folder = folders.fold(dir.to_owned(), |dir, step| {
            dir.join(file_name::portable(step))
        });
        let differs = recupero
            .comparisons
            .iter()
            .any(|one| !one.agrees && one.theirs == entry.sha256);
        let name = format!(
            "{}{}",
            if differs { DIFFERS } else { "" },
            original.unwrap_or(last)
        );
        written.push(disk::copy_into(&folder, &name, &mut content)?);
    }
    *locked(&kernel.personal.get::<LastExtraction>().0) = (id, dir.to_owned(), written.clone());
    Ok(written)
}

/// Writes a page into `dir` that says what was checked and what was found.
pub(crate) fn export_verification(
    kernel: &Kernel,
    id: i64,
    dir: &Path,
    language: &str,
) -> Result<PathBuf> {
    let translator = Translator::new(Language::from_tag(language));
    let name = translator.say(&Message::new("verification-title"));
    let (last, into, mut extracted) = locked(&kernel.personal.get::<LastExtraction>().0).clone();
    extracted.retain(|_| (last, into.as_path()) == (id, dir));
    let names = extracted
        .iter()
        .map(|path| path.strip_prefix(dir).unwrap_or(path).display().to_string());
    let page = report::page(
        &download::open_recupero(kernel, id)?,
        &Vec::from_iter(names),
        &translator,
    );
    disk::copy_into(dir, &format!("{name}.html"), &mut page.as_slice())
}

/// The ZIP as it came.
pub(crate) fn export_recupero_zip(kernel: &Kernel, id: i64, path: &Path) -> Result<()> {
    previews::export_file(kernel, &download::open_recupero(kernel, id)?.sha256, path)
}

/// Stores what a retrieved package has of `wanted`, and says which those are.
pub(crate) fn take_from(
    kernel: &Kernel,
    recupero: &Recupero,
    wanted: &BTreeSet<String>,
) -> Result<BTreeSet<String>> {
    let path = kernel.store.path(&recupero.sha256)?;
    let mut zip = File::open(&path)
        .and_then(|file| Ok(ZipArchive::new(file)?))
        .at(&path)?;
    let mut kept = BTreeSet::new();
    for entry in recupero
        .entries
        .iter()
        .filter(|one| wanted.contains(&one.sha256))
    {
        let content = zip.by_index(entry.position).map_err(io::Error::from);
        if kernel
            .store
            .keep_if(&entry.sha256, &mut content.at(&path)?, &|| true)?
        {
            kept.insert(entry.sha256.clone());
        }
    }
    Ok(kept)
}
