//! Every table as JSON Lines, whatever migration added it.

use std::io::Write;

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use faldone_model::Result;
use rusqlite::types::ValueRef;
use serde_json::{Value, json};

use crate::kernel::db::Db;
use crate::kernel::disk::At;
use crate::kernel::progress::go_on;

/// Worked out from the others, or exported in a form of its own.
const LEFT_OUT: [&str; 9] = [
    "audit",
    "class_counts",
    "file_texts",
    "listing",
    "month_counts",
    "search_texts",
    "shelves",
    "unindexed",
    "versamento_counts",
];

pub(super) fn table_names(db: Db) -> Result<Vec<String>> {
    let sql = "SELECT name FROM pragma_table_list WHERE schema = 'main' AND type = 'table'
               AND name NOT LIKE 'sqlite%' ORDER BY name";
    let mut names: Vec<String> = db.values(sql, [])?;
    names.retain(|name| !LEFT_OUT.contains(&name.as_str()));
    Ok(names)
}

/// Binary values become `{"base64": …}`. The hashes of tokens are left out.
pub(super) fn write_table(
    db: Db,
    table: &str,
    out: &mut dyn Write,
    path: &std::path::Path,
    goes_on: &dyn Fn() -> bool,
) -> Result<()> {
    let sql = format!("SELECT * FROM \"{}\"", table.replace('"', "\"\""));
    db.each(&sql, [], |row| {
        let names = row.as_ref().column_names().enumerate();
        let cells = names
            .filter(|(_, name)| *name != "token")
            .map(|(index, name)| {
                let value = match row.get_ref(index) {
                    Ok(ValueRef::Integer(number)) => json!(number),
                    Ok(ValueRef::Real(number)) => json!(number),
                    Ok(ValueRef::Text(text)) => json!(String::from_utf8_lossy(text)),
                    Ok(ValueRef::Blob(bytes)) => {
                        json!({ "base64": BASE64_STANDARD.encode(bytes) })
                    }
                    Ok(ValueRef::Null) | Err(_) => Value::Null,
                };
                (name, value)
            });
        writeln!(out, "{}", cells.collect::<Value>()).at(path)?;
        go_on(goes_on()).map(|()| true)
    })
}
