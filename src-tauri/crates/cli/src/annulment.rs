//! The command that annuls submissions.

use crate::console::{Console, Exit};
use clap::{ArgGroup, Args};
use faldone_archive::Archive;
use faldone_archive::views::{Annullamento, AnnulmentOutcome, AnnulmentRequest};
use faldone_model::{Message, Result};
use serde_json::json;

#[derive(Args)]
#[command(group(ArgGroup::new("step").required(true).args(["check", "yes", "resolve", "close"])))]
pub struct Annul {
    #[arg(value_name = "ID", required_unless_present_any = ["resolve", "close"])]
    ids: Vec<String>,
    /// Only say whether each can be annulled
    #[arg(long)]
    check: bool,
    /// Ask for the annulment, which cannot be undone
    #[arg(long, requires = "motivazione")]
    yes: bool,
    #[arg(long, value_name = "TEXT")]
    motivazione: Option<String>,
    /// Leave the decision to the conservator's staff
    #[arg(long)]
    deferred: bool,
    /// Also records that have passed into the conservator's archive
    #[arg(long)]
    force: bool,
    /// Find out what became of an earlier request, by its number
    #[arg(long, value_name = "N", conflicts_with = "ids")]
    resolve: Option<i64>,
    /// Close a deferred request that the conservator has dropped, by its number
    #[arg(long, value_name = "N", conflicts_with = "ids")]
    close: Option<i64>,
}

pub fn annul(archive: &Archive, annul: Annul, console: &Console) -> Result<Exit> {
    if annul.check {
        let candidates = archive.preview_annulment(&annul.ids)?;
        console.result(&json!(candidates));
        for one in &candidates {
            let state = one.standing.as_ref().map_or("", |standing| &standing.state);
            let problem = one
                .problem
                .as_ref()
                .map(|problem| console.say(problem))
                .unwrap_or_default();
            let verdict = console.named("annullability", json!(one.annullability));
            console.line(format!("{}  {verdict}  {state}  {problem}", one.chiave).trim_end());
            for open in &one.open {
                console.line(format!("  {}", console.say(open)));
            }
        }
        return Ok(Exit::Done);
    }
    let requests = match (annul.resolve, annul.close) {
        (Some(id), _) => vec![archive.resolve_annulment(id)?],
        (_, Some(id)) => vec![archive.close_annulment(id)?],
        _ => archive.annul(&AnnulmentRequest {
            ids: annul.ids,
            motivazione: annul.motivazione.unwrap_or_default(),
            immediate: !annul.deferred,
            forced: annul.force,
        })?,
    };
    console.result(&json!(requests));
    Ok(requests
        .iter()
        .map(|request| show_annulment(request, console))
        .max()
        .unwrap_or(Exit::Done))
}

fn show_annulment(request: &Annullamento, console: &Console) -> Exit {
    console.line(
        console.say(
            &Message::new("cli-annulment")
                .with("id", request.id)
                .with("code", &request.codice),
        ),
    );
    request
        .problem
        .iter()
        .for_each(|problem| console.note(console.say(problem)));
    for remark in request
        .rapporto
        .iter()
        .flat_map(|rapporto| &rapporto.remarks)
    {
        console.note(format!("{} {}", remark.code, remark.text));
    }
    let exits = request.items.iter().map(|item| {
        let outcome = console.named("annulment", json!(item.outcome));
        console.line(format!("  {}  {outcome}  {}", item.chiave, item.detail).trim_end());
        match item.outcome {
            AnnulmentOutcome::Annulled => Exit::Done,
            AnnulmentOutcome::Pending if !request.immediate => Exit::Done,
            AnnulmentOutcome::Pending | AnnulmentOutcome::Refused => Exit::Refused,
            AnnulmentOutcome::Unknown => Exit::Fault,
        }
    });
    exits.max().unwrap_or(Exit::Done)
}
