//! A request with files, made on the calling thread.
//!
//! The blocking client hands a body to a thread of its own 8 KiB at a time, which costs more
//! than hashing and sending it.

use std::collections::VecDeque;
use std::io::{self, Read};
use std::pin::Pin;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Mutex, PoisonError};
use std::task::{Context, Poll};
use std::time::Duration;

use hyper::body::{Body, Bytes, Frame};
use reqwest::blocking::Response;
use reqwest::blocking::multipart::Form;
use reqwest::header::{CONTENT_LENGTH, CONTENT_TYPE};
use reqwest::{Client, RequestBuilder, ResponseBuilderExt};

use super::{Extras, Failure, MAX_REPLY_BYTES, builder, cause, failure, no_client, timeout};

const PIECE_BYTES: u64 = 256 * 1024;

struct Pieces<R> {
    /// Only because a body must be `Sync`.
    content: Mutex<R>,
    piece_bytes: usize,
    /// Oldest first. Their memory serves again once they have left: fresh pages cost half as much
    /// as hashing.
    handed_over: VecDeque<Bytes>,
    /// How many bytes the connection has taken.
    taken: Arc<AtomicU64>,
}

impl<R: Read + Unpin> Body for Pieces<R> {
    type Data = Bytes;
    type Error = io::Error;

    /// It may block: the runtime serves nothing but this request.
    fn poll_frame(self: Pin<&mut Self>, _: &mut Context) -> Poll<Option<io::Result<Frame<Bytes>>>> {
        let this = self.get_mut();
        let spent = this.handed_over.pop_front_if(|piece| piece.is_unique());
        let mut piece = spent.map(Vec::from).unwrap_or_default();
        piece.resize(this.piece_bytes, 0);
        let content = this.content.get_mut();
        let read = content
            .unwrap_or_else(PoisonError::into_inner)
            .read(&mut piece);
        let frame = read.map(|count| {
            this.taken.fetch_add(count as u64, Ordering::Relaxed);
            piece.truncate(count);
            let piece = Bytes::from(piece);
            this.handed_over.push_back(piece.clone());
            (count > 0).then(|| Frame::data(piece))
        });
        Poll::Ready(frame.transpose())
    }
}

pub(crate) fn client(is_loopback: bool, extras: Extras) -> Result<Client, Failure> {
    let client = builder(is_loopback, extras).build();
    client.map_err(|error| no_client(cause(&error)))
}

/// As [`send`], for a form of `length` bytes.
pub(crate) fn send_form(
    request: RequestBuilder,
    form: Form,
    length: u64,
    patience: Duration,
) -> Result<Response, Failure> {
    let media_type = format!("multipart/form-data; boundary={}", form.boundary());
    send(
        request.header(CONTENT_TYPE, media_type),
        form.into_reader(),
        length,
        patience,
    )
}

/// The bytes of a form whose files are all empty. A form does not tell its length.
pub(crate) fn framing(empty: Form) -> Result<u64, Failure> {
    Ok(super::body(empty.into_reader())?.len() as u64)
}

/// If `content` fails, the request is broken off unfinished. The reply is read whole, also one
/// that comes before the upload has ended.
pub(crate) fn send(
    request: RequestBuilder,
    content: impl Read + Unpin + Send + 'static,
    length: u64,
    patience: Duration,
) -> Result<Response, Failure> {
    let taken = Arc::new(AtomicU64::new(0));
    let pieces = Pieces {
        content: Mutex::new(content),
        piece_bytes: length.min(PIECE_BYTES) as usize,
        handed_over: VecDeque::new(),
        taken: Arc::clone(&taken),
    };
    // A body that did not finish cannot have been stored.
    let failed = |error: reqwest::Error| match failure(&error) {
        cut if cut.was_delivered && taken.load(Ordering::Relaxed) < length => {
            Failure::upload_cut(cause(&error))
        }
        other => other,
    };
    let request = request
        .header(CONTENT_LENGTH, length)
        .body(reqwest::Body::wrap(pieces))
        .timeout(timeout(length, patience));
    let runtime = tokio::runtime::Builder::new_current_thread()
        .enable_all()
        .build();
    let runtime = runtime.map_err(|error| no_client(error.to_string()))?;
    let outcome = runtime.block_on(async {
        let mut response = request.send().await.map_err(failed)?;
        let mut bytes = Vec::new();
        while bytes.len() as u64 <= MAX_REPLY_BYTES
            && let Some(chunk) = response.chunk().await.map_err(Failure::reply_cut)?
        {
            bytes.extend_from_slice(&chunk);
        }
        let mut whole = hyper::Response::builder()
            .status(response.status())
            .url(response.url().clone());
        for (name, value) in response.headers() {
            whole = whole.header(name, value);
        }
        whole
            .body(bytes)
            .map(Response::from)
            .map_err(Failure::reply_cut)
    });
    // A name server that never answers must not keep the outcome waiting.
    runtime.shutdown_background();
    outcome
}
