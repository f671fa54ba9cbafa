//! An open archive, and the transaction that every operation on it runs in.

use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use faldone_conservators::{Conservatore, Setup};
use faldone_model::{Catalogue, Error, Finding, Known, Message, Problem, Result};
use jiff::civil::Date;
use rusqlite::{Connection, TransactionBehavior};

use crate::compose::History;
use crate::db::{self, Db, Json};
use crate::disk::{At, at_home};
use crate::owner::Owner;
use crate::queue::Dispatch;
use crate::store::Store;
use crate::views::ArchiveInfo;
use crate::{catalogue, clock, practice};

pub(crate) const DATABASE: &str = "faldone.sqlite";

/// Several programs may have the same one open, and one may be shared between threads.
pub struct Archive {
    dir: PathBuf,
    is_demo: bool,
    connection: Mutex<Connection>,
    /// Idle ones, for `read`.
    readers: Mutex<Vec<Connection>>,
    /// By version. A published catalogue never changes.
    catalogues: Mutex<HashMap<i64, Arc<Catalogue>>>,
    pub(crate) store: Store,
    pub(crate) history: Mutex<History>,
    pub(crate) dispatch: Dispatch,
    pub(crate) practice: practice::Servers,
    pub(crate) owner: Owner,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Origin {
    Real,
    /// With practice conservators. `parer_url` replaces the built-in practice ParER.
    Demo {
        parer_url: Option<String>,
    },
}

/// The archive as one transaction sees it.
pub(crate) struct Context<'a> {
    pub archive: &'a Archive,
    pub db: Db<'a>,
    pub catalogue: Arc<Catalogue>,
    pub catalogue_version: i64,
    pub setup: Setup,
    pub today: Date,
    /// It is a snapshot that cannot be written, so what is worked out is not remembered.
    pub is_snapshot: bool,
}

/// A thread that failed leaves nothing half done behind these locks: its transaction rolls back.
pub(crate) fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Archive {
    pub fn exists(dir: &Path) -> bool {
        at_home(dir).join(DATABASE).exists()
    }

    /// `dir` must be new or empty.
    pub fn create(dir: &Path, origin: &Origin) -> Result<Arc<Archive>> {
        let dir = &at_home(dir);
        let (setup, catalogue) = match origin {
            Origin::Real => (crate::setup::blank(), catalogue::starter()?),
            Origin::Demo { parer_url } => (
                practice::setup(parer_url.as_deref())?,
                catalogue::example()?,
            ),
        };
        fs::create_dir_all(dir).at(dir)?;
        if fs::read_dir(dir).at(dir)?.next().is_some() {
            let id = if Archive::exists(dir) {
                "error-archive-exists"
            } else {
                "error-folder-not-empty"
            };
            return Err(Error::refusal(Message::new(id).with("path", dir.display())));
        }
        // Built aside, so that a folder holds a whole archive or none.
        let aside = tempfile::tempdir_in(dir).at(dir)?;
        let connection = db::open(&aside.path().join(DATABASE), true)?;
        let db = Db(&connection);
        db.set_setting("demo", &(*origin != Origin::Real))?;
        db.set_setting("setup", &setup)?;
        db.run(
            "INSERT INTO catalogues (at, body) VALUES (?, ?)",
            (clock::now(), Json(&catalogue)),
        )?;
        if *origin != Origin::Real {
            practice::install_mapping(db, &catalogue)?;
        }
        connection.close().map_err(|(_, error)| db::fault(error))?;
        fs::create_dir(dir.join("files")).at(dir)?;
        fs::rename(aside.path().join(DATABASE), dir.join(DATABASE)).at(dir)?;
        Archive::open(dir)
    }

    pub fn open(dir: &Path) -> Result<Arc<Archive>> {
        if !Archive::exists(dir) {
            return Err(Error::usage(
                Message::new("error-not-an-archive").with("path", dir.display()),
            ));
        }
        let dir = std::path::absolute(at_home(dir)).at(dir)?;
        let connection = db::open(&dir.join(DATABASE), false)?;
        let owner = Owner::register(&dir)?;
        let archive = Arc::new(Archive {
            is_demo: Db(&connection).setting("demo")?.unwrap_or(false),
            connection: Mutex::new(connection),
            readers: Mutex::default(),
            catalogues: Mutex::default(),
            store: Store::new(&dir, owner.scratch()),
            history: Mutex::default(),
            dispatch: Dispatch::default(),
            practice: practice::Servers::default(),
            owner,
            dir,
        });
        // A damaged archive must still open, so that it can be verified and its files saved.
        let noticed = archive.notice_going_back();
        if noticed.is_err() {
            archive.note("milestone", &noticed);
        }
        Ok(archive)
    }

    pub fn dir(&self) -> &Path {
        &self.dir
    }

    pub fn is_demo(&self) -> bool {
        self.is_demo
    }

    pub fn info(&self) -> Result<ArchiveInfo> {
        let setup = self.transact(|context| Ok(context.setup.clone()))?;
        Ok(ArchiveInfo {
            dir: self.dir.clone(),
            demo: self.is_demo,
            legal_value: !self.is_demo
                && setup.conservatori.iter().all(Conservatore::has_legal_value),
            is_set_up: !setup.findings(self.is_demo).iter().any(Finding::is_error),
            ente: setup.ente.denominazione,
        })
    }

    /// All of `work` happens, or none. It must not wait for the network or copy files.
    pub(crate) fn transact<T>(&self, work: impl FnOnce(&Context) -> Result<T>) -> Result<T> {
        let mut connection = locked(&self.connection);
        let transaction = connection
            .transaction_with_behavior(TransactionBehavior::Immediate)
            .map_err(db::fault)?;
        let result = work(&self.context(Db(&transaction), false)?)?;
        transaction.commit().map_err(db::fault)?;
        Ok(result)
    }

    /// As `read`, for work that checks drafts.
    pub(crate) fn consult<T>(&self, work: impl FnOnce(&Context) -> Result<T>) -> Result<T> {
        self.read(|db| work(&self.context(db, true)?))
    }

    fn context<'a>(&'a self, db: Db<'a>, is_snapshot: bool) -> Result<Context<'a>> {
        let catalogue_version = db.catalogue_version()?;
        Ok(Context {
            archive: self,
            db,
            catalogue: self.catalogue_at(db, catalogue_version)?,
            catalogue_version,
            setup: db.setting("setup")?.unwrap_or_default(),
            today: clock::today(),
            is_snapshot,
        })
    }

    /// One statement, with no lock against other programs.
    pub(crate) fn peek<T>(&self, read: impl FnOnce(Db) -> Result<T>) -> Result<T> {
        read(Db(&locked(&self.connection)))
    }

    /// The archive at one moment, however long `work` takes. It keeps nobody waiting, and cannot write.
    pub(crate) fn read<T>(&self, work: impl FnOnce(Db) -> Result<T>) -> Result<T> {
        let idle = locked(&self.readers).pop();
        let mut connection = match idle {
            Some(connection) => connection,
            None => db::connect(&self.dir.join(DATABASE), false)?,
        };
        connection
            .pragma_update(None, "query_only", true)
            .map_err(db::fault)?;
        let result = work(Db(&*connection.transaction().map_err(db::fault)?));
        locked(&self.readers).push(connection);
        result
    }

    /// The setup and the catalogue in force.
    pub(crate) fn surroundings(&self) -> Result<(Setup, Arc<Catalogue>)> {
        self.read(|db| {
            let catalogue = self.catalogue_at(db, db.catalogue_version()?)?;
            Ok((db.setting("setup")?.unwrap_or_default(), catalogue))
        })
    }

    /// Leaves all of the database in its one file, so that this can be moved.
    pub(crate) fn fold_log(&self) -> Result<()> {
        let is_busy = self.peek(|db| db.value("PRAGMA wal_checkpoint(TRUNCATE)", []))?;
        match is_busy {
            Some(true) => Err(Error::fault(Problem::DatabaseBusy.message())),
            _ => Ok(()),
        }
    }

    pub(crate) fn catalogue_at(&self, db: Db, version: i64) -> Result<Arc<Catalogue>> {
        let mut known = locked(&self.catalogues);
        if let Some(catalogue) = known.get(&version) {
            return Ok(Arc::clone(catalogue));
        }
        let found = db
            .value::<Json<Catalogue>>("SELECT body FROM catalogues WHERE version = ?", [version])?;
        let catalogue = Arc::new(found.ok_or_else(db::not_found)?.0);
        known.insert(version, Arc::clone(&catalogue));
        Ok(catalogue)
    }
}
