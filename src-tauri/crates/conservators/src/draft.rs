//! A record on its way to a conservator.

use faldone_model::rules::Surroundings;
use faldone_model::{Catalogue, Fascicolo, Finding, Record};

use crate::{Conservatore, Package, TipoConservatore, parer};

#[derive(Debug, Clone, Copy)]
pub struct Draft<'a> {
    pub record: &'a Record,
    pub catalogue: &'a Catalogue,
    pub around: &'a Surroundings,
    /// For a unit, the fascicoli that hold it.
    pub filed_in: &'a [Fascicolo],
    pub conservatore: &'a Conservatore,
}

impl Draft<'_> {
    /// Adds the conservator's own findings to those of the model's rules.
    pub fn check(&self, findings: &mut Vec<Finding>) {
        match self.conservatore.tipo {
            TipoConservatore::Parer => parer::check(self, findings),
        }
    }

    /// Any draft gives a package, for preview; only one without errors may be sent.
    pub fn package(&self) -> Package {
        match self.conservatore.tipo {
            TipoConservatore::Parer => parer::package(self),
        }
    }
}
