//! A server over a folder of its own, and the calls that most tests make.

use std::io::{Cursor, Read};
use std::path::Path;

use faldone_formats::xml::{self, Element};
use faldone_sandbox::parer::{Server, Settings, StoredUnit, stored_units};
use tempfile::TempDir;

use crate::http::{self, Part, Response, field, file};
use crate::reference::assert_conforms;
use crate::samples::{self, NOTE, PDF};

pub const UNITA: &str = "/sacerws/VersamentoSync";
pub const FASCICOLO: &str = faldone_sandbox::parer::FASCICOLO_2_PATH;
pub const TOKEN: &str = faldone_sandbox::parer::TOKEN_PATH;
pub const STATE: &str = "/sacer/RecDIPStatoConservazioneSync";
pub const FILES: &str = "/sacer/RecDIPUnitaDocumentariaSync";
pub const CLIENT: &str = "client_id=client_prova&client_secret=segreto_prova";

pub struct Practice {
    pub server: Server,
    dir: TempDir,
}

pub fn opening(version: &str, xml: impl AsRef<[u8]>) -> Vec<Part> {
    vec![
        field("VERSIONE", version),
        field("LOGINNAME", "utente_prova"),
        field("PASSWORD", "password_prova"),
        field("XMLSIP", xml),
    ]
}

pub fn unit_parts(sip: impl AsRef<[u8]>) -> Vec<Part> {
    [opening("1.5", sip), vec![file("C1", PDF), file("C2", NOTE)]].concat()
}

impl Practice {
    pub fn start() -> Self {
        let dir = tempfile::tempdir().unwrap();
        Self {
            server: Server::start(dir.path(), 0).unwrap(),
            dir,
        }
    }

    /// Already holds the sample unit.
    pub fn with_unit() -> Self {
        let practice = Self::start();
        practice.submit(&samples::unita()).assert_is("POSITIVO", "");
        practice
    }

    pub fn dir(&self) -> &Path {
        self.dir.path()
    }

    pub fn units(&self) -> Vec<StoredUnit> {
        stored_units(self.dir()).unwrap()
    }

    pub fn configure(&self, change: impl FnOnce(&mut Settings)) {
        let mut settings = Settings::load(self.dir()).unwrap();
        change(&mut settings);
        settings.save(self.dir()).unwrap();
    }

    pub fn post(&self, path: &str, token: Option<&str>, parts: &[Part]) -> Option<Response> {
        http::multipart(&self.server.url(), path, token, parts)
    }

    pub fn call(&self, path: &str, parts: &[Part]) -> Reply {
        Reply::read(self.post(path, None, parts))
    }

    pub fn submit(&self, sip: &str) -> Reply {
        self.call(UNITA, &unit_parts(sip))
    }

    pub fn submit_fascicolo(&self, sip: &str) -> Reply {
        Reply::read(self.post(
            FASCICOLO,
            Some(&self.token()),
            &[field("VERSIONE", "2.0"), field("XMLSIP", sip)],
        ))
    }

    pub fn recover(&self, path: &str, request: &str) -> Response {
        self.post(path, None, &opening("1.3", request)).unwrap()
    }

    pub fn ask_token(&self, form: &str) -> (u16, serde_json::Value) {
        let headers = "Content-Type: application/x-www-form-urlencoded\r\n";
        let response = http::send(
            &self.server.url(),
            &format!("POST {TOKEN}"),
            headers,
            form.as_bytes(),
        )
        .unwrap();
        (
            response.status,
            serde_json::from_slice(&response.body).unwrap(),
        )
    }

    pub fn token(&self) -> String {
        let (_, grant) = self.ask_token(&format!("grant_type=client_credentials&{CLIENT}"));
        grant["access_token"].as_str().unwrap().to_owned()
    }
}

pub struct Reply {
    pub text: String,
    /// The element that holds `EsitoGenerale`.
    pub body: Element,
}

impl Reply {
    pub fn read(response: Option<Response>) -> Self {
        let response = response.expect("the server answers");
        assert_eq!(response.status, 200);
        assert_eq!(
            response.header("content-type"),
            Some("application/xml; charset=\"utf-8\"")
        );
        assert_conforms(response.text());
        let root = xml::parse(&response.body).unwrap();
        let inner = root
            .child("RapportoVersamentoFascicolo")
            .or(root.child("EsitoVersamentoNegativo"));
        let body = inner.unwrap_or(&root).clone();
        let receipt = body.text_at("RapportoVersamento");
        if receipt.starts_with('<') {
            assert_conforms(&receipt);
        }
        Self {
            text: response.text().to_owned(),
            body,
        }
    }

    pub fn at(&self, path: &str) -> String {
        self.body.text_at(path)
    }

    #[track_caller]
    pub fn assert_is(&self, outcome: &str, code: &str) {
        let found = (
            self.at("EsitoGenerale/CodiceEsito"),
            self.at("EsitoGenerale/CodiceErrore"),
        );
        assert_eq!(
            found,
            (outcome.into(), code.into()),
            "{}",
            self.at("EsitoGenerale/MessaggioErrore")
        );
    }

    #[track_caller]
    pub fn assert_refused(&self, code: &str) {
        self.assert_is("NEGATIVO", code);
    }

    pub fn receipt(&self) -> Element {
        xml::parse_str(&self.at("RapportoVersamento")).unwrap()
    }
}

/// The names and contents in a package.
pub fn entries(package: &Response) -> Vec<(String, Vec<u8>)> {
    assert_eq!(package.header("content-type"), Some("application/zip"));
    let mut zip = zip::ZipArchive::new(Cursor::new(&package.body)).unwrap();
    let count = zip.len();
    let read = |index| {
        let mut entry = zip.by_index(index).unwrap();
        let mut content = Vec::new();
        entry.read_to_end(&mut content).unwrap();
        (entry.name().unwrap().into_owned(), content)
    };
    (0..count).map(read).collect()
}
