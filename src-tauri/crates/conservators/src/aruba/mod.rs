//! Aruba DocFly: an IPdV written through a mapping, and delivered by FTPS or to a folder.
//!
//! Its web service and the layout of its rapporto are not public, so neither is used.

mod class;
mod deliver;
mod ftps;
mod invoices;
mod ipdv;
mod provider;
mod settings;

pub use class::{DIALECT, blank_class, class_from_ipdv, invoice_class};
pub use ipdv::is_ipdv;
pub(crate) use provider::Aruba;
pub use settings::{Channel, Grouping, Settings};

/// The name of an account's secret.
pub const PASSWORD: &str = "password";
