//! The segnatura di protocollo in its three generations, ours and others'.

use std::fs;
use std::path::PathBuf;

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use faldone_archive::views::Target;
use faldone_formats::digest::sha256_hex;
use faldone_model::{Ruolo, State};
use serde_json::json;

use crate::recognising::pec;
use crate::support::Desk;

pub const OURS: [&str; 2] = ["c_prova", "A000001"];

pub fn desk() -> Desk {
    let desk = Desk::with_protocollo();
    let ente = json!({ "ente/codiceIpa": OURS[0], "ente/codiceAoo": OURS[1], "ente/pec": "comune@pec.example" });
    desk.edit_setup(&crate::support::edits(ente)).unwrap();
    desk
}

fn identifier([body, aoo]: [&str; 2], registro: &str) -> String {
    format!(
        "<Identificatore><CodiceAmministrazione>{body}</CodiceAmministrazione><CodiceAOO>{aoo}</CodiceAOO>{registro}\
         <NumeroRegistrazione>0000450</NumeroRegistrazione><DataRegistrazione>2025-04-10</DataRegistrazione></Identificatore>"
    )
}

/// AgID's version 3, from `body` to a person.
pub fn current(body: [&str; 2], name: &str, content: &[u8]) -> String {
    let digest = BASE64_STANDARD.encode(hex::decode(sha256_hex(content)).unwrap());
    format!(
        "<SegnaturaInformatica xmlns='http://www.agid.gov.it/protocollo/' xmlns:p='http://www.agid.gov.it/protocollo/'>\
         <Intestazione>{}<Oggetto>Richiesta\n di chiarimenti</Oggetto></Intestazione><Descrizione>\
         <Mittente><Amministrazione><DenominazioneAmministrazione>Ente Finto</DenominazioneAmministrazione>\
         <CodiceIPAAmministrazione>{}</CodiceIPAAmministrazione></Amministrazione></Mittente>\
         <Destinatario><PersonaFisica><Nome>Pinco</Nome><Cognome>Esempio</Cognome></PersonaFisica></Destinatario>\
         <DocumentoPrimario p:nomeFile='{name}'><Impronta>{digest}</Impronta></DocumentoPrimario>\
         <Allegato p:nomeFile='tavola.pdf'/></Descrizione></SegnaturaInformatica>",
        identifier(body, "<CodiceRegistro>pg</CodiceRegistro>"),
        body[0],
    )
}

fn earlier(prolog: &str, root: &str, registro: &str) -> String {
    format!(
        "{prolog}<{root}><Intestazione>{}<Origine><IndirizzoTelematico>comune@pec.example</IndirizzoTelematico><Mittente>\
         <Amministrazione><Denominazione>Ente Finto</Denominazione></Amministrazione></Mittente></Origine>\
         <Destinazione><Destinatario><Persona><Nome>Pinco</Nome><Cognome>Esempio</Cognome></Persona></Destinatario></Destinazione>\
         <Oggetto>Richiesta di chiarimenti</Oggetto></Intestazione><Descrizione><Documento nome='LETTERA.pdf'/>\
         <Allegati><Documento nome='tavola.pdf'/></Allegati></Descrizione></Segnatura>",
        identifier(OURS, registro),
    )
}

fn with_segnatura(desk: &Desk, name: &str, write: impl Fn(&[u8]) -> String) -> [PathBuf; 2] {
    let letter = desk.letter(name, &[]);
    [
        desk.file("Segnatura.xml", write(&fs::read(&letter).unwrap())),
        letter,
    ]
}

fn files(desk: &Desk, unit: &str) -> Vec<(Ruolo, String)> {
    let documenti = desk.unita(unit).documenti.into_iter();
    documenti
        .map(|own| (own.ruolo, own.componenti[0].nome.clone()))
        .collect()
}

#[test]
fn each_generation_of_ours_gives_the_key_and_gathers_its_files() {
    let generations: [fn(&[u8]) -> String; 3] = [
        |letter| current(OURS, "un altro nome.pdf", letter),
        |_| {
            earlier(
                "",
                "Segnatura xmlns='http://www.digitPa.gov.it/protocollo/'",
                "<CodiceRegistro>PG</CodiceRegistro>",
            )
        },
        |_| {
            earlier(
                "<?xml version='1.0' encoding='ISO-8859-1'?><!DOCTYPE Segnatura SYSTEM 'Segnatura.dtd'>",
                "Segnatura",
                "",
            )
        },
    ];
    for write in generations {
        let desk = desk();
        let [segnatura, letter] = with_segnatura(&desk, "lettera.pdf", write);
        let unit = desk.only_unit(&[desk.pdf("tavola.pdf"), segnatura, letter]);
        assert_eq!(desk.registration(&unit), "PG-2025-0000450 10/04/2025");
        let names = [
            (Ruolo::Principale, "lettera.pdf"),
            (Ruolo::Allegato, "tavola.pdf"),
            (Ruolo::Annesso, "Segnatura.xml"),
        ];
        assert_eq!(
            files(&desk, &unit),
            names.map(|(ruolo, name)| (ruolo, name.to_owned()))
        );
        let unita = desk.unita(&unit);
        assert_eq!(
            [
                &unita.oggetto,
                &unita.agid.flusso,
                &unita.agid.soggetti[1].cognome
            ],
            ["Richiesta di chiarimenti", "U", "Esempio"]
        );
        assert_eq!(unita.origini.guessed(), [""; 0]);
        assert_eq!(desk.send(&unit), State::Accepted);
    }
}

#[test]
fn another_bodys_number_is_never_our_key_even_if_the_files_name_has_it() {
    for sender in [["c_altro", OURS[1]], [OURS[0], "A000002"]] {
        let desk = desk();
        let name = "Prot. 450 del 10-04-2025.pdf";
        let unit = desk.only_unit(&with_segnatura(&desk, name, |letter| {
            current(sender, name, letter)
        }));
        assert_eq!(desk.registration(&unit), "PG--");
        let agid = desk.unita(&unit).agid;
        assert_eq!(
            agid.protocollo_mittente,
            format!("{} pg 0000450", sender.join(" "))
        );
        assert_eq!(
            [agid.data_protocollo_mittente, agid.flusso],
            ["10/04/2025", "E"]
        );
    }
}

#[test]
fn one_inside_a_pec_registers_the_message() {
    let desk = desk();
    let segnatura = BASE64_STANDARD.encode(current(
        OURS,
        "istanza.pdf",
        &faldone_archive::demo::pdf("Istanza", &[]),
    ));
    let part = format!(
        "--b\r\nContent-Type: application/xml; name=Segnatura.xml\r\nContent-Transfer-Encoding: base64\r\n\r\n{segnatura}\r\n--b--"
    );
    let unit = desk.only_unit(&[desk.file("pec.eml", pec().replace("--b--", &part))]);
    assert_eq!(desk.registration(&unit), "PG-2025-0000450 10/04/2025");
    assert_eq!(
        files(&desk, &unit)[2],
        (Ruolo::Annesso, "Segnatura.xml".to_owned())
    );
    assert_eq!(desk.findings(&unit), [""; 0]);
}

#[test]
fn one_that_comes_later_finds_its_draft() {
    let desk = desk();
    let [segnatura, letter] = with_segnatura(&desk, "lettera.pdf", |letter| {
        current(OURS, "x.pdf", letter)
    });
    let unit = desk.only_unit(&[letter]);
    assert_eq!(desk.only_unit(&[segnatura]), unit);
    assert_eq!(desk.registration(&unit), "PG-2025-0000450 10/04/2025");
}

#[test]
fn one_that_disagrees_with_its_file_shows_both_sides() {
    let desk = desk();
    let name = "PG_2025_0000999.pdf";
    let unit = desk.only_unit(&with_segnatura(&desk, name, |letter| {
        current(OURS, name, letter)
    }));
    assert_eq!(desk.registration(&unit), "PG-2025-0000450 10/04/2025");
    let said = desk.said(&unit, "finding-file-says-otherwise");
    assert!(
        said.contains("0000999") && said.contains("0000450"),
        "{said}"
    );

    let altered = desk.only_unit(&with_segnatura(&desk, "lettera.pdf", |_| {
        current(OURS, "lettera.pdf", b"altro")
    }));
    assert_eq!(desk.registration(&altered), "PG--");
    assert!(
        desk.said(&altered, "finding-segnatura-hash")
            .contains("0000450")
    );
}

#[test]
fn between_two_of_ours_only_a_person_chooses() {
    let desk = desk();
    let [first, letter] = with_segnatura(&desk, "a.pdf", |letter| current(OURS, "a.pdf", letter));
    let other = fs::read_to_string(&first)
        .unwrap()
        .replace("0000450", "0000451");
    let unit = desk.only_unit(&[first, desk.file("Segnatura2.xml", other), letter]);
    let said = desk.said(&unit, "finding-file-says-otherwise");
    assert!(
        said.contains("0000450") && said.contains("0000451"),
        "{said}"
    );
    let ids = [unit];
    assert_eq!(desk.doubts(&ids).unwrap().len(), 1);
    let guesses = desk.guesses(&ids).unwrap();
    let number = guesses
        .iter()
        .find(|guess| guess.path == "chiave/numero")
        .unwrap();
    assert!(number.blocks && number.is_contested);
}

#[test]
fn a_malformed_one_is_kept_and_fills_nothing() {
    for (from, to, finding) in [
        (
            "</SegnaturaInformatica>",
            "",
            "finding-segnatura-unreadable",
        ),
        ("2025-04-10", "10/04/2025", "finding-segnatura-field"),
        ("2025-04-10", "2025-02-31", "finding-segnatura-field"),
        ("0000450", "45O", "finding-segnatura-field"),
        (
            "</Identificatore>",
            "<NumeroRegistrazione>1</NumeroRegistrazione></Identificatore>",
            "finding-segnatura-field",
        ),
    ] {
        let desk = desk();
        let paths = with_segnatura(&desk, "lettera.pdf", |letter| {
            current(OURS, "lettera.pdf", letter).replace(from, to)
        });
        let units = desk.drop_on(Target::Archive, &paths).units;
        assert_eq!(
            units
                .iter()
                .map(|unit| files(&desk, unit).len())
                .sum::<usize>(),
            2,
            "{to}"
        );
        assert!(
            units.iter().all(|unit| desk.registration(unit) == "PG--"),
            "{to}"
        );
        assert!(
            desk.said(units.last().unwrap(), finding)
                .contains("Segnatura.xml")
        );
    }
}

#[test]
fn one_of_another_document_registers_nothing_where_it_is_put() {
    let desk = desk();
    let unit = desk.only_unit(&[desk.letter("PG_2025_7.pdf", &[])]);
    let target = Target::Unita {
        id: unit.clone(),
        ruolo: Ruolo::Annesso,
        before: None,
    };
    desk.drop_on(
        target,
        &[desk.file("Segnatura.xml", current(OURS, "altra.pdf", b"altra"))],
    );
    assert_eq!(desk.registration(&unit), "PG-2025-7");
    assert!(
        desk.said(&unit, "finding-segnatura-other-file")
            .contains("0000450")
    );
}
