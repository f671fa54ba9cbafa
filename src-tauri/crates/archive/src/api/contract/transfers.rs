//! Outcomes by mail, hand-overs, and migrations between conservators.

use faldone_model::State;

use super::*;

calls! {
    /// What awaits a person, of the packages whose outcome comes later. It reads no mailbox.
    archive.tray() -> Tray;
    /// Reads every configured mailbox now. The queue also does so every ten minutes.
    archive.check_mail() -> Tray;
    /// Like `examineReports`, for the fetched mails about packages that await their outcome.
    archive.mailed_reports() -> Vec<ExaminedReport>;
    archive.dismiss_mail(id: i64) -> ();
    /// For a versamento that has a `handover`. It stays `delivered` while nothing proves it.
    archive.record_handover(versamento: i64, outcome: HandoverOutcome) -> State;

    /// These two send `progress` events.
    desk.plan_migration(request: MigrationRequest) -> MigrationPlan;
    desk.start_migration(request: MigrationRequest) -> Migration;
    archive.stop_migration(id: i64) -> Migration;
    /// Also tries again the units that were refused or could not be prepared.
    archive.resume_migration(id: i64) -> Migration;
    archive.abandon_migration(id: i64) -> Migration;
    archive.list_migrations() -> Vec<Migration>;
    archive.migration_items(id: i64, only_held: bool, offset: u32, limit: u32) -> Page<MigrationItem>;
    /// With a `path`, it also writes the reconciliation report there, as CSV.
    archive.reconcile_migration(id: i64, path: Option<PathBuf>) -> Reconciliation;
}
