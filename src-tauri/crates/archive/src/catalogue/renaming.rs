//! A tipologia or a type of fascicolo stays the same one when its name changes.
//!
//! Each keeps its earlier names, which is how one version of the catalogue is matched with the
//! next, and how a script or a SIP that still uses an earlier name is understood.

use faldone_conservators::mapping::Mapping;
use faldone_model::catalogue::same_name;
use faldone_model::{Catalogue, Edit, Kind, Record, Result, path};

use crate::archive::Context;
use crate::db::Json;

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
pub(super) struct Change {
    pub kind: Kind,
    pub from: String,
    /// None if the type is removed.
    pub to: Option<String>,
}

/// The types that `draft` renames or removes. It is left with the history that it is to keep.
pub(super) fn settle(draft: &mut Catalogue, published: &Catalogue) -> Vec<Change> {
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
                changes.push(Change { kind, from, to });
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

/// Gives a record's type the name that `catalogue` has for it.
pub(crate) fn respell(record: &mut Record, catalogue: &Catalogue) {
    let name = match record.kind() {
        Kind::Unita => catalogue.tipologia(record.tipo()).map(|t| &t.nome),
        Kind::Fascicolo => catalogue.tipo_fascicolo(record.tipo()).map(|t| &t.nome),
    };
    if let Some(name) = name {
        name.trim().clone_into(tipo_of(record));
    }
}

fn tipo_of(record: &mut Record) -> &mut String {
    match record {
        Record::Unita(unita) => &mut unita.tipologia,
        Record::Fascicolo(fascicolo) => &mut fascicolo.tipo,
    }
}

impl Context<'_> {
    /// Drafts, mappings and watched folders take the new names. A record that was sent keeps its
    /// body, and only the column that lists and migrations select by changes.
    pub(super) fn follow_renamings(&self, changes: &[Change]) -> Result<()> {
        let db = self.db;
        let renamed = changes.iter().filter_map(|c| Some((c, c.to.as_ref()?)));
        // All are found before any is changed, since two types may have swapped names.
        let mut found = Vec::new();
        for (change, to) in renamed.clone() {
            let sql = "SELECT seq FROM records WHERE kind = ? AND tipo = ? COLLATE NOCASE";
            found.push((
                db.values::<i64>(sql, (change.kind.name(), &change.from))?,
                to,
            ));
        }
        for (records, to) in found {
            let among = "seq IN (SELECT value FROM json_each(?2))";
            let sql = format!(
                "UPDATE records SET body = json_set(body, iif(kind = 'unita', '$.tipologia', '$.tipo'), ?1)
                 WHERE state = 'draft' AND {among}"
            );
            db.run(&sql, (to, Json(&records)))?;
            let sql = format!("UPDATE records SET tipo = ?1 WHERE {among}");
            db.run(&sql, (to, Json(&records)))?;
        }
        let new_name = |name: &str| {
            let mut of_units = renamed.clone().filter(|(c, _)| c.kind == Kind::Unita);
            of_units.find_map(|(change, to)| same_name(&change.from, name).then_some(to))
        };
        for table in ["mappings", "mapping_drafts"] {
            let all = db.rows(&format!("SELECT rowid, body FROM {table}"), [], |row| {
                Ok((row.get::<_, i64>(0)?, row.get::<_, Json<Mapping>>(1)?.0))
            })?;
            for (row, mapping) in all {
                if let Some(to) = new_name(&mapping.tipologia) {
                    let sql = format!(
                        "UPDATE {table} SET body = json_set(body, '$.tipologia', ?) WHERE rowid = ?"
                    );
                    db.run(&sql, (to, row))?;
                }
            }
        }
        if let Some(mut intake) = db.setting::<crate::views::IntakeSettings>("intake")? {
            for folder in &mut intake.folders {
                if let Some(to) = new_name(&folder.tipologia) {
                    folder.tipologia.clone_from(to);
                }
            }
            db.set_setting("intake", &intake)?;
        }
        Ok(())
    }
}
