//! The practice ParER. `docs/practice-parer.md` says what it imitates.

mod agreed;
mod annullamento;
mod call;
mod fascicolo;
mod faults;
mod findings;
mod http;
mod journal;
mod names;
mod ping;
mod recupero;
mod rest;
mod settings;
mod states;
mod store;
mod token;
mod unita;

pub use faults::{Fault, Service, inject};
pub use http::{
    FASCICOLO_2_PATH, NAMES_PATH, ORGANISATIONS_PATH, SEARCH_PATH, Server, TOKEN_PATH, Tls,
};
pub use journal::{LoggedRequest, logged_requests};
pub use settings::{
    Check, Checks, ComponentType, DocumentType, FascicoloType, ProfileVersions, Registro, Schemas,
    Settings, Tipologia, Voce,
};
pub use states::{approve_annulments, set_state};
pub use store::{StoredFascicolo, StoredFile, StoredUnit, stored_fascicoli, stored_units};
