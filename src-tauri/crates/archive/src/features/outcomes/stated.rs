//! Reports whose layout is known, so that Faldone reads their verdict itself. One that
//! names no file of ours is paired by the archivist, with one versamento at a time.

use std::path::Path;

use faldone_conservators::Evidence;
use faldone_conservators::report::{Reading, Report, Stated, layout_of, pairs_by_name};
use faldone_model::rapporto::Outcome;
use faldone_model::{Error, Message, Result};
use jiff::civil::DateTime;
use jiff::tz::TimeZone;
use jiff::{SignedDuration, Timestamp};

use super::reports::{self, awaits_outcome};
use super::types::Pairing;
use crate::features::lifecycle::{self, Event, Proof, settle};
use crate::kernel::Kernel;
use crate::kernel::db::Db;
use crate::kernel::disk::At;

/// A report's times may have no zone, and no two clocks agree.
const CLOCK_SLACK: SignedDuration = SignedDuration::from_hours(3);

fn refused(id: &str) -> Error {
    Error::refusal(Message::new(id))
}

/// Another archive of the body, such as the one for its tests, may have used the same file name.
fn is_earlier(db: Db, stated: &Stated, versamento: i64) -> Result<bool> {
    let local = || {
        TimeZone::system()
            .to_timestamp(stated.received_at.parse::<DateTime>().ok()?)
            .ok()
    };
    let received = stated.received_at.parse::<Timestamp>().ok().or_else(local);
    let queued = db.value::<String>(
        "SELECT created_at FROM versamenti WHERE id = ?",
        [versamento],
    )?;
    let queued = queued.and_then(|at| at.parse::<Timestamp>().ok());
    let is_by_name = pairs_by_name(&lifecycle::package(db, versamento)?);
    Ok(is_by_name
        && received
            .zip(queued)
            .is_some_and(|(received, queued)| queued.duration_since(received) > CLOCK_SLACK))
}

/// What a report has of a versamento. One from before it was queued is about something else.
pub(super) fn read(db: Db, report: &Report, versamento: i64) -> Result<Reading> {
    let reading = report.read(&lifecycle::package(db, versamento)?);
    match &reading.stated {
        Some(stated) if is_earlier(db, stated, versamento)? => Ok(Reading::default()),
        _ => Ok(reading),
    }
}

pub(super) fn is_acceptance(stated: &Stated) -> bool {
    stated.rapporto.outcome != Outcome::Negative && stated.rapporto.agrees()
}

/// The archivist vouches for where the report came from, and cannot make it say anything else.
pub(super) fn record(
    db: Db,
    versamento: i64,
    stated: Stated,
    as_accepted: bool,
    sha256: &str,
) -> Result<()> {
    if as_accepted != is_acceptance(&stated) {
        return Err(refused("error-report-says-otherwise"));
    }
    let mut rapporto = stated.rapporto;
    let layout = layout_of(&lifecycle::package(db, versamento)?);
    rapporto
        .notes
        .extend(layout.map(|layout| layout.brought_as_file()));
    rapporto
        .notes
        .push(Message::new("note-report-kept").with("sha256", sha256));
    let evidence = Evidence {
        rapporto,
        reply: stated.document.clone(),
        document: Some(stated.document),
    };
    let verdict = match (Proof::by_document(&evidence), evidence.rapporto.outcome) {
        (Some(proof), _) => Event::Accepted(proof),
        (None, Outcome::Negative) => {
            let reason = evidence
                .rapporto
                .remarks
                .first()
                .map_or("", |remark| &remark.text);
            Event::Rejected(
                &evidence,
                Some(Message::new("problem-refused-by-report").with("text", reason)),
            )
        }
        // It refuses nothing and does not cover everything, so the conservator may hold a part.
        (None, _) => Event::Conflicted(&evidence),
    };
    settle(db, versamento, &verdict, &evidence.reply)
}

fn paired(db: Db, report: &Report, versamento: i64) -> Result<Stated> {
    if !awaits_outcome(db, versamento)? {
        return Err(refused("error-nothing-to-poll"));
    }
    let stated = report
        .stated(&lifecycle::package(db, versamento)?, true)
        .ok_or_else(|| refused("error-cannot-pair"))?;
    let sql =
        "SELECT chiave FROM versamenti JOIN papers ON versamento = id WHERE rapporto ->> 'urn' = ?";
    let user = db
        .value::<String>(sql, [&stated.rapporto.urn])?
        .filter(|_| !stated.is_named);
    match user {
        Some(key) => Err(Error::refusal(
            Message::new("error-report-used").with("key", key),
        )),
        None if is_earlier(db, &stated, versamento)? => Err(refused("error-report-earlier")),
        None if stated.rapporto.outcome != Outcome::Negative && !is_acceptance(&stated) => {
            Err(refused("error-cannot-pair"))
        }
        None => Ok(stated),
    }
}

fn pairing(report: String, stated: Stated) -> Pairing {
    Pairing {
        report,
        rapporto: stated.rapporto,
        label: stated.label,
        received_at: stated.received_at,
    }
}

/// What a report would say of a versamento that a person pairs it with. Settles nothing.
pub(crate) fn examine_pairing(kernel: &Kernel, versamento: i64, path: &Path) -> Result<Pairing> {
    let mut incoming = kernel.store.copy_of(path)?;
    let report = Report::open(incoming.reread().at(kernel.store.root())?)?;
    let stated = kernel.read(|db| paired(db, &report, versamento))?;
    Ok(pairing(kernel.store.keep(incoming)?, stated))
}

/// Likewise, for the mails of its conservator that name none of our packages.
pub(crate) fn mailed_pairings(kernel: &Kernel, versamento: i64) -> Result<Vec<Pairing>> {
    let sql = "SELECT sha256 FROM mails JOIN versamenti v USING (conservatore) WHERE v.id = ? AND is_stray ORDER BY mails.id";
    let strays: Vec<String> = kernel.read(|db| db.values(sql, [versamento]))?;
    let possible = strays.into_iter().filter_map(|sha256| {
        let (report, _) = reports::stored_report(kernel, &sha256).ok()?;
        let stated = kernel.read(|db| paired(db, &report, versamento)).ok()?;
        Some(pairing(sha256, stated))
    });
    Ok(possible.collect())
}

/// `report` is that of a `Pairing`. It is read again, and its own verdict is recorded.
pub(crate) fn confirm_pairing(kernel: &Kernel, versamento: i64, report: &str) -> Result<()> {
    let (opened, _) = reports::stored_report(kernel, report)?;
    kernel.write(|context| {
        let stated = paired(context.db, &opened, versamento)?;
        let is_accepted = is_acceptance(&stated);
        context
            .db
            .run("UPDATE mails SET is_stray = 0 WHERE sha256 = ?", [report])?;
        record(context.db, versamento, stated, is_accepted, report)
    })?;
    kernel.news.wake();
    Ok(())
}
