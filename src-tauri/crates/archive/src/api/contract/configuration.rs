//! The setup and the catalogue.

use faldone_model::{Catalogue, Soggetto};

use super::*;

calls! {
    archive.open_setup() -> SetupView;
    archive.edit_setup(edits: Vec<Edit>) -> SetupView;
    archive.check_conservatore_removal(conservatore: String) -> ();
    /// An empty value forgets the secret.
    archive.set_secret(conservatore: String, name: String, value: String) -> SetupView;
    /// Pins the key of a DAX account's SFTP server, once a person has checked its fingerprint.
    archive.trust_host_key(conservatore: String, fingerprint: String) -> SetupView;
    /// Takes the official schema of DAX's manifest, in place of our reconstruction.
    archive.import_dax_schema(conservatore: String, path: PathBuf) -> SetupView;
    archive.forget_dax_schema(conservatore: String) -> SetupView;

    /// The version in force, for pickers and completion.
    archive.catalogue() -> Catalogue;
    archive.open_catalogue() -> CatalogueView;
    archive.edit_catalogue(edits: Vec<Edit>) -> CatalogueView;
    /// What publishing would do to existing records and mappings.
    archive.preview_publication() -> Vec<Message>;
    archive.publish_catalogue() -> CatalogueView;
    /// Replaces the draft with a version; with the newest, that discards the changes.
    archive.restore_catalogue(version: i64) -> CatalogueView;
    archive.export_catalogue(path: PathBuf) -> ();
    /// These two change the draft.
    archive.import_catalogue(path: PathBuf) -> CatalogueImport;
    /// `at` is the path of a field whose widget is `tracciato` or `xsd`.
    archive.import_xsd(path: PathBuf, at: String) -> CatalogueImport;
    /// Adds a soggetto to the address book, or updates the entry that is the same person.
    archive.remember_soggetto(soggetto: Soggetto) -> ();
}
