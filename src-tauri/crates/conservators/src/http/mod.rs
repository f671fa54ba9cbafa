//! HTTP for every connector: which addresses are allowed, and what a failure means.

pub(crate) mod upload;

use std::error::Error as _;
use std::fmt::Display;
use std::io::Read;
use std::time::Duration;

use faldone_model::{Error, Known, Message, Problem};
use reqwest::blocking::{Client, ClientBuilder, RequestBuilder, Response};
use reqwest::redirect::Policy;
use reqwest::{Certificate, Identity, Proxy};
use url::{Host, Url};

use crate::{Retry, Verdict, proxy_script};

const CONNECT_TIMEOUT: Duration = Duration::from_secs(20);
/// ParER verifies signatures before it answers.
pub(crate) const REPLY_TIMEOUT: Duration = Duration::from_secs(600);
/// An upload slower than this is given up.
const MIN_BYTES_PER_SECOND: u64 = 16 * 1024;
pub(crate) const MAX_REPLY_BYTES: u64 = 256 * 1024 * 1024;

/// A call that brought no verdict.
#[derive(Debug, Clone)]
pub(crate) struct Failure {
    pub problem: Message,
    /// The request may have been carried out.
    pub was_delivered: bool,
    pub retry: Retry,
    pub reply: Option<Vec<u8>>,
}

impl Failure {
    pub fn undelivered(problem: Message, retry: Retry) -> Self {
        Self {
            problem,
            was_delivered: false,
            retry,
            reply: None,
        }
    }

    pub fn unanswered(problem: Message) -> Self {
        Self {
            was_delivered: true,
            ..Self::undelivered(problem, Retry::Later)
        }
    }

    pub fn upload_cut(detail: impl Display) -> Self {
        Self::undelivered(
            Message::new("problem-upload-cut").with("detail", detail),
            Retry::Later,
        )
    }

    pub fn reply_cut(detail: impl Display) -> Self {
        Self::unanswered(Message::new("problem-reply-cut").with("detail", detail))
    }

    #[must_use]
    pub fn with_reply(self, reply: &[u8]) -> Self {
        let reply = Some(reply.to_vec());
        Self { reply, ..self }
    }
}

impl From<Failure> for Verdict {
    fn from(failure: Failure) -> Self {
        Verdict::Open {
            problem: failure.problem,
            may_be_stored: failure.was_delivered,
            retry: failure.retry,
            reply: failure.reply,
        }
    }
}

impl From<Failure> for Error {
    fn from(failure: Failure) -> Self {
        match failure.retry {
            Retry::Later => Error::fault(failure.problem),
            Retry::ByHand | Retry::AfterPause => Error::refusal(failure.problem),
        }
    }
}

/// `address` is whole, or relative to `base`. Credentials travel in clear only on loopback.
pub(crate) fn resolve(base: &str, address: &str) -> Result<Url, Message> {
    let (base, address) = (base.trim(), address.trim());
    let whole = match address {
        "" => base.to_owned(),
        _ if address.contains("://") => address.to_owned(),
        _ => format!(
            "{}/{}",
            base.trim_end_matches('/'),
            address.trim_start_matches('/')
        ),
    };
    let url = Url::parse(&whole).map_err(|_| Message::new("finding-bad-url"))?;
    match url.scheme() {
        _ if !url.username().is_empty() || url.password().is_some() => {
            Err(Message::new("finding-url-credentials"))
        }
        "https" => Ok(url),
        "http" if is_loopback(&url) => Ok(url),
        "http" => Err(Message::new("finding-plain-http")),
        _ => Err(Message::new("finding-bad-url")),
    }
}

pub(crate) fn is_loopback(url: &Url) -> bool {
    match url.host() {
        Some(Host::Domain(name)) => name == "localhost",
        Some(Host::Ipv4(address)) => address.is_loopback(),
        Some(Host::Ipv6(address)) => address.is_loopback(),
        None => false,
    }
}

/// What a connection has besides the system's authorities and proxy.
pub(crate) struct Extras {
    pub authorities: Vec<Certificate>,
    pub identity: Option<Identity>,
    pub proxy: Option<Proxy>,
    /// How long the server may stay silent.
    pub patience: Duration,
}

pub(crate) fn client(is_loopback: bool, extras: Extras) -> Result<Client, Failure> {
    let patience = extras.patience;
    let builder = ClientBuilder::from(builder(is_loopback, extras));
    let client = builder.timeout(patience).build();
    client.map_err(|error| no_client(cause(&error)))
}

/// Follows no redirect, so that credentials reach only the address that was configured.
fn builder(is_loopback: bool, extras: Extras) -> reqwest::ClientBuilder {
    // A second installation fails, and changes nothing.
    #[expect(deprecated, reason = "the other provider needs a large C library")]
    let _ = rustls::crypto::ring::default_provider().install_default();
    let builder = reqwest::Client::builder()
        .user_agent(concat!("Faldone/", env!("CARGO_PKG_VERSION")))
        .redirect(Policy::none())
        .connect_timeout(CONNECT_TIMEOUT)
        // On a reused connection, "closed while idle" looks the same as a lost reply.
        .pool_max_idle_per_host(0);
    let mut builder = if is_loopback {
        builder.no_proxy().tls_certs_only(extras.authorities)
    } else {
        builder.tls_certs_merge(extras.authorities)
    };
    if let Some(identity) = extras.identity {
        builder = builder.identity(identity);
    }
    if let Some(proxy) = extras.proxy {
        builder = builder.proxy(proxy);
    }
    builder
}

fn no_client(detail: String) -> Failure {
    let problem = Message::new("problem-http-client").with("detail", detail);
    Failure::undelivered(problem, Retry::ByHand)
}

fn timeout(upload_bytes: u64, patience: Duration) -> Duration {
    patience + Duration::from_secs(upload_bytes / MIN_BYTES_PER_SECOND)
}

/// For a request with no files. The client's own timeout applies to each wait, so a download may
/// take as long as it needs while bytes keep coming.
pub(crate) fn send(request: RequestBuilder) -> Result<Response, Failure> {
    let (client, request) = request.build_split();
    let request = request.map_err(|error| failure(&error))?;
    let origin = request.url().origin().ascii_serialization();
    client.execute(request).map_err(|error| {
        if !error.is_body() {
            return failure(&error);
        }
        // The request stopped short, so nothing was stored. If that was for want of a connection,
        // reqwest hides the reason: a request with no body brings it out.
        match client.head(origin).timeout(CONNECT_TIMEOUT).send() {
            Err(reason) if reason.is_connect() => failure(&reason),
            _ => Failure::upload_cut(cause(&error)),
        }
    })
}

fn failure(error: &reqwest::Error) -> Failure {
    let host = error.url().and_then(Url::host_str).unwrap_or_default();
    let detail = cause(error);
    let problem = |id: &str| Message::new(id).with("host", host).with("detail", &detail);
    match (error.is_connect(), detail.contains("certificate")) {
        // The server ended the handshake over our certificate, before reading the request.
        _ if detail.contains("fatal alert")
            && ["Certificate", "UnknownCA"]
                .iter()
                .any(|word| detail.contains(word)) =>
        {
            Failure::undelivered(problem("problem-client-certificate"), Retry::AfterPause)
        }
        (true, false) if detail.contains("proxy auth") => {
            Failure::undelivered(problem(Problem::ProxyLoginRefused.id()), Retry::AfterPause)
        }
        (true, true) => Failure::undelivered(
            problem(Problem::CertificateUntrusted.id()),
            Retry::AfterPause,
        ),
        (true, false) => {
            let is_remote = error.url().is_some_and(|url| !is_loopback(url));
            let cause = if is_remote && proxy_script::is_in_use() {
                Problem::ProxyScript
            } else {
                Problem::Unreachable
            };
            Failure::undelivered(problem(cause.id()), Retry::Later)
        }
        (false, _) => Failure::unanswered(problem("problem-no-reply")),
    }
}

pub(crate) fn body(response: impl Read) -> Result<Vec<u8>, Failure> {
    let mut bytes = Vec::new();
    match response.take(MAX_REPLY_BYTES + 1).read_to_end(&mut bytes) {
        Ok(size) if size as u64 > MAX_REPLY_BYTES => {
            let problem = Message::new("problem-reply-too-large");
            Err(Failure {
                retry: Retry::ByHand,
                ..Failure::unanswered(problem.count("max", MAX_REPLY_BYTES >> 20))
            })
        }
        Ok(_) => Ok(bytes),
        Err(error) => Err(Failure::reply_cut(error)),
    }
}

/// A reply, with the address that gave it.
pub(crate) struct Received {
    pub status: u16,
    pub bytes: Vec<u8>,
    address: String,
}

impl Received {
    pub fn read(response: Response) -> Result<Received, Failure> {
        Received::head(&response).with_body(response)
    }

    /// Leaves the body unread.
    pub fn head(response: &Response) -> Received {
        let url = response.url();
        Received {
            status: response.status().as_u16(),
            bytes: Vec::new(),
            // It is shown and kept, so the query is left out: that may hold a secret.
            address: url.origin().ascii_serialization() + url.path(),
        }
    }

    pub fn with_body(self, content: impl Read) -> Result<Received, Failure> {
        let bytes = body(content)?;
        Ok(Received { bytes, ..self })
    }

    /// For a reply that is not what the protocol promises.
    pub fn unexpected(&self) -> Failure {
        let problem = |id: &str| Message::new(id).with("status", self.status);
        match self.status {
            401 | 403 | 407 => {
                Failure::undelivered(problem("problem-access-denied"), Retry::AfterPause)
            }
            300..=399 | 404 | 405 => Failure::undelivered(
                problem("problem-wrong-address").with("address", &self.address),
                Retry::AfterPause,
            ),
            413 => Failure::undelivered(problem("problem-too-large"), Retry::ByHand),
            500.. | 408 | 429 => Failure::unanswered(problem("problem-server-fault")),
            _ => Failure::unanswered(problem("problem-not-xml")),
        }
        .with_reply(&self.bytes)
    }
}

/// The innermost error, which is the one that says what happened.
fn cause(error: &reqwest::Error) -> String {
    let chain = std::iter::successors(error.source(), |inner| (*inner).source());
    chain
        .last()
        .map_or_else(|| error.to_string(), ToString::to_string)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_reply_that_is_too_large_is_not_taken_for_a_whole_one() {
        let failure = body(std::io::repeat(b'x')).map(drop).unwrap_err();
        assert_eq!(failure.problem.id, "problem-reply-too-large");
        assert!(failure.was_delivered);
    }
}
