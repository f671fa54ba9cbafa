//! Outcomes that arrive outside Faldone, in a layout that it does not know. It proves what a
//! report is about; the archivist reads what the report says.

use std::collections::HashMap;
use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use faldone_conservators::Evidence;
use faldone_conservators::report::{Reading, Report};
use faldone_model::rapporto::{Comparison, Outcome, Remark};
use faldone_model::{Error, Known, Message, Note, Rapporto, Result, Severity, State};

use super::types::{ConfirmedOutcome, ExaminedReport, ReportMatch};
use super::{stated, wordings};
use crate::features::lifecycle::{self, Event, IS_CURRENT, Proof, settle};
use crate::features::{drops, monitor, sending};
use crate::kernel::Kernel;
use crate::kernel::db::{Db, Json, Named, not_found};
use crate::kernel::disk::{self, At};

/// A larger report, such as a distribution package, is kept in the store alone.
pub(super) const MAX_INLINE_BYTES: u64 = 16 * 1024 * 1024;

pub(super) fn all_agree(comparisons: &[Comparison]) -> bool {
    comparisons.iter().all(|comparison| comparison.agrees)
}

fn proves(reading: &Reading) -> bool {
    !reading.quoted.is_empty()
        && all_agree(&reading.quoted)
        && all_agree(&reading.returned)
        && reading.stated.as_ref().is_none_or(stated::is_acceptance)
}

pub(super) fn awaits_outcome(db: Db, versamento: i64) -> Result<bool> {
    let sql = format!(
        "SELECT v.state FROM versamenti v JOIN records r ON r.id = v.record WHERE v.id = ? AND {IS_CURRENT}"
    );
    let state = db.value::<Named<State>>(&sql, [versamento])?;
    Ok(
        matches!(state, Some(Named(State::Delivered | State::Unconfirmed)))
            && (lifecycle::package(db, versamento)?.parcel.is_some()
                || sending::goes_by_pre_ingest(db, versamento)?),
    )
}

/// Settles nothing. A folder stands for the files in it.
pub(crate) fn examine_reports(kernel: &Kernel, paths: &[PathBuf]) -> Result<Vec<ExaminedReport>> {
    let (files, set_aside) = drops::files_under(paths, false);
    let useless = |path: &Path, problem: Message| ExaminedReport {
        name: disk::name_of(path),
        sha256: String::new(),
        matches: Vec::new(),
        problem: Some(problem),
    };
    let examined = files.iter().map(|path| match examine(kernel, path) {
        Ok((sha256, matches)) => ExaminedReport {
            sha256,
            matches,
            problem: None,
            ..useless(path, Message::literal(""))
        },
        Err(error) => useless(path, error.message),
    });
    let unread = set_aside.into_iter().filter(|left| !left.is_system_file);
    Ok(examined
        .chain(unread.map(|left| useless(&left.path, left.reason)))
        .collect())
}

fn examine(kernel: &Kernel, path: &Path) -> Result<(String, Vec<ReportMatch>)> {
    let mut incoming = kernel.store.copy_of(path)?;
    let report = Report::open(incoming.reread().at(kernel.store.root())?)?;
    let matches = matches_of(kernel, &report)?;
    if matches.is_empty() {
        return Err(Error::refusal(match report.layout() {
            Some(layout) => layout.unpaired(),
            None => Message::new("error-report-names-nothing"),
        }));
    }
    let sha256 = kernel.store.keep(incoming)?;
    kernel.write(|context| {
        for found in matches.iter().filter(|found| !found.returned.is_empty()) {
            let id = if all_agree(&found.returned) {
                "event-distribution-verified"
            } else {
                "event-distribution-differs"
            };
            let name = path.file_name().unwrap_or_default().display();
            lifecycle::log_event(
                context.db,
                found.row.id,
                &Message::new(id).with("name", name).with("sha256", &sha256),
                None,
            )?;
        }
        Ok(())
    })?;
    Ok((sha256, matches))
}

pub(super) fn matches_of_stored(kernel: &Kernel, sha256: &str) -> Result<Vec<ReportMatch>> {
    matches_of(kernel, &stored_report(kernel, sha256)?.0)
}

fn matches_of(kernel: &Kernel, report: &Report) -> Result<Vec<ReportMatch>> {
    if report.is_cut_short() {
        return Err(Error::refusal(Message::new("error-report-cut-short")));
    }
    let sql = "SELECT versamento FROM papers WHERE package ->> '$.parcel.reference' IN (SELECT value FROM json_each(?))";
    let mut matches = Vec::new();
    for id in kernel.read(|db| db.values::<i64>(sql, [Json(report.references())]))? {
        let (reading, awaits) =
            kernel.read(|db| Ok((stated::read(db, report, id)?, awaits_outcome(db, id)?)))?;
        let row = monitor::open_versamento(kernel, id)?.row;
        if row.state != State::Draft && !(reading.quoted.is_empty() && reading.returned.is_empty())
        {
            let can_confirm = awaits && !reading.quoted.is_empty();
            let can_accept = can_confirm && proves(&reading);
            let wording = match reading.stated {
                Some(_) => None,
                None => Some(report.wording(&kernel.read(|db| lifecycle::package(db, id))?)),
            };
            let known = wording.as_ref().filter(|_| can_accept);
            let remembered = known
                .map(|wording| kernel.read(|db| wordings::remembered(db, id, wording)))
                .transpose()?
                .flatten();
            let Reading {
                quoted,
                returned,
                excerpt,
                stated,
            } = reading;
            matches.push(ReportMatch {
                row,
                quoted,
                returned,
                excerpt,
                can_confirm,
                can_accept,
                stated: stated.map(|stated| stated.rapporto),
                wording,
                remembered,
            });
        }
    }
    Ok(matches)
}

/// Records all of them or none. Each report is read again here, so that nothing is accepted
/// on a caller's word. One with a sign of refusal can be accepted only by itself.
pub(crate) fn confirm_outcomes(kernel: &Kernel, outcomes: &[ConfirmedOutcome]) -> Result<()> {
    let mut reports: HashMap<&String, (Report, Option<Vec<u8>>)> = HashMap::new();
    for sha256 in outcomes
        .iter()
        .filter_map(|outcome| outcome.report.as_ref())
    {
        if !reports.contains_key(sha256) {
            reports.insert(sha256, stored_report(kernel, sha256)?);
        }
    }
    kernel.write(|context| {
        let mut verdicts = Vec::new();
        for outcome in outcomes {
            let db = context.db;
            let key: String = db
                .value(
                    "SELECT chiave FROM versamenti WHERE id = ?",
                    [outcome.versamento],
                )?
                .ok_or_else(not_found)?;
            let refused = |id: &str| Error::refusal(Message::new(id).with("key", &key));
            if !awaits_outcome(db, outcome.versamento)? {
                return Err(refused("error-not-awaiting"));
            }

            let report = outcome
                .report
                .as_ref()
                .and_then(|sha256| reports.get(sha256));
            let mut reading = report
                .map(|(report, _)| stated::read(db, report, outcome.versamento))
                .transpose()?;
            if outcome.accepted && !reading.as_ref().is_some_and(proves) {
                return Err(refused("error-report-proves-nothing"));
            }
            if let Some(stated) = reading.as_mut().and_then(|reading| reading.stated.take()) {
                let sha256 = outcome.report.as_deref().unwrap_or_default();
                stated::record(db, outcome.versamento, stated, outcome.accepted, sha256)?;
                continue;
            }
            if let Some((report, _)) = report.filter(|_| reading.as_ref().is_some_and(proves)) {
                let wording = report.wording(&lifecycle::package(db, outcome.versamento)?);
                if outcome.accepted && report.is_cut_short() {
                    return Err(refused("error-report-cut-short"));
                }
                if outcome.accepted && outcomes.len() > 1 && !wording.signs.is_empty() {
                    let problem = Message::new("error-refusal-among-many").with("key", &key);
                    return Err(Error::refusal(
                        problem.with("words", wording.signs.join(", ")),
                    ));
                }
                verdicts.push((outcome.versamento, wording, outcome.accepted));
            }
            let evidence = Evidence {
                rapporto: rapporto(outcome, reading.as_ref()),
                reply: reading
                    .map(|reading| reading.excerpt.into_bytes())
                    .unwrap_or_default(),
                document: report.and_then(|(_, bytes)| bytes.clone()),
            };
            let verdict = match outcome.accepted {
                true => Event::Accepted(
                    Proof::by_person(&evidence)
                        .ok_or_else(|| refused("error-report-proves-nothing"))?,
                ),
                false => {
                    let problem =
                        Message::new("problem-refused-by-hand").with("text", outcome.remark.trim());
                    Event::Rejected(&evidence, Some(problem))
                }
            };
            settle(db, outcome.versamento, &verdict, &evidence.reply)?;
        }
        wordings::remember(context.db, &verdicts)
    })?;
    kernel.news.wake();
    Ok(())
}

pub(super) fn stored_report(kernel: &Kernel, sha256: &str) -> Result<(Report, Option<Vec<u8>>)> {
    let (path, mut content) = (kernel.store.path(sha256)?, kernel.store.open(sha256)?);
    let mut bytes = Vec::new();
    let is_inline = content.remaining() <= MAX_INLINE_BYTES;
    if is_inline {
        content.read_to_end(&mut bytes).at(&path)?;
    } else {
        // Reading it to its end is what checks its hash.
        io::copy(&mut content, &mut io::sink()).at(&path)?;
    }
    Ok((
        Report::open(File::open(&path).at(&path)?)?,
        is_inline.then_some(bytes),
    ))
}

fn rapporto(outcome: &ConfirmedOutcome, reading: Option<&Reading>) -> Rapporto {
    let text = outcome.remark.trim().to_owned();
    let (verdict, severity) = match (outcome.accepted, text.is_empty()) {
        (true, true) => (Outcome::Positive, Severity::Warning),
        (true, false) => (Outcome::Warning, Severity::Warning),
        (false, _) => (Outcome::Negative, Severity::Error),
    };
    let identifiers = std::iter::once(&outcome.identifier)
        .chain(&outcome.file_identifiers)
        .map(String::as_str);
    let quoted = reading
        .filter(|_| outcome.accepted)
        .into_iter()
        .flat_map(|reading| reading.quoted.clone());
    let kept = outcome
        .report
        .iter()
        .map(|sha256| Message::new("note-report-kept").with("sha256", sha256));
    Rapporto {
        urn: outcome.identifier.trim().to_owned(),

        remarks: Vec::from_iter((!text.is_empty()).then(|| Remark {
            severity,
            code: String::new(),
            text,
            explanation: None,
            path: None,
        })),
        comparisons: quoted
            .zip(identifiers.chain(std::iter::repeat("")))
            .map(|(comparison, id)| comparison.at(id))
            .collect(),
        notes: std::iter::once(Note::ConfirmedByHand.message())
            .chain(kept)
            .collect(),
        ..Rapporto::new(verdict)
    }
}
