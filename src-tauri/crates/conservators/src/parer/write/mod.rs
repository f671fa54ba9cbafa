//! Writes SIP indexes: units in version 1.4 or 1.5, fascicoli in 2.0 or 3.0.

mod agreed_xsd;
mod amendment;
pub(super) mod dati;
pub(super) mod documento_agid;
pub(super) mod fascicolo;
pub(super) mod normativo;
mod unita;

pub use agreed_xsd::{agreed_xsd, specific_profile_xsd};
pub(super) use amendment::{ADDITION_ROOT, UPDATE_ROOT, UPDATE_VERSION};
pub(crate) use amendment::{amendment, has_same_versatore};
use faldone_formats::xml::Element;
use faldone_model::Record;

use super::Settings;
use crate::{Draft, Package, PackageFile};

pub(crate) fn package(draft: &Draft) -> Package {
    let (index, files) = match draft.record {
        Record::Fascicolo(record) => (fascicolo::index(record, draft), Vec::new()),
        Record::Unita(record) => (
            unita::index(record, draft, &draft.conservatore.parer.unita_version),
            PackageFile::all_of(record),
        ),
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

/// A flag in the index overrides what the body has agreed with ParER, so one that nobody set is
/// left out.
fn stated_flags(flags: &[(&str, bool)], declined: &[String]) -> Vec<Element> {
    let stated = flags
        .iter()
        .filter(|(name, is_on)| *is_on || declined.iter().any(|one| one == name));
    stated
        .map(|(name, is_on)| Element::leaf(*name, is_on.to_string()))
        .collect()
}
