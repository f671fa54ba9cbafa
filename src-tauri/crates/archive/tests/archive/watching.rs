//! Watched folders.

use std::fs::{self, File};
use std::io::Write;
use std::path::{Path, PathBuf};
use std::thread::sleep;
use std::time::{Duration, Instant};

use faldone_archive::views::{RecordQuery, RecordRow};
use faldone_archive::{Archive, Intake};
use faldone_formats::digest::sha256_hex;
use faldone_model::State;
use serde_json::json;

use crate::sips;
use crate::support::{Desk, edits};

fn watched(desk: &Desk, sends: bool, quiet_seconds: &str) -> PathBuf {
    let dir = desk.dir.path().join("scrivania");
    fs::create_dir_all(&dir).unwrap();
    desk.edit_intake(&edits(
        json!({ "folders": [{ "path": dir, "sends": sends, "quietSeconds": quiet_seconds }] }),
    ))
    .unwrap();
    assert_eq!(
        desk.edit_intake(&edits(json!({ "folders/0/enabled": true })))
            .unwrap()
            .findings,
        []
    );
    dir
}

fn wait_for(path: &Path) {
    let started = Instant::now();
    while !path.exists() {
        assert!(
            started.elapsed() < Duration::from_secs(120),
            "{} never came",
            path.display()
        );
        sleep(Duration::from_millis(50));
    }
}

fn rows(desk: &Desk) -> Vec<RecordRow> {
    desk.list_records(&RecordQuery::default()).unwrap().rows
}

#[test]
fn a_file_copied_slowly_is_imported_once_and_whole() {
    let desk = Desk::new();
    let dir = watched(&desk, false, "3");
    let _running = [
        Intake::start(&desk, |_| {}),
        Intake::start(&Archive::open(desk.dir()).unwrap(), |_| {}),
    ];
    let mut file = File::create(dir.join("lento.txt")).unwrap();
    for _ in 0..50 {
        file.write_all(b"una riga\n").unwrap();
        sleep(Duration::from_millis(100));
    }
    wait_for(&dir.join("acquisiti/lento.txt"));
    let [row] = &rows(&desk)[..] else { panic!() };
    assert_eq!(
        desk.unita(&row.id).files()[0].sha256,
        sha256_hex("una riga\n".repeat(50).as_bytes())
    );
    assert_eq!(
        (row.state, dir.join("lento.txt").exists()),
        (State::Draft, false)
    );
}

#[test]
fn what_waited_is_taken_or_set_aside_and_nothing_twice() {
    let desk = Desk::new();
    let dir = watched(&desk, true, "1");
    desk.pdf("atto.pdf");
    desk.file(
        "sip.zip",
        sips::zip(&[("i.xml", &sips::index()), ("1", b"abc")]),
    );
    desk.file("vuoto.pdf", "");
    desk.file("in corso.pdf.part", "x");
    let _running = Intake::start(&desk, |_| {});
    for name in [
        "acquisiti/atto.pdf",
        "acquisiti/sip.zip",
        "rifiutati/vuoto.pdf",
        "rifiutati/vuoto.pdf - motivo.txt",
    ] {
        wait_for(&dir.join(name));
    }
    assert!(
        fs::read_to_string(dir.join("rifiutati/vuoto.pdf - motivo.txt"))
            .unwrap()
            .starts_with("vuoto.pdf: ")
    );

    // As if the program had died between storing the file and moving it.
    desk.pdf("atto.pdf");
    wait_for(&dir.join("acquisiti/(2) atto.pdf"));
    assert_eq!(
        rows(&desk).iter().map(|row| row.state).collect::<Vec<_>>(),
        [State::Queued; 2]
    );
    assert_eq!(desk.list_arrivals(0, 9).unwrap().total, 3);
    assert!(dir.join("in corso.pdf.part").exists());
}

#[test]
fn settings_that_could_do_harm_do_not_run() {
    let desk = Desk::new();
    watched(&desk, false, "1");
    let view = desk
        .edit_intake(&edits(
            json!({ "folders/0/path": desk.dir.path(), "service/address": "192.0.2.1" }),
        ))
        .unwrap();
    assert!(!view.settings.folders[0].enabled);
    let found: Vec<_> = view
        .findings
        .iter()
        .map(|finding| finding.message.id.as_str())
        .collect();
    assert_eq!(
        found,
        ["finding-folder-overlaps", "finding-service-needs-tls"]
    );
}
