//! Changes to drafts, noted as they are made so that they can be undone.

use std::collections::BTreeSet;

use faldone_model::{Error, Fascicolo, Message, Record, Result, Unita, defaults};

use super::undo::Steps;
use crate::Archive;
use crate::archive::Context;
use crate::db::not_found;
use crate::views::Change;

pub(crate) struct Work<'a> {
    pub context: &'a Context<'a>,
    pub(super) steps: &'a mut Steps,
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

    pub fn save(&mut self, id: &str, record: &Record) -> Result<()> {
        let before = self.write(id, record)?;
        let is_redated = match (&before, record) {
            (Some(Record::Unita(was)), Record::Unita(is)) => was.own_date() != is.own_date(),
            (Some(Record::Fascicolo(was)), Record::Fascicolo(is)) => {
                !was.unit_ids().eq(is.unit_ids())
            }
            _ => true,
        };
        if is_redated {
            self.steps.redated.insert(id.to_owned());
        }
        match before.map(|before| before.key()) {
            Some(key) if key == record.key() => Ok(()),
            left => self.make_way(id, record, left),
        }
    }

    /// As `save`, with no effect on other records. Gives what was there before.
    pub(super) fn write(&mut self, id: &str, record: &Record) -> Result<Option<Record>> {
        let db = self.context.db;
        let before = db.find_record(id)?.map(|(record, _)| record);
        self.steps.note(id, before.as_ref(), Some(record));
        db.save_record(id, record, &self.context.catalogue)?;
        Ok(before)
    }

    /// Gives the id of the new draft.
    pub fn create(&mut self, mut record: Record) -> Result<String> {
        let id = defaults::new_id();
        self.propose_number(&id, None, &mut record)?;
        self.steps.note(&id, None, Some(&record));
        self.context
            .db
            .add_record(&id, &record, &self.context.catalogue)?;
        self.make_way(&id, &record, None)?;
        Ok(id)
    }

    /// Call it last. Dating a fascicolo reads all its units, so it is done once for many changes.
    pub fn finish(&mut self) -> Result<()> {
        let mut fascicoli = BTreeSet::new();
        for id in std::mem::take(&mut self.steps.redated) {
            fascicoli.extend(self.context.db.holders(&id)?);
            fascicoli.insert(id);
        }
        fascicoli.iter().try_for_each(|id| self.date_fascicolo(id))
    }

    /// Units also leave the fascicoli that hold them, which must be drafts too.
    pub fn remove(&mut self, ids: &[String]) -> Result<()> {
        let mut holders = Vec::new();
        for id in ids {
            self.steps.note(id, Some(&self.context.draft(id)?), None);
            holders.extend(self.context.db.holders(id)?);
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
        self.transact(|context| {
            let mut work = Work::new(context, &mut steps);
            make(&mut work)?;
            work.finish()
        })?;
        Ok(self.remember(steps))
    }
}
