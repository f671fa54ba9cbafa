//! Notices a database that has gone back in time, as when an old copy is put in its place or its
//! log is deleted. A file beside it names the audit entry that the last sending reached.

use std::fs;

use faldone_model::{Message, Result};

use super::restore::hold_back_the_queue;
use crate::views::{AuditHead, Flaw, FlawKind};
use crate::{Archive, disk};

const FILE: &str = "last-sent.json";
/// The setting that holds the milestone for which the queue was already held back.
const NOTICED: &str = "went-back";

impl Archive {
    /// The milestone, if the database never went through it.
    fn lost_milestone(&self) -> Result<Option<AuditHead>> {
        let bytes = fs::read(self.dir().join(FILE)).unwrap_or_default();
        let Ok(head) = serde_json::from_slice(&bytes) else {
            return Ok(None);
        };
        Ok((!self.read(|db| db.continues(&head))?).then_some(head))
    }

    /// A lost milestone stays, so that the archive never passes for sound again.
    pub(crate) fn note_milestone(&self) -> Result<()> {
        if self.lost_milestone()?.is_some() {
            return Ok(());
        }
        let head = serde_json::json!(self.read(|db| db.audit_head())?).to_string();
        // It need not be durable: an older or unreadable one only proves less.
        let written = disk::empty_in(self.dir()).and_then(|staged| {
            fs::write(&staged, head)?;
            Ok(staged.persist(self.dir().join(FILE))?)
        });
        disk::At::at(written, self.dir()).map(drop)
    }

    /// Whatever such a database holds may have been sent since, just as after a restore.
    pub(crate) fn notice_going_back(&self) -> Result<()> {
        let Some(head) = self.lost_milestone()? else {
            return Ok(());
        };
        self.transact(|context| {
            let db = context.db;
            if db.setting::<AuditHead>(NOTICED)?.as_ref() == Some(&head) {
                return Ok(());
            }
            let at = db.value::<String>("SELECT max(at) FROM audit", [])?;
            hold_back_the_queue(context, &at.unwrap_or_default())?;
            db.audit(None, &Message::new("audit-went-back"))?;
            db.set_setting(NOTICED, &head)
        })
    }

    pub(super) fn going_back(&self) -> Result<Option<Flaw>> {
        let flaw = |_| Flaw::new(FlawKind::Database, Message::new("flaw-went-back"));
        Ok(self.lost_milestone()?.map(flaw))
    }
}
