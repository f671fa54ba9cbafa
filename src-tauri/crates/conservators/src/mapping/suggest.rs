//! Pairs sources with targets by name and type. Nothing applies until a person confirms it.

use faldone_model::value::letters;
use faldone_model::{Error, Message, Result};
use serde::Serialize;
use ts_rs::TS;

use super::{Dialect, Mapping, Source, SourceKind, SourceMode, SourceNode, Sources, TargetField};

#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct Suggestion {
    /// The id of a target field.
    pub target: String,
    pub source: String,
}

fn last_step(node: &SourceNode) -> String {
    letters(node.path.rsplit('/').next().unwrap_or_default())
}

fn suits(field: &TargetField, node: &SourceNode) -> bool {
    match node.kind {
        _ if node.path.is_empty() => false,
        SourceKind::Group => field.complex,
        SourceKind::Date | SourceKind::DateTime => !field.complex,
        SourceKind::Text | SourceKind::Decimal => !field.complex && !field.is_date,
    }
}

/// The same name; failing that, one that starts with it, as `PartitaIvaCliente` does.
fn counterpart<'a>(child: &TargetField, group: &'a SourceNode) -> Option<&'a SourceNode> {
    let name = letters(&child.name);
    let candidates = group
        .children
        .iter()
        .filter(|node| !name.is_empty() && suits(child, node));
    candidates
        .filter(|node| last_step(node).starts_with(&name))
        .min_by_key(|node| last_step(node).len())
}

impl Mapping {
    /// For the fields that a rule leaves without a source.
    pub fn suggestions(
        &self,
        rule: usize,
        sources: &Sources,
        dialect: &Dialect,
    ) -> Vec<Suggestion> {
        let nodes = sources.nodes();
        let is_free = |field: &TargetField| self.source(rule, &field.id).is_none();
        let free = self
            .targets
            .iter()
            .filter(|field| is_free(field) && field.children.iter().all(is_free));
        let suggest = |field: &TargetField| {
            let own = letters(&field.name);
            let synonyms = dialect
                .synonyms
                .iter()
                .filter(|(name, _)| letters(name) == own)
                .flat_map(|(_, names)| *names);
            let mut names = std::iter::once(field.name.as_str())
                .chain(synonyms.copied())
                .map(letters);
            let is_named = |node: &SourceNode, name: &str| {
                last_step(node) == name || letters(&node.path) == name
            };
            let node = names.find_map(|name| {
                nodes
                    .iter()
                    .find(|node| suits(field, node) && is_named(node, &name))
            })?;
            Some(Suggestion {
                target: field.id.clone(),
                source: node.path.clone(),
            })
        };
        free.filter_map(suggest).collect()
    }

    /// A group, such as a soggetto, fills each part of a complex field that it has a match for.
    /// A fallback or a conversion that was set is kept.
    pub fn connect(
        &mut self,
        rule: usize,
        target: &str,
        source: &str,
        sources: &Sources,
    ) -> Result<()> {
        let refused = |id: &str| Error::refusal(Message::new(id));
        let nodes = sources.nodes();
        let node = nodes
            .iter()
            .find(|node| !source.is_empty() && node.path == source);
        let mut fields = self
            .targets
            .iter()
            .flat_map(|field| std::iter::once(field).chain(&field.children));
        let (Some(node), Some(field), Some(rule)) = (
            node,
            fields.find(|field| field.id == target),
            self.rules.get_mut(rule),
        ) else {
            return Err(refused("error-not-found"));
        };
        let pairs: Vec<(&TargetField, &SourceNode)> =
            match (field.complex, node.kind == SourceKind::Group) {
                (false, false) => vec![(field, node)],
                (true, true) => field
                    .children
                    .iter()
                    .filter_map(|child| Some((child, counterpart(child, node)?)))
                    .collect(),
                _ => return Err(refused("error-map-shapes")),
            };
        if pairs.is_empty() {
            return Err(refused("error-map-no-pairs"));
        }
        for (field, node) in pairs {
            let source: &mut Source = rule.sources.entry(field.id.clone()).or_default();
            (source.kind, source.value) = (SourceMode::Path, node.path.clone());
        }
        Ok(())
    }
}
