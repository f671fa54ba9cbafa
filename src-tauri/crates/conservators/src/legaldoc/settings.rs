//! A body's account at LegalDoc.

use faldone_model::field::{Choice, Field};
use faldone_model::{Finding, Message};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::setup::CODE;
use crate::{Network, Uso, http, network};

const PRODUCTION: &str = "https://conservazione.infocert.it/ws";
const TEST: &str = "https://conservazionecl.infocert.it/ws";

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
#[ts(rename = "LegaldocSettings")]
pub struct Settings {
    pub base_url: String,
    pub user: String,
    pub bucket: String,
    /// A mapping may name another for its tipologia.
    pub policy: String,
    pub network: Network,
}

impl Settings {
    /// In a demo archive, no address means the built-in practice server.
    pub(crate) fn field(is_demo: bool) -> Field {
        let presets = [(TEST, "collaudo"), (PRODUCTION, "produzione")].map(|(url, uso)| Choice {
            label: Message::new(format!("choice-uso-{uso}")),
            ..Choice::literal(url)
        });
        let presets = if is_demo { Vec::new() } else { presets.into() };
        let fields = vec![
            Field::suggesting("baseUrl", "indirizzo-legaldoc", 1024, presets).required_if(!is_demo),
            Field::text("user", "utente-legaldoc", 254).required(),
            Field::text("bucket", "bucket", 100).required(),
            Field::text("policy", "policy", 100).required(),
            Network::field(),
        ];
        Field::group("legaldoc", "account-legaldoc", fields).required()
    }

    pub(crate) fn check(&self, uso: Uso, at: &str, findings: &mut Vec<Finding>) {
        let address = (!self.base_url.trim().is_empty()).then(|| http::resolve(&self.base_url, ""));
        let of_address = address.and_then(|url| match url {
            Err(problem) => Some(problem),
            Ok(url) => network::misuse(&url, uso, TEST, PRODUCTION).map(Message::new),
        });
        let problems = [
            ("baseUrl", of_address),
            ("network/proxyUrl", self.network.proxy_address().err()),
        ];
        findings.extend(problems.into_iter().filter_map(|(key, problem)| {
            Some(Finding::error(
                CODE,
                format!("{at}/legaldoc/{key}"),
                problem?,
            ))
        }));
    }
}
