//! Downloads a package into the store, and verifies it.

use std::fs::File;
use std::io::{self, Write};
use std::path::Path;

use faldone_conservators::{Inspection, Retrieval, RetrievalKind, Subject, inspect_file};
use faldone_model::{Error, Kind, Message, Result};
use rusqlite::{Row, params};

use super::types::{Recupero, RetrievalReport};
use crate::features::conservatori;
use crate::features::lifecycle::{self, LAST_OGGETTO};
use crate::features::preserved::{self, Held, RemoteKey};
use crate::kernel::Kernel;
use crate::kernel::db::{self, Json, Named, not_found};
use crate::kernel::disk::{self, At};
use crate::kernel::paging::{self, Page};
use crate::kernel::progress::{Progress, go_on};
use crate::kernel::store::Incoming;

fn select() -> String {
    format!(
        "SELECT p.*, coalesce(v.record, '') AS record, coalesce({LAST_OGGETTO}, '') AS oggetto
         FROM recuperi p LEFT JOIN versamenti v ON v.id = p.versamento"
    )
}

fn read(row: &Row) -> rusqlite::Result<Recupero> {
    let inspection = row.get::<_, Json<Inspection>>("inspection")?.0;
    Ok(Recupero {
        id: row.get("id")?,
        record: row.get("record")?,
        chiave: row.get("chiave")?,
        oggetto: row.get("oggetto")?,
        kind: row.get::<_, Named<_>>("kind")?.0,
        legal_value: row.get("legal_value")?,
        is_from_disk: row.get("from_disk")?,
        at: row.get("at")?,
        size: db::size(row, "size")?,
        sha256: row.get("sha256")?,
        verified: inspection.is_verified(),
        differs: inspection.comparisons.iter().any(|one| !one.agrees),
        comparisons: inspection.comparisons,
        notes: inspection.notes,
        unexplained: inspection.unexplained,
        entries: inspection.entries,
    })
}

/// Where a package came from.
struct Origin<'a> {
    held: Option<&'a Held>,
    /// For one that was opened from disk.
    file_name: Option<&'a str>,
    kind: RetrievalKind,
}

/// Keeps our own reasons for stopping, which a connector would take for a broken connection.
struct Download<'a> {
    incoming: Incoming,
    store: &'a Path,
    name: &'a str,
    progress: Progress<'a>,
    stopped: Option<Error>,
}

impl Write for Download<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let written = go_on((self.progress)(self.incoming.size, 0, self.name))
            .and_then(|()| self.incoming.write(bytes).at(self.store));
        written.map_err(|error| {
            self.stopped = Some(error);
            io::ErrorKind::Other.into()
        })
    }

    fn flush(&mut self) -> io::Result<()> {
        self.incoming.flush()
    }
}

pub(crate) fn retrieve(
    kernel: &Kernel,
    id: &str,
    kind: RetrievalKind,
    progress: Progress,
) -> Result<Recupero> {
    retrieve_part(kernel, id, &kind.into(), progress)
}

pub(crate) fn retrieve_part(
    kernel: &Kernel,
    id: &str,
    retrieval: &Retrieval,
    progress: Progress,
) -> Result<Recupero> {
    download_package(
        kernel,
        &kernel.read_context(|context| preserved::held_record(context, id))?,
        retrieval,
        progress,
    )
}

pub(crate) fn retrieve_by_key(
    kernel: &Kernel,
    key: &RemoteKey,
    retrieval: &Retrieval,
    progress: Progress,
) -> Result<Recupero> {
    download_package(
        kernel,
        &kernel.read_context(|context| preserved::held_under(context, key))?,
        retrieval,
        progress,
    )
}

/// Progress counts records.
pub(crate) fn retrieve_many(
    kernel: &Kernel,
    ids: &[String],
    retrieval: &Retrieval,
    progress: Progress,
) -> Result<RetrievalReport> {
    retrieval.check()?;
    let (mut recuperi, mut done, total) = (Vec::new(), 0, ids.len() as u64);
    let report = conservatori::for_each_record(kernel, ids, |id| {
        let before = done;
        done += 1;
        go_on(progress(before, total, ""))?;
        recuperi.push(retrieve_part(kernel, id, retrieval, &|_, _, name| {
            progress(before, total, name)
        })?);
        Ok(())
    })?;
    progress(total, total, "");
    Ok(RetrievalReport {
        recuperi,
        skipped: report.skipped,
    })
}

/// A fascicolo's package holds those of its units, which are compared with what was sent of them.
fn with_units(kernel: &Kernel, held: &Held) -> Result<Subject> {
    let sql = "SELECT u.id, u.versamento FROM versamenti f JOIN members ON fascicolo = f.record JOIN records u ON u.id = unita
               JOIN versamenti v ON v.id = u.versamento WHERE f.id = ? AND +u.state = 'accepted' AND v.conservatore = f.conservatore";
    kernel.read_context(|context| {
        let mut subject = held.subject.clone();
        let units: Vec<(String, i64)> = context
            .db
            .rows(sql, [held.versamento], |row| Ok((row.get(0)?, row.get(1)?)))?;
        for (unit, versamento) in units {
            subject
                .sent
                .extend(preserved::accepted_since(context, &unit, versamento)?);
        }
        Ok(subject)
    })
}

/// A package that differs from what was sent is kept too, as evidence, and is not `verified`.
fn download_package(
    kernel: &Kernel,
    held: &Held,
    retrieval: &Retrieval,
    progress: Progress,
) -> Result<Recupero> {
    retrieval.check()?;
    let (conservatore, subject, kind) = (&held.conservatore, &held.subject, retrieval.kind);
    let of = if subject.key.registro.is_some() {
        Kind::Unita
    } else {
        Kind::Fascicolo
    };
    let name = subject.key.to_string();
    if !conservatore.retrievable(of).contains(&kind) {
        return Err(Error::refusal(
            Message::new("error-not-retrievable").with("key", name),
        ));
    }
    let store = kernel.store.root();
    let mut download = Download {
        incoming: kernel.store.incoming()?,
        store,
        name: &name,
        progress,
        stopped: None,
    };
    let downloaded = conservatori::ask_with(
        kernel,
        &conservatore.id,
        held.right(Some(kind)),
        |connection| connection.retrieve(subject, retrieval, &mut download),
    );
    download.stopped.map_or(downloaded, Err)?;
    let (mut incoming, subject) = (download.incoming, &with_units(kernel, held)?);
    let mut verify = |rapporti: &[Vec<u8>]| {
        conservatore.verify(incoming.reread().at(store)?, retrieval, subject, rapporti)
    };
    let mut inspection = verify(&[])?;
    // Files come with no metadata, so the hashes of those that others sent have to be asked for.
    if kind == RetrievalKind::Files && inspection.entries.iter().any(|entry| entry.unchecked) {
        match conservatori::ask(kernel, &conservatore.id, |connection| {
            connection.rapporti(subject)
        }) {
            Ok(rapporti) => inspection = verify(&rapporti)?,
            Err(error) if subject.sent.is_empty() => return Err(error),
            // What we sent was compared, and the rest stays reported as foreign.
            Err(_) => {}
        }
    }
    keep_package(
        kernel,
        incoming,
        &inspection,
        &Origin {
            held: Some(held),
            file_name: None,
            kind,
        },
    )
}

/// Copies a ZIP in and verifies it against what it holds, and against `record` if given.
pub(crate) fn verify_package(
    kernel: &Kernel,
    path: &Path,
    record: Option<&str>,
    progress: Progress,
) -> Result<Recupero> {
    let held = record
        .map(|id| kernel.read_context(|context| preserved::held_record(context, id)))
        .transpose()?;
    let name = disk::name_of(path);
    let unreadable = |error: io::Error| Error::usage(disk::problem(path, &error));
    let mut original = File::open(path).map_err(unreadable)?;
    let store = kernel.store.root();
    let mut copy = Download {
        incoming: kernel.store.incoming()?,
        store,
        name: &name,
        progress,
        stopped: None,
    };
    let copied = io::copy(&mut original, &mut copy).map_err(unreadable);
    copy.stopped.map_or(copied, Err)?;
    let mut incoming = copy.incoming;
    let subject = held
        .as_ref()
        .map(|held| with_units(kernel, held))
        .transpose()?;
    let sent = subject.as_ref().map_or(&[][..], |subject| &subject.sent);
    // Here a damaged ZIP is a verdict on the file, not a fault that may pass.
    let zip = incoming.reread().at(store)?;
    let inspected = match (&held, sent.last()) {
        (Some(held), Some(sent)) if !held.conservatore.follows_up() => {
            let latest = Subject {
                key: held.subject.key.clone(),
                sent: vec![sent.clone()],
            };
            let found = held
                .conservatore
                .verify(zip, &RetrievalKind::Files.into(), &latest, &[]);
            found.map(|found| (RetrievalKind::Files, found))
        }
        _ => inspect_file(zip, &name, sent),
    };
    let (kind, inspection) = inspected.map_err(|error| Error::refusal(error.message))?;
    keep_package(
        kernel,
        incoming,
        &inspection,
        &Origin {
            held: held.as_ref(),
            file_name: Some(&name),
            kind,
        },
    )
}

fn keep_package(
    kernel: &Kernel,
    incoming: Incoming,
    inspection: &Inspection,
    origin: &Origin,
) -> Result<Recupero> {
    let size = incoming.size.cast_signed();
    let sha256 = kernel.store.keep(incoming)?;
    let versamento = origin.held.and_then(|held| held.versamento);
    let key = origin.held.map(|held| held.subject.key.to_string());
    let has_legal_value = !kernel.is_demo()
        && origin
            .held
            .is_none_or(|held| held.conservatore.has_legal_value());
    let id = kernel.write(|context| {
        let sql = "INSERT INTO recuperi (versamento, chiave, legal_value, from_disk, kind, at, sha256, size, inspection)
                   VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)";
        context.db.run(sql, params![
            versamento, key.as_deref().or(origin.file_name), has_legal_value, origin.file_name.is_some(),
            origin.kind.name(), kernel.clock.now(), sha256, size, Json(inspection),
        ])?;
        let id = context.db.last_id();
        let event = match inspection.is_verified() {
            true => "event-retrieved",
            false if inspection.comparisons.is_empty() => "event-retrieved-unchecked",
false if inspection.comparisons.iter().all(|one| one.agrees) => "event-retrieved-partly",
            false => "event-retrieved-differs",
        };
        if let Some(versamento) = versamento.filter(|_| origin.file_name.is_none()) {
            lifecycle::log_event(context.db, versamento, &Message::new(event), None)?;
        }
        Ok(id)
    })?;
    open_recupero(kernel, id)
}

pub(crate) fn open_recupero(kernel: &Kernel, id: i64) -> Result<Recupero> {
    kernel
        .read(|db| db.row(&format!("{} WHERE p.id = ?", select()), [id], read))?
        .ok_or_else(not_found)
}

pub(crate) fn list_recuperi(kernel: &Kernel, offset: u32, limit: u32) -> Result<Page<Recupero>> {
    kernel.read(|db| {
        let total: Option<i64> = db.value("SELECT max(id) FROM recuperi", [])?;
        let sql = format!(
            "{} ORDER BY p.id DESC {}",
            select(),
            paging::clause(Some(offset), Some(limit))
        );
        Ok(Page {
            total: total.unwrap_or(0).cast_unsigned(),
            rows: db.rows(&sql, [], read)?,
        })
    })
}
