//! What acceptance needs. Its fields are private, so it exists only where these checks passed.

use faldone_conservators::Evidence;
use faldone_model::rapporto::Outcome;

use super::types::Witness;

#[derive(Debug, Clone, Copy)]
pub(crate) struct Proof<'a> {
    evidence: &'a Evidence,
    witness: Witness,
}

impl<'a> Proof<'a> {
    /// The conservator's own document gives the verdict, and agrees with what was sent.
    pub fn by_document(evidence: &'a Evidence) -> Option<Proof<'a>> {
        Proof::checked(evidence, Witness::Document).filter(|_| evidence.document.is_some())
    }

    /// A report agrees with what was sent, and a person has read its verdict.
    pub fn by_person(evidence: &'a Evidence) -> Option<Proof<'a>> {
        Proof::checked(evidence, Witness::Person)
    }

    fn checked(evidence: &'a Evidence, witness: Witness) -> Option<Proof<'a>> {
        let rapporto = &evidence.rapporto;
        (rapporto.outcome != Outcome::Negative && rapporto.agrees())
            .then_some(Proof { evidence, witness })
    }

    pub fn evidence(self) -> &'a Evidence {
        self.evidence
    }

    pub fn witness(self) -> Witness {
        self.witness
    }
}
