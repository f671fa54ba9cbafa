//! One attempt to send: the intent is recorded, then the call is made, then the outcome is.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use faldone_conservators::{Journal, Retry, Verdict};
use faldone_model::{Message, Result};

use super::journal::Notes;
use super::upload::Upload;
use super::verdict::{Claim, record};
use crate::Archive;
use crate::archive::locked;

const PROGRESS_INTERVAL: Duration = Duration::from_millis(400);

impl Archive {
    /// Sends one item that is due. False if there is none.
    pub(super) fn attempt_next(self: &Arc<Self>) -> Result<bool> {
        self.take_over_from_the_dead()?;
        let Some(claim) = self.claim()? else {
            return Ok(false);
        };
        // A connector that panics may have been anywhere in its call.
        let verdict = catch_unwind(AssertUnwindSafe(|| self.call(&claim))).unwrap_or_else(|_| {
            crate::care::log::write(
                self.dir(),
                &format!("versamento {}: its sender panicked", claim.id),
            );
            Verdict::Open {
                problem: Message::new("problem-sender-failed"),
                may_be_stored: true,
                retry: Retry::ByHand,
                reply: None,
            }
        });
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
        let noted = self.note_milestone();
        if noted.is_err() {
            self.note("milestone", &noted);
        }
        self.dispatch.wake();
        recorded.map(|()| true)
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
