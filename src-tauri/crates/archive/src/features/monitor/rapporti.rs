//! Reviewing rapporti: notes, failures by cause, a list for a spreadsheet, a reply from elsewhere.

use std::path::Path;

use faldone_formats::xml::{self, XmlError};
use faldone_model::{Error, Message, Rapporto, Result, State};

use super::types::{FailureGroup, ReplyView, VersamentoQuery};
use super::versamenti;
use crate::features::lifecycle::{self, IS_CURRENT};
use crate::features::previews::text_of;
use crate::features::sending::{self, Question};
use crate::kernel::db::{Json, Named, not_found};
use crate::kernel::{Kernel, disk};

const COLUMNS: [&str; 16] = [
    "chiave",
    "tipo",
    "operazione",
    "oggetto",
    "conservatore",
    "valore_legale",
    "stato",
    "esito",
    "codici",
    "messaggi",
    "urn_rapporto",
    "data_rapporto",
    "corrisponde",
    "stato_conservazione",
    "esaminato_il",
    "nota",
];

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
    kernel.write(|context| {
        let note = if is_reviewed { note.trim() } else { "" };
        let sql =
            "UPDATE versamenti SET reviewed_at = ?, review_note = ? WHERE id = ? AND has_rapporto";
        if context
            .db
            .run(sql, (is_reviewed.then(|| kernel.clock.now()), note, id))?
            == 0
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
    })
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

/// Every rapporto that matches, whatever the query's page. Gives their number.
pub(crate) fn export_rapporti_csv(
    kernel: &Kernel,
    query: &VersamentoQuery,
    path: &Path,
) -> Result<u32> {
    let query = VersamentoQuery {
        with_rapporto: Some(true),
        offset: None,
        limit: None,
        ..query.clone()
    };
    let rows = versamenti::list_versamenti(kernel, &query)?.rows;
    let mut table = Vec::new();
    let mut write =
        |cells: &[&str]| table.push(cells.iter().map(|&cell| cell.to_owned()).collect());
    write(&COLUMNS);
    for row in &rows {
        let sql = "SELECT rapporto FROM papers WHERE versamento = ?";
        let Json(rapporto) = kernel
            .read(|db| db.value::<Json<Rapporto>>(sql, [row.id]))?
            .ok_or_else(not_found)?;
        let codes: Vec<&str> = rapporto
            .remarks
            .iter()
            .map(|remark| remark.code.as_str())
            .collect();
        let texts: Vec<&str> = rapporto
            .remarks
            .iter()
            .map(|remark| remark.text.as_str())
            .collect();
        let yes_or_no = |is_so: bool| if is_so { "sì" } else { "no" };
        write(&[
            &row.chiave,
            row.kind.name(),
            row.operation.name(),
            &row.oggetto,
            &row.conservatore,
            yes_or_no(row.legal_value),
            row.state.name(),
            serde_json::json!(rapporto.outcome)
                .as_str()
                .unwrap_or_default(),
            &codes.join(" "),
            &texts.join(" | "),
            &rapporto.urn,
            &rapporto.issued_at,
            yes_or_no(rapporto.agrees()),
            row.standing.as_ref().map_or("", |standing| &standing.state),
            row.reviewed_at.as_deref().unwrap_or_default(),
            &row.review_note,
        ]);
    }
    disk::write(path, &faldone_formats::spreadsheet::write_csv(&table))?;
    Ok(rows.len() as u32)
}
