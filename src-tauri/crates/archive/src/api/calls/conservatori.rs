//! The calls of [`crate::features::conservatori`].

use super::*;

calls! {
    from conservatori;
    window {
        /// "Prova la connessione", with the saved settings. Every step is listed; at most one fails.
        pub fn test_connection(conservatore: &str) -> Vec<ConnectionStep>;
        /// The services and the names that the account may use. Nothing is stored there.
        pub fn survey_account(conservatore: &str) -> AccountView;
        pub fn open_setup() -> SetupView;
        pub fn edit_setup(edits: &[Edit]) -> SetupView;
        /// The same, unless it has changed since this revision.
        fn save_setup(edits: &[Edit], revision: Option<&str>) -> SetupView;
        pub fn check_conservatore_removal(conservatore: &str) -> ();
        /// An empty value forgets the secret.
        pub fn set_secret(conservatore: &str, name: &str, value: &str) -> SetupView;
        /// Pins the key of a DAX account's SFTP server, once a person has checked its fingerprint.
        pub fn trust_host_key(conservatore: &str, fingerprint: &str) -> SetupView;
        /// Takes the official schema of DAX's manifest, in place of our reconstruction.
        pub fn import_dax_schema(conservatore: &str, path: &Path) -> SetupView;
        pub fn forget_dax_schema(conservatore: &str) -> SetupView;
    }
}
