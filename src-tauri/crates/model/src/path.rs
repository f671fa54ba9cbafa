//! Paths into a record's JSON, such as `soggetti/0/cognome`, and edits made through them.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::Value;
use ts_rs::TS;

use crate::{Error, Message, Result};

/// Sets the value at a path. Edits rather than whole records are saved, so that typing
/// never overwrites what an import or another program changed meanwhile.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS)]
pub struct Edit {
    pub path: String,
    #[ts(type = "unknown")]
    pub value: Value,
}

impl Edit {
    pub fn new(path: impl Into<String>, value: impl Into<Value>) -> Self {
        Self {
            path: path.into(),
            value: value.into(),
        }
    }
}

pub fn join(parent: &str, child: &str) -> String {
    if parent.is_empty() || child.is_empty() {
        format!("{parent}{child}")
    } else {
        format!("{parent}/{child}")
    }
}

/// Whether `path` is `ancestor` or lies inside it.
pub fn is_within(path: &str, ancestor: &str) -> bool {
    let rest = path.strip_prefix(ancestor);
    ancestor.is_empty() || rest.is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
}

/// `Null` where there is nothing.
pub fn get<'a>(root: &'a Value, path: &str) -> &'a Value {
    let steps = path.split('/').filter(|step| !step.is_empty());
    steps.fold(root, |value, step| match (value, step.parse::<usize>()) {
        (Value::Array(_), Ok(index)) => &value[index],
        _ => &value[step],
    })
}

/// The same edit, with each step `@ID` of its path turned into the position of the list's item
/// that has this id. A fascicolo's entry has the id of its unit.
pub fn by_position(root: &Value, edit: &Edit) -> Result<Edit> {
    let mut path = String::new();
    for step in edit.path.split('/') {
        let position = match (step.strip_prefix('@'), get(root, &path)) {
            (Some(id), Value::Array(items)) => {
                let found = items
                    .iter()
                    .position(|item| item["id"] == id || item["unita"] == id);
                let gone = || Error::refusal(Message::new("error-item-gone"));
                Some(found.ok_or_else(gone)?.to_string())
            }
            _ => None,
        };
        path = join(&path, position.as_deref().unwrap_or(step));
    }
    Ok(Edit::new(path, edit.value.clone()))
}

pub fn is_blank(value: &Value) -> bool {
    match value {
        Value::Null | Value::Bool(false) => true,
        Value::String(text) => text.trim().is_empty(),
        Value::Array(items) => items.iter().all(is_blank),
        Value::Object(fields) => fields.values().all(is_blank),
        _ => false,
    }
}

pub fn to_json(value: &impl Serialize) -> Value {
    serde_json::to_value(value).unwrap_or_default()
}

/// A copy of `target` with the edits made. An edit that would be dropped is an error.
pub fn apply<T: Serialize + DeserializeOwned>(target: &T, edits: &[Edit]) -> Result<T> {
    let refused =
        |edit: &Edit| Error::usage(Message::new("error-bad-edit").with("path", &edit.path));
    let mut json = to_json(target);
    for edit in edits {
        set(&mut json, edit).ok_or_else(|| refused(edit))?;
        let edited: T = serde_json::from_value(json).map_err(|_| refused(edit))?;
        json = to_json(&edited);
        if get(&json, &edit.path).is_null() && !is_blank(&edit.value) {
            return Err(refused(edit));
        }
    }
    serde_json::from_value(json)
        .map_err(|error| Error::usage(Message::new("error-bad-edit").with("path", error)))
}

fn set(root: &mut Value, edit: &Edit) -> Option<()> {
    let mut value = root;
    for step in edit.path.split('/') {
        let index = step.parse::<usize>().ok();
        if value.is_null() || value.as_str() == Some("") {
            *value = match index {
                Some(_) => Value::Array(Vec::new()),
                None => Value::Object(serde_json::Map::new()),
            };
        }
        value = match value {
            Value::Array(items) => {
                if index? == items.len() {
                    items.push(Value::Null);
                }
                items.get_mut(index?)?
            }
            Value::Object(fields) => fields.entry(step).or_insert(Value::Null),
            _ => return None,
        };
    }
    *value = edit.value.clone();
    Some(())
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;
    use crate::Soggetto;

    #[test]
    fn a_path_lies_within_whole_steps_only() {
        for (path, ancestor, expected) in [
            ("a/1/b", "a/1", true),
            ("a/1", "a/1", true),
            ("a", "", true),
            ("a/10", "a/1", false),
            ("a", "a/1", false),
        ] {
            assert_eq!(is_within(path, ancestor), expected, "{path} in {ancestor}");
        }
    }

    #[test]
    fn an_edit_is_kept_or_refused_and_never_dropped() {
        for (path, value, is_kept) in [
            ("ipa/aoo", json!("A1"), true),
            ("indirizzi/0", json!("a@comune.example"), true),
            ("eventi/0/denominazione", json!("Nomina"), true),
            ("indirizzi/1", json!("past the end"), false),
            ("indirizzi/primo", json!("no position"), false),
            ("soprannome", json!("no such field"), false),
            ("tipo", json!("no such kind"), false),
            ("nome", json!(7), false),
        ] {
            let edited = apply(&Soggetto::default(), &[Edit::new(path, value.clone())]);
            let found = edited
                .ok()
                .map(|edited| get(&to_json(&edited), path).clone());
            assert_eq!(found, is_kept.then_some(value), "{path}");
        }
    }

    #[test]
    fn blank_is_nothing_at_any_depth_and_zero_is_something() {
        assert!(is_blank(&json!({ "a": [" ", null, { "b": false }] })));
        assert!(!is_blank(&json!({ "a": [" ", { "b": 0 }] })));
    }
}
