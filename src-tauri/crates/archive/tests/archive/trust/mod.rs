//! Search, audit trail, fixity, backup and export.

mod audit;
mod copies;
mod fixity;
mod formats;
mod going_back;
mod lists;
mod search;

use std::path::PathBuf;

use faldone_archive::Archive;
use faldone_archive::views::{RecordQuery, Verification};
use faldone_model::State;
use rusqlite::Connection;

use crate::support::{Desk, assert_worded};

fn go_on(_: u64, _: u64, _: &str) -> bool {
    true
}

fn verified(archive: &Archive) -> Verification {
    let found = archive.verify(&go_on).unwrap();
    for flaw in &found.flaws {
        assert_worded(&flaw.message);
    }
    found
}

/// The id of each flaw's message.
fn flaws(archive: &Archive) -> Vec<String> {
    let found = verified(archive).flaws.into_iter();
    found.map(|flaw| flaw.message.id).collect()
}

const SOUND: [&str; 0] = [];

/// The oggetto of each record that a search finds, also inside files.
fn found(archive: &Archive, text: &str) -> Vec<String> {
    archive.read_texts(&go_on).unwrap();
    let hits = archive.search(&words(text)).unwrap().rows;
    hits.into_iter().map(|hit| hit.row.oggetto).collect()
}

fn words(text: &str) -> RecordQuery {
    RecordQuery {
        search: Some(text.to_owned()),
        in_files: Some(true),
        ..RecordQuery::default()
    }
}

/// As another tool would open it.
fn database(archive: &Archive) -> Connection {
    Connection::open(archive.dir().join("faldone.sqlite")).unwrap()
}

impl Desk {
    fn accepted(&self, name: &str) -> String {
        let id = self.unit(name);
        assert_eq!(self.send(&id), State::Accepted);
        id
    }

    fn hash_of(&self, id: &str) -> String {
        self.unita(id).main_file().unwrap().sha256.clone()
    }

    /// Where the store keeps a unit's main file.
    fn stored_path(&self, id: &str) -> PathBuf {
        let sha256 = self.hash_of(id);
        self.dir().join("files").join(&sha256[..2]).join(sha256)
    }

    fn beside(&self, name: &str) -> PathBuf {
        self.dir.path().join(name)
    }
}
