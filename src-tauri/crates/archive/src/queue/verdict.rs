//! Records what came of an attempt, and when to make the next.

use crate::archive::Context;
use crate::db::{Db, Json};
use crate::{clock, preserved};
use faldone_conservators::{Conservatore, Evidence, Package, Retry, Verdict};
use faldone_model::{Message, Result, Severity, State};
use std::time::Duration;

/// After this many failures the retries become rare, and a person is told.
pub(crate) const QUICK_RETRIES: u32 = 5;
const MAX_RETRIES: u32 = 24;
const SLOW_RETRY: Duration = Duration::from_secs(15 * 60);

pub(super) struct Claim {
    pub id: i64,
    pub conservatore: String,
    pub may_be_stored: bool,
    pub failures: u32,
    pub package: Package,
}

pub(super) fn record(context: &Context, claim: &Claim, verdict: Verdict) -> Result<()> {
    let db = context.db;
    match verdict {
        // The one place where a record becomes accepted.
        Verdict::Stored(evidence) if evidence.document.is_some() && evidence.rapporto.agrees() => {
            settle(db, claim.id, State::Accepted, &evidence, None)?;
            // Any other conservator tells a state only by exhibiting the files.
            if context
                .setup
                .by_id(&claim.conservatore)
                .is_some_and(Conservatore::follows_up)
            {
                let sql = "UPDATE versamenti SET next_check_at = ? WHERE id = ? AND operation IN ('submission', 'migration')";
                db.run(sql, (clock::after(preserved::FIRST_CHECK), claim.id))?;
            }
            preserved::apply_accepted(context, claim.id)
        }
        Verdict::Stored(evidence) => settle(
            db,
            claim.id,
            State::Conflict,
            &evidence,
            Some(Message::new("problem-conflict")),
        ),
        Verdict::Delivered(how) => {
            deliver(db, claim.id, &how, None)?;
            let by_hand = context
                .setup
                .by_id(&claim.conservatore)
                .filter(|one| one.abilities().by_hand);
            let problem = by_hand.map(|_| Json(Message::new("problem-handover-waits")));
            db.run(
                "UPDATE versamenti SET problem = ? WHERE id = ?",
                (problem, claim.id),
            )
            .map(drop)
        }
        Verdict::Awaiting { ticket, how, reply } => {
            deliver(db, claim.id, &how, Some(&reply))?;
            db.keep_ticket(claim.id, &ticket)
        }
        Verdict::Rejected(evidence) => {
            let first = evidence.rapporto.remarks.first();
            let problem = first.map(|remark| {
                remark
                    .explanation
                    .clone()
                    .unwrap_or_else(|| Message::literal(&remark.text))
            });
            settle(db, claim.id, State::Rejected, &evidence, problem)
        }
        Verdict::Open {
            problem,
            may_be_stored,
            retry,
            reply,
        } => {
            let may_be_stored = may_be_stored || claim.may_be_stored;
            let next_attempt = match retry {
                Retry::Later => back_off(claim.failures).map(clock::after),
                Retry::ByHand => None,
                Retry::AfterPause => {
                    db.pause(&claim.conservatore, &problem)?;
                    Some(clock::now())
                }
            };
            let sql = "UPDATE versamenti SET owner = NULL, sent_bytes = 0, failures = failures + 1,
                       may_be_stored = ?, next_attempt_at = ?, problem = ? WHERE id = ?";
            db.run(sql, (may_be_stored, next_attempt, Json(&problem), claim.id))?;
            db.set_state(
                claim.id,
                if may_be_stored {
                    State::Unconfirmed
                } else {
                    State::Queued
                },
            )?;
            db.log(claim.id, &problem, reply.as_deref())
        }
    }
}

fn deliver(db: Db, id: i64, how: &Message, reply: Option<&[u8]>) -> Result<()> {
    db.run(
        "UPDATE versamenti SET owner = NULL, sent_bytes = total_bytes WHERE id = ?",
        [id],
    )?;
    db.set_state(id, State::Delivered)?;
    db.log(id, how, reply)
}

/// A verdict that was asked for counts as one that came with the sending.
pub(super) fn record_polled(context: &Context, id: i64, verdict: Verdict) -> Result<()> {
    let claim = Claim {
        id,
        conservatore: context.db.conservatore_of(id)?,
        may_be_stored: true,
        failures: 0,
        package: context.db.package(id)?,
    };
    record(context, &claim, verdict)
}

pub(crate) fn settle(
    db: Db,
    id: i64,
    state: State,
    evidence: &Evidence,
    problem: Option<Message>,
) -> Result<()> {
    let has_warnings = evidence
        .rapporto
        .remarks
        .iter()
        .any(|remark| remark.severity == Severity::Warning);
    let sql = "UPDATE versamenti SET owner = NULL, next_attempt_at = NULL, sent_bytes = total_bytes, has_rapporto = 1,
               has_warnings = ?, problem = ?, settled_at = ? WHERE id = ?";
    db.run(sql, (has_warnings, problem.map(Json), clock::now(), id))?;
    let sql = "UPDATE papers SET rapporto = ?, document = ? WHERE versamento = ?";
    db.run(sql, (Json(&evidence.rapporto), &evidence.document, id))?;
    db.set_state(id, state)?;
    if state == State::Accepted {
        db.complete_migration(id)?;
    }
    db.log(
        id,
        &Message::new(format!("event-{}", state.name())),
        Some(&evidence.reply),
    )
}

/// Doubles from a second. The jitter keeps the desks of a body from returning all at once.
fn back_off(failures: u32) -> Option<Duration> {
    let delay = match failures {
        ..QUICK_RETRIES => Duration::from_secs(1 << failures),
        QUICK_RETRIES..MAX_RETRIES => SLOW_RETRY,
        _ => return None,
    };
    Some(delay.mul_f64(0.5 + fastrand::f64() / 2.0))
}
