//! The checks on the general and archival profiles of a fascicolo.

use faldone_formats::xsd::{Bundled, bundled};
use faldone_model::catalogue::same_name;
use faldone_model::{Finding, Message, Severity};
use jiff::civil::Date;

use super::located::{Located, repeated};
use super::{path_of, schema_finding};

const GENERAL_INVALID: &str = "FAS_PF_GEN-002-001";
const ARCHIVAL_INVALID: &str = "FAS_PF_ARCH-002-001";
const OWNER_ROLE: &str = "AmministrazioneTitolare";

pub(super) fn check(root: &Located, version: &str, findings: &mut Vec<Finding>) {
    if let Some(profile) = root.at("ProfiloArchivistico")
        && let Some(body) = profile.first_child()
    {
        let schema = (Bundled::ProfiloArchivistico, ARCHIVAL_INVALID);
        findings.extend(against_reconstruction(root, &profile, &body, schema));
        findings.extend(check_classification(&body));
        if let Some(plan) = body.at("PianoConservazione").filter(|_| version == "2.0") {
            let message = Message::new("parer-index-retention-in-2");
            findings.push(plan.warning(ARCHIVAL_INVALID, message));
        }
    }
    let Some(profile) = root.at("ProfiloGenerale") else {
        return;
    };
    let Some(body) = profile.first_child() else {
        let message = Message::new("parer-index-no-general-profile");
        return findings.push(profile.error("FALDONE-NO-GENERAL-PROFILE", message));
    };
    let mut certain = Vec::new();
    check_dates(&body, &mut certain);
    check_soggetti(&body, version, &mut certain);
    if let Some(years) = body.at("TempoConservazione").filter(|_| version == "3.0") {
        let message = Message::new("parer-index-retention-in-3");
        certain.push(years.warning(GENERAL_INVALID, message));
    }
    let schema = (Bundled::ProfiloGenerale, GENERAL_INVALID);
    let mut likely = against_reconstruction(root, &profile, &body, schema);
    likely.retain(|finding| certain.iter().all(|known| known.path != finding.path));
    findings.extend(certain.into_iter().chain(likely));
}

/// Only warnings: the schema that ParER has configured may accept what ours does not.
fn against_reconstruction(
    root: &Located,
    profile: &Located,
    body: &Located,
    (schema, code): (Bundled, &str),
) -> Vec<Finding> {
    let mut alone = body.element.clone();
    for (name, value) in profile
        .element
        .attributes
        .iter()
        .chain(&root.element.attributes)
    {
        let is_own = alone.attributes.iter().any(|(own, _)| own == name);
        if name.starts_with("xmlns:") && !is_own {
            alone.attributes.push((name.clone(), value.clone()));
        }
    }
    let violations = bundled(schema).validate(&alone.to_compact());
    let warning = |violation| {
        let path = format!("{}{}", profile.path, path_of(violation));
        Finding {
            severity: Severity::Warning,
            ..schema_finding(violation, code, &path)
        }
    };
    violations.iter().map(warning).collect()
}

/// A warning, because ParER checks the classification only for bodies that asked for it.
fn check_classification(body: &Located) -> Option<Finding> {
    let classification = body.at("SegnaturaArchivistica/Classificazione")?;
    let index = classification.at("IndiceClassificazione")?;
    let codes = "DescrizioneIndiceClassificazione/VoceClassificazione/CodiceVoce";
    let codes = classification
        .all(codes)
        .into_iter()
        .map(|code| code.text());
    // A code is whole, so the deepest is the longest in whatever order they are listed.
    let deepest = codes.max_by_key(|code| code.trim().len())?;
    let message = Message::new("parer-index-classification")
        .with("index", index.text())
        .with("code", &deepest);
    (!same_name(&deepest, &index.text())).then(|| index.warning("FASC-004-002", message))
}

/// The day alone, whatever time or offset follows it.
fn day(date: &Located) -> Option<Date> {
    let text = date.text();
    let day = text.trim().get(.."YYYY-MM-DD".len())?;
    Date::strptime("%Y-%m-%d", day).ok()
}

fn check_dates(body: &Located, findings: &mut Vec<Finding>) {
    for (name, code) in [
        ("DataApertura", GENERAL_INVALID),
        ("DataChiusura", "FAS_PF_GEN-003-002"),
    ] {
        let (code, id) = match body.at(name) {
            None => (code, "parer-index-no-date"),
            Some(date) if day(&date).is_none() => (GENERAL_INVALID, "parer-schema-date"),
            Some(_) => continue,
        };
        let message = Message::new(id).with("element", name);
        findings.push(Finding::error(code, body.path_to(name), message));
    }
    findings.extend(check_period(
        body,
        ["DataApertura", "DataChiusura"],
        "FAS_PF_GEN-003-001",
    ));
    for path in ["Eventi/Evento", "Soggetti/Soggetto/Eventi/Evento"] {
        for event in body.all(path) {
            findings.extend(check_period(
                &event,
                ["DataInizio", "DataFine"],
                "FAS_PF_GEN-003-012",
            ));
        }
    }
}

fn check_period(owner: &Located, [start, end]: [&str; 2], code: &str) -> Option<Finding> {
    let ending = owner.at(end)?;
    let message = Message::new("parer-index-period")
        .with("start", start)
        .with("end", end);
    (day(&ending)? < day(&owner.at(start)?)?).then(|| ending.error(code, message))
}

fn check_soggetti(body: &Located, version: &str, findings: &mut Vec<Finding>) {
    let soggetti = body.all("Soggetti/Soggetto");
    for soggetto in &soggetti {
        let naming = match names(soggetto).map(|name| !name.is_empty()) {
            [true, false, false] | [false, true, true] => None,
            [false, false, false] => Some(("FAS_PF_GEN-003-006", "parer-index-no-name")),
            [false, _, _] => Some(("FAS_PF_GEN-003-007", "parer-index-half-name")),
            [true, _, _] => Some(("FAS_PF_GEN-003-008", "parer-index-two-names")),
        };
        findings.extend(naming.map(|(code, id)| soggetto.error(code, Message::new(id))));
        let ipa = kind(soggetto).map(|kind| kind.all("Identificativi/Identificativo/IPAAmm"));
        if let Some(second) = ipa.unwrap_or_default().get(1) {
            let message = Message::new("parer-index-several-ipa");
            findings.push(second.error("FAS_PF_GEN-003-011", message));
        }
    }
    if version == "2.0" {
        check_specified_rules(body, &soggetti, findings);
    }
    let name = |soggetto: &Located| names(soggetto).join(" ").trim().to_owned();
    let appointment = |soggetto: &Located| {
        let (name, role) = (name(soggetto), soggetto.token("Ruolo"));
        (!name.is_empty()).then(|| (name.to_lowercase(), role.to_lowercase()))
    };
    for soggetto in repeated(soggetti, appointment) {
        let message = Message::new("parer-index-repeated-role")
            .with("name", name(&soggetto))
            .with("role", soggetto.token("Ruolo"));
        findings.push(soggetto.error("FAS_PF_GEN-003-009", message));
    }
}

/// Rules that the specification of 2.0 states, with no code, and that no source confirms.
fn check_specified_rules(body: &Located, soggetti: &[Located], findings: &mut Vec<Finding>) {
    if soggetti
        .iter()
        .all(|soggetto| soggetto.token("Ruolo") != OWNER_ROLE)
    {
        let message = Message::new("parer-index-no-owner").with("role", OWNER_ROLE);
        let path = body.path_to("Soggetti");
        findings.push(Finding::warning("FALDONE-NO-TITOLARE", path, message));
    }
    let kinds = soggetti.iter().filter_map(kind);
    for code_type in kinds.flat_map(|kind| kind.all("Identificativi/Identificativo/TipoCodice")) {
        if ["IPAAmm", "IPAAOO", "IPAUOR"].contains(&code_type.text().trim()) {
            let message = Message::new("parer-index-reserved-code").with("value", code_type.text());
            findings.push(code_type.warning("FALDONE-RESERVED-CODE", message));
        }
    }
}

fn kind<'a>(soggetto: &Located<'a>) -> Option<Located<'a>> {
    let mut names = soggetto.element.elements().map(|child| child.local_name());
    soggetto.at(names.find(|name| name.starts_with("TipoSoggetto"))?)
}

fn names(soggetto: &Located) -> [String; 3] {
    let owner = kind(soggetto).unwrap_or_else(|| soggetto.clone());
    ["Denominazione", "Cognome", "Nome"].map(|name| owner.token(name))
}
