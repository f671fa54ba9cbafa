//! Reviewing rapporti: notes, failures and warnings by cause, and a reply from elsewhere.

use std::collections::BTreeMap;
use std::path::Path;

use faldone_formats::xml::{self, XmlError};
use faldone_model::rapporto::Remark;
use faldone_model::{Error, Message, Result, Severity, State};

use super::types::{FailureGroup, ReplyView, VersamentoQuery};
use super::{WarningGroup, versamenti};
use crate::features::lifecycle::{self, IS_CURRENT};
use crate::features::previews::text_of;
use crate::features::sending::{self, Question};
use crate::kernel::db::{Json, Named, not_found};
use crate::kernel::{Context, Kernel, disk};

/// Any conservator's reply or rapporto. It needs no archive.
pub fn open_reply(path: &Path) -> Result<ReplyView> {
    let bytes = disk::read(path)?;
    let rapporto = faldone_conservators::read_reply(&bytes);
    let unknown = || {
        Error::usage(match xml::parse(&bytes) {
            Err(XmlError::Empty) => Message::new("parer-xml-empty"),
            Err(XmlError::Encoding { encoding }) if bytes.starts_with(b"<") => {
                Message::new("parer-xml-encoding").with("encoding", encoding)
            }
            _ => Message::new("error-not-a-reply").with("path", path.display()),
        })
    };
    Ok(ReplyView {
        rapporto: rapporto.ok_or_else(unknown)?,
        xml: text_of(&bytes),
    })
}

/// Each change stays in the timeline.
pub(crate) fn review_rapporto(
    kernel: &Kernel,
    id: i64,
    is_reviewed: bool,
    note: &str,
) -> Result<()> {
    kernel.write(|context| review(context, id, is_reviewed, note))
}

/// Those that are already so keep their notes. Gives how many changed.
pub(crate) fn review_rapporti(kernel: &Kernel, ids: &[i64], is_reviewed: bool) -> Result<u32> {
    let sql = "SELECT id FROM versamenti WHERE id IN (SELECT value FROM json_each(?)) AND has_rapporto AND (reviewed_at IS NULL) = ?";
    kernel.write(|context| {
        let ids: Vec<i64> = context.db.values(sql, (Json(ids), is_reviewed))?;
        ids.iter()
            .try_for_each(|id| review(context, *id, is_reviewed, ""))?;
        Ok(ids.len() as u32)
    })
}

fn review(context: &Context, id: i64, is_reviewed: bool, note: &str) -> Result<()> {
    let note = if is_reviewed { note.trim() } else { "" };
    let sql =
        "UPDATE versamenti SET reviewed_at = ?, review_note = ? WHERE id = ? AND has_rapporto";
    if context.db.run(
        sql,
        (is_reviewed.then(|| context.kernel.clock.now()), note, id),
    )? == 0
    {
        lifecycle::conservatore_of(context.db, id).map_err(|_| not_found())?;
        return Err(Error::refusal(Message::new("error-no-rapporto")));
    }
    let event = if is_reviewed {
        "event-reviewed"
    } else {
        "event-unreviewed"
    };
    lifecycle::log_event(
        context.db,
        id,
        &Message::new(event).with("text", note),
        None,
    )
}

/// The largest group first.
pub(crate) fn failure_groups(kernel: &Kernel) -> Result<Vec<FailureGroup>> {
    // The first condition only narrows down where to look, so that mended failures are never read.
    let sql = format!(
        "SELECT v.id, v.record, v.state, v.problem,
                coalesce(p.rapporto ->> '$.remarks[0].code', v.problem ->> '$.args.code', '')
         FROM versamenti v CROSS JOIN records r ON r.id = v.record CROSS JOIN papers p ON p.versamento = v.id
         WHERE v.id IN (
             SELECT versamento FROM records INDEXED BY records_refused WHERE state IN ('rejected', 'conflict')
             UNION ALL SELECT id FROM versamenti WHERE shelf IN (
                 SELECT shelf FROM versamento_counts WHERE shelf ->> 0 IN ('queued', 'unconfirmed')
                 OR (shelf ->> 0 IN ('rejected', 'conflict') AND shelf ->> 1 != 'submission')))
         AND +v.state IN ('queued', 'unconfirmed', 'rejected', 'conflict') AND v.problem IS NOT NULL
         AND {IS_CURRENT} ORDER BY v.id DESC"
    );
    let failures = kernel.read_context(|context| {
        context.db.rows(&sql, [], |row| {
            Ok(FailureGroup {
                versamenti: vec![row.get(0)?],
                records: vec![row.get(1)?],
                can_retry: row.get::<_, Named<State>>(2)?.0.is_under_way(),
                is_in_doubt: matches!(
                    sending::question(context, row.get(0)?),
                    Ok(Some(Question::Record))
                ),
                cause: row.get::<_, Json<Message>>(3)?.0,
                code: row.get(4)?,
            })
        })
    })?;
    let mut groups: Vec<FailureGroup> = Vec::new();
    for one in failures {
        let is_alike = |group: &&mut FailureGroup| {
            group.cause.is_alike(&one.cause)
                && (&group.code, group.can_retry) == (&one.code, one.can_retry)
        };
        match groups.iter_mut().find(is_alike) {
            Some(group) => {
                group.records.extend(one.records);
                group.versamenti.extend(one.versamenti);
            }
            None => groups.push(one),
        }
    }
    groups.sort_by_key(|group| std::cmp::Reverse(group.records.len()));
    Ok(groups)
}

/// Among the rapporti that a query selects. The largest group first.
pub(crate) fn warning_groups(
    kernel: &Kernel,
    query: &VersamentoQuery,
) -> Result<Vec<WarningGroup>> {
    let warned = VersamentoQuery {
        with_warnings: Some(true),
        ..query.clone()
    };
    let ids = match query.with_warnings {
        Some(false) => Vec::new(),
        _ => versamenti::list_versamento_ids(kernel, &warned)?,
    };
    let sql = "SELECT versamento, rapporto -> 'remarks' FROM papers WHERE versamento IN (SELECT value FROM json_each(?)) ORDER BY versamento DESC";
    let all: Vec<(i64, Json<Vec<Remark>>)> =
        kernel.read(|db| db.rows(sql, [Json(ids)], |row| Ok((row.get(0)?, row.get(1)?))))?;
    let mut groups: BTreeMap<String, WarningGroup> = BTreeMap::new();
    for (id, Json(remarks)) in all {
        for remark in remarks
            .into_iter()
            .filter(|remark| remark.severity == Severity::Warning)
        {
            let key = if remark.code.is_empty() {
                &remark.text
            } else {
                &remark.code
            };
            let group = groups.entry(key.clone()).or_insert_with(|| WarningGroup {
                key: key.clone(),
                code: remark.code.clone(),
                // The explanation of a code tells how to mend a refusal, which this is not.
                cause: Message::literal(&remark.text),
                versamenti: Vec::new(),
            });
            group
                .versamenti
                .extend((group.versamenti.last() != Some(&id)).then_some(id));
        }
    }
    let mut groups = Vec::from_iter(groups.into_values());
    groups.sort_by_key(|group| std::cmp::Reverse(group.versamenti.len()));
    Ok(groups)
}
