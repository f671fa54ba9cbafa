//! The command line's contract, through the real program.

mod intake;
mod migration;
mod origins;
mod services;
mod sheets;
#[cfg(unix)]
mod trust;
mod worksheet;

use std::fs;
use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

use faldone_archive::demo::pdf;
use serde_json::{Value, json};
use tempfile::TempDir;

struct Shell(TempDir);

/// Stopped when the test ends, however it ends.
struct Running(Child);

impl Drop for Running {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

impl Shell {
    fn new() -> Shell {
        let shell = Shell(tempfile::tempdir().unwrap());
        fs::write(shell.0.path().join("atto.pdf"), pdf("Atto", &[])).unwrap();
        shell
    }

    fn command(&self, line: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_faldone-cli"));
        command
            .current_dir(&self.0)
            .env("FALDONE_HOME", "casa")
            .env("FALDONE_PARER_PASSWORD", "password_prova")
            .env("FALDONE_ARCHIVE", "archivio");
        command
            .env_remove("LANGUAGE")
            .env("LC_ALL", "en_GB.UTF-8")
            .args(line.split(' '));
        command
    }

    fn json(&self, line: &str, status: i32) -> Value {
        let output = self.command(line).arg("--json").output().unwrap();
        assert_eq!(
            output.status.code(),
            Some(status),
            "{line}: {}",
            String::from_utf8_lossy(&output.stderr)
        );
        serde_json::from_slice(&output.stdout).unwrap()
    }

    fn sandbox(&self) -> (Running, String) {
        let mut child = self
            .command("--json sandbox --dir parer")
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let line = BufReader::new(child.stdout.take().unwrap()).lines().next();
        let running = Running(child);
        let address: Value = serde_json::from_str(&line.unwrap().unwrap()).unwrap();
        (running, address["parer"].as_str().unwrap().to_owned())
    }

    fn read(&self, path: impl AsRef<Path>) -> Vec<u8> {
        fs::read(self.0.path().join(path)).unwrap()
    }
}

#[test]
fn many_files_are_listed_and_validated_each_in_its_place() {
    let shell = Shell::new();
    shell.json("init --demo", 0);
    fs::create_dir(shell.0.path().join("molti")).unwrap();
    let names = Vec::from_iter((0..501).map(|number| format!("{number}.txt")));
    for name in &names {
        fs::write(shell.0.path().join("molti").join(name), name).unwrap();
    }
    let imported = shell.json("import molti", 0);
    let rows = imported.as_array().unwrap().iter();
    assert_eq!(
        json!(Vec::from_iter(rows.map(|row| &row["oggetto"]))),
        json!(names)
    );

    let id = imported[0]["id"].as_str().unwrap();
    shell.json(&format!("package {id} --out sip"), 0);
    let subjects = [
        "sip/IndiceSIP.xml",
        "atto.pdf",
        id,
        "molti/1.txt",
        "sip/IndiceSIP.xml",
    ];
    let results = shell.json(&format!("validate {}", subjects.join(" ")), 1);
    for (index, subject) in subjects.into_iter().enumerate() {
        assert_eq!(results[index]["subject"], subject);
        assert_eq!(results[index]["findings"] == json!([]), index % 2 == 0);
    }
}

#[test]
fn a_file_is_imported_checked_sent_and_retrieved() {
    let shell = Shell::new();
    shell.json("init --demo", 0);
    let imported = shell.json("import atto.pdf --set data=3/4/2025", 0);
    let id = imported[0]["id"].as_str().unwrap();
    assert_eq!(
        shell.json(&format!("validate {id}"), 0),
        json!([{ "subject": id, "findings": [] }])
    );
    shell.json(&format!("package {id} --out sip"), 0);
    assert_eq!(
        shell.json("validate sip/IndiceSIP.xml", 0)[0]["findings"],
        json!([])
    );

    assert_eq!(shell.json("submit --all --wait", 0)[0]["state"], "accepted");
    let row = &shell.json("list --state accepted --search ATTO", 0)[0];
    let keys =
        ["kind", "registro", "anno", "numero", "oggetto", "data"].map(|key| row[key].clone());
    assert_eq!(
        json!(keys),
        json!(["unita", "PG", 2025, "1", "atto.pdf", "2025-04-03"])
    );
    let stored =
        faldone_sandbox::parer::stored_units(&shell.0.path().join("archivio/practice/parer"))
            .unwrap();
    assert_eq!(stored[0].sip.as_bytes(), shell.read("sip/IndiceSIP.xml"));

    shell.json(&format!("retrieve {id} --kind files --out copia"), 0);
    assert_eq!(shell.read("copia/atto.pdf"), shell.read("atto.pdf"));
}

#[test]
fn the_demo_ends_with_everything_accepted() {
    let rows = Shell::new().json("demo", 0);
    let states: Vec<_> = rows
        .as_array()
        .unwrap()
        .iter()
        .map(|row| row["state"].clone())
        .collect();
    assert_eq!(states, ["accepted"; 4]);
}

#[test]
fn the_status_tells_a_refusal_from_misuse_and_from_a_fault() {
    let shell = Shell::new();
    assert_eq!(
        shell.json("list", 2)["error"]["code"],
        "error-not-an-archive"
    );
    fs::write(shell.0.path().join("rotto.xml"), "<UnitaDocumentaria>").unwrap();
    assert_eq!(
        shell.json("validate rotto.xml", 1)[0]["findings"][0]["severity"],
        "error"
    );
    shell.json("validate assente.xml", 2);

    let (sandbox, url) = shell.sandbox();
    shell.json(&format!("init --demo --parer-url {url}"), 0);
    shell.json("init", 1);
    shell.json("import atto.pdf --set data=mai", 0);
    assert_eq!(shell.json("submit --all", 1)[0]["state"], "draft");
    drop(sandbox);
    let id = shell.json("import atto.pdf", 0)[0]["id"]
        .as_str()
        .unwrap()
        .to_owned();
    assert_eq!(shell.json(&format!("submit {id}"), 3)[0]["state"], "queued");
}

#[test]
fn it_speaks_the_language_of_the_system() {
    let output = Shell::new()
        .command("list")
        .env("LC_ALL", "it_IT.UTF-8")
        .output()
        .unwrap();
    assert!(String::from_utf8_lossy(&output.stderr).contains("non c’è un archivio"));
}

#[test]
fn a_sender_killed_after_storage_is_taken_over() {
    use faldone_sandbox::parer::{Fault, Service, inject, stored_units};
    let shell = Shell::new();
    let (_sandbox, url) = shell.sandbox();
    let parer = shell.0.path().join("parer");
    shell.json(&format!("init --demo --parer-url {url}"), 0);
    shell.json("import atto.pdf", 0);
    inject(&parer, Service::Unita, Fault::Delay { millis: 600_000 }).unwrap();
    let sender = Running(
        shell
            .command("submit --all")
            .stderr(Stdio::null())
            .spawn()
            .unwrap(),
    );
    let started = Instant::now();
    while stored_units(&parer).unwrap().is_empty() {
        assert!(
            started.elapsed() < Duration::from_secs(120),
            "the unit never arrived"
        );
        std::thread::sleep(Duration::from_millis(20));
    }
    drop(sender);
    assert_eq!(shell.json("list", 0)[0]["state"], "sending");
    assert_eq!(shell.json("submit --all --wait", 0)[0]["state"], "accepted");
    assert_eq!(stored_units(&parer).unwrap().len(), 1);
}

#[test]
fn a_password_from_the_environment_is_used_and_never_stored() {
    let shell = Shell::new();
    let (_sandbox, url) = shell.sandbox();
    let parer = shell.0.path().join("parer");
    let password = "più-segreta-che-mai";
    let settings = faldone_sandbox::parer::Settings::load(&parer).unwrap();
    faldone_sandbox::parer::Settings {
        password: password.into(),
        ..settings
    }
    .save(&parer)
    .unwrap();
    shell.json(&format!("init --demo --parer-url {url}"), 0);
    shell.json("import atto.pdf", 0);
    shell.json("submit --all --wait", 1);
    let sent = shell
        .command("submit --all")
        .env("FALDONE_PARER_DI_PROVA_PASSWORD", password)
        .output()
        .unwrap();
    assert!(sent.status.success());
    for entry in fs::read_dir(shell.0.path().join("archivio"))
        .unwrap()
        .flatten()
        .filter(|entry| entry.path().is_file())
    {
        assert!(!String::from_utf8_lossy(&shell.read(entry.path())).contains("segreta-che-mai"));
    }
}
