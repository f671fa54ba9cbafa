//! Reads the text of files in a second copy of this program. A file that makes the parser
//! overflow its stack, run out of memory or never end takes only that copy with it.

use std::ffi::OsString;
use std::fs;
use std::io::{self, BufRead, BufReader, Write};
use std::path::{Path, PathBuf};
use std::process::{Child, ChildStdout, Command, Stdio};
use std::sync::{Mutex, OnceLock, mpsc};
use std::time::Duration;

use faldone_formats::content;
use serde::{Deserialize, Serialize};

use crate::kernel::locked;

/// Set in the copy that reads files.
const VARIABLE: &str = "FALDONE_TEXT_READER";
const PATIENCE: Duration = Duration::from_secs(60);

/// Known only in a program that can serve as a reader.
static PROGRAM: OnceLock<PathBuf> = OnceLock::new();

/// Call it first in `main`. In a copy that was started as a reader it never returns. A program
/// that does not call it reads files in its own process.
pub fn serve_as_reader_if_asked() {
    if std::env::var_os(VARIABLE).is_none() {
        let _ = std::env::current_exe().map(|path| PROGRAM.set(path));
        return;
    }
    let lines = io::stdin().lines().map_while(Result::ok);
    for request in lines.map_while(|line| serde_json::from_str::<Request>(&line).ok()) {
        let (done, answer) = mpsc::channel();
        std::thread::spawn(move || done.send(request.answer()));
        let Ok(text) = answer.recv_timeout(PATIENCE) else {
            break;
        };
        if writeln!(io::stdout(), "{}", serde_json::json!(text)).is_err() {
            break;
        }
    }
    std::process::exit(0);
}

#[derive(Serialize, Deserialize)]
struct Request {
    /// Unlike a path, this is written whole even where it is not Unicode.
    path: OsString,
    is_for_opening: bool,
}

impl Request {
    fn answer(&self) -> Option<String> {
        if fs::metadata(&self.path).ok()?.len() > content::MAX_BYTES {
            return Some(String::new());
        }
        let bytes = fs::read(&self.path).ok()?;
        let read = || match self.is_for_opening {
            true => Some(content::opening(&bytes)),
            false => content::text(&bytes),
        };
        std::panic::catch_unwind(read).ok()?
    }
}

/// One reader for each thread that wants one at the same time.
#[derive(Default)]
pub(crate) struct Readers(Mutex<Vec<Reader>>);

impl Readers {
    /// The lines of a document's first page. Empty if it defeated the reader.
    pub fn opening(&self, path: &Path) -> String {
        let mut reader = locked(&self.0).pop().unwrap_or_default();
        let text = reader.ask(path, true);
        locked(&self.0).push(reader);
        text.unwrap_or_default()
    }
}

/// The second process starts with the first file, and again after one that ended it.
#[derive(Default)]
pub(crate) struct Reader(Option<Running>);

struct Running {
    child: Child,
    answers: BufReader<ChildStdout>,
}

impl Reader {
    /// None if the file defeated the reader; empty if it has no text.
    pub fn read(&mut self, path: &Path) -> Option<String> {
        self.ask(path, false)
    }

    fn ask(&mut self, path: &Path, is_for_opening: bool) -> Option<String> {
        let request = Request {
            path: path.into(),
            is_for_opening,
        };
        if self.0.is_none() {
            self.0 = Running::start();
        }
        let Some(running) = &mut self.0 else {
            return request.answer();
        };
        let answer = running.ask(&request);
        if answer.is_none() {
            self.0 = None;
        }
        answer?
    }
}

impl Running {
    fn start() -> Option<Running> {
        let mut child = Command::new(PROGRAM.get()?)
            .env(VARIABLE, "1")
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()
            .ok()?;
        let answers = BufReader::new(child.stdout.take()?);
        Some(Running { child, answers })
    }

    fn ask(&mut self, request: &Request) -> Option<Option<String>> {
        writeln!(self.child.stdin.as_mut()?, "{}", serde_json::json!(request)).ok()?;
        let mut line = String::new();
        self.answers.read_line(&mut line).ok()?;
        serde_json::from_str(&line).ok()
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}
