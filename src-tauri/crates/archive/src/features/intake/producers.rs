//! The programs that may use the service, and their tokens.

use faldone_formats::digest::sha256_hex;
use faldone_model::{Error, Message, Result, defaults};

use super::types::Producer;
use crate::kernel::Kernel;
use crate::kernel::db::{Db, not_found};

pub(super) fn list_producers(
    db: Db,
    clause: &str,
    params: impl rusqlite::Params,
) -> Result<Vec<Producer>> {
    db.rows(
        &format!("SELECT id, name, sends, token IS NULL, created_at FROM producers {clause}"),
        params,
        |row| {
            Ok(Producer {
                id: row.get(0)?,
                name: row.get(1)?,
                sends: row.get(2)?,
                is_revoked: row.get(3)?,
                created_at: row.get(4)?,
            })
        },
    )
}

/// Gives the token, which is not kept and cannot be shown again. A producer of the same name
/// keeps its records, and its earlier token stops working.
pub(crate) fn issue_token(kernel: &Kernel, name: &str, sends: bool) -> Result<String> {
    let (name, token) = (
        name.trim(),
        format!("fld_{}{}", defaults::new_id(), defaults::new_id()),
    );
    if name.is_empty() {
        return Err(Error::usage(Message::new("error-producer-unnamed")));
    }
    kernel.write(|context| {
        let id = list_producers(context.db, "WHERE name = ?", [name])?
            .pop()
            .map_or_else(defaults::new_id, |known| known.id);
        let sql = "INSERT OR REPLACE INTO producers VALUES (?, ?, ?, ?, ?)";
        context.db.run(
            sql,
            (
                id,
                name,
                sha256_hex(token.as_bytes()),
                sends,
                kernel.clock.now(),
            ),
        )
    })?;
    Ok(token)
}

pub(crate) fn revoke_token(kernel: &Kernel, name: &str) -> Result<()> {
    let revoked = kernel.write(|context| {
        context.db.run(
            "UPDATE producers SET token = NULL WHERE name = ?",
            [name.trim()],
        )
    })?;
    if revoked == 0 {
        Err(not_found())
    } else {
        Ok(())
    }
}

pub(super) fn producer_with(kernel: &Kernel, token: &str) -> Result<Option<Producer>> {
    kernel
        .read(|db| Ok(list_producers(db, "WHERE token = ?", [sha256_hex(token.as_bytes())])?.pop()))
}
