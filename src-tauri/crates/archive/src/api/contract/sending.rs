//! The queue, rapporti and retrieval.

use faldone_model::Rapporto;

use super::*;

calls! {
    archive.submit(ids: Vec<String>) -> SubmitReport;
    /// The conservator checks a draft unit and stores nothing. Its state does not change.
    archive.dry_run(id: String) -> Rapporto;
    /// Makes a draft again of a record that is rejected, in conflict, or queued and never sent.
    archive.reopen(id: String) -> ();
    /// Tries again now the records that are waiting.
    archive.retry(ids: Vec<String>) -> ();
    /// Newest first.
    archive.list_versamenti(query: VersamentoQuery) -> Page<VersamentoRow>;
    archive.open_versamento(id: i64) -> VersamentoView;
    /// Writes the rapporto's original bytes, or the reply's if there is no rapporto.
    archive.export_rapporto(id: i64, path: PathBuf) -> ();
    /// Downloads and verifies a package of an accepted record. Sends `progress` events.
    desk.retrieve(id: String, kind: RetrievalKind) -> Recupero;
    archive.list_recuperi(offset: u32, limit: u32) -> Page<Recupero>;
    /// Unpacks it, our files under their original names. Nothing is overwritten.
    archive.export_recupero(id: i64, dir: PathBuf) -> Vec<PathBuf>;
}
