//! Reads a versamento's phase from its row, and writes the next. No other code writes these columns.

use faldone_conservators::{Conservatore, Evidence, Package};
use faldone_model::value::fold;
use faldone_model::{Error, Message, Note, Record, Result, Severity, State};
use rusqlite::{Row, params};

use super::doubt;
use super::phase::{Attempts, Due, Event, Phase};
use super::types::{Operation, Witness};
use crate::features::records;
use crate::kernel::Context;
use crate::kernel::db::{Db, Json, Named, not_found};

/// True of a versamento whose attempt is due at `?1`. A wait that is longer than its back-off can
/// be shows that the clock was set back, and is over.
pub(crate) const IS_DUE: &str = "(next_attempt_at IS NOT NULL AND (next_attempt_at <= ?1 OR (scheduled_at IS NULL
    AND (failures = 0 OR unixepoch(next_attempt_at) - unixepoch(now()) > iif(failures <= 5, 60, 1000)))))";

/// A phase as its row holds it.
#[derive(PartialEq)]
struct Columns {
    state: State,
    attempts: Attempts,
    owner: Option<String>,
    next_attempt_at: Option<String>,
    scheduled_at: Option<String>,
    accepted_by: Option<Witness>,
}

impl Columns {
    fn read(row: &Row) -> rusqlite::Result<Columns> {
        Ok(Columns {
            state: row.get::<_, Named<_>>("state")?.0,
            attempts: Attempts {
                failures: row.get("failures")?,
                may_be_stored: row.get("may_be_stored")?,
            },
            owner: row.get("owner")?,
            next_attempt_at: row.get("next_attempt_at")?,
            scheduled_at: row.get("scheduled_at")?,
            accepted_by: row
                .get::<_, Option<Named<_>>>("accepted_by")?
                .map(|named| named.0),
        })
    }

    fn of(phase: &Phase) -> Columns {
        let mut columns = Columns {
            state: phase.state(),
            attempts: phase.attempts().unwrap_or_default(),
            owner: None,
            next_attempt_at: None,
            scheduled_at: None,
            accepted_by: None,
        };
        match phase.clone() {
            Phase::Queued(_, Due::At(at)) | Phase::Unconfirmed(_, Some(at)) => {
                columns.next_attempt_at = Some(at)
            }
            Phase::Queued(_, Due::Scheduled(at)) => {
                (columns.next_attempt_at, columns.scheduled_at) = (Some(at.clone()), Some(at));
            }
            Phase::Sending(_, owner) => columns.owner = Some(owner),
            Phase::Accepted(witness) => columns.accepted_by = Some(witness),
            _ => {}
        }
        columns
    }

    fn phase(&self) -> Phase {
        let next = self.next_attempt_at.clone();
        match self.state {
            State::Queued => {
                let scheduled = self.scheduled_at.clone().map(Due::Scheduled);
                Phase::Queued(
                    self.attempts,
                    scheduled.or(next.map(Due::At)).unwrap_or(Due::ByHand),
                )
            }
            State::Sending => Phase::Sending(self.attempts, self.owner.clone().unwrap_or_default()),
            State::Unconfirmed => Phase::Unconfirmed(self.attempts, next),
            State::Delivered => Phase::Delivered,
            State::Accepted => Phase::Accepted(self.accepted_by.unwrap_or(Witness::Document)),
            State::Rejected => Phase::Rejected,
            State::Conflict => Phase::Conflict,
            State::Annulled => Phase::Annulled,
            State::Draft => Phase::Withdrawn,
        }
    }
}

fn stored_columns(db: Db, versamento: i64) -> Result<Columns> {
    let sql = "SELECT state, failures, may_be_stored, owner, next_attempt_at, scheduled_at, accepted_by FROM versamenti WHERE id = ?";
    db.row(sql, [versamento], Columns::read)?
        .ok_or_else(not_found)
}

pub(crate) fn phase(db: Db, versamento: i64) -> Result<Phase> {
    Ok(stored_columns(db, versamento)?.phase())
}

/// Stores a new versamento, queued and due now, with its package.
pub(crate) fn create(
    context: &Context,
    (id, record): (&str, &Record),
    conservatore: &Conservatore,
    package: &Package,
    operation: Operation,
) -> Result<i64> {
    let db = context.db;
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
            db.now()?,
            operation.name(),
        ],
    )?;
    let versamento = db.last_id();
    db.run(
        "INSERT INTO papers (versamento, package) VALUES (?, ?)",
        (versamento, Json(package)),
    )?;
    Ok(versamento)
}

/// For an event that must be possible.
pub(crate) fn advance(db: Db, versamento: i64, event: &Event) -> Result<()> {
    match try_advance(db, versamento, event)? {
        true => Ok(()),
        false => Err(Error::refusal(Message::new("error-phase-changed"))),
    }
}

/// False, with nothing written, if the event cannot happen in the versamento's phase.
pub(crate) fn try_advance(db: Db, versamento: i64, event: &Event) -> Result<bool> {
    let was = stored_columns(db, versamento)?;
    let (before, now) = (was.phase(), db.now()?);
    let Some(after) = before.next(event, &now) else {
        return Ok(false);
    };
    let (is, evidence) = (Columns::of(&after), evidence_of(event));
    let problem = problem_of(event);
    let warns = |found: &Evidence| {
        found
            .rapporto
            .remarks
            .iter()
            .any(|one| one.severity == Severity::Warning)
    };
    let sql = "UPDATE versamenti SET state = ?2, failures = ?3, may_be_stored = ?4, owner = ?5,
                   next_attempt_at = ?6, scheduled_at = ?7, accepted_by = ?8 ->> '$',
                   attempts = attempts + (?2 = 'sending'), problem = iif(?9, ?10, problem),
                   sent_bytes = iif(?2 IN ('queued', 'sending', 'unconfirmed', 'draft'), 0, total_bytes),
                   has_rapporto = (has_rapporto OR ?11 IS NOT NULL) AND ?2 != 'delivered',
            has_warnings = coalesce(?11, has_warnings) AND ?2 != 'delivered', by_hand = coalesce(?16, by_hand) AND ?2 != 'delivered',
            settled_at = iif(?2 = 'delivered', NULL, iif(?11 IS NULL, settled_at, ?12))
               WHERE id = ?1 AND (state, owner, next_attempt_at) IS (?13, ?14, ?15)";
    let values = params![
        versamento,
        is.state.name(),
        is.attempts.failures,
        is.attempts.may_be_stored,
        is.owner,
        is.next_attempt_at,
        is.scheduled_at,
        Json(is.accepted_by),
        problem.is_some(),
        problem.flatten().map(Json),
        evidence.map(warns),
        now,
        was.state.name(),
        was.owner,
        was.next_attempt_at,
        evidence.map(is_by_hand),
    ];
    if db.run(sql, values)? == 0 {
        return Ok(false);
    }
    if let Some(evidence) = evidence {
        let sql = "UPDATE papers SET rapporto = ?, document = ? WHERE versamento = ?";
        db.run(
            sql,
            (Json(&evidence.rapporto), &evidence.document, versamento),
        )?;
    }
    let is_withdrawn = matches!(event, Event::Withdrawn);
    if is_withdrawn && before.attempts().is_some_and(|so_far| so_far.may_be_stored) {
        doubt::keep_doubt(db, versamento)?;
    } else if after.state() == State::Accepted {
        doubt::clear_doubt(db, versamento)?;
    }
    // A record has the state of its current versamento, and a draft has none.
    let sql =
        "SELECT r.id FROM versamenti v JOIN records r ON r.id = v.record AND r.versamento = v.id
               WHERE v.id = ? AND r.state NOT IN ('draft', ?)";
    let state = if is_withdrawn {
        State::Draft
    } else {
        after.state()
    };
    if let Some(record) = db.value::<String>(sql, (versamento, state.name()))? {
        set_record_state(db, &record, state)?;
    }
    Ok(true)
}

/// Makes a draft follow the versamento that has just been queued for it.
pub(crate) fn begin_following(db: Db, record: &str, versamento: i64) -> Result<()> {
    db.run(
        "UPDATE records SET versamento = ? WHERE id = ?",
        (versamento, record),
    )?;
    set_record_state(db, record, State::Queued)
}

fn set_record_state(db: Db, id: &str, state: State) -> Result<()> {
    let sql = "UPDATE records SET state = ?, updated_at = ? WHERE id = ?";
    db.run(sql, [state.name(), &db.now()?, id])?;
    records::outdate_around(db, id)
}

pub(super) fn is_by_hand(evidence: &Evidence) -> bool {
    evidence
        .rapporto
        .notes
        .iter()
        .any(|note| note.is(Note::ConfirmedByHand))
}

pub(super) fn evidence_of<'a>(event: &Event<'a>) -> Option<&'a Evidence> {
    match event {
        Event::Accepted(proof) => Some(proof.evidence()),
        Event::Rejected(evidence, _) | Event::Conflicted(evidence) => Some(evidence),
        _ => None,
    }
}

/// What the row says is amiss after the event. None leaves it as it was.
fn problem_of(event: &Event) -> Option<Option<Message>> {
    match event {
        Event::Failed { problem, .. } | Event::SetAside { problem, .. } => {
            Some(Some(problem.clone()))
        }
        Event::Delivered { problem } | Event::Rejected(_, problem) => Some(problem.clone()),
        Event::Conflicted(_) => Some(Some(Message::new("problem-conflict"))),
        Event::Claimed { .. }
        | Event::Cleared
        | Event::Corrected
        | Event::Accepted(_)
        | Event::Annulled => Some(None),
        Event::Scheduled { .. }
        | Event::Retried
        | Event::SenderDied { .. }
        | Event::Withdrawn
        | Event::Restored => None,
    }
}
