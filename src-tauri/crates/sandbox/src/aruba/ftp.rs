//! As much of FTP as an upload needs.

use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, Read, Write};
use std::net::{Ipv4Addr, TcpListener, TcpStream};
use std::path::PathBuf;
use std::sync::Arc;
use std::time::{Duration, Instant};

use faldone_formats::file_name;
use rustls::{ServerConfig, ServerConnection, StreamOwned};

use super::{PASSWORD, USER, intake};

const TIMEOUT: Duration = Duration::from_secs(60);
const MAX_LINE_BYTES: u64 = 4096;

type Tls = StreamOwned<ServerConnection, TcpStream>;

struct Session {
    control: BufReader<Tls>,
    tls: Arc<ServerConfig>,
    dir: PathBuf,
    /// The folders entered, from the root.
    place: Vec<String>,
    user: String,
    is_logged_in: bool,
    is_protected: bool,
    passive: Option<TcpListener>,
}

fn secured(stream: TcpStream, tls: &Arc<ServerConfig>) -> io::Result<Tls> {
    stream.set_nonblocking(false)?;
    stream.set_read_timeout(Some(TIMEOUT))?;
    stream.set_nodelay(true)?;
    Ok(StreamOwned::new(
        ServerConnection::new(Arc::clone(tls)).map_err(io::Error::other)?,
        stream,
    ))
}

pub(super) fn serve(client: TcpStream, tls: Arc<ServerConfig>, dir: PathBuf) -> io::Result<()> {
    let mut session = Session {
        control: BufReader::new(secured(client, &tls)?),
        tls,
        dir,
        place: Vec::new(),
        user: String::new(),
        is_logged_in: false,
        is_protected: false,
        passive: None,
    };
    session.reply("220 Aruba di prova: nulla ha valore legale")?;
    loop {
        let mut line = String::new();
        if (&mut session.control)
            .take(MAX_LINE_BYTES)
            .read_line(&mut line)?
            == 0
        {
            return Ok(());
        }
        let (verb, argument) = line
            .trim_end()
            .split_once(' ')
            .unwrap_or((line.trim_end(), ""));
        let verb = verb.to_ascii_uppercase();
        let answer = session
            .answer(&verb, argument)
            .unwrap_or_else(|error| format!("550 {}", error.kind()));
        session.reply(&answer)?;
        if verb == "QUIT" {
            return Ok(());
        }
    }
}

impl Session {
    fn reply(&mut self, line: &str) -> io::Result<()> {
        let stream = self.control.get_mut();
        stream.write_all(format!("{line}\r\n").as_bytes())?;
        stream.flush()
    }

    fn here(&self) -> PathBuf {
        self.place
            .iter()
            .fold(self.dir.join("ftp"), |path, step| path.join(step))
    }

    /// Only a plain name in the current folder, so that nothing outside can be reached.
    fn named(&self, name: &str) -> io::Result<PathBuf> {
        match file_name::portable(name) == name {
            true => Ok(self.here().join(name)),
            false => Err(io::ErrorKind::InvalidFilename.into()),
        }
    }

    fn answer(&mut self, verb: &str, argument: &str) -> io::Result<String> {
        let answer = match verb {
            "QUIT" => "221 Arrivederci",
            "USER" => {
                (self.user, self.is_logged_in) = (argument.to_owned(), false);
                "331 Password"
            }
            "PASS" => {
                self.is_logged_in = self.user == USER && argument == PASSWORD;
                if self.is_logged_in {
                    "230 Benvenuto"
                } else {
                    "530 Credenziali errate"
                }
            }
            "PBSZ" | "TYPE" | "NOOP" => "200 Va bene",
            "PROT" => {
                self.is_protected = argument == "P";
                "200 Va bene"
            }
            _ if !self.is_logged_in => "530 Prima le credenziali",
            "PWD" => return Ok(format!("257 \"/{}\"", self.place.join("/"))),
            "CWD" if self.named(argument)?.is_dir() => {
                self.place.push(argument.to_owned());
                "250 Va bene"
            }
            "MKD" if self.place.len() == 1 => {
                return fs::create_dir(self.named(argument)?)
                    .map(|()| format!("257 \"{argument}\""));
            }
            "SIZE" => {
                return Ok(format!(
                    "213 {}",
                    fs::metadata(self.named(argument)?)?.len()
                ));
            }
            "PASV" => {
                let listener = self
                    .passive
                    .insert(TcpListener::bind((Ipv4Addr::LOCALHOST, 0))?);
                let [high, low] = listener.local_addr()?.port().to_be_bytes();
                return Ok(format!("227 Passivo (127,0,0,1,{high},{low})"));
            }
            "STOR" if !self.is_protected => "521 Serve PROT P",
            "STOR" if self.place.len() == 2 => return self.store(argument),
            "CWD" | "MKD" | "STOR" => "550 Non qui",
            _ => "502 Comando non previsto",
        };
        Ok(answer.to_owned())
    }

    fn store(&mut self, name: &str) -> io::Result<String> {
        let Some(listener) = self.passive.take() else {
            return Ok("425 Prima PASV".to_owned());
        };
        let path = self.named(name)?;
        let mut file = File::create(&path)?;
        self.reply("150 Ricevo")?;
        if accept(&listener)
            .and_then(|data| io::copy(&mut secured(data, &self.tls)?, &mut file))
            .is_err()
        {
            return Ok("426 Trasferimento interrotto".to_owned());
        }
        if name.starts_with("IPDV") && name.ends_with(".xml") {
            intake::take_in(&self.dir, &path)?;
        }
        Ok("226 Ricevuto".to_owned())
    }
}

fn accept(listener: &TcpListener) -> io::Result<TcpStream> {
    listener.set_nonblocking(true)?;
    let started = Instant::now();
    loop {
        match listener.accept() {
            Err(error)
                if error.kind() == io::ErrorKind::WouldBlock && started.elapsed() < TIMEOUT =>
            {
                std::thread::sleep(Duration::from_millis(5));
            }
            accepted => return accepted.map(|(stream, _)| stream),
        }
    }
}
