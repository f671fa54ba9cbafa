//! The calls of [`crate::features::safekeeping`].

use super::*;

calls! {
    from safekeeping;
    window {
        /// Newest first.
        pub fn list_audit(query: &AuditQuery) -> Page<AuditEntry>;
        pub fn export_audit(path: &Path, language: &str) with progress -> u64;
        /// With `reread`, files that the backup already holds are checked too.
        pub fn back_up(dir: &Path, reread: bool) with progress -> CopyReport;
        pub fn export_diagnostics(path: &Path) -> ();
        pub fn verify() with progress -> Verification;
        pub fn care_status() -> CareStatus;
        pub fn set_schedule(schedule: &CareSchedule) -> ();
        /// What `release` would do.
        pub fn plan_release(ids: &[String]) -> ReleaseReport;
        pub fn release(ids: &[String]) with progress -> ReleaseReport;
        /// The files that the last verification found missing or altered.
        pub fn repair() with progress -> RepairReport;
        /// Brings released files back from their conservator.
        pub fn recall(ids: &[String]) with progress -> RepairReport;
    }
    library {
        pub fn export_archive(dir: &Path, language: &str) with progress -> CopyReport;
        pub fn do_what_is_due() with progress -> ();
    }
}
