//! Lists of records, and finding them by anything that they or their files say.
//!
//! It owns the search indexes, `file_texts` and `retention`, and reads `listing` and `shelves`.
//! A shelf is a group of records that are alike in everything that a list can filter by.

mod describe;
mod files;
mod hits;
mod index;
mod lists;
mod passage;
mod reader;
mod retention;
mod selection;
mod terms;
pub(crate) mod types;

pub(crate) use files::{read_again, read_some_texts, read_texts, text_status};
pub(crate) use hits::search;
pub(crate) use index::{MAX_BATCH, index_some, update_index};
pub(crate) use lists::{list_record_ids, list_records, rows, rows_unchecked};
pub use reader::serve_as_reader_if_asked;
pub(crate) use reader::{Reader, Readers};
pub(crate) use retention::{export_expiring, list_expiring};
pub(crate) use terms::Terms;
pub(crate) use types::*;
