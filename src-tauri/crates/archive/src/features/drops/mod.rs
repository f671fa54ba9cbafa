//! Turns dropped files and folders into drafts. It writes through `composing`.

mod arrangement;
mod clues;
mod copy;
mod fill;
mod folders;
mod importing;
mod ledger;
mod parties;
mod placing;
mod presets;
mod segnatura;
mod stream;
pub(crate) mod types;
mod walk;

pub(crate) use arrangement::arrange_drop;
pub(crate) use copy::{Arrived, Copied, into_store};
pub use importing::ImportOptions;
pub(crate) use importing::{check_still_stored, import, import_arranged};
pub(crate) use placing::Placer;
pub(crate) use presets::{apply_presets, resolve_presets};
pub(crate) use types::*;
pub(crate) use walk::files_under;
