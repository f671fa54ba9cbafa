//! Versamenti and rapporti as lists, counts and alerts show them. It owns no table.

mod overview;
mod rapporti;
pub(crate) mod types;
mod versamenti;

pub(crate) use overview::overview;
pub use rapporti::open_reply;
pub(crate) use rapporti::{export_rapporti_csv, failure_groups, review_rapporto};
pub(crate) use types::*;
pub(crate) use versamenti::{export_rapporto, handover_of, list_versamenti, open_versamento};
