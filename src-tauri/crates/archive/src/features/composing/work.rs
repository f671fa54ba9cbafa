//! Changes to drafts, noted as they are made so that they can be undone.

use std::collections::BTreeSet;

use faldone_model::{Record, Result, defaults};

use super::types::Change;
use super::undo::{self, Steps};
use crate::features::records;
use crate::kernel::{Context, Kernel};

pub(crate) struct Work<'a> {
    pub context: &'a Context<'a>,
    pub(super) steps: &'a mut Steps,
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
        let before = records::find(db, id)?.map(|(record, _)| record);
        self.steps.note(id, before.as_ref(), Some(record));
        records::save(db, id, record, &self.context.catalogue)?;
        Ok(before)
    }

    /// Gives the id of the new draft.
    pub fn create(&mut self, mut record: Record) -> Result<String> {
        let id = defaults::new_id();
        self.propose_number(&id, None, &mut record)?;
        self.steps.note(&id, None, Some(&record));
        records::add(self.context.db, &id, &record, &self.context.catalogue)?;
        self.make_way(&id, &record, None)?;
        Ok(id)
    }

    /// Call it last. Dating a fascicolo reads all its units, so it is done once for many changes.
    pub fn finish(&mut self) -> Result<()> {
        let mut fascicoli = BTreeSet::new();
        for id in std::mem::take(&mut self.steps.redated) {
            fascicoli.extend(records::holders(self.context.db, &id)?);
            fascicoli.insert(id);
        }
        fascicoli.iter().try_for_each(|id| self.date_fascicolo(id))
    }

    /// Units also leave the fascicoli that hold them, which must be drafts too.
    pub fn remove(&mut self, ids: &[String]) -> Result<()> {
        let mut holders = Vec::new();
        for id in ids {
            self.steps
                .note(id, Some(&records::draft(self.context, id)?), None);
            holders.extend(records::holders(self.context.db, id)?);
            records::remove(self.context.db, id)?;
        }
        holders.sort();
        holders.dedup();
        for holder in holders.iter().filter(|holder| !ids.contains(holder)) {
            let mut fascicolo = records::fascicolo(self.context, holder)?;
            fascicolo
                .contenuto
                .retain(|entry| entry.unita.as_ref().is_none_or(|id| !ids.contains(id)));
            self.save(holder, &fascicolo.into())?;
        }
        Ok(())
    }
}

pub(crate) fn change_drafts(
    kernel: &Kernel,
    make: impl FnOnce(&mut Work) -> Result<()>,
) -> Result<Change> {
    let mut steps = Steps::default();
    kernel.write(|context| {
        let mut work = Work::new(context, &mut steps);
        make(&mut work)?;
        work.finish()
    })?;
    Ok(undo::remember_for_undo(kernel, steps))
}
