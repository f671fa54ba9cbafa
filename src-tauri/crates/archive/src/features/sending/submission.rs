//! What people ask of the queue: to send, to try out, and to try again.

use std::collections::HashSet;

use faldone_model::{Error, Message, Rapporto, Record, Result, State};

use super::freeze::{self, order_after_others};
use super::types::SubmitReport;
use super::upload::Upload;
use crate::features::lifecycle::{self, Event};
use crate::features::{checks, conservatori, records};
use crate::kernel::{Kernel, clock};

/// Freezes and queues drafts. A fascicolo goes with all its draft units, or none of them does.
pub(crate) fn submit(kernel: &Kernel, ids: &[String]) -> Result<SubmitReport> {
    submit_from(kernel, ids, None)
}

pub(super) fn submit_from(
    kernel: &Kernel,
    ids: &[String],
    not_before: Option<&str>,
) -> Result<SubmitReport> {
    let report = kernel.write(|context| {
        let mut report = SubmitReport::default();
        let mut frozen = Vec::new();
        let mut seen = HashSet::new();
        for id in ids.iter().filter(|id| seen.insert(*id)) {
            let (record, State::Draft) = records::load(context.db, id)? else {
                continue;
            };
            let mut group = Vec::new();
            if let Record::Fascicolo(fascicolo) = &record {
                for unit in fascicolo.unit_ids() {
                    if matches!(records::find(context.db, unit)?, Some((_, State::Draft))) {
                        group.push((unit, checks::assess(context, unit)?));
                    }
                }
            }
            group.push((id, checks::assess(context, id)?));
            if group.iter().any(|(_, assessment)| assessment.is_blocked()) {
                report.blocked.push(checks::checked_row(context, id)?);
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
                let sql =
                    "SELECT id FROM versamenti WHERE +state = 'queued' AND record = ?1 UNION ALL
                           SELECT id FROM members CROSS JOIN versamenti ON record = unita
                           WHERE fascicolo = ?1 AND scheduled_at IS NOT NULL";
                for versamento in context.db.values::<i64>(sql, [id])? {
                    if lifecycle::try_advance(context.db, versamento, &Event::Scheduled { at })? {
                        lifecycle::log_event(
                            context.db,
                            versamento,
                            &Message::new("event-scheduled").with("at", clock::shown(at)),
                            None,
                        )?;
                    }
                }
            }
        }
        Ok(report)
    })?;
    kernel.news.wake();
    Ok(report)
}

/// The conservator checks a draft unit and stores nothing. Nothing is recorded here either.
pub(crate) fn dry_run(kernel: &Kernel, id: &str) -> Result<Rapporto> {
    let (package, conservatore) = kernel.read_context(|context| {
        records::unita(context, id)?;
        let assessment = checks::assess(context, id)?;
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
    let upload = Upload::new(kernel.store.clone(), |_| true);
    let rapporto =
        conservatori::connection_to(kernel, &conservatore)?.dry_run(&package, &upload.as_files());
    upload
        .fault()
        .map_or(rapporto, |problem| Err(Error::fault(problem)))
}

/// Tries again now, and lifts a pause of their conservators that a failure caused.
pub(crate) fn retry(kernel: &Kernel, ids: &[String]) -> Result<()> {
    kernel.write(|context| {
        for id in ids {
            let amendment = lifecycle::amendment_versamento(context
                .db, id)?
                .or(lifecycle::migration_versamento(context.db, id)?);
            let Some(versamento) = amendment.or(lifecycle::current_versamento(context.db, id)?) else {
                continue;
            };
            // A fascicolo cannot move until its units do.
            let sql = "SELECT ?1 UNION SELECT r.versamento FROM waits JOIN records r ON r.id = waits.record
                       WHERE waits.versamento = ?1 AND r.state != 'draft'";
            let mut is_retried = false;
            for waiting in context.db.values(sql, [versamento])? {
                is_retried |= lifecycle::try_advance(context.db, waiting, &Event::Retried)?;
            }
            if is_retried {
                lifecycle::resume(context
                    .db, &lifecycle::conservatore_of(context.db, versamento)?)?;
            }
        }
        Ok(())
    })?;
    kernel.news.wake();
    Ok(())
}
