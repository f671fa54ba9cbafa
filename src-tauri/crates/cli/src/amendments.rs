//! The commands that add a document to a preserved unit, or update its metadata.

use crate::arguments::assignment;
use crate::console::{Console, Exit};
use crate::sending;
use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use faldone_archive::views::AmendmentView;
use faldone_archive::{Archive, Patience};
use faldone_model::field::Control;
use faldone_model::{Edit, Error, Message, Result, Ruolo, path};
use serde_json::json;
use std::path::PathBuf;
use std::sync::Arc;

#[derive(Args)]
pub struct Amend {
    id: String,
    /// FIELD is a path such as documenti/0/descrizione, or its last segment if unambiguous
    #[arg(long = "set", value_name = "FIELD=VALUE", value_parser = assignment)]
    values: Vec<(String, String)>,
    /// Even if the unit has passed into the conservator's archive
    #[arg(long)]
    force: bool,
    /// First discard the unit's earlier amendment, if it is unsent or was refused
    #[arg(long)]
    replace: bool,
    /// Stay until it is settled or needs a person
    #[arg(long)]
    wait: bool,
}

#[derive(Args)]
pub struct AddDocument {
    #[command(flatten)]
    amend: Amend,
    /// The components of the one new document
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    #[arg(long, default_value = "allegato", value_parser = PossibleValuesParser::new(["allegato", "annesso", "annotazione"])
        .try_map(|name| Ruolo::ALL.into_iter().find(|ruolo| ruolo.name() == name).ok_or("unknown role")))]
    ruolo: Ruolo,
}

#[derive(Args)]
pub struct Update {
    #[command(flatten)]
    amend: Amend,
    /// Why, for the conservator
    #[arg(
        long,
        default_value = "",
        hide_default_value = true,
        value_name = "TEXT"
    )]
    note: String,
}

pub fn add_document(archive: &Arc<Archive>, add: AddDocument, console: &Console) -> Result<Exit> {
    amend(archive, &add.amend, "", console, || {
        archive.begin_addition(&add.amend.id, &add.files, add.ruolo)
    })
}

pub fn update(archive: &Arc<Archive>, update: Update, console: &Console) -> Result<Exit> {
    amend(archive, &update.amend, &update.note, console, || {
        archive.begin_update(&update.amend.id)
    })
}

fn amend(
    archive: &Arc<Archive>,
    amend: &Amend,
    note: &str,
    console: &Console,
    begin: impl FnOnce() -> Result<AmendmentView>,
) -> Result<Exit> {
    let id = &amend.id;
    if amend.replace {
        archive.discard_amendment(id)?;
    }
    // One begun in the window may hold edits that this command never saw.
    if let Some(earlier) = archive.open_amendment(id)? {
        return Err(Error::refusal(
            Message::new("cli-amendment-exists").with("key", earlier.record.key()),
        ));
    }
    let mut view = begin()?;
    let mut submit = || {
        // One at a time, since a type brings fields of its own.
        for (field, value) in &amend.values {
            view = archive.edit_amendment(id, &[edit(&view, field, value)?])?;
        }
        view.findings
            .iter()
            .for_each(|finding| console.note(console.finding(finding)));
        archive.submit_amendment(id, note, amend.force)
    };
    let versamento = submit().or_else(|error| archive.discard_amendment(id).and(Err(error)))?;
    archive.drain(if amend.wait {
        Patience::Settled
    } else {
        Patience::Once
    })?;
    let view = archive.open_versamento(versamento)?;
    console.result(&json!(view.row));
    let operation = console.named("operation", json!(view.row.operation));
    console.line(format!(
        "{}  {operation}  {}",
        view.row.chiave,
        console.named("state", json!(view.row.state))
    ));
    Ok(sending::explain_versamento(&view, console))
}

fn edit(view: &AmendmentView, field: &str, value: &str) -> Result<Edit> {
    let record = path::to_json(&view.record);
    let visits = view.form.walk(&record);
    let ending = format!("/{field}");
    let mut named: Vec<_> = visits.iter().filter(|visit| visit.path == field).collect();
    if named.is_empty() {
        named.extend(visits.iter().filter(|visit| visit.path.ends_with(&ending)));
    }
    let unusable = || Error::usage(Message::new("cli-not-amendable").with("field", field));
    let [visit] = named[..] else {
        return Err(unusable());
    };
    let value = match &visit.field.control {
        Control::Flag => json!(value.trim().parse::<bool>().map_err(|_| unusable())?),
        Control::Group { .. } | Control::List { .. } | Control::Choices { .. } => {
            serde_json::from_str(value).map_err(|_| unusable())?
        }
        _ => json!(value),
    };
    Ok(Edit::new(&visit.path, value))
}
