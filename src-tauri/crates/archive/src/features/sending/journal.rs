//! What is known of each file of a unit that goes in several calls, and a person's say
//! over a file whose reply was lost.

use std::sync::Mutex;

use faldone_conservators::{Journal, PartState};
use faldone_formats::digest::sha256_hex;
use faldone_model::{Error, Message, Result};

use crate::features::conservatori;
use crate::features::lifecycle::{self, Event, Phase};
use crate::kernel::db::Db;
use crate::kernel::{Context, Kernel, locked};

/// The parts of the record that the versamento `?1` is of, at its conservator.
const OF_RECORD: &str = "FROM parts WHERE is_live AND versamento IN
    (SELECT other.id FROM versamenti other JOIN versamenti own USING (record, conservatore) WHERE own.id = ?1)";

pub(super) struct Notes<'a> {
    kernel: &'a Kernel,
    versamento: i64,
    /// The row of the call that is on the wire.
    begun: Mutex<Option<i64>>,
}

impl Notes<'_> {
    pub fn new(kernel: &Kernel, versamento: i64) -> Notes<'_> {
        Notes {
            kernel,
            versamento,
            begun: Mutex::new(None),
        }
    }
}

impl Journal for Notes<'_> {
    fn state(&self, file: &str) -> Result<PartState> {
        let sql = format!("SELECT fingerprint, receipt {OF_RECORD} AND file = ?2 ORDER BY id");
        let rows: Vec<(String, Option<Vec<u8>>)> = self.kernel.read(|db| {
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
        self.kernel.read(|db| db.values(&sql, [self.versamento]))
    }

    fn begin(&self, file: &str, fingerprint: &str) -> Result<()> {
        let sql = "INSERT INTO parts (versamento, file, fingerprint) VALUES (?, ?, ?) RETURNING id";
        *locked(&self.begun) = self
            .kernel
            .write(|context| context.db.value(sql, (self.versamento, file, fingerprint)))?;
        Ok(())
    }

    fn finish(&self, _file: &str, receipt: Option<&[u8]>) -> Result<()> {
        match locked(&self.begun).take() {
            Some(part) => self
                .kernel
                .write(|context| close(context.db, part, receipt)),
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

pub(crate) fn question(context: &Context, versamento: i64) -> Result<Option<Question>> {
    let db = context.db;
    if !matches!(
        lifecycle::phase(db, versamento)?,
        Phase::Unconfirmed(_, None)
    ) {
        return Ok(None);
    }
    let conservatore = context
        .setup
        .by_id(&lifecycle::conservatore_of(db, versamento)?);
    if lifecycle::doubt_about(db, versamento)?.is_some()
        && conservatore.is_some_and(|own| !own.abilities().by_key)
    {
        return Ok(Some(Question::Record));
    }
    Ok(unanswered_call(db, versamento)?.map(Question::File))
}

/// A person found the record at a conservator that takes it file by file, so each file that
/// is not known to be there becomes a question of its own.
fn ask_file_by_file(context: &Context, versamento: i64) -> Result<()> {
    let (db, package) = (context.db, lifecycle::package(context.db, versamento)?);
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
    lifecycle::clear_doubt(db, versamento)
}

fn unanswered_call(db: Db, versamento: i64) -> Result<Option<Doubt>> {
    let sql =
        format!("SELECT id, versamento, file {OF_RECORD} AND receipt IS NULL ORDER BY id LIMIT 1");
    db.row(&sql, [versamento], |row| {
        Ok(Doubt {
            part: row.get(0)?,
            versamento: row.get(1)?,
            file: row.get(2)?,
        })
    })
}

/// Once a record is annulled, sending it again starts from its first file.
pub(crate) fn retire_parts(db: Db, versamento: i64) -> Result<()> {
    let sql = format!("UPDATE parts SET is_live = 0 WHERE id IN (SELECT id {OF_RECORD})");
    db.run(&sql, [versamento]).map(drop)
}

/// The archivist has looked at the conservator for what may be there already. With the
/// `identifier` of a file found there, its receipt is fetched and checked; with none, it is sent.
pub(crate) fn resolve_doubt(
    kernel: &Kernel,
    versamento: i64,
    identifier: Option<&str>,
) -> Result<()> {
    let no_doubt = || Error::refusal(Message::new("error-no-doubt"));
    let (doubt, conservatore) = kernel.write(|context| {
        let db = context.db;
        let doubt = match (
            question(context, versamento)?.ok_or_else(no_doubt)?,
            identifier,
        ) {
            (Question::File(doubt), _) => Some(doubt),
            (Question::Record, Some(_)) => ask_file_by_file(context, versamento)
                .and_then(|()| unanswered_call(db, versamento))?,
            (Question::Record, None) => {
                lifecycle::clear_doubt(db, versamento)?;
                lifecycle::log_event(db, versamento, &Message::new("event-doubt-cleared"), None)?;
                lifecycle::advance(db, versamento, &Event::Cleared).map(|()| None)?
            }
        };
        Ok((doubt, lifecycle::conservatore_of(db, versamento)?))
    })?;
    kernel.news.wake();
    let Some(doubt) = doubt else {
        return Ok(());
    };
    let package = kernel.read(|db| lifecycle::package(db, doubt.versamento))?;
    let mut parts = package.files.iter().zip(&package.parts);
    let (file, part) = parts
        .find(|(file, _)| file.id == doubt.file)
        .ok_or_else(no_doubt)?;
    let receipt = match identifier.map(str::trim) {
        Some("") => return Err(Error::usage(Message::new("error-no-token"))),
        Some(token) => Some(conservatori::ask(kernel, &conservatore, |connection| {
            connection.receipt_of(file, part, token)
        })?),
        None => None,
    };
    kernel.write(|context| {
        let db = context.db;
        // Another program may have answered meanwhile.
        unanswered_call(db, versamento)?
            .filter(|still| still.part == doubt.part)
            .ok_or_else(no_doubt)?;
        close(db, doubt.part, receipt.as_deref())?;
        let event = identifier.map_or_else(
            || Message::new("event-doubt-resend"),
            |token| Message::new("event-doubt-found").with("token", token.trim()),
        );
        lifecycle::log_event(db, versamento, &event.with("name", &file.name), None)?;
        lifecycle::advance(db, versamento, &Event::Retried)
    })?;
    kernel.news.wake();
    Ok(())
}
