//! One guided run against a conservator's test environment, which tries what Faldone assumes of
//! that conservator and could never test.
//!
//! It owns `first_contacts`.

mod follow_up;
mod report;
mod run;
mod sending;
pub(crate) mod types;

pub(crate) use report::{export_first_contact, last_first_contact};
pub(crate) use run::run_first_contact;
pub(crate) use types::*;
