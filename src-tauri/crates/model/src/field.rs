//! The field index: every value that a record may hold, with its path, type, limits
//! and label. Forms are drawn from it and drafts are checked against it.

use serde::Serialize;
use serde_json::Value;
use ts_rs::TS;

use crate::{Message, path};

/// The fields of a record, split by the part of it that the user has selected.
#[derive(Debug, Clone, Default, PartialEq, Serialize, TS)]
pub struct Form {
    pub parts: Vec<Part>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct Part {
    /// Empty for the record itself, else such as `documenti/0/componenti/1` or `contenuto/2`.
    pub path: String,
    pub tabs: Vec<Tab>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct Tab {
    pub id: String,
    pub label: Message,
    pub fields: Vec<Field>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct Field {
    /// Its path from the enclosing value. Empty for a list's item, and for a group that is
    /// only a heading.
    pub key: String,
    /// The translation's `.help` attribute, if it has one, is the field's help.
    pub label: Message,
    /// Help that the archivist wrote in the catalogue.
    pub help: String,
    /// Inside a group that is not required, it applies once any of the group is filled.
    pub required: bool,
    /// The catalogue no longer defines it: it is shown because it still holds a value.
    pub stale: bool,
    pub when: Option<Condition>,
    pub widget: Option<Widget>,
    pub control: Control,
    /// The code of its findings; it passes to the fields inside.
    #[serde(skip)]
    pub code: Option<&'static str>,
}

/// The field applies only while a value of the same enclosing object is one of these.
/// A flag reads `true` or `false`.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct Condition {
    pub key: String,
    pub values: Vec<String>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(
    tag = "type",
    rename_all = "camelCase",
    rename_all_fields = "camelCase"
)]
pub enum Control {
    Text {
        max_length: Option<u32>,
        multiline: bool,
        /// Offered while typing; any other text is allowed.
        suggestions: Vec<Choice>,
    },
    Integer {
        min: Option<i64>,
        max: Option<i64>,
    },
    Decimal,
    Date,
    DateTime,
    /// The only control whose value is a boolean.
    Flag,
    Choice {
        options: Vec<Choice>,
    },
    /// Any number of the options, as an array.
    Choices {
        options: Vec<Choice>,
    },
    Group {
        fields: Vec<Field>,
    },
    List {
        item: Box<Field>,
        max: Option<u32>,
        /// Paths inside an item whose values name it.
        title: Vec<String>,
    },
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct Choice {
    pub value: String,
    pub label: Message,
}

/// Help that the window can add to a plain control.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub enum Widget {
    /// Text: pick a code from the titolario.
    Titolario,
    /// Group: complete from, or add to, the address book.
    Soggetto,
    /// Group: pick the key of a unit in the archive.
    ChiaveUnita,
    /// Group: pick the key of a fascicolo in the archive.
    ChiaveFascicolo,
    /// Group: can be filled by `importXsd`.
    Tracciato,
    /// Text: a schema, never typed. It is set by `importXsd`, viewed or cleared.
    Xsd,
    /// Text: the path of a file, or of a folder, on this computer.
    File,
    Folder,
    /// Integer: years of retention, or the word for permanent preservation.
    Retention,
    /// Group: few need it, so it begins closed.
    Folded,
}

impl Choice {
    pub fn literal(value: &str) -> Self {
        Self::described(value, value)
    }

    pub fn described(value: &str, label: &str) -> Self {
        Self {
            value: value.trim().to_owned(),
            label: Message::literal(label.trim()),
        }
    }

    /// Options whose labels are the translations `choice-{set}-{value}`.
    pub fn translated(set: &str, values: &[&str]) -> Vec<Self> {
        let choice = |value: &&str| Self {
            value: (*value).to_owned(),
            label: Message::new(format!("choice-{set}-{}", value.replace(' ', "-"))),
        };
        values.iter().map(choice).collect()
    }
}

impl Tab {
    pub fn new(id: &str, fields: Vec<Field>) -> Self {
        Self {
            id: id.to_owned(),
            label: Message::new(format!("tab-{id}")),
            fields,
        }
    }

    /// Gives a code to the findings of every field that has none of its own.
    #[must_use]
    pub fn coded(mut self, code: &'static str) -> Self {
        for field in &mut self.fields {
            field.code.get_or_insert(code);
        }
        self
    }
}

/// Building. `name` selects the translation `field-{name}`.
impl Field {
    pub fn new(key: &str, name: &str, control: Control) -> Self {
        Self {
            key: key.to_owned(),
            label: Message::new(format!("field-{name}")),
            help: String::new(),
            required: false,
            stale: false,
            when: None,
            widget: None,
            control,
            code: None,
        }
    }

    pub fn text(key: &str, name: &str, max_length: u32) -> Self {
        Self::suggesting(key, name, max_length, Vec::new())
    }

    pub fn suggesting(key: &str, name: &str, max_length: u32, suggestions: Vec<Choice>) -> Self {
        let control = Control::Text {
            max_length: Some(max_length),
            multiline: false,
            suggestions,
        };
        Self::new(key, name, control)
    }

    pub fn paragraph(key: &str, name: &str, max_length: u32) -> Self {
        let control = Control::Text {
            max_length: Some(max_length),
            multiline: true,
            suggestions: Vec::new(),
        };
        Self::new(key, name, control)
    }

    pub fn integer(key: &str, name: &str, min: i64, max: i64) -> Self {
        let (min, max) = (Some(min), Some(max));
        Self::new(key, name, Control::Integer { min, max })
    }

    pub fn year(key: &str, name: &str) -> Self {
        Self::integer(key, name, 1000, 9999)
    }

    pub fn date(key: &str, name: &str) -> Self {
        Self::new(key, name, Control::Date)
    }

    pub fn flag(key: &str, name: &str) -> Self {
        Self::new(key, name, Control::Flag)
    }

    pub fn choice(key: &str, name: &str, options: Vec<Choice>) -> Self {
        Self::new(key, name, Control::Choice { options })
    }

    pub fn group(key: &str, name: &str, fields: Vec<Field>) -> Self {
        Self::new(key, name, Control::Group { fields })
    }

    /// A heading over fields of the enclosing object.
    pub fn section(name: &str, fields: Vec<Field>) -> Self {
        Self::group("", name, fields).required()
    }

    pub fn list(key: &str, name: &str, item: Field, title: &[&str]) -> Self {
        let control = Control::List {
            item: Box::new(item.required()),
            max: None,
            title: title.iter().map(|path| (*path).to_owned()).collect(),
        };
        Self::new(key, name, control)
    }

    #[must_use]
    pub fn required(self) -> Self {
        self.required_if(true)
    }

    #[must_use]
    pub fn required_if(self, required: bool) -> Self {
        Self { required, ..self }
    }

    #[must_use]
    pub fn at_most(mut self, items: u32) -> Self {
        if let Control::List { max, .. } = &mut self.control {
            *max = Some(items);
        }
        self
    }

    #[must_use]
    pub fn when(mut self, key: &str, values: &[&str]) -> Self {
        self.when = Some(Condition {
            key: key.to_owned(),
            values: values.iter().map(|value| (*value).to_owned()).collect(),
        });
        self
    }

    #[must_use]
    pub fn widget(self, widget: Widget) -> Self {
        let widget = Some(widget);
        Self { widget, ..self }
    }

    #[must_use]
    pub fn coded(self, code: &'static str) -> Self {
        let code = Some(code);
        Self { code, ..self }
    }
}

/// A field met while walking a form over a value.
pub struct Visit<'a> {
    pub field: &'a Field,
    pub path: String,
    pub value: &'a Value,
    /// The field must be filled, given the state of the groups around it.
    pub required: bool,
    pub code: Option<&'static str>,
}

impl Form {
    pub fn single(tabs: Vec<Tab>) -> Self {
        let path = String::new();
        let parts = vec![Part { path, tabs }];
        Self { parts }
    }

    /// Every field that applies to `root`, with each item of each list.
    pub fn walk<'a>(&'a self, root: &'a Value) -> Vec<Visit<'a>> {
        let mut visits = Vec::new();
        for part in &self.parts {
            let enclosing = path::get(root, &part.path);
            for field in part.tabs.iter().flat_map(|tab| &tab.fields) {
                walk(field, enclosing, &part.path, true, None, &mut visits);
            }
        }
        visits
    }
}

fn walk<'a>(
    field: &'a Field,
    enclosing: &'a Value,
    at: &str,
    in_use: bool,
    code: Option<&'static str>,
    visits: &mut Vec<Visit<'a>>,
) {
    if let Some(condition) = &field.when {
        let actual = match path::get(enclosing, &condition.key) {
            Value::String(text) => text.trim().to_owned(),
            other => other.to_string(),
        };
        if !condition.values.contains(&actual) {
            return;
        }
    }
    let value = path::get(enclosing, &field.key);
    let at = path::join(at, &field.key);
    let code = field.code.or(code);
    let required = in_use && field.required;
    visits.push(Visit {
        field,
        path: at.clone(),
        value,
        required,
        code,
    });
    match &field.control {
        Control::Group { fields } => {
            let in_use = required || !path::is_blank(value);
            for inner in fields {
                walk(inner, value, &at, in_use, code, visits);
            }
        }
        Control::List { item, .. } => {
            for (index, value) in value.as_array().into_iter().flatten().enumerate() {
                walk(item, value, &format!("{at}/{index}"), true, code, visits);
            }
        }
        _ => {}
    }
}
