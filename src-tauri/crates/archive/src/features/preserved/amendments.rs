//! An added document or a metadata update: a draft beside the unit, then a versamento of its own.

use std::path::PathBuf;

use faldone_conservators::Amendment;
use faldone_model::{
    Edit, Error, Finding, Known, Message, Problem, Record, Result, Ruolo, Unita, defaults, path,
};

use super::editable::{Editable, skeleton};
use super::types::AmendmentView;
use super::{held, own_catalogue};
use crate::features::checks::{self, Assessment};
use crate::features::drops::{Copied, into_store};
use crate::features::lifecycle::{self, Operation};
use crate::features::{records, sending};
use crate::kernel::db::{Db, Json, Named, not_found};
use crate::kernel::{Context, Kernel, revision};

const MAX_NOTE: usize = 4000;

struct Amending {
    operation: Operation,
    /// The id of the added document.
    document: Option<String>,
    unita: Unita,
    versamento: Option<i64>,
}

impl Amending {
    fn editable(&self) -> Editable {
        Editable::of(&self.unita, self.document.as_deref())
    }

    /// An update restates the unit, and so follows the catalogue that it was preserved under.
    /// An added document is new, and follows the one in force.
    fn own_context<'a>(&self, context: &Context<'a>, id: &str) -> Result<Option<Context<'a>>> {
        self.document
            .is_none()
            .then(|| own_catalogue::as_preserved(context, id))
            .transpose()
    }
}

/// Carries on with the update that was begun, if there is one.
pub(crate) fn begin_update(kernel: &Kernel, id: &str) -> Result<AmendmentView> {
    kernel.write(|context| {
        if !find(context.db, id)?.is_some_and(|begun| begun.operation == Operation::MetadataUpdate)
        {
            begin(context, id, &amendable(context, id)?, None)?;
        }
        view(context, id)
    })
}

/// The files are the components of one new document.
pub(crate) fn begin_addition(
    kernel: &Kernel,
    id: &str,
    paths: &[PathBuf],
    ruolo: Ruolo,
) -> Result<AmendmentView> {
    kernel.read_context(|context| amendable(context, id))?;
    if ruolo == Ruolo::Principale || paths.is_empty() {
        return Err(Error::usage(Message::new("error-bad-addition")));
    }
    let mut componenti = Vec::new();
    for path in paths {
        match into_store(&kernel.store, path, &|| true)? {
            Copied::Stored(arrived) => componenti.push(arrived.componente()),
            Copied::Refused(reason) => return Err(Error::usage(reason)),
            Copied::Cancelled => return Err(Error::refusal(Problem::Cancelled.message())),
        }
    }
    let mut documento = defaults::documento(ruolo, componenti.remove(0));
    documento.componenti.extend(componenti);
    kernel.write(|context| {
        let mut unita = amendable(context, id)?;
        // The catalogue may have changed since, so only the new document takes its defaults.
        let mut settled = unita.clone();
        let added = documento.id.clone();
        settled.documenti.push(documento);
        defaults::follow_unita(&unita, &mut settled, &context.catalogue);
        unita
            .documenti
            .extend(settled.documenti.into_iter().filter(|one| one.id == added));
        unita.documenti.sort_by_key(|one| one.ruolo);
        begin(context, id, &unita, Some(&added))?;
        view(context, id)
    })
}

pub(crate) fn open_amendment(kernel: &Kernel, id: &str) -> Result<Option<AmendmentView>> {
    kernel.read_context(|context| find(context.db, id)?.map(|_| view(context, id)).transpose())
}

pub(crate) fn edit_amendment(kernel: &Kernel, id: &str, edits: &[Edit]) -> Result<AmendmentView> {
    save_amendment(kernel, id, edits, None)
}

pub(crate) fn save_amendment(
    kernel: &Kernel,
    id: &str,
    edits: &[Edit],
    seen: Option<&str>,
) -> Result<AmendmentView> {
    kernel.write(|context| {
        let amending = unsent(context.db, id)?;
        revision::check(seen, &revision::of(&amending.unita))?;
        let edits = &revision::by_position(&amending.unita, edits)?;
        let editable = amending.editable();
        let bad_edit =
            |path: &str| Error::usage(Message::new("error-not-amendable").with("path", path));
        if let Some(edit) = edits.iter().find(|edit| !editable.allows(&edit.path)) {
            return Err(bad_edit(&edit.path));
        }
        let before = Record::from(amending.unita);
        let mut record = path::apply(&before, edits)?;
        edits
            .iter()
            .for_each(|edit| record.origins_mut().give(&edit.path));
        if skeleton(&record) != skeleton(&before) {
            return Err(bad_edit(edits.first().map_or("", |edit| &edit.path)));
        }
        context.db.run(
            "UPDATE amendments SET body = ? WHERE record = ?",
            (Json(&record), id),
        )?;
        view(context, id)
    })
}

pub(crate) fn discard_amendment(kernel: &Kernel, id: &str) -> Result<()> {
    kernel.write(|context| {
        sending::withdraw_amendment(context, id)?;
        context
            .db
            .run("DELETE FROM amendments WHERE record = ?", [id])
            .map(drop)
    })
}

/// Freezes and queues it, and gives its versamento.
pub(crate) fn submit_amendment(
    kernel: &Kernel,
    id: &str,
    note: &str,
    is_forced: bool,
) -> Result<i64> {
    if note.chars().count() > MAX_NOTE || !note.chars().all(faldone_formats::xml::is_legal_char) {
        return Err(Error::usage(
            Message::new("error-bad-note").count("max", MAX_NOTE),
        ));
    }
    let versamento = kernel.write(|context| {
        let amending = unsent(context.db, id)?;
        let preserved = amending.own_context(context, id)?;
        let context = preserved.as_ref().unwrap_or(context);
        let assessment = assess(context, id, &amending)?;
        let refused =
            |id: &str| Error::refusal(Message::new(id).with("key", assessment.record.key()));
        if assessment.is_blocked() {
            return Err(refused("error-has-findings"));
        }
        if records::load(context.db, id)?.0 == amending.unita.clone().into() {
            return Err(refused("error-nothing-changed"));
        }
        let amendment = match &amending.document {
            Some(id) => Amendment::AddedDocument { id },
            None => Amendment::Metadata { note },
        };
        let held = held::held_record(context, id)?;
        held::check_whole(context, &held)?;
        let submitted = &held.subject.sent.first().ok_or_else(not_found)?.package;
        let package = assessment
            .draft()
            .ok_or_else(not_found)?
            .amendment(submitted, amendment, is_forced)?;
        let versamento = sending::enqueue(context, id, &assessment, &package, amending.operation)?;
        sending::order_after_others(context, versamento, id, &assessment.record)?;
        context.db.run(
            "UPDATE amendments SET versamento = ? WHERE record = ?",
            (versamento, id),
        )?;
        Ok(versamento)
    })?;
    kernel.news.wake();
    Ok(versamento)
}

/// One change at a time, so that each is made to the unit as the conservator holds it.
fn amendable(context: &Context, id: &str) -> Result<Unita> {
    let held = held::held_record(context, id)?;
    // An update would replace the metadata that only the conservator has with our blanks.
    if held.is_adopted() {
        return Err(Error::refusal(
            Message::new("error-adopted").with("key", &held.subject.key),
        ));
    }
    held::check_whole(context, &held)?;
    let refused = |id: &str| {
        Err(Error::refusal(
            Message::new(id).with("key", &held.subject.key),
        ))
    };
    match records::load(context.db, id)?.0 {
        Record::Fascicolo(_) => refused("error-not-a-unit"),
        _ if !held.conservatore.abilities().amendments => refused("error-not-offered"),
        _ if find(context.db, id)?.is_some() => refused("error-amendment-under-way"),
        _ if lifecycle::is_migrating(context.db, id)? => refused(Problem::MigrationUnderWay.id()),
        Record::Unita(unita) => Ok(*unita),
    }
}

fn begin(context: &Context, id: &str, unita: &Unita, document: Option<&str>) -> Result<()> {
    let operation = document.map_or(Operation::MetadataUpdate, |_| Operation::AddedDocument);
    let sql = "INSERT INTO amendments (record, operation, document, body) VALUES (?, ?, ?, ?)";
    context
        .db
        .run(
            sql,
            (
                id,
                operation.name(),
                document,
                Json(Record::from(unita.clone())),
            ),
        )
        .map(drop)
}

fn find(db: Db, id: &str) -> Result<Option<Amending>> {
    db.row("SELECT * FROM amendments WHERE record = ?", [id], |row| {
        Ok(Amending {
            operation: row.get::<_, Named<_>>("operation")?.0,
            document: row.get("document")?,
            unita: row.get::<_, Json<_>>("body")?.0,
            versamento: row.get("versamento")?,
        })
    })
}

fn unsent(db: Db, id: &str) -> Result<Amending> {
    let amending = find(db, id)?.ok_or_else(not_found)?;
    match amending.versamento {
        None => Ok(amending),
        Some(_) => Err(Error::refusal(
            Message::new("error-amendment-under-way").with("key", &amending.unita.chiave),
        )),
    }
}

/// What is preserved is not judged again: only what the amendment sends has findings.
fn assess<'a>(context: &'a Context, id: &str, amending: &Amending) -> Result<Assessment<'a>> {
    let conservatore = context
        .setup
        .by_id(&held::held_record(context, id)?.conservatore.id);
    let mut record = amending.unita.clone().into();
    records::respell(&mut record, &context.catalogue);
    let mut assessment = checks::assess_as(context, id, record, conservatore)?;
    let editable = amending.editable();
    editable.narrow(&mut assessment.form);
    assessment
        .findings
        .retain(|finding: &Finding| finding.path.is_empty() || editable.allows(&finding.path));
    Ok(assessment)
}

fn view(context: &Context, id: &str) -> Result<AmendmentView> {
    let amending = find(context.db, id)?.ok_or_else(not_found)?;
    let preserved = amending.own_context(context, id)?;
    let assessment = assess(preserved.as_ref().unwrap_or(context), id, &amending)?;
    Ok(AmendmentView {
        revision: revision::of(&amending.unita),
        operation: amending.operation,
        has_options: assessment.conservatore.is_some_and(|one| one.follows_up()),
        record: assessment.record,
        form: assessment.form,
        findings: assessment.findings,
        versamento: amending.versamento,
    })
}
