//! Fetches a conservator's mails and pairs them with our packages. It settles nothing.

use std::io::Write;
use std::time::Duration;

use faldone_conservators::Conservatore;
use faldone_conservators::mailbox::{self, Cursor, Letter};
use faldone_model::{Error, ErrorKind, Known, Message, Note, Result};
use jiff::ToSpan;
use jiff::civil::Date;

use super::reports;
use super::types::{ExaminedReport, MailboxStatus, StrayMail, Tray};
use crate::features::conservatori;
use crate::features::lifecycle::{self, IS_CURRENT};
use crate::features::monitor::{self, VersamentoQuery};
use crate::kernel::db::Json;
use crate::kernel::disk::At;
use crate::kernel::{Context, Kernel};

const EVERY: Duration = Duration::from_secs(10 * 60);
const SHOWN: u32 = 50;
const CONFIRMED_AT_ONCE: u32 = 1000;

/// The versamenti `v` that await an outcome.
fn awaiting() -> String {
    format!(
        "FROM versamenti v JOIN records r ON r.id = v.record WHERE v.state IN ('delivered', 'unconfirmed') AND {IS_CURRENT}"
    )
}

fn with_mailbox<'a>(context: &'a Context) -> impl Iterator<Item = &'a Conservatore> {
    let all = context.setup.conservatori.iter();
    all.filter(|one| one.mailbox().is_some() && context.is_ready(one))
}

/// Reads every mailbox now. One that fails says so in its status, and does not stop the rest.
pub(crate) fn check_mail(kernel: &Kernel) -> Result<Tray> {
    for conservatore in
        kernel.read_context(|context| Ok(with_mailbox(context).cloned().collect::<Vec<_>>()))?
    {
        check_mailbox(kernel, &conservatore)?;
    }
    tray(kernel)
}

/// Reads those that are due and have packages waiting. After a refusal, such as of the
/// password, only a person asks again: repeated bad logins can lock the account.
pub(crate) fn check_mail_due(kernel: &Kernel) -> Result<()> {
    let due = kernel.read_context(|context| {
        let mut due = Vec::new();
        for conservatore in with_mailbox(context) {
            let recent = "SELECT 1 FROM mailboxes WHERE conservatore = ?
                          AND (unixepoch(checked_at) > unixepoch(now()) - ? OR problem ->> 'kind' = 'refusal')";
            let waiting = format!("SELECT 1 {} AND v.conservatore = ?", awaiting());
            if !context.db.exists(recent, (&conservatore.id, EVERY.as_secs().cast_signed()))?
                && context.db.exists(&waiting, [&conservatore.id])?
            {
                due.push(conservatore.clone());
            }
        }
        Ok(due)
    })?;
    due.iter()
        .try_for_each(|conservatore| check_mailbox(kernel, conservatore))
}

fn check_mailbox(kernel: &Kernel, conservatore: &Conservatore) -> Result<()> {
    let id = &conservatore.id;
    let oldest = format!(
        "SELECT date(min(v.created_at)) {} AND v.conservatore = ?",
        awaiting()
    );
    let (cursor, oldest) = kernel.read(|db| {
        let cursor =
            db.value::<Json<Cursor>>("SELECT cursor FROM mailboxes WHERE conservatore = ?", [id])?;
        Ok((
            cursor.map(|json| json.0),
            db.value::<String>(&oldest, [id])?,
        ))
    })?;
    // A day earlier, because the server counts days in its own zone.
    let since = oldest
        .and_then(|day| day.parse::<Date>().ok())
        .unwrap_or_else(|| kernel.clock.today())
        .saturating_sub(1.day());
    let read = conservatori::secrets_of(conservatore).and_then(|secrets| {
        let password = secrets.get(mailbox::PASSWORD);
        mailbox::read_new(
            &conservatore.posta,
            password,
            cursor.as_ref(),
            since,
            &mut |letter| keep_letter(kernel, id, &letter),
        )
    });
    let (cursor, problem) = match read {
        Ok(next) => (Some(next), None),
        Err(error) => (cursor, Some(error)),
    };
    let sql = "INSERT OR REPLACE INTO mailboxes VALUES (?, ?, ?, ?)";
    kernel.write(|context| {
        context.db.run(
            sql,
            (id, cursor.map(Json), kernel.clock.now(), problem.map(Json)),
        )
    })?;
    kernel.news.wake();
    Ok(())
}

fn keep_letter(kernel: &Kernel, conservatore: &str, letter: &Letter) -> Result<()> {
    let mut incoming = kernel.store.incoming()?;
    incoming.write_all(&letter.bytes).at(kernel.store.root())?;
    let sha256 = kernel.store.keep(incoming)?;
    let named = match reports::matches_of_stored(kernel, &sha256) {
        Err(error) if error.kind == ErrorKind::Fault => return Err(error),
        found => found.unwrap_or_default(),
    };
    kernel.write(|context| {
        let db = context.db;
        // A sender speaks only for its own conservator.
        let mut ours = Vec::new();
        for found in named.iter().filter(|found| !found.quoted.is_empty()) {
            ours.extend(
                (lifecycle::conservatore_of(db, found.row.id)? == conservatore)
                    .then_some(found.row.id),
            );
        }
        let sql = "INSERT OR IGNORE INTO mails VALUES (NULL, ?, ?, ?, ?, ?, ?) RETURNING id";
        let row = (
            conservatore,
            &sha256,
            &letter.sender,
            &letter.subject,
            kernel.clock.now(),
            ours.is_empty(),
        );
        let Some(mail) = db.value::<i64>(sql, row)? else {
            return Ok(());
        };
        for versamento in ours {
            db.run(
                "INSERT OR IGNORE INTO mail_matches VALUES (?, ?)",
                (versamento, mail),
            )?;
            let event = Message::new("event-mail")
                .with("sender", &letter.sender)
                .with("subject", &letter.subject);
            lifecycle::log_event(db, versamento, &event, None)?;
        }
        Ok(())
    })
}

/// The fetched mails about packages that still await their outcome, for `confirm_outcomes`.
pub(crate) fn mailed_reports(kernel: &Kernel) -> Result<Vec<ExaminedReport>> {
    let sql = format!(
        "SELECT sha256, subject || ' · ' || sender, json_group_array(versamento) FROM mail_matches JOIN mails ON mails.id = mail
         WHERE versamento IN (SELECT v.id {}) GROUP BY mail ORDER BY mail LIMIT {CONFIRMED_AT_ONCE}",
        awaiting()
    );
    let mails: Vec<(String, String, Json<Vec<i64>>)> =
        kernel.read(|db| db.rows(&sql, [], |row| Ok((row.get(0)?, row.get(1)?, row.get(2)?))))?;
    let examined = mails.into_iter().map(|(sha256, name, Json(ours))| {
        let (mut matches, problem) = match reports::matches_of_stored(kernel, &sha256) {
            Ok(matches) => (matches, None),
            Err(error) => (Vec::new(), Some(error.message)),
        };
        matches.retain(|found| ours.contains(&found.row.id));
        ExaminedReport {
            name,
            sha256,
            matches,
            problem,
        }
    });
    Ok(examined.collect())
}

/// A person has read a mail that names none of our packages. It stays on file.
pub(crate) fn dismiss_mail(kernel: &Kernel, id: i64) -> Result<()> {
    kernel.write(|context| {
        context
            .db
            .run("UPDATE mails SET is_stray = 0 WHERE id = ?", [id])
            .map(drop)
    })
}

pub(crate) fn tray(kernel: &Kernel) -> Result<Tray> {
    let (mut tray, overdue) = kernel.read_context(|context| {
        let db = context.db;
        let mut mailboxes = Vec::new();
        for conservatore in with_mailbox(context) {
            let sql = "SELECT checked_at, problem FROM mailboxes WHERE conservatore = ?";
            let last: Option<(String, Option<Json<Error>>)> =
                db.row(sql, [&conservatore.id], |row| {
                    Ok((row.get(0)?, row.get(1)?))
                })?;
            let (checked_at, problem) = last.unzip();
            mailboxes.push(MailboxStatus {
                conservatore: conservatore.nome.clone(),
                checked_at,
                problem: problem.flatten().map(|json| json.0.message),
            });
        }
        let has_mail = "EXISTS (SELECT 1 FROM mail_matches WHERE versamento = v.id)";
        let mut overdue: Vec<i64> = Vec::new();
        for conservatore in &context.setup.conservatori {
            let sql = format!(
                "SELECT v.id {} AND v.state = 'delivered' AND v.conservatore = ? AND NOT {has_mail}
                 AND (SELECT unixepoch(max(at)) FROM events WHERE versamento = v.id
                      AND message ->> 'id' IN (?2, ?3)) < unixepoch(now()) - ?4 * 86400
                 LIMIT {SHOWN}",
                awaiting()
            );
            overdue.extend(db.values::<i64>(
                &sql,
                (
                    &conservatore.id,
                    Note::Sending.id(),
                    Note::Asking.id(),
                    conservatore.posta.patience_days(),
                ),
            )?);
        }
        let sql = format!("SELECT * FROM mails WHERE is_stray ORDER BY id LIMIT {SHOWN}");
        let strays = db.rows(&sql, [], |row| {
            Ok(StrayMail {
                id: row.get("id")?,
                sender: row.get("sender")?,
                subject: row.get("subject")?,
                fetched_at: row.get("fetched_at")?,
                sha256: row.get("sha256")?,
            })
        })?;
        let to_confirm = db
            .value(
                &format!("SELECT count(*) {} AND {has_mail}", awaiting()),
                [],
            )?
            .unwrap_or(0);
        Ok((
            Tray {
                mailboxes,
                to_confirm,
                strays,
                overdue: Vec::new(),
            },
            overdue,
        ))
    })?;
    if !overdue.is_empty() {
        let query = VersamentoQuery {
            ids: Some(overdue),
            limit: Some(SHOWN),
            ..VersamentoQuery::default()
        };
        tray.overdue = monitor::list_versamenti(kernel, &query)?.rows;
    }
    Ok(tray)
}
