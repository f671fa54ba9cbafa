//! The checks on a fascicolo's header and content.
//!
//! They are those of the 3.0 service. No source of 2.0 is published, so they serve it too.

use faldone_model::{Finding, Message};

use super::located::{Located, miscount, repeated, repeated_values};
use super::portability::{long_integer, padded_date};
use super::profili;

pub(super) const INVALID: &str = "FAS_XSD-001-002";

const VERSION: &str = "Parametri/VersioneIndiceSIPFascicolo";
const VERSIONS: [&str; 2] = ["2.0", "3.0"];
const UNITS: &str = "DettaglioUnitaDocumentarie/UnitaDocumentaria";

/// Version 1 has another schema, by which a file that ours refuses could be valid.
pub(super) fn refuse_version_1(root: &Located) -> Option<Finding> {
    let stated = root.at(VERSION)?;
    let message = Message::new("parer-index-fascicolo-1").with("version", stated.text());
    matches!(stated.text().as_str(), "1.0" | "1.1")
        .then(|| stated.error("FALDONE-VERSION-NOT-CHECKED", message))
}

pub(super) fn check(root: &Located, findings: &mut Vec<Finding>) {
    let version = root.element.text_at(VERSION);
    if let Some(stated) = root.at(VERSION)
        && !VERSIONS.contains(&version.as_str())
    {
        let message = Message::new("parer-index-version")
            .with("version", &version)
            .with("known", VERSIONS.join(", "));
        findings.push(stated.error("FAS_CONFIG-003-002", message));
    }
    // The only difference between the two official schemas.
    if version == "3.0" && root.at("ProfiloArchivistico").is_none() {
        let message = Message::new("parer-index-no-archival-profile");
        let path = root.path_to("ProfiloArchivistico");
        findings.push(Finding::error(INVALID, path, message));
    }
    if let Some(kind) = root.at("Parametri/TipoConservazione")
        && kind.text().trim() == "VERSAMENTO_ANTICIPATO"
    {
        findings.push(kind.error("FAS_PF_GEN-003-010", Message::new("parer-index-early")));
    }
    if let Some(producer) = root.at("Intestazione/SoggettoProduttore") {
        let message = Message::new("parer-index-produttore");
        findings.push(producer.error("FAS_CONFIG-004-003", message));
    }
    profili::check(root, &version, findings);
    if let Some(content) = root.at("Contenuto") {
        check_content(&content, findings);
    }
}

fn check_content(content: &Located, findings: &mut Vec<Finding>) {
    let units = content.all(&format!("UnitaDocumentarie/{UNITS}"));
    for item in units
        .iter()
        .chain(&content.all("Fascicoli/DettaglioFascicoli/Fascicolo"))
    {
        findings.extend(item.at("Posizione").as_ref().and_then(long_integer));
        findings.extend(
            item.at("DataInserimentoFascicolo")
                .as_ref()
                .and_then(padded_date),
        );
    }
    if let Some(nested) = content.at("Fascicoli") {
        findings.push(nested.error("FAS_CONFIG-007-001", Message::new("parer-index-nested")));
    }
    let Some(list) = content.at("UnitaDocumentarie") else {
        // The schema allows this, but the service reads the list without looking first.
        let message = Message::new("parer-index-no-units");
        return findings.push(content.error("FALDONE-NO-UNITS", message));
    };
    findings.extend(miscount(
        &list,
        "NumeroUnitaDocumentarie",
        UNITS,
        "FASC-003-001",
    ));
    for unit in repeated(units, |unit| Some(unit.key("Registro"))) {
        let key = unit.key("Registro").join("-");
        let message = Message::new("parer-index-repeated-unit").with("key", key);
        findings.push(unit.error("FASC-003-005", message));
    }
    let positions = list.all(&format!("{UNITS}/Posizione"));

    findings.extend(repeated_values(positions, Located::integer, "FASC-003-004"));
}
