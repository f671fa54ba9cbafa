//! The commands for a conservator's further services, and the short ones among them.

mod dax;

use std::path::{Path, PathBuf};
use std::sync::Arc;

use clap::Subcommand;
use faldone_archive::Archive;
use faldone_archive::views::{PreIngestObject, VersamentoQuery};
use faldone_model::rapporto::{CheckResult, Outcome};
use faldone_model::{Message, Problem, Result};
use serde_json::json;

use crate::amendments::{self, AddDocument, Update};
use crate::annulment::{self, Annul};
use crate::console::{Console, Exit, language};
use crate::packages::{self, Retrieve, VerifyPackage};
use crate::preserved::{self, StateOf};

#[derive(Subcommand)]
pub enum Service {
    /// Download and verify packages of preserved records
    Retrieve(Retrieve),
    /// Verify a package that is on disk
    VerifyPackage(VerifyPackage),
    /// Read a conservator's reply or rapporto; needs no archive
    Reply { file: PathBuf },
    /// List the rapporti in a CSV file
    ExportRapporti {
        #[arg(value_name = "FILE.csv")]
        file: PathBuf,
        /// For people: words instead of codes, and local times
        #[arg(long)]
        readable: bool,
        /// Also write the rapporti themselves, as they came
        #[arg(long, value_name = "FILE.zip")]
        originals: Option<PathBuf>,
        /// The first day on which they were recorded
        #[arg(long, value_name = "DAY")]
        from: Option<String>,
        /// The last such day
        #[arg(long, value_name = "DAY")]
        to: Option<String>,
    },
    /// Ask for the state of conservation of records
    State(StateOf),
    /// Add a document to a preserved unit
    AddDocument(AddDocument),
    /// Update the metadata of a preserved unit
    Update(Update),
    /// Annul submissions
    Annul(Annul),
    /// Ask for the state of an object sent through ParER's pre-ingest
    Ping {
        key: String,
        /// Its name in pre-ingest
        #[arg(long)]
        versatore: String,
        /// The account's by default
        #[arg(long)]
        ambiente: Option<String>,
        /// By name; the first by default
        #[arg(long, value_name = "NAME")]
        conservatore: Option<String>,
    },
    /// Try the connection to a conservator, step by step
    TestConnection {
        /// By name; the first by default
        #[arg(value_name = "NAME")]
        conservatore: Option<String>,
    },
    #[command(flatten)]
    Dax(dax::Command),
    /// Show what waits for each conservator, and the failures by cause
    Queue {
        /// Send nothing to this conservator until it is resumed
        #[arg(long, value_name = "NAME")]
        pause: Option<String>,
        #[arg(long, value_name = "NAME", conflicts_with = "pause")]
        resume: Option<String>,
        /// Take these queued records back as drafts
        #[arg(long, value_name = "ID", num_args = 1..)]
        cancel: Vec<String>,
    },
}

pub fn run(
    service: Service,
    open: impl FnOnce() -> Result<Arc<Archive>>,
    console: &Console,
) -> Result<Exit> {
    match service {
        Service::Reply { file } => reply(&file, console),
        Service::Dax(command) => dax::run(command, &*open()?, console),
        Service::Retrieve(retrieve) => packages::retrieve(&*open()?, retrieve, console),
        Service::VerifyPackage(verify) => packages::verify(&*open()?, &verify, console),
        Service::State(state) => preserved::state(&*open()?, state, console),
        Service::AddDocument(add) => amendments::add_document(&open()?, add, console),
        Service::Update(update) => amendments::update(&open()?, update, console),
        Service::Annul(annul) => annulment::annul(&*open()?, annul, console),
        Service::ExportRapporti {
            file,
            readable,
            originals,
            from,
            to,
        } => {
            let (archive, query) = (
                open()?,
                VersamentoQuery {
                    from,
                    to,
                    ..VersamentoQuery::default()
                },
            );
            let count = match readable {
                true => archive.export_rapporti_list(&query, &file, language())?,
                false => archive.export_rapporti_csv(&query, &file)?,
            };
            if let Some(path) = originals {
                archive.export_original_rapporti(&query, &path)?;
            }
            console.result(&json!({ "rapporti": count }));
            console.line(console.say(&Message::new("cli-rapporti-listed").count("count", count)));
            Ok(Exit::Done)
        }
        Service::Ping {
            key,
            versatore,
            ambiente,
            conservatore,
        } => {
            let object = PreIngestObject {
                ambiente: ambiente.unwrap_or_default(),
                versatore,
                key,
            };
            let standing =
                open()?.pre_ingest_standing(&conservatore.unwrap_or_default(), &object)?;
            console.result(&preserved::show_standing(&object.key, &standing, console));
            Ok(Exit::Done)
        }
        Service::TestConnection { conservatore } => {
            test_connection(&*open()?, &conservatore.unwrap_or_default(), console)
        }
        Service::Queue {
            pause,
            resume,
            cancel,
        } => {
            let archive = open()?;
            if let Some(name) = pause.as_ref().or(resume.as_ref()) {
                archive.set_paused(name, pause.is_some())?;
            }
            let skipped = archive.cancel_sending(&cancel)?.skipped;
            queue(&archive, console)?;
            Ok(preserved::explain_skipped(&skipped, console))
        }
    }
}

fn reply(file: &Path, console: &Console) -> Result<Exit> {
    let rapporto = faldone_archive::open_reply(file)?.rapporto;
    console.line(
        format!(
            "{}  {}",
            console.named("outcome", json!(rapporto.outcome)),
            rapporto.urn
        )
        .trim_end(),
    );
    let mut remarks = Vec::new();
    for remark in &rapporto.remarks {
        let explanation = remark
            .explanation
            .as_ref()
            .map(|message| console.say(message));
        console.line(format!("{} {}", remark.code, remark.text));
        explanation
            .iter()
            .for_each(|text| console.line(format!("  {text}")));
        remarks.push(json!({ "severity": remark.severity, "code": remark.code, "text": remark.text, "explanation": explanation }));
    }
    let notes: Vec<String> = rapporto
        .notes
        .iter()
        .map(|note| console.say(note))
        .collect();
    notes.iter().for_each(|note| console.line(note));
    let codes = rapporto.remarks.iter().map(|remark| &remark.code);
    let codes: Vec<_> = codes.filter(|code| !code.is_empty()).collect();
    console.result(&json!({
        "outcome": rapporto.outcome, "codes": codes, "urn": rapporto.urn,
        "issuedAt": rapporto.issued_at, "remarks": remarks, "notes": notes,
    }));
    Ok(if rapporto.outcome == Outcome::Negative {
        Exit::Refused
    } else {
        Exit::Done
    })
}

fn test_connection(archive: &Archive, conservatore: &str, console: &Console) -> Result<Exit> {
    let steps = archive.test_connection(conservatore)?;
    let shown = steps.iter().map(|step| {
        let problem = step.problem.as_ref().map(|problem| console.say(problem));
        console.line(format!("{}: {}", console.say(&step.label), console.named("result", json!(step.result))));
        problem.iter().for_each(|problem| console.line(format!("  {problem}")));
        json!({ "step": step.label.id.trim_start_matches("step-"), "result": step.result, "problem": problem,
            "fingerprint": step.problem.as_ref().and_then(|problem| problem.args.get("fingerprint")) })
    });
    console.result(&shown.collect());
    let failed = steps.iter().find(|step| step.result == CheckResult::Failed);
    Ok(match failed.and_then(|step| step.problem.as_ref()) {
        None => Exit::Done,
        Some(problem) if problem.is(Problem::LoginRefused) => Exit::Refused,
        Some(problem) if problem.is(Problem::HostKeyUnknown) => {
            console.note(console.say(&Message::new("cli-trust-host-key")));
            Exit::Refused
        }
        Some(problem) if problem.is(Problem::HostKeyChanged) => Exit::Refused,
        Some(_) => Exit::Fault,
    })
}

fn queue(archive: &Archive, console: &Console) -> Result<()> {
    let (statuses, failures) = (archive.queue_status()?, archive.failure_groups()?);
    console.result(&json!({ "conservatori": statuses, "failures": failures }));
    for status in &statuses {
        console.line(
            console.say(
                &Message::new("cli-queue")
                    .with("name", &status.nome)
                    .count("count", status.waiting),
            ),
        );
        status
            .paused
            .iter()
            .for_each(|reason| console.line(format!("  {}", console.say(reason))));
    }
    for group in &failures {
        console.line(format!(
            "{:>5}  {}",
            group.records.len(),
            console.say(&group.cause)
        ));
    }
    Ok(())
}
