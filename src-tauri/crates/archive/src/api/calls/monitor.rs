//! The calls of [`crate::features::monitor`].

use super::*;

calls! {
    from monitor;
    window {
        /// Newest first.
        pub fn list_versamenti(query: &VersamentoQuery) -> Page<VersamentoRow>;
        fn list_versamento_ids(query: &VersamentoQuery) -> Vec<i64>;
        pub fn open_versamento(id: i64) -> VersamentoView;
        /// Writes the rapporto's original bytes, or the reply's if there is no rapporto.
        pub fn export_rapporto(id: i64, path: &Path) -> ();
        pub fn overview() -> Overview;
        /// Marks the rapporto of a versamento as reviewed, or takes the mark off. It shows in the
        /// row's `reviewedAt` and `reviewNote`, and `VersamentoQuery.reviewed` filters by it.
        pub fn review_rapporto(id: i64, reviewed: bool, note: &str) -> ();
        /// Likewise for many, with no note. Gives how many changed.
        pub fn review_rapporti(ids: &[i64], reviewed: bool) -> u32;
        /// Among the rapporti that match, the largest first.
        pub fn warning_groups(query: &VersamentoQuery) -> Vec<WarningGroup>;
        /// Largest first. Show one with `listVersamenti({ ids: group.versamenti })`.
        pub fn failure_groups() -> Vec<FailureGroup>;
        /// Writes every rapporto that matches, ignoring offset and limit. Gives their number.
        pub fn export_rapporti_csv(query: &VersamentoQuery, path: &Path) -> u32;
        /// The same list for people: in words of `it` or `en`, and with local times.
        pub fn export_rapporti_list(query: &VersamentoQuery, path: &Path, language: &str) -> u32;
        /// The same rapporti as they came, in one ZIP.
        pub fn export_original_rapporti(query: &VersamentoQuery, path: &Path) -> u32;
    }
}
