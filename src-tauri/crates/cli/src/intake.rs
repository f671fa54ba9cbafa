//! The commands for the other ways in: inspect, import-table, import-sip, serve and producer.

use std::path::PathBuf;
use std::sync::Arc;
use std::thread;
use std::time::Duration;

use clap::{Args, Subcommand, ValueEnum};
use faldone_archive::views::{DropRule, IntakeSettings, TableOptions, WatchedFolder};
use faldone_archive::{Archive, Intake, Workers, describe_file};
use faldone_model::{Error, Finding, Message, Result, Severity};
use serde_json::json;

use crate::console::{Console, Exit};

const START_POLL: Duration = Duration::from_millis(50);
const START_POLLS: u32 = 600;

#[derive(Subcommand)]
pub enum Command {
    /// Say what files are: format, signers, invoices. It needs no archive
    Inspect {
        #[arg(required = true, value_name = "FILE")]
        files: Vec<PathBuf>,
    },
    /// Make one unit of each row of a CSV, XLSX or ODS file
    ImportTable {
        file: PathBuf,
        /// For rows that name none
        #[arg(long)]
        tipologia: Option<String>,
    },
    /// Write a blank spreadsheet for import-table
    TableTemplate {
        #[arg(long)]
        tipologia: String,
        #[arg(long, value_name = "FILE.csv")]
        out: PathBuf,
    },
    /// Make drafts of a ParER index with its files, as a folder or a ZIP
    ImportSip { path: PathBuf },
    /// Run the queue, the watched folders and the intake service until stopped
    Serve(Serve),
    /// Give, revoke and list the tokens of the intake service
    #[command(subcommand)]
    Producer(ProducerCommand),
}

/// The flags add to the archive's own settings, for this run.
#[derive(Args, Clone)]
pub struct Serve {
    /// Turn the service on, at this port; 0 takes any free one
    #[arg(long)]
    port: Option<u16>,
    /// Watch this folder too
    #[arg(long, value_name = "DIR")]
    watch: Vec<PathBuf>,
    /// Send what arrives in those folders, instead of keeping it as drafts
    #[arg(long, requires = "watch")]
    send: bool,
    /// How long a file in those folders must stay unchanged
    #[arg(long, default_value_t = 10, value_name = "SECONDS")]
    quiet: u32,
}

#[derive(Subcommand)]
pub enum ProducerCommand {
    /// Print a new token, which replaces any earlier one of that producer
    Add {
        name: String,
        /// Keep its records as drafts, instead of sending them
        #[arg(long)]
        draft: bool,
    },
    Revoke {
        name: String,
    },
    List,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Folders {
    /// One unit for each file
    Files,
    /// One unit for each folder
    Units,
    /// One fascicolo for each folder
    Fascicoli,
}

impl From<Folders> for DropRule {
    fn from(folders: Folders) -> Self {
        match folders {
            Folders::Files => DropRule::UnitPerFile,
            Folders::Units => DropRule::UnitPerFolder,
            Folders::Fascicoli => DropRule::FascicoloPerFolder,
        }
    }
}

pub fn run(
    command: Command,
    open: impl Fn() -> Result<Arc<Archive>>,
    console: &Console,
) -> Result<Exit> {
    match command {
        Command::Inspect { files } => inspect(&files, console)?,
        Command::ImportTable { file, tipologia } => {
            return import_table(&*open()?, &file, tipologia, console);
        }
        Command::TableTemplate { tipologia, out } => {
            open()?.save_table_template(&tipologia, &out)?;
            console.result(&json!({ "files": [out.to_string_lossy()] }));
        }
        Command::ImportSip { path } => {
            let archive = open()?;
            let arrival = archive.import_sip(&path)?;
            arrival
                .problems
                .iter()
                .for_each(|finding| console.note(console.finding(finding)));
            console.rows(&archive.rows(&arrival.records)?);
            if arrival.problems.iter().any(Finding::is_error) {
                return Ok(Exit::Refused);
            }
        }
        Command::Serve(flags) => return serve(&open()?, flags, console),
        Command::Producer(command) => producer(&*open()?, command, console)?,
    }
    Ok(Exit::Done)
}

fn inspect(files: &[PathBuf], console: &Console) -> Result<()> {
    let mut results = Vec::new();
    for path in files {
        let file = describe_file(path)?;
        let level = file
            .pdf_a
            .as_ref()
            .map(|level| format!(" (PDF/A-{level})"))
            .unwrap_or_default();
        console.line(format!(
            "{}: {}{level}, SHA-256 {}",
            path.display(),
            file.format,
            file.sha256
        ));
        for signer in &file.signers {
            let verdict =
                signer.matches.map_or(
                    "unchecked",
                    |matches| if matches { "matches" } else { "differs" },
                );
            let verdict = console.say(&Message::new(format!("cli-signature-{verdict}")));
            console.line(format!(
                "  {} {} {}: {verdict}",
                signer.kind, signer.name, signer.signed_at
            ));
        }
        if !file.signers.is_empty() {
            console.line(format!("  {}", console.say(&Message::new("cli-trust"))));
        }
        for one in &file.invoices {
            console.line(format!(
                "  {} {} {}: {} → {}, {} {}",
                one.tipo,
                one.numero,
                one.data,
                one.fornitore.name,
                one.cliente.name,
                one.totale,
                one.divisa
            ));
        }
        file.mail.iter().for_each(|mail| {
            console.line(format!("  {} {}: {}", mail.date, mail.from, mail.subject))
        });
        let mut result = json!(file);
        result["path"] = path.to_string_lossy().into();
        results.push(result);
    }
    console.result(&results.into());
    Ok(())
}

/// Prints the unit of every row that has one, new or not.
fn import_table(
    archive: &Archive,
    file: &std::path::Path,
    tipologia: Option<String>,
    console: &Console,
) -> Result<Exit> {
    let imported = archive.import_table(
        file,
        &TableOptions {
            tipologia,
            columns: None,
        },
        &|_, _, _| true,
    )?;
    for finding in &imported.findings {
        let place = Message::new(if finding.column.is_empty() {
            "cli-row"
        } else {
            "cli-cell"
        })
        .with("row", finding.row)
        .with("column", &finding.column);
        let parts = [Some(&place), finding.label.as_ref(), Some(&finding.message)];
        console.note(
            parts
                .into_iter()
                .flatten()
                .map(|part| console.say(part))
                .collect::<Vec<_>>()
                .join(": "),
        );
    }
    if !imported.known.is_empty() {
        console.note(
            console.say(&Message::new("cli-known-rows").count("count", imported.known.len())),
        );
    }
    console.rows(&archive.rows(&[imported.known, imported.report.units].concat())?);
    let has_errors = imported
        .findings
        .iter()
        .any(|finding| finding.severity == Severity::Error);
    Ok(if has_errors {
        Exit::Refused
    } else {
        Exit::Done
    })
}

fn serve(archive: &Arc<Archive>, flags: Serve, console: &Console) -> Result<Exit> {
    let adjust = move |settings: &mut IntakeSettings| {
        if let Some(port) = flags.port {
            (settings.service.enabled, settings.service.port) = (true, port.to_string());
        }
        settings.folders.extend(flags.watch.iter().map(|dir| {
            WatchedFolder {
                path: std::path::absolute(dir)
                    .unwrap_or_default()
                    .to_string_lossy()
                    .into_owned(),
                enabled: true,
                sends: flags.send,
                quiet_seconds: flags.quiet.to_string(),
                ..WatchedFolder::default()
            }
        }));
    };
    let _workers = Workers::start(archive, || {});
    let _housekeeping = faldone_archive::Housekeeping::start(archive);
    let intake = Intake::start(archive, adjust);
    let started = (0..START_POLLS).find_map(|_| {
        intake.is_ours().or_else(|| {
            thread::sleep(START_POLL);
            None
        })
    });
    if started == Some(false) {
        return Err(Error::refusal(Message::new("cli-intake-elsewhere")));
    }
    let view = archive.open_intake()?;
    if let Some(finding) = view
        .findings
        .iter()
        .find(|finding| finding.is_error() && finding.path.starts_with("service"))
    {
        return Err(Error::fault(finding.message.clone()));
    }
    console.result(&json!({ "service": view.service_url }));
    console.line(console.say(&Message::new("cli-serving")));
    view.service_url.iter().for_each(|url| {
        console.line(console.say(&Message::new("cli-service-url").with("url", url)))
    });
    let mut told = Vec::new();
    loop {
        let findings = archive
            .open_intake()
            .map(|view| view.findings)
            .unwrap_or_default();
        findings
            .iter()
            .filter(|finding| !told.contains(*finding))
            .for_each(|finding| console.note(console.finding(finding)));
        told = findings;
        thread::sleep(Duration::from_secs(5));
    }
}

fn producer(archive: &Archive, command: ProducerCommand, console: &Console) -> Result<()> {
    if let ProducerCommand::Add { name, draft } = &command {
        let token = archive.issue_token(name, !draft)?;
        console.result(&json!({ "token": token }));
        console.line(token);
        return Ok(());
    }
    if let ProducerCommand::Revoke { name } = &command {
        archive.revoke_token(name)?;
    }
    let producers = archive.open_intake()?.producers;
    console.result(&json!(producers));
    producers
        .iter()
        .filter(|producer| !producer.is_revoked)
        .for_each(|producer| console.line(&producer.name));
    Ok(())
}
