//! ParER's and AgID's own schemas judge what goes over the wire, where a copy is at hand.

use std::io::{self, Read, Write};
use std::net::{Shutdown, TcpListener, TcpStream};
use std::path::PathBuf;
use std::process::Command;
use std::sync::{Arc, Mutex};
use std::{fs, thread};

use faldone_archive::views::RetrievalKind;
use faldone_model::State;
use faldone_sandbox::parer::{Fault, Service};

use crate::support::{Desk, Remote};

pub fn folder(purpose: &str) -> Option<PathBuf> {
    let folder = std::env::var_os("FALDONE_REFERENCE_DIR").filter(|value| !value.is_empty());
    if folder.is_none() {
        // Written past the harness, which hides the output of a passing test.
        let notice = format!("skipped: {purpose}; FALDONE_REFERENCE_DIR is not set\n");
        io::stderr().write_all(notice.as_bytes()).unwrap();
    }
    folder.map(PathBuf::from)
}

pub fn assert_valid(schema: PathBuf, documents: &[String]) {
    assert!(!documents.is_empty(), "nothing for {}", schema.display());
    let dir = tempfile::tempdir().unwrap();
    let paths = documents.iter().enumerate().map(|(index, document)| {
        let path = dir.path().join(format!("{index}.xml"));
        fs::write(&path, document).unwrap();
        path
    });
    let output = Command::new("xmllint")
        .args(["--nonet", "--noout", "--schema"])
        .arg(schema)
        .args(paths)
        .output()
        .unwrap();
    let complaints = String::from_utf8_lossy(&output.stderr);
    let complaints: Vec<_> = complaints
        .lines()
        .filter(|line| !line.ends_with(" validates"))
        .collect();
    assert!(output.status.success(), "{complaints:#?}");
}

type Kept = Arc<Mutex<Vec<u8>>>;

/// Passes connections on to `server`, keeping all that clients send and all that they receive.
pub fn tap(server: String) -> (String, Kept, Kept) {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let url = format!("http://{}", listener.local_addr().unwrap());
    let (sent, received) = (Kept::default(), Kept::default());
    let both = [Arc::clone(&sent), Arc::clone(&received)];
    thread::spawn(move || {
        for client in listener.incoming().flatten() {
            let upstream = TcpStream::connect(server.trim_start_matches("http://")).unwrap();
            for (from, to, kept) in [
                (&client, &upstream, &both[0]),
                (&upstream, &client, &both[1]),
            ] {
                let (mut from, mut to) = (from.try_clone().unwrap(), to.try_clone().unwrap());
                let kept = Arc::clone(kept);
                thread::spawn(move || {
                    let mut buffer = [0; 8192];
                    while let Ok(count @ 1..) = from.read(&mut buffer) {
                        kept.lock().unwrap().extend(&buffer[..count]);
                        to.write_all(&buffer[..count])?;
                    }
                    to.shutdown(Shutdown::Both)
                });
            }
        }
    });
    (url, sent, received)
}

#[test]
fn every_kind_of_request_passes_the_official_schemas() {
    let Some(reference) = folder("requests are not checked against ParER's schemas") else {
        return;
    };
    let remote = Remote::start();
    let (url, sent, _) = tap(remote.server.url());
    let desk = Desk {
        parer: remote.dir.path().to_owned(),
        ..Desk::with_parer(Some(url))
    };
    let unit = desk.unit("atto.pdf");
    let fascicolo = desk.fascicolo(std::slice::from_ref(&unit));
    desk.dry_run(&unit).unwrap();
    desk.inject(Service::Unita, Fault::CutAfterStorage);
    desk.send(&fascicolo);
    assert_eq!(desk.again(&fascicolo), State::Accepted);
    for kind in [
        RetrievalKind::Files,
        RetrievalKind::Rapporti,
        RetrievalKind::Esibizione,
    ] {
        assert!(
            desk.retrieve(&unit, kind, &|_, _, _| true)
                .unwrap()
                .verified
        );
    }

    let sent = String::from_utf8_lossy(&sent.lock().unwrap()).into_owned();
    let requests = sent
        .split("name=\"XMLSIP\"\r\n\r\n")
        .skip(1)
        .map(|rest| rest.split("\r\n--").next().unwrap().to_owned());
    let requests: Vec<String> = requests.collect();
    assert_eq!(requests.len(), 7);
    for (root, schema, count) in [
        ("\n<UnitaDocumentaria>", "ud/WSRequestVersamento.xsd", 3),
        (
            "\n<IndiceSIPFascicolo>",
            "fascicolo-v2/WSRequestIndiceSIPFascicolo.xsd",
            1,
        ),
        ("\n<Recupero>", "recupero/WSRequestStato_1.3.xsd", 3),
    ] {
        let of_kind: Vec<String> = requests
            .iter()
            .filter(|request| request.contains(root))
            .cloned()
            .collect();
        assert_eq!(of_kind.len(), count, "{root}");
        assert_valid(reference.join("parer/xsd").join(schema), &of_kind);
    }
}
