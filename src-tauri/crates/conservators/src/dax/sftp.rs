//! SFTP, to a server whose key a person has confirmed.

use std::io::{self, Read};
use std::sync::{Arc, OnceLock};
use std::time::Duration;

use faldone_model::{Known, Message, Problem};
use russh::client::{self, AuthResult, Handle, KeyboardInteractiveAuthResponse};
use russh::keys::{HashAlg, PrivateKeyWithHashAlg, PublicKeyOrCertificate, load_secret_key};
use russh::{Disconnect, MethodKind, kex};
use russh_sftp::client::SftpSession;
use russh_sftp::client::error::Error as SftpError;
use russh_sftp::protocol::StatusCode;
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::runtime::Runtime;
use tokio::time::timeout;

use super::Settings;
use crate::Retry;
use crate::http::Failure;

const DEFAULT_PORT: u16 = 22;
const CONNECT_TIMEOUT: Duration = Duration::from_secs(30);
const IDLE_TIMEOUT: Duration = Duration::from_secs(120);
const CHUNK_BYTES: u64 = 256 * 1024;

/// As OpenSSH prints one.
pub fn is_fingerprint(text: &str) -> bool {
    let is_base64 = |c: char| c.is_ascii_alphanumeric() || "+/".contains(c);
    text.strip_prefix("SHA256:")
        .is_some_and(|digest| digest.len() == 43 && digest.chars().all(is_base64))
}

/// What the folder has under a name, beside what we would put there.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Held {
    Absent,
    /// The beginning of ours.
    Begun,
    Whole,
    /// Another file, or one that we may not read.
    Foreign,
}

pub(super) struct Session {
    sftp: SftpSession,
    ssh: Handle<Pin>,
    folder: String,
    runtime: Runtime,
}

/// Ends the handshake, before any credential has left, unless the server's key is a confirmed one.
struct Pin {
    confirmed: String,
    refused: Arc<OnceLock<String>>,
}

impl client::Handler for Pin {
    type Error = russh::Error;

    async fn check_server_key(
        &mut self,
        offered: &PublicKeyOrCertificate,
    ) -> Result<bool, Self::Error> {
        let fingerprint = match offered {
            PublicKeyOrCertificate::PublicKey { key, .. } => key.fingerprint(HashAlg::Sha256),
            PublicKeyOrCertificate::Certificate(signed) => {
                signed.public_key().fingerprint(HashAlg::Sha256)
            }
        };
        let fingerprint = fingerprint.to_string();
        let is_confirmed = self
            .confirmed
            .split_whitespace()
            .any(|one| one == fingerprint);
        if !is_confirmed {
            self.refused.get_or_init(|| fingerprint);
        }
        Ok(is_confirmed)
    }
}

fn paused(problem: Message) -> Failure {
    Failure::undelivered(problem, Retry::AfterPause)
}

fn has_status(error: &SftpError, code: StatusCode) -> bool {
    matches!(error, SftpError::Status(status) if status.status_code == code)
}

/// A status is the server's refusal; anything else is the connection's fault.
fn failure(error: SftpError) -> Failure {
    match error {
        SftpError::Status(_) => paused(Message::new("problem-sftp-refused").with("text", error)),
        other => Failure::upload_cut(other),
    }
}

async fn within<T>(
    limit: Duration,
    work: impl Future<Output = Result<T, Failure>>,
) -> Result<T, Failure> {
    timeout(limit, work)
        .await
        .unwrap_or_else(|late| Err(Failure::upload_cut(late)))
}

impl Session {
    pub fn open(settings: &Settings, password: Option<&str>) -> Result<Session, Failure> {
        let runtime = tokio::runtime::Builder::new_current_thread()
            .enable_all()
            .build();
        let runtime = runtime.map_err(Failure::upload_cut)?;
        let folder = match settings.folder.trim() {
            "" => ".",
            folder => folder,
        };
        let (ssh, sftp) = runtime.block_on(within(IDLE_TIMEOUT, async {
            let mut ssh = connect(settings).await?;
            log_in(&mut ssh, settings, password).await?;
            let channel = ssh
                .channel_open_session()
                .await
                .map_err(Failure::upload_cut)?;
            channel
                .request_subsystem(true, "sftp")
                .await
                .map_err(Failure::upload_cut)?;
            let sftp = SftpSession::new(channel.into_stream())
                .await
                .map_err(failure)?;
            sftp.set_timeout(IDLE_TIMEOUT.as_secs());
            match sftp.metadata(folder).await {
                Ok(found) if found.is_dir() || found.permissions.is_none() => Ok((ssh, sftp)),
                Ok(_) | Err(SftpError::Status(_)) => Err(paused(
                    Message::new("problem-sftp-folder").with("folder", folder),
                )),
                Err(error) => Err(failure(error)),
            }
        }))?;
        Ok(Session {
            folder: folder.trim_end_matches('/').to_owned(),
            sftp,
            ssh,
            runtime,
        })
    }

    fn path(&self, name: &str) -> String {
        format!("{}/{name}", self.folder)
    }

    async fn size(&self, name: &str) -> Result<Option<u64>, Failure> {
        match self.sftp.metadata(self.path(name)).await {
            Ok(found) => Ok(Some(found.len())),
            Err(error) if has_status(&error, StatusCode::NoSuchFile) => Ok(None),
            Err(error) => Err(failure(error)),
        }
    }

    /// By content: two months of one book may well have the same size.
    pub fn compare(&self, name: &str, ours: &mut dyn Read) -> Result<Held, Failure> {
        self.runtime.block_on(async {
            if self.size(name).await?.is_none() {
                return Ok(Held::Absent);
            }
            let mut remote = match self.sftp.open(self.path(name)).await {
                Err(error) if has_status(&error, StatusCode::PermissionDenied) => {
                    return Ok(Held::Foreign);
                }
                opened => opened.map_err(failure)?,
            };
            loop {
                let (own, mut theirs) = (chunk(ours)?, Vec::new());
                let mut limited = (&mut remote).take(CHUNK_BYTES);
                within(IDLE_TIMEOUT, async {
                    limited
                        .read_to_end(&mut theirs)
                        .await
                        .map_err(Failure::upload_cut)
                })
                .await?;
                match own.strip_prefix(theirs.as_slice()) {
                    None => return Ok(Held::Foreign),
                    Some([_, ..]) => return Ok(Held::Begun),
                    Some([]) if own.is_empty() => return Ok(Held::Whole),
                    Some([]) => {}
                }
            }
        })
    }

    /// The library gives a refused write as a plain I/O error. If the server still answers, the
    /// connection was not at fault.
    async fn written(&self, writing: impl Future<Output = io::Result<()>>) -> Result<(), Failure> {
        let Err(error) = timeout(IDLE_TIMEOUT, writing)
            .await
            .map_err(Failure::upload_cut)?
        else {
            return Ok(());
        };
        Err(
            match error.kind() != io::ErrorKind::TimedOut && self.size(".").await.is_ok() {
                true => paused(Message::new("problem-sftp-write-refused").with("text", error)),
                false => Failure::upload_cut(error),
            },
        )
    }

    pub fn put(&self, name: &str, content: &mut dyn Read, size: u64) -> Result<(), Failure> {
        self.runtime.block_on(async {
            let mut remote = self.sftp.create(self.path(name)).await.map_err(failure)?;
            loop {
                let bytes = match chunk(content) {
                    Ok(bytes) if bytes.is_empty() => break,
                    Ok(bytes) => bytes,
                    // Stopped by a person, or damaged in our store: no stump is left for DAX to find.
                    Err(failure) => {
                        let _ = self.sftp.remove_file(self.path(name)).await;
                        return Err(failure);
                    }
                };
                self.written(remote.write_all(&bytes)).await?;
            }
            self.written(remote.close()).await?;
            // Every write was acknowledged, so a file that is gone already was taken by DAX.
            match self.size(name).await? {
                Some(arrived) if arrived != size => {
                    let problem = Message::new("problem-upload-short").with("name", name);
                    Err(Failure::undelivered(problem, Retry::Later))
                }
                _ => Ok(()),
            }
        })
    }

    /// The work is done, so a goodbye that goes unanswered changes nothing.
    pub fn close(self) {
        self.runtime.block_on(async {
            let _ = self.ssh.disconnect(Disconnect::ByApplication, "", "").await;
            let _ = timeout(Duration::from_secs(1), self.ssh).await;
        });
    }
}

fn chunk(content: &mut dyn Read) -> Result<Vec<u8>, Failure> {
    let mut bytes = Vec::new();
    let read = Read::take(content, CHUNK_BYTES).read_to_end(&mut bytes);
    read.map(|_| bytes).map_err(Failure::upload_cut)
}

async fn connect(settings: &Settings) -> Result<Handle<Pin>, Failure> {
    let (host, confirmed) = (settings.host.trim(), settings.host_key.trim());
    let port = settings.port.trim().parse().unwrap_or(DEFAULT_PORT);
    let refused = Arc::new(OnceLock::new());
    let pin = Pin {
        confirmed: confirmed.to_owned(),
        refused: Arc::clone(&refused),
    };
    let mut config = client::Config {
        nodelay: true,
        ..client::Config::default()
    };
    // The library's defaults leave out these, which are all that some servers offer.
    let curves = [
        kex::ECDH_SHA2_NISTP256,
        kex::ECDH_SHA2_NISTP384,
        kex::ECDH_SHA2_NISTP521,
    ];
    config.preferred.kex.to_mut().extend(curves);
    let config = Arc::new(config);
    let detail = match timeout(CONNECT_TIMEOUT, client::connect(config, (host, port), pin)).await {
        Ok(Ok(ssh)) => return Ok(ssh),
        Ok(Err(russh::Error::NoCommonAlgo { theirs, .. })) => {
            return Err(paused(
                Message::new("problem-sftp-algorithms")
                    .with("host", host)
                    .with("names", theirs.join(", ")),
            ));
        }
        Ok(Err(error)) => error.to_string(),
        Err(late) => late.to_string(),
    };
    let about = |id: &str| Message::new(id).with("host", host);
    Err(match (refused.get(), confirmed) {
        (None, _) => Failure::undelivered(
            about(Problem::Unreachable.id()).with("detail", detail),
            Retry::Later,
        ),
        (Some(offered), "") => {
            paused(about(Problem::HostKeyUnknown.id()).with("fingerprint", offered))
        }
        (Some(offered), _) => {
            paused(about(Problem::HostKeyChanged.id()).with("fingerprint", offered))
        }
    })
}

/// One method, once: repeated failures can lock the account.
async fn log_in(
    ssh: &mut Handle<Pin>,
    settings: &Settings,
    password: Option<&str>,
) -> Result<(), Failure> {
    let user = settings.user.trim();
    let outcome = match (settings.key_file.trim(), password) {
        ("", None) => return Err(paused(Problem::NoPassword.message())),
        ("", Some(password)) => by_password(ssh, user, password).await,
        (path, passphrase) => {
            let key = load_secret_key(path, None).or_else(|_| load_secret_key(path, passphrase));
            let key = key.map_err(|error| {
                paused(
                    Problem::KeyFileUnusable
                        .message()
                        .with("path", path)
                        .with("detail", error),
                )
            })?;
            let hash = ssh
                .best_supported_rsa_hash()
                .await
                .map_err(Failure::upload_cut)?;
            let hash = hash.flatten().or(Some(HashAlg::Sha256));
            let key = PrivateKeyWithHashAlg::new(Arc::new(key), hash);
            ssh.authenticate_publickey(user, key)
                .await
                .map(|result| result.success())
        }
    };
    // The library reports a dropped connection as a failed login.
    match outcome.map_err(Failure::upload_cut)? {
        true => Ok(()),
        false if ssh.is_closed() => Err(Failure::upload_cut(russh::Error::Disconnect)),
        false => Err(paused(
            Problem::LoginRefused
                .message()
                .with("code", "SSH")
                .with("text", user),
        )),
    }
}

async fn by_password(
    ssh: &mut Handle<Pin>,
    user: &str,
    password: &str,
) -> Result<bool, russh::Error> {
    let AuthResult::Failure {
        remaining_methods, ..
    } = ssh.authenticate_none(user).await?
    else {
        return Ok(true);
    };
    if remaining_methods.contains(&MethodKind::Password) {
        return Ok(ssh.authenticate_password(user, password).await?.success());
    }
    // Some servers ask for the password only as a prompt, with empty rounds around it.
    let mut reply = ssh
        .authenticate_keyboard_interactive_start(user, None)
        .await?;
    let mut password = Some(password.to_owned());
    while let KeyboardInteractiveAuthResponse::InfoRequest { prompts, .. } = &reply {
        let answers = match (prompts.len(), &password) {
            (0, _) => Vec::new(),
            (1, Some(_)) => Vec::from_iter(password.take()),
            _ => return Ok(false),
        };
        reply = ssh
            .authenticate_keyboard_interactive_respond(answers)
            .await?;
    }
    Ok(matches!(reply, KeyboardInteractiveAuthResponse::Success))
}
