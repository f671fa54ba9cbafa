//! What AgID's schemas for a document would refuse, as far as the unit alone can tell.

use super::soggetto;
use crate::agid::{AGID, ProfiloAgid, RUOLI};
use crate::path::is_within;
use crate::soggetto::TipoSoggetto;
use crate::{Catalogue, Finding, Known, Message, Problem, Unita};

const MAX_REGISTRO_LENGTH: usize = 16;

pub(super) fn check(unita: &Unita, catalogue: &Catalogue, findings: &mut Vec<Finding>) {
    let profile = catalogue.profilo_agid(&unita.tipologia);
    if profile == ProfiloAgid::None {
        // A file may name a soggetto by halves, and no profile needs the rest.
        findings.retain(|f| !(is_within(&f.path, AGID) && f.message.is(Problem::Required)));
        return;
    }
    for (index, one) in unita.agid.soggetti.iter().enumerate() {
        soggetto::check(one, &format!("agid/soggetti/{index}"), findings);
    }
    let mut refuse = |is_wrong: bool, path: &str, id: &str| {
        findings
            .extend(is_wrong.then(|| Finding::error("PROFNORM-001-003", path, Message::new(id))));
    };
    for (index, one) in unita.agid.soggetti.iter().enumerate() {
        let at = |key: &str| format!("agid/soggetti/{index}/{key}");
        let is_for_person = RUOLI.contains(&(one.ruolo.trim(), true));
        refuse(
            is_for_person && one.tipo != TipoSoggetto::Pf,
            &at("tipo"),
            "finding-role-kind",
        );
        let is_ours = one.tipo == TipoSoggetto::Pai;
        refuse(
            is_ours && one.ipa.amministrazione.trim().is_empty(),
            &at("ipa/amministrazione"),
            Problem::Required.id(),
        );
        let needs_address =
            profile == ProfiloAgid::Amministrativo && (is_ours || one.tipo == TipoSoggetto::Pae);
        refuse(
            needs_address && one.indirizzi.is_empty(),
            &at("indirizzi"),
            "finding-list-empty",
        );
    }
    let key = unita.chiave.normalised();
    let is_plain = |c: char| c.is_ascii_alphanumeric() || "_.-".contains(c);
    let is_odd = key.registro.len() > MAX_REGISTRO_LENGTH || !key.registro.chars().all(is_plain);
    refuse(is_odd, "chiave/registro", "finding-agid-registro");
    let is_protocollo = catalogue
        .registro(&key.registro)
        .is_some_and(|own| own.is_protocollo());
    let is_number = key.numero.bytes().all(|byte| byte.is_ascii_digit());
    refuse(
        is_protocollo && !is_number,
        "chiave/numero",
        "finding-agid-numero",
    );
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use crate::rules::testing::{check, unit};
    use crate::testing::edited;

    #[test]
    fn a_protocol_number_is_digits_only_under_the_profile() {
        let values =
            json!({ "chiave/registro": "PG", "chiave/numero": "12/A", "data": "3/4/2025" });
        let atto = edited(&unit(), values);
        check(&atto, json!({}), &[]);
        let letter = edited(&atto, json!({ "tipologia": "Lettera", "agid/flusso": "I" }));
        check(&letter, json!({}), &["chiave/numero: agid-numero"]);
        check(&letter, json!({ "chiave/numero": "12" }), &[]);
    }
}
