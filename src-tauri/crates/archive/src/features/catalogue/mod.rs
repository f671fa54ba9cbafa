//! The body's catalogue: its draft, its published versions and its files.
//!
//! It owns `catalogues`. The `publication` feature carries a new version into other features.

mod address_book;
mod draft;
mod files;
mod registri;
mod renaming;
mod sent;
mod struttura;
pub(crate) mod types;

pub(crate) use address_book::remember_soggetto;
pub(crate) use draft::{
    catalogue, catalogue_draft, catalogue_view, discard_draft, edit_catalogue, open_catalogue,
    publish, redraft, restore_catalogue, save_catalogue, store_version,
};
pub(crate) use files::{example, export_catalogue, import_catalogue, import_xsd, starter};
pub(crate) use registri::{add_own_registro, state_numbering};
pub(crate) use renaming::{Renaming, settle_renamings};
pub(crate) use sent::form_as_sent;
pub(crate) use struttura::{import_struttura, preview_struttura};
pub(crate) use types::*;
