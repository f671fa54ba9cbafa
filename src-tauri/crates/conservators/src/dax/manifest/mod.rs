//! SIPManifest 2.0: one unit as a document record, and with it the fascicolo that holds it.
//! The official schema was not found: `docs/dax.md` lists what is our reading.

pub(super) mod aggregation;
mod documents;
pub(super) mod subjects;

use faldone_formats::xml::Element;
use faldone_model::rules::Filing;
use faldone_model::value::{date_text, integer_text, parse_integer};
use faldone_model::{Kind, Unita};

use super::lul::{self, Lul, PROTOCOL_NUMBER, PROTOCOL_YEAR, TITLE};
use crate::{Package, Parcel, flat};
pub use aggregation::{aggregation_id, carries};

pub(super) const NAME: &str = "SIPManifest.xml";
const MAX_LABEL_CHARACTERS: usize = 150;
const MAX_NUMBER: i64 = 9_999_999;

pub(super) fn package(lul: &Lul) -> Package {
    let draft = lul.draft;
    let reference = flat::reference(draft);
    let files = lul.mapped.files.iter().zip(1..);
    let files: Vec<_> = files
        .map(|(file, number)| {
            flat::package_file(file, format!("{number:03}-{}", path_of(file.name)))
        })
        .collect();
    let (aggregation, holder) = match (&draft.around.filing, draft.filed_in.first()) {
        (Filing::Due, Some(holder)) => (Some(aggregation::item(holder)), Some(holder)),
        (Filing::Sent { .. }, holder) => (None, holder),
        _ => (None, None),
    };
    let record = lul.unita.map(|unita| {
        let info = Element::new("SDStdInfo")
            .with(Element::new("Identificativo").field("FormaNativa", unita.chiave.to_string()))
            .with(Element::new("Soggetti").with_all(subjects::roles(lul)))
            .with(Element::new("RegistrazioniNumerazioni").with_all(registrations(lul, unita)))
            .field("DesOgg", lul.value(TITLE))
            .with_all(documents::all(lul, &reference, &files))
            .with_all(holder.map(|holder| aggregation::belonging(&holder.chiave)))
            .with(retention(&or(
                lul.value("ConservazionePerAnni"),
                &draft.conservatore.dax.retention_years,
            )));
        item(&format!("{reference}-SD"), "SD", info)
    });
    let root = Element::new("SIP")
        .attr("SIPver", "2.0")
        .with(self_description(lul, &reference))
        .with(
            Element::new("Contenuti")
                .with_all(aggregation)
                .with_all(record),
        );
    Package {
        kind: Kind::Unita,
        index_name: NAME.to_owned(),
        index: lul::document(root),
        files,
        parts: Vec::new(),
        parcel: Some(Parcel {
            reference,
            folder: String::new(),
            mapping_version: lul.mapping_version,
        }),
    }
}

fn self_description(lul: &Lul, reference: &str) -> Element {
    let producer = Element::new("Produttore")
        .attr("CodiceAOO", lul.code())
        .field("Tipo", "PA")
        .field("Intestazione", lul.draft.ente.denominazione.trim());
    let application = Element::new("CreatoDaApplicazione")
        .attr("nome", lul.draft.conservatore.dax.app_name.trim())
        .with(Element::leaf("Descrizione", "Faldone").attr("lang", "it"));
    let label: String = lul
        .value(TITLE)
        .chars()
        .take(MAX_LABEL_CHARACTERS)
        .collect();
    Element::new("SelfDescription")
        .attr("Id", reference)
        .with(producer)
        .with(application)
        .field(
            "TsGenerazione",
            jiff::tz::TimeZone::system()
                .to_datetime(jiff::Timestamp::now())
                .strftime("%Y-%m-%dT%H:%M:%S")
                .to_string(),
        )
        .field("Label", label)
}

/// The general protocol if there is one, and the unit's own key. The folder route's stand-ins
/// for a missing protocol are not stated for the manifest, so none is made up.
pub(super) fn registrations(lul: &Lul, unita: &Unita) -> Vec<Element> {
    let flow = or(lul.value("TipologiaDiFlusso"), "I");
    let registration = |category: &str, register: &str, time: Element, number: &str| {
        let number = parse_integer(number).filter(|number| (1..=MAX_NUMBER).contains(number))?;
        Some(
            Element::new("Registrazione")
                .field("TipologiaDiFlusso", &flow)
                .field("CategoriaReg", category)
                .field("SiglaRegistro", register.trim())
                .with(time)
                .field("NroReg", number.to_string()),
        )
    };
    let (number, year) = (lul.value(PROTOCOL_NUMBER), lul.value(PROTOCOL_YEAR));
    let protocol = registration(
        "protocollo_generale",
        "PG",
        Element::leaf("AnnoReg", year),
        &number,
    );
    let (key, date) = (&unita.chiave, date_text(&unita.data));
    // A date stands for the year too, so it serves only where the two agree.
    let time = match integer_text(&key.anno) {
        year if date.starts_with(&format!("{year}-")) => Element::leaf("DataOraReg", date),
        year => Element::leaf("AnnoReg", year),
    };
    let own = registration("altro", &key.registro, time, &key.numero);
    protocol.into_iter().chain(own).collect()
}

fn item(id: &str, kind: &str, info: Element) -> Element {
    Element::new("Item")
        .attr("Id", id)
        .attr("type", kind)
        .with(info)
}

/// AgID says "for ever" with 9999, which DAX's schema 1.0 has another element for.
fn retention(years: &str) -> Element {
    match integer_text(years).as_str() {
        "9999" => Element::new("Conservazione").field("ConservazioneIllimitata", "1"),
        years => Element::new("Conservazione").field("ConservazionePerAnni", years),
    }
}

fn or(value: String, fallback: &str) -> String {
    if value.is_empty() {
        fallback.trim().to_owned()
    } else {
        value
    }
}

/// A `Path` is a URI. A long name loses its beginning, and so keeps its extension.
fn path_of(name: &str) -> String {
    let whole = flat::plain(name);
    whole[whole.len().saturating_sub(100)..].to_owned()
}
