//! What the conservators that take a unit as a flat set of files have in common.

use std::fs::{self, File};
use std::io::{self, Read, Seek, Write};
use std::path::Path;

use faldone_formats::digest::{copy_hashed, sha256_hex};
use faldone_model::rapporto::Comparison;
use faldone_model::{Finding, Message, Record, Result, Unita};
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, DateTime, ZipWriter};

use crate::mapping::{CODE, Mapped, MappedFile, Mapping, Sources, Subject};
use crate::report::Report;
use crate::retrieval::entries;
use crate::{Draft, Files, Inspection, Package, PackageFile};

const MAX_KEY_CHARACTERS: usize = 40;

pub(crate) fn mapped<'a>(draft: &Draft<'a>, mapping: &Mapping) -> Mapped<'a> {
    let Record::Unita(unita) = draft.record else {
        return Mapped::default();
    };
    let subject = Subject {
        unita,
        ente: draft.ente,
        fascicolo: draft.filed_in.first(),
    };
    mapping.apply(subject, &Sources::of(&unita.tipologia, draft.catalogue))
}

/// Only units go, and of them only files.
pub(crate) fn check<'a>(draft: &Draft<'a>, findings: &mut Vec<Finding>) -> Option<&'a Unita> {
    let about = |id: &str| Message::new(id).with("conservatore", &draft.conservatore.nome);
    let Record::Unita(unita) = draft.record else {
        let message = about("finding-holds-no-fascicoli");
        findings.push(Finding::error(
            "FALDONE-CONSERVATORE-DIVERSO",
            "tipo",
            message,
        ));
        return None;
    };
    let has_files = !unita.files().is_empty();
    let placed = unita.components().into_iter();
    let bare = placed.filter(|placed| placed.componente.file.is_none());
    findings.extend(bare.map(|placed| {
        Finding::forceable(has_files, CODE, placed.path, about("finding-files-only"))
    }));
    Some(unita)
}

/// Likewise, for a conservator that needs a mapping.
pub(crate) fn check_mapped<'a>(
    draft: &Draft<'a>,
    findings: &mut Vec<Finding>,
) -> Option<(&'a Mapping, Mapped<'a>)> {
    let errors = findings.iter().filter(|finding| finding.is_error());
    let flawed: Vec<String> = errors.map(|finding| finding.path.clone()).collect();
    check(draft, findings)?;
    let Some((mapping, _)) = draft.mapping else {
        let message =
            Message::new("finding-no-mapping").with("conservatore", &draft.conservatore.nome);
        findings.push(Finding::error(CODE, "tipologia", message));
        return None;
    };
    let mapped = mapped(draft, mapping);
    let problems = mapped
        .problems
        .iter()
        .filter(|problem| !flawed.contains(&problem.in_unit));
    findings.extend(
        problems.map(|problem| Finding::error(CODE, &problem.in_unit, problem.message.clone())),
    );
    Some((mapping, mapped))
}

/// Our id of a package. The record's id keeps two desks apart, and the ordinal a second
/// submission from the first.
pub(crate) fn reference(draft: &Draft) -> String {
    let key = plain(&draft.record.key().to_string()).replace('.', "_");
    let start = |text: &str, length: usize| text.chars().take(length).collect::<String>();
    format!(
        "{}-{}-{}",
        start(&key, MAX_KEY_CHARACTERS),
        start(draft.id, 8),
        draft.ordinal
    )
}

pub(crate) fn package_file(file: &MappedFile, id: String) -> PackageFile {
    PackageFile {
        id,
        name: file.name.to_owned(),
        sha256: file.content.sha256.clone(),
        size: file.content.size,
    }
}

/// Writes the index and the files as one ZIP, and gives its SHA-256. With no clock in it, the
/// same package always gives the same bytes.
pub(crate) fn write_zip(
    out: &mut File,
    package: &Package,
    files: &dyn Files,
    method: CompressionMethod,
) -> io::Result<String> {
    let options = SimpleFileOptions::default()
        .compression_method(method)
        .last_modified_time(DateTime::default());
    let mut zip = ZipWriter::new(out);
    zip.start_file(&package.index_name, options)?;
    zip.write_all(package.index.as_bytes())?;
    for file in &package.files {
        // Compressing can make a file grow, so the limit of a plain ZIP is given a margin.
        zip.start_file(&file.id, options.large_file(file.size >= i32::MAX as u64))?;
        io::copy(&mut files.open(file)?, &mut zip)?;
    }
    let out = zip.finish()?;
    out.rewind()?;
    copy_hashed(out, &mut io::sink()).map(|(_, sha256)| sha256)
}

/// Puts a file in a folder for a person to deliver. It appears whole or not at all, and is on
/// disk before it is called delivered.
pub(crate) fn write_whole<T>(
    folder: &Path,
    name: &str,
    write: impl FnOnce(&mut File) -> io::Result<T>,
) -> io::Result<T> {
    fs::create_dir_all(folder)?;
    let mut file = tempfile::Builder::new().make_in(folder, |path| File::create_new(path))?;
    let written = write(file.as_file_mut())?;
    file.as_file().sync_all()?;
    file.persist(folder.join(name))?;
    // Windows and some network shares cannot flush a folder.
    let _ = File::open(folder).and_then(|folder| folder.sync_all());
    Ok(written)
}

/// Looks in a ZIP for each file that was sent. `rapporto` is what the conservator gave for them,
/// which the ZIP may hold too.
pub(crate) fn inspect(
    zip: impl Read + Seek,
    sent: &Package,
    rapporto: &[u8],
) -> Result<Inspection> {
    let mut entries = entries(zip)?;
    let mut comparisons = Vec::new();
    for file in &sent.files {
        let mut free = entries
            .iter_mut()
            .filter(|entry| entry.original_name.is_none());
        let found = free.find(|entry| entry.sha256 == file.sha256).map(|entry| {
            entry.original_name = Some(file.name.clone());
            entry.sha256.clone()
        });
        let altered = || {
            let named = entries.iter().find(|entry| {
                entry.original_name.is_none() && entry.name.ends_with(&plain(&file.name))
            });
            named.map(|entry| entry.sha256.clone())
        };
        let theirs = found.or_else(altered).unwrap_or_default();
        comparisons.push(Comparison::of_hash(
            Message::literal(&file.name),
            &file.sha256,
            &theirs,
        ));
    }
    let papers = sent
        .parts
        .iter()
        .flat_map(|part| [&part.parameters, &part.index]);
    let mut known: Vec<String> = papers.map(|paper| sha256_hex(paper.as_bytes())).collect();
    for sha256 in Report::hashes_within(rapporto)
        .into_iter()
        .chain([sha256_hex(sent.index.as_bytes())])
    {
        known.extend((!known.contains(&sha256)).then_some(sha256));
    }
    known.extend(
        comparisons
            .iter()
            .filter(|one| !one.agrees)
            .map(|one| one.theirs.clone()),
    );
    // Each explains one entry, so that a second copy is an extra file.
    for entry in entries
        .iter_mut()
        .filter(|entry| entry.original_name.is_none())
    {
        let found = known.iter().position(|sha256| *sha256 == entry.sha256);
        entry.unchecked = found.map(|at| known.swap_remove(at)).is_none();
    }
    // What such a conservator gives back besides the files is not published, so none of it is required.
    let notes = ["covered-sent", "covered-files-only"]
        .map(Message::new)
        .to_vec();
    let unexplained = entries.iter().filter(|entry| entry.unchecked);
    Ok(Inspection {
        unexplained: unexplained.map(|entry| entry.name.clone()).collect(),
        notes,
        entries,
        comparisons,
    })
}

/// Which characters a conservator allows in names is unknown, so only the safest are used.
pub(crate) fn plain(name: &str) -> String {
    let unaccented = name.trim().nfd().filter(|c| !is_combining_mark(*c));
    let plain: String = unaccented
        .map(|c| {
            if c.is_ascii_alphanumeric() || "-_.".contains(c) {
                c
            } else {
                '_'
            }
        })
        .collect();
    // A leading dot hides a file, and a leading dash reads as an option.
    if plain.starts_with(['.', '-']) {
        format!("_{plain}")
    } else {
        plain
    }
}

pub(crate) fn media_type(format: &str) -> &'static str {
    match format {
        _ if format.ends_with("P7M") => "application/pkcs7-mime",
        "PDF" => "application/pdf",
        "XML" | "XSLT" => "text/xml",
        "TXT" => "text/plain",
        "CSV" => "text/csv",
        "HTML" => "text/html",
        "EML" => "message/rfc822",
        "ZIP" => "application/zip",
        "JPG" => "image/jpeg",
        "PNG" => "image/png",
        "TIFF" => "image/tiff",
        "DOCX" => "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
        "XLSX" => "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
        "ODT" => "application/vnd.oasis.opendocument.text",
        "ODS" => "application/vnd.oasis.opendocument.spreadsheet",
        _ => "application/octet-stream",
    }
}
