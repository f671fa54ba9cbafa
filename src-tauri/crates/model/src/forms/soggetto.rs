//! The fields of a soggetto, in a fascicolo or in the address book.

use crate::field::{Choice, Field, Widget};
use crate::soggetto::{ASSEGNATARIO, CODICE_FISCALE, PARTITA_IVA, RUOLI_AGID, RUP};

const ORGANISATIONS: [&str; 3] = ["PAI", "PAE", "PG"];
const TITLE: [&str; 3] = ["denominazione", "cognome", "nome"];

pub(super) fn of_fascicolo() -> Field {
    let roles = Choice::translated("soggetto", &RUOLI_AGID.map(|(role, _)| role));
    let mut fields = vec![Field::suggesting("ruolo", "ruolo-soggetto", 254, roles).required()];
    fields.extend(identity());
    fields.push(ufficio().when("ruolo", &[RUP, ASSEGNATARIO]));
    fields.push(eventi("eventi-soggetto"));
    let item = Field::group("", "soggetto", fields).widget(Widget::Soggetto);
    Field::list("soggetti", "soggetti", item, &TITLE)
}

pub(super) fn of_unit() -> Field {
    let roles = Choice::translated("soggetto", &crate::agid::RUOLI.map(|(role, _)| role));
    let mut fields = vec![Field::choice("ruolo", "ruolo-soggetto", roles).required()];
    // The codes of their findings are those of a fascicolo.
    fields.extend(identity().into_iter().map(|field| Field {
        code: None,
        ..field
    }));
    let item = Field::group("", "soggetto", fields).widget(Widget::Soggetto);
    Field::list("soggetti", "soggetti-unita", item, &TITLE)
}

pub(super) fn address_book() -> Field {
    let mut fields = identity();
    fields.push(ufficio().when("tipo", &["PF"]));
    Field::list(
        "soggetti",
        "rubrica",
        Field::group("", "soggetto", fields),
        &TITLE,
    )
}

pub(super) fn eventi(name: &str) -> Field {
    let fields = vec![
        Field::text("denominazione", "denominazione-evento", 254).required(),
        Field::date("dataInizio", "data-inizio").required(),
        Field::date("dataFine", "data-fine"),
    ];
    Field::list(
        "eventi",
        name,
        Field::group("", "evento", fields),
        &["denominazione"],
    )
}

fn ufficio() -> Field {
    let fields = vec![
        Field::text("codice", "codice-uor", 30),
        Field::text("denominazione", "denominazione-uor", 254),
    ];
    Field::group("ufficio", "ufficio", fields)
}

fn identity() -> Vec<Field> {
    let of_person = |field: Field| field.when("tipo", &["PF"]);
    let kinds = Choice::translated("tipo-soggetto", &["PAI", "PF", "PG", "PAE"]);
    let ipa = vec![
        Field::text("amministrazione", "codice-ipa", 100).required(),
        Field::text("aoo", "codice-aoo", 100).required(),
        Field::text("denominazioneAoo", "denominazione-aoo", 254),
        Field::text("uor", "codice-uor", 30),
        Field::text("denominazioneUor", "denominazione-uor", 254),
    ];
    let code_kinds = Choice::translated("codice", &[CODICE_FISCALE, PARTITA_IVA]);
    let identificativo = vec![
        Field::suggesting("tipo", "tipo-codice", 30, code_kinds).required(),
        Field::text("codice", "codice-identificativo", 100).required(),
    ];
    vec![
        Field::choice("tipo", "tipo-soggetto", kinds).required(),
        Field::text("denominazione", "denominazione", 254)
            .required()
            .when("tipo", &ORGANISATIONS)
            .coded("FAS_PF_GEN-003-006"),
        of_person(
            Field::text("cognome", "cognome", 254)
                .required()
                .coded("FAS_PF_GEN-003-007"),
        ),
        of_person(
            Field::text("nome", "nome", 254)
                .required()
                .coded("FAS_PF_GEN-003-007"),
        ),
        of_person(Field::suggesting(
            "sesso",
            "sesso",
            30,
            Choice::translated("sesso", &["F", "M"]),
        )),
        of_person(Field::date("dataNascita", "data-nascita")),
        of_person(Field::text("luogoNascita", "luogo-nascita", 254)),
        of_person(Field::text("cittadinanza", "cittadinanza", 30)),
        Field::group("ipa", "ipa", ipa).when("tipo", &["PAI"]),
        Field::list(
            "indirizzi",
            "indirizzi",
            Field::text("", "indirizzo", 254),
            &[],
        ),
        Field::list(
            "identificativi",
            "identificativi",
            Field::group("", "identificativo", identificativo),
            &["codice"],
        ),
    ]
}
