//! IMAP over implicit TLS. The folder is opened with `EXAMINE` and messages are read with
//! `BODY.PEEK`, so nothing is changed and nothing is marked as read.

use std::fmt::Display;
use std::io;
use std::net::TcpStream;
use std::sync::Arc;

use faldone_model::{Error, Message, Result};
use imap::{Authenticator, Client, Session};
use imap_proto::parser::parse_response;
use imap_proto::{AttributeValue, MailboxDatum, Response, ResponseCode};
use jiff::civil::Date;
use rustls::pki_types::ServerName;
use rustls::{ClientConnection, StreamOwned};
use serde::{Deserialize, Serialize};

use super::{Letter, Settings};
use crate::tls;

const DEFAULT_PORT: u16 = 993;
const MAX_MESSAGE_BYTES: u32 = 200 * 1024 * 1024;
const HEADERS_AT_ONCE: usize = 200;

/// How far a folder was read. It holds only for the settings that it was read with.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Cursor {
    scope: String,
    validity: u32,
    last_uid: u32,
}

struct Plain<'a> {
    user: &'a str,
    password: &'a str,
}

impl Authenticator for Plain<'_> {
    type Response = String;

    fn process(&self, _: &[u8]) -> String {
        format!("\0{}\0{}", self.user, self.password)
    }
}

/// By the response codes of RFC 5530.
fn is_temporary(reason: &str) -> bool {
    ["[UNAVAILABLE]", "[INUSE]"]
        .iter()
        .any(|code| reason.to_uppercase().contains(code))
}

/// The untagged responses to a command. They are parsed here because the library's own readers
/// fail or panic on a warning, which a server may send at any time.
fn responses(mut bytes: &[u8]) -> Vec<Response<'_>> {
    let mut all = Vec::new();
    while let Ok((rest, response)) = parse_response(bytes) {
        all.push(response);
        bytes = rest;
    }
    all
}

/// The UID, the size and the text of each message in the answer to a FETCH.
fn fetched(bytes: &[u8]) -> Vec<(u32, u32, Vec<u8>)> {
    let messages = responses(bytes).into_iter().filter_map(|response| {
        let Response::Fetch(_, attributes) = response else {
            return None;
        };
        let (mut uid, mut size, mut text) = (None, 0, None);
        for attribute in attributes {
            match attribute {
                AttributeValue::Uid(own) => uid = Some(own),
                AttributeValue::Rfc822Size(own) => size = own,
                AttributeValue::BodySection { data, .. } => text = data,
                _ => {}
            }
        }
        Some((uid?, size, text?.into_owned()))
    });
    messages.collect()
}

impl Settings {
    fn problem(&self, id: &str, detail: &dyn Display) -> Message {
        Message::new(id)
            .with("host", self.host.trim())
            .with("detail", detail)
    }

    fn broken(&self, error: &imap::Error) -> Error {
        Error::fault(self.problem("problem-mailbox-cut", error))
    }

    fn login(&self, password: &str) -> Result<Session<StreamOwned<ClientConnection, TcpStream>>> {
        let (host, port) = (
            self.host.trim(),
            self.port.trim().parse().unwrap_or(DEFAULT_PORT),
        );
        let config = Arc::new(tls::config(&self.authority_file, rustls::DEFAULT_VERSIONS)?);
        let connect = || {
            let name = ServerName::try_from(host.to_owned()).map_err(io::Error::other)?;
            let mut socket = tls::reach(host, port)?;
            let mut connection = ClientConnection::new(config, name).map_err(io::Error::other)?;
            connection.complete_io(&mut socket)?;
            io::Result::Ok(StreamOwned::new(connection, socket))
        };
        let stream =
            connect().map_err(|error| match error.to_string().contains("certificate") {
                true => Error::refusal(self.problem("problem-mailbox-certificate", &error)),
                false => Error::fault(self.problem("problem-mailbox-unreachable", &error)),
            })?;
        let mut client = Client::new(stream);
        client
            .read_greeting()
            .map_err(|error| self.broken(&error))?;
        let user = self.user.trim();
        // A quoted string, which is all that the library's LOGIN writes, may hold only ASCII.
        let session = match user.is_ascii() && password.is_ascii() {
            true => client.login(user, password),
            false => client.authenticate("PLAIN", &Plain { user, password }),
        };
        let refused = |reason: &str| Error::refusal(self.problem("problem-mailbox-login", &reason));
        session.map_err(|(error, _)| match error {
            imap::Error::No(no) if !is_temporary(&no.information) => refused(&no.information),
            imap::Error::Bad(bad) => refused(&bad.information),
            // Its text would quote a character of the password.
            imap::Error::Validate(_) => refused("CR/LF"),
            other => self.broken(&other),
        })
    }
}

/// Gives `take` each message of the conservator's that arrived after `cursor` and not before `since`.
pub fn read_new(
    settings: &Settings,
    password: Option<&String>,
    cursor: Option<&Cursor>,
    since: Date,
    take: &mut dyn FnMut(Letter) -> Result<()>,
) -> Result<Cursor> {
    let password =
        password.ok_or_else(|| Error::refusal(Message::new("problem-mailbox-no-password")))?;
    let broken = |error| settings.broken(&error);
    let mut session = settings.login(password)?;
    let folder = Some(settings.folder.trim())
        .filter(|name| !name.is_empty())
        .unwrap_or("INBOX");
    let mut ask = |command: String| session.run_command_and_read_response(command);
    let quoted = folder
        .replace('\\', "\\\\")
        .replace('"', "\\\"")
        .replace(char::is_control, "");
    let opened = ask(format!("EXAMINE \"{quoted}\"")).map_err(|error| match error {
        imap::Error::No(no) if !is_temporary(&no.information) => {
            Error::refusal(Message::new("problem-mailbox-folder").with("name", folder))
        }
        other => broken(other),
    })?;
    let validity = responses(&opened)
        .into_iter()
        .find_map(|response| match response {
            Response::Data {
                code: Some(ResponseCode::UidValidity(validity)),
                ..
            } => Some(validity),
            _ => None,
        });
    let place =
        [&settings.host, &settings.user, &settings.folder].map(|part| part.trim().to_owned());
    let mut next = Cursor {
        scope: place
            .into_iter()
            .chain(settings.senders())
            .collect::<Vec<_>>()
            .join("\n"),
        validity: validity.unwrap_or_default(),
        last_uid: 0,
    };
    let same = cursor.filter(|was| (&was.scope, was.validity) == (&next.scope, next.validity));
    next.last_uid = same.map_or(0, |was| was.last_uid);
    let query = format!(
        "UID {}:* SINCE {}",
        next.last_uid.saturating_add(1),
        since.strftime("%d-%b-%Y")
    );
    let found = ask(format!("UID SEARCH {query}")).map_err(broken)?;
    let found = responses(&found)
        .into_iter()
        .flat_map(|response| match response {
            Response::MailboxData(MailboxDatum::Search(uids)) => uids,
            _ => Vec::new(),
        });
    // A range that ends in `*` always holds the last message, even an old one.
    let mut uids: Vec<u32> = found.filter(|uid| *uid > next.last_uid).collect();
    uids.sort_unstable();
    for batch in uids.chunks(HEADERS_AT_ONCE) {
        let set = batch
            .iter()
            .map(u32::to_string)
            .collect::<Vec<_>>()
            .join(",");
        let headers = ask(format!(
            "UID FETCH {set} (UID RFC822.SIZE BODY.PEEK[HEADER])"
        ))
        .map_err(broken)?;
        let wanted = fetched(&headers)
            .into_iter()
            .filter(|(_, size, header)| *size <= MAX_MESSAGE_BYTES && settings.may_be_ours(header));
        for (uid, ..) in wanted {
            let whole = ask(format!("UID FETCH {uid} (UID BODY.PEEK[])")).map_err(broken)?;
            let letter = fetched(&whole)
                .iter()
                .find_map(|(.., text)| settings.letter(text));
            letter.map_or(Ok(()), &mut *take)?;
        }
    }
    next.last_uid = uids.last().copied().unwrap_or(next.last_uid);
    // Everything is read by now, so a failed goodbye loses nothing.
    let _ = session.logout();
    Ok(next)
}
