//! Compares a year of the archive with what a conservator lists, and adopts units that only the
//! conservator has. It owns no table.

mod adoption;
mod comparison;
pub(crate) mod types;

pub(crate) use adoption::adopt_units;
pub(crate) use comparison::{export_reconciliation, reconcile};
pub(crate) use types::*;
