//! The schema that a manifest is checked against: the official one, or else our reconstruction.

use std::fmt::Display;

use faldone_formats::xml::{self, Element};
use faldone_formats::xsd::Violation;
use faldone_model::{Error, Message, Result};

use super::Settings;
use super::lul::NAMESPACE;
use crate::schemas::compiled;

const RECONSTRUCTION: &str = include_str!("../../../../../schemas/dax/sip-manifest.xsd");

pub(super) fn violations(settings: &Settings, manifest: &str) -> Result<Vec<Violation>, Message> {
    let xsd = if settings.xsd.is_empty() {
        RECONSTRUCTION
    } else {
        &settings.xsd
    };
    Ok(compiled(xsd)?.validate(manifest))
}

/// Every value that an attribute has anywhere in a schema.
pub(super) fn stated<'a>(element: &'a Element, attribute: &str) -> Vec<&'a str> {
    let below = element
        .elements()
        .flat_map(|child| stated(child, attribute));
    element
        .attribute(attribute)
        .into_iter()
        .chain(below)
        .collect()
}

/// The text of a file, if it is a usable schema of the manifest in version 2.
pub fn import_schema(bytes: &[u8]) -> Result<String> {
    let unusable = |detail: &dyn Display| {
        Error::usage(Message::new("finding-unusable-xsd").with("detail", detail))
    };
    let text = xml::decode(bytes).map_err(|error| unusable(&error))?;
    let root = xml::parse_str(&text).map_err(|error| unusable(&error))?;
    let declares = |name: &str| {
        root.all("element")
            .iter()
            .any(|one| one.attribute("name") == Some(name))
    };
    if root.attribute("targetNamespace") != Some(NAMESPACE) || !declares("SIP") {
        return Err(Error::usage(Message::new("error-not-dax-schema")));
    }
    // Version 2.0 added it, so a schema without it would refuse every manifest of ours.
    if !stated(&root, "name").contains(&"ModalitaDiFormazione") {
        return Err(Error::usage(Message::new("error-old-dax-schema")));
    }
    compiled(&text).map_err(Error::usage)?;
    Ok(text)
}
