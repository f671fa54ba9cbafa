//! Where a class comes from: nothing, the fields that invoice classes share, or an IPdV.

use faldone_formats::xml::{self, Element};
use faldone_model::{Error, Message, Result};

use crate::mapping::{Dialect, FILE_SECTION, Mapping, Rule, Source, TargetField};

pub(super) const MANDATORY: &str = "mandatory";
pub(super) const EXTRAINFOS: &str = "extrainfos";
pub(super) const CLOSING_DATE: &str = "closingDate";
const NAMESPACE: &str = "conservazione.doc";

pub const DIALECT: Dialect = Dialect {
    sections: &[MANDATORY, EXTRAINFOS],
    has_namespaces: true,
    synonyms: &[
        (CLOSING_DATE, &["data"]),
        ("dataDocumento", &["data"]),
        ("dataDocumentoTributario", &["DataFattura", "data"]),
        ("oggettodocumento", &["oggetto"]),
        ("destinatario", &["Cliente", "Cessionario"]),
        ("soggettoproduttore", &["ente"]),
        ("soggettotributario", &["ente"]),
        ("progressivo", &["chiave/numero"]),
        ("sezionale", &["chiave/registro"]),
        ("idFascicolo", &["fascicolo/chiave"]),
        ("idOrigine", &["IdentificativoSdI"]),
        ("livelloRiservatezza", &["riservatezza"]),
    ],
};

const INVOICE_EXTRAINFOS: [&str; 23] = [
    "allegato1",
    "allegato2",
    "applicativoProduzione",
    "cfTitolareFirma",
    "codiceTipologia",
    "condizioniAccesso",
    "ddt",
    "esito",
    "idDocumentoOriginale",
    "idFascicolo",
    "idOrigine",
    "idSistemaVersante",
    "livelloRiservatezza",
    "nomeSezionale",
    "notaAccredito",
    "note1",
    "note2",
    "numeroFattura",
    "progressivo",
    "sezionale",
    "soggettoImposta",
    "tipoNotifica",
    "tipologia",
];

fn single(section: &str, namespace: &str, name: &str) -> TargetField {
    TargetField {
        section: section.to_owned(),
        namespace: namespace.trim().to_owned(),
        name: name.trim().to_owned(),
        // An IPdV states no types. This is a first guess, which the editor shows and can change.
        is_date: name
            .trim()
            .strip_prefix("data")
            .is_some_and(|rest| rest.starts_with(char::is_uppercase)),
        ..TargetField::default()
    }
}

/// A default rule, and the one field that every file of every class has.
pub fn blank_class() -> Mapping {
    let closing_date = TargetField {
        id: CLOSING_DATE.to_owned(),
        required: true,
        is_date: true,
        ..single(FILE_SECTION, "", CLOSING_DATE)
    };
    let mut default = Rule::default();
    default
        .sources
        .insert(CLOSING_DATE.to_owned(), Source::path("data"));
    Mapping {
        class_namespace: NAMESPACE.to_owned(),
        targets: vec![closing_date],
        rules: vec![default],
        ..Mapping::default()
    }
}

/// It has no class code: those differ by account.
pub fn invoice_class() -> Mapping {
    let soggetto = |name: &str| TargetField {
        complex: true,
        node_namespace: "conservazione.soggetti".to_owned(),
        node_name: "soggetto".to_owned(),
        children: [
            "codicefiscale",
            "cognome",
            "denominazione",
            "nome",
            "partitaiva",
        ]
        .map(|name| single("", "", name))
        .into(),
        ..single(MANDATORY, NAMESPACE, name)
    };
    let mut mapping = blank_class();
    mapping.targets.push(TargetField {
        required: true,
        ..single(MANDATORY, NAMESPACE, "dataDocumentoTributario")
    });
    mapping.targets.extend(
        ["oggettodocumento", "dataDocumento"].map(|name| single(MANDATORY, NAMESPACE, name)),
    );
    mapping
        .targets
        .extend(["soggettoproduttore", "destinatario", "soggettotributario"].map(soggetto));
    mapping
        .targets
        .extend(INVOICE_EXTRAINFOS.map(|name| single(EXTRAINFOS, NAMESPACE, name)));
    mapping.tidy();
    mapping
}

/// The class of a blank or filled IPdV, with every field that any of its files has. Values are
/// ignored. The notes name what was not understood.
pub fn class_from_ipdv(bytes: &[u8]) -> Result<(Mapping, Vec<Message>)> {
    let refused = |detail: &dyn std::fmt::Display| {
        Error::usage(Message::new("error-not-an-ipdv").with("detail", detail))
    };
    let root = xml::parse(bytes).map_err(|error| refused(&error))?;
    let class = root
        .child("docClass")
        .filter(|_| root.local_name() == "PDV")
        .ok_or_else(|| refused(&format!("<{}>", root.name)))?;
    let mut mapping = blank_class();
    class.text().trim().clone_into(&mut mapping.class_code);
    class
        .attribute("namespace")
        .unwrap_or(NAMESPACE)
        .trim()
        .clone_into(&mut mapping.class_namespace);
    let mut unknown: Vec<&str> = Vec::new();
    for section in root
        .all("files/file/metadata")
        .into_iter()
        .flat_map(Element::elements)
    {
        if !DIALECT.sections.contains(&section.local_name()) {
            unknown.push(section.local_name());
            continue;
        }
        for entry in section.elements() {
            match field(section.local_name(), entry) {
                Some(field) => merge(&mut mapping.targets, field),
                None => unknown.push(entry.local_name()),
            }
        }
    }
    unknown.extend(root.at("files/file/riferimento").map(Element::local_name));
    unknown.sort_unstable();
    unknown.dedup();
    let fields = mapping
        .targets
        .iter()
        .filter(|one| one.section != FILE_SECTION);
    let mut notes = vec![match fields.count() {
        0 => Message::new("import-class-empty"),
        count => Message::new("import-class").count("count", count),
    }];
    notes.extend(
        unknown
            .iter()
            .map(|name| Message::new("import-class-unknown").with("name", name)),
    );
    mapping.tidy();
    Ok((mapping, notes))
}

fn field(section: &str, entry: &Element) -> Option<TargetField> {
    let attribute = |name: &str| entry.attribute(name).unwrap_or_default();
    match entry.local_name() {
        "singlemetadata" => Some(single(
            section,
            &entry.text_at("namespace"),
            &entry.text_at("name"),
        )),
        "complexmetadata" => Some(TargetField {
            complex: true,
            is_date: false,
            node_namespace: attribute("namespaceNode").trim().to_owned(),
            node_name: attribute("nodeName").trim().to_owned(),
            children: entry
                .all("singlemetadata")
                .iter()
                .map(|child| single("", "", &child.text_at("name")))
                .collect(),
            ..single(section, attribute("namespace"), attribute("name"))
        }),
        _ => None,
    }
}

fn merge(fields: &mut Vec<TargetField>, new: TargetField) {
    let is_same = |known: &&mut TargetField| {
        (&known.section, &known.namespace, &known.name) == (&new.section, &new.namespace, &new.name)
    };
    match fields.iter_mut().find(is_same) {
        Some(known) => new
            .children
            .into_iter()
            .for_each(|child| merge(&mut known.children, child)),
        None => fields.push(new),
    }
}
