//! The initial values that the catalogue gives to blocks of metadata. They are guesses.

use crate::Message;
use crate::catalogue::{Metadato, TipoMetadato, Tracciato};
use crate::dati::{self, Dati, Dato};
use crate::origin::{Mark, Origin, Origins};
use crate::path::join;

/// Fits the block at `at` to its definition.
pub(super) fn settle(
    values: &mut Dati,
    tracciato: Option<&Tracciato>,
    at: &str,
    origins: &mut Origins,
) {
    let campi = tracciato.map_or(&[][..], Tracciato::active_fields);
    withdraw(values, campi, at, origins);
    dati::conform(values, campi);
    mark_missing(Some(values), campi, at, origins);
    dati::fill_initial(values, campi);
}

/// An initial value that nobody confirmed goes when the catalogue no longer gives it.
fn withdraw(values: &mut Dati, campi: &[Metadato], at: &str, origins: &mut Origins) {
    values.retain(|name, dato| {
        let (path, campo) = (join(at, name), campi.iter().find(|c| c.nome == *name));
        match dato {
            Dato::Group(inner) => withdraw(inner, campo.map_or(&[], |c| &c.campi), &path, origins),
            Dato::Text(text)
                if origins.is_default(&path)
                    && campo.is_none_or(|c| c.ripetibile || c.predefinito != *text) =>
            {
                origins.marks.shift_remove(&path);
                return false;
            }
            _ => {}
        }
        true
    });
}

/// Marks the values that `fill_initial` is about to add.
fn mark_missing(values: Option<&Dati>, campi: &[Metadato], at: &str, origins: &mut Origins) {
    for campo in campi.iter().filter(|campo| !campo.ripetibile) {
        let path = join(at, &campo.nome);
        match (campo.tipo, values.and_then(|held| held.get(&campo.nome))) {
            (TipoMetadato::Gruppo, Some(Dato::Group(inner))) if campo.obbligatorio => {
                mark_missing(Some(inner), &campo.campi, &path, origins)
            }
            (TipoMetadato::Gruppo, None) if campo.obbligatorio => {
                mark_missing(None, &campo.campi, &path, origins)
            }
            (TipoMetadato::Gruppo, _) | (_, Some(_)) => {}
            (_, None) if campo.predefinito.trim().is_empty() => {}
            (_, None) => {
                let evidence = Message::new("evidence-initial-value");
                let mark = Mark::by_default(Origin::Guessed, evidence);
                origins.marks.insert(path, mark);
            }
        }
    }
}
