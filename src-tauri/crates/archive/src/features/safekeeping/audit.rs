//! Reading, exporting and checking the audit trail.

use std::path::Path;

use faldone_formats::digest::sha256_hex;
use faldone_formats::spreadsheet::CsvWriter;
use faldone_model::value::parse_date;
use faldone_model::{Error, Message, Result};
use jiff::tz::TimeZone;
use rusqlite::Row;

use super::types::{AuditEntry, AuditQuery, Flaw, FlawKind};
use crate::features::search::{self, RecordQuery};
use crate::kernel::Kernel;
use crate::kernel::db::{self, AuditHead, Db, Json};
use crate::kernel::disk::{self, At};
use crate::kernel::i18n::{Language, Translator};
use crate::kernel::paging::{self, Page};
use crate::kernel::progress::{Progress, go_on};

/// What is hashed after the previous hash, in this order.
const CHAINED: [&str; 8] = [
    "id", "at", "user", "program", "record", "chiave", "message", "seal",
];
const MAX_RECORDS_SEARCHED: u32 = 1_000;
const MAX_BREAKS: usize = 100;

/// The columns of `CHAINED` as text, then the hash.
fn all_as_text() -> String {
    let columns = CHAINED.map(|name| format!("coalesce(CAST({name} AS TEXT), '')"));
    format!("SELECT {}, hash FROM audit ORDER BY id", columns.join(", "))
}

/// An altered row may hold anything, and must still be read.
fn texts(row: &Row) -> Vec<String> {
    let bytes = |index| row.get_ref(index).ok()?.as_bytes().ok();
    let text = |index| String::from_utf8_lossy(bytes(index).unwrap_or_default()).into_owned();
    (0..=CHAINED.len()).map(text).collect()
}

fn message_of(json: &str) -> Message {
    serde_json::from_str(json).unwrap_or_else(|_| Message::literal(json))
}

/// The instant at which a typed local day begins, or ends.
fn boundary(day: Option<&str>, is_end: bool) -> Result<Option<String>> {
    let Some(text) = day.filter(|text| !text.trim().is_empty()) else {
        return Ok(None);
    };
    let day = parse_date(text).and_then(|day| {
        if is_end {
            day.tomorrow().ok()
        } else {
            Some(day)
        }
    });
    let instant = day.and_then(|day| TimeZone::system().to_timestamp(day.into()).ok());
    let unreadable = || Error::usage(Message::new("error-bad-day").with("text", text));
    Ok(Some(format!("{:.3}", instant.ok_or_else(unreadable)?)))
}

pub(crate) fn list_audit(kernel: &Kernel, query: &AuditQuery) -> Result<Page<AuditEntry>> {
    let (from, to) = (query.from.as_deref(), query.to.as_deref());
    let (from, to) = (boundary(from, false)?, boundary(to, true)?);
    let records = match (&query.record, query.search.as_deref().map(str::trim)) {
        (Some(id), _) => Some(vec![id.clone()]),
        (None, None | Some("")) => None,
        (None, Some(text)) => Some(match kernel.read(|db| with_written_key(db, text))? {
            exact if !exact.is_empty() => exact,
            _ => search::list_record_ids(
                kernel,
                &RecordQuery {
                    search: query.search.clone(),
                    at_most: Some(MAX_RECORDS_SEARCHED),
                    ..RecordQuery::default()
                },
            )?,
        }),
    };
    kernel.read(|db| {
        // Entries are numbered in time order, so days are a range of numbers and need no count.
        let last = db.audit_head()?.id;
        let first_since = |instant: &String| {
            let sql = "SELECT id FROM audit WHERE at >= ? ORDER BY at, id LIMIT 1";
            Ok::<_, Error>(db.value(sql, [instant])?.unwrap_or(last + 1))
        };
        let low = from.as_ref().map_or(Ok(1), first_since)?;
        let high = to.as_ref().map_or(Ok(last + 1), first_since)? - 1;
        let (filter, total) = match &records {
            None => (
                "a.id BETWEEN ?1 AND ?2 AND ?3 = 'null'",
                Some((high + 1 - low).max(0).unsigned_abs()),
            ),
            Some(_) => (
                "+a.id BETWEEN ?1 AND ?2 AND a.record IN (SELECT seq FROM records WHERE id IN (SELECT value FROM json_each(?3)))",
                None,
            ),
        };
        let params = || (low, high, Json(&records));
        let counting = format!("SELECT count(*) FROM audit a WHERE {filter}");
        let sql = format!(
            "SELECT a.*, (SELECT id FROM records WHERE seq = a.record AND NOT removed) AS record_id
             FROM audit a WHERE {filter} ORDER BY a.id DESC {}",
            paging::clause(query.offset, query.limit)
        );
        Ok(Page {
            total: total.map_or_else(|| db.count(&counting, params()), Ok)?,
            rows: db.rows(&sql, params(), |row| {
                Ok(AuditEntry {
                    id: row.get("id")?,
                    at: row.get("at")?,
                    user: row.get("user")?,
                    program: row.get("program")?,
                    record: row.get("record_id")?,
                    chiave: row.get("chiave")?,
                    message: message_of(&row.get::<_, String>("message")?),
                    seal: row.get("seal")?,
                    hash: row.get("hash")?,
                })
            })?,
        })
    })
}

/// The whole trail: as JSON Lines, from which the chain can be worked out again, if the name
/// ends in `.jsonl`, else as a spreadsheet. Gives the number of entries.
pub(crate) fn export_audit(
    kernel: &Kernel,
    path: &Path,
    language: &str,
    progress: Progress,
) -> Result<u64> {
    let translator = Translator::new(Language::from_tag(language));
    let count = kernel.read(|db| write_trail(db, path, &translator, progress))?;
    let exported = Message::new("audit-trail-exported").with("path", path.display());
    kernel.audit_afterwards(None, &exported);
    Ok(count)
}

pub(super) fn write_trail(
    db: Db,
    path: &Path,
    translator: &Translator,
    progress: Progress,
) -> Result<u64> {
    let (mut count, total) = (0, db.audit_head()?.id.unsigned_abs());
    let mut each = |write: &mut dyn FnMut(Vec<String>) -> std::io::Result<()>| {
        db.each(&all_as_text(), [], |row| {
            let mut cells = texts(row);
            cells.push(translator.say(&message_of(&cells[6])));
            write(cells).at(path)?;
            count += 1;
            go_on(progress(count, total, "")).map(|()| true)
        })
    };
    disk::write_with(path, |file| {
        if path.extension().is_some_and(|end| end == "jsonl") {
            return each(&mut |cells| {
                let names = CHAINED.into_iter().chain(["hash", "text"]);
                writeln!(file, "{}", names.zip(cells).collect::<serde_json::Value>())
            });
        }
        let mut sheet = CsvWriter::new(file).at(path)?;
        let headings = translator.say(&Message::new("audit-columns"));
        sheet.row(headings.split(';')).at(path)?;
        each(&mut |cells| sheet.row([0, 1, 2, 3, 5, 9, 7, 8].map(|index| &cells[index])))?;
        sheet.finish().at(path)
    })?;
    Ok(count)
}

/// The records, deleted ones too, whose whole key is `text`. Any part of it may hold a dash.
fn with_written_key(db: Db, text: &str) -> Result<Vec<String>> {
    let parts = Vec::from_iter(text.split('-'));
    let mut keys = Vec::new();
    for (at, anno) in parts.iter().enumerate().filter(|(_, part)| part.len() == 4) {
        let (registro, numero) = (parts[..at].join("-"), parts[at + 1..].join("-"));
        for registro in [registro.to_uppercase(), registro] {
            let registro = Some(registro).filter(|_| at > 0);
            keys.push(serde_json::json!([registro, anno, numero]).to_string());
        }
    }
    let sql = "SELECT id FROM records WHERE key IN (SELECT value FROM json_each(?))";
    db.values(sql, [Json(keys)])
}

/// Works the chain out again, by other code than that which wrote it.
pub(super) fn check_chain(db: Db, progress: Progress) -> Result<Vec<Flaw>> {
    let flaw =
        |id: &str, number: i64| Flaw::new(FlawKind::Audit, Message::new(id).with("number", number));
    let sql = "SELECT seq FROM sqlite_sequence WHERE name = 'audit'";
    let reached: i64 = db.value(sql, [])?.unwrap_or(1);
    let (mut flaws, mut previous) = (Vec::new(), AuditHead::default());
    db.each(&all_as_text(), [], |row| {
        let mut cells = texts(row);
        let (hash, id) = (cells.pop().unwrap_or_default(), cells[0].parse());
        let id: i64 = id.map_err(|_| db::not_found())?;
        let chained = format!("{}\n{}", previous.hash, cells.join("\n"));
        if id != previous.id + 1 {
            flaws.push(flaw("flaw-audit-gap", previous.id + 1));
        } else if sha256_hex(chained.as_bytes()) != hash {
            flaws.push(flaw("flaw-audit-altered", id));
        }
        previous = AuditHead { id, hash };
        go_on(progress(id.unsigned_abs(), reached.unsigned_abs(), ""))?;
        Ok(flaws.len() < MAX_BREAKS)
    })?;
    if previous.id < reached && flaws.len() < MAX_BREAKS {
        flaws.push(flaw("flaw-audit-gap", previous.id + 1));
    }
    Ok(flaws)
}
