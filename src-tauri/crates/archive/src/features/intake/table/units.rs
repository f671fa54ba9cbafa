//! The unit that a row describes, and the one that an earlier import made of it.

use std::collections::HashSet;

use faldone_model::origin::{DATA, Mark, NUMERO, OGGETTO, Origin};
use faldone_model::{
    Edit, Key, Message, Record, Result, Ruolo, State, StoredFile, Unita, defaults, path,
};

use super::merge::unpadded;
use super::rows::{Entry, Table};
use crate::features::{drops, records};
use crate::kernel::Context;
use crate::kernel::db::{Db, Json};

/// Each with its name, the main one first.
pub(super) type Files = Vec<(String, StoredFile)>;

pub(super) fn documento(ruolo: Ruolo, file: &(String, StoredFile)) -> faldone_model::Documento {
    defaults::documento(ruolo, defaults::componente(Some(file.clone())))
}

/// A sheet is the whole word on its rows, so a date or a number that it lacks gets no default.
pub(super) fn new_unit(
    context: &Context,
    table: &Table,
    entry: &Entry,
    edits: &[Edit],
    files: &Files,
) -> Result<Unita> {
    let catalogue = &context.catalogue;
    let blank = defaults::unita(catalogue, context.today);
    let roles = std::iter::once(Ruolo::Principale).chain(std::iter::repeat(Ruolo::Allegato));
    let mut unita = blank.clone();
    unita.documenti = roles
        .zip(files)
        .map(|(ruolo, file)| documento(ruolo, file))
        .collect();
    if let Some((name, _)) = files.first() {
        let mark = Mark::by_default(Origin::Guessed, Message::new("evidence-row-file"));
        unita.origini.offer(OGGETTO, &mut unita.oggetto, name, mark);
    }
    let unnumbered = match (table.has(NUMERO), table.has_unknown_column) {
        (true, _) => Some("finding-row-no-number"),
        (false, true) => Some("finding-row-number-unread"),
        (false, false) => None,
    };
    for (path, id) in [(NUMERO, unnumbered), (DATA, Some("finding-row-no-date"))] {
        if let Some(id) = id.filter(|_| entry.text(path).is_none()) {
            unita.origini.doubt(path, Message::new(id), Vec::new());
        }
    }
    defaults::follow_unita(&blank, &mut unita, catalogue);
    drops::apply_presets(unita, edits, catalogue)
}

/// What the archive already holds of a row.
pub(super) enum Earlier {
    Nothing,
    /// The unit of this row, as it was or before a correction.
    Unit(String),
    /// Another document has its key.
    KeyTaken,
    /// Several units came from rows with its file, and it resembles them equally.
    Ambiguous,
}

/// `claimed` are the units of the rows before it, which cannot be this one's too.
pub(super) fn find_earlier(
    db: Db,
    unita: &Unita,
    cells: &[Edit],
    claimed: &HashSet<String>,
) -> Result<Earlier> {
    let (key, file) = (
        Key::from(&unita.chiave),
        unita.main_file().map(|file| &file.sha256),
    );
    let is_proposed = |record: &Record, state: State| {
        state == State::Draft && record.origins().is_default(NUMERO)
    };
    let namesakes = if key.is_complete() {
        records::with_key(db, &key)?
    } else {
        Vec::new()
    };
    for (id, state) in namesakes
        .into_iter()
        .filter(|(_, state)| *state != State::Annulled)
    {
        let sql = "SELECT 1 FROM record_files WHERE record = ? AND sha256 = ?";
        if !claimed.contains(&id) && db.exists(sql, (&id, file))? {
            return Ok(Earlier::Unit(id));
        }
        // A number that Faldone only proposed gives way.
        if !is_proposed(&records::load(db, &id)?.0, state) {
            return Ok(Earlier::KeyTaken);
        }
    }
    let sql = "SELECT id FROM record_files f CROSS JOIN records ON id = f.record JOIN origins o ON o.record = id
               WHERE f.sha256 = ?1 AND impronta = ?1 AND source = 'table' AND NOT removed AND state != 'annulled' ORDER BY seq";
    let mut alike = Vec::new();
    for id in db
        .values::<String>(sql, [file])?
        .into_iter()
        .filter(|id| !claimed.contains(id))
    {
        let (record, state) = records::load(db, &id)?;
        // One file may be registered twice, so another number that was given is another unit.
        let (ours, theirs) = (record.key().numero, &key.numero);
        let is_same_number = unpadded(&ours) == unpadded(theirs)
            && record.key().registro == key.registro
            && (state == State::Draft || record.key().anno == key.anno);
        if theirs.is_empty() || ours.is_empty() || is_same_number || is_proposed(&record, state) {
            let json = path::to_json(&record);
            let equal = cells
                .iter()
                .filter(|cell| *path::get(&json, &cell.path) == cell.value);
            alike.push((equal.count(), id));
        }
    }
    alike.sort();
    Ok(match (alike.pop(), alike.pop()) {
        (None, _) => Earlier::Nothing,
        (Some((best, _)), Some((next, _))) if best == next => Earlier::Ambiguous,
        (Some((_, id)), _) => Earlier::Unit(id),
    })
}

/// Every value that a sheet has given this unit.
pub(super) fn cells_given(db: Db, id: &str) -> Result<Vec<Edit>> {
    let found =
        db.value::<Json<Vec<Edit>>>("SELECT body FROM sheet_cells WHERE record = ?", [id])?;
    Ok(found.map(|json| json.0).unwrap_or_default())
}

/// The earlier ones are kept too, since undoing a correction brings them back.
pub(super) fn remember_cells(
    db: Db,
    id: &str,
    mut earlier: Vec<Edit>,
    cells: &[Edit],
) -> Result<()> {
    for cell in cells {
        if !earlier.contains(cell) {
            earlier.push(cell.clone());
        }
    }
    db.run(
        "INSERT OR REPLACE INTO sheet_cells VALUES (?, ?)",
        (id, Json(earlier)),
    )
    .map(drop)
}
