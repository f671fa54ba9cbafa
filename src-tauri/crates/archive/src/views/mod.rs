//! What the archive shows to the window and the command line. Instants are RFC 3339.

mod arranging;
mod care;
mod configuration;
mod intake;
mod mappings;
mod migration;
mod origins;
mod outcomes;
mod records;
mod services;
mod sheets;
mod versamenti;

pub use arranging::*;
pub use care::*;
pub use configuration::*;
pub use intake::*;
pub use mappings::*;
pub use migration::*;
pub use origins::*;
pub use outcomes::*;
pub use records::*;
pub use services::*;
pub use sheets::*;
pub use versamenti::*;

use serde::Serialize;
use ts_rs::TS;

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct Page<T> {
    /// How many rows match, whatever the offset and limit.
    pub total: u64,
    pub rows: Vec<T>,
}
