//! Takes back what was queued, refused or annulled.

use faldone_model::{Error, Message, Result, State};

use crate::features::lifecycle::{self, Event};
use crate::features::records;
use crate::kernel::{Context, Kernel};

/// Makes a draft again. A fascicolo that was waiting for the record becomes one too,
/// because its frozen index describes the record as it was.
pub(crate) fn reopen(kernel: &Kernel, id: &str) -> Result<()> {
    kernel.write(|context| {
        if withdraw_amendment(context, id)? {
            return Ok(());
        }
        withdraw(context, id)?;
        for holder in records::holders(context.db, id)? {
            if records::load(context.db, &holder)?.1 == State::Queued {
                withdraw(context, &holder)?;
            }
        }
        Ok(())
    })
}

/// Makes a draft again of a unit's amendment. False if it has none that was sent.
pub(crate) fn withdraw_amendment(context: &Context, id: &str) -> Result<bool> {
    let db = context.db;
    let Some(versamento) = lifecycle::amendment_versamento(db, id)? else {
        return Ok(false);
    };
    if !lifecycle::try_advance(db, versamento, &Event::Withdrawn)? {
        return Err(Error::refusal(
            Message::new("error-cannot-reopen").with("key", records::load(db, id)?.0.key()),
        ));
    }
    db.run(
        "UPDATE amendments SET versamento = NULL WHERE record = ?",
        [id],
    )?;
    lifecycle::log_event(db, versamento, &Message::new("event-reopened"), None)?;
    Ok(true)
}

fn withdraw(context: &Context, id: &str) -> Result<()> {
    let db = context.db;
    let (record, _) = records::load(db, id)?;
    let Some(versamento) = lifecycle::current_versamento(db, id)? else {
        return Ok(());
    };
    if !lifecycle::try_advance(db, versamento, &Event::Withdrawn)? {
        return Err(Error::refusal(
            Message::new("error-cannot-reopen").with("key", record.key()),
        ));
    }
    lifecycle::doubt_former_holders(db, id)?;
    lifecycle::log_event(db, versamento, &Message::new("event-reopened"), None)
}
