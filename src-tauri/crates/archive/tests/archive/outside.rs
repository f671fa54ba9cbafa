//! Servers and files that keep to their standards in ways that the practice ones never do.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::{TcpListener, TcpStream};
use std::path::PathBuf;
use std::sync::Arc;
use std::thread;

use faldone_model::State;
use rustls::pki_types::PrivatePkcs8KeyDer;
use rustls::{ServerConfig, ServerConnection, StreamOwned};
use serde_json::json;

use crate::dax;
use crate::mappings::invoice;
use crate::parer::packages::zip;
use crate::support::{Desk, assert_worded, edits};

type Tls = StreamOwned<ServerConnection, TcpStream>;

fn listen() -> (TcpListener, u16) {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let port = listener.local_addr().unwrap().port();
    (listener, port)
}

fn accept(listener: &TcpListener, config: &Arc<ServerConfig>) -> Tls {
    StreamOwned::new(
        ServerConnection::new(Arc::clone(config)).unwrap(),
        listener.accept().unwrap().0,
    )
}

/// A server of lines over TLS. Gives its port and its certificate.
fn scripted(
    desk: &Desk,
    greeting: &'static str,
    mut answer: impl FnMut(&str, &mut Tls, &Arc<ServerConfig>) -> String + Send + 'static,
) -> (String, PathBuf) {
    let own = rcgen::generate_simple_self_signed(["127.0.0.1".to_owned()]).unwrap();
    let key = PrivatePkcs8KeyDer::from(own.signing_key.serialize_der());
    #[expect(deprecated, reason = "the other provider needs a large C library")]
    let config =
        ServerConfig::builder_with_provider(Arc::new(rustls::crypto::ring::default_provider()));
    let config = config
        .with_safe_default_protocol_versions()
        .unwrap()
        .with_no_client_auth();
    let config = Arc::new(
        config
            .with_single_cert(vec![own.cert.der().clone()], key.into())
            .unwrap(),
    );
    let (listener, port) = listen();
    thread::spawn(move || {
        loop {
            let (mut stream, mut reply) = (
                BufReader::new(accept(&listener, &config)),
                greeting.to_owned(),
            );
            let mut line = String::new();
            while write!(stream.get_mut(), "{reply}\r\n").is_ok()
                && stream.read_line(&mut line).is_ok_and(|count| count > 0)
            {
                reply = answer(line.trim_end(), stream.get_mut(), &config);
                line.clear();
            }
        }
    });
    (port.to_string(), desk.file("server.pem", own.cert.pem()))
}

#[test]
fn a_mailbox_that_is_busy_is_tried_again_and_one_that_warns_is_read() {
    let desk = Desk::new();
    let mut logins = [
        "BAD Invalid characters",
        "OK",
        "NO [INUSE] Busy",
        "NO [UNAVAILABLE] Try later",
    ]
    .to_vec();
    let (port, authority) = scripted(&desk, "* OK", move |line, _, _| {
        let (tag, command) = line.split_once(' ').unwrap();
        let mail = "From: esiti@conservatore.example\r\nSubject: Avviso\r\n\r\nTesto";
        let fetched = |section| {
            format!(
                "* 1 FETCH (UID 1 RFC822.SIZE 9 BODY[{section}] {{{}}}\r\n{mail})",
                mail.len()
            )
        };
        let data = match command {
            _ if command.starts_with("LOGIN") => {
                return format!("{tag} {} .", logins.pop().unwrap());
            }
            _ if command.starts_with("EXAMINE") => "* OK [UIDVALIDITY 1] .".to_owned(),
            _ if command.starts_with("UID SEARCH") => "* SEARCH 1".to_owned(),
            _ if command.contains("[HEADER]") => fetched("HEADER"),
            _ if command.starts_with("UID FETCH") => fetched(""),
            _ => return format!("* BYE .\r\n{tag} OK ."),
        };
        format!("* NO Mailbox is 98% full\r\n{data}\r\n{tag} OK .")
    });
    let posta = json!({
        "source": "imap", "host": "127.0.0.1", "port": port, "user": "protocollo",
        "senders": ["esiti@conservatore.example"], "authorityFile": authority,
    });
    desk.edit_setup(&edits(json!({ "conservatori/1/posta": posta })))
        .unwrap();
    desk.send(&invoice(&desk, "a.xml"));
    let problem = || {
        desk.check_mail()
            .unwrap()
            .mailboxes
            .remove(0)
            .problem
            .inspect(assert_worded)
            .map(|one| one.id)
    };
    assert_eq!(
        [problem().unwrap(), problem().unwrap()],
        ["problem-mailbox-cut"; 2]
    );
    assert_eq!(desk.check_mail().unwrap().strays[0].subject, "Avviso");
    assert_eq!(problem().unwrap(), "problem-mailbox-login");
}

#[test]
fn an_ftp_server_that_is_full_or_refuses_our_tls_pauses_the_queue_with_its_words() {
    for (last, problem) in [
        ("552 Quota exceeded", "problem-ftps-full"),
        ("522 Session reuse required", "problem-ftps-refused"),
    ] {
        let desk = Desk::new();
        let (data, data_port) = listen();
        let (port, authority) = scripted(&desk, "220 .", move |line, control, config| {
            match line.split(' ').next().unwrap() {
                "USER" => "331 .".to_owned(),
                "PASS" => "230 .".to_owned(),
                "CWD" | "DELE" => "250 .".to_owned(),
                "MKD" => "257 .".to_owned(),
                "SIZE" => "550 .".to_owned(),
                "PASV" => format!("227 (127,0,0,1,{},{})", data_port / 256, data_port % 256),
                "STOR" => {
                    control.write_all(b"150 .\r\n").unwrap();
                    let _ = accept(&data, config).read(&mut [0]);
                    last.to_owned()
                }
                _ => "200 .".to_owned(),
            }
        });
        let account = json!({ "host": "127.0.0.1", "port": port, "user": "ftp", "archive": "A", "authorityFile": authority });
        desk.edit_setup(&edits(json!({ "conservatori/1/aruba": account })))
            .unwrap();
        let unit = invoice(&desk, "a.xml");
        assert_eq!(desk.send(&unit), State::Queued);
        let paused = desk.queue_status().unwrap().remove(1).paused.unwrap();
        assert_worded(&paused);
        assert!(
            paused.id == problem && format!("{paused:?}").contains(last),
            "{paused:?}"
        );
    }
}

#[test]
fn an_upload_that_was_refused_before_it_ended_is_not_in_doubt() {
    let (listener, port) = listen();
    thread::spawn(move || {
        for mut client in listener.incoming().flatten() {
            let _ = client.read(&mut [0; 4096]);
            let _ = client.write_all(
                b"HTTP/1.1 413 Payload Too Large\r\nContent-Length: 0\r\nConnection: close\r\n\r\n",
            );
        }
    });
    let desk = dax::service_desk();
    dax::configure(
        &desk,
        json!({ "baseUrl": format!("http://127.0.0.1:{port}") }),
    );
    let mut content = faldone_archive::demo::pdf("Libro", &[]);
    let mut noise = vec![0; 16 << 20];
    fastrand::Rng::with_seed(1).fill(&mut noise);
    content.extend(noise.into_iter().chain(*b"\n%%EOF"));
    let book = dax::book_of(&desk, desk.file("libro.pdf", content), 1);
    assert_eq!(desk.send(&book), State::Queued);
    assert!(!desk.versamento(&book).is_in_doubt);
}

#[test]
fn a_zip_name_without_the_unicode_flag_is_read_in_the_dos_code_page() {
    let desk = Desk::new();
    let mut bytes = zip(&vec![("attivit_.pdf".to_owned(), b"x".to_vec())]);
    for at in 0..bytes.len() - 12 {
        if bytes[at..].starts_with(b"attivit_") {
            bytes[at + 7] = 0x85;
        }
    }
    assert_eq!(
        desk.verify_zip(bytes, None).unwrap().entries[0].name,
        "attività.pdf"
    );
}

#[test]
fn legaldoc_never_gets_one_name_twice_under_one_path() {
    let desk = Desk::new();
    desk.publish(json!({ "tipologie/0/conservatore": "legaldoc" }));
    let (unit, _) = desk.unit_of_three("atto");
    desk.edit(&unit, json!({ "documenti/1/componenti/0/nome": "ATTO.pdf", "documenti/2/componenti/0/nome": "atto.pdf" }));
    assert_eq!(desk.send(&unit), State::Accepted);
    desk.begin_update(&unit).unwrap();
    desk.edit_amendment(&unit, &edits(json!({ "oggetto": "Rettificato" })))
        .unwrap();
    desk.submit_amendment(&unit, "Rettifica", false).unwrap();
    desk.drain(faldone_archive::Patience::Once).unwrap();
    let places = desk
        .at_legaldoc()
        .into_iter()
        .map(|document| (document.path, document.name.to_lowercase()));
    assert_eq!(places.collect::<std::collections::HashSet<_>>().len(), 6);
}
