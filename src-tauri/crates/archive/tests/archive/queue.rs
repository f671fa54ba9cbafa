//! The queue under refusals, bad logins, damaged files and several senders.

use std::fs;
use std::net::TcpListener;
use std::thread;

use faldone_archive::{Archive, Origin, Patience};
use faldone_model::State;
use faldone_sandbox::parer::{Fault, Service};
use serde_json::json;

use crate::support::{Desk, Remote, edits, refusal};

#[test]
fn two_programs_on_one_archive_send_each_item_once() {
    let desk = Desk::new();
    let units: Vec<String> = (0..30).map(|n| desk.unit(&format!("{n}.pdf"))).collect();
    desk.submit(&units).unwrap();
    let other = Archive::open(desk.dir()).unwrap();
    thread::scope(|scope| {
        scope.spawn(|| other.drain(Patience::Once).unwrap());
        desk.drain(Patience::Once).unwrap();
    });
    assert_eq!(desk.requests(), ["POSITIVO"; 30]);
    assert!(units.iter().all(|unit| desk.state(unit) == State::Accepted));
}

#[test]
fn a_refused_unit_is_corrected_and_its_fascicolo_follows() {
    let remote = Remote::start();
    remote.configure(|settings| settings.registri[0].last_year = Some(2020));
    let desk = remote.desk();
    let unit = desk.unit("atto.pdf");
    let fascicolo = desk.fascicolo(std::slice::from_ref(&unit));
    desk.send(&fascicolo);
    assert_eq!(desk.again(&unit), State::Rejected);
    assert_eq!(desk.requests(), ["UD-003-004"]);
    let remark = desk.versamento(&unit).rapporto.unwrap().remarks.remove(0);
    assert_eq!(remark.path.as_deref(), Some("chiave/anno"));
    assert_eq!(
        refusal(desk.edit_record(&unit, &edits(json!({ "oggetto": "x" })))),
        "error-not-draft"
    );

    desk.reopen(&unit).unwrap();
    assert_eq!(desk.state(&fascicolo), State::Draft);
    desk.edit(&unit, json!({ "chiave/anno": "2020" }));
    assert_eq!(desk.send(&fascicolo), State::Accepted);
}

#[test]
fn a_wrong_password_is_tried_once() {
    let remote = Remote::start();
    remote.configure(|settings| settings.password.push('!'));
    let desk = remote.desk();
    let units: Vec<String> = (0..5).map(|n| desk.unit(&format!("{n}.pdf"))).collect();
    desk.submit(&units).unwrap();
    desk.drain(Patience::Settled).unwrap();
    assert_eq!(desk.requests(), ["UD-001-012"]);
    assert!(
        units
            .iter()
            .all(|unit| desk.problem(unit) == "problem-login" && desk.state(unit) == State::Queued)
    );

    remote.configure(|settings| settings.password.retain(|c| c != '!'));
    desk.again(&units[0]);
    assert_eq!(desk.stored().len(), 5);
}

#[test]
fn an_unreachable_server_leaves_the_item_queued() {
    let closed = TcpListener::bind("127.0.0.1:0")
        .unwrap()
        .local_addr()
        .unwrap();
    let desk = Desk::with_parer(Some(format!("http://{closed}")));
    let unit = desk.unit("atto.pdf");
    assert_eq!(desk.send(&unit), State::Queued);
    assert_eq!(desk.problem(&unit), "problem-unreachable");
    assert!(desk.versamento(&unit).row.next_attempt_at.is_some());
    desk.reopen(&unit).unwrap();
    assert_eq!(desk.state(&unit), State::Draft);
}

#[test]
fn an_expired_token_is_renewed() {
    let desk = Desk::new();
    let fascicolo = desk.fascicolo(&[desk.unit("atto.pdf")]);
    desk.inject(Service::Token, Fault::ExpiredToken);
    assert_eq!(desk.send(&fascicolo), State::Accepted);
}

#[test]
fn a_file_damaged_in_the_store_never_reaches_the_conservator() {
    let remote = Remote::start();
    remote.configure(|settings| settings.checks.hash.enabled = false);
    let desk = remote.desk();
    let unit = desk.unit("atto.pdf");
    let sha256 = desk.unita(&unit).files()[0].sha256.clone();
    let stored = desk.dir().join("files").join(&sha256[..2]).join(&sha256);
    let mut bytes = fs::read(&stored).unwrap();
    bytes[200] ^= 1;
    fs::write(&stored, bytes).unwrap();

    assert_eq!(desk.send(&unit), State::Queued);
    assert_eq!(desk.problem(&unit), "error-stored-file-damaged");
    assert!(desk.stored().is_empty());
    desk.unit("atto.pdf");
    assert_eq!(desk.again(&unit), State::Accepted);
}

#[test]
fn a_linked_unit_goes_first() {
    let desk = Desk::new();
    let (reply, request) = (desk.unit("risposta.pdf"), desk.unit("domanda.pdf"));
    desk.edit(&reply, json!({ "collegamenti": [{ "chiave": desk.unita(&request).chiave, "descrizione": "Risposta a" }] }));
    assert_eq!(desk.send(&reply), State::Queued);
    assert_eq!(desk.send(&request), State::Accepted);
    assert_eq!(desk.state(&reply), State::Accepted);
    assert_eq!(desk.requests(), ["POSITIVO"; 2]);
}

#[test]
fn a_test_account_cannot_become_the_real_one() {
    let remote = Remote::start();
    let dir = tempfile::tempdir().unwrap();
    let demo = remote.desk().open_setup().unwrap().setup;
    let desk = Desk {
        archive: Archive::create(&dir.path().join("vero"), &Origin::Real).unwrap(),
        ..remote.desk()
    };
    let unit = desk.unit("atto.pdf");
    desk.edit(&unit, json!({ "chiave/numero": "7", "data": "3/4/2025" }));
    assert_eq!(desk.findings(&unit), ["Error FALDONE-CONFIGURAZIONE"]);

    desk.edit_setup(&edits(
        json!({ "ente": demo.ente, "conservatori/0/parer": demo.conservatori[0].parer }),
    ))
    .unwrap();
    assert!(desk.info().unwrap().is_set_up && !desk.info().unwrap().legal_value);
    desk.queue(&unit);
    let promoted = desk.edit_setup(&edits(json!({ "conservatori/0/uso": "produzione" })));
    assert_eq!(refusal(promoted), "error-conservatore-in-use");
}

#[test]
fn addresses_that_would_expose_or_mislead_are_findings() {
    let dir = tempfile::tempdir().unwrap();
    let archive = Archive::create(dir.path(), &Origin::Real).unwrap();
    for (url, expected) in [
        ("http://sacer.example", "finding-plain-http"),
        (
            "https://utente:segreto@sacer.example",
            "finding-url-credentials",
        ),
        ("sacer.example", "finding-bad-url"),
        (
            "https://parer.regione.emilia-romagna.it/",
            "finding-production-address",
        ),
    ] {
        let view = archive
            .edit_setup(&edits(json!({ "conservatori/0/parer/baseUrl": url })))
            .unwrap();
        let found = view
            .findings
            .iter()
            .find(|finding| finding.path.ends_with("baseUrl"))
            .unwrap();
        assert_eq!(found.message.id, expected);
    }
    let elsewhere = Origin::Demo {
        parer_url: Some("https://sacer.example".into()),
    };
    assert_eq!(
        refusal(Archive::create(&dir.path().join("prova"), &elsewhere).map(drop)),
        "finding-practice-not-local"
    );
}

#[test]
fn an_archive_from_a_newer_version_is_refused_untouched() {
    let Desk { archive, dir, .. } = Desk::new();
    let database = archive.dir().join("faldone.sqlite");
    drop(archive);
    rusqlite::Connection::open(&database)
        .unwrap()
        .pragma_update(None, "user_version", 999)
        .unwrap();
    let before = fs::read(&database).unwrap();
    assert_eq!(
        refusal(Archive::open(&dir.path().join("archivio")).map(drop)),
        "error-newer-archive"
    );
    assert!(fs::read(&database).unwrap() == before);
}
