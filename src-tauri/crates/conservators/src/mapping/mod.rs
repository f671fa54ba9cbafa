//! The mapping engine: source path, constant or template → conversion → target field.
//!
//! It knows no conservator. Each one says which sections its fields have, and writes the
//! values that come out.

mod apply;
mod check;
mod classes;
mod convert;
mod date_format;
mod form;
mod path;
mod sources;
mod suggest;

use faldone_model::catalogue::same_name;
use faldone_model::defaults::new_id;
use faldone_model::{Componente, Documento};
use indexmap::IndexMap;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

pub use crate::released::MappingKind;
pub use apply::{Mapped, MappedFile, Problem, Subject};
pub(crate) use check::CODE;
pub use classes::{Classes, Preset};
pub use sources::{SourceKind, SourceNode, Sources};
pub use suggest::Suggestion;

/// What a conservator tells the engine about itself.
#[derive(Debug, Clone, Copy)]
pub struct Dialect {
    /// In the order shown. Each has the translation `choice-sezione-{name}`.
    pub sections: &'static [&'static str],
    /// Its fields and classes have namespaces, and fields can be grouped.
    pub has_namespaces: bool,
    /// For a target's name, the names of the sources that usually fill it, best first.
    pub synonyms: &'static [(&'static str, &'static [&'static str])],
}

/// The fields of this section describe the file itself: their sources can change, they cannot.
pub const FILE_SECTION: &str = "file";

/// A conservator's class, paired with a tipologia. Like drafts, it holds scalars as typed.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
pub struct Mapping {
    pub kind: MappingKind,
    pub tipologia: String,
    pub class_code: String,
    pub class_namespace: String,
    /// For a class that has no namespace.
    pub class_label: String,
    pub targets: Vec<TargetField>,
    pub rules: Vec<Rule>,
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
pub struct TargetField {
    /// Given by the core. Rules name a field by it, so renaming breaks nothing.
    pub id: String,
    pub section: String,
    pub namespace: String,
    pub name: String,
    /// It must have a value, whatever its section.
    pub required: bool,
    pub is_date: bool,
    /// It holds `children` instead of a value.
    pub complex: bool,
    pub node_namespace: String,
    pub node_name: String,
    pub children: Vec<TargetField>,
}

/// Says where the values of some files come from. What it leaves out, the default rule gives.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default)]
pub struct Rule {
    pub selector: Selector,
    /// By the id of a target field.
    pub sources: IndexMap<String, Source>,
}

/// An empty part matches anything, and with all four empty this is the default rule.
/// Any other rule covers a sub-component only if it names its type.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
pub struct Selector {
    pub ruolo: String,
    pub tipo_documento: String,
    pub tipo_componente: String,
    pub tipo_sottocomponente: String,
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
pub struct Source {
    pub kind: SourceMode,
    pub value: String,
    /// A template, used when the value comes out empty.
    pub fallback: String,
    pub conversion: Conversion,
    /// For `Conversion::Date`: such as `AAAA-MM-GG` or `dd/MM/yyyy`.
    pub date_format: String,
    /// For `Conversion::Table`.
    pub table: Vec<Substitution>,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub enum SourceMode {
    /// Such as `documenti[TipoDocumento=Fattura]/descrizione`.
    #[default]
    Path,
    Constant,
    /// Text with paths in braces.
    Template,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub enum Conversion {
    #[default]
    None,
    Date,
    /// Rounded half away from zero.
    Integer,
    Cents,
    Table,
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default)]
pub struct Substitution {
    pub from: String,
    pub to: String,
}

/// A field that takes a value, with where it is in the mapping.
pub struct Leaf<'a> {
    pub path: String,
    /// Such as `destinatario › cognome`.
    pub label: String,
    pub field: &'a TargetField,
}

impl Source {
    pub fn path(path: &str) -> Source {
        Source {
            value: path.to_owned(),
            ..Source::default()
        }
    }
}

impl Selector {
    fn parts(&self) -> [&str; 4] {
        [
            &self.ruolo,
            &self.tipo_documento,
            &self.tipo_componente,
            &self.tipo_sottocomponente,
        ]
        .map(|part| part.trim())
    }

    pub fn is_default(&self) -> bool {
        self.parts() == [""; 4]
    }

    fn covers(
        &self,
        documento: &Documento,
        componente: &Componente,
        sub: Option<&Componente>,
    ) -> bool {
        let actual = [
            documento.ruolo.name(),
            &documento.tipo,
            &componente.tipo,
            sub.map_or("", |sub| &sub.tipo),
        ];
        let wanted = self.parts();
        let is_at_level = self.is_default() || sub.is_none() || !wanted[3].is_empty();
        is_at_level
            && wanted
                .iter()
                .zip(actual)
                .all(|(wanted, actual)| wanted.is_empty() || same_name(wanted, actual))
    }
}

impl Mapping {
    pub fn leaves(&self) -> Vec<Leaf<'_>> {
        let mut leaves = Vec::new();
        for (index, field) in self.targets.iter().enumerate() {
            let path = format!("targets/{index}");
            if !field.complex {
                leaves.push(Leaf {
                    path,
                    label: field.name.clone(),
                    field,
                });
                continue;
            }
            leaves.extend(
                field
                    .children
                    .iter()
                    .enumerate()
                    .map(|(index, child)| Leaf {
                        path: format!("{path}/children/{index}"),
                        label: format!("{} › {}", field.name, child.name),
                        field: child,
                    }),
            );
        }
        leaves
    }

    /// The source of a field under a rule, and the rule that states it.
    pub fn source(&self, rule: usize, target: &str) -> Option<(usize, &Source)> {
        let default = self
            .rules
            .iter()
            .position(|rule| rule.selector.is_default());
        let mut rules = std::iter::once(rule).chain(default);
        rules.find_map(|index| Some((index, self.rules.get(index)?.sources.get(target)?)))
    }

    /// The most particular rule for a file; of two alike, the first.
    fn rule_for(
        &self,
        documento: &Documento,
        componente: &Componente,
        sub: Option<&Componente>,
    ) -> Option<usize> {
        let rules = self.rules.iter().enumerate();
        let covering = rules.filter(|(_, rule)| rule.selector.covers(documento, componente, sub));
        let blanks = |rule: &Rule| {
            rule.selector
                .parts()
                .iter()
                .filter(|part| part.is_empty())
                .count()
        };
        covering
            .min_by_key(|(_, rule)| blanks(rule))
            .map(|(index, _)| index)
    }

    /// Gives new fields their ids, and drops the sources of fields that are gone.
    pub fn tidy(&mut self) {
        let mut ids: Vec<String> = Vec::new();
        let mut identify = |field: &mut TargetField| {
            // An id is a step of a path, where digits alone would be a position.
            if !field.id.starts_with(char::is_alphabetic)
                || field.id.contains('/')
                || ids.contains(&field.id)
            {
                field.id = format!("f{}", &new_id()[..12]);
            }
            ids.push(field.id.clone());
        };
        for field in &mut self.targets {
            identify(field);
            field.children.iter_mut().for_each(&mut identify);
        }
        for rule in &mut self.rules {
            rule.sources.retain(|target, _| ids.contains(target));
        }
    }
}
