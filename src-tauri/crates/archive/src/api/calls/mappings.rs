//! The calls of [`crate::features::mappings`].

use super::*;

calls! {
    from mappings;
    window {
        pub fn list_mappings() -> Vec<MappingRow>;
        fn mapping_targets() -> Vec<MappingTarget>;
        /// If the tipologia has a mapping, this replaces its draft.
        pub fn start_mapping(tipologia: &str, start: &MappingStart) -> StartedMapping;
        pub fn open_mapping(id: &str) -> MappingView;
        pub fn edit_mapping(id: &str, edits: &[Edit]) -> MappingView;
        /// The same, unless it has changed since this revision.
        fn save_mapping(id: &str, edits: &[Edit], revision: Option<&str>) -> MappingView;
        /// `target` is the id of a field, and `source` the path of a node of the tree.
        pub fn connect_source(id: &str, rule: usize, target: &str, source: &str) -> MappingView;
        pub fn restore_mapping(id: &str, version: i64) -> MappingView;
        pub fn publish_mapping(id: &str) -> MappingView;
        pub fn remove_mapping(id: &str) -> ();
        pub fn export_mapping(id: &str, path: &Path) -> ();
    }
}
