//! Sessions, and the calls on documents.

use std::collections::{HashMap, HashSet};
use std::fs::{self, File};
use std::io::{self, Cursor, Write};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use faldone_formats::digest::copy_hashed;
use faldone_formats::xml::{self, Element};
use http_body_util::{BodyExt, Full, Limited};
use hyper::body::{Bytes, Incoming};
use hyper::{Request, Response};
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use super::envelope::Signer;
use super::store::{self, DATA, Document, Fault};
use super::{BUCKET, CLASS_SUFFIX, PASSWORD, POLICY, USER};

const PARAMETERS: &str = "conserve.xml";
const INDEX: &str = "index.xml";
const NOTICE: &str = "Ricevuta del LegalDoc di prova di Faldone. Il suo contenuto è inventato e non ha valore legale.";

type Answer = Response<Full<Bytes>>;

/// A refusal, or a connection that is closed with no reply.
enum Stop {
    Refused(u16, &'static str, String),
    Silence(io::Error),
}

impl From<io::Error> for Stop {
    fn from(error: io::Error) -> Self {
        Stop::Silence(error)
    }
}

fn require(holds: bool, status: u16, code: &'static str, text: &str) -> Result<(), Stop> {
    holds
        .then_some(())
        .ok_or_else(|| Stop::Refused(status, code, text.to_owned()))
}

fn unreadable(error: impl std::fmt::Display) -> Stop {
    Stop::Refused(
        400,
        "PROVA-RICHIESTA",
        format!("Richiesta illeggibile: {error}"),
    )
}

fn answer(status: u16, body: impl Into<Bytes>) -> Answer {
    let mut response = Response::new(Full::new(body.into()));
    *response.status_mut() = hyper::StatusCode::from_u16(status).unwrap_or_default();
    response
}

fn hash_of(path: &Path) -> io::Result<String> {
    Ok(copy_hashed(&mut File::open(path)?, &mut io::sink())?.1)
}

fn new_id() -> String {
    format!("PROVA-{}", uuid::Uuid::new_v4().simple())
}

pub(super) struct Service {
    dir: PathBuf,
    signer: Signer,
    sessions: Mutex<HashSet<String>>,
}

impl Service {
    pub fn new(dir: &Path) -> io::Result<Service> {
        fs::create_dir_all(dir.join("documents"))?;
        Ok(Service {
            dir: std::path::absolute(dir)?,
            signer: Signer::new().map_err(io::Error::other)?,
            sessions: Mutex::default(),
        })
    }

    fn sessions(&self) -> MutexGuard<'_, HashSet<String>> {
        self.sessions.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub async fn serve(self: Arc<Self>, request: Request<Incoming>) -> io::Result<Answer> {
        match self.route(request).await {
            Ok(answer) => Ok(answer),
            Err(Stop::Silence(error)) => Err(error),
            Err(Stop::Refused(status, code, text)) => {
                let error = Element::new("error")
                    .field("code", code)
                    .field("description", text);
                Ok(answer(status, error.to_utf8()))
            }
        }
    }

    async fn route(&self, request: Request<Incoming>) -> Result<Answer, Stop> {
        let (head, body) = request.into_parts();
        let header = |name: &str| {
            head.headers
                .get(name)
                .and_then(|value| value.to_str().ok())
                .unwrap_or_default()
        };
        let steps: Vec<&str> = head.uri.path().split('/').skip(1).collect();
        let (method, session) = (head.method.as_str(), header("ldsessionid"));
        let (bucket, token) = match (method, &steps[..]) {
            ("POST", ["ws", "session"]) => return self.login(body).await,
            ("DELETE", ["ws", "session"]) => {
                self.sessions().remove(session);
                return Ok(answer(200, ""));
            }
            ("POST", ["ws", bucket, "document"]) => (*bucket, None),
            ("GET" | "PUT" | "DELETE", ["ws", bucket, "document", token]) => {
                (*bucket, Some(*token))
            }
            _ => return Ok(answer(404, "")),
        };
        let staged = tempfile::tempdir_in(&self.dir)?;
        if method != "GET" {
            receive(body, header("content-type"), staged.path()).await?;
        }
        require(
            self.sessions().contains(session),
            401,
            "PROVA-SESSIONE",
            "Sessione scaduta o sconosciuta",
        )?;
        require(bucket == BUCKET, 400, "PROVA-BUCKET", "Bucket sconosciuto")?;
        let known = token.and_then(|token| store::find(&self.dir, token));
        require(
            known.is_some() == token.is_some(),
            404,
            "PROVA-TOKEN",
            "Token sconosciuto",
        )?;
        let is_changed = known.as_ref().is_some_and(|known| !known.status.is_empty());
        require(
            method == "GET" || !is_changed,
            400,
            "PROVA-STATO",
            "Documento già cancellato o rettificato",
        )?;
        match (method, known) {
            ("GET", Some(known)) => Ok(exhibit(&known)?),
            ("DELETE", Some(known)) => {
                let parameters = parameters(staged.path())?;
                require(
                    parameters.text_at("path") == known.path,
                    400,
                    "PROVA-PERCORSO",
                    "Percorso diverso",
                )?;
                known.mark("D")?;
                Ok(answer(
                    201,
                    self.receipt(
                        &Document {
                            token: new_id(),
                            ..known
                        },
                        true,
                    )?,
                ))
            }
            (_, replaced) => self.conserve(staged.path(), session, replaced),
        }
    }

    async fn login(&self, body: Incoming) -> Result<Answer, Stop> {
        let body = Limited::new(body, 4096)
            .collect()
            .await
            .map_err(unreadable)?
            .to_bytes();
        let fields: HashMap<_, _> = url::form_urlencoded::parse(&body).collect();
        let is = |name: &str, value: &str| fields.get(name).is_some_and(|given| given == value);
        require(
            is("userid", USER) && is("password", PASSWORD),
            401,
            "PROVA-ACCESSO",
            "Credenziali errate",
        )?;
        let session = new_id();
        self.sessions().insert(session.clone());
        let reply = Element::new("loginResponse")
            .field("code", "PROVA-OK")
            .field("LDSessionId", session);
        Ok(answer(200, reply.field("pdv", new_id()).to_utf8()))
    }

    fn conserve(
        &self,
        staged: &Path,
        session: &str,
        replaced: Option<Document>,
    ) -> Result<Answer, Stop> {
        let parameters = parameters(staged)?;
        let sha256 = hash_of(&staged.join(DATA)).map_err(unreadable)?;
        let index =
            xml::parse(&fs::read(staged.join(INDEX)).map_err(unreadable)?).map_err(unreadable)?;
        let agrees = parameters.text_at("data_file/data_hash") == sha256
            && parameters.text_at("index_file/index_hash") == hash_of(&staged.join(INDEX))?;
        require(agrees, 400, "PROVA-IMPRONTA", "Un’impronta non corrisponde")?;
        let class = index.attribute("documentClass").unwrap_or_default();
        require(
            class.ends_with(CLASS_SUFFIX),
            400,
            "PROVA-CLASSE",
            "Classe sconosciuta: il codice deve finire con di_prova",
        )?;
        let has_date = index.all("field").iter().any(|field| {
            field.attribute("name") == Some("__data_documento_dt")
                && jiff::civil::Date::strptime(
                    "%d-%m-%Y",
                    field.text().get(..10).unwrap_or_default(),
                )
                .is_ok()
        });
        require(
            has_date,
            400,
            "PROVA-DATA",
            "Manca __data_documento_dt, nella forma gg-mm-aaaa",
        )?;
        let fault = store::take_fault(&self.dir, &sha256);
        if fault == Some(Fault::ExpireSession) {
            self.sessions().remove(session);
        }
        require(
            fault != Some(Fault::ExpireSession),
            401,
            "PROVA-SESSIONE",
            "Sessione scaduta",
        )?;
        require(
            fault != Some(Fault::Refuse),
            400,
            "PROVA-RIFIUTO",
            "Rifiuto richiesto per prova",
        )?;
        let silent_on = |lost: Fault| match fault == Some(lost) {
            true => Err(Stop::Silence(io::ErrorKind::ConnectionAborted.into())),
            false => Ok(()),
        };
        silent_on(Fault::LoseRequest)?;
        let document = Document {
            token: new_id(),
            name: parameters.text_at("data_file/data_name"),
            sha256: if fault == Some(Fault::WrongHash) {
                "0".repeat(64)
            } else {
                sha256
            },
            path: parameters.text_at("path"),
            ..Document::default()
        };
        let receipt = self.receipt(&document, replaced.is_some())?;
        fs::write(staged.join("receipt.p7m"), &receipt)?;
        store::keep(&self.dir, staged, &document)?;
        replaced.map_or(Ok(()), |replaced| replaced.mark("R"))?;
        silent_on(Fault::LoseReply)?;
        Ok(answer(201, receipt))
    }

    /// One client expects the older form from rectify and delete.
    fn receipt(&self, document: &Document, is_older: bool) -> io::Result<Vec<u8>> {
        let file = Element::new("File")
            .field("Path", &document.name)
            .field("Hash", &document.sha256);
        let opening = match is_older {
            true => {
                let token = Element::leaf("meta", &document.token).attr("key", "token");
                let more =
                    Element::new("MoreInfo").with(Element::new("EmbeddMetadata").with(token));
                Element::new("IdC").with(Element::new("VdC").with(more))
            }
            false => Element::new("sincro:PIndex")
                .attr("xmlns:sincro", "http://www.uni.com/U3011/sincro-v2/")
                .with(Element::new("sincro:SelfDescription").field("sincro:ID", &document.token)),
        };
        let time = Element::new("TimeReference")
            .field("TimeInfo", format!("{:.0}", jiff::Timestamp::now()));
        let index = opening
            .with(
                Element::new("FileGroup")
                    .field("Description", NOTICE)
                    .with(file),
            )
            .with(Element::new("Process").with(time));
        self.signer
            .wrap(index.to_utf8().as_bytes())
            .map_err(io::Error::other)
    }
}

fn parameters(staged: &Path) -> Result<Element, Stop> {
    let parameters =
        xml::parse(&fs::read(staged.join(PARAMETERS)).map_err(unreadable)?).map_err(unreadable)?;
    require(
        parameters.text_at("policy_id") == POLICY,
        400,
        "PROVA-POLICY",
        "Policy sconosciuta",
    )?;
    require(
        parameters.text_at("path").starts_with('/'),
        400,
        "PROVA-PERCORSO",
        "Il percorso deve iniziare con /",
    )?;
    Ok(parameters)
}

async fn receive(body: Incoming, content_type: &str, staged: &Path) -> Result<(), Stop> {
    let boundary = multer::parse_boundary(content_type).map_err(unreadable)?;
    let mut parts = multer::Multipart::new(body.into_data_stream(), boundary);
    for (name, file) in [
        ("PARAMFILE", PARAMETERS),
        ("INDEXFILE", INDEX),
        ("DATAFILE", DATA),
    ] {
        let Some(mut part) = parts.next_field().await.map_err(unreadable)? else {
            break;
        };
        require(
            part.name() == Some(name),
            400,
            "PROVA-RICHIESTA",
            "Parti sconosciute o fuori ordine",
        )?;
        let mut file = File::create(staged.join(file))?;
        while let Some(chunk) = part.chunk().await.map_err(unreadable)? {
            file.write_all(&chunk)?;
        }
    }
    Ok(())
}

fn exhibit(document: &Document) -> io::Result<Answer> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    let receipt = format!("{}.xml.p7m", document.token);
    for (name, file) in [
        (&*document.name, DATA),
        (PARAMETERS, PARAMETERS),
        (INDEX, INDEX),
        (&receipt, "receipt.p7m"),
    ] {
        zip.start_file(name, SimpleFileOptions::default())?;
        io::copy(&mut File::open(document.dir.join(file))?, &mut zip)?;
    }
    let mut response = answer(200, zip.finish()?.into_inner());
    if let (false, Ok(status)) = (document.status.is_empty(), document.status.parse()) {
        response.headers_mut().insert("x-document-status", status);
    }
    Ok(response)
}
