//! A short technical log in `logs/`. It takes the names of operations and the codes of errors,
//! never their arguments, so no password, address or record can reach it.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};

use faldone_model::{Argument, Error, Message, Problem, Result};
use tracing::Dispatch;
use tracing_subscriber::fmt::writer::OptionalWriter;

use super::Kernel;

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
pub(crate) fn files(archive: &Path) -> [PathBuf; KEPT] {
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

/// Where this archive's `tracing` events go. A program may have several archives open, and
/// libraries trace addresses, so it is in force only around our own events.
#[derive(Clone)]
pub(super) struct Log(Dispatch);

impl Log {
    pub fn of(archive: &Path) -> Log {
        let archive = archive.to_owned();
        // A log that cannot be written is no reason to stop working.
        let writer = move || {
            newest_file(&archive).map_or_else(|_| OptionalWriter::none(), OptionalWriter::some)
        };
        let subscriber = tracing_subscriber::fmt()
            .with_target(false)
            .log_internal_errors(false);
        Log(subscriber.with_writer(writer).into())
    }
}

/// Begins another if the newest is full.
fn newest_file(archive: &Path) -> io::Result<File> {
    let files = files(archive);
    if fs::metadata(&files[0]).is_ok_and(|file| file.len() > MAX_BYTES) {
        for pair in files.windows(2).rev() {
            let _ = fs::rename(&pair[0], &pair[1]);
        }
    }
    let _ = fs::create_dir(archive.join("logs"));
    File::options().create(true).append(true).open(&files[0])
}

impl Kernel {
    /// Logs how an operation ended. Its name must hold nothing that a user or a server wrote.
    pub fn note<T>(&self, operation: &str, outcome: &Result<T>) {
        let pid = std::process::id();
        tracing::dispatcher::with_default(&self.log.0, || match outcome {
            Ok(_) => tracing::info!(pid, "{operation}: ok"),
            Err(error) => tracing::warn!(pid, "{operation}: {}", describe(error)),
        });
    }

    pub fn note_failure(&self, operation: &str, problem: &Message) {
        self.note::<()>(operation, &Err(Error::fault(problem.clone())));
    }

    /// For what has already happened outside the archive. A full disk must not stop anyone from
    /// saving their records to another, so failing to write this is only logged.
    pub(crate) fn audit_afterwards(&self, record: Option<&str>, message: &Message) {
        self.note(
            &message.id,
            &self.write(|context| context.db.audit(record, message)),
        );
    }
}
