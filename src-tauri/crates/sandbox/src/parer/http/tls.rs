//! TLS, as ParER's front end ends it: a client certificate is optional, and gives its CN.

use std::io;
use std::sync::Arc;

use rustls::pki_types::{CertificateDer, PrivateKeyDer};
use rustls::server::WebPkiClientVerifier;
use rustls::{RootCertStore, ServerConfig, ServerConnection};
use tokio_rustls::TlsAcceptor;

/// All in DER. The server brings no certificate of its own.
#[derive(Clone)]
pub struct Tls {
    pub certificate: Vec<u8>,
    pub key: Vec<u8>,
    /// The authority whose client certificates are accepted.
    pub client_authority: Vec<u8>,
}

impl Tls {
    pub(super) fn acceptor(&self) -> io::Result<TlsAcceptor> {
        #[expect(deprecated, reason = "the other provider needs a large C library")]
        let provider = Arc::new(rustls::crypto::ring::default_provider());
        let mut roots = RootCertStore::empty();
        roots
            .add(CertificateDer::from(self.client_authority.clone()))
            .map_err(io::Error::other)?;
        let clients =
            WebPkiClientVerifier::builder_with_provider(roots.into(), Arc::clone(&provider))
                .allow_unauthenticated()
                .build()
                .map_err(io::Error::other)?;
        let key = PrivateKeyDer::try_from(self.key.clone()).map_err(io::Error::other)?;
        let config = ServerConfig::builder_with_provider(provider)
            .with_safe_default_protocol_versions()
            .map_err(io::Error::other)?
            .with_client_cert_verifier(clients)
            .with_single_cert(vec![self.certificate.clone().into()], key)
            .map_err(io::Error::other)?;
        Ok(Arc::new(config).into())
    }
}

pub(super) fn common_name(connection: &ServerConnection) -> Option<String> {
    let certificate =
        p12_keystore::Certificate::from_der(connection.peer_certificates()?.first()?).ok()?;
    let mut names = certificate.subject().split(',');
    names
        .find_map(|name| name.trim().strip_prefix("CN="))
        .map(str::to_owned)
}
