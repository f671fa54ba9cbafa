//! What AgID's Allegato 5 still lacks, once all that the other profiles hold is reused.

use super::{Surroundings, period};
use crate::soggetto::{ASSEGNATARIO, RUOLI_AGID, RUP, TipoSoggetto};
use crate::{Fascicolo, Finding, Message, Soggetto};

const CODE: &str = "FAS_PF_NORM-002-001";

pub(super) fn check(fascicolo: &Fascicolo, around: &Surroundings, findings: &mut Vec<Finding>) {
    let normativo = &fascicolo.normativo;
    for (index, soggetto) in fascicolo.soggetti.iter().enumerate() {
        check_soggetto(fascicolo, soggetto, &format!("soggetti/{index}"), findings);
    }
    let mut missing =
        |path: String, id: &str| findings.push(Finding::error(CODE, path, Message::new(id)));
    if normativo.progressivo.trim().is_empty() && fascicolo.progressivo().is_none_or(|n| n < 1) {
        missing("normativo/progressivo".to_owned(), "finding-no-progressivo");
    }
    let has_procedimento = !fascicolo.procedimento.denominazione.trim().is_empty();
    let needs_procedimento = !normativo.fasi.is_empty()
        || !normativo.catalogo_procedimenti.trim().is_empty()
        || normativo.tipologia == "procedimento amministrativo";
    if has_procedimento && normativo.fasi.is_empty() {
        missing("normativo/fasi".to_owned(), "finding-no-fasi");
    } else if needs_procedimento && !has_procedimento {
        missing("procedimento".to_owned(), "finding-no-procedimento");
    }
    for (index, entry) in fascicolo.contenuto.iter().enumerate() {
        let impronta = entry.impronta.trim();
        let is_hash = impronta.len() == 64 && impronta.bytes().all(|b| b.is_ascii_hexdigit());
        match entry.unita.as_ref().and_then(|id| around.members.get(id)) {
            Some(member) if member.impronta.is_none() && member.errors == 0 => {
                missing(format!("contenuto/{index}"), "finding-no-main-file");
            }
            None if !impronta.is_empty() && !is_hash => {
                missing(format!("contenuto/{index}/impronta"), "finding-not-sha256");
            }
            _ => {}
        }
    }
    for (index, one) in normativo.assegnazioni.iter().enumerate() {
        let path = format!("normativo/assegnazioni/{index}/dataFine");
        findings.extend(period(
            "FALDONE-PERIODO",
            &one.data_inizio,
            &one.data_fine,
            path,
        ));
    }
    for (index, one) in normativo.fasi.iter().enumerate() {
        let path = format!("normativo/fasi/{index}/dataFine");
        findings.extend(period(
            "FALDONE-PERIODO",
            &one.data_inizio,
            &one.data_fine,
            path,
        ));
    }
}

fn check_soggetto(
    fascicolo: &Fascicolo,
    soggetto: &Soggetto,
    at: &str,
    findings: &mut Vec<Finding>,
) {
    let role = soggetto.ruolo.trim();
    let mut assegnazioni = fascicolo.normativo.assegnazioni.iter();
    let is_assigned = assegnazioni.any(|a| {
        fascicolo
            .assegnatario(a)
            .is_some_and(|s| std::ptr::eq(s, soggetto))
    });
    let kinds = RUOLI_AGID
        .iter()
        .find(|(name, _)| *name == role)
        .map(|(_, kinds)| *kinds);
    let mut missing = |path: &str, id: &str| {
        findings.push(Finding::error(
            CODE,
            format!("{at}/{path}"),
            Message::new(id),
        ));
    };
    match kinds {
        Some(kinds) if !kinds.contains(&soggetto.tipo) => {
            return missing("tipo", "finding-role-kind");
        }
        None if !is_assigned => return,
        _ => {}
    }
    let acts_for_office = is_assigned || role == RUP || role == ASSEGNATARIO;
    let is_public = matches!(soggetto.tipo, TipoSoggetto::Pai | TipoSoggetto::Pae);
    if (acts_for_office || is_public) && soggetto.indirizzi.is_empty() {
        missing("indirizzi", "finding-normativo-address");
    }
    let is_pai = soggetto.tipo == TipoSoggetto::Pai;
    if is_pai
        && soggetto.ipa.amministrazione.trim().is_empty()
        && soggetto.ipa.aoo.trim().is_empty()
    {
        missing("ipa/amministrazione", "finding-normativo-ipa");
    }
    if acts_for_office && soggetto.office().codice.trim().is_empty() {
        match (is_pai, role) {
            (true, _) => missing("ipa/uor", "finding-normativo-office"),
            (false, RUP | ASSEGNATARIO) => missing("ufficio/codice", "finding-normativo-office"),
            (false, _) => missing("ruolo", "finding-normativo-assignee-role"),
        }
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use crate::rules::testing::{check, fascicolo};
    use crate::testing::edited;

    #[test]
    fn what_only_this_profile_needs_is_asked_only_of_a_type_that_has_it() {
        let affare = edited(
            &fascicolo(),
            json!({ "tipo": "Affare", "normativo/tipologia": "affare" }),
        );
        check(&affare, json!({}), &[]);
        for (values, expected) in [
            (
                json!({ "chiave/numero": "0" }),
                "normativo/progressivo: no-progressivo",
            ),
            (
                json!({ "procedimento/codice": "P1", "procedimento/materia": "Edilizia" }),
                "normativo/fasi: no-fasi",
            ),
            (
                json!({ "soggetti/0/indirizzi": [] }),
                "soggetti/0/indirizzi: normativo-address",
            ),
        ] {
            check(&affare, values.clone(), &[expected]);
            check(&fascicolo(), values, &[]);
        }
        check(
            &affare,
            json!({ "tipo": "Pratica" }),
            &["normativo: (profile-absent)"],
        );
    }
}
