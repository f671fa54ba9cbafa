//! A body's account at ParER.

use faldone_model::field::{Choice, Field, Widget};
use faldone_model::{Finding, Message};
use serde::{Deserialize, Serialize};
use ts_rs::TS;
use url::Url;

use super::client::Endpoint;
use super::{CERTIFICATE_PASSWORD, CLIENT_SECRET, PASSWORD};
use crate::setup::CODE;
use crate::{Network, PROXY_PASSWORD, Uso, http, network};

const PRODUCTION: &str = "https://parer.regione.emilia-romagna.it";
const PRE_PRODUCTION: &str = "https://parer-pre.regione.emilia-romagna.it";
/// Tokens come from a host of their own, and only the one for tests is published.
const TEST_TOKENS: &str = "https://sso-parer-test.regione.emilia-romagna.it/auth/realms/Parer/protocol/openid-connect/token";
/// In ParER's source this address serves version 1.
const FASCICOLO_1_PATH: &str = "/sacerws/VersamentoFascicoloSync";
const USUAL_REQUEST_MEGABYTES: u64 = 1000;

/// In each list the default comes first: it is what the server's source does.
const UNITA_VERSIONS: [&str; 2] = ["1.5", "1.4"];
const FASCICOLO_VERSIONS: [&str; 2] = ["2.0", "3.0"];
const ANNULLAMENTO_VERSIONS: [&str; 2] = ["1.4", "1.1"];
const RECUPERO_PARTS: [&str; 2] = ["XMLSIP", "XML"];
const ESIBIZIONE_SERVICES: [&str; 2] = ["RecDIPEsibizioneSync", "RecDIPesibizioneSync"];

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
#[ts(rename = "ParerSettings")]
pub struct Settings {
    pub ambiente: String,
    pub ente: String,
    pub struttura: String,
    pub user_id: String,
    pub client_id: String,
    pub grant: Grant,
    /// PKCS#12, or PEM with certificate and key.
    pub certificate_file: String,
    /// Units, added documents and updates take only a password.
    pub fascicolo_auth: Auth,
    pub recupero_auth: Auth,
    pub annullamento_auth: Auth,
    pub unita_version: String,
    pub fascicolo_version: String,
    pub annullamento_version: String,
    /// The name of the part that carries a recovery request.
    pub recupero_part: String,
    pub esibizione_service: String,
    /// Such as `https://host`. The addresses below are relative to it, or whole.
    pub base_url: String,
    pub unita_url: String,
    pub aggiunta_url: String,
    pub aggiornamento_url: String,
    /// It has no default: where ParER serves version 2.0 is not public.
    pub fascicolo_url: String,
    pub fascicolo3_url: String,
    pub token_url: String,
    pub recupero_url: String,
    pub annullamento_url: String,
    pub ping_url: String,
    /// The three REST services have no published address, and so no default.
    pub organizzazioni_url: String,
    pub tipi_dato_url: String,
    pub ricerca_url: String,
    /// The most that one request may weigh, in millions of bytes.
    pub max_request: String,
    pub network: Network,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
#[ts(rename = "ParerAuth")]
pub enum Auth {
    Password,
    Token,
    Certificate,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
#[ts(rename = "ParerGrant")]
pub enum Grant {
    Password,
    ClientCredentials,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            ambiente: String::new(),
            ente: String::new(),
            struttura: String::new(),
            user_id: String::new(),
            client_id: String::new(),
            grant: Grant::Password,
            certificate_file: String::new(),
            fascicolo_auth: Auth::Token,
            recupero_auth: Auth::Password,
            annullamento_auth: Auth::Password,
            unita_version: UNITA_VERSIONS[0].to_owned(),
            fascicolo_version: FASCICOLO_VERSIONS[0].to_owned(),
            annullamento_version: ANNULLAMENTO_VERSIONS[0].to_owned(),
            recupero_part: RECUPERO_PARTS[0].to_owned(),
            esibizione_service: ESIBIZIONE_SERVICES[0].to_owned(),
            base_url: String::new(),
            unita_url: String::new(),
            aggiunta_url: String::new(),
            aggiornamento_url: String::new(),
            fascicolo_url: String::new(),
            fascicolo3_url: String::new(),
            token_url: String::new(),
            recupero_url: String::new(),
            annullamento_url: String::new(),
            ping_url: String::new(),
            organizzazioni_url: String::new(),
            tipi_dato_url: String::new(),
            ricerca_url: String::new(),
            max_request: String::new(),
            network: Network::default(),
        }
    }
}

impl Settings {
    pub(super) fn unita(&self) -> Endpoint<'_> {
        Endpoint::new(
            self.resolve(&self.unita_url, "/sacerws/VersamentoSync"),
            Auth::Password,
        )
    }

    pub(super) fn aggiunta(&self) -> Endpoint<'_> {
        Endpoint::new(
            self.resolve(&self.aggiunta_url, "/sacerws/AggiuntaAllegatiSync"),
            Auth::Password,
        )
    }

    pub(super) fn aggiornamento(&self) -> Endpoint<'_> {
        let path = "/sacerws/AggiornamentoUnitaDocumentariaSync";
        Endpoint::new(self.resolve(&self.aggiornamento_url, path), Auth::Password)
    }

    /// A frozen index keeps its `version`, whatever the settings have become since.
    pub(super) fn fascicolo(&self, version: &str) -> Endpoint<'_> {
        if version == "3.0" {
            let path = match self.fascicolo_auth {
                Auth::Password => "/versamento-fascicolo-v3/api/public/fascicolo",
                _ => "/versamento-fascicolo-v3/api/oauth2/fascicolo",
            };
            return Endpoint::new(
                self.resolve(&self.fascicolo3_url, path),
                self.fascicolo_auth,
            );
        }
        Endpoint::new(
            self.stated(&self.fascicolo_url, "finding-no-fascicolo-url"),
            Auth::Token,
        )
    }

    pub(super) fn recupero(&self, service: &str) -> Endpoint<'_> {
        let base = self.resolve(&self.recupero_url, "/sacer/");
        Endpoint {
            url: base.and_then(|base| http::resolve(base.as_str(), service)),
            auth: self.recupero_auth,
            xml_part: &self.recupero_part,
        }
    }

    pub(super) fn annullamento(&self) -> Endpoint<'_> {
        let path = "/sacer/InvioRichiestaAnnullamentoVersamenti";
        Endpoint::new(
            self.resolve(&self.annullamento_url, path),
            self.annullamento_auth,
        )
    }

    pub(super) fn token(&self) -> Result<Url, Message> {
        self.stated(&self.token_url, "finding-no-token-url")
    }

    /// An address that has no default. `if_empty` is the id of the message that asks for it.
    pub(super) fn stated(&self, address: &str, if_empty: &str) -> Result<Url, Message> {
        match address.trim() {
            "" => Err(Message::new(if_empty)),
            address => http::resolve(&self.base_url, address),
        }
    }

    pub(super) fn has_tokens(&self) -> bool {
        !self.client_id.trim().is_empty() && !self.token_url.trim().is_empty()
    }

    pub(super) fn max_request_bytes(&self) -> u64 {
        let stated = self.max_request.trim().parse::<u32>().map(u64::from);
        stated.unwrap_or(USUAL_REQUEST_MEGABYTES) * 1_000_000
    }

    pub(super) fn ping(&self) -> Result<Url, Message> {
        self.resolve(&self.ping_url, "/sacerping/RecStatoOggettoPing")
    }

    fn resolve(&self, address: &str, default: &str) -> Result<Url, Message> {
        let address = if address.trim().is_empty() {
            default
        } else {
            address
        };
        http::resolve(&self.base_url, address)
    }

    /// A secret that the account has no use for is not asked for.
    pub(crate) fn secret_names(&self) -> &'static [&'static str] {
        let has_proxy_user = !self.network.proxy_user.trim().is_empty();
        match (self.recupero_auth == Auth::Certificate, has_proxy_user) {
            (false, false) => &[PASSWORD, CLIENT_SECRET],
            (true, false) => &[PASSWORD, CLIENT_SECRET, CERTIFICATE_PASSWORD],
            (false, true) => &[PASSWORD, CLIENT_SECRET, PROXY_PASSWORD],
            (true, true) => &[
                PASSWORD,
                CLIENT_SECRET,
                CERTIFICATE_PASSWORD,
                PROXY_PASSWORD,
            ],
        }
    }

    pub(super) fn writes_fascicolo_3(&self) -> bool {
        self.fascicolo_version == "3.0"
    }

    /// The keys of the settings that are empty, and that sending a fascicolo needs.
    pub(super) fn missing_for_fascicoli(&self) -> Vec<&'static str> {
        let needs_token = self.fascicolo(&self.fascicolo_version).auth == Auth::Token;
        let needed = [
            (
                "fascicoloUrl",
                &self.fascicolo_url,
                !self.writes_fascicolo_3(),
            ),
            ("clientId", &self.client_id, needs_token),
            ("tokenUrl", &self.token_url, needs_token),
        ];
        let missing = needed
            .into_iter()
            .filter(|(_, value, is_needed)| *is_needed && value.trim().is_empty());
        missing.map(|(key, ..)| key).collect()
    }

    /// Each address by its key and the name of its label; the base comes first.
    fn addresses(&self) -> [(&'static str, &'static str, &str); 13] {
        [
            ("baseUrl", "url-base", &self.base_url),
            ("fascicoloUrl", "url-fascicolo", &self.fascicolo_url),
            ("fascicolo3Url", "url-fascicolo-3", &self.fascicolo3_url),
            ("unitaUrl", "url-unita", &self.unita_url),
            ("aggiuntaUrl", "url-aggiunta", &self.aggiunta_url),
            (
                "aggiornamentoUrl",
                "url-aggiornamento",
                &self.aggiornamento_url,
            ),
            ("tokenUrl", "url-token", &self.token_url),
            ("recuperoUrl", "url-recupero", &self.recupero_url),
            (
                "annullamentoUrl",
                "url-annullamento",
                &self.annullamento_url,
            ),
            ("pingUrl", "url-ping", &self.ping_url),
            ("ricercaUrl", "url-ricerca", &self.ricerca_url),
            ("tipiDatoUrl", "url-tipi-dato", &self.tipi_dato_url),
            (
                "organizzazioniUrl",
                "url-organizzazioni",
                &self.organizzazioni_url,
            ),
        ]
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
        let addresses = Settings::default()
            .addresses()
            .map(|(key, name, _)| match key {
                "tokenUrl" if !is_demo => {
                    Field::suggesting(key, name, 1024, vec![preset(TEST_TOKENS, "collaudo")])
                }
                _ => Field::text(key, name, 1024),
            });
        let auth = |key: &str, name: &str, modes: &[&str]| {
            Field::choice(key, name, Choice::translated("auth", modes)).required()
        };
        let grants = Choice::translated("grant", &["password", "clientCredentials"]);
        let access = vec![
            auth("fascicoloAuth", "auth-fascicolo", &["token", "password"])
                .when("fascicoloVersion", &["3.0"]),
            auth(
                "recuperoAuth",
                "auth-recupero",
                &["password", "token", "certificate"],
            ),
            Field::text("certificateFile", "certificate-file", 1024)
                .widget(Widget::File)
                .required()
                .when("recuperoAuth", &["certificate"]),
            auth(
                "annullamentoAuth",
                "auth-annullamento",
                &["password", "token"],
            ),
            Field::choice("grant", "grant", grants).required(),
        ];
        let one_of = |key: &str, name: &str, values: [&str; 2]| {
            Field::choice(key, name, values.map(Choice::literal).to_vec()).required()
        };
        let dialect = vec![
            one_of("unitaVersion", "version-unita", UNITA_VERSIONS),
            one_of("fascicoloVersion", "version-fascicolo", FASCICOLO_VERSIONS),
            one_of(
                "annullamentoVersion",
                "version-annullamento",
                ANNULLAMENTO_VERSIONS,
            ),
            one_of("recuperoPart", "recupero-part", RECUPERO_PARTS),
            one_of(
                "esibizioneService",
                "esibizione-service",
                ESIBIZIONE_SERVICES,
            ),
            Field::integer("maxRequest", "max-request", 1, 1_000_000),
        ];
        let fields = vec![
            Field::suggesting("baseUrl", "url-base", 1024, presets).required_if(!is_demo),
            Field::text("ambiente", "ambiente", 100).required(),
            Field::text("ente", "ente-versatore", 100).required(),
            Field::text("struttura", "struttura", 100).required(),
            Field::text("userId", "user-id", 100).required(),
            Field::text("clientId", "client-id", 254),
            Field::section("accesso-servizi", access).widget(Widget::Folded),
            Field::section("indirizzi-servizi", addresses[1..].to_vec()).widget(Widget::Folded),
            Field::section("versioni-servizi", dialect).widget(Widget::Folded),
            Network::field(),
        ];
        Field::group("parer", "account-parer", fields).required()
    }

    pub(crate) fn check(&self, uso: Uso, at: &str, findings: &mut Vec<Finding>) {
        let mut error = |key: &str, problem: Option<Message>| {
            findings.extend(
                problem.map(|problem| Finding::error(CODE, format!("{at}/parer/{key}"), problem)),
            );
        };
        for (key, _, address) in self.addresses() {
            let is_whole =
                address.contains("://") || (key == "baseUrl" && !address.trim().is_empty());
            let problem = match http::resolve(address, "") {
                _ if !is_whole => None,
                Err(problem) => Some(problem),
                Ok(url) => {
                    let test = if key == "tokenUrl" {
                        TEST_TOKENS
                    } else {
                        PRE_PRODUCTION
                    };
                    network::misuse(&url, uso, test, PRODUCTION).map(Message::new)
                }
            };
            error(key, problem);
        }
        error("network/proxyUrl", self.network.proxy_address().err());
        let needs_client = [self.recupero_auth, self.annullamento_auth].contains(&Auth::Token);
        let lacks_client = needs_client && self.client_id.trim().is_empty();
        error(
            "clientId",
            lacks_client.then(|| Message::new("finding-needed-for-token")),
        );
        if !self.writes_fascicolo_3()
            && self.fascicolo_url.trim().ends_with(FASCICOLO_1_PATH)
            && uso != Uso::Pratica
        {
            let message = Message::new("finding-fascicolo-1-url");
            findings.push(Finding::warning(
                CODE,
                format!("{at}/parer/fascicoloUrl"),
                message,
            ));
        }
        // A practice account is given this address when it connects.
        let missing = self.missing_for_fascicoli().into_iter();
        for key in missing.filter(|key| uso != Uso::Pratica || *key != "tokenUrl") {
            let message = Message::new("finding-needed-for-fascicoli");
            findings.push(Finding::warning(CODE, format!("{at}/parer/{key}"), message));
        }
    }
}
