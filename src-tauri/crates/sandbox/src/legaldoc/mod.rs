//! A practice InfoCert LegalDoc.
//!
//! Its routes, parts and hashes are those that public clients use. Invented here: the error
//! codes (`PROVA-…`), the tokens, the statuses of refusals, the content of the receipt besides
//! its token, and that a document sent twice is stored twice.

mod envelope;
mod routes;
mod store;

use std::io;
use std::path::Path;
use std::sync::Arc;

use hyper::server::conn::http1;
use hyper::service::service_fn;
use hyper_util::rt::TokioIo;
pub use store::{Document, Fault, inject, stored_documents};

use crate::listener::Listener;

pub const USER: &str = "utente_di_prova";
pub const PASSWORD: &str = "password-di-prova";
pub const BUCKET: &str = "B0000";
pub const POLICY: &str = "P0000";
/// It knows every class whose code ends so, and checks no field but the document's date.
pub const CLASS_SUFFIX: &str = "di_prova";

/// Dropping it closes the port and every connection.
#[derive(Debug)]
pub struct Server(Listener);

impl Server {
    /// Keeps what it receives in `dir`. Port 0 takes any free port.
    pub fn start(dir: &Path, port: u16) -> io::Result<Server> {
        let service = Arc::new(routes::Service::new(dir)?);
        let converse = move |stream| {
            let service = Arc::clone(&service);
            let serve = service_fn(move |request| Arc::clone(&service).serve(request));
            async move {
                _ = http1::Builder::new()
                    .serve_connection(TokioIo::new(stream), serve)
                    .await
            }
        };
        Listener::start(port, converse).map(Server)
    }

    pub fn url(&self) -> String {
        format!("http://{}/ws", self.0.address)
    }
}
