//! A revision names one state of something that people edit. An edit that carries a revision is
//! refused if the thing has changed since, so that it never lands on a value that its author has
//! not seen.

use faldone_formats::digest::sha256_hex;
use faldone_model::{Edit, Error, Known, Problem, Result, path};
use serde::Serialize;

/// For what is small enough to be hashed at every keystroke.
pub(crate) fn of(value: &impl Serialize) -> String {
    sha256_hex(&serde_json::to_vec(value).unwrap_or_default())
}

/// With no `seen` revision, the edit applies to whatever is there.
pub(crate) fn check(seen: Option<&str>, current: &str) -> Result<()> {
    match seen.is_none_or(|seen| seen == current) {
        true => Ok(()),
        false => Err(Error::refusal(Problem::EditedElsewhere.message())),
    }
}

/// The edits as `path::apply` takes them, with each list item that is named by id found in `target`.
pub(crate) fn by_position(target: &impl Serialize, edits: &[Edit]) -> Result<Vec<Edit>> {
    if !edits.iter().any(|edit| edit.path.contains("/@")) {
        return Ok(edits.to_vec());
    }
    let json = path::to_json(target);
    edits
        .iter()
        .map(|edit| path::by_position(&json, edit))
        .collect()
}
