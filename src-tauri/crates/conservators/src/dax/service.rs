//! The calls of both routes. Neither proves anything by succeeding.

use std::fs::File;
use std::io::{self, BufWriter, Read, Seek, Write};
use std::sync::Arc;

use faldone_formats::digest::{copy_hashed, sha256_hex};
use faldone_formats::xml::Element;
use faldone_model::rapporto::{CheckResult, Comparison, Outcome};
use faldone_model::{Error, Message, Rapporto, Result};
use reqwest::blocking::{Body, RequestBuilder};
use reqwest::header::{CONTENT_TYPE, HeaderValue};
use zip::write::SimpleFileOptions;

use super::settings::fits_header;
use super::sftp::Session;
use super::soap::{DOWNLOAD, Operation, POLL, Reply, SUBMIT};
use super::{PASSWORD, Route, Settings, SipResult, folder, route_of};
use crate::http::{self, Extras, Failure};
use crate::services::not_offered;
use crate::{
    ConnectionStep, Connector, Evidence, Files, Inspection, PROXY_PASSWORD, Package, Polled,
    Retrieval, RetrievalKind, Retry, Secrets, Subject, Verdict, retrieval,
};

const SERVICES: &str = "IrisBusiness/business/soap";

pub(super) struct Client {
    pub settings: Settings,
    pub secrets: Secrets,
}

/// The reply of a service that understood the request.
struct Answer {
    reply: Reply,
    response: Element,
    bytes: Vec<u8>,
}

impl Answer {
    fn text(&self, path: &str) -> String {
        self.response.text_at(path).trim().to_owned()
    }

    /// The meanings of DAX's codes are not public, so they are only passed on.
    fn error(&self) -> Option<Message> {
        let code = self.text("serviceReturn/errCode");
        let words =
            ["errContext", "errMessage"].map(|name| self.text(&format!("serviceReturn/{name}")));
        let message = Message::new("problem-dax-error")
            .with("code", &code)
            .with("text", words.join(" ").trim());
        code.parse::<i64>()
            .is_ok_and(|code| code > 0)
            .then_some(message)
    }

    fn content(&self, path: &str) -> Result<Vec<u8>, Failure> {
        let content = self
            .response
            .at(path)
            .map_or(Some(Vec::new()), |dh| self.reply.content(dh));
        content.ok_or_else(|| {
            Failure::unanswered(Message::new("problem-reply-cut").with("detail", path))
        })
    }
}

impl Client {
    fn secret(&self, name: &str) -> Option<&str> {
        self.secrets.get(name).map(String::as_str)
    }

    fn request(&self, operation: &Operation) -> Result<RequestBuilder, Failure> {
        let unusable = |problem| Failure::undelivered(problem, Retry::AfterPause);
        let (settings, path) = (&self.settings, format!("{SERVICES}/{}", operation.service));
        let base = settings
            .base_url
            .trim()
            .trim_end_matches('/')
            .trim_end_matches(SERVICES);
        let url = http::resolve(base, &path).map_err(unusable)?;
        let password = self
            .secret(PASSWORD)
            .ok_or_else(|| unusable(Message::new("problem-no-password")))?;
        let password = HeaderValue::from_str(password)
            .ok()
            .filter(|_| fits_header(password));
        let mut password = password.ok_or_else(|| unusable(Message::new("finding-dax-header")))?;
        password.set_sensitive(true);
        let extras = Extras {
            authorities: settings.network.authorities().map_err(unusable)?,
            proxy: settings
                .network
                .proxy(&url, self.secret(PROXY_PASSWORD).unwrap_or_default())
                .map_err(unusable)?,
            identity: None,
        };
        let request = http::client(http::is_loopback(&url), extras)?.post(url);
        Ok(request
            .header("H_P_APP_ID", settings.app_id.trim())
            .header("H_P_APP_PWD", password)
            .header("SOAPAction", "\"\""))
    }

    fn call(
        &self,
        operation: &Operation,
        body: Body,
        content_type: &str,
        size: u64,
    ) -> Result<Answer, Failure> {
        let request = self
            .request(operation)?
            .header(CONTENT_TYPE, content_type)
            .body(body);
        let response = http::send(request, size, self.settings.network.reply_timeout())?;
        let status = response.status().as_u16();
        let kind = response
            .headers()
            .get(CONTENT_TYPE)
            .and_then(|kind| kind.to_str().ok());
        let kind = kind.unwrap_or_default().to_owned();
        let bytes = http::body(response)?;
        if status == 401 {
            let problem = Message::new("problem-login")
                .with("code", "HTTP 401")
                .with("text", self.settings.app_id.trim());
            return Err(Failure::undelivered(problem, Retry::AfterPause).with_reply(&bytes));
        }
        let reply = Reply::read(&kind, &bytes).ok_or_else(|| http::unexpected(status, &bytes))?;
        match (operation.response(&reply).cloned(), reply.fault()) {
            (Some(response), _) => Ok(Answer {
                reply,
                response,
                bytes,
            }),
            (None, Some(text)) if status != 403 => {
                let problem = Message::new("problem-dax-error")
                    .with("code", "SOAP")
                    .with("text", text);
                // It may be a refused login, or come after the package was stored.
                Err(Failure {
                    retry: Retry::AfterPause,
                    ..Failure::unanswered(problem).with_reply(&bytes)
                })
            }
            (None, _) => Err(http::unexpected(status, &bytes)),
        }
    }

    fn ask(&self, operation: &Operation, id: &str) -> Result<Answer, Failure> {
        let (body, content_type) = operation.about(id);
        self.call(operation, body.into(), &content_type, 0)
    }

    /// The whole request, in a temporary file: the ZIP's digest goes ahead of the ZIP.
    fn submission(
        &self,
        package: &Package,
        files: &Arc<dyn Files>,
    ) -> io::Result<(File, u64, String)> {
        // With no clock in it, the same package always gives the same ZIP.
        let options = SimpleFileOptions::default().last_modified_time(zip::DateTime::default());
        let mut zip = zip::ZipWriter::new(tempfile::tempfile()?);
        zip.start_file(&package.index_name, options)?;
        zip.write_all(package.index.as_bytes())?;
        for file in &package.files {
            zip.start_file(&file.id, options.large_file(file.size >= i32::MAX as u64))?;
            io::copy(&mut files.open(file)?, &mut zip)?;
        }
        let mut zip = zip.finish()?;
        zip.rewind()?;
        let (_, digest) = copy_hashed(&mut zip, &mut io::sink())?;
        zip.rewind()?;
        // The one client that sets these two sends a question mark.
        let [kind, protection] =
            [&self.settings.tipo_sip, &self.settings.tipo_protezione].map(|value| {
                Some(value.trim())
                    .filter(|value| !value.is_empty())
                    .unwrap_or("?")
            });
        let fields = [
            ("tipoSip", kind),
            ("tipoProtezione", protection),
            ("improntaAlgoritmo", "SHA-256"),
            ("improntaCodifica", "hex"),
            ("impronta", &digest),
        ];
        let mut out = BufWriter::new(tempfile::tempfile()?);
        let content_type = SUBMIT.write_with(&fields, &mut zip, self.settings.mtom, &mut out)?;
        let mut request = out.into_inner()?;
        let size = request.stream_position()?;
        request.rewind()?;
        Ok((request, size, content_type))
    }

    fn submit(
        &self,
        package: &Package,
        files: &Arc<dyn Files>,
        may_be_stored: bool,
    ) -> Result<Verdict, Failure> {
        // DAX is asked only by its own id, which was lost with the reply, and what it makes of
        // a package that comes twice is unknown.
        if may_be_stored {
            let reference = package
                .parcel
                .as_ref()
                .map_or("", |parcel| &parcel.reference);
            let problem = Message::new("problem-dax-lost-reply").with("reference", reference);
            return Err(Failure::undelivered(problem, Retry::ByHand));
        }
        let (request, size, content_type) = self.submission(package, files).map_err(|error| {
            Failure::undelivered(
                Message::new("problem-dax-zip").with("detail", error),
                Retry::ByHand,
            )
        })?;
        let answer = self.call(&SUBMIT, Body::sized(request, size), &content_type, size)?;
        match (answer.text("idSip"), answer.error()) {
            (ticket, _) if !ticket.is_empty() => Ok(Verdict::Awaiting {
                how: Message::new("event-dax-submitted")
                    .with("id", &ticket)
                    .with("text", answer.text("serviceReturn/warnMessage")),
                reply: answer.bytes,
                ticket,
            }),
            // It may be the password, so nothing else is tried until a person has read it.
            (_, Some(problem)) => {
                Err(Failure::undelivered(problem, Retry::AfterPause).with_reply(&answer.bytes))
            }
            (_, None) => Err(http::unexpected(200, &answer.bytes)),
        }
    }

    fn deposit(
        &self,
        package: &Package,
        files: &Arc<dyn Files>,
        may_be_stored: bool,
    ) -> Result<Verdict, Failure> {
        let session = Session::open(&self.settings, self.secret(PASSWORD))?;
        let delivered = folder::deliver(&session, package, files, may_be_stored);
        session.close();
        delivered.map(Verdict::Delivered)
    }
}

impl Connector for Client {
    fn send(&self, package: &Package, files: &Arc<dyn Files>, may_be_stored: bool) -> Verdict {
        let sent = match self.settings.route {
            route if route_of(package) != Some(route) => Err(Failure::undelivered(
                Message::new("problem-dax-other-route"),
                Retry::ByHand,
            )),
            Route::Folder => self.deposit(package, files, may_be_stored),
            Route::Service => self.submit(package, files, may_be_stored),
        };
        sent.unwrap_or_else(Verdict::from)
    }

    fn poll(&self, package: &Package, ticket: &str) -> Result<Polled> {
        let answer = self.ask(&POLL, ticket)?;
        let document = answer.content("esitoSip/dh")?;
        if document.is_empty() {
            let waiting = Message::new("event-dax-waiting").with("state", answer.text("statoSip"));
            return answer
                .error()
                .map_or(Ok(Polled::Waiting(waiting)), |problem| {
                    Err(Error::refusal(problem))
                });
        }
        let result = SipResult::parse(&document)
            .ok_or_else(|| Error::fault(Message::new("problem-dax-unreadable-report")))?;
        let rapporto = result.of_manifest(package);
        // A refusal of another package says nothing of ours.
        let is_refused = rapporto.outcome == Outcome::Negative && rapporto.agrees();
        let evidence = Evidence {
            rapporto,
            reply: answer.bytes,
            document: Some(document),
        };
        Ok(Polled::Settled(Box::new(if is_refused {
            Verdict::Rejected(evidence)
        } else {
            Verdict::Stored(evidence)
        })))
    }

    fn dry_run(&self, _: &Package, _: &Arc<dyn Files>) -> Result<Rapporto> {
        Err(not_offered())
    }

    /// A package alone does not say what DAX calls it.
    fn retrieve(&self, _: &Package, _: RetrievalKind, _: &mut dyn Write) -> Result<()> {
        Err(not_offered())
    }

    fn fetch(&self, subject: &Subject, retrieval: &Retrieval, out: &mut dyn Write) -> Result<()> {
        let sent = subject
            .sent
            .first()
            .filter(|_| !retrieval.is_partial())
            .ok_or_else(not_offered)?;
        let ticket = sent
            .ticket
            .as_ref()
            .ok_or_else(|| Error::refusal(Message::new("error-dax-no-ticket")))?;
        let answer = self.ask(&DOWNLOAD, ticket)?;
        let zip = answer.content("sipFile/dh")?;
        if zip.is_empty() {
            let not_ready = Message::new("problem-package-not-ready")
                .with("code", answer.text("serviceReturn/codEsito"))
                .with("text", answer.text("serviceReturn/desEsito"));
            return Err(Error::refusal(answer.error().unwrap_or(not_ready)));
        }
        out.write_all(&zip)
            .map_err(|error| retrieval::damaged(&error))
    }

    /// The service is asked about a package that does not exist, so nothing can be stored.
    fn test_connection(&self) -> Result<Vec<ConnectionStep>> {
        let (names, tried): (&[&str], _) = match self.settings.route {
            Route::Folder => (
                &["reach", "host-key", "login", "sftp-folder"],
                Session::open(&self.settings, self.secret(PASSWORD)).map(Session::close),
            ),
            Route::Service => (
                &["reach", "dax-service"],
                self.ask(&POLL, "00000000-0000-0000-0000-000000000000")
                    .map(drop),
            ),
        };
        let problem = tried.err().map(|failure| failure.problem);
        let failed_at = problem
            .as_ref()
            .map_or(names.len(), |problem| match problem.id.as_str() {
                "problem-unreachable"
                | "problem-certificate"
                | "problem-ca-file"
                | "problem-proxy-login" => 0,
                "problem-host-key-unknown" | "problem-host-key-changed" => 1,
                "problem-login" | "problem-no-password" | "problem-sftp-key-file" => {
                    2.min(names.len() - 1)
                }
                _ => names.len() - 1,
            });
        let step = |(position, name): (usize, &&str)| ConnectionStep {
            label: Message::new(format!("step-{name}")),
            result: match position.cmp(&failed_at) {
                std::cmp::Ordering::Less => CheckResult::Passed,
                std::cmp::Ordering::Equal => CheckResult::Failed,
                std::cmp::Ordering::Greater => CheckResult::NotRun,
            },
            problem: problem.clone().filter(|_| position == failed_at),
        };
        Ok(names.iter().enumerate().map(step).collect())
    }
}

/// Compares the ZIP that DAX gives back with the package that was sent.
pub(crate) fn inspect(zip: impl Read + Seek, sent: &Package) -> Result<Inspection> {
    let mut entries = retrieval::entries(zip)?;
    let index = (
        &sent.index_name,
        Message::new("compared-index"),
        sha256_hex(sent.index.as_bytes()),
    );
    let files = sent
        .files
        .iter()
        .map(|file| (&file.id, Message::literal(&file.name), file.sha256.clone()));
    let expected: Vec<_> = files.chain([index]).collect();
    let mut comparisons = Vec::new();
    for (name, label, sha256) in &expected {
        let found = entries.iter().find(|entry| entry.name == **name);
        comparisons.push(Comparison::of_hash(
            label.clone(),
            sha256,
            found.map_or("", |entry| &entry.sha256),
        ));
    }
    for entry in &mut entries {
        let ours = sent.files.iter().find(|file| file.id == entry.name);
        entry.original_name = ours.map(|file| file.name.clone());
        if expected.iter().all(|(name, ..)| **name != entry.name) {
            comparisons.push(
                Comparison::of_hash(Message::new("compared-foreign-file"), "", &entry.sha256)
                    .at(&entry.name),
            );
        }
    }
    Ok(Inspection {
        entries,
        comparisons,
    })
}
