//! Versamenti and rapporti as lists, counts and alerts show them. It owns no table.

mod exports;
mod overview;
mod rapporti;
mod selection;
pub(crate) mod types;
mod versamenti;

pub(crate) use exports::{export_original_rapporti, export_rapporti_csv, export_rapporti_list};
pub(crate) use overview::overview;
pub use rapporti::open_reply;
pub(crate) use rapporti::{failure_groups, review_rapporti, review_rapporto, warning_groups};
pub(crate) use types::*;
pub(crate) use versamenti::{
    export_rapporto, handover_of, list_versamenti, list_versamento_ids, open_versamento,
};
