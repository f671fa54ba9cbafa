//! The queue, rapporti, retrieval, and all that follows acceptance.

use faldone_model::{Rapporto, Ruolo};

use super::*;

calls! {
    archive.submit(ids: Vec<String>) -> SubmitReport;
    /// The conservator checks a draft unit and stores nothing. Its state does not change.
    archive.dry_run(id: String) -> Rapporto;
    /// Makes a draft again of a record that is rejected, in conflict, or queued and never sent.
    /// For an accepted unit, it does the same to its amendment: then show `openAmendment`.
    archive.reopen(id: String) -> ();
    /// Tries again now the records that are waiting or scheduled, and lifts a pause that a failure
    /// caused. One made with `setPaused` stays.
    archive.retry(ids: Vec<String>) -> ();
    /// For a versamento that `isInDoubt`. `identifier` is the conservator's, of the file whose reply
    /// was lost; `null` says that the file is not there, and sends it again.
    archive.resolve_doubt(versamento: i64, identifier: Option<String>) -> ();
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

    /// Like `submit`, but nothing leaves before `at`: `YYYY-MM-DDTHH:MM` in local time, the same
    /// typed day first, or RFC 3339. It also moves records that are already queued. Faldone
    /// must be running then; `retry` sends them at once instead.
    archive.schedule(ids: Vec<String>, at: String) -> SubmitReport;
    /// One for each conservator: whether it is paused and why, and how much waits for it.
    archive.queue_status() -> Vec<QueueStatus>;
    /// Pauses or resumes a conservator, by id. What is on the wire finishes.
    archive.set_paused(conservatore: String, paused: bool) -> Vec<QueueStatus>;
    /// Takes queued records back as drafts, breaking off an upload if need be. Any that may
    /// have reached the conservator is skipped.
    archive.cancel_sending(ids: Vec<String>) -> BulkReport;
    /// Tries again all that failed without being refused, and gives their number.
    archive.retry_all() -> u32;
    /// Largest first. Show one with `listVersamenti({ ids: group.versamenti })`.
    archive.failure_groups() -> Vec<FailureGroup>;

    /// Null unless the versamento awaits a verdict of DAX's.
    archive.awaited_outcome(versamento: i64) -> Option<AwaitedOutcome>;
    /// Asks for its verdict now. False if there is none yet.
    archive.poll_outcome(versamento: i64) -> bool;
    /// For a report of DAX's that names no file: what it would say of this versamento.
    archive.examine_pairing(versamento: i64, path: PathBuf) -> Pairing;
    /// Likewise, for each fetched mail that names no package and could be about this one.
    archive.mailed_pairings(versamento: i64) -> Vec<Pairing>;
    archive.confirm_pairing(versamento: i64, report: String) -> ();

    /// Marks the rapporto of a versamento as reviewed, or takes the mark off. It shows in the
    /// row's `reviewedAt` and `reviewNote`, and `VersamentoQuery.reviewed` filters by it.
    archive.review_rapporto(id: i64, reviewed: bool, note: String) -> ();
    /// Writes every rapporto that matches, ignoring offset and limit. Gives their number.
    archive.export_rapporti_csv(query: VersamentoQuery, path: PathBuf) -> u32;
    /// Reads a reply file from elsewhere. It has no `comparisons`, so never show it as accepted.
    desk.open_reply(path: PathBuf) -> ReplyView;

    /// Asks now for the conservator's state of accepted records; read it in each row's
    /// `standing`. The queue also does so by itself. Sends `progress` events.
    desk.refresh_standings(ids: Vec<String>) -> BulkReport;
    /// The state of any unit or fascicolo, sent from here or not.
    archive.standing_by_key(key: RemoteKey) -> Standing;
    /// The state of an object sent through the conservator's pre-ingest (ParER's Ping).
    archive.pre_ingest_standing(conservatore: String, object: PreIngestObject) -> Standing;
    /// "Prova la connessione", with the saved settings. Every step is listed; at most one fails.
    archive.test_connection(conservatore: String) -> Vec<ConnectionStep>;

    /// The amendment of an accepted unit, if it has one. A unit has at most one at a time.
    archive.open_amendment(id: String) -> Option<AmendmentView>;
    /// Begins a metadata update of an accepted unit, or carries on with the one begun.
    archive.begin_update(id: String) -> AmendmentView;
    /// Begins adding one document, whose components are these files. Not as `principale`.
    archive.begin_addition(id: String, paths: Vec<PathBuf>, ruolo: Ruolo) -> AmendmentView;
    /// Like `editRecord`, for the fields of the amendment's `form`. Saves at once.
    archive.edit_amendment(id: String, edits: Vec<Edit>) -> AmendmentView;
    /// Freezes and queues it, and gives the id of its versamento. `note` goes with an update.
    /// `forced` asks for the change although the unit is already `IN_ARCHIVIO`.
    archive.submit_amendment(id: String, note: String, forced: bool) -> i64;
    /// Forgets one that is a draft, queued or refused.
    archive.discard_amendment(id: String) -> ();

    /// One package for each record, whole or in part. A failure skips that record only.
    /// `progress` events count records, and `cancel` stops it.
    desk.retrieve_many(ids: Vec<String>, retrieval: Retrieval) -> RetrievalReport;
    /// For a record that this desk may never have sent. A fascicolo has only `aip`.
    desk.retrieve_by_key(key: RemoteKey, retrieval: Retrieval) -> Recupero;
    /// Verifies a ZIP from disk and lists it among the recuperi. A package of bare files has
    /// nothing to be compared with unless `record` names the accepted unit that it is of.
    desk.verify_package(path: PathBuf, record: Option<String>) -> Recupero;
    archive.open_recupero(id: i64) -> Recupero;
    /// `name` is that of one of the recupero's `entries`.
    archive.preview_entry(id: i64, name: String) -> Preview;
    /// Writes the verification report, an HTML page in `it` or `en`, into `dir`. Call it after
    /// `exportRecupero`, with the same folder.
    archive.export_verification(id: i64, dir: PathBuf, language: String) -> PathBuf;
    /// Writes the ZIP as it came.
    archive.export_recupero_zip(id: i64, path: PathBuf) -> ();

    /// Reads each record's state from the conservator, for the confirmation dialog. Leave out
    /// of `annul` any that is `no` and has a `problem`: it would fail the whole call.
    archive.preview_annulment(ids: Vec<String>) -> Vec<AnnulmentCandidate>;
    /// Sends the request at once: one for each conservator and kind of record. Show each
    /// item's `outcome`, never the rapporto's. An annulled record can be `reopen`ed and sent again.
    archive.annul(request: AnnulmentRequest) -> Vec<Annullamento>;
    /// For one with `pending` or `unknown` items: finds out what became of them.
    archive.resolve_annulment(id: i64) -> Annullamento;
    archive.close_annulment(id: i64) -> Annullamento;
    /// Newest first.
    archive.list_annullamenti(offset: u32, limit: u32) -> Page<Annullamento>;
}
