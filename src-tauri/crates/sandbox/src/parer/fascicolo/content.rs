//! The checks on what a fascicolo lists.

use crate::parer::call::{Call, Document, require_unique, token_at};
use crate::parer::findings::{Findings, require};
use crate::parer::names::Key;
use crate::parer::store;

pub(super) struct Listed {
    pub present: Vec<Key>,
    pub absent: Vec<Key>,
}

pub(super) fn check(call: &Call, sip: &Document, findings: &mut Findings) -> Listed {
    let content = sip.required("Contenuto");
    let is_flat = content.child("Fascicoli").is_none();
    findings.note(require(
        is_flat,
        "FAS_CONFIG-007-001",
        "Un fascicolo non può contenere fascicoli",
    ));

    let units = content.all("UnitaDocumentarie/DettaglioUnitaDocumentarie/UnitaDocumentaria");
    let declared: usize = token_at(content, "UnitaDocumentarie/NumeroUnitaDocumentarie")
        .parse()
        .unwrap_or(0);
    findings.note(require(
        !units.is_empty(),
        "FASC-003-001",
        "Il fascicolo non contiene unità documentarie",
    ));
    let miscounted = format!(
        "NumeroUnitaDocumentarie vale {declared}, ma l'indice ne elenca {}",
        units.len()
    );
    findings.note(require(declared == units.len(), "FASC-003-001", miscounted));

    let keys: Vec<Key> = units.iter().map(|unit| Key::read(unit)).collect();
    findings.note(require_unique(&keys, "FASC-003-005", "L'unità"));
    let positions = units
        .iter()
        .filter_map(|unit| token_at(unit, "Posizione").parse::<i128>().ok());
    findings.note(require_unique(positions, "FASC-003-004", "La posizione"));

    let (present, absent): (Vec<_>, Vec<_>) = keys
        .into_iter()
        .partition(|key| store::holds(&call.dir, key));
    let unsent = format!("Unità elencate ma non versate: {}", absent.len());
    findings.note(require(absent.is_empty(), "FASC-003-003", unsent));
    Listed { present, absent }
}
