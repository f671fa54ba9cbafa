//! The wire: part order, authentication, and replies that are not what they should be.

use faldone_model::Known;
use std::io::{self, Read};
use std::sync::Arc;

use faldone_formats::xml::{self, Element};
use faldone_model::{Message, Problem, Rapporto};
use reqwest::blocking::multipart::{Form, Part};
use reqwest::blocking::{RequestBuilder, Response};
use url::Url;

use super::write::ADDITION_ROOT;
use super::{Auth, CERTIFICATE_PASSWORD, PASSWORD, Settings, reply, token};
use crate::http::{self, Extras, Failure, Received, upload};
use crate::{Files, PackageFile, Retry, Secrets, network};

pub(crate) struct Client {
    pub(super) settings: Settings,
    secrets: Secrets,
    pub(super) token: token::Kept,
}

/// Where a service is, and how it is called.
pub(super) struct Endpoint<'a> {
    pub url: Result<Url, Message>,
    pub auth: Auth,
    pub xml_part: &'a str,
}

impl Endpoint<'_> {
    pub fn new(url: Result<Url, Message>, auth: Auth) -> Self {
        Self {
            url,
            auth,
            xml_part: "XMLSIP",
        }
    }
}

/// A reply in ParER's XML, whatever its outcome.
pub(super) struct Reply {
    pub bytes: Vec<u8>,
    pub root: Element,
    pub rapporto: Rapporto,
}

impl Reply {
    /// Refusals come under status 200 too, so the body decides.
    pub fn read(received: Received) -> Result<Reply, Failure> {
        let root = xml::parse(&received.bytes).ok();
        match root.and_then(|root| Some((reply::read(&root)?, root))) {
            Some((rapporto, root)) => Ok(Reply {
                bytes: received.bytes,
                root,
                rapporto,
            }),
            None => Err(received.unexpected()),
        }
    }

    pub fn of(response: Response) -> Result<Reply, Failure> {
        Reply::read(Received::read(response)?)
    }

    /// The code of `EsitoGenerale`.
    pub fn code(&self) -> &str {
        self.rapporto
            .remarks
            .first()
            .map_or("", |remark| &remark.code)
    }

    /// ParER's code and words, inside one of our messages.
    pub fn quoted(&self, id: &str) -> Message {
        let text = self
            .rapporto
            .remarks
            .first()
            .map_or("", |remark| &remark.text);
        Message::new(id)
            .with("code", self.code())
            .with("text", text)
    }
}

impl Client {
    pub(crate) fn new(settings: Settings, secrets: Secrets) -> Self {
        Self {
            settings,
            secrets,
            token: token::Kept::default(),
        }
    }

    pub(super) fn secret(&self, name: &str) -> Result<&str, Failure> {
        let missing = || {
            Failure::undelivered(
                Message::new(format!("problem-no-{name}")),
                Retry::AfterPause,
            )
        };
        self.secrets
            .get(name)
            .map(String::as_str)
            .ok_or_else(missing)
    }

    /// A token may lapse on the way, so a refused one is replaced once.
    pub(super) fn post(
        &self,
        endpoint: &Endpoint,
        version: &str,
        index: &str,
        files: Option<(&[PackageFile], &Arc<dyn Files>)>,
    ) -> Result<Response, Failure> {
        let attempt = || {
            let url = endpoint.url.clone().map_err(misconfigured)?;
            let is_loopback = http::is_loopback(&url);
            let extras = self.extras(&url, endpoint.auth == Auth::Certificate)?;
            let (mut fields, mut token) = (vec![("VERSIONE", version)], None);
            match endpoint.auth {
                // No `Authorization` header goes with a password: ParER would take it for a token.
                Auth::Password => fields.extend([
                    ("LOGINNAME", self.settings.user_id.trim()),
                    ("PASSWORD", self.secret(PASSWORD)?),
                ]),
                Auth::Token => token = Some(self.token()?),
                Auth::Certificate => {}
            }
            fields.push((endpoint.xml_part, index));
            let plain = || {
                let add = |form: Form, &(name, text): &(&str, &str)| {
                    form.part(name.to_owned(), field(text))
                };
                fields.iter().fold(Form::new(), add)
            };
            let Some((files, content)) = files else {
                let request = http::client(is_loopback, extras)?.post(url);
                let request = token.into_iter().fold(request, RequestBuilder::bearer_auth);
                return http::send(request.multipart(plain()));
            };
            let form = with_files(plain(), files, |file| OnDemand {
                file: file.clone(),
                content: Arc::clone(content),
                reader: None,
            });
            let framing = upload::framing(with_files(plain(), files, |_| io::empty()))?;
            let length = framing + files.iter().map(|file| file.size).sum::<u64>();
            if length > self.settings.max_request_bytes() {
                return Err(self.too_large(index));
            }
            let request = upload::client(is_loopback, extras)?.post(url);
            let request = token
                .into_iter()
                .fold(request, reqwest::RequestBuilder::bearer_auth);
            upload::send_form(request, form, length, self.settings.network.reply_timeout())
        };
        let response = attempt()?;
        if endpoint.auth != Auth::Token || response.status() != 401 {
            return Ok(response);
        }
        self.token.forget();
        attempt()
    }

    pub(super) fn post_to(
        &self,
        url: Result<Url, Message>,
        with_certificate: bool,
    ) -> Result<RequestBuilder, Failure> {
        let url = url.map_err(misconfigured)?;
        Ok(self.http(&url, with_certificate)?.post(url))
    }

    pub(super) fn http(
        &self,
        url: &Url,
        with_certificate: bool,
    ) -> Result<reqwest::blocking::Client, Failure> {
        http::client(http::is_loopback(url), self.extras(url, with_certificate)?)
    }

    /// ParER would take the whole upload, and then answer as it does to a passing fault.
    fn too_large(&self, index: &str) -> Failure {
        let is_addition = xml::parse_str(index).is_ok_and(|root| root.name == ADDITION_ROOT);
        let id = if is_addition {
            "problem-addition-too-large"
        } else {
            Problem::TooLargeToSend.id()
        };
        let megabytes = self.settings.max_request_bytes() / 1_000_000;
        Failure::undelivered(Message::new(id).count("max", megabytes), Retry::ByHand)
    }

    /// Files are read at each call, so a renewed certificate needs no restart.
    fn extras(&self, url: &Url, with_certificate: bool) -> Result<Extras, Failure> {
        let extras = self
            .settings
            .network
            .extras(url, &self.secrets)
            .map_err(misconfigured)?;
        let identity = with_certificate
            .then(|| self.identity())
            .transpose()
            .map_err(misconfigured)?;
        Ok(Extras { identity, ..extras })
    }

    pub(super) fn identity(&self) -> Result<reqwest::Identity, Message> {
        let password = self.secret(CERTIFICATE_PASSWORD).unwrap_or_default();
        network::identity(self.settings.certificate_file.trim(), password)
    }
}

fn misconfigured(problem: Message) -> Failure {
    Failure::undelivered(problem, Retry::AfterPause)
}

/// A plain field, with no file name. Unlabelled text is read as Latin-1, which only ASCII survives.
fn field(text: &str) -> Part {
    let part = || Part::text(text.to_owned());
    match text.is_ascii() {
        true => part(),
        false => part()
            .mime_str("text/plain; charset=UTF-8")
            .unwrap_or_else(|_| part()),
    }
}

fn with_files<R: Read + Send + 'static>(
    form: Form,
    files: &[PackageFile],
    open: impl Fn(&PackageFile) -> R,
) -> Form {
    files.iter().fold(form, |form, file| {
        // The real name is in the index; this one only has to be ASCII and not empty.
        let part = Part::reader(open(file)).file_name(file.id.clone());
        form.part(file.id.clone(), part)
    })
}

/// Opens its file only when its turn comes, so that a unit may have thousands.
struct OnDemand {
    file: PackageFile,
    content: Arc<dyn Files>,
    reader: Option<Box<dyn Read + Send>>,
}

impl Read for OnDemand {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let reader = match &mut self.reader {
            Some(reader) => reader,
            unopened => unopened.insert(self.content.open(&self.file)?),
        };
        let count = reader.read(buffer)?;
        if count == 0 && !buffer.is_empty() {
            *reader = Box::new(io::empty());
        }
        Ok(count)
    }
}
