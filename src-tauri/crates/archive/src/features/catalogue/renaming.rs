//! A tipologia or a type of fascicolo stays the same one when its name changes.
//!
//! Each keeps its earlier names, which is how one version of the catalogue is matched with the
//! next, and how a script or a SIP that still uses an earlier name is understood.

use faldone_model::catalogue::same_name;
use faldone_model::{Catalogue, Edit, Kind, Result, path};

const KINDS: [Kind; 2] = [Kind::Unita, Kind::Fascicolo];

#[derive(Clone)]
struct Name {
    now: String,
    earlier: Vec<String>,
}

impl Name {
    fn was(&self, name: &str) -> bool {
        self.earlier.iter().any(|own| same_name(own, name))
    }

    /// The earlier names of whatever succeeds this one under the name `now`.
    fn history(&self, now: &str) -> Vec<String> {
        let all = self.earlier.iter().chain([&self.now]);
        all.filter(|name| *name != now).cloned().collect()
    }
}

fn names(catalogue: &Catalogue, kind: Kind) -> Vec<Name> {
    let name = |now: &str, earlier: &[String]| Name {
        now: now.trim().to_owned(),
        earlier: earlier.to_vec(),
    };
    let (tipologie, tipi) = (catalogue.tipologie.iter(), catalogue.tipi_fascicolo.iter());
    match kind {
        Kind::Unita => Vec::from_iter(tipologie.map(|t| name(&t.nome, &t.nomi_precedenti))),
        Kind::Fascicolo => Vec::from_iter(tipi.map(|t| name(&t.nome, &t.nomi_precedenti))),
    }
}

fn earlier_names(catalogue: &mut Catalogue, kind: Kind, index: usize) -> &mut Vec<String> {
    match kind {
        Kind::Unita => &mut catalogue.tipologie[index].nomi_precedenti,
        Kind::Fascicolo => &mut catalogue.tipi_fascicolo[index].nomi_precedenti,
    }
}

/// Where the templates and the procedimenti name a type.
fn references(catalogue: &mut Catalogue, kind: Kind) -> Vec<&mut String> {
    let modelli = catalogue.oggettario.iter_mut();
    let procedimenti = catalogue.procedimenti.iter_mut();
    match kind {
        Kind::Unita => {
            let documenti = procedimenti.flat_map(|one| &mut one.documenti);
            let own = modelli.map(|one| &mut one.tipologia);
            own.chain(documenti.map(|one| &mut one.tipologia)).collect()
        }
        Kind::Fascicolo => {
            let own = modelli.map(|one| &mut one.tipo_fascicolo);
            own.chain(procedimenti.map(|one| &mut one.tipo_fascicolo))
                .collect()
        }
    }
}

/// The position in `draft` of what is `was` among the `published`.
fn successor(was: &Name, published: &[Name], draft: &[Name]) -> Option<usize> {
    let is_renamed = |name: &Name| published.iter().any(|one| name.was(&one.now));
    let find = |is_it: &dyn Fn(&Name) -> bool| draft.iter().position(is_it);
    find(&|name| name.was(&was.now))
        .or_else(|| find(&|name| same_name(&name.now, &was.now) && !is_renamed(name)))
        // A version from before the renaming was restored.
        .or_else(|| find(&|name| was.was(&name.now) && !is_renamed(name)))
}

/// Makes an edit to the draft. One that changes a type's name takes the templates along.
pub(super) fn edit(draft: &Catalogue, edit: &Edit, published: &Catalogue) -> Result<Catalogue> {
    let mut edited: Catalogue = path::apply(draft, std::slice::from_ref(edit))?;
    let (kind, index) = match edit.path.split('/').collect::<Vec<_>>()[..] {
        ["tipologie", index, "nome"] => (Kind::Unita, index),
        ["tipiFascicolo", index, "nome"] => (Kind::Fascicolo, index),
        _ => return Ok(edited),
    };
    let (before, published) = (names(draft, kind), names(published, kind));
    let Some(index) = index.parse().ok().filter(|index| *index < before.len()) else {
        return Ok(edited);
    };
    let now = names(&edited, kind).swap_remove(index).now;
    let was = published
        .iter()
        .find(|was| successor(was, &published, &before) == Some(index));
    if let Some(was) = was {
        *earlier_names(&mut edited, kind, index) = was.history(&now);
    }
    // On its way a name may be empty, or another type's. Templates then wait on the published one.
    let is_own = |name: &&String| {
        let mut others = before.iter().enumerate().filter(|(at, _)| *at != index);
        !name.is_empty() && !others.any(|(_, other)| same_name(&other.now, name))
    };
    let own = [
        Some(&now),
        was.map(|was| &was.now),
        Some(&before[index].now),
    ];
    let own: Vec<&String> = own.into_iter().flatten().filter(is_own).collect();
    for reference in references(&mut edited, kind) {
        if own.iter().any(|name| same_name(name, reference)) {
            reference.clone_from(own[0]);
        }
    }
    Ok(edited)
}

/// What publishing does to one type.
pub(crate) struct Renaming {
    pub kind: Kind,
    pub from: String,
    /// None if the type is removed.
    pub to: Option<String>,
}

/// The types that `draft` renames or removes. It is left with the history that it is to keep.
pub(crate) fn settle_renamings(draft: &mut Catalogue, published: &Catalogue) -> Vec<Renaming> {
    let mut changes = Vec::new();
    for kind in KINDS {
        let (new, old) = (names(draft, kind), names(published, kind));
        for was in &old {
            let index = successor(was, &old, &new);
            if let Some(index) = index {
                *earlier_names(draft, kind, index) = was.history(&new[index].now);
            }
            let (from, to) = (was.now.clone(), index.map(|index| new[index].now.clone()));
            if to.as_ref() != Some(&from) {
                changes.push(Renaming { kind, from, to });
            }
        }
        // A name that is in use again means its new owner.
        for index in 0..new.len() {
            earlier_names(draft, kind, index)
                .retain(|name| !new.iter().any(|one| same_name(&one.now, name)));
        }
    }
    changes
}
