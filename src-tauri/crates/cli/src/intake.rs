//! The commands for the other ways in: inspect, the sheets, import-sip, serve and producer.

use std::path::PathBuf;
use std::sync::Arc;

use clap::{Subcommand, ValueEnum};
use faldone_archive::views::{DropRule, JoinOptions};
use faldone_archive::{Archive, describe_file};
use faldone_model::{Finding, Message, Result};
use serde_json::json;

use crate::console::{Console, Exit};
use crate::serve::{ProducerCommand, Serve, producer, serve};
use crate::sheets::{self, Sheet};

#[derive(Subcommand)]
pub enum Command {
    /// Say what files are: format, signers, invoices. It needs no archive
    Inspect {
        #[arg(required = true, value_name = "FILE")]
        files: Vec<PathBuf>,
    },
    /// Make one unit of each row of a CSV, XLSX or ODS file
    ImportTable {
        #[command(flatten)]
        sheet: Sheet,
        /// For rows that name none
        #[arg(long)]
        tipologia: Option<String>,
    },
    /// Fill the drafts that the rows of the protocol's export match by number or file name
    JoinTable {
        #[command(flatten)]
        sheet: Sheet,
        /// For rows that name none
        #[arg(long)]
        registro: Option<String>,
        /// Fill only the units of this fascicolo
        #[arg(long, value_name = "ID")]
        fascicolo: Option<String>,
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
        Command::ImportTable { sheet, tipologia } => {
            return sheets::import(&*open()?, &sheet, tipologia, console);
        }
        Command::JoinTable {
            sheet,
            registro,
            fascicolo,
        } => {
            let options = JoinOptions {
                fascicolo,
                registro,
                columns: None,
            };
            return sheets::join(&*open()?, &sheet, options, console);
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
