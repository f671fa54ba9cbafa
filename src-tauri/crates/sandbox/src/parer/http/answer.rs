//! What a service answers, and its form on the wire.

use std::fs::File;
use std::io::{self, Read};
use std::pin::Pin;
use std::task::{Context, Poll, ready};
use std::time::Duration;

use faldone_formats::xml::{Element, Node, is_legal_char};
use hyper::Response;
use hyper::body::{Body, Bytes, Frame, SizeHint};
use hyper::header::{CONTENT_DISPOSITION, CONTENT_TYPE};
use tokio::time::Sleep;

use crate::parer::findings::{Findings, NEGATIVO, POSITIVO};

const CHUNK_BYTES: u64 = 256 * 1024;

pub(in crate::parer) struct Answer {
    status: u16,
    content_type: Option<&'static str>,
    disposition: Option<String>,
    payload: Payload,
    /// This and the code are for the journal.
    pub outcome: &'static str,
    pub code: String,
}

impl Answer {
    fn new(status: u16, content_type: Option<&'static str>, body: String) -> Self {
        let succeeded = status == 200;
        Self {
            status,
            content_type,
            disposition: None,
            payload: Payload::Whole(body.into()),
            outcome: if succeeded { POSITIVO } else { NEGATIVO },
            code: if succeeded {
                String::new()
            } else {
                status.to_string()
            },
        }
    }

    /// Status 200 whatever the findings, as at ParER.
    pub fn xml(document: String, findings: &Findings) -> Self {
        Self {
            outcome: findings.outcome(),
            code: findings.code().to_owned(),
            ..Self::new(200, Some("application/xml; charset=\"utf-8\""), document)
        }
    }

    pub fn with_status(self, status: u16) -> Self {
        Self { status, ..self }
    }

    pub(super) fn paced(mut self, pause: Duration) -> Self {
        if let Payload::Streamed(file) = self.payload {
            self.payload = Payload::Paced(file, pause, Box::pin(tokio::time::sleep(pause)));
        }
        self
    }

    pub fn json_error(status: u16, name: &str, text: &str) -> Self {
        let body = serde_json::json!({ name: text }).to_string();
        Self {
            code: name.to_owned(),
            ..Self::new(status, Some("application/json"), body)
        }
    }

    pub fn json(value: &serde_json::Value) -> Self {
        Self::new(200, Some("application/json"), value.to_string())
    }

    pub fn oauth_error(status: u16, error: &str) -> Self {
        let body = serde_json::json!({ "error": error }).to_string();
        Self {
            code: error.to_owned(),
            ..Self::new(status, Some("application/json"), body)
        }
    }

    pub fn html(status: u16, text: &str) -> Self {
        let text = text.replace('&', "&amp;").replace('<', "&lt;");
        let page = format!(
            "<!DOCTYPE html>\n<html><title>ParER di prova</title><body><p>{text}</body></html>"
        );
        Self::new(status, Some("text/html; charset=utf-8"), page)
    }

    pub fn unauthorised() -> Self {
        Self::new(401, None, String::new())
    }

    /// Streams `file` from its position, without a `Content-Length`.
    pub fn download(file: File, content_type: &'static str, disposition: &str) -> Self {
        Self {
            disposition: Some(disposition.replace(char::is_control, "_")),
            payload: Payload::Streamed(file),
            ..Self::new(200, Some(content_type), String::new())
        }
    }

    pub(super) fn into_response(self) -> io::Result<Response<Payload>> {
        let mut response = Response::builder().status(self.status);
        if let Some(content_type) = self.content_type {
            response = response.header(CONTENT_TYPE, content_type);
        }
        if let Some(disposition) = self.disposition {
            response = response.header(CONTENT_DISPOSITION, disposition.into_bytes());
        }
        response.body(self.payload).map_err(io::Error::other)
    }
}

/// Replies echo what was sent, which may hold characters that XML cannot carry.
pub(in crate::parer) fn render(mut reply: Element) -> String {
    fn make_legal(element: &mut Element) {
        for child in &mut element.children {
            match child {
                Node::Element(child) => make_legal(child),
                Node::Text(text) => *text = text.replace(|c| !is_legal_char(c), "\u{FFFD}"),
            }
        }
    }
    make_legal(&mut reply);
    reply.to_utf8()
}

pub(super) enum Payload {
    Whole(Bytes),
    Streamed(File),
    /// A tenth at a time, each after a pause.
    Paced(File, Duration, Pin<Box<Sleep>>),
}

impl Body for Payload {
    type Data = Bytes;
    type Error = io::Error;

    fn poll_frame(
        self: Pin<&mut Self>,
        context: &mut Context<'_>,
    ) -> Poll<Option<io::Result<Frame<Bytes>>>> {
        let chunk = match self.get_mut() {
            Self::Whole(bytes) => std::mem::take(bytes),
            Self::Paced(file, pause, sleep) => {
                ready!(sleep.as_mut().poll(context));
                *sleep = Box::pin(tokio::time::sleep(*pause));
                let (mut chunk, tenth) = (Vec::new(), file.metadata()?.len().div_ceil(10));
                file.take(tenth).read_to_end(&mut chunk)?;
                chunk.into()
            }
            Self::Streamed(file) => {
                let mut chunk = Vec::new();
                file.take(CHUNK_BYTES).read_to_end(&mut chunk)?;
                chunk.into()
            }
        };
        Poll::Ready((!chunk.is_empty()).then(|| Ok(Frame::data(chunk))))
    }

    fn size_hint(&self) -> SizeHint {
        match self {
            Self::Whole(bytes) => SizeHint::with_exact(bytes.len() as u64),
            Self::Streamed(_) | Self::Paced(..) => SizeHint::default(),
        }
    }
}
