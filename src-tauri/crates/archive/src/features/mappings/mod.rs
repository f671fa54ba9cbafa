//! How a tipologia's fields fill a conservator's class.
//!
//! It owns `mappings` and `mapping_drafts`.

mod editing;
mod files;
mod start;
pub(crate) mod types;
mod versions;

pub(crate) use editing::{
    connect_source, edit_mapping, list_mappings, mapped_conservatore, open_mapping,
    publish_mapping, remove_mapping, restore_mapping, save_mapping, start_mapping,
};
pub(crate) use files::export_mapping;
pub(crate) use start::mapping_targets;
pub(crate) use versions::{install, mapping_for, mappings_in_force, rename_tipologie};
