//! The calls about preserved records that report progress, or need no archive.

use std::path::Path;

use faldone_model::Result;

use super::Desk;
use crate::views::{
    BulkReport, Migration, MigrationPlan, MigrationRequest, Recupero, RemoteKey, ReplyView,
    Retrieval, RetrievalReport,
};

impl Desk {
    pub(super) fn open_reply(&self, path: &Path) -> Result<ReplyView> {
        crate::open_reply(path)
    }

    pub(super) fn refresh_standings(&self, ids: &[String]) -> Result<BulkReport> {
        self.archive()?.refresh_standings(ids, &self.progress())
    }

    pub(super) fn retrieve_many(
        &self,
        ids: &[String],
        retrieval: &Retrieval,
    ) -> Result<RetrievalReport> {
        self.archive()?
            .retrieve_many(ids, retrieval, &self.progress())
    }

    pub(super) fn retrieve_by_key(
        &self,
        key: &RemoteKey,
        retrieval: &Retrieval,
    ) -> Result<Recupero> {
        self.archive()?
            .retrieve_by_key(key, retrieval, &self.progress())
    }

    pub(super) fn plan_migration(&self, request: &MigrationRequest) -> Result<MigrationPlan> {
        self.archive()?.plan_migration(request, &self.progress())
    }

    pub(super) fn start_migration(&self, request: &MigrationRequest) -> Result<Migration> {
        self.archive()?.start_migration(request, &self.progress())
    }

    pub(super) fn verify_package(&self, path: &Path, record: Option<&str>) -> Result<Recupero> {
        self.archive()?
            .verify_package(path, record, &self.progress())
    }
}
