//! Uploads to a third party's SFTP server: Debian's OpenSSH, started here on loopback.

use std::io::{self, Read};
use std::net::{Shutdown, TcpListener, TcpStream};
use std::os::unix::fs::{MetadataExt, PermissionsExt, chown};
use std::os::unix::process::CommandExt;
use std::path::Path;
use std::process::{Child, Command};
use std::thread;
use std::time::{Duration, Instant};

use faldone_archive::demo::pdf;
use faldone_sandbox::dax::PASSWORD;
use tempfile::TempDir;

use super::*;

/// What the server runs as, if the tests run as root. Nobody can log in as `nobody`.
const DAEMON: u32 = 1;
const DOCUMENT: &str = "c_z999.libro.LUL.LUL.pdf";
const METADATA: &str = "METADATI_c_z999.libro.LUL.LUL.xml";

struct OpenSsh {
    process: Child,
    port: u16,
    user: String,
    dir: TempDir,
}

impl Drop for OpenSsh {
    fn drop(&mut self) {
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}

fn output(command: &mut Command) -> String {
    let output = command.output().unwrap();
    assert!(
        output.status.success(),
        "{command:?} failed: run scripts/setup --test, which unpacks OpenSSH"
    );
    String::from_utf8(output.stdout).unwrap().trim().to_owned()
}

impl OpenSsh {
    /// Without root it cannot check passwords, so the login is by a key with a passphrase.
    fn start(kind: &str) -> OpenSsh {
        OpenSsh::with_settings(kind, "Subsystem sftp internal-sftp")
    }

    fn with_settings(kind: &str, further: &str) -> OpenSsh {
        let dir = tempfile::tempdir().unwrap();
        let at = dir.path().display().to_string();
        for (name, passphrase) in [("host", ""), ("user", PASSWORD)] {
            output(
                Command::new("ssh-keygen")
                    .current_dir(&dir)
                    .args(["-q", "-a1", "-t", kind, "-f", name, "-N", passphrase]),
            );
        }
        fs::create_dir(dir.path().join("cartella")).unwrap();
        // A copy, because the user that it runs as may not be able to enter the checkout.
        let unpacked = concat!(
            env!("CARGO_MANIFEST_DIR"),
            "/../../../target/openssh-server/usr"
        );
        output(Command::new("cp").args(["-r", unpacked, &at]));
        let port = TcpListener::bind("127.0.0.1:0")
            .unwrap()
            .local_addr()
            .unwrap()
            .port();
        let mut settings = format!(
            "ListenAddress 127.0.0.1:{port}\nHostKey {at}/host\nAuthorizedKeysFile {at}/user.pub\nPidFile none\n\
             StrictModes no\nUsePAM no\nPasswordAuthentication no\nLogLevel VERBOSE\n{further}\n"
        );
        // Newer versions are split into several programs.
        for (option, name) in [
            ("SshdSessionPath", "sshd-session"),
            ("SshdAuthPath", "sshd-auth"),
        ] {
            let path = format!("{at}/usr/lib/openssh/{name}");
            if Path::new(&path).exists() {
                settings += &format!("{option} {path}\n");
            }
        }
        fs::write(dir.path().join("conf"), settings).unwrap();
        let (mut command, mut user) = (
            Command::new(format!("{at}/usr/sbin/sshd")),
            output(Command::new("id").arg("-un")),
        );
        if fs::metadata(&dir).unwrap().uid() == 0 {
            fs::set_permissions(&dir, fs::Permissions::from_mode(0o755)).unwrap();
            for entry in walkdir::WalkDir::new(&dir) {
                std::os::unix::fs::lchown(entry.unwrap().path(), Some(DAEMON), Some(DAEMON))
                    .unwrap();
            }
            command.uid(DAEMON).gid(DAEMON);
            user = "daemon".to_owned();
        }
        let process = command
            .args([
                "-D",
                "-f",
                &format!("{at}/conf"),
                "-E",
                &format!("{at}/log"),
            ])
            .spawn()
            .unwrap();
        let (server, started) = (
            OpenSsh {
                process,
                port,
                user,
                dir,
            },
            Instant::now(),
        );
        while !server.log().contains("Server listening") {
            assert!(
                started.elapsed() < Duration::from_secs(30),
                "sshd did not start: {}",
                server.log()
            );
            thread::sleep(Duration::from_millis(20));
        }
        server
    }

    fn log(&self) -> String {
        fs::read_to_string(self.dir.path().join("log")).unwrap_or_default()
    }

    /// As OpenSSH itself prints it.
    fn fingerprint(&self) -> String {
        let line = output(
            Command::new("ssh-keygen")
                .arg("-lf")
                .arg(self.dir.path().join("host.pub")),
        );
        line.split(' ').nth(1).unwrap().to_owned()
    }

    fn folder(&self) -> PathBuf {
        self.dir.path().join("cartella")
    }

    fn point(&self, desk: &Desk) {
        configure(
            desk,
            json!({
                "host": "127.0.0.1", "port": self.port.to_string(), "user": self.user,
                "folder": self.folder(), "keyFile": self.dir.path().join("user"),
            }),
        );
    }

    /// A desk that trusts it, and a book of about a megabyte.
    fn desk(&self) -> (Desk, String, Vec<u8>) {
        let desk = Desk::new();
        self.point(&desk);
        desk.trust_host_key("dax", &self.fingerprint()).unwrap();
        let content = pdf("Libro", &["Una riga del libro"; 40_000]);
        let id = book_of(&desk, desk.file("libro.pdf", &content), 1);
        (desk, id, content)
    }

    fn plant(&self, name: &str, content: &[u8]) {
        fs::write(self.folder().join(name), content).unwrap();
        chown(
            self.folder().join(name),
            Some(fs::metadata(self.folder()).unwrap().uid()),
            None,
        )
        .unwrap();
    }

    /// A port that leads to it, and breaks each connection after this many bytes from the client.
    fn cut_after(&self, bytes: u64) -> String {
        let (listener, port) = (TcpListener::bind("127.0.0.1:0").unwrap(), self.port);
        let own = listener.local_addr().unwrap().port();
        thread::spawn(move || {
            for client in listener.incoming().flatten() {
                let Ok(server) = TcpStream::connect(("127.0.0.1", port)) else {
                    return;
                };
                thread::scope(|scope| {
                    scope.spawn(|| io::copy(&mut &server, &mut &client));
                    let _ = io::copy(&mut (&client).take(bytes), &mut &server);
                    let _ = (
                        client.shutdown(Shutdown::Both),
                        server.shutdown(Shutdown::Both),
                    );
                });
            }
        });
        own.to_string()
    }
}

#[test]
fn a_host_key_is_confirmed_once_and_a_changed_one_is_refused() {
    let (server, desk) = (OpenSsh::start("ed25519"), Desk::new());
    server.point(&desk);
    let content = pdf("Gennaio", &[]);
    let id = book_of(&desk, desk.file("libro.pdf", &content), 1);
    assert_eq!(
        (desk.send(&id), desk.problem(&id)),
        (State::Queued, "problem-host-key-unknown".to_owned())
    );
    let (step, problem) = failed_step(&desk).unwrap();
    assert_eq!(
        (step.as_str(), json!(problem.args["fingerprint"])),
        ("step-host-key", json!(server.fingerprint()))
    );
    assert!(!server.log().contains("publickey") && listed(server.folder()).is_empty());

    desk.trust_host_key("DAX di prova", &server.fingerprint())
        .unwrap();
    desk.drain(Patience::Once).unwrap();
    assert_eq!(desk.state(&id), State::Delivered, "{}", server.log());
    assert_eq!(
        listed(server.folder()),
        [METADATA, DOCUMENT].map(|name| server.folder().join(name))
    );
    assert_eq!(fs::read(server.folder().join(DOCUMENT)).unwrap(), content);
    assert_eq!(
        fs::read_to_string(server.folder().join(METADATA)).unwrap(),
        desk.versamento(&id).index_xml
    );

    let other = OpenSsh::start("ed25519");
    other.point(&desk);
    let next = book(&desk, 2);
    assert_eq!(
        (desk.send(&next), desk.problem(&next)),
        (State::Queued, "problem-host-key-changed".to_owned())
    );
    assert_eq!(desk.again(&next), State::Queued);
    assert!(!other.log().contains("publickey") && listed(other.folder()).is_empty());
}

#[test]
fn other_kinds_of_key_work_and_a_missing_folder_is_named() {
    for kind in ["rsa", "ecdsa"] {
        let server = OpenSsh::start(kind);
        let desk = server.desk().0;
        assert_eq!(failed_step(&desk), None, "{kind}");
        configure(&desk, json!({ "folder": server.folder().join("altra") }));
        assert_eq!(failed_step(&desk).unwrap().1.id, "problem-sftp-folder");
    }
}

#[test]
fn a_cut_upload_leaves_no_metadata_and_is_made_whole() {
    let server = OpenSsh::start("ed25519");
    let (desk, id, content) = server.desk();
    configure(
        &desk,
        json!({ "port": server.cut_after(content.len() as u64 / 2) }),
    );
    assert_eq!(
        (desk.send(&id), desk.problem(&id)),
        (State::Queued, "problem-upload-cut".to_owned())
    );
    assert_eq!(listed(server.folder()), [server.folder().join(DOCUMENT)]);
    server.point(&desk);
    assert_eq!(desk.again(&id), State::Delivered);
    assert!(fs::read(server.folder().join(DOCUMENT)).unwrap() == content);
}

#[test]
fn another_file_of_the_same_name_and_size_is_never_written_over() {
    let server = OpenSsh::start("ed25519");
    let (desk, id, mut theirs) = server.desk();
    *theirs.last_mut().unwrap() ^= 1;
    server.plant(DOCUMENT, &theirs);
    assert_eq!(
        (desk.send(&id), desk.problem(&id)),
        (State::Queued, "problem-dax-name-taken".to_owned())
    );
    desk.reopen(&id).unwrap();
    assert_eq!(desk.send(&id), State::Delivered);
    assert_eq!(listed(server.folder()).len(), 3);
    assert!(fs::read(server.folder().join(DOCUMENT)).unwrap() == theirs);
}

#[test]
fn after_a_crash_files_that_are_gone_are_not_sent_again() {
    let server = OpenSsh::start("ed25519");
    let (desk, id, content) = server.desk();
    desk.queue(&id);
    let database = rusqlite::Connection::open(desk.dir().join("faldone.sqlite")).unwrap();
    database
        .execute(
            "UPDATE versamenti SET state = 'sending', owner = 'gone', next_attempt_at = NULL",
            [],
        )
        .unwrap();
    desk.drain(Patience::Settled).unwrap();
    assert_eq!(
        (desk.state(&id), desk.problem(&id)),
        (State::Unconfirmed, "problem-dax-vanished".to_owned())
    );
    assert!(listed(server.folder()).is_empty());
    // A document that is only begun shows that its metadata never left.
    server.plant(DOCUMENT, &content[..300_000]);
    assert_eq!(desk.again(&id), State::Delivered);
    assert!(fs::read(server.folder().join(DOCUMENT)).unwrap() == content);
}

#[test]
fn nist_curves_are_offered_and_what_no_retry_can_mend_is_a_pause() {
    for (further, pause) in [
        ("\nKexAlgorithms ecdh-sha2-nistp256", None),
        (
            "\nKexAlgorithms diffie-hellman-group1-sha1",
            Some("problem-sftp-algorithms"),
        ),
        (" -P write", Some("problem-sftp-write-refused")),
    ] {
        let server =
            OpenSsh::with_settings("ed25519", &format!("Subsystem sftp internal-sftp{further}"));
        let (desk, id, _) = server.desk();
        assert_eq!(
            desk.send(&id),
            pause.map_or(State::Delivered, |_| State::Queued)
        );
        let paused = desk
            .queue_status()
            .unwrap()
            .into_iter()
            .find_map(|queue| queue.paused);
        assert_eq!(
            paused
                .inspect(crate::support::assert_worded)
                .map(|one| one.id)
                .as_deref(),
            pause
        );
    }
}
