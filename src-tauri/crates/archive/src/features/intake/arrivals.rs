//! Takes a package in: all of it or none, once, and on record either way.

use std::path::Path;

use faldone_model::{Error, ErrorKind, Finding, Known, Message, Note, Result};
use rusqlite::Row;

use super::bundle::{self, Bundle, holds_sip};
use super::sip;
use super::types::{Arrival, ArrivalChannel};
use crate::features::composing::{Steps, Target, Work};
use crate::features::drops::{DropChoices, ImportOptions, Placer, check_still_stored};
use crate::features::search::Readers;
use crate::features::{catalogue, checks, sending};
use crate::kernel::db::{Json, Named, not_found};
use crate::kernel::paging::{self, Page};
use crate::kernel::{Context, Kernel, disk, milestone};

pub(super) struct Sender<'a> {
    pub channel: ArrivalChannel,
    pub id: &'a str,
    pub name: &'a str,
    /// Its records are queued at once.
    pub sends: bool,
    /// How to take what is not a SIP. Without it, only SIPs are taken.
    pub plain_files: Option<ImportOptions>,
}

fn read(row: &Row) -> rusqlite::Result<Arrival> {
    Ok(Arrival {
        id: row.get("id")?,
        at: row.get("at")?,
        channel: row.get::<_, Named<_>>("channel")?.0,
        source: row.get("source_name")?,
        name: row.get("name")?,
        records: row.get::<_, Json<_>>("records")?.0,
        problems: row.get::<_, Json<_>>("problems")?.0,
        is_repeat: false,
    })
}

fn note(
    context: &Context,
    sender: &Sender,
    name: &str,
    fingerprint: Option<&str>,
    records: &[String],
    problems: &[Finding],
) -> Result<Arrival> {
    let sql = "INSERT INTO arrivals (at, channel, source, source_name, name, fingerprint, problems, records)
               VALUES (?, ? ->> '$', ?, ?, ?, ?, ?, ?) RETURNING *";
    let values = (
        context.kernel.clock.now(),
        Json(sender.channel),
        sender.id,
        sender.name,
        name,
        fingerprint,
        Json(problems),
        Json(records),
    );
    context.db.row(sql, values, read)?.ok_or_else(not_found)
}

/// One whose records were all removed since may come again.
fn earlier(context: &Context, sender: &Sender, fingerprint: &str) -> Result<Option<Arrival>> {
    let sql = "SELECT * FROM arrivals a WHERE fingerprint = ? AND source = ?
               AND EXISTS (SELECT 1 FROM json_each(a.records) j JOIN records r ON r.id = j.value WHERE NOT removed)";
    Ok(context
        .db
        .row(sql, [fingerprint, sender.id], read)?
        .map(|arrival| Arrival {
            is_repeat: true,
            ..arrival
        }))
}

/// A ParER index with its files, as a folder or a ZIP. Unlike an unattended one, a SIP that
/// only disagrees with the catalogue becomes drafts, to be corrected.
pub(crate) fn import_sip(kernel: &Kernel, path: &Path) -> Result<Arrival> {
    let sender = Sender {
        channel: ArrivalChannel::Hand,
        id: "",
        name: "",
        sends: false,
        plain_files: None,
    };
    receive(kernel, &sender, path, &disk::name_of(path))
}

/// An error is a fault of ours, and says nothing of the package.
pub(super) fn receive(
    kernel: &Kernel,
    sender: &Sender,
    path: &Path,
    name: &str,
) -> Result<Arrival> {
    let plain = sender.plain_files.as_ref().filter(|_| !holds_sip(path));
    let taken = bundle::read_bundle(kernel, path, plain.is_none()).and_then(|bundle| match plain {
        Some(options) => take_files(kernel, sender, name, path, bundle, options),
        None => take_sip(kernel, sender, name, &bundle),
    });
    let arrival = match taken {
        Err(Error {
            kind: ErrorKind::Usage | ErrorKind::Refusal,
            message,
        }) => {
            let label = message.args.get("name").map(|name| Message {
                args: [("text".to_owned(), name.clone())].into(),
                ..Note::Literal.message()
            });
            let problem = Finding {
                label,
                ..Finding::error("FALDONE-ARRIVO", "", message)
            };
            kernel.write(|context| note(context, sender, name, None, &[], &[problem]))?
        }
        other => other?,
    };
    milestone::note_milestone(kernel);
    // Also for a repeat: the first time may have been cut short just here.
    if sender.sends {
        let ids = kernel.read(|db| db.values("SELECT r.id FROM json_each(?) j JOIN records r ON r.id = j.value WHERE r.versamento IS NULL AND NOT removed", [Json(&arrival.records)]))?;
        sending::submit(kernel, &ids)?;
    }
    kernel.news.wake();
    Ok(arrival)
}

fn take_files(
    kernel: &Kernel,
    sender: &Sender,
    name: &str,
    path: &Path,
    mut bundle: Bundle,
    options: &ImportOptions,
) -> Result<Arrival> {
    // The same content under another name is another document.
    let fingerprint = format!("{} {name}", bundle.fingerprint);
    let choices = DropChoices {
        rule: options.rule,
        include_repeats: true,
        ..DropChoices::default()
    };
    let (readers, mut found) = (Readers::default(), Vec::new());
    for file in &mut bundle.files {
        file.read_opening(&kernel.store.path(&file.file.sha256)?, &readers);
        found.push(file.path.clone());
    }
    kernel.write(|context| {
        if let Some(arrival) = earlier(context, sender, &fingerprint)? {
            return Ok(arrival);
        }
        let mut steps = Steps::default();
        let mut work = Work::new(context, &mut steps);
        let mut placer = Placer::new(
            context,
            (&[path.to_owned()], &found),
            &Target::Archive,
            options,
            &choices,
        )?;
        check_still_stored(context, &bundle.files)?;
        placer.place(&mut work, bundle.files)?;
        let outcome = placer.finish(&mut work)?;
        let (mut records, notes) = (outcome.units, outcome.notes);
        records.extend(placer.fascicoli());
        let mut problems: Vec<Finding> = notes
            .into_iter()
            .map(|note| Finding::warning("FALDONE-ARRIVO", "", note))
            .collect();
        if sender.sends
            && records
                .iter()
                .any(|id| checks::checked_row(context, id).is_ok_and(|row| row.errors > 0))
        {
            problems.push(Finding::warning(
                "FALDONE-ARRIVO",
                "",
                Message::new("finding-left-as-draft"),
            ));
        }
        note(
            context,
            sender,
            name,
            Some(&fingerprint),
            &records,
            &problems,
        )
    })
}

fn take_sip(kernel: &Kernel, sender: &Sender, name: &str, bundle: &Bundle) -> Result<Arrival> {
    let mut sip = sip::read_sip(kernel, bundle, &catalogue::catalogue(kernel)?)?;
    kernel.write(|context| {
        if let Some(arrival) = earlier(context, sender, &bundle.fingerprint)? {
            return Ok(arrival);
        }
        let mut records = Vec::new();
        if sip.findings.is_empty() {
            context.db.run("SAVEPOINT arrival", [])?;
            records = sip.draft(&mut Work::new(context, &mut Steps::default()), sender.id)?;
            if sender.channel != ArrivalChannel::Hand && sip.findings.iter().any(Finding::is_error)
            {
                context.db.run("ROLLBACK TO arrival", [])?;
                records.clear();
            }
        }
        let fingerprint = (!records.is_empty()).then_some(bundle.fingerprint.as_str());
        note(context, sender, name, fingerprint, &records, &sip.findings)
    })
}

/// Newest first.
pub(crate) fn list_arrivals(kernel: &Kernel, offset: u32, limit: u32) -> Result<Page<Arrival>> {
    kernel.read(|db| {
        let total: Option<i64> = db.value("SELECT max(id) FROM arrivals", [])?;
        let sql = format!(
            "SELECT * FROM arrivals ORDER BY id DESC {}",
            paging::clause(Some(offset), Some(limit))
        );
        Ok(Page {
            total: total.unwrap_or(0).cast_unsigned(),
            rows: db.rows(&sql, [], read)?,
        })
    })
}

/// The index that a record came with, byte for byte, as a file of the store.
pub(crate) fn original_index(kernel: &Kernel, id: &str) -> Result<Option<String>> {
    kernel.read(|db| {
        db.value(
            "SELECT sha256 FROM origins WHERE record = ? AND source != 'table'",
            [id],
        )
    })
}
