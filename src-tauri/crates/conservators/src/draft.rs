//! A record on its way to a conservator.

use faldone_model::rules::Surroundings;
use faldone_model::{Catalogue, Ente, Fascicolo, Finding, Record, Result};

use crate::mapping::Mapping;
use crate::{Amendment, Conservatore, Package};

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
        self.conservatore.provider().check(self, findings);
    }

    /// Any draft gives a package, for preview; only one without errors may be sent.
    pub fn package(&self) -> Package {
        self.conservatore.provider().package(self)
    }

    /// The draft is the unit as it will be once amended. `is_forced` asks for the change even
    /// though the unit has already passed into the conservator's archive.
    pub fn amendment(
        &self,
        submitted: &Package,
        amendment: Amendment,
        is_forced: bool,
    ) -> Result<Package> {
        let provider = self.conservatore.provider();
        provider.amendment(self, submitted, amendment, is_forced)
    }
}
