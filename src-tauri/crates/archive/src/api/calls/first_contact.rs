//! The calls of [`crate::features::first_contact`].

use super::*;

calls! {
    from first_contact;
    window {
        /// Sends a unit or a fascicolo to its conservator, which must not be for production, and
        /// tries every service on it. With a record that was sent, it carries on from there.
        pub fn run_first_contact(record: &str, annuls: bool) with progress -> FirstContact;
        fn last_first_contact(conservatore: &str) -> Option<FirstContact>;
        /// Writes its report, an HTML page in `it` or `en`. It holds no secret.
        pub fn export_first_contact(id: i64, path: &Path, language: &str) -> ();
    }
}
