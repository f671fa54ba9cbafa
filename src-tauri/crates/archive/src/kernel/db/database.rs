//! The two ways into the database: read a snapshot, or write as an actor.

use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};

use faldone_model::{Error, Known, Problem, Result};
use rusqlite::{Connection, TransactionBehavior};

use super::{Db, connect, fault, opening};
use crate::kernel::clock::Clock;
use crate::kernel::{Actor, locked};

pub(crate) struct Database {
    path: PathBuf,
    clock: Clock,
    /// The idle ones. They close before the writer, whose closing checkpoints the log.
    readers: Mutex<Vec<Connection>>,
    writer: Mutex<Connection>,
    /// Whom the writer's triggers name in the audit trail.
    acting: Arc<Mutex<Actor>>,
}

impl Database {
    /// Upgrades an archive of an earlier format, as `actor`.
    pub fn open(path: &Path, actor: &Actor, clock: &Clock) -> Result<Database> {
        Database::with(path, false, actor, clock)
    }

    pub fn create(path: &Path, actor: &Actor, clock: &Clock) -> Result<Database> {
        Database::with(path, true, actor, clock)
    }

    fn with(path: &Path, may_create: bool, actor: &Actor, clock: &Clock) -> Result<Database> {
        let acting = Arc::new(Mutex::new(actor.clone()));
        Ok(Database {
            writer: Mutex::new(opening::open(path, may_create, &acting, clock)?),
            path: path.to_owned(),
            clock: clock.clone(),
            readers: Mutex::default(),
            acting,
        })
    }

    pub fn read<T>(&self, work: impl FnOnce(Db) -> Result<T>) -> Result<T> {
        let idle = locked(&self.readers).pop();
        let mut connection = idle.map_or_else(|| self.new_reader(), Ok)?;
        let result = work(Db(&*connection.transaction().map_err(fault)?));
        locked(&self.readers).push(connection);
        result
    }

    fn new_reader(&self) -> Result<Connection> {
        let connection = connect(&self.path, false)?;
        opening::provide_clock(&connection, &self.clock)?;
        // The default cache is too small for what one search reads of a large archive's index.
        let pragmas =
            "PRAGMA query_only = ON; PRAGMA temp_store = MEMORY; PRAGMA cache_size = -16384";
        connection.execute_batch(pragmas).map_err(fault)?;
        Ok(connection)
    }

    pub fn write<T>(&self, actor: &Actor, work: impl FnOnce(Db) -> Result<T>) -> Result<T> {
        let mut connection = locked(&self.writer);
        locked(&self.acting).clone_from(actor);
        let transaction = connection
            .transaction_with_behavior(TransactionBehavior::Immediate)
            .map_err(fault)?;
        let result = work(Db(&transaction))?;
        transaction.commit().map_err(fault)?;
        Ok(result)
    }

    /// A number that changes whenever another program commits.
    pub fn commits_of_others(&self) -> Option<i64> {
        Db(&locked(&self.writer))
            .value("PRAGMA data_version", [])
            .ok()?
    }

    pub fn checkpoint_wal(&self) -> Result<()> {
        match Db(&locked(&self.writer)).value("PRAGMA wal_checkpoint(TRUNCATE)", [])? {
            Some(true) => Err(Error::fault(Problem::DatabaseBusy.message())),
            _ => Ok(()),
        }
    }
}
