//! The wire: part order, authentication, and replies that are not what they should be.

use std::io::{self, Read};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::{Duration, Instant};

use faldone_formats::xml::{self, Element};
use faldone_model::{Message, Rapporto};
use reqwest::blocking::multipart::{Form, Part};
use reqwest::blocking::{RequestBuilder, Response};
use url::Url;

use super::{CLIENT_SECRET, PASSWORD, Settings, reply};
use crate::http::{self, Failure};
use crate::{Files, PackageFile, Retry, Secrets};

/// A token is renewed this long before it expires.
const TOKEN_MARGIN: Duration = Duration::from_secs(30);

pub(crate) struct Client {
    pub(super) settings: Settings,
    secrets: Secrets,
    token: Mutex<Option<(String, Instant)>>,
}

/// A reply in ParER's XML, whatever its outcome.
pub(super) struct Reply {
    pub bytes: Vec<u8>,
    pub root: Element,
    pub rapporto: Rapporto,
}

impl Reply {
    /// Refusals come under status 200 too, so the body decides.
    pub fn read(status: u16, body: impl Read) -> Result<Reply, Failure> {
        let bytes = http::body(body)?;
        let root = xml::parse(&bytes).ok();
        match root.and_then(|root| Some((reply::read(&root)?, root))) {
            Some((rapporto, root)) => Ok(Reply {
                bytes,
                root,
                rapporto,
            }),
            None => Err(http::unexpected(status, &bytes)),
        }
    }

    pub fn of(response: Response) -> Result<Reply, Failure> {
        Reply::read(response.status().as_u16(), response)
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
            token: Mutex::new(None),
        }
    }

    fn secret(&self, name: &str) -> Result<&str, Failure> {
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

    /// No `Authorization` header goes with a password: ParER would take it for a token.
    pub(super) fn post_with_password(
        &self,
        url: Result<Url, Message>,
        version: &str,
        index: &str,
        files: Option<(&[PackageFile], &Arc<dyn Files>)>,
    ) -> Result<Response, Failure> {
        let mut form = Form::new()
            .part("VERSIONE", field(version))
            .part("LOGINNAME", field(self.settings.user_id.trim()))
            .part("PASSWORD", field(self.secret(PASSWORD)?))
            .part("XMLSIP", field(index));
        let mut size = 0;
        if let Some((files, content)) = files {
            for file in files {
                size += file.size;
                let reader = OnDemand {
                    file: file.clone(),
                    content: Arc::clone(content),
                    reader: None,
                };
                // The real name is in the index; this one only has to be ASCII and not empty.
                form = form.part(
                    file.id.clone(),
                    Part::reader_with_length(reader, file.size).file_name(file.id.clone()),
                );
            }
        }
        http::send(post(url)?.multipart(form), size)
    }

    /// A token may lapse on the way, so a refused one is replaced once.
    pub(super) fn post_with_token(
        &self,
        url: Result<Url, Message>,
        version: &str,
        index: &str,
    ) -> Result<Response, Failure> {
        let attempt = || {
            let form = Form::new()
                .part("VERSIONE", field(version))
                .part("XMLSIP", field(index));
            http::send(
                post(url.clone())?
                    .bearer_auth(self.token()?)
                    .multipart(form),
                0,
            )
        };
        let response = attempt()?;
        if response.status() != 401 {
            return Ok(response);
        }
        *self.token.lock().unwrap_or_else(PoisonError::into_inner) = None;
        attempt()
    }

    fn token(&self) -> Result<String, Failure> {
        let mut kept = self.token.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some((token, _)) = kept
            .as_ref()
            .filter(|(_, renewal)| Instant::now() < *renewal)
        {
            return Ok(token.clone());
        }
        // Whatever goes wrong here, the submission itself has not left.
        let (token, lifetime) = self.request_token().map_err(|failure| Failure {
            was_delivered: false,
            reply: None,
            ..failure
        })?;
        *kept = Some((
            token.clone(),
            Instant::now() + lifetime.saturating_sub(TOKEN_MARGIN),
        ));
        Ok(token)
    }

    fn request_token(&self) -> Result<(String, Duration), Failure> {
        let mut form = vec![
            ("grant_type", "password"),
            ("client_id", self.settings.client_id.trim()),
            ("username", self.settings.user_id.trim()),
            ("password", self.secret(PASSWORD)?),
        ];
        form.extend(
            self.secret(CLIENT_SECRET)
                .map(|secret| ("client_secret", secret)),
        );
        let response = http::send(post(self.settings.token())?.form(&form), 0)?;
        let status = response.status().as_u16();
        let bytes = http::body(response)?;
        let answer: serde_json::Value = serde_json::from_slice(&bytes).unwrap_or_default();
        match (answer["access_token"].as_str(), answer["error"].as_str()) {
            (Some(token), _) if status == 200 => {
                let seconds = answer["expires_in"].as_u64().unwrap_or(0).min(86_400);
                Ok((token.to_owned(), Duration::from_secs(seconds)))
            }
            (_, Some(code)) if status < 500 => {
                let text = answer["error_description"].as_str().unwrap_or_default();
                let problem = Message::new("problem-login")
                    .with("code", code)
                    .with("text", text);
                Err(Failure::undelivered(problem, Retry::AfterPause))
            }
            _ => Err(http::unexpected(status, &bytes)),
        }
    }
}

fn post(url: Result<Url, Message>) -> Result<RequestBuilder, Failure> {
    let url = url.map_err(|problem| Failure::undelivered(problem, Retry::AfterPause))?;
    Ok(http::client(http::is_loopback(&url))?.post(url))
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
