//! Finding records by anything that they or their files say.

mod describe;
mod files;
mod index;
mod passage;
mod reader;
mod selection;
mod terms;

use faldone_model::{Record, Result};

pub(crate) use index::MAX_BATCH;
pub use reader::serve_as_reader_if_asked;
pub(crate) use reader::{Reader, Readers};
pub(crate) use selection::Selection;
pub(crate) use terms::Terms;

use crate::Archive;
use crate::db::Db;
use crate::views::{Hit, Page, Passage, RecordQuery};

impl Archive {
    /// As `list_records`, with the passage that made each record match.
    pub fn search(&self, query: &RecordQuery) -> Result<Page<Hit>> {
        let page = self.list_records(query)?;
        let terms = Terms::new(query.search.as_deref());
        self.read(|db| {
            let hits = page.rows.into_iter().map(|row| {
                let passage = match db.find_record(&row.id)? {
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
