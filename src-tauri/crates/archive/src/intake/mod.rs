//! The other ways in: spreadsheets, SIPs of other programs, watched folders and the service.

mod arrivals;
mod bundle;
mod names;
mod producers;
mod runner;
mod service;
mod settings;
mod sip;
mod table;
mod watch;

pub(crate) use bundle::holds_sip;
pub use runner::Intake;
pub(crate) use table::remembered;
