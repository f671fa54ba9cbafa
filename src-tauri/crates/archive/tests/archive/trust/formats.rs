//! Archives that released versions wrote. `scripts/make-fixture` adds one; none is ever changed.

use std::fs::{self, File};
use std::path::{Path, PathBuf};

use faldone_archive::Archive;
use faldone_archive::views::{RecordQuery, RetrievalKind};
use faldone_model::State;
use rusqlite::Connection;
use serde_json::{Value, json};
use tempfile::TempDir;

use super::{SOUND, flaws, found, go_on, verified};
use crate::support::{Desk, assert_worded, refusal};

fn fixtures() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/archive/trust/fixtures")
}

fn unpacked(fixture: &Path) -> TempDir {
    let dir = tempfile::tempdir().unwrap();
    let mut zip = zip::ZipArchive::new(File::open(fixture).unwrap()).unwrap();
    zip.extract(&dir).unwrap();
    dir
}

/// Its format, and how many records it has.
fn read(database: &Path) -> (i64, i64) {
    let sql = "SELECT (SELECT * FROM pragma_user_version), count(*) FROM records";
    let connection = Connection::open(database).unwrap();
    connection
        .query_row(sql, [], |row| Ok((row.get(0)?, row.get(1)?)))
        .unwrap()
}

#[test]
fn every_released_format_opens_whole_searchable_and_verified() {
    let all = Vec::from_iter(
        fs::read_dir(fixtures())
            .unwrap()
            .map(|entry| entry.unwrap().path()),
    );
    assert!(!all.is_empty());
    for fixture in all {
        let dir = unpacked(&fixture);
        let home = dir.path().join("archivio");
        let before = read(&home.join("faldone.sqlite"));
        let desk = Desk {
            archive: Archive::open(&home).unwrap(),
            parer: home.join("practice/parer"),
            dir,
        };
        let copies = fs::read_dir(home.join("before-upgrade"))
            .into_iter()
            .flatten();
        let copies = Vec::from_iter(copies.map(|copy| read(&copy.unwrap().path())));
        let was_upgraded = read(&home.join("faldone.sqlite")) != before;
        assert_eq!(
            copies,
            Vec::from_iter(was_upgraded.then_some(before)),
            "{fixture:?}"
        );

        let expected: Vec<Value> =
            serde_json::from_slice(&fs::read(desk.beside("expected.json")).unwrap()).unwrap();
        let page = desk.list_records(&RecordQuery::default()).unwrap();
        assert_eq!(page.total, expected.len() as u64);
        for (row, expected) in page.rows.iter().zip(&expected) {
            for key in [
                "id", "kind", "registro", "anno", "numero", "oggetto", "data", "state", "items",
            ] {
                assert_eq!(json!(row)[key], expected[key], "{fixture:?}");
            }
            if row.state == State::Accepted {
                assert!(desk.versamento(&row.id).rapporto.unwrap().agrees());
            }
        }
        assert!(verified(&desk).files >= 8 && desk.list_recuperi(0, 9).unwrap().rows[0].verified);
        for text in ["piu rec", "acquedotto"] {
            assert_eq!(found(&desk, text), ["Bozza più recente"]);
        }
        let classified = RecordQuery {
            classifica: Some("6".to_owned()),
            ..RecordQuery::default()
        };
        assert_eq!(desk.list_records(&classified).unwrap().total, 4);
        assert_eq!(desk.send(&page.rows[0].id), State::Accepted);
        let oldest = &page
            .rows
            .iter()
            .rfind(|row| row.registro.is_some())
            .unwrap()
            .id;
        assert!(
            desk.retrieve(oldest, RetrievalKind::Files, &go_on)
                .unwrap()
                .verified
        );
        assert_eq!(flaws(&desk), SOUND, "{fixture:?}");
    }
}

#[test]
fn a_format_is_not_upgraded_under_an_older_program_nor_without_its_copy() {
    let dir = unpacked(&fixtures().join("format-2.zip"));
    let home = dir.path().join("archivio");
    fs::create_dir_all(home.join("run/older")).unwrap();
    let lock = File::create(home.join("run/older/lock")).unwrap();
    lock.lock().unwrap();
    assert_eq!(
        refusal(Archive::open(&home).map(drop)),
        "error-upgrade-in-use"
    );
    lock.unlock().unwrap();
    fs::write(home.join("before-upgrade"), "in the way").unwrap();
    assert_eq!(refusal(Archive::open(&home).map(drop)), "error-file");
    assert_eq!(read(&home.join("faldone.sqlite")).0, 2);
}

#[test]
fn a_message_that_was_stored_without_its_address_can_still_be_told() {
    let dir = unpacked(&fixtures().join("format-2.zip"));
    let home = dir.path().join("archivio");
    let stored = json!({ "id": "problem-wrong-address", "args": { "status": "404" } });
    let sql = format!(
        "UPDATE events SET message = '{stored}'; UPDATE versamenti SET problem = '{stored}';
         INSERT INTO pauses VALUES ('parer', '{stored}')"
    );
    let database = Connection::open(home.join("faldone.sqlite")).unwrap();
    database.execute_batch(&sql).unwrap();
    drop(database);
    let archive = Archive::open(&home).unwrap();
    let view = archive.open_versamento(1).unwrap();
    assert_worded(&view.timeline[0].message);
    assert_worded(&view.row.problem.unwrap());
    assert_worded(&archive.queue_status().unwrap().remove(0).paused.unwrap());
}

/// The released program wrote it: a scheduled unit, a mail, and a fascicolo with one unit.
#[test]
fn drafts_queue_and_frozen_packages_of_format_4_are_unchanged() {
    let dir = unpacked(&fixtures().with_file_name("format-4-queued.zip"));
    let home = dir.path().join("archivio");
    let stored = || {
        let sql = "SELECT body FROM records UNION ALL SELECT package FROM papers UNION ALL
                   SELECT json_array(state, attempts, scheduled_at, next_attempt_at) FROM versamenti";
        let database = Connection::open(home.join("faldone.sqlite")).unwrap();
        let mut statement = database.prepare(sql).unwrap();
        let rows = statement
            .query_map([], |row| row.get::<_, String>(0))
            .unwrap();
        Vec::from_iter(rows.map(Result::unwrap))
    };
    let before = stored();
    assert_eq!((before.len(), read(&home.join("faldone.sqlite")).0), (6, 4));
    let desk = Desk {
        archive: Archive::open(&home).unwrap(),
        parer: home.join("practice/parer"),
        dir,
    };
    let rows = desk.list_records(&RecordQuery::default()).unwrap().rows;
    assert_eq!(stored(), before);

    let expected: Vec<Value> =
        serde_json::from_slice(&fs::read(desk.beside("expected.json")).unwrap()).unwrap();
    assert_eq!(rows.len(), expected.len());
    for (row, expected) in rows.iter().zip(&expected) {
        for (key, value) in expected.as_object().unwrap() {
            assert_eq!(json!(row)[key], *value, "{key}");
        }
        // What it holds counts as given.
        assert!(
            desk.open_record(&row.id)
                .unwrap()
                .record
                .origins()
                .marks
                .is_empty()
        );
    }
    assert_eq!(json!(desk.catalogue().unwrap().registri[0].numerazione), "");
    assert_ne!(desk.unita(&desk.unit("nuovo.pdf")).chiave.numero, "");

    assert_eq!(desk.again(&rows[3].id), State::Accepted);
    let frozen: Value = serde_json::from_str(&before[4]).unwrap();
    assert_eq!(desk.stored()[0].sip, frozen["index"]);
    assert_eq!(flaws(&desk), SOUND);
}
