//! Everything that Faldone knows about one kind of conservator.
//!
//! A provider holds no state. An account at that conservator is a [`Conservatore`], and the calls
//! to it go through a [`Connection`].

use std::fmt;
use std::io::{Read, Seek, Write};
use std::panic::RefUnwindSafe;

use faldone_model::fascicolo::ChiaveFascicolo;
use faldone_model::field::Field;
use faldone_model::{Error, Finding, Kind, Message, Rapporto, Result};

use crate::mapping::Classes;
use crate::report::{IndexMarks, Layout};
use crate::services::not_offered;
use crate::{
    Abilities, Accepted, Amendment, Connection, Conservatore, Draft, Files, Inspection, Package,
    Retrieval, RetrievalKind, Secrets, Subject, flat,
};

/// A ZIP that is being read.
pub trait ZipSource: Read + Seek {}

impl<T: Read + Seek> ZipSource for T {}

/// The first six methods are required. The defaults of the others describe a conservator that
/// takes the files of units, needs no secret and no mapping, and gives nothing back.
pub trait Provider: Sync + RefUnwindSafe {
    /// Stored in every setup that uses it, as its `tipo` and as the key of its settings.
    /// It can therefore never change.
    fn name(&self) -> &'static str;

    /// The group of fields that holds an account's settings. Its key is the provider's name.
    fn settings_form(&self, is_demo: bool) -> Field;

    /// Adds what the form's own rules cannot find. `at` is the path of the account in the setup.
    fn check_settings(&self, account: &Conservatore, at: &str, findings: &mut Vec<Finding>);

    fn abilities(&self) -> Abilities;

    /// Any draft gives a package, for preview; only one without errors is sent.
    fn package(&self, draft: &Draft) -> Package;

    /// Makes no call yet.
    fn connect(&self, account: &Conservatore, secrets: Secrets) -> Box<dyn Connection>;

    fn label(&self) -> Message {
        Message::new(format!("choice-conservatore-{}", self.name()))
    }

    /// Each has the translation `secret-{name}`.
    fn secret_names(&self, _account: &Conservatore) -> &'static [&'static str] {
        &[]
    }

    // Drafts

    /// Adds the conservator's own findings to those of the model's rules.
    fn check(&self, draft: &Draft, findings: &mut Vec<Finding>) {
        match self.classes() {
            Some(_) => drop(flat::check_mapped(draft, findings)),
            None => drop(flat::check(draft, findings)),
        }
    }

    /// For a conservator that takes a tipologia only through a mapping onto one of its classes.
    fn classes(&self) -> Option<&'static Classes> {
        None
    }

    /// It tells packages apart by name alone, so a draft is told which names have been used.
    fn needs_unused_names(&self) -> bool {
        false
    }

    /// The account takes a fascicolo only inside the package of one of its units.
    fn carries_fascicoli(&self, _account: &Conservatore) -> bool {
        false
    }

    /// What such a package, and the rapporto on it, call the fascicolo.
    fn carried_id(&self, fascicolo: &ChiaveFascicolo) -> String {
        fascicolo.to_string()
    }

    /// Whether a package holds the fascicolo with that `carried_id`, and does not only name it.
    fn carries(&self, _package: &Package, _carried_id: &str) -> bool {
        false
    }

    /// For a unit that is too large to send: writes the file that a person uploads to the
    /// conservator's pre-ingest service. `Connection::poll` then asks for its rapporto.
    fn write_for_pre_ingest(
        &self,
        _package: &Package,
        _files: &dyn Files,
        _out: &mut dyn Write,
    ) -> Result<()> {
        Err(not_offered())
    }

    // Replies and reports

    /// Reads a reply that was saved to a file. None if it is not this conservator's.
    fn read_reply(&self, _bytes: &[u8]) -> Option<Rapporto> {
        None
    }

    /// For a conservator whose reports may come with our own index, which must not pass for proof.
    fn index_marks(&self) -> Option<IndexMarks> {
        None
    }

    /// For a conservator whose reports have a known layout, so that Faldone reads their verdict.
    fn report_layout(&self) -> Option<&'static dyn Layout> {
        None
    }

    /// Whether this answer to a question about a record means that it has none under that key.
    fn means_not_held(&self, _error: &Error) -> bool {
        false
    }

    // Preserved records

    /// Each amendment's package is the whole unit, and replaces the earlier ones.
    fn restates_units(&self) -> bool {
        false
    }

    /// The package that changes a preserved unit: see [`Draft::amendment`].
    fn amendment(
        &self,
        draft: &Draft,
        _submitted: &Package,
        _amendment: Amendment,
        _is_forced: bool,
    ) -> Result<Package> {
        let restated = self.restates_units().then(|| self.package(draft));
        restated.ok_or_else(not_offered)
    }

    /// What can be retrieved of an accepted record.
    fn retrievable(&self, _account: &Conservatore, _kind: Kind) -> Vec<RetrievalKind> {
        Vec::new()
    }

    /// The files of a larger unit cannot be brought back.
    fn max_returned_bytes(&self) -> u64 {
        u64::MAX
    }

    /// Compares a retrieved package with what was sent. `rapporti` cover what we did not send.
    fn inspect(
        &self,
        zip: &mut dyn ZipSource,
        _retrieval: &Retrieval,
        subject: &Subject,
        _rapporti: &[Vec<u8>],
    ) -> Result<Inspection> {
        let sent = subject.sent.first().ok_or_else(not_offered)?;
        flat::inspect(zip, &sent.package, &sent.rapporto)
    }

    /// For a conservator whose packages describe themselves: verifies a ZIP of unknown origin
    /// against what it holds, and against `sent` if there is any.
    fn inspect_unknown(
        &self,
        _zip: &mut dyn ZipSource,
        _name: &str,
        _sent: &[Accepted],
    ) -> Option<Result<(RetrievalKind, Inspection)>> {
        None
    }
}

impl PartialEq for dyn Provider {
    fn eq(&self, other: &Self) -> bool {
        self.name() == other.name()
    }
}

impl Eq for dyn Provider {}

impl fmt::Debug for dyn Provider {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.name())
    }
}
