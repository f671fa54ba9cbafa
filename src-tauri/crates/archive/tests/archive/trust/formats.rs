//! Archives that released versions wrote. `scripts/make-fixture` adds one; none is ever changed.

use std::fs::{self, File};
use std::path::{Path, PathBuf};

use faldone_archive::views::{ConfirmedOutcome, RecordQuery, RetrievalKind, VersamentoQuery};
use faldone_archive::{Archive, Patience, practice};
use faldone_model::State;
use faldone_sandbox::{dax, parer};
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

fn opened(dir: TempDir) -> Desk {
    let home = dir.path().join("archivio");
    Desk {
        archive: Archive::open(&home).unwrap(),
        parer: home.join("practice/parer"),
        dir,
    }
}

/// The one column of each row.
fn texts(home: &Path, sql: &str) -> Vec<String> {
    let database = Connection::open(home.join("faldone.sqlite")).unwrap();
    let mut statement = database.prepare(sql).unwrap();
    let rows = statement.query_map([], |row| row.get(0)).unwrap();
    Vec::from_iter(rows.map(Result::unwrap))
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
    let entries = fs::read_dir(fixtures()).unwrap().map(Result::unwrap);
    let demos = entries.filter(|entry| entry.file_name().to_string_lossy().starts_with("format-"));
    let all = Vec::from_iter(demos.map(|entry| entry.path()));
    assert!(!all.is_empty());
    for fixture in all {
        let dir = unpacked(&fixture);
        let home = dir.path().join("archivio");
        let before = read(&home.join("faldone.sqlite"));
        let desk = opened(dir);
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
        texts(&home, sql)
    };
    let before = stored();
    assert_eq!((before.len(), read(&home.join("faldone.sqlite")).0), (6, 4));
    let desk = opened(dir);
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

/// Each unit's oggetto, then the state of each of its versamenti, the oldest first.
fn lives(desk: &Desk) -> Vec<String> {
    let units = desk.list_records(&RecordQuery::default()).unwrap().rows;
    let all = desk.list_versamenti(&VersamentoQuery::default()).unwrap();
    Vec::from_iter(units.iter().rev().map(|unit| {
        let own = all.rows.iter().rev().filter(|row| row.record == unit.id);
        let states = Vec::from_iter(own.map(|row| row.state.name()));
        format!(
            "{} is {}: {}",
            unit.oggetto,
            unit.state.name(),
            states.join(" ")
        )
    }))
}

/// The released program drove each unit to the state that its oggetto names, and was killed while
/// it waited for the reply about `sending`. ParER holds that unit, and `unconfirmed` too.
#[test]
fn an_item_in_every_state_of_format_4_migrates_and_carries_on() {
    let dir = unpacked(&fixtures().join("every-state-4.zip"));
    let home = dir.path().join("archivio");
    let kept = "SELECT body FROM records UNION ALL SELECT json_array(package, rapporto, hex(document)) FROM papers
                UNION ALL SELECT json_array(attempts, may_be_stored, owner, scheduled_at, next_attempt_at) FROM versamenti";
    let trail = "SELECT json_array(id, message, seal, hex(hash)) FROM audit ORDER BY id";
    let before = [kept, trail].map(|sql| texts(&home, sql));
    let frozen = texts(&home, "SELECT package ->> 'index' FROM papers");
    assert_eq!(read(&home.join("faldone.sqlite")), (4, 13));

    let desk = opened(dir);
    assert_eq!(texts(&home, kept), before[0]);
    assert_eq!(flaws(&desk), SOUND);
    assert_eq!(
        lives(&desk),
        [
            "draft is draft: ",
            "scheduled is queued: queued",
            "accepted is accepted: accepted",
            "amended is accepted: accepted accepted",
            "amending is accepted: accepted queued",
            // The released program left this amendment accepted.
            "annulled is annulled: annulled annulled",
            "annulling is accepted: accepted",
            "conflict is conflict: conflict",
            "unconfirmed is unconfirmed: unconfirmed",
            "sending is sending: sending",
            "queued is queued: queued",
            "rejected is rejected: rejected",
            "delivered is delivered: delivered",
        ]
    );
    let rows = desk.list_records(&RecordQuery::default()).unwrap().rows;
    let id = |oggetto: &str| &rows.iter().find(|row| row.oggetto == oggetto).unwrap().id;

    // What needs nobody goes by itself, as it was frozen.
    desk.drain(Patience::Settled).unwrap();
    for name in ["unconfirmed", "sending", "queued"] {
        assert_eq!(desk.state(id(name)), State::Accepted, "{name}");
    }
    assert_eq!(desk.scheduled().unwrap(), [id("scheduled").clone()]);
    assert_eq!(desk.again(id("scheduled")), State::Accepted);
    assert!(desk.stored().iter().all(|unit| frozen.contains(&unit.sip)));

    for name in ["rejected", "annulled"] {
        desk.reopen(id(name)).unwrap();
    }
    desk.edit(id("rejected"), json!({ "collegamenti": [] }));
    for name in ["draft", "rejected", "annulled"] {
        desk.send(id(name));
    }
    assert!(desk.versamento(id("annulling")).row.is_annulment_open);
    parer::approve_annulments(&desk.parer).unwrap();
    let pending = desk.list_annullamenti(0, 1).unwrap().rows[0].id;
    desk.resolve_annulment(pending).unwrap();
    let mail = desk.practice_mail().unwrap();
    let outcome = ConfirmedOutcome {
        versamento: desk.versamento(id("delivered")).row.id,
        report: Some(desk.examine_reports(&mail).unwrap().remove(0).sha256),
        accepted: true,
        identifier: String::new(),
        file_identifiers: Vec::new(),
        remark: String::new(),
    };
    desk.confirm_outcomes(&[outcome]).unwrap();
    assert_eq!(
        lives(&desk),
        [
            "draft is accepted: accepted",
            "scheduled is accepted: accepted",
            "accepted is accepted: accepted",
            "amended is accepted: accepted accepted",
            "amending is accepted: accepted accepted",
            "annulled is accepted: annulled annulled accepted",
            "annulling is annulled: annulled",
            "conflict is conflict: conflict",
            "unconfirmed is accepted: accepted",
            "sending is accepted: accepted",
            "queued is accepted: accepted",
            "rejected is accepted: rejected accepted",
            "delivered is accepted: accepted",
        ]
    );
    // Only a person who talks to the conservator can settle a conflict.
    let attention = desk.overview().unwrap().attention;
    assert_eq!(attention, [desk.versamento(id("conflict")).row]);

    // ParER has all but `annulling` and `delivered`, and each amendment once.
    let stored = desk.stored();
    let count = |of: fn(&parer::StoredUnit) -> usize| stored.iter().map(of).sum::<usize>();
    let changes = [
        count(|unit| unit.additions.len()),
        count(|unit| unit.updates.len()),
    ];
    assert_eq!((stored.len(), changes), (11, [1, 1]));
    // It is asked about a unit by being offered the same key, which it refuses with its first rapporto.
    let requests = desk.requests().into_iter();
    assert_eq!(requests.filter(|code| code == "UD-002-001").count(), 2);
    let mails = fs::read_dir(dax::mail_dir(&practice::dax_dir(&home))).unwrap();
    assert_eq!(mails.count(), 1);
    assert!(texts(&home, trail).starts_with(&before[1]));
    assert_eq!(flaws(&desk), SOUND);
}
