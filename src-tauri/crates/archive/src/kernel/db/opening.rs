//! Opening the database, bringing its format up to date, and copying it while it is in use.

use std::fs::{self, File};
use std::path::Path;
use std::sync::{Arc, Mutex};
use std::time::Duration;

use faldone_model::{Error, Known, Message, Problem, Result};
use rusqlite::backup::{Backup, StepResult};
use rusqlite::config::DbConfig;
use rusqlite::functions::FunctionFlags;
use rusqlite::{Connection, OpenFlags};
use rusqlite_migration::{M, Migrations};

use super::{Db, audit, fault};
use crate::kernel::clock::Clock;
use crate::kernel::disk::{self, At};
use crate::kernel::progress::{self, Progress};
use crate::kernel::{Actor, owner};

/// Only ever appended to: a released migration must not change.
const MIGRATIONS: &[M] = &[
    M::up(include_str!("migrations/001.sql")),
    M::up(include_str!("migrations/002.sql")),
    M::up(include_str!("migrations/003.sql")),
    M::up(include_str!("migrations/004.sql")),
    M::up(include_str!("migrations/005.sql")),
    M::up(include_str!("migrations/006.sql")),
    M::up(include_str!("migrations/007.sql")),
    M::up(include_str!("migrations/008.sql")),
];

pub(crate) const FORMAT: i64 = MIGRATIONS.len() as i64;

/// How long to wait for another program that is writing.
const BUSY_TIMEOUT: Duration = Duration::from_secs(60);
const PAGES_AT_A_TIME: i32 = 1024;
pub(super) const FUNCTION_FLAGS: FunctionFlags =
    FunctionFlags::SQLITE_UTF8.union(FunctionFlags::SQLITE_INNOCUOUS);

/// As it is, whatever its format.
pub(crate) fn connect(path: &Path, may_create: bool) -> Result<Connection> {
    let mut flags = OpenFlags::SQLITE_OPEN_READ_WRITE | OpenFlags::SQLITE_OPEN_NO_MUTEX;
    flags.set(OpenFlags::SQLITE_OPEN_CREATE, may_create);
    let connection = Connection::open_with_flags(path, flags).map_err(fault)?;
    connection.busy_timeout(BUSY_TIMEOUT).map_err(fault)?;
    connection.set_prepared_statement_cache_capacity(128);
    // Otherwise a statement is compiled again whenever one of its parameters changes.
    connection
        .set_db_config(DbConfig::SQLITE_DBCONFIG_ENABLE_QPSG, true)
        .map_err(fault)?;
    audit::provide_sha256(&connection).map_err(fault)?;
    Ok(connection)
}

fn format_of(connection: &Connection) -> Result<i64> {
    Ok(Db(connection)
        .value("PRAGMA user_version", [])?
        .unwrap_or(0))
}

/// `now()` is the instant as it is stored, and `now(seconds)` a later one.
pub(super) fn provide_clock(connection: &Connection, clock: &Clock) -> Result<()> {
    let clock = clock.clone();
    let provided = connection.create_scalar_function("now", -1, FUNCTION_FLAGS, move |call| {
        let seconds = if call.is_empty() { 0.0 } else { call.get(0)? };
        Ok(clock.after(Duration::from_secs_f64(seconds)))
    });
    provided.map_err(fault)
}

/// The connection that writes.
pub(super) fn open(
    path: &Path,
    may_create: bool,
    acting: &Arc<Mutex<Actor>>,
    clock: &Clock,
) -> Result<Connection> {
    let mut connection = connect(path, may_create)?;
    audit::provide_actor(&connection, acting).map_err(fault)?;
    provide_clock(&connection, clock)?;
    let format = format_of(&connection)?;
    if format == 0 && !may_create {
        return Err(Error::fault(Message::new("error-database-empty")));
    }
    if format > FORMAT {
        // Closing would otherwise fold what the newer program left in its log into the file.
        let log = fs::metadata(path.with_extension("sqlite-wal"));
        let keeps_log = log.is_ok_and(|log| log.len() > 0);
        let _ = connection.set_db_config(DbConfig::SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, keeps_log);
        return Err(Error::refusal(Message::new("error-newer-archive")));
    }
    // A statement that fires triggers keeps a journal of its own, which is no reason for a file.
    // Ids and hashes are random, so a batch touches pages all over their indexes: the cache and
    // the log have room for several batches.
    let pragmas = "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON;
                   PRAGMA temp_store = MEMORY; PRAGMA cache_size = -16384; PRAGMA wal_autocheckpoint = 8192";
    connection.execute_batch(pragmas).map_err(fault)?;
    if may_create {
        migrate(&mut connection)?;
    } else if format < FORMAT {
        upgrade(&mut connection, path.parent().unwrap_or(path), clock)?;
    }
    connection.execute_batch(audit::TRIGGERS).map_err(fault)?;
    Ok(connection)
}

fn migrate(connection: &mut Connection) -> Result<()> {
    let migrated = Migrations::from_slice(MIGRATIONS).to_latest(connection);
    migrated.map_err(|error| match error {
        rusqlite_migration::Error::RusqliteError { err, .. } => fault(err),
        other => Error::fault(Problem::DatabaseBroken.message().with("detail", other)),
    })
}

/// Stored files never change, so the copy that is taken first is of the database alone.
fn upgrade(connection: &mut Connection, archive: &Path, clock: &Clock) -> Result<()> {
    let lock = disk::lock_file(&archive.join("upgrade.lock"))?;
    lock.lock().at(archive)?;
    let format = format_of(connection)?;
    if format >= FORMAT {
        return Ok(());
    }
    // An older program would go on writing, unaware of the new format.
    if owner::is_anyone_in(archive) {
        return Err(Error::refusal(Message::new("error-upgrade-in-use")));
    }
    let dir = archive.join("before-upgrade");
    fs::create_dir_all(&dir).at(&dir)?;
    let name = format!("format-{format}-{}.sqlite", clock.stamp());
    snapshot(Db(connection), &dir.join(&name), &|_, _, _| true)?;
    migrate(connection)?;
    let upgraded = Message::new("audit-upgraded")
        .count("from", format)
        .count("to", FORMAT);
    Db(connection).audit(None, &upgraded.with("name", name))
}

/// Writes the database as `source` sees it to one durable file, or writes nothing. Inside a
/// transaction, other programs' writes neither wait for it nor disturb it.
pub(crate) fn snapshot(source: Db, path: &Path, progress: Progress) -> Result<()> {
    let dir = path.parent().unwrap_or(path);
    let staged = disk::empty_in(dir).at(dir)?.into_temp_path();
    let failed = |error: rusqlite::Error| {
        let message = Message::new("error-copy-not-written").with("path", dir.display());
        Error::fault(message.with("detail", error))
    };
    let mut copy = connect(&staged, true)?;
    copy.execute_batch("PRAGMA journal_mode = OFF; PRAGMA locking_mode = EXCLUSIVE")
        .map_err(failed)?;
    let backup = Backup::new(source.0, &mut copy).map_err(failed)?;
    while backup.step(PAGES_AT_A_TIME).map_err(failed)? != StepResult::Done {
        let pages = backup.progress();
        let [total, left] = [pages.pagecount, pages.remaining].map(|n| n.unsigned_abs().into());
        progress::go_on(progress(u64::saturating_sub(total, left), total, ""))?;
    }
    drop(backup);
    copy.close().map_err(|(_, error)| failed(error))?;
    // With no log beside it, the copy can be read from a share or a read-only disk.
    let copy = connect(&staged, false)?;
    copy.execute_batch("PRAGMA locking_mode = EXCLUSIVE; PRAGMA journal_mode = DELETE")
        .map_err(failed)?;
    copy.close().map_err(|(_, error)| failed(error))?;
    let synced = File::options().write(true).open(&staged);
    synced.and_then(|file| file.sync_all()).at(dir)?;
    staged
        .persist(path)
        .map_err(std::io::Error::from)
        .at(path)?;
    disk::sync_dir(dir).at(dir)
}
