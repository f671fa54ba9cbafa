//! The service's routes. `assets/intake-openapi.json` describes them, and is served as it is.

use std::convert::Infallible;
use std::io::Write;
use std::sync::Arc;

use faldone_model::{Error, Finding, Message, Result};
use http_body_util::{BodyExt, Full};
use hyper::body::{Body, Bytes, Incoming};
use hyper::header::{
    ACCEPT_LANGUAGE, AUTHORIZATION, CONTENT_TYPE, HeaderName, HeaderValue, WWW_AUTHENTICATE,
};
use hyper::{Method, Request, Response, StatusCode};
use serde_json::{Value, json};
use tempfile::NamedTempFile;
use tokio::task::block_in_place;

use super::IDLE_TIMEOUT;
use crate::features::intake::arrivals::{self, Sender};
use crate::features::intake::producers;
use crate::features::intake::types::{ArrivalChannel, Producer};
use crate::features::{checks, lifecycle, monitor};
use crate::kernel::Kernel;
use crate::kernel::disk::At;
use crate::kernel::i18n::{Language, Translator};

const OPENAPI: &str = include_str!("../../../../../../../assets/intake-openapi.json");
const MAX_REQUEST_BYTES: u64 = 2 * 1024 * 1024 * 1024;

type Reply = Response<Full<Bytes>>;

struct Call {
    kernel: Arc<Kernel>,
    translator: Translator,
}

fn reply(status: StatusCode, kind: &'static str, body: impl Into<Bytes>) -> Reply {
    let mut reply = Response::new(Full::new(body.into()));
    *reply.status_mut() = status;
    reply
        .headers_mut()
        .insert(CONTENT_TYPE, HeaderValue::from_static(kind));
    if status == StatusCode::UNAUTHORIZED {
        reply
            .headers_mut()
            .insert(WWW_AUTHENTICATE, HeaderValue::from_static("Bearer"));
    }
    reply
}

fn json_reply(status: StatusCode, body: &Value) -> Reply {
    reply(status, "application/json", body.to_string())
}

fn header(request: &Request<Incoming>, name: HeaderName) -> &str {
    request
        .headers()
        .get(name)
        .and_then(|value| value.to_str().ok())
        .unwrap_or_default()
}

pub(super) async fn answer(
    request: Request<Incoming>,
    kernel: Arc<Kernel>,
) -> Result<Reply, Infallible> {
    let language = if header(&request, ACCEPT_LANGUAGE).starts_with("en") {
        Language::English
    } else {
        Language::Italian
    };
    let call = Call {
        kernel,
        translator: Translator::new(language),
    };
    // A fault's own words name paths of this computer, which are not the producer's business.
    Ok(call.route(request).await.unwrap_or_else(|_: Error| {
        call.failure(StatusCode::SERVICE_UNAVAILABLE, "error-service-fault")
    }))
}

impl Call {
    fn failure(&self, status: StatusCode, id: &str) -> Reply {
        json_reply(
            status,
            &json!({ "error": { "code": id, "message": self.translator.say(&Message::new(id)) } }),
        )
    }

    async fn route(&self, request: Request<Incoming>) -> Result<Reply> {
        let (method, path) = (request.method().clone(), request.uri().path().to_owned());
        if method == Method::GET && path == "/v1/openapi.json" {
            return Ok(reply(StatusCode::OK, "application/json", OPENAPI));
        }
        let token = header(&request, AUTHORIZATION)
            .split_once(' ')
            .filter(|(scheme, _)| scheme.eq_ignore_ascii_case("bearer"));
        let Some(producer) = block_in_place(|| {
            producers::producer_with(&self.kernel, token.map_or("", |(_, token)| token.trim()))
        })?
        else {
            return Ok(self.failure(StatusCode::UNAUTHORIZED, "error-service-token"));
        };
        match (method, &path.split('/').collect::<Vec<_>>()[..]) {
            (Method::POST, ["", "v1", "sip"]) => match self.upload(request.into_body()).await? {
                Ok(file) => block_in_place(|| self.receive(&producer, &file)),
                Err(refusal) => Ok(refusal),
            },
            (Method::GET, ["", "v1", "records", id, rest @ ..]) => {
                block_in_place(|| self.record(&producer, id, rest))
            }
            _ => Ok(self.failure(StatusCode::NOT_FOUND, "error-service-not-found")),
        }
    }

    async fn upload(&self, mut body: Incoming) -> Result<Result<NamedTempFile, Reply>> {
        let mut file = NamedTempFile::new_in(self.kernel.owner.scratch()).at(self.kernel.dir())?;
        let mut size = 0;
        loop {
            if size + body.size_hint().lower().min(MAX_REQUEST_BYTES + 1) > MAX_REQUEST_BYTES {
                return Ok(Err(self.failure(
                    StatusCode::PAYLOAD_TOO_LARGE,
                    "error-service-too-large",
                )));
            }
            match tokio::time::timeout(IDLE_TIMEOUT, body.frame()).await {
                Ok(None) => return Ok(Ok(file)),
                Ok(Some(Ok(frame))) => {
                    let data = frame.into_data().unwrap_or_default();
                    size += data.len() as u64;
                    block_in_place(|| file.write_all(&data)).at(self.kernel.dir())?;
                }
                _ => {
                    return Ok(Err(
                        self.failure(StatusCode::BAD_REQUEST, "error-service-cut")
                    ));
                }
            }
        }
    }

    /// The answer is given only once the package is durable.
    fn receive(&self, producer: &Producer, file: &NamedTempFile) -> Result<Reply> {
        let sender = Sender {
            channel: ArrivalChannel::Service,
            id: &producer.id,
            name: &producer.name,
            sends: producer.sends,
            plain_files: None,
        };
        let as_producer = self
            .kernel
            .acting_as(self.kernel.actor.on_behalf_of(&producer.name));
        let arrival = arrivals::receive(&as_producer, &sender, file.path(), "SIP")?;
        let finding = |finding: &Finding| {
            let (subject, message) = (
                finding
                    .label
                    .as_ref()
                    .map(|label| self.translator.say(label)),
                self.translator.say(&finding.message),
            );
            json!({ "severity": finding.severity, "code": finding.code, "subject": subject, "path": finding.path, "message": message })
        };
        let status = match (arrival.records.is_empty(), arrival.is_repeat) {
            (true, _) => StatusCode::UNPROCESSABLE_ENTITY,
            (false, true) => StatusCode::OK,
            (false, false) => StatusCode::CREATED,
        };
        let records: Vec<Value> = arrival
            .records
            .iter()
            .filter_map(|id| self.state(id).ok())
            .collect();
        Ok(json_reply(
            status,
            &json!({ "records": records, "findings": arrival.problems.iter().map(finding).collect::<Vec<_>>() }),
        ))
    }

    fn state(&self, id: &str) -> Result<Value> {
        let row = self
            .kernel
            .write(|context| checks::checked_row(context, id))?;
        let sent = self
            .kernel
            .read(|db| lifecycle::current_versamento(db, id))?
            .map(|id| monitor::open_versamento(&self.kernel, id))
            .transpose()?
            .map(|view| view.row);
        Ok(json!({
            "id": row.id, "kind": row.kind, "registro": row.registro, "anno": row.anno, "numero": row.numero, "state": row.state,
            "legalValue": sent.as_ref().map(|sent| sent.legal_value),
            "hasRapporto": sent.is_some_and(|sent| sent.has_rapporto),
        }))
    }

    /// Another producer's record is answered exactly as one that does not exist.
    fn record(&self, producer: &Producer, id: &str, rest: &[&str]) -> Result<Reply> {
        let sql = "SELECT 1 FROM origins JOIN records ON id = record WHERE record = ? AND source = ? AND NOT removed";
        match (
            self.kernel.read(|db| db.exists(sql, [id, &producer.id]))?,
            rest,
        ) {
            (true, []) => Ok(json_reply(StatusCode::OK, &self.state(id)?)),
            (true, ["rapporto"]) => {
                let sql = "SELECT coalesce(document, (SELECT reply FROM events WHERE versamento = v.id AND length(reply) ORDER BY id DESC))
                           FROM versamenti v JOIN papers ON papers.versamento = v.id WHERE v.id = ? AND has_rapporto";
                Ok(
                    match self.kernel.read(|db| {
                        db.value::<Vec<u8>>(sql, [lifecycle::current_versamento(db, id)?])
                    })? {
                        Some(bytes) if bytes.starts_with(b"<") => {
                            reply(StatusCode::OK, "application/xml", bytes)
                        }
                        Some(bytes) => reply(StatusCode::OK, "application/octet-stream", bytes),
                        None => self.failure(StatusCode::CONFLICT, "error-no-rapporto"),
                    },
                )
            }
            _ => Ok(self.failure(StatusCode::NOT_FOUND, "error-service-not-found")),
        }
    }
}
