//! The commands that keep an archive trustworthy: checks, the audit trail, copies and retention.

use std::path::PathBuf;
use std::sync::Arc;

use clap::Subcommand;
use faldone_archive::Archive;
use faldone_archive::views::{AuditQuery, CopyReport, Flaw, RepairReport};
use faldone_model::{Message, Result};
use serde_json::{Value, json};

use crate::console::{Console, Exit, key_of, language};

#[derive(Subcommand)]
pub enum Command {
    /// Check the database, every stored file and the audit trail
    Verify {
        /// Replace missing or altered files with the conservator's copy, or the backup's
        #[arg(long)]
        repair: bool,
    },
    /// Show who did what and when, newest first
    Audit {
        #[arg(long, value_name = "ID")]
        record: Option<String>,
        #[arg(long, value_name = "DAY")]
        from: Option<String>,
        #[arg(long, value_name = "DAY")]
        to: Option<String>,
        #[arg(long, value_name = "N", default_value_t = 100)]
        limit: u32,
        /// Write the whole trail instead, as FILE.csv or FILE.jsonl
        #[arg(long, value_name = "FILE", conflicts_with_all = ["record", "from", "to", "limit"])]
        out: Option<PathBuf>,
    },
    /// Back the archive up; only new files are copied to a folder that has an earlier backup
    Backup {
        dir: PathBuf,
        /// Also check the files that the backup already holds
        #[arg(long)]
        reread: bool,
        /// Let a restored archive write over the backup of its original
        #[arg(long)]
        take_over: bool,
    },
    /// Make an archive of a backup, in a new or empty folder, and verify it
    Restore { backup: PathBuf, dir: PathBuf },
    /// Write the whole archive in open formats, in a new or empty folder
    Export { dir: PathBuf },
    /// Give up the local copies of preserved files; without --yes, only say what would go
    Release {
        #[arg(required = true, value_name = "ID")]
        ids: Vec<String>,
        #[arg(long)]
        yes: bool,
    },
    /// Bring released files back from their conservator
    Recall {
        #[arg(required = true, value_name = "ID")]
        ids: Vec<String>,
    },
    /// List the records whose retention has ended or ends this year
    Retention {
        /// Look this many years further
        #[arg(long, value_name = "N", default_value_t = 0)]
        years: u32,
        /// Also write them as a spreadsheet
        #[arg(long, value_name = "FILE.csv")]
        out: Option<PathBuf>,
    },
    /// Write versions, counts and logs for support, with no secret and nothing of the records
    Diagnostics {
        #[arg(value_name = "FILE.zip")]
        out: PathBuf,
    },
}

pub fn run(
    command: Command,
    open: impl Fn() -> Result<Arc<Archive>>,
    console: &Console,
) -> Result<Exit> {
    let progress = &console.progress();
    Ok(match command {
        Command::Verify { repair } => verify(&*open()?, repair, console)?,
        Command::Audit { out: Some(out), .. } => {
            let count = open()?.export_audit(&out, language(), progress)?;
            console.result(&json!({ "entries": count }));
            console.line(out.to_string_lossy());
            Exit::Done
        }
        Command::Audit {
            record,
            from,
            to,
            limit,
            out: None,
        } => {
            let query = AuditQuery {
                record,
                from,
                to,
                limit: Some(limit),
                ..AuditQuery::default()
            };
            audit(&*open()?, &query, console)?
        }
        Command::Backup {
            dir,
            reread,
            take_over,
        } => {
            let archive = open()?;
            let is_used = std::fs::read_dir(&dir).is_ok_and(|mut entries| entries.next().is_some());
            if is_used && !take_over && archive.care_status().is_ok_and(|status| status.is_restored)
            {
                let message = Message::new("cli-backup-of-original").with("path", dir.display());
                return Err(faldone_model::Error::refusal(message));
            }
            copied(
                "cli-backed-up",
                &archive.back_up(&dir, reread, progress)?,
                console,
            )
        }
        Command::Restore { backup, dir } => {
            let report = faldone_archive::restore(&backup, &dir, progress)?;
            console.note(console.say(&Message::new("cli-restored-redo")));
            copied("cli-restored", &report, console)
        }
        Command::Export { dir } => copied(
            "cli-exported",
            &open()?.export_archive(&dir, language(), progress)?,
            console,
        ),
        Command::Release { ids, yes } => release(&*open()?, &ids, yes, console)?,
        Command::Recall { ids } => {
            let report = open()?.recall(&ids, progress)?;
            console.result(&repaired(&report, console));
            Exit::refused_unless(report.problems.is_empty())
        }
        Command::Retention { years, out } => {
            let archive = open()?;
            if let Some(out) = out {
                archive.export_expiring(years, &out, language())?;
            }
            let rows = archive.list_expiring(years, 0, u32::MAX)?.rows;
            console.result(&json!(rows));
            if rows.is_empty() {
                console.line(console.say(&Message::new("cli-no-records")));
            }
            for one in rows {
                let row = one.row;
                console.line(format!(
                    "{}  {}  {:16}  {}",
                    row.id,
                    one.until,
                    key_of(&row),
                    row.oggetto
                ));
            }
            Exit::Done
        }
        Command::Diagnostics { out } => {
            open()?.export_diagnostics(&out)?;
            console.result(&json!({ "files": [out.to_string_lossy()] }));
            console.line(out.to_string_lossy());
            Exit::Done
        }
    })
}

/// Prints each, and gives them with their sentences.
fn flaws(flaws: &[Flaw], console: &Console) -> Value {
    let told = flaws.iter().map(|flaw| {
        let message = console.say(&flaw.message);
        console.line(&message);
        json!({ "kind": flaw.kind, "code": flaw.message.id, "message": message, "sha256": flaw.sha256, "record": flaw.record })
    });
    told.collect()
}

fn repaired(report: &RepairReport, console: &Console) -> Value {
    let problems = Vec::from_iter(report.problems.iter().map(|one| console.say(one)));
    problems.iter().for_each(|problem| console.line(problem));
    console.line(console.say(&Message::new("cli-repaired").count("count", report.repaired)));
    json!({ "repaired": report.repaired, "problems": problems })
}

fn verify(archive: &Archive, repairs: bool, console: &Console) -> Result<Exit> {
    let progress = &console.progress();
    let (mut found, mut repair) = (archive.verify(progress)?, Value::Null);
    if repairs && found.flaw_count > 0 {
        repair = repaired(&archive.repair(progress)?, console);
        found = archive.verify(progress)?;
    }
    let mut result = json!(found);
    result["ok"] = json!(found.flaw_count == 0);
    result["flaws"] = flaws(&found.flaws, console);
    result["repair"] = repair;
    console.result(&result);
    let verdict = Message::new(if found.flaw_count == 0 {
        "cli-verified"
    } else {
        "cli-not-sound"
    });
    let verdict = verdict
        .count("files", found.files)
        .count("flaws", found.flaw_count);
    console.line(
        console.say(
            &verdict
                .with("number", found.audit.id)
                .with("hash", found.audit.hash),
        ),
    );
    Ok(Exit::refused_unless(found.flaw_count == 0))
}

fn audit(archive: &Archive, query: &AuditQuery, console: &Console) -> Result<Exit> {
    let entries = archive.list_audit(query)?.rows.into_iter().map(|entry| {
        let text = console.say(&entry.message);
        console.line(format!(
            "{:6}  {}  {}  {:16}  {text}",
            entry.id, entry.at, entry.user, entry.chiave
        ));
        let mut value = json!(entry);
        (value["code"], value["message"]) = (json!(entry.message.id), json!(text));
        value
    });
    console.result(&entries.collect());
    Ok(Exit::Done)
}

fn copied(id: &str, report: &CopyReport, console: &Console) -> Exit {
    let mut result = json!(report);
    result["flaws"] = flaws(&report.flaws, console);
    console.result(&result);
    let message = Message::new(id).with("path", report.dir.display());
    let message = message
        .count("records", report.records)
        .count("files", report.files);
    console.line(console.say(&message.count("copied", report.copied)));
    if report.released > 0 {
        console.line(
            console.say(&Message::new("care-released-left-out").count("count", report.released)),
        );
    }
    Exit::refused_unless(report.flaws.is_empty())
}

fn release(
    archive: &Archive,
    ids: &[String],
    is_confirmed: bool,
    console: &Console,
) -> Result<Exit> {
    let (report, id) = match is_confirmed {
        true => (archive.release(ids, &console.progress())?, "cli-released"),
        false => (archive.plan_release(ids)?, "cli-would-release"),
    };
    let skipped = report.skipped.iter().map(|one| {
        let message = console.say(&one.problem);
        console.line(format!("{}: {message}", one.chiave));
        json!({ "record": one.record, "code": one.problem.id, "message": message })
    });
    let mut result = json!(report);
    (result["skipped"], result["released"]) = (skipped.collect(), json!(is_confirmed));
    console.result(&result);
    let message = Message::new(id).count("files", report.files);
    console.line(console.say(&message.count("bytes", report.bytes)));
    Ok(Exit::refused_unless(report.skipped.is_empty()))
}
