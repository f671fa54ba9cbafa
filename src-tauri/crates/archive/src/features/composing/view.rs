//! One record as the composer shows it.

use faldone_model::field::Form;
use faldone_model::{Error, Finding, Kind, Message, Record, Result, State};

use super::types::{ContentUnit, RecordView};
use crate::features::checks::{self, with_counts};
use crate::features::records::{self, AFTER_ROW, ROW_COLUMNS, RecordRow, read_row};
use crate::features::{catalogue, lifecycle};
use crate::kernel::db::Json;
use crate::kernel::{Context, Kernel};

/// A fascicolo shows the findings of this many of its units.
const UNITS_WITH_FINDINGS: usize = 50;
const CHECKED_AT_A_TIME: usize = 200;

pub(crate) fn open_record(kernel: &Kernel, id: &str) -> Result<RecordView> {
    if kernel.read(|db| records::row(db, id))?.0.kind == Kind::Unita {
        return kernel.write(|context| record_view(context, id));
    }
    // A fascicolo may hold thousands of units, and typing must not wait for them all.
    // Those with findings are checked again too, since the fascicolo may have been their cause.
    let drafts = "SELECT id FROM members CROSS JOIN records ON id = unita
                  WHERE fascicolo = ?1 AND state = 'draft'";
    let sql = format!(
        "{drafts} AND errors IS NULL UNION ALL
         SELECT * FROM ({drafts} AND errors + warnings > 0 ORDER BY seq LIMIT {UNITS_WITH_FINDINGS})"
    );
    let doubtful: Vec<String> = kernel.read(|db| db.values(&sql, [id]))?;
    for batch in doubtful.chunks(CHECKED_AT_A_TIME) {
        let sql = "SELECT id FROM records WHERE id IN (SELECT value FROM json_each(?))
                   AND +state = 'draft' AND NOT removed";
        kernel.write(|context| {
            let mut still_drafts = context.db.values::<String>(sql, [Json(batch)])?.into_iter();
            still_drafts.try_for_each(|id| checks::assess(context, &id).map(drop))
        })?;
    }
    kernel.read_context(|context| record_view(context, id))
}

pub(super) fn record_view(context: &Context, id: &str) -> Result<RecordView> {
    let (record, form, findings) = match lifecycle::current_versamento(context.db, id)? {
        None => {
            let assessment = checks::assess(context, id)?;
            (assessment.record, assessment.form, assessment.findings)
        }
        Some(versamento) => {
            let version = context.db.value(
                "SELECT catalogue FROM versamenti WHERE id = ?",
                [versamento],
            )?;
            let catalogue = context.catalogue_at(version.unwrap_or(0))?;
            let (record, _) = records::load(context.db, id)?;
            let form = catalogue::form_as_sent(&record, &catalogue);
            (record, form, Vec::new())
        }
    };
    view_of(context, id, record, form, findings)
}

pub(super) fn view_of(
    context: &Context,
    id: &str,
    record: Record,
    form: Form,
    findings: Vec<Finding>,
) -> Result<RecordView> {
    let row = with_counts(records::row(context.db, id)?.0, &record, &findings);
    let released = "SELECT count(DISTINCT sha256) FROM record_files JOIN released USING (sha256)
                    WHERE record IN (SELECT ?1 UNION ALL SELECT unita FROM members WHERE fascicolo = ?1)";
    Ok(RecordView {
        revision: records::revision(context.db, id)?,
        released_files: match row.state {
            State::Draft => 0,
            _ => context.db.count(released, [id])?,
        },
        content: content_of(context, &record)?,
        // With the counts of findings that are known: checking a fascicolo reads all its units.
        fascicoli: records::holders(context.db, id)?
            .iter()
            .map(|id| Ok(records::row(context.db, id)?.0))
            .collect::<Result<_>>()?,
        conservatore: checks::destination(context, &row)?.map(|c| c.nome.clone()),
        has_dry_run: row.registro.is_some()
            && checks::destination(context, &row)?.is_some_and(|c| c.has_dry_run()),
        row,
        record,
        form,
        findings,
    })
}

/// A unit with its findings, if it is a draft.
pub(super) fn checked_unit(context: &Context, row: RecordRow) -> Result<ContentUnit> {
    let (record, findings) = match row.state {
        State::Draft => checks::assess(context, &row.id).map(|own| (own.record, own.findings))?,
        _ => (records::load(context.db, &row.id)?.0, Vec::new()),
    };
    let row = with_counts(row, &record, &findings);
    match record {
        Record::Unita(unita) => Ok(ContentUnit {
            row,
            unita: *unita,
            findings,
        }),
        Record::Fascicolo(_) => Err(Error::usage(Message::new("error-not-a-unit"))),
    }
}

fn content_of(context: &Context, record: &Record) -> Result<Vec<Option<ContentUnit>>> {
    let Record::Fascicolo(fascicolo) = record else {
        return Ok(Vec::new());
    };
    let sql = format!("SELECT {ROW_COLUMNS}, body FROM records WHERE id = ? AND NOT removed");
    let mut shown = 0;
    let mut unit = |id: &String| {
        let found = context
            .db
            .row(&sql, [id], |row| Ok((read_row(row)?, row.get(AFTER_ROW)?)))?;
        let Some((row, Json(Record::Unita(unita)))) = found else {
            return Ok(None);
        };
        let row = checks::refreshed(context, row)?;
        let is_shown = row.state == State::Draft
            && row.errors + row.warnings > 0
            && shown < UNITS_WITH_FINDINGS;
        shown += usize::from(is_shown);
        Ok(Some(match is_shown {
            true => checked_unit(context, row)?,
            false => ContentUnit {
                row,
                unita: *unita,
                findings: Vec::new(),
            },
        }))
    };
    fascicolo
        .contenuto
        .iter()
        .map(|entry| entry.unita.as_ref().map_or(Ok(None), &mut unit))
        .collect()
}
