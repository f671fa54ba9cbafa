//! The calls that need no open archive, or that `Desk` adapts for the window.

use super::*;

contract! {
    desk:
    fn status() -> Status;
    /// Creates and opens an archive. A demo one is filled with sample records; if `dir`
    /// already holds an archive of the same sort, that one is opened.
    fn create_archive(dir: &Path, demo: bool) -> Status;
    fn open_archive(dir: &Path) -> Status;
    fn close_archive() -> Status;
    /// Stops the long work of this desk.
    fn cancel() -> ();
    /// A typed date as `dd/mm/yyyy`, or `null` if it is none.
    fn normalise_date(text: &str) -> Option<String>;
    /// Reads a reply file from elsewhere. It has no `comparisons`, so never show it as accepted.
    fn open_reply(path: &Path) -> ReplyView;
    /// Into a new or empty folder. It needs no open archive, and does not open the restored one.
    fn restore(backup: &Path, dir: &Path) with progress -> CopyReport;
    /// Into a new folder inside `dir`.
    fn export_archive(dir: &Path, language: &str) with progress -> CopyReport;
    /// Folders are walked.
    fn import_files(paths: &[PathBuf], target: &Target, include_system_files: bool) with progress -> ImportReport;
    /// As `importFiles`, with a say in what folders become. A `fascicoloPerFolder` needs the
    /// archive as its target.
    fn import_folders(paths: &[PathBuf], target: &Target, rule: DropRule) with progress -> ImportReport;
    fn import_arranged(paths: &[PathBuf], target: &Target, choices: &DropChoices) with progress -> ImportReport;
}
