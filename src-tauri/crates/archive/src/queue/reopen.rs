//! Takes back what was queued, refused or annulled.

use crate::Archive;
use crate::archive::Context;
use crate::lifecycle::Event;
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
    if !db.try_advance(versamento, &Event::Withdrawn)? {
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
    let (record, _) = db.record(id)?;
    let Some(versamento) = db.current_versamento(id)? else {
        return Ok(());
    };
    if !db.try_advance(versamento, &Event::Withdrawn)? {
        return Err(Error::refusal(
            Message::new("error-cannot-reopen").with("key", record.key()),
        ));
    }
    db.log(versamento, &Message::new("event-reopened"), None)
}
