//! Fits the explanation of a refusal to the request that was refused.

use faldone_formats::xml::Element;
use faldone_model::{Message, Rapporto};

use super::write::{ADDITION_ROOT, UPDATE_ROOT};

/// The flag that can force each family of codes.
const FORCING: [(&str, &str); 10] = [
    ("UD-004-001", "ForzaCollegamento"),
    ("UD-007-001", "ForzaFormatoNumero"),
    ("UD-008-001", "ForzaConservazione"),
    ("UD-013-001", "ForzaAggiuntaDocumento"),
    ("UD-013-003", "ForzaAggiornamento"),
    ("FORMATO-001-001", "ForzaFormatoFile"),
    ("FIRMA-", "ForzaAccettazione"),
    ("MARCA-", "ForzaAccettazione"),
    ("FASC-005-001", "ForzaNumero"),
    ("FASC-006-001", "ForzaCollegamento"),
];

pub(super) fn fit(rapporto: &mut Rapporto, index: &Element) {
    let is_amendment = [ADDITION_ROOT, UPDATE_ROOT].contains(&index.name.as_str());
    let is_on = |flag: &str| {
        let blocks = ["Configurazione", "Parametri", "ParametriAggiornamento"];
        blocks
            .iter()
            .any(|block| index.text_at(&format!("{block}/{flag}")) == "true")
    };
    for remark in &mut rapporto.remarks {
        let forcing = FORCING
            .iter()
            .find(|(codes, _)| remark.code.starts_with(codes));
        let is_about_key = remark
            .path
            .as_ref()
            .is_some_and(|path| path.starts_with("chiave"));
        let fitting = match forcing {
            _ if is_amendment && is_about_key => "amendment-key",
            Some((_, flag)) if is_on(flag) => "forced-in-vain",
            Some((codes, _)) if codes.starts_with("UD-013") => "force-amendment",
            _ if remark.code == "UD-016-003" => "update-link",
            _ => continue,
        };
        remark.explanation = Some(Message::new(format!("parer-{fitting}")));
        remark
            .path
            .take_if(|path| path.starts_with("forza") || (is_amendment && is_about_key));
    }
}
