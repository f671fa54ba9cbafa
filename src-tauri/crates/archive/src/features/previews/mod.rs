//! Shows and exports what a record holds and what it would send. It owns no table.

mod describe;
mod files;
mod mapping;
mod packages;
pub(crate) mod types;

pub use describe::describe_path;
pub(crate) use describe::{describe_file, has_content};
pub(crate) use files::{MAX_PREVIEW_BYTES, export_file, preview_bytes, preview_file, text_of};
pub(crate) use mapping::preview_mapping;
pub(crate) use packages::{export_package, indexes, preview_index};
pub(crate) use types::*;
