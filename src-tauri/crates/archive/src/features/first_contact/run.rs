//! A run, and its steps up to the rapporto. Each is tried only if the conservator offers it.

use std::sync::Arc;

use faldone_conservators::{ConnectionStep, Conservatore, Uso};
use faldone_model::rapporto::{CheckResult, Outcome};
use faldone_model::{Error, Message, Problem, Record, Result, State};

use super::sending::{follow, was_proved, was_taken};
use super::{Assumption, FirstContact, report};
use crate::features::monitor::VersamentoView;
use crate::features::{checks, conservatori, lifecycle, outcomes, practice, records, sending};
use crate::kernel::Kernel;
use crate::kernel::db::not_found;
use crate::kernel::progress::Progress;

pub(super) struct Finding(pub CheckResult, pub Vec<Message>);

impl Finding {
    pub fn held() -> Finding {
        Finding(CheckResult::Passed, Vec::new())
    }

    pub fn open(reason: &str) -> Finding {
        Finding(CheckResult::NotRun, vec![Message::new(reason)])
    }

    pub fn unless(troubles: Vec<Message>) -> Finding {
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

pub(super) struct Run<'a> {
    pub kernel: &'a Arc<Kernel>,
    pub progress: Progress<'a>,
    pub conservatore: Conservatore,
    pub unit: String,
    pub fascicolo: Option<String>,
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
        if row.state == State::Annulled {
            return Err(refused("error-contact-annulled"));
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
    pub fn step(
        &mut self,
        name: &str,
        work: impl FnOnce(&Self) -> Result<Finding>,
    ) -> Result<bool> {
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
}
