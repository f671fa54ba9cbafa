//! The drafts of mappings, and their published versions.

use faldone_conservators::mapping::{Mapping, MappingKind};
use faldone_model::catalogue::same_name;
use faldone_model::{Catalogue, Result};

use crate::kernel::db::{Db, Json, not_found};

pub(super) fn mapping_draft(db: Db, id: &str) -> Result<Mapping> {
    let found = db.value::<Json<Mapping>>("SELECT body FROM mapping_drafts WHERE id = ?", [id])?;
    found.map(|json| json.0).ok_or_else(not_found)
}

pub(super) fn save_mapping_draft(db: Db, id: &str, mut mapping: Mapping) -> Result<()> {
    mapping.tidy();
    db.run(
        "INSERT OR REPLACE INTO mapping_drafts VALUES (?, ?)",
        (id, Json(mapping)),
    )
    .map(drop)
}

/// Each with its id and version.
pub(crate) fn mappings_in_force(db: Db) -> Result<Vec<(String, Mapping, i64)>> {
    let sql = "SELECT id, body, version FROM mappings WHERE in_force";
    db.rows(sql, [], |row| {
        Ok((row.get(0)?, row.get::<_, Json<_>>(1)?.0, row.get(2)?))
    })
}

/// The mapping in force for a tipologia, under any of its names, with its version.
pub(crate) fn mapping_for(
    db: Db,
    tipologia: &str,
    kind: MappingKind,
    catalogue: &Catalogue,
) -> Result<Option<(Mapping, i64)>> {
    let name = |name: &str| {
        catalogue
            .tipologia(name)
            .map_or(name, |known| &known.nome)
            .to_owned()
    };
    let all = mappings_in_force(db)?.into_iter();
    let own = all.filter(|(_, mapping, _)| {
        mapping.kind == kind && same_name(&name(&mapping.tipologia), &name(tipologia))
    });
    let best = own.min_by_key(|(_, mapping, _)| !same_name(&mapping.tipologia, tipologia));
    Ok(best.map(|(_, mapping, version)| (mapping, version)))
}

/// Stores a ready mapping as both its draft and its first version.
pub(crate) fn install(db: Db, id: &str, mapping: &Mapping) -> Result<()> {
    db.run(
        "INSERT INTO mapping_drafts VALUES (?, ?)",
        (id, Json(mapping)),
    )?;
    db.run(
        "INSERT INTO mappings VALUES (?, 1, now(), 1, ?)",
        (id, Json(mapping)),
    )
    .map(drop)
}

pub(crate) fn rename_tipologie(db: Db, new_name: impl Fn(&str) -> Option<String>) -> Result<()> {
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
    Ok(())
}
