//! Lists of records, and one record as the composer shows it.

use faldone_conservators::Setup;
use faldone_model::{Record, Result, State, forms};

use crate::Archive;
use crate::archive::Context;
use crate::db::records::{ROW_COLUMNS, read_row};
use crate::db::{self, Json};
use crate::views::{ContentUnit, Page, RecordQuery, RecordRow, RecordView, Sort};

/// A fascicolo shows the findings of this many of its units.
const UNITS_WITH_FINDINGS: usize = 50;

const MATCHING: &str = "FROM records WHERE NOT removed
    AND (?1 IS NULL OR kind = ?1)
    AND NOT EXISTS (SELECT 1 FROM json_each(?2) WHERE instr(search, value) = 0)
    AND (?3 IS NULL OR state IN (SELECT value FROM json_each(?3)))
    AND (?4 IS NULL OR tipo = ?4)
    AND (?5 IS NULL OR anno = ?5)
    AND NOT (?6 AND EXISTS (SELECT 1 FROM members JOIN records holder ON holder.id = fascicolo
                            WHERE unita = records.id AND NOT holder.removed))
    AND (?7 IS NULL OR (state = 'accepted' AND versamento IN (
        SELECT id FROM versamenti WHERE conservatore IN (SELECT value FROM json_each(?7)))))";

fn filters(query: &RecordQuery, setup: &Setup) -> impl rusqlite::Params {
    let following_up = setup
        .conservatori
        .iter()
        .filter(|one| one.abilities().states);
    let following_up: Vec<&String> = following_up.map(|one| &one.id).collect();
    (
        query.kind.map(|kind| kind.name()),
        db::words(query.search.as_deref()),
        query
            .states
            .as_ref()
            .filter(|states| !states.is_empty())
            .map(Json),
        &query.tipo,
        query.anno,
        query.loose.unwrap_or(false),
        (query.follows_up == Some(true)).then_some(Json(following_up)),
    )
}

fn order(query: &RecordQuery) -> String {
    let columns: &[&str] = match query.sort {
        None => return "seq DESC".to_owned(),
        Some(Sort::Chiave) => &["registro", "anno", "counter", "numero", "seq"],
        Some(Sort::Oggetto) => &["oggetto COLLATE NOCASE", "seq"],
        Some(Sort::Tipo) => &["tipo COLLATE NOCASE", "seq"],
        Some(Sort::Data) => &["data", "seq"],
        Some(Sort::State) => &["state", "seq"],
        Some(Sort::Updated) => &["updated_at", "seq"],
    };
    let direction = if query.descending == Some(true) {
        " DESC"
    } else {
        ""
    };
    columns
        .iter()
        .map(|column| format!("{column}{direction}"))
        .collect::<Vec<_>>()
        .join(", ")
}

pub(crate) fn page(offset: Option<u32>, limit: Option<u32>) -> String {
    format!(
        "LIMIT {} OFFSET {}",
        limit.map_or(-1, i64::from),
        offset.unwrap_or(0)
    )
}

impl Archive {
    pub fn list_records(&self, query: &RecordQuery) -> Result<Page<RecordRow>> {
        self.transact(|context| {
            let total: Option<i64> = context.db.value(
                &format!("SELECT count(*) {MATCHING}"),
                filters(query, &context.setup),
            )?;
            let sql = format!(
                "SELECT {ROW_COLUMNS} {MATCHING} ORDER BY {} {}",
                order(query),
                page(query.offset, query.limit)
            );
            let rows = context
                .db
                .rows(&sql, filters(query, &context.setup), read_row)?
                .into_iter();
            Ok(Page {
                total: total.unwrap_or(0).cast_unsigned(),
                rows: rows
                    .map(|row| context.refreshed(row))
                    .collect::<Result<_>>()?,
            })
        })
    }

    pub fn list_record_ids(&self, query: &RecordQuery) -> Result<Vec<String>> {
        self.transact(|context| {
            context.db.values(
                &format!("SELECT id {MATCHING} ORDER BY {}", order(query)),
                filters(query, &context.setup),
            )
        })
    }

    pub fn rows(&self, ids: &[String]) -> Result<Vec<RecordRow>> {
        self.transact(|context| ids.iter().map(|id| context.row(id)).collect())
    }

    pub fn open_record(&self, id: &str) -> Result<RecordView> {
        self.transact(|context| context.view(id))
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
                let form = forms::record(&record, &catalogue);
                (record, form, Vec::new())
            }
        };
        let row = self.row(id)?;
        Ok(RecordView {
            content: self.content(&record)?,
            fascicoli: self
                .db
                .holders(id)?
                .iter()
                .map(|id| self.row(id))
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

    fn content(&self, record: &Record) -> Result<Vec<Option<ContentUnit>>> {
        let Record::Fascicolo(fascicolo) = record else {
            return Ok(Vec::new());
        };
        let mut shown = 0;
        let mut unit = |id: &String| {
            let Some((Record::Unita(unita), state)) = self.db.find_record(id)? else {
                return Ok(None);
            };
            let row = self.row(id)?;
            let is_shown = state == State::Draft
                && row.errors + row.warnings > 0
                && shown < UNITS_WITH_FINDINGS;
            shown += usize::from(is_shown);
            let findings = if is_shown {
                self.assess(id)?.findings
            } else {
                Vec::new()
            };
            Ok(Some(ContentUnit {
                row,
                unita: *unita,
                findings,
            }))
        };
        fascicolo
            .contenuto
            .iter()
            .map(|entry| entry.unita.as_ref().map_or(Ok(None), &mut unit))
            .collect()
    }
}
