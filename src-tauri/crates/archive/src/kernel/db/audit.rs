//! Writing the audit trail. Most entries come from the triggers in `audit.sql`.

use std::sync::{Arc, Mutex};

use faldone_model::{Message, Result, path};
use rusqlite::Connection;
use serde::{Deserialize, Serialize};
use serde_json::Value;
use sha2::{Digest, Sha256};
use ts_rs::TS;

use super::opening::FUNCTION_FLAGS;
use super::{Db, Json};
use crate::kernel::{Actor, locked};

pub(super) const TRIGGERS: &str = include_str!("audit.sql");

/// The settings that a person chooses. The others are the program's own notes.
const AUDITED_SETTINGS: [&str; 3] = ["setup", "intake", "care"];
const MAX_NAMED_FIELDS: usize = 8;

/// The functions that the triggers call to learn who is writing.
pub(super) fn provide_actor(
    connection: &Connection,
    acting: &Arc<Mutex<Actor>>,
) -> rusqlite::Result<()> {
    let (user, program) = (Arc::clone(acting), Arc::clone(acting));
    connection.create_scalar_function("audit_user", 0, FUNCTION_FLAGS, move |_| {
        Ok(locked(&user).user().to_owned())
    })?;
    connection.create_scalar_function("audit_program", 0, FUNCTION_FLAGS, move |_| {
        Ok(locked(&program).program().to_owned())
    })
}

pub(super) fn provide_sha256(connection: &Connection) -> rusqlite::Result<()> {
    // Of its arguments one after another, NULL counting as empty.
    connection.create_scalar_function("sha256", -1, FUNCTION_FLAGS, |call| {
        let mut hasher = Sha256::new();
        for index in 0..call.len() {
            hasher.update(call.get_raw(index).as_bytes().unwrap_or_default());
        }
        Ok(hex::encode(hasher.finalize()))
    })
}

impl Db<'_> {
    /// Appends to the trail, with the work that it tells of if that is in the same transaction.
    pub fn audit(self, record: Option<&str>, message: &Message) -> Result<()> {
        let sql = "INSERT INTO auditing VALUES (?, ?, '')";
        self.run(sql, (record, Json(message))).map(drop)
    }

    /// Names the fields that changed, never their values. Typing in one field is one entry.
    pub(super) fn audit_setting(self, name: &str, value: &impl serde::Serialize) -> Result<()> {
        if !AUDITED_SETTINGS.contains(&name) {
            return Ok(());
        }
        let before: Value = self.setting(name)?.unwrap_or_default();
        let mut fields = Vec::new();
        let after = serde_json::json!(value);
        differences(name, &before, &after, &mut fields);
        fields.truncate(MAX_NAMED_FIELDS);
        let message = section(&after, &fields).with("fields", fields.join(", "));
        let is_said = "SELECT 1 FROM audit WHERE id = (SELECT max(id) FROM audit) AND message = ?
                       AND user = audit_user() AND at > strftime('%Y-%m-%dT%H:%M:%fZ', 'now', '-10 minutes')";
        if fields.is_empty() || self.exists(is_said, [Json(&message)])? {
            return Ok(());
        }
        self.audit(None, &message)
    }
}

/// The part of the settings that holds all these fields, as the window names it.
fn section(after: &Value, fields: &[String]) -> Message {
    let holds = |part: &str| fields.iter().all(|field| path::is_within(field, part));
    let conservatori = after["conservatori"].as_array().into_iter().flatten();
    for (index, conservatore) in conservatori.enumerate() {
        if holds(&format!("setup/conservatori/{index}")) {
            let name = conservatore["nome"].as_str().unwrap_or_default();
            return Message::new("audit-setting-conservatore").with("name", name);
        }
    }
    let parts = [
        ("setup/ente", "audit-setting-ente"),
        ("setup/conservatori", "audit-setting-conservatori"),
        ("intake", "audit-setting-intake"),
        ("care", "audit-setting-care"),
    ];
    let part = parts.into_iter().find(|(part, _)| holds(part));
    Message::new(part.map_or("audit-setting", |(_, id)| id))
}

fn differences(path: &str, before: &Value, after: &Value, found: &mut Vec<String>) {
    match (before, after) {
        _ if before == after => {}
        (Value::Object(_), Value::Object(fields)) => {
            for (key, value) in fields {
                differences(&format!("{path}/{key}"), &before[key], value, found);
            }
        }
        (Value::Array(was), Value::Array(items)) if was.len() == items.len() => {
            for (index, (was, item)) in was.iter().zip(items).enumerate() {
                differences(&format!("{path}/{index}"), was, item, found);
            }
        }
        _ => found.push(path.to_owned()),
    }
}

/// The end of the audit trail. Whoever keeps it can later show that nothing before it changed.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, TS)]
pub struct AuditHead {
    pub id: i64,
    pub hash: String,
}

impl Db<'_> {
    pub fn audit_head(self) -> Result<AuditHead> {
        let sql = "SELECT id, hash FROM audit ORDER BY id DESC LIMIT 1";
        let head = self.row(sql, [], |row| {
            Ok(AuditHead {
                id: row.get(0)?,
                hash: row.get(1)?,
            })
        });
        Ok(head?.unwrap_or_default())
    }

    /// Whether this trail went through that entry.
    pub fn continues(self, head: &AuditHead) -> Result<bool> {
        let sql = "SELECT 1 FROM audit WHERE id = ? AND hash = ?";
        self.exists(sql, (head.id, &head.hash))
    }
}
