//! Sheets that fill what the archive already holds.

use super::*;

calls! {
    archive.preview_titolario(path: PathBuf, options: TitolarioOptions) -> TitolarioPreview;
    /// It changes the catalogue's draft.
    archive.import_titolario_as(path: PathBuf, options: TitolarioOptions) -> CatalogueImport;
}
