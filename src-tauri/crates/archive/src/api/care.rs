//! The calls about the care of the archive that report progress, or need no archive.

use std::path::Path;

use faldone_model::Result;

use super::Desk;
use crate::clock;
use crate::views::{CopyReport, ReleaseReport, RepairReport, Verification};

impl Desk {
    pub(super) fn export_audit(&self, path: &Path, language: &str) -> Result<u64> {
        self.archive()?
            .export_audit(path, language, &self.progress())
    }

    pub(super) fn verify(&self) -> Result<Verification> {
        self.archive()?.verify(&self.progress())
    }

    pub(super) fn repair(&self) -> Result<RepairReport> {
        self.archive()?.repair(&self.progress())
    }

    pub(super) fn back_up(&self, dir: &Path, reread: bool) -> Result<CopyReport> {
        self.archive()?.back_up(dir, reread, &self.progress())
    }

    pub(super) fn restore(&self, backup: &Path, dir: &Path) -> Result<CopyReport> {
        crate::restore(backup, dir, &self.progress())
    }

    pub(super) fn export_archive(&self, dir: &Path, language: &str) -> Result<CopyReport> {
        let dir = dir.join(format!("Faldone {}", clock::stamp()));
        self.archive()?
            .export_archive(&dir, language, &self.progress())
    }

    pub(super) fn release(&self, ids: &[String]) -> Result<ReleaseReport> {
        self.archive()?.release(ids, &self.progress())
    }

    pub(super) fn recall(&self, ids: &[String]) -> Result<RepairReport> {
        self.archive()?.recall(ids, &self.progress())
    }
}
