//! Takes back what was queued, refused or annulled.

use crate::Archive;
use crate::archive::Context;
use faldone_model::{Error, Message, Result, State};

impl Archive {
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
