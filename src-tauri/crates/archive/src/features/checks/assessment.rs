//! Gathers what surrounds a draft, and from that its findings and its package.

use faldone_conservators::mapping::Mapping;
use faldone_conservators::{Conservatore, Draft, Package, Setup};
use faldone_model::fascicolo::Inclusione;
use faldone_model::field::Form;
use faldone_model::origin::{CHIUSURA, NUMERO};
use faldone_model::rules::{self, Filing, Member, Neighbour, Surroundings};
use faldone_model::value::parse_date;
use faldone_model::{
    Catalogue, Error, Fascicolo, Finding, Key, Kind, Message, Record, Result, State, forms, path,
};
use rusqlite::Row;

use super::series;
use crate::features::records::{self, AFTER_ROW, ROW_COLUMNS, RecordRow, read_row};
use crate::features::{lifecycle, mappings};
use crate::kernel::db::Json;
use crate::kernel::{Context, Kernel};

pub(crate) struct Assessment<'a> {
    context: &'a Context<'a>,
    pub record: Record,
    pub form: Form,
    pub findings: Vec<Finding>,
    pub conservatore: Option<&'a Conservatore>,
    around: Surroundings,
    filed_in: Vec<Fascicolo>,
    id: String,
    ordinal: u32,
    mapping: Option<(Mapping, i64)>,
}

pub(crate) fn with_counts(mut row: RecordRow, record: &Record, findings: &[Finding]) -> RecordRow {
    row.guessed = record.origins().guessed();
    row.errors = findings.iter().filter(|finding| finding.is_error()).count() as u32;
    row.warnings = findings.len() as u32 - row.errors;
    row
}

/// Where the drafts of a tipologia, or of a type of fascicolo, go.
pub(crate) fn route<'a>(
    setup: &'a Setup,
    catalogue: &Catalogue,
    kind: Kind,
    tipo: &str,
) -> Option<&'a Conservatore> {
    let named = match kind {
        Kind::Unita => catalogue.tipologia(tipo).map(|own| &own.conservatore),
        Kind::Fascicolo => catalogue.tipo_fascicolo(tipo).map(|own| &own.conservatore),
    };
    setup.route(named.map_or("", |id| id.trim()))
}

impl Assessment<'_> {
    pub fn draft(&self) -> Option<Draft<'_>> {
        Some(Draft {
            id: &self.id,
            ordinal: self.ordinal,
            record: &self.record,
            ente: &self.context.setup.ente,
            catalogue: &self.context.catalogue,
            around: &self.around,
            filed_in: &self.filed_in,
            conservatore: self.conservatore?,
            mapping: self
                .mapping
                .as_ref()
                .map(|(mapping, version)| (mapping, *version)),
        })
    }

    /// The record whose package carries this unit's fascicolo, and so must be accepted first.
    pub fn awaited(&self) -> Option<&str> {
        match &self.around.filing {
            Filing::Sent { awaited } => awaited.as_deref(),
            Filing::None | Filing::Due => None,
        }
    }

    pub fn is_blocked(&self) -> bool {
        self.findings.iter().any(Finding::is_error)
    }

    pub fn package(&self) -> Result<Package> {
        let draft = self
            .draft()
            .ok_or_else(|| Error::refusal(Message::new("finding-no-conservatore")))?;
        Ok(draft.package())
    }
}

/// Checks a draft afresh, and remembers how many findings it has.
pub(crate) fn assess<'a>(context: &'a Context, id: &str) -> Result<Assessment<'a>> {
    let record = records::draft(context, id)?;
    let conservatore = context
        .setup
        .route(context.catalogue.conservatore_of(&record));
    assess_as(context, id, record, conservatore)
}

/// Checks what a record would be, were it sent to `conservatore`.
pub(crate) fn assess_as<'a>(
    context: &'a Context,
    id: &str,
    record: Record,
    conservatore: Option<&'a Conservatore>,
) -> Result<Assessment<'a>> {
    let assessment = examine(context, id, record, conservatore)?;
    let findings = &assessment.findings;
    let errors = findings.iter().filter(|finding| finding.is_error()).count();
    if !context.is_snapshot {
        context.db.run(
            "UPDATE records SET errors = ?1, warnings = ?2, guessed = ?3
             WHERE id = ?4 AND (errors, warnings, guessed) IS NOT (?1, ?2, ?3)",
            (
                errors as i64,
                (findings.len() - errors) as i64,
                Json(assessment.record.origins().guessed()),
                id,
            ),
        )?;
    }
    Ok(assessment)
}

/// As `assess_as`, remembering nothing.
pub(crate) fn examine<'a>(
    context: &'a Context,
    id: &str,
    record: Record,
    conservatore: Option<&'a Conservatore>,
) -> Result<Assessment<'a>> {
    let around = surroundings(context, id, &record, conservatore)?;
    let form = forms::record(&record, &context.catalogue);
    let mut findings = rules::record(&record, &form, &context.catalogue, &around);
    let mapping = match conservatore.and_then(Conservatore::mapping_kind) {
        Some(kind) => mappings::mapping_for(context.db, record.tipo(), kind, &context.catalogue)?,
        None => None,
    };
    let mut assessment = Assessment {
        context,
        record,
        form,
        findings: Vec::new(),
        conservatore,
        around,
        filed_in: filed_in(context, id)?,
        id: id.to_owned(),
        ordinal: ordinal(context, id)?,
        mapping,
    };
    match assessment
        .draft()
        .filter(|draft| context.is_ready(draft.conservatore))
    {
        Some(draft) => draft.check(&mut findings),
        None => findings.push(Finding::error(
            "FALDONE-CONFIGURAZIONE",
            "",
            Message::new("finding-no-conservatore"),
        )),
    }
    rules::arrange(
        &mut findings,
        &assessment.form,
        &path::to_json(&assessment.record),
    );
    assessment.findings = findings;
    Ok(assessment)
}

/// The fascicoli that hold a unit. Of each contenuto, which may be huge, only its own entry is kept.
pub(crate) fn filed_in(context: &Context, id: &str) -> Result<Vec<Fascicolo>> {
    let mut fascicoli = Vec::new();
    for holder in records::holders(context.db, id)? {
        let Some(mut fascicolo) = records::fascicolo_less_content(context.db, &holder)? else {
            continue;
        };
        let sql = "SELECT sottofascicolo FROM members WHERE fascicolo = ? AND unita = ?";
        fascicolo.contenuto.push(Inclusione {
            unita: Some(id.to_owned()),
            sottofascicolo: context.db.value(sql, [&holder, id])?.unwrap_or_default(),
            ..Inclusione::default()
        });
        // Some packages describe the unit's fascicolo, and must not call it closed on a guess.
        if fascicolo.origini.is_guessed(CHIUSURA) {
            fascicolo.data_chiusura.clear();
        }
        fascicoli.push(fascicolo);
    }
    Ok(fascicoli)
}

/// Which submission of this record the next one will be. One that never left does not count.
pub(crate) fn ordinal(context: &Context, id: &str) -> Result<u32> {
    let sql = "SELECT count(*) + 1 FROM versamenti WHERE record = ? AND attempts > 0";
    Ok(context.db.value(sql, [id])?.unwrap_or(1))
}

/// With its counts of findings up to date.
pub(crate) fn checked_row(context: &Context, id: &str) -> Result<RecordRow> {
    refreshed(context, records::row(context.db, id)?)
}

/// Brings the counts of findings up to date. Only if one is out of date does it wait for writers.
pub(crate) fn refresh_rows(
    kernel: &Kernel,
    rows: Vec<(RecordRow, bool)>,
) -> Result<Vec<RecordRow>> {
    if rows.iter().all(|(_, is_outdated)| !is_outdated) {
        return Ok(rows.into_iter().map(|(row, _)| row).collect());
    }
    kernel.write(|context| {
        let current = rows
            .into_iter()
            .map(|(row, is_outdated)| match is_outdated {
                // It may have been sent or removed since it was read.
                true => records::find_row(context.db, &row.id)?
                    .map(|row| refreshed(context, row))
                    .transpose(),
                false => Ok(Some(row)),
            });
        current.filter_map(Result::transpose).collect()
    })
}

pub(crate) fn refreshed(
    context: &Context,
    (row, is_outdated): (RecordRow, bool),
) -> Result<RecordRow> {
    if !is_outdated {
        return Ok(row);
    }
    let checked = assess(context, &row.id)?;
    Ok(with_counts(row, &checked.record, &checked.findings))
}

/// Where a record went, or where a draft would go.
pub(crate) fn destination<'a>(
    context: &'a Context,
    row: &RecordRow,
) -> Result<Option<&'a Conservatore>> {
    if let Some(versamento) = row.versamento.filter(|_| row.state != State::Draft) {
        return Ok(context
            .setup
            .by_id(&lifecycle::conservatore_of(context.db, versamento)?));
    }
    Ok(route(
        &context.setup,
        &context.catalogue,
        row.kind,
        &row.tipo,
    ))
}

fn surroundings(
    context: &Context,
    id: &str,
    record: &Record,
    conservatore: Option<&Conservatore>,
) -> Result<Surroundings> {
    let was_sent = context.db.exists(
        "SELECT 1 FROM records WHERE id = ? AND state != 'draft'",
        [id],
    )?;
    let namesake = rival_for_key(context, id, record, was_sent)?;
    let mut around = Surroundings {
        today: context.today,
        key_is_taken: namesake.is_some(),
        namesake,
        was_sent,
        conservatore: conservatore.map(|c| c.id.clone()).unwrap_or_default(),
        ..Surroundings::default()
    };
    for link in record.links() {
        if let Some((other, state)) = records::with_key(context.db, &link.key)?.into_iter().next() {
            let links_back =
                state != State::Accepted && records::leads_to(context.db, &other, id, false)?;
            around
                .linked
                .insert(link.key, Neighbour { state, links_back });
        }
    }
    if let Record::Unita(unita) = record {
        series::add_series(context, &mut around, id, unita, conservatore)?;
    }
    if let Record::Fascicolo(fascicolo) = record {
        let closed = parse_date(&fascicolo.data_chiusura);
        let sql = format!(
            "SELECT {ROW_COLUMNS}, impronta FROM records
             WHERE id IN (SELECT value FROM json_each(?)) AND +kind = 'unita' AND NOT removed"
        );
        let units = Json(Vec::from_iter(fascicolo.unit_ids()));
        let read = |row: &Row| Ok((read_row(row)?, row.get(AFTER_ROW)?));
        for (row, impronta) in context.db.rows(&sql, [units], read)? {
            let row = refreshed(context, row)?;
            // Where Faldone numbers, a unit's date may be only the day that it came here.
            let is_ours = row
                .registro
                .as_ref()
                .is_none_or(|code| context.catalogue.numbers(code));
            let date = row.data.as_deref().and_then(parse_date);
            if !is_ours && closed.is_some() && date > closed {
                around.after_closing = around.after_closing.max(date);
            }
            around
                .members
                .insert(row.id.clone(), member(context, row, impronta)?);
        }
    }
    Ok(around)
}

/// The oggetto of another record with this one's key. A guess gives way to a number that is none.
fn rival_for_key(
    context: &Context,
    id: &str,
    record: &Record,
    was_sent: bool,
) -> Result<Option<String>> {
    let key = record.key();
    if !key.is_complete() {
        return Ok(None);
    }
    let is_guess = !was_sent && record.origins().is_guessed(NUMERO);
    let is_ours = key
        .registro
        .as_ref()
        .is_none_or(|code| context.catalogue.numbers(code));
    let mut namesakes =
        records::namesakes(context.db, id, &key, !was_sent && (is_guess || !is_ours))?.into_iter();
    let rival = namesakes.find(|(_, is_other_guess)| is_guess || !is_other_guess);
    Ok(rival.map(|(oggetto, _)| oggetto))
}

fn member(context: &Context, row: RecordRow, impronta: Option<String>) -> Result<Member> {
    let conservatore = destination(context, &row)?.map(|c| (c.id.clone(), c.nome.clone()));
    Ok(Member {
        key: Key {
            registro: row.registro,
            anno: row.anno.map(|anno| anno.to_string()).unwrap_or_default(),
            numero: row.numero,
        },
        state: row.state,
        errors: row.errors,
        impronta,
        conservatore: conservatore.unwrap_or_default(),
    })
}
