//! The intake service: HTTP for producers' programs, on loopback unless it has TLS.

mod routes;

use std::fmt::Display;
use std::net::{SocketAddr, TcpListener};
use std::sync::Arc;
use std::time::Duration;

use faldone_model::{Error, Message, Result};
use hyper::server::conn::http1;
use hyper::service::service_fn;
use hyper_util::rt::{TokioIo, TokioTimer};
use rustls::ServerConfig;
use rustls::pki_types::pem::PemObject;
use rustls::pki_types::{CertificateDer, PrivateKeyDer};
use tokio::io::{AsyncRead, AsyncWrite};
use tokio::runtime::{Builder, Runtime};
use tokio::sync::Semaphore;
use tokio_rustls::TlsAcceptor;

use super::settings::DEFAULT_PORT;
use super::types::ServiceSettings;
use crate::kernel::Kernel;

const MAX_CONNECTIONS: usize = 64;
/// For a handshake, a request's head, or the next piece of its body.
const IDLE_TIMEOUT: Duration = Duration::from_secs(30);

/// Dropping it closes the port, once any package being stored is stored.
pub(super) struct Service {
    pub url: String,
    _runtime: Runtime,
}

fn failed(detail: impl Display) -> Error {
    Error::fault(Message::new("error-service-start").with("detail", detail))
}

fn acceptor(settings: &ServiceSettings) -> Result<TlsAcceptor> {
    let chain = CertificateDer::pem_file_iter(settings.certificate_file.trim())
        .and_then(Iterator::collect)
        .map_err(failed)?;
    let key = PrivateKeyDer::from_pem_file(settings.key_file.trim()).map_err(failed)?;
    #[expect(deprecated, reason = "the other provider needs a large C library")]
    let provider = Arc::new(rustls::crypto::ring::default_provider());
    let builder = ServerConfig::builder_with_provider(provider)
        .with_safe_default_protocol_versions()
        .map_err(failed)?;
    Ok(Arc::new(
        builder
            .with_no_client_auth()
            .with_single_cert(chain, key)
            .map_err(failed)?,
    )
    .into())
}

impl Service {
    pub fn start(kernel: &Arc<Kernel>, settings: &ServiceSettings) -> Result<Service> {
        let tls = settings.has_tls().then(|| acceptor(settings)).transpose()?;
        let ip = settings.ip().filter(|ip| ip.is_loopback() || tls.is_some());
        let ip = ip.ok_or_else(|| Error::usage(Message::new("finding-service-needs-tls")))?;
        let listener = TcpListener::bind(SocketAddr::new(
            ip,
            settings.port.trim().parse().unwrap_or(DEFAULT_PORT),
        ))
        .map_err(failed)?;
        let url = format!(
            "http{}://{}",
            if tls.is_some() { "s" } else { "" },
            listener.local_addr().map_err(failed)?
        );
        let runtime = Builder::new_multi_thread()
            .worker_threads(1)
            .enable_all()
            .build()
            .map_err(failed)?;
        let listener = {
            let _inside = runtime.enter();
            listener
                .set_nonblocking(true)
                .and_then(|()| tokio::net::TcpListener::from_std(listener))
                .map_err(failed)?
        };
        runtime.spawn(accept(listener, tls, Arc::clone(kernel)));
        Ok(Service {
            url,
            _runtime: runtime,
        })
    }
}

async fn accept(listener: tokio::net::TcpListener, tls: Option<TlsAcceptor>, kernel: Arc<Kernel>) {
    let room = Arc::new(Semaphore::new(MAX_CONNECTIONS));
    while let Ok(seat) = Arc::clone(&room).acquire_owned().await {
        let Ok((stream, _)) = listener.accept().await else {
            tokio::time::sleep(Duration::from_millis(100)).await;
            continue;
        };
        let (tls, kernel) = (tls.clone(), Arc::clone(&kernel));
        tokio::spawn(async move {
            match tls {
                None => converse(stream, kernel).await,
                Some(tls) => {
                    if let Ok(Ok(stream)) =
                        tokio::time::timeout(IDLE_TIMEOUT, tls.accept(stream)).await
                    {
                        converse(stream, kernel).await;
                    }
                }
            }
            drop(seat);
        });
    }
}

async fn converse(stream: impl AsyncRead + AsyncWrite + Unpin, kernel: Arc<Kernel>) {
    let service = service_fn(|request| routes::answer(request, Arc::clone(&kernel)));
    // A client that goes away is its own affair.
    let _ = http1::Builder::new()
        .timer(TokioTimer::new())
        .header_read_timeout(IDLE_TIMEOUT)
        .serve_connection(TokioIo::new(stream), service)
        .await;
}
