//! The calls of [`crate::features::intake`].

use super::*;

calls! {
    from intake;
    window {
        pub fn preview_titolario(path: &Path, options: &TitolarioOptions) -> TitolarioPreview;
        /// It changes the catalogue's draft.
        pub fn import_titolario_as(path: &Path, options: &TitolarioOptions) -> CatalogueImport;
        pub fn plan_import(paths: &[PathBuf]) -> ImportPlan;
        /// A folder, a ZIP or an index alone.
        pub fn import_sip(path: &Path) -> Arrival;
        pub fn list_arrivals(offset: u32, limit: u32) -> Page<Arrival>;
        /// For a record that came as a SIP, the `sha256` of its index, for `exportFile`.
        pub fn original_index(id: &str) -> Option<String>;
        /// The token is shown this once. Issuing another for the same name replaces it.
        pub fn issue_token(name: &str, sends: bool) -> String;
        pub fn revoke_token(name: &str) -> ();
        pub fn open_intake() -> IntakeView;
        pub fn edit_intake(edits: &[Edit]) -> IntakeView;
        /// The same, unless it has changed since this revision.
        fn save_intake(edits: &[Edit], revision: Option<&str>) -> IntakeView;
        pub fn preview_join(path: &Path, options: &JoinOptions) -> JoinReport;
        /// Fills the drafts that the rows of the protocol's export match by number or file name.
        pub fn join_table(path: &Path, options: &JoinOptions) -> Joined;
        pub fn preview_table(path: &Path, options: &TableOptions) -> TablePreview;
        /// Sends `progress` events. Its report's `files` counts the new and the corrected units.
        pub fn import_table(path: &Path, options: &TableOptions) with progress -> TableImport;
        pub fn save_table_template(tipologia: &str, path: &Path) -> ();
    }
    library {
        pub fn import_titolario(path: &Path) -> CatalogueImport;
    }
}
