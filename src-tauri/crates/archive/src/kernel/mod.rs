//! What every feature stands on: the database, the file store, the clock, the audit trail, the
//! log and background jobs. It knows no feature.

mod actor;
pub(crate) mod clock;
mod context;
pub(crate) mod db;
pub(crate) mod disk;
pub(crate) mod html;
pub(crate) mod i18n;
pub(crate) mod jobs;
pub(crate) mod log;
mod memory;
pub(crate) mod milestone;
pub(crate) mod natural_order;
mod news;
pub(crate) mod owner;
pub(crate) mod paging;
pub(crate) mod parallel;
pub(crate) mod progress;
pub(crate) mod revision;
pub(crate) mod store;

use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use faldone_model::{Error, Message, Result};

use clock::Clock;
use db::{Database, Db};
use disk::{At, at_home};
use log::Log;
use memory::Memory;
use news::News;
use owner::Owner;
use store::Store;

pub(crate) use actor::Actor;
pub(crate) use context::Context;

pub(crate) const DATABASE: &str = "faldone.sqlite";

/// One actor's hold on an open archive. Every function of a feature takes this, or the
/// [`Context`] or [`Db`] of a transaction that was begun from it.
pub(crate) struct Kernel {
    pub actor: Actor,
    pub clock: Clock,
    pub store: Store,
    pub news: Arc<News>,
    /// What features keep for this actor alone, such as the undo history.
    pub personal: Memory,
    /// What features keep for the whole program, such as connections to conservators.
    pub shared: Arc<Memory>,
    dir: PathBuf,
    is_demo: bool,
    database: Arc<Database>,
    log: Log,
    /// Last, so that the archive counts as open until all the rest is closed.
    pub owner: Arc<Owner>,
}

/// A thread that failed leaves nothing half done behind these locks: its transaction rolls back.
pub(crate) fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Kernel {
    pub fn exists(dir: &Path) -> bool {
        at_home(dir).join(DATABASE).exists()
    }

    pub fn open(dir: &Path, actor: Actor, clock: Clock) -> Result<Arc<Kernel>> {
        if !Kernel::exists(dir) {
            return Err(Error::usage(
                Message::new("error-not-an-archive").with("path", dir.display()),
            ));
        }
        let dir = std::path::absolute(at_home(dir)).at(dir)?;
        let database = Database::open(&dir.join(DATABASE), &actor, &clock)?;
        let owner = Owner::register(&dir)?;
        Ok(Arc::new(Kernel {
            actor,
            store: Store::new(&dir, owner.scratch()),
            news: Arc::default(),
            personal: Memory::default(),
            shared: Arc::default(),
            is_demo: database.read(|db| db.setting("demo"))?.unwrap_or(false),
            database: Arc::new(database),
            log: Log::of(&dir),
            owner: Arc::new(owner),
            clock,
            dir,
        }))
    }

    /// The same archive in another actor's hands, with an undo history of its own.
    pub fn acting_as(&self, actor: Actor) -> Arc<Kernel> {
        Arc::new(Kernel {
            actor,
            clock: self.clock.clone(),
            store: self.store.clone(),
            news: Arc::clone(&self.news),
            personal: Memory::default(),
            shared: Arc::clone(&self.shared),
            dir: self.dir.clone(),
            is_demo: self.is_demo,
            database: Arc::clone(&self.database),
            log: self.log.clone(),
            owner: Arc::clone(&self.owner),
        })
    }

    pub fn dir(&self) -> &Path {
        &self.dir
    }

    pub fn is_demo(&self) -> bool {
        self.is_demo
    }

    /// The archive at one moment, however long `work` takes. It keeps nobody waiting, and cannot write.
    pub fn read<T>(&self, work: impl FnOnce(Db) -> Result<T>) -> Result<T> {
        self.database.read(work)
    }

    /// As `read`, for work that needs the setup or the catalogue.
    pub fn read_context<T>(&self, work: impl FnOnce(&Context) -> Result<T>) -> Result<T> {
        self.read(|db| work(&Context::new(self, db, true)?))
    }

    /// All of `work` happens, or none, and the audit trail names this actor for it. Other writers
    /// wait, so it must not use the network or copy files.
    pub fn write<T>(&self, work: impl FnOnce(&Context) -> Result<T>) -> Result<T> {
        self.database
            .write(&self.actor, |db| work(&Context::new(self, db, false)?))
    }

    /// It changes whenever there is news, from this program or another.
    pub fn change_counter(&self) -> (u64, Option<i64>) {
        (self.news.count(), self.database.commits_of_others())
    }

    /// Leaves all of the database in its one file, so that this can be moved.
    pub fn checkpoint_wal(&self) -> Result<()> {
        self.database.checkpoint_wal()
    }
}
