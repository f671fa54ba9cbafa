//! Which units a fascicolo holds, and in what order.

use std::collections::HashSet;

use faldone_model::fascicolo::Inclusione;
use faldone_model::{Error, Kind, Message, Result};

use super::types::Change;
use super::work::{self, Work};
use crate::features::records;
use crate::kernel::Kernel;
use crate::kernel::db::not_found;

impl Work<'_> {
    pub(super) fn with_content(
        &mut self,
        id: &str,
        edit: impl FnOnce(&mut Vec<Inclusione>) -> Option<()>,
    ) -> Result<()> {
        let mut fascicolo = records::fascicolo(self.context, id)?;
        edit(&mut fascicolo.contenuto).ok_or_else(not_found)?;
        self.save(id, &fascicolo.into())
    }

    /// Appends the units that it does not hold yet.
    pub fn file_under(&mut self, fascicolo: &str, units: &[String]) -> Result<()> {
        self.file_in_sottofascicoli(
            fascicolo,
            units.iter().map(|id| (id.clone(), String::new())),
        )
    }

    /// As `file_under`, each unit with the name of its sottofascicolo.
    pub fn file_in_sottofascicoli(
        &mut self,
        fascicolo: &str,
        units: impl Iterator<Item = (String, String)>,
    ) -> Result<()> {
        let mut units = Vec::from_iter(units);
        for (id, _) in &units {
            if records::row(self.context.db, id)?.0.kind != Kind::Unita {
                return Err(Error::usage(Message::new("error-not-a-unit")));
            }
        }
        self.with_content(fascicolo, |content| {
            let mut held: HashSet<String> = content
                .iter()
                .filter_map(|entry| entry.unita.clone())
                .collect();
            units.retain(|(id, _)| held.insert(id.clone()));
            content.extend(units.into_iter().map(|(id, sottofascicolo)| Inclusione {
                unita: Some(id),
                sottofascicolo,
                ..Inclusione::default()
            }));
            Some(())
        })
    }
}

pub(crate) fn add_to_fascicolo(
    kernel: &Kernel,
    fascicolo: &str,
    units: &[String],
) -> Result<Change> {
    work::change_drafts(kernel, |work| work.file_under(fascicolo, units))
}

pub(crate) fn add_unit_by_key(kernel: &Kernel, fascicolo: &str) -> Result<Change> {
    work::change_drafts(kernel, |work| {
        work.with_content(fascicolo, |content| {
            content.push(Inclusione::default());
            Some(())
        })
    })
}

/// Where an entry is now. One that is given by key has no id, and goes by its position.
fn position_of(content: &[Inclusione], entry: &str) -> Option<usize> {
    match entry.strip_prefix('@') {
        Some(id) => content
            .iter()
            .position(|one| one.unita.as_deref() == Some(id)),
        None => entry
            .parse()
            .ok()
            .filter(|at: &usize| content.get(*at).is_some_and(|one| one.unita.is_none())),
    }
}

/// Takes out the entry that `find` gives, and with a `to` puts it back there.
fn shift(
    kernel: &Kernel,
    fascicolo: &str,
    find: impl FnOnce(&[Inclusione]) -> Option<usize>,
    to: Option<usize>,
) -> Result<Change> {
    work::change_drafts(kernel, |work| {
        work.with_content(fascicolo, |content| {
            let from = find(content).filter(|from| to.unwrap_or(0).max(*from) < content.len())?;
            let entry = content.remove(from);
            if let Some(to) = to {
                content.insert(to, entry);
            }
            Some(())
        })
    })
}

pub(crate) fn move_entry(
    kernel: &Kernel,
    fascicolo: &str,
    entry: &str,
    to: usize,
) -> Result<Change> {
    shift(
        kernel,
        fascicolo,
        |content| position_of(content, entry),
        Some(to),
    )
}

pub(crate) fn remove_entry(kernel: &Kernel, fascicolo: &str, entry: &str) -> Result<Change> {
    shift(
        kernel,
        fascicolo,
        |content| position_of(content, entry),
        None,
    )
}

pub(crate) fn move_content(
    kernel: &Kernel,
    fascicolo: &str,
    from: usize,
    to: usize,
) -> Result<Change> {
    shift(kernel, fascicolo, |_| Some(from), Some(to))
}

pub(crate) fn remove_content(kernel: &Kernel, fascicolo: &str, index: usize) -> Result<Change> {
    shift(kernel, fascicolo, |_| Some(index), None)
}
