//! Units and fascicoli as they are stored.
//!
//! It owns `records` and the tables derived from a record's body: `links`, `members`, `record_files`.

mod drafts;
mod read;
pub(crate) mod types;
mod write;

pub(crate) use drafts::{draft, fascicolo, respell, unita};
pub(crate) use read::{
    AFTER_ROW, IS_UNNUMBERED, ROW_COLUMNS, chiave, count, fascicolo_less_content, find, find_row,
    holders, leads_to, load, namesakes, next_counter, read_row, revision, row, title, units_of,
    with_key,
};
pub(crate) use types::*;
pub(crate) use write::{
    add, outdate_around, outdate_drafts, remove, rename_types, save, save_less_content,
};
