//! One record as the composer shows it.

use faldone_model::field::Form;
use faldone_model::{Error, Finding, Kind, Message, Record, Result, State};

use crate::Archive;
use crate::archive::Context;
use crate::assess::counting;
use crate::db::Json;
use crate::db::records::{AFTER_ROW, ROW_COLUMNS, read_row};
use crate::views::{ContentUnit, RecordRow, RecordView};

/// A fascicolo shows the findings of this many of its units.
const UNITS_WITH_FINDINGS: usize = 50;
const CHECKED_AT_A_TIME: usize = 200;

impl Archive {
    pub fn open_record(&self, id: &str) -> Result<RecordView> {
        if self.peek(|db| db.record_row(id))?.0.kind == Kind::Unita {
            return self.transact(|context| context.view(id));
        }
        // A fascicolo may hold thousands of units, and typing must not wait for them all.
        // Those with findings are checked again too, since the fascicolo may have been their cause.
        let drafts = "SELECT id FROM members CROSS JOIN records ON id = unita
                      WHERE fascicolo = ?1 AND state = 'draft'";
        let sql = format!(
            "{drafts} AND errors IS NULL UNION ALL
             SELECT * FROM ({drafts} AND errors + warnings > 0 ORDER BY seq LIMIT {UNITS_WITH_FINDINGS})"
        );
        let doubtful: Vec<String> = self.read(|db| db.values(&sql, [id]))?;
        for batch in doubtful.chunks(CHECKED_AT_A_TIME) {
            let sql = "SELECT id FROM records WHERE id IN (SELECT value FROM json_each(?))
                       AND +state = 'draft' AND NOT removed";
            self.transact(|context| {
                let mut still_drafts = context.db.values::<String>(sql, [Json(batch)])?.into_iter();
                still_drafts.try_for_each(|id| context.assess(&id).map(drop))
            })?;
        }
        self.consult(|context| context.view(id))
    }
}

impl Context<'_> {
    pub fn view(&self, id: &str) -> Result<RecordView> {
        let (record, form, findings) = match self.db.current_versamento(id)? {
            None => {
                let assessment = self.assess(id)?;
                (assessment.record, assessment.form, assessment.findings)
            }
            Some(versamento) => {
                let version = self.db.value(
                    "SELECT catalogue FROM versamenti WHERE id = ?",
                    [versamento],
                )?;
                let catalogue = self.archive.catalogue_at(self.db, version.unwrap_or(0))?;
                let (record, _) = self.db.record(id)?;
                let form = crate::catalogue::form_as_sent(&record, &catalogue);
                (record, form, Vec::new())
            }
        };
        self.view_of(id, record, form, findings)
    }

    pub(super) fn view_of(
        &self,
        id: &str,
        record: Record,
        form: Form,
        findings: Vec<Finding>,
    ) -> Result<RecordView> {
        let row = counting(self.db.record_row(id)?.0, &record, &findings);
        let released = "SELECT count(DISTINCT sha256) FROM record_files JOIN released USING (sha256)
                        WHERE record IN (SELECT ?1 UNION ALL SELECT unita FROM members WHERE fascicolo = ?1)";
        Ok(RecordView {
            released_files: match row.state {
                State::Draft => 0,
                _ => self.db.count(released, [id])?,
            },
            content: self.content(&record)?,
            // With the counts of findings that are known: checking a fascicolo reads all its units.
            fascicoli: self
                .db
                .holders(id)?
                .iter()
                .map(|id| Ok(self.db.record_row(id)?.0))
                .collect::<Result<_>>()?,
            conservatore: self.destination(&row)?.map(|c| c.nome.clone()),
            has_dry_run: row.registro.is_some()
                && self.destination(&row)?.is_some_and(|c| c.has_dry_run()),
            row,
            record,
            form,
            findings,
        })
    }

    /// A unit with its findings, if it is a draft.
    pub(super) fn checked_unit(&self, row: RecordRow) -> Result<ContentUnit> {
        let (record, findings) = match row.state {
            State::Draft => self.assess(&row.id).map(|own| (own.record, own.findings))?,
            _ => (self.db.record(&row.id)?.0, Vec::new()),
        };
        let row = counting(row, &record, &findings);
        match record {
            Record::Unita(unita) => Ok(ContentUnit {
                row,
                unita: *unita,
                findings,
            }),
            Record::Fascicolo(_) => Err(Error::usage(Message::new("error-not-a-unit"))),
        }
    }

    fn content(&self, record: &Record) -> Result<Vec<Option<ContentUnit>>> {
        let Record::Fascicolo(fascicolo) = record else {
            return Ok(Vec::new());
        };
        let sql = format!("SELECT {ROW_COLUMNS}, body FROM records WHERE id = ? AND NOT removed");
        let mut shown = 0;
        let mut unit = |id: &String| {
            let found = self
                .db
                .row(&sql, [id], |row| Ok((read_row(row)?, row.get(AFTER_ROW)?)))?;
            let Some((row, Json(Record::Unita(unita)))) = found else {
                return Ok(None);
            };
            let row = self.refreshed(row)?;
            let is_shown = row.state == State::Draft
                && row.errors + row.warnings > 0
                && shown < UNITS_WITH_FINDINGS;
            shown += usize::from(is_shown);
            Ok(Some(match is_shown {
                true => self.checked_unit(row)?,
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
}
