//! A unit that is too large to send. A person uploads it to the conservator's pre-ingest service,
//! and its rapporto is then asked for like that of any package with a ticket.

use std::io::{self, Write};
use std::path::Path;

use faldone_model::{Error, Message, Problem, Result, State};

use super::poll;
use super::upload::Upload;
use crate::features::lifecycle::{self, Event, Phase};
use crate::kernel::db::{Db, Json};
use crate::kernel::progress::{self, Progress};
use crate::kernel::{Kernel, disk};

const TICKET: &str = "pre-ingest";

/// Whether its ZIP can be written, for the first time or again.
pub(crate) fn goes_by_pre_ingest(db: Db, versamento: i64) -> Result<bool> {
    let problem =
        db.value::<Json<Message>>("SELECT problem FROM versamenti WHERE id = ?", [versamento])?;
    Ok(match lifecycle::phase(db, versamento)? {
        Phase::Delivered => {
            lifecycle::ticket(db, versamento)?.is_some_and(|ticket| ticket == TICKET)
        }
        phase => {
            phase.state() == State::Queued
                && problem.is_some_and(|problem| problem.0.is(Problem::TooLargeToSend))
        }
    })
}

struct Watched<'a> {
    out: &'a mut dyn Write,
    written: u64,
    goes_on: &'a dyn Fn(u64) -> bool,
}

impl Write for Watched<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.written += bytes.len() as u64;
        match (self.goes_on)(self.written) {
            true => self.out.write_all(bytes).map(|()| bytes.len()),
            false => Err(io::ErrorKind::Other.into()),
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}

pub(crate) fn write_for_pre_ingest(
    kernel: &Kernel,
    versamento: i64,
    path: &Path,
    progress: Progress,
) -> Result<()> {
    let not_for_it = || Error::refusal(Message::new("error-not-for-pre-ingest"));
    let (package, provider) = kernel.read_context(|context| {
        let db = context.db;
        goes_by_pre_ingest(db, versamento)?
            .then_some(())
            .ok_or_else(not_for_it)?;
        let conservatore = context.conservatore(&lifecycle::conservatore_of(db, versamento)?)?;
        Ok((lifecycle::package(db, versamento)?, conservatore.provider()))
    })?;
    let (upload, total) = (
        Upload::new(kernel.store.clone(), |_| true),
        package.total_bytes(),
    );
    disk::write_with(path, |out| {
        let goes_on = |written: u64| progress(written.min(total), total, "");
        let written = provider.write_for_pre_ingest(
            &package,
            &upload,
            &mut Watched {
                out,
                written: 0,
                goes_on: &goes_on,
            },
        );
        progress::go_on(goes_on(total))?;
        upload
            .fault()
            .map_or(written, |problem| Err(Error::fault(problem)))
    })?;
    kernel.write(|context| {
        let db = context.db;
        if lifecycle::phase(db, versamento)? != Phase::Delivered {
            lifecycle::advance(db, versamento, &Event::Delivered { problem: None })?;
            poll::keep_ticket(db, versamento, TICKET)?;
        }
        lifecycle::log_event(
            db,
            versamento,
            &Message::new("event-pre-ingest-written").with("path", path.display()),
            None,
        )
    })?;
    kernel.news.wake();
    Ok(())
}
