//! Looking into a retrieved package, and unpacking it with an account of its verification.

use std::collections::BTreeSet;
use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use faldone_conservators::RetrievalKind;
use faldone_formats::file_name;
use faldone_model::{Message, Result};
use zip::ZipArchive;

use super::download;
use super::types::Recupero;
use crate::features::previews::{self, MAX_PREVIEW_BYTES, Preview};
use crate::kernel::db::not_found;
use crate::kernel::disk::{self, At};
use crate::kernel::i18n::{Language, Translator};
use crate::kernel::{Kernel, clock, store};

const STYLE: &str = "body{font-family:sans-serif;margin:2em}table{border-collapse:collapse}\
td,th{border:1px solid #999;padding:.3em .6em;text-align:left;overflow-wrap:anywhere}";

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

/// Unpacks it. Our files take their original names; no name can lead outside `dir`.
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
        written.push(disk::copy_into(
            &folder,
            original.unwrap_or(last),
            &mut content,
        )?);
    }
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
    let page = report(&download::open_recupero(kernel, id)?, &translator);
    disk::copy_into(dir, &format!("{name}.html"), &mut page.as_bytes())
}

/// The ZIP as it came.
pub(crate) fn export_recupero_zip(kernel: &Kernel, id: i64, path: &Path) -> Result<()> {
    previews::export_file(kernel, &download::open_recupero(kernel, id)?.sha256, path)
}

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
}

fn report(recupero: &Recupero, translator: &Translator) -> String {
    let say = |id: &str| translator.say(&Message::new(format!("verification-{id}")));
    let row = |tag: &str, cells: &[&str]| {
        let cells: String = cells
            .iter()
            .flat_map(|cell| ["<", tag, ">", &escaped(cell), "</", tag, ">"].map(str::to_owned))
            .collect();
        format!("<tr>{cells}</tr>\n")
    };
    let verdict = match (recupero.verified, recupero.differs) {
        (true, _) => "verified",
        (_, true) => "differs",
        _ => "unchecked",
    };
    let title = say("title");
    let mut page = format!(
        "<!DOCTYPE html>\n<meta charset=\"utf-8\">\n<title>{title}</title>\n<style>{STYLE}</style>\n\
         <h1>{title}</h1>\n<p><strong>{}</strong></p>\n",
        say(verdict)
    );
    if !recupero.legal_value {
        page += &format!("<p>{}</p>\n", say("no-legal-value"));
    }
    let kind = translator.say(&Message::new(format!("retrieval-{}", recupero.kind.name())));
    page += "<table>\n";
    page += &row(
        "td",
        &[
            &say("record"),
            &format!("{} {}", recupero.chiave, recupero.oggetto),
        ],
    );
    page += &row("td", &[&say("package"), &kind]);
    page += &row("td", &[&say("at"), &clock::shown(&recupero.at)]);
    page += &row("td", &["SHA-256", &recupero.sha256]);
    page += &format!("</table>\n<h2>{}</h2>\n<table>\n", say("comparisons"));
    page += &row(
        "th",
        &[
            &say("item"),
            &say("result"),
            &say("expected"),
            &say("found"),
        ],
    );
    for one in &recupero.comparisons {
        let result = say(if one.agrees { "agrees" } else { "disagrees" });
        page += &row(
            "td",
            &[&translator.say(&one.label), &result, &one.ours, &one.theirs],
        );
    }
    page += &format!("</table>\n<h2>{}</h2>\n<table>\n", say("entries"));
    for entry in &recupero.entries {
        let remark = if entry.unchecked {
            say("no-reference")
        } else {
            String::new()
        };
        page += &row("td", &[&entry.name, &entry.sha256, &remark]);
    }
    page + &format!("</table>\n<p>{}</p>\n", say("limits"))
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
