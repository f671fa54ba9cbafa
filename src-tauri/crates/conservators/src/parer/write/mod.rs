//! Writes SIP indexes: units in version 1.4 or 1.5, fascicoli in 2.0 or 3.0.

mod agreed_xsd;
mod amendment;
pub(super) mod dati;
pub(super) mod documento_agid;
pub(super) mod fascicolo;
pub(super) mod normativo;
mod unita;

pub use agreed_xsd::agreed_xsd;
pub(super) use amendment::{ADDITION_ROOT, UPDATE_ROOT, UPDATE_VERSION};
pub(crate) use amendment::{amendment, has_same_versatore};
use faldone_formats::xml::Element;
use faldone_model::Record;

use super::Settings;
use crate::{Draft, Package, PackageFile};

pub(crate) fn package(draft: &Draft) -> Package {
    let (index, files) = match draft.record {
        Record::Fascicolo(record) => (fascicolo::index(record, draft), Vec::new()),
        Record::Unita(record) => {
            let files = record.components().into_iter().filter_map(|placed| {
                let (componente, file) = (placed.componente, placed.componente.file.as_ref()?);
                Some(PackageFile {
                    id: componente.id.clone(),
                    name: componente.nome.trim().to_owned(),
                    sha256: file.sha256.clone(),
                    size: file.size,
                })
            });
            (
                unita::index(record, draft, &draft.conservatore.parer.unita_version),
                files.collect(),
            )
        }
    };
    Package {
        kind: draft.record.kind(),
        index_name: "IndiceSIP.xml".to_owned(),
        // ParER reads an unlabelled field as Latin-1, and only ASCII survives every reading.
        index: index.to_ascii(),
        files,
        parcel: None,
        parts: Vec::new(),
    }
}

fn versatore(settings: &Settings) -> Element {
    Element::new("Versatore")
        .field("Ambiente", settings.ambiente.trim())
        .field("Ente", settings.ente.trim())
        .field("Struttura", settings.struttura.trim())
        .field("UserID", settings.user_id.trim())
}

/// A wrapper around its items; none if there are no items.
fn wrapped(name: &str, items: impl IntoIterator<Item = Element>) -> Option<Element> {
    Element::new(name).with_all(items).non_empty()
}

fn profile(name: &str, version: &str, body: Element) -> Element {
    Element::new(name)
        .attr("versione", version.trim())
        .with(body)
}
