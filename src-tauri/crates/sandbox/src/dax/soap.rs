//! The three services. The first poll for a package is answered without its report.

use std::path::{Path, PathBuf};
use std::{fs, io};

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use faldone_formats::digest::sha256_hex;
use faldone_formats::xml::{self, Element};
use http_body_util::{BodyExt, Full};
use hyper::body::{Bytes, Incoming};
use hyper::server::conn::http1;
use hyper::service::service_fn;
use hyper::{Request, Response};
use hyper_util::rt::TokioIo;
use tokio::net::TcpStream;

use super::{Behaviour, PASSWORD, USER, intake, packages_dir, report};

const PREFIX: &str = "/IrisBusiness/business/soap/WSCore";
const BOUNDARY: &str = "uuid:dax-di-prova-7c1e5a90";

/// The word in each service's address, and the names that its messages are made of.
const SERVICES: [(&str, &str, &str); 3] = [
    ("ReceiveSipService", "receive", "sipReceive"),
    ("EsitoSipService", "esito", "sipEsito"),
    ("SendSipService", "send", "sipSend"),
];

/// What follows `serviceReturn`, and the file that goes in the last of it.
#[derive(Default)]
struct Answer {
    error: Option<&'static str>,
    fields: Vec<Element>,
    file: Option<(&'static str, Vec<u8>)>,
}

pub(super) async fn converse(stream: TcpStream, dir: PathBuf) {
    let service = service_fn(|request| serve(&dir, request));
    _ = http1::Builder::new()
        .serve_connection(TokioIo::new(stream), service)
        .await;
}

fn respond(status: u16, kind: &str, body: Vec<u8>) -> io::Result<Response<Full<Bytes>>> {
    let response = Response::builder()
        .status(status)
        .header("Content-Type", kind);
    response.body(body.into()).map_err(io::Error::other)
}

/// The envelope, and the attachments by their ids.
async fn unpack(kind: &str, body: Bytes) -> Option<(Element, Vec<(String, Bytes)>)> {
    if !kind.starts_with("multipart/related") {
        return Some((xml::parse(&body).ok()?, Vec::new()));
    }
    let boundary = kind
        .split_once("boundary=")?
        .1
        .split(';')
        .next()?
        .trim_matches('"');
    let mut multipart = multer::Multipart::new(Full::new(body).into_data_stream(), boundary);
    let mut parts = Vec::new();
    while let Some(part) = multipart.next_field().await.ok()? {
        let id = part
            .headers()
            .get("Content-ID")?
            .to_str()
            .ok()?
            .trim_matches(['<', '>']);
        parts.push((format!("cid:{id}"), part.bytes().await.ok()?));
    }
    Some((xml::parse(&parts.first()?.1).ok()?, parts))
}

async fn serve(dir: &Path, request: Request<Incoming>) -> io::Result<Response<Full<Bytes>>> {
    let (head, body) = request.into_parts();
    let body = body.collect().await.map_err(io::Error::other)?.to_bytes();
    let header = |name: &str| {
        head.headers
            .get(name)
            .and_then(|value| value.to_str().ok())
            .unwrap_or_default()
    };
    let named = head.uri.path().strip_prefix(PREFIX);
    let Some((_, verb, parameters)) = SERVICES.into_iter().find(|(name, ..)| named == Some(name))
    else {
        return respond(404, "text/plain", Vec::new());
    };
    if (header("H_P_APP_ID"), header("H_P_APP_PWD")) != (USER, PASSWORD) {
        return respond(
            401,
            "text/plain",
            b"Credenziali rifiutate dal DAX di prova".to_vec(),
        );
    }
    let namespace = format!("http://sip.{verb}.core.iris.eng.it");
    let (root, parts) = unpack(header("Content-Type"), body)
        .await
        .unwrap_or((Element::new(""), Vec::new()));
    let Some(call) = root
        .at(&format!("Body/{verb}Sip"))
        .filter(|call| call.child(parameters).is_some())
    else {
        let fault = Element::new("S:Fault")
            .field("faultcode", "S:Client")
            .field("faultstring", "Richiesta non valida (DAX di prova)");
        return respond(500, "text/xml", envelope(fault).into_bytes());
    };
    let behaviour = Behaviour::load(dir);
    let answer = match verb {
        "receive" => receive(dir, call, &parts)?,
        _ => look_up(
            dir,
            verb == "esito",
            &call.text_at(&format!("{parameters}/idSip")),
        )?,
    };
    if verb != "receive" {
        fs::write(dir.join(format!("ultima-{verb}.xml")), call.to_utf8())?;
    } else if behaviour.loses_replies {
        return Err(io::ErrorKind::ConnectionAborted.into());
    }
    let outcome = Element::new("serviceReturn")
        .field("codEsito", if answer.error.is_some() { "0" } else { "1" })
        .field("errCode", if answer.error.is_some() { "900" } else { "0" })
        .with_all(
            answer
                .error
                .map(|text| Element::leaf("errMessage", format!("{text} (DAX di prova)"))),
        );
    let holder = answer.file.as_ref().map(|(name, bytes)| {
        let include = Element::new("xop:Include")
            .attr("xmlns:xop", "http://www.w3.org/2004/08/xop/include")
            .attr("href", "cid:file%40prova");
        Element::new(*name).with_all(match behaviour.mtom {
            _ if bytes.is_empty() => None,
            true => Some(Element::new("dh").with(include)),
            false => Some(Element::leaf("dh", BASE64_STANDARD.encode(bytes))),
        })
    });
    let inner = Element::new(format!("ns2:{parameters}Response"))
        .with(outcome)
        .with_all(answer.fields)
        .with_all(holder);
    let text = envelope(
        Element::new(format!("ns2:{verb}SipResponse"))
            .attr("xmlns:ns2", namespace)
            .with(inner),
    );
    if !behaviour.mtom {
        return respond(200, "text/xml;charset=utf-8", text.into_bytes());
    }
    let part = |id: &str, kind: &str, content: &[u8]| {
        let head = format!(
            "--{BOUNDARY}\r\nContent-Id: <{id}@prova>\r\nContent-Type: {kind}\r\nContent-Transfer-Encoding: binary\r\n\r\n"
        );
        [head.as_bytes(), content, b"\r\n"].concat()
    };
    let mut body = part(
        "root",
        "application/xop+xml;charset=utf-8;type=\"text/xml\"",
        text.as_bytes(),
    );
    if let Some((_, bytes)) = answer.file.filter(|(_, bytes)| !bytes.is_empty()) {
        body.extend(part("file", "application/octet-stream", &bytes));
    }
    body.extend(format!("--{BOUNDARY}--").bytes());
    let kind = format!(
        "multipart/related;start=\"<root@prova>\";type=\"application/xop+xml\";boundary=\"{BOUNDARY}\""
    );
    respond(200, &kind, body)
}

fn envelope(content: Element) -> String {
    let root =
        Element::new("S:Envelope").attr("xmlns:S", "http://schemas.xmlsoap.org/soap/envelope/");
    root.with(Element::new("S:Body").with(content)).to_compact()
}

fn receive(dir: &Path, call: &Element, parts: &[(String, Bytes)]) -> io::Result<Answer> {
    let zip = match call
        .at("arg1/dh/Include")
        .and_then(|include| include.attribute("href"))
    {
        Some(href) => parts
            .iter()
            .find(|(id, _)| id == href)
            .map(|(_, bytes)| bytes.to_vec()),
        None => BASE64_STANDARD.decode(call.text_at("arg1/dh").trim()).ok(),
    };
    let declared = ["improntaAlgoritmo", "improntaCodifica", "impronta"]
        .map(|name| call.text_at(&format!("sipReceive/{name}")));
    let Some(zip) = zip.filter(|zip| declared == ["SHA-256", "hex", &sha256_hex(zip)]) else {
        return Ok(Answer {
            error: Some("L’impronta dello ZIP non corrisponde"),
            ..Answer::default()
        });
    };
    let id = report::new_id();
    let folder = packages_dir(dir).join(&id);
    fs::create_dir_all(&folder)?;
    fs::write(folder.join("richiesta.xml"), call.to_utf8())?;
    fs::write(
        folder.join("SIPResult.xml"),
        intake::judge_package(dir, &zip, &id),
    )?;
    fs::write(folder.join("sip.zip"), zip)?;
    Ok(Answer {
        fields: vec![Element::leaf("idSip", id)],
        ..Answer::default()
    })
}

fn look_up(dir: &Path, is_poll: bool, id: &str) -> io::Result<Answer> {
    let folder = packages_dir(dir).join(id);
    let is_known = uuid::Uuid::try_parse(id).is_ok() && folder.is_dir();
    let (state, bytes) = match is_poll {
        _ if !is_known => ("PROVA_SCONOSCIUTO", Vec::new()),
        false => ("", fs::read(folder.join("sip.zip"))?),
        true if fs::File::create_new(folder.join("chiesto")).is_ok() => {
            ("PROVA_IN_ELABORAZIONE", Vec::new())
        }
        true => ("PROVA_ELABORATO", fs::read(folder.join("SIPResult.xml"))?),
    };
    Ok(Answer {
        error: (!is_known).then_some("Pacchetto sconosciuto"),
        fields: Vec::from_iter(is_poll.then(|| Element::leaf("statoSip", state))),
        file: Some((if is_poll { "esitoSip" } else { "sipFile" }, bytes)),
    })
}
