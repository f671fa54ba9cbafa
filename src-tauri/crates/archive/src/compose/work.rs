//! Changes to drafts, noted as they are made so that they can be undone.

use std::collections::{HashMap, VecDeque};

use faldone_model::{Error, Fascicolo, Message, Record, Result, State, Unita, defaults};
use sha2::{Digest, Sha256};

use crate::Archive;
use crate::archive::{Context, locked};
use crate::db::not_found;
use crate::views::Change;

const UNDO_DEPTH: usize = 50;

/// For each record that was touched, what it was and what it became. `None` is absent.
#[derive(Default)]
pub(crate) struct Steps(HashMap<String, (Option<Record>, Option<Fingerprint>)>);

/// Enough to tell whether a record has changed since, and far smaller.
type Fingerprint = [u8; 16];

fn fingerprint(record: &Record) -> Fingerprint {
    let digest = Sha256::digest(serde_json::to_vec(record).unwrap_or_default());
    std::array::from_fn(|index| digest[index])
}

#[derive(Default)]
pub(crate) struct History {
    last: u32,
    changes: VecDeque<(Change, Steps)>,
}

pub(crate) struct Work<'a> {
    pub context: &'a Context<'a>,
    steps: &'a mut Steps,
}

impl Context<'_> {
    pub fn unita(&self, id: &str) -> Result<Unita> {
        match self.draft(id)? {
            Record::Unita(unita) => Ok(*unita),
            Record::Fascicolo(_) => Err(Error::usage(Message::new("error-not-a-unit"))),
        }
    }

    pub fn fascicolo(&self, id: &str) -> Result<Fascicolo> {
        match self.draft(id)? {
            Record::Fascicolo(fascicolo) => Ok(*fascicolo),
            Record::Unita(_) => Err(not_found()),
        }
    }
}

impl<'a> Work<'a> {
    pub fn new(context: &'a Context<'a>, steps: &'a mut Steps) -> Self {
        Work { context, steps }
    }

    fn note(&mut self, id: &str, after: Option<&Record>) -> Result<()> {
        let before = match self.steps.0.remove(id) {
            Some((before, _)) => before,
            None => self.context.db.find_record(id)?.map(|(record, _)| record),
        };
        self.steps
            .0
            .insert(id.to_owned(), (before, after.map(fingerprint)));
        Ok(())
    }

    pub fn save(&mut self, id: &str, record: &Record) -> Result<()> {
        self.note(id, Some(record))?;
        self.context
            .db
            .save_record(id, record, &self.context.catalogue)
    }

    /// Gives the id of the new draft.
    pub fn create(&mut self, mut record: Record) -> Result<String> {
        self.number(&mut record)?;
        let id = defaults::new_id();
        let step = (None, Some(fingerprint(&record)));
        self.steps.0.insert(id.clone(), step);
        self.context
            .db
            .add_record(&id, &record, &self.context.catalogue)?;
        Ok(id)
    }

    /// Gives a record that has no number the next one, where its format allows.
    pub fn number(&self, record: &mut Record) -> Result<()> {
        let key = record.key();
        if !key.numero.is_empty() {
            return Ok(());
        }
        let counter = self.context.db.next_counter(&key)?;
        let mask = self.context.catalogue.mask_of(record);
        let (numero, classifica) = match record {
            Record::Unita(u) => (
                &mut u.chiave.numero,
                u.fascicoli.first().map_or("", |f| &f.classifica),
            ),
            Record::Fascicolo(f) => (&mut f.chiave.numero, f.classificazione.as_str()),
        };
        *numero = mask
            .compose(counter, &key.anno, classifica)
            .unwrap_or_default();
        Ok(())
    }

    /// Units also leave the fascicoli that hold them, which must be drafts too.
    pub fn remove(&mut self, ids: &[String]) -> Result<()> {
        let mut holders = Vec::new();
        for id in ids {
            self.context.draft(id)?;
            holders.extend(self.context.db.holders(id)?);
            self.note(id, None)?;
            self.context.db.remove_record(id)?;
        }
        holders.sort();
        holders.dedup();
        for holder in holders.iter().filter(|holder| !ids.contains(holder)) {
            let mut fascicolo = self.context.fascicolo(holder)?;
            fascicolo
                .contenuto
                .retain(|entry| entry.unita.as_ref().is_none_or(|id| !ids.contains(id)));
            self.save(holder, &fascicolo.into())?;
        }
        Ok(())
    }
}

impl Archive {
    pub(crate) fn change(&self, make: impl FnOnce(&mut Work) -> Result<()>) -> Result<Change> {
        let mut steps = Steps::default();
        self.transact(|context| make(&mut Work::new(context, &mut steps)))?;
        Ok(self.remember(steps))
    }

    pub(crate) fn remember(&self, steps: Steps) -> Change {
        let mut history = locked(&self.history);
        history.last += 1;
        let change = Change { undo: history.last };
        history.changes.push_front((change, steps));
        history.changes.truncate(UNDO_DEPTH);
        change
    }

    /// Refuses rather than overwrite anything that was done since.
    pub fn undo(&self, change: Change) -> Result<()> {
        let too_late = || Error::refusal(Message::new("error-cannot-undo"));
        let mut history = locked(&self.history);
        let position = history
            .changes
            .iter()
            .position(|(known, _)| *known == change)
            .ok_or_else(too_late)?;
        let steps = &history.changes[position].1.0;
        self.transact(|context| {
            for (id, (before, after)) in steps {
                let now = context.db.find_record(id)?;
                let now = now.map(|(record, state)| (fingerprint(&record), state));
                if now != after.map(|after| (after, State::Draft)) {
                    return Err(too_late());
                }
                match before {
                    Some(record) => context.db.save_record(id, record, &context.catalogue)?,
                    None => context.db.remove_record(id)?,
                }
            }
            // A unit that another change has filed since would vanish from that fascicolo.
            for (id, _) in steps.iter().filter(|(_, (before, _))| before.is_none()) {
                if !context.db.holders(id)?.is_empty() {
                    return Err(too_late());
                }
            }
            Ok(())
        })?;
        history.changes.remove(position);
        Ok(())
    }
}
