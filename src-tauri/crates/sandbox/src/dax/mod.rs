//! The practice DAX: a folder over SFTP, and the three SOAP services. Its status words, error
//! codes, reasons for refusing and mails are our invention, as `docs/dax.md` lists.

mod intake;
mod report;
mod sftp;
mod soap;

use std::net::SocketAddr;
use std::path::{Path, PathBuf};
use std::{fs, io};

use russh::keys::HashAlg;
use serde::{Deserialize, Serialize};

use crate::listener::Listener;

/// For both routes: the SFTP user, and the id of the application.
pub const USER: &str = "utente_prova";
pub const PASSWORD: &str = "password_prova";

/// What a rehearsal can change, read again at every request.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Behaviour {
    /// Replies carry their files as attachments, and not inline.
    pub mtom: bool,
    /// A package is taken in, and the connection closed with no reply.
    pub loses_replies: bool,
}

impl Behaviour {
    fn load(dir: &Path) -> Behaviour {
        let saved = fs::read(dir.join("behaviour.json")).unwrap_or_default();
        serde_json::from_slice(&saved).unwrap_or_default()
    }

    pub fn save(&self, dir: &Path) -> io::Result<()> {
        fs::create_dir_all(dir)?;
        fs::write(dir.join("behaviour.json"), serde_json::to_vec(self)?)
    }
}

/// The body's folder. Files stay only until their metadata arrives.
pub fn drop_dir(dir: &Path) -> PathBuf {
    dir.join("cartella")
}

/// Stands for the contacts' mailbox: one `.eml` for each metadata file, named after it.
pub fn mail_dir(dir: &Path) -> PathBuf {
    dir.join("posta")
}

/// One folder for each package that the service received, with the request that brought it.
pub fn packages_dir(dir: &Path) -> PathBuf {
    dir.join("pacchetti")
}

/// Dropping it closes both ports and every connection.
pub struct Server {
    sftp: Listener,
    soap: Listener,
    fingerprint: String,
}

impl Server {
    /// Listens on two free ports of loopback. Its host key is kept in `dir`.
    pub fn start(dir: &Path) -> io::Result<Server> {
        let dir = std::path::absolute(dir)?;
        for folder in [drop_dir(&dir), mail_dir(&dir), packages_dir(&dir)] {
            fs::create_dir_all(folder)?;
        }
        let key = sftp::host_key(&dir)?;
        let fingerprint = key.fingerprint(HashAlg::Sha256).to_string();
        let (config, root) = (sftp::config(key), dir.clone());
        Ok(Server {
            sftp: Listener::start(0, move |stream| {
                sftp::converse(stream, config.clone(), root.clone())
            })?,
            soap: Listener::start(0, move |stream| soap::converse(stream, dir.clone()))?,
            fingerprint,
        })
    }

    pub fn sftp_address(&self) -> SocketAddr {
        self.sftp.address
    }

    /// Of its host key, as `SHA256:…`.
    pub fn fingerprint(&self) -> &str {
        &self.fingerprint
    }

    /// The base address of the services.
    pub fn url(&self) -> String {
        format!("http://{}", self.soap.address)
    }
}
