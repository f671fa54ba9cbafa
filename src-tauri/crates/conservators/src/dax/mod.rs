//! Regione Toscana's DAX, for the Libro Unico del Lavoro: two files in a folder over SFTP, or a
//! ZIP with a SIPManifest to a web service. Either way the verdict comes later, in a SIPResult.

mod check;
mod connection;
mod folder;
mod lul;
mod manifest;
mod pairing;
mod provider;
mod report;
mod result;
mod schema;
mod service;
mod settings;
mod sftp;
mod soap;
mod verify;

pub use lul::{DIALECT, lul_class};
pub use manifest::{aggregation_id, carries};
pub(crate) use provider::Dax;
use result::SipResult;
pub use schema::import_schema;
pub use settings::{Route, Settings};
pub use sftp::is_fingerprint;
pub(crate) use verify::inspect;

use crate::Package;

/// The name of an account's secret. With a key file, it is the passphrase of the key.
pub const PASSWORD: &str = "password";

/// The route that a package was written for, which the account may since have left.
pub fn route_of(package: &Package) -> Option<Route> {
    match package.index_name.as_str() {
        manifest::NAME => Some(Route::Service),
        name if name.starts_with(folder::METADATA_PREFIX) => Some(Route::Folder),
        _ => None,
    }
}
