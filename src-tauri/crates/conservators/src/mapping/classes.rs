//! What a provider tells the mapping editor about its conservator's classes.

use faldone_model::field::Field;
use faldone_model::{Catalogue, Error, Message, Result};

use super::{Dialect, Mapping, MappingKind};
use crate::Provider;
use crate::registry::providers;

/// A class that was read from a file, with notes on what was read.
pub type Sample = (Mapping, Vec<Message>);

#[derive(Debug, Clone, Copy)]
pub struct Classes {
    pub dialect: &'static Dialect,
    /// In the order offered.
    pub presets: &'static [Preset],
    /// The first preset applies to a tipologia for which no mapping is published.
    pub is_built_in: bool,
    /// The fields that identify a class, if they are not a code with a namespace or a label.
    pub class_fields: Option<fn() -> Vec<Field>>,
    /// Reads a class from a blank or filled index. None leaves the file to another provider.
    pub read_sample: fn(&[u8]) -> Option<Result<Sample>>,
}

/// A class that a mapping can start from.
#[derive(Debug, Clone, Copy)]
pub struct Preset {
    /// Unique among all providers. It has the translation `ui-map-start-{name}`.
    pub name: &'static str,
    /// Given the name of a tipologia.
    pub build: fn(&str, &Catalogue) -> Mapping,
}

impl Classes {
    /// No preset and no sample: a base for the fields that a provider leaves out.
    pub const PLAIN: Classes = Classes {
        dialect: &Dialect {
            sections: &[],
            has_namespaces: false,
            synonyms: &[],
        },
        presets: &[],
        is_built_in: false,
        class_fields: None,
        read_sample: |_| None,
    };
}

impl MappingKind {
    pub fn all() -> Vec<MappingKind> {
        providers().into_iter().filter_map(Self::of).collect()
    }

    pub fn provider(self) -> &'static dyn Provider {
        self.conservatore().provider()
    }

    pub fn classes(self) -> &'static Classes {
        self.provider().classes().unwrap_or(&Classes::PLAIN)
    }

    pub fn dialect(self) -> &'static Dialect {
        self.classes().dialect
    }
}

impl Mapping {
    /// None if no provider has a preset of that name.
    pub fn from_preset(name: &str, tipologia: &str, catalogue: &Catalogue) -> Option<Mapping> {
        let kinds = MappingKind::all().into_iter();
        let mut presets = kinds.flat_map(|kind| kind.classes().presets);
        let preset = presets.find(|preset| preset.name == name)?;
        Some((preset.build)(tipologia, catalogue))
    }

    /// The class that a conservator's index describes, whichever provider can read it.
    pub fn from_sample(bytes: &[u8]) -> Result<Sample> {
        let kinds = MappingKind::all().into_iter();
        let readings = kinds.filter_map(|kind| (kind.classes().read_sample)(bytes));
        let unread = || Error::usage(Message::new("error-not-a-mapping").with("detail", "XML"));
        let best = readings.min_by_key(Result::is_err);
        best.unwrap_or_else(|| Err(unread()))
    }
}
