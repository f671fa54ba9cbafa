//! Carries the new name of a type into whatever names it.

use faldone_conservators::mapping::Mapping;
use faldone_model::catalogue::same_name;
use faldone_model::{Kind, Result};

use crate::features::catalogue::Renaming;
use crate::features::intake::IntakeSettings;
use crate::kernel::Context;
use crate::kernel::db::Json;

/// Drafts, mappings and watched folders take the new names. A record that was sent keeps its
/// body, and only the column that lists and migrations select by changes.
pub(super) fn follow_renamings(context: &Context, changes: &[Renaming]) -> Result<()> {
    let db = context.db;
    let renamed = changes.iter().filter_map(|c| Some((c, c.to.as_ref()?)));
    // All are found before any is changed, since two types may have swapped names.
    let mut found = Vec::new();
    for (change, to) in renamed.clone() {
        let sql = "SELECT seq FROM records WHERE kind = ? AND tipo = ? COLLATE NOCASE";
        found.push((
            db.values::<i64>(sql, (change.kind.name(), &change.from))?,
            to,
        ));
    }
    for (records, to) in found {
        let among = "seq IN (SELECT value FROM json_each(?2))";
        let sql = format!(
            "UPDATE records SET revision = revision + 1, body = json_set(body, iif(kind = 'unita', '$.tipologia', '$.tipo'), ?1)
             WHERE state = 'draft' AND {among}"
        );
        db.run(&sql, (to, Json(&records)))?;
        let sql = format!("UPDATE records SET tipo = ?1 WHERE {among}");
        db.run(&sql, (to, Json(&records)))?;
    }
    let new_name = |name: &str| {
        let mut of_units = renamed.clone().filter(|(c, _)| c.kind == Kind::Unita);
        of_units.find_map(|(change, to)| same_name(&change.from, name).then_some(to))
    };
    for table in ["mappings", "mapping_drafts"] {
        let all = db.rows(&format!("SELECT rowid, body FROM {table}"), [], |row| {
            Ok((row.get::<_, i64>(0)?, row.get::<_, Json<Mapping>>(1)?.0))
        })?;
        for (row, mapping) in all {
            if let Some(to) = new_name(&mapping.tipologia) {
                let sql = format!(
                    "UPDATE {table} SET body = json_set(body, '$.tipologia', ?) WHERE rowid = ?"
                );
                db.run(&sql, (to, row))?;
            }
        }
    }
    if let Some(mut intake) = db.setting::<IntakeSettings>("intake")? {
        for folder in &mut intake.folders {
            if let Some(to) = new_name(&folder.tipologia) {
                folder.tipologia.clone_from(to);
            }
        }
        db.set_setting("intake", &intake)?;
    }
    Ok(())
}
