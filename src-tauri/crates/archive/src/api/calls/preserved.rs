//! The calls of [`crate::features::preserved`].

use super::*;

calls! {
    from preserved;
    window {
        /// Begins a metadata update of an accepted unit, or carries on with the one begun.
        pub fn begin_update(id: &str) -> AmendmentView;
        /// Begins adding one document, whose components are these files. Not as `principale`.
        pub fn begin_addition(id: &str, paths: &[PathBuf], ruolo: Ruolo) -> AmendmentView;
        /// The amendment of an accepted unit, if it has one. A unit has at most one at a time.
        pub fn open_amendment(id: &str) -> Option<AmendmentView>;
        /// Like `editRecord`, for the fields of the amendment's `form`. Saves at once.
        pub fn edit_amendment(id: &str, edits: &[Edit]) -> AmendmentView;
        /// The same, unless it has changed since this revision.
        fn save_amendment(id: &str, edits: &[Edit], revision: Option<&str>) -> AmendmentView;
        /// Forgets one that is a draft, queued or refused.
        pub fn discard_amendment(id: &str) -> ();
        /// Freezes and queues it, and gives the id of its versamento. `note` goes with an update.
        /// `forced` asks for the change although the unit is already `IN_ARCHIVIO`.
        pub fn submit_amendment(id: &str, note: &str, forced: bool) -> i64;
        /// Newest first.
        pub fn list_annullamenti(offset: u32, limit: u32) -> Page<Annullamento>;
        /// Reads each record's state from the conservator, for the confirmation dialog. Leave out
        /// of `annul` any that is `no` and has a `problem`: it would fail the whole call.
        pub fn preview_annulment(ids: &[String]) -> Vec<AnnulmentCandidate>;
        /// Sends the request at once: one for each conservator and kind of record. Show each
        /// item's `outcome`, never the rapporto's. An annulled record can be `reopen`ed and sent again.
        pub fn annul(request: &AnnulmentRequest) -> Vec<Annullamento>;
        /// For one with `pending` or `unknown` items: finds out what became of them.
        pub fn resolve_annulment(id: i64) -> Annullamento;
        pub fn close_annulment(id: i64) -> Annullamento;
        /// Asks now for the conservator's state of accepted records; read it in each row's
        /// `standing`. The queue also does so by itself. Sends `progress` events.
        pub fn refresh_standings(ids: &[String]) with progress -> BulkReport;
        /// The state of any unit or fascicolo, sent from here or not.
        pub fn standing_by_key(key: &RemoteKey) -> Standing;
        /// The state of an object sent through the conservator's pre-ingest (ParER's Ping).
        pub fn pre_ingest_standing(conservatore: &str, object: &PreIngestObject) -> Standing;
    }
    library {
        pub fn open_annullamento(id: i64) -> Annullamento;
        pub fn refresh_standing(id: &str) -> Standing;
        pub fn standings_due() -> Vec<String>;
    }
}
