//! The server, in clear or over TLS.

mod answer;
mod form;
mod routes;
mod tls;

use std::io;
use std::path::{Path, PathBuf};
use std::time::Duration;

use hyper::server::conn::http1;
use hyper::service::service_fn;
use hyper_util::rt::TokioIo;
use tokio::io::{AsyncRead, AsyncWrite};
use tokio::net::TcpStream;
use tokio_rustls::TlsAcceptor;

use crate::listener::Listener;

pub(super) use answer::{Answer, render};
pub(super) use form::{Content, Form, Part, Upload};
pub use routes::{FASCICOLO_2_PATH, NAMES_PATH, ORGANISATIONS_PATH, SEARCH_PATH, TOKEN_PATH};
pub use tls::Tls;

/// A practice ParER on loopback. Dropping it closes the port and every connection.
#[derive(Debug)]
pub struct Server {
    listener: Listener,
    scheme: &'static str,
}

impl Server {
    /// Serves the settings and the store in `dir`. Port 0 takes any free port.
    pub fn start(dir: &Path, port: u16) -> io::Result<Server> {
        Server::listen(dir, port, None)
    }

    /// Likewise, over TLS.
    pub fn start_tls(dir: &Path, port: u16, tls: &Tls) -> io::Result<Server> {
        Server::listen(dir, port, Some(tls.acceptor()?))
    }

    fn listen(dir: &Path, port: u16, tls: Option<TlsAcceptor>) -> io::Result<Server> {
        let scheme = if tls.is_some() { "https" } else { "http" };
        std::fs::create_dir_all(dir)?;
        let dir = std::path::absolute(dir)?;
        let listener =
            Listener::start(port, move |stream| greet(stream, dir.clone(), tls.clone()))?;
        Ok(Server { listener, scheme })
    }

    /// Such as `http://127.0.0.1:49152`.
    pub fn url(&self) -> String {
        format!("{}://{}", self.scheme, self.listener.address)
    }
}

async fn greet(stream: TcpStream, dir: PathBuf, tls: Option<TlsAcceptor>) {
    let Some(tls) = tls else {
        return converse(stream, dir, None).await;
    };
    match tls.accept(stream).into_fallible().await {
        Ok(stream) => {
            let common_name = tls::common_name(stream.get_ref().1);
            converse(stream, dir, common_name).await;
        }
        // Closing on unread bytes would reset the connection, and lose the alert that says why.
        Err((_, mut stream)) => {
            let mut sink = tokio::io::sink();
            _ = tokio::time::timeout(
                Duration::from_secs(2),
                tokio::io::copy(&mut stream, &mut sink),
            )
            .await;
        }
    }
}

async fn converse(
    stream: impl AsyncRead + AsyncWrite + Unpin,
    dir: PathBuf,
    common_name: Option<String>,
) {
    let service =
        service_fn(move |request| routes::serve(dir.clone(), common_name.clone(), request));
    _ = http1::Builder::new()
        .serve_connection(TokioIo::new(stream), service)
        .await;
}
