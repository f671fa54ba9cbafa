//! Checks the database: its pages, its counters, and its evidence against the audit trail's seals.

use faldone_model::{Message, Result};

use super::audit;
use super::types::{Flaw, FlawKind};
use crate::features::records;
use crate::kernel::db::Db;
use crate::kernel::progress::{Progress, go_on};

/// Each gives the records `r` whose evidence differs from its latest seal, or has none.
const UNSEALED: [(&str, &str); 5] = [
    (
        "flaw-record-altered",
        "r.state = 'accepted' AND 'record ' || r.seq || ' ' || sha256(r.body) IS NOT
         (SELECT seal FROM audit WHERE record = r.seq AND seal GLOB 'record *' ORDER BY id DESC LIMIT 1)",
    ),
    (
        "flaw-record-altered",
        "(r.state != 'accepted' OR r.removed) AND (SELECT state FROM versamenti WHERE id = r.versamento) = 'accepted'",
    ),
    (
        "flaw-package-altered",
        "EXISTS (SELECT 1 FROM versamenti v LEFT JOIN papers p ON p.versamento = v.id
         WHERE v.record = r.id AND 'package ' || v.id || ' ' || sha256(p.package) IS NOT
         (SELECT seal FROM audit WHERE record = r.seq AND seal GLOB 'package ' || v.id || ' *' ORDER BY id DESC LIMIT 1))",
    ),
    (
        "flaw-rapporto-altered",
        "EXISTS (SELECT 1 FROM versamenti v JOIN papers p ON p.versamento = v.id
         WHERE v.record = r.id AND 'rapporto ' || v.id || ' ' || sha256(p.rapporto, p.document) IS NOT coalesce(
         (SELECT seal FROM audit WHERE record = r.seq AND seal GLOB 'rapporto ' || v.id || ' *' ORDER BY id DESC LIMIT 1),
         'rapporto ' || v.id || ' ' || sha256('')))",
    ),
    (
        "flaw-accepted-unproved",
        "r.state = 'accepted' AND NOT EXISTS (SELECT 1 FROM versamenti v JOIN papers p ON p.versamento = v.id
         WHERE v.id = r.versamento AND v.state = 'accepted' AND p.rapporto IS NOT NULL)",
    ),
];

/// Each gives a row if what lists show has parted from the tables that it is derived from.
const MISCOUNTED: [&str; 3] = [
    "SELECT seq, kind, state, tipo, registro, anno, conservatore, filed, classifica FROM shelving WHERE NOT removed
     AND NOT EXISTS (SELECT 1 FROM listing l JOIN shelves s ON s.id = l.shelf WHERE l.seq = shelving.seq
         AND (s.kind, s.state, s.tipo, s.registro, s.anno, s.conservatore, s.filed, l.classifica)
           = (shelving.kind, shelving.state, shelving.tipo, shelving.registro, shelving.anno,
              shelving.conservatore, shelving.filed, shelving.classifica))",
    "SELECT 1 FROM shelves WHERE count != (SELECT count(*) FROM listing JOIN records USING (seq) WHERE shelf = shelves.id AND NOT removed)",
    "SELECT 1 FROM versamento_counts c WHERE count != (SELECT count(*) FROM versamenti v WHERE v.shelf = c.shelf)",
];

const RECORDS_AT_A_TIME: i64 = 2_000;

fn damaged(detail: impl std::fmt::Display) -> Flaw {
    let message = Message::new("flaw-database").with("detail", detail);
    Flaw::new(FlawKind::Database, message)
}

/// SQLite's own check of every page and index.
pub(super) fn check_pages(db: Db) -> Vec<Flaw> {
    match db.values::<String>("PRAGMA main.integrity_check(10)", []) {
        Ok(lines) => lines.iter().filter(|l| *l != "ok").map(damaged).collect(),
        Err(error) => vec![damaged(error)],
    }
}

pub(super) fn check_database(db: Db, progress: Progress) -> Result<Vec<Flaw>> {
    go_on(progress(0, 0, ""))?;
    let mut flaws = check_pages(db);
    if !flaws.is_empty() {
        return Ok(flaws);
    }
    let sql = "SELECT DISTINCT \"table\" FROM pragma_foreign_key_check";
    flaws.extend(db.values::<String>(sql, [])?.iter().map(damaged));
    for sql in MISCOUNTED {
        flaws.extend(db.exists(sql, [])?.then(|| damaged("counters")));
    }
    flaws.extend(audit::check_chain(db, progress)?);
    let sql = "SELECT max(chiave) FROM audit WHERE record IS NOT NULL AND record NOT IN (SELECT seq FROM records) GROUP BY record";
    let gone = db.values::<String>(sql, [])?.into_iter();
    let gone = gone.map(|key| Message::new("flaw-record-gone").with("key", key));
    flaws.extend(gone.map(|message| Flaw::new(FlawKind::Evidence, message)));
    let last: i64 = db.value("SELECT max(seq) FROM records", [])?.unwrap_or(0);
    for first in (0..=last).step_by(RECORDS_AT_A_TIME as usize) {
        go_on(progress(first.unsigned_abs(), last.unsigned_abs(), ""))?;
        flaws.extend(check_seals(db, first, first + RECORDS_AT_A_TIME - 1)?);
    }
    Ok(flaws)
}

/// Of the records from one `seq` to another.
pub(super) fn check_seals(db: Db, first: i64, last: i64) -> Result<Vec<Flaw>> {
    let mut flaws = Vec::new();
    for (id, condition) in UNSEALED {
        let sql = format!(
            "SELECT id FROM records r NOT INDEXED WHERE seq BETWEEN ? AND ? AND {condition}"
        );
        for record in db.values::<String>(&sql, (first, last))? {
            let message = Message::new(id).with("key", records::chiave(db, &record)?);
            flaws.push(Flaw {
                record: Some(record),
                ..Flaw::new(FlawKind::Evidence, message)
            });
        }
    }
    Ok(flaws)
}
