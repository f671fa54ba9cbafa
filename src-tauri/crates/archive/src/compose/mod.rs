//! Creating, editing and removing drafts.

mod content;
mod tree;
mod typing;
mod view;
mod work;

pub(crate) use tree::Piece;
pub(crate) use work::{History, Steps, Work};

use faldone_model::catalogue::Modello;
use faldone_model::field::Form;
use faldone_model::{
    Catalogue, Edit, Error, Kind, Message, Record, Result, defaults, forms, path, templates,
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
            let id = work.create(record)?;
            if let Some(fascicolo) = fascicolo {
                work.file_under(fascicolo, std::slice::from_ref(&id))?;
            }
            Ok(id)
        })
    }

    pub fn edit_record(&self, id: &str, edits: &[Edit]) -> Result<RecordView> {
        let of_unit = self.transact(|context| {
            Work::new(context, &mut Steps::default()).edit(id, edits)?;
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

    pub fn edit_many(&self, ids: &[String], edits: &[Edit]) -> Result<Change> {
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
                let mut record = work.context.draft(id)?;
                templates::apply(
                    &find_template(catalogue, template, record.kind())?,
                    &mut record,
                    catalogue,
                );
                work.save(id, &record)
            })
        })
    }

    pub fn remove_records(&self, ids: &[String]) -> Result<Change> {
        self.change(|work| work.remove(ids))
    }
}

impl Work<'_> {
    fn edit(&mut self, id: &str, edits: &[Edit]) -> Result<()> {
        let record = self.edited(&self.context.draft(id)?, edits)?;
        self.save(id, &record)
    }

    fn edited(&self, before: &Record, edits: &[Edit]) -> Result<Record> {
        let mut record = path::apply(before, edits)?;
        if structure(&record) != structure(before) {
            let paths: Vec<&str> = edits.iter().map(|edit| edit.path.as_str()).collect();
            return Err(Error::usage(
                Message::new("error-bad-edit").with("path", paths.join(", ")),
            ));
        }
        defaults::follow(before, &mut record, &self.context.catalogue);
        if let Record::Unita(unita) = &mut record {
            unita
                .ricavati
                .retain(|filled| !edits.iter().any(|edit| path::is_within(filled, &edit.path)));
        }
        // A number whose format includes the classification can be given only now.
        if let (Record::Fascicolo(was), Record::Fascicolo(is)) = (before, &record)
            && was.classificazione != is.classificazione
            && self.context.catalogue.voce(&is.classificazione).is_some()
        {
            self.number(&mut record)?;
        }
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
