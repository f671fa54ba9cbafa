//! Every conservator behind one [`Provider`] trait, with a folder for each and one [`registry`].
//!
//! It turns drafts into packages and replies into verdicts. It knows nothing of the
//! database, and reaches stored files only through [`Files`].

mod abilities;
mod account;
mod agid;
pub mod aruba;
mod connection;
pub mod dax;
mod draft;
mod flat;
pub mod handover;
mod holdings;
mod http;
pub mod legaldoc;
pub mod mailbox;
pub mod mapping;
mod network;
pub mod parer;
mod parts;
mod provider;
mod proxy_script;
pub mod registry;
mod released;
pub mod report;
mod retrieval;
mod schemas;
mod services;
mod setup;
mod tls;

pub use abilities::Abilities;
pub use connection::{
    Connection, Evidence, Files, Package, PackageFile, Parcel, Polled, Retry, Secrets, Verdict,
};
pub use draft::Draft;
pub use holdings::{Adoption, Holding, Holdings, Names, Right, Survey};
pub use network::{Network, PROXY_PASSWORD};
pub use parts::{Journal, Part, PartState};
pub use provider::{Provider, ZipSource};
pub use released::{Connector, Conservatore, TipoConservatore, is_not_offered, is_refused_login};
pub use retrieval::{FileNaming, Inspection, RecuperoEntry, Retrieval, RetrievalKind};
pub use services::{
    Accepted, Amendment, Annullability, AnnulmentOrder, AnnulmentOutcome, AnnulmentReply,
    ConnectionStep, PreIngestObject, Standing, Subject, inspect_file, is_not_held, read_reply,
};
pub use setup::{Setup, Uso};
