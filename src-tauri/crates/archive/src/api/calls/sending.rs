//! The calls of [`crate::features::sending`].

use super::*;

calls! {
    from sending;
    window {
        /// For a unit that is too large to send: writes the ZIP that a person uploads to the
        /// conservator's pre-ingest. Its rapporto is then asked for.
        pub fn write_for_pre_ingest(versamento: i64, path: &Path) with progress -> ();
        /// Like `submit`, but nothing leaves before `at`: `YYYY-MM-DDTHH:MM` in local time, the same
        /// typed day first, or RFC 3339. It also moves records that are already queued. Faldone
        /// must be running then; `retry` sends them at once instead.
        pub fn schedule(ids: &[String], at: &str) -> SubmitReport;
        /// One for each conservator: whether it is paused and why, and how much waits for it.
        pub fn queue_status() -> Vec<QueueStatus>;
        /// Pauses or resumes a conservator, by id. What is on the wire finishes.
        pub fn set_paused(conservatore: &str, paused: bool) -> Vec<QueueStatus>;
        /// Takes queued records back as drafts, breaking off an upload if need be. Any that may
        /// have reached the conservator is skipped.
        pub fn cancel_sending(ids: &[String]) -> BulkReport;
        /// Tries again all that failed without being refused, and gives their number.
        pub fn retry_all() -> u32;
        /// For a versamento that `isInDoubt`. `identifier` is the conservator's, of the file whose reply
        /// was lost; `null` says that the file is not there, and sends it again.
        pub fn resolve_doubt(versamento: i64, identifier: Option<&str>) -> ();
        pub fn submit(ids: &[String]) -> SubmitReport;
        /// The conservator checks a draft unit and stores nothing. Its state does not change.
        pub fn dry_run(id: &str) -> Rapporto;
        /// Tries again now the records that are waiting or scheduled, and lifts a pause that a failure
        /// caused. One made with `setPaused` stays.
        pub fn retry(ids: &[String]) -> ();
        /// Null unless the versamento awaits a verdict that Faldone can read.
        pub fn awaited_outcome(versamento: i64) -> Option<AwaitedOutcome>;
        /// Asks for its verdict now. False if there is none yet.
        pub fn poll_outcome(versamento: i64) -> bool;
        /// Makes a draft again of a record that is rejected, in conflict, or queued and never sent.
        /// For an accepted unit, it does the same to its amendment: then show `openAmendment`.
        pub fn reopen(id: &str) -> ();
    }
    library {
        pub fn scheduled() -> Vec<String>;
        pub fn awaiting_poll() -> Vec<i64>;
    }
}
