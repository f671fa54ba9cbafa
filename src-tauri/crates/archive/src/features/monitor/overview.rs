//! The counts of Panoramica, and the versamenti that need a person.

use faldone_model::Result;

use super::types::{MonthCount, Overview, StateCount, VersamentoRow};
use super::versamenti::rows;
use crate::features::checks;
use crate::features::lifecycle::{ANNULLED_MEMBERS, QUICK_RETRIES};
use crate::features::records::{ROW_COLUMNS, read_row};
use crate::kernel::db::{Db, Named};
use crate::kernel::{Kernel, jobs};

const HAS_NEWS: &str =
    "state IN ('accepted', 'annulled') AND problem IS NOT NULL AND reviewed_at IS NULL";
const OVERVIEW_ROWS: u32 = 50;

const COUNTS: &str =
    "SELECT kind, state, sum(count) FROM shelves WHERE count > 0 GROUP BY state, kind";
const MONTHS: &str = "SELECT month, conservatore_nome, count FROM month_counts
    WHERE count > 0 AND month >= strftime('%Y-%m', now(), 'localtime', 'start of month', '-11 months')";

pub(crate) fn overview(kernel: &Kernel) -> Result<Overview> {
    let closed = format!(
        "SELECT {ROW_COLUMNS} FROM records INDEXED BY fascicoli_closed_unsent
         WHERE state = 'draft' AND kind = 'fascicolo' AND NOT removed AND chiusura != ''
         ORDER BY seq LIMIT {OVERVIEW_ROWS}"
    );
    let closed = kernel.read(|db| db.rows(&closed, [], read_row))?;
    let closed_unsent = checks::refresh_rows(kernel, closed)?;
    kernel.read(|db| {
        Ok(Overview {
            stalled: jobs::stalled(kernel),
            counts: db.rows(COUNTS, [], |row| {
                Ok(StateCount {
                    kind: row.get::<_, Named<_>>(0)?.0,
                    state: row.get::<_, Named<_>>(1)?.0,
                    count: row.get(2)?,
                })
            })?,
            attention: attention(db)?,
            closed_unsent,
            months: db.rows(MONTHS, [], |row| {
                Ok(MonthCount {
                    month: row.get(0)?,
                    conservatore: row.get(1)?,
                    count: row.get(2)?,
                })
            })?,
        })
    })
}

/// The first condition only narrows down where to look, so that settled history is never read.
fn attention(db: Db) -> Result<Vec<VersamentoRow>> {
    let clauses = format!(
        "WHERE v.id IN (
             SELECT * FROM (SELECT versamento FROM records INDEXED BY records_refused
                            WHERE state IN ('rejected', 'conflict') ORDER BY versamento DESC LIMIT {OVERVIEW_ROWS})
             UNION ALL SELECT versamento FROM amendments
             UNION ALL SELECT id FROM versamenti INDEXED BY versamenti_with_news WHERE {HAS_NEWS}
             UNION ALL SELECT f.versamento FROM {ANNULLED_MEMBERS}
             UNION ALL SELECT versamento FROM annulled_items WHERE outcome = 'unknown'
             UNION ALL SELECT id FROM versamenti WHERE state IN ('queued', 'unconfirmed'))
         AND is_current AND (+v.state IN ('rejected', 'conflict')
             OR (+v.state IN ('accepted', 'annulled') AND v.problem IS NOT NULL AND v.reviewed_at IS NULL)
             OR EXISTS (SELECT 1 FROM annulled_items WHERE versamento = v.id AND outcome = 'unknown')
             OR (v.kind = 'fascicolo' AND v.reviewed_at IS NULL AND v.id IN (SELECT f.versamento FROM {ANNULLED_MEMBERS}))
             OR (+v.state IN ('queued', 'unconfirmed') AND (
             v.next_attempt_at IS NULL OR v.failures > {QUICK_RETRIES}
             OR v.conservatore IN (SELECT conservatore FROM pauses)
             OR EXISTS (SELECT 1 FROM waits JOIN records awaited ON awaited.id = waits.record
                        WHERE waits.versamento = v.id AND NOT awaited.removed
                        AND awaited.state IN ('draft', 'rejected', 'conflict', 'annulled')))))
         ORDER BY v.id DESC LIMIT {OVERVIEW_ROWS}"
    );
    rows(db, &clauses, [])
}
