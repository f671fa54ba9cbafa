//! Creates and opens an archive.

#[cfg(test)]
mod tests;
pub(crate) mod types;

use std::fs;
use std::path::Path;
use std::sync::Arc;

use faldone_conservators::Conservatore;
use faldone_model::{Error, Finding, Message, Result};

use crate::features::{catalogue, conservatori, practice, safekeeping};
use crate::kernel::clock::Clock;
use crate::kernel::db::Database;
use crate::kernel::disk::{At, at_home};
use crate::kernel::{Actor, DATABASE, Kernel};

pub(crate) use types::*;

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Origin {
    Real,
    /// With practice conservators. `parer_url` replaces the built-in practice ParER.
    Demo {
        parer_url: Option<String>,
    },
}

/// `dir` must be new or empty.
pub(crate) fn create(
    dir: &Path,
    origin: &Origin,
    actor: Actor,
    clock: Clock,
) -> Result<Arc<Kernel>> {
    let dir = &at_home(dir);
    let (setup, catalogue) = match origin {
        Origin::Real => (conservatori::blank_setup(), catalogue::starter()?),
        Origin::Demo { parer_url } => (
            practice::setup(parer_url.as_deref())?,
            catalogue::example()?,
        ),
    };
    fs::create_dir_all(dir).at(dir)?;
    if fs::read_dir(dir).at(dir)?.next().is_some() {
        let id = if Kernel::exists(dir) {
            "error-archive-exists"
        } else {
            "error-folder-not-empty"
        };
        return Err(Error::refusal(Message::new(id).with("path", dir.display())));
    }
    // Built aside, so that a folder holds a whole archive or none.
    let aside = tempfile::tempdir_in(dir).at(dir)?;
    let database = Database::create(&aside.path().join(DATABASE), &actor, &clock)?;
    database.write(&actor, |db| {
        db.set_setting("demo", &(*origin != Origin::Real))?;
        db.set_setting("setup", &setup)?;
        catalogue::store_version(db, &catalogue)?;
        match origin {
            Origin::Real => Ok(()),
            Origin::Demo { .. } => practice::install_mapping(db, &catalogue),
        }
    })?;
    database.checkpoint_wal()?;
    drop(database);
    fs::create_dir(dir.join("files")).at(dir)?;
    fs::rename(aside.path().join(DATABASE), dir.join(DATABASE)).at(dir)?;
    open(dir, actor, clock)
}

pub(crate) fn open(dir: &Path, actor: Actor, clock: Clock) -> Result<Arc<Kernel>> {
    let kernel = Kernel::open(dir, actor, clock)?;
    // A damaged archive must still open, so that it can be verified and its files saved.
    let noticed = safekeeping::notice_going_back(&kernel);
    if noticed.is_err() {
        kernel.note("milestone", &noticed);
    }
    Ok(kernel)
}

pub(crate) fn info(kernel: &Kernel) -> Result<ArchiveInfo> {
    let setup = kernel.read_context(|context| Ok(context.setup.clone()))?;
    Ok(ArchiveInfo {
        dir: kernel.dir().to_owned(),
        demo: kernel.is_demo(),
        legal_value: !kernel.is_demo()
            && setup.conservatori.iter().all(Conservatore::has_legal_value),
        is_set_up: !setup
            .findings(kernel.is_demo())
            .iter()
            .any(Finding::is_error),
        ente: setup.ente.denominazione,
    })
}
