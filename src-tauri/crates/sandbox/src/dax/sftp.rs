//! One flat folder over SFTP, with a login by password.

use std::fs::{self, File};
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use faldone_formats::file_name::portable;
use russh::keys::PrivateKey;
use russh::keys::ssh_key::private::Ed25519Keypair;
use russh::server::{Auth, ChannelOpenHandle, Config, Msg, Session};
use russh::{Channel, ChannelId};
use russh_sftp::protocol::{Attrs, Data, FileAttributes, Handle, OpenFlags, Status, StatusCode};
use sha2::{Digest, Sha256};
use tokio::net::TcpStream;

use super::{PASSWORD, USER, drop_dir, intake};

/// The same for every program that serves this folder.
pub(super) fn host_key(dir: &Path) -> io::Result<PrivateKey> {
    let path = dir.join("host-key");
    let mut fresh = tempfile::NamedTempFile::new_in(dir)?;
    fresh.write_all(uuid::Uuid::new_v4().as_bytes())?;
    // It fails if there is one already, which is then the one to use.
    _ = fresh.persist_noclobber(&path);
    Ok(Ed25519Keypair::from_seed(&Sha256::digest(fs::read(path)?).into()).into())
}

pub(super) fn config(key: PrivateKey) -> Arc<Config> {
    Arc::new(Config {
        keys: vec![key],
        auth_rejection_time: Duration::ZERO,
        ..Config::default()
    })
}

pub(super) async fn converse(stream: TcpStream, config: Arc<Config>, dir: PathBuf) {
    if let Ok(session) =
        russh::server::run_stream(config, stream, Login { dir, channel: None }).await
    {
        _ = session.await;
    }
}

struct Login {
    dir: PathBuf,
    channel: Option<Channel<Msg>>,
}

impl russh::server::Handler for Login {
    type Error = russh::Error;

    async fn auth_password(&mut self, user: &str, password: &str) -> Result<Auth, Self::Error> {
        Ok(if (user, password) == (USER, PASSWORD) {
            Auth::Accept
        } else {
            Auth::reject()
        })
    }

    async fn channel_open_session(
        &mut self,
        channel: Channel<Msg>,
        reply: ChannelOpenHandle,
        _: &mut Session,
    ) -> Result<(), Self::Error> {
        self.channel = Some(channel);
        reply.accept().await;
        Ok(())
    }

    async fn subsystem_request(
        &mut self,
        id: ChannelId,
        name: &str,
        session: &mut Session,
    ) -> Result<(), Self::Error> {
        let Some(channel) = self.channel.take().filter(|_| name == "sftp") else {
            return session.channel_failure(id);
        };
        session.channel_success(id)?;
        russh_sftp::server::run(channel.into_stream(), Folder(self.dir.clone())).await;
        Ok(())
    }
}

/// A handle is a file's name, after `W` if it was opened for writing and `R` otherwise.
struct Folder(PathBuf);

fn code(error: io::Error) -> StatusCode {
    match error.kind() {
        io::ErrorKind::NotFound => StatusCode::NoSuchFile,
        _ => StatusCode::Failure,
    }
}

fn done(id: u32) -> Status {
    Status {
        id,
        status_code: StatusCode::Ok,
        error_message: String::new(),
        language_tag: "en".to_owned(),
    }
}

impl Folder {
    fn path(&self, asked: &str) -> Result<PathBuf, StatusCode> {
        match asked.trim_start_matches("./").trim_start_matches('/') {
            "" | "." => Ok(drop_dir(&self.0)),
            name if portable(name) == name => Ok(drop_dir(&self.0).join(name)),
            _ => Err(StatusCode::NoSuchFile),
        }
    }

    fn at(&self, handle: &str, mode: char, offset: u64) -> Result<File, StatusCode> {
        let path = self.path(
            handle
                .strip_prefix(mode)
                .ok_or(StatusCode::PermissionDenied)?,
        )?;
        let mut file = File::options()
            .read(true)
            .write(mode == 'W')
            .open(path)
            .map_err(code)?;
        file.seek(SeekFrom::Start(offset)).map_err(code)?;
        Ok(file)
    }
}

impl russh_sftp::server::Handler for Folder {
    type Error = StatusCode;

    fn unimplemented(&self) -> StatusCode {
        StatusCode::OpUnsupported
    }

    async fn stat(&mut self, id: u32, path: String) -> Result<Attrs, StatusCode> {
        let attrs = FileAttributes::from(&fs::metadata(self.path(&path)?).map_err(code)?);
        Ok(Attrs { id, attrs })
    }

    async fn open(
        &mut self,
        id: u32,
        name: String,
        flags: OpenFlags,
        _: FileAttributes,
    ) -> Result<Handle, StatusCode> {
        fs::OpenOptions::from(flags)
            .open(self.path(&name)?)
            .map_err(code)?;
        let mode = if flags.contains(OpenFlags::WRITE) {
            'W'
        } else {
            'R'
        };
        Ok(Handle {
            id,
            handle: format!("{mode}{name}"),
        })
    }

    async fn read(
        &mut self,
        id: u32,
        handle: String,
        offset: u64,
        length: u32,
    ) -> Result<Data, StatusCode> {
        let mut data = Vec::new();
        self.at(&handle, 'R', offset)?
            .take(length.min(32 * 1024).into())
            .read_to_end(&mut data)
            .map_err(code)?;
        if data.is_empty() {
            Err(StatusCode::Eof)
        } else {
            Ok(Data { id, data })
        }
    }

    async fn write(
        &mut self,
        id: u32,
        handle: String,
        offset: u64,
        data: Vec<u8>,
    ) -> Result<Status, StatusCode> {
        self.at(&handle, 'W', offset)?
            .write_all(&data)
            .map_err(code)?;
        Ok(done(id))
    }

    async fn close(&mut self, id: u32, handle: String) -> Result<Status, StatusCode> {
        if let Some(written) = handle.strip_prefix('W') {
            intake::take_from_folder(&self.0, &self.path(written)?).map_err(code)?;
        }
        Ok(done(id))
    }

    async fn remove(&mut self, id: u32, name: String) -> Result<Status, StatusCode> {
        fs::remove_file(self.path(&name)?)
            .map(|()| done(id))
            .map_err(code)
    }
}
