//! Every finding that needs no conservator: the field index first, then the rules between
//! fields and between records.

mod agid;
mod catalogue;
mod fascicolo;
mod fields;
mod links;
pub mod monthly;
mod normativo;
mod origins;
mod soggetto;
#[cfg(test)]
mod testing;
mod unita;

use std::collections::{HashMap, HashSet};

use jiff::civil::Date;

pub use catalogue::catalogue;
pub use fields::{arrange, fields};

use crate::field::Form;
use crate::numbering::Mask;
use crate::value::{parse_date, parse_integer};
use crate::{Catalogue, Finding, Key, Message, Record, State, path};

/// What the rules need to know of the rest of the archive.
#[derive(Debug, Clone, Default)]
pub struct Surroundings {
    pub today: Date,
    /// Another record that is not annulled has the same key.
    pub key_is_taken: bool,
    /// That record's oggetto.
    pub namesake: Option<String>,
    /// It is checked for an amendment or a migration, so its values are those that were preserved.
    pub was_sent: bool,
    /// The date of a fascicolo's latest unit that is numbered elsewhere, if that is after its closing.
    pub after_closing: Option<Date>,
    /// The id of the conservator that the record goes to.
    pub conservatore: String,
    /// The records that it links to, where the archive has them.
    pub linked: HashMap<Key, Neighbour>,
    /// The units of a fascicolo, by id.
    pub members: HashMap<String, Member>,
    /// The other units of a monthly book, each with its month.
    pub months: Vec<(monthly::Month, String)>,
    /// In lower case, the ids of the packages that went to a conservator that knows them only by name.
    pub references: HashSet<String>,
    pub filing: Filing,
}

/// For a conservator that takes a fascicolo only together with one of its units.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub enum Filing {
    /// The unit is in no fascicolo that goes there.
    #[default]
    None,
    Due,
    /// Another package holds the fascicolo. `awaited` is its record, while the verdict is open.
    Sent {
        awaited: Option<String>,
    },
}

#[derive(Debug, Clone)]
pub struct Neighbour {
    pub state: State,
    /// It waits, directly or not, for the record that links to it.
    pub links_back: bool,
}

#[derive(Debug, Clone)]
pub struct Member {
    pub key: Key,
    pub state: State,
    pub errors: u32,
    /// SHA-256 of its main file.
    pub impronta: Option<String>,
    /// The id and the name of the conservator that it goes to, or went to.
    pub conservatore: (String, String),
}

/// `form` is the record's own, from [`crate::forms::record`].
pub fn record(
    record: &Record,
    form: &Form,
    catalogue: &Catalogue,
    around: &Surroundings,
) -> Vec<Finding> {
    let mut findings = fields(form, &path::to_json(record));
    match record {
        Record::Unita(draft) => unita::check(draft, catalogue, around, &mut findings),
        Record::Fascicolo(draft) => fascicolo::check(draft, catalogue, around, &mut findings),
    }
    links::check(record, around, &mut findings);
    origins::check(record, catalogue, around, &mut findings);
    findings
}

/// A finding at `end_path` if both dates are readable and out of order.
fn period(code: &str, start: &str, end: &str, end_path: String) -> Option<Finding> {
    let is_reversed = parse_date(end)? < parse_date(start)?;
    let message = Message::new("finding-period-reversed").with("start", start.trim());
    is_reversed.then(|| Finding::error(code, end_path, message))
}

fn future_date(date: &str, today: Date, path: &str) -> Option<Finding> {
    let message = Message::new("finding-date-in-future");
    (parse_date(date)? > today).then(|| Finding::warning("FALDONE-DATA-FUTURA", path, message))
}

fn year_in_range(code: &str, anno: &str, first: &str, last: &str) -> Option<Finding> {
    let year = parse_integer(anno)?;
    let message = match (parse_integer(first), parse_integer(last)) {
        (Some(first), _) if year < first => Message::new("finding-year-early").with("year", first),
        (_, Some(last)) if year > last => Message::new("finding-year-late").with("year", last),
        _ => return None,
    };
    Some(Finding::error(code, "chiave/anno", message))
}

fn number_format(code: &str, numero: &str, mask: &str, is_forced: bool) -> Option<Finding> {
    let is_wrong = !numero.trim().is_empty() && !Mask::of(mask).matches(numero);
    let message = Message::new("finding-number-format").with("mask", mask);
    is_wrong.then(|| Finding::forceable(is_forced, code, "chiave/numero", message))
}
