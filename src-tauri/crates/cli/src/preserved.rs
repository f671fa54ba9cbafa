//! The commands about records that are already preserved: state, amendments and annulment.

use std::path::PathBuf;
use std::sync::Arc;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{ArgGroup, Args};
use faldone_archive::views::{
    AmendmentView, Annullamento, AnnulmentOutcome, AnnulmentRequest, RemoteKey, Skipped, Standing,
};
use faldone_archive::{Archive, Patience};
use faldone_model::field::Control;
use faldone_model::{Edit, Error, Message, Result, Ruolo, path};
use serde_json::{Value, json};

use crate::arguments::assignment;
use crate::console::{Console, Exit};
use crate::sending;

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

#[derive(Args)]
#[command(group(ArgGroup::new("step").required(true).args(["check", "yes", "resolve"])))]
pub struct Annul {
    #[arg(value_name = "ID", required_unless_present = "resolve")]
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
}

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
        }
        return Ok(Exit::Done);
    }
    let requests = match annul.resolve {
        Some(id) => vec![archive.resolve_annulment(id)?],
        None => archive.annul(&AnnulmentRequest {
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
