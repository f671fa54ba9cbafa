//! The practice Aruba: FTP with implicit TLS, one archive folder, and an intake that checks
//! each package. `docs/aruba.md` says which parts are our invention.

mod ftp;
mod intake;

use std::fs;
use std::io;
use std::net::{Ipv4Addr, SocketAddr, TcpListener, TcpStream};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread;

use rustls::ServerConfig;
use rustls::pki_types::PrivateKeyDer;

pub const USER: &str = "utente_prova";
pub const PASSWORD: &str = "password_prova";
/// The one archive of the account.
pub const ARCHIVE: &str = "12345678903";

/// Stops taking connections when it is dropped.
pub struct Server {
    address: SocketAddr,
    certificate: tempfile::TempPath,
    stop: Arc<AtomicBool>,
}

/// The uploaded folders, one for each PdA.
pub fn archive_dir(dir: &Path) -> PathBuf {
    dir.join("ftp").join(ARCHIVE)
}

/// Stands for the PEC mailbox: one `.eml` for each package.
pub fn mail_dir(dir: &Path) -> PathBuf {
    dir.join("posta")
}

/// Stands for the panel's downloads: one ZIP for each package that was taken in.
pub fn downloads_dir(dir: &Path) -> PathBuf {
    dir.join("pannello")
}

impl Server {
    /// Listens on loopback, with a certificate made for this run. Port 0 takes any free one.
    pub fn start(dir: &Path, port: u16) -> io::Result<Server> {
        for folder in [archive_dir(dir), mail_dir(dir), downloads_dir(dir)] {
            fs::create_dir_all(folder)?;
        }
        let names = ["localhost".to_owned(), Ipv4Addr::LOCALHOST.to_string()];
        let identity = rcgen::generate_simple_self_signed(names).map_err(io::Error::other)?;
        let certificate = tempfile::Builder::new()
            .suffix(".pem")
            .tempfile_in(dir)?
            .into_temp_path();
        fs::write(&certificate, identity.cert.pem())?;
        let key = PrivateKeyDer::Pkcs8(identity.signing_key.serialize_der().into());
        #[expect(deprecated, reason = "the other provider needs a large C library")]
        let provider = Arc::new(rustls::crypto::ring::default_provider());
        let tls = ServerConfig::builder_with_provider(provider)
            .with_safe_default_protocol_versions()
            .and_then(|builder| {
                builder
                    .with_no_client_auth()
                    .with_single_cert(vec![identity.cert.der().clone()], key)
            })
            .map_err(io::Error::other)?;
        let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, port))?;
        let server = Server {
            address: listener.local_addr()?,
            certificate,
            stop: Arc::default(),
        };
        let (tls, dir, stop) = (Arc::new(tls), dir.to_owned(), Arc::clone(&server.stop));
        thread::spawn(move || {
            for client in listener
                .incoming()
                .take_while(|_| !stop.load(Ordering::Relaxed))
                .flatten()
            {
                let (tls, dir) = (Arc::clone(&tls), dir.clone());
                thread::spawn(move || ftp::serve(client, tls, dir));
            }
        });
        Ok(server)
    }

    pub fn address(&self) -> SocketAddr {
        self.address
    }

    /// The PEM file that a client must trust.
    pub fn certificate(&self) -> &Path {
        &self.certificate
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        self.stop.store(true, Ordering::Relaxed);
        // Wakes the thread that waits for a connection.
        let _ = TcpStream::connect(self.address);
    }
}
