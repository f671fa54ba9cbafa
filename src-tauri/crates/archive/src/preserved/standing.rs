//! The conservator's own state of each record, kept beside ours.

use std::time::Duration;

use faldone_conservators::{is_not_held, is_not_offered};
use faldone_model::{Message, Result};

use super::{Held, annulment};
use crate::db::{Db, Json};
use crate::views::{BulkReport, PreIngestObject, RemoteKey, Standing};
use crate::{Archive, Progress, clock};

const HOUR: Duration = Duration::from_secs(3600);
pub(crate) const FIRST_CHECK: Duration = HOUR;
const WHILE_MOVING: Duration = Duration::from_secs(24 * 3600);
const ONCE_SETTLED: Duration = Duration::from_secs(30 * 24 * 3600);

/// The `+` keeps SQLite off the index by state, which would visit every accepted versamento.
const DUE: &str = "SELECT record FROM versamenti WHERE next_check_at <= ? AND +state = 'accepted'
    AND conservatore NOT IN (SELECT conservatore FROM pauses) ORDER BY next_check_at";

/// True of a versamento `v` whose key was annulled before it was sent.
pub(super) const HAD_EARLIER_LIFE: &str =
    "EXISTS (SELECT 1 FROM versamenti earlier WHERE earlier.state = 'annulled'
    AND (earlier.chiave, earlier.kind, earlier.conservatore) = (v.chiave, v.kind, v.conservatore))";

impl Archive {
    pub fn refresh_standing(&self, id: &str) -> Result<Standing> {
        self.standing_of(&self.transact(|context| context.held(id))?)
    }

    pub fn refresh_standings(&self, ids: &[String], progress: Progress) -> Result<BulkReport> {
        let mut done = 0;
        self.for_each_record(ids, |id| {
            crate::progress::go_on(progress(done, ids.len() as u64, ""))?;
            done += 1;
            self.refresh_standing(id).map(drop)
        })
    }

    pub fn standing_by_key(&self, key: &RemoteKey) -> Result<Standing> {
        self.standing_of(&self.transact(|context| context.held_under(key))?)
    }

    pub fn pre_ingest_standing(
        &self,
        conservatore: &str,
        object: &PreIngestObject,
    ) -> Result<Standing> {
        let id =
            self.transact(|context| Ok(context.named_conservatore(conservatore)?.id.clone()))?;
        self.ask(&id, |connector| connector.pre_ingest_standing(object))
    }

    /// The records whose state the schedule would read now.
    pub fn standings_due(&self) -> Result<Vec<String>> {
        self.peek(|db| db.values(DUE, [clock::now()]))
    }

    /// Reads the state of one record that is due. False if there is none.
    pub(crate) fn refresh_next(&self) -> Result<bool> {
        let due = self.peek(|db| db.value::<String>(&format!("{DUE} LIMIT 1"), [clock::now()]))?;
        let Some(id) = due else {
            return Ok(false);
        };
        // Put off first, so that neither a failure nor another program asks again at once.
        let sql = "UPDATE versamenti SET next_check_at = ? WHERE record = ? AND next_check_at IS NOT NULL";
        self.peek(|db| db.run(sql, (clock::after(HOUR), &id)))?;
        match self.refresh_standing(&id) {
            Err(error) if is_not_offered(&error) => self
                .peek(|db| db.run(sql, (None::<String>, &id)))
                .map(|_| true),
            refreshed => refreshed.map(|_| true),
        }
    }

    fn standing_of(&self, held: &Held) -> Result<Standing> {
        let standing = self.ask(&held.conservatore.id, |connector| {
            connector.standing(&held.subject)
        });
        if let Some(versamento) = held.versamento {
            self.transact(|context| match &standing {
                Ok(standing) => record(context.db, versamento, standing),
                Err(error) if is_not_held(error) => context
                    .db
                    .bring_news(versamento, &Message::new("problem-not-held")),
                Err(_) => Ok(()),
            })?;
            self.dispatch.wake();
        }
        standing
    }
}

fn record(db: Db, versamento: i64, standing: &Standing) -> Result<()> {
    let earlier =
        db.value::<Json<Standing>>("SELECT standing FROM versamenti WHERE id = ?", [versamento])?;
    let earlier = earlier.map(|json| json.0);
    if earlier
        .as_ref()
        .is_none_or(|earlier| earlier.state != standing.state)
    {
        db.log(
            versamento,
            &Message::new("event-standing").with("state", &standing.state),
            None,
        )?;
    }
    let sql = "SELECT max(unixepoch(at)) > unixepoch('now', '-2 days') FROM annulled_items JOIN annullamenti ON id = annullamento
               WHERE versamento = ? AND outcome IN ('pending', 'unknown')";
    let delay = match db.value::<bool>(sql, [versamento])? {
        Some(true) => HOUR,
        None if standing.is_settled => ONCE_SETTLED,
        _ => WHILE_MOVING,
    };
    let sql = "UPDATE versamenti SET problem = NULL, standing = ?, checked_at = ?, next_check_at = ? WHERE id = ? AND state = 'accepted'";
    db.run(
        sql,
        (
            Json(standing),
            clock::now(),
            clock::after(delay),
            versamento,
        ),
    )?;
    // A state names only a key. If the key was annulled before, the word may be about that time,
    // unless the conservator has been seen to report this life of it.
    let is_ambiguous = db.exists(
        &format!("SELECT 1 FROM versamenti v WHERE id = ? AND {HAD_EARLIER_LIFE}"),
        [versamento],
    )?;
    if standing.is_annulled
        && (!is_ambiguous || earlier.is_some_and(|earlier| !earlier.is_annulled))
    {
        annulment::confirm(db, versamento)?;
    }
    Ok(())
}
