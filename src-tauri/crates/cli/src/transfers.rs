//! Outcomes by mail, hand-overs, lost replies, and migration between conservators.

use std::path::PathBuf;
use std::sync::Arc;

use clap::{Args, Subcommand};
use faldone_archive::views::{HandoverOutcome, MigrationRequest, VersamentoQuery};
use faldone_archive::{Archive, Patience};
use faldone_model::{Error, Message, Result, State};
use serde_json::json;

use crate::console::{Console, Exit};

#[derive(Subcommand)]
pub enum Command {
    /// Read the conservators' mailboxes; outcomes are confirmed in the window
    CheckMail,
    /// Record what the conservator answered to a package delivered by hand
    RecordHandover {
        id: String,
        /// The conservator's id of the package
        #[arg(long)]
        identifier: String,
        #[arg(long, value_name = "FILE")]
        report: Option<PathBuf>,
        /// The package as the conservator gave it back
        #[arg(long, value_name = "FILE.zip")]
        returned: Option<PathBuf>,
        /// You have read the report, and it accepts although some of its words suggest a refusal
        #[arg(long)]
        despite_refusal: bool,
    },
    /// Take back the verdict that a person gave for a record's latest versamento
    CorrectVerdict {
        id: String,
        #[arg(long, value_name = "TEXT")]
        reason: String,
    },
    /// Write a unit that is too large to send as a ZIP, for a person to upload to Ping
    PingZip {
        id: String,
        #[arg(long, value_name = "FILE.zip")]
        out: PathBuf,
    },
    /// Say what became of a file whose reply was lost, and carry on
    Resolve {
        id: String,
        /// The conservator holds it, under this token
        #[arg(long, required_unless_present = "resend")]
        token: Option<String>,
        /// The conservator does not hold it
        #[arg(long, conflicts_with = "token")]
        resend: bool,
    },
    /// Move preserved units to another conservator
    Migrate(Migrate),
    /// List migrations; with a number, reconcile, stop, resume or abandon that one
    Migration(Manage),
}

#[derive(Args)]
pub struct Migrate {
    #[arg(
        value_name = "ID",
        required_unless_present = "tipologia",
        conflicts_with = "tipologia"
    )]
    ids: Vec<String>,
    /// Every preserved unit of this tipologia
    #[arg(long)]
    tipologia: Option<String>,
    /// The new conservator
    #[arg(long, value_name = "NAME")]
    to: String,
    /// Use the local copies where they verify, instead of retrieving the files
    #[arg(long)]
    local_copies: bool,
    /// Only show the plan
    #[arg(long)]
    plan: bool,
}

#[derive(Args)]
pub struct Manage {
    #[arg(value_name = "N")]
    id: Option<i64>,
    #[arg(long, requires = "id")]
    stop: bool,
    /// Carry on, until each unit has moved or needs a person
    #[arg(long, requires = "id", conflicts_with = "stop")]
    resume: bool,
    /// Give it up, and free the units that have not left
    #[arg(long, requires = "id", conflicts_with_all = ["stop", "resume"])]
    abandon: bool,
    /// Write the reconciliation report
    #[arg(long, requires = "id", value_name = "FILE.csv")]
    report: Option<PathBuf>,
}

pub fn run(command: Command, archive: &Arc<Archive>, console: &Console) -> Result<Exit> {
    match command {
        Command::CheckMail => check_mail(archive, console),
        Command::RecordHandover {
            id,
            identifier,
            report,
            returned,
            despite_refusal,
        } => {
            let versamento = latest(archive, id)?;
            let outcome = HandoverOutcome {
                identifier,
                report,
                returned,
            };
            archive.record_read_handover(versamento, &outcome, despite_refusal)?;
            show(archive, versamento, console)
        }
        Command::CorrectVerdict { id, reason } => {
            let versamento = latest(archive, id)?;
            archive.correct_verdict(versamento, &reason)?;
            show(archive, versamento, console).map(|_| Exit::Done)
        }
        Command::PingZip { id, out } => {
            let versamento = latest(archive, id)?;
            archive.write_for_pre_ingest(versamento, &out, &console.progress())?;
            console.note(
                console.say(&Message::new("cli-pre-ingest-written").with("path", out.display())),
            );
            show(archive, versamento, console).map(|_| Exit::Done)
        }
        Command::Resolve { id, token, .. } => {
            let versamento = latest(archive, id)?;
            archive.resolve_doubt(versamento, token.as_deref())?;
            archive.drain(Patience::Settled)?;
            show(archive, versamento, console)
        }
        Command::Migrate(arguments) => migrate(archive, arguments, console),
        Command::Migration(Manage { id: None, .. }) => {
            let migrations = archive.list_migrations()?;
            console.result(&json!(migrations));
            for one in &migrations {
                let line = Message::new("cli-migration")
                    .with("id", one.id)
                    .with("conservatore", &one.conservatore);
                console.line(
                    console.say(
                        &line
                            .count("moved", one.moved)
                            .count("total", one.total)
                            .count("held", one.held),
                    ),
                );
            }
            Ok(Exit::Done)
        }
        Command::Migration(Manage {
            id: Some(id),
            stop,
            resume,
            abandon,
            report,
        }) => {
            if stop {
                archive.stop_migration(id)?;
            } else if abandon {
                archive.abandon_migration(id)?;
            } else if resume {
                archive.resume_migration(id)?;
                archive.drain(Patience::Settled)?;
            }
            let exit = reconcile(archive, id, report, console)?;
            Ok(if stop || abandon { Exit::Done } else { exit })
        }
    }
}

fn latest(archive: &Archive, record: String) -> Result<i64> {
    let query = VersamentoQuery {
        record: Some(record),
        limit: Some(1),
        ..VersamentoQuery::default()
    };
    let found = archive.list_versamenti(&query)?.rows.pop();
    found
        .map(|row| row.id)
        .ok_or_else(|| Error::usage(Message::new("error-not-found")))
}

fn show(archive: &Archive, versamento: i64, console: &Console) -> Result<Exit> {
    let row = archive.open_versamento(versamento)?.row;
    console.result(&json!(row));
    console.line(format!(
        "{}  {}",
        row.chiave,
        console.named("state", json!(row.state))
    ));
    row.problem
        .iter()
        .for_each(|problem| console.note(console.say(problem)));
    Ok(Exit::refused_unless(row.state == State::Accepted))
}

fn check_mail(archive: &Archive, console: &Console) -> Result<Exit> {
    let tray = archive.check_mail()?;
    if tray.mailboxes.is_empty() {
        return Err(Error::usage(Message::new("error-no-mailbox")));
    }
    console.result(&json!(tray));
    let counts = Message::new("cli-tray")
        .count("count", tray.to_confirm)
        .count("strays", tray.strays.len());
    console.line(console.say(&counts.count("overdue", tray.overdue.len())));
    let problems = tray
        .mailboxes
        .iter()
        .filter_map(|mailbox| mailbox.problem.as_ref());
    let said = problems
        .map(|problem| console.note(console.say(problem)))
        .count();
    Ok(if said == 0 { Exit::Done } else { Exit::Fault })
}

fn migrate(archive: &Arc<Archive>, arguments: Migrate, console: &Console) -> Result<Exit> {
    let request = MigrationRequest {
        conservatore: arguments.to,
        tipologia: arguments.tipologia.unwrap_or_default(),
        ids: arguments.ids,
        local_copies: arguments.local_copies,
    };
    let plan = archive.plan_migration(&request, &|_, _, _| true)?;
    let counts = Message::new("cli-migration-plan")
        .count("ready", plan.ready)
        .count("files", plan.files);
    console.note(console.say(&counts.count("blocked", plan.blocked)));
    for gap in &plan.gaps {
        console.note(format!(
            "{:>6}  {} ({})",
            gap.count,
            console.say(&gap.problem),
            gap.keys.join(", ")
        ));
    }
    let of_plan = Exit::refused_unless(plan.blocked == 0);
    if arguments.plan {
        console.result(&json!(plan));
        return Ok(of_plan);
    }
    let id = archive.start_migration(&request, &|_, _, _| true)?.id;
    console.note(console.say(&Message::new("cli-migration-started").with("id", id)));
    archive.drain(Patience::Settled)?;
    Ok(reconcile(archive, id, None, console)?.max(of_plan))
}

fn reconcile(
    archive: &Archive,
    id: i64,
    report: Option<PathBuf>,
    console: &Console,
) -> Result<Exit> {
    let (migration, totals) = (
        archive.open_migration(id)?,
        archive.reconcile_migration(id, report.as_deref())?,
    );
    let held = archive.migration_items(id, true, 0, migration.held)?.rows;
    console.result(&json!({ "migration": migration, "reconciliation": totals, "held": held }));
    let counts = Message::new("cli-reconciled")
        .count("reconciled", totals.reconciled)
        .count("units", totals.units);
    console.line(console.say(&counts.count("files", totals.files)));
    migration
        .problem
        .iter()
        .for_each(|problem| console.line(console.say(problem)));
    for item in &held {
        let problem = item.problem.as_ref().map(|problem| console.say(problem));
        console.line(format!(
            "{}  {}  {}",
            item.record,
            item.chiave,
            problem.unwrap_or_default()
        ));
    }
    Ok(Exit::refused_unless(totals.reconciled == totals.units))
}
