//! One attempt to send: the intent is recorded, then the call is made, then the outcome is.

use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use faldone_conservators::{Journal, Retry, Verdict};
use faldone_model::{Message, Result, State};

use super::journal::Notes;
use super::upload::Upload;
use super::verdict::{Claim, record};
use crate::archive::locked;
use crate::db::versamenti::IS_HELD;
use crate::db::{Db, Json};
use crate::{Archive, clock};

const PROGRESS_INTERVAL: Duration = Duration::from_millis(400);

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
