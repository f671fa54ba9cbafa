//! One unit becomes one PdV: its files, and the index that lists them.

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use faldone_formats::file_name;
use faldone_formats::xml::Element;
use faldone_model::{Finding, Kind, Message, Record};
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::Grouping;
use super::class::{CLOSING_DATE, EXTRAINFOS, MANDATORY};
use crate::mapping::{Mapped, MappedFile, Mapping, Sources, Subject, TargetField};
use crate::{Draft, Package, PackageFile, Parcel};

const CODE: &str = "FALDONE-MAPPATURA";
const MAX_KEY_CHARACTERS: usize = 40;

fn mapped<'a>(draft: &Draft<'a>, mapping: &Mapping) -> Mapped<'a> {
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

pub(crate) fn check(draft: &Draft, findings: &mut Vec<Finding>) {
    let name = &draft.conservatore.nome;
    let Record::Unita(unita) = draft.record else {
        let message = Message::new("finding-holds-no-fascicoli").with("conservatore", name);
        return findings.push(Finding::error(
            "FALDONE-CONSERVATORE-DIVERSO",
            "tipo",
            message,
        ));
    };
    let Some((mapping, _)) = draft.mapping else {
        return findings.push(Finding::error(
            CODE,
            "tipologia",
            Message::new("finding-no-mapping").with("conservatore", name),
        ));
    };
    let mapped = mapped(draft, mapping);
    let flawed: Vec<String> = findings
        .iter()
        .filter(|f| f.is_error())
        .map(|f| f.path.clone())
        .collect();
    let problems = mapped
        .problems
        .into_iter()
        .filter(|problem| !flawed.contains(&problem.in_unit));
    findings.extend(problems.map(|problem| Finding::error(CODE, problem.in_unit, problem.message)));
    for placed in unita
        .components()
        .into_iter()
        .filter(|placed| placed.componente.file.is_none())
    {
        let message = Message::new("finding-files-only").with("conservatore", name);
        findings.push(Finding::forceable(
            !mapped.files.is_empty(),
            CODE,
            placed.path,
            message,
        ));
    }
}

pub(crate) fn package(draft: &Draft) -> Package {
    let none = Mapping::default();
    let (mapping, mapping_version) = draft.mapping.unwrap_or((&none, 0));
    // The record's id keeps two desks apart, and the ordinal a second submission from the first.
    let key: String = plain(&draft.record.key().to_string())
        .replace('.', "_")
        .chars()
        .take(MAX_KEY_CHARACTERS)
        .collect();
    let reference = format!(
        "{key}-{}-{}",
        draft.id.chars().take(8).collect::<String>(),
        draft.ordinal
    );
    let grouping = draft.conservatore.aruba.grouping;
    let period = |format: &str| {
        format!(
            "{}-{}",
            plain(&mapping.class_code),
            draft.around.today.strftime(format)
        )
    };
    let folder = match grouping {
        Grouping::Package => reference.clone(),
        Grouping::Day => period("%Y-%m-%d"),
        Grouping::Month => period("%Y-%m"),
    };
    let (mut files, mut entries) = (Vec::<PackageFile>::new(), Vec::new());
    for (file, number) in mapped(draft, mapping).files.iter().zip(1..) {
        let docid = format!("{reference}-{number:03}");
        // A PdA is one flat folder, so a name stands alone only where nothing else can have it.
        let own = file_name::portable(&plain(file.name));
        let is_free = !own.to_uppercase().starts_with("IPDV")
            && files
                .iter()
                .all(|other| !other.id.eq_ignore_ascii_case(&own));
        let id = if grouping == Grouping::Package && is_free {
            own
        } else {
            file_name::portable(&format!("{docid}-{own}"))
        };
        entries.push(entry(mapping, file, &docid, &id));
        files.push(PackageFile {
            id,
            name: file.name.to_owned(),
            sha256: file.content.sha256.clone(),
            size: file.content.size,
        });
    }
    let index = Element::new("PDV")
        .field("pdvid", &reference)
        .with(
            Element::leaf("docClass", mapping.class_code.trim())
                .attr("namespace", mapping.class_namespace.trim()),
        )
        .with(Element::new("files").with_all(entries));
    Package {
        kind: Kind::Unita,
        index_name: format!("IPDV-{reference}.xml"),
        index: index.to_utf8(),
        files,
        parcel: Some(Parcel {
            reference,
            folder: file_name::portable(&folder),
            mapping_version,
        }),
    }
}

/// An index is ours, or a copy of ours, and so is never evidence of what Aruba did.
pub fn is_ipdv(root: &Element) -> bool {
    root.local_name() == "PDV" && root.child("docClass").is_some() && root.child("files").is_some()
}

/// Which characters Aruba allows in names is unknown, so only the safest are used.
fn plain(name: &str) -> String {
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

fn entry(mapping: &Mapping, file: &MappedFile, docid: &str, name: &str) -> Element {
    let value = |field: &TargetField| file.values.get(&field.id).cloned().unwrap_or_default();
    let single = |namespace: &str, field: &TargetField| {
        Element::new("singlemetadata")
            .field("namespace", namespace.trim())
            .field("name", field.name.trim())
            .field("value", value(field))
    };
    let complex = |field: &TargetField| {
        Element::new("complexmetadata")
            .attr("namespace", field.namespace.trim())
            .attr("name", field.name.trim())
            .attr("namespaceNode", field.node_namespace.trim())
            .attr("nodeName", field.node_name.trim())
            .with_all(
                field
                    .children
                    .iter()
                    .map(|child| single(&field.node_namespace, child)),
            )
    };
    let section = |name: &str| {
        let fields = || {
            mapping
                .targets
                .iter()
                .filter(move |field| field.section == name)
        };
        Element::new(name)
            .with_all(
                fields()
                    .filter(|field| !field.complex)
                    .map(|field| single(&field.namespace, field)),
            )
            .with_all(fields().filter(|field| field.complex).map(complex))
    };
    let digest = BASE64_STANDARD.encode(hex::decode(&file.content.sha256).unwrap_or_default());
    Element::new("file")
        .field("docid", docid)
        .field("filename", name)
        .field("mimetype", media_type(&file.content.format))
        .field(
            CLOSING_DATE,
            file.values.get(CLOSING_DATE).cloned().unwrap_or_default(),
        )
        .with(
            Element::new("hash")
                .attr("algorithm", "SHA-256")
                .field("value", digest),
        )
        .with(
            Element::new("metadata")
                .with(section(MANDATORY))
                .with_all(section(EXTRAINFOS).non_empty()),
        )
}

fn media_type(format: &str) -> &'static str {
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
