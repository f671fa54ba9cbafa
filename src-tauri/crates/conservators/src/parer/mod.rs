//! ParER, the Polo archivistico of Emilia-Romagna, and its system Sacer.

mod adoption;
mod advice;
mod annullamento;
mod check;
mod client;
pub mod codes;
mod compare;
mod connection;
mod diagnosis;
mod doubt;
pub mod files;
mod ping;
mod places;
mod pre_ingest;
mod provider;
mod read;
mod recupero;
mod reply;
mod reply_file;
mod rest;
mod search;
mod settings;
mod states;
mod submit;
mod survey;
mod token;
pub(crate) mod verify;
mod write;

pub use check::check_catalogue;
use client::Client;
pub use diagnosis::CONNECTION_STEPS;
pub use ping::PING_STATES;
pub(crate) use provider::Parer;
pub use read::{not_carried, read_index};
pub use reply::KNOWN_CHECKS;
pub use settings::{Auth, Grant, Settings};
pub use states::CONSERVATION_STATES;
pub(crate) use submit::{parsed, subject_of};
pub use write::{agreed_xsd, specific_profile_xsd};

/// The names of an account's secrets.
pub const PASSWORD: &str = "password";
pub const CLIENT_SECRET: &str = "client-secret";
pub const CERTIFICATE_PASSWORD: &str = "certificate-password";
