//! The calls of [`crate::features::catalogue`].

use super::*;

calls! {
    from catalogue;
    window {
        /// The version in force, for pickers and completion.
        pub fn catalogue() -> Catalogue;
        pub fn open_catalogue() -> CatalogueView;
        pub fn edit_catalogue(edits: &[Edit]) -> CatalogueView;
        /// The same, unless it has changed since this revision.
        fn save_catalogue(edits: &[Edit], revision: Option<&str>) -> CatalogueView;
        /// Replaces the draft with a version; with the newest, that discards the changes.
        pub fn restore_catalogue(version: i64) -> CatalogueView;
        /// Adds a soggetto to the address book, or updates the entry that is the same person.
        pub fn remember_soggetto(soggetto: &Soggetto) -> ();
        pub fn export_catalogue(path: &Path) -> ();
        /// These two change the draft.
        pub fn import_catalogue(path: &Path) -> CatalogueImport;
        /// `at` is the path of a field whose widget is `tracciato` or `xsd`.
        pub fn import_xsd(path: &Path, at: &str) -> CatalogueImport;
        /// What the export of a struttura would change in the draft.
        pub fn preview_struttura(path: &Path) -> StrutturaChanges;
        pub fn import_struttura(path: &Path) -> StrutturaChanges;
        fn state_numbering(answers: &[NumberingAnswer]) -> ();
        /// These two apply at once, without publishing what else the catalogue's draft holds.
        fn add_own_registro(codice: &str, descrizione: &str) -> ();
    }
}
