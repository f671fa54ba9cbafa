//! Validation against XML Schema 1.0, with no access to files or the network.

mod bundled;
mod checker;
mod run;
mod violation;

use std::fmt;
use std::sync::{Mutex, PoisonError};

use crate::xml::tokens::{self, Token};
use crate::xml::{self, Element, XmlError, split_name};
pub use bundled::{Bundled, bundled};
use checker::Checker;
pub use violation::{Violation, ViolationKind};

pub const XSD_NAMESPACE: &str = "http://www.w3.org/2001/XMLSchema";

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum SchemaError {
    #[error("the schema is not well-formed XML: {0}")]
    Xml(#[from] XmlError),
    #[error("the schema depends on another file ({location}); merge them into one")]
    External { location: String },
    #[error("the schema is not valid: {detail}")]
    Invalid { detail: String },
}

pub struct Schema {
    xsd: String,
    /// There are as many as have been at work at once.
    idle: Mutex<Vec<Checker>>,
}

impl Schema {
    /// Compiles a self-contained schema.
    pub fn compile(xsd: &str) -> Result<Schema, SchemaError> {
        let root = xml::parse_str(xsd)?;
        if root.local_name() != "schema" {
            let detail = format!("its root is `{}`, not `schema`", root.name);
            return Err(SchemaError::Invalid { detail });
        }
        let directives = ["include", "import", "redefine", "override"];
        if let Some(directive) = directives.iter().find_map(|name| root.child(name)) {
            let location = directive
                .attribute("schemaLocation")
                .or(directive.attribute("namespace"));
            let location = location.unwrap_or(&directive.name).to_owned();
            return Err(SchemaError::External { location });
        }
        if let Some(name) = undefined_type(xsd, &root)? {
            let detail = format!("the type `{name}` is not defined");
            return Err(SchemaError::Invalid { detail });
        }
        let xsd = without_declaration(xsd).to_owned();
        let checker = Checker::start(&xsd).map_err(|detail| SchemaError::Invalid { detail })?;
        Ok(Schema {
            xsd,
            idle: Mutex::new(vec![checker]),
        })
    }

    /// Every violation in a document; none means that it is valid. A document that
    /// is not well-formed gives one violation of kind [`ViolationKind::Other`].
    pub fn validate(&self, xml: &str) -> Vec<Violation> {
        let idle = || self.idle.lock().unwrap_or_else(PoisonError::into_inner);
        let check = || {
            let known = idle().pop();
            let checker = known.map_or_else(|| Checker::start(&self.xsd), Ok)?;
            let violations = checker.check(xml)?;
            idle().push(checker);
            Ok(violations)
        };
        check().unwrap_or_else(|detail: String| vec![Violation::of_document(detail)])
    }
}

impl fmt::Debug for Schema {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Schema").finish_non_exhaustive()
    }
}

/// The library compiles an element of an unknown type without a word.
fn undefined_type(xsd: &str, root: &Element) -> Result<Option<String>, XmlError> {
    let types = [root.all("simpleType"), root.all("complexType")].concat();

    let mut undefined = None;
    tokens::read(xsd, |token| {
        if let Token::Start {
            name,
            attributes,
            scope,
            ..
        } = token
            && scope.resolve(split_name(name).0) == XSD_NAMESPACE
            && let Some((_, used)) = attributes.iter().find(|(name, _)| name == "type")
            && let (prefix, local) = split_name(used.trim())
            && scope.resolve(prefix) != XSD_NAMESPACE
            && !types
                .iter()
                .any(|defined| defined.attribute("name") == Some(local))
        {
            undefined.get_or_insert_with(|| used.clone());
        }
    })?;
    Ok(undefined)
}

/// The text is already decoded, and the library would act on the declared encoding.
fn without_declaration(text: &str) -> &str {
    let text = text.strip_prefix('\u{FEFF}').unwrap_or(text);
    text.strip_prefix("<?xml")
        .and_then(|rest| rest.strip_prefix(xml::is_space))
        .and_then(|rest| rest.split_once("?>"))
        .map_or(text, |(_, body)| body)
}
