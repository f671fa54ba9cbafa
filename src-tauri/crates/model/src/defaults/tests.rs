use jiff::civil::date;
use serde_json::{Value, json};

use super::{date_by_documents, question_carried_key};
use crate::origin::{Mark, NUMERO, Origin};
use crate::testing::{TODAY, catalogue, edited, edits, fascicolo, unit};
use crate::{Ente, Message, Record, path};

/// Each of `expected` is `path = value`, then its origin in brackets unless it was given.
#[track_caller]
fn check(record: &Record, values: Value, expected: &[&str]) {
    let record = edited(record, values);
    let json = path::to_json(&record);
    let found = expected.iter().map(|line| {
        let at = line.split(" =").next().unwrap();
        let value = path::get(&json, at).as_str().unwrap_or_default();
        let origin = record
            .origins()
            .of(at)
            .map(|origin| format!("({origin:?})"));
        let words = [at, "=", value, &origin.unwrap_or_default()].join(" ");
        Vec::from_iter(words.split_whitespace()).join(" ")
    });
    assert_eq!(Vec::from_iter(found), expected);
}

#[test]
fn the_year_follows_the_date_until_a_person_gives_it() {
    let unit = unit();
    check(
        &unit,
        json!({}),
        &[
            "data = 15/06/2025 (Guessed)",
            "chiave/anno = 2025 (Derived)",
        ],
    );
    check(
        &unit,
        json!({ "data": "3/4/2021" }),
        &["data = 3/4/2021", "chiave/anno = 2021 (Derived)"],
    );
    check(
        &unit,
        json!({ "data": "3/4/" }),
        &["chiave/anno = 2025 (Derived)"],
    );
    let given = edited(&unit, json!({ "chiave/anno": "2022" }));
    check(
        &given,
        json!({ "data": "3/4/2021" }),
        &["chiave/anno = 2022"],
    );
}

#[test]
fn no_date_is_made_up_for_a_registro_that_is_numbered_elsewhere() {
    check(
        &unit(),
        json!({ "chiave/registro": "PG" }),
        &["data =", "chiave/anno ="],
    );
    let dated = edited(&unit(), json!({ "data": "3/4/2021" }));
    check(
        &dated,
        json!({ "chiave/registro": "PG" }),
        &["data = 3/4/2021"],
    );
}

#[test]
fn a_tipologia_brings_its_registro_and_a_role_its_type() {
    let fiscal = [
        "chiave/registro = FP (Derived)",
        "tipoConservazione = FISCALE",
    ];
    check(&unit(), json!({ "tipologia": "Fattura" }), &fiscal);
    let own = edited(&unit(), json!({ "chiave/registro": "PG" }));
    check(
        &own,
        json!({ "tipologia": "Lettera" }),
        &["chiave/registro = PG"],
    );
    check(&unit(), json!({}), &["documenti/0/tipo = Testo"]);
    check(
        &unit(),
        json!({ "documenti/0/ruolo": "allegato" }),
        &["documenti/0/tipo = Tavola"],
    );
}

#[test]
fn an_initial_value_leaves_with_its_tipologia_but_a_typed_one_stays() {
    let book = edited(&unit(), json!({ "tipologia": "Libro" }));
    check(
        &book,
        json!({}),
        &["datiSpecifici/Sede = Municipio (Guessed)"],
    );
    check(
        &book,
        json!({ "tipologia": "Atto" }),
        &["datiSpecifici/Sede ="],
    );
    let typed = edited(&book, json!({ "datiSpecifici/Sede": "Municipio" }));
    check(
        &typed,
        json!({ "tipologia": "Atto" }),
        &["datiSpecifici/Sede = Municipio"],
    );
}

#[test]
fn a_mark_moves_with_its_document() {
    let mut unit = edited(
        &unit(),
        json!({ "documenti/0/autore": "Ufficio", "documenti/1": { "id": "b", "ruolo": "allegato" } }),
    );
    let mark = Mark::new(Origin::Read, Message::new("evidence"));
    unit.origins_mut()
        .marks
        .insert("documenti/0/autore".into(), mark);
    let expected = [
        "documenti/0/autore =",
        "documenti/1/autore = Ufficio (Read)",
    ];
    check(&unit, json!({ "documenti/0/ruolo": "annesso" }), &expected);
}

#[test]
fn a_number_that_is_carried_to_another_registro_is_no_longer_trusted() {
    for (origin, values, expected) in [
        (
            None,
            json!({ "chiave/registro": "PG" }),
            "chiave/numero = 1 (Guessed)",
        ),
        (
            None,
            json!({ "chiave/registro": "FP" }),
            "chiave/numero = 1",
        ),
        (
            None,
            json!({ "chiave/registro": "PG", NUMERO: "7" }),
            "chiave/numero = 7",
        ),
        (
            Some(Origin::Read),
            json!({ "chiave/registro": "FP" }),
            "chiave/numero = 1 (Guessed)",
        ),
        (
            Some(Origin::Guessed),
            json!({ "chiave/registro": "FP" }),
            "chiave/numero =",
        ),
    ] {
        let mut before = unit();
        let mark = origin.map(|origin| {
            (
                NUMERO.to_owned(),
                Mark::new(origin, Message::new("evidence")),
            )
        });
        before.origins_mut().marks.extend(mark);
        let (Record::Unita(mut after), Record::Unita(before)) =
            (edited(&before, values.clone()), before)
        else {
            unreachable!()
        };
        question_carried_key(&before, &mut after, &edits(&values), &catalogue());
        check(&Record::Unita(after), json!({}), &[expected]);
    }
}

#[test]
fn retention_follows_the_class_and_the_class_the_procedimento() {
    let own = fascicolo();
    check(
        &own,
        json!({ "classificazione": "2" }),
        &["tempoConservazione = 40 (Derived)"],
    );
    check(
        &own,
        json!({ "procedimento/codice": "P1" }),
        &["classificazione = 1"],
    );
    let unclassed = edited(&own, json!({ "classificazione": "" }));
    let expected = [
        "classificazione = 2 (Derived)",
        "tempoConservazione = 40 (Derived)",
    ];
    check(
        &unclassed,
        json!({ "procedimento/codice": "P1" }),
        &expected,
    );
    let given = edited(&own, json!({ "tempoConservazione": "5" }));
    check(
        &given,
        json!({ "classificazione": "2" }),
        &["tempoConservazione = 5"],
    );
}

#[test]
fn documents_date_a_fascicolo_only_where_nobody_has() {
    let dated = |record: Record| {
        let Record::Fascicolo(mut own) = record else {
            unreachable!()
        };
        date_by_documents(
            &mut own,
            Some((date(2021, 1, 2), date(2022, 3, 4))),
            &catalogue(),
        );
        Record::Fascicolo(own)
    };
    let new = super::fascicolo(&catalogue(), &Ente::default(), TODAY);
    let expected = [
        "dataApertura = 02/01/2021 (Guessed)",
        "dataChiusura = 04/03/2022 (Guessed)",
        "chiave/anno = 2021 (Derived)",
    ];
    check(&dated(new.into()), json!({}), &expected);
    check(
        &dated(fascicolo()),
        json!({}),
        &["dataApertura = 1/2/2024", "dataChiusura = 3/4/2024"],
    );
}
