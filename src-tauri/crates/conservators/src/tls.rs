//! TLS over a plain socket, for the protocols that are not HTTP.

use std::fmt::Display;
use std::io;
use std::net::{SocketAddr, TcpStream, ToSocketAddrs};
use std::sync::Arc;
use std::time::Duration;

use faldone_model::Message;
use rustls::pki_types::CertificateDer;
use rustls::pki_types::pem::PemObject;
use rustls::{ClientConfig, SupportedProtocolVersion};
use rustls_platform_verifier::Verifier;

use crate::Retry;
use crate::http::Failure;

const CONNECT_TIMEOUT: Duration = Duration::from_secs(20);
const IDLE_TIMEOUT: Duration = Duration::from_secs(120);

pub(crate) fn socket(address: SocketAddr) -> io::Result<TcpStream> {
    let stream = TcpStream::connect_timeout(&address, CONNECT_TIMEOUT)?;
    stream.set_read_timeout(Some(IDLE_TIMEOUT))?;
    stream.set_write_timeout(Some(IDLE_TIMEOUT))?;
    stream.set_nodelay(true)?;
    Ok(stream)
}

/// A socket to the first of a host's addresses that answers.
pub(crate) fn reach(host: &str, port: u16) -> io::Result<TcpStream> {
    let mut reached = Err(io::ErrorKind::AddrNotAvailable.into());
    for address in (host, port).to_socket_addrs()? {
        reached = reached.or_else(|_| socket(address));
    }
    reached
}

/// It trusts the system's authorities, and those in the PEM file at `authority_file` if one is named.
pub(crate) fn config(
    authority_file: &str,
    versions: &[&'static SupportedProtocolVersion],
) -> Result<ClientConfig, Failure> {
    let failed = |id: &str, detail: &dyn Display| {
        Failure::undelivered(
            Message::new(id)
                .with("path", authority_file.trim())
                .with("detail", detail),
            Retry::AfterPause,
        )
    };
    let authorities = match authority_file.trim() {
        "" => Vec::new(),
        path => match CertificateDer::pem_file_iter(path)
            .and_then(Iterator::collect::<Result<Vec<_>, _>>)
        {
            Ok(found) if !found.is_empty() => found,
            Ok(_) => return Err(failed("problem-ftps-authority", &"PEM")),
            Err(error) => return Err(failed("problem-ftps-authority", &error)),
        },
    };
    #[expect(deprecated, reason = "the other provider needs a large C library")]
    let provider = Arc::new(rustls::crypto::ring::default_provider());
    let build = || {
        let verifier = Verifier::new_with_extra_roots(authorities, Arc::clone(&provider))?;
        let builder =
            ClientConfig::builder_with_provider(provider).with_protocol_versions(versions)?;
        // "Dangerous" only names the hook: this verifier is the system's, in full.
        Ok(builder
            .dangerous()
            .with_custom_certificate_verifier(Arc::new(verifier))
            .with_no_client_auth())
    };
    build().map_err(|error: rustls::Error| failed("problem-http-client", &error))
}
