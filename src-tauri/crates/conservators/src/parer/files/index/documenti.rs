//! The checks on each document and component of a unit.

use std::collections::HashSet;

use base64::Engine;
use base64::engine::general_purpose::STANDARD_PAD_INDIFFERENT;
use faldone_model::{Finding, Message};

use super::located::{Located, repeated_values};
use super::portability::padded_date;

const MAX_VALUE_CHARS: usize = 4000;
/// MD5, SHA-1, SHA-224, SHA-256, SHA-384 and SHA-512.
const DIGEST_BYTES: [usize; 6] = [16, 20, 28, 32, 48, 64];

struct Codes {
    stray_reference: &'static str,
    no_reference: &'static str,
    no_name: &'static str,
    no_format: &'static str,
}

const COMPONENT: Codes = Codes {
    stray_reference: "COMP-002-001",
    no_reference: "COMP-002-002",
    no_name: "COMP-005-001",
    no_format: "COMP-006-001",
};

const SUB_COMPONENT: Codes = Codes {
    stray_reference: "SUBCOMP-002-001",
    no_reference: "SUBCOMP-002-002",
    no_name: "SUBCOMP-003-001",
    no_format: "SUBCOMP-004-001",
};

/// Each component of a document, followed by its sub-components.
pub(super) fn components<'a>(document: &Located<'a>) -> Vec<Located<'a>> {
    let with_children = |component: Located<'a>| {
        let children = component.all("SottoComponenti/SottoComponente");
        [component].into_iter().chain(children)
    };
    let components = document.all("StrutturaOriginale/Componenti/Componente");
    components.into_iter().flat_map(with_children).collect()
}

pub(super) fn is_sub_component(component: &Located) -> bool {
    component.name() == "SottoComponente"
}

pub(super) fn check(document: &Located, forces_hash: bool, findings: &mut Vec<Finding>) {
    if let Some(obsolete) = document.at("DatiFiscali") {
        findings.push(obsolete.error("DOC-009-001", Message::new("parer-index-dati-fiscali")));
    }
    for date in [
        "DatiFiscali/DataEmissione",
        "DatiFiscali/DataTermineEmissione",
    ] {
        findings.extend(document.at(date).as_ref().and_then(padded_date));
    }
    let components = components(document);
    let orders = || {
        components
            .iter()
            .filter_map(|c| c.at("OrdinePresentazione"))
    };
    for zero in orders().filter(|order| order.integer() == Some(0)) {
        findings.push(zero.error("DOC-007-002", Message::new("parer-index-order-zero")));
    }
    findings.extend(repeated_values(orders(), Located::integer, "DOC-007-001"));
    for component in &components {
        check_component(component, forces_hash, findings);
        findings.extend(
            component
                .at("RiferimentoTemporale")
                .as_ref()
                .and_then(padded_date),
        );
    }
}

fn check_component(component: &Located, forces_hash: bool, findings: &mut Vec<Finding>) {
    let is_sub = is_sub_component(component);
    let codes = if is_sub { SUB_COMPONENT } else { COMPONENT };
    let support = component.token("TipoSupportoComponente");
    let reference = component.path_to("Riferimento");
    match (support == "RIFERIMENTO", component.at("Riferimento")) {
        (true, None) => {
            let message = Message::new("parer-index-no-reference");
            findings.push(Finding::error(codes.no_reference, reference, message));
        }
        (false, Some(_)) => {
            let message = Message::new("parer-index-stray-reference");
            findings.push(Finding::error(codes.stray_reference, reference, message));
        }
        _ => {}
    }
    if matches!(support.as_str(), "RIFERIMENTO" | "METADATI") {
        if let Some(children) = component.at("SottoComponenti") {
            let message = Message::new("parer-index-sub-components").with("support", &support);
            findings.push(children.error("COMP-002-004", message));
        }
        return;
    }

    if component.at("NomeComponente").is_none() {
        // An omitted support takes ParER's default for the body, which need not be FILE.
        let (path, is_assumed) = (component.path_to("NomeComponente"), support.is_empty());
        let message = Message::new("parer-index-no-file-name");
        findings.push(Finding::forceable(is_assumed, codes.no_name, path, message));
    }
    if component.at("FormatoFileVersato").is_none() {
        let path = component.path_to("FormatoFileVersato");
        let message = Message::new("parer-index-no-format");
        findings.push(Finding::warning(codes.no_format, path, message));
    }
    if let Some(id) = component.at("ID").filter(|id| !id.text().is_ascii()) {
        let message = Message::new("parer-index-id-not-ascii").with("value", id.text());
        findings.push(id.warning("FALDONE-ID-NOT-ASCII", message));
    }
    if !is_sub {
        findings.extend(check_hash(component, forces_hash));
    }
}

fn check_hash(component: &Located, is_forced: bool) -> Option<Finding> {
    let (hash, path) = (
        component.token("HashVersato"),
        component.path_to("HashVersato"),
    );
    if hash.is_empty() {
        let message = Message::new("parer-index-may-be-required").with("element", "HashVersato");
        return Some(Finding::warning("HASH-001-001", path, message));
    }
    let digest = hex::decode(&hash).or_else(|_| STANDARD_PAD_INDIFFERENT.decode(&hash));
    let (code, id) = match digest {
        Ok(digest) if DIGEST_BYTES.contains(&digest.len()) => return None,
        Ok(_) => ("HASH-003-001", "parer-index-hash-length"),
        Err(_) => ("HASH-002-001", "parer-index-hash-encoding"),
    };
    Some(Finding::forceable(is_forced, code, path, Message::new(id)))
}

/// The rules that hold whichever schema was agreed.
pub(super) fn check_dati_specifici(owner: &Located, findings: &mut Vec<Finding>) {
    let Some(dati) = owner.at("DatiSpecifici") else {
        return;
    };
    let mut seen = HashSet::new();
    let names = dati.element.elements().map(|value| value.local_name());
    for name in names.filter(|name| seen.insert(*name)) {
        for (index, value) in dati.all(name).iter().enumerate() {
            if index == 1 {
                let message = Message::new("parer-index-repeated-datum").with("element", name);
                findings.push(value.error("DATISPEC-002-002", message));
            }
            if value.text().chars().count() > MAX_VALUE_CHARS {
                let message = Message::new("parer-schema-too-long")
                    .with("element", name)
                    .count("max", MAX_VALUE_CHARS);
                findings.push(value.error("DATISPEC-002-001", message));
            }
        }
    }
}
