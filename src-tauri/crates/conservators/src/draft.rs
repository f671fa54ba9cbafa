//! A record on its way to a conservator.

use faldone_model::rules::Surroundings;
use faldone_model::{Catalogue, Ente, Fascicolo, Finding, Record};

use crate::mapping::Mapping;
use crate::{Conservatore, Package, TipoConservatore, aruba, dax, flat, handover, legaldoc, parer};

#[derive(Debug, Clone, Copy)]
pub struct Draft<'a> {
    pub id: &'a str,
    /// 1 the first time that the record is submitted, 2 the second.
    pub ordinal: u32,
    pub record: &'a Record,
    pub ente: &'a Ente,
    pub catalogue: &'a Catalogue,
    pub around: &'a Surroundings,
    /// For a unit, the fascicoli that hold it. The contenuto of each is this unit's entry alone.
    pub filed_in: &'a [Fascicolo],
    pub conservatore: &'a Conservatore,
    /// The one in force for a unit's tipologia, with its version.
    pub mapping: Option<(&'a Mapping, i64)>,
}

impl Draft<'_> {
    /// Adds the conservator's own findings to those of the model's rules.
    pub fn check(&self, findings: &mut Vec<Finding>) {
        match self.conservatore.tipo {
            TipoConservatore::Parer => parer::check(self, findings),
            TipoConservatore::Aruba => drop(flat::check_mapped(self, findings)),
            TipoConservatore::Legaldoc => legaldoc::check(self, findings),
            TipoConservatore::Dax => dax::check(self, findings),
            TipoConservatore::Handover => {
                flat::check(self, findings);
            }
        }
    }

    /// Any draft gives a package, for preview; only one without errors may be sent.
    pub fn package(&self) -> Package {
        match self.conservatore.tipo {
            TipoConservatore::Parer => parer::package(self),
            TipoConservatore::Aruba => aruba::package(self),
            TipoConservatore::Legaldoc => legaldoc::package(self),
            TipoConservatore::Dax => dax::package(self),
            TipoConservatore::Handover => handover::package(self),
        }
    }
}
