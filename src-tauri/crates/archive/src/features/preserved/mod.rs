//! What is done with a record after it was accepted: reading its state, amending it, annulling it.
//!
//! It owns `amendments`, `annullamenti`, `annulled_items` and `annulment_replies`.

mod amendments;
mod annulment;
mod annulment_list;
mod editable;
mod held;
mod own_catalogue;
mod standing;
pub(crate) mod types;

pub(crate) use amendments::{
    begin_addition, begin_update, discard_amendment, edit_amendment, open_amendment,
    save_amendment, submit_amendment,
};
pub(crate) use annulment::{annul, close_annulment, preview_annulment, resolve_annulment};
pub(crate) use annulment_list::{list_annullamenti, open_annullamento};
pub(crate) use held::{Held, accepted_since, held_record, held_under};
pub(crate) use standing::{
    pre_ingest_standing, refresh_next, refresh_standing, refresh_standings, standing_by_key,
    standings_due,
};
pub(crate) use types::*;
