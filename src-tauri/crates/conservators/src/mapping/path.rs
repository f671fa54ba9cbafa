//! Source paths, such as `documenti[TipoDocumento=Fattura]/datiSpecifici/Numero`, and templates.

use faldone_model::catalogue::same_name;
use serde_json::Value;

#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) struct Step<'a> {
    pub name: &'a str,
    /// A field of the item, and the value that it must have, in any case.
    pub conditions: Vec<(&'a str, &'a str)>,
}

/// None if it is not well formed. A condition's value may hold `/`.
pub(super) fn parse(path: &str) -> Option<Vec<Step<'_>>> {
    let mut steps = Vec::new();
    let mut rest = path.trim();
    loop {
        let (name, mut after) = rest.split_at(rest.find(['/', '[']).unwrap_or(rest.len()));
        let mut conditions = Vec::new();
        while let Some(inside) = after.strip_prefix('[') {
            let (condition, next) = inside.split_once(']')?;
            let (key, value) = condition.split_once('=')?;
            conditions.push((
                field_name(key.trim()),
                value.trim().trim_matches(['"', '\'']),
            ));
            after = next;
        }
        steps.push(Step {
            name: Some(name.trim()).filter(|name| !name.is_empty())?,
            conditions,
        });
        match after {
            "" => return Some(steps),
            _ => rest = after.strip_prefix('/')?,
        }
    }
}

/// Conditions may use the names that ParER's index has.
fn field_name(key: &str) -> &str {
    match key.to_lowercase().as_str() {
        "tipodocumento" | "tipocomponente" | "tipo" => "tipo",
        "elemento" | "ruolo" => "ruolo",
        _ => key,
    }
}

/// The path without its conditions, as the field index has it.
pub(super) fn bare(steps: &[Step]) -> String {
    steps
        .iter()
        .map(|step| step.name)
        .collect::<Vec<_>>()
        .join("/")
}

/// Every value at the path. A step through a list takes each item that meets its conditions.
pub(super) fn select<'a>(root: &'a Value, steps: &[Step]) -> Vec<&'a Value> {
    steps.iter().fold(vec![root], |parents, step| {
        let children = parents.into_iter().map(|parent| &parent[step.name]);
        let items = children.flat_map(|child| {
            child
                .as_array()
                .map_or(std::slice::from_ref(child), Vec::as_slice)
        });
        let meets = |item: &&Value| {
            step.conditions
                .iter()
                .all(|(key, value)| same_name(&text(&item[*key]), value))
        };
        items.filter(|item| !item.is_null()).filter(meets).collect()
    })
}

pub(super) fn text(value: &Value) -> String {
    match value {
        Value::String(text) => text.trim().to_owned(),
        Value::Bool(_) | Value::Number(_) => value.to_string(),
        _ => String::new(),
    }
}

/// Each run of literal text, with the path in braces that follows it, if one does.
pub(super) fn template(text: &str) -> Option<Vec<(&str, Option<&str>)>> {
    let mut pieces = Vec::new();
    let mut rest = text;
    while let Some((literal, after)) = rest.split_once('{') {
        let (path, after) = after.split_once('}')?;
        pieces.push((literal, Some(path)));
        rest = after;
    }
    pieces.push((rest, None));
    Some(pieces)
}
