//! The steps that follow an acceptance: asking, retrieving, amending and annulling.

use faldone_conservators::{AnnulmentOutcome, RetrievalKind, Right, Verdict};
use faldone_model::rapporto::CheckResult;
use faldone_model::{Edit, ErrorKind, Kind, Message, Problem, Result, Ruolo};

use super::run::{Finding, Run};
use super::sending::{follow, was_proved};
use crate::features::preserved::{self, AnnulmentRequest};
use crate::features::{conservatori, demo, records, retrieval, sending};
use crate::kernel::db::not_found;
use crate::kernel::disk;

/// It ends the oggetto of the unit once the run has updated it.
const UPDATED: &str = " (prova di aggiornamento)";
const TEST_NOTE: &str = "Prova di collaudo di Faldone";

impl Run<'_> {
    pub fn follow_up(&mut self) -> Result<()> {
        let (can, unit) = (self.conservatore.abilities(), self.unit.clone());
        if can.by_key {
            self.step("duplicate", Self::send_again)?;
        }
        if can.states {
            self.step("state", |run| {
                preserved::refresh_standing(run.kernel, &unit).map(|_| Finding::held())
            })?;
        }
        if can.listing {
            self.step("search", Self::find_in_listing)?;
        }
        let offered = self.conservatore.retrievable(Kind::Unita);
        let kinds = [
            RetrievalKind::Files,
            RetrievalKind::Rapporti,
            RetrievalKind::Esibizione,
            RetrievalKind::Aip,
        ];
        for kind in kinds.into_iter().filter(|kind| offered.contains(kind)) {
            self.step(kind.name(), |run| run.retrieve(&unit, kind))?;
        }
        if let Some(fascicolo) = self.fascicolo.clone() {
            self.step("fascicolo-aip", |run| {
                run.retrieve(&fascicolo, RetrievalKind::Aip)
            })?;
        }
        if can.amendments {
            self.step("addition", |run| {
                run.amend("addedDocument", Self::begin_addition)
            })?;
            self.step("update", |run| {
                run.amend("metadataUpdate", Self::begin_update)
            })?;
        }
        Ok(())
    }

    /// As after a lost reply. The conservator must know the key, and give the same rapporto.
    fn send_again(&self) -> Result<Finding> {
        let held = self
            .kernel
            .read_context(|context| preserved::held_record(context, &self.unit))?;
        let (sent, versamento) = held
            .subject
            .sent
            .first()
            .zip(held.versamento)
            .ok_or_else(not_found)?;
        Ok(
            match sending::send_again(
                self.kernel,
                &self.conservatore.id,
                versamento,
                &sent.package,
            )? {
                Verdict::Stored(evidence) if evidence.document.as_ref() == Some(&sent.rapporto) => {
                    Finding::held()
                }
                Verdict::Open { problem, .. } => Finding::unless(vec![problem]),
                _ => Finding::unless(vec![Message::new("contact-other-rapporto")]),
            },
        )
    }

    fn find_in_listing(&self) -> Result<Finding> {
        let key = self
            .kernel
            .read(|db| records::load(db, &self.unit))?
            .0
            .key();
        let (anno, goes_on) = (key.anno.parse().unwrap_or_default(), |_| {
            (self.progress)(0, 0, "")
        });
        match conservatori::ask_with(
            self.kernel,
            &self.conservatore.id,
            Right::Search,
            |connection| connection.holdings(anno, &goes_on),
        ) {
            Err(error) if error.is(Problem::ServiceUnset) => {
                Ok(Finding(CheckResult::NotRun, vec![error.message]))
            }
            listed => {
                let is_listed = listed?.units.iter().any(|one| one.key == key);
                Ok(Finding::unless(Vec::from_iter(
                    (!is_listed).then(|| Message::new("contact-not-listed")),
                )))
            }
        }
    }

    fn retrieve(&self, record: &str, kind: RetrievalKind) -> Result<Finding> {
        let recupero = match retrieval::retrieve(self.kernel, record, kind, self.progress) {
            Err(error) if error.kind == ErrorKind::Fault && error.is(Problem::PackageNotReady) => {
                return Ok(Finding(CheckResult::NotRun, vec![error.message]));
            }
            retrieved => retrieved?,
        };
        let differing = recupero
            .comparisons
            .iter()
            .filter(|one| !one.agrees)
            .map(|one| one.label.clone());
        let details = differing.chain(recupero.unexplained.iter().map(Message::literal));
        Ok(Finding::unless(if recupero.verified {
            Vec::new()
        } else {
            std::iter::once(recupero.verdict()).chain(details).collect()
        }))
    }

    fn begin_addition(&self) -> Result<()> {
        let path = self.kernel.owner.scratch().join("prova-di-collaudo.pdf");
        disk::write(&path, &demo::pdf(TEST_NOTE, &[&self.kernel.clock.now()]))?;
        preserved::begin_addition(self.kernel, &self.unit, &[path], Ruolo::Allegato).map(drop)
    }

    fn begin_update(&self) -> Result<()> {
        let oggetto = self
            .kernel
            .read(|db| records::load(db, &self.unit))?
            .0
            .oggetto()
            .trim()
            .to_owned();
        preserved::begin_update(self.kernel, &self.unit)?;
        preserved::edit_amendment(
            self.kernel,
            &self.unit,
            &[Edit::new("oggetto", oggetto + UPDATED)],
        )
        .map(drop)
    }

    /// Once for each unit. One that fails is given up, so that the next step can be tried.
    fn amend(&self, operation: &str, begin: fn(&Self) -> Result<()>) -> Result<Finding> {
        let sql =
            "SELECT 1 FROM versamenti WHERE record = ? AND operation = ? AND +state = 'accepted'";
        if self
            .kernel
            .read(|db| db.exists(sql, [&self.unit, operation]))?
        {
            return Ok(Finding::held());
        }
        if preserved::open_amendment(self.kernel, &self.unit)?.is_some() {
            return Ok(Finding::open("contact-amendment-open"));
        }
        let sent = begin(self)
            .and_then(|()| preserved::submit_amendment(self.kernel, &self.unit, TEST_NOTE, false));
        let finding = match sent {
            Err(error) if error.is(Problem::HasFindings) => {
                Ok(Finding::open("contact-amendment-needs-values"))
            }
            sent => sent
                .and_then(|versamento| follow(self.kernel, versamento, self.progress))
                .map(|view| was_proved(&view)),
        };
        // One that may be at the conservator cannot be given up, and stays for a person.
        let _ = preserved::discard_amendment(self.kernel, &self.unit);
        finding
    }

    pub fn annul(&self) -> Result<Finding> {
        let mut troubles = Vec::new();
        for id in self.fascicolo.iter().chain([&self.unit]) {
            let request = AnnulmentRequest {
                ids: vec![id.clone()],
                motivazione: TEST_NOTE.to_owned(),
                immediate: true,
                forced: false,
            };
            for annulment in preserved::annul(self.kernel, &request)? {
                let kept = annulment
                    .items
                    .iter()
                    .filter(|item| item.outcome != AnnulmentOutcome::Annulled);
                troubles.extend(kept.map(|item| {
                    Message::new("contact-not-annulled")
                        .with("key", &item.chiave)
                        .with("text", &item.detail)
                }));
                troubles.extend(annulment.problem);
            }
        }
        Ok(Finding::unless(troubles))
    }
}
