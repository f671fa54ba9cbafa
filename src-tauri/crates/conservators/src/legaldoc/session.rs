//! Logging in and out, and the calls made in between.

use std::cell::RefCell;

use faldone_formats::xml;
use faldone_model::{Known, Problem};
use reqwest::Method;
use reqwest::blocking::multipart::Form;
use reqwest::blocking::{RequestBuilder, Response};
use url::Url;

use super::receipt::refusal;
use super::{PASSWORD, Settings};
use crate::http::{self, Failure, Received, upload};
use crate::{Retry, Secrets};

const HEADER: &str = "ldsessionid";

pub(crate) struct Client {
    pub settings: Settings,
    pub secrets: Secrets,
}

/// One for each unit, since how long a session lasts is unknown. Dropping it logs out.
pub(super) struct Session<'a> {
    client: &'a Client,
    http: reqwest::blocking::Client,
    base: Url,
    id: RefCell<String>,
}

impl Client {
    pub(super) fn login(&self) -> Result<Session<'_>, Failure> {
        let unusable = |problem| Failure::undelivered(problem, Retry::AfterPause);
        let base = http::resolve(&self.settings.base_url, "").map_err(unusable)?;
        let extras = self
            .settings
            .network
            .extras(&base, &self.secrets)
            .map_err(unusable)?;
        let session = Session {
            http: http::client(http::is_loopback(&base), extras)?,
            client: self,
            base,
            id: RefCell::default(),
        };
        session.renew()?;
        Ok(session)
    }
}

impl Session<'_> {
    fn url(&self, steps: &[&str]) -> Url {
        let mut url = self.base.clone();
        if let Ok(mut path) = url.path_segments_mut() {
            path.pop_if_empty().extend(steps);
        }
        url
    }

    fn request(&self, method: Method, steps: &[&str]) -> RequestBuilder {
        self.http.request(method, self.url(steps))
    }

    /// A login stores nothing, however it ends.
    fn renew(&self) -> Result<(), Failure> {
        let id = self.new_id().map_err(|failure| Failure {
            was_delivered: false,
            ..failure
        })?;
        self.id.replace(id);
        Ok(())
    }

    fn new_id(&self) -> Result<String, Failure> {
        let paused = |problem| Failure::undelivered(problem, Retry::AfterPause);
        let password = self.client.secrets.get(PASSWORD);
        let password = password.ok_or_else(|| paused(Problem::NoPassword.message()))?;
        let request = self
            .request(Method::POST, &["session"])
            .header("Accept", "application/xml")
            .form(&[
                ("userid", self.client.settings.user.trim()),
                ("password", password),
            ]);
        let reply = Received::read(http::send(request)?)?;
        if let Some(remark) = refusal(&reply.bytes).filter(|_| reply.status < 500) {
            let problem = Problem::LoginRefused
                .message()
                .with("code", remark.code)
                .with("text", remark.text);
            return Err(paused(problem).with_reply(&reply.bytes));
        }
        let id = xml::parse(&reply.bytes)
            .map(|root| root.text_at("LDSessionId"))
            .unwrap_or_default();
        match reply.status {
            200 if !id.is_empty() && id.chars().all(|c| c.is_ascii_graphic()) => Ok(id),
            // A reply that may hold a session id is not kept.
            200 => Err(reply.unexpected().with_reply(&[])),
            _ => Err(reply.unexpected()),
        }
    }

    /// Calls the bucket's documents, or the one with `token`.
    pub fn call(
        &self,
        method: &Method,
        token: Option<&str>,
        complete: impl Fn(RequestBuilder) -> RequestBuilder,
    ) -> Result<Response, Failure> {
        self.in_session(token, |url, id| {
            http::send(complete(
                self.http.request(method.clone(), url).header(HEADER, id),
            ))
        })
    }

    /// Likewise, with a form of `length` bytes.
    pub fn upload(
        &self,
        method: &Method,
        token: Option<&str>,
        length: u64,
        form: impl Fn() -> Result<Form, Failure>,
    ) -> Result<Response, Failure> {
        let network = &self.client.settings.network;
        self.in_session(token, |url, id| {
            let extras = network.extras(&url, &self.client.secrets);
            let extras =
                extras.map_err(|problem| Failure::undelivered(problem, Retry::AfterPause))?;
            let request =
                upload::client(http::is_loopback(&url), extras)?.request(method.clone(), url);
            upload::send_form(
                request.header(HEADER, id),
                form()?,
                length,
                network.reply_timeout(),
            )
        })
    }

    /// If the session is turned away, it logs in again, once.
    fn in_session(
        &self,
        token: Option<&str>,
        send: impl Fn(Url, &str) -> Result<Response, Failure>,
    ) -> Result<Response, Failure> {
        let mut steps = vec![self.client.settings.bucket.trim(), "document"];
        steps.extend(token);
        let attempt = || send(self.url(&steps), &self.id.borrow());
        let response = attempt()?;
        if !matches!(response.status().as_u16(), 401 | 403) {
            return Ok(response);
        }
        self.renew()?;
        attempt()
    }
}

impl Drop for Session<'_> {
    fn drop(&mut self) {
        let id = self.id.take();
        if !id.is_empty() {
            // A session that stays open harms no record.
            let request = self
                .request(Method::DELETE, &["session"])
                .header(HEADER, id);
            let _ = http::send(request.timeout(std::time::Duration::from_secs(20)));
        }
    }
}
