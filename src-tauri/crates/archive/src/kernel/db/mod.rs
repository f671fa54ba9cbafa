//! SQLite: queries whose errors are in plain words.

mod audit;
mod database;
mod opening;

use std::time::Duration;

use faldone_model::{Error, Known, Message, Problem, Result};
use rusqlite::types::{FromSql, FromSqlError, FromSqlResult, ToSqlOutput, ValueRef};
use rusqlite::{Connection, ErrorCode, Params, Row, ToSql};
use serde::Serialize;
use serde::de::DeserializeOwned;

pub use audit::AuditHead;
pub(crate) use database::Database;
pub(crate) use opening::{FORMAT, connect, snapshot};

pub(crate) fn fault(error: rusqlite::Error) -> Error {
    // A trigger that refuses gives the id of its message.
    if let rusqlite::Error::SqliteFailure(_, Some(id)) = &error
        && id == Problem::ReleasedFilesBlockAnnulment.id()
    {
        return Error::refusal(Message::new(id));
    }
    let id = match error.sqlite_error_code() {
        Some(ErrorCode::DiskFull) => Problem::DatabaseFull.id(),
        Some(ErrorCode::SystemIoFailure) => Problem::DatabaseIo.id(),
        Some(ErrorCode::ReadOnly | ErrorCode::CannotOpen | ErrorCode::PermissionDenied) => {
            Problem::DatabaseDenied.id()
        }
        Some(ErrorCode::DatabaseBusy | ErrorCode::DatabaseLocked) => Problem::DatabaseBusy.id(),
        _ => Problem::DatabaseBroken.id(),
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

    /// Row by row, until `visit` answers false.
    pub fn each(
        self,
        sql: &str,
        params: impl Params,
        mut visit: impl FnMut(&Row) -> Result<bool>,
    ) -> Result<()> {
        let mut statement = self.0.prepare_cached(sql).map_err(fault)?;
        let mut rows = statement.query(params).map_err(fault)?;
        while let Some(row) = rows.next().map_err(fault)?
            && visit(row)?
        {}
        Ok(())
    }

    /// The row that the last `INSERT` made.
    pub fn last_id(self) -> i64 {
        self.0.last_insert_rowid()
    }

    /// By the archive's clock, which queries read as `now()`.
    pub fn now(self) -> Result<String> {
        self.after(Duration::ZERO)
    }

    pub fn after(self, delay: Duration) -> Result<String> {
        let instant = self.value("SELECT now(?)", [delay.as_secs_f64()])?;
        instant.ok_or_else(not_found)
    }

    pub fn count(self, sql: &str, params: impl Params) -> Result<u64> {
        Ok(self.value::<i64>(sql, params)?.unwrap_or(0).unsigned_abs())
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

    /// That of the catalogue in force.
    pub fn catalogue_version(self) -> Result<i64> {
        let newest = self.value("SELECT max(version) FROM catalogues", [])?;
        Ok(newest.unwrap_or(0))
    }

    pub fn setting<T: DeserializeOwned>(self, name: &str) -> Result<Option<T>> {
        let found = self.value::<Json<T>>("SELECT body FROM settings WHERE name = ?", [name])?;
        Ok(found.map(|json| json.0))
    }

    pub fn set_setting(self, name: &str, value: &impl Serialize) -> Result<()> {
        self.audit_setting(name, value)?;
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

impl Db<'_> {
    /// The content is in the store again.
    pub fn forget_release(self, sha256: &str) -> Result<()> {
        self.run("DELETE FROM released WHERE sha256 = ?", [sha256])
            .map(drop)
    }

    /// Only its conservator holds this content.
    pub fn is_released(self, sha256: &str) -> Result<bool> {
        self.exists("SELECT 1 FROM released WHERE sha256 = ?", [sha256])
    }
}
