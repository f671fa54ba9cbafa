//! The programs that may use the service, and their tokens.

use crate::db::{Db, not_found};
use crate::views::Producer;
use crate::{Archive, clock};
use faldone_formats::digest::sha256_hex;
use faldone_model::{Error, Message, Result, defaults};

impl Db<'_> {
    pub(super) fn producers(
        self,
        clause: &str,
        params: impl rusqlite::Params,
    ) -> Result<Vec<Producer>> {
        self.rows(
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
}

impl Archive {
    /// Gives the token, which is not kept and cannot be shown again. A producer of the same name
    /// keeps its records, and its earlier token stops working.
    pub fn issue_token(&self, name: &str, sends: bool) -> Result<String> {
        let (name, token) = (
            name.trim(),
            format!("fld_{}{}", defaults::new_id(), defaults::new_id()),
        );
        if name.is_empty() {
            return Err(Error::usage(Message::new("error-producer-unnamed")));
        }
        self.transact(|context| {
            let id = context
                .db
                .producers("WHERE name = ?", [name])?
                .pop()
                .map_or_else(defaults::new_id, |known| known.id);
            let sql = "INSERT OR REPLACE INTO producers VALUES (?, ?, ?, ?, ?)";
            context.db.run(
                sql,
                (id, name, sha256_hex(token.as_bytes()), sends, clock::now()),
            )
        })?;
        Ok(token)
    }

    pub fn revoke_token(&self, name: &str) -> Result<()> {
        let revoked = self.transact(|context| {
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

    pub(super) fn producer_with(&self, token: &str) -> Result<Option<Producer>> {
        self.peek(|db| {
            Ok(db
                .producers("WHERE token = ?", [sha256_hex(token.as_bytes())])?
                .pop())
        })
    }
}
