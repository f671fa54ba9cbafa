//! The ways in besides a drop: spreadsheets, SIPs of other programs, watched folders, the service.
//!
//! It owns `arrivals`, `origins`, `producers` and `sheet_cells`.

mod arrivals;
mod bundle;
mod names;
mod plan;
mod producers;
mod runner;
mod service;
mod settings;
mod sip;
pub(crate) mod table;
pub(crate) mod types;
mod watch;

pub(crate) use arrivals::{import_sip, list_arrivals, original_index};
pub(crate) use plan::plan_import;
pub(crate) use producers::{issue_token, revoke_token};
pub use runner::Intake;
pub(crate) use settings::{edit_intake, open_intake, rename_tipologie, save_intake, stop_intake};
pub(crate) use table::{
    import_table, import_titolario, import_titolario_as, join_table, preview_join, preview_table,
    preview_titolario, save_table_template,
};
