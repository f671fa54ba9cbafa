//! What XML and XSD processors report, in an archivist's words.

use faldone_formats::xml::XmlError;
use faldone_formats::xsd::{Violation, ViolationKind};
use faldone_model::{Finding, Message};

/// An error with this `code`, on the field `path`. The message names the XML element.
pub fn schema_finding(violation: &Violation, code: &str, path: &str) -> Finding {
    Finding::error(code, path, describe(violation))
}

fn describe(violation: &Violation) -> Message {
    let step = violation.path.rsplit('/').next().unwrap_or_default();
    let name = step.split('[').next().unwrap_or_default();
    let about = |id: &str| Message::new(id).with("element", name.trim_start_matches('@'));
    match &violation.kind {
        ViolationKind::Unexpected { element, expected }
            if name.is_empty()
                || violation.path == format!("/{element}")
                || expected.contains(element) =>
        {
            Message::new("parer-schema-unknown").with("element", element)
        }
        ViolationKind::Unexpected { element, expected } if expected.is_empty() => {
            about("parer-schema-surplus").with("child", element)
        }
        ViolationKind::Unexpected { element, expected } => about("parer-schema-unexpected")
            .with("child", element)
            .with("expected", expected.join(", ")),
        ViolationKind::Incomplete { expected } => match &expected[..] {
            [] => about("parer-schema-incomplete"),
            [only] => about("parer-schema-missing").with("child", only),
            _ => about("parer-schema-missing-one-of").with("expected", expected.join(", ")),
        },
        ViolationKind::TooLong { max } => about("parer-schema-too-long").count("max", *max),
        ViolationKind::TooShort => about("parer-schema-too-short"),
        ViolationKind::NotInList => about("parer-schema-not-in-list"),
        ViolationKind::Pattern => about("parer-schema-pattern"),
        ViolationKind::OutOfRange => about("parer-schema-out-of-range"),
        ViolationKind::BadValue { type_name } => about(bad_value_id(type_name)),
        ViolationKind::MissingAttribute { attribute } => {
            about("parer-schema-attribute-missing").with("attribute", attribute)
        }
        ViolationKind::StrayAttribute { attribute } => {
            Message::new("parer-schema-attribute-stray").with("attribute", attribute)
        }
        ViolationKind::StrayText => about("parer-schema-stray-text"),
        ViolationKind::StrayChildren => about("parer-schema-stray-children"),
        ViolationKind::Nil => about("parer-schema-nil"),
        ViolationKind::NotFixed => about("parer-schema-fixed"),
        ViolationKind::Other => {
            Message::new("parer-schema-other").with("detail", &violation.detail)
        }
    }
}

fn bad_value_id(type_name: &str) -> &'static str {
    match type_name {
        "date" => "parer-schema-date",
        "dateTime" => "parer-schema-date-time",
        "time" => "parer-schema-time",
        "boolean" => "parer-schema-boolean",
        "decimal" | "float" | "double" => "parer-schema-decimal",
        name if super::tracciato::is_integer(name) => "parer-schema-integer",
        _ => "parer-schema-bad-value",
    }
}

/// Why a file is not XML at all.
pub(super) fn unreadable(error: &XmlError) -> Message {
    match error {
        XmlError::Empty => Message::new("parer-xml-empty"),
        XmlError::Encoding { encoding } => {
            Message::new("parer-xml-encoding").with("encoding", encoding)
        }
        XmlError::Doctype => Message::new("parer-xml-doctype"),
        XmlError::TooDeep { limit } => Message::new("parer-xml-too-deep").count("limit", *limit),
        XmlError::Malformed { line, detail } => Message::new("parer-xml-malformed")
            .with("line", line)
            .with("detail", detail),
    }
}
