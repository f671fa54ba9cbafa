//! The calls of [`crate::features::previews`].

use super::*;

calls! {
    from previews;
    window {
        pub fn describe_file(sha256: &str) -> FileDescription;
        /// With no `unit`, the newest of the tipologia.
        pub fn preview_mapping(id: &str, unit: Option<&str>, rule: usize) -> MappingPreview;
        /// The index that would be sent, or that was.
        pub fn preview_index(id: &str) -> String;
        pub fn export_package(id: &str, dir: &Path) -> Vec<PathBuf>;
        pub fn export_file(sha256: &str, path: &Path) -> ();
        pub fn preview_file(sha256: &str) -> Preview;
    }
}
