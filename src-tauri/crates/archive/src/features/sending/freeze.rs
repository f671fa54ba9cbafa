//! Freezes a package, and gives it its place in the queue.

use faldone_conservators::Package;
use faldone_model::{Kind, Message, Record, Result};

use crate::features::checks::Assessment;
use crate::features::lifecycle::{self, Operation};
use crate::features::{composing, records};
use crate::kernel::{Context, db};

pub(super) fn freeze(context: &Context, id: &str, assessment: &Assessment) -> Result<i64> {
    let db = context.db;
    let versamento = enqueue(
        context,
        id,
        assessment,
        &assessment.package()?,
        Operation::Submission,
    )?;
    lifecycle::begin_following(db, id, versamento)?;
    composing::save_for_sending(context, id, &assessment.record)?;
    Ok(versamento)
}

pub(crate) fn enqueue(
    context: &Context,
    id: &str,
    assessment: &Assessment,
    package: &Package,
    operation: Operation,
) -> Result<i64> {
    let (db, record) = (context.db, &assessment.record);
    let conservatore = assessment.conservatore.ok_or_else(db::not_found)?;
    let versamento = lifecycle::create(context, (id, record), conservatore, package, operation)?;
    lifecycle::log_event(
        db,
        versamento,
        &Message::new("event-queued").with("conservatore", &conservatore.nome),
        None,
    )?;
    if let Some(carrier) = assessment.awaited() {
        db.run(
            "INSERT OR IGNORE INTO waits VALUES (?, ?)",
            (versamento, carrier),
        )?;
    }
    if let Some(parcel) = package
        .parcel
        .as_ref()
        .filter(|parcel| parcel.mapping_version > 0)
    {
        let event = Message::new("event-mapping")
            .with("reference", &parcel.reference)
            .with("version", parcel.mapping_version);
        lifecycle::log_event(db, versamento, &event, None)?;
    }
    Ok(versamento)
}

/// Units go before their fascicolo, and linked records before those that name them.
pub(crate) fn order_after_others(
    context: &Context,
    versamento: i64,
    id: &str,
    record: &Record,
) -> Result<()> {
    let db = context.db;
    if record.kind() == Kind::Fascicolo {
        db.run(
            "INSERT INTO waits SELECT ?, unita FROM members WHERE fascicolo = ?",
            (versamento, id),
        )?;
    }
    for link in record.links() {
        let Some((other, state)) = records::with_key(db, &link.key)?.into_iter().next() else {
            continue;
        };
        if !link.is_forced || (state.is_under_way() && !records::leads_to(db, &other, id, true)?) {
            db.run(
                "INSERT OR IGNORE INTO waits VALUES (?, ?)",
                (versamento, other),
            )?;
        }
    }
    Ok(())
}
