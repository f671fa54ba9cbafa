//! Finds or makes the fascicolo that a row names.

use std::collections::HashMap;

use faldone_model::origin::NUMERO;
use faldone_model::{Message, Record, Result, Severity, State};

use super::columns::{CLASSIFICA, FASCICOLO};
use super::fascicoli::{Plan, Planned};
use super::merge::{self, Conflict, Merge};
use super::rows::Table;
use super::tally::Outcome;
use super::types::CellFinding;
use crate::features::composing::Work;
use crate::features::records;

pub(super) struct Filing<'a> {
    table: &'a Table,
    plan: &'a Plan,
    /// The id of each planned fascicolo that has been found or made.
    ids: HashMap<usize, String>,
}

impl<'a> Filing<'a> {
    pub fn new(table: &'a Table, plan: &'a Plan) -> Self {
        let ids = HashMap::new();
        Filing { table, plan, ids }
    }

    /// The fascicolo of a row, if it names one, or why the row cannot go into it. `holders` are
    /// the fascicoli that hold the row's unit already.
    pub fn fascicolo(
        &mut self,
        work: &mut Work,
        row: usize,
        holders: &[String],
        outcome: &mut Outcome,
    ) -> Result<Result<Option<String>, Vec<CellFinding>>> {
        let Some(&position) = self.plan.of_row.get(&row) else {
            return Ok(Ok(None));
        };
        if let Some(id) = self.ids.get(&position) {
            return Ok(Ok(Some(id.clone())));
        }
        let (table, planned) = (self.table, &self.plan.fascicoli[position]);
        let remark = |severity, message| {
            table.finding(row, &format!("{FASCICOLO}{NUMERO}"), severity, message)
        };
        let mut namesakes = records::with_key(work.context.db, &planned.key)?.into_iter();
        let id = match namesakes.find(|(_, state)| *state != State::Annulled) {
            None => {
                outcome.new_fascicoli += 1;
                let record = planned.record(work.context)?;
                work.create(record)?
            }
            Some((id, State::Draft)) => {
                let record = records::draft(work.context, &id)?;
                let mut merge =
                    Merge::of(&record, &planned.cells, &[], table, &work.context.catalogue);
                merge.conflicts.extend(other_class(planned, &record));
                // A unit that is in it already shows that this is the fascicolo that the sheet means.
                let is_meant = holders.contains(&id);
                let (text, severity) = match is_meant {
                    true => ("finding-value-differs", Severity::Warning),
                    false => ("finding-fascicolo-differs", Severity::Error),
                };
                let findings = merge
                    .conflicts
                    .iter()
                    .map(|one| one.finding(text, &record, row, severity, table));
                if !is_meant && !merge.conflicts.is_empty() {
                    return Ok(Err(findings.collect()));
                }
                outcome.note(findings);
                if !is_meant {
                    let message = Message::new("finding-fascicolo-exists")
                        .with("record", merge::title(&record));
                    outcome.note([remark(Severity::Warning, message)]);
                }
                if !merge.changes.is_empty() {
                    work.edit(&id, &merge.edits)?;
                    outcome
                        .updates
                        .push(merge::update(row, &id, &record, merge.changes));
                }
                id
            }
            Some((id, _)) if holders.contains(&id) => return Ok(Ok(Some(id))),
            Some(_) => {
                let message = Message::new("error-not-draft").with("key", &planned.key);
                return Ok(Err(vec![remark(Severity::Error, message)]));
            }
        };
        self.ids.insert(position, id.clone());
        Ok(Ok(Some(id)))
    }
}

/// Numbers often restart in each class, so units of another class may mean another fascicolo.
fn other_class(planned: &Planned, record: &Record) -> Option<Conflict> {
    let Record::Fascicolo(fascicolo) = record else {
        return None;
    };
    let (ours, theirs) = (
        fascicolo.classificazione.trim(),
        planned.class_of_units.clone()?,
    );
    (!ours.is_empty() && ours != theirs).then(|| Conflict {
        path: CLASSIFICA.to_owned(),
        ours: ours.to_owned(),
        theirs,
    })
}
