//! InfoCert LegalDoc: one call for each file, each answered by a signed receipt with a token.
//!
//! LegalDoc knows nothing of units, so this folder holds them together. Its search, its error
//! codes and what it does with a document sent twice are not public, and none is relied on.

mod class;
mod conserve;
mod exhibit;
mod package;
mod provider;
mod receipt;
mod session;
mod settings;

pub use class::{DIALECT, agid_class, blank_class, class_from_index};
pub(crate) use provider::Legaldoc;
use session::Client;
pub use settings::Settings;

/// The name of an account's secret.
pub const PASSWORD: &str = "password";
