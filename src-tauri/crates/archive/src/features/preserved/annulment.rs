//! Annulment: the request is recorded before it leaves, and only the conservator's word annuls.

use faldone_conservators::{
    Annullability, AnnulmentOrder, AnnulmentOutcome, AnnulmentReply, Standing,
};
use faldone_formats::xml::is_legal_char;
use faldone_model::{Error, ErrorKind, Known, Message, Problem, Result, defaults};

use super::annulment_list;
use super::held::{self, Held};
use super::standing::{self, HAD_EARLIER_LIFE};
use super::types::{Annullamento, AnnulmentCandidate, AnnulmentItem, AnnulmentRequest};
use crate::features::lifecycle::{self, Event, FIRST_CHECK};
use crate::features::{conservatori, records, sending};
use crate::kernel::db::{Db, Json};
use crate::kernel::{Context, Kernel, milestone};

const MAX_MOTIVAZIONE: usize = 1024;

/// Reads each record's state afresh.
pub(crate) fn preview_annulment(
    kernel: &Kernel,
    ids: &[String],
) -> Result<Vec<AnnulmentCandidate>> {
    let refreshed = conservatori::for_each_record(kernel, ids, |id| {
        standing::refresh_standing(kernel, id).map(drop)
    })?;
    kernel.write(|context| {
        let candidate = |id: &String| {
            let (record, _) = records::load(context.db, id)?;
            let sql = "SELECT standing FROM versamenti WHERE id = ?";
            let standing = context
                .db
                .value::<Json<_>>(sql, [lifecycle::current_versamento(context.db, id)?])?;
            let standing: Option<Standing> = standing.map(|json| json.0);
            let obstacle = annullable(context, id).err().map(|error| error.message);
            let failure = refreshed
                .skipped
                .iter()
                .find(|skipped| skipped.record == *id);
            let sql = "SELECT anno || '-' || numero FROM members JOIN records ON id = fascicolo
                       WHERE unita = ? AND +state = 'accepted' ORDER BY seq";
            Ok(AnnulmentCandidate {
                fascicoli: context.db.values(sql, [id])?,
                open: open_work(context.db, id)?,
                record: id.clone(),
                kind: record.kind(),
                has_options: held::held_record(context, id)
                    .is_ok_and(|held| held.conservatore.follows_up()),
                chiave: record.key().to_string(),
                oggetto: record.oggetto().to_owned(),
                annullability: match (&obstacle, &standing) {
                    (Some(_), _) => Annullability::No,
                    (None, Some(standing)) if failure.is_none() => standing.annullability,
                    (None, _) => Annullability::Unknown,
                },
                problem: obstacle.or(failure.map(|skipped| skipped.problem.clone())),
                standing,
            })
        };
        ids.iter().map(candidate).collect()
    })
}

/// One request for each conservator and kind of record, fascicoli before their units.
pub(crate) fn annul(kernel: &Kernel, request: &AnnulmentRequest) -> Result<Vec<Annullamento>> {
    let motivazione = request.motivazione.trim();
    let length = motivazione.chars().count();
    if !(1..=MAX_MOTIVAZIONE).contains(&length) || !motivazione.chars().all(is_legal_char) {
        return Err(Error::usage(
            Message::new("error-motivazione").count("max", MAX_MOTIVAZIONE),
        ));
    }
    // So that a later state of "annulled" can be believed: see `standing::record`.
    for id in &request.ids {
        let sql = format!(
            "SELECT 1 FROM versamenti v WHERE record = ? AND state = 'accepted' AND {HAD_EARLIER_LIFE}"
        );
        if kernel.read(|db| db.exists(&sql, [id]))? {
            standing::refresh_standing(kernel, id)?;
        }
    }
    let orders = kernel.write(|context| {
        let mut all: Vec<Held> = Vec::new();
        for id in &request.ids {
            let held = annullable(context, id)?;
            if held.subject.key.registro.is_none() && !request.immediate {
                return Err(Error::usage(Message::new("error-fascicolo-not-deferred")));
            }
            if all.iter().all(|other| other.versamento != held.versamento) {
                all.push(held);
            }
        }
        let group = |held: &Held| {
            (
                held.subject.key.registro.is_some(),
                held.conservatore.id.clone(),
            )
        };
        all.sort_by_key(group);
        let groups = all.chunk_by(|one, other| group(one) == group(other));
        groups
            .map(|group| write_intent(context, request, group))
            .collect::<Result<Vec<_>>>()
    })?;
    let mut refused_login = None;
    let mut send = |id: i64| {
        match &refused_login {
            Some(error) => kernel.write(|context| record_failure(context.db, id, error, true))?,
            None => {
                refused_login =
                    send_order(kernel, id, true)?.filter(|error| error.is(Problem::LoginRefused))
            }
        }
        annulment_list::open_annullamento(kernel, id)
    };
    orders.into_iter().map(&mut send).collect()
}

/// Finds out what became of the items that are still open. Those that had no answer are
/// sent again under the same code, which the conservator carries out at most once.
pub(crate) fn resolve_annulment(kernel: &Kernel, id: i64) -> Result<Annullamento> {
    let items = annulment_list::open_annullamento(kernel, id)?.items;
    if items
        .iter()
        .any(|item| item.outcome == AnnulmentOutcome::Unknown)
    {
        send_order(kernel, id, false)?;
    } else {
        ask_states(kernel, id)?;
    }
    annulment_list::open_annullamento(kernel, id)
}

/// For a deferred request that a person knows the conservator to have dropped, since it never
/// says so. States are read first, in case it was carried out.
pub(crate) fn close_annulment(kernel: &Kernel, id: i64) -> Result<Annullamento> {
    ask_states(kernel, id)?;
    kernel.write(|context| {
        let sql = "UPDATE annulled_items SET outcome = 'refused' WHERE annullamento = ? AND outcome = 'pending'
                   RETURNING versamento";
        let closed = context.db.values::<i64>(sql, [id])?;
        let event = Message::new("event-annulment-closed");
        closed.into_iter().try_for_each(|versamento| lifecycle::log_event(context.db, versamento, &event, None))
    })?;
    kernel.news.wake();
    annulment_list::open_annullamento(kernel, id)
}

/// Gives the reason why there was no reply.
fn send_order(kernel: &Kernel, id: i64, is_first: bool) -> Result<Option<Error>> {
    let mut request = annulment_list::open_annullamento(kernel, id)?;
    // Once an item is annulled its key may hold a new record, which this must not reach.
    request
        .items
        .retain(|item| item.outcome == AnnulmentOutcome::Unknown);
    let all = kernel.read_context(|context| {
        request
            .items
            .iter()
            .map(|item| held::held_record(context, &item.record))
            .collect::<Result<Vec<_>>>()
    })?;
    let Some(conservatore) = all.first().map(|held| held.conservatore.id.clone()) else {
        return Ok(None);
    };
    let order = AnnulmentOrder {
        code: request.codice,
        motivazione: request.motivazione,
        is_immediate: request.immediate,
        is_forced: request.forced,
        subjects: all.into_iter().map(|held| held.subject).collect(),
    };
    let answer = conservatori::ask(kernel, &conservatore, |connection| connection.annul(&order));
    kernel.write(|context| match &answer {
        Ok(reply) => record_reply(context.db, id, &request.items, reply),
        Err(error) => record_failure(context.db, id, error, is_first),
    })?;
    if !answer
        .as_ref()
        .is_err_and(|error| error.is(Problem::LoginRefused))
    {
        let answered = ask_states(kernel, id)?;
        if let Some(outcome) = answer.as_ref().ok().and_then(|reply| reply.if_still_held) {
            let sql = "UPDATE annulled_items SET outcome = ? WHERE annullamento = ? AND outcome = 'unknown'
                       AND versamento IN (SELECT id FROM versamenti WHERE NOT standing ->> 'isAnnulled'
                                          AND record IN (SELECT value FROM json_each(?)))";
            kernel.write(|context| context.db.run(sql, (outcome.name(), id, Json(&answered))))?;
        }
    }
    milestone::note_milestone(kernel);
    kernel.news.wake();
    Ok(answer.err())
}

/// Gives the records whose state was read.
fn ask_states(kernel: &Kernel, id: i64) -> Result<Vec<String>> {
    let sql = "SELECT record FROM annulled_items JOIN versamenti ON id = versamento
               WHERE annullamento = ? AND outcome IN ('pending', 'unknown')";
    let open: Vec<String> = kernel.read(|db| db.values(sql, [id]))?;
    Ok(conservatori::for_each_record(kernel, &open, |record| {
        standing::refresh_standing(kernel, record).map(drop)
    })?
    .done)
}

fn open_work(db: Db, id: &str) -> Result<Vec<Message>> {
    let asked = "SELECT 1 FROM annulled_items i JOIN records r ON r.versamento = i.versamento
                 WHERE r.id = ? AND outcome IN ('pending', 'unknown')";
    let amended = "SELECT 1 FROM amendments WHERE record = ?";
    let mut open = Vec::new();
    for (sql, message) in [
        (asked, "problem-annulment-open"),
        (amended, "problem-amendment-discarded"),
    ] {
        open.extend(db.exists(sql, [id])?.then(|| Message::new(message)));
    }
    Ok(open)
}

fn annullable(context: &Context, id: &str) -> Result<Held> {
    let held = held::held_record(context, id)?;
    let sql = "SELECT 1 FROM amendments a JOIN versamenti v ON v.id = a.versamento
               WHERE a.record = ? AND v.state IN ('queued', 'sending', 'unconfirmed')";
    let obstacle = match held.conservatore.abilities().annulment {
        false => "error-not-offered",
        true if context.db.exists(sql, [id])? => "error-amendment-under-way",
        true if lifecycle::is_migrating(context.db, id)? => Problem::MigrationUnderWay.id(),
        true => return Ok(held),
    };
    Err(Error::refusal(
        Message::new(obstacle).with("key", &held.subject.key),
    ))
}

fn write_intent(context: &Context, request: &AnnulmentRequest, group: &[Held]) -> Result<i64> {
    let db = context.db;
    let codice = format!("FALDONE-{}-{}", context.today, defaults::new_id());
    let motivazione = request.motivazione.trim();
    let sql = "INSERT INTO annullamenti (codice, at, motivazione, immediate, forced) VALUES (?, ?, ?, ?, ?)";
    db.run(
        sql,
        (
            &codice,
            db.now()?,
            motivazione,
            request.immediate,
            request.forced,
        ),
    )?;
    let id = db.last_id();
    for versamento in group.iter().filter_map(|held| held.versamento) {
        db.run(
            "INSERT INTO annulled_items VALUES (?, ?, 'unknown', '')",
            (id, versamento),
        )?;
        db.run(
            "UPDATE versamenti SET next_check_at = ? WHERE id = ?",
            (db.after(FIRST_CHECK)?, versamento),
        )?;
        let event = Message::new("event-annulment-asked")
            .with("code", &codice)
            .with("text", motivazione);
        lifecycle::log_event(db, versamento, &event, None)?;
    }
    Ok(id)
}

fn record_reply(db: Db, id: i64, items: &[AnnulmentItem], reply: &AnnulmentReply) -> Result<()> {
    db.run("UPDATE annullamenti SET problem = NULL WHERE id = ?", [id])?;
    let sql = "INSERT INTO annulment_replies VALUES (NULL, ?, ?, ?, ?, ?)";
    db.run(
        sql,
        (
            id,
            db.now()?,
            &reply.request,
            &reply.reply,
            Json(&reply.rapporto),
        ),
    )?;
    for (item, (outcome, detail)) in items.iter().zip(&reply.items) {
        let event = match outcome {
            AnnulmentOutcome::Pending => Some("event-annulment-pending"),
            AnnulmentOutcome::Refused => Some("event-annulment-refused"),
            AnnulmentOutcome::Annulled | AnnulmentOutcome::Unknown => None,
        };
        let sql = "UPDATE annulled_items SET outcome = ?, detail = ?
                   WHERE annullamento = ? AND versamento = ? AND outcome != 'annulled'";
        db.run(sql, (outcome.name(), detail, id, item.versamento))?;
        if let Some(event) = event {
            lifecycle::log_event(
                db,
                item.versamento,
                &Message::new(event).with("text", detail),
                None,
            )?;
        }
        if *outcome == AnnulmentOutcome::Annulled {
            confirm(db, item.versamento)?;
        }
    }
    Ok(())
}

/// Only a first attempt that was turned away is known to have annulled nothing.
fn record_failure(db: Db, id: i64, error: &Error, is_first: bool) -> Result<()> {
    db.run(
        "UPDATE annullamenti SET problem = ? WHERE id = ?",
        (Json(&error.message), id),
    )?;
    if is_first && error.kind != ErrorKind::Fault {
        db.run("UPDATE annulled_items SET outcome = 'refused' WHERE annullamento = ? AND outcome = 'unknown'", [id])?;
    }
    Ok(())
}

/// The one place where a record becomes annulled.
pub(super) fn confirm(db: Db, versamento: i64) -> Result<()> {
    let sql = "SELECT record FROM versamenti WHERE id = ? AND state = 'accepted'";
    let Some(record) = db.value::<String>(sql, [versamento])? else {
        return Ok(());
    };
    let sql = "SELECT 1 FROM annulled_items WHERE versamento = ? AND outcome != 'refused'";
    let was_asked = db.exists(sql, [versamento])?;
    lifecycle::advance(db, versamento, &Event::Annulled)?;
    sending::retire_parts(db, versamento)?;
    let sql = "UPDATE versamenti SET next_check_at = NULL, standing = iif(standing ->> 'isAnnulled', standing, NULL) WHERE id = ?";
    db.run(sql, [versamento])?;
    let sql = "UPDATE annulled_items SET outcome = 'annulled' WHERE versamento = ? AND outcome IN ('pending', 'unknown')";
    db.run(sql, [versamento])?;
    // Its amendments, and what was accepted there before the unit migrated away and came back.
    let sql = "SELECT id FROM versamenti WHERE record = ?1 AND conservatore = (SELECT conservatore FROM versamenti WHERE id = ?2)
               AND (+state = 'accepted' OR id > ?2 AND operation IN ('addedDocument', 'metadataUpdate'))";
    for other in db.values(sql, (&record, versamento))? {
        lifecycle::annul_amendment(db, other)?;
    }
    db.run("DELETE FROM amendments WHERE record = ?", [&record])?;
    lifecycle::log_event(db, versamento, &Message::new("event-annulled"), None)?;
    if !was_asked {
        lifecycle::raise_alert(db, versamento, &Message::new("problem-annulled-by-others"))?;
    }
    tell_holders(db, &record)
}

/// The rapporto of a preserved fascicolo that lists the unit has to be looked at again.
fn tell_holders(db: Db, unita: &str) -> Result<()> {
    let sql = "SELECT versamento FROM members CROSS JOIN records ON id = fascicolo
               WHERE unita = ? AND +state = 'accepted'";
    for holder in db.values::<i64>(sql, [unita])? {
        let sql = "UPDATE versamenti SET reviewed_at = NULL, review_note = '' WHERE id = ?";
        db.run(sql, [holder])?;
        let event = Message::new("event-unit-annulled").with("key", records::chiave(db, unita)?);
        lifecycle::log_event(db, holder, &event, None)?;
    }
    Ok(())
}
