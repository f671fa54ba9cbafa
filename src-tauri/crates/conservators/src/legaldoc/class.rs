//! Where a class comes from: nothing, the fields that carry AgID's metadata, or an index file.

use faldone_formats::xml::Element;
use faldone_model::Message;

use crate::mapping::{
    Dialect, FILE_SECTION, Mapping, MappingKind, Rule, Source, SourceMode, TargetField,
};

pub(super) const INDEX: &str = "index";
pub(super) const PATH: &str = "path";
pub(super) const POLICY: &str = "policy_id";
const DATE: &str = "__data_documento_dt";

pub const DIALECT: Dialect = Dialect {
    sections: &[INDEX],
    has_namespaces: false,
    synonyms: &[
        (DATE, &["data"]),
        ("__anno_fiscale_i", &["chiave/anno"]),
        ("oggetto_s", &["oggetto"]),
        ("ogg_s", &["oggetto"]),
        ("iddocid_s", &["file/identificativo"]),
        ("iddocimp_s", &["file/impronta"]),
        ("iddocprinc_s", &["file/principale"]),
        ("alleg_i", &["file/allegati"]),
        ("tipdoc_s", &["tipologia"]),
        ("datregdata_dt", &["data"]),
        ("datregnum_s", &["chiave/numero"]),
        ("datregid_s", &["chiave/registro"]),
        ("formid_s", &["componente/formato"]),
        ("nomefile_s", &["componente/nome"]),
        ("nome_file_s", &["componente/nome"]),
        ("idagg_s", &["fascicolo/chiave"]),
        ("indclass_s", &["fascicolo/classificazione"]),
    ],
};

/// Each with whether it is required. Only one client says which are, so the editor can change it.
const AGID: [(&str, bool); 31] = [
    ("iddocid_s", true),
    ("iddocimp_s", true),
    ("iddocalg_s", true),
    ("modform_s", true),
    ("tipdoc_s", true),
    ("datregflusso_s", true),
    ("datregtipreg_s", true),
    ("datregdata_dt", true),
    ("datregnum_s", true),
    ("datregid_s", false),
    ("segnatura_s", false),
    ("ogg_s", true),
    ("soggru_s", false),
    ("soggtip_s", false),
    ("denominazione_s", false),
    ("cognome_s", false),
    ("nome_s", false),
    ("alleg_i", true),
    ("iddocprinc_s", false),
    ("indclass_s", false),
    ("descrclass_s", false),
    ("riservato_b", true),
    ("formid_s", true),
    ("vers_i", true),
    ("firm_b", false),
    ("sig_b", false),
    ("marc_b", false),
    ("cop_b", false),
    ("idagg_s", false),
    ("nomefile_s", true),
    ("tempcons_s", false),
];

fn field(name: &str, required: bool) -> TargetField {
    TargetField {
        // An id has to start with a letter.
        id: name.trim_start_matches('_').to_owned(),
        section: INDEX.to_owned(),
        name: name.to_owned(),
        required,
        is_date: name.ends_with("_dt"),
        ..TargetField::default()
    }
}

fn written(kind: SourceMode, value: &str) -> Source {
    Source {
        kind,
        ..Source::path(value)
    }
}

/// A default rule, the two parameters that a tipologia may vary, and the document's date.
pub fn blank_class() -> Mapping {
    let parameter = |name: &str, required: bool| TargetField {
        section: FILE_SECTION.to_owned(),
        ..field(name, required)
    };
    let date = field(DATE, true);
    let folder = "/{chiave/registro}/{chiave/anno}/{chiave/numero}";
    let sources = [
        (PATH.to_owned(), written(SourceMode::Template, folder)),
        (date.id.clone(), Source::path("data")),
    ];
    Mapping {
        kind: MappingKind::Legaldoc,
        targets: vec![parameter(PATH, true), parameter(POLICY, false), date],
        rules: vec![Rule {
            sources: sources.into(),
            ..Rule::default()
        }],
        ..Mapping::default()
    }
}

/// It has no class code: those differ by customer.
pub fn agid_class() -> Mapping {
    let mut mapping = blank_class();
    let fields = AGID.map(|(name, required)| field(name, required));
    mapping.targets.extend(fields);
    let algorithm = written(SourceMode::Constant, "SHA-256");
    mapping.rules[0]
        .sources
        .insert("iddocalg_s".to_owned(), algorithm);
    mapping
}

/// The class of a blank or filled index file; none for any other document. Values are ignored.
pub fn class_from_index(root: &Element) -> Option<(Mapping, Vec<Message>)> {
    if root.local_name() != "legaldocIndex" {
        return None;
    }
    let attribute = |name: &str| root.attribute(name).unwrap_or_default().trim().to_owned();
    let mut mapping = Mapping {
        class_code: attribute("documentClass"),
        class_label: attribute("label"),
        ..blank_class()
    };
    for name in root
        .all("field")
        .iter()
        .filter_map(|one| one.attribute("name"))
    {
        if mapping
            .targets
            .iter()
            .all(|known| known.name != name.trim())
        {
            mapping.targets.push(field(name.trim(), false));
        }
    }
    mapping.tidy();
    let fields = mapping.targets.iter().filter(|one| one.section == INDEX);
    let note = Message::new("import-class").count("count", fields.count());
    Some((mapping, vec![note]))
}
