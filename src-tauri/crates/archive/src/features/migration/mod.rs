//! Migration: preserved units go to another conservator, through the same queue.
//!
//! A unit stays with its old conservator until the new one's rapporto agrees, and the old
//! versamento stays on record afterwards. Nothing is ever annulled or deleted at the source.
//!
//! It owns `migrations` and `migration_items`.

mod control;
mod plan;
mod prepare;
mod report;
pub(crate) mod types;

pub(crate) use control::{
    abandon_migration, plan_migration, resume_migration, start_migration, stop_migration,
    stop_unfinished,
};
pub(crate) use prepare::{has_unit_to_migrate, migrate_next};
pub(crate) use report::{list_migrations, migration_items, open_migration, reconcile_migration};
