//! Creating, editing and removing drafts.

mod content;
mod guesses;
mod numbering;
mod regroup;
mod tree;
mod typing;
mod undo;
mod view;
mod work;
mod worksheet;

pub(crate) use tree::Piece;
pub(crate) use undo::{History, Steps};
pub(crate) use work::Work;

use faldone_model::catalogue::Modello;
use faldone_model::field::Form;
use faldone_model::{
    Catalogue, Edit, Error, Finding, Kind, Message, Record, Result, defaults, forms, path, rules,
    templates,
};

use crate::Archive;
use crate::views::{Change, RecordView, Template};

impl Archive {
    pub fn create_record(
        &self,
        kind: Kind,
        template: Option<&str>,
        fascicolo: Option<&str>,
    ) -> Result<String> {
        self.transact(|context| {
            let catalogue = &context.catalogue;
            let mut record: Record = match kind {
                Kind::Unita => defaults::unita(catalogue, context.today).into(),
                Kind::Fascicolo => {
                    defaults::fascicolo(catalogue, &context.setup.ente, context.today).into()
                }
            };
            if let Some(name) = template {
                templates::apply(
                    &find_template(catalogue, name, kind)?,
                    &mut record,
                    catalogue,
                );
            }
            let mut steps = Steps::default();
            let mut work = Work::new(context, &mut steps);
            if let Record::Unita(unita) = &mut record {
                defaults::date_today(unita, catalogue, context.today);
            }
            let id = work.create(record)?;
            if let Some(fascicolo) = fascicolo {
                work.file_under(fascicolo, std::slice::from_ref(&id))?;
            }
            Ok(id)
        })
    }

    pub fn edit_record(&self, id: &str, edits: &[Edit]) -> Result<RecordView> {
        let of_unit = self.transact(|context| {
            let mut steps = Steps::default();
            let mut work = Work::new(context, &mut steps);
            work.edit(id, edits)?;
            work.finish()?;
            let is_unit = context.db.record_row(id)?.0.kind == Kind::Unita;
            is_unit.then(|| context.view(id)).transpose()
        })?;
        of_unit.map_or_else(|| self.open_record(id), Ok)
    }

    pub fn bulk_form(&self, ids: &[String]) -> Result<Form> {
        self.transact(|context| {
            let units = ids
                .iter()
                .map(|id| context.unita(id))
                .collect::<Result<Vec<_>>>()?;
            Ok(forms::shared_by_units(&units, &context.catalogue))
        })
    }

    /// The edits whose value no record could hold, such as a day that does not exist.
    pub(crate) fn check_bulk(&self, ids: &[String], edits: &[Edit]) -> Result<Vec<Finding>> {
        let Some(first) = ids.first() else {
            return Ok(Vec::new());
        };
        self.consult(|context| {
            let record = path::apply(&context.draft(first)?, edits)?;
            let (form, json) = (
                forms::record(&record, &context.catalogue),
                path::to_json(&record),
            );
            let mut findings = rules::fields(&form, &json);
            findings.retain(|finding| {
                edits
                    .iter()
                    .any(|edit| path::is_within(&finding.path, &edit.path))
                    && !path::is_blank(path::get(&json, &finding.path))
            });
            rules::arrange(&mut findings, &form, &json);
            Ok(findings)
        })
    }

    pub fn edit_many(&self, ids: &[String], edits: &[Edit]) -> Result<Change> {
        if let Some(finding) = self.check_bulk(ids, edits)?.into_iter().next() {
            return Err(Error::refusal(finding.message));
        }
        self.change(|work| ids.iter().try_for_each(|id| work.edit(id, edits)))
    }

    pub fn templates(&self) -> Result<Vec<Template>> {
        let all = templates::all(&self.catalogue()?).into_iter();
        Ok(all
            .map(|modello| Template {
                kind: kind_of(&modello),
                name: modello.nome,
            })
            .collect())
    }

    pub fn apply_template(&self, ids: &[String], template: &str) -> Result<Change> {
        self.change(|work| {
            let catalogue = &work.context.catalogue;
            ids.iter().try_for_each(|id| {
                let before = work.context.draft(id)?;
                let mut record = before.clone();
                templates::apply(
                    &find_template(catalogue, template, record.kind())?,
                    &mut record,
                    catalogue,
                );
                work.propose_key(id, &before, &mut record)?;
                work.save(id, &record)
            })
        })
    }

    pub fn remove_records(&self, ids: &[String]) -> Result<Change> {
        self.change(|work| work.remove(ids))
    }
}

impl Work<'_> {
    /// The edited values count as given.
    pub fn edit(&mut self, id: &str, edits: &[Edit]) -> Result<()> {
        let record = self.edited(id, &self.context.draft(id)?, edits)?;
        self.save(id, &record)
    }

    fn edited(&self, id: &str, before: &Record, edits: &[Edit]) -> Result<Record> {
        let mut record = path::apply(before, edits)?;
        if structure(&record) != structure(before) || record.origins() != before.origins() {
            let paths: Vec<&str> = edits.iter().map(|edit| edit.path.as_str()).collect();
            return Err(Error::usage(
                Message::new("error-bad-edit").with("path", paths.join(", ")),
            ));
        }
        edits
            .iter()
            .for_each(|edit| record.origins_mut().give(&edit.path));
        defaults::follow(before, &mut record, &self.context.catalogue);
        if let (Record::Unita(before), Record::Unita(unita)) = (before, &mut record) {
            defaults::question_carried_key(before, unita, edits, &self.context.catalogue);
        }
        self.propose_key(id, before, &mut record)?;
        Ok(record)
    }
}

/// What only the calls that add, move and remove things may change.
fn structure(record: &Record) -> (Kind, Vec<String>) {
    let mut parts: Vec<String> = match record {
        Record::Unita(unita) => {
            let placed = unita.components().into_iter();
            let components = placed.map(|p| format!("{} {:?}", p.componente.id, p.componente.file));
            components
                .chain(unita.documenti.iter().map(|d| d.id.clone()))
                .collect()
        }
        Record::Fascicolo(fascicolo) => fascicolo.unit_ids().map(str::to_owned).collect(),
    };
    parts.sort();
    (record.kind(), parts)
}

fn kind_of(modello: &Modello) -> Kind {
    if modello.per_fascicoli {
        Kind::Fascicolo
    } else {
        Kind::Unita
    }
}

fn find_template(catalogue: &Catalogue, name: &str, kind: Kind) -> Result<Modello> {
    let mut all = templates::all(catalogue).into_iter();
    all.find(|modello| modello.nome == name && kind_of(modello) == kind)
        .ok_or_else(|| Error::usage(Message::new("error-no-template").with("name", name)))
}
