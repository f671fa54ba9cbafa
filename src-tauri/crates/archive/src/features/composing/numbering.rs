//! The numbers and dates that Faldone proposes: never in a registro that is numbered elsewhere.

use faldone_model::origin::{APERTURA, CHIUSURA, Mark, NUMERO, Origin};
use faldone_model::value::{parse_date, parse_integer};
use faldone_model::{Catalogue, Key, Message, Record, Result, State, Unita, defaults};

use super::work::Work;
use crate::features::records;
use crate::kernel::Context;

/// A proposal that gave way took the next number, so it is among this many highest.
const RECENTLY_MOVED: u32 = 3;

/// The class that a number's format may include. One that is half typed is none.
fn classifica<'a>(record: &'a Record, catalogue: &Catalogue) -> &'a str {
    let code = match record {
        Record::Unita(unita) => unita.fascicoli.first().map_or("", |main| &main.classifica),
        Record::Fascicolo(fascicolo) => &fascicolo.classificazione,
    };
    let is_known = catalogue.titolario.is_empty() || catalogue.voce(code).is_some();
    if is_known { code } else { "" }
}

/// The counter of a number that Faldone proposed, and may still change.
fn proposed_counter(record: &Record) -> Option<i64> {
    record.origins().marks.get(NUMERO)?.counter
}

fn same_series(a: &Key, b: &Key) -> bool {
    (&a.registro, &a.anno) == (&b.registro, &b.anno)
}

impl Work<'_> {
    /// Changes a unit by what its files say, and brings along what that implies for its key.
    pub fn revise(&mut self, id: &str, change: impl FnOnce(Unita) -> Result<Unita>) -> Result<()> {
        let before = records::unita(self.context, id)?;
        let mut unita = change(before.clone())?;
        defaults::date_today(&mut unita, &self.context.catalogue, self.context.today);
        let mut record = unita.into();
        self.propose_number(id, Some(&before.into()), &mut record)?;
        self.save(id, &record)
    }

    /// After a change, a proposed number follows its registro, its year and its class.
    pub(super) fn propose_key(&self, id: &str, before: &Record, record: &mut Record) -> Result<()> {
        let catalogue = &self.context.catalogue;
        if let (Record::Unita(was), Record::Unita(unita)) = (before, &mut *record)
            && was.chiave.registro != unita.chiave.registro
            && catalogue.numbers(&unita.chiave.registro)
        {
            // What was guessed for another registro says nothing of this one.
            if unita.origini.is_guessed(NUMERO) && was.chiave.numero == unita.chiave.numero {
                unita.origini.withdraw(NUMERO, &mut unita.chiave.numero);
            }
            defaults::date_today(unita, catalogue, self.context.today);
        }
        let has_moved = !same_series(&before.key(), &record.key())
            || classifica(before, catalogue) != classifica(record, catalogue)
            || catalogue.mask_of(before) != catalogue.mask_of(record);
        match has_moved {
            true => self.propose_number(id, Some(before), record),
            false => Ok(()),
        }
    }

    /// For a record with no number or with one of ours, the next of a registro that Faldone numbers.
    pub(super) fn propose_number(
        &self,
        id: &str,
        before: Option<&Record>,
        record: &mut Record,
    ) -> Result<()> {
        let (key, catalogue) = (record.key(), &self.context.catalogue);
        let is_ours = key
            .registro
            .as_ref()
            .is_none_or(|code| catalogue.numbers(code));
        let is_open = key.numero.is_empty() || proposed_counter(record).is_some();
        if !is_ours || !is_open || record.origins().is_doubted(NUMERO) {
            return Ok(());
        }
        let has_stayed = before.is_some_and(|before| same_series(&before.key(), &key));
        let counter = match proposed_counter(record).filter(|_| has_stayed) {
            Some(own) if self.is_free(id, &key, own)? => own,
            _ => records::next_counter(self.context.db, id, &key)?,
        };
        self.set_number(record, counter, counter);
        Ok(())
    }

    fn is_free(&self, id: &str, key: &Key, counter: i64) -> Result<bool> {
        let sql = "SELECT 1 FROM records WHERE registro IS ? AND anno IS ? AND counter = ? AND NOT removed AND id != ?";
        let params = (&key.registro, parse_integer(&key.anno), counter, id);
        Ok(!self.context.db.exists(sql, params)?)
    }

    /// `first` is the counter that the record goes back to when that is free again.
    fn set_number(&self, record: &mut Record, counter: i64, first: i64) {
        let (key, catalogue) = (record.key(), &self.context.catalogue);
        let composed = catalogue
            .mask_of(record)
            .compose(counter, &key.anno, classifica(record, catalogue))
            .filter(|_| !key.anno.is_empty());
        // While its format lacks a part, the number is empty and only the counter is remembered.
        let origin = composed
            .as_ref()
            .map_or(Origin::Derived, |_| Origin::Guessed);
        let mark = Mark {
            counter: Some(first),
            ..Mark::by_default(origin, Message::new("evidence-next-number"))
        };
        record.origins_mut().marks.insert(NUMERO.to_owned(), mark);
        match record {
            Record::Unita(unita) => unita.chiave.numero = composed.unwrap_or_default(),
            Record::Fascicolo(own) => own.chiave.numero = composed.unwrap_or_default(),
        }
    }

    /// A proposed number gives way to the record `id`, which has just taken it. One that gave way
    /// goes back if `id` has `left` it, so typing 123 does not disturb the drafts numbered 1 and 12.
    pub(super) fn make_way(&mut self, id: &str, record: &Record, left: Option<Key>) -> Result<()> {
        let db = self.context.db;
        if let Some(left) = left.filter(Key::is_complete) {
            let sql = "SELECT id FROM records WHERE registro IS ? AND anno IS ? AND NOT removed ORDER BY counter DESC LIMIT ?";
            let params = (&left.registro, parse_integer(&left.anno), RECENTLY_MOVED);
            for other in db
                .values::<String>(sql, params)?
                .iter()
                .filter(|other| *other != id)
            {
                if let Some((mut moved, first)) = self.movable(other)?
                    && self.context.catalogue.mask_of(&moved).counter(&left.numero) == Some(first)
                    && self.is_free(other, &left, first)?
                {
                    self.set_number(&mut moved, first, first);
                    self.write(other, &moved)?;
                }
            }
        }
        let key = record.key();
        if proposed_counter(record).is_some() || !key.is_complete() {
            return Ok(());
        }
        for (other, _) in records::with_key(db, &key)?
            .iter()
            .filter(|(other, _)| other != id)
        {
            if let Some((mut moved, first)) = self.movable(other)? {
                self.set_number(&mut moved, records::next_counter(db, other, &key)?, first);
                self.write(other, &moved)?;
            }
        }
        Ok(())
    }

    /// A draft whose number Faldone proposed, with the counter that it first took.
    fn movable(&self, id: &str) -> Result<Option<(Record, i64)>> {
        let row = records::row(self.context.db, id)?.0;
        if row.state != State::Draft || !row.guessed.iter().any(|path| path == NUMERO) {
            return Ok(None);
        }
        let record = records::draft(self.context, id)?;
        Ok(proposed_counter(&record).map(|first| (record, first)))
    }

    /// Proposes a draft fascicolo's dates from those of its units. Any other id is ignored.
    pub(super) fn date_fascicolo(&mut self, id: &str) -> Result<()> {
        let db = self.context.db;
        let is_open = |origins: &faldone_model::origin::Origins| {
            origins.of(APERTURA).or(origins.of(CHIUSURA)).is_some()
        };
        let is_draft = "SELECT 1 FROM records WHERE id = ? AND state = 'draft' AND NOT removed";
        if !records::fascicolo_less_content(db, id)?.is_some_and(|own| is_open(&own.origini))
            || !db.exists(is_draft, [id])?
        {
            return Ok(());
        }
        let sql = "SELECT min(data), max(data) FROM members JOIN records ON id = unita
                   WHERE fascicolo = ? AND NOT removed AND body ->> '$.origini.marks.data.isDefault' IS NOT 1";
        let day = |text: Option<String>| parse_date(&text?);
        let span = db.row(sql, [id], |row| Ok(day(row.get(0)?).zip(day(row.get(1)?))))?;
        let mut fascicolo = records::fascicolo(self.context, id)?;
        let before = Record::from(fascicolo.clone());
        defaults::date_by_documents(&mut fascicolo, span.flatten(), &self.context.catalogue);
        let mut record = Record::from(fascicolo);
        if record != before {
            self.propose_key(id, &before, &mut record)?;
            self.write(id, &record)?;
        }
        Ok(())
    }
}

/// Saves a record that has just been queued. Its key, and that of each fascicolo that its
/// package may name, no longer moves: a conservator may hold it whatever happens next.
pub(crate) fn save_for_sending(context: &Context, id: &str, record: &Record) -> Result<()> {
    let mut pinned = record.clone();
    pinned.origins_mut().pin_key();
    records::save(context.db, id, &pinned, &context.catalogue)?;
    for holder in records::holders(context.db, id)? {
        if let Some(mut fascicolo) = records::fascicolo_less_content(context.db, &holder)?
            && fascicolo.chiave.is_complete()
        {
            let before = fascicolo.origini.clone();
            fascicolo.origini.pin_key();
            if fascicolo.origini != before {
                records::save_less_content(
                    context.db,
                    &holder,
                    &fascicolo.into(),
                    &context.catalogue,
                )?;
            }
        }
    }
    Ok(())
}
