//! Lists of records.

use faldone_model::Result;

use super::index;
use super::selection::Selection;
use super::terms::Terms;
use super::types::RecordQuery;
use crate::features::checks;
use crate::features::records::{self, ROW_COLUMNS, RecordRow, read_row};
use crate::kernel::Kernel;
use crate::kernel::db::Json;
use crate::kernel::paging::Page;

/// The `seq` of each record of the page.
fn select(kernel: &Kernel, query: &RecordQuery) -> Result<Page<i64>> {
    if !Terms::new(query.search.as_deref()).is_empty() {
        index::update_index(kernel)?;
    }
    kernel.read_context(|context| {
        Selection::new(context.db, query, &context.setup, &context.catalogue)?.page()
    })
}

pub(crate) fn list_records(kernel: &Kernel, query: &RecordQuery) -> Result<Page<RecordRow>> {
    let Page { total, rows } = select(kernel, query)?;
    let rows = kernel.read(|db| {
        let sql = format!("SELECT {ROW_COLUMNS} FROM records WHERE seq = ? AND NOT removed");
        let rows = rows.iter().map(|seq| db.row(&sql, [seq], read_row));
        rows.filter_map(Result::transpose).collect()
    })?;
    let rows = checks::refresh_rows(kernel, rows)?;
    Ok(Page { total, rows })
}

pub(crate) fn list_record_ids(kernel: &Kernel, query: &RecordQuery) -> Result<Vec<String>> {
    let all = select(
        kernel,
        &RecordQuery {
            offset: None,
            limit: None,
            ..query.clone()
        },
    )?;
    let sql = "SELECT r.id FROM json_each(?) wanted CROSS JOIN records r ON r.seq = wanted.value ORDER BY wanted.key";
    kernel.read(|db| db.values(sql, [Json(all.rows)]))
}

pub(crate) fn rows(kernel: &Kernel, ids: &[String]) -> Result<Vec<RecordRow>> {
    let rows = kernel.read(|db| ids.iter().map(|id| records::row(db, id)).collect())?;
    checks::refresh_rows(kernel, rows)
}

/// As `rows`, but a draft that is not checked yet counts no findings.
pub(crate) fn rows_unchecked(kernel: &Kernel, ids: &[String]) -> Result<Vec<RecordRow>> {
    kernel.read(|db| ids.iter().map(|id| Ok(records::row(db, id)?.0)).collect())
}
