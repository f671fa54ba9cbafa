//! `StatoConservazione` and `StatoConservazioneFasc`, which also carry every refusal.

use faldone_formats::xml::Element;

use super::{Progress, Wanted};
use crate::parer::call::{Call, restated};

pub(super) fn write(call: &Call, wanted: Wanted, progress: &Progress) -> Element {
    let [root, block, urn_name, state_name] = match wanted {
        _ if wanted.is_of_fascicolo() => [
            "StatoConservazioneFasc",
            "Fascicolo",
            "urnFASC",
            "StatoConservazioneFASC",
        ],
        _ => [
            "StatoConservazione",
            "UnitaDocumentaria",
            "urnUD",
            "StatoConservazioneUD",
        ],
    };
    let (findings, request) = (&progress.findings, progress.request.as_ref());
    let call_results = Element::new("EsitoChiamataWS")
        .field(
            "VersioneWSCorretta",
            findings.outcome_of(&["UD-001-010", "UD-001-011", "UD-001-013"]),
        )
        .field(
            "CredenzialiOperatore",
            findings.outcome_of(&["UD-001-004", "UD-001-012"]),
        )
        .field(
            "IdentificazioneVersatore",
            findings.outcome_of(&["UD-001-001", "UD-001-002", "UD-001-003", "UD-001-005"]),
        )
        .field(
            "IdentificazioneChiave",
            findings.outcome_of(&["UD-005-001", "UD-007-001", "RECFAS-001-002"]),
        );
    let found = progress.found.as_ref();
    let state = found.zip(request).map(|((key, state), request)| {
        Element::new(block)
            .with(restated(request.required("Versatore")))
            .with(key.element())
            // Unlike the URNs of a receipt, this one opens with the ambiente.
            .field(
                urn_name,
                key.urn_in(&call.settings.ambiente, &call.settings),
            )
            .field(state_name, state)
    });
    let echo = progress.echo.as_ref().filter(|_| findings.has_errors());
    Element::new(root)
        .optional("Versione", &progress.version)
        .with_all(
            request.map(|request| {
                Element::leaf("VersioneXMLChiamata", request.root.text_at("Versione"))
            }),
        )
        .field("DataRichiestaStato", &call.now)
        .with(findings.esito_generale())
        .with(call_results)
        .with_all(state)
        .with_all(echo.map(|xml| Element::leaf("XMLRichiesta", xml)))
        .with_all(
            progress
                .stored_at
                .as_deref()
                .filter(|_| progress.version == "1.3")
                .map(log),
        )
}

fn log(stored_at: &str) -> Element {
    let event = Element::new("Log")
        .field("DataEvento", stored_at)
        .field("TipoEvento", "Versamento")
        .field("TipoStatoConservazione", "PRESA_IN_CARICO")
        .field("NomeAgente", "ParER di prova")
        .field("Modalita", "Servizio sincrono");
    Element::new("LogStatoConservazione").with(event)
}
