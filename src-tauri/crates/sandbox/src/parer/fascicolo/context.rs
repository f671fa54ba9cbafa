//! The checks that can be forced: classification, number and links.

use faldone_formats::xml::Element;

use super::key_of;
use crate::parer::call::{Call, Document, same_name};
use crate::parer::findings::{Checked, Finding, Findings, require};
use crate::parer::names::Key;
use crate::parer::{Check, FascicoloType, Voce, agreed, store};

pub(super) const CLASSIFICATION: &str = "SegnaturaArchivistica/Classificazione";

pub(super) fn check(
    call: &Call,
    sip: &Document,
    known_type: &FascicoloType,
    archival: Option<&Element>,
    findings: &mut Findings,
) {
    let checks = &call.settings.checks;
    let mut note = |check: Check, flag: &str, checked: Checked| {
        if check.enabled {
            findings.note_forceable(
                check.accept_negative && sip.flag(&format!("Parametri/{flag}")),
                checked,
            );
        }
    };
    if let Some(classification) = archival.and_then(|profile| profile.at(CLASSIFICATION)) {
        let checked = check_classification(&call.settings.titolario, classification);
        note(checks.classification, "ForzaClassificazione", checked);
    }
    let pattern = known_type.number_pattern.as_deref();
    note(
        checks.number,
        "ForzaNumero",
        agreed::check_number(&key_of(sip).numero, pattern, "FASC-005-001"),
    );
    let links =
        archival.map(|profile| profile.all("Collegamenti/FascicoloCollegato/ChiaveCollegamento"));
    for key in links.into_iter().flatten().map(Key::read) {
        let absent = format!("Il fascicolo collegato {key} non è stato versato");
        note(
            checks.links,
            "ForzaCollegamento",
            require(store::holds(&call.dir, &key), "FASC-006-001", absent),
        );
    }
}

fn check_classification(titolario: &[Voce], classification: &Element) -> Checked {
    require(
        !titolario.is_empty(),
        "FASC-004-001",
        "Non c'è un titolario in vigore",
    )?;
    let voce = |code: &str| {
        let known = titolario.iter().find(|voce| same_name(&voce.code, code));
        known.ok_or_else(|| {
            Finding::new(
                "FASC-004-003",
                format!("La voce {code} non è nel titolario"),
            )
        })
    };
    let index = classification.text_at("IndiceClassificazione");
    let entries = classification.all("DescrizioneIndiceClassificazione/VoceClassificazione");
    let is_consistent = entries
        .last()
        .is_none_or(|deepest| same_name(&deepest.text_at("CodiceVoce"), &index));
    require(
        is_consistent,
        "FASC-004-002",
        format!("L'ultima voce non è {index}"),
    )?;
    for entry in entries {
        let known = voce(&entry.text_at("CodiceVoce"))?;
        let is_same = same_name(&known.description, &entry.text_at("DescrizioneVoce"));
        require(
            is_same,
            "FASC-004-004",
            format!("La voce {} si chiama {}", known.code, known.description),
        )?;
    }
    voce(&index).map(drop)
}
