//! What a verdict does to the record, its amendment and its migration, in the same transaction.

use std::time::Duration;

use faldone_model::{Message, Record, Result};

use super::phase::Event;
use super::{versamenti, writer};
use crate::features::records;
use crate::kernel::Context;
use crate::kernel::db::{Db, Json};

/// How long after a change the conservator's state of a record is first read.
pub(crate) const FIRST_CHECK: Duration = Duration::from_secs(3600);

/// From now on the record is the new conservator's. It does nothing for any other versamento.
fn complete_migration(db: Db, versamento: i64) -> Result<()> {
    let sql = "SELECT source FROM migration_items WHERE target = ?";
    let Some(source) = db.value::<i64>(sql, [versamento])? else {
        return Ok(());
    };
    let sql = "UPDATE records SET versamento = ?1 WHERE versamento = ?2 AND state = 'accepted'
               AND id = (SELECT record FROM versamenti WHERE id = ?1)";
    db.run(sql, (versamento, source))?;
    db.run(
        "UPDATE versamenti SET next_check_at = NULL WHERE id = ?",
        [source],
    )?;
    let name = db.value::<String>(
        "SELECT conservatore_nome FROM versamenti WHERE id = ?",
        [versamento],
    )?;
    versamenti::log_event(
        db,
        source,
        &Message::new("event-migrated").with("conservatore", name.unwrap_or_default()),
        None,
    )
}

/// The unit takes on the change that `versamento` carried, if it carried one.
pub(crate) fn apply_accepted(context: &Context, versamento: i64) -> Result<()> {
    let db = context.db;
    let sql = "SELECT record, body FROM amendments WHERE versamento = ?";
    let found = db.row(sql, [versamento], |row| {
        Ok((row.get::<_, String>(0)?, row.get::<_, Json<Record>>(1)?.0))
    })?;
    let Some((id, record)) = found else {
        return Ok(());
    };
    // Lists know its tipologia by today's name, and its body by the one that was sent.
    let tipo = records::row(db, &id)?.0.tipo;
    records::save(db, &id, &record, &context.catalogue)?;
    db.run("UPDATE records SET tipo = ? WHERE id = ?", [&tipo, &id])?;
    db.run("DELETE FROM amendments WHERE record = ?", [&id])?;
    let sql =
        "UPDATE versamenti SET next_check_at = ? WHERE record = ? AND next_check_at IS NOT NULL";
    db.run(sql, (context.kernel.clock.after(FIRST_CHECK), &id))
        .map(drop)
}

pub(crate) fn annul_amendment(db: Db, versamento: i64) -> Result<()> {
    match writer::try_advance(db, versamento, &Event::Annulled)? {
        true => versamenti::log_event(
            db,
            versamento,
            &Message::new("event-annulled-with-unit"),
            None,
        ),
        false => Ok(()),
    }
}

/// For an amendment that was on the wire while its unit was annulled. Any other is left alone.
pub(crate) fn annul_if_orphaned(db: Db, versamento: i64) -> Result<()> {
    let sql = "SELECT 1 FROM versamenti v WHERE id = ? AND operation IN ('addedDocument', 'metadataUpdate')
               AND NOT EXISTS (SELECT 1 FROM amendments WHERE versamento = v.id)";
    match db.exists(sql, [versamento])? {
        true => annul_amendment(db, versamento),
        false => Ok(()),
    }
}

/// Records an acceptance, a refusal or a conflict, with the reply that brought it.
pub(crate) fn settle(db: Db, id: i64, verdict: &Event, reply: &[u8]) -> Result<()> {
    writer::advance(db, id, verdict)?;
    if matches!(verdict, Event::Accepted(_)) {
        complete_migration(db, id)?;
    }
    let by = if writer::evidence_of(verdict).is_some_and(writer::is_by_hand) {
        "-by-hand"
    } else {
        ""
    };
    let event = Message::new(format!(
        "event-{}{by}",
        writer::phase(db, id)?.state().name()
    ));
    versamenti::log_event(db, id, &event, Some(reply))
}

/// Takes back a person's verdict, so that the versamento awaits its outcome again. The report that
/// it rested on stays in the timeline.
pub(crate) fn take_back_verdict(db: Db, id: i64, event: &Message) -> Result<()> {
    // A unit that it had moved is its old conservator's again.
    let sql = "UPDATE records SET versamento = source FROM migration_items WHERE target = ?1 AND versamento = ?1";
    db.run(sql, [id])?;
    writer::advance(db, id, &Event::Corrected)?;
    db.run(
        "UPDATE versamenti SET reviewed_at = NULL, review_note = '' WHERE id = ?",
        [id],
    )?;
    versamenti::log_event(db, id, event, versamenti::document(db, id)?.as_deref())
}
