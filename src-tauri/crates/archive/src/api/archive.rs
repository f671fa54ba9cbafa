//! The facade over the features. Most of its methods are declared in `calls`.

use std::path::Path;
use std::sync::Arc;

use faldone_model::Result;

use crate::features::background::{self, Patience};
use crate::features::opening::{self, ArchiveInfo, Origin};
use crate::features::safekeeping;
use crate::kernel::clock::Clock;
use crate::kernel::{Actor, Kernel};

/// An open archive. Several programs may have the same one open, and one may be shared between threads.
pub struct Archive {
    pub(crate) kernel: Arc<Kernel>,
}

impl Archive {
    pub fn exists(dir: &Path) -> bool {
        Kernel::exists(dir)
    }

    /// `dir` must be new or empty.
    pub fn create(dir: &Path, origin: &Origin) -> Result<Arc<Archive>> {
        let kernel = opening::create(dir, origin, Actor::system_user(), Clock::system())?;
        Ok(Arc::new(Archive { kernel }))
    }

    pub fn open(dir: &Path) -> Result<Arc<Archive>> {
        let kernel = opening::open(dir, Actor::system_user(), Clock::system())?;
        Ok(Arc::new(Archive { kernel }))
    }

    pub fn dir(&self) -> &Path {
        self.kernel.dir()
    }

    pub fn is_demo(&self) -> bool {
        self.kernel.is_demo()
    }

    pub fn info(&self) -> Result<ArchiveInfo> {
        opening::info(&self.kernel)
    }

    /// Locks and SQLite's log are not reliable there.
    pub fn is_on_network(&self) -> bool {
        safekeeping::is_on_network(&self.kernel)
    }

    /// Sends on this thread and a few more, and returns when there is nothing left to wait for.
    pub fn drain(self: &Arc<Self>, patience: Patience) -> Result<()> {
        background::drain(&self.kernel, patience)
    }

    /// Logs how an operation ended. Its name must hold nothing that a user or a server wrote.
    pub fn note<T>(&self, operation: &str, outcome: &Result<T>) {
        self.kernel.note(operation, outcome);
    }
}
