//! One unit becomes one call for each file: its parameters, its index, and the file itself.

use std::collections::HashSet;

use faldone_formats::digest::sha256_hex;
use faldone_formats::xml::{self, Element};
use faldone_model::{Finding, Kind, Message};
use jiff::civil::{Date, DateTime};

use super::class::{INDEX, PATH, POLICY};
use crate::flat::{self, plain};
use crate::mapping::{CODE, MappedFile, Mapping, TargetField};
use crate::{Draft, Package, Part};

const MAX_TEXT: usize = 255;
/// With a number, it ends the path of a file that an amendment sent.
const RECTIFIED: &str = "/rettifica-";
pub(super) const INDEX_NAME: &str = "index.xml";

/// What the public clients send. Which of them a policy admits is unknown.
const MEDIA_TYPES: [(&str, &str); 14] = [
    ("PDF", "application/pdf;NA"),
    ("XML", "text/xml;1.0"),
    ("JPG", "image/jpeg;NA"),
    ("DOC", "application/msword;NA"),
    ("DOCX", "application/msword;2007"),
    ("ODT", "application/vnd.oasis.opendocument.text;NA"),
    ("TXT", "text/plain;NA"),
    ("TIFF", "image/tiff;NA"),
    ("GIF", "image/gif;NA"),
    ("EML", "message/rfc822;NA"),
    ("XLSX", "application/vnd.ms-excel;2007"),
    ("RTF", "text/rtf;NA"),
    ("P7M", "application/pkcs7;NA"),
    ("TSD", "application/timestamped-data;NA"),
];

/// Envelopes are chained outermost first. False with it if some link is our own guess.
fn media_type(format: &str) -> (String, bool) {
    let known = |step: &str| MEDIA_TYPES.iter().find(|(name, _)| *name == step);
    let links = format.rsplit('.').map(|step| {
        known(step).map_or_else(
            || format!("{};NA", flat::media_type(step)),
            |(_, known)| (*known).to_owned(),
        )
    });
    let is_known = format.split('.').all(|step| known(step).is_some());
    (links.collect::<Vec<_>>().join("|"), is_known)
}

/// A value as its field's suffix demands, or the name of what it is not.
fn typed(field: &TargetField, value: &str) -> Result<String, &'static str> {
    match field.name.trim().rsplit('_').next() {
        Some("dt") => {
            let is = |format: &str| DateTime::strptime(format, value).is_ok();
            match value.parse::<DateTime>() {
                _ if is("%d-%m-%Y %H:%M:%S") || Date::strptime("%d-%m-%Y", value).is_ok() => {
                    Ok(value.to_owned())
                }
                Ok(time) if value.contains('T') => {
                    Ok(time.strftime("%d-%m-%Y %H:%M:%S").to_string())
                }
                Ok(day) => Ok(day.strftime("%d-%m-%Y").to_string()),
                Err(_) => Err("finding-map-not-date"),
            }
        }
        Some("i") if value.parse::<i64>().is_err() => Err("finding-legaldoc-not-integer"),
        Some("b") if !matches!(value, "true" | "false") => Err("finding-legaldoc-not-flag"),
        _ => Ok(value.to_owned()),
    }
}

fn values<'a>(
    mapping: &'a Mapping,
    file: &'a MappedFile,
) -> impl Iterator<Item = (&'a TargetField, &'a str)> {
    let fields = mapping
        .targets
        .iter()
        .filter(|field| field.section == INDEX);
    let valued = fields.filter_map(|field| Some((field, file.values.get(&field.id)?.as_str())));
    valued.filter(|(_, value)| !value.is_empty())
}

pub(crate) fn check(draft: &Draft, findings: &mut Vec<Finding>) {
    let Some((mapping, mapped)) = flat::check_mapped(draft, findings) else {
        return;
    };
    let mut add = |finding: Finding| {
        if findings
            .iter()
            .all(|known| known.message != finding.message)
        {
            findings.push(finding);
        }
    };
    for file in &mapped.files {
        for (field, value) in values(mapping, file) {
            let about = |id: &str| {
                Message::new(id)
                    .with("target", &field.name)
                    .with("value", value)
            };
            if let Err(id) = typed(field, value) {
                add(Finding::error(CODE, &file.at, about(id)));
            } else if value.chars().count() > MAX_TEXT {
                add(Finding::warning(
                    CODE,
                    &file.at,
                    about("finding-legaldoc-long").count("max", MAX_TEXT),
                ));
            }
        }
        if !media_type(&file.content.format).1 {
            let message = Message::new("finding-legaldoc-format").with("name", file.name);
            add(Finding::warning(CODE, &file.at, message));
        }
    }
}

pub(crate) fn package(draft: &Draft) -> Package {
    let none = Mapping::default();
    let mapping = draft.mapping.map_or(&none, |(mapping, _)| mapping);
    let (mut files, mut parts) = (Vec::new(), Vec::new());
    let mut names = HashSet::new();
    for (file, number) in flat::mapped(draft, mapping).files.iter().zip(1..) {
        // LegalDoc may refuse a name that it already holds under the same path.
        let mut name = data_name(file.name);
        while !names.insert(name.to_lowercase()) {
            name = format!("{number}_{name}");
        }
        parts.push(part(draft, mapping, file, &name));
        files.push(flat::package_file(file, file.id.clone()));
    }

    Package {
        kind: Kind::Unita,
        index_name: INDEX_NAME.to_owned(),
        index: shown(&parts),
        files,
        parcel: None,
        parts,
    }
}

fn shown(parts: &[Part]) -> String {
    let papers = parts
        .iter()
        .flat_map(|part| [part.parameters.as_str(), part.index.as_str()]);
    papers.collect::<Vec<_>>().join("\n")
}

/// The unit again. A file that has not changed since `submitted` keeps its parameters, and so is
/// not sent; any other goes under a path of its own, where its name cannot be held already.
pub(crate) fn rectification(draft: &Draft, submitted: &Package) -> Package {
    let mut package = package(draft);
    for (file, part) in package.files.iter().zip(&mut package.parts) {
        let mut earlier = submitted.files.iter().zip(&submitted.parts);
        let earlier = earlier
            .find(|(was, _)| was.id == file.id)
            .map(|(_, was)| was);
        let (path, parameters) = (stated(part, PATH), part.parameters.clone());
        let under = |other: &str| {
            parameters.replace(&format!("<{PATH}>{path}</"), &format!("<{PATH}>{other}</"))
        };
        let is_same = |was: &&Part| {
            let before = stated(was, PATH);
            let base = before
                .rsplit_once(RECTIFIED)
                .map_or(&*before, |(base, _)| base);
            base.trim_end_matches('/') == path.trim_end_matches('/')
                && under(&before) == was.parameters
        };
        part.parameters = match earlier.filter(is_same) {
            Some(was) => was.parameters.clone(),
            None => under(&format!(
                "{}{RECTIFIED}{}",
                path.trim_end_matches('/'),
                draft.ordinal
            )),
        };
    }
    package.index = shown(&package.parts);
    package
}

fn stated(part: &Part, path: &str) -> String {
    xml::parse_str(&part.parameters)
        .map(|root| root.text_at(path))
        .unwrap_or_default()
}

/// What a call names its file.
pub(super) fn stated_name(part: &Part) -> String {
    stated(part, "data_file/data_name")
}

fn part(draft: &Draft, mapping: &Mapping, file: &MappedFile, name: &str) -> Part {
    let fields = values(mapping, file).map(|(field, value)| {
        let value = typed(field, value).unwrap_or_else(|_| value.to_owned());
        Element::leaf("field", value).attr("name", field.name.trim())
    });
    let label = [&mapping.class_label, &mapping.tipologia].map(|label| label.trim());
    let index = Element::new("legaldocIndex")
        .attr("documentClass", mapping.class_code.trim())
        .attr(
            "label",
            label
                .into_iter()
                .find(|label| !label.is_empty())
                .unwrap_or_default(),
        )
        .with_all(fields)
        .to_utf8();
    let parameter = |id: &str| {
        file.values
            .get(id)
            .map(|value| value.trim())
            .filter(|value| !value.is_empty())
    };
    let steps = parameter(PATH)
        .unwrap_or_default()
        .split('/')
        .filter(|step| !step.is_empty());
    let parameters = Element::new("parameters")
        .field(
            POLICY,
            parameter(POLICY).unwrap_or(draft.conservatore.legaldoc.policy.trim()),
        )
        .with(
            Element::new("index_file")
                .field("index_name", INDEX_NAME)
                .field("index_hash", sha256_hex(index.as_bytes()))
                .field("index_mimetype", "text/xml;1.0"),
        )
        .with(
            Element::new("data_file")
                // LegalDoc limits the characters of a name, and which it allows is unknown.
                .field("data_name", name)
                .field("data_hash", &file.content.sha256)
                .field("data_mimetype", media_type(&file.content.format).0),
        )
        .field(
            PATH,
            format!("/{}", steps.map(plain).collect::<Vec<_>>().join("/")),
        );
    Part {
        index,
        parameters: parameters.to_utf8(),
    }
}

/// An exhibited ZIP holds the file beside the two documents that went with it.
fn data_name(name: &str) -> String {
    match plain(name) {
        own if [INDEX_NAME, "conserve.xml"].contains(&own.to_lowercase().as_str()) => {
            format!("_{own}")
        }
        own => own,
    }
}
