//! Typing in a large fascicolo, which must not wait for all its units to be read and checked.

use faldone_model::{Edit, Kind, Record, Result, State, defaults, path};

use super::types::{RecordView, Typed};
use super::undo::Steps;
use super::work::Work;
use super::{editing, view};
use crate::features::{checks, records};
use crate::kernel::db::not_found;
use crate::kernel::{Context, Kernel, revision};

/// Up to this many entries, the whole fascicolo is checked and returned at each keystroke.
const LARGE: u32 = 100;
const CONTENT: &str = "contenuto";

pub(crate) fn type_in_record(kernel: &Kernel, id: &str, edits: &[Edit]) -> Result<Typed> {
    save_record(kernel, id, edits, None)
}

pub(crate) fn save_record(
    kernel: &Kernel,
    id: &str,
    edits: &[Edit],
    seen: Option<&str>,
) -> Result<Typed> {
    let row = kernel.read(|db| records::row(db, id))?.0;
    let is_large = row.kind == Kind::Fascicolo && row.items > LARGE;
    let is_own = |edit: &Edit| !edit.path.is_empty() && !path::is_within(&edit.path, CONTENT);
    let brief = match is_large && edits.iter().all(is_own) {
        true => kernel.write(|context| {
            revision::check(seen, &records::revision(context.db, id)?)?;
            edit_own_fields(context, id, edits)
        })?,
        false => None,
    };
    Ok(Typed {
        lacks_content: brief.is_some(),
        view: brief.map_or_else(|| editing::save_whole(kernel, id, edits, seen), Ok)?,
    })
}

/// None, with nothing saved, where the whole record is needed after all.
fn edit_own_fields(context: &Context, id: &str, edits: &[Edit]) -> Result<Option<RecordView>> {
    if records::row(context.db, id)?.0.state != State::Draft {
        return Ok(None);
    }
    let mut before =
        Record::from(records::fascicolo_less_content(context.db, id)?.ok_or_else(not_found)?);
    defaults::conform(&mut before, &context.catalogue);
    let mut steps = Steps::default();
    let mut work = Work::new(context, &mut steps);
    let record = work.edited(id, &before, edits)?;
    // A record's links are stored together with those of its contenuto.
    if record.links() != before.links() {
        return Ok(None);
    }
    records::save_less_content(context.db, id, &record, &context.catalogue)?;
    if record.key() != before.key() {
        work.make_way(id, &record, Some(before.key()))?;
    }
    let conservatore = context
        .setup
        .route(context.catalogue.conservatore_of(&record));
    let mut own = checks::examine(context, id, record, conservatore)?;
    own.findings
        .retain(|finding| !path::is_within(&finding.path, CONTENT));
    view::view_of(context, id, own.record, own.form, own.findings).map(Some)
}
