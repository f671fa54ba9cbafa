//! The states of conservation: their spellings, their meaning, and what each allows.

use faldone_formats::xml::Element;
use faldone_model::Message;

use crate::Annullability::{self, IfForced, No, Unknown, Yes};
use crate::Standing;

/// Each state as the server spells it, and whether it is where a record comes to rest.
/// The translation is `parer-state-{state}`.
pub const CONSERVATION_STATES: [(&str, Annullability, bool); 11] = [
    ("PRESA_IN_CARICO", Yes, false),
    ("AIP_DA_GENERARE", No, false),
    ("AIP_GENERATO", Yes, false),
    ("AIP_IN_AGGIORNAMENTO", Yes, false),
    ("AIP_FIRMATO", Yes, true),
    ("IN_VOLUME_DI_CONSERVAZIONE", Yes, true),
    ("VERSAMENTO_IN_ARCHIVIO", No, false),
    ("IN_ARCHIVIO", IfForced, true),
    ("IN_CUSTODIA", No, true),
    ("ANNULLATA", No, true),
    ("ANNULLATO", No, true),
];

/// Upper case with underscores, whichever way a specification prints it.
pub(super) fn spelled(state: &str) -> String {
    let words: Vec<&str> = state
        .split([' ', '_', '\n', '\t', '\r'])
        .filter(|word| !word.is_empty())
        .collect();
    match words.join("_").to_uppercase().as_str() {
        "PRESA_CARICO" => "PRESA_IN_CARICO".to_owned(),
        "IN_VOLUME_CONSERVAZIONE" => "IN_VOLUME_DI_CONSERVAZIONE".to_owned(),
        other => other.to_owned(),
    }
}

/// The block of a state reply that describes the record, and what it says.
pub(super) fn read(root: &Element) -> Option<(&Element, Standing)> {
    let block = root
        .child("UnitaDocumentaria")
        .or(root.child("Fascicolo"))?;
    let first_of = |names: &[&str]| {
        names
            .iter()
            .find_map(|name| block.child(name))
            .map(Element::text)
    };
    let state = spelled(&first_of(&[
        "StatoConservazioneUD",
        "StatoConservazioneFASC",
    ])?);
    let known = CONSERVATION_STATES.iter().find(|(name, ..)| *name == state);
    let standing = Standing {
        explanation: match known {
            Some(_) => Message::new(format!("parer-state-{state}")),
            None => Message::new("parer-state-unknown").with("state", &state),
        },
        urn: first_of(&["urnUD", "UrnUD", "urnFASC"])
            .unwrap_or_default()
            .trim()
            .to_owned(),
        is_annulled: matches!(state.as_str(), "ANNULLATA" | "ANNULLATO"),
        is_settled: known.is_some_and(|(.., is_settled)| *is_settled),
        annullability: known.map_or(Unknown, |(_, annullability, _)| *annullability),
        state,
    };
    Some((block, standing))
}
