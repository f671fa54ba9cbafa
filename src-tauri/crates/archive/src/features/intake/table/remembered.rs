//! The columns that a person matched, kept for the next sheet with the same headings.

use faldone_formats::digest::sha256_hex;
use faldone_model::Result;
use faldone_model::value::letters;

use crate::kernel::db::Db;

/// `purpose` keeps apart the kinds of import, which offer different fields.
fn setting<'a>(purpose: &str, headings: impl Iterator<Item = &'a str>) -> String {
    let mut headings: Vec<&str> = headings.collect();
    while headings.pop_if(|last| last.is_empty()).is_some() {}
    let signature = Vec::from_iter(headings.into_iter().map(letters)).join("|");
    format!("{purpose}-columns {}", sha256_hex(signature.as_bytes()))
}

pub(crate) fn columns<'a>(
    db: Db,
    purpose: &str,
    headings: impl Iterator<Item = &'a str>,
) -> Result<Option<Vec<String>>> {
    db.setting(&setting(purpose, headings))
}

pub(crate) fn keep<'a>(
    db: Db,
    purpose: &str,
    headings: impl Iterator<Item = &'a str>,
    fields: &[String],
) -> Result<()> {
    db.set_setting(&setting(purpose, headings), &fields)
}
