//! A migration that is killed half-way, and one that is abandoned.

use std::fs;
use std::process::Stdio;
use std::thread;
use std::time::{Duration, Instant};

use faldone_archive::demo::pdf;
use faldone_archive::practice::legaldoc_dir;
use faldone_formats::digest::sha256_hex;
use faldone_sandbox::legaldoc::{self, Fault};

use crate::{Running, Shell};

const UNITS: usize = 200;

#[test]
fn two_hundred_units_reach_legaldoc_once_each_and_lost_replies_are_held() {
    let shell = Shell::new();
    shell.json("init --demo", 0);
    fs::create_dir(shell.0.path().join("atti")).unwrap();
    let write = |number: usize| {
        let content = pdf(&format!("Atto {number}"), &[]);
        fs::write(
            shell.0.path().join(format!("atti/atto-{number:03}.pdf")),
            &content,
        )
        .unwrap();
        sha256_hex(&content)
    };
    let mut hashes: Vec<String> = (0..UNITS).map(write).collect();
    shell.json("import atti", 0);
    shell.json("submit --all --wait", 0);
    let remote = legaldoc_dir(&shell.0.path().join("archivio"));
    legaldoc::inject(&remote, &hashes[20], Fault::LoseReply).unwrap();
    let stored = || legaldoc::stored_documents(&remote).unwrap_or_default();

    let mut command = shell.command("migrate --to legaldoc --tipologia");
    let running = Running(
        command
            .arg("Documento generico")
            .stderr(Stdio::null())
            .spawn()
            .unwrap(),
    );
    let started = Instant::now();
    while stored().len() < UNITS / 2 {
        assert!(
            started.elapsed() < Duration::from_secs(300),
            "the migration stalled"
        );
        thread::sleep(Duration::from_millis(10));
    }
    drop(running);
    assert!(stored().len() < UNITS);

    // The kill may have lost further replies: one for each file that was on the wire.
    let resumed = shell.json("migration 1 --resume", 1);
    let held = resumed["held"].as_array().unwrap();
    assert!(
        held.iter()
            .any(|item| item["sourceHashes"][0] == hashes[20]),
        "{held:?}"
    );
    assert_eq!(resumed["reconciliation"]["reconciled"], UNITS - held.len());
    for item in held {
        assert_eq!(item["problem"]["id"], "problem-part-in-doubt");
        let found = stored()
            .into_iter()
            .find(|one| item["sourceHashes"][0] == one.sha256);
        let answer = found.map_or("--resend".to_owned(), |one| {
            format!("--token {}", one.token)
        });
        shell.json(
            &format!("resolve {} {answer}", item["record"].as_str().unwrap()),
            0,
        );
    }

    let done = shell.json("migration 1 --report riconciliazione.csv", 0);
    assert_eq!(
        done["reconciliation"],
        serde_json::json!({ "units": UNITS, "reconciled": UNITS, "files": UNITS })
    );
    let mut arrived: Vec<String> = stored()
        .into_iter()
        .map(|one| sha256_hex(&fs::read(one.dir.join("data")).unwrap()))
        .collect();
    arrived.sort();
    hashes.sort();
    assert_eq!(arrived, hashes);
    let report = fs::read_to_string(shell.0.path().join("riconciliazione.csv")).unwrap();
    assert!(hashes.iter().all(|hash| report.matches(hash).count() == 2));
}

#[test]
fn an_abandoned_migration_leaves_its_unit_where_it_was() {
    let shell = Shell::new();
    shell.json("init --demo", 0);
    fs::write(shell.0.path().join("atto.pdf"), pdf("Atto", &[])).unwrap();
    let id = shell.json("import atto.pdf", 0)[0]["id"]
        .as_str()
        .unwrap()
        .to_owned();
    shell.json("submit --all --wait", 0);
    shell.json("queue --pause legaldoc", 0);
    shell.json(&format!("migrate {id} --to legaldoc"), 1);
    assert_eq!(
        shell.json(&format!("annul {id} --check"), 0)[0]["annullability"],
        "no"
    );

    let abandoned = shell.json("migration 1 --abandon", 0);
    assert_eq!(
        abandoned["held"][0]["problem"]["id"],
        "problem-migration-abandoned"
    );
    assert_eq!(
        shell.json(&format!("annul {id} --check"), 0)[0]["annullability"],
        "yes"
    );
}
