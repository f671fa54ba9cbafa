//! What a mapping can read, as a tree made from the tipologia's field index.

use std::collections::HashMap;

use faldone_model::agid::{AGID, RUOLI};
use faldone_model::catalogue::same_name;
use faldone_model::field::{Control, Field, Part};
use faldone_model::path::join;
use faldone_model::soggetto::RUOLI_AGID;
use faldone_model::{Catalogue, Componente, Documento, Message, Ruolo, StoredFile, Unita, forms};
use serde::Serialize;
use serde_json::Value;
use ts_rs::TS;

use super::path::{self, Step};

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct SourceNode {
    /// Empty for a heading, which cannot be connected.
    pub path: String,
    pub label: Message,
    pub kind: SourceKind,
    /// Its value for the file being previewed.
    pub sample: String,
    pub children: Vec<SourceNode>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub enum SourceKind {
    Text,
    Decimal,
    Date,
    DateTime,
    Group,
}

pub struct Sources {
    pub tree: Vec<SourceNode>,
    /// By path, without conditions.
    kinds: HashMap<String, SourceKind>,
    /// The types that a condition on `tipo` can name.
    types: Vec<String>,
}

/// The fields of a soggetto as `apply` lays it out, each with the name of its label.
const SOGGETTO: [(&str, &str); 6] = [
    ("denominazione", "denominazione"),
    ("cognome", "cognome"),
    ("nome", "nome"),
    ("codiceFiscale", "codice-fiscale"),
    ("partitaIva", "partita-iva"),
    ("indirizzo", "indirizzo"),
];

impl Sources {
    pub fn of(tipologia: &str, catalogue: &Catalogue) -> Sources {
        let tipi_documento = catalogue
            .tipologia(tipologia)
            .map_or(&[][..], |t| &t.tipi_documento);
        let componenti = catalogue.tipi_componente.iter().map(|tipo| Componente {
            tipo: tipo.nome.clone(),
            file: Some(StoredFile::default()),
            ..Componente::default()
        });
        let mut documenti: Vec<Documento> = tipi_documento
            .iter()
            .map(|tipo| Documento {
                tipo: tipo.nome.clone(),
                ..Documento::default()
            })
            .collect();
        documenti.push(Documento {
            componenti: componenti.collect(),
            ..Documento::default()
        });
        let unita = Unita {
            tipologia: tipologia.to_owned(),
            documenti,
            ..Unita::default()
        };
        let form = forms::unita(&unita, catalogue);
        let (documents, components) = form.parts[1..].split_at(unita.documenti.len());
        let by_type = tipi_documento.iter().zip(documents).map(|(tipo, part)| {
            let at = format!("documenti[TipoDocumento={}]", tipo.nome.trim());
            let mut children = nodes(std::slice::from_ref(part), &at);
            children.push(leaf(&at, "componenti/nome", "nome-file", SourceKind::Text));
            group("", Message::literal(&tipo.nome), children)
        });
        let mut documento = nodes(documents, "documento");
        documento.push(leaf(
            "documento",
            "ruolo",
            "ruolo-documento",
            SourceKind::Text,
        ));
        let mut own = nodes(&form.parts[..1], "");
        // A soggetto is offered by its role, in the short form that `apply` lays out.
        for node in own.iter_mut().filter(|node| node.path == AGID) {
            node.children.retain(|child| child.path != "agid/soggetti");
            node.children
                .extend(RUOLI.map(|(role, _)| in_role(AGID, role)));
        }
        let tree = vec![
            group("", Message::new("source-unita"), own),
            group(
                "",
                Message::new("source-componente"),
                nodes(components, "componente"),
            ),
            group("", Message::new("source-documento"), documento),
            group("", Message::new("source-documenti"), by_type.collect()),
            soggetto("ente", Message::new("source-ente")),
            fascicolo(),
            group(
                "",
                Message::new("source-file"),
                ["identificativo", "impronta", "principale", "allegati"]
                    .map(|key| leaf("file", key, &format!("file-{key}"), SourceKind::Text))
                    .into(),
            ),
        ];
        let kinds = flattened(&tree)
            .into_iter()
            .filter_map(|node| Some((path::bare(&path::parse(&node.path)?), node.kind)));
        let types = tipi_documento
            .iter()
            .map(|tipo| &tipo.nome)
            .chain(catalogue.tipi_componente.iter().map(|tipo| &tipo.nome));
        Sources {
            kinds: kinds.collect(),
            types: types.cloned().collect(),
            tree,
        }
    }

    /// None unless the catalogue has this field, and whatever its conditions name.
    pub(super) fn kind(&self, steps: &[Step]) -> Option<SourceKind> {
        let is_sound = steps.iter().enumerate().all(|(index, step)| {
            let at = path::bare(&steps[..=index]);
            step.conditions
                .iter()
                .all(|(key, value)| match (step.name, *key) {
                    ("documenti" | "documento" | "componenti" | "componente", "tipo") => {
                        self.types.iter().any(|tipo| same_name(tipo, value))
                    }
                    ("documenti" | "documento", "ruolo") => Ruolo::ALL
                        .iter()
                        .any(|ruolo| same_name(ruolo.name(), value)),
                    ("soggetti", "ruolo") => true,
                    _ => self.kinds.contains_key(&join(&at, key)),
                })
        });
        self.kinds
            .get(&path::bare(steps))
            .copied()
            .filter(|_| is_sound)
    }

    pub(crate) fn has(&self, source: &str) -> bool {
        path::parse(source)
            .and_then(|steps| self.kind(&steps))
            .is_some()
    }

    pub(super) fn nodes(&self) -> Vec<&SourceNode> {
        flattened(&self.tree)
    }

    /// The tree, with the values that one file sees.
    pub fn sampled(self, view: &Value) -> Vec<SourceNode> {
        fn fill(mut node: SourceNode, view: &Value) -> SourceNode {
            let values = path::parse(&node.path)
                .map(|steps| path::select(view, &steps))
                .unwrap_or_default();
            node.sample = values
                .into_iter()
                .map(path::text)
                .find(|text| !text.is_empty())
                .unwrap_or_default();
            node.children = node
                .children
                .into_iter()
                .map(|child| fill(child, view))
                .collect();
            node
        }
        self.tree.into_iter().map(|node| fill(node, view)).collect()
    }
}

fn flattened(nodes: &[SourceNode]) -> Vec<&SourceNode> {
    nodes
        .iter()
        .flat_map(|node| std::iter::once(node).chain(flattened(&node.children)))
        .collect()
}

fn group(path: &str, label: Message, children: Vec<SourceNode>) -> SourceNode {
    SourceNode {
        path: path.to_owned(),
        label,
        kind: SourceKind::Group,
        sample: String::new(),
        children,
    }
}

fn leaf(parent: &str, key: &str, name: &str, kind: SourceKind) -> SourceNode {
    SourceNode {
        kind,
        ..group(
            &join(parent, key),
            Message::new(format!("field-{name}")),
            Vec::new(),
        )
    }
}

fn soggetto(at: &str, label: Message) -> SourceNode {
    group(
        at,
        label,
        SOGGETTO
            .map(|(key, name)| leaf(at, key, name, SourceKind::Text))
            .into(),
    )
}

fn in_role(owner: &str, role: &str) -> SourceNode {
    let label = Message::new(format!("choice-soggetto-{role}"));
    soggetto(&format!("{owner}/soggetti[Ruolo={role}]"), label)
}

fn fascicolo() -> SourceNode {
    let fields = [
        ("chiave", "chiave", SourceKind::Text),
        ("oggetto", "oggetto", SourceKind::Text),
        ("classificazione", "classificazione", SourceKind::Text),
        ("riservatezza", "riservatezza", SourceKind::Text),
        ("dataApertura", "data-apertura", SourceKind::Date),
    ];
    let fields = fields.map(|(key, name, kind)| leaf("fascicolo", key, name, kind));
    let soggetti = RUOLI_AGID.map(|(role, _)| in_role("fascicolo", role));
    group(
        "",
        Message::new("source-fascicolo"),
        fields.into_iter().chain(soggetti).collect(),
    )
}

/// The fields that any of these parts has. Options of the submission describe nothing.
fn nodes(parts: &[Part], at: &str) -> Vec<SourceNode> {
    let tabs = parts
        .iter()
        .flat_map(|part| &part.tabs)
        .filter(|tab| tab.id != "parametri");
    let mut nodes = Vec::new();
    for field in tabs.flat_map(|tab| &tab.fields) {
        add(&mut nodes, field, &field.control, at);
    }
    nodes
}

fn add(nodes: &mut Vec<SourceNode>, field: &Field, control: &Control, at: &str) {
    let path = join(at, &field.key);
    let kind = match control {
        Control::List { item, .. } => return add(nodes, field, &item.control, at),
        Control::Group { fields } if field.key.is_empty() => {
            return fields
                .iter()
                .for_each(|inner| add(nodes, inner, &inner.control, at));
        }
        Control::Group { .. } => SourceKind::Group,
        Control::Decimal => SourceKind::Decimal,
        Control::Date => SourceKind::Date,
        Control::DateTime => SourceKind::DateTime,
        _ => SourceKind::Text,
    };
    let position = nodes
        .iter()
        .position(|node| node.path == path)
        .unwrap_or_else(|| {
            nodes.push(SourceNode {
                kind,
                ..group(&path, field.label.clone(), Vec::new())
            });
            nodes.len() - 1
        });
    if let Control::Group { fields } = control {
        for inner in fields {
            add(&mut nodes[position].children, inner, &inner.control, &path);
        }
    }
}
