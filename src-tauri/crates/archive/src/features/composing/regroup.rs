//! Gives a place to documents that were never protocolled, and arranges sottofascicoli.

use std::collections::HashSet;

use faldone_model::origin::{ANNO, DATA, NUMERO, OGGETTO, REGISTRO};
use faldone_model::{Edit, Error, Message, Record, Result, Ruolo, Unita};

use super::tree::Piece;
use super::types::{Change, Target};
use super::work::{self, Work};
use crate::features::records;
use crate::kernel::Kernel;

/// What a unit said of itself, for the description of the document that it becomes.
fn description(unita: &Unita) -> String {
    let origins = &unita.origini;
    let oggetto = Some(unita.oggetto.trim()).filter(|_| !origins.is_default(OGGETTO));
    // A guess must not turn into a fact by moving to a field that has no mark.
    let is_known = |path: &str| !origins.is_guessed(path);
    let key = (unita.chiave.is_complete() && is_known(NUMERO)).then(|| unita.chiave.to_string());
    let date = Some(unita.data.trim()).filter(|_| is_known(DATA));
    let own = unita.documenti.first().map(|main| main.descrizione.trim());
    let mut parts = Vec::from_iter([oggetto, own, key.as_deref(), date].into_iter().flatten());
    parts.retain(|part| !part.is_empty());
    parts.dedup();
    parts.join(" – ")
}

impl Work<'_> {
    /// Moves all the documents of `units` into the unit of `target`, and removes them.
    pub fn merge(&mut self, units: &[String], target: &Target) -> Result<()> {
        let mut seen = HashSet::new();
        let others = units
            .iter()
            .filter(|id| Some(id.as_str()) != target.unit_id());
        let units = Vec::from_iter(others.filter(|id| seen.insert(*id)).cloned());
        for id in &units {
            let mut unita = records::unita(self.context, id)?;
            let described = description(&unita);
            if let Some(main) = unita.documenti.first_mut() {
                main.descrizione = described;
            }
            // Its own annessi stay annessi, and only its main document can take the target's role.
            for (index, documento) in unita.documenti.into_iter().enumerate() {
                let mut target = target.clone();
                if let (Target::Unita { ruolo, .. }, 1..) = (&mut target, index) {
                    *ruolo = documento.ruolo.max(*ruolo);
                }
                self.place(vec![Piece::Documento(documento.into())], &target, &Ok)?;
            }
        }
        self.remove(&units)
    }
}

pub(crate) fn attach_units(
    kernel: &Kernel,
    units: &[String],
    under: &str,
    ruolo: Ruolo,
) -> Result<Change> {
    let target = Target::Unita {
        id: under.to_owned(),
        ruolo: ruolo.max(Ruolo::Allegato),
        before: None,
    };
    work::change_drafts(kernel, |work| work.merge(units, &target))
}

/// Each takes the next number of a registro that Faldone numbers.
pub(crate) fn move_to_registro(kernel: &Kernel, units: &[String], codice: &str) -> Result<Change> {
    work::change_drafts(kernel, |work| {
        let catalogue = &work.context.catalogue;
        let refused = |id: &str| Message::new(id).with("registro", codice);
        if !catalogue.numbers(codice) {
            return Err(Error::refusal(refused("error-numbered-elsewhere")));
        }
        for id in units {
            let mut unita = records::unita(work.context, id)?;
            let allowed = catalogue
                .tipologia(&unita.tipologia)
                .map(|own| &own.registri);
            if !allowed.is_some_and(|all| all.iter().any(|one| one.trim() == codice)) {
                let message = refused("error-registro-not-allowed");
                return Err(Error::refusal(message.with("tipologia", &unita.tipologia)));
            }
            if unita.chiave.registro == codice {
                continue;
            }
            if !unita.chiave.numero.trim().is_empty() && !unita.origini.is_guessed(NUMERO) {
                let message = Message::new("error-has-own-number");
                return Err(Error::refusal(message.with("key", &unita.chiave)));
            }
            unita.origini.withdraw(NUMERO, &mut unita.chiave.numero);
            unita.origini.give(NUMERO);
            if unita.data.trim().is_empty() {
                unita.origini.withdraw(ANNO, &mut unita.chiave.anno);
                unita.origini.give(DATA);
            }
            let moved = work.edited(id, &Record::from(unita), &[Edit::new(REGISTRO, codice)])?;
            work.save(id, &moved)?;
        }
        Ok(())
    })
}

/// An empty name takes the units out of their sottofascicolo.
pub(crate) fn set_sottofascicolo(
    kernel: &Kernel,
    fascicolo: &str,
    units: &[String],
    name: &str,
) -> Result<Change> {
    let units: HashSet<&String> = units.iter().collect();
    work::change_drafts(kernel, |work| {
        work.with_content(fascicolo, |content| {
            for entry in content {
                if entry.unita.as_ref().is_some_and(|id| units.contains(id)) {
                    name.trim().clone_into(&mut entry.sottofascicolo);
                }
            }
            Some(())
        })
    })
}
