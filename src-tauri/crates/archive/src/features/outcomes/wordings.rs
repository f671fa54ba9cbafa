//! The verdict that a person last gave for each wording of a conservator's reports.

use std::collections::HashMap;

use faldone_conservators::report::Wording;
use faldone_model::{Message, Result};

use crate::features::lifecycle;
use crate::kernel::db::Db;

/// None for a wording that is new. One with a sign of refusal is never remembered as accepting.
pub(super) fn remembered(db: Db, versamento: i64, wording: &Wording) -> Result<Option<bool>> {
    let sql = "SELECT is_accepted FROM wordings WHERE conservatore = ? AND id = ?";
    let verdict = db.value::<bool>(
        sql,
        [&lifecycle::conservatore_of(db, versamento)?, &wording.id],
    )?;
    Ok(verdict.filter(|is_accepted| !is_accepted || wording.signs.is_empty()))
}

pub(super) fn forget(db: Db, versamento: i64, wording: &Wording) -> Result<()> {
    let sql = "DELETE FROM wordings WHERE conservatore = ? AND id = ?";
    db.run(
        sql,
        [&lifecycle::conservatore_of(db, versamento)?, &wording.id],
    )
    .map(drop)
}

/// Each verdict is of a versamento, with whether it accepts. A wording that got both verdicts, now
/// or over time, does not hold the verdict, and is new again.
pub(super) fn remember(db: Db, verdicts: &[(i64, Wording, bool)]) -> Result<()> {
    let mut groups: HashMap<_, Vec<_>> = HashMap::new();
    for verdict in verdicts {
        groups
            .entry((lifecycle::conservatore_of(db, verdict.0)?, &verdict.1.id))
            .or_default()
            .push(verdict);
    }
    for ((conservatore, id), group) in groups {
        let (versamento, wording, is_accepted) = group[0];
        let earlier = remembered(db, *versamento, wording)?;
        let mut all = group.iter().map(|(.., one)| *one).chain(earlier);
        if all.any(|other| other != *is_accepted) || (*is_accepted && !wording.signs.is_empty()) {
            forget(db, *versamento, wording)?;
        } else if earlier.is_none() {
            db.run(
                "INSERT OR REPLACE INTO wordings VALUES (?, ?, ?, ?, now())",
                (conservatore, id, &wording.text, is_accepted),
            )?;
            let entry = if *is_accepted {
                "audit-wording-accepts"
            } else {
                "audit-wording-refuses"
            };
            db.audit(
                None,
                &Message::new(entry)
                    .with("id", &id[..8])
                    .count("count", group.len()),
            )?;
        }
    }
    Ok(())
}
