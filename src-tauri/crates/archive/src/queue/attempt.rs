//! One attempt to send: the intent is recorded, then the call is made, then the outcome is.

use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use faldone_conservators::{Conservatore, Evidence, Journal, Package, Retry, Verdict};
use faldone_model::{Message, Result, Severity, State};

use super::journal::Notes;
use super::upload::Upload;
use crate::archive::{Context, locked};
use crate::db::versamenti::IS_HELD;
use crate::db::{Db, Json};
use crate::{Archive, clock, preserved};

/// After this many failures the retries become rare, and a person is told.
pub(crate) const QUICK_RETRIES: u32 = 5;
const MAX_RETRIES: u32 = 24;
const SLOW_RETRY: Duration = Duration::from_secs(15 * 60);
const PROGRESS_INTERVAL: Duration = Duration::from_millis(400);

struct Claim {
    id: i64,
    conservatore: String,
    may_be_stored: bool,
    failures: u32,
    package: Package,
}

impl Archive {
    /// Sends one item that is due. False if there is none.
    pub(super) fn attempt_next(self: &Arc<Self>) -> Result<bool> {
        self.take_over_from_the_dead()?;
        let Some(claim) = self.claim()? else {
            return Ok(false);
        };
        self.dispatch.note_change();
        let verdict = self.call(&claim);
        let went_through = !matches!(verdict, Verdict::Open { .. });
        {
            let mut trusted = locked(&self.dispatch.trusted);
            trusted.remove(&claim.conservatore);
            trusted.extend(went_through.then(|| claim.conservatore.clone()));
        }
        let recorded = self.transact(|context| record(context, &claim, verdict));
        if recorded.is_err() {
            // The outcome is lost with the write, so it has to be asked for again.
            locked(&self.dispatch.unrecorded).push(claim.id);
        }
        self.dispatch.wake();
        recorded.map(|()| true)
    }

    fn take_over_from_the_dead(&self) -> Result<()> {
        let sql = "SELECT id, owner FROM versamenti WHERE state = 'sending'";
        let sending: Vec<(i64, String)> =
            self.peek(|db| db.rows(sql, [], |row| Ok((row.get(0)?, row.get(1)?))))?;
        for (id, owner) in sending {
            if self.owner.is_alive(&owner) && !locked(&self.dispatch.unrecorded).contains(&id) {
                continue;
            }
            self.transact(|context| {
                let sql =
                    "UPDATE versamenti SET may_be_stored = 1, owner = NULL, next_attempt_at = ?
                           WHERE id = ? AND owner = ? AND state = 'sending'";
                if context.db.run(sql, (clock::now(), id, &owner))? > 0 {
                    context.db.set_state(id, State::Unconfirmed)?;
                    context
                        .db
                        .log(id, &Message::new("event-interrupted"), None)?;
                }
                locked(&self.dispatch.unrecorded).retain(|other| *other != id);
                Ok(())
            })?;
            self.dispatch.note_change();
        }
        Ok(())
    }

    /// The transaction is what makes one program, and one thread, the only sender of an item.
    fn claim(&self) -> Result<Option<Claim>> {
        let sql = format!(
            "SELECT id, conservatore, may_be_stored, failures FROM versamenti v
             WHERE next_attempt_at <= ?1 AND NOT {IS_HELD}
             AND (conservatore IN (SELECT value FROM json_each(?2))
                  OR NOT EXISTS (SELECT 1 FROM versamenti WHERE state = 'sending' AND conservatore = v.conservatore))
             ORDER BY next_attempt_at, id LIMIT 1"
        );
        let due = |db: Db| {
            let trusted = Json(locked(&self.dispatch.trusted).clone());
            db.row(&sql, (clock::now(), trusted), |row| {
                Ok((row.get(0)?, row.get(1)?, row.get(2)?, row.get(3)?))
            })
        };
        if self.peek(due)?.is_none() {
            return Ok(None);
        }
        self.transact(|context| {
            let db = context.db;
            let Some((id, conservatore, may_be_stored, failures)) = due(db)? else {
                return Ok(None);
            };
            let sql = "UPDATE versamenti SET owner = ?, attempts = attempts + 1, sent_bytes = 0,
                       next_attempt_at = NULL, scheduled_at = NULL, problem = NULL WHERE id = ?";
            db.run(sql, (&self.owner.id, id))?;
            db.set_state(id, State::Sending)?;
            db.log(
                id,
                &Message::new(if may_be_stored {
                    "event-asking"
                } else {
                    "event-sending"
                }),
                None,
            )?;
            Ok(Some(Claim {
                id,
                conservatore,
                may_be_stored,
                failures,
                package: db.package(id)?,
            }))
        })
    }

    fn call(self: &Arc<Self>, claim: &Claim) -> Verdict {
        let not_sent = |problem: Message, retry: Retry| Verdict::Open {
            problem,
            may_be_stored: false,
            retry,
            reply: None,
        };
        let connector = match self.connector(&claim.conservatore) {
            Ok(connector) => connector,
            Err(error) => return not_sent(error.message, Retry::AfterPause),
        };
        let (archive, id, last_report) =
            (Arc::downgrade(self), claim.id, Mutex::new(Instant::now()));
        let upload = Upload::new(self.store.clone(), move |sent| {
            let Some(archive) = archive.upgrade() else {
                return true;
            };
            let mut last = locked(&last_report);
            if last.elapsed() >= PROGRESS_INTERVAL {
                *last = Instant::now();
                // Progress is only shown, so failing to note it must not stop the upload.
                let _ = archive.peek(|db| {
                    db.run(
                        "UPDATE versamenti SET sent_bytes = ? WHERE id = ?",
                        (sent.cast_signed(), id),
                    )
                });
                archive.dispatch.note_change();
            }
            !locked(&archive.dispatch.stopping).contains(&id)
        });
        let notes = Notes::new(self, id);
        let verdict = connector.send_noting(
            &claim.package,
            &upload.as_files(),
            claim.may_be_stored,
            &notes,
        );
        match (upload.fault(), verdict) {
            (Some(problem), Verdict::Open { .. }) => {
                // The request was broken off unfinished. If noting so fails, the file merely stays in doubt.
                let _ = notes.finish("", None);
                let is_half_sent = notes.held_files().is_ok_and(|held| !held.is_empty());
                Verdict::Open {
                    problem,
                    may_be_stored: is_half_sent && !claim.package.parts.is_empty(),
                    retry: Retry::ByHand,
                    reply: None,
                }
            }
            (_, verdict) => verdict,
        }
    }
}

fn record(context: &Context, claim: &Claim, verdict: Verdict) -> Result<()> {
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
