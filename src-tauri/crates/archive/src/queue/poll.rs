//! Asking for the verdict on a package, where a conservator gives a ticket and answers later.

use std::time::Duration;

use faldone_conservators::Polled;
use faldone_conservators::dax::{Route, route_of};
use faldone_model::{Error, Message, Result};

use super::verdict::record_polled;
use crate::db::{Db, Json};
use crate::views::AwaitedOutcome;
use crate::{Archive, clock};

/// No conservator states an interval. The wait doubles, between these.
pub(super) const SOONEST: Duration = Duration::from_secs(2);
const LATEST: Duration = Duration::from_secs(3600);

/// A wait that is longer than the longest shows that the clock was set back, and is over.
const AWAITED: &str = "SELECT id FROM versamenti WHERE state = 'delivered' AND (next_check_at <= ?1
    OR unixepoch(next_check_at) - unixepoch() > 3700)
    AND conservatore NOT IN (SELECT conservatore FROM pauses) ORDER BY next_check_at LIMIT 1";

impl Db<'_> {
    /// A ticket is the receipt of a package as a whole, so it is kept as a part that names no file.
    pub(super) fn keep_ticket(self, versamento: i64, ticket: &str) -> Result<()> {
        let sql = "INSERT INTO parts (versamento, file, fingerprint, receipt, is_live) VALUES (?, '', '', ?, 0)";
        self.run(sql, (versamento, ticket.as_bytes()))?;
        self.poll_after(versamento, SOONEST)
    }

    pub(crate) fn ticket(self, versamento: i64) -> Result<Option<String>> {
        let sql = "SELECT CAST(receipt AS TEXT) FROM parts WHERE versamento = ? AND file = ''";
        self.value(sql, [versamento])
    }

    fn poll_after(self, versamento: i64, delay: Duration) -> Result<()> {
        let sql = "UPDATE versamenti SET next_check_at = ? WHERE id = ?";
        self.run(sql, (clock::after(delay), versamento)).map(drop)
    }

    fn is_delivered(self, versamento: i64) -> Result<bool> {
        self.exists(
            "SELECT 1 FROM versamenti WHERE id = ? AND state = 'delivered'",
            [versamento],
        )
    }

    /// Put off before the call, so that neither a failure nor another program asks again at once.
    fn put_off(self, versamento: i64) -> Result<()> {
        let sql = "SELECT max(0, unixepoch() - unixepoch(max(at))) FROM events WHERE versamento = ? AND reply IS NOT NULL";
        let waited = Duration::from_secs(self.value::<u32>(sql, [versamento])?.unwrap_or(0).into());
        self.poll_after(versamento, waited.clamp(SOONEST, LATEST))
    }
}

impl Archive {
    /// None unless the versamento awaits a verdict of DAX's.
    pub fn awaited_outcome(&self, versamento: i64) -> Result<Option<AwaitedOutcome>> {
        let sql = "SELECT next_check_at FROM versamenti WHERE id = ? AND state IN ('delivered', 'unconfirmed')";
        self.peek(|db| {
            let is_by_name = route_of(&db.package(versamento)?) == Some(Route::Folder);
            Ok(match db.row(sql, [versamento], |row| row.get(0))? {
                Some(Some(at)) => Some(AwaitedOutcome::Poll { at }),
                Some(None) if is_by_name => Some(AwaitedOutcome::Mail),
                _ => None,
            })
        })
    }

    /// Every versamento whose verdict can be asked for, the oldest first.
    pub fn awaiting_poll(&self) -> Result<Vec<i64>> {
        let sql = "SELECT id FROM versamenti WHERE state = 'delivered' AND next_check_at IS NOT NULL ORDER BY id";
        self.peek(|db| db.values(sql, []))
    }

    /// Asks now. False if there is no verdict yet.
    pub fn poll_outcome(&self, versamento: i64) -> Result<bool> {
        let awaited = self.peek(|db| {
            let ticket = db
                .ticket(versamento)?
                .filter(|_| db.is_delivered(versamento) == Ok(true));
            Ok((
                ticket,
                db.conservatore_of(versamento)?,
                db.package(versamento)?,
            ))
        })?;
        let (Some(ticket), conservatore, package) = awaited else {
            return Err(Error::refusal(Message::new("error-nothing-to-poll")));
        };
        let polled = self.ask(&conservatore, |connector| connector.poll(&package, &ticket));
        let is_settled = self.transact(|context| {
            let db = context.db;
            // Another program, or a person with the report in hand, may have been quicker.
            if !db.is_delivered(versamento)? {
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
                db.log(versamento, news, None)?;
            }
            Ok(false)
        })?;
        self.dispatch.wake();
        polled.map(|_| is_settled)
    }

    /// Asks about one versamento that is due. False if there is none.
    pub(super) fn poll_next(&self) -> Result<bool> {
        let due = |db: Db| db.value::<i64>(AWAITED, [clock::now()]);
        if self.peek(due)?.is_none() {
            return Ok(false);
        }
        let claimed = self.transact(|context| {
            due(context.db)?
                .map(|id| context.db.put_off(id).map(|()| id))
                .transpose()
        })?;
        // A failure is on the versamento's row, and it is asked about again at its time.
        Ok(claimed.map(|id| self.poll_outcome(id)).is_some())
    }

    /// A verdict will be asked for within this time.
    pub(super) fn polls_within(&self, time: Duration) -> Result<bool> {
        self.peek(|db| db.exists(AWAITED, [clock::after(time)]))
    }
}
