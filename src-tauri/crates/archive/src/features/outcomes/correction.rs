//! A verdict that a person gave can be taken back, with a reason. A conservator's own cannot.

use std::io::Cursor;

use faldone_conservators::report::Report;
use faldone_model::{Error, Message, Result, State};

use super::wordings;
use crate::features::lifecycle::{self, IS_CURRENT};
use crate::kernel::Kernel;
use crate::kernel::db::{Db, not_found};

/// A record that was reopened, and that nobody has changed or removed since its package was sealed.
fn untouched_draft(db: Db, versamento: i64) -> Result<Option<String>> {
    let sql = "SELECT r.id FROM versamenti v JOIN records r ON r.id = v.record AND r.versamento = v.id
               WHERE v.id = ?1 AND r.state = 'draft' AND NOT r.removed AND NOT EXISTS (
                   SELECT 1 FROM audit WHERE record = r.seq AND message ->> 'id' = 'audit-edited'
                   AND id > (SELECT max(id) FROM audit WHERE record = r.seq AND seal GLOB 'package ' || ?1 || ' *'))";
    db.value(sql, [versamento])
}

/// Gives the state that follows. That is `delivered`, unless a refused record has been changed or
/// sent again since: then the refusal stays, and the conservator is known to maybe hold it.
pub(crate) fn correct_verdict(kernel: &Kernel, versamento: i64, reason: &str) -> Result<State> {
    let refused = |id: &str| Error::refusal(Message::new(id));
    if reason.trim().is_empty() {
        return Err(Error::usage(Message::new("error-no-reason")));
    }
    let state = kernel.write(|context| {
        let db = context.db;
        let state = lifecycle::phase(db, versamento)?.state();
        let record: String = db
            .value(
                "SELECT record FROM versamenti WHERE id = ? AND by_hand",
                [versamento],
            )?
            .ok_or_else(|| refused("error-not-by-hand"))?;
        if let Some(draft) = untouched_draft(db, versamento)?.filter(|_| state == State::Rejected) {
            lifecycle::begin_following(db, &draft, versamento)?;
        }
        let sql = format!(
            "SELECT {IS_CURRENT} FROM versamenti v JOIN records r ON r.id = v.record WHERE v.id = ?"
        );
        let is_current = db
            .value::<bool>(&sql, [versamento])?
            .ok_or_else(not_found)?;
        let package = lifecycle::package(db, versamento)?;
        if let Some(report) = lifecycle::document(db, versamento)?
            .and_then(|bytes| Report::open(Cursor::new(bytes)).ok())
        {
            wordings::forget(db, versamento, &report.wording(&package))?;
        }
        let event = |id: &str| Message::new(id).with("text", reason.trim());
        match state {
            State::Accepted if !is_current || lifecycle::is_migrating(db, &record)? => {
                return Err(refused("error-verdict-built-on"));
            }
            State::Accepted | State::Rejected if is_current => {
                lifecycle::take_back_verdict(db, versamento, &event("event-verdict-corrected"))?
            }
            State::Rejected => {
                lifecycle::raise_doubt(db, versamento)?;
                let news = event("problem-refusal-was-wrong");
                lifecycle::raise_alert(db, versamento, &news)?;
                if let Some(later) = lifecycle::current_versamento(db, &record)? {
                    lifecycle::raise_alert(db, later, &news)?;
                }
            }
            _ => return Err(refused("error-verdict-built-on")),
        }
        Ok(lifecycle::phase(db, versamento)?.state())
    })?;
    kernel.news.wake();
    Ok(state)
}
