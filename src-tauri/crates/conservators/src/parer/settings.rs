//! A body's account at ParER.

use faldone_model::field::{Choice, Field};
use faldone_model::{Finding, Message};
use serde::{Deserialize, Serialize};
use ts_rs::TS;
use url::Url;

use crate::setup::CODE;
use crate::{Uso, http};

const PRODUCTION: &str = "https://parer.regione.emilia-romagna.it";
const PRE_PRODUCTION: &str = "https://parer-pre.regione.emilia-romagna.it";
const UNITA_PATH: &str = "/sacerws/VersamentoSync";
const TOKEN_PATH: &str = "/auth/realms/Parer/protocol/openid-connect/token";
const RECUPERO_PATH: &str = "/sacer/";

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
#[ts(rename = "ParerSettings")]
pub struct Settings {
    pub ambiente: String,
    pub ente: String,
    pub struttura: String,
    pub user_id: String,
    pub client_id: String,
    /// Such as `https://host`. The addresses below are relative to it, or whole.
    pub base_url: String,
    pub unita_url: String,
    /// It has no default: where ParER serves version 2.0 is not public.
    pub fascicolo_url: String,
    pub token_url: String,
    pub recupero_url: String,
}

impl Settings {
    pub(super) fn unita(&self) -> Result<Url, Message> {
        self.resolve(&self.unita_url, UNITA_PATH)
    }

    pub(super) fn fascicolo(&self) -> Result<Url, Message> {
        match self.fascicolo_url.trim() {
            "" => Err(Message::new("finding-no-fascicolo-url")),
            address => http::resolve(&self.base_url, address),
        }
    }

    pub(super) fn token(&self) -> Result<Url, Message> {
        self.resolve(&self.token_url, TOKEN_PATH)
    }

    pub(super) fn recupero(&self, service: &str) -> Result<Url, Message> {
        http::resolve(
            self.resolve(&self.recupero_url, RECUPERO_PATH)?.as_str(),
            service,
        )
    }

    fn resolve(&self, address: &str, default: &str) -> Result<Url, Message> {
        let address = if address.trim().is_empty() {
            default
        } else {
            address
        };
        http::resolve(&self.base_url, address)
    }

    /// In a demo archive, no base address means the built-in practice server.
    pub(crate) fn field(is_demo: bool) -> Field {
        let preset = |value: &str, name: &str| Choice {
            value: value.to_owned(),
            label: Message::new(format!("choice-parer-{name}")),
        };
        let presets = match is_demo {
            true => Vec::new(),
            false => vec![
                preset(PRE_PRODUCTION, "collaudo"),
                preset(PRODUCTION, "produzione"),
            ],
        };
        let address = |key: &str, name: &str| Field::text(key, name, 1024);
        let addresses = vec![
            address("fascicoloUrl", "url-fascicolo"),
            address("unitaUrl", "url-unita"),
            address("tokenUrl", "url-token"),
            address("recuperoUrl", "url-recupero"),
        ];
        let fields = vec![
            Field::suggesting("baseUrl", "url-base", 1024, presets).required_if(!is_demo),
            Field::text("ambiente", "ambiente", 100).required(),
            Field::text("ente", "ente-versatore", 100).required(),
            Field::text("struttura", "struttura", 100).required(),
            Field::text("userId", "user-id", 100).required(),
            Field::text("clientId", "client-id", 254),
            Field::section("indirizzi-servizi", addresses),
        ];
        Field::group("parer", "account-parer", fields).required()
    }

    pub(crate) fn check(&self, uso: Uso, at: &str, findings: &mut Vec<Finding>) {
        let addresses = [
            ("baseUrl", &self.base_url),
            ("unitaUrl", &self.unita_url),
            ("fascicoloUrl", &self.fascicolo_url),
            ("tokenUrl", &self.token_url),
            ("recuperoUrl", &self.recupero_url),
        ];
        for (key, address) in addresses {
            let is_whole =
                address.contains("://") || (key == "baseUrl" && !address.trim().is_empty());
            let problem = match http::resolve(address, "") {
                _ if !is_whole => None,
                Err(problem) => Some(problem),
                Ok(url) => misuse(&url, uso).map(Message::new),
            };
            findings.extend(
                problem.map(|problem| Finding::error(CODE, format!("{at}/parer/{key}"), problem)),
            );
        }
        for (key, value) in [
            ("fascicoloUrl", &self.fascicolo_url),
            ("clientId", &self.client_id),
        ] {
            if value.trim().is_empty() {
                let message = Message::new("finding-needed-for-fascicoli");
                findings.push(Finding::warning(CODE, format!("{at}/parer/{key}"), message));
            }
        }
    }
}

/// Practice and tests must never pass for preservation, nor the reverse.
fn misuse(url: &Url, uso: Uso) -> Option<&'static str> {
    let origin = url.origin().ascii_serialization();
    match uso {
        Uso::Pratica if !http::is_loopback(url) => Some("finding-practice-not-local"),
        Uso::Produzione if origin == PRE_PRODUCTION => Some("finding-test-address"),
        Uso::Collaudo if origin == PRODUCTION => Some("finding-production-address"),
        _ => None,
    }
}
