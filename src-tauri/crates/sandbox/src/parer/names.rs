//! Keys, URNs and the names derived from them.

use std::fmt;

use faldone_formats::xml::Element;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::Settings;

/// Identifies a unit or, without a registro, a fascicolo.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(super) struct Key {
    pub registro: Option<String>,
    pub anno: u16,
    pub numero: String,
}

impl Key {
    /// From any element that has the fields of a key.
    pub fn read(element: &Element) -> Key {
        let registro = element.child("TipoRegistro").or(element.child("Registro"));
        Key {
            registro: registro.map(Element::text),
            // Only a recovery request can name a larger year, and nothing is stored under it.
            anno: element.text_at("Anno").trim().parse().unwrap_or(u16::MAX),
            numero: element.text_at("Numero"),
        }
    }

    pub fn registro(&self) -> &str {
        self.registro.as_deref().unwrap_or_default()
    }

    /// The `Chiave` of a reply about a unit, or about the state of a fascicolo.
    pub fn element(&self) -> Element {
        Element::new("Chiave")
            .field("Numero", &self.numero)
            .field("Anno", self.anno.to_string())
            .optional("TipoRegistro", self.registro())
    }

    pub fn urn(&self, settings: &Settings) -> String {
        self.urn_in(system_name(settings), settings)
    }

    pub fn urn_in(&self, system: &str, settings: &Settings) -> String {
        format!(
            "urn:{system}:{}:{}:{self}",
            settings.ente, settings.struttura
        )
    }

    /// How the names of the unit's files begin in a package.
    pub fn file_stem(&self, settings: &Settings) -> String {
        let values = [
            system_name(settings),
            &settings.ente,
            &settings.struttura,
            &self.to_string(),
        ];
        values.map(normalised).join("_")
    }
}

impl fmt::Display for Key {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(registro) = &self.registro {
            write!(formatter, "{registro}-")?;
        }
        write!(formatter, "{}-{}", self.anno, self.numero)
    }
}

fn system_name(settings: &Settings) -> &str {
    if settings.system_name.is_empty() {
        &settings.ambiente
    } else {
        &settings.system_name
    }
}

fn is_plain(c: char) -> bool {
    c.is_ascii_alphanumeric() || "._-".contains(c)
}

/// Accents go; whatever else is not plain becomes `_`.
pub(super) fn normalised(value: &str) -> String {
    let unaccented = value.nfd().filter(|c| !is_combining_mark(*c));
    unaccented
        .map(|c| if is_plain(c) { c } else { '_' })
        .collect()
}

/// Spaces stay; whatever else is not plain, accented letters included, becomes `_`.
pub(super) fn cleaned(urn: &str) -> String {
    let name = urn.strip_prefix("urn:").unwrap_or(urn);
    name.replace(|c| !is_plain(c) && c != ' ', "_")
}
