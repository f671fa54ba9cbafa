//! The library's diagnostics, as data that a caller can put into its own words.

use xsd_schema::validation::ValidationError;

use crate::xml::XmlError;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Violation {
    /// Local names from the root, such as `/Unita/Allegato[2]/ID` or `/Unita/@versione`.
    /// A position is given from the second sibling of a name on. For
    /// [`ViolationKind::Unexpected`] this is the parent; empty means the whole document.
    pub path: String,
    pub line: Option<usize>,
    pub kind: ViolationKind,
    /// The validator's own message, in English.
    pub detail: String,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum ViolationKind {
    /// The element is unknown or out of order, or a required one is missing before it.
    Unexpected {
        element: String,
        /// The elements that could stand here.
        expected: Vec<String>,
    },
    /// Required children are missing at the end.
    Incomplete {
        /// The elements that could come next.
        expected: Vec<String>,
    },
    TooLong {
        max: usize,
    },
    TooShort,
    NotInList,
    Pattern,
    OutOfRange,
    /// Not a value of its type: `date`, `integer`, `boolean` and so on, or `union`.
    BadValue {
        type_name: String,
    },
    MissingAttribute {
        attribute: String,
    },
    StrayAttribute {
        attribute: String,
    },
    /// Text in an element that takes only children, or nothing.
    StrayText,
    /// Children in an element that takes only text.
    StrayChildren,
    /// `xsi:nil` where it is not allowed, or beside content.
    Nil,
    /// Not the one value that the schema fixes.
    NotFixed,
    Other,
}

impl ViolationKind {
    pub fn is_about_attribute(&self) -> bool {
        matches!(
            self,
            Self::MissingAttribute { .. } | Self::StrayAttribute { .. }
        )
    }
}

impl Violation {
    pub(super) fn of_document(detail: String) -> Self {
        Self {
            path: String::new(),
            line: None,
            kind: ViolationKind::Other,
            detail,
        }
    }

    pub(super) fn from_library(
        error: &ValidationError,
        line: Option<usize>,
        expected: &[&str],
    ) -> Self {
        let steps = error
            .instance_path()
            .into_iter()
            .flat_map(|path| path.steps());
        let path = steps
            .map(|step| match (step.name().local_name(), step.position()) {
                (name, None) => format!("/@{name}"),
                (name, Some(1)) => format!("/{name}"),
                (name, Some(position)) => format!("/{name}[{position}]"),
            })
            .collect();
        let detail = error.message.to_string();
        Self {
            path,
            line,
            kind: classify(error.constraint, &detail, expected),
            detail,
        }
    }
}

impl From<XmlError> for Violation {
    fn from(error: XmlError) -> Self {
        match error {
            XmlError::Malformed { line, detail } => Self {
                line: Some(line),
                ..Self::of_document(detail)
            },
            other => Self::of_document(other.to_string()),
        }
    }
}

/// `constraint` is the rule's name in the XML Schema recommendation. Limits and
/// names are only in the message, so the tests pin the wording relied on here.
fn classify(constraint: &str, message: &str, expected: &[&str]) -> ViolationKind {
    let expected = || {
        let is_first = |(index, name): &(usize, &&str)| !expected[..*index].contains(name);
        let names = expected.iter().enumerate().filter(is_first);
        names.map(|(_, name)| (*name).to_owned()).collect()
    };
    let numbers = || {
        message
            .split(|c: char| !c.is_ascii_digit())
            .filter_map(|digits| digits.parse::<usize>().ok())
    };
    let named = || message.split('\'').nth(1).unwrap_or_default().to_owned();
    match constraint {
        "cvc-complex-type.2.4" if message.contains("incomplete") => ViolationKind::Incomplete {
            expected: expected(),
        },
        "cvc-complex-type.2.4" | "cvc-elt.1" => ViolationKind::Unexpected {
            element: named(),
            expected: expected(),
        },
        "cvc-maxLength-valid" => ViolationKind::TooLong {
            max: numbers().next_back().unwrap_or_default(),
        },
        "cvc-minLength-valid" => ViolationKind::TooShort,
        "cvc-length-valid" => match (numbers().next(), numbers().next_back()) {
            (Some(actual), Some(max)) if actual > max => ViolationKind::TooLong { max },
            _ => ViolationKind::TooShort,
        },
        "cvc-enumeration-valid" => ViolationKind::NotInList,
        "cvc-pattern-valid" => ViolationKind::Pattern,
        _ if ["clusive-valid", "Digits-valid"]
            .iter()
            .any(|end| constraint.ends_with(end)) =>
        {
            ViolationKind::OutOfRange
        }
        _ if constraint.starts_with("cvc-complex-type.3") => {
            ViolationKind::StrayAttribute { attribute: named() }
        }
        "cvc-complex-type.4" => ViolationKind::MissingAttribute { attribute: named() },
        "cvc-complex-type.2.1" | "cvc-complex-type.2.3" => ViolationKind::StrayText,
        "cvc-complex-type.2.2" | "cvc-type.3.1.2" => ViolationKind::StrayChildren,
        _ if constraint.starts_with("cvc-elt.3") => ViolationKind::Nil,
        _ if constraint.starts_with("cvc-elt.5.2.2") => ViolationKind::NotFixed,
        "cvc-attribute.4" => ViolationKind::NotFixed,
        _ => classify_value(message),
    }
}

fn classify_value(message: &str) -> ViolationKind {
    let lexical = message
        .strip_prefix("Invalid ")
        .and_then(|rest| rest.split_once(" value '"));
    let bad_value = |name: &str| ViolationKind::BadValue {
        type_name: name.trim_start_matches("xs:").to_owned(),
    };
    match lexical {
        Some(_) if message.ends_with("to fit in target type") => ViolationKind::OutOfRange,
        Some((type_name, _)) => bad_value(type_name),
        None if message.contains("member type of the union") => bad_value("union"),
        None if message.contains("out of range for type") => ViolationKind::OutOfRange,
        None => ViolationKind::Other,
    }
}
