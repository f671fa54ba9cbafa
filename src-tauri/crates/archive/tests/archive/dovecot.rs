//! Outcomes by mail, from a third party's IMAP server: Debian's Dovecot, started here on loopback.

use std::collections::BTreeSet;
use std::fs;
use std::net::TcpStream;
use std::os::unix::fs::{MetadataExt, PermissionsExt, chown};
use std::os::unix::process::CommandExt;
use std::process::{Child, Command};
use std::thread;
use std::time::{Duration, Instant};

use faldone_archive::views::{ConfirmedOutcome, Tray};
use faldone_model::State;
use faldone_sandbox::aruba::PASSWORD;
use serde_json::json;
use tempfile::TempDir;

use crate::mappings::invoice;
use crate::support::{Desk, assert_worded, edits};
use crate::vsftpd::free_port;

const NOBODY: u32 = 65534;
const SENDER: &str = "esiti@conservatore.example";

struct Dovecot {
    process: Child,
    port: u16,
    dir: TempDir,
}

impl Drop for Dovecot {
    fn drop(&mut self) {
        // Asked to stop, it takes its other processes with it.
        let _ = Command::new("sh")
            .args(["-c", &format!("kill {}", self.process.id())])
            .status();
        let _ = self.process.wait();
    }
}

impl Dovecot {
    fn start(password: &str) -> Dovecot {
        let dir = tempfile::tempdir().unwrap();
        let (at, port) = (dir.path().display().to_string(), free_port());
        let run = |line: &str| {
            let mut words = line.split_whitespace();
            let output = Command::new(words.next().unwrap())
                .args(words)
                .current_dir(&dir)
                .output()
                .unwrap();
            assert!(output.status.success(), "{line}");
            String::from_utf8(output.stdout).unwrap().trim().to_owned()
        };
        run("mkdir -p mail/cur mail/new mail/tmp");
        run(
            "openssl req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -addext subjectAltName=IP:127.0.0.1 \
             -addext basicConstraints=CA:FALSE -keyout key.pem -out cert.pem",
        );
        let own = fs::metadata(&dir).unwrap();
        let (uid, gid) = if own.uid() == 0 {
            (NOBODY, NOBODY)
        } else {
            (own.uid(), own.gid())
        };
        let (user, group) = (run(&format!("id -nu {uid}")), run(&format!("id -ng {uid}")));
        let settings = format!(
            "base_dir = {at}/run; state_dir = {at}/run; log_path = {at}/log; protocols = imap; listen = 127.0.0.1;
             ssl = required; ssl_cert = <{at}/cert.pem; ssl_key = <{at}/key.pem; auth_failure_delay = 0; first_valid_uid = 1;
             default_internal_user = {user}; default_internal_group = {group}; default_login_user = {user};
             mail_location = maildir:{at}/mail; passdb {{; driver = static; args = password={password}; }};
             userdb {{; driver = static; args = uid={uid} gid={gid} home={at}; }}; service anvil {{; chroot =; }};
             service imap-login {{; chroot =; inet_listener imap {{; port = 0; }}; inet_listener imaps {{; port = {port}; }}; }};"
        );
        fs::write(dir.path().join("conf"), settings.replace(';', "\n")).unwrap();
        fs::set_permissions(&dir, fs::Permissions::from_mode(0o755)).unwrap();
        for entry in walkdir::WalkDir::new(&dir) {
            chown(entry.unwrap().path(), Some(uid), Some(gid)).unwrap();
        }
        let mut command = Command::new("/usr/sbin/dovecot");
        let process = command
            .uid(uid)
            .gid(gid)
            .args(["-F", "-c", &format!("{at}/conf")])
            .spawn();
        let server = Dovecot {
            process: process.expect("run scripts/setup --test"),
            port,
            dir,
        };
        let started = Instant::now();
        while TcpStream::connect(("127.0.0.1", port)).is_err() {
            assert!(
                started.elapsed() < Duration::from_secs(30),
                "Dovecot did not start"
            );
            thread::sleep(Duration::from_millis(20));
        }
        server
    }

    fn desk(&self) -> Desk {
        let desk = Desk::new();
        let posta = json!({
            "source": "imap", "host": "127.0.0.1", "port": self.port.to_string(), "user": "protocollo",
            "senders": [SENDER.to_uppercase()], "authorityFile": self.dir.path().join("cert.pem"),
        });
        assert_eq!(
            desk.edit_setup(&edits(json!({ "conservatori/1/posta": posta })))
                .unwrap()
                .findings,
            []
        );
        desk
    }

    fn deliver(&self, mail: &str) {
        let name = format!("{}.prova", self.messages().len());
        let staged = self.dir.path().join("mail/tmp").join(&name);
        fs::write(&staged, mail).unwrap();
        fs::set_permissions(&staged, fs::Permissions::from_mode(0o644)).unwrap();
        fs::rename(staged, self.dir.path().join("mail/new").join(name)).unwrap();
    }

    /// A maildir keeps each message's flags in its path.
    fn messages(&self) -> BTreeSet<std::path::PathBuf> {
        let folders = ["new", "cur"]
            .map(|name| fs::read_dir(self.dir.path().join("mail").join(name)).unwrap());
        folders
            .into_iter()
            .flatten()
            .map(|entry| entry.unwrap().path())
            .collect()
    }
}

fn from(sender: &str, mail: &str) -> String {
    let lines = mail.lines().filter(|line| !line.starts_with("From:"));
    format!(
        "From: {sender}\r\n{}\r\n",
        lines.collect::<Vec<_>>().join("\r\n")
    )
}

fn pec(on_behalf_of: &str, header: &str, carried: &str) -> String {
    format!(
        "From: \"Per conto di: {on_behalf_of}\" <posta-certificata@pec.example>\r\n{header}\r\nSubject: POSTA CERTIFICATA\r\n\
         Content-Type: multipart/mixed; boundary=busta\r\n\r\n--busta\r\nContent-Type: text/plain\r\n\r\nMessaggio di posta certificata\r\n\
         --busta\r\nContent-Type: message/rfc822; name=postacert.eml\r\nContent-Disposition: inline; filename=postacert.eml\r\n\r\n\
         {carried}\r\n--busta--\r\n"
    )
}

fn problem(tray: Tray) -> String {
    let problem = tray.mailboxes[0].problem.clone().unwrap();
    assert_worded(&problem);
    problem.id
}

#[test]
fn reports_are_paired_without_touching_the_mailbox_and_settle_nothing_by_themselves() {
    let server = Dovecot::start(PASSWORD);
    let desk = server.desk();
    let units = ["a.xml", "b.xml", "c.xml"].map(|name| invoice(&desk, name));
    assert!(units.iter().all(|unit| desk.send(unit) == State::Delivered));
    let reports: Vec<_> = desk
        .practice_mail()
        .unwrap()
        .iter()
        .map(|path| fs::read_to_string(path).unwrap())
        .collect();
    let transport = "X-Trasporto: posta-certificata";
    server.deliver(&from(SENDER, &reports[0]));
    server.deliver(&pec(SENDER, transport, &from(SENDER, &reports[1])));
    server.deliver(&from(
        &format!("\"{SENDER}\" <altri@estraneo.example>"),
        &reports[2],
    ));
    server.deliver(&pec(
        SENDER,
        transport,
        &from("altri@estraneo.example", &reports[2]),
    ));
    server.deliver(&pec(
        SENDER,
        "X-Ricevuta: avvenuta-consegna",
        &from(SENDER, &reports[2]),
    ));
    server.deliver(&from(
        SENDER,
        "Subject: Errore di sistema\n\nIl servizio è fermo.",
    ));
    let before = server.messages();

    let tray = desk.check_mail().unwrap();
    assert_eq!(
        (
            &tray.mailboxes[0].problem,
            tray.to_confirm,
            tray.strays.len()
        ),
        (&None, 2, 1)
    );
    assert_eq!(tray.strays[0].subject, "Errore di sistema");
    assert!(
        units
            .iter()
            .all(|unit| desk.versamento(unit).row.state == State::Delivered)
    );
    desk.dismiss_mail(tray.strays[0].id).unwrap();

    let confirmed = desk
        .mailed_reports()
        .unwrap()
        .into_iter()
        .map(|report| ConfirmedOutcome {
            versamento: report.matches[0].row.id,
            report: Some(report.sha256),
            accepted: true,
            identifier: String::new(),
            file_identifiers: Vec::new(),
            remark: String::new(),
        });
    desk.confirm_outcomes(&confirmed.collect::<Vec<_>>())
        .unwrap();
    assert_eq!(
        units
            .iter()
            .filter(|unit| desk.state(unit) == State::Accepted)
            .count(),
        2
    );
    let again = desk.check_mail().unwrap();
    assert_eq!(
        (again.to_confirm, again.strays.len(), again.overdue.len()),
        (0, 0, 0)
    );
    assert_eq!(server.messages(), before);

    server.deliver(&from(SENDER, &reports[2]));
    assert_eq!(desk.check_mail().unwrap().to_confirm, 1);
}

#[test]
fn a_mailbox_that_cannot_be_read_says_why() {
    let server = Dovecot::start("altra");
    let desk = server.desk();
    assert_eq!(problem(desk.check_mail().unwrap()), "problem-mailbox-login");
    let set = |key: &str, value: &str| {
        desk.edit_setup(&edits(
            json!({ format!("conservatori/1/posta/{key}"): value }),
        ))
        .unwrap()
    };
    set("authorityFile", "");
    assert_eq!(
        problem(desk.check_mail().unwrap()),
        "problem-mailbox-certificate"
    );
    drop(server);
    assert_eq!(
        problem(desk.check_mail().unwrap()),
        "problem-mailbox-unreachable"
    );
    assert_eq!(
        set("senders/0", "due@a.example, b@c.example").findings[0]
            .message
            .id,
        "finding-mail-sender"
    );
}

#[test]
fn a_package_that_waits_too_long_is_pointed_out() {
    let desk = Desk::new();
    let unit = invoice(&desk, "a.xml");
    assert_eq!(desk.send(&unit), State::Delivered);
    let overdue_after = |days: u32| {
        let database = rusqlite::Connection::open(desk.dir().join("faldone.sqlite")).unwrap();
        database
            .execute(
                "UPDATE events SET at = strftime('%FT%TZ', 'now', ?)",
                [format!("-{days} days")],
            )
            .unwrap();
        desk.tray().unwrap().overdue.len()
    };
    assert_eq!((overdue_after(6), overdue_after(8)), (0, 1));
    desk.edit_setup(&edits(json!({ "conservatori/1/posta/patience": "30" })))
        .unwrap();
    assert_eq!(overdue_after(8), 0);
}
