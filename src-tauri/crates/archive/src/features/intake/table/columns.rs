//! The fields that a column can fill, and which one each heading means.

use faldone_model::agid::AGID;
use faldone_model::field::{Choice, Control, Field};
use faldone_model::path::join;
use faldone_model::value::letters;
use faldone_model::{Catalogue, Documento, Message, Unita, forms};

use super::headings::{SYNONYMS, words};
use crate::kernel::i18n::{Language, Translator};

pub(super) const FILE: &str = "file";
pub(super) const ALLEGATI: &str = "allegati";
pub(super) const TIPOLOGIA: &str = "tipologia";
pub(super) const CLASSIFICA: &str = "fascicoli/0/classifica";
/// Opens the fields of the row's fascicolo.
pub(super) const FASCICOLO: &str = "fascicolo/";

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Purpose {
    Import,
    /// It fills the fields of units that exist, so it has no use for allegati or fascicoli.
    Join,
}

impl Purpose {
    /// Under which its matches are remembered.
    pub fn name(self) -> &'static str {
        match self {
            Purpose::Import => "table",
            Purpose::Join => "join",
        }
    }
}

pub(super) struct Column {
    pub path: String,
    pub label: Message,
    pub control: Control,
    /// A blank template has it.
    pub is_usual: bool,
}

pub(super) struct Columns {
    pub purpose: Purpose,
    pub all: Vec<Column>,
    /// Each name that a heading may have, with its column. The first that matches counts.
    names: Vec<(Name, usize)>,
}

#[derive(PartialEq)]
enum Name {
    /// Its letters and digits.
    Exact(String),
    /// Its words, however abbreviated and ordered.
    Words(String),
}

/// A clerk's "N. Prot." is the unit's number, even where some tipologia has a field called so.
/// Only the exact label of one of the first `own_fields`, those of the sheet's tipologia, comes before.
fn names_of(all: &[Column], own_fields: usize) -> Vec<(Name, usize)> {
    let translators = [Language::Italian, Language::English].map(Translator::new);
    let each = |name: &dyn Fn(&Column) -> Vec<String>| -> Vec<(String, usize)> {
        let named = |(index, column)| name(column).into_iter().map(move |name| (name, index));
        all.iter().enumerate().flat_map(named).collect()
    };
    let paths = each(&|column| vec![column.path.clone()]);
    let labels = each(&|column| {
        translators
            .iter()
            .map(|one| one.say(&column.label))
            .collect()
    });
    let synonyms = each(&|column| {
        let own = SYNONYMS.iter().filter(|(path, _)| *path == column.path);
        own.flat_map(|(_, names)| *names)
            .map(|&name| name.to_owned())
            .collect()
    });
    let endings = each(&|column| {
        let starts = column.path.match_indices('/');
        starts.map(|(at, _)| column.path[at..].to_owned()).collect()
    });
    let exact = |(name, index): &(String, usize)| (Name::Exact(letters(name)), *index);
    let loose = |(name, index): &(String, usize)| (Name::Words(words(name)), *index);
    let own_labels = labels.iter().filter(|(_, index)| *index < own_fields);
    let mut names: Vec<_> = paths.iter().chain(own_labels).map(exact).collect();
    names.extend(synonyms.iter().map(loose));
    names.extend(labels.iter().chain(&synonyms).chain(&endings).map(exact));
    names.extend(labels.iter().chain(&endings).map(loose));
    names.retain(|(Name::Exact(name) | Name::Words(name), _)| !name.is_empty());
    names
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
            // Each tipologia has its own registri and types of document.
            Control::Choice { options } if columns.iter().any(|known| known.path == path) => {
                let known = columns.iter_mut().find(|known| known.path == path);
                if let Some(Control::Choice { options: all }) =
                    known.map(|known| &mut known.control)
                {
                    all.extend(options.iter().cloned());
                }
            }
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
    pub fn of(tipologia: Option<&str>, catalogue: &Catalogue, purpose: Purpose) -> Columns {
        let first = catalogue.tipologie.first().map_or("", |first| &first.nome);
        let tipologia = tipologia.unwrap_or(first);
        let (mut all, mut own_fields) = (Vec::new(), 0);
        let mut agid = Vec::new();
        let others = catalogue.tipologie.iter().map(|other| other.nome.as_str());
        for (index, name) in std::iter::once(tipologia).chain(others).enumerate() {
            let unita = Unita {
                tipologia: name.to_owned(),
                documenti: vec![Documento::default()],
                ..Unita::default()
            };
            for part in forms::unita(&unita, catalogue).parts {
                for tab in &part.tabs {
                    if tab.id == AGID {
                        agid.clone_from(&tab.fields);
                        continue;
                    }
                    collect(
                        &tab.fields,
                        &part.path,
                        None,
                        index == 0 && part.path.is_empty() && tab.id != "parametri",
                        &mut all,
                    );
                }
            }
            if index == 0 {
                own_fields = all.len();
            }
        }
        let text = Field::text("", "", 0).control;
        let own = [
            (FILE, "file", &text, true),
            (ALLEGATI, "allegati", &text, true),
            (CLASSIFICA, "classificazione", &text, false),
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
        // Last, so that a field of the catalogue with the same name is the one that a heading means.
        collect(&agid, "", None, false, &mut all);
        if purpose == Purpose::Join {
            all.retain(|column| column.path != ALLEGATI && !column.path.starts_with(FASCICOLO));
        }
        let names = names_of(&all, own_fields);
        Columns {
            purpose,
            all,
            names,
        }
    }

    pub fn named(&self, heading: &str) -> Option<&Column> {
        let spellings = [Name::Exact(letters(heading)), Name::Words(words(heading))];
        let found = self.names.iter().find(|(name, _)| spellings.contains(name));
        found.map(|(_, index)| &self.all[*index])
    }

    pub fn label(&self, path: &str) -> Message {
        self.at(path)
            .map_or_else(|| Message::literal(path), |column| column.label.clone())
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
