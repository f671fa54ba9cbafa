//! A short technical log in `logs/`. It takes the names of operations and the codes of errors,
//! never their arguments, so no password, address or record can reach it.

use std::fs::{self, File};
use std::io::Write;
use std::path::{Path, PathBuf};

use faldone_model::{Argument, Error, Problem, Result};

use crate::{Archive, clock};

const MAX_BYTES: u64 = 512 * 1024;
const KEPT: usize = 5;
const OF_THE_SYSTEM: [Problem; 7] = [
    Problem::DatabaseBroken,
    Problem::DatabaseBusy,
    Problem::DatabaseDenied,
    Problem::DatabaseFull,
    Problem::DatabaseIo,
    Problem::DiskFull,
    Problem::FileFailed,
];

/// Newest first.
pub(super) fn files(archive: &Path) -> [PathBuf; KEPT] {
    std::array::from_fn(|age| archive.join("logs").join(format!("faldone.{age}.log")))
}

/// What the system itself said of a disk or of SQLite is safe, and is what tells faults apart.
fn describe(error: &Error) -> String {
    let (id, detail) = (&error.message.id, error.message.args.get("detail"));
    let is_of_the_system = OF_THE_SYSTEM.into_iter().any(|problem| error.is(problem));
    match detail {
        Some(Argument::Text(detail)) if is_of_the_system => {
            let cause = detail.split([':', '"', '\n']).next().unwrap_or_default();
            format!("{:?} {id} ({cause})", error.kind)
        }
        _ => format!("{:?} {id}", error.kind),
    }
}

/// A log that cannot be written is no reason to stop working.
pub(crate) fn write(archive: &Path, line: &str) {
    let files = files(archive);
    if fs::metadata(&files[0]).is_ok_and(|file| file.len() > MAX_BYTES) {
        for pair in files.windows(2).rev() {
            let _ = fs::rename(&pair[0], &pair[1]);
        }
    }
    let _ = fs::create_dir(archive.join("logs"));
    let line = format!("{} [{}] {line}\n", clock::now(), std::process::id());
    let file = File::options().create(true).append(true).open(&files[0]);
    let _ = file.and_then(|mut file| file.write_all(line.as_bytes()));
}

impl Archive {
    /// Logs how an operation ended. Its name must hold nothing that a user or a server wrote.
    pub fn note<T>(&self, operation: &str, outcome: &Result<T>) {
        let outcome = outcome.as_ref().map_or_else(describe, |_| "ok".to_owned());
        write(self.dir(), &format!("{operation}: {outcome}"));
    }
}
