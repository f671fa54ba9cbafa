//! Reads the text of files in a second copy of this program. A file that makes the parser
//! overflow its stack, run out of memory or never end takes only that copy with it.

use std::fs;
use std::io::{self, BufRead, BufReader, Write};
use std::path::{Path, PathBuf};
use std::process::{Child, ChildStdout, Command, Stdio};
use std::sync::{OnceLock, mpsc};
use std::time::Duration;

use faldone_formats::content;

/// Set to the folder of the files, in the copy that reads them.
const VARIABLE: &str = "FALDONE_TEXT_READER";
const PATIENCE: Duration = Duration::from_secs(60);

/// Known only in a program that can serve as a reader.
static PROGRAM: OnceLock<PathBuf> = OnceLock::new();

/// Call it first in `main`. In a copy that was started as a reader it never returns. A program
/// that does not call it reads files in its own process.
pub fn serve_as_reader_if_asked() {
    let Some(dir) = std::env::var_os(VARIABLE).map(PathBuf::from) else {
        let _ = std::env::current_exe().map(|path| PROGRAM.set(path));
        return;
    };
    for name in io::stdin().lines().map_while(Result::ok) {
        let (path, (done, answer)) = (dir.join(name), mpsc::channel());
        std::thread::spawn(move || done.send(text_of(&path)));
        let Ok(text) = answer.recv_timeout(PATIENCE) else {
            break;
        };
        if writeln!(io::stdout(), "{}", serde_json::json!(text)).is_err() {
            break;
        }
    }
    std::process::exit(0);
}

fn text_of(path: &Path) -> Option<String> {
    if fs::metadata(path).ok()?.len() > content::MAX_BYTES {
        return Some(String::new());
    }
    let bytes = fs::read(path).ok()?;
    std::panic::catch_unwind(|| content::text(&bytes)).ok()?
}

/// The second process starts with the first file, and again after one that ended it.
#[derive(Default)]
pub(crate) struct Reader(Option<Running>);

struct Running {
    child: Child,
    answers: BufReader<ChildStdout>,
}

impl Reader {
    /// For a file of the store. None if it defeated the reader; empty if it has no text.
    pub fn read(&mut self, path: &Path) -> Option<String> {
        let (shelf, name) = (path.parent()?, path.file_name()?);
        if self.0.is_none() {
            self.0 = Running::start(shelf.parent()?);
        }
        let Some(running) = &mut self.0 else {
            return text_of(path);
        };
        let answer = running.ask(&Path::new(shelf.file_name()?).join(name));
        if answer.is_none() {
            self.0 = None;
        }
        answer?
    }
}

impl Running {
    fn start(dir: &Path) -> Option<Running> {
        let mut child = Command::new(PROGRAM.get()?)
            .env(VARIABLE, dir)
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()
            .ok()?;
        let answers = BufReader::new(child.stdout.take()?);
        Some(Running { child, answers })
    }

    fn ask(&mut self, name: &Path) -> Option<Option<String>> {
        writeln!(self.child.stdin.as_mut()?, "{}", name.display()).ok()?;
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
