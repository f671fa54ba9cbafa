//! Naming records that are already preserved, and asking for their state.

use clap::{ArgGroup, Args};
use faldone_archive::Archive;
use faldone_archive::views::{RemoteKey, Skipped, Standing};
use faldone_model::Result;
use serde_json::{Value, json};

use crate::console::{Console, Exit};

/// Names a record that this archive may never have sent.
#[derive(Args)]
pub struct ByKey {
    /// With --anno and --numero, a unit by its key; leave it out for a fascicolo
    #[arg(long, requires = "numero")]
    registro: Option<String>,
    #[arg(long, requires = "numero")]
    anno: Option<String>,
    #[arg(long, requires = "anno")]
    numero: Option<String>,
    /// By name; the first by default
    #[arg(long, requires = "numero", value_name = "NAME")]
    conservatore: Option<String>,
}

impl ByKey {
    pub fn key(self) -> Option<RemoteKey> {
        Some(RemoteKey {
            conservatore: self.conservatore.unwrap_or_default(),
            registro: self.registro,
            anno: self.anno?,
            numero: self.numero?,
        })
    }
}

#[derive(Args)]
#[command(group(ArgGroup::new("which").required(true).args(["ids", "due", "numero"])))]
pub struct StateOf {
    #[arg(value_name = "ID")]
    ids: Vec<String>,
    /// Every record whose state is due to be read again
    #[arg(long)]
    due: bool,
    #[command(flatten)]
    by_key: ByKey,
}

pub fn state(archive: &Archive, state: StateOf, console: &Console) -> Result<Exit> {
    if let Some(key) = state.by_key.key() {
        let standing = archive.standing_by_key(&key)?;
        console.result(&json!([show_standing(&key.numero, &standing, console)]));
        return Ok(Exit::Done);
    }
    let ids = if state.due {
        archive.standings_due()?
    } else {
        state.ids
    };
    let rows = archive.rows(&ids)?;
    let report = archive.refresh_standings(&ids, &|_, _, _| true)?;
    let mut shown = Vec::new();
    for row in rows.iter().filter(|row| report.done.contains(&row.id)) {
        let versamento = archive
            .open_versamento(row.versamento.unwrap_or_default())?
            .row;
        if let Some(standing) = &versamento.standing {
            let mut one = show_standing(&versamento.chiave, standing, console);
            one["id"] = json!(row.id);
            shown.push(one);
        }
    }
    console.result(&json!(shown));
    Ok(explain_skipped(&report.skipped, console))
}

pub fn show_standing(name: &str, standing: &Standing, console: &Console) -> Value {
    let explanation = console.say(&standing.explanation);
    console.line(format!("{name}  {}  {explanation}", standing.state));
    let mut shown = json!(standing);
    shown["explanation"] = json!(explanation);
    shown
}

pub fn explain_skipped(skipped: &[Skipped], console: &Console) -> Exit {
    let exits = skipped.iter().map(|one| {
        console.note(format!("{}: {}", one.chiave, console.say(&one.problem)));
        if one.is_fault {
            Exit::Fault
        } else {
            Exit::Refused
        }
    });
    exits.max().unwrap_or(Exit::Done)
}
