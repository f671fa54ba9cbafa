//! The web service: submitting a package, asking for its verdict, and getting it back.

use std::fs::File;
use std::io::{self, BufWriter, Cursor, Read, Seek};
use std::sync::Arc;

use faldone_formats::xml::Element;
use faldone_model::rapporto::Outcome;
use faldone_model::{Error, Known, Message, Problem, Result};
use reqwest::RequestBuilder;
use reqwest::header::{CONTENT_TYPE, HeaderValue};
use zip::CompressionMethod;

use super::SipResult;
use super::connection::Client;
use super::settings::fits_header;
use super::soap::{DOWNLOAD, Operation, POLL, Reply, SUBMIT};
use crate::http::{self, Failure, Received, upload};
use crate::{Evidence, Files, Package, Polled, Retry, Verdict, flat};

const SERVICES: &str = "IrisBusiness/business/soap";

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
        content.ok_or_else(|| Failure::reply_cut(path))
    }
}

impl Client {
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
            .password()
            .ok_or_else(|| unusable(Problem::NoPassword.message()))?;
        let password = HeaderValue::from_str(password)
            .ok()
            .filter(|_| fits_header(password));
        let mut password = password.ok_or_else(|| unusable(Message::new("finding-dax-header")))?;
        password.set_sensitive(true);
        let extras = settings
            .network
            .extras(&url, &self.secrets)
            .map_err(unusable)?;
        let request = upload::client(http::is_loopback(&url), extras)?.post(url);
        Ok(request
            .header("H_P_APP_ID", settings.app_id.trim())
            .header("H_P_APP_PWD", password)
            .header("SOAPAction", "\"\""))
    }

    fn call(
        &self,
        operation: &Operation,
        body: impl Read + Unpin + Send + 'static,
        content_type: &str,
        size: u64,
    ) -> Result<Answer, Failure> {
        let request = self.request(operation)?.header(CONTENT_TYPE, content_type);
        let response = upload::send(request, body, size, self.settings.network.reply_timeout())?;
        let kind = response
            .headers()
            .get(CONTENT_TYPE)
            .and_then(|kind| kind.to_str().ok());
        let kind = kind.unwrap_or_default().to_owned();
        let received = Received::read(response)?;
        if received.status == 401 {
            let problem = Problem::LoginRefused
                .message()
                .with("code", "HTTP 401")
                .with("text", self.settings.app_id.trim());
            return Err(
                Failure::undelivered(problem, Retry::AfterPause).with_reply(&received.bytes)
            );
        }
        let reply = Reply::read(&kind, &received.bytes).ok_or_else(|| received.unexpected())?;
        match (operation.response(&reply).cloned(), reply.fault()) {
            (Some(response), _) => Ok(Answer {
                reply,
                response,
                bytes: received.bytes,
            }),
            (None, Some(text)) if received.status != 403 => {
                let problem = Message::new("problem-dax-error")
                    .with("code", "SOAP")
                    .with("text", text);
                // It may be a refused login, or come after the package was stored.
                Err(Failure {
                    retry: Retry::AfterPause,
                    ..Failure::unanswered(problem).with_reply(&received.bytes)
                })
            }
            (None, _) => Err(received.unexpected()),
        }
    }

    fn ask(&self, operation: &Operation, id: &str) -> Result<Answer, Failure> {
        let (body, content_type) = operation.about(id);
        let size = body.len() as u64;
        self.call(operation, Cursor::new(body), &content_type, size)
    }

    /// The whole request, in a temporary file: the ZIP's digest goes ahead of the ZIP.
    fn submission(
        &self,
        package: &Package,
        files: &Arc<dyn Files>,
    ) -> io::Result<(File, u64, String)> {
        let mut zip = tempfile::tempfile()?;
        let digest = flat::write_zip(&mut zip, package, &**files, CompressionMethod::Deflated)?;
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

    pub(super) fn submit(
        &self,
        package: &Package,
        files: &Arc<dyn Files>,
        may_be_stored: bool,
    ) -> Result<Verdict, Failure> {
        // DAX is asked only by its own id, which was lost with the reply, and what it makes of
        // a package that comes twice is unknown.
        if may_be_stored {
            let problem =
                Message::new("problem-dax-lost-reply").with("reference", package.reference());
            return Err(Failure::undelivered(problem, Retry::ByHand));
        }
        let (request, size, content_type) = self.submission(package, files).map_err(|error| {
            Failure::undelivered(
                Message::new("problem-dax-zip").with("detail", error),
                Retry::ByHand,
            )
        })?;
        let answer = self.call(&SUBMIT, request, &content_type, size)?;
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
            (_, None) => {
                let problem = Message::new("problem-not-xml").with("status", 200);
                Err(Failure::unanswered(problem).with_reply(&answer.bytes))
            }
        }
    }

    pub(super) fn verdict(&self, package: &Package, ticket: &str) -> Result<Polled> {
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

    pub(super) fn download(&self, ticket: &str) -> Result<Vec<u8>> {
        let answer = self.ask(&DOWNLOAD, ticket)?;
        let zip = answer.content("sipFile/dh")?;
        if zip.is_empty() {
            let not_ready = Message::new("problem-package-not-ready")
                .with("code", answer.text("serviceReturn/codEsito"))
                .with("text", answer.text("serviceReturn/desEsito"));
            return Err(Error::refusal(answer.error().unwrap_or(not_ready)));
        }
        Ok(zip)
    }

    /// Asks about a package that does not exist, so nothing can be stored.
    pub(super) fn probe(&self) -> Result<(), Failure> {
        self.ask(&POLL, "00000000-0000-0000-0000-000000000000")
            .map(drop)
    }
}
