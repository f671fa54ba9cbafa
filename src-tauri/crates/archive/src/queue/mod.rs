//! The persistent queue: what people ask of it. `attempt` is what it then does by itself.

mod attempt;
mod claim;
mod control;
mod dispatch;
mod freeze;
mod journal;
mod poll;
mod reopen;
mod upload;
mod verdict;
mod workers;

use std::collections::HashSet;

pub(crate) use dispatch::Dispatch;
use faldone_model::{Error, Message, Rapporto, Record, Result, State};
pub(crate) use freeze::{enqueue, order_after_others};
pub(crate) use journal::Question;
pub(crate) use reopen::withdraw_amendment;
pub(crate) use verdict::settle;
pub use workers::{Patience, Workers};

use crate::lifecycle::Event;
use crate::views::SubmitReport;
use crate::{Archive, clock};

impl Archive {
    /// Freezes and queues drafts. A fascicolo goes with all its draft units, or none of them does.
    pub fn submit(&self, ids: &[String]) -> Result<SubmitReport> {
        self.submit_from(ids, None)
    }

    fn submit_from(&self, ids: &[String], not_before: Option<&str>) -> Result<SubmitReport> {
        let report = self.transact(|context| {
            let mut report = SubmitReport::default();
            let mut frozen = Vec::new();
            let mut seen = HashSet::new();
            for id in ids.iter().filter(|id| seen.insert(*id)) {
                let (record, State::Draft) = context.db.record(id)? else {
                    continue;
                };
                let mut group = Vec::new();
                if let Record::Fascicolo(fascicolo) = &record {
                    for unit in fascicolo.unit_ids() {
                        if matches!(context.db.find_record(unit)?, Some((_, State::Draft))) {
                            group.push((unit, context.assess(unit)?));
                        }
                    }
                }
                group.push((id, context.assess(id)?));
                if group.iter().any(|(_, assessment)| assessment.is_blocked()) {
                    report.blocked.push(context.row(id)?);
                    continue;
                }
                for (id, assessment) in group {
                    frozen.push((
                        freeze::freeze(context, id, &assessment)?,
                        id.to_owned(),
                        assessment.record,
                    ));
                    report.queued.push(id.to_owned());
                }
            }
            for (versamento, id, record) in &frozen {
                order_after_others(context, *versamento, id, record)?;
            }
            if let Some(at) = not_before {
                for id in ids.iter().chain(&report.queued).collect::<HashSet<_>>() {
                    let sql = "SELECT id FROM versamenti WHERE +state = 'queued' AND record = ?1 UNION ALL
                               SELECT id FROM members CROSS JOIN versamenti ON record = unita
                               WHERE fascicolo = ?1 AND scheduled_at IS NOT NULL";
                    for versamento in context.db.values::<i64>(sql, [id])? {
                        if context.db.try_advance(versamento, &Event::Scheduled { at })? {
                            context.db.log(versamento, &Message::new("event-scheduled").with("at", clock::shown(at)), None)?;
                        }
                    }
                }
            }
            Ok(report)
        })?;
        self.dispatch.wake();
        Ok(report)
    }

    /// The conservator checks a draft unit and stores nothing. Nothing is recorded here either.
    pub fn dry_run(&self, id: &str) -> Result<Rapporto> {
        let (package, conservatore) = self.transact(|context| {
            context.unita(id)?;
            let assessment = context.assess(id)?;
            if assessment.is_blocked() {
                return Err(Error::refusal(
                    Message::new("error-has-findings").with("key", assessment.record.key()),
                ));
            }
            Ok((
                assessment.package()?,
                assessment
                    .conservatore
                    .map(|c| c.id.clone())
                    .unwrap_or_default(),
            ))
        })?;
        let upload = upload::Upload::new(self.store.clone(), |_| true);
        let rapporto = self
            .connector(&conservatore)?
            .dry_run(&package, &upload.as_files());
        upload
            .fault()
            .map_or(rapporto, |problem| Err(Error::fault(problem)))
    }

    /// Tries again now, and lifts a pause of their conservators that a failure caused.
    pub fn retry(&self, ids: &[String]) -> Result<()> {
        self.transact(|context| {
            for id in ids {
                let amendment = context
                    .db
                    .amendment_versamento(id)?
                    .or(context.db.migration_versamento(id)?);
                let Some(versamento) = amendment.or(context.db.current_versamento(id)?) else {
                    continue;
                };
                // A fascicolo cannot move until its units do.
                let sql = "SELECT ?1 UNION SELECT r.versamento FROM waits JOIN records r ON r.id = waits.record
                           WHERE waits.versamento = ?1 AND r.state != 'draft'";
                let mut is_retried = false;
                for waiting in context.db.values(sql, [versamento])? {
                    is_retried |= context.db.try_advance(waiting, &Event::Retried)?;
                }
                if is_retried {
                    context
                        .db
                        .resume(&context.db.conservatore_of(versamento)?)?;
                }
            }
            Ok(())
        })?;
        self.dispatch.wake();
        Ok(())
    }
}
