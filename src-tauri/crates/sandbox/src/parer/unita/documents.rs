//! The checks on each document and component that need no file.

use super::hash;
use super::sip::{Component, Documento, Sip, allows_format};
use crate::parer::agreed::check_dati_specifici;
use crate::parer::call::{Call, require_unique, same_name, token_at};
use crate::parer::findings::{Checked, Finding, Findings, require};
use crate::parer::{Schemas, Settings, Tipologia};

pub(super) fn check(call: &Call, sip: &Sip, tipologia: &Tipologia, findings: &mut Findings) {
    let settings = &call.settings;
    for documento in &sip.documenti {
        let checked = check_document(settings, tipologia, documento);
        findings.note(checked.map_err(|found| found.at(&documento.place)));
        for component in documento.all_components() {
            let placed = |found: Finding| found.at(&component.place);
            findings.note(check_component(settings, tipologia, component).map_err(placed));
            if hash::applies(settings, component) {
                let forced = sip.forces("ForzaHash", settings.checks.hash);
                findings
                    .note_forceable(forced, hash::declared(component).map(drop).map_err(placed));
            }
        }
    }
}

fn check_document(settings: &Settings, tipologia: &Tipologia, documento: &Documento) -> Checked {
    let (element, name) = (&documento.element, documento.type_name());
    let known = tipologia
        .document_types
        .iter()
        .find(|known| same_name(&known.name, &name));
    let known = known
        .ok_or_else(|| Finding::new("DOC-001-001", format!("Tipo documento {name} sconosciuto")))?;
    let is_allowed = known.allowed_as_main || element.name != "DocumentoPrincipale";
    require(
        is_allowed,
        "DOC-001-002",
        format!("{name} non può essere il documento principale"),
    )?;
    require(
        element.child("DatiFiscali").is_none(),
        "DOC-009-001",
        "DatiFiscali non è più ammesso",
    )?;
    check_dati_specifici(element, &known.dati_specifici)?;

    let structure = token_at(element, "StrutturaOriginale/TipoStruttura");
    let is_known = settings
        .structure_types
        .iter()
        .any(|known| structure.is_empty() || same_name(known, &structure));
    require(
        is_known,
        "DOC-005-001",
        format!("Tipo struttura {structure} sconosciuto"),
    )?;
    let orders = || documento.all_components().map(|component| component.order);
    require(
        orders().all(|order| order > 0),
        "DOC-007-002",
        "OrdinePresentazione parte da 1",
    )?;
    require_unique(orders(), "DOC-007-001", "OrdinePresentazione")
}

fn check_component(settings: &Settings, tipologia: &Tipologia, component: &Component) -> Checked {
    let (schemas, [unknown_type, no_name, bad_format]) = if component.is_sub_component() {
        (
            &tipologia.sub_component_dati_specifici,
            ["SUBCOMP-001-001", "SUBCOMP-003-001", "SUBCOMP-004-001"],
        )
    } else {
        (
            &tipologia.component_dati_specifici,
            ["COMP-001-001", "COMP-005-001", "COMP-006-001"],
        )
    };
    let known = component.configured_type(settings).ok_or_else(|| {
        Finding::new(
            unknown_type,
            format!(
                "Tipo componente {} sconosciuto",
                component.token("TipoComponente")
            ),
        )
    })?;

    let is_reference = component.token("TipoSupportoComponente") == "RIFERIMENTO";
    let has_reference = component.element.child("Riferimento").is_some();
    let [stray_reference, no_reference] = if component.is_sub_component() {
        ["SUBCOMP-002-001", "SUBCOMP-002-002"]
    } else {
        ["COMP-002-001", "COMP-002-002"]
    };
    require(
        has_reference || !is_reference,
        no_reference,
        "Il supporto RIFERIMENTO richiede Riferimento",
    )?;
    require(
        is_reference || !has_reference,
        stray_reference,
        "Riferimento richiede il supporto RIFERIMENTO",
    )?;
    if component.is_file() {
        require(
            !component.name().is_empty(),
            no_name,
            "Manca NomeComponente",
        )?;
        let format = component.token("FormatoFileVersato");
        require(
            allows_format(known, &format),
            bad_format,
            format!("Formato «{format}» non ammesso"),
        )?;
    } else {
        require(
            component.sub_components.is_empty(),
            "COMP-002-004",
            "Solo un FILE può avere sottocomponenti",
        )?;
    }
    let schemas = schemas.get(&known.name).or(schemas.get("*"));
    check_dati_specifici(&component.element, schemas.unwrap_or(&Schemas::new()))
}
