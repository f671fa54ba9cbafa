//! What the conservators that take a unit as a flat set of files have in common.

use std::io::{Read, Seek};

use faldone_model::rapporto::Comparison;
use faldone_model::{Finding, Message, Record, Result, Unita};
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::mapping::{Mapped, Mapping, Sources, Subject};
use crate::retrieval::entries;
use crate::{Draft, Inspection, Package};

pub(crate) const CODE: &str = "FALDONE-MAPPATURA";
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

/// Looks in a ZIP for each file that was sent. Whatever else it holds is the conservator's own.
pub(crate) fn inspect(zip: impl Read + Seek, sent: &Package) -> Result<Inspection> {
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
    for entry in &mut entries {
        entry.unchecked = entry.original_name.is_none();
    }
    Ok(Inspection {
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
