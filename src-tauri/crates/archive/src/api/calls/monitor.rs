//! The calls of [`crate::features::monitor`].

use super::*;

calls! {
    from monitor;
    window {
        /// Newest first.
        pub fn list_versamenti(query: &VersamentoQuery) -> Page<VersamentoRow>;
        pub fn open_versamento(id: i64) -> VersamentoView;
        /// Writes the rapporto's original bytes, or the reply's if there is no rapporto.
        pub fn export_rapporto(id: i64, path: &Path) -> ();
        pub fn overview() -> Overview;
        /// Marks the rapporto of a versamento as reviewed, or takes the mark off. It shows in the
        /// row's `reviewedAt` and `reviewNote`, and `VersamentoQuery.reviewed` filters by it.
        pub fn review_rapporto(id: i64, reviewed: bool, note: &str) -> ();
        /// Largest first. Show one with `listVersamenti({ ids: group.versamenti })`.
        pub fn failure_groups() -> Vec<FailureGroup>;
        /// Writes every rapporto that matches, ignoring offset and limit. Gives their number.
        pub fn export_rapporti_csv(query: &VersamentoQuery, path: &Path) -> u32;
    }
}
