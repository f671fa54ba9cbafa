//! The commands that keep an archive trustworthy, and what a kill or a full disk does to it.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::os::unix::process::ExitStatusExt;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use faldone_archive::demo::pdf;
use faldone_archive::views::RecordQuery;
use faldone_archive::{Archive, practice};
use faldone_formats::digest::sha256_hex;
use faldone_model::{Record, State};
use serde_json::{Value, json};

use crate::Shell;

impl Shell {
    fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        let path = self.0.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, content).unwrap();
    }

    fn preserve(&self) -> String {
        self.json("init --demo", 0);
        self.json("import atto.pdf", 0);
        let sent = self.json("submit --all --wait", 0);
        sent[0]["id"].as_str().unwrap().to_owned()
    }
}

#[test]
fn an_archive_is_searched_verified_repaired_copied_and_released() {
    let shell = Shell::new();
    shell.write("atto.pdf", pdf("Atto", &["Servitù di passaggio"]));
    let id = shell.preserve();
    let hits = shell.json("search SERVITU --registro PG --conservatore parer", 0);
    assert_eq!(
        [&hits[0]["id"], &hits[0]["passage"]["file"]],
        [&id, "atto.pdf"]
    );
    assert_eq!(shell.json("list --search tto --anno 1999", 0), json!([]));
    assert_eq!(shell.json("verify", 0)["ok"], true);

    let hash = sha256_hex(&shell.read("atto.pdf"));
    let stored = format!("archivio/files/{}/{hash}", &hash[..2]);
    shell.write(&stored, "guasto");
    let found = shell.json("verify", 1);
    assert_eq!(
        [&found["flaws"][0]["kind"], &found["flaws"][0]["record"]],
        ["altered", &id]
    );
    assert_eq!(shell.json("verify --repair", 0)["repair"]["repaired"], 1);

    assert_eq!(shell.json("backup copia", 0)["copied"], 2);
    assert_eq!(shell.json("restore copia nuovo", 0)["records"], 1);
    assert_eq!(
        shell.json("--archive nuovo backup copia", 1)["error"]["code"],
        "cli-backup-of-original"
    );
    shell.json("--archive nuovo backup copia --take-over", 0);
    assert_eq!(shell.json("list --archive nuovo", 0), shell.json("list", 0));
    assert_eq!(shell.json("export tutto", 0)["files"], 2);
    assert_eq!(
        shell.json("export tutto", 1)["error"]["code"],
        "error-folder-in-use"
    );
    assert_eq!(shell.json(&format!("release {id}"), 0)["files"], 1);
    assert_eq!(shell.read(&stored), shell.read("atto.pdf"));
    shell.json(&format!("release {id} --yes"), 0);
    assert_eq!(shell.json("verify", 0)["released"], 1);
    assert_eq!(shell.json(&format!("recall {id}"), 0)["repaired"], 1);
    let last = &shell.json("audit --limit 1", 0)[0];
    assert_eq!(
        [&last["code"], &last["program"]],
        ["audit-recalled", "faldone-cli"]
    );
    assert_eq!(
        shell.json("audit --out registro.csv", 0)["entries"],
        last["id"]
    );
    assert_eq!(shell.json("retention --years 50", 0), json!([]));
    shell.json("diagnostics assistenza.zip", 0);
    let log = String::from_utf8(shell.read("archivio/logs/faldone.0.log")).unwrap();
    assert!(log.contains("export: Refusal error-folder-in-use") && !log.contains("tutto"));
}

/// The limit on the size of a file, which any user may lower, fails a write as a full disk does.
#[test]
fn a_write_that_fails_is_explained_and_leaves_the_archive_intact() {
    let shell = Shell::new();
    shell.write("atto.pdf", pdf("Atto", &[&"a".repeat(1_500_000)]));
    let id = shell.preserve();
    shell.json("backup copia", 0);
    shell.write("grande.pdf", pdf("Altro", &[&"b".repeat(1_500_000)]));
    shell.write("piccolo.pdf", pdf("Piccolo", &[]));
    let before = shell.json("list", 0);
    let retrieve = format!("retrieve {id} --kind files --out estratto");
    let cases = [
        (2000, "import grande.pdf", "error-disk-limit"),
        (80, "import piccolo.pdf", "error-database-io"),
        (2000, &retrieve, "error-disk-limit"),
        (200, "backup copia", "error-copy-not-written"),
        (2000, "backup altra", "error-disk-limit"),
        (2000, "export tutto", "error-disk-limit"),
        (2000, "restore copia nuovo", "error-disk-limit"),
    ];
    for (blocks, line, code) in cases {
        let plain = shell.command(line);
        let limited = format!("trap '' XFSZ; ulimit -f {blocks}; exec \"$@\" --json");
        let mut command = Command::new("sh");
        command
            .args(["-c", &limited, "sh"])
            .arg(plain.get_program())
            .args(plain.get_args());
        command.envs(
            plain
                .get_envs()
                .filter_map(|(name, value)| Some((name, value?))),
        );
        let output = command.current_dir(&shell.0).output().unwrap();
        let answer: Value = serde_json::from_slice(&output.stdout).unwrap();
        assert_eq!(
            (output.status.code(), &answer["error"]["code"]),
            (Some(3), &json!(code)),
            "{line}"
        );
        assert!(
            answer["error"]["message"]
                .as_str()
                .unwrap()
                .contains("disk")
        );
        shell.json("verify", 0);
        assert_eq!(shell.json("list", 0), before, "{line}");
    }
    assert_eq!(shell.json("restore copia nuovo", 0)["records"], 1);
    shell.json("import grande.pdf piccolo.pdf", 0);
    assert_eq!(shell.json("backup altra", 0)["records"], 3);
}

const KILLS_OF_EACH_KIND: usize = 5;
const ARCHIVES: u64 = 10;

/// One archive, its conservator, and all that the program has acknowledged.
struct Trial {
    shell: Shell,
    random: fastrand::Rng,
    /// Each record that was ever shown, with its file's hash and whether it was shown accepted.
    shown: BTreeMap<String, (String, bool)>,
    written: BTreeSet<String>,
    recuperi: u64,
    backed_up: u64,
}

impl Trial {
    /// Gives a folder of new files.
    fn files(&mut self, count: usize) -> String {
        let dir = format!("in/{}", self.written.len());
        for _ in 0..count {
            let name = format!("{dir}/{}.pdf", self.written.len());
            let content = pdf(&name, &[&"x".repeat(self.random.usize(..20_000))]);
            self.written.insert(sha256_hex(&content));
            self.shell.write(&name, content);
        }
        dir
    }

    /// Prepares some work of this kind, and gives its command.
    fn work(&mut self, kind: &str) -> String {
        match kind {
            "import" => format!("import {}", self.files(2)),
            "submit" => {
                if self.shown.values().all(|(_, is_accepted)| *is_accepted) {
                    let dir = self.files(2);
                    self.shell.json(&format!("import {dir}"), 0);
                }
                "submit --all --wait".to_owned()
            }
            "retrieve" => {
                let accepted = Vec::from_iter(self.shown.iter().filter(|(_, one)| one.1));
                format!(
                    "retrieve {} --kind files --out out",
                    self.random.choice(accepted).unwrap().0
                )
            }
            _ => "backup copia".to_owned(),
        }
    }

    /// Kills it after `patience`, if it still runs. Gives how long it took if it did not.
    fn run(&mut self, kind: &str, patience: Duration) -> Option<Duration> {
        let line = self.work(kind);
        let mut command = self.shell.command(&line);
        let mut child = command
            .arg("--json")
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        let started = Instant::now();
        while started.elapsed() < patience && child.try_wait().unwrap().is_none() {
            std::thread::sleep(Duration::from_micros(300));
        }
        let (took, _) = (started.elapsed(), child.kill());
        let output = child.wait_with_output().unwrap();
        let is_killed = output.status.signal() == Some(9);
        assert!(is_killed || output.status.success(), "{line}: {output:?}");
        // An answer counts even if the kill came right after it.
        let answer: Value = serde_json::from_slice(&output.stdout).unwrap_or_default();
        self.recuperi += u64::from(answer["verified"] == true);
        self.backed_up = answer["records"].as_u64().unwrap_or(self.backed_up);
        self.check(&line, &answer);
        (!is_killed).then_some(took)
    }

    fn check(&mut self, line: &str, answer: &Value) {
        let archive = Archive::open(&self.shell.0.path().join("archivio")).unwrap();
        assert_eq!(archive.verify(&|_, _, _| true).unwrap().flaws, [], "{line}");
        let mut now = BTreeMap::new();
        for row in archive.list_records(&RecordQuery::default()).unwrap().rows {
            let Record::Unita(unita) = archive.open_record(&row.id).unwrap().record else {
                panic!("{row:?}");
            };
            let hash = unita.main_file().unwrap().sha256.clone();
            assert!(self.written.contains(&hash), "{line}");
            now.insert(row.id, (hash, row.state == State::Accepted));
        }
        for (id, (hash, was_accepted)) in &self.shown {
            assert!(now[id].0 == *hash && now[id].1 >= *was_accepted, "{line}");
        }
        for row in answer.as_array().into_iter().flatten() {
            assert_eq!(
                now[row["id"].as_str().unwrap()].1,
                row["state"] == "accepted",
                "{line}"
            );
        }
        assert!(archive.list_recuperi(0, 1).unwrap().total >= self.recuperi);
        let held = self.held();
        assert!(
            held.is_sorted_by(|a, b| a < b),
            "{line}: something is held twice"
        );
        assert!(
            now.values()
                .all(|(hash, is_accepted)| !is_accepted || held.contains(hash)),
            "{line}"
        );
        self.shown = now;
        if line.starts_with("backup") {
            let (backup, dir) = (
                self.shell.0.path().join("copia"),
                tempfile::tempdir().unwrap(),
            );
            let report = faldone_archive::restore(&backup, dir.path(), &|_, _, _| true).unwrap();
            assert!(
                report.flaws.is_empty() && report.records >= self.backed_up,
                "{report:?}"
            );
        }
    }

    /// The hash of each unit's file at the conservator, in order.
    fn held(&self) -> Vec<String> {
        let units =
            faldone_sandbox::parer::stored_units(&self.shell.0.path().join("parer")).unwrap();
        let mut hashes = Vec::from_iter(units.iter().map(|unit| unit.files[0].sha256.clone()));
        hashes.sort();
        hashes
    }
}

/// The seed gives each moment as a share of the time that such a command last took.
#[test]
fn two_hundred_kills_lose_nothing_and_send_nothing_twice() {
    const KINDS: [&str; 4] = ["import", "submit", "retrieve", "backup"];
    const UNHURRIED: Duration = Duration::from_secs(300);
    assert_eq!(ARCHIVES as usize * KILLS_OF_EACH_KIND * KINDS.len(), 200);
    for seed in 0..ARCHIVES {
        let shell = Shell::new();
        let server = practice::serve(&shell.0.path().join("parer"), 0).unwrap();
        shell.json(&format!("init --demo --parer-url {}", server.url()), 0);
        let mut trial = Trial {
            shell,
            random: fastrand::Rng::with_seed(seed),
            shown: BTreeMap::new(),
            written: BTreeSet::new(),
            recuperi: 0,
            backed_up: 0,
        };
        let mut usual = KINDS.map(|kind| trial.run(kind, UNHURRIED).unwrap());
        for _ in 0..KILLS_OF_EACH_KIND {
            for (kind, usual) in KINDS.iter().zip(&mut usual) {
                while let Some(took) = {
                    let moment = usual.mul_f64(trial.random.f64());
                    trial.run(kind, moment)
                } {
                    *usual = took;
                }
            }
        }
        trial.run("submit", UNHURRIED).unwrap();
        let accepted = trial
            .shown
            .values()
            .map(|(hash, is_accepted)| is_accepted.then_some(hash));
        let accepted: Option<BTreeSet<_>> = accepted.collect();
        assert!(
            accepted.unwrap().into_iter().eq(&trial.held()),
            "seed {seed}"
        );
        assert_eq!(trial.shown.len(), trial.held().len());
    }
}
