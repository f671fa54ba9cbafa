//! A bare HTTP client, so that the tests decide every byte of a request.

use std::io::{Read, Write};
use std::net::TcpStream;
use std::time::Duration;

const BOUNDARY: &str = "confine-di-prova";

#[derive(Clone)]
pub struct Part {
    headers: String,
    bytes: Vec<u8>,
}

pub fn field(name: &str, bytes: impl AsRef<[u8]>) -> Part {
    Part {
        headers: format!("Content-Disposition: form-data; name=\"{name}\""),
        bytes: bytes.as_ref().to_vec(),
    }
}

pub fn file(name: &str, bytes: impl AsRef<[u8]>) -> Part {
    field(name, bytes).and("; filename=\"contenuto\"")
}

impl Part {
    /// Continues the part's headers.
    pub fn and(mut self, more: &str) -> Part {
        self.headers.push_str(more);
        self
    }
}

pub struct Response {
    pub status: u16,
    head: String,
    pub body: Vec<u8>,
}

impl Response {
    pub fn header(&self, name: &str) -> Option<&str> {
        let mut headers = self.head.lines().filter_map(|line| line.split_once(": "));
        headers
            .find(|(key, _)| key.eq_ignore_ascii_case(name))
            .map(|(_, value)| value)
    }

    pub fn text(&self) -> &str {
        std::str::from_utf8(&self.body).unwrap()
    }
}

pub fn multipart(url: &str, path: &str, token: Option<&str>, parts: &[Part]) -> Option<Response> {
    let mut body = Vec::new();
    for part in parts {
        write!(body, "--{BOUNDARY}\r\n{}\r\n\r\n", part.headers).unwrap();
        body.extend(&part.bytes);
        body.extend(b"\r\n");
    }
    write!(body, "--{BOUNDARY}--\r\n").unwrap();
    let mut headers = format!("Content-Type: multipart/form-data; boundary={BOUNDARY}\r\n");
    headers.extend(token.map(|token| format!("Authorization: Bearer {token}\r\n")));
    send(url, &format!("POST {path}"), &headers, &body)
}

/// `None` when the server closes the connection without a word.
pub fn send(url: &str, request_line: &str, headers: &str, body: &[u8]) -> Option<Response> {
    let address = url.strip_prefix("http://").unwrap();
    let mut stream = TcpStream::connect(address).unwrap();
    stream
        .set_read_timeout(Some(Duration::from_secs(120)))
        .unwrap();
    let head = format!(
        "{request_line} HTTP/1.1\r\nHost: {address}\r\nConnection: close\r\nContent-Length: {}\r\n{headers}\r\n",
        body.len()
    );
    stream.write_all(&[head.as_bytes(), body].concat()).unwrap();
    let mut raw = Vec::new();
    stream.read_to_end(&mut raw).unwrap();
    let (head, body) = split(&raw, b"\r\n\r\n")?;
    let mut response = Response {
        status: head[9..12].parse().unwrap(),
        head,
        body: body.to_vec(),
    };
    if response.header("transfer-encoding") == Some("chunked") {
        response.body = unchunked(body);
    }
    Some(response)
}

fn split<'a>(bytes: &'a [u8], separator: &[u8]) -> Option<(String, &'a [u8])> {
    let at = bytes
        .windows(separator.len())
        .position(|window| window == separator)?;
    Some((
        String::from_utf8_lossy(&bytes[..at]).into_owned(),
        &bytes[at + separator.len()..],
    ))
}

fn unchunked(mut rest: &[u8]) -> Vec<u8> {
    let mut body = Vec::new();
    loop {
        let (size, after) = split(rest, b"\r\n").unwrap();
        let size = usize::from_str_radix(&size, 16).unwrap();
        if size == 0 {
            return body;
        }
        body.extend(&after[..size]);
        rest = &after[size + 2..];
    }
}
