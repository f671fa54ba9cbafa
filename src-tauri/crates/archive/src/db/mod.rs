//! SQLite: opening, migrating, and queries whose errors are in plain words.

pub(crate) mod records;
pub(crate) mod versamenti;

use std::path::Path;
use std::time::Duration;

use faldone_model::{Error, Message, Result};
use rusqlite::types::{FromSql, FromSqlError, FromSqlResult, ToSqlOutput, ValueRef};
use rusqlite::{Connection, ErrorCode, OpenFlags, Params, Row, ToSql};
use rusqlite_migration::{M, Migrations};
use serde::Serialize;
use serde::de::DeserializeOwned;

/// Only ever appended to: a released migration must not change.
const MIGRATIONS: &[M] = &[
    M::up(include_str!("migrations/001.sql")),
    M::up(include_str!("migrations/002.sql")),
    M::up(include_str!("migrations/003.sql")),
];

/// How long to wait for another program that is writing.
const BUSY_TIMEOUT: Duration = Duration::from_secs(60);

pub(crate) fn open(path: &Path, may_create: bool) -> Result<Connection> {
    let mut flags = OpenFlags::SQLITE_OPEN_READ_WRITE | OpenFlags::SQLITE_OPEN_NO_MUTEX;
    flags.set(OpenFlags::SQLITE_OPEN_CREATE, may_create);
    let mut connection = Connection::open_with_flags(path, flags).map_err(fault)?;
    connection.busy_timeout(BUSY_TIMEOUT).map_err(fault)?;
    connection.set_prepared_statement_cache_capacity(128);
    let version: i64 = Db(&connection)
        .value("PRAGMA user_version", [])?
        .unwrap_or(0);
    if version > MIGRATIONS.len() as i64 {
        return Err(Error::refusal(Message::new("error-newer-archive")));
    }
    let pragmas = "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON";
    connection.execute_batch(pragmas).map_err(fault)?;
    Migrations::from_slice(MIGRATIONS)
        .to_latest(&mut connection)
        .map_err(|error| Error::fault(Message::new("error-database").with("detail", error)))?;
    Ok(connection)
}

pub(crate) fn fault(error: rusqlite::Error) -> Error {
    let id = match error.sqlite_error_code() {
        Some(ErrorCode::DiskFull) => "error-database-full",
        Some(ErrorCode::ReadOnly | ErrorCode::CannotOpen | ErrorCode::PermissionDenied) => {
            "error-database-denied"
        }
        Some(ErrorCode::DatabaseBusy | ErrorCode::DatabaseLocked) => "error-database-busy",
        _ => "error-database",
    };
    Error::fault(Message::new(id).with("detail", error))
}

pub(crate) fn not_found() -> Error {
    Error::usage(Message::new("error-not-found"))
}

#[derive(Clone, Copy)]
pub(crate) struct Db<'a>(pub &'a Connection);

impl Db<'_> {
    /// Gives the number of rows changed.
    pub fn run(self, sql: &str, params: impl Params) -> Result<usize> {
        self.0
            .prepare_cached(sql)
            .and_then(|mut statement| statement.execute(params))
            .map_err(fault)
    }

    pub fn rows<T>(
        self,
        sql: &str,
        params: impl Params,
        read: impl FnMut(&Row) -> rusqlite::Result<T>,
    ) -> Result<Vec<T>> {
        let mut statement = self.0.prepare_cached(sql).map_err(fault)?;
        statement
            .query_map(params, read)
            .and_then(Iterator::collect)
            .map_err(fault)
    }

    pub fn row<T>(
        self,
        sql: &str,
        params: impl Params,
        read: impl FnMut(&Row) -> rusqlite::Result<T>,
    ) -> Result<Option<T>> {
        Ok(self.rows(sql, params, read)?.pop())
    }

    pub fn values<T: FromSql>(self, sql: &str, params: impl Params) -> Result<Vec<T>> {
        self.rows(sql, params, |row| row.get(0))
    }

    /// None for no row, and for NULL.
    pub fn value<T: FromSql>(self, sql: &str, params: impl Params) -> Result<Option<T>> {
        Ok(self.values::<Option<T>>(sql, params)?.pop().flatten())
    }

    pub fn exists(self, sql: &str, params: impl Params) -> Result<bool> {
        Ok(self
            .value(&format!("SELECT EXISTS ({sql})"), params)?
            .unwrap_or(false))
    }

    pub fn setting<T: DeserializeOwned>(self, name: &str) -> Result<Option<T>> {
        let found = self.value::<Json<T>>("SELECT body FROM settings WHERE name = ?", [name])?;
        Ok(found.map(|json| json.0))
    }

    pub fn set_setting(self, name: &str, value: &impl Serialize) -> Result<()> {
        self.run(
            "INSERT OR REPLACE INTO settings VALUES (?, ?)",
            (name, Json(value)),
        )
        .map(drop)
    }
}

/// A column of JSON.
pub(crate) struct Json<T>(pub T);

impl<T: Serialize> ToSql for Json<T> {
    fn to_sql(&self) -> rusqlite::Result<ToSqlOutput<'_>> {
        let text = serde_json::to_string(&self.0);
        text.map(ToSqlOutput::from)
            .map_err(|error| rusqlite::Error::ToSqlConversionFailure(error.into()))
    }
}

impl<T: DeserializeOwned> FromSql for Json<T> {
    fn column_result(value: ValueRef<'_>) -> FromSqlResult<Self> {
        serde_json::from_str(value.as_str()?)
            .map(Json)
            .map_err(|error| FromSqlError::Other(error.into()))
    }
}

/// A column that holds the name of an enum's variant.
pub(crate) struct Named<T>(pub T);

impl<T: DeserializeOwned> FromSql for Named<T> {
    fn column_result(value: ValueRef<'_>) -> FromSqlResult<Self> {
        serde_json::from_value(value.as_str()?.into())
            .map(Named)
            .map_err(|error| FromSqlError::Other(error.into()))
    }
}

/// Sizes are never negative, and SQLite has only signed integers.
pub(crate) fn size(row: &Row, column: &str) -> rusqlite::Result<u64> {
    row.get::<_, i64>(column).map(i64::cast_unsigned)
}

/// The words of a search as a JSON array, to be looked for in a folded `search` column.
pub(crate) fn words(search: Option<&str>) -> Json<Vec<String>> {
    let folded = faldone_model::value::fold(search.unwrap_or_default());
    Json(folded.split_whitespace().map(str::to_owned).collect())
}
