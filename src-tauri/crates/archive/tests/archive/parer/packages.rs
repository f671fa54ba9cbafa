//! Packages are retrieved whole or in part, whoever sent the record.

use std::fs;
use std::io::{Cursor, Read, Write};

use faldone_archive::Archive;
use faldone_archive::i18n::{Language, Translator};
use faldone_archive::views::RetrievalKind::{Aip, Esibizione, Files};
use faldone_archive::views::{FileNaming, Preview, Recupero, Retrieval, Target};
use faldone_model::{Result, Ruolo};
use faldone_sandbox::parer::{Fault, Service};
use serde_json::json;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipArchive, ZipWriter};

use super::go_on;
use crate::support::{Desk, Remote, refusal};

pub type Entries = Vec<(String, Vec<u8>)>;

pub fn unzip(zip: &[u8]) -> Entries {
    let mut archive = ZipArchive::new(Cursor::new(zip)).unwrap();
    let entries = (0..archive.len()).map(|index| {
        let (mut entry, mut content) = (archive.by_index(index).unwrap(), Vec::new());
        entry.read_to_end(&mut content).unwrap();
        (
            String::from_utf8(entry.name_raw().to_vec()).unwrap(),
            content,
        )
    });
    entries.collect()
}

/// Uncompressed, so that a file's bytes can be found in it.
pub fn zip(entries: &Entries) -> Vec<u8> {
    let mut writer = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in entries {
        writer
            .start_file(
                name,
                SimpleFileOptions::default().compression_method(CompressionMethod::Stored),
            )
            .unwrap();
        writer.write_all(content).unwrap();
    }
    writer.finish().unwrap().into_inner()
}

impl Desk {
    pub fn entries_of(&self, recupero: &Recupero) -> Entries {
        let path = self.dir.path().join("originale.zip");
        self.export_recupero_zip(recupero.id, &path).unwrap();
        unzip(&fs::read(path).unwrap())
    }

    pub fn verify_zip(&self, zip: Vec<u8>, record: Option<&str>) -> Result<Recupero> {
        self.verify_package(&self.file("pacchetto.zip", zip), record, &go_on)
    }

    /// With an allegato from the start, an added one, and an update.
    pub fn rich_unit(&self) -> String {
        let id = self.unit("Det. n°5 (100%).pdf");
        self.drop_on(
            Target::Unita {
                id: id.clone(),
                ruolo: Ruolo::Allegato,
                before: None,
            },
            &[self.pdf("tavola.pdf")],
        );
        self.send(&id);
        self.add(&id, "parere.pdf");
        self.update(&id, json!({ "oggetto": "Determina" }));
        id
    }
}

/// All that a person is told is wrong.
pub fn complaints(verdict: Result<Recupero>) -> String {
    let translator = Translator::new(Language::English);
    let messages = match verdict {
        Ok(recupero) => recupero
            .comparisons
            .into_iter()
            .filter(|one| !one.agrees)
            .map(|one| one.label)
            .collect(),
        Err(error) => vec![error.message],
    };
    messages
        .iter()
        .map(|message| translator.translate(message).unwrap() + "\n")
        .collect()
}

#[test]
fn selectors_and_names_choose_what_comes_and_what_must_be_there() {
    let desk = Desk::new();
    let unit = desk.rich_unit();
    let documenti = desk.unita(&unit).documenti;
    let names = |retrieval: Retrieval| {
        let recupero = desk.fetch(&unit, retrieval.clone());
        assert!(
            recupero.verified,
            "{retrieval:?} {:#?}",
            recupero.comparisons
        );
        desk.inject(Service::Recupero, Fault::MissingEntry);
        assert!(desk.fetch(&unit, retrieval).differs);
        recupero
            .entries
            .into_iter()
            .filter_map(|entry| entry.original_name)
            .collect::<Vec<_>>()
    };
    let document = |index: usize| Some(documenti[index].id.clone());
    assert_eq!(
        names(Retrieval {
            document: document(2),
            ..Files.into()
        }),
        ["parere.pdf"]
    );
    assert_eq!(
        names(Retrieval {
            document: document(1),
            component: Some(1),
            ..Esibizione.into()
        }),
        ["tavola.pdf"]
    );
    assert_eq!(
        names(Retrieval {
            document_type: Some(documenti[1].tipo.clone()),
            ..Files.into()
        }),
        ["tavola.pdf", "parere.pdf"]
    );
    for naming in [FileNaming::Original, FileNaming::OriginalPath] {
        assert_eq!(
            names(Retrieval {
                naming: Some(naming),
                ..Files.into()
            })
            .len(),
            3
        );
    }
    let ignored = Retrieval {
        document: document(0),
        ..Aip.into()
    };
    assert_eq!(
        refusal(desk.retrieve_part(&unit, &ignored, &go_on)),
        "error-bad-selector"
    );
}

#[test]
fn a_record_that_another_desk_sent_is_retrieved_by_key_and_verified() {
    let remote = Remote::start();
    let (sender, desk) = (remote.desk(), remote.desk());
    let mut key = sender.key(&sender.rich_unit());
    for kind in [Files, Esibizione, Aip] {
        let retrieve = || desk.retrieve_by_key(&key, &kind.into(), &go_on);
        assert!(retrieve().unwrap().verified, "{kind:?}");
        for fault in [Fault::AlteredFile, Fault::MissingEntry] {
            desk.inject(Service::Recupero, fault);
            assert!(
                complaints(retrieve()).contains("DOC00001"),
                "{kind:?} {fault:?}"
            );
        }
        desk.inject(Service::Recupero, Fault::TruncatedZip);
        assert_eq!(refusal(retrieve()), "error-damaged-package");
    }
    key.numero = "999".to_owned();
    assert_eq!(refusal(desk.standing_by_key(&key)), "parer-not-held");
}

#[test]
fn a_document_that_another_desk_added_is_verified_against_its_own_rapporto() {
    let remote = Remote::start();
    let desk = remote.desk();
    let unit = desk.preserved("atto.pdf");
    let copy = desk.dir.path().join("copia");
    fs::create_dir_all(copy.join("files")).unwrap();
    let database = rusqlite::Connection::open(desk.dir().join("faldone.sqlite")).unwrap();
    database
        .execute("VACUUM INTO ?", [copy.join("faldone.sqlite").to_str()])
        .unwrap();
    let other = Desk {
        archive: Archive::open(&copy).unwrap(),
        ..remote.desk()
    };
    other.add(&unit, "parere.pdf");

    let recupero = desk.fetch(&unit, Files);
    assert_eq!((recupero.verified, recupero.comparisons.len()), (true, 2));
    desk.inject(Service::Recupero, Fault::Delay { millis: 0 });
    desk.inject(Service::Recupero, Fault::Http500);
    assert!(complaints(Ok(desk.fetch(&unit, Files))).contains("DOC00002"));
}

#[test]
fn of_many_records_one_that_fails_does_not_stop_the_rest() {
    let desk = Desk::new();
    let ids = [
        desk.unit("bozza.pdf"),
        desk.preserved("a.pdf"),
        desk.preserved("b.pdf"),
    ];
    desk.move_on(&ids[1], "PRESA_IN_CARICO");
    let report = desk.retrieve_many(&ids, &Aip.into(), &go_on).unwrap();
    let problems: Vec<_> = report
        .skipped
        .iter()
        .map(|one| one.problem.id.as_str())
        .collect();
    assert_eq!(
        problems,
        ["error-not-accepted", "problem-package-not-ready"]
    );
    assert_eq!(
        (report.recuperi.len(), &report.recuperi[0].record),
        (1, &ids[2])
    );
    let name = &report.recuperi[0].entries[0].name;
    assert!(matches!(
        desk.preview_entry(report.recuperi[0].id, name),
        Ok(Preview::Pdf { .. })
    ));
}

#[test]
fn a_package_of_odd_names_stays_in_its_folder_and_is_not_called_verified() {
    let desk = Desk::new();
    let names = [
        "../fuori.txt",
        "/radice.txt",
        "a\\..\\..\\b.txt",
        "C:/CON.txt",
        "Elenco:<b>.xml",
    ];
    let recupero = desk
        .verify_zip(
            zip(&names.map(|name| (name.to_owned(), b"x".to_vec())).to_vec()),
            None,
        )
        .unwrap();
    assert!(!recupero.verified);
    let dir = desk.dir.path().join("uno/due");
    let written = desk.export_recupero(recupero.id, &dir).unwrap();
    let dir = dir.canonicalize().unwrap();
    assert!(
        written.len() == names.len()
            && written
                .iter()
                .all(|path| path.canonicalize().unwrap().starts_with(&dir))
    );
    let page =
        fs::read_to_string(desk.export_verification(recupero.id, &dir, "it").unwrap()).unwrap();
    assert!(
        page.contains("Non verificabile")
            && page.contains("Elenco:&lt;b&gt;.xml")
            && page.contains("valore legale")
    );
}
