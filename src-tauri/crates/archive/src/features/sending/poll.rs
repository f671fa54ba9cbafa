//! Asking for the verdict on a package, where a conservator gives a ticket and answers later.

use std::time::Duration;

use faldone_conservators::Polled;
use faldone_conservators::report::pairs_by_name;
use faldone_model::{Error, Message, Result};

use super::types::AwaitedOutcome;
use super::verdict::record_polled;
use crate::features::{conservatori, lifecycle};
use crate::kernel::Kernel;
use crate::kernel::db::{Db, Json};

/// No conservator states an interval. The wait doubles, between these.
const SOONEST: Duration = Duration::from_secs(2);
const LATEST: Duration = Duration::from_secs(3600);

/// A wait that is longer than the longest shows that the clock was set back, and is over.
const AWAITED: &str = "SELECT id FROM versamenti WHERE state = 'delivered' AND (next_check_at <= ?1
    OR unixepoch(next_check_at) - unixepoch(now()) > 3700)
    AND conservatore NOT IN (SELECT conservatore FROM pauses) ORDER BY next_check_at LIMIT 1";

/// A ticket is the receipt of a package as a whole, so it is kept as a part that names no file.
pub(super) fn keep_ticket(db: Db, versamento: i64, ticket: &str) -> Result<()> {
    let sql = "INSERT INTO parts (versamento, file, fingerprint, receipt, is_live) VALUES (?, '', '', ?, 0)";
    db.run(sql, (versamento, ticket.as_bytes()))?;
    poll_after(db, versamento, SOONEST)
}

fn poll_after(db: Db, versamento: i64, delay: Duration) -> Result<()> {
    let sql = "UPDATE versamenti SET next_check_at = ? WHERE id = ?";
    db.run(sql, (db.after(delay)?, versamento)).map(drop)
}

fn is_delivered(db: Db, versamento: i64) -> Result<bool> {
    db.exists(
        "SELECT 1 FROM versamenti WHERE id = ? AND state = 'delivered'",
        [versamento],
    )
}

/// Put off before the call, so that neither a failure nor another program asks again at once.
fn postpone_poll(db: Db, versamento: i64) -> Result<()> {
    let sql = "SELECT max(0, unixepoch(now()) - unixepoch(max(at))) FROM events WHERE versamento = ? AND reply IS NOT NULL";
    let waited = Duration::from_secs(db.value::<u32>(sql, [versamento])?.unwrap_or(0).into());
    poll_after(db, versamento, waited.clamp(SOONEST, LATEST))
}

/// None unless the versamento awaits a verdict that Faldone can read.
pub(crate) fn awaited_outcome(kernel: &Kernel, versamento: i64) -> Result<Option<AwaitedOutcome>> {
    let sql = "SELECT next_check_at FROM versamenti WHERE id = ? AND state IN ('delivered', 'unconfirmed')";
    kernel.read(|db| {
        let is_by_name = pairs_by_name(&lifecycle::package(db, versamento)?);
        Ok(match db.row(sql, [versamento], |row| row.get(0))? {
            Some(Some(at)) => Some(AwaitedOutcome::Poll { at }),
            Some(None) if is_by_name => Some(AwaitedOutcome::Mail),
            _ => None,
        })
    })
}

/// Every versamento whose verdict can be asked for, the oldest first.
pub(crate) fn awaiting_poll(kernel: &Kernel) -> Result<Vec<i64>> {
    let sql = "SELECT id FROM versamenti WHERE state = 'delivered' AND next_check_at IS NOT NULL ORDER BY id";
    kernel.read(|db| db.values(sql, []))
}

/// Asks now. False if there is no verdict yet.
pub(crate) fn poll_outcome(kernel: &Kernel, versamento: i64) -> Result<bool> {
    let awaited = kernel.read(|db| {
        let ticket =
            lifecycle::ticket(db, versamento)?.filter(|_| is_delivered(db, versamento) == Ok(true));
        Ok((
            ticket,
            lifecycle::conservatore_of(db, versamento)?,
            lifecycle::package(db, versamento)?,
        ))
    })?;
    let (Some(ticket), conservatore, package) = awaited else {
        return Err(Error::refusal(Message::new("error-nothing-to-poll")));
    };
    let polled = conservatori::ask(kernel, &conservatore, |connection| {
        connection.poll(&package, &ticket)
    });
    let is_settled = kernel.write(|context| {
        let db = context.db;
        // Another program, or a person with the report in hand, may have been quicker.
        if !is_delivered(db, versamento)? {
            return Ok(true);
        }
        let news = match &polled {
            Ok(Polled::Settled(verdict)) => {
                return record_polled(context, versamento, (**verdict).clone()).map(|()| true);
            }
            Ok(Polled::Waiting(state)) => state,
            Err(error) => &error.message,
        };
        let problem = polled.is_err().then_some(Json(news));
        db.run(
            "UPDATE versamenti SET problem = ? WHERE id = ?",
            (problem, versamento),
        )?;
        let sql = "SELECT message FROM events WHERE versamento = ? ORDER BY id DESC LIMIT 1";
        if db
            .value::<Json<Message>>(sql, [versamento])?
            .is_none_or(|last| last.0 != *news)
        {
            lifecycle::log_event(db, versamento, news, None)?;
        }
        Ok(false)
    })?;
    kernel.news.wake();
    polled.map(|_| is_settled)
}

/// Asks about one versamento that is due. False if there is none.
pub(crate) fn poll_next(kernel: &Kernel) -> Result<bool> {
    let due = |db: Db| db.value::<i64>(AWAITED, [kernel.clock.now()]);
    if kernel.read(due)?.is_none() {
        return Ok(false);
    }
    let claimed = kernel.write(|context| {
        due(context.db)?
            .map(|id| postpone_poll(context.db, id).map(|()| id))
            .transpose()
    })?;
    // A failure is on the versamento's row, and it is asked about again at its time.
    Ok(claimed.map(|id| poll_outcome(kernel, id)).is_some())
}

/// A verdict will be asked for within this time.
pub(crate) fn polls_within(kernel: &Kernel, time: Duration) -> Result<bool> {
    kernel.read(|db| db.exists(AWAITED, [kernel.clock.after(time)]))
}
