//! Editing the body and its conservators.

mod dax;

use faldone_conservators::{Conservatore, Setup, Uso};
use faldone_model::{Edit, Error, Message, Result, defaults, path};

use crate::archive::Context;
use crate::db::not_found;
use crate::views::{SecretSlot, SetupView};
use crate::{Archive, secrets};

/// What a real archive starts with.
pub(crate) fn blank() -> Setup {
    let parer = Conservatore {
        id: defaults::new_id(),
        nome: "ParER".to_owned(),
        ..Conservatore::default()
    };
    Setup {
        conservatori: vec![parer],
        ..Setup::default()
    }
}

impl Context<'_> {
    /// By id or by name, whether or not its setup is sound.
    pub(crate) fn called(&self, name: &str) -> Result<&Conservatore> {
        let mut all = self.setup.conservatori.iter();
        let known = all.find(|known| known.id == name || known.nome == name);
        known.ok_or_else(not_found)
    }
}

impl Archive {
    pub fn open_setup(&self) -> Result<SetupView> {
        let setup = self.transact(|context| Ok(context.setup.clone()))?;
        let real = setup.conservatori.iter().filter(|c| c.uso != Uso::Pratica);
        let slots = real.flat_map(|conservatore| {
            let known = secrets::of(conservatore);
            conservatore
                .all_secret_names()
                .into_iter()
                .map(move |name| SecretSlot {
                    conservatore: conservatore.id.clone(),
                    name: name.to_owned(),
                    label: Message::new(format!("secret-{name}")),
                    is_set: known.contains_key(name),
                    variable: secrets::variable(conservatore, name),
                })
        });
        Ok(SetupView {
            secrets: slots.collect(),
            form: setup.form(self.is_demo()),
            findings: setup.findings(self.is_demo()),
            setup,
        })
    }

    /// A conservator that is paused stays so: this runs at every key that is typed.
    pub fn edit_setup(&self, edits: &[Edit]) -> Result<SetupView> {
        self.transact(|context| {
            let mut setup = path::apply(&context.setup, edits)?;
            for index in 0..setup.conservatori.len() {
                let (earlier, rest) = setup.conservatori.split_at_mut(index);
                let conservatore = &mut rest[0];
                if conservatore.id.is_empty()
                    || earlier.iter().any(|other| other.id == conservatore.id)
                {
                    conservatore.id = defaults::new_id();
                }
                if self.is_demo() {
                    conservatore.uso = Uso::Pratica;
                }
            }
            keep_history_true(context, &setup)?;
            keep_routes(context, &setup)?;
            context.db.set_setting("setup", &setup)?;
            context.db.outdate_drafts()
        })?;
        self.open_setup()
    }

    /// Refuses as `edit_setup` would, so that the window can ask before it shows one as removed.
    pub fn check_conservatore_removal(&self, conservatore: &str) -> Result<()> {
        self.transact(|context| {
            let mut setup = context.setup.clone();
            setup.conservatori.retain(|known| known.id != conservatore);
            keep_history_true(context, &setup)?;
            keep_routes(context, &setup)
        })
    }

    /// A new secret also lifts a pause, since a wrong one is the usual cause.
    pub fn set_secret(&self, conservatore: &str, name: &str, value: &str) -> Result<SetupView> {
        let known = self.transact(|context| Ok(context.setup.by_id(conservatore).cloned()))?;
        let known = known
            .filter(|known| known.all_secret_names().contains(&name))
            .ok_or_else(not_found)?;
        secrets::set(&known, name, value)?;
        self.transact(|context| {
            context.db.audit(
                None,
                &Message::new("audit-secret").with("name", &known.nome),
            )
        })?;
        if !value.is_empty() {
            self.transact(|context| context.db.resume(conservatore))?;
            self.dispatch.wake();
        }
        self.open_setup()
    }
}

/// Turning a test account into the real one would make tests pass for preserved records.
fn keep_history_true(context: &Context, setup: &Setup) -> Result<()> {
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
fn keep_routes(context: &Context, setup: &Setup) -> Result<()> {
    let known = context.setup.conservatori.iter();
    for removed in known.filter(|was| setup.by_id(&was.id).is_none()) {
        for catalogue in [&*context.catalogue, &context.catalogue_draft()?] {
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
