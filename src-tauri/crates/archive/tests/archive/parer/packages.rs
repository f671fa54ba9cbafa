//! Packages are verified file by file, whoever sent the record and wherever the ZIP comes from.

use std::fs;
use std::io::{Cursor, Read, Write};

use faldone_archive::Archive;
use faldone_archive::i18n::{Language, Translator};
use faldone_archive::views::RetrievalKind::{self, Aip, Esibizione, Files, Rapporti};
use faldone_archive::views::{FileNaming, Preview, Recupero, Retrieval, Target};
use faldone_conservators::Subject;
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
fn zip(entries: &Entries) -> Vec<u8> {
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

    fn verify(&self, zip: Vec<u8>, record: Option<&str>) -> Result<Recupero> {
        self.verify_package(&self.file("pacchetto.zip", zip), record, &go_on)
    }

    /// With an allegato from the start, an added one, and an update.
    fn rich_unit(&self) -> String {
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
fn complaints(verdict: Result<Recupero>) -> String {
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

/// Gives the names of the entries that only the ZIP's checksum vouches for.
fn assert_each_altered_byte_is_named(
    desk: &Desk,
    id: &str,
    kind: RetrievalKind,
    random: &mut fastrand::Rng,
) -> Vec<String> {
    let recupero = desk.fetch(id, kind);
    assert!(recupero.verified, "{:#?}", recupero.comparisons);
    let entries = desk.entries_of(&recupero);
    let whole = zip(&entries);
    assert_eq!(
        desk.verify(whole.clone(), Some(id))
            .map(|one| (one.kind, one.verified)),
        Ok((kind, true))
    );
    for (index, entry) in recupero.entries.iter().enumerate() {
        let at = random.usize(..entries[index].1.len());
        let start = ZipArchive::new(Cursor::new(&whole))
            .unwrap()
            .by_index(index)
            .unwrap()
            .data_start()
            .unwrap();
        let mut damaged = whole.clone();
        damaged[start as usize + at] ^= 1;
        assert!(
            complaints(desk.verify(damaged, Some(id))).contains(&entry.name),
            "{}",
            entry.name
        );
        if entry.unchecked {
            continue;
        }
        // With a checksum that fits, as if the file had been altered before it was packed.
        let mut altered = entries.clone();
        altered[index].1[at] ^= 1;
        let said = complaints(desk.verify(zip(&altered), Some(id)));
        let is_named = said.contains(&entry.name)
            || entry
                .original_name
                .as_ref()
                .is_some_and(|name| said.contains(name));
        assert!(is_named, "{kind:?} {} at {at}: {said}", entry.name);
        altered.remove(index);
        assert!(
            !desk.verify(zip(&altered), Some(id)).unwrap().verified,
            "{kind:?} without {}",
            entry.name
        );
    }
    recupero
        .entries
        .into_iter()
        .filter(|entry| entry.unchecked)
        .map(|entry| entry.name)
        .collect()
}

#[test]
fn one_altered_byte_in_any_file_is_reported_by_name() {
    let remote = Remote::start();
    let desk = remote.desk();
    let mut random = fastrand::Rng::with_seed(11);
    let unit = desk.rich_unit();
    let fascicolo = desk.fascicolo(std::slice::from_ref(&unit));
    desk.send(&fascicolo);
    desk.move_on(&unit, "AIP_FIRMATO");
    desk.move_on(&fascicolo, "IN_ARCHIVIO");
    let mut unchecked =
        |id: &str, kind| assert_each_altered_byte_is_named(&desk, id, kind, &mut random);
    assert!(unchecked(&unit, Files).is_empty() && unchecked(&unit, Rapporti).is_empty());
    assert_eq!(
        unchecked(&unit, Esibizione),
        ["dichiarazione_DIP_esibizione.txt"]
    );
    assert_eq!(unchecked(&unit, Aip), ["ElencoIndiceAIP_prova.xml"]);
    assert_eq!(unchecked(&fascicolo, Aip), ["ElencoIndiceAIP_prova.xml"]);
    remote.configure(|settings| settings.checks.aip_is_of_2010 = true);
    assert_eq!(unchecked(&unit, Aip), ["ElencoIndiceAIP_prova.xml"]);
    assert_eq!(unchecked(&fascicolo, Aip), ["ElencoIndiceAIP_prova.xml"]);
}

#[test]
fn a_file_altered_inside_a_nested_aip_is_named_with_no_record_to_go_by() {
    let desk = Desk::new();
    let fascicolo = desk.fascicolo(&[desk.unit("atto.pdf")]);
    desk.send(&fascicolo);
    let mut entries = desk.entries_of(&desk.fetch(&fascicolo, Aip));
    assert!(desk.verify(zip(&entries), None).unwrap().verified);
    let mut inner = unzip(&entries[0].1);
    inner[0].1[40] ^= 1;
    entries[0].1 = zip(&inner);
    assert!(
        complaints(desk.verify(zip(&entries), None))
            .contains("_AIP-UD.zip/file/DOC00001_00001.PDF")
    );
}

#[test]
fn a_package_cut_just_after_a_nested_one_does_not_pass_for_that_one() {
    let desk = Desk::new();
    let fascicolo = desk.fascicolo(&[desk.unit("atto.pdf")]);
    desk.send(&fascicolo);
    let mut whole = zip(&desk.entries_of(&desk.fetch(&fascicolo, Aip)));
    let second = ZipArchive::new(Cursor::new(&whole))
        .unwrap()
        .by_index(1)
        .unwrap()
        .header_start();
    whole.truncate(second as usize + 10);
    assert_eq!(refusal(desk.verify(whole, None)), "error-damaged-package");
}

#[test]
fn the_sound_package_of_another_unit_is_not_the_one_that_was_asked_for() {
    let desk = Desk::new();
    let (unit, other) = (desk.preserved("a.pdf"), desk.preserved("b.pdf"));
    let package = zip(&desk.entries_of(&desk.fetch(&other, Aip)));
    assert!(desk.verify(package.clone(), Some(&unit)).unwrap().differs);
    let conservatore = desk.open_setup().unwrap().setup.conservatori.remove(0);
    for (id, is_it) in [(other, true), (unit, false)] {
        let subject = Subject {
            key: desk.open_record(&id).unwrap().record.key(),
            sent: Vec::new(),
        };
        let inspection = conservatore
            .verify(Cursor::new(&package), &Aip.into(), &subject, &[])
            .unwrap();
        assert_eq!(inspection.is_verified(), is_it);
    }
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
        .verify(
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
