//! Confirms guessed values, and names the guesses and doubts of what is sent.

use std::collections::HashSet;

use faldone_archive::Archive;
use faldone_archive::views::{FieldValue, Guess, RecordQuery};
use faldone_model::{Message, Result, State};

use crate::arguments::Confirm;
use crate::console::{Console, Exit};

fn about(id: &str, guess: &Guess, console: &Console) -> String {
    let message = Message::new(id)
        .with("id", &guess.record)
        .with("key", &guess.chiave)
        .with("field", &guess.path)
        .with("value", &guess.value)
        .with("evidence", console.say(&guess.evidence));
    console.say(&message)
}

/// A guess that a file contradicts stays, unless its record alone is named, and makes the status 1.
pub fn confirm(archive: &Archive, confirm: Confirm, console: &Console) -> Result<Exit> {
    let mut ids = confirm.ids;
    if confirm.all {
        ids = archive.list_record_ids(&RecordQuery {
            states: Some(vec![State::Draft]),
            ..RecordQuery::default()
        })?;
    }
    let guesses = archive.guesses(&ids)?;
    let is_named_alone = |guess: &Guess| !confirm.all && ids == [guess.record.as_str()];
    let (taken, contested): (Vec<_>, Vec<_>) = guesses
        .iter()
        .partition(|guess| !guess.is_contested || is_named_alone(guess));
    let confirmed = archive.confirm(&Vec::from_iter(taken.into_iter().map(FieldValue::from)))?;
    console.note(console.say(&Message::new("cli-confirmed").count("count", confirmed.count)));
    for guess in &contested {
        console.note(about("cli-contested", guess, console));
    }
    let mut seen = HashSet::new();
    ids.extend(guesses.iter().map(|guess| guess.record.clone()));
    ids.retain(|id| seen.insert(id.clone()));
    console.rows(&archive.rows(&ids)?);
    Ok(Exit::refused_unless(
        contested.is_empty() && confirmed.skipped == 0,
    ))
}

/// `guesses` are those from before the records were queued.
pub fn name_those_sent(
    archive: &Archive,
    guesses: &[Guess],
    queued: &[String],
    console: &Console,
) -> Result<()> {
    for (key, doubt) in archive.doubts(queued)? {
        console.note(format!("{key}: {}", console.say(&doubt)));
    }
    let queued: HashSet<&String> = queued.iter().collect();
    for guess in guesses
        .iter()
        .filter(|guess| queued.contains(&guess.record))
    {
        console.note(about("cli-guessed", guess, console));
    }
    Ok(())
}
