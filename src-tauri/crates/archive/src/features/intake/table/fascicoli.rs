//! Which rows share a fascicolo, and what they say of it together. The whole sheet is read first,
//! because any of its rows may hold a fascicolo's value.

use std::collections::{BTreeSet, HashMap};

use faldone_model::numbering::Mask;
use faldone_model::origin::{ANNO, APERTURA, Mark, NUMERO, OGGETTO, Origin};
use faldone_model::value::{letters, parse_date, parse_integer};
use faldone_model::{Catalogue, Edit, Key, Message, Record, Result, Severity, defaults, path};

use super::columns::{CLASSIFICA, FASCICOLO};
use super::merge::{agree, text_of};
use super::rows::{Entry, Table};
use super::types::CellFinding;
use crate::kernel::Context;

const CLASSE: &str = "classificazione";

pub(super) struct Planned {
    pub key: Key,
    /// What the sheet states, by the fascicolo's own paths.
    pub cells: Vec<Edit>,
    /// The class of its units, in a sheet that has no column for the fascicolo's own.
    pub class_of_units: Option<String>,
    /// The row that first gave each field, and its value.
    sources: HashMap<String, (usize, String)>,
}

#[derive(Default)]
pub(super) struct Plan {
    pub fascicoli: Vec<Planned>,
    /// The position among them of each row's fascicolo.
    pub of_row: HashMap<usize, usize>,
}

/// What a row says that tells its fascicolo from another with the same number.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Clues {
    stated_year: Option<i64>,
    unit_year: Option<i64>,
    oggetto: Option<String>,
    classe: Option<String>,
}

fn own<'a>(entry: &'a Entry, path: &str) -> Option<&'a str> {
    entry.text(&format!("{FASCICOLO}{path}"))
}

/// The column that gives a fascicolo's class.
fn class_column(table: &Table) -> String {
    let own = format!("{FASCICOLO}{CLASSE}");
    if table.has(&own) {
        own
    } else {
        CLASSIFICA.to_owned()
    }
}

impl Clues {
    fn of(entry: &Entry, class_column: &str) -> Clues {
        let opened = || Some(parse_date(own(entry, APERTURA)?)?.year().into());
        Clues {
            stated_year: own(entry, ANNO).and_then(parse_integer).or_else(opened),
            unit_year: entry.year(),
            oggetto: own(entry, OGGETTO).map(letters),
            classe: entry.text(class_column).map(str::to_owned),
        }
    }

    /// The year of its fascicolo, and the id of a warning if the sheet leaves room for another.
    fn year(&self, namesakes: &BTreeSet<Clues>) -> (Option<i64>, Option<&'static str>) {
        if self.stated_year.is_some() {
            return (self.stated_year, None);
        }
        let fits = |a: &Option<String>, b: &Option<String>| a.is_none() || b.is_none() || a == b;
        let alike = namesakes
            .iter()
            .filter(|o| fits(&o.oggetto, &self.oggetto) && fits(&o.classe, &self.classe));
        let stated = BTreeSet::from_iter(alike.clone().filter_map(|other| other.stated_year));
        let years = BTreeSet::from_iter(alike.clone().filter_map(|other| other.unit_year));
        let oggetti = BTreeSet::from_iter(alike.filter_map(|other| other.oggetto.as_ref()));
        match (stated.len(), years.len()) {
            (1, _) => (stated.first().copied(), None),
            (0, 0 | 1) => (years.first().copied(), None),
            (0, _) if oggetti.len() == 1 => (
                years.first().copied(),
                Some("finding-fascicolo-spans-years"),
            ),
            _ => (self.unit_year, Some("finding-fascicolo-split")),
        }
    }
}

/// Where numbers restart in each class and the format says so, `1` in class 6.3 is `6.3/0001`.
fn in_format(numero: &str, anno: &str, classe: Option<&str>, mask: &Mask) -> String {
    let composed = || {
        let counter = parse_integer(numero).filter(|_| mask.compose(1, anno, "").is_none())?;
        mask.compose(counter, anno, classe?)
    };
    composed().unwrap_or_else(|| numero.to_owned())
}

impl Plan {
    /// A row that cannot be given a fascicolo, or that contradicts an earlier one, gets an error.
    pub fn of(table: &mut Table, catalogue: &Catalogue) -> Plan {
        let tipo = catalogue.tipi_fascicolo.first();
        let mask = Mask::of(tipo.map_or("", |tipo| &tipo.formato_numero));
        let class_column = class_column(table);
        let mut entries = std::mem::take(&mut table.entries);
        let mut namesakes: HashMap<String, BTreeSet<Clues>> = HashMap::new();
        for entry in &entries {
            if let Some(numero) = own(entry, NUMERO) {
                let all = namesakes.entry(numero.to_owned()).or_default();
                all.insert(Clues::of(entry, &class_column));
            }
        }
        let (mut plan, mut positions, mut warned) =
            (Plan::default(), HashMap::new(), BTreeSet::new());
        let number_column = format!("{FASCICOLO}{NUMERO}");
        for entry in &mut entries {
            let row = entry.row;
            let remark = |severity, message| table.finding(row, &number_column, severity, message);
            let Some(numero) = own(entry, NUMERO).map(str::to_owned) else {
                if !entry.is_faulty()
                    && entry
                        .edits
                        .iter()
                        .any(|edit| edit.path.starts_with(FASCICOLO))
                {
                    entry.findings.push(remark(
                        Severity::Error,
                        Message::new("finding-no-fascicolo-number"),
                    ));
                }
                continue;
            };
            let clues = Clues::of(entry, &class_column);
            let (Some(anno), doubt) = clues.year(&namesakes[&numero]) else {
                entry.findings.push(remark(
                    Severity::Error,
                    Message::new("finding-no-fascicolo-year"),
                ));
                continue;
            };
            let anno = anno.to_string();
            // A class is often written on a fascicolo's first row alone.
            let classes = BTreeSet::from_iter(
                namesakes[&numero]
                    .iter()
                    .filter_map(|o| o.classe.as_deref()),
            );
            let classe = clues
                .classe
                .as_deref()
                .or(classes.first().copied().filter(|_| classes.len() == 1));
            let key = Key {
                registro: None,
                numero: in_format(&numero, &anno, classe, &mask),
                anno,
            };
            if let Some(id) = doubt.filter(|_| warned.insert(key.to_string())) {
                entry.findings.push(remark(
                    Severity::Warning,
                    Message::new(id).with("key", &key),
                ));
            }
            let position = *positions.entry(key.clone()).or_insert_with(|| {
                plan.fascicoli.push(Planned {
                    cells: vec![Edit::new(NUMERO, key.numero.as_str())],
                    key,
                    class_of_units: None,
                    sources: HashMap::new(),
                });
                plan.fascicoli.len() - 1
            });
            let contradictions = plan.fascicoli[position].take(entry, &class_column, table);
            entry.findings.extend(contradictions);
            plan.of_row.insert(row, position);
        }
        table.entries = entries;
        plan
    }
}

impl Planned {
    /// Adds what a row says, unless it contradicts an earlier one.
    fn take(&mut self, entry: &Entry, class_column: &str, table: &Table) -> Vec<CellFinding> {
        let said = entry.edits.iter().filter(|edit| {
            (edit.path.starts_with(FASCICOLO) || edit.path == class_column)
                && !edit.path.ends_with(NUMERO)
        });
        let contradiction = |edit: &Edit| {
            let ((row, first), value) = (self.sources.get(&edit.path)?, text_of(&edit.value));
            let id = match edit.path == class_column {
                true => "finding-fascicolo-other-class",
                false => "finding-fascicolo-rows-differ",
            };
            let message = Message::new(id).with("key", &self.key).with("row", row);
            let message = message.with("first", first).with("value", &value);
            let agrees = agree(table, &edit.path, first, &value);
            (!agrees).then(|| table.finding(entry.row, &edit.path, Severity::Error, message))
        };
        let mut contradictions: Vec<CellFinding> = said.clone().filter_map(contradiction).collect();
        // Another class means another fascicolo, which explains every other difference.
        if let Some(class) = said
            .clone()
            .find(|edit| edit.path == class_column)
            .and_then(contradiction)
        {
            contradictions = vec![class];
        }
        for edit in said.filter(|_| contradictions.is_empty()) {
            if !self.sources.contains_key(&edit.path) {
                self.sources
                    .insert(edit.path.clone(), (entry.row, text_of(&edit.value)));
                match edit.path.strip_prefix(FASCICOLO) {
                    Some(path) => self.cells.push(Edit::new(path, edit.value.clone())),
                    None => self.class_of_units = Some(text_of(&edit.value)),
                }
            }
        }
        contradictions
    }

    /// As a new draft. What the sheet only implies is marked as guessed.
    pub fn record(&self, context: &Context) -> Result<Record> {
        let catalogue = &context.catalogue;
        let mut blank = defaults::fascicolo(catalogue, &context.setup.ente, context.today);
        let origins = &mut blank.origini;
        // Its documents date it, never today.
        blank.data_apertura.clear();
        let awaited = Mark::by_default(Origin::Derived, Message::new("evidence-first-document"));
        origins.marks.insert(APERTURA.to_owned(), awaited);
        blank.chiave.anno.clone_from(&self.key.anno);
        let guess = || Mark::new(Origin::Guessed, Message::new("evidence-rows"));
        let is_dated = self.cells.iter().any(|cell| cell.path == APERTURA);
        if !is_dated {
            origins.marks.insert(ANNO.to_owned(), guess());
        }
        let mut filled = blank.clone();
        let class = self.class_of_units.as_deref().unwrap_or_default();
        filled
            .origini
            .offer(CLASSE, &mut filled.classificazione, class, guess());
        let mut record = path::apply(&Record::from(filled), &self.cells)?;
        for cell in &self.cells {
            record.origins_mut().give(&cell.path);
        }
        defaults::follow(&blank.into(), &mut record, catalogue);
        Ok(record)
    }
}
