//! The body's conservators: their settings, their secrets and the connections to them.
//!
//! It owns the `setup` setting, and `denials`.

mod bulk;
mod connections;
mod dax;
mod keyring;
mod rights;
mod secrets;
mod setup;
pub(crate) mod types;

pub(crate) use bulk::for_each_record;
pub(crate) use connections::{ask, connection_to, set_working, test_connection, working};
pub(crate) use dax::{forget_dax_schema, import_dax_schema, trust_host_key};
pub(crate) use rights::{ask_with, is_denied, survey_account};
pub(crate) use secrets::secrets_of;
pub(crate) use setup::{
    blank_setup, check_conservatore_removal, edit_setup, open_setup, save_setup, set_secret,
};
pub(crate) use types::*;
