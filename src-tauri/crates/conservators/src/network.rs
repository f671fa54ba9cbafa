//! What an office network asks of a connection: a proxy, a private authority, a certificate.

use std::fmt::Display;
use std::net::IpAddr;
use std::time::Duration;

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use faldone_model::field::{Field, Widget};
use faldone_model::{Known, Message, Problem};
use p12_keystore::{KeyStore, Pkcs12ImportPolicy};
use reqwest::{Certificate, Identity, Proxy};
use serde::{Deserialize, Serialize};
use ts_rs::TS;
use url::Url;

use crate::http::{self, Extras};
use crate::{Secrets, Uso};

pub const PROXY_PASSWORD: &str = "proxy-password";

const MAX_TIMEOUT_SECONDS: u16 = 3600;

/// Nothing here can switch a TLS check off.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
pub struct Network {
    /// A file of authorities, in PEM or DER, trusted besides the system's.
    pub ca_file: String,
    /// If empty, the system's.
    pub proxy_url: String,
    pub proxy_user: String,
    /// Seconds for which the server may stay silent.
    pub timeout: String,
}

impl Network {
    pub(crate) fn field() -> Field {
        let fields = vec![
            Field::text("caFile", "ca-file", 1024).widget(Widget::File),
            Field::text("proxyUrl", "proxy-url", 1024),
            Field::text("proxyUser", "proxy-user", 254),
            Field::integer("timeout", "timeout", 1, MAX_TIMEOUT_SECONDS.into()),
        ];
        Field::group("network", "network", fields)
            .required()
            .widget(Widget::Folded)
    }

    pub(crate) fn reply_timeout(&self) -> Duration {
        let seconds = self
            .timeout
            .trim()
            .parse::<u16>()
            .ok()
            .filter(|seconds| *seconds > 0);
        seconds.map_or(http::REPLY_TIMEOUT, |seconds| {
            Duration::from_secs(seconds.into())
        })
    }

    /// For a call to `target`, with no client certificate.
    pub(crate) fn extras(&self, target: &Url, secrets: &Secrets) -> Result<Extras, Message> {
        let password = secrets.get(PROXY_PASSWORD).map_or("", String::as_str);
        Ok(Extras {
            authorities: self.authorities()?,
            identity: None,
            proxy: self.proxy(target, password)?,
            patience: self.reply_timeout(),
        })
    }

    pub(crate) fn authorities(&self) -> Result<Vec<Certificate>, Message> {
        let path = self.ca_file.trim();
        if path.is_empty() {
            return Ok(Vec::new());
        }
        let unusable =
            |detail: &dyn Display| file_problem(Problem::AuthorityFileUnusable.id(), path, detail);
        let bytes = std::fs::read(path).map_err(|error| unusable(&error))?;
        if is_pem(&bytes) {
            let bundle = Certificate::from_pem_bundle(&bytes).map_err(|error| unusable(&error))?;
            return if bundle.is_empty() {
                Err(unusable(&"PEM"))
            } else {
                Ok(bundle)
            };
        }
        // The TLS library would take any bytes here, and fail later without naming the file.
        p12_keystore::Certificate::from_der(&bytes).map_err(|error| unusable(&error))?;
        Ok(vec![
            Certificate::from_der(&bytes).map_err(|error| unusable(&error))?,
        ])
    }

    pub(crate) fn proxy_address(&self) -> Result<Option<Url>, Message> {
        let url = match self.proxy_url.trim() {
            "" => return Ok(None),
            whole if whole.contains("://") => Url::parse(whole),
            bare => Url::parse(&format!("http://{bare}")),
        };
        match url
            .ok()
            .filter(|url| matches!(url.scheme(), "http" | "https"))
        {
            None => Err(Message::new("finding-bad-proxy")),
            Some(url) if !url.username().is_empty() || url.password().is_some() => {
                Err(Message::new("finding-url-credentials"))
            }
            url => Ok(url),
        }
    }

    /// A call to this computer never goes through a proxy elsewhere: it may be in clear.
    fn proxy(&self, target: &Url, password: &str) -> Result<Option<Proxy>, Message> {
        let is_on_the_way = |proxy: &Url| !http::is_loopback(target) || http::is_loopback(proxy);
        let Some(address) = self.proxy_address()?.filter(is_on_the_way) else {
            return Ok(None);
        };
        let proxy = Proxy::all(address).map_err(|_| Message::new("finding-bad-proxy"))?;
        Ok(Some(match self.proxy_user.trim() {
            "" => proxy,
            user => proxy.basic_auth(user, password),
        }))
    }
}

/// The id of the finding on a server that is given by its bare name, if there is one.
pub(crate) fn host_fault(host: &str, uso: Uso, if_malformed: &'static str) -> Option<&'static str> {
    let is_local = match host.parse::<IpAddr>() {
        Ok(address) => address.is_loopback(),
        Err(_)
            if host
                .chars()
                .all(|c| c.is_ascii_alphanumeric() || ".-".contains(c)) =>
        {
            ["", "localhost"].contains(&host)
        }
        Err(_) => return Some(if_malformed),
    };
    (uso == Uso::Pratica && !is_local).then_some("finding-practice-not-local")
}

/// Neither case nor a final dot makes it another server.
pub(crate) fn is_host(host: &str, known: &str) -> bool {
    host.trim_end_matches('.').eq_ignore_ascii_case(known)
}

/// Practice and tests must never pass for preservation, nor the reverse. `test` and `production`
/// are the conservator's published addresses.
pub(crate) fn misuse(url: &Url, uso: Uso, test: &str, production: &str) -> Option<&'static str> {
    let is_at = |address: &str| {
        Url::parse(address).is_ok_and(|known| {
            let hosts = url.host_str().zip(known.host_str());
            hosts.is_some_and(|(host, known)| is_host(host, known))
        })
    };
    match uso {
        Uso::Pratica if !http::is_loopback(url) => Some("finding-practice-not-local"),
        Uso::Produzione if is_at(test) => Some("finding-test-address"),
        Uso::Collaudo if is_at(production) => Some("finding-production-address"),
        _ => None,
    }
}

/// From a PKCS#12 file, or a PEM file that holds both the certificate and its key.
pub(crate) fn identity(path: &str, password: &str) -> Result<Identity, Message> {
    let unusable = |detail: &dyn Display| file_problem("problem-certificate-file", path, detail);
    let mut bytes = std::fs::read(path).map_err(|error| unusable(&error))?;
    if !is_pem(&bytes) {
        let store = KeyStore::from_pkcs12(&bytes, password, Pkcs12ImportPolicy::Strict)
            .map_err(|error| unusable(&error))?;
        let (_, chain) = store
            .private_key_chain()
            .ok_or_else(|| unusable(&"PKCS#12"))?;
        let certificates = chain
            .certs()
            .iter()
            .map(|one| pem("CERTIFICATE", one.as_der()));
        bytes = certificates
            .fold(pem("PRIVATE KEY", chain.key().as_der()), |all, one| {
                all + &one
            })
            .into_bytes();
    }
    Identity::from_pem(&bytes).map_err(|error| unusable(&error))
}

fn file_problem(id: &str, path: &str, detail: &dyn Display) -> Message {
    Message::new(id).with("path", path).with("detail", detail)
}

fn is_pem(bytes: &[u8]) -> bool {
    String::from_utf8_lossy(bytes).contains("-----BEGIN ")
}

fn pem(label: &str, der: &[u8]) -> String {
    let body = BASE64_STANDARD.encode(der);
    format!("-----BEGIN {label}-----\n{body}\n-----END {label}-----\n")
}
