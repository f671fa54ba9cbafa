//! Search, the audit trail, and the care of the archive. The calls of `desk` send `progress` events.

use super::*;

calls! {
    archive.search(query: RecordQuery) -> Page<Hit>;
    archive.text_status() -> TextStatus;
    /// Newest first.
    archive.list_audit(query: AuditQuery) -> Page<AuditEntry>;
    desk.export_audit(path: PathBuf, language: String) -> u64;
    archive.care_status() -> CareStatus;
    archive.set_schedule(schedule: CareSchedule) -> ();
    desk.verify() -> Verification;
    /// The files that the last verification found missing or altered.
    desk.repair() -> RepairReport;
    /// With `reread`, files that the backup already holds are checked too.
    desk.back_up(dir: PathBuf, reread: bool) -> CopyReport;
    /// Into a new or empty folder. It needs no open archive, and does not open the restored one.
    desk.restore(backup: PathBuf, dir: PathBuf) -> CopyReport;
    /// Into a new folder inside `dir`.
    desk.export_archive(dir: PathBuf, language: String) -> CopyReport;
    /// What `release` would do.
    archive.plan_release(ids: Vec<String>) -> ReleaseReport;
    desk.release(ids: Vec<String>) -> ReleaseReport;
    /// Brings released files back from their conservator.
    desk.recall(ids: Vec<String>) -> RepairReport;
    /// Retention that has ended, or ends this year or within `years` more. Earliest first.
    archive.list_expiring(years: u32, offset: u32, limit: u32) -> Page<Expiring>;
    archive.export_expiring(years: u32, path: PathBuf, language: String) -> u64;
    archive.export_diagnostics(path: PathBuf) -> ();
}
