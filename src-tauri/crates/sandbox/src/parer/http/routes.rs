//! From a request to its service, with the faults that act on the connection.

use std::io;
use std::path::PathBuf;
use std::time::Duration;

use http_body_util::BodyExt;
use hyper::body::Incoming;
use hyper::header::{AUTHORIZATION, CONTENT_TYPE};
use hyper::http::request::Parts;
use hyper::{Method, Request, Response};
use jiff::ZonedDateTime;

use super::answer::Payload;
use super::{Answer, Form};
use crate::parer::call::{Call, Identity};
use crate::parer::journal::{self, LoggedRequest};
use crate::parer::recupero::{self, Package, Wanted};
use crate::parer::{
    Fault, Service, Settings, annullamento, fascicolo, faults, ping, rest, token, unita,
};

/// Where ParER serves version 2.0 is not public, so this address is our invention.
pub const FASCICOLO_2_PATH: &str = "/prova/fascicolo-2.0";
/// At ParER it is on a host of its own.
pub const TOKEN_PATH: &str = "/prova/sso/auth/realms/Parer/protocol/openid-connect/token";
pub const SEARCH_PATH: &str = "/ricerca-unita-documentarie/api/unitadocumentarie";
pub const NAMES_PATH: &str = "/tipidato-abilitati/api/strut/tipidato";
pub const ORGANISATIONS_PATH: &str = "/organizzazioni-abilitate/api/organizzazioni";

#[derive(Clone, Copy)]
enum Route {
    Unita,
    Aggiunta,
    Aggiornamento,
    /// With its version.
    Fascicolo(&'static str, Identity),
    Token,
    Recupero(Wanted),
    Annullamento,
    Ping,
    Rest(rest::Service),
}

impl Route {
    fn of(path: &str, follows_specification: bool) -> Option<Self> {
        Some(match path {
            "/sacerws/VersamentoSync" | "/sacer/VersamentoSync" => Self::Unita,
            "/sacerws/AggiuntaAllegatiSync" | "/sacer/AggiuntaAllegatiSync" => Self::Aggiunta,
            "/sacerws/AggiornamentoUnitaDocumentariaSync" => Self::Aggiornamento,
            "/sacerws/VersamentoFascicoloSync" | "/sacer/VersamentoFascicoloSync" => {
                Self::Fascicolo("1.1", Identity::Password)
            }
            FASCICOLO_2_PATH => Self::Fascicolo("2.0", Identity::Token),
            SEARCH_PATH => Self::Rest(rest::Service::Search),
            NAMES_PATH => Self::Rest(rest::Service::Names),
            ORGANISATIONS_PATH => Self::Rest(rest::Service::Organisations),
            "/versamento-fascicolo-v3/api/oauth2/fascicolo" => {
                Self::Fascicolo("3.0", Identity::Token)
            }
            "/versamento-fascicolo-v3/api/public/fascicolo" => {
                Self::Fascicolo("3.0", Identity::Password)
            }
            TOKEN_PATH => Self::Token,
            "/sacer/InvioRichiestaAnnullamentoVersamenti" => Self::Annullamento,
            "/sacerping/RecStatoOggettoPing" => Self::Ping,
            _ => Self::Recupero(Self::wanted(path, follows_specification)?),
        })
    }

    fn wanted(path: &str, follows_specification: bool) -> Option<Wanted> {
        let base = if follows_specification {
            "/sacerserv/"
        } else {
            "/sacer/"
        };
        Some(match path.strip_prefix(base)? {
            "RecDIPStatoConservazioneSync" => Wanted::UnitState,
            "RecStatoConservFascicoloSync" => Wanted::FascicoloState,
            "RecAIPFascicoloSync" => Wanted::FascicoloAip,
            "RecDIPUnitaDocumentariaSync" => Wanted::Package(Package::Files),
            "RecDIPRapportiVersSync" => Wanted::Package(Package::Receipts),
            "RecDIPEsibizioneSync" if !follows_specification => {
                Wanted::Package(Package::Esibizione)
            }
            "RecDIPesibizioneSync" if follows_specification => Wanted::Package(Package::Esibizione),
            "RecAIPUnitaDocumentariaSync" => Wanted::Package(Package::Aip),
            "RecDIPProveConservSync" => Wanted::Package(Package::Proofs),
            "RecDIPComponenteTrasformatoSync" => Wanted::Package(Package::Rendition),
            _ => return None,
        })
    }

    fn service(self) -> Service {
        match self {
            Self::Unita => Service::Unita,
            Self::Aggiunta => Service::Aggiunta,
            Self::Aggiornamento => Service::Aggiornamento,
            Self::Fascicolo(..) => Service::Fascicolo,
            Self::Token => Service::Token,
            Self::Recupero(_) => Service::Recupero,
            Self::Annullamento => Service::Annullamento,
            Self::Ping => Service::Ping,
            Self::Rest(_) => Service::Rest,
        }
    }

    fn answer(self, call: &Call) -> io::Result<Answer> {
        Ok(match self {
            Self::Unita => unita::answer(call),
            Self::Aggiunta => unita::addition::answer(call),
            Self::Aggiornamento => unita::update::answer(call),
            Self::Fascicolo(version, identity) => fascicolo::answer(call, version, identity),
            Self::Token => token::answer(call)?,
            Self::Recupero(wanted) => recupero::answer(call, wanted),
            Self::Annullamento => annullamento::answer(call),
            Self::Ping => ping::answer(call),
            Self::Rest(service) => rest::answer(call, service)?,
        })
    }
}

/// An error makes hyper close the connection without a reply.
pub(super) async fn serve(
    dir: PathBuf,
    common_name: Option<String>,
    request: Request<Incoming>,
) -> io::Result<Response<Payload>> {
    let (head, mut body) = request.into_parts();
    let answer = answer(dir, common_name, &head, &mut body).await;
    let answer = answer.unwrap_or_else(|error| Some(Answer::html(500, &error.to_string())));
    let answer = answer.ok_or(io::ErrorKind::ConnectionAborted)?;
    // A client that is still sending would see a reset in place of the answer.
    while let Some(Ok(_)) = body.frame().await {}
    answer.into_response()
}

async fn answer(
    dir: PathBuf,
    common_name: Option<String>,
    head: &Parts,
    body: &mut Incoming,
) -> io::Result<Option<Answer>> {
    let settings = Settings::load(&dir)?;
    let follows_specification = settings.checks.follows_specification;
    let Some(route) = Route::of(head.uri.path(), follows_specification) else {
        return Ok(Some(Answer::html(404, "Qui non c'è alcun servizio.")));
    };
    let method = if matches!(route, Route::Rest(_)) {
        Method::GET
    } else {
        Method::POST
    };
    if head.method != method {
        return Ok(Some(Answer::html(
            405,
            &format!("Questo servizio si chiama con {method}."),
        )));
    }
    let header = |name| {
        let value = head.headers.get(name)?;
        Some(String::from_utf8_lossy(value.as_bytes()).into_owned())
    };
    let wants_package = matches!(
        route,
        Route::Recupero(Wanted::Package(_) | Wanted::FascicoloAip)
    );
    let fault = faults::take(&dir, route.service(), wants_package)?;
    let content_type = header(CONTENT_TYPE).unwrap_or_default();
    let mut form = Form::new(&dir)?;
    match route {
        _ if fault == Some(Fault::CutDuringUpload) => _ = body.frame().await,
        Route::Token => form.read_urlencoded(body, &content_type).await,
        Route::Ping => form.read_whole(body).await,
        Route::Rest(_) => form.add_pairs(head.uri.query().unwrap_or_default().as_bytes()),
        _ => {
            form.defect = form
                .read_multipart(body, &content_type, settings.max_request_bytes)
                .await
                .err()
        }
    }

    let call = Call {
        dir,
        settings,
        service: head
            .uri
            .path()
            .rsplit('/')
            .next()
            .unwrap_or_default()
            .to_owned(),
        authorization: header(AUTHORIZATION),
        common_name,
        xml_part: match route {
            Route::Recupero(_) if follows_specification => "XML",
            _ => "XMLSIP",
        },
        form,
        fault,
        now: ZonedDateTime::now()
            .strftime("%Y-%m-%dT%H:%M:%S%.3f%:z")
            .to_string(),
    };
    let path = head.uri.path().to_owned();
    let answer = tokio::task::spawn_blocking(move || carry_out(&call, route, path)).await??;
    if let Some(Fault::Delay { millis }) = fault {
        tokio::time::sleep(Duration::from_millis(millis)).await;
    }
    Ok(match fault {
        Some(Fault::SlowPackage { millis }) => {
            answer.map(|answer| answer.paced(Duration::from_millis(millis)))
        }
        _ => answer,
    })
}

/// `None` cuts the connection.
fn carry_out(call: &Call, route: Route, path: String) -> io::Result<Option<Answer>> {
    let service = route.service();
    let (answer, is_fault) = match call.fault {
        Some(Fault::CutBeforeStorage | Fault::CutDuringUpload) => (None, true),
        Some(Fault::Http500) => (Some(Answer::html(500, "Errore interno.")), true),
        Some(Fault::HtmlPage) => (Some(Answer::html(200, "Servizio in manutenzione.")), true),
        Some(Fault::ExpiredToken) if service != Service::Token => {
            (Some(Answer::unauthorised()), true)
        }
        _ => (Some(route.answer(call)?), false),
    };
    let served = answer.as_ref().filter(|_| !is_fault);
    let logged = LoggedRequest {
        service,
        path,
        parts: call
            .form
            .parts
            .iter()
            .map(|part| part.name.clone())
            .collect(),
        outcome: served.map_or("FAULT", |answer| answer.outcome).to_owned(),
        code: served.map(|answer| answer.code.clone()).unwrap_or_default(),
    };
    journal::append(&call.dir, &logged)?;
    Ok(answer.filter(|_| call.fault != Some(Fault::CutAfterStorage)))
}
