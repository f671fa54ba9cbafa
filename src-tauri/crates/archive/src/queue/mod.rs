//! The persistent queue: what people ask of it. `attempt` is what it then does by itself.

mod attempt;
mod control;
mod dispatch;
mod journal;
mod poll;
mod upload;
mod workers;

use std::collections::HashSet;

pub(crate) use attempt::{QUICK_RETRIES, settle};
pub(crate) use dispatch::Dispatch;
use faldone_conservators::Package;
use faldone_model::value::fold;
use faldone_model::{Error, Kind, Message, Rapporto, Record, Result, State};
use rusqlite::params;
pub use workers::{Patience, Workers};

use crate::archive::Context;
use crate::assess::Assessment;
use crate::db::Json;
use crate::views::{Operation, SubmitReport};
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
                        freeze(context, id, &assessment)?,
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
                    let sql = "UPDATE versamenti SET scheduled_at = ?1, next_attempt_at = ?1, failures = 0
                               WHERE state = 'queued' AND (record = ?2 OR (scheduled_at IS NOT NULL
                                   AND record IN (SELECT unita FROM members WHERE fascicolo = ?2)))
                               AND scheduled_at IS NOT ?1 RETURNING id";
                    for versamento in context.db.values::<i64>(sql, (at, id))? {
                        context.db.log(versamento, &Message::new("event-scheduled").with("at", clock::shown(at)), None)?;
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

    /// Makes a draft again. A fascicolo that was waiting for the record becomes one too,
    /// because its frozen index describes the record as it was.
    pub fn reopen(&self, id: &str) -> Result<()> {
        self.transact(|context| {
            if withdraw_amendment(context, id)? {
                return Ok(());
            }
            withdraw(context, id)?;
            for holder in context.db.holders(id)? {
                if context.db.record(&holder)?.1 == State::Queued {
                    withdraw(context, &holder)?;
                }
            }
            Ok(())
        })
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
                let sql =
                    "UPDATE versamenti SET next_attempt_at = ?1, failures = 0, scheduled_at = NULL
                           WHERE state IN ('queued', 'unconfirmed') AND id IN (SELECT ?2 UNION
                               SELECT r.versamento FROM waits JOIN records r ON r.id = waits.record
                               WHERE waits.versamento = ?2 AND r.state != 'draft')";
                if context.db.run(sql, (clock::now(), versamento))? > 0 {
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

fn freeze(context: &Context, id: &str, assessment: &Assessment) -> Result<i64> {
    let db = context.db;
    db.save_record(id, &assessment.record, &context.catalogue)?;
    let versamento = enqueue(
        context,
        id,
        assessment,
        &assessment.package()?,
        Operation::Submission,
    )?;
    db.run(
        "UPDATE records SET versamento = ? WHERE id = ?",
        (versamento, id),
    )?;
    db.set_record_state(id, State::Queued)?;
    Ok(versamento)
}

pub(crate) fn enqueue(
    context: &Context,
    id: &str,
    assessment: &Assessment,
    package: &Package,
    operation: Operation,
) -> Result<i64> {
    let (db, record) = (context.db, &assessment.record);
    let conservatore = assessment.conservatore.ok_or_else(crate::db::not_found)?;
    // If these very bytes once left without an answer, the conservator may hold them already.
    let may_be_stored = db.exists(
        "SELECT 1 FROM versamenti v JOIN papers ON papers.versamento = v.id
         WHERE record = ? AND state = 'unconfirmed' AND package = ?",
        (id, Json(package)),
    )?;

    db.run(
        "INSERT INTO versamenti (record, kind, chiave, oggetto, search, catalogue, conservatore, conservatore_nome,
                                 legal_value, total_bytes, may_be_stored, created_at, next_attempt_at, operation, state)
         VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11, ?12, ?12, ?13, 'queued')",
        params![
            id,
            record.kind().name(),
            record.key().to_string(),
            record.oggetto().trim(),
            fold(&format!("{}\n{}", record.key(), record.oggetto())),
            context.catalogue_version,
            conservatore.id,
            conservatore.nome,
            conservatore.has_legal_value() && !context.archive.is_demo(),
            package.total_bytes().cast_signed(),
            may_be_stored,
            clock::now(), operation.name(),
        ],
    )?;
    let versamento = db.0.last_insert_rowid();
    db.run(
        "INSERT INTO papers (versamento, package) VALUES (?, ?)",
        (versamento, Json(package)),
    )?;
    db.log(
        versamento,
        &Message::new("event-queued").with("conservatore", &conservatore.nome),
        None,
    )?;
    if let Some(carrier) = assessment.awaited() {
        db.run(
            "INSERT OR IGNORE INTO waits VALUES (?, ?)",
            (versamento, carrier),
        )?;
    }
    if let Some(parcel) = package
        .parcel
        .as_ref()
        .filter(|parcel| parcel.mapping_version > 0)
    {
        let event = Message::new("event-mapping")
            .with("reference", &parcel.reference)
            .with("version", parcel.mapping_version);
        db.log(versamento, &event, None)?;
    }
    Ok(versamento)
}

/// Units go before their fascicolo, and linked records before those that name them.
pub(crate) fn order_after_others(
    context: &Context,
    versamento: i64,
    id: &str,
    record: &Record,
) -> Result<()> {
    let db = context.db;
    if record.kind() == Kind::Fascicolo {
        db.run(
            "INSERT INTO waits SELECT ?, unita FROM members WHERE fascicolo = ?",
            (versamento, id),
        )?;
    }
    for link in record.links() {
        let Some((other, state)) = db.with_key(&link.key)?.into_iter().next() else {
            continue;
        };
        if !link.is_forced || (state.is_under_way() && !db.leads_to(&other, id, true)?) {
            db.run(
                "INSERT OR IGNORE INTO waits VALUES (?, ?)",
                (versamento, other),
            )?;
        }
    }
    Ok(())
}

/// Makes a draft again of a unit's amendment. False if it has none that was sent.
pub(crate) fn withdraw_amendment(context: &Context, id: &str) -> Result<bool> {
    let db = context.db;
    let Some(versamento) = db.amendment_versamento(id)? else {
        return Ok(false);
    };
    let sql = "UPDATE versamenti SET state = iif(state = 'queued', 'draft', state), next_attempt_at = NULL, scheduled_at = NULL
               WHERE id = ? AND (state IN ('queued', 'rejected', 'conflict') OR (state = 'unconfirmed' AND next_attempt_at IS NULL))";
    if db.run(sql, [versamento])? == 0 {
        return Err(Error::refusal(
            Message::new("error-cannot-reopen").with("key", db.record(id)?.0.key()),
        ));
    }
    db.run(
        "UPDATE amendments SET versamento = NULL WHERE record = ?",
        [id],
    )?;
    db.log(versamento, &Message::new("event-reopened"), None)?;
    Ok(true)
}

fn withdraw(context: &Context, id: &str) -> Result<()> {
    let db = context.db;
    let (record, state) = db.record(id)?;
    let Some(versamento) = db.current_versamento(id)? else {
        return Ok(());
    };
    let is_given_up = db.exists(
        "SELECT 1 FROM versamenti WHERE id = ? AND next_attempt_at IS NULL",
        [versamento],
    )?;
    match state {
        State::Queued => db.set_state(versamento, State::Draft)?,
        State::Rejected | State::Conflict | State::Annulled => {
            db.set_record_state(id, State::Draft)?
        }
        State::Unconfirmed if is_given_up => db.set_record_state(id, State::Draft)?,
        _ => {
            return Err(Error::refusal(
                Message::new("error-cannot-reopen").with("key", record.key()),
            ));
        }
    }
    db.run(
        "UPDATE versamenti SET next_attempt_at = NULL, scheduled_at = NULL WHERE id = ?",
        [versamento],
    )?;
    db.log(versamento, &Message::new("event-reopened"), None)
}
