//! The calls of [`crate::features::publication`].

use super::*;

calls! {
    from publication;
    window {
        pub fn publish_catalogue() -> CatalogueView;
        /// What publishing would do to existing records and mappings.
        pub fn preview_publication() -> Vec<Message>;
    }
}
