//! Packages that come back from a conservator.
//!
//! It owns `recuperi`.

mod download;
mod export;
mod report;
pub(crate) mod types;

pub(crate) use download::{
    list_recuperi, open_recupero, retrieve, retrieve_by_key, retrieve_many, retrieve_part,
    verify_package,
};
pub(crate) use export::{
    export_recupero, export_recupero_zip, export_verification, preview_entry, take_from,
};
pub(crate) use types::*;
