//! Records what came of an attempt, and when to make the next.

use std::time::Duration;

use faldone_conservators::{Conservatore, Package, Retry, Verdict};
use faldone_model::{Known, Message, Problem, Result};

use crate::archive::Context;
use crate::db::Db;
use crate::lifecycle::{Event, Proof, QUICK_RETRIES};
use crate::{clock, preserved};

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
                    db.run(sql, (clock::after(preserved::FIRST_CHECK), id))?;
                }
                db.annul_if_orphaned(id)?;
                preserved::apply_accepted(context, id)
            }
            None => settle(db, id, &Event::Conflicted(&evidence), &evidence.reply),
        },
        Verdict::Delivered(how) => {
            let by_hand = conservatore.filter(|own| own.abilities().by_hand);
            let problem = by_hand.map(|_| Problem::HandoverWaits.message());
            db.advance(id, &Event::Delivered { problem })?;
            db.log(id, &how, None)
        }
        Verdict::Awaiting { ticket, how, reply } => {
            db.advance(id, &Event::Delivered { problem: None })?;
            db.log(id, &how, Some(&reply))?;
            db.keep_ticket(id, &ticket)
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
                Retry::Later => back_off(claim.failures).map(clock::after),
                Retry::ByHand => None,
                Retry::AfterPause => {
                    db.pause(&claim.conservatore, &problem)?;
                    Some(clock::now())
                }
            };
            db.log(id, &problem, reply.as_deref())?;
            let owner = &context.archive.owner.id;
            db.advance(
                id,
                &Event::Failed {
                    owner,
                    may_be_stored,
                    next,
                    problem,
                },
            )?;
            db.annul_if_orphaned(id)
        }
    }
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

/// Records an acceptance, a refusal or a conflict, with the reply that brought it.
pub(crate) fn settle(db: Db, id: i64, verdict: &Event, reply: &[u8]) -> Result<()> {
    db.advance(id, verdict)?;
    if matches!(verdict, Event::Accepted(_)) {
        db.complete_migration(id)?;
    }
    let event = Message::new(format!("event-{}", db.phase(id)?.state().name()));
    db.log(id, &event, Some(reply))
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
