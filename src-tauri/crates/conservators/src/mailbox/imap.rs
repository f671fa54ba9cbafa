//! IMAP over implicit TLS. The folder is opened with `EXAMINE` and messages are read with
//! `BODY.PEEK`, so nothing is changed and nothing is marked as read.

use std::fmt::Display;
use std::io;
use std::net::TcpStream;
use std::sync::Arc;

use faldone_model::{Error, Message, Result};
use imap::{Client, Session};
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
        client
            .login(self.user.trim(), password)
            .map_err(|(error, _)| match error {
                imap::Error::No(no) => {
                    Error::refusal(self.problem("problem-mailbox-login", &no.information))
                }
                // Its text would quote a character of the password.
                imap::Error::Validate(_) => {
                    Error::refusal(self.problem("problem-mailbox-login", &"CR/LF"))
                }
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
    let opened = session.examine(folder).map_err(|error| match error {
        imap::Error::No(_) => {
            Error::refusal(Message::new("problem-mailbox-folder").with("name", folder))
        }
        other => broken(other),
    })?;
    let place =
        [&settings.host, &settings.user, &settings.folder].map(|part| part.trim().to_owned());
    let mut next = Cursor {
        scope: place
            .into_iter()
            .chain(settings.senders())
            .collect::<Vec<_>>()
            .join("\n"),
        validity: opened.uid_validity.unwrap_or_default(),
        last_uid: 0,
    };
    let same = cursor.filter(|was| (&was.scope, was.validity) == (&next.scope, next.validity));
    next.last_uid = same.map_or(0, |was| was.last_uid);
    let query = format!(
        "UID {}:* SINCE {}",
        next.last_uid.saturating_add(1),
        since.strftime("%d-%b-%Y")
    );
    let found = session.uid_search(query).map_err(broken)?;
    // A range that ends in `*` always holds the last message, even an old one.
    let mut uids: Vec<u32> = found
        .into_iter()
        .filter(|uid| *uid > next.last_uid)
        .collect();
    uids.sort_unstable();
    for batch in uids.chunks(HEADERS_AT_ONCE) {
        let set = batch
            .iter()
            .map(u32::to_string)
            .collect::<Vec<_>>()
            .join(",");
        let headers = session
            .uid_fetch(set, "(UID RFC822.SIZE BODY.PEEK[HEADER])")
            .map_err(broken)?;
        let wanted = headers.iter().filter(|one| {
            one.size.unwrap_or(0) <= MAX_MESSAGE_BYTES
                && settings.may_be_ours(one.header().unwrap_or_default())
        });
        for uid in wanted.filter_map(|one| one.uid) {
            let whole = session
                .uid_fetch(uid.to_string(), "BODY.PEEK[]")
                .map_err(broken)?;
            let letter = whole.iter().find_map(|one| settings.letter(one.body()?));
            letter.map_or(Ok(()), &mut *take)?;
        }
    }
    next.last_uid = uids.last().copied().unwrap_or(next.last_uid);
    // Everything is read by now, so a failed goodbye loses nothing.
    let _ = session.logout();
    Ok(next)
}
