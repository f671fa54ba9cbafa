//! Everything that a person does to a draft, and undoing it. It writes through `records`.

mod content;
mod editing;
mod guesses;
mod numbering;
mod regroup;
mod tree;
pub(crate) mod types;
mod typing;
mod undo;
mod view;
mod work;
mod worksheet;

pub(crate) use content::{
    add_to_fascicolo, add_unit_by_key, move_content, move_entry, remove_content, remove_entry,
};
pub(crate) use editing::{
    apply_template, bulk_form, check_bulk, create_record, edit_many, edit_record, remove_records,
    templates,
};
pub(crate) use guesses::{confirm, doubts, guesses};
pub(crate) use numbering::save_for_sending;
pub(crate) use regroup::{attach_units, move_to_registro, set_sottofascicolo};
pub(crate) use tree::{Piece, add_component, move_node, remove_node};
pub(crate) use types::*;
pub(crate) use typing::{save_record, type_in_record};
pub(crate) use undo::{Steps, remember_for_undo, revert, undo};
pub(crate) use view::open_record;
pub(crate) use work::{Work, change_drafts};
pub(crate) use worksheet::{edit_cells, open_worksheet, worksheet_rows};
