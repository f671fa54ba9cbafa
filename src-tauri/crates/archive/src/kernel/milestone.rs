//! A file beside the database names the audit entry that the last import or sending reached. A database that
//! lacks this entry has gone back in time, as when an old copy is put in its place.

use std::fs;

use faldone_model::Result;

use super::Kernel;
use super::db::AuditHead;
use super::disk::{self, At};

const FILE: &str = "last-sent.json";

/// The milestone, if the database never went through it.
pub(crate) fn lost_milestone(kernel: &Kernel) -> Result<Option<AuditHead>> {
    let bytes = fs::read(kernel.dir().join(FILE)).unwrap_or_default();
    let Ok(head) = serde_json::from_slice(&bytes) else {
        return Ok(None);
    };
    Ok((!kernel.read(|db| db.continues(&head))?).then_some(head))
}

/// Call it after storing new files, and after changing what a conservator holds. That has happened
/// by then, so failing to note it is only logged.
pub(crate) fn note_milestone(kernel: &Kernel) {
    let noted = write_milestone(kernel);
    if noted.is_err() {
        kernel.note("milestone", &noted);
    }
}

/// A lost milestone stays, so that the archive never passes for sound again.
fn write_milestone(kernel: &Kernel) -> Result<()> {
    if lost_milestone(kernel)?.is_some() {
        return Ok(());
    }
    let head = serde_json::json!(kernel.read(|db| db.audit_head())?).to_string();
    // It need not be durable: an older or unreadable one only proves less.
    let written = disk::empty_in(kernel.dir()).and_then(|staged| {
        fs::write(&staged, head)?;
        Ok(staged.persist(kernel.dir().join(FILE))?)
    });
    At::at(written, kernel.dir()).map(drop)
}
