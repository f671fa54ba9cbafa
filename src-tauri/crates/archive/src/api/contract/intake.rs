//! What files are, and every way in besides a plain drop.

use super::*;

calls! {
    archive.describe_file(sha256: String) -> FileDescription;
    archive.plan_import(paths: Vec<PathBuf>) -> ImportPlan;
    /// As `importFiles`, with a say in what folders become. A `fascicoloPerFolder` needs the
    /// archive as its target.
    desk.import_folders(paths: Vec<PathBuf>, target: Target, rule: DropRule) -> ImportReport;
    archive.preview_table(path: PathBuf, options: TableOptions) -> TablePreview;
    /// Sends `progress` events. Its report's `files` counts the new and the corrected units.
    desk.import_table(path: PathBuf, options: TableOptions) -> TableImport;
    archive.save_table_template(tipologia: String, path: PathBuf) -> ();
    /// A folder, a ZIP or an index alone.
    archive.import_sip(path: PathBuf) -> Arrival;
    /// For a record that came as a SIP, the `sha256` of its index, for `exportFile`.
    archive.original_index(id: String) -> Option<String>;
    archive.list_arrivals(offset: u32, limit: u32) -> Page<Arrival>;

    archive.open_intake() -> IntakeView;
    archive.edit_intake(edits: Vec<Edit>) -> IntakeView;
    /// The token is shown this once. Issuing another for the same name replaces it.
    archive.issue_token(name: String, sends: bool) -> String;
    archive.revoke_token(name: String) -> ();
}
