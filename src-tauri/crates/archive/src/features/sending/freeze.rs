//! Freezes a package, and gives it its place in the queue.

use faldone_conservators::Package;
use faldone_model::value::fold;
use faldone_model::{Kind, Message, Record, Result};
use rusqlite::params;

use crate::features::checks::Assessment;
use crate::features::lifecycle::{self, Operation};
use crate::features::{composing, records};
use crate::kernel::Context;
use crate::kernel::db::{self, Json};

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
    // If these very bytes once left without an answer, the conservator may hold them already.
    let may_be_stored = db.exists(
        "SELECT 1 FROM versamenti v JOIN papers ON papers.versamento = v.id
         WHERE record = ? AND state = 'unconfirmed' AND package = ?",
        (id, Json(package)),
    )?;

    db.run(
        "INSERT INTO versamenti (record, kind, chiave, oggetto, search, catalogue, conservatore, conservatore_nome,
                                 legal_value, total_bytes, may_be_stored, created_at, next_attempt_at, operation, state)
         VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11, ?12, ?12, ?13, 'queued')",
        params![
            id,
            record.kind().name(),
            record.key().to_string(),
            record.oggetto().trim(),
            fold(&format!("{}\n{}", record.key(), record.oggetto())),
            context.catalogue_version,
            conservatore.id,
            conservatore.nome,
            conservatore.has_legal_value() && !context.kernel.is_demo(),
            package.total_bytes().cast_signed(),
            may_be_stored,
            context.kernel.clock.now(), operation.name(),
        ],
    )?;
    let versamento = db.last_id();
    db.run(
        "INSERT INTO papers (versamento, package) VALUES (?, ?)",
        (versamento, Json(package)),
    )?;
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
