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
use crate::parer::call::Call;
use crate::parer::journal::{self, LoggedRequest};
use crate::parer::recupero::{self, Package, Wanted};
use crate::parer::{Fault, Service, Settings, fascicolo, faults, token, unita};

#[derive(Clone, Copy)]
enum Route {
    Unita,
    Fascicolo,
    Token,
    Recupero(Wanted),
}

impl Route {
    fn of(path: &str) -> Option<Self> {
        let package = |kind| Self::Recupero(Wanted::Package(kind));
        Some(match path {
            "/sacerws/VersamentoSync" | "/sacer/VersamentoSync" => Self::Unita,
            "/sacerws/VersamentoFascicoloSync" | "/sacer/VersamentoFascicoloSync" => {
                Self::Fascicolo
            }
            "/auth/realms/Parer/protocol/openid-connect/token" => Self::Token,
            "/sacer/RecDIPStatoConservazioneSync" => Self::Recupero(Wanted::UnitState),
            "/sacer/RecStatoConservFascicoloSync" => Self::Recupero(Wanted::FascicoloState),
            "/sacer/RecDIPUnitaDocumentariaSync" => package(Package::Files),
            "/sacer/RecDIPRapportiVersSync" => package(Package::Receipts),
            "/sacer/RecDIPEsibizioneSync" => package(Package::Esibizione),
            "/sacer/RecAIPUnitaDocumentariaSync" => package(Package::Aip),
            _ => return None,
        })
    }

    fn service(self) -> Service {
        match self {
            Self::Unita => Service::Unita,
            Self::Fascicolo => Service::Fascicolo,
            Self::Token => Service::Token,
            Self::Recupero(_) => Service::Recupero,
        }
    }

    fn answer(self, call: &Call) -> io::Result<Answer> {
        match self {
            Self::Unita => Ok(unita::answer(call)),
            Self::Fascicolo => Ok(fascicolo::answer(call)),
            Self::Token => token::answer(call),
            Self::Recupero(wanted) => Ok(recupero::answer(call, wanted)),
        }
    }
}

/// An error makes hyper close the connection without a reply.
pub(super) async fn serve(
    dir: PathBuf,
    request: Request<Incoming>,
) -> io::Result<Response<Payload>> {
    let (head, mut body) = request.into_parts();
    let answer = match Route::of(head.uri.path()) {
        None => Some(Answer::html(404, "Qui non c'è alcun servizio.")),
        Some(_) if head.method != Method::POST => {
            Some(Answer::html(405, "Questo servizio si chiama con POST."))
        }
        Some(route) => post(dir, route, &head, &mut body)
            .await
            .unwrap_or_else(|error| Some(Answer::html(500, &error.to_string()))),
    };
    // A client that is still sending would see a reset in place of the answer.
    while let Some(Ok(_)) = body.frame().await {}
    answer
        .ok_or(io::ErrorKind::ConnectionAborted)?
        .into_response()
}

async fn post(
    dir: PathBuf,
    route: Route,
    head: &Parts,
    body: &mut Incoming,
) -> io::Result<Option<Answer>> {
    let header = |name| {
        let value = head.headers.get(name)?;
        Some(String::from_utf8_lossy(value.as_bytes()).into_owned())
    };
    let settings = Settings::load(&dir)?;
    let content_type = header(CONTENT_TYPE).unwrap_or_default();
    let mut form = Form::new(&dir)?;
    if let Route::Token = route {
        form.read_urlencoded(body, &content_type).await;
    } else {
        form.defect = form
            .read_multipart(body, &content_type, settings.max_request_bytes)
            .await
            .err();
    }

    let wants_package = matches!(route, Route::Recupero(Wanted::Package(_)));
    let fault = faults::take(&dir, route.service(), wants_package)?;
    let call = Call {
        dir,
        settings,
        authorization: header(AUTHORIZATION),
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
    Ok(answer)
}

/// `None` cuts the connection.
fn carry_out(call: &Call, route: Route, path: String) -> io::Result<Option<Answer>> {
    let service = route.service();
    let (answer, is_fault) = match call.fault {
        Some(Fault::CutBeforeStorage) => (None, true),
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
