//! One unit becomes one PdV: its files, and the index that lists them.

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use faldone_formats::file_name;
use faldone_formats::xml::Element;
use faldone_model::Kind;

use super::Grouping;
use super::class::{CLOSING_DATE, EXTRAINFOS, MANDATORY};
use crate::flat::{mapped, media_type, package_file, plain, reference};
use crate::mapping::{MappedFile, Mapping, TargetField};
use crate::{Draft, Package, PackageFile, Parcel};

/// The index is named with this, and then our id of the package.
pub(super) const PREFIX: &str = "IPDV-";

pub(crate) fn package(draft: &Draft) -> Package {
    let none = Mapping::default();
    let (mapping, mapping_version) = draft.mapping.unwrap_or((&none, 0));
    let reference = reference(draft);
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
        files.push(package_file(file, id));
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
        index_name: format!("{PREFIX}{reference}.xml"),
        index: index.to_utf8(),
        files,
        parcel: Some(Parcel {
            reference,
            folder: file_name::portable(&folder),
            mapping_version,
        }),
        parts: Vec::new(),
    }
}

/// An index is ours, or a copy of ours, and so is never evidence of what Aruba did.
pub fn is_ipdv(root: &Element) -> bool {
    root.local_name() == "PDV" && root.child("docClass").is_some() && root.child("files").is_some()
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
