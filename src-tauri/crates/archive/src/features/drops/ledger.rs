//! Where each file of a drop went. It is a temporary database, which moves from memory to disk
//! as it grows, so that a drop may be of any size.

use std::path::{Path, PathBuf};

use faldone_formats::content::{ContentKind, Transmission};
use faldone_model::Result;
use faldone_model::value::fold;
use rusqlite::{Connection, Params};

use super::copy::Arrived;
use crate::kernel::db::{self, Db};
use crate::kernel::disk;

const TABLES: &str = "PRAGMA journal_mode = OFF; BEGIN;
    CREATE TABLE placed (folder, name, stem, reference, unit, componente, sha256, path);
    CREATE TABLE names (sha256 PRIMARY KEY, name) WITHOUT ROWID";
/// Made only when a file looks for another, which in most drops none does.
const INDEXES: &str = "CREATE INDEX IF NOT EXISTS by_name ON placed (name, folder);
    CREATE INDEX IF NOT EXISTS by_stem ON placed (stem, folder);
    CREATE INDEX IF NOT EXISTS by_reference ON placed (reference);
    CREATE INDEX IF NOT EXISTS by_content ON placed (sha256);
    CREATE INDEX IF NOT EXISTS by_unit ON placed (unit)";

pub(super) struct Ledger(Connection);

pub(super) struct Placed {
    pub unit: String,
    pub componente: String,
    pub sha256: String,
}

/// `IT01234567890_00001`, from the name of an invoice or of a message about it.
pub(super) fn invoice_name(file_name: &str) -> String {
    let stem = file_name.split('.').next().unwrap_or_default();
    fold(&stem.split('_').take(2).collect::<Vec<_>>().join("_"))
}

fn file_name(path: &Path) -> String {
    fold(&disk::name_of(path))
}

fn stem(path: &Path) -> String {
    file_name(&path.with_extension(""))
}

fn folder(path: &Path) -> &[u8] {
    path.parent().unwrap_or(path).as_os_str().as_encoded_bytes()
}

impl Ledger {
    pub fn new() -> Result<Ledger> {
        let connection = Connection::open("").map_err(db::fault)?;
        connection.execute_batch(TABLES).map_err(db::fault)?;
        Ok(Ledger(connection))
    }

    /// Gives the first name under which the same content came before.
    pub fn note_content(&self, file: &Arrived) -> Result<Option<String>> {
        let (db, sha256) = (Db(&self.0), &file.file.sha256);
        let sql = "INSERT OR IGNORE INTO names VALUES (?, ?)";
        match db.run(sql, (sha256, &file.name))? {
            0 => db.value("SELECT name FROM names WHERE sha256 = ?", [sha256]),
            _ => Ok(None),
        }
    }

    pub fn note_place(&self, file: &Arrived, placed: &Placed) -> Result<()> {
        let (path, name) = (&file.path, file_name(&file.path));
        let reference = match (&file.kind, &file.transmission) {
            (ContentKind::Fattura(_), _) => Some(invoice_name(&name)),
            (_, Some(Transmission::Message { id })) => Some(id.clone()),
            _ => None,
        };
        let Placed {
            unit,
            componente,
            sha256,
        } = placed;
        let row = (
            folder(path),
            name,
            stem(path),
            reference,
            unit,
            componente,
            sha256,
            path.to_string_lossy(),
        );
        let sql = "INSERT INTO placed VALUES (?, ?, ?, ?, ?, ?, ?, ?)";
        Db(&self.0).run(sql, row).map(drop)
    }

    /// The unit of an invoice, by its name, or of a mail, by its id.
    pub fn referred_to(&self, reference: &str, by: &Path) -> Result<Option<String>> {
        self.nearest("reference", reference, by)
    }

    pub fn with_content(&self, sha256: &str, near: &Path) -> Result<Option<String>> {
        self.nearest("sha256", sha256, near)
    }

    /// One in the folder of `near` is preferred.
    fn nearest(&self, column: &str, value: &str, near: &Path) -> Result<Option<String>> {
        let clauses = format!("{column} = ? ORDER BY folder != ?, rowid LIMIT 1");
        let found = self.find(&clauses, (value, folder(near)))?.pop();
        Ok(found.map(|placed| placed.unit))
    }

    /// Names repeat from folder to folder, so only that of `beside` counts.
    pub fn named(&self, name: &str, beside: &Path) -> Result<Option<String>> {
        let found = self
            .find("name = ? AND folder = ?", (fold(name), folder(beside)))?
            .pop();
        Ok(found.map(|placed| placed.unit))
    }

    pub fn units_beside(&self, file: &Path) -> Result<Vec<String>> {
        Db(&self.0).values(
            "SELECT DISTINCT unit FROM placed WHERE folder = ?",
            [folder(file)],
        )
    }

    /// Of the first file that went in a unit, which is its main one if this drop made the unit.
    pub fn first_path(&self, unit: &str) -> Result<Option<PathBuf>> {
        let sql = "SELECT path FROM placed WHERE unit = ? ORDER BY rowid LIMIT 1";
        Ok(Db(&self.0).value::<String>(sql, [unit])?.map(PathBuf::from))
    }

    /// Notes that one unit's files are now another's. False if this drop gave `from` none.
    pub fn move_unit(&self, from: &str, to: &str) -> Result<bool> {
        let sql = "UPDATE placed SET unit = ?, rowid = rowid + (SELECT max(rowid) FROM placed) WHERE unit = ?";
        Ok(Db(&self.0).run(sql, [to, from])? > 0)
    }

    /// For `atto.pdf.p7s` or `atto.p7s`, an `atto.pdf` of the same folder. Whole names come first.
    pub fn namesakes(&self, companion: &Path) -> Result<Vec<Placed>> {
        let clauses =
            "(name = ?1 AND folder = ?2) OR (stem = ?1 AND folder = ?2) ORDER BY name != ?1, rowid";
        self.find(clauses, (stem(companion), folder(companion)))
    }

    fn find(&self, clauses: &str, params: impl Params) -> Result<Vec<Placed>> {
        self.0.execute_batch(INDEXES).map_err(db::fault)?;
        let sql = format!("SELECT unit, componente, sha256 FROM placed WHERE {clauses}");
        Db(&self.0).rows(&sql, params, |row| {
            Ok(Placed {
                unit: row.get(0)?,
                componente: row.get(1)?,
                sha256: row.get(2)?,
            })
        })
    }
}
