//! Lists of records.

use faldone_model::Result;

use crate::Archive;
use crate::db::Json;
use crate::db::records::{ROW_COLUMNS, read_row};
use crate::search::{Selection, Terms};
use crate::views::{Page, RecordQuery, RecordRow};

pub(crate) fn page(offset: Option<u32>, limit: Option<u32>) -> String {
    format!(
        "LIMIT {} OFFSET {}",
        limit.map_or(-1, i64::from),
        offset.unwrap_or(0)
    )
}

impl Archive {
    /// The `seq` of each record of the page.
    fn select(&self, query: &RecordQuery) -> Result<Page<i64>> {
        if !Terms::new(query.search.as_deref()).is_empty() {
            self.catch_up()?;
        }
        let (setup, catalogue) = self.surroundings()?;
        self.read(|db| Selection::new(db, query, &setup, &catalogue)?.page())
    }

    pub fn list_records(&self, query: &RecordQuery) -> Result<Page<RecordRow>> {
        let Page { total, rows } = self.select(query)?;
        self.transact(|context| {
            let sql = format!("SELECT {ROW_COLUMNS} FROM records WHERE seq = ? AND NOT removed");
            let rows = rows.iter().map(|seq| context.db.row(&sql, [seq], read_row));
            let rows = rows.filter_map(Result::transpose);
            Ok(Page {
                total,
                rows: rows
                    .map(|row| context.refreshed(row?))
                    .collect::<Result<_>>()?,
            })
        })
    }

    pub fn list_record_ids(&self, query: &RecordQuery) -> Result<Vec<String>> {
        let all = self.select(&RecordQuery {
            offset: None,
            limit: None,
            ..query.clone()
        })?;
        let sql = "SELECT r.id FROM json_each(?) wanted CROSS JOIN records r ON r.seq = wanted.value ORDER BY wanted.key";
        self.read(|db| db.values(sql, [Json(all.rows)]))
    }

    pub fn rows(&self, ids: &[String]) -> Result<Vec<RecordRow>> {
        self.transact(|context| ids.iter().map(|id| context.row(id)).collect())
    }

    /// As `rows`, but a draft that is not checked yet counts no findings.
    pub fn rows_unchecked(&self, ids: &[String]) -> Result<Vec<RecordRow>> {
        self.read(|db| ids.iter().map(|id| Ok(db.record_row(id)?.0)).collect())
    }
}
