//! FTP with implicit TLS.

use std::fmt::Display;
use std::io::{self, Read};
use std::net::SocketAddr;
use std::sync::Arc;

use faldone_model::{Known, Message, Problem};
use rustls::ClientConfig;
use suppaftp::types::{FileType, Response};
use suppaftp::{FtpError, Mode, RustlsConnector, RustlsFtpStream, Status};

use super::Settings;
use super::deliver::Shelf;
use super::settings::DEFAULT_PORT;
use crate::Retry;
use crate::http::Failure;
use crate::tls::{reach, socket};

pub(super) struct Session(RustlsFtpStream);

/// TLS 1.2 only: servers demand that each data connection resume the control session, and a
/// 1.3 ticket serves once, while an upload reads no new ones.
fn tls(settings: &Settings) -> Result<ClientConfig, Failure> {
    crate::tls::config(&settings.authority_file, &[&rustls::version::TLS12])
}

/// The library gives 0 for a code that it does not know, such as 522 or 534.
fn code_of(reply: &Response) -> u32 {
    let written = reply
        .body
        .get(..3)
        .and_then(|digits| str::from_utf8(digits).ok()?.parse().ok());
    written.unwrap_or_else(|| reply.status.code())
}

/// FTP's 4xx replies are passing faults, and its 5xx are refusals. A full disk or quota, and a
/// refusal of our TLS, would stop every package alike.
fn failure(error: FtpError, refusal: &str, retry: Retry) -> Failure {
    let FtpError::UnexpectedResponse(reply) = &error else {
        return Failure::upload_cut(error);
    };
    let (id, retry) = match code_of(reply) {
        452 | 552 => ("problem-ftps-full", Retry::AfterPause),
        521 | 522 | 534..=536 => (refusal, Retry::AfterPause),
        500.. => (refusal, retry),
        _ => return Failure::upload_cut(error),
    };
    let problem = Message::new(id).with("code", code_of(reply));
    Failure::undelivered(
        problem.with("text", String::from_utf8_lossy(&reply.body).trim()),
        retry,
    )
}

impl Session {
    /// Logs in, and enters the folder of a PdA, creating it if need be.
    pub fn open(
        settings: &Settings,
        password: Option<&String>,
        folder: &str,
    ) -> Result<Session, Failure> {
        let password = password.filter(|password| !password.contains(['\r', '\n']));
        let password = password.ok_or_else(|| {
            Failure::undelivered(Problem::NoPassword.message(), Retry::AfterPause)
        })?;
        let mut ftp = connect(settings)?;
        ftp.login(settings.user.trim(), password)
            .map_err(|error| failure(error, Problem::LoginRefused.id(), Retry::AfterPause))?;
        let refused = |error| failure(error, "problem-ftps-refused", Retry::AfterPause);
        for command in ["PBSZ 0", "PROT P"] {
            ftp.custom_command(command, &[Status::CommandOk])
                .map_err(refused)?;
        }
        ftp.transfer_type(FileType::Binary).map_err(refused)?;
        ftp.cwd(settings.archive.trim())
            .map_err(|error| failure(error, "problem-ftps-archive", Retry::AfterPause))?;
        // It fails if the folder exists, and entering it then tells the two cases apart.
        let created = ftp.mkdir(folder);
        ftp.cwd(folder)
            .or_else(|error| created.and(Err(error)))
            .map_err(refused)?;
        Ok(Session(ftp))
    }

    /// The package is already there, so a goodbye that goes unanswered changes nothing.
    pub fn close(mut self) {
        let _ = self.0.quit();
    }
}

fn connect(settings: &Settings) -> Result<RustlsFtpStream, Failure> {
    let host = settings.host.trim();
    let port = settings.port.trim().parse().unwrap_or(DEFAULT_PORT);
    let unreachable = |detail: &dyn Display| {
        let detail = detail.to_string();
        let (id, retry) = match detail.contains("certificate") {
            true => (Problem::CertificateUntrusted.id(), Retry::AfterPause),
            false => (Problem::Unreachable.id(), Retry::Later),
        };
        Failure::undelivered(
            Message::new(id).with("host", host).with("detail", detail),
            retry,
        )
    };
    let connector = RustlsConnector::from(Arc::new(tls(settings)?));
    let stream = reach(host, port).map_err(|error| unreachable(&error))?;
    let server = stream.peer_addr().map_err(|error| unreachable(&error))?;
    let ftp = RustlsFtpStream::connect_secure_implicit_with_stream(stream, connector, host)
        .map_err(|error| unreachable(&error))?;
    // Data goes to the server itself, whatever address its passive reply gives.
    let mut ftp = ftp.passive_stream_builder(move |offered| {
        socket(SocketAddr::new(server.ip(), offered.port())).map_err(FtpError::ConnectionError)
    });
    ftp.set_mode(if server.is_ipv6() {
        Mode::ExtendedPassive
    } else {
        Mode::Passive
    });
    Ok(ftp)
}

impl Shelf for Session {
    fn size(&mut self, name: &str) -> Result<Option<u64>, Failure> {
        match self.0.size(name) {
            Ok(size) => Ok(Some(size as u64)),
            Err(FtpError::UnexpectedResponse(reply)) if reply.status == Status::FileUnavailable => {
                Ok(None)
            }
            Err(error) => Err(failure(error, "problem-ftps-refused", Retry::AfterPause)),
        }
    }

    fn put(&mut self, name: &str, content: &mut dyn Read) -> Result<(), Failure> {
        let refused = |error| failure(error, "problem-ftps-refused", Retry::ByHand);
        let mut stream = self.0.put_with_stream(name).map_err(refused)?;
        let copied = io::copy(content, &mut stream);
        // A server that breaks an upload off says why only in its final reply.
        stream.finish().map_err(refused)?;
        copied.map(drop).map_err(Failure::upload_cut)
    }
}
