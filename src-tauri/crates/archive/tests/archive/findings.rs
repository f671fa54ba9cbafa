//! Each refusal that can be known beforehand, on its field and with ParER's code.

use serde_json::{Value, json};

use crate::support::Desk;

fn check(make: impl Fn(&Desk) -> String, cases: Vec<(Value, &[&str])>) {
    let desk = Desk::new();
    for (values, expected) in cases {
        let id = make(&desk);
        desk.edit(&id, values.clone());
        assert_eq!(desk.findings(&id), expected, "{values}");
        let is_blocked = expected.iter().any(|finding| finding.starts_with("Error"));
        assert_eq!(desk.open_record(&id).unwrap().row.errors > 0, is_blocked);
        desk.remove_records(&[id]).unwrap();
    }
}

#[test]
fn of_a_unit() {
    let other = json!({ "registro": "PG", "anno": "2019", "numero": "9" });
    check(
        |desk| desk.unit("atto.pdf"),
        vec![
            (
                json!({ "oggetto": " ", "data": "" }),
                &["Error UD-014-001 oggetto", "Error UD-014-002 data"],
            ),
            (
                json!({ "oggetto": "a\u{b}b" }),
                &["Error XSD-001-001 oggetto"],
            ),
            (
                json!({ "oggetto": "è".repeat(4000), "data": "3 aprile 2025" }),
                &[],
            ),
            (
                json!({ "oggetto": "è".repeat(4001) }),
                &["Error XSD-001-001 oggetto"],
            ),
            (json!({ "data": "31/2/2025" }), &["Error XSD-001-001 data"]),
            (
                json!({ "chiave/numero": "9".repeat(95) }),
                &["Error UD-007-002 chiave/numero"],
            ),
            (
                json!({ "chiave/registro": "FA" }),
                &["Error UD-003-003 chiave/registro"],
            ),
            (
                json!({ "chiave/registro": "DET", "chiave/numero": "1 bis" }),
                &["Error UD-007-001 chiave/numero"],
            ),
            (
                json!({ "tipoConservazione": "FISCALE" }),
                &["Error UD-009-002 tipoConservazione"],
            ),
            (
                json!({ "tipoConservazione": "MIGRAZIONE" }),
                &["Error XSD-006-002 sistemaDiMigrazione"],
            ),
            (
                json!({ "documenti/0/tipo": "Allegato" }),
                &["Error DOC-001-002 documenti/0/tipo"],
            ),
            (
                json!({ "documenti/0/componenti/0/formato": "XML" }),
                &["Error FORMATO-001-001 documenti/0/componenti/0/formato"],
            ),
            (
                json!({ "collegamenti": [{ "chiave": other, "descrizione": "Vedi" }] }),
                &["Warning UD-004-001 collegamenti/0/chiave"],
            ),
            (
                json!({ "chiave": other, "collegamenti": [{ "chiave": other, "descrizione": "Vedi" }] }),
                &["Error UD-004-001 collegamenti/0/chiave"],
            ),
        ],
    );
}

#[test]
fn of_a_fascicolo() {
    let person = |code: &str| {
        json!({
            "ruolo": "Richiedente", "tipo": "PF", "cognome": "Esempio", "nome": "Pinco",
            "identificativi": [{ "tipo": "Codice fiscale", "codice": code }],
        })
    };
    check(
        |desk| desk.fascicolo(&[desk.unit("atto.pdf")]),
        vec![
            (
                json!({ "dataChiusura": "" }),
                &["Error FAS_PF_GEN-003-002 dataChiusura"],
            ),
            (
                json!({ "dataChiusura": "31/1/2020" }),
                &["Error FAS_PF_GEN-003-001 dataChiusura"],
            ),
            (json!({ "dataChiusura": "1/2/2020" }), &[]),
            (
                json!({ "tipoConservazione": "VERSAMENTO_ANTICIPATO" }),
                &["Error FAS_PF_GEN-003-010 tipoConservazione"],
            ),
            (
                json!({ "soggettoProduttore/codice": "X" }),
                &["Error FAS_CONFIG-004-003 soggettoProduttore"],
            ),
            (
                json!({ "sottofascicoli": [{ "anno": "2020", "numero": "1" }] }),
                &["Error FAS_CONFIG-007-001 sottofascicoli"],
            ),
            (
                json!({ "soggetti": [] }),
                &["Error FAS_PF_GEN-002-001 soggetti"],
            ),
            (
                json!({ "soggetti/1": person("RSSMRA80A01H501V") }),
                &["Error FALDONE-CODICE-FISCALE soggetti/1/identificativi/0/codice"],
            ),
            (
                json!({ "soggetti/1": person("RSSMRA80A01H501U"), "soggetti/2": person("RSSMRA80A01H501U") }),
                &["Error FAS_PF_GEN-003-009 soggetti/2/ruolo"],
            ),
            (
                json!({ "eventi": [{ "denominazione": "Proroga", "dataInizio": "2/1/2021", "dataFine": "1/1/2021" }] }),
                &["Error FAS_PF_GEN-003-012 eventi/0/dataFine"],
            ),
            (
                json!({ "classificazione": "99", "descrizioneClassificazione": "Altro", "tempoConservazione": "5" }),
                &["Error FASC-004-003 classificazione"],
            ),
            (
                json!({ "tipo": "Fascicolo di procedimento", "procedimento/codice": "EDIL-01" }),
                &[
                    "Error FAS_PF_NORM-002-001 normativo/fasi",
                    "Error FAS_PF_SPEC-002-001 specifico/Esito",
                ],
            ),
        ],
    );
}

#[test]
fn what_one_record_causes_in_another_is_kept_up_to_date() {
    let desk = Desk::new();
    let (first, second) = (desk.unit("a.pdf"), desk.unit("b.pdf"));
    desk.edit(&first, json!({ "chiave/numero": "1" }));
    let fascicolo = desk.fascicolo(std::slice::from_ref(&first));
    let errors = || {
        desk.rows(&[first.clone(), fascicolo.clone()])
            .unwrap()
            .iter()
            .map(|row| row.errors)
            .collect::<Vec<_>>()
    };
    assert_eq!(errors(), [0, 0]);
    desk.edit(&second, json!({ "chiave/numero": "1" }));
    assert_eq!(errors(), [1, 1]);
    assert_eq!(desk.findings(&first), ["Error UD-002-001 chiave/numero"]);
    assert!(
        desk.submit(std::slice::from_ref(&fascicolo))
            .unwrap()
            .queued
            .is_empty()
    );
    desk.remove_records(&[second]).unwrap();
    assert_eq!(errors(), [0, 0]);
}

#[test]
fn units_that_wait_for_each_other_are_blocked() {
    let desk = Desk::new();
    let (first, second) = (desk.unit("a.pdf"), desk.unit("b.pdf"));
    for (from, to) in [(&first, &second), (&second, &first)] {
        desk.edit(
            from,
            json!({ "collegamenti": [{ "chiave": desk.unita(to).chiave, "descrizione": "Vedi" }] }),
        );
    }
    assert_eq!(
        desk.findings(&first),
        ["Error UD-004-001 collegamenti/0/chiave"]
    );
    desk.edit(&first, json!({ "forza/collegamento": true }));
    desk.queue(&first);
    assert_eq!(desk.send(&second), faldone_model::State::Accepted);
}
