//! One interface to every conservator, with a folder for each.

pub mod parer;
mod setup;

pub use setup::{Conservatore, Setup, TipoConservatore, Uso};
mod retrieval;
pub use retrieval::{RecuperoEntry, RetrievalKind};
