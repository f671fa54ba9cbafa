//! Every way of logging in, real TLS, a proxy, and the connection test.

use std::io::{self, BufRead, BufReader, Write};
use std::net::{Shutdown, TcpListener, TcpStream};
use std::path::PathBuf;
use std::sync::mpsc;
use std::{fs, thread};

use faldone_archive::i18n::{Language, Translator};
use faldone_archive::practice;
use faldone_archive::views::{AnnulmentOutcome, PreIngestObject, Retrieval, RetrievalKind};
use faldone_conservators::parer::{CONNECTION_STEPS, CONSERVATION_STATES, PING_STATES};
use faldone_conservators::{Conservatore, Setup, Uso};
use faldone_model::field::Control;
use faldone_model::rapporto::CheckResult;
use faldone_model::{Message, State};
use faldone_sandbox::parer::{Fault, Server, Service, Tls, logged_requests};
use p12_keystore::{KeyStore, KeyStoreEntry, PrivateKey, PrivateKeyChain};
use rcgen::{
    BasicConstraints, Certificate, CertificateParams, CertifiedIssuer, DnType, IsCa, KeyPair,
};
use serde_json::json;

use super::{annulment, go_on};
use crate::support::{Desk, Remote, assert_worded, refusal};

struct Authority(CertifiedIssuer<'static, KeyPair>);

impl Authority {
    fn new(name: &str) -> Authority {
        let mut params = CertificateParams::default();
        params.distinguished_name.push(DnType::CommonName, name);
        params.is_ca = IsCa::Ca(BasicConstraints::Unconstrained);
        Authority(CertifiedIssuer::self_signed(params, KeyPair::generate().unwrap()).unwrap())
    }

    fn issue(&self, name: &str) -> (Certificate, KeyPair) {
        let key = KeyPair::generate().unwrap();
        let mut params = CertificateParams::new([name.to_owned()]).unwrap();
        params.distinguished_name.push(DnType::CommonName, name);
        (params.signed_by(&key, &self.0).unwrap(), key)
    }

    fn pem(&self, desk: &Desk, user: &str) -> PathBuf {
        let (certificate, key) = self.issue(user);
        desk.file("cliente.pem", certificate.pem() + &key.serialize_pem())
    }

    fn pkcs12(&self, password: &str) -> Vec<u8> {
        let (certificate, key) = self.issue("utente_prova");
        let certificate = p12_keystore::Certificate::from_der(certificate.der()).unwrap();
        let chain = PrivateKeyChain::new(
            vec![1],
            PrivateKey::from_der(&key.serialize_der()).unwrap(),
            [certificate],
        );
        let mut store = KeyStore::new();
        store.add_entry("cliente", KeyStoreEntry::PrivateKeyChain(chain));
        store
            .writer(password)
            .encryption_iterations(8)
            .mac_iterations(8)
            .write()
            .unwrap()
    }

    /// A server with a certificate for `host`, and a desk that does not trust it yet.
    fn serve(&self, host: &str) -> (Remote, Desk) {
        let dir = tempfile::tempdir().unwrap();
        drop(practice::serve(dir.path(), 0).unwrap());
        let (certificate, key) = self.issue(host);
        let tls = Tls {
            certificate: certificate.der().to_vec(),
            key: key.serialize_der(),
            client_authority: self.0.der().to_vec(),
        };
        let remote = Remote {
            server: Server::start_tls(dir.path(), 0, &tls).unwrap(),
            dir,
        };
        let desk = remote.desk();
        (remote, desk)
    }

    fn trusted(&self) -> (Remote, Desk) {
        let (remote, desk) = self.serve("127.0.0.1");
        desk.account(json!({ "network/caFile": desk.file("ca.pem", self.0.pem()) }));
        (remote, desk)
    }
}

/// Gives the names of the parts that the last recovery request had.
fn assert_every_recovery_service_answers(desk: &Desk) -> Vec<String> {
    let unit = desk.unit("atto.pdf");
    let fascicolo = desk.fascicolo(std::slice::from_ref(&unit));
    assert_eq!(desk.send(&fascicolo), State::Accepted);
    assert!(desk.fetch(&fascicolo, RetrievalKind::Aip).verified);
    assert_eq!(
        desk.refresh_standing(&fascicolo).unwrap().state,
        "AIP_GENERATO"
    );
    for kind in [
        RetrievalKind::Files,
        RetrievalKind::Rapporti,
        RetrievalKind::Esibizione,
        RetrievalKind::Aip,
    ] {
        assert!(desk.fetch(&unit, kind).verified, "{kind:?}");
    }
    let document = Some(desk.unita(&unit).documenti[0].id.clone());
    let rendition = desk.fetch(
        &unit,
        Retrieval {
            document,
            component: Some(1),
            ..RetrievalKind::Trasformato.into()
        },
    );
    assert_eq!(
        (
            rendition.entries.len(),
            rendition.verified,
            rendition.differs
        ),
        (1, false, false)
    );
    desk.move_on(&unit, "IN_VOLUME_DI_CONSERVAZIONE");
    assert!(!desk.fetch(&unit, RetrievalKind::Prove).differs);
    assert!(desk.refresh_standing(&unit).unwrap().is_settled);
    logged_requests(&desk.parer).unwrap().pop().unwrap().parts
}

/// The step that failed, and why.
fn failure(desk: &Desk) -> Option<(String, String)> {
    let steps = desk.test_connection("").unwrap();
    let failed = steps
        .iter()
        .position(|step| step.result == CheckResult::Failed)?;
    assert!(
        steps[failed + 1..]
            .iter()
            .all(|step| step.result == CheckResult::NotRun)
    );
    let problem = steps[failed].problem.clone().unwrap();
    assert_worded(&problem);
    Some((steps[failed].label.id.clone(), problem.id))
}

fn assert_fails(desk: &Desk, step: &str, problem: &str) {
    assert_eq!(
        failure(desk),
        Some((format!("step-{step}"), problem.to_owned()))
    );
}

#[test]
fn recovery_and_annulment_work_by_password_and_by_either_grant() {
    for (auth, grant, parts) in [
        ("password", "password", 4),
        ("token", "password", 2),
        ("token", "clientCredentials", 2),
    ] {
        let desk = Desk::new();
        desk.account(json!({ "recuperoAuth": auth, "annullamentoAuth": auth, "grant": grant }));
        assert_eq!(assert_every_recovery_service_answers(&desk).len(), parts);
        let unit = desk.preserved("doppione.pdf");
        assert_eq!(
            desk.annul(&annulment(&[&unit])).unwrap()[0].items[0].outcome,
            AnnulmentOutcome::Annulled
        );
        let requests = logged_requests(&desk.parer).unwrap();
        assert_eq!(requests.last().unwrap().parts.len(), parts);
        let tokens: Vec<_> = requests
            .iter()
            .filter(|request| request.service == Service::Token)
            .collect();
        assert_eq!(tokens.len(), 1, "a token is reused");
        assert_eq!(
            tokens[0].parts.contains(&"username".to_owned()),
            grant == "password"
        );
    }
}

#[test]
fn a_token_that_lapsed_is_renewed() {
    let desk = Desk::new();
    desk.account(json!({ "recuperoAuth": "token" }));
    let unit = desk.preserved("atto.pdf");
    desk.inject(Service::Token, Fault::ExpiredToken);
    desk.refresh_standing(&unit).unwrap();
    assert_eq!(
        desk.requests(),
        ["POSITIVO", "POSITIVO", "401", "POSITIVO", "POSITIVO"]
    );
}

#[test]
fn recovery_works_with_a_client_certificate_in_either_format() {
    let authority = Authority::new("Autorità di prova");
    for is_pem in [true, false] {
        let (_remote, desk) = authority.trusted();
        let file = match is_pem {
            true => authority.pem(&desk, "utente_prova"),
            false => desk.file("cliente.p12", authority.pkcs12("password_prova")),
        };
        desk.account(json!({ "recuperoAuth": "certificate", "certificateFile": file }));
        assert_eq!(
            assert_every_recovery_service_answers(&desk),
            ["VERSIONE", "XMLSIP"]
        );
        assert_eq!(failure(&desk), None);
    }
}

#[test]
fn the_connection_test_names_the_step_that_failed() {
    let authority = Authority::new("Autorità di prova");
    let (remote, desk) = authority.serve("127.0.0.1");
    assert_fails(&desk, "tls", "problem-certificate");
    desk.account(json!({ "network/caFile": desk.pdf("non-un-certificato.pdf") }));
    assert_fails(&desk, "files", "problem-ca-file");
    desk.account(
        json!({ "network/caFile": desk.file("ca.der", authority.0.der()), "unitaUrl": "/altrove" }),
    );
    assert_fails(&desk, "service", "problem-wrong-address");
    desk.account(json!({ "unitaUrl": "", "userId": "nessuno" }));
    assert_fails(&desk, "login", "problem-login");
    assert_eq!(desk.requests(), ["UD-001-012"]);
    desk.account(json!({ "userId": "utente_prova", "clientId": "nessuno" }));
    assert_fails(&desk, "token", "problem-token-refused");
    desk.account(json!({ "clientId": "client_prova", "struttura": "ALTRA" }));
    assert_fails(&desk, "recupero", "parer-versatore");

    let locked = desk.file("cliente.p12", authority.pkcs12("un'altra"));
    desk.account(json!({ "struttura": "STRUTTURA_PROVA", "recuperoAuth": "certificate", "certificateFile": locked }));
    assert_fails(&desk, "files", "problem-certificate-file");
    desk.account(
        json!({ "certificateFile": Authority::new("Estranea").pem(&desk, "utente_prova") }),
    );
    assert_fails(&desk, "recupero", "problem-client-certificate");
    authority.pem(&desk, "qualcun-altro");
    assert_fails(&desk, "recupero", "problem-login");
    assert!(desk.stored().is_empty());
    drop(remote.server);
    assert_fails(&desk, "reach", "problem-unreachable");
}

#[test]
fn a_trusted_authority_does_not_excuse_another_host_name() {
    let authority = Authority::new("Autorità di prova");
    let (_remote, desk) = authority.serve("altro.example");
    desk.account(json!({ "network/caFile": desk.file("ca.pem", authority.0.pem()) }));
    assert_fails(&desk, "tls", "problem-certificate");
    assert_eq!(desk.send(&desk.unit("atto.pdf")), State::Queued);
    assert!(desk.requests().is_empty());
}

/// Tunnels to `server` for whoever logs in, and reports each request's head.
fn proxy(server: String) -> (String, mpsc::Receiver<String>) {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let address = listener.local_addr().unwrap().to_string();
    let (report, heads) = mpsc::channel();
    thread::spawn(move || {
        for mut client in listener.incoming().flatten() {
            let lines = BufReader::new(&client).lines().map_while(Result::ok);
            let head = lines
                .take_while(|line| !line.is_empty())
                .collect::<Vec<_>>()
                .join("\n");
            let is_let_in = head.to_lowercase().contains("proxy-authorization: basic");
            let _ = report.send(head);
            let status = if is_let_in {
                "200 OK"
            } else {
                "407 Proxy Authentication Required"
            };
            write!(client, "HTTP/1.1 {status}\r\n\r\n").unwrap();
            if is_let_in {
                let upstream = TcpStream::connect(server.trim_start_matches("https://")).unwrap();
                for (from, to) in [(&client, &upstream), (&upstream, &client)] {
                    let (mut from, mut to) = (from.try_clone().unwrap(), to.try_clone().unwrap());
                    thread::spawn(move || {
                        io::copy(&mut from, &mut to).and_then(|_| to.shutdown(Shutdown::Write))
                    });
                }
            }
        }
    });
    (address, heads)
}

#[test]
fn a_proxy_is_used_and_its_refusal_is_explained() {
    let (remote, desk) = Authority::new("Autorità di prova").trusted();
    let (address, heads) = proxy(remote.server.url());
    desk.account(json!({ "network/proxyUrl": address }));
    assert_fails(&desk, "reach", "problem-proxy-login");
    desk.account(json!({ "network/proxyUser": "ufficio" }));
    desk.preserved("atto.pdf");
    let heads: Vec<String> = heads.try_iter().collect();
    assert!(
        heads.len() == 2
            && heads
                .iter()
                .all(|head| head.starts_with("CONNECT 127.0.0.1:")),
        "{heads:?}"
    );
}

#[test]
fn a_redirect_is_not_followed() {
    let remote = Remote::start();
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let desk = Desk::with_parer(Some(format!("http://{}", listener.local_addr().unwrap())));
    let target = remote.server.url();
    thread::spawn(move || {
        for mut client in listener.incoming().flatten() {
            BufReader::new(&client)
                .lines()
                .map_while(Result::ok)
                .find(|line| line.contains("</soap:Envelope>"));
            let location = format!("{target}/sacerping/RecStatoOggettoPing");
            write!(
                client,
                "HTTP/1.1 307 Moved\r\nLocation: {location}\r\nContent-Length: 0\r\n\r\n"
            )
            .unwrap();
        }
    });
    assert_eq!(
        refusal(desk.pre_ingest_standing("", &object("OGGETTO_PROVA"))),
        "problem-wrong-address"
    );
    assert!(logged_requests(remote.dir.path()).unwrap().is_empty());
}

#[test]
fn the_spellings_of_the_specification_are_settings() {
    let remote = Remote::start();
    remote.configure(|settings| settings.checks.follows_specification = true);
    let desk = remote.desk();
    let unit = desk.preserved("atto.pdf");
    assert_eq!(
        refusal(desk.retrieve(&unit, RetrievalKind::Esibizione, &go_on)),
        "problem-wrong-address"
    );
    desk.account(json!({ "recuperoUrl": "/sacerserv/", "recuperoPart": "XML", "esibizioneService": "RecDIPesibizioneSync" }));
    let recupero = desk.fetch(&unit, RetrievalKind::Esibizione);
    let files = desk
        .export_recupero(recupero.id, &desk.dir.path().join("resi"))
        .unwrap();
    assert_eq!(
        fs::read(&files[0]).unwrap(),
        fs::read(desk.pdf("atto.pdf")).unwrap()
    );
}

fn object(key: &str) -> PreIngestObject {
    PreIngestObject {
        ambiente: String::new(),
        versatore: "STRUTTURA_PROVA".to_owned(),
        key: key.to_owned(),
    }
}

#[test]
fn pre_ingest_gives_a_state_or_a_reason_and_every_state_has_words() {
    let remote = Remote::start();
    remote.configure(|settings| {
        _ = settings
            .pre_ingest
            .insert("città <1>".to_owned(), "MAI_VISTO".to_owned())
    });
    let desk = remote.desk();
    let ask = |key: &str| desk.pre_ingest_standing("", &object(key));
    assert_eq!(
        ask("OGGETTO_PROVA").unwrap().explanation.id,
        "parer-ping-CHIUSO_OK"
    );
    assert_eq!(ask("città <1>").unwrap().state, "MAI_VISTO");
    assert_eq!(refusal(ask("ALTRO")), "parer-ping-key");
    remote.configure(|settings| settings.password = "cambiata".to_owned());
    assert_eq!(refusal(ask("OGGETTO_PROVA")), "problem-login");

    let ping = PING_STATES
        .map(|state| format!("parer-ping-{state}"))
        .into_iter();
    let states = CONSERVATION_STATES.map(|(state, ..)| format!("parer-state-{state}"));
    ping.chain(states)
        .chain(CONNECTION_STEPS.map(|step| format!("step-{step}")))
        .for_each(|id| assert_worded(&Message::new(id)));
}

#[test]
fn a_test_that_passes_lifts_the_pause_of_a_refused_login_and_no_other() {
    let desk = Desk::new();
    let pause = || {
        let queue = desk.queue_status().unwrap().remove(0);
        (queue.conservatore, queue.paused.map(|reason| reason.id))
    };
    desk.account(json!({ "userId": "nessuno" }));
    assert_fails(&desk, "login", "problem-login");
    assert_eq!(pause().1.unwrap(), "problem-login");
    desk.account(json!({ "userId": "utente_prova" }));
    assert_eq!(failure(&desk), None);
    assert_eq!(pause().1, None);

    desk.set_paused(&pause().0, true).unwrap();
    assert_eq!(failure(&desk), None);
    assert_eq!(pause().1.unwrap(), "problem-paused");
}

fn wordings(message: &Message) -> [String; 2] {
    [Language::Italian, Language::English]
        .map(|language| Translator::new(language).translate(message).unwrap())
}

fn problem_of_test(desk: &Desk) -> Message {
    let steps = desk.test_connection("").unwrap();
    steps.into_iter().find_map(|step| step.problem).unwrap()
}

#[test]
fn a_wrong_address_is_named_without_its_query() {
    let remote = Remote::start();
    let desk = remote.desk();
    desk.account(json!({ "unitaUrl": "/altrove?chiave=riservata" }));
    let unit = desk.unit("atto.pdf");
    assert_eq!(desk.send(&unit), State::Queued);
    let of_upload = desk.versamento(&unit).row.problem.unwrap();
    let address = format!("{}/altrove ", remote.server.url());
    for problem in [of_upload, problem_of_test(&desk)] {
        assert!(!format!("{problem:?}").contains("riservata"));
        for text in wordings(&problem) {
            assert!(text.contains(&address), "{text}");
        }
    }
}

#[test]
fn a_refused_client_names_the_settings_to_check() {
    let desk = Desk::new();
    desk.account(json!({ "clientId": "nessuno" }));
    let texts = wordings(&problem_of_test(&desk));
    for setting in ["field-client-id", "secret-client-secret"] {
        for (text, label) in texts.iter().zip(wordings(&Message::new(setting))) {
            assert!(text.contains(&label), "{text}");
        }
    }
}

#[test]
fn a_token_service_that_is_not_found_is_no_refused_login() {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let desk = Desk::new();
    desk.account(json!({ "tokenUrl": format!("http://{}/token", listener.local_addr().unwrap()) }));
    thread::spawn(move || {
        let (mut client, _) = listener.accept().unwrap();
        BufReader::new(&client)
            .lines()
            .map_while(Result::ok)
            .find(String::is_empty);
        let body = r#"{"error":"not found"}"#;
        let length = body.len();
        write!(
            client,
            "HTTP/1.1 404 Not Found\r\nContent-Length: {length}\r\n\r\n{body}"
        )
        .unwrap();
        // Closing on unread bytes would reset the connection.
        let _ = io::copy(&mut client, &mut io::sink());
    });
    assert_fails(&desk, "token", "problem-wrong-address");
}

#[test]
fn the_test_host_is_not_production_however_it_is_spelled() {
    for host in [
        "parer-pre.regione.emilia-romagna.it",
        "PARER-PRE.regione.emilia-romagna.it.",
        "parer-pre.regione.emilia-romagna.it:8443",
    ] {
        let mut conservatore = Conservatore {
            uso: Uso::Produzione,
            ..Conservatore::default()
        };
        conservatore.parer.base_url = format!("https://{host}");
        let setup = Setup {
            conservatori: vec![conservatore],
            ..Setup::default()
        };
        let findings = setup.findings(false);
        assert!(
            findings
                .iter()
                .any(|one| one.message.id == "finding-test-address"),
            "{host}"
        );
    }
}

#[test]
fn the_codice_fiscale_of_the_ente_has_room_for_its_eleven_digits() {
    let mut setup = Setup::default();
    setup.ente.codice_fiscale = " 12345678903 ".to_owned();
    let (form, json, path) = (setup.form(false), json!(setup), "ente/codiceFiscale");
    let visit = form.walk(&json).into_iter().find(|one| one.path == path);
    assert!(matches!(
        visit.unwrap().field.control,
        Control::Text {
            max_length: Some(11),
            ..
        }
    ));
    assert!(setup.findings(false).iter().all(|one| one.path != path));
}
