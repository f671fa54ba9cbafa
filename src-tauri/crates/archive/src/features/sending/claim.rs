//! Takes the next versamento that is due, unless it must be set aside for a person.

use faldone_conservators::Package;
use faldone_model::{Known, Message, Note, Result};

use super::attempt::Senders;
use super::verdict::Claim;
use crate::features::conservatori;
use crate::features::lifecycle::{self, Event, IS_DUE, IS_HELD};
use crate::kernel::db::{Db, Json};
use crate::kernel::{Context, Kernel, locked};

pub(super) fn recover_from_dead_senders(kernel: &Kernel) -> Result<()> {
    let sql = "SELECT id, owner FROM versamenti WHERE state = 'sending'";
    let sending: Vec<(i64, String)> =
        kernel.read(|db| db.rows(sql, [], |row| Ok((row.get(0)?, row.get(1)?))))?;
    for (id, owner) in sending {
        if kernel.owner.is_alive(&owner)
            && !locked(&kernel.shared.get::<Senders>().unrecorded).contains(&id)
        {
            continue;
        }
        kernel.write(|context| {
            if lifecycle::try_advance(context.db, id, &Event::SenderDied { owner: &owner })? {
                lifecycle::log_event(context.db, id, &Message::new("event-interrupted"), None)?;
                lifecycle::annul_if_orphaned(context.db, id)?;
            }
            locked(&kernel.shared.get::<Senders>().unrecorded).retain(|other| *other != id);
            Ok(())
        })?;
        kernel.news.note_change();
    }
    Ok(())
}

/// The transaction is what makes one program, and one thread, the only sender of an item.
pub(super) fn claim_next(kernel: &Kernel) -> Result<Option<Claim>> {
    let sql = format!(
        "SELECT id FROM versamenti v WHERE {IS_DUE} AND NOT {IS_HELD}
         AND (conservatore IN (SELECT value FROM json_each(?2))
              OR NOT EXISTS (SELECT 1 FROM versamenti WHERE state = 'sending' AND conservatore = v.conservatore))
         ORDER BY next_attempt_at, id LIMIT 1"
    );
    let due = |db: Db| {
        db.value(
            &sql,
            (kernel.clock.now(), Json(conservatori::working(kernel))),
        )
    };
    while kernel.read(due)?.is_some() {
        let claim = kernel.write(|context| {
            due(context.db)?.map_or(Ok(None), |id| claim_or_set_aside(context, id))
        })?;
        if claim.is_some() {
            kernel.news.note_change();
            return Ok(claim);
        }
        // It was set aside, and may be the last thing that other threads were waiting for.
        kernel.news.wake();
    }
    Ok(None)
}

/// None for one that was set aside instead.
fn claim_or_set_aside(context: &Context, id: i64) -> Result<Option<Claim>> {
    let db = context.db;
    let set_aside = |may_be_stored: bool, problem: Message| {
        lifecycle::log_event(db, id, &problem, None)?;
        lifecycle::advance(
            db,
            id,
            &Event::SetAside {
                may_be_stored,
                problem,
            },
        )
        .map(|()| None)
    };
    let Some(package) = sealed_package(db, id)? else {
        let problem = Message::new("problem-package-damaged");
        context
            .kernel
            .note_failure(&format!("versamento {id}"), &problem);
        return set_aside(false, problem);
    };
    let conservatore = lifecycle::conservatore_of(db, id)?;
    // One that finds records by key refuses a second copy, and gives its rapporto of the first.
    let finds_by_key = context
        .setup
        .by_id(&conservatore)
        .is_some_and(|own| own.abilities().by_key);
    if let Some(problem) = lifecycle::doubt_about(db, id)?.filter(|_| !finds_by_key) {
        return set_aside(true, problem);
    }
    let so_far = lifecycle::phase(db, id)?.attempts().unwrap_or_default();
    lifecycle::advance(
        db,
        id,
        &Event::Claimed {
            owner: &context.kernel.owner.id,
        },
    )?;
    let event = if so_far.may_be_stored {
        Note::Asking.id()
    } else {
        Note::Sending.id()
    };
    lifecycle::log_event(db, id, &Message::new(event), None)?;
    Ok(Some(Claim {
        id,
        conservatore,
        may_be_stored: so_far.may_be_stored,
        failures: so_far.failures,
        package,
    }))
}

/// None if it cannot be read, or is no longer what the audit trail sealed.
fn sealed_package(db: Db, id: i64) -> Result<Option<Package>> {
    let sql = "SELECT package FROM papers JOIN versamenti v ON v.id = papers.versamento JOIN records r ON r.id = v.record
               WHERE v.id = ? AND 'package ' || v.id || ' ' || sha256(package) = (
                   SELECT seal FROM audit WHERE audit.record = r.seq AND seal GLOB 'package ' || v.id || ' *' ORDER BY audit.id DESC LIMIT 1)";
    let text = db.value::<String>(sql, [id])?;
    Ok(text.and_then(|text| serde_json::from_str(&text).ok()))
}
