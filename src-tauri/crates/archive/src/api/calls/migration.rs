//! The calls of [`crate::features::migration`].

use super::*;

calls! {
    from migration;
    window {
        /// These two send `progress` events.
        pub fn plan_migration(request: &MigrationRequest) with progress -> MigrationPlan;
        pub fn start_migration(request: &MigrationRequest) with progress -> Migration;
        pub fn stop_migration(id: i64) -> Migration;
        pub fn abandon_migration(id: i64) -> Migration;
        /// Also tries again the units that were refused or could not be prepared.
        pub fn resume_migration(id: i64) -> Migration;
        pub fn list_migrations() -> Vec<Migration>;
        pub fn migration_items(id: i64, only_held: bool, offset: u32, limit: u32) -> Page<MigrationItem>;
        /// With a `path`, it also writes the reconciliation report there, as CSV.
        pub fn reconcile_migration(id: i64, path: Option<&Path>) -> Reconciliation;
    }
    library {
        pub fn open_migration(id: i64) -> Migration;
    }
}
