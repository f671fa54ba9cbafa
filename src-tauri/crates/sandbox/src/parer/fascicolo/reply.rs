//! `EsitoVersamentoFascicolo`, which holds either the receipt or the refusal.

use faldone_formats::xml::Element;

use super::content::Listed;
use super::{Progress, is_dry_run, key_of};
use crate::parer::Check;
use crate::parer::call::{Call, Document, restated, token_at};
use crate::parer::findings::Findings;
use crate::parer::names::Key;

const NOT_ENABLED: &str = "NON_ATTIVATO";
const FORCING_FLAGS: [&str; 3] = ["ForzaClassificazione", "ForzaNumero", "ForzaCollegamento"];

pub(super) fn write(call: &Call, progress: &Progress) -> Element {
    let findings = &progress.findings;
    let body = match &progress.sip {
        Some(sip) if !findings.has_errors() => receipt_opening(call, sip, progress.version),
        _ => Element::new("EsitoVersamentoNegativo"),
    };
    let version_result = findings.outcome_of(&["FAS_CONFIG-003"]);
    let call_results = Element::new("EsitoChiamataWS")
        .field(
            "CodiceEsito",
            findings.outcome_of(&["FAS_CONFIG-003", "WS-CHECK"]),
        )
        .field("VersioneWSCorretta", version_result)
        .field(
            "CredenzialiOperatore",
            findings.outcome_of(&["FAS_CONFIG-002-003"]),
        );
    let mut body = body
        .with(findings.esito_generale())
        .with_all(findings.further_errors())
        .with_all(findings.further_warnings())
        .with(call_results)
        .with(Element::new("EsitoXSD").field("CodiceEsito", findings.outcome_of(&["FAS_XSD"])));
    if let Some(sip) = &progress.sip {
        body = body
            .with(parameters(sip))
            .with(configuration(call))
            .with(fascicolo(call, sip, progress));
    }
    if findings.has_errors() {
        body = body
            .with_all(
                progress
                    .echo
                    .as_ref()
                    .map(|xml| Element::leaf("IndiceSIP", xml)),
            )
            .with_all(
                progress
                    .earlier_receipt
                    .as_ref()
                    .map(|xml| Element::leaf("RapportoVersamento", xml)),
            );
    } else if progress.version == "2.0" && !progress.sip.as_ref().is_some_and(is_dry_run) {
        body = body.field("StatoConservazione", "PRESA_IN_CARICO");
    }
    Element::new("EsitoVersamentoFascicolo")
        .field("VersioneEsitoVersamentoFascicolo", progress.version)
        .field("VersioneIndiceSIPFascicolo", progress.version)
        .field("DataEsitoVersamentoFascicolo", &call.now)
        .with(body)
}

fn receipt_opening(call: &Call, sip: &Document, version: &str) -> Element {
    let urn = key_of(sip).urn(&call.settings);
    let submission = Element::new("SIP")
        .field("URNSIP", format!("{urn}:SIP-FA"))
        .field("URNIndiceSIP", format!("{urn}:IndiceSIP"))
        .field("DataVersamento", &call.now);
    Element::new("RapportoVersamentoFascicolo")
        .field("VersioneRapportoVersamento", version)
        .field("IdentificativoRapportoVersamento", format!("{urn}:RdV"))
        .field("DataRapportoVersamento", &call.now)
        .with(submission)
}

fn parameters(sip: &Document) -> Element {
    let flags = FORCING_FLAGS
        .map(|flag| Element::leaf(flag, sip.flag(&format!("Parametri/{flag}")).to_string()));
    Element::new("ParametriVersamento")
        .field(
            "TipoConservazione",
            token_at(&sip.root, "Parametri/TipoConservazione"),
        )
        .with_all(flags)
}

fn configuration(call: &Call) -> Element {
    let checks = &call.settings.checks;
    let checks = [
        ("Classificazione", checks.classification),
        ("FormatoNumero", checks.number),
        ("Collegamenti", checks.links),
    ];
    let switch = |name: String, value: bool| Element::leaf(name, value.to_string());
    Element::new("ConfigurazioneStruttura")
        .with_all(FORCING_FLAGS.map(|flag| switch(flag.to_owned(), false)))
        .with_all(
            checks.map(|(name, check)| switch(format!("AbilitaControllo{name}"), check.enabled)),
        )
        .with_all(checks.map(|(name, check)| {
            switch(
                format!("AccettaControllo{name}Negativo"),
                check.accept_negative,
            )
        }))
}

fn fascicolo(call: &Call, sip: &Document, progress: &Progress) -> Element {
    let key = key_of(sip);
    let mut block = Element::new("Fascicolo")
        .with(restated(sip.required("Intestazione/Versatore")))
        .with(
            Element::new("Chiave")
                .field("Anno", key.anno.to_string())
                .field("Numero", key.numero),
        )
        .field(
            "TipoFascicolo",
            token_at(&sip.root, "Intestazione/TipoFascicolo"),
        );
    if let Some(general) = &progress.general {
        let count = token_at(
            &sip.root,
            "Contenuto/UnitaDocumentarie/NumeroUnitaDocumentarie",
        );
        let years = general.retention_years.filter(|years| *years > 0);
        block = block
            .optional("DataApertura", &with_offset(&general.opened, &call.now))
            .optional("DataChiusura", &with_offset(&general.closed, &call.now))
            .with_all(
                Element::new("Contenuto")
                    .optional("NumeroUnitaDocumentarie", &count)
                    .non_empty(),
            )
            .with_all(years.map(|years| Element::leaf("TempoConservazione", years.to_string())));
    }
    block
        .with(results(call, &progress.findings))
        .with_all(progress.listed.as_ref().map(content))
}

/// ParER returns a plain date with an offset, which a client must be ready to drop.
fn with_offset(date: &str, now: &str) -> String {
    let offset = now
        .get(now.len().saturating_sub("+01:00".len())..)
        .filter(|_| date.len() == "YYYY-MM-DD".len());
    format!("{date}{}", offset.unwrap_or_default())
}

fn results(call: &Call, findings: &Findings) -> Element {
    let checks = &call.settings.checks;
    let if_enabled = |check: Check, code| {
        if check.enabled {
            findings.outcome_of(&[code])
        } else {
            NOT_ENABLED
        }
    };
    Element::new("EsitoControlliFascicolo")
        .field("CodiceEsito", findings.outcome())
        .field(
            "IdentificazioneVersatore",
            findings.outcome_of(&["FAS_CONFIG-001", "FAS_CONFIG-002"]),
        )
        .field("UnivocitaChiave", findings.outcome_of(&["FASC-001"]))
        .field("VerificaTipoFascicolo", findings.outcome_of(&["FASC-002"]))
        .field(
            "ControlloProfiloArchivistico",
            findings.outcome_of(&["FAS_PF_ARCH"]),
        )
        .field(
            "ControlloProfiloGenerale",
            findings.outcome_of(&["FAS_PF_GEN"]),
        )
        .field(
            "ControlloProfiloSpecifico",
            findings.outcome_of(&["FAS_PF_SPEC"]),
        )
        .field(
            "ControlloProfiloNormativo",
            findings.outcome_of(&["FAS_PF_NORM"]),
        )
        .field(
            "ControlloConsistenzaUnitaDocumentarie",
            findings.outcome_of(&["FASC-003"]),
        )
        .field("ControlloConsistenzaFascicoli", NOT_ENABLED)
        .field(
            "ControlloClassificazione",
            if_enabled(checks.classification, "FASC-004"),
        )
        .field(
            "ControlloFormatoNumero",
            if_enabled(checks.number, "FASC-005"),
        )
        .field(
            "ControlloCollegamenti",
            if_enabled(checks.links, "FASC-006"),
        )
}

fn content(listed: &Listed) -> Element {
    let list = |name: &str, keys: &[Key]| {
        let units = keys.iter().map(|key| {
            Element::new("UnitaDocumentaria")
                .field("Registro", key.registro())
                .field("Anno", key.anno.to_string())
                .field("Numero", &key.numero)
        });
        Element::new(name)
            .field(format!("Numero{name}"), keys.len().to_string())
            .with_all(units)
    };
    Element::new("ControlliContenutoFascicolo")
        .with(list("UnitaDocumentariePresenti", &listed.present))
        .with(list("UnitaDocumentarieNonPresenti", &listed.absent))
}
