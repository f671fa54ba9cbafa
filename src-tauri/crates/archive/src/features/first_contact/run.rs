//! The steps of a run. Each is tried only if the conservator offers it.

use std::sync::Arc;

use faldone_conservators::{
    AnnulmentOutcome, ConnectionStep, Conservatore, RetrievalKind, Right, Uso, Verdict,
};
use faldone_model::rapporto::{CheckResult, Outcome};
use faldone_model::{Edit, Error, ErrorKind, Kind, Message, Problem, Record, Result, Ruolo, State};

use super::sending::{follow, was_proved, was_taken};
use super::{Assumption, FirstContact, report};
use crate::features::monitor::VersamentoView;
use crate::features::preserved::{self, AnnulmentRequest};
use crate::features::{
    checks, conservatori, demo, lifecycle, outcomes, practice, records, retrieval, sending,
};
use crate::kernel::db::not_found;
use crate::kernel::progress::Progress;
use crate::kernel::{Kernel, disk};

/// It ends the oggetto of the unit once the run has updated it.
const UPDATED: &str = " (prova di aggiornamento)";
const TEST_NOTE: &str = "Prova di collaudo di Faldone";

pub(super) struct Finding(pub CheckResult, pub Vec<Message>);

impl Finding {
    pub fn held() -> Finding {
        Finding(CheckResult::Passed, Vec::new())
    }

    pub fn open(reason: &str) -> Finding {
        Finding(CheckResult::NotRun, vec![Message::new(reason)])
    }

    fn unless(troubles: Vec<Message>) -> Finding {
        Finding(
            if troubles.is_empty() {
                CheckResult::Passed
            } else {
                CheckResult::Failed
            },
            troubles,
        )
    }

    fn of_steps(steps: &[ConnectionStep]) -> Finding {
        let failed = steps
            .iter()
            .filter(|step| step.result == CheckResult::Failed);
        Finding::unless(
            failed
                .flat_map(|step| [Some(step.label.clone()), step.problem.clone()])
                .flatten()
                .collect(),
        )
    }
}

struct Run<'a> {
    kernel: &'a Arc<Kernel>,
    progress: Progress<'a>,
    conservatore: Conservatore,
    unit: String,
    fascicolo: Option<String>,
    steps: Vec<Assumption>,
    /// A step that the others need has not held.
    is_stopped: bool,
}

/// `record` is a unit or a fascicolo that goes to a conservator for tests. It is really sent.
pub(crate) fn run_first_contact(
    kernel: &Arc<Kernel>,
    record: &str,
    annuls: bool,
    progress: Progress,
) -> Result<FirstContact> {
    let (conservatore, unit) = kernel.read_context(|context| {
        let refused = |id: &str| {
            Error::refusal(Message::new(id).with(
                "key",
                records::chiave(context.db, record).unwrap_or_default(),
            ))
        };
        let row = records::row(context.db, record)?.0;
        let conservatore = checks::destination(context, &row)?
            .ok_or_else(|| refused("finding-no-conservatore"))?;
        if conservatore.uso == Uso::Produzione {
            return Err(Error::refusal(
                Message::new("error-contact-production").with("name", &conservatore.nome),
            ));
        }
        if row.state == State::Draft && checks::assess(context, record)?.is_blocked() {
            return Err(refused("error-has-findings"));
        }
        let unit = match records::load(context.db, record)?.0 {
            Record::Fascicolo(fascicolo) => fascicolo
                .unit_ids()
                .next()
                .map(str::to_owned)
                .ok_or_else(|| refused("error-has-findings"))?,
            Record::Unita(_) => record.to_owned(),
        };
        Ok((context.conservatore(&conservatore.id)?.clone(), unit))
    })?;
    let secrets = conservatori::secrets_of(&conservatore)?;
    let fascicolo = (unit != record).then(|| record.to_owned());
    let mut run = Run {
        kernel,
        progress,
        conservatore,
        unit,
        fascicolo,
        steps: Vec::new(),
        is_stopped: false,
    };
    run.reach()?;
    run.send()?;
    run.follow_up()?;
    if run.conservatore.abilities().annulment {
        run.step("annulment", |run| {
            if annuls {
                run.annul()
            } else {
                Ok(Finding::open("contact-annulment-not-asked"))
            }
        })?;
    }
    report::keep(kernel, &run.conservatore.id, record, run.steps, &secrets)
}

impl Run<'_> {
    /// Gives whether it held.
    fn step(&mut self, name: &str, work: impl FnOnce(&Self) -> Result<Finding>) -> Result<bool> {
        let tried = if self.is_stopped {
            Ok(Finding::open("contact-needs-earlier"))
        } else {
            work(self)
        };
        let Finding(result, details) = match tried {
            Ok(finding) => finding,
            Err(error) if error.is(Problem::Cancelled) => return Err(error),
            Err(error) => {
                // A wrong password is tried once.
                self.is_stopped = error.is(Problem::LoginRefused);
                Finding(
                    if error.is(Problem::NoRight) {
                        CheckResult::NotRun
                    } else {
                        CheckResult::Failed
                    },
                    vec![error.message],
                )
            }
        };
        self.steps.push(Assumption {
            name: name.to_owned(),
            result,
            details,
        });
        Ok(result == CheckResult::Passed)
    }

    /// A step that those after it need.
    fn needed(&mut self, name: &str, work: impl FnOnce(&Self) -> Result<Finding>) -> Result<()> {
        self.is_stopped |= !self.step(name, work)?;
        Ok(())
    }

    fn state(&self, record: &str) -> Result<State> {
        Ok(self.kernel.read(|db| records::load(db, record))?.1)
    }

    /// Sends it if it is still a draft.
    fn sent(&self, record: &str) -> Result<VersamentoView> {
        let ids = [record.to_owned()];
        if let Some(blocked) = sending::submit(self.kernel, &ids)?.blocked.first() {
            return Err(Error::refusal(
                Message::new("error-has-findings").with("key", &blocked.oggetto),
            ));
        }
        let versamento = self
            .kernel
            .read(|db| lifecycle::current_versamento(db, record))?;
        follow(
            self.kernel,
            versamento.ok_or_else(not_found)?,
            self.progress,
        )
    }

    fn reach(&mut self) -> Result<()> {
        let (can, id) = (self.conservatore.abilities(), self.conservatore.id.clone());
        if can.connection_test {
            self.needed("connection", |run| {
                Ok(Finding::of_steps(&conservatori::test_connection(
                    run.kernel, &id,
                )?))
            })?;
        }
        if can.listing {
            self.step("account", |run| {
                let account = conservatori::survey_account(run.kernel, &id)?;
                let mut troubles = Finding::of_steps(&account.services).1;
                let unknown = account.names.iter().flat_map(|list| &list.not_allowed);
                troubles.extend(
                    unknown.map(|name| Message::new("contact-name-not-allowed").with("name", name)),
                );
                Ok(Finding::unless(troubles))
            })?;
        }
        if can.dry_run && self.state(&self.unit)? == State::Draft {
            self.needed("dry-run", |run| {
                let rapporto = sending::dry_run(run.kernel, &run.unit)?;
                let remarks = rapporto
                    .remarks
                    .iter()
                    .filter(|_| rapporto.outcome == Outcome::Negative);
                Ok(Finding::unless(
                    remarks
                        .map(|remark| Message::literal(format!("{} {}", remark.code, remark.text)))
                        .collect(),
                ))
            })?;
        }
        Ok(())
    }

    fn send(&mut self) -> Result<()> {
        self.needed("package", |run| Ok(was_taken(&run.sent(&run.unit)?)))?;
        self.needed("rapporto", |run| match run.sent(&run.unit)? {
            view if view.row.state == State::Delivered && view.abilities.answers_by_report => {
                run.mailed(&view)
            }
            view => Ok(was_proved(&view)),
        })?;
        self.is_stopped |= self.state(&self.unit)? != State::Accepted;
        if let Some(fascicolo) = self.fascicolo.clone() {
            self.step("fascicolo", |run| {
                let Record::Fascicolo(own) = run.kernel.read(|db| records::load(db, &fascicolo))?.0
                else {
                    return Err(not_found());
                };
                own.unit_ids()
                    .try_for_each(|unit| run.sent(unit).map(drop))?;
                Ok(was_proved(&run.sent(&fascicolo)?))
            })?;
        }
        Ok(())
    }

    /// A report that is in hand must name the package and quote every hash. Its verdict is left to
    /// a person, as always.
    fn mailed(&self, view: &VersamentoView) -> Result<Finding> {
        let tray = outcomes::check_mail(self.kernel)?;
        let own = tray
            .mailboxes
            .into_iter()
            .filter(|mailbox| mailbox.conservatore == self.conservatore.nome);
        if let Some(problem) = own.filter_map(|mailbox| mailbox.problem).next() {
            return Err(Error::refusal(problem));
        }
        let mut reports = outcomes::mailed_reports(self.kernel)?;
        reports.extend(outcomes::examine_reports(
            self.kernel,
            &practice::practice_mail(self.kernel)?,
        )?);
        let matches = reports
            .into_iter()
            .flat_map(|report| report.matches)
            .filter(|found| found.row.id == view.row.id);
        let Some(found) = matches.max_by_key(|found| found.can_accept) else {
            return Ok(Finding::open(if view.handover.is_some() {
                "contact-handover-awaited"
            } else {
                "contact-report-awaited"
            }));
        };
        let unquoted = found
            .quoted
            .iter()
            .chain(&found.returned)
            .filter(|one| !one.agrees);
        let mut troubles: Vec<Message> = unquoted
            .flat_map(|one| [Message::new("contact-not-quoted"), one.label.clone()])
            .collect();
        let signs = found
            .wording
            .map(|wording| wording.signs)
            .filter(|signs| !signs.is_empty());
        troubles.extend(
            signs.map(|signs| Message::new("contact-report-signs").with("words", signs.join(", "))),
        );
        let remarks = found
            .stated
            .iter()
            .filter(|_| !found.can_accept)
            .flat_map(|stated| &stated.remarks);
        troubles.extend(remarks.map(|remark| Message::literal(&remark.text)));
        troubles.extend(
            (!found.can_accept && troubles.is_empty()).then(|| Message::new("contact-not-quoted")),
        );
        Ok(Finding::unless(troubles))
    }

    fn follow_up(&mut self) -> Result<()> {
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

    fn annul(&self) -> Result<Finding> {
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
