//! A body's account at DAX.

use faldone_model::field::{Choice, Field, Widget};
use faldone_model::{Finding, Message};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{PASSWORD, is_fingerprint};
use crate::setup::CODE;
use crate::{Network, PROXY_PASSWORD, Uso, http, network};

/// The only address that is public. Production's has to be asked for.
const TEST_HOST: &str = "condidoc-test.regione.toscana.it";

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
#[ts(rename = "DaxSettings")]
pub struct Settings {
    pub route: Route,
    /// The code that DAX knows the body by. If empty, its IPA code.
    pub code: String,
    pub host: String,
    pub port: String,
    pub user: String,
    /// On the server. If empty, the one that the login lands in.
    pub folder: String,
    /// A private key to log in with, instead of a password.
    pub key_file: String,
    /// The fingerprints that a person confirmed, as `SHA256:…`, parted by spaces.
    pub host_key: String,
    pub base_url: String,
    /// The id of the credentials, and the name of the application that they are tied to.
    pub app_id: String,
    pub app_name: String,
    pub retention_years: String,
    /// The service requires both, and their values are not public.
    pub tipo_sip: String,
    pub tipo_protezione: String,
    /// Sends the ZIP as an attachment, and not as base64 text.
    pub mtom: bool,
    pub network: Network,
    /// The official schema of the manifest, once imported. It replaces our reconstruction.
    pub xsd: String,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
#[ts(rename = "DaxRoute")]
pub enum Route {
    #[default]
    Folder,
    Service,
}

impl Settings {
    /// In a demo archive, no address means the built-in practice server.
    pub(crate) fn field(is_demo: bool) -> Field {
        let of_folder = [
            Field::text("host", "server-sftp", 254).required_if(!is_demo),
            Field::integer("port", "porta-sftp", 1, 65535),
            Field::text("user", "utente-sftp", 254).required(),
            Field::text("folder", "cartella-sftp", 1024),
            Field::text("keyFile", "chiave-sftp", 1024).widget(Widget::File),
            Field::text("hostKey", "impronta-server", 254),
        ];
        let known = (!is_demo).then(|| Choice::literal(&format!("https://{TEST_HOST}")));
        let of_service = [
            Field::suggesting("baseUrl", "indirizzo-dax", 1024, Vec::from_iter(known))
                .required_if(!is_demo),
            Field::text("appId", "id-applicazione", 250).required(),
            Field::text("appName", "nome-applicazione", 250).required(),
            Field::integer("retentionYears", "anni-dax", 1, 999).required(),
            Field::text("tipoSip", "tipo-sip", 100),
            Field::text("tipoProtezione", "tipo-protezione", 100),
            Field::flag("mtom", "mtom"),
            Network::field(),
        ];
        let routes = Choice::translated("via-dax", &["folder", "service"]);
        let mut fields = vec![
            Field::choice("route", "via-dax", routes).required(),
            Field::text("code", "codice-dax", 16),
        ];
        fields.extend(of_folder.map(|field| field.when("route", &["folder"])));
        fields.extend(of_service.map(|field| field.when("route", &["service"])));
        Field::group("dax", "account-dax", fields).required()
    }

    pub(crate) fn check(&self, uso: Uso, at: &str, findings: &mut Vec<Finding>) {
        let faults = match self.route {
            Route::Folder => self.folder_faults(uso),
            Route::Service => self.service_faults(uso),
        };
        let code = self.code.trim();
        let of_code = (!code.is_empty() && !is_code(code))
            .then(|| ("code", Message::new("finding-dax-code").with("code", code)));
        for (key, message) in faults.into_iter().chain(of_code) {
            findings.push(Finding::error(CODE, format!("{at}/dax/{key}"), message));
        }
    }

    fn folder_faults(&self, uso: Uso) -> Vec<(&'static str, Message)> {
        let host = self.host.trim();
        let of_host = network::host_fault(host, uso, "finding-dax-host");
        let has_break = |text: &str| text.trim().contains(char::is_control);
        let faults = [
            (
                uso == Uso::Produzione && is_test_host(host),
                "host",
                "finding-dax-test-address",
            ),
            (has_break(&self.user), "user", "finding-line-break"),
            (has_break(&self.folder), "folder", "finding-line-break"),
            (
                !self.host_key.split_whitespace().all(is_fingerprint),
                "hostKey",
                "finding-dax-fingerprint",
            ),
        ];
        let found = faults.into_iter().filter(|(is_so, ..)| *is_so);
        let found = of_host
            .map(|id| ("host", id))
            .into_iter()
            .chain(found.map(|(_, key, id)| (key, id)));
        found.map(|(key, id)| (key, Message::new(id))).collect()
    }

    fn service_faults(&self, uso: Uso) -> Vec<(&'static str, Message)> {
        let of_address = match http::resolve(&self.base_url, "") {
            _ if self.base_url.trim().is_empty() => None,
            Err(message) => Some(message),
            Ok(url) if uso == Uso::Pratica && !http::is_loopback(&url) => {
                Some(Message::new("finding-practice-not-local"))
            }
            Ok(url) if uso == Uso::Produzione && url.host_str().is_some_and(is_test_host) => {
                Some(Message::new("finding-dax-test-address"))
            }
            Ok(_) => None,
        };
        let of_id = (!fits_header(self.app_id.trim())).then(|| Message::new("finding-dax-header"));
        let of_proxy = self.network.proxy_address().err();
        let faults = [
            ("baseUrl", of_address),
            ("appId", of_id),
            ("network/proxyUrl", of_proxy),
        ];
        let found = faults
            .into_iter()
            .filter_map(|(key, fault)| Some((key, fault?)));
        found.collect()
    }

    pub(crate) fn secret_names(&self) -> &'static [&'static str] {
        if self.route == Route::Service && !self.network.proxy_user.trim().is_empty() {
            &[PASSWORD, PROXY_PASSWORD]
        } else {
            &[PASSWORD]
        }
    }
}

fn is_test_host(host: &str) -> bool {
    network::is_host(host, TEST_HOST)
}

/// It goes into file names, where a dot would part it in two.
pub(super) fn is_code(code: &str) -> bool {
    let is_plain = |c: char| c.is_ascii_alphanumeric() || "-_".contains(c);
    (1..=16).contains(&code.len()) && code.chars().all(is_plain)
}

pub(super) fn fits_header(text: &str) -> bool {
    text.chars().all(|c| c.is_ascii_graphic() || c == ' ')
}
