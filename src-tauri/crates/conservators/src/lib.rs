//! One interface to every conservator, with a folder for each.
//!
//! It turns drafts into packages and replies into verdicts. It knows nothing of the
//! database, and reaches stored files only through [`Files`].

pub mod aruba;
mod connector;
mod draft;
mod http;
pub mod mapping;
pub mod parer;
pub mod report;
mod retrieval;
mod schemas;
mod setup;

pub use connector::{
    Connector, Evidence, Files, Package, PackageFile, Parcel, Retry, Secrets, Verdict,
};
pub use draft::Draft;
pub use retrieval::{Inspection, RecuperoEntry, RetrievalKind};
pub use setup::{Conservatore, Setup, TipoConservatore, Uso};
