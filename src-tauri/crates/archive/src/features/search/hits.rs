//! A list of records, each with the passage that made it match.

use faldone_model::{Record, Result};

use super::terms::Terms;
use super::types::{Hit, Passage, RecordQuery};
use super::{describe, files, lists, passage};
use crate::features::records;
use crate::kernel::Kernel;
use crate::kernel::db::Db;
use crate::kernel::paging::Page;

/// As `list_records`, with the passage that made each record match.
pub(crate) fn search(kernel: &Kernel, query: &RecordQuery) -> Result<Page<Hit>> {
    let page = lists::list_records(kernel, query)?;
    let terms = Terms::new(query.search.as_deref());
    kernel.read(|db| {
        let hits = page.rows.into_iter().map(|row| {
            let passage = match records::find(db, &row.id)? {
                Some((record, _)) if !terms.is_empty() => {
                    why(db, &row.id, &record, &terms, query.in_files == Some(true))?
                }
                _ => None,
            };
            Ok(Hit { row, passage })
        });
        Ok(Page {
            total: page.total,
            rows: hits.collect::<Result<_>>()?,
        })
    })
}

fn why(
    db: Db,
    id: &str,
    record: &Record,
    terms: &Terms,
    in_files: bool,
) -> Result<Option<Passage>> {
    if let (Record::Unita(unita), true) = (record, in_files) {
        for placed in unita.components() {
            let Some(file) = &placed.componente.file else {
                continue;
            };
            if let Some(text) = files::matching_text(db, &file.sha256, terms)? {
                return Ok(Some(Passage {
                    file: Some(placed.componente.nome.clone()),
                    pieces: passage::in_file(&text, terms),
                }));
            }
        }
    }
    let description = describe::describe(db, id, record)?;
    let pieces = passage::in_metadata(&description, terms);
    Ok(pieces.map(|pieces| Passage { file: None, pieces }))
}
