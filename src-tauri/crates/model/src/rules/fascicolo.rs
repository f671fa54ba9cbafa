//! The rules of a fascicolo that span more than one field.

use std::collections::HashSet;

use super::{
    Member, Surroundings, future_date, normativo, number_format, period, soggetto, year_in_range,
};
use crate::path::{is_blank, to_json};
use crate::soggetto::{TITOLARE, TipoSoggetto};
use crate::value::parse_date;
use crate::{Catalogue, Fascicolo, Finding, Key, Message, State};

const MAX_UNITS: usize = 9999;

pub(super) fn check(
    fascicolo: &Fascicolo,
    catalogue: &Catalogue,
    around: &Surroundings,
    findings: &mut Vec<Finding>,
) {
    let (opened, closed) = (&fascicolo.data_apertura, &fascicolo.data_chiusura);
    findings.extend(period(
        "FAS_PF_GEN-003-001",
        opened,
        closed,
        "dataChiusura".to_owned(),
    ));
    findings.extend(future_date(closed, around.today, "dataChiusura"));
    check_unsupported(fascicolo, findings);
    check_classification(fascicolo, catalogue, findings);
    check_soggetti(fascicolo, findings);
    soggetto::check_events(&fascicolo.eventi, "eventi", findings);
    check_content(fascicolo, around, findings);
    let Some(tipo) = catalogue.tipo_fascicolo(&fascicolo.tipo) else {
        return;
    };
    let chiave = &fascicolo.chiave;
    findings.extend(year_in_range(
        "FASC-002-003",
        &chiave.anno,
        &tipo.primo_anno,
        &tipo.ultimo_anno,
    ));
    findings.extend(number_format(
        "FASC-005-001",
        &chiave.numero,
        &tipo.formato_numero,
        fascicolo.forza.numero,
    ));
    let unsent = |path: &str| {
        Finding::warning(
            "FALDONE-PROFILO-ASSENTE",
            path,
            Message::new("finding-profile-absent"),
        )
    };
    if tipo.has_normativo() {
        normativo::check(fascicolo, around, findings);
    } else if !is_blank(&to_json(&fascicolo.normativo)) {
        findings.push(unsent("normativo"));
    }
    if !tipo.has_archivistico() {
        let filled = [
            (
                "classificazione",
                !tipo.has_normativo() && !fascicolo.classificazione.trim().is_empty(),
            ),
            ("appartenenza", fascicolo.appartenenza.is_complete()),
            ("collegamenti", !fascicolo.collegamenti.is_empty()),
        ];
        findings.extend(
            filled
                .iter()
                .filter(|(_, is_filled)| *is_filled)
                .map(|(path, _)| unsent(path)),
        );
    }
}

/// What ParER's schema defines and its server still refuses.
fn check_unsupported(fascicolo: &Fascicolo, findings: &mut Vec<Finding>) {
    let mut refuse = |is_used: bool, code: &str, path: &str, id: &str| {
        findings.extend(is_used.then(|| Finding::error(code, path, Message::new(id))));
    };
    let is_early = fascicolo.tipo_conservazione.trim() == "VERSAMENTO_ANTICIPATO";
    refuse(
        is_early,
        "FAS_PF_GEN-003-010",
        "tipoConservazione",
        "finding-early-submission",
    );
    let has_producer = !is_blank(&to_json(&fascicolo.soggetto_produttore));
    refuse(
        has_producer,
        "FAS_CONFIG-004-003",
        "soggettoProduttore",
        "finding-soggetto-produttore",
    );
    let has_nested = !fascicolo.sottofascicoli.is_empty();
    refuse(
        has_nested,
        "FAS_CONFIG-007-001",
        "sottofascicoli",
        "finding-nested-fascicoli",
    );
}

fn check_classification(fascicolo: &Fascicolo, catalogue: &Catalogue, findings: &mut Vec<Finding>) {
    let code = fascicolo.classificazione.trim();
    if !code.is_empty() && !catalogue.titolario.is_empty() && catalogue.voce(code).is_none() {
        let message = Message::new("finding-not-in-titolario").with("code", code);
        findings.push(Finding::forceable(
            fascicolo.forza.classificazione,
            "FASC-004-003",
            "classificazione",
            message,
        ));
    }
    let typed = crate::value::integer_text(&fascicolo.tempo_conservazione);
    if let Some(years) = catalogue
        .retention(code)
        .filter(|years| !typed.is_empty() && *years != typed)
    {
        let message = Message::new("finding-retention-differs").with("years", years);
        findings.push(Finding::warning(
            "FALDONE-CONSERVAZIONE",
            "tempoConservazione",
            message,
        ));
    }
}

fn check_soggetti(fascicolo: &Fascicolo, findings: &mut Vec<Finding>) {
    if fascicolo.titolare().is_none() {
        findings.push(Finding::error(
            "FAS_PF_GEN-002-001",
            "soggetti",
            Message::new("finding-no-titolare"),
        ));
    }
    let mut seen = HashSet::new();
    for (index, one) in fascicolo.soggetti.iter().enumerate() {
        let at = format!("soggetti/{index}");
        soggetto::check(one, &at, findings);
        let (name, role) = (one.display_name(), one.ruolo.trim());
        if !name.is_empty()
            && !role.is_empty()
            && !seen.insert((name.to_lowercase(), role.to_lowercase()))
        {
            let message = Message::new("finding-role-repeated").with("name", &name);
            findings.push(Finding::error(
                "FAS_PF_GEN-003-009",
                format!("{at}/ruolo"),
                message,
            ));
        }
        if role == TITOLARE && one.tipo != TipoSoggetto::Pai {
            findings.push(Finding::error(
                "FAS_PF_GEN-002-001",
                format!("{at}/tipo"),
                Message::new("finding-role-kind"),
            ));
        }
    }
}

fn check_content(fascicolo: &Fascicolo, around: &Surroundings, findings: &mut Vec<Finding>) {
    if fascicolo.contenuto.is_empty() {
        findings.push(Finding::error(
            "FALDONE-FASCICOLO-VUOTO",
            "contenuto",
            Message::new("finding-empty-fascicolo"),
        ));
    } else if fascicolo.contenuto.len() > MAX_UNITS {
        let message = Message::new("finding-list-long").count("max", MAX_UNITS);
        findings.push(Finding::error("FAS_XSD-001-002", "contenuto", message));
    }
    let (opened, closed) = (
        parse_date(&fascicolo.data_apertura),
        parse_date(&fascicolo.data_chiusura),
    );
    let mut seen = HashSet::new();
    for (index, entry) in fascicolo.contenuto.iter().enumerate() {
        let at = format!("contenuto/{index}");
        let member = entry.unita.as_ref().map(|id| around.members.get(id));
        let key = match member {
            None => Key::from(&entry.chiave),
            Some(Some(member)) => {
                findings.extend(check_member(member, around, &at));
                member.key.clone()
            }
            Some(None) => {
                findings.push(Finding::error(
                    "FASC-003-003",
                    at,
                    Message::new("finding-unit-missing"),
                ));
                continue;
            }
        };
        if key.is_complete() && !seen.insert(key.clone()) {
            findings.push(Finding::error(
                "FASC-003-005",
                &at,
                Message::new("finding-unit-repeated").with("key", key),
            ));
        }
        let is_outside = parse_date(&entry.data_inserimento)
            .is_some_and(|day| opened.is_some_and(|o| day < o) || closed.is_some_and(|c| day > c));
        if is_outside {
            let message = Message::new("finding-insertion-outside");
            findings.push(Finding::warning(
                "FALDONE-DATA-INSERIMENTO",
                format!("{at}/dataInserimento"),
                message,
            ));
        }
    }
}

fn check_member(member: &Member, around: &Surroundings, at: &str) -> Option<Finding> {
    let (conservatore, name) = &member.conservatore;
    let (code, message) = match member.state {
        _ if *conservatore != around.conservatore => (
            "FALDONE-CONSERVATORE-DIVERSO",
            Message::new("finding-unit-elsewhere").with("conservatore", name),
        ),
        State::Draft if member.errors > 0 => (
            "FALDONE-UNITA",
            Message::new("finding-unit-has-errors").count("count", member.errors),
        ),
        State::Rejected | State::Conflict => ("FASC-003-003", Message::new("finding-unit-refused")),
        State::Annulled => ("FASC-003-003", Message::new("finding-link-annulled")),
        _ => return None,
    };
    Some(Finding::error(code, at, message.with("key", &member.key)))
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use crate::State;
    use crate::rules::testing::{around, check, check_in, fascicolo};

    #[test]
    fn it_closes_after_it_opens_and_its_units_enter_in_between() {
        let own = fascicolo();
        check(&own, json!({ "dataChiusura": "1/2/2024" }), &[]);
        check(
            &own,
            json!({ "dataChiusura": "31/1/2024" }),
            &["dataChiusura: period-reversed"],
        );
        let at = "contenuto/0/dataInserimento";
        check(&own, json!({ at: "3/4/2024" }), &[]);
        for day in ["31/1/2024", "4/4/2024"] {
            check(
                &own,
                json!({ at: day }),
                &["contenuto/0/dataInserimento: (insertion-outside)"],
            );
        }
    }

    #[test]
    fn class_and_retention_are_compared_with_the_titolario() {
        let own = fascicolo();
        let unknown = |is_forced| json!({ "classificazione": "9", "descrizioneClassificazione": "Varie", "tempoConservazione": "5", "forza/classificazione": is_forced });
        check(&own, unknown(false), &["classificazione: not-in-titolario"]);
        check(
            &own,
            unknown(true),
            &["classificazione: (not-in-titolario)"],
        );
        check(&own, json!({ "tempoConservazione": "010" }), &[]);
        check(
            &own,
            json!({ "tempoConservazione": "5" }),
            &["tempoConservazione: (retention-differs)"],
        );
    }

    #[test]
    fn it_needs_a_titolare_and_nobody_has_a_role_twice() {
        let own = fascicolo();
        check(
            &own,
            json!({ "soggetti/0/ruolo": "Altro" }),
            &["soggetti: no-titolare"],
        );
        let person =
            |cognome| json!({ "ruolo": "Richiedente", "cognome": cognome, "nome": "Prova" });
        let twice = json!({ "soggetti/1": person("Esempio"), "soggetti/2": person("ESEMPIO") });
        check(&own, twice, &["soggetti/2/ruolo: role-repeated"]);
    }

    #[test]
    fn it_holds_each_unit_once_and_at_least_one() {
        let own = fascicolo();
        check(
            &own,
            json!({ "contenuto": [] }),
            &["contenuto: empty-fascicolo"],
        );
        check(
            &own,
            json!({ "contenuto/1": { "unita": "u" } }),
            &["contenuto/1: unit-repeated"],
        );
        check(
            &own,
            json!({ "contenuto/0/unita": "eliminata" }),
            &["contenuto/0: unit-missing"],
        );
    }

    #[test]
    fn a_unit_that_will_not_be_at_its_conservator_blocks_it() {
        for (state, errors, conservatore, expected) in [
            (State::Accepted, 0, "", None),
            (State::Queued, 2, "", None),
            (State::Draft, 2, "", Some("contenuto/0: unit-has-errors")),
            (State::Rejected, 0, "", Some("contenuto/0: unit-refused")),
            (State::Conflict, 0, "", Some("contenuto/0: unit-refused")),
            (State::Annulled, 0, "", Some("contenuto/0: link-annulled")),
            (
                State::Accepted,
                0,
                "altro",
                Some("contenuto/0: unit-elsewhere"),
            ),
        ] {
            let mut around = around();
            let member = around.members.get_mut("u").unwrap();
            (member.state, member.errors, member.conservatore.0) =
                (state, errors, conservatore.into());
            check_in(&around, &fascicolo(), json!({}), expected.as_slice());
        }
    }
}
