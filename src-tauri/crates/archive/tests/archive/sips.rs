//! SIPs that another program wrote.

use std::fs;
use std::io::{Cursor, Write};

use faldone_archive::views::{Arrival, RecordQuery};
use faldone_model::State;
use zip::write::SimpleFileOptions;

use crate::support::{Desk, assert_worded};

/// Version 1.4 in Latin-1, with the types left to ParER's defaults and an MD5 in Base64.
pub fn index() -> Vec<u8> {
    let text = "<?xml version='1.0' encoding='ISO-8859-1'?><!-- Da <Protocollo> --><UnitaDocumentaria><Intestazione><Versione>1.4</Versione>\
        <Versatore><Ambiente>A</Ambiente><Ente>E</Ente><Struttura>S</Struttura><UserID>U</UserID></Versatore>\
        <Chiave><Numero>12/B</Numero><Anno>2024</Anno><TipoRegistro>PG</TipoRegistro></Chiave>\
        <TipologiaUnitaDocumentaria>DOCUMENTO GENERICO</TipologiaUnitaDocumentaria></Intestazione>\
        <ProfiloUnitaDocumentaria><Oggetto>Perché è così</Oggetto><Data>2024-05-06</Data></ProfiloUnitaDocumentaria>\
        <DocumentoPrincipale><IDDocumento>1</IDDocumento><TipoDocumento>documento</TipoDocumento><StrutturaOriginale><Componenti>\
        <Componente><ID>1</ID><OrdinePresentazione>1</OrdinePresentazione><NomeComponente>Città.txt</NomeComponente>\
        <FormatoFileVersato>txt</FormatoFileVersato><HashVersato>kAFQmDzST7DWlj99KOF/cg==</HashVersato></Componente>\
        </Componenti></StrutturaOriginale></DocumentoPrincipale></UnitaDocumentaria>";
    text.chars().map(|c| c as u8).collect()
}

fn with(from: &str, to: &str) -> Vec<u8> {
    let text: String = index().into_iter().map(char::from).collect();
    assert!(text.contains(from));
    text.replace(from, to).chars().map(|c| c as u8).collect()
}

pub fn zip(entries: &[(&str, &[u8])]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in entries {
        zip.start_file(*name, SimpleFileOptions::default()).unwrap();
        zip.write_all(content).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

fn import(desk: &Desk, entries: &[(&str, &[u8])]) -> Arrival {
    let arrival = desk
        .import_sip(&desk.file("sip.zip", zip(entries)))
        .unwrap();
    arrival
        .problems
        .iter()
        .for_each(|problem| assert_worded(&problem.message));
    arrival
}

#[test]
fn a_sip_becomes_a_draft_once_and_is_accepted() {
    let desk = Desk::new();
    let entries: [(&str, &[u8]); 3] = [
        ("sip/indice.xml", &index()),
        ("sip/file/città.TXT", b"abc"),
        ("sip/Thumbs.db", b"x"),
    ];
    let arrival = import(&desk, &entries);
    assert_eq!(arrival.problems, []);
    let again = import(&desk, &entries);
    assert!(again.is_repeat && again.records == arrival.records);
    let unit = &arrival.records[0];
    assert_eq!(desk.unita(unit).oggetto, "Perché è così");
    assert_eq!(desk.send(unit), State::Accepted);

    let copy = desk.dir.path().join("originale.xml");
    desk.export_file(&desk.original_index(unit).unwrap().unwrap(), &copy)
        .unwrap();
    assert_eq!(fs::read(copy).unwrap(), index());
}

#[test]
fn what_one_desk_packages_another_takes_in() {
    let (ours, theirs) = (Desk::new(), Desk::new());
    let units = ["a.pdf", "b.pdf"].map(|name| ours.unit(name));
    let fascicolo = ours.fascicolo(&units);
    let out = ours.dir.path().join("pacchetto");
    for id in units.iter().chain([&fascicolo]) {
        ours.export_package(id, &out.join(id)).unwrap();
    }
    assert!(
        theirs
            .plan_import(std::slice::from_ref(&out))
            .unwrap()
            .is_sip
    );
    let arrival = theirs.import_sip(&out).unwrap();
    assert_eq!((arrival.records.len(), &arrival.problems), (3, &Vec::new()));
    assert_eq!(
        theirs.preview_index(&arrival.records[2]).unwrap(),
        ours.preview_index(&fascicolo).unwrap()
    );
    assert_eq!(theirs.send(&arrival.records[2]), State::Accepted);
}

#[test]
fn a_value_that_we_cannot_send_is_named() {
    let desk = Desk::new();
    let block = "<DatiSpecificiMigrazione><VersioneDatiSpecifici>1</VersioneDatiSpecifici><Scaffale>B4</Scaffale></DatiSpecificiMigrazione>";
    let options = "<Configurazione><TipoConservazione>MIGRAZIONE</TipoConservazione><SistemaDiMigrazione>V</SistemaDiMigrazione></Configurazione>";
    let text: String = with(
        "<DocumentoPrincipale>",
        &format!("{block}<DocumentoPrincipale>"),
    )
    .into_iter()
    .map(char::from)
    .collect();
    let index: Vec<u8> = text
        .replace("</Intestazione>", &format!("</Intestazione>{options}"))
        .chars()
        .map(|c| c as u8)
        .collect();
    let arrival = import(&desk, &[("i.xml", &index), ("1", b"abc")]);
    assert_eq!(
        serde_json::json!(arrival.problems[0].message.args["names"]),
        "Scaffale, VersioneDatiSpecifici"
    );
}

#[test]
fn a_flawed_sip_is_refused_whole_and_stays_on_record() {
    let desk = Desk::new();
    let secret = desk.file("segreto.txt", "abc");
    let entity = with(
        "<!-- Da <Protocollo> -->",
        &format!(
            "<!DOCTYPE x [<!ENTITY e SYSTEM 'file://{}'>]>",
            secret.display()
        ),
    );
    let deep = with(
        "Perché",
        &format!("{}{}", "<a>".repeat(5000), "</a>".repeat(5000)),
    );
    type Entries<'a> = &'a [(&'a str, &'a [u8])];
    let cases: [(Entries, &str); 8] = [
        (&[("i.xml", &index()), ("1", b"abd")], "HASH-004-001"),
        (&[("i.xml", &index())], "WS-CHECK"),
        (
            &[("i.xml", &with("Città.txt", &secret.to_string_lossy()))],
            "WS-CHECK",
        ),
        (
            &[
                ("i.xml", &index()),
                ("1", b"abc"),
                ("../../di troppo.txt", b"x"),
            ],
            "WS-CHECK",
        ),
        (
            &[("i.xml", &with("<Anno>2024", "<Anno>ieri")), ("1", b"abc")],
            "XSD-001-001",
        ),
        (&[("i.xml", &entity), ("1", b"abc")], "XSD-001-002"),
        (&[("i.xml", &deep), ("1", b"abc")], "XSD-001-002"),
        (&[("1", b"abc")], "FALDONE-SIP"),
    ];
    for (entries, code) in cases {
        let arrival = import(&desk, entries);
        assert_eq!(
            (arrival.records.len(), arrival.problems[0].code.as_str()),
            (0, code),
            "{:?}",
            arrival.problems
        );
    }
    assert_eq!(
        (
            desk.list_arrivals(0, 99).unwrap().total,
            desk.list_records(&RecordQuery::default()).unwrap().total
        ),
        (8, 0)
    );
    assert!(
        walkdir::WalkDir::new(&desk.dir)
            .into_iter()
            .all(|entry| entry.unwrap().file_name() != "di troppo.txt")
    );
}

#[test]
fn a_zip_that_declares_a_huge_content_is_refused_unopened() {
    let desk = Desk::new();
    let mut bomb = zip(&[("a", b"abc")]);
    let directory = bomb
        .windows(4)
        .position(|bytes| bytes == b"PK\x01\x02")
        .unwrap();
    bomb[directory + 24..directory + 28].copy_from_slice(&3_000_000_000u32.to_le_bytes());
    assert_eq!(
        desk.import_sip(&desk.file("a.zip", bomb)).unwrap().problems[0]
            .message
            .id,
        "error-zip-too-large"
    );
}

#[test]
fn a_sip_for_conservazione_sostitutiva_gives_a_clean_draft() {
    let desk = Desk::new();
    let options = "</Intestazione><Configurazione><TipoConservazione>SOSTITUTIVA</TipoConservazione></Configurazione>";
    let index = with("</Intestazione>", options);
    let id = import(&desk, &[("i.xml", &index), ("1", b"abc")])
        .records
        .remove(0);
    assert_eq!(desk.findings(&id), [""; 0]);
    assert_eq!(desk.send(&id), State::Accepted);
    assert!(desk.stored()[0].sip.contains(">SOSTITUTIVA<"));
}
