//! The calls of [`crate::features::reconciliation`].

use super::*;

calls! {
    from reconciliation;
    window {
        /// Compares the units whose key is of one year with those that a conservator lists.
        pub fn reconcile(conservatore: &str, anno: u16) with progress -> YearComparison;
        pub fn export_reconciliation(result: &YearComparison, path: &Path, language: &str) -> ();
        /// Makes preserved records of units that only the conservator has, with their files.
        pub fn adopt_units(keys: &[RemoteKey]) with progress -> BulkReport;
    }
}
