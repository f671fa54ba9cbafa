//! Values that every unit of an import takes.

use faldone_model::agid::AGID;
use faldone_model::field::{Control, Visit};
use faldone_model::{
    Catalogue, Edit, Error, Message, Result, Ruolo, StoredFile, Unita, defaults, forms, path,
};

use super::importing::ImportOptions;
use crate::kernel::Context;

/// Finds each named field in the form of a unit such as the import will make.
pub(crate) fn resolve_presets(context: &Context, options: &ImportOptions) -> Result<Vec<Edit>> {
    let catalogue = &context.catalogue;
    let mut edits = Vec::new();
    if let Some(name) = &options.tipologia {
        let known: Vec<&str> = catalogue
            .tipologie
            .iter()
            .map(|t| t.nome.as_str())
            .collect();
        let unknown = || {
            Error::usage(
                Message::new("error-no-tipologia")
                    .with("name", name)
                    .with("known", known.join(", ")),
            )
        };
        edits.push(Edit::new(
            "tipologia",
            catalogue.tipologia(name).ok_or_else(unknown)?.nome.as_str(),
        ));
    }
    let mut sample = defaults::unita(catalogue, context.today);
    let file = defaults::componente(Some((String::new(), StoredFile::default())));
    let blank = sample.clone();
    sample
        .documenti
        .push(defaults::documento(Ruolo::Principale, file));
    defaults::follow_unita(&blank, &mut sample, catalogue);
    for (name, value) in &options.values {
        let unita = apply_presets(sample.clone(), &edits, catalogue)?;
        edits.push(edit_for(name, value, &unita, catalogue)?);
    }
    Ok(edits)
}

fn edit_for(name: &str, value: &str, unita: &Unita, catalogue: &Catalogue) -> Result<Edit> {
    let refused = |id: &str| Message::new(id).with("name", name);
    // A path through a list creates its item, so that the field exists to be found.
    let probe = path::apply(unita, &[Edit::new(name, value)]).unwrap_or_else(|_| unita.clone());
    let (form, json) = (forms::unita(&probe, catalogue), path::to_json(&probe));
    let mut scalars = form.walk(&json);
    scalars.retain(|visit| {
        !visit.field.stale
            && !matches!(
                visit.field.control,
                Control::Group { .. } | Control::List { .. }
            )
    });
    let ends_so = |visit: &&Visit| {
        visit
            .path
            .rsplit('/')
            .next()
            .is_some_and(|last| last.eq_ignore_ascii_case(name))
    };
    let candidates: Vec<&Visit> = match scalars
        .iter()
        .find(|visit| visit.path.eq_ignore_ascii_case(name))
    {
        Some(exact) => vec![exact],
        None => {
            // AgID's fields came later, and must not make a tipologia's own names ambiguous.
            let (later, own): (Vec<_>, Vec<_>) = scalars
                .iter()
                .filter(ends_so)
                .partition(|visit| path::is_within(&visit.path, AGID));
            if own.is_empty() { later } else { own }
        }
    };
    let visit = match candidates[..] {
        [only] => only,
        [] => return Err(Error::usage(refused("error-no-field"))),
        _ => {
            let paths: Vec<&str> = candidates.iter().map(|visit| visit.path.as_str()).collect();
            return Err(Error::usage(
                refused("error-ambiguous-field").with("paths", paths.join(", ")),
            ));
        }
    };
    match (&visit.field.control, value.trim().to_lowercase().as_str()) {
        (Control::Flag, "true" | "1" | "si" | "sì" | "yes") => Ok(Edit::new(&visit.path, true)),
        (Control::Flag, "false" | "0" | "no") => Ok(Edit::new(&visit.path, false)),
        (Control::Flag, _) => Err(Error::usage(refused("error-not-a-flag"))),
        _ => Ok(Edit::new(&visit.path, value)),
    }
}

/// One edit at a time, so that a later one overrides what an earlier one implied.
pub(crate) fn apply_presets(unita: Unita, edits: &[Edit], catalogue: &Catalogue) -> Result<Unita> {
    edits.iter().try_fold(unita, |before, edit| {
        let mut after = path::apply(&before, std::slice::from_ref(edit))?;
        after.origini.give(&edit.path);
        defaults::follow_unita(&before, &mut after, catalogue);
        Ok(after)
    })
}
