//! The hand-over: Faldone prepares, a person delivers, and only evidence accepts.

use std::fs;
use std::io::{Cursor, Write};
use std::path::PathBuf;

use faldone_archive::views::HandoverOutcome;
use faldone_formats::digest::sha256_hex;
use faldone_model::State;
use serde_json::json;

use crate::support::{Desk, edits, refusal};

/// The unit, its versamento and its ZIP.
pub fn handed_over(desk: &Desk) -> (String, i64, PathBuf) {
    let folder = desk.dir.path().join("consegne");
    let account =
        json!({ "conservatori/1/tipo": "handover", "conservatori/1/handover/folder": folder });
    desk.edit_setup(&edits(account)).unwrap();
    desk.publish(json!({ "tipologie/0/conservatore": "aruba" }));
    let (unit, _) = desk.unit_of_three("atto");
    assert_eq!(desk.send(&unit), State::Delivered);
    let view = desk.versamento(&unit);
    let handover = view.handover.unwrap();
    let zip = folder.join(handover.zip_name);
    assert_eq!(sha256_hex(&fs::read(&zip).unwrap()), handover.sha256);
    assert!(view.index_xml.contains("Non è un formato del conservatore"));
    (unit, view.row.id, zip)
}

pub fn outcome(report: Option<PathBuf>, returned: Option<PathBuf>) -> HandoverOutcome {
    HandoverOutcome {
        identifier: "PDV-7".into(),
        report,
        returned,
    }
}

#[test]
fn a_report_that_quotes_the_hash_of_the_zip_accepts() {
    let desk = Desk::new();
    let (unit, id, zip) = handed_over(&desk);
    let index = desk.file("indice.xml", desk.versamento(&unit).index_xml);
    for own in [zip.clone(), index] {
        assert_eq!(
            refusal(desk.record_handover(id, &outcome(Some(own), None))),
            "error-handover-own-file"
        );
    }
    assert_eq!(
        refusal(desk.record_handover(id, &outcome(None, None))),
        "error-handover-incomplete"
    );
    let report = desk.file(
        "rapporto.pdf",
        faldone_archive::demo::pdf("Preso in carico", &[&sha256_hex(&fs::read(&zip).unwrap())]),
    );
    assert_eq!(
        desk.record_handover(id, &outcome(Some(report.clone()), None))
            .unwrap(),
        State::Accepted
    );
    assert_eq!(desk.versamento(&unit).rapporto.unwrap().urn, "PDV-7");
    assert_eq!(
        refusal(desk.record_handover(id, &outcome(Some(report), None))),
        "error-not-a-handover"
    );
    assert!(
        desk.verify_package(&zip, Some(&unit), &|_, _, _| true)
            .unwrap()
            .verified
    );
}

#[test]
fn a_report_that_proves_nothing_waits_for_the_returned_zip() {
    let desk = Desk::new();
    let (unit, id, zip) = handed_over(&desk);
    let report = desk.file("rapporto.txt", "Tutto bene");
    assert_eq!(
        desk.record_handover(id, &outcome(Some(report), None))
            .unwrap(),
        State::Delivered
    );
    assert_eq!(desk.problem(&unit), "problem-handover-unproved");
    assert_eq!(
        refusal(desk.record_handover(id, &outcome(None, Some(zip.clone())))),
        "error-handover-own-file"
    );

    let wrapped = |name: &str, content: &[u8]| {
        let mut outer = zip::ZipWriter::new(Cursor::new(Vec::new()));
        outer
            .start_file(name, zip::write::SimpleFileOptions::default())
            .unwrap();
        outer.write_all(content).unwrap();
        desk.file("restituito.zip", outer.finish().unwrap().into_inner())
    };
    let partial = wrapped("001-atto.pdf", &fs::read(desk.pdf("atto.pdf")).unwrap());
    assert_eq!(
        refusal(desk.record_handover(id, &outcome(None, Some(partial)))),
        "error-handover-differs"
    );
    let whole = wrapped("pdv.zip", &fs::read(zip).unwrap());
    assert_eq!(
        desk.record_handover(id, &outcome(None, Some(whole)))
            .unwrap(),
        State::Accepted
    );
    assert_eq!(desk.versamento(&unit).rapporto_xml.unwrap(), "Tutto bene");
}

#[test]
fn a_hand_over_that_a_restore_forgot_is_recorded_without_delivering_it_again() {
    let desk = Desk::new();
    let folder = desk.dir.path().join("consegne");
    let account =
        json!({ "conservatori/1/tipo": "handover", "conservatori/1/handover/folder": folder });
    desk.edit_setup(&edits(account)).unwrap();
    desk.publish(json!({ "tipologie/0/conservatore": "aruba" }));
    let (unit, _) = desk.unit_of_three("atto");
    let [backup, dir] = ["copia", "ripristinato"].map(|name| desk.dir.path().join(name));
    desk.back_up(&backup, false, &|_, _, _| true).unwrap();
    desk.send(&unit);
    let sha256 = desk.versamento(&unit).handover.unwrap().sha256;
    let [report, vague] = [
        ("rapporto.txt", sha256.as_str()),
        ("vago.txt", "Tutto bene"),
    ]
    .map(|(name, text)| desk.file(name, text));
    fs::remove_dir_all(&folder).unwrap();

    faldone_archive::restore(&backup, &dir, &|_, _, _| true).unwrap();
    let archive = faldone_archive::Archive::open(&dir).unwrap();
    let desk = Desk { archive, ..desk };
    assert_eq!(desk.send(&unit), State::Unconfirmed);
    let view = desk.versamento(&unit);
    assert!(view.is_in_doubt && view.handover.is_some());
    let record = |report| {
        desk.record_handover(view.row.id, &outcome(Some(report), None))
            .unwrap()
    };
    assert_eq!(
        [record(vague), record(report)],
        [State::Unconfirmed, State::Accepted]
    );
    assert!(!folder.exists());
}

#[test]
fn a_report_that_says_no_is_shown_and_accepts_only_when_a_person_insists() {
    let desk = Desk::new();
    let (unit, id, zip) = handed_over(&desk);
    let sha256 = sha256_hex(&fs::read(zip).unwrap());
    let report = desk.file(
        "rapporto.txt",
        format!("Pacchetto {sha256}\nEsito: NEGATIVO"),
    );
    let wording = desk.read_handover_report(id, Some(&report)).unwrap();
    assert!(wording.text.ends_with("Esito: NEGATIVO") && wording.signs == ["NEGATIVO"]);
    let outcome = outcome(Some(report), None);
    assert_eq!(
        desk.record_handover(id, &outcome).unwrap(),
        State::Delivered
    );
    assert_eq!(desk.problem(&unit), "problem-handover-signs");
    assert_eq!(
        desk.record_read_handover(id, &outcome, true).unwrap(),
        State::Accepted
    );
    assert!(desk.versamento(&unit).row.verdict_by_hand);
}
