//! Packages retrieved from a conservator: downloaded into the store, verified, unpacked.

use std::fs::File;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use faldone_conservators::Inspection;
use faldone_model::{Error, Message, Result, State};
use rusqlite::Row;

use crate::db::{self, Json, Named, not_found};
use crate::disk::{self, At};
use crate::store::Incoming;
use crate::views::{Page, Recupero, RetrievalKind};
use crate::{Archive, Progress, clock, lists};

const SELECT: &str = "SELECT p.*, v.record, v.chiave, v.oggetto, v.legal_value
    FROM recuperi p JOIN versamenti v ON v.id = p.versamento";

fn read(row: &Row) -> rusqlite::Result<Recupero> {
    let inspection = row.get::<_, Json<Inspection>>("inspection")?.0;
    Ok(Recupero {
        id: row.get("id")?,
        record: row.get("record")?,
        chiave: row.get("chiave")?,
        oggetto: row.get("oggetto")?,
        kind: row.get::<_, Named<_>>("kind")?.0,
        legal_value: row.get("legal_value")?,
        at: row.get("at")?,
        size: db::size(row, "size")?,
        verified: inspection.is_verified(),
        comparisons: inspection.comparisons,
        entries: inspection.entries,
    })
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
        let written = match (self.progress)(self.incoming.size, 0, self.name) {
            true => self.incoming.write(bytes).at(self.store),
            false => Err(Error::refusal(Message::new("error-cancelled"))),
        };
        written.map_err(|error| {
            self.stopped = Some(error);
            io::ErrorKind::Other.into()
        })
    }

    fn flush(&mut self) -> io::Result<()> {
        self.incoming.flush()
    }
}

impl Archive {
    /// A package that differs from what was sent is kept too, as evidence, and is not `verified`.
    pub fn retrieve(&self, id: &str, kind: RetrievalKind, progress: Progress) -> Result<Recupero> {
        let (versamento, conservatore, name, package, rapporto) = self.transact(|context| {
            let (record, state) = context.db.record(id)?;
            let refused = |id: &str| Error::refusal(Message::new(id).with("key", record.key()));
            let versamento = context
                .db
                .current_versamento(id)?
                .filter(|_| state == State::Accepted);
            let versamento = versamento.ok_or_else(|| refused("error-not-accepted"))?;
            let conservatore = context.conservatore(&context.db.conservatore_of(versamento)?)?;
            if !conservatore.retrievable(record.kind()).contains(&kind) {
                return Err(refused("error-not-retrievable"));
            }
            let rapporto = context.db.document(versamento)?.unwrap_or_default();
            Ok((
                versamento,
                conservatore.clone(),
                record.key().to_string(),
                context.db.package(versamento)?,
                rapporto,
            ))
        })?;
        let store = self.store.root();
        let mut download = Download {
            incoming: self.store.incoming()?,
            store,
            name: &name,
            progress,
            stopped: None,
        };
        let downloaded = self
            .connector(&conservatore.id)?
            .retrieve(&package, kind, &mut download);
        download.stopped.map_or(downloaded, Err)?;
        let mut incoming = download.incoming;
        let inspection =
            conservatore.inspect(incoming.reread().at(store)?, kind, &package, &rapporto)?;
        let size = incoming.size.cast_signed();
        let sha256 = self.store.keep(incoming)?;
        self.transact(|context| {
            let sql = "INSERT INTO recuperi (versamento, kind, at, sha256, size, inspection) VALUES (?, ?, ?, ?, ?, ?)";
            context.db.run(sql, (versamento, kind.name(), clock::now(), sha256, size, Json(&inspection)))?;
            let id = context.db.0.last_insert_rowid();
            let event = if inspection.is_verified() { "event-retrieved" } else { "event-retrieved-differs" };
            context.db.log(versamento, &Message::new(event), None)?;
            context.db.row(&format!("{SELECT} WHERE p.id = ?"), [id], read)?.ok_or_else(not_found)
        })
    }

    pub fn list_recuperi(&self, offset: u32, limit: u32) -> Result<Page<Recupero>> {
        self.peek(|db| {
            let total: Option<i64> = db.value("SELECT count(*) FROM recuperi", [])?;
            let sql = format!(
                "{SELECT} ORDER BY p.id DESC {}",
                lists::page(Some(offset), Some(limit))
            );
            Ok(Page {
                total: total.unwrap_or(0).cast_unsigned(),
                rows: db.rows(&sql, [], read)?,
            })
        })
    }

    /// Unpacks it. Our files take their original names; no name can lead outside `dir`.
    pub fn export_recupero(&self, id: i64, dir: &Path) -> Result<Vec<PathBuf>> {
        let sql = format!("{SELECT} WHERE p.id = ?");
        let found = self.peek(|db| {
            db.row(&sql, [id], |row| {
                Ok((read(row)?, row.get::<_, String>("sha256")?))
            })
        })?;
        let (recupero, sha256) = found.ok_or_else(not_found)?;
        let path = self.store.path(&sha256)?;
        let mut zip = File::open(&path)
            .and_then(|file| Ok(zip::ZipArchive::new(file)?))
            .at(&path)?;
        let mut written = Vec::new();
        for index in 0..zip.len() {
            let mut content = zip.by_index(index).map_err(io::Error::from).at(&path)?;
            let name = String::from_utf8_lossy(content.name_raw()).into_owned();
            let Some(entry) = recupero.entries.iter().find(|entry| entry.name == name) else {
                continue;
            };
            // An AIP is described by its own index, so its layout stays as it is.
            let original = entry
                .original_name
                .as_deref()
                .filter(|_| recupero.kind != RetrievalKind::Aip);
            let mut steps: Vec<&str> = name
                .split(['/', '\\'])
                .filter(|step| !step.is_empty())
                .collect();
            let last = steps.pop().unwrap_or_default();
            let folders = steps.into_iter().filter(|_| original.is_none());
            let folder = folders.fold(dir.to_owned(), |dir, step| {
                dir.join(faldone_formats::file_name::portable(step))
            });
            written.push(disk::copy_into(
                &folder,
                original.unwrap_or(last),
                &mut content,
            )?);
        }
        Ok(written)
    }
}
