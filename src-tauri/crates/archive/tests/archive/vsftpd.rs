//! Uploads to a third party's FTPS server: Debian's vsftpd, started here on loopback.

use std::fs;
use std::io::{self, Read};
use std::net::{Shutdown, TcpListener, TcpStream};
use std::os::unix::fs::{MetadataExt, PermissionsExt};
use std::os::unix::process::CommandExt;
use std::path::PathBuf;
use std::process::{Child, Command};
use std::thread;
use std::time::{Duration, Instant};

use faldone_archive::views::Target;
use faldone_model::{Ruolo, State};
use faldone_sandbox::aruba::{ARCHIVE, PASSWORD};
use serde_json::json;
use tempfile::TempDir;

use crate::mappings::invoice;
use crate::support::{Desk, edits};

const NOBODY: u32 = 65534;

struct Vsftpd {
    process: Child,
    port: u16,
    dir: TempDir,
}

impl Drop for Vsftpd {
    fn drop(&mut self) {
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}

pub fn free_port() -> u16 {
    TcpListener::bind("127.0.0.1:0")
        .unwrap()
        .local_addr()
        .unwrap()
        .port()
}

impl Vsftpd {
    /// Without root it has only its anonymous user, so that one is given a password.
    fn start(password: &str) -> Vsftpd {
        let dir = tempfile::tempdir().unwrap();
        let (at, port) = (dir.path().display().to_string(), free_port());
        fs::create_dir_all(dir.path().join("root").join(ARCHIVE)).unwrap();
        let request = "req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -addext subjectAltName=IP:127.0.0.1 \
                       -addext basicConstraints=CA:FALSE -keyout key.pem -out cert.pem";
        assert!(
            Command::new("openssl")
                .current_dir(&dir)
                .args(request.split_whitespace())
                .output()
                .unwrap()
                .status
                .success()
        );
        fs::write(dir.path().join("passwords"), format!("{password}\n")).unwrap();
        let settings = format!(
            "listen=YES listen_address=127.0.0.1 listen_port={port} run_as_launching_user=YES seccomp_sandbox=NO \
             anonymous_enable=YES ftp_username=nobody anon_root={at}/root secure_email_list_enable=YES email_password_file={at}/passwords \
             write_enable=YES anon_upload_enable=YES anon_mkdir_write_enable=YES anon_other_write_enable=YES anon_umask=022 \
             ssl_enable=YES implicit_ssl=YES allow_anon_ssl=YES force_anon_logins_ssl=YES force_anon_data_ssl=YES \
             require_ssl_reuse=YES strict_ssl_read_eof=YES ssl_ciphers=HIGH rsa_cert_file={at}/cert.pem rsa_private_key_file={at}/key.pem \
             pasv_address=127.0.0.2 delay_failed_login=0 xferlog_enable=YES log_ftp_protocol=YES vsftpd_log_file={at}/log"
        );
        fs::write(
            dir.path().join("conf"),
            settings
                .split_whitespace()
                .map(|line| format!("{line}\n"))
                .collect::<String>(),
        )
        .unwrap();
        // A copy, because the user that it runs as may not be able to enter the checkout.
        let unpacked = concat!(
            env!("CARGO_MANIFEST_DIR"),
            "/../../../target/vsftpd/usr/sbin/vsftpd"
        );
        let copied = Command::new("cp")
            .arg(unpacked)
            .arg(dir.path())
            .status()
            .unwrap();
        assert!(
            copied.success(),
            "run scripts/setup --test, which unpacks vsftpd"
        );
        let mut command = Command::new(dir.path().join("vsftpd"));
        if fs::metadata(&dir).unwrap().uid() == 0 {
            fs::set_permissions(&dir, fs::Permissions::from_mode(0o755)).unwrap();
            for entry in walkdir::WalkDir::new(&dir) {
                std::os::unix::fs::chown(entry.unwrap().path(), Some(NOBODY), Some(NOBODY))
                    .unwrap();
            }
            command.uid(NOBODY).gid(NOBODY);
        }
        let process = command.arg(dir.path().join("conf")).spawn().unwrap();
        let server = Vsftpd { process, port, dir };
        let started = Instant::now();
        while TcpStream::connect(("127.0.0.1", port)).is_err() {
            assert!(
                started.elapsed() < Duration::from_secs(30),
                "vsftpd did not start"
            );
            thread::sleep(Duration::from_millis(20));
        }
        server
    }

    fn point(&self, desk: &Desk, port: u16) {
        let account = json!({
            "host": "127.0.0.1", "port": port.to_string(), "user": "ftp", "archive": ARCHIVE,
            "authorityFile": self.dir.path().join("cert.pem"),
        });
        desk.edit_setup(&edits(json!({ "conservatori/1/aruba": account })))
            .unwrap();
    }

    fn desk(&self) -> Desk {
        let desk = Desk::new();
        self.point(&desk, self.port);
        desk
    }

    fn logged(&self, command: &str) -> Vec<String> {
        let log = fs::read_to_string(self.dir.path().join("log")).unwrap_or_default();
        let arguments = log
            .lines()
            .filter_map(|line| line.split_once(&format!("\"{command} ")));
        arguments
            .map(|(_, argument)| argument.trim_end_matches('"').to_owned())
            .collect()
    }

    fn files(&self) -> Vec<PathBuf> {
        let entries = walkdir::WalkDir::new(self.dir.path().join("root"))
            .sort_by_file_name()
            .into_iter();
        entries
            .map(|entry| entry.unwrap().into_path())
            .filter(|path| path.is_file())
            .collect()
    }

    /// The server holds the unit's one package, byte for byte, and nothing else.
    fn assert_holds(&self, desk: &Desk, unit: &str) {
        let out = tempfile::tempdir().unwrap();
        let mut ours = desk.export_package(unit, out.path()).unwrap();
        ours.sort();
        let content = |paths: Vec<PathBuf>| {
            paths
                .iter()
                .map(|p| (p.file_name().unwrap().to_owned(), fs::read(p).unwrap()))
                .collect::<Vec<_>>()
        };
        assert!(
            content(self.files()) == content(ours),
            "{:#?}",
            self.files()
        );
    }

    /// A way to the server that cuts the control connection as the server sends its nth record.
    fn cut_at(&self, records: usize) -> u16 {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let (port, upstream) = (listener.local_addr().unwrap().port(), self.port);
        thread::spawn(move || -> io::Result<()> {
            let (mut client, mut server) = (
                listener.accept()?.0,
                TcpStream::connect(("127.0.0.1", upstream))?,
            );
            let (mut from, mut to) = (client.try_clone()?, server.try_clone()?);
            thread::spawn(move || io::copy(&mut from, &mut to));
            let mut relay = || -> io::Result<()> {
                for _ in 0..records {
                    let mut header = [0; 5];
                    server.read_exact(&mut header)?;
                    let length = u16::from_be_bytes([header[3], header[4]]);
                    io::copy(
                        &mut header.chain((&mut server).take(length.into())),
                        &mut client,
                    )?;
                }
                server.read_exact(&mut [0])
            };
            let _ = relay();
            client
                .shutdown(Shutdown::Both)
                .and(server.shutdown(Shutdown::Both))
        });
        port
    }
}

#[test]
fn files_go_first_and_the_index_last_over_one_reused_session() {
    let server = Vsftpd::start(PASSWORD);
    let desk = server.desk();
    let unit = invoice(&desk, "a.xml");
    let mut allegati: Vec<_> = (0..5).map(|n| desk.pdf(&format!("{n}.pdf"))).collect();
    allegati.push(desk.file("grande.txt", "riga\r\n".repeat(500_000)));
    desk.drop_on(
        Target::Unita {
            id: unit.clone(),
            ruolo: Ruolo::Allegato,
            before: None,
        },
        &allegati,
    );
    assert_eq!(
        desk.send(&unit),
        State::Delivered,
        "{:?}",
        desk.versamento(&unit).row.problem
    );
    server.assert_holds(&desk, &unit);
    let stored = server.logged("STOR");
    assert_eq!(
        (
            stored.len(),
            stored.iter().position(|name| name.starts_with("IPDV-"))
        ),
        (9, Some(8))
    );
}

#[test]
fn wherever_the_connection_is_cut_one_whole_package_results() {
    let (mut states, mut records) = (Vec::new(), 0);
    let server = Vsftpd::start(PASSWORD);
    while states.last() != Some(&State::Delivered) {
        server
            .files()
            .iter()
            .for_each(|file| fs::remove_file(file).unwrap());
        let desk = server.desk();
        let unit = invoice(&desk, "a.xml");
        server.point(&desk, server.cut_at(records));
        states.push(desk.send(&unit));
        server.point(&desk, server.port);
        assert_eq!(
            desk.again(&unit),
            State::Delivered,
            "cut at {records}: {:?}",
            desk.versamento(&unit).row.problem
        );
        server.assert_holds(&desk, &unit);
        let index = server
            .files()
            .into_iter()
            .map(|path| path.file_name().unwrap().to_string_lossy().into_owned())
            .find(|name| name.starts_with("IPDV-"));
        let finished = fs::read_to_string(server.dir.path().join("log")).unwrap();
        let whole = format!(
            "{}\", {} bytes",
            index.unwrap(),
            desk.preview_index(&unit).unwrap().len()
        );
        assert!(
            finished.matches(&whole).count() <= 1,
            "cut at {records}: the index went twice"
        );
        records += 1;
    }
    assert!(
        states.contains(&State::Queued) && states.contains(&State::Unconfirmed),
        "{states:?}"
    );
}

#[test]
fn a_partial_file_is_replaced_and_a_package_that_was_taken_in_is_not_sent_again() {
    let server = Vsftpd::start(PASSWORD);
    let unconfirmed = (15..60).find_map(|records| {
        server
            .files()
            .iter()
            .for_each(|file| fs::remove_file(file).unwrap());
        let desk = server.desk();
        let units = [invoice(&desk, "a.xml")];
        server.point(&desk, server.cut_at(records));
        (desk.send(&units[0]) == State::Unconfirmed).then_some((desk, units))
    });
    let (desk, [unit]) = unconfirmed.unwrap();
    server.point(&desk, server.port);
    let (files, aside) = (server.files(), server.dir.path().join("preso"));
    let pda = files[0].parent().unwrap();
    fs::rename(pda, &aside).unwrap();
    assert_eq!(desk.again(&unit), State::Unconfirmed);
    assert_eq!(
        (desk.problem(&unit).as_str(), server.files().len()),
        ("problem-package-vanished", 0)
    );

    fs::remove_dir(pda).unwrap();
    fs::rename(aside, pda).unwrap();
    files.iter().for_each(|file| fs::write(file, "<").unwrap());
    assert_eq!(desk.again(&unit), State::Delivered);
    server.assert_holds(&desk, &unit);
}

#[test]
fn a_wrong_password_is_tried_once() {
    let server = Vsftpd::start("un'altra");
    let desk = server.desk();
    let units = ["a.xml", "b.xml", "c.xml"].map(|name| invoice(&desk, name));
    desk.submit(&units).unwrap();
    desk.drain(faldone_archive::Patience::Settled).unwrap();
    assert!(
        units
            .iter()
            .all(|unit| desk.problem(unit) == "problem-login" && desk.state(unit) == State::Queued)
    );
    assert_eq!((server.logged("PASS").len(), server.files().len()), (1, 0));
}

#[test]
fn an_untrusted_server_never_sees_the_password() {
    let (server, other) = (Vsftpd::start(PASSWORD), Vsftpd::start(PASSWORD));
    let desk = Desk::new();
    other.point(&desk, server.port);
    let unit = invoice(&desk, "a.xml");
    assert_eq!(desk.send(&unit), State::Queued);
    assert_eq!(desk.problem(&unit), "problem-certificate");
    assert!(server.logged("USER").is_empty());
}
