//! Does one thing to many records, where each may need its conservator.

use faldone_model::{Error, ErrorKind, Problem, Result};

use super::types::{BulkReport, Skipped};
use crate::features::records;
use crate::kernel::Kernel;

/// One failure does not stop the rest, unless it is a refused login or a cancellation.
pub(crate) fn for_each_record(
    kernel: &Kernel,
    ids: &[String],
    mut work: impl FnMut(&str) -> Result<()>,
) -> Result<BulkReport> {
    let mut report = BulkReport::default();
    let mut stop: Option<Error> = None;
    for id in ids {
        let Err(error) = stop.clone().map_or_else(|| work(id), Err) else {
            report.done.push(id.clone());
            continue;
        };
        if error.is(Problem::LoginRefused) || error.is(Problem::Cancelled) {
            stop = Some(error.clone());
        }
        let record = kernel.read(|db| records::find(db, id))?;
        report.skipped.push(Skipped {
            record: id.clone(),
            chiave: record.map_or_else(|| id.clone(), |(record, _)| record.key().to_string()),
            is_fault: error.kind == ErrorKind::Fault,
            problem: error.message,
        });
    }
    Ok(report)
}
