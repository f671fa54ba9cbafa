//! What is known of each file of a unit that goes in several calls, and a person's say
//! over a file whose reply was lost.

use std::sync::Mutex;

use faldone_conservators::{Journal, PartState};
use faldone_formats::digest::sha256_hex;
use faldone_model::{Error, Message, Result};

use crate::Archive;
use crate::archive::{Context, locked};
use crate::db::Db;
use crate::lifecycle::{Event, Phase};

/// The parts of the record that the versamento `?1` is of, at its conservator.
const OF_RECORD: &str = "FROM parts WHERE is_live AND versamento IN
    (SELECT other.id FROM versamenti other JOIN versamenti own USING (record, conservatore) WHERE own.id = ?1)";

pub(super) struct Notes<'a> {
    archive: &'a Archive,
    versamento: i64,
    /// The row of the call that is on the wire.
    begun: Mutex<Option<i64>>,
}

impl Notes<'_> {
    pub fn new(archive: &Archive, versamento: i64) -> Notes<'_> {
        Notes {
            archive,
            versamento,
            begun: Mutex::new(None),
        }
    }
}

impl Journal for Notes<'_> {
    fn state(&self, file: &str) -> Result<PartState> {
        let sql = format!("SELECT fingerprint, receipt {OF_RECORD} AND file = ?2 ORDER BY id");
        let rows: Vec<(String, Option<Vec<u8>>)> = self.archive.peek(|db| {
            db.rows(&sql, (self.versamento, file), |row| {
                Ok((row.get(0)?, row.get(1)?))
            })
        })?;
        Ok(PartState {
            is_in_doubt: rows.iter().any(|(_, receipt)| receipt.is_none()),
            held: rows
                .into_iter()
                .rev()
                .find_map(|(fingerprint, receipt)| Some((fingerprint, receipt?))),
        })
    }

    fn held_files(&self) -> Result<Vec<String>> {
        let sql = format!("SELECT DISTINCT file {OF_RECORD} AND receipt IS NOT NULL");
        self.archive.peek(|db| db.values(&sql, [self.versamento]))
    }

    fn begin(&self, file: &str, fingerprint: &str) -> Result<()> {
        let sql = "INSERT INTO parts (versamento, file, fingerprint) VALUES (?, ?, ?) RETURNING id";
        *locked(&self.begun) = self
            .archive
            .transact(|context| context.db.value(sql, (self.versamento, file, fingerprint)))?;
        Ok(())
    }

    fn finish(&self, _file: &str, receipt: Option<&[u8]>) -> Result<()> {
        match locked(&self.begun).take() {
            Some(part) => self
                .archive
                .transact(|context| close(context.db, part, receipt)),
            None => Ok(()),
        }
    }
}

fn close(db: Db, part: i64, receipt: Option<&[u8]>) -> Result<()> {
    match receipt {
        Some(receipt) => db.run(
            "UPDATE parts SET receipt = ? WHERE id = ? AND receipt IS NULL",
            (receipt, part),
        ),
        None => db.run("DELETE FROM parts WHERE id = ? AND receipt IS NULL", [part]),
    }
    .map(drop)
}

/// A call that left and was never answered.
pub(crate) struct Doubt {
    part: i64,
    /// The versamento that made the call, which may be an earlier one of the record.
    versamento: i64,
    file: String,
}

/// What a person must look for at the conservator before a versamento can go on.
pub(crate) enum Question {
    File(Doubt),
    Record,
}

impl Context<'_> {
    pub(crate) fn question(&self, versamento: i64) -> Result<Option<Question>> {
        let db = self.db;
        if !matches!(db.phase(versamento)?, Phase::Unconfirmed(_, None)) {
            return Ok(None);
        }
        let conservatore = self.setup.by_id(&db.conservatore_of(versamento)?);
        if db.doubt_about(versamento)?.is_some()
            && conservatore.is_some_and(|own| !own.abilities().by_key)
        {
            return Ok(Some(Question::Record));
        }
        Ok(db.doubt(versamento)?.map(Question::File))
    }

    /// A person found the record at a conservator that takes it file by file, so each file that
    /// is not known to be there becomes a question of its own.
    fn ask_file_by_file(&self, versamento: i64) -> Result<()> {
        let (db, package) = (self.db, self.db.package(versamento)?);
        if package.parts.is_empty() {
            return Err(Error::usage(Message::new("error-no-token-here")));
        }
        for (file, part) in package.files.iter().zip(&package.parts) {
            let sql = format!(
                "INSERT INTO parts (versamento, file, fingerprint) SELECT ?1, ?2, ?3
                 WHERE NOT EXISTS (SELECT 1 {OF_RECORD} AND file = ?2 AND (receipt IS NULL OR fingerprint = ?3))"
            );
            db.run(
                &sql,
                (versamento, &file.id, sha256_hex(part.parameters.as_bytes())),
            )?;
        }
        db.clear_doubt(versamento)
    }
}

impl Db<'_> {
    fn doubt(self, versamento: i64) -> Result<Option<Doubt>> {
        let sql = format!(
            "SELECT id, versamento, file {OF_RECORD} AND receipt IS NULL ORDER BY id LIMIT 1"
        );
        self.row(&sql, [versamento], |row| {
            Ok(Doubt {
                part: row.get(0)?,
                versamento: row.get(1)?,
                file: row.get(2)?,
            })
        })
    }

    /// Once a record is annulled, sending it again starts from its first file.
    pub(crate) fn retire_parts(self, versamento: i64) -> Result<()> {
        let sql = format!("UPDATE parts SET is_live = 0 WHERE id IN (SELECT id {OF_RECORD})");
        self.run(&sql, [versamento]).map(drop)
    }
}

impl Archive {
    /// The archivist has looked at the conservator for what may be there already. With the
    /// `identifier` of a file found there, its receipt is fetched and checked; with none, it is sent.
    pub fn resolve_doubt(&self, versamento: i64, identifier: Option<&str>) -> Result<()> {
        let no_doubt = || Error::refusal(Message::new("error-no-doubt"));
        let (doubt, conservatore) = self.transact(|context| {
            let db = context.db;
            let doubt = match (
                context.question(versamento)?.ok_or_else(no_doubt)?,
                identifier,
            ) {
                (Question::File(doubt), _) => Some(doubt),
                (Question::Record, Some(_)) => context
                    .ask_file_by_file(versamento)
                    .and_then(|()| db.doubt(versamento))?,
                (Question::Record, None) => {
                    db.clear_doubt(versamento)?;
                    db.log(versamento, &Message::new("event-doubt-cleared"), None)?;
                    db.advance(versamento, &Event::Cleared).map(|()| None)?
                }
            };
            Ok((doubt, db.conservatore_of(versamento)?))
        })?;
        self.dispatch.wake();
        let Some(doubt) = doubt else {
            return Ok(());
        };
        let package = self.peek(|db| db.package(doubt.versamento))?;
        let mut parts = package.files.iter().zip(&package.parts);
        let (file, part) = parts
            .find(|(file, _)| file.id == doubt.file)
            .ok_or_else(no_doubt)?;
        let receipt = match identifier.map(str::trim) {
            Some("") => return Err(Error::usage(Message::new("error-no-token"))),
            Some(token) => Some(self.ask(&conservatore, |connector| {
                connector.receipt_of(file, part, token)
            })?),
            None => None,
        };
        self.transact(|context| {
            let db = context.db;
            // Another program may have answered meanwhile.
            db.doubt(versamento)?
                .filter(|still| still.part == doubt.part)
                .ok_or_else(no_doubt)?;
            close(db, doubt.part, receipt.as_deref())?;
            let event = identifier.map_or_else(
                || Message::new("event-doubt-resend"),
                |token| Message::new("event-doubt-found").with("token", token.trim()),
            );
            db.log(versamento, &event.with("name", &file.name), None)?;
            db.advance(versamento, &Event::Retried)
        })?;
        self.dispatch.wake();
        Ok(())
    }
}
