//! The archive as one transaction sees it: the database, with the setup and the catalogue in force.

use std::collections::HashMap;
use std::sync::{Arc, Mutex};

use faldone_conservators::{Conservatore, Setup};
use faldone_model::{Catalogue, Error, Message, Result, path};
use jiff::civil::Date;

use super::db::{Db, Json, not_found};
use super::{Kernel, locked};

/// By version. A published catalogue never changes.
#[derive(Default)]
struct Catalogues(Mutex<HashMap<i64, Arc<Catalogue>>>);

fn catalogue_at(kernel: &Kernel, db: Db, version: i64) -> Result<Arc<Catalogue>> {
    let known = kernel.shared.get::<Catalogues>();
    let mut known = locked(&known.0);
    if let Some(catalogue) = known.get(&version) {
        return Ok(Arc::clone(catalogue));
    }
    let sql = "SELECT body FROM catalogues WHERE version = ?";
    let found = db.value::<Json<Catalogue>>(sql, [version])?;
    let catalogue = Arc::new(found.ok_or_else(not_found)?.0);
    known.insert(version, Arc::clone(&catalogue));
    Ok(catalogue)
}

pub(crate) struct Context<'a> {
    pub kernel: &'a Kernel,
    pub db: Db<'a>,
    pub catalogue: Arc<Catalogue>,
    pub catalogue_version: i64,
    pub setup: Setup,
    pub today: Date,
    /// It is a snapshot that cannot be written, so what is worked out is not remembered.
    pub is_snapshot: bool,
}

impl<'a> Context<'a> {
    pub(super) fn new(kernel: &'a Kernel, db: Db<'a>, is_snapshot: bool) -> Result<Context<'a>> {
        let catalogue_version = db.catalogue_version()?;
        Ok(Context {
            kernel,
            db,
            catalogue: catalogue_at(kernel, db, catalogue_version)?,
            catalogue_version,
            setup: db.setting("setup")?.unwrap_or_default(),
            today: kernel.clock.today(),
            is_snapshot,
        })
    }

    pub fn catalogue_at(&self, version: i64) -> Result<Arc<Catalogue>> {
        catalogue_at(self.kernel, self.db, version)
    }

    pub fn is_ready(&self, conservatore: &Conservatore) -> bool {
        let index = self
            .setup
            .conservatori
            .iter()
            .position(|c| c.id == conservatore.id);
        let at = format!("conservatori/{}", index.unwrap_or(0));
        let findings = self.setup.findings(self.kernel.is_demo());
        !findings
            .iter()
            .any(|finding| finding.is_error() && path::is_within(&finding.path, &at))
    }

    /// The same transaction, with another catalogue in force.
    pub fn under(&self, catalogue: Catalogue, version: i64) -> Context<'a> {
        Context {
            catalogue: Arc::new(catalogue),
            catalogue_version: version,
            setup: self.setup.clone(),
            ..*self
        }
    }

    /// By id or by name; if empty, the first.
    pub fn named_conservatore(&self, name: &str) -> Result<&Conservatore> {
        let known = self.setup.route(name).or(self.called(name).ok());
        self.conservatore(known.map_or(name, |known| &known.id))
    }

    /// Only one whose setup is sound: that is what keeps a test from reaching production.
    pub fn conservatore(&self, id: &str) -> Result<&Conservatore> {
        let known = self.setup.by_id(id).filter(|known| self.is_ready(known));
        known.ok_or_else(|| Error::refusal(Message::new("finding-no-conservatore")))
    }

    /// By id or by name, whether or not its setup is sound.
    pub fn called(&self, name: &str) -> Result<&Conservatore> {
        let mut all = self.setup.conservatori.iter();
        let known = all.find(|known| known.id == name || known.nome == name);
        known.ok_or_else(not_found)
    }
}
