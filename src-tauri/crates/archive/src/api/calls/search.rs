//! The calls of [`crate::features::search`].

use super::*;

calls! {
    from search;
    window {
        /// Retention that has ended, or ends this year or within `years` more. Earliest first.
        pub fn list_expiring(years: u32, offset: u32, limit: u32) -> Page<Expiring>;
        pub fn export_expiring(years: u32, path: &Path, language: &str) -> u64;
        pub fn list_records(query: &RecordQuery) -> Page<RecordRow>;
        /// Every id that matches, for selecting all.
        pub fn list_record_ids(query: &RecordQuery) -> Vec<String>;
        pub fn text_status() -> TextStatus;
        pub fn search(query: &RecordQuery) -> Page<Hit>;
    }
    library {
        pub fn rows(ids: &[String]) -> Vec<RecordRow>;
        pub fn rows_unchecked(ids: &[String]) -> Vec<RecordRow>;
        pub fn read_texts() with progress -> ();
    }
}
