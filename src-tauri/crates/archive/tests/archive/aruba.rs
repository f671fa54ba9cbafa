//! Delivery to the practice Aruba, and the outcome that a person confirms.

use std::fs;
use std::io::{Cursor, Read, Write};
use std::path::PathBuf;

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use faldone_archive::practice::aruba_dir;
use faldone_archive::views::{ConfirmedOutcome, ExaminedReport, MappingStart};
use faldone_formats::xml;
use faldone_model::State;
use faldone_sandbox::aruba;
use serde_json::json;

use crate::mappings::invoice;
use crate::signing::Signer;
use crate::support::{Desk, assert_worded, edits, refusal};

fn names_in(dir: PathBuf) -> Vec<String> {
    let mut names: Vec<_> = fs::read_dir(dir)
        .unwrap()
        .map(|entry| entry.unwrap().file_name().into_string().unwrap())
        .collect();
    names.sort();
    names
}

fn examine(desk: &Desk, path: PathBuf) -> ExaminedReport {
    let report = desk.examine_reports(&[path]).unwrap().remove(0);
    report.problem.iter().for_each(assert_worded);
    report
}

fn outcome(report: &ExaminedReport, accepted: bool) -> ConfirmedOutcome {
    ConfirmedOutcome {
        versamento: report.matches[0].row.id,
        report: Some(report.sha256.clone()),
        accepted,
        identifier: "PDV-1".into(),
        file_identifiers: vec!["DOC-1".into()],
        remark: String::new(),
    }
}

/// The unit, the package's id, and its files' hashes in hexadecimal.
fn delivered(desk: &Desk) -> (String, String, Vec<String>) {
    let unit = invoice(desk, "a.xml");
    assert_eq!(desk.send(&unit), State::Delivered);
    let reference = xml::parse_str(&desk.preview_index(&unit).unwrap())
        .unwrap()
        .text_at("pdvid");
    let hashes = desk
        .unita(&unit)
        .files()
        .iter()
        .map(|file| file.sha256.clone())
        .collect();
    (unit, reference, hashes)
}

#[test]
fn an_upload_is_only_delivered_until_its_report_is_confirmed() {
    let desk = Desk::new();
    let units = ["a.xml", "b.xml"].map(|name| invoice(&desk, name));
    assert!(units.iter().all(|unit| desk.send(unit) == State::Delivered));
    assert_eq!(refusal(desk.reopen(&units[0])), "error-cannot-reopen");
    let archive = aruba::archive_dir(&aruba_dir(desk.dir()));
    let pda = names_in(archive.clone());
    assert_eq!((pda.len(), names_in(archive.join(&pda[0])).len()), (1, 6));

    let mails = desk.practice_mail().unwrap();
    let reports = desk.examine_reports(&mails).unwrap();
    assert!(
        reports
            .iter()
            .all(|report| report.matches.len() == 1 && report.matches[0].can_accept)
    );
    assert!(
        reports[0].matches[0]
            .excerpt
            .contains("Esito: Preso in carico")
    );
    assert_eq!(desk.state(&units[0]), State::Delivered);

    let crossed = ConfirmedOutcome {
        report: Some(reports[0].sha256.clone()),
        ..outcome(&reports[1], true)
    };
    assert_eq!(
        refusal(desk.confirm_outcomes(&[outcome(&reports[0], true), crossed])),
        "error-report-proves-nothing"
    );
    assert_eq!(desk.state(&units[0]), State::Delivered);

    desk.confirm_outcomes(&[outcome(&reports[0], true), outcome(&reports[1], true)])
        .unwrap();
    assert!(units.iter().all(|unit| desk.state(unit) == State::Accepted));
    let view = desk.versamento(&units[0]);
    assert_eq!(view.rapporto.unwrap().comparisons[1].urn, "DOC-1");
    let copy = desk.dir.path().join("copia.eml");
    desk.export_rapporto(view.row.id, &copy).unwrap();
    assert_eq!(fs::read(copy).unwrap(), fs::read(&mails[0]).unwrap());
    assert_eq!(
        refusal(desk.confirm_outcomes(&[outcome(&reports[0], false)])),
        "error-not-awaiting"
    );
}

pub fn mail(kind: &str, encoding: &str, body: &str) -> String {
    let boundary = body.len();
    format!(
        "From: pec@gestore.example\r\nContent-Type: multipart/mixed; boundary={boundary}\r\n\r\n--{boundary}\r\n\
         Content-Type: {kind}\r\nContent-Transfer-Encoding: {encoding}\r\n\r\n{body}\r\n--{boundary}--\r\n"
    )
}

#[test]
fn a_report_is_recognised_whatever_its_names_and_wrapping() {
    let desk = Desk::new();
    let (_, id, hashes) = delivered(&desk);
    let base64 = BASE64_STANDARD.encode(hex::decode(&hashes[1]).unwrap());
    let xml = format!(
        "<x:R xmlns:x='urn:x' p='{id}'>{}<x:a>{}</x:a><b>{}\n  {}</b></x:R>",
        "<c/>".repeat(3000),
        hashes[0].to_uppercase(),
        &base64[..20],
        &base64[20..]
    );
    let envelope = Signer::new("Prova").sign(xml.as_bytes(), "-nodetach -stream");
    let inner = mail(
        "application/pkcs7-mime",
        "base64",
        &BASE64_STANDARD.encode(&envelope),
    );
    let html = format!(
        "<html><table><tr><td>Id</td><td>{id}</td><td>{}</td><td>{}</td></tr></table></html>",
        hashes[0], hashes[1]
    );
    let utf16: Vec<u8> = format!("\u{feff}{xml}")
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    for (name, content) in [
        ("rdv.xml", xml.clone().into_bytes()),
        ("rdv-utf16.xml", utf16),
        ("rdv.xml.p7m", envelope),
        (
            "posta certificata.eml",
            mail("message/rfc822", "7bit", &inner).into_bytes(),
        ),
        ("testo.eml", mail("text/xml", "7bit", &xml).into_bytes()),
        ("senza estensione", html.into_bytes()),
    ] {
        let report = examine(&desk, desk.file(name, content));
        assert!(
            report.matches.first().is_some_and(|found| found.can_accept),
            "{name}: {report:#?}"
        );
    }
}

#[test]
fn what_does_not_prove_acceptance_cannot_be_confirmed_as_such() {
    let desk = Desk::new();
    let (unit, id, hashes) = delivered(&desk);
    let own_index = desk.preview_index(&unit).unwrap();
    for content in [
        own_index.clone(),
        mail("text/xml", "7bit", &own_index),
        format!("<r>{id}0 {}</r>", hashes.join(" ")),
        "\0\u{1}".into(),
    ] {
        assert_eq!(
            examine(&desk, desk.file("altro", content))
                .problem
                .unwrap()
                .id,
            "error-report-names-nothing"
        );
    }
    let partial = examine(
        &desk,
        desk.file(
            "rdv.xml",
            format!("<r><a>{id}</a><h>{}</h><e>Rifiutato</e></r>", hashes[0]),
        ),
    );
    assert!(partial.matches[0].can_confirm && !partial.matches[0].can_accept);
    assert_eq!(
        refusal(desk.confirm_outcomes(&[outcome(&partial, true)])),
        "error-report-proves-nothing"
    );
    let unsupported = ConfirmedOutcome {
        report: None,
        ..outcome(&partial, true)
    };
    assert_eq!(
        refusal(desk.confirm_outcomes(&[unsupported])),
        "error-report-proves-nothing"
    );

    desk.confirm_outcomes(&[outcome(&partial, false)]).unwrap();
    assert_eq!(desk.versamento(&unit).row.state, State::Rejected);
    desk.reopen(&unit).unwrap();
    assert_eq!(desk.send(&unit), State::Delivered);
    assert!(
        !desk
            .preview_index(&unit)
            .unwrap()
            .contains(&format!(">{id}<")),
        "a second package has its own id"
    );
}

#[test]
fn a_distribution_package_is_verified_by_content() {
    let desk = Desk::new();
    delivered(&desk);
    let downloads = aruba::downloads_dir(&aruba_dir(desk.dir()));
    let genuine = downloads.join(&names_in(downloads.clone())[0]);
    let verdicts = |path| {
        examine(&desk, path).matches[0]
            .returned
            .iter()
            .map(|c| c.agrees)
            .collect::<Vec<_>>()
    };
    assert_eq!(verdicts(genuine.clone()), [true, true]);

    let bytes = fs::read(genuine).unwrap();
    let (mut from, mut to) = (
        zip::ZipArchive::new(Cursor::new(&bytes)).unwrap(),
        zip::ZipWriter::new(Cursor::new(Vec::new())),
    );
    for index in 0..from.len() {
        let (mut entry, mut content) = (from.by_index(index).unwrap(), Vec::new());
        entry.read_to_end(&mut content).unwrap();
        content[1] ^= u8::from(index == 1);
        to.start_file(
            String::from_utf8_lossy(entry.name_raw()),
            zip::write::SimpleFileOptions::default(),
        )
        .unwrap();
        to.write_all(&content).unwrap();
    }
    let altered = desk.file("alterato.zip", to.finish().unwrap().into_inner());
    assert_eq!(verdicts(altered.clone()), [true, false]);
    assert!(!examine(&desk, altered).matches[0].can_accept);
    assert_eq!(
        examine(&desk, desk.file("tronco.zip", &bytes[..bytes.len() / 2]))
            .problem
            .unwrap()
            .id,
        "error-report-unreadable"
    );
}

#[test]
fn a_folder_takes_the_place_of_the_upload() {
    let desk = Desk::new();
    let out = desk.dir.path().join("da caricare");
    desk.edit_setup(&edits(json!({ "conservatori/1/aruba": { "channel": "folder", "grouping": "package", "folder": out } }))).unwrap();
    let (unit, id, _) = delivered(&desk);
    assert_eq!(
        names_in(out.join(&id)),
        [
            format!("IPDV-{id}.xml"),
            "a.xml".into(),
            "stile_e.xsl".into()
        ]
    );
    let exported = desk.dir.path().join("esportato");
    desk.export_package(&unit, &exported).unwrap();
    assert_eq!(names_in(exported), names_in(out.join(&id)));
}

#[test]
fn an_ipdv_with_no_metadata_is_pointed_out() {
    let desk = Desk::new();
    let path = desk.file(
        "IPDV.xml",
        "<PDV><docClass>1__Fatture</docClass><files/></PDV>",
    );
    let started = desk
        .start_mapping("Fattura attiva", &MappingStart::File { path })
        .unwrap();
    assert_eq!(started.notes.len(), 1);
    assert_eq!(started.notes[0].id, "import-class-empty");
    assert_worded(&started.notes[0]);
}

#[test]
fn a_mailbox_is_checked_only_while_its_fields_are_shown() {
    let desk = Desk::new();
    let is_mailbox_faulted = |values| {
        let findings = desk.edit_setup(&edits(values)).unwrap().findings;
        findings.iter().any(|one| one.path.contains("/posta/"))
    };
    assert!(is_mailbox_faulted(
        json!({ "conservatori/1/posta": { "source": "imap", "host": "non valido" } })
    ));
    assert!(!is_mailbox_faulted(
        json!({ "conservatori/1/tipo": "legaldoc" })
    ));
}
