//! Each fault strikes once, and leaves the store as it says.

use std::io::Cursor;
use std::time::{Duration, Instant};

use faldone_formats::digest::sha256_hex;
use faldone_sandbox::parer::{Fault, Service, inject};

use crate::practice::{FILES, Practice, Reply, STATE, UNITA, entries, opening, unit_parts};
use crate::samples::{NOTE, PDF, recupero, unita};

#[test]
fn queued_faults_strike_in_turn_and_only_the_last_stores() {
    let practice = Practice::start();
    let faults = [
        (Fault::CutBeforeStorage, None, 0),
        (Fault::Http500, Some(500), 0),
        (Fault::HtmlPage, Some(200), 0),
        (Fault::CutAfterStorage, None, 1),
    ];
    inject(practice.dir(), Service::Fascicolo, Fault::Http500).unwrap();
    for (fault, ..) in faults {
        inject(practice.dir(), Service::Unita, fault).unwrap();
    }
    for (fault, status, stored) in faults {
        let response = practice.post(UNITA, None, &unit_parts(unita()));
        assert_eq!(
            response.as_ref().map(|response| response.status),
            status,
            "{fault:?}"
        );
        assert!(response.is_none_or(|response| response.text().starts_with("<!DOCTYPE html>")));
        assert_eq!(practice.units().len(), stored, "{fault:?}");
    }
    practice.submit(&unita()).assert_refused("UD-002-001");
}

#[test]
fn a_fault_can_be_written_as_json() {
    let practice = Practice::start();
    let queue = r#"[{"service": "unita", "fault": "delay", "millis": 1500}, {"service": "unita", "fault": "http500"}]"#;
    std::fs::write(practice.dir().join("faults.json"), queue).unwrap();
    let started = Instant::now();
    let response = practice.post(UNITA, None, &unit_parts(unita()));
    assert!(started.elapsed() >= Duration::from_millis(1500));
    Reply::read(response).assert_is("POSITIVO", "");
    assert_eq!(practice.post(UNITA, None, &[]).unwrap().status, 500);
}

#[test]
fn a_receipt_can_misstate_either_hash() {
    for fault in [Fault::WrongFileHash, Fault::WrongIndexHash] {
        let practice = Practice::start();
        inject(practice.dir(), Service::Unita, fault).unwrap();
        let reply = practice.submit(&unita());
        reply.assert_is("POSITIVO", "");
        let (receipt, unit) = (reply.receipt(), &practice.units()[0]);
        let file_hash =
            receipt.text_at("SIP/UnitaDocumentaria/DocumentoPrincipale/Componenti/Componente/Hash");
        assert_eq!(file_hash != sha256_hex(PDF), fault == Fault::WrongFileHash);
        let index_hash = sha256_hex(unit.canonical_sip.as_bytes());
        assert_eq!(
            receipt.text_at("SIP/HashIndiceSIP") != index_hash,
            fault == Fault::WrongIndexHash
        );
        assert_eq!(unit.receipt, reply.at("RapportoVersamento"));
    }
}

#[test]
fn a_token_can_be_expired_when_issued_or_when_used() {
    let practice = Practice::with_unit();
    let status = |token: &str| {
        practice
            .post(STATE, Some(token), &opening("1.3", recupero()))
            .unwrap()
            .status
    };
    for service in [Service::Token, Service::Recupero] {
        inject(practice.dir(), service, Fault::ExpiredToken).unwrap();
        assert_eq!(
            [status(&practice.token()), status(&practice.token())],
            [401, 200]
        );
    }
}

#[test]
fn package_faults_wait_for_a_package() {
    let practice = Practice::with_unit();
    for fault in [Fault::TruncatedZip, Fault::AlteredFile, Fault::MissingEntry] {
        inject(practice.dir(), Service::Recupero, fault).unwrap();
    }
    practice
        .call(STATE, &opening("1.3", recupero()))
        .assert_is("POSITIVO", "");
    let truncated = practice.recover(FILES, &recupero());
    assert!(truncated.status == 200 && truncated.body.starts_with(b"PK"));
    assert!(zip::ZipArchive::new(Cursor::new(truncated.body)).is_err());

    let contents = || -> Vec<_> {
        entries(&practice.recover(FILES, &recupero()))
            .into_iter()
            .map(|(_, content)| content)
            .collect()
    };
    let altered = contents();
    assert!(altered[0] != PDF && altered[0].len() == PDF.len() && altered[1] == NOTE);
    assert_eq!(contents(), [NOTE]);
    assert_eq!(contents(), [PDF, NOTE]);
}
