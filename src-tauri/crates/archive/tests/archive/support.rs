use std::fs;
use std::ops::Deref;
use std::path::PathBuf;
use std::sync::Arc;

use faldone_archive::i18n::{Language, Translator};
use faldone_archive::views::{ImportReport, Target, VersamentoView};
use faldone_archive::{Archive, ImportOptions, Origin, Patience, demo, practice};
use faldone_model::{Edit, Fascicolo, Kind, Message, Record, State, Unita};
use faldone_sandbox::parer::{self, Fault, Service, Settings, StoredUnit};
use serde_json::Value;
use tempfile::TempDir;

/// A demo archive with no records, in a folder of its own.
pub struct Desk {
    pub archive: Arc<Archive>,
    pub parer: PathBuf,
    pub dir: TempDir,
}

impl Deref for Desk {
    type Target = Arc<Archive>;
    fn deref(&self) -> &Self::Target {
        &self.archive
    }
}

pub fn edits(values: Value) -> Vec<Edit> {
    let values = values.as_object().unwrap().iter();
    values
        .map(|(path, value)| Edit::new(path, value.clone()))
        .collect()
}

/// Whatever a test meets must have words in both languages, with every argument.
pub fn assert_worded(message: &Message) {
    thread_local!(static TRANSLATORS: [Translator; 2] = [Language::Italian, Language::English].map(Translator::new));
    TRANSLATORS.with(|translators| {
        for translator in translators {
            assert!(translator.translate(message).is_some(), "{message:?}");
        }
    });
}

pub fn refusal<T: std::fmt::Debug>(result: faldone_model::Result<T>) -> String {
    let message = result.unwrap_err().message;
    assert_worded(&message);
    message.id
}

impl Desk {
    pub fn new() -> Desk {
        Desk::with_parer(None)
    }

    /// Its protocollo is numbered elsewhere, as in a new real archive.
    pub fn with_protocollo() -> Desk {
        let desk = Desk::new();
        desk.publish(serde_json::json!({ "registri/0/numerazione": "altrove" }));
        desk
    }

    /// A PDF with these lines under a title of its own.
    pub fn letter(&self, name: &str, lines: &[&str]) -> PathBuf {
        let title = &faldone_formats::digest::sha256_hex(name.as_bytes())[..8];
        self.file(name, demo::pdf(title, lines))
    }

    /// Drops one file or folder, which must make or change one unit.
    pub fn only_unit(&self, paths: &[PathBuf]) -> String {
        let mut units = self.drop_on(Target::Archive, paths).units;
        assert_eq!(units.len(), 1);
        units.remove(0)
    }

    /// As `key date`.
    pub fn registration(&self, id: &str) -> String {
        let unita = self.unita(id);
        format!("{} {}", unita.chiave, unita.data).trim().to_owned()
    }

    /// The Italian words of the finding with this id.
    pub fn said(&self, id: &str, finding: &str) -> String {
        let findings = self.open_record(id).unwrap().findings;
        let found = findings.iter().find(|one| one.message.id == finding);
        let message = &found.unwrap_or_else(|| panic!("{findings:#?}")).message;
        assert_worded(message);
        Translator::new(Language::Italian).say(message)
    }

    pub fn confirm_all(&self, id: &str) -> u32 {
        let guesses = self.guesses(&[id.to_owned()]).unwrap();
        guesses
            .iter()
            .flat_map(|guess| [&guess.label, &guess.evidence])
            .for_each(assert_worded);
        self.confirm(&Vec::from_iter(guesses.iter().map(Into::into)))
            .unwrap()
            .count
    }

    pub fn with_parer(parer_url: Option<String>) -> Desk {
        let dir = tempfile::tempdir().unwrap();
        let archive =
            Archive::create(&dir.path().join("archivio"), &Origin::Demo { parer_url }).unwrap();
        Desk {
            parer: practice::parer_dir(archive.dir()),
            archive,
            dir,
        }
    }

    pub fn file(&self, name: &str, content: impl AsRef<[u8]>) -> PathBuf {
        let path = self.dir.path().join("scrivania").join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(&path, content).unwrap();
        path
    }

    pub fn pdf(&self, name: &str) -> PathBuf {
        self.file(name, demo::pdf(name, &[]))
    }

    pub fn drop_on(&self, target: Target, paths: &[PathBuf]) -> ImportReport {
        let report = self
            .import(paths, &target, &ImportOptions::default(), &|_, _, _| true)
            .unwrap();
        report
            .notes
            .iter()
            .chain(report.set_aside.iter().map(|left| &left.reason))
            .for_each(assert_worded);
        report
    }

    /// A unit that is ready to send.
    pub fn unit(&self, name: &str) -> String {
        self.drop_on(Target::Archive, &[self.pdf(name)])
            .units
            .remove(0)
    }

    /// A fascicolo that is ready to send.
    pub fn fascicolo(&self, units: &[String]) -> String {
        let id = self.create_record(Kind::Fascicolo, None, None).unwrap();
        self.edit(&id, serde_json::json!({
            "oggetto": "Pratica d’esempio", "classificazione": "6.3", "dataApertura": "1/2/2020", "dataChiusura": "3/4/2021",
        }));
        self.add_to_fascicolo(&id, units).unwrap();
        id
    }

    pub fn edit(&self, id: &str, values: Value) {
        self.edit_record(id, &edits(values)).unwrap();
    }

    pub fn publish(&self, values: Value) {
        let view = self.edit_catalogue(&edits(values)).unwrap();
        assert!(
            !view.findings.iter().any(|finding| finding.is_error()),
            "{:#?}",
            view.findings
        );
        self.publish_catalogue().unwrap();
    }

    pub fn unita(&self, id: &str) -> Unita {
        match self.open_record(id).unwrap().record {
            Record::Unita(unita) => *unita,
            other => panic!("{other:?}"),
        }
    }

    pub fn as_fascicolo(&self, id: &str) -> Fascicolo {
        match self.open_record(id).unwrap().record {
            Record::Fascicolo(fascicolo) => *fascicolo,
            other => panic!("{other:?}"),
        }
    }

    /// Each as `severity code path`.
    pub fn findings(&self, id: &str) -> Vec<String> {
        let findings = self.open_record(id).unwrap().findings;
        findings
            .iter()
            .for_each(|finding| assert_worded(&finding.message));
        findings
            .iter()
            .map(|f| {
                format!("{:?} {} {}", f.severity, f.code, f.path)
                    .trim()
                    .to_owned()
            })
            .collect()
    }

    pub fn state(&self, id: &str) -> State {
        self.open_record(id).unwrap().row.state
    }

    pub fn queue(&self, id: &str) {
        let report = self.submit(&[id.to_owned()]).unwrap();
        assert!(
            report.blocked.is_empty(),
            "{:#?}",
            self.open_record(id).unwrap().findings
        );
    }

    /// One attempt, and what came of it.
    pub fn send(&self, id: &str) -> State {
        self.queue(id);
        self.again(id)
    }

    pub fn again(&self, id: &str) -> State {
        self.retry(&[id.to_owned()]).unwrap();
        self.drain(Patience::Once).unwrap();
        self.versamento(id).row.state
    }

    pub fn versamento(&self, id: &str) -> VersamentoView {
        let view = self
            .open_versamento(self.open_record(id).unwrap().row.versamento.unwrap())
            .unwrap();
        view.timeline
            .iter()
            .map(|entry| &entry.message)
            .chain(&view.row.problem)
            .for_each(assert_worded);
        if let Some(rapporto) = &view.rapporto {
            let labels = rapporto
                .comparisons
                .iter()
                .map(|c| &c.label)
                .chain(rapporto.checks.iter().map(|c| &c.label));
            labels.chain(&rapporto.notes).for_each(assert_worded);
        }
        view
    }

    pub fn problem(&self, id: &str) -> String {
        self.versamento(id).row.problem.unwrap().id
    }

    pub fn inject(&self, service: Service, fault: Fault) {
        parer::inject(&self.parer, service, fault).unwrap();
    }

    pub fn stored(&self) -> Vec<StoredUnit> {
        parer::stored_units(&self.parer).unwrap()
    }

    /// The code of each request that the server saw, or its outcome if it has none.
    pub fn requests(&self) -> Vec<String> {
        let requests = parer::logged_requests(&self.parer).unwrap().into_iter();
        requests
            .map(|request| {
                if request.code.is_empty() {
                    request.outcome
                } else {
                    request.code
                }
            })
            .collect()
    }
}

/// A practice ParER that outlives any one archive.
pub struct Remote {
    pub server: practice::Server,
    pub dir: TempDir,
}

impl Remote {
    pub fn start() -> Remote {
        let dir = tempfile::tempdir().unwrap();
        Remote {
            server: practice::serve(dir.path(), 0).unwrap(),
            dir,
        }
    }

    pub fn desk(&self) -> Desk {
        Desk {
            parer: self.dir.path().to_owned(),
            ..Desk::with_parer(Some(self.server.url()))
        }
    }

    /// A real archive with the example catalogue, whose only conservator is this server.
    pub fn real_desk(&self, uso: &str) -> Desk {
        let demo = self.desk();
        let [dir, catalogue] = ["vero", "catalogo.json"].map(|name| demo.dir.path().join(name));
        demo.export_catalogue(&catalogue).unwrap();
        let mut setup = serde_json::json!(demo.open_setup().unwrap().setup);
        setup["conservatori"][0]["uso"] = uso.into();
        let desk = Desk {
            archive: Archive::create(&dir, &Origin::Real).unwrap(),
            ..demo
        };
        let own = serde_json::json!({ "ente": setup["ente"], "conservatori": [setup["conservatori"][0]] });
        desk.edit_setup(&edits(own)).unwrap();
        desk.import_catalogue(&catalogue).unwrap();
        desk.publish(serde_json::json!({
            "tipologie/3/conservatore": "", "tipologie/4/conservatore": "", "tipiFascicolo/2/conservatore": "",
        }));
        desk
    }

    pub fn configure(&self, change: impl FnOnce(&mut Settings)) {
        let mut settings = Settings::load(self.dir.path()).unwrap();
        change(&mut settings);
        settings.save(self.dir.path()).unwrap();
    }
}
