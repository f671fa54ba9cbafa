//! Sheets that fill what the archive already holds.

use super::*;

calls! {
    archive.preview_join(path: PathBuf, options: JoinOptions) -> JoinReport;
    /// Fills the drafts that the rows of the protocol's export match by number or file name.
    archive.join_table(path: PathBuf, options: JoinOptions) -> Joined;
    archive.preview_titolario(path: PathBuf, options: TitolarioOptions) -> TitolarioPreview;
    /// It changes the catalogue's draft.
    archive.import_titolario_as(path: PathBuf, options: TitolarioOptions) -> CatalogueImport;
}
