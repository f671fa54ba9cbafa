//! The index of a hand-over: laid out as UNI SInCRO is, but Faldone's own, and it says so.

use faldone_formats::file_name;
use faldone_formats::xml::Element;
use faldone_model::path::to_json;
use faldone_model::{Kind, Record};
use serde_json::Value;

use crate::flat::{media_type, plain, reference};
use crate::{Draft, Package, PackageFile, Parcel};

const NAMESPACE: &str = "urn:faldone:consegna:1";
const NOTICE: &str = "Indice redatto da Faldone per conto del produttore, sul modello di UNI SInCRO. \
    Non è un formato del conservatore, né un indice di conservazione.";

/// It is never evidence of what a conservator did.
pub(crate) fn is_ours(root: &Element) -> bool {
    root.attributes.iter().any(|(_, value)| value == NAMESPACE)
}

pub(crate) fn package(draft: &Draft) -> Package {
    let reference = reference(draft);
    let (mut files, mut entries) = (Vec::new(), Vec::new());
    let placed = match draft.record {
        Record::Unita(unita) => unita.components(),
        Record::Fascicolo(_) => Vec::new(),
    };
    for placed in placed {
        let Some(content) = &placed.componente.file else {
            continue;
        };
        let name = placed.componente.nome.trim();
        let id = file_name::portable(&format!("{:03}-{}", files.len() + 1, plain(name)));
        entries.push(
            Element::new("File")
                .attr("format", media_type(&content.format))
                .field("ID", &placed.path)
                .field("Path", &id)
                .with(Element::leaf("Hash", &content.sha256).attr("hashFunction", "SHA-256")),
        );
        files.push(PackageFile {
            id,
            name: name.to_owned(),
            sha256: content.sha256.clone(),
            size: content.size,
        });
    }
    let mut metadata = Vec::new();
    flatten("", &to_json(draft.record), &mut metadata);
    let application = Element::new("CreatingApplication")
        .field("Name", "Faldone")
        .field("Version", env!("CARGO_PKG_VERSION"));
    let producer = Element::new("Submitter")
        .field("FormalName", draft.ente.denominazione.trim())
        .optional("CodiceIPA", draft.ente.codice_ipa.trim());
    let index = Element::new("PIndex")
        .attr("xmlns", NAMESPACE)
        .with(
            Element::new("SelfDescription")
                .field("ID", &reference)
                .with(application)
                .field("Description", NOTICE),
        )
        .with(
            Element::new("PVolume")
                .field("ID", draft.record.key().to_string())
                .field("Label", draft.record.oggetto().trim())
                .with(
                    Element::new("MoreInfo")
                        .with(Element::new("EmbeddedMetadata").with_all(metadata)),
                ),
        )
        .with(Element::new("FileGroup").with_all(entries))
        .with(Element::new("Process").with(producer));
    Package {
        kind: Kind::Unita,
        index_name: "indice-faldone.xml".to_owned(),
        index: index.to_utf8(),
        files,
        parcel: Some(Parcel {
            folder: String::new(),
            reference,
            mapping_version: 0,
        }),
        parts: Vec::new(),
    }
}

/// Every value of the record under its path, less the options that describe nothing.
fn flatten(path: &str, value: &Value, into: &mut Vec<Element>) {
    let under = |step: &str| faldone_model::path::join(path, step);
    match value {
        _ if ["forza", "ricavati", "origini", "kind"].contains(&path) => {}
        Value::Object(fields) => fields
            .iter()
            .for_each(|(key, value)| flatten(&under(key), value, into)),
        Value::Array(items) => (0..)
            .zip(items)
            .for_each(|(index, value): (u32, _)| flatten(&under(&index.to_string()), value, into)),
        Value::Null | Value::Bool(false) => {}
        Value::String(text) if text.trim().is_empty() => {}
        Value::String(text) => into.push(Element::leaf("Value", text.trim()).attr("path", path)),
        other => into.push(Element::leaf("Value", other.to_string()).attr("path", path)),
    }
}
