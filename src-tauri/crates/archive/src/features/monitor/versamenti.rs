//! The list of versamenti, and one of them in full.

use std::path::Path;

use faldone_conservators::{Right, handover};
use faldone_model::{Error, Kind, Known, Message, Problem, Result, State};
use rusqlite::Row;

use super::selection::select;
use super::types::{Handover, TimelineEntry, VersamentoQuery, VersamentoRow, VersamentoView};
use crate::features::lifecycle::{self, ANNULLED_MEMBERS, IS_CURRENT};
use crate::features::previews::text_of;
use crate::features::search::{self, Terms};
use crate::features::{conservatori, records, sending};
use crate::kernel::db::{Db, Json, Named, not_found};
use crate::kernel::paging::Page;
use crate::kernel::{Context, Kernel, disk};

const MAX_NAMED_UNITS: usize = 5;

/// Columns are taken by position, since finding each by name takes longer than the query.
fn read(row: &Row) -> rusqlite::Result<VersamentoRow> {
    Ok(VersamentoRow {
        id: row.get(0)?,
        record: row.get(1)?,
        kind: row.get::<_, Named<_>>(2)?.0,
        chiave: row.get(3)?,
        oggetto: row.get(4)?,
        conservatore: row.get(5)?,
        legal_value: row.get(6)?,
        state: row.get::<_, Named<_>>(7)?.0,
        accepted_by: row.get::<_, Option<Named<_>>>(8)?.map(|named| named.0),
        has_warnings: row.get(9)?,
        has_rapporto: row.get(10)?,
        is_current: row.get(11)?,
        attempts: row.get(12)?,
        sent_bytes: row.get::<_, i64>(13)?.cast_unsigned(),
        total_bytes: row.get::<_, i64>(14)?.cast_unsigned(),
        next_attempt_at: row.get(15)?,
        problem: row.get::<_, Option<Json<_>>>(16)?.map(|json| json.0),
        created_at: row.get(17)?,
        settled_at: row.get(18)?,
        operation: row.get::<_, Named<_>>(19)?.0,
        scheduled_at: row.get(20)?,
        standing: row.get::<_, Option<Json<_>>>(21)?.map(|json| json.0),
        checked_at: row.get(22)?,
        is_annulment_open: row.get(23)?,
        reviewed_at: row.get(24)?,
        review_note: row.get(25)?,
        verdict_by_hand: row.get(26)?,
    })
}

pub(super) fn rows(
    db: Db,
    clauses: &str,
    params: impl rusqlite::Params,
) -> Result<Vec<VersamentoRow>> {
    let sql = format!(
        "SELECT v.id, v.record, v.kind, v.chiave, v.oggetto, v.conservatore_nome, v.legal_value, v.state,
             v.accepted_by, v.has_warnings, v.has_rapporto, {IS_CURRENT} AS is_current, v.attempts,
             v.sent_bytes, v.total_bytes, v.next_attempt_at, v.problem, v.created_at, v.settled_at,
             v.operation, v.scheduled_at, v.standing, v.checked_at, EXISTS (SELECT 1 FROM
             annulled_items WHERE versamento = v.id AND outcome IN ('pending', 'unknown')),
             v.reviewed_at, v.review_note, v.by_hand
         FROM versamenti v JOIN records r ON r.id = v.record {clauses}"
    );
    let rows = db.rows(&sql, params, read)?;
    rows.into_iter().map(|row| explained(db, row)).collect()
}

/// A fascicolo's rapporto still lists the units that were annulled after it.
fn annulled_units(db: Db, versamento: i64) -> Result<Option<Message>> {
    let sql = format!(
        "SELECT DISTINCT gone.chiave FROM {ANNULLED_MEMBERS} AND +f.versamento = ? ORDER BY gone.id"
    );
    let mut keys: Vec<String> = db.values(&sql, [versamento])?;
    let count = keys.len();
    if count > MAX_NAMED_UNITS {
        keys.splice(MAX_NAMED_UNITS.., ["…".to_owned()]);
    }
    let message = Problem::UnitsAnnulled.message().count("count", count);
    Ok((count > 0).then(|| message.with("keys", keys.join(", "))))
}

/// Says what is amiss with an item, when that is not its own last failure.
fn explained(db: Db, mut row: VersamentoRow) -> Result<VersamentoRow> {
    if (row.kind, row.state) == (Kind::Fascicolo, State::Accepted) {
        row.problem = annulled_units(db, row.id)?.or(row.problem);
    }
    if row.next_attempt_at.is_none() {
        return Ok(row);
    }
    let sql =
        "SELECT pauses.problem FROM pauses JOIN versamenti v USING (conservatore) WHERE v.id = ?";
    let pause = db.value::<Json<Message>>(sql, [row.id])?;
    let sql = "SELECT coalesce(registro || '-', '') || coalesce(anno, '') || '-' || numero, state FROM waits
               JOIN records ON id = record WHERE waits.versamento = ? AND state != 'accepted' AND NOT removed";
    let awaited: Vec<(String, Named<State>)> =
        db.rows(sql, [row.id], |row| Ok((row.get(0)?, row.get(1)?)))?;
    let stuck = awaited.iter().find(|(_, state)| !state.0.is_under_way());
    match (pause, stuck) {
        (Some(Json(problem)), _) => (row.problem, row.next_attempt_at) = (Some(problem), None),
        (None, Some((key, _))) => {
            (row.problem, row.next_attempt_at) = (
                Some(Message::new("problem-waits-for-unsent").with("key", key)),
                None,
            )
        }
        (None, None) if !awaited.is_empty() => {
            row.problem = Some(Message::new("problem-waits").count("count", awaited.len()))
        }
        (None, None) => {}
    }
    Ok(row)
}

pub(crate) fn list_versamenti(
    kernel: &Kernel,
    query: &VersamentoQuery,
) -> Result<Page<VersamentoRow>> {
    let terms = Terms::new(query.search.as_deref());
    if !terms.is_empty() {
        search::update_index(kernel)?;
    }
    kernel.read(|db| {
        let Page { total, rows: ids } = select(db, query, &terms)?;
        let clauses = "WHERE v.id IN (SELECT value FROM json_each(?)) ORDER BY v.id DESC";
        Ok(Page {
            total,
            rows: rows(db, clauses, [Json(ids)])?,
        })
    })
}

/// Of every row that matches, whatever the query's page.
pub(crate) fn list_versamento_ids(kernel: &Kernel, query: &VersamentoQuery) -> Result<Vec<i64>> {
    let terms = Terms::new(query.search.as_deref());
    if !terms.is_empty() {
        search::update_index(kernel)?;
    }
    let all = VersamentoQuery {
        offset: None,
        limit: None,
        ..query.clone()
    };
    kernel.read(|db| Ok(select(db, &all, &terms)?.rows))
}

pub(crate) fn open_versamento(kernel: &Kernel, id: i64) -> Result<VersamentoView> {
    kernel.read_context(|context| {
        let db = context.db;
        let row = rows(db, "WHERE v.id = ?", [id])?
            .pop()
            .ok_or_else(not_found)?;
        let is_held =
            records::find(db, &row.record)?.is_some_and(|(_, state)| state == State::Accepted);
        // After a migration, the record's services are those of its new conservator.
        let holder = lifecycle::current_versamento(db, &row.record)?
            .map(|current| lifecycle::conservatore_of(db, current))
            .transpose()?;
        let conservatore = context
            .setup
            .by_id(&lifecycle::conservatore_of(db, id)?)
            .filter(|own| {
                is_held && row.state == State::Accepted && holder.as_ref() == Some(&own.id)
            });
        let mut retrievable = Vec::new();
        for (own, kind) in conservatore.iter().flat_map(|own| {
            own.retrievable(row.kind)
                .into_iter()
                .map(move |kind| (own, kind))
        }) {
            let is_denied =
                conservatori::is_denied(db, &own.id, Right::over(row.kind, Some(kind)))?;
            retrievable.extend((!is_denied).then_some(kind));
        }
        let sql = "SELECT at, message FROM events WHERE versamento = ? ORDER BY id";
        Ok(VersamentoView {
            timeline: db.rows(sql, [id], |row| {
                Ok(TimelineEntry {
                    at: row.get(0)?,
                    message: row.get::<_, Json<_>>(1)?.0,
                })
            })?,
            // One whose verdict was taken back is still sealed, and no longer counts.
            rapporto: db
                .value::<Json<_>>(
                    "SELECT rapporto FROM papers WHERE versamento = ? AND ?",
                    (id, row.has_rapporto),
                )?
                .map(|json| json.0),
            goes_by_pre_ingest: sending::goes_by_pre_ingest(db, id)?,
            is_adopted: lifecycle::package(db, id).is_ok_and(|package| package.is_adopted()),
            // A damaged package must not hide the row that says so.
            index_xml: lifecycle::package(db, id)
                .map(|package| package.index)
                .unwrap_or_default(),
            reply_xml: last_reply(db, id)?.map(|bytes| text_of(&bytes)),
            rapporto_xml: lifecycle::document(db, id)?.map(|bytes| {
                String::from_utf8(bytes).unwrap_or_else(|other| text_of(other.as_bytes()))
            }),
            follows_up: conservatore.is_some_and(|c| c.abilities().states),
            abilities: context
                .setup
                .by_id(&lifecycle::conservatore_of(db, id)?)
                .map(|c| c.abilities())
                .unwrap_or_default(),
            is_in_doubt: sending::question(context, id)?.is_some(),
            takes_token: lifecycle::package(db, id).is_ok_and(|package| !package.parts.is_empty()),
            handover: handover_of(context, id).unwrap_or_default(),
            retrievable,
            row,
        })
    })
}

pub(crate) fn export_rapporto(kernel: &Kernel, id: i64, path: &Path) -> Result<()> {
    let bytes = kernel.read(|db| original(db, id))?;
    disk::write(
        path,
        &bytes.ok_or_else(|| Error::refusal(Message::new("error-no-rapporto")))?,
    )
}

/// The rapporto's own bytes, or the reply's if there is none.
pub(super) fn original(db: Db, id: i64) -> Result<Option<Vec<u8>>> {
    Ok(lifecycle::document(db, id)?.or(last_reply(db, id)?))
}

fn last_reply(db: Db, id: i64) -> Result<Option<Vec<u8>>> {
    db.value("SELECT reply FROM events WHERE versamento = ? AND reply IS NOT NULL ORDER BY id DESC LIMIT 1", [id])
}

/// None unless the package was written for a person to deliver.
pub(crate) fn handover_of(context: &Context, versamento: i64) -> Result<Option<Handover>> {
    let db = context.db;
    let sql = "SELECT fingerprint FROM parts WHERE versamento = ? AND file = ? AND receipt IS NOT NULL ORDER BY id";
    let written = db.value::<String>(sql, (versamento, handover::ZIP))?;
    let sql = "SELECT identifier, report_name FROM handovers WHERE versamento = ?";
    let recorded = db.row(sql, [versamento], |row| Ok((row.get(0)?, row.get(1)?)))?;
    // After a restore, the ZIP may have been written and delivered with no trace here.
    let conservatore = context
        .setup
        .by_id(&lifecycle::conservatore_of(db, versamento)?);
    let may_be_delivered = conservatore.is_some_and(|own| own.abilities().by_hand)
        && lifecycle::phase(db, versamento)?.state() == State::Unconfirmed;
    if written.is_none() && recorded.is_none() && !may_be_delivered {
        return Ok(None);
    }
    let (sha256, (identifier, report_name)) =
        (written.unwrap_or_default(), recorded.unwrap_or_default());
    let zip_name = handover::zip_name(&lifecycle::package(db, versamento)?);
    Ok(Some(Handover {
        zip_name,
        sha256,
        identifier,
        report_name,
    }))
}
