//! Editing the body and its conservators.

use faldone_conservators::{Conservatore, Setup, Uso, registry};
use faldone_model::{Edit, Error, Message, Result, defaults, path};

use super::secrets;
use super::types::{SecretSlot, SetupView};
use crate::features::{catalogue, lifecycle, records};
use crate::kernel::db::not_found;
use crate::kernel::{Context, Kernel, revision};

/// What a real archive starts with.
pub(crate) fn blank_setup() -> Setup {
    let first = Conservatore {
        id: defaults::new_id(),
        ..registry::first_account()
    };
    Setup {
        conservatori: vec![first],
        ..Setup::default()
    }
}

pub(crate) fn open_setup(kernel: &Kernel) -> Result<SetupView> {
    let setup = kernel.read_context(|context| Ok(context.setup.clone()))?;
    let real = setup.conservatori.iter().filter(|c| c.uso != Uso::Pratica);
    let slots = real.flat_map(|conservatore| {
        let known = secrets::secrets_of(conservatore);
        conservatore
            .all_secret_names()
            .into_iter()
            .map(move |name| SecretSlot {
                conservatore: conservatore.id.clone(),
                name: name.to_owned(),
                label: Message::new(format!("secret-{name}")),
                is_set: known.as_ref().is_ok_and(|known| known.contains_key(name)),
                is_locked: known.is_err(),
                variable: secrets::variable(conservatore, name),
            })
    });
    Ok(SetupView {
        revision: revision::of(&setup),
        secrets: slots.collect(),
        form: setup.form(kernel.is_demo()),
        findings: setup.findings(kernel.is_demo()),
        setup,
    })
}

/// A conservator that is paused stays so: this runs at every key that is typed.
pub(crate) fn edit_setup(kernel: &Kernel, edits: &[Edit]) -> Result<SetupView> {
    save_setup(kernel, edits, None)
}

pub(crate) fn save_setup(kernel: &Kernel, edits: &[Edit], seen: Option<&str>) -> Result<SetupView> {
    kernel.write(|context| {
        revision::check(seen, &revision::of(&context.setup))?;
        let mut setup = path::apply(
            &context.setup,
            &revision::by_position(&context.setup, edits)?,
        )?;
        for index in 0..setup.conservatori.len() {
            let (earlier, rest) = setup.conservatori.split_at_mut(index);
            let conservatore = &mut rest[0];
            if conservatore.id.is_empty() || earlier.iter().any(|other| other.id == conservatore.id)
            {
                conservatore.id = defaults::new_id();
            }
            if kernel.is_demo() {
                conservatore.uso = Uso::Pratica;
            }
        }
        refuse_change_after_use(context, &setup)?;
        refuse_removal_while_routed(context, &setup)?;
        context.db.set_setting("setup", &setup)?;
        records::outdate_drafts(context.db)
    })?;
    open_setup(kernel)
}

/// Refuses as `edit_setup` would, so that the window can ask before it shows one as removed.
pub(crate) fn check_conservatore_removal(kernel: &Kernel, conservatore: &str) -> Result<()> {
    kernel.read_context(|context| {
        let mut setup = context.setup.clone();
        setup.conservatori.retain(|known| known.id != conservatore);
        refuse_change_after_use(context, &setup)?;
        refuse_removal_while_routed(context, &setup)
    })
}

/// A new secret also lifts a pause, since a wrong one is the usual cause.
pub(crate) fn set_secret(
    kernel: &Kernel,
    conservatore: &str,
    name: &str,
    value: &str,
) -> Result<SetupView> {
    let known = kernel.read_context(|context| Ok(context.setup.by_id(conservatore).cloned()))?;
    let known = known
        .filter(|known| known.all_secret_names().contains(&name))
        .ok_or_else(not_found)?;
    secrets::set(&known, name, value)?;
    kernel.write(|context| {
        context.db.audit(
            None,
            &Message::new("audit-secret").with("name", &known.nome),
        )
    })?;
    if !value.is_empty() {
        kernel.write(|context| lifecycle::resume(context.db, conservatore))?;
        kernel.news.wake();
    }
    open_setup(kernel)
}

/// Turning a test account into the real one would make tests pass for preserved records.
fn refuse_change_after_use(context: &Context, setup: &Setup) -> Result<()> {
    for was in &context.setup.conservatori {
        let is_same = setup
            .by_id(&was.id)
            .is_some_and(|is| is.uso == was.uso && is.tipo == was.tipo);
        let sql = "SELECT 1 FROM versamenti WHERE conservatore = ? AND state NOT IN ('draft', 'rejected')";
        if !is_same && context.db.exists(sql, [&was.id])? {
            return Err(Error::refusal(
                Message::new("error-conservatore-in-use").with("name", &was.nome),
            ));
        }
    }
    Ok(())
}

/// A type whose conservator is gone could send nothing.
fn refuse_removal_while_routed(context: &Context, setup: &Setup) -> Result<()> {
    let known = context.setup.conservatori.iter();
    for removed in known.filter(|was| setup.by_id(&was.id).is_none()) {
        for catalogue in [&*context.catalogue, &catalogue::catalogue_draft(context)?] {
            let of_units = catalogue
                .tipologie
                .iter()
                .map(|t| (&t.conservatore, &t.nome));
            let of_fascicoli = catalogue
                .tipi_fascicolo
                .iter()
                .map(|t| (&t.conservatore, &t.nome));
            let naming = of_units
                .chain(of_fascicoli)
                .filter(|(id, _)| id.trim() == removed.id);
            let types: Vec<&str> = naming.map(|(_, nome)| nome.trim()).collect();
            if !types.is_empty() {
                let message = Message::new("error-conservatore-named").with("name", &removed.nome);
                return Err(Error::refusal(message.with("types", types.join(", "))));
            }
        }
    }
    Ok(())
}
