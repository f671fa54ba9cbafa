//! ParER, the Polo archivistico of Emilia-Romagna, and its system Sacer.

mod check;
mod client;
pub mod codes;
mod compare;
pub mod files;
mod places;
mod read;
mod recupero;
mod reply;
mod settings;
mod submit;
mod write;

pub(crate) use check::check;
pub use check::check_catalogue;
pub(crate) use client::Client;
pub use read::read_index;
pub(crate) use recupero::inspect;
pub use reply::KNOWN_CHECKS;
pub use settings::Settings;
pub use write::agreed_xsd;
pub(crate) use write::package;

/// The names of an account's secrets.
pub const PASSWORD: &str = "password";
pub const CLIENT_SECRET: &str = "client-secret";
