//! Writing the audit trail. Most entries come from the triggers in `audit.sql`.

use std::sync::LazyLock;

use faldone_model::{Message, Result, path};
use rusqlite::Connection;
use rusqlite::functions::FunctionFlags;
use serde_json::Value;
use sha2::{Digest, Sha256};

use super::{Db, Json};

pub(super) const TRIGGERS: &str = include_str!("audit.sql");

/// The settings that a person chooses. The others are the program's own notes.
const AUDITED_SETTINGS: [&str; 3] = ["setup", "intake", "care"];
const MAX_NAMED_FIELDS: usize = 8;

/// Who has the program open, as the system names them.
static USER: LazyLock<String> = LazyLock::new(|| {
    let named = ["USERNAME", "USER", "LOGNAME"].map(std::env::var_os);
    let home = || Some(dirs::home_dir()?.file_name()?.to_owned());
    let name = named.into_iter().flatten().find(|name| !name.is_empty());
    one_line(name.or_else(home).unwrap_or_default().display())
});

static PROGRAM: LazyLock<String> = LazyLock::new(|| {
    let path = std::env::current_exe().unwrap_or_default();
    one_line(path.file_stem().unwrap_or_default().display())
});

fn one_line(text: impl ToString) -> String {
    text.to_string().replace(char::is_control, " ")
}

pub(super) fn provide_functions(connection: &Connection) -> rusqlite::Result<()> {
    let flags = FunctionFlags::SQLITE_UTF8 | FunctionFlags::SQLITE_INNOCUOUS;
    connection.create_scalar_function("audit_user", 0, flags, |_| Ok(USER.clone()))?;
    connection.create_scalar_function("audit_program", 0, flags, |_| Ok(PROGRAM.clone()))?;
    // Of its arguments one after another, NULL counting as empty.
    connection.create_scalar_function("sha256", -1, flags, |call| {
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
