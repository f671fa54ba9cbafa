//! The calls of [`crate::features::retrieval`].

use super::*;

calls! {
    from retrieval;
    window {
        /// `name` is that of one of the recupero's `entries`.
        pub fn preview_entry(id: i64, name: &str) -> Preview;
        /// Unpacks it, our files under their original names. Nothing is overwritten.
        pub fn export_recupero(id: i64, dir: &Path) -> Vec<PathBuf>;
        /// Writes the verification report, an HTML page in `it` or `en`, into `dir`. Call it after
        /// `exportRecupero`, with the same folder.
        pub fn export_verification(id: i64, dir: &Path, language: &str) -> PathBuf;
        /// Writes the ZIP as it came.
        pub fn export_recupero_zip(id: i64, path: &Path) -> ();
        /// Downloads and verifies a package of an accepted record. Sends `progress` events.
        pub fn retrieve(id: &str, kind: RetrievalKind) with progress -> Recupero;
        /// For a record that this desk may never have sent. A fascicolo has only `aip`.
        pub fn retrieve_by_key(key: &RemoteKey, retrieval: &Retrieval) with progress -> Recupero;
        /// One package for each record, whole or in part. A failure skips that record only.
        /// `progress` events count records, and `cancel` stops it.
        pub fn retrieve_many(ids: &[String], retrieval: &Retrieval) with progress -> RetrievalReport;
        /// Verifies a ZIP from disk and lists it among the recuperi. A package of bare files has
        /// nothing to be compared with unless `record` names the accepted unit that it is of.
        pub fn verify_package(path: &Path, record: Option<&str>) with progress -> Recupero;
        pub fn open_recupero(id: i64) -> Recupero;
        pub fn list_recuperi(offset: u32, limit: u32) -> Page<Recupero>;
    }
    library {
        pub fn retrieve_part(id: &str, retrieval: &Retrieval) with progress -> Recupero;
    }
}
