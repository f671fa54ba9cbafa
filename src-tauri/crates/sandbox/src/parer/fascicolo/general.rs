//! The checks on the general profile: dates, retention, soggetti and events.

use faldone_formats::xml::Element;

use super::context::CLASSIFICATION;
use crate::parer::call::{Call, require_unique, token_at};
use crate::parer::findings::{Checked, Finding, Findings, require};

/// Also stands for the rules of the 2.0 specification whose own codes are not known.
pub(super) const INVALID: &str = "FAS_PF_GEN-002-001";

const OWNER_ROLE: &str = "AmministrazioneTitolare";
const IPA_CODES: [&str; 3] = ["IPAAmm", "IPAAOO", "IPAUOR"];

/// What the receipt repeats.
pub(super) struct General {
    pub opened: String,
    pub closed: String,
    pub retention_years: Option<u16>,
}

pub(super) fn check(
    call: &Call,
    profile: &Element,
    archival: Option<&Element>,
    version: &str,
    findings: &mut Findings,
) -> General {
    let is_closed = profile.child("DataChiusura").is_some();
    findings.note(require(
        is_closed,
        "FAS_PF_GEN-003-002",
        "Manca DataChiusura",
    ));
    findings.note(check_period(
        profile,
        "DataApertura",
        "DataChiusura",
        "FAS_PF_GEN-003-001",
    ));

    let retention_years = token_at(profile, "TempoConservazione")
        .parse()
        .ok()
        .or_else(|| {
            let code = archival?
                .at(CLASSIFICATION)?
                .text_at("IndiceClassificazione");
            call.settings
                .titolario
                .iter()
                .find(|voce| voce.code == code)?
                .retention_years
        });
    let planned = archival.and_then(|archival| {
        token_at(archival, "PianoConservazione/TempoConservazione")
            .parse()
            .ok()
    });
    let retention_years = if version == "3.0" {
        planned.or(Some(9999))
    } else {
        retention_years
    };
    let undetermined = "TempoConservazione manca e il titolario non lo fornisce";
    findings.note(require(retention_years.is_some(), INVALID, undetermined));

    let soggetti = profile.all("Soggetti/Soggetto");
    let has_owner = soggetti
        .iter()
        .any(|soggetto| soggetto.text_at("Ruolo") == OWNER_ROLE);
    findings.note(require(
        has_owner || version == "3.0",
        INVALID,
        format!("Manca un soggetto con ruolo {OWNER_ROLE}"),
    ));
    let appointments = soggetti.iter().map(|soggetto| {
        let role = token_at(soggetto, "Ruolo");
        format!("{role} di {}", names(soggetto).join(" ").trim()).to_lowercase()
    });
    findings.note(require_unique(
        appointments,
        "FAS_PF_GEN-003-009",
        "Il ruolo",
    ));
    for soggetto in &soggetti {
        findings.note(check_identifiers(soggetto));
    }
    for event in [
        profile.all("Eventi/Evento"),
        profile.all("Soggetti/Soggetto/Eventi/Evento"),
    ]
    .concat()
    {
        findings.note(check_period(
            event,
            "DataInizio",
            "DataFine",
            "FAS_PF_GEN-003-012",
        ));
    }
    General {
        opened: token_at(profile, "DataApertura"),
        closed: token_at(profile, "DataChiusura"),
        retention_years,
    }
}

/// Runs whatever the schema said of the profile: our reconstruction already refuses
/// most of these cases, and would hide the codes that ParER has for them.
pub(super) fn check_names(root: &Element, findings: &mut Findings) {
    for soggetto in root.all("ProfiloGenerale/ProfiloGeneraleFascicolo/Soggetti/Soggetto") {
        let (code, message) = match names(soggetto).map(|name| !name.is_empty()) {
            [true, false, false] | [false, true, true] => continue,
            [false, false, false] => ("FAS_PF_GEN-003-006", "Un soggetto non ha nome"),
            [false, _, _] => ("FAS_PF_GEN-003-007", "Servono sia Cognome sia Nome"),
            [true, _, _] => ("FAS_PF_GEN-003-008", "Denominazione esclude Cognome e Nome"),
        };
        findings.note(Err(Finding::new(code, message)));
    }
}

fn names(soggetto: &Element) -> [String; 3] {
    let kind = soggetto
        .elements()
        .find(|child| child.local_name().starts_with("TipoSoggetto"));
    ["Denominazione", "Cognome", "Nome"]
        .map(|name| kind.map(|kind| token_at(kind, name)).unwrap_or_default())
}

/// Equal dates pass: the specification's own example opens and closes on one day.
fn check_period(owner: &Element, start: &str, end: &str, code: &'static str) -> Checked {
    let day = |name| {
        token_at(owner, name)
            .chars()
            .take("YYYY-MM-DD".len())
            .collect::<String>()
    };
    require(
        owner.child(end).is_none() || day(start) <= day(end),
        code,
        format!("{end} precede {start}"),
    )
}

fn check_identifiers(soggetto: &Element) -> Checked {
    let identifiers: Vec<_> = soggetto
        .elements()
        .flat_map(|kind| kind.all("Identificativi/Identificativo"))
        .collect();
    let ipa_count = identifiers
        .iter()
        .filter(|identifier| identifier.child("IPAAmm").is_some())
        .count();
    require(
        ipa_count <= 1,
        "FAS_PF_GEN-003-011",
        "Un soggetto ha più identificativi IPA",
    )?;
    identifiers.iter().try_for_each(|identifier| {
        let kind = identifier.text_at("TipoCodice");
        require(
            !IPA_CODES.contains(&kind.as_str()),
            INVALID,
            format!("TipoCodice {kind} è riservato all'IPA"),
        )
    })
}
