//! The commands about an account as a whole: what it may do, what it holds, and whether its
//! conservator behaves as Faldone assumes.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use clap::Subcommand;
use faldone_archive::Archive;
use faldone_archive::views::{ComparedUnit, RemoteKey};
use faldone_model::rapporto::CheckResult;
use faldone_model::{Message, Result};
use serde_json::{Value, json};

use crate::console::{Console, Exit, language};
use crate::preserved::explain_skipped;

#[derive(Subcommand)]
pub enum Command {
    /// List the services that an account has, and the names that it may use
    Account {
        /// By name; the first by default
        #[arg(value_name = "NAME")]
        conservatore: Option<String>,
    },
    /// Compare the units of a year with those that the conservator lists
    Reconcile {
        #[arg(long)]
        anno: u16,
        /// By name; the first by default
        #[arg(
            long,
            value_name = "NAME",
            default_value = "",
            hide_default_value = true
        )]
        conservatore: String,
        /// Take in the units that only the conservator has
        #[arg(long)]
        adopt: bool,
        /// Also write the comparison as a spreadsheet
        #[arg(long, value_name = "FILE.csv")]
        out: Option<PathBuf>,
    },
    /// Send a record to a test environment, and try each assumption about its conservator
    FirstContact {
        id: String,
        /// End by annulling it
        #[arg(long)]
        annul: bool,
        #[arg(long, value_name = "FILE.html")]
        report: Option<PathBuf>,
    },
    /// Fill the catalogue's draft from Sacer's export of a struttura
    ImportStruttura {
        #[arg(value_name = "FILE.xml")]
        file: PathBuf,
        /// Only show what would change
        #[arg(long)]
        preview: bool,
    },
}

pub fn run(command: Command, archive: &Arc<Archive>, console: &Console) -> Result<Exit> {
    match command {
        Command::Account { conservatore } => {
            survey(archive, &conservatore.unwrap_or_default(), console)
        }
        Command::Reconcile {
            anno,
            conservatore,
            adopt,
            out,
        } => {
            let adopted = if adopt {
                adopt_year(archive, &conservatore, anno, console)?
            } else {
                Exit::Done
            };
            Ok(reconcile(archive, &conservatore, anno, out.as_deref(), console)?.max(adopted))
        }
        Command::FirstContact { id, annul, report } => {
            first_contact(archive, &id, annul, report.as_deref(), console)
        }
        Command::ImportStruttura { file, preview } => {
            import_struttura(archive, &file, preview, console)
        }
    }
}

/// Prints each as a line, and gives them for the JSON.
fn lines(messages: &[Message], console: &Console) -> Vec<String> {
    let said: Vec<String> = messages.iter().map(|one| console.say(one)).collect();
    said.iter()
        .for_each(|text| console.line(format!("  {text}")));
    said
}

fn result_line(label: &Message, result: CheckResult, console: &Console) {
    console.line(format!(
        "{}: {}",
        console.say(label),
        console.named("result", json!(result))
    ));
}

fn survey(archive: &Archive, conservatore: &str, console: &Console) -> Result<Exit> {
    let account = archive.survey_account(conservatore)?;
    let services = account.services.iter().map(|step| {
        result_line(&step.label, step.result, console);
        let problem = lines(step.problem.as_slice(), console).pop();
        json!({ "service": step.label.id.trim_start_matches("right-"), "result": step.result, "problem": problem })
    });
    let services: Value = services.collect();
    account
        .organisations
        .iter()
        .for_each(|name| console.line(name));
    let names = account.names.iter().map(|list| {
        console.line(format!("{}: {}", console.say(&list.label), list.allowed.join(", ")));
        for name in &list.not_allowed {
            console.note(console.say(&Message::new("contact-name-not-allowed").with("name", name)));
        }
        json!({ "list": list.label.id.trim_start_matches("field-"), "allowed": list.allowed, "notAllowed": list.not_allowed })
    });
    let names: Value = names.collect();
    console.result(
        &json!({ "services": services, "organisations": account.organisations, "names": names }),
    );
    let has_failed = account
        .services
        .iter()
        .any(|step| step.result == CheckResult::Failed);
    Ok(if has_failed { Exit::Fault } else { Exit::Done })
}

fn adopt_year(archive: &Archive, conservatore: &str, anno: u16, console: &Console) -> Result<Exit> {
    let foreign = archive
        .reconcile(conservatore, anno, &console.progress())?
        .only_there;
    let keys = foreign.into_iter().map(|unit| RemoteKey {
        conservatore: conservatore.to_owned(),
        registro: Some(unit.registro),
        anno: unit.anno,
        numero: unit.numero,
    });
    let report = archive.adopt_units(&keys.collect::<Vec<_>>(), &console.progress())?;
    console.note(console.say(&Message::new("cli-adopted").count("count", report.done.len())));
    Ok(explain_skipped(&report.skipped, console))
}

fn reconcile(
    archive: &Archive,
    conservatore: &str,
    anno: u16,
    out: Option<&Path>,
    console: &Console,
) -> Result<Exit> {
    let year = archive.reconcile(conservatore, anno, &console.progress())?;
    if let Some(path) = out {
        archive.export_reconciliation(&year, path, language())?;
    }
    let groups = [
        ("agreeing", &year.agreeing),
        ("differing", &year.differing),
        ("onlyHere", &year.only_here),
        ("onlyThere", &year.only_there),
        ("unlisted", &year.unlisted),
    ];
    let mut shown = json!({});
    for (name, units) in groups {
        console.line(format!(
            "{}: {}",
            console.named("reconcile-group", json!(name)),
            units.len()
        ));
        let show = |unit: &ComparedUnit| {
            let mut one = json!(unit);
            let explanation = console.say(&unit.explanation);
            if name != "agreeing" {
                console.line(format!("  {}  {explanation}", unit.chiave));
            }
            one["explanation"] = json!(explanation);
            one
        };
        shown[name] = units.iter().map(show).collect();
    }
    shown["notes"] = year
        .notes
        .iter()
        .map(|note| console.say(note))
        .inspect(|note| console.note(note))
        .collect();
    console.result(&shown);
    Ok(Exit::refused_unless(
        groups[1..].iter().all(|(_, units)| units.is_empty()),
    ))
}

fn first_contact(
    archive: &Arc<Archive>,
    id: &str,
    annuls: bool,
    report: Option<&Path>,
    console: &Console,
) -> Result<Exit> {
    let run = archive.run_first_contact(id, annuls, &console.progress())?;
    if let Some(path) = report {
        archive.export_first_contact(run.id, path, language())?;
    }
    let steps = run.steps.iter().map(|step| {
        result_line(&step.label(), step.result, console);
        json!({ "name": step.name, "result": step.result, "details": lines(&step.details, console) })
    });
    let steps: Value = steps.collect();
    console
        .result(&json!({ "conservatore": run.conservatore, "record": run.record, "steps": steps }));
    Ok(Exit::refused_unless(
        run.steps
            .iter()
            .all(|step| step.result != CheckResult::Failed),
    ))
}

fn import_struttura(
    archive: &Archive,
    file: &Path,
    is_preview: bool,
    console: &Console,
) -> Result<Exit> {
    let read = if is_preview {
        archive.preview_struttura(file)?
    } else {
        archive.import_struttura(file)?
    };
    console.note(console.say(&Message::new("struttura-unseen")));
    console
        .line(console.say(&Message::new("struttura-changes").count("count", read.changes.len())));
    let changes = lines(&read.changes, console);
    console.line(console.say(&Message::new("struttura-left").count("count", read.left.len())));
    console.result(&json!({ "struttura": read.struttura, "changes": changes, "left": lines(&read.left, console) }));
    if !is_preview {
        console.note(console.say(&Message::new("struttura-in-draft")));
    }
    Ok(Exit::Done)
}
