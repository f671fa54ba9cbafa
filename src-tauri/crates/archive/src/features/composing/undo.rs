//! Takes a change back, leaving alone whatever else was done to the same records since.

use std::collections::{HashMap, HashSet, VecDeque};
use std::sync::Mutex;

use faldone_model::origin::NUMERO;
use faldone_model::{Error, Message, Record, Result, State, path};
use serde_json::Value;
use sha2::{Digest, Sha256};

use super::types::Change;
use super::work::Work;
use crate::features::records;
use crate::kernel::{Kernel, locked};

const UNDO_DEPTH: usize = 50;

#[derive(Default)]
pub(crate) struct Steps {
    touched: HashMap<String, Step>,
    /// Units whose date changed and fascicoli whose units did, until `Work::finish`.
    pub(super) redated: HashSet<String>,
}

enum Step {
    /// An import makes very many, so only a fingerprint of each is kept.
    Created([u8; 16]),
    Changed {
        before: Record,
        after: Record,
    },
    Removed(Record),
}

fn fingerprint(record: &Record) -> [u8; 16] {
    let digest = Sha256::digest(serde_json::to_vec(record).unwrap_or_default());
    std::array::from_fn(|index| digest[index])
}

impl Steps {
    /// `None` is a record that is absent.
    pub(super) fn note(&mut self, id: &str, before: Option<&Record>, after: Option<&Record>) {
        let first = match self.touched.remove(id) {
            Some(Step::Created(_)) => None,
            Some(Step::Changed { before, .. } | Step::Removed(before)) => Some(before),
            None => before.cloned(),
        };
        let step = match (first, after) {
            (None, None) => return,
            (None, Some(after)) => Step::Created(fingerprint(after)),
            (Some(before), None) => Step::Removed(before),
            (Some(before), Some(after)) => Step::Changed {
                before,
                after: after.clone(),
            },
        };
        self.touched.insert(id.to_owned(), step);
    }
}

#[derive(Default)]
struct History {
    last: u32,
    changes: VecDeque<(Change, Steps)>,
}

impl History {
    fn add(&mut self, steps: Steps) -> Change {
        self.last += 1;
        let change = Change { undo: self.last };
        self.changes.push_front((change, steps));
        self.changes.truncate(UNDO_DEPTH);
        change
    }
}

fn too_late() -> Error {
    Error::refusal(Message::new("error-cannot-undo"))
}

/// `now`, with each value that went from `before` to `after` put back. None if a person has
/// changed one of them again. One that only followed its source meanwhile stays as it is.
fn taken_back(at: &str, [before, after, now]: [&Value; 3], record: &Record) -> Option<Value> {
    match (before, after, now) {
        _ if before == after => Some(now.clone()),
        _ if now == after => Some(before.clone()),
        (Value::Object(was), Value::Object(_), Value::Object(is))
            if !at.starts_with("origini/marks/") =>
        {
            let added = was.keys().filter(|key| !is.contains_key(*key));
            let mut fields = serde_json::Map::new();
            for key in is.keys().chain(added) {
                let values = [&before[key], &after[key], &now[key]];
                let value = taken_back(&path::join(at, key), values, record)?;
                if !value.is_null() {
                    fields.insert(key.clone(), value);
                }
            }
            Some(fields.into())
        }
        _ => {
            let marked = at.strip_prefix("origini/marks/").unwrap_or(at);
            (now == before || record.origins().of(marked).is_some()).then(|| now.clone())
        }
    }
}

impl Work<'_> {
    fn take_back(&mut self, steps: &Steps) -> Result<()> {
        let db = self.context.db;
        for (id, step) in &steps.touched {
            match (step, records::find(db, id)?) {
                (Step::Removed(before), None) => {
                    let mut record = before.clone();
                    // Another draft may have been proposed the same number meanwhile.
                    if before.origins().is_default(NUMERO) {
                        self.propose_number(id, Some(before), &mut record)?;
                    }
                    self.write(id, &record)?;
                }
                (Step::Created(made), Some((now, State::Draft))) if fingerprint(&now) == *made => {
                    self.steps.note(id, Some(&now), None);
                    records::remove(db, id)?;
                }
                (Step::Changed { before, after }, Some((now, State::Draft))) => {
                    let values = [before, after, &now].map(path::to_json);
                    let merged = taken_back("", values.each_ref(), &now).ok_or_else(too_late)?;
                    self.write(id, &serde_json::from_value(merged).map_err(|_| too_late())?)?;
                    self.steps.redated.insert(id.clone());
                }
                _ => return Err(too_late()),
            }
        }
        // A unit that another change has filed since would vanish from that fascicolo.
        for (id, step) in &steps.touched {
            if matches!(step, Step::Created(_)) && !records::holders(db, id)?.is_empty() {
                return Err(too_late());
            }
        }
        self.finish()
    }
}

pub(crate) fn remember_for_undo(kernel: &Kernel, steps: Steps) -> Change {
    locked(&kernel.personal.get::<Mutex<History>>()).add(steps)
}

/// Refuses rather than overwrite anything that was done since.
pub(crate) fn undo(kernel: &Kernel, change: Change) -> Result<()> {
    revert(kernel, change).map(drop)
}

/// As `undo`, and gives the change that redoes it.
pub(crate) fn revert(kernel: &Kernel, change: Change) -> Result<Change> {
    let history = kernel.personal.get::<Mutex<History>>();
    let mut history = locked(&history);
    let mut changes = history.changes.iter();
    let position = changes
        .position(|(known, _)| *known == change)
        .ok_or_else(too_late)?;
    let mut inverse = Steps::default();
    kernel.write(|context| {
        Work::new(context, &mut inverse).take_back(&history.changes[position].1)
    })?;
    history.changes.remove(position);
    Ok(history.add(inverse))
}
