//! The fields of a mapping: a part for the class, and one for each target, rule and source.

use faldone_model::field::{Choice, Field, Form, Part, Tab};
use faldone_model::{Catalogue, Ruolo};

use super::check::CODE;
use super::convert::ISO_DATE;
use super::{Dialect, FILE_SECTION, Mapping};

const DATE_FORMATS: [&str; 6] = [
    ISO_DATE,
    "AAAA-MM-GGT00:00:00.000Z",
    "AAAA-MM-GGT00:00:00",
    "GG/MM/AAAA",
    "AAAAMMGG",
    "AAAA",
];

fn names<'a>(names: impl Iterator<Item = &'a String>) -> Vec<Choice> {
    names.map(|name| Choice::literal(name)).collect()
}

impl Mapping {
    pub fn form(&self, catalogue: &Catalogue, dialect: &Dialect) -> Form {
        let mut parts = Vec::new();
        let mut add = |path: String, fields: Vec<Field>| {
            parts.push(Part {
                path,
                tabs: vec![Tab::new("generale", fields).coded(CODE)],
            })
        };
        let mut class = vec![
            Field::choice(
                "tipologia",
                "tipologia-mappata",
                names(catalogue.tipologie.iter().map(|t| &t.nome)),
            )
            .required(),
            Field::text("classCode", "codice-classe", 254).required(),
            match dialect.has_namespaces {
                true => Field::text("classNamespace", "namespace-classe", 254).required(),
                false => Field::text("classLabel", "etichetta-classe", 255),
            },
        ];
        if let Some(own) = self.kind.classes().class_fields {
            class.splice(1.., own());
        }
        add(String::new(), class);
        for (index, field) in self
            .targets
            .iter()
            .enumerate()
            .filter(|(_, field)| field.section != FILE_SECTION)
        {
            add(format!("targets/{index}"), target(dialect, field.complex));
            for child in (0..field.children.len()).filter(|_| field.complex) {
                add(
                    format!("targets/{index}/children/{child}"),
                    [vec![name()], of_value()].concat(),
                );
            }
        }
        for (index, rule) in self.rules.iter().enumerate() {
            add(
                format!("rules/{index}/selector"),
                self.selector(catalogue, &rule.selector.ruolo),
            );
            for id in rule.sources.keys() {
                add(format!("rules/{index}/sources/{id}"), source());
            }
        }
        Form { parts }
    }

    /// Each choice narrows the next, as the catalogue allows.
    fn selector(&self, catalogue: &Catalogue, ruolo: &str) -> Vec<Field> {
        let documents = catalogue
            .tipologia(&self.tipologia)
            .into_iter()
            .flat_map(|t| &t.tipi_documento);
        let documents = documents
            .filter(|tipo| ruolo.is_empty() || tipo.ruoli.iter().any(|r| r.name() == ruolo));
        let components = |is_sub: bool| {
            names(
                catalogue
                    .tipi_componente
                    .iter()
                    .filter(|t| t.sottocomponente == is_sub)
                    .map(|t| &t.nome),
            )
        };
        vec![
            Field::choice(
                "ruolo",
                "regola-ruolo",
                Choice::translated("ruolo", &Ruolo::ALL.map(Ruolo::name)),
            ),
            Field::choice(
                "tipoDocumento",
                "regola-documento",
                names(documents.map(|tipo| &tipo.nome)),
            ),
            Field::choice("tipoComponente", "regola-componente", components(false)),
            Field::choice(
                "tipoSottocomponente",
                "regola-sottocomponente",
                components(true),
            ),
        ]
    }
}

fn name() -> Field {
    Field::text("name", "nome-destinazione", 254).required()
}

fn of_value() -> Vec<Field> {
    vec![
        Field::flag("required", "valore-richiesto"),
        Field::flag("isDate", "valore-data"),
    ]
}

fn target(dialect: &Dialect, is_complex: bool) -> Vec<Field> {
    if !dialect.has_namespaces {
        return [vec![name()], of_value()].concat();
    }
    let common = vec![
        name(),
        Field::text("namespace", "namespace-destinazione", 254).required(),
        Field::choice(
            "section",
            "sezione",
            Choice::translated("sezione", dialect.sections),
        )
        .required(),
    ];
    let of_node = || {
        vec![
            Field::text("nodeName", "nome-nodo", 254).required(),
            Field::text("nodeNamespace", "namespace-nodo", 254).required(),
        ]
    };
    [common, if is_complex { of_node() } else { of_value() }].concat()
}

fn source() -> Vec<Field> {
    let value = |name: &str, kind: &str| Field::text("value", name, 4000).when("kind", &[kind]);
    let conversions = Choice::translated(
        "conversione",
        &["none", "date", "integer", "cents", "table"],
    );
    let row = vec![
        Field::text("from", "tabella-da", 4000).required(),
        Field::text("to", "tabella-a", 4000),
    ];
    vec![
        Field::choice(
            "kind",
            "tipo-origine",
            Choice::translated("origine", &["path", "constant", "template"]),
        )
        .required(),
        value("percorso-origine", "path"),
        value("costante", "constant"),
        value("testo-composto", "template"),
        Field::text("fallback", "ripiego", 4000),
        Field::choice("conversion", "conversione", conversions).required(),
        Field::suggesting(
            "dateFormat",
            "formato-data",
            100,
            DATE_FORMATS.map(Choice::literal).into(),
        )
        .when("conversion", &["date"]),
        Field::list(
            "table",
            "tabella",
            Field::group("", "riga-tabella", row),
            &["from", "to"],
        )
        .required()
        .when("conversion", &["table"]),
    ]
}
