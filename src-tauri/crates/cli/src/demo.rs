//! The main job from end to end, on made-up documents.

use std::fs;
use std::path::Path;

use faldone_archive::views::RetrievalKind;
use faldone_archive::{Archive, Origin, Patience, demo};
use faldone_model::{Error, Kind, Known, Message, Problem, Result};

use crate::console::{Console, Exit};
use crate::sending;

/// With no archive named, it works in a temporary one and leaves nothing behind.
pub fn run(named: Option<&Path>, console: &Console) -> Result<Exit> {
    let scratch = tempfile::tempdir().map_err(|error| {
        Error::fault(
            Problem::FileFailed
                .message()
                .with("path", std::env::temp_dir().display())
                .with("detail", error),
        )
    })?;
    let [temporary, originals, retrieved] =
        ["archive", "originals", "retrieved"].map(|name| scratch.path().join(name));
    let dir = named.unwrap_or(&temporary);
    let archive = match Archive::exists(dir) {
        true => Archive::open(dir)?,
        false => Archive::create(dir, &Origin::Demo { parer_url: None })?,
    };
    if !archive.is_demo() {
        return Err(Error::usage(Message::new("cli-demo-only")));
    }
    let fascicolo = demo::compose_fascicolo(&archive, &originals)?;
    console.note(console.say(&Message::new("cli-demo-composed")));
    let (rows, mut exit) = sending::send(&archive, &[fascicolo], Patience::Settled, console)?;
    let was_accepted = exit == Exit::Done;
    for unit in rows
        .iter()
        .filter(|row| was_accepted && row.kind == Kind::Unita)
    {
        let recupero = archive.retrieve(&unit.id, RetrievalKind::Files, &|_, _, _| true)?;
        for path in archive.export_recupero(recupero.id, &retrieved)? {
            let name = path.file_name().unwrap_or_default();
            let is_identical = matches!((fs::read(&path), fs::read(originals.join(name))), (Ok(a), Ok(b)) if a == b);
            let id = if is_identical {
                "cli-demo-identical"
            } else {
                "cli-demo-differs"
            };
            console.note(console.say(&Message::new(id).with("name", name.display())));
            if !is_identical || !recupero.verified {
                exit = Exit::Refused;
            }
        }
    }
    console.rows(&rows);
    Ok(exit)
}
