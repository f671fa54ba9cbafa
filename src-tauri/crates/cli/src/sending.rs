//! The command that sends records, and says what became of them.

use std::collections::HashSet;

use std::sync::{Arc, mpsc};
use std::thread;
use std::time::Duration;

use faldone_archive::views::{RecordQuery, RecordRow, SubmitReport, VersamentoView};
use faldone_archive::{Archive, Patience};
use faldone_model::{Message, Problem, Result, State};

use crate::arguments::Submit;
use crate::console::{Console, Exit, key_of};
use crate::guesses::name_those_sent;

const PROGRESS_INTERVAL: Duration = Duration::from_secs(2);

pub fn submit(archive: &Arc<Archive>, submit: Submit, console: &Console) -> Result<Exit> {
    let mut ids = submit.ids;
    if submit.all {
        let states = Some(vec![
            State::Draft,
            State::Queued,
            State::Sending,
            State::Unconfirmed,
        ]);
        ids = archive.list_record_ids(&RecordQuery {
            states,
            ..RecordQuery::default()
        })?;
        ids.reverse();
        // What is scheduled keeps its time, unless it is named.
        let scheduled: HashSet<String> = archive.scheduled()?.into_iter().collect();
        ids.retain(|id| !scheduled.contains(id));
    }
    if let Some(at) = &submit.at {
        let guessed = archive.guesses(&ids)?;
        let SubmitReport { queued, blocked } = archive.schedule(&ids, at)?;
        name_those_sent(archive, &guessed, &queued, console)?;
        console.rows(&archive.rows(&ids)?);
        return blocked
            .iter()
            .try_fold(Exit::Done, |_, row| explain(archive, row, console));
    }
    let patience = if submit.wait {
        Patience::Settled
    } else {
        Patience::Once
    };
    let (rows, exit) = send(archive, &ids, patience, console)?;
    console.rows(&rows);
    Ok(exit)
}

/// Gives the records asked for, with the units that went with them, as they ended up.
pub fn send(
    archive: &Arc<Archive>,
    ids: &[String],
    patience: Patience,
    console: &Console,
) -> Result<(Vec<RecordRow>, Exit)> {
    if !archive.info()?.legal_value {
        console.note(console.say(&Message::new("cli-no-legal-value")));
    }
    archive.retry(ids)?;
    let guessed = archive.guesses(ids)?;
    let mut all = archive.submit(ids)?.queued;
    name_those_sent(archive, &guessed, &all, console)?;
    let mut seen: HashSet<String> = all.iter().cloned().collect();
    all.extend(ids.iter().filter(|id| seen.insert((*id).clone())).cloned());
    thread::scope(|scope| {
        let (done, finished) = mpsc::channel::<()>();
        let all = &all;
        scope.spawn(move || {
            while finished.recv_timeout(PROGRESS_INTERVAL) == Err(mpsc::RecvTimeoutError::Timeout) {
                let rows = archive.rows_unchecked(all).unwrap_or_default();
                let queued = rows.iter().filter(|row| row.state.is_under_way()).count();
                let progress = Message::new("cli-progress")
                    .count("queued", queued)
                    .count("settled", rows.len() - queued);
                console.note(console.say(&progress));
            }
        });
        let drained = archive.drain(patience);
        drop(done);
        drained
    })?;
    let rows = archive.rows(&all)?;
    let exits = rows
        .iter()
        .map(|row| explain(archive, row, console))
        .collect::<Result<Vec<_>>>()?;
    Ok((rows, exits.into_iter().max().unwrap_or(Exit::Done)))
}

/// Says why a record is not accepted, and what status that calls for.
fn explain(archive: &Archive, row: &RecordRow, console: &Console) -> Result<Exit> {
    let Some(versamento) = row.versamento.filter(|_| row.state != State::Draft) else {
        console.note(console.say(&Message::new("cli-blocked").with("key", key_of(row))));
        for finding in archive
            .open_record(&row.id)?
            .findings
            .iter()
            .filter(|finding| finding.is_error())
        {
            console.note(console.finding(finding));
        }
        return Ok(Exit::Refused);
    };
    Ok(explain_versamento(
        &archive.open_versamento(versamento)?,
        console,
    ))
}

pub fn explain_versamento(view: &VersamentoView, console: &Console) -> Exit {
    let row = &view.row;
    if let Some(problem) = &view.row.problem {
        console.note(format!("{}: {}", row.chiave, console.say(problem)));
        if problem.is(Problem::HostKeyUnknown) {
            console.note(console.say(&Message::new("cli-trust-host-key")));
        }
    }
    for remark in view.rapporto.iter().flat_map(|rapporto| &rapporto.remarks) {
        console.note(format!("{}: {} {}", row.chiave, remark.code, remark.text));
    }
    match row.state {
        State::Accepted | State::Delivered => Exit::Done,
        // With a retry to come it was the network; with none, a person must act.
        State::Queued | State::Sending | State::Unconfirmed
            if view.row.next_attempt_at.is_some() =>
        {
            Exit::Fault
        }
        _ => Exit::Refused,
    }
}
