//! Typing in a large fascicolo, which must not wait for all its units to be read and checked.

use faldone_model::{Edit, Kind, Record, Result, State, defaults, path};

use super::{Steps, Work};
use crate::Archive;
use crate::archive::Context;
use crate::db::not_found;
use crate::views::{RecordView, Typed};

/// Up to this many entries, the whole fascicolo is checked and returned at each keystroke.
const LARGE: u32 = 100;
const CONTENT: &str = "contenuto";

impl Archive {
    pub fn type_in_record(&self, id: &str, edits: &[Edit]) -> Result<Typed> {
        let row = self.peek(|db| db.record_row(id))?.0;
        let is_large = row.kind == Kind::Fascicolo && row.items > LARGE;
        let is_own = |edit: &Edit| !edit.path.is_empty() && !path::is_within(&edit.path, CONTENT);
        let brief = match is_large && edits.iter().all(is_own) {
            true => self.transact(|context| context.edit_own_fields(id, edits))?,
            false => None,
        };
        Ok(Typed {
            lacks_content: brief.is_some(),
            view: brief.map_or_else(|| self.edit_record(id, edits), Ok)?,
        })
    }
}

impl Context<'_> {
    /// None, with nothing saved, where the whole record is needed after all.
    fn edit_own_fields(&self, id: &str, edits: &[Edit]) -> Result<Option<RecordView>> {
        if self.db.record_row(id)?.0.state != State::Draft {
            return Ok(None);
        }
        let mut before = Record::from(self.db.less_content(id)?.ok_or_else(not_found)?);
        defaults::conform(&mut before, &self.catalogue);
        let mut steps = Steps::default();
        let mut work = Work::new(self, &mut steps);
        let record = work.edited(id, &before, edits)?;
        // A record's links are stored together with those of its contenuto.
        if record.links() != before.links() {
            return Ok(None);
        }
        self.db.save_less_content(id, &record, &self.catalogue)?;
        if record.key() != before.key() {
            work.make_way(id, &record, Some(before.key()))?;
        }
        let conservatore = self.setup.route(self.catalogue.conservatore_of(&record));
        let mut own = self.examine(id, record, conservatore)?;
        own.findings
            .retain(|finding| !path::is_within(&finding.path, CONTENT));
        self.view_of(id, own.record, own.form, own.findings)
            .map(Some)
    }
}
