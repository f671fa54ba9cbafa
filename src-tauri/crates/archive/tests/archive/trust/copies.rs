use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::slice::from_ref;
use std::sync::Once;

use faldone_archive::views::{CareSchedule, MigrationRequest, RetrievalKind, Target};
use faldone_archive::{Archive, Patience, restore};
use faldone_formats::digest::sha256_hex;
use faldone_model::State;
use rusqlite::types::Value;
use serde_json::json;

use super::{SOUND, database, flaws, found, go_on};
use crate::support::{Desk, assert_worded, edits, refusal};

fn tree(dir: &Path) -> BTreeMap<PathBuf, Vec<u8>> {
    let entries = walkdir::WalkDir::new(dir).into_iter().flatten();
    let files = entries
        .map(|entry| entry.into_path())
        .filter(|path| path.is_file());
    files
        .map(|path| {
            (
                path.strip_prefix(dir).unwrap().to_owned(),
                fs::read(path).unwrap(),
            )
        })
        .collect()
}

fn tables(archive: &Archive) -> BTreeMap<String, Vec<Vec<Value>>> {
    let database = database(archive);
    let rows = |sql: &str| -> Vec<Vec<Value>> {
        let mut statement = database.prepare(sql).unwrap();
        let rows = statement.query_map([], |row| {
            Ok((0..).map_while(|index| row.get(index).ok()).collect())
        });
        rows.unwrap().map(Result::unwrap).collect()
    };
    let names = rows(
        "SELECT name FROM pragma_table_list WHERE schema = 'main' AND type IN ('table', 'shadow') AND name != 'sqlite_sequence'",
    );
    let names = names.into_iter().map(|row| match &row[0] {
        Value::Text(name) => (name.clone(), rows(&format!("SELECT * FROM {name}"))),
        other => panic!("{other:?}"),
    });
    names.collect()
}

/// A preserved fascicolo, a recupero, a released unit, a draft, and a table of a later feature.
fn busy_desk() -> (Desk, String) {
    let desk = Desk::new();
    let unit = desk.unit("Det. n°5 (100%) & c.pdf");
    assert_eq!(desk.send(&desk.fascicolo(from_ref(&unit))), State::Accepted);
    desk.retrieve(&unit, RetrievalKind::Files, &go_on).unwrap();
    desk.release(&[desk.accepted("liberato.pdf")], &go_on)
        .unwrap();
    let draft = desk.unit("bozza.pdf");
    desk.edit(
        &draft,
        json!({ "oggetto": "=1+1", "chiave/numero": "../../CON" }),
    );
    database(&desk)
        .execute_batch("CREATE TABLE later (a BLOB); INSERT INTO later VALUES (x'ff00')")
        .unwrap();
    (desk, unit)
}

#[test]
fn a_restored_backup_equals_its_source() {
    let (desk, unit) = busy_desk();
    let (backup, target) = (desk.beside("backup"), desk.beside("ripristinato"));
    let first = desk.back_up(&backup, false, &go_on).unwrap();
    assert_eq!(
        (first.records, first.files, first.copied, first.released),
        (4, 3, 3, 1)
    );
    desk.accepted("successivo.pdf");
    let (before, files) = (tables(&desk), tree(&desk.dir().join("files")));
    let second = desk.back_up(&backup, false, &go_on).unwrap();
    assert_eq!(
        (
            second.files,
            second.copied,
            tree(&backup.join("database")).len()
        ),
        (4, 1, 2)
    );

    let report = restore(&backup, &target, &go_on).unwrap();
    assert_eq!(
        (report.records, report.files, report.flaws.len()),
        (5, 4, 0)
    );
    let restored = Archive::open(&target).unwrap();
    assert!(tree(&target.join("files")) == files);
    let mut after = tables(&restored);
    // The restore and its verification are themselves on record.
    let trail = after.get_mut("audit").unwrap();
    trail.truncate(trail.len() - 2);
    assert_eq!(
        after
            .insert("restores".to_owned(), Vec::new())
            .unwrap()
            .len(),
        1
    );
    let notes =
        ["last-verification", "verification-under-way"].map(|name| Value::Text(name.to_owned()));
    after
        .get_mut("settings")
        .unwrap()
        .retain(|row| !notes.contains(&row[0]));
    assert!(after.keys().eq(before.keys()) && before["later"].len() == 1);
    for (name, rows) in &before {
        assert!(after[name] == *rows, "{name}");
    }
    assert_eq!(found(&restored, "successivo"), ["successivo.pdf"]);
    assert!(
        restored
            .retrieve(&unit, RetrievalKind::Files, &go_on)
            .unwrap()
            .verified
    );
    assert_eq!(restored.back_up(&backup, false, &go_on).unwrap().flaws, []);
}

#[test]
fn work_goes_on_during_a_backup_and_a_cancelled_one_leaves_the_last() {
    let desk = Desk::new();
    desk.unit("prima.pdf");
    let (backup, once) = (desk.beside("backup"), Once::new());
    let meanwhile = |_, _, _: &str| {
        once.call_once(|| drop(desk.accepted("durante.pdf")));
        true
    };
    desk.back_up(&backup, false, &meanwhile).unwrap();
    assert_eq!(
        refusal(desk.back_up(&backup, false, &|done, _, _| done < 250)),
        "error-cancelled"
    );
    let target = desk.beside("ripristinato");
    assert_eq!(
        refusal(restore(&backup, &target, &|_, total, _| total == 0)),
        "error-cancelled"
    );
    assert_eq!(fs::read_dir(&target).unwrap().count(), 0);
    let report = restore(&backup, &target, &go_on).unwrap();
    assert_eq!((report.records, report.flaws.len()), (1, 0));
}

#[test]
fn damage_never_spreads_to_a_backup_and_is_reported_coming_from_one() {
    let desk = Desk::new();
    let [a, b] = ["a.pdf", "b.pdf"].map(|name| desk.unit(name));
    let backup = desk.beside("backup");
    let copy_of = |id: &str| backup.join(desk.stored_path(id).strip_prefix(desk.dir()).unwrap());
    desk.back_up(&backup, false, &go_on).unwrap();
    let sound = tree(&backup.join("files"));
    fs::write(desk.stored_path(&a), "guasto").unwrap();
    fs::write(copy_of(&b), vec![0; fs::read(copy_of(&b)).unwrap().len()]).unwrap();

    let report = restore(&backup, &desk.beside("primo"), &go_on).unwrap();
    assert_eq!(
        (
            report.files,
            report.flaws.len(),
            report.flaws[0].record.as_ref()
        ),
        (1, 1, Some(&b))
    );
    assert_eq!(desk.back_up(&backup, true, &go_on).unwrap().copied, 1);
    assert!(tree(&backup.join("files")) == sound);
    let fresh = desk.back_up(&desk.beside("nuovo"), false, &go_on).unwrap();
    assert_worded(&fresh.flaws[0].message);
    assert_eq!((fresh.files, fresh.flaws[0].record.as_ref()), (1, Some(&a)));

    let (name, mut bytes) = tree(&backup.join("database"))
        .into_iter()
        .max_by_key(|one| one.1.len())
        .unwrap();
    bytes[9000] ^= 1;
    fs::write(backup.join("database").join(name), bytes).unwrap();
    assert_eq!(
        refusal(restore(&backup, &desk.beside("secondo"), &go_on)),
        "error-backup-damaged"
    );
    assert!(!Archive::exists(&desk.beside("secondo")));
}

#[test]
fn nothing_is_written_over_what_a_folder_already_holds() {
    let (desk, other) = (Desk::new(), Desk::new());
    desk.unit("atto.pdf");
    let (backup, papers) = (desk.beside("backup"), desk.beside("scrivania"));
    desk.back_up(&backup, false, &go_on).unwrap();
    let before = (tree(&backup), tree(&papers));
    assert_eq!(
        refusal(other.back_up(&backup, false, &go_on)),
        "error-backup-of-another"
    );
    assert_eq!(
        refusal(desk.back_up(&papers, false, &go_on)),
        "error-folder-in-use"
    );
    assert_eq!(
        refusal(desk.back_up(&desk.dir().join("files"), false, &go_on)),
        "error-inside-archive"
    );
    assert_eq!(
        refusal(desk.export_archive(&papers, "it", &go_on)),
        "error-folder-in-use"
    );
    assert_eq!(
        refusal(restore(&backup, other.dir(), &go_on)),
        "error-folder-in-use"
    );
    assert_eq!(
        refusal(restore(&backup, &backup.join("qui"), &go_on)),
        "error-inside-backup"
    );
    assert_eq!(
        refusal(restore(&papers, &desk.beside("nuovo"), &go_on)),
        "error-not-a-backup"
    );
    assert!((tree(&backup), tree(&papers)) == before);
}

#[test]
fn what_was_queued_in_a_backup_waits_for_a_person_and_is_held_once() {
    let remote = crate::support::Remote::start();
    let desk = remote.desk();
    let unit = desk.unit("atto.pdf");
    desk.queue(&unit);
    let daily = CareSchedule {
        backup_every_days: 1,
        backup_dir: Some(desk.beside("backup")),
        ..CareSchedule::default()
    };
    desk.set_schedule(&daily).unwrap();
    desk.back_up(&desk.beside("backup"), false, &go_on).unwrap();
    assert_eq!(desk.again(&unit), State::Accepted);
    restore(&desk.beside("backup"), &desk.beside("dopo"), &go_on).unwrap();
    let restored = Desk {
        archive: Archive::open(&desk.beside("dopo")).unwrap(),
        ..remote.desk()
    };
    let care = restored.care_status().unwrap();
    assert_worded(&care.backup_problem.unwrap());
    assert_eq!(care.schedule.backup_every_days, 0);
    restored.drain(Patience::Once).unwrap();
    assert_eq!(restored.problem(&unit), "problem-restored");
    assert_eq!(
        (restored.again(&unit), desk.stored().len()),
        (State::Accepted, 1)
    );
}

#[test]
fn a_restored_archive_takes_over_no_folder_service_or_migration() {
    let desk = Desk::new();
    let folder = json!({ "path": desk.beside("in arrivo") });
    for values in [
        json!({ "folders": [folder], "service/enabled": true }),
        json!({ "folders/0/enabled": true }),
    ] {
        desk.edit_intake(&edits(values)).unwrap();
    }
    let request = MigrationRequest {
        conservatore: "legaldoc".to_owned(),
        tipologia: String::new(),
        ids: vec![desk.accepted("atto.pdf")],
        local_copies: true,
    };
    let migration = desk.start_migration(&request, &go_on).unwrap().id;
    desk.back_up(&desk.beside("backup"), false, &go_on).unwrap();
    restore(&desk.beside("backup"), &desk.beside("prova"), &go_on).unwrap();
    let restored = Archive::open(&desk.beside("prova")).unwrap();
    let running = |archive: &Archive| {
        let intake = archive.open_intake().unwrap().settings;
        let is_stopped = archive.open_migration(migration).unwrap().is_stopped;
        [
            intake.folders[0].enabled,
            intake.service.enabled,
            !is_stopped,
        ]
    };
    assert_eq!(
        (running(&desk), running(&restored)),
        ([true; 3], [false; 3])
    );
    assert_worded(&restored.open_migration(migration).unwrap().problem.unwrap());
}

#[test]
fn an_export_is_a_bag_with_every_file_index_and_rapporto() {
    let (desk, unit) = busy_desk();
    let removed = desk.drop_on(Target::Archive, &[desk.file("scartato.txt", "scartato")]);
    desk.remove_records(&removed.units).unwrap();
    let token = desk.issue_token("Protocollo", true).unwrap();
    let dir = desk.beside("esportazione");
    assert_eq!(
        refusal(desk.export_archive(&dir, "it", &|done, _, _| done < 2)),
        "error-cancelled"
    );
    let report = desk.export_archive(&dir, "it", &go_on).unwrap();
    assert_eq!(
        (
            report.records,
            report.files,
            report.released,
            report.flaws.len()
        ),
        (4, 4, 1, 0)
    );

    let data = tree(&dir.join("data"));
    let manifest = fs::read_to_string(dir.join("manifest-sha256.txt")).unwrap();
    let listed = manifest
        .lines()
        .map(|line| line.split_once("  data/").unwrap());
    let listed =
        BTreeMap::from_iter(listed.map(|(hash, name)| (PathBuf::from(name), hash.to_owned())));
    assert_eq!(
        listed,
        data.iter()
            .map(|(name, bytes)| (name.clone(), sha256_hex(bytes)))
            .collect()
    );
    let sent = desk.versamento(&unit);
    let evidence = [
        sent.index_xml,
        sent.rapporto_xml.unwrap(),
        sent.reply_xml.unwrap(),
    ]
    .map(String::into_bytes);
    for content in tree(&desk.dir().join("files"))
        .into_values()
        .chain(evidence)
    {
        assert!(data.values().any(|bytes| *bytes == content));
    }
    let text = |name: &str| String::from_utf8_lossy(&data[Path::new(name)]).into_owned();
    let index = text("indice.csv");
    let mut rows = csv::ReaderBuilder::new()
        .delimiter(b';')
        .from_reader(index.as_bytes());
    let row = rows.records().next().unwrap().unwrap();
    assert_eq!(&row[12], "Il documento del conservatore");
    assert_eq!(
        (&row[8], &listed[Path::new(&row[9])]),
        ("Det. n°5 (100%) & c.pdf", &desk.hash_of(&unit))
    );
    assert!(index.contains(";'=1+1;") && index.contains("solo presso il conservatore"));
    assert_eq!(
        text("tabelle/later.jsonl"),
        "{\"a\":{\"base64\":\"/wA=\"}}\n"
    );
    assert!(!text("tabelle/producers.jsonl").contains(&sha256_hex(token.as_bytes())));
    assert!(text("LEGGIMI.txt").starts_with("Nulla di ciò"));
    assert_eq!(flaws(&desk), SOUND);
}
