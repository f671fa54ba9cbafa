//! The server as a whole: its port, its folder and its journal.

use std::fs;

use faldone_formats::digest::sha256_hex;
use faldone_sandbox::parer::{Server, Service, logged_requests};

use crate::http::{self, file};
use crate::practice::{
    FASCICOLO, FILES, Practice, Reply, STATE, UNITA, entries, opening, unit_parts,
};
use crate::samples::{Edit, PDF, recupero, unita};

#[test]
fn only_post_to_a_known_path_is_served() {
    let practice = Practice::start();
    let status = |line: &str| {
        http::send(&practice.server.url(), line, "", b"")
            .unwrap()
            .status
    };
    for path in [UNITA, FASCICOLO, STATE] {
        assert_eq!(status(&format!("GET {path}")), 405);
    }
    assert_eq!(status("POST /sacer/RecDIPesibizioneSync"), 404);
}

#[test]
fn a_body_that_is_not_multipart_gets_a_reply() {
    let practice = Practice::start();
    let multipart = "Content-Type: multipart/form-data; boundary=b\r\n";
    let cases: [(&str, &[u8], &str); 4] = [
        ("Content-Type: application/xml\r\n", b"<a/>", "WS-CHECK"),
        (multipart, b"", "666"),
        (multipart, b"--b\r\n\xFF\x00\r\n\r\n", "666"),
        (
            multipart,
            b"--b\r\nContent-Disposition: form-data; name=\"VERSIONE\"\r\n\r\n1.5",
            "666",
        ),
    ];
    for (headers, body, code) in cases {
        Reply::read(http::send(
            &practice.server.url(),
            &format!("POST {UNITA}"),
            headers,
            body,
        ))
        .assert_refused(code);
    }
}

#[test]
fn unreadable_settings_are_a_server_error() {
    let practice = Practice::start();
    fs::write(practice.dir().join("settings.json"), "{").unwrap();
    assert_eq!(
        practice
            .post(UNITA, None, &unit_parts(unita()))
            .unwrap()
            .status,
        500
    );
}

#[test]
fn a_large_file_goes_and_returns_whole_or_is_refused_with_a_reply() {
    let practice = Practice::start();
    let large = [
        PDF.to_vec(),
        (0..750_000u32).flat_map(u32::to_le_bytes).collect(),
    ]
    .concat();
    let mut parts = unit_parts(unita().swap(&sha256_hex(PDF), &sha256_hex(&large)));
    parts[4] = file("C1", &large);
    practice.configure(|settings| settings.max_request_bytes = 100_000);
    practice.call(UNITA, &parts).assert_refused("666");
    practice.configure(|settings| settings.max_request_bytes = 4_000_000);
    practice.call(UNITA, &parts).assert_is("POSITIVO", "");
    assert!(entries(&practice.recover(FILES, &recupero()))[0].1 == large);
    assert_eq!(
        fs::read_dir(practice.dir().join("incoming"))
            .unwrap()
            .count(),
        0
    );
}

#[test]
fn servers_over_one_folder_share_tokens_and_store_a_key_once() {
    let practice = Practice::start();
    let other = Server::start(practice.dir(), 0).unwrap();
    let urls = [practice.server.url(), other.url()];
    let replies: Vec<Reply> = std::thread::scope(|scope| {
        let submit = |url| {
            scope
                .spawn(move || Reply::read(http::multipart(url, UNITA, None, &unit_parts(unita()))))
        };
        let attempts: Vec<_> = urls
            .iter()
            .map(String::as_str)
            .cycle()
            .take(8)
            .map(submit)
            .collect();
        attempts
            .into_iter()
            .map(|attempt| attempt.join().unwrap())
            .collect()
    });
    let code = |reply: &Reply| reply.at("EsitoGenerale/CodiceErrore");
    let (accepted, refused): (Vec<_>, Vec<_>) =
        replies.iter().partition(|reply| code(reply).is_empty());
    assert_eq!((accepted.len(), practice.units().len()), (1, 1));
    assert_eq!(
        accepted[0].at("RapportoVersamento"),
        practice.units()[0].receipt
    );
    assert!(
        refused
            .iter()
            .all(|reply| ["UD-002-001", "666P"].contains(&&*code(reply)))
    );

    let state = http::multipart(
        &other.url(),
        STATE,
        Some(&practice.token()),
        &opening("1.3", recupero()),
    );
    Reply::read(state).assert_is("POSITIVO", "");
}

#[test]
fn a_failure_to_store_gives_no_receipt() {
    let practice = Practice::start();
    fs::write(
        practice.dir().join("unita"),
        "a file where the folder should be",
    )
    .unwrap();
    let reply = practice.submit(&unita());
    reply.assert_refused("666P");
    assert!(!reply.text.contains("RapportoVersamento"));
}

#[test]
fn dropping_a_server_frees_its_port() {
    let dir = tempfile::tempdir().unwrap();
    let first = Server::start(dir.path(), 0).unwrap();
    let url = first.url();
    let port = url
        .strip_prefix("http://127.0.0.1:")
        .unwrap()
        .parse()
        .unwrap();
    assert!(Server::start(dir.path(), port).is_err());
    drop(first);
    // A child process of another test holds a copy of the socket until it has started.
    let restarted = (0..100).find_map(|_| {
        std::thread::sleep(std::time::Duration::from_millis(20));
        Server::start(dir.path(), port).ok()
    });
    assert_eq!(restarted.unwrap().url(), url);
}

#[test]
fn the_journal_lists_calls_and_no_secret() {
    let practice = Practice::with_unit();
    let token = practice.token();
    practice.submit(&unita()).assert_refused("UD-002-001");
    let requests = logged_requests(practice.dir()).unwrap();
    let summary: Vec<_> = requests
        .iter()
        .map(|request| (request.service, &*request.outcome, &*request.code))
        .collect();
    assert_eq!(
        summary,
        [
            (Service::Unita, "POSITIVO", ""),
            (Service::Token, "POSITIVO", ""),
            (Service::Unita, "NEGATIVO", "UD-002-001")
        ]
    );
    assert_eq!(
        requests[0].parts,
        ["VERSIONE", "LOGINNAME", "PASSWORD", "XMLSIP", "C1", "C2"]
    );
    let journal = fs::read_to_string(practice.dir().join("requests.jsonl")).unwrap();
    assert!(
        ["password_prova", "segreto_prova", &token]
            .iter()
            .all(|secret| !journal.contains(secret))
    );
}
