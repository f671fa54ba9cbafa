//! Takes the next versamento that is due, unless it must be set aside for a person.

use faldone_conservators::Package;
use faldone_model::{Known, Message, Note, Result};

use super::verdict::Claim;
use crate::archive::{Context, locked};
use crate::db::versamenti::IS_HELD;
use crate::db::{Db, Json};
use crate::lifecycle::{Event, IS_DUE};
use crate::{Archive, clock};

impl Archive {
    pub(super) fn take_over_from_the_dead(&self) -> Result<()> {
        let sql = "SELECT id, owner FROM versamenti WHERE state = 'sending'";
        let sending: Vec<(i64, String)> =
            self.peek(|db| db.rows(sql, [], |row| Ok((row.get(0)?, row.get(1)?))))?;
        for (id, owner) in sending {
            if self.owner.is_alive(&owner) && !locked(&self.dispatch.unrecorded).contains(&id) {
                continue;
            }
            self.transact(|context| {
                if context
                    .db
                    .try_advance(id, &Event::SenderDied { owner: &owner })?
                {
                    context
                        .db
                        .log(id, &Message::new("event-interrupted"), None)?;
                    context.db.annul_if_orphaned(id)?;
                }
                locked(&self.dispatch.unrecorded).retain(|other| *other != id);
                Ok(())
            })?;
            self.dispatch.note_change();
        }
        Ok(())
    }

    /// The transaction is what makes one program, and one thread, the only sender of an item.
    pub(super) fn claim(&self) -> Result<Option<Claim>> {
        let sql = format!(
            "SELECT id FROM versamenti v WHERE {IS_DUE} AND NOT {IS_HELD}
             AND (conservatore IN (SELECT value FROM json_each(?2))
                  OR NOT EXISTS (SELECT 1 FROM versamenti WHERE state = 'sending' AND conservatore = v.conservatore))
             ORDER BY next_attempt_at, id LIMIT 1"
        );
        let due = |db: Db| {
            db.value(
                &sql,
                (clock::now(), Json(locked(&self.dispatch.trusted).clone())),
            )
        };
        while self.peek(due)?.is_some() {
            let claim =
                self.transact(|context| due(context.db)?.map_or(Ok(None), |id| context.claim(id)))?;
            self.dispatch.note_change();
            if claim.is_some() {
                return Ok(claim);
            }
        }
        Ok(None)
    }
}

impl Context<'_> {
    /// None for one that was set aside instead.
    fn claim(&self, id: i64) -> Result<Option<Claim>> {
        let db = self.db;
        let set_aside = |may_be_stored: bool, problem: Message| {
            db.log(id, &problem, None)?;
            db.advance(
                id,
                &Event::SetAside {
                    may_be_stored,
                    problem,
                },
            )
            .map(|()| None)
        };
        let Some(package) = sealed_package(db, id)? else {
            crate::care::log::write(
                self.archive.dir(),
                &format!("versamento {id}: its package is damaged"),
            );
            return set_aside(false, Message::new("problem-package-damaged"));
        };
        let conservatore = db.conservatore_of(id)?;
        // One that finds records by key refuses a second copy, and gives its rapporto of the first.
        let finds_by_key = self
            .setup
            .by_id(&conservatore)
            .is_some_and(|own| own.abilities().by_key);
        if let Some(problem) = db.doubt_about(id)?.filter(|_| !finds_by_key) {
            return set_aside(true, problem);
        }
        let so_far = db.phase(id)?.attempts().unwrap_or_default();
        db.advance(
            id,
            &Event::Claimed {
                owner: &self.archive.owner.id,
            },
        )?;
        let event = if so_far.may_be_stored {
            Note::Asking.id()
        } else {
            Note::Sending.id()
        };
        db.log(id, &Message::new(event), None)?;
        Ok(Some(Claim {
            id,
            conservatore,
            may_be_stored: so_far.may_be_stored,
            failures: so_far.failures,
            package,
        }))
    }
}

/// None if it cannot be read, or is no longer what the audit trail sealed.
fn sealed_package(db: Db, id: i64) -> Result<Option<Package>> {
    let sql = "SELECT package FROM papers JOIN versamenti v ON v.id = papers.versamento JOIN records r ON r.id = v.record
               WHERE v.id = ? AND 'package ' || v.id || ' ' || sha256(package) = (
                   SELECT seal FROM audit WHERE audit.record = r.seq AND seal GLOB 'package ' || v.id || ' *' ORDER BY audit.id DESC LIMIT 1)";
    let text = db.value::<String>(sql, [id])?;
    Ok(text.and_then(|text| serde_json::from_str(&text).ok()))
}
