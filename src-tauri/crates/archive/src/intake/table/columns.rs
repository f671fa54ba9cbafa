//! The fields that a column can fill, and which one each heading means.

use faldone_model::field::{Choice, Control, Field};
use faldone_model::path::join;
use faldone_model::value::letters;
use faldone_model::{Catalogue, Documento, Message, Unita, forms};

use crate::i18n::{Language, Translator};

pub(super) const FILE: &str = "file";
pub(super) const ALLEGATI: &str = "allegati";
pub(super) const TIPOLOGIA: &str = "tipologia";
/// Opens the fields of the row's fascicolo.
pub(super) const FASCICOLO: &str = "fascicolo/";

const SYNONYMS: [(&str, &[&str]); 7] = [
    (
        FILE,
        &[
            "nome file",
            "nome del file",
            "percorso",
            "documento principale",
        ],
    ),
    (
        "chiave/numero",
        &[
            "n",
            "num",
            "protocollo",
            "n protocollo",
            "numero protocollo",
            "numero di protocollo",
        ],
    ),
    ("chiave/anno", &["anno protocollo"]),
    ("data", &["data protocollo", "data registrazione"]),
    ("fascicoli/0/classifica", &["classifica"]),
    (
        "fascicolo/chiave/numero",
        &["fascicolo", "numero fascicolo"],
    ),
    ("fascicolo/oggetto", &["oggetto fascicolo"]),
];

pub(super) struct Column {
    pub path: String,
    pub label: Message,
    pub control: Control,
    /// A blank template has it.
    pub is_usual: bool,
}

pub(super) struct Columns {
    pub all: Vec<Column>,
    /// Each name that a heading may have, with its column. The first that matches counts.
    names: Vec<(String, usize)>,
}

fn collect(
    fields: &[Field],
    at: &str,
    group: Option<&Message>,
    is_usual: bool,
    columns: &mut Vec<Column>,
) {
    for field in fields {
        let path = join(at, &field.key);
        // Inside a group of the catalogue, a label such as "Nome" needs its group's beside it.
        let text = |label: &Message| {
            label
                .args
                .get("text")
                .and_then(|text| serde_json::to_value(text).ok()?.as_str().map(str::to_owned))
        };
        let label = match (group.and_then(text), text(&field.label)) {
            (Some(group), Some(own)) => Message::literal(format!("{group} – {own}")),
            _ => field.label.clone(),
        };
        match &field.control {
            Control::Group { fields } => collect(fields, &path, Some(&label), is_usual, columns),
            Control::List { .. } => {}
            _ if columns.iter().any(|known| known.path == path) => {}
            control => columns.push(Column {
                is_usual: is_usual && !matches!(control, Control::Flag),
                path,
                label,
                control: control.clone(),
            }),
        }
    }
}

impl Columns {
    /// Those of one tipologia, then those that only other ones have, for sheets that mix them.
    pub fn of(tipologia: &str, catalogue: &Catalogue) -> Columns {
        let mut all = Vec::new();
        let others = catalogue.tipologie.iter().map(|other| other.nome.as_str());
        for (index, name) in std::iter::once(tipologia).chain(others).enumerate() {
            let unita = Unita {
                tipologia: name.to_owned(),
                documenti: vec![Documento::default()],
                ..Unita::default()
            };
            for part in forms::unita(&unita, catalogue).parts {
                for tab in &part.tabs {
                    collect(
                        &tab.fields,
                        &part.path,
                        None,
                        index == 0 && part.path.is_empty() && tab.id != "parametri",
                        &mut all,
                    );
                }
            }
        }
        let text = Field::text("", "", 0).control;
        let own = [
            (FILE, "file", &text, true),
            (ALLEGATI, "allegati", &text, true),
            ("fascicoli/0/classifica", "classificazione", &text, false),
            ("fascicolo/chiave/numero", "numero-fascicolo", &text, true),
            ("fascicolo/chiave/anno", "anno-fascicolo", &text, true),
            ("fascicolo/oggetto", "oggetto-fascicolo", &text, true),
            (
                "fascicolo/classificazione",
                "classificazione-fascicolo",
                &text,
                true,
            ),
            (
                "fascicolo/dataApertura",
                "apertura-fascicolo",
                &Control::Date,
                true,
            ),
            (
                "fascicolo/dataChiusura",
                "chiusura-fascicolo",
                &Control::Date,
                true,
            ),
        ];
        all.extend(own.map(|(path, name, control, is_usual)| Column {
            path: path.to_owned(),
            label: Message::new(format!("column-{name}")),
            control: control.clone(),
            is_usual,
        }));
        let mut names = Vec::new();
        let mut name_each = |name: &dyn Fn(&Column) -> Vec<String>| {
            names.extend(all.iter().enumerate().flat_map(|(index, column)| {
                name(column)
                    .into_iter()
                    .map(move |name| (letters(&name), index))
            }));
        };
        name_each(&|column| vec![column.path.clone()]);
        for translator in [Language::Italian, Language::English].map(Translator::new) {
            name_each(&|column| vec![translator.say(&column.label)]);
        }
        name_each(&|column| {
            SYNONYMS
                .iter()
                .filter(|(path, _)| *path == column.path)
                .flat_map(|(_, names)| *names)
                .map(|&name| name.to_owned())
                .collect()
        });
        name_each(&|column| {
            column
                .path
                .match_indices('/')
                .map(|(at, _)| column.path[at..].to_owned())
                .collect()
        });
        Columns { all, names }
    }

    pub fn named(&self, heading: &str) -> Option<&Column> {
        let heading = letters(heading);
        self.names
            .iter()
            .find(|(name, _)| !heading.is_empty() && *name == heading)
            .map(|(_, index)| &self.all[*index])
    }

    pub fn at(&self, path: &str) -> Option<&Column> {
        self.all.iter().find(|column| column.path == path)
    }

    pub fn choices(&self) -> Vec<Choice> {
        self.all
            .iter()
            .map(|column| Choice {
                value: column.path.clone(),
                label: column.label.clone(),
            })
            .collect()
    }
}
