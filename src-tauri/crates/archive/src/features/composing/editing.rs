//! Creating, editing and removing drafts.

use faldone_model::catalogue::Modello;
use faldone_model::field::Form;
use faldone_model::{
    Catalogue, Edit, Error, Finding, Kind, Message, Record, Result, defaults, forms, path, rules,
    templates,
};

use super::types::{Change, RecordView, Template};
use super::undo::Steps;
use super::view;
use super::work::{self, Work};
use crate::features::{catalogue, records};
use crate::kernel::{Kernel, revision};

pub(crate) fn create_record(
    kernel: &Kernel,
    kind: Kind,
    template: Option<&str>,
    fascicolo: Option<&str>,
) -> Result<String> {
    kernel.write(|context| {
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

pub(crate) fn edit_record(kernel: &Kernel, id: &str, edits: &[Edit]) -> Result<RecordView> {
    save_whole(kernel, id, edits, None)
}

pub(super) fn save_whole(
    kernel: &Kernel,
    id: &str,
    edits: &[Edit],
    seen: Option<&str>,
) -> Result<RecordView> {
    let of_unit = kernel.write(|context| {
        revision::check(seen, &records::revision(context.db, id)?)?;
        let mut steps = Steps::default();
        let mut work = Work::new(context, &mut steps);
        work.edit(id, edits)?;
        work.finish()?;
        let is_unit = records::row(context.db, id)?.0.kind == Kind::Unita;
        is_unit.then(|| view::record_view(context, id)).transpose()
    })?;
    of_unit.map_or_else(|| view::open_record(kernel, id), Ok)
}

pub(crate) fn bulk_form(kernel: &Kernel, ids: &[String]) -> Result<Form> {
    kernel.read_context(|context| {
        let units = ids
            .iter()
            .map(|id| records::unita(context, id))
            .collect::<Result<Vec<_>>>()?;
        Ok(forms::shared_by_units(&units, &context.catalogue))
    })
}

/// The edits whose value no record could hold, such as a day that does not exist.
pub(crate) fn check_bulk(kernel: &Kernel, ids: &[String], edits: &[Edit]) -> Result<Vec<Finding>> {
    let Some(first) = ids.first() else {
        return Ok(Vec::new());
    };
    kernel.read_context(|context| {
        let record = path::apply(&records::draft(context, first)?, edits)?;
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

pub(crate) fn edit_many(kernel: &Kernel, ids: &[String], edits: &[Edit]) -> Result<Change> {
    if let Some(finding) = check_bulk(kernel, ids, edits)?.into_iter().next() {
        return Err(Error::refusal(finding.message));
    }
    work::change_drafts(kernel, |work| {
        ids.iter().try_for_each(|id| work.edit(id, edits))
    })
}

pub(crate) fn templates(kernel: &Kernel) -> Result<Vec<Template>> {
    let all = templates::all(&catalogue::catalogue(kernel)?).into_iter();
    Ok(all
        .map(|modello| Template {
            kind: kind_of(&modello),
            name: modello.nome,
        })
        .collect())
}

pub(crate) fn apply_template(kernel: &Kernel, ids: &[String], template: &str) -> Result<Change> {
    work::change_drafts(kernel, |work| {
        let catalogue = &work.context.catalogue;
        ids.iter().try_for_each(|id| {
            let before = records::draft(work.context, id)?;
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

pub(crate) fn remove_records(kernel: &Kernel, ids: &[String]) -> Result<Change> {
    work::change_drafts(kernel, |work| work.remove(ids))
}

impl Work<'_> {
    /// The edited values count as given.
    pub fn edit(&mut self, id: &str, edits: &[Edit]) -> Result<()> {
        let record = self.edited(id, &records::draft(self.context, id)?, edits)?;
        self.save(id, &record)
    }

    pub(super) fn edited(&self, id: &str, before: &Record, edits: &[Edit]) -> Result<Record> {
        let edits = &revision::by_position(before, edits)?;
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
