//! Sets a receipt beside the package that was sent. This is the proof of acceptance.

use faldone_formats::canonical;
use faldone_formats::digest::sha256_hex;
use faldone_formats::xml::Element;
use faldone_model::Message;
use faldone_model::rapporto::Comparison;

use super::places;
use super::reply::key_text;
use super::verify::Receipt;
use crate::Package;

pub(super) const UNITS_SENT: &str =
    "Contenuto/UnitaDocumentarie/DettaglioUnitaDocumentarie/UnitaDocumentaria";
const UNITS_HELD: &str =
    "Fascicolo/ControlliContenutoFascicolo/UnitaDocumentariePresenti/UnitaDocumentaria";

const RETENTION_IN_3: &str =
    "ProfiloArchivistico/ProfiloArchivisticoFascicolo/PianoConservazione/TempoConservazione";

/// `index` is the package's own, parsed.
pub(super) fn unita(package: &Package, index: &Element, receipt: &Element) -> Vec<Comparison> {
    // ParER hashes the canonical form of the index, not the bytes that it received.
    let canonical = canonical::exclusive(&package.index).map(|text| sha256_hex(text.as_bytes()));
    let index_hash = Comparison::of_hash(
        Message::new("compared-index"),
        &canonical.unwrap_or_default(),
        &receipt.text_at("SIP/HashIndiceSIP"),
    );
    let mut comparisons = vec![
        key(
            index.at("Intestazione/Chiave"),
            receipt.at("SIP/UnitaDocumentaria/Chiave"),
        ),
        index_hash.at(&receipt.text_at("SIP/URNIndiceSIP")),
    ];
    let Some(stated) = Receipt::of(receipt) else {
        return comparisons;
    };
    let added = places::added_document(index).map(|document| document.text_at("IDDocumento"));
    let files = stated
        .files
        .iter()
        .filter(|file| added.as_ref().is_none_or(|id| file.document == *id));
    let mut listed: Vec<(String, String)> = files
        .map(|file| (file.urn.clone(), file.hash.clone()))
        .collect();
    for (place, file) in places::of_files(index, package, &stated) {
        // Names are no guide: ParER writes a sub-component's over its parent's.
        let position = listed
            .iter()
            .position(|(urn, _)| urn.ends_with(&format!(":{place}")));
        let (urn, hash) = position
            .map(|position| listed.remove(position))
            .unwrap_or_default();
        comparisons
            .push(Comparison::of_hash(Message::literal(&file.name), &file.sha256, &hash).at(&urn));
    }
    let foreign = listed.iter().map(|(urn, hash)| {
        Comparison::of_hash(Message::new("compared-foreign-file"), "", hash).at(urn)
    });
    comparisons.extend(foreign);
    comparisons
}

/// A fascicolo's receipt has no hash, so all that it repeats of the index is compared.
pub(super) fn fascicolo(index: &Element, receipt: &Element) -> Vec<Comparison> {
    let general =
        |name: &str| index.text_at(&format!("ProfiloGenerale/ProfiloGeneraleFascicolo/{name}"));
    let retention = match index
        .text_at("Parametri/VersioneIndiceSIPFascicolo")
        .as_str()
    {
        "3.0" => index
            .at(RETENTION_IN_3)
            .map_or_else(|| "9999".to_owned(), Element::text),
        _ => general("TempoConservazione"),
    };
    let theirs = |path: &str| receipt.text_at(&format!("Fascicolo/{path}"));
    let day = |name: &str| {
        theirs(name)
            .trim()
            .chars()
            .take("YYYY-MM-DD".len())
            .collect::<String>()
    };
    let versatore = |parent: Option<&Element>| {
        let parts =
            ["Ente", "Struttura"].map(|name| parent.map(|p| p.text_at(name)).unwrap_or_default());
        parts.map(|part| part.trim().to_owned()).join(" / ")
    };
    let text =
        |id: &str, ours: &str, theirs: &str| Comparison::of_text(Message::new(id), ours, theirs);
    let mut comparisons = vec![
        key(
            index.at("Intestazione/Chiave"),
            receipt.at("Fascicolo/Chiave"),
        )
        .at(&receipt.text_at("SIP/URNIndiceSIP")),
        any_case(text(
            "compared-versatore",
            &versatore(index.at("Intestazione/Versatore")),
            &versatore(receipt.at("Fascicolo/Versatore")),
        )),
        any_case(text(
            "field-tipo-fascicolo",
            &index.text_at("Intestazione/TipoFascicolo"),
            &theirs("TipoFascicolo"),
        )),
        text(
            "field-data-apertura",
            &general("DataApertura"),
            &day("DataApertura"),
        ),
        text(
            "field-data-chiusura",
            &general("DataChiusura"),
            &day("DataChiusura"),
        ),
        text(
            "field-tempo-conservazione",
            &retention,
            &theirs("TempoConservazione"),
        ),
    ];
    let mut held: Vec<String> = receipt.all(UNITS_HELD).into_iter().map(key_text).collect();
    for ours in index.all(UNITS_SENT).into_iter().map(key_text) {
        let found = held
            .iter()
            .position(|key| *key == ours)
            .map(|position| held.remove(position));
        comparisons.push(text("compared-unit", &ours, &found.unwrap_or_default()));
    }
    comparisons.extend(
        held.iter()
            .map(|foreign| text("compared-unit", "", foreign)),
    );
    comparisons
}

/// An update's receipt has no hash: it names the unit, its owner and its tipologia.
pub(super) fn update(index: &Element, receipt: &Element) -> Vec<Comparison> {
    let text = |label: &str, path: &str| {
        let ours = index.text_at(&format!("UnitaDocumentaria/Intestazione/{path}"));
        let theirs = receipt.text_at(&format!("UnitaDocumentaria/{path}"));
        any_case(Comparison::of_text(Message::new(label), &ours, &theirs))
    };
    let chiave = key(
        index.at("UnitaDocumentaria/Intestazione/Chiave"),
        receipt.at("UnitaDocumentaria/Chiave"),
    );
    vec![
        chiave.at(&receipt.text_at("SIP/URNIndiceSIP")),
        text("field-ente-versatore", "Versatore/Ente"),
        text("field-struttura", "Versatore/Struttura"),
        text("field-tipologia", "TipologiaUnitaDocumentaria"),
    ]
}

fn any_case(mut comparison: Comparison) -> Comparison {
    comparison.agrees |= !comparison.ours.is_empty()
        && comparison.ours.to_lowercase() == comparison.theirs.to_lowercase();
    comparison
}

fn key(ours: Option<&Element>, theirs: Option<&Element>) -> Comparison {
    let text = |key: Option<&Element>| key.map(key_text).unwrap_or_default();
    Comparison::of_text(Message::new("field-chiave"), &text(ours), &text(theirs))
}
