//! Which row of the protocol's export describes which draft.

use std::collections::{BTreeMap, HashMap};

use faldone_model::Unita;
use faldone_model::origin::{ANNO, DATA, NUMERO, Origin, REGISTRO};
use faldone_model::value::{fold, parse_date, parse_integer};

use super::merge::unpadded;
use super::rows::Entry;

/// What became of a row. Drafts and rows are named by their positions.
#[derive(Debug, PartialEq)]
pub(super) enum Match {
    Nothing,
    Draft(usize),
    /// It says what an earlier row said, as an export does for each addressee.
    Repeat,
    SeveralDrafts(Vec<usize>),
    /// This other row fits the draft as well.
    Rival {
        draft: usize,
        row: usize,
    },
    /// Only its number fits, and the draft's own files disagree about that.
    Contested(usize),
    /// Only its number fits, and that was guessed from a stamp with another date.
    OtherDate(usize),
}

/// A register may name a file with or without its signature's extension.
fn file_key(name: &str) -> String {
    fold(name.trim()).trim_end_matches(".p7m").to_owned()
}

/// A year that follows a default date says nothing about the document.
fn year_of(unita: &Unita) -> Option<i64> {
    let origins = &unita.origini;
    let is_default = origins.of(ANNO) == Some(Origin::Derived) && origins.is_default(DATA);
    parse_integer(&unita.chiave.anno).filter(|_| !is_default)
}

#[derive(Clone, Copy, Default)]
struct Evidence {
    number: bool,
    file: bool,
}

impl Evidence {
    fn is_double(self) -> bool {
        self.number && self.file
    }
}

/// For each row, the drafts that its number or its file name fits.
fn candidates(
    entries: &[Entry],
    drafts: &[&Unita],
    registro: &str,
) -> Vec<BTreeMap<usize, Evidence>> {
    let (mut by_number, mut by_file) = (
        HashMap::<_, Vec<usize>>::new(),
        HashMap::<_, Vec<usize>>::new(),
    );
    for (index, unita) in drafts.iter().enumerate() {
        // A number that Faldone proposed would match by chance.
        if !unita.origini.is_default(NUMERO) {
            let key = (
                fold(unita.chiave.registro.trim()),
                unpadded(&unita.chiave.numero),
            );
            by_number.entry(key).or_default().push(index);
        }
        for componente in unita
            .documenti
            .iter()
            .take(1)
            .flat_map(|main| &main.componenti)
        {
            by_file
                .entry(file_key(&componente.nome))
                .or_default()
                .push(index);
        }
    }
    let of_row = |entry: &Entry| {
        let mut found = BTreeMap::<usize, Evidence>::new();
        let registro = fold(entry.text(REGISTRO).unwrap_or(registro));
        let numbered = entry
            .text(NUMERO)
            .and_then(|numero| by_number.get(&(registro, unpadded(numero))));
        for &index in numbered.into_iter().flatten() {
            if year_of(drafts[index])
                .zip(entry.year())
                .is_none_or(|(a, b)| a == b)
            {
                found.entry(index).or_default().number = true;
            }
        }
        let named = entry
            .files
            .first()
            .and_then(|name| by_file.get(&file_key(&name.to_string_lossy())));
        for &index in named.into_iter().flatten() {
            found.entry(index).or_default().file = true;
        }
        found
    };
    entries.iter().map(of_row).collect()
}

/// `registro` is that of the rows that name none. A pair that fits by both number and file name
/// outweighs any that fits by one alone; between equals nothing is chosen.
pub(super) fn pair(entries: &[Entry], drafts: &[&Unita], registro: &str) -> Vec<Match> {
    let mut candidates = candidates(entries, drafts, registro);
    let mut is_certain = vec![false; drafts.len()];
    for (draft, evidence) in candidates.iter().flatten() {
        is_certain[*draft] |= evidence.is_double();
    }
    let mut rows_of = vec![Vec::new(); drafts.len()];
    for (row, found) in candidates.iter_mut().enumerate() {
        let has_double = found.values().any(|evidence| evidence.is_double());
        found.retain(|draft, evidence| evidence.is_double() || !(has_double || is_certain[*draft]));
        found.keys().for_each(|draft| rows_of[*draft].push(row));
    }
    let judge = |(row, found): (usize, &BTreeMap<usize, Evidence>)| {
        let (&draft, evidence) = match (found.first_key_value(), found.len()) {
            (None, _) => return Match::Nothing,
            (Some(only), 1) => only,
            _ => return Match::SeveralDrafts(found.keys().copied().collect()),
        };
        let rows = &rows_of[draft];
        match rows
            .iter()
            .find(|other| entries[**other].edits != entries[row].edits)
        {
            Some(&row) => Match::Rival { draft, row },
            None if rows[0] != row => Match::Repeat,
            None if !evidence.file && has_rival_number(drafts[draft]) => Match::Contested(draft),
            None if !evidence.file && has_other_date(drafts[draft], &entries[row]) => {
                Match::OtherDate(draft)
            }
            None => Match::Draft(draft),
        }
    };
    candidates.iter().enumerate().map(judge).collect()
}

/// Such a stamp is usually the sender's, and shares our number by chance.
fn has_other_date(unita: &Unita, entry: &Entry) -> bool {
    let evidence = |path| unita.origini.marks.get(path).map(|mark| &mark.evidence);
    let dates = parse_date(&unita.data).zip(entry.text(DATA).and_then(parse_date));
    unita.origini.is_guessed(NUMERO)
        && evidence(NUMERO) == evidence(DATA)
        && dates.is_some_and(|(a, b)| a != b)
}

fn has_rival_number(unita: &Unita) -> bool {
    unita.origini.is_doubted(NUMERO) && unita.origini.is_guessed(NUMERO)
}
