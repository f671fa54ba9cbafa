//! Records what came of an attempt, and when to make the next.

use std::time::Duration;

use faldone_conservators::{Conservatore, Evidence, Package, Retry, Verdict};
use faldone_model::{Known, Message, Problem, Result};

use super::poll;
use crate::features::lifecycle::{self, Event, FIRST_CHECK, Proof, QUICK_RETRIES, settle};
use crate::kernel::Context;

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
    let (db, id) = (context.db, claim.id);
    let conservatore = context.setup.by_id(&claim.conservatore);
    match verdict {
        Verdict::Stored(evidence) => match Proof::by_document(&evidence) {
            Some(proof) => {
                settle(db, id, &Event::Accepted(proof), &evidence.reply)?;
                // Any other conservator tells a state only by exhibiting the files.
                if conservatore.is_some_and(Conservatore::follows_up) {
                    let sql = "UPDATE versamenti SET next_check_at = ? WHERE id = ? AND operation IN ('submission', 'migration')";
                    db.run(sql, (context.kernel.clock.after(FIRST_CHECK), id))?;
                }
                lifecycle::annul_if_orphaned(db, id)?;
                lifecycle::apply_accepted(context, id)
            }
            None => settle(db, id, &Event::Conflicted(&evidence), &evidence.reply),
        },
        Verdict::Delivered(how) => {
            let by_hand = conservatore.filter(|own| own.abilities().by_hand);
            let problem = by_hand.map(|_| Problem::HandoverWaits.message());
            lifecycle::advance(db, id, &Event::Delivered { problem })?;
            lifecycle::log_event(db, id, &how, None)
        }
        Verdict::Awaiting { ticket, how, reply } => {
            lifecycle::advance(db, id, &Event::Delivered { problem: None })?;
            lifecycle::log_event(db, id, &how, Some(&reply))?;
            poll::keep_ticket(db, id, &ticket)
        }
        Verdict::Rejected(evidence) => {
            let first = evidence.rapporto.remarks.first();
            let problem = first.map(|remark| {
                remark
                    .explanation
                    .clone()
                    .unwrap_or_else(|| Message::literal(&remark.text))
            });
            settle(
                db,
                id,
                &Event::Rejected(&evidence, problem),
                &evidence.reply,
            )
        }
        Verdict::Open {
            problem,
            may_be_stored,
            retry,
            reply,
        } => {
            let next = match retry {
                Retry::Later => {
                    back_off(claim.failures).map(|delay| context.kernel.clock.after(delay))
                }
                Retry::ByHand => None,
                Retry::AfterPause => {
                    lifecycle::pause(db, &claim.conservatore, &problem)?;
                    Some(context.kernel.clock.now())
                }
            };
            lifecycle::log_event(db, id, &problem, reply.as_deref())?;
            let owner = &context.kernel.owner.id;
            lifecycle::advance(
                db,
                id,
                &Event::Failed {
                    owner,
                    may_be_stored,
                    next,
                    problem,
                },
            )?;
            lifecycle::annul_if_orphaned(db, id)
        }
    }
}

/// A verdict that was asked for counts as one that came with the sending.
pub(super) fn record_polled(context: &Context, id: i64, verdict: Verdict) -> Result<()> {
    let claim = Claim {
        id,
        conservatore: lifecycle::conservatore_of(context.db, id)?,
        may_be_stored: true,
        failures: 0,
        package: lifecycle::package(context.db, id)?,
    };
    record(context, &claim, verdict)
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

/// For a unit that the conservator already held. Its versamento goes straight to its verdict.
pub(crate) fn accept_adopted(context: &Context, versamento: i64, evidence: Evidence) -> Result<()> {
    let owner = &context.kernel.owner.id;
    lifecycle::advance(context.db, versamento, &Event::Claimed { owner })?;
    record_polled(context, versamento, Verdict::Stored(evidence))
}
