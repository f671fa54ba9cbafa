//! One attempt to send: the intent is recorded, then the call is made, then the outcome is.

use std::collections::HashSet;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use faldone_conservators::{Journal, Package, Retry, Verdict};
use faldone_model::{Message, Result};

use super::claim;
use super::journal::Notes;
use super::upload::{self, Upload};
use super::verdict::{Claim, record};
use crate::features::conservatori;
use crate::kernel::{Kernel, locked, milestone};

const PROGRESS_INTERVAL: Duration = Duration::from_millis(400);

/// What the threads that send for one program share.
#[derive(Default)]
pub(super) struct Senders {
    /// Versamenti whose outcome could not be written.
    pub unrecorded: Mutex<Vec<i64>>,
    /// Versamenti whose upload a person wants broken off.
    pub stopping: Mutex<HashSet<i64>>,
}

/// Sends one item that is due. False if there is none.
pub(crate) fn attempt_next(kernel: &Arc<Kernel>) -> Result<bool> {
    claim::recover_from_dead_senders(kernel)?;
    let Some(claim) = claim::claim_next(kernel)? else {
        return Ok(false);
    };
    // A connector that panics may have been anywhere in its call.
    let verdict = catch_unwind(AssertUnwindSafe(|| call(kernel, &claim))).unwrap_or_else(|_| {
        let problem = Message::new("problem-sender-failed");
        kernel.note_failure(&format!("versamento {}", claim.id), &problem);
        Verdict::Open {
            problem,
            may_be_stored: true,
            retry: Retry::ByHand,
            reply: None,
        }
    });
    let went_through = !matches!(verdict, Verdict::Open { .. });
    conservatori::set_working(kernel, &claim.conservatore, went_through);
    let recorded = kernel.write(|context| record(context, &claim, verdict));
    if recorded.is_err() {
        // The outcome is lost with the write, so it has to be asked for again.
        locked(&kernel.shared.get::<Senders>().unrecorded).push(claim.id);
    }
    milestone::note_milestone(kernel);
    kernel.news.wake();
    recorded.map(|()| true)
}

fn call(kernel: &Arc<Kernel>, claim: &Claim) -> Verdict {
    let not_sent = |problem: Message, retry: Retry| Verdict::Open {
        problem,
        may_be_stored: false,
        retry,
        reply: None,
    };
    let connection = match conservatori::connection_to(kernel, &claim.conservatore) {
        Ok(connection) => connection,
        Err(error) => return not_sent(error.message, Retry::AfterPause),
    };
    let (held, id, last_report) = (Arc::downgrade(kernel), claim.id, Mutex::new(Instant::now()));
    let upload = Upload::new(kernel.store.clone(), move |sent| {
        let Some(kernel) = held.upgrade() else {
            return true;
        };
        let mut last = locked(&last_report);
        if last.elapsed() >= PROGRESS_INTERVAL {
            *last = Instant::now();
            // Progress is only shown, so failing to note it must not stop the upload.
            let _ = kernel.write(|context| {
                context.db.run(
                    "UPDATE versamenti SET sent_bytes = ? WHERE id = ?",
                    (sent.cast_signed(), id),
                )
            });
            kernel.news.note_change();
        }
        !locked(&kernel.shared.get::<Senders>().stopping).contains(&id)
    });
    let notes = Notes::new(kernel, id);
    let verdict = connection.send(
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

/// Sends an accepted package as if its reply had been lost, and records nothing. Only for a
/// conservator that finds records by key.
pub(crate) fn send_again(
    kernel: &Kernel,
    conservatore: &str,
    versamento: i64,
    package: &Package,
) -> Result<Verdict> {
    let connection = conservatori::connection_to(kernel, conservatore)?;
    Ok(connection.send(
        package,
        &upload::stored_files(kernel),
        true,
        &Notes::new(kernel, versamento),
    ))
}
