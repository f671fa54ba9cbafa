//! Holds the queue back in an archive that was restored, or whose database has gone back in time.

use faldone_model::{Message, Result};

use super::types::{Flaw, FlawKind};
use crate::features::{lifecycle, migration};
use crate::kernel::db::AuditHead;
use crate::kernel::{Context, Kernel, milestone};

/// The setting that holds the milestone for which the queue was already held back.
const NOTICED: &str = "went-back";

/// Whatever such a database holds may have been sent since, just as after a restore.
pub(crate) fn notice_going_back(kernel: &Kernel) -> Result<()> {
    let Some(head) = milestone::lost_milestone(kernel)? else {
        return Ok(());
    };
    kernel.write(|context| {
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

pub(super) fn going_back(kernel: &Kernel) -> Result<Option<Flaw>> {
    let flaw = |_| Flaw::new(FlawKind::Database, Message::new("flaw-went-back"));
    Ok(milestone::lost_milestone(kernel)?.map(flaw))
}

/// What was waiting when the backup was made has probably been sent since. Nothing leaves until a
/// person says so, and then the conservator is asked first, or the person is where it cannot be.
pub(super) fn hold_back_the_queue(context: &Context, backup_at: &str) -> Result<()> {
    for conservatore in lifecycle::doubt_all_before(context.db, backup_at)? {
        lifecycle::pause(context.db, &conservatore, &Message::new("problem-restored"))?;
    }
    migration::stop_unfinished(context.db, &Message::new("problem-migration-restored"))
}
