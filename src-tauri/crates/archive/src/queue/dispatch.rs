//! What the threads that send for one program share.

use std::collections::{HashMap, HashSet};
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Condvar, Mutex};
use std::time::Duration;

use faldone_conservators::{Connector, Conservatore, Secrets};
use faldone_model::{Error, Message, Result};

use crate::archive::locked;
use crate::{Archive, secrets};

type Connected = (Conservatore, Secrets, Arc<dyn Connector>);

#[derive(Default)]
pub(crate) struct Dispatch {
    /// Kept while nothing about them changes, so that a token is reused.
    connectors: Mutex<HashMap<String, Connected>>,
    /// Conservators whose last call went through. Any other gets one call at a time,
    /// so that a wrong password is tried once and not once for each thread.
    pub(super) trusted: Mutex<HashSet<String>>,
    /// Versamenti whose outcome could not be written.
    pub(super) unrecorded: Mutex<Vec<i64>>,
    /// Versamenti whose upload a person wants broken off.
    pub(super) stopping: Mutex<HashSet<i64>>,
    /// Held by the one thread that prepares a unit for migration.
    pub(crate) migrating: Mutex<()>,
    changes: AtomicU64,
    sleepers: Mutex<()>,
    alarm: Condvar,
}

impl Dispatch {
    /// There may be work to do, and there is news to show.
    pub fn wake(&self) {
        self.note_change();
        self.alarm.notify_all();
    }

    pub(super) fn note_change(&self) {
        self.changes.fetch_add(1, Ordering::Relaxed);
    }

    pub(super) fn changes(&self) -> u64 {
        self.changes.load(Ordering::Relaxed)
    }

    pub(super) fn sleep(&self, at_most: Duration) {
        drop(self.alarm.wait_timeout(locked(&self.sleepers), at_most));
    }
}

impl Archive {
    pub(crate) fn connector(&self, id: &str) -> Result<Arc<dyn Connector>> {
        let (conservatore, catalogue, version) = self.transact(|context| {
            let conservatore = context.conservatore(id)?.clone();
            Ok((
                conservatore,
                Arc::clone(&context.catalogue),
                context.catalogue_version,
            ))
        })?;
        let conservatore = self.addressed(conservatore, &catalogue, version)?;
        let secrets = secrets::of(&conservatore);
        let mut connectors = locked(&self.dispatch.connectors);
        let known = connectors
            .get(id)
            .filter(|(was, with, _)| *was == conservatore && *with == secrets);
        if let Some((.., connector)) = known {
            return Ok(Arc::clone(connector));
        }
        locked(&self.dispatch.trusted).remove(id);
        let connector: Arc<dyn Connector> = conservatore.connect(secrets.clone()).into();
        connectors.insert(
            id.to_owned(),
            (conservatore, secrets, Arc::clone(&connector)),
        );
        Ok(connector)
    }
}

impl crate::archive::Context<'_> {
    /// Only one whose setup is sound: that is what keeps a test from reaching production.
    pub fn conservatore(&self, id: &str) -> Result<&Conservatore> {
        let known = self.setup.by_id(id).filter(|known| self.is_ready(known));
        known.ok_or_else(|| Error::refusal(Message::new("finding-no-conservatore")))
    }
}
