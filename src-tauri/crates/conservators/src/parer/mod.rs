//! ParER, the Polo archivistico of Emilia-Romagna, and its system Sacer.

mod annullamento;
mod check;
mod client;
pub mod codes;
mod compare;
mod connector;
mod diagnosis;
pub mod files;
mod ping;
mod places;
mod read;
mod recupero;
mod reply;
mod reply_file;
mod settings;
mod states;
mod submit;
mod token;
pub(crate) mod verify;
mod write;

pub(crate) use check::check;
pub use check::check_catalogue;
pub(crate) use client::Client;
pub use diagnosis::CONNECTION_STEPS;
pub use ping::PING_STATES;
pub use read::{not_carried, read_index};
pub use reply::KNOWN_CHECKS;
pub(crate) use reply_file::read_reply_file;
pub use settings::{Auth, Grant, Settings};
pub use states::CONSERVATION_STATES;
pub(crate) use verify::inspect;
pub use write::agreed_xsd;
pub(crate) use write::{amendment, has_same_versatore, package};

/// The names of an account's secrets.
pub const PASSWORD: &str = "password";
pub const CLIENT_SECRET: &str = "client-secret";
pub const CERTIFICATE_PASSWORD: &str = "certificate-password";
