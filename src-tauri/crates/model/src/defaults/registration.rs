//! A unit's registro, year and date, where nobody has given them.

use jiff::civil::Date;

use super::year_of;
use crate::catalogue::Tipologia;
use crate::origin::{ANNO, DATA, Mark, NUMERO, Origin, REGISTRO, Source};
use crate::path::is_within;
use crate::value::day_first;
use crate::{Catalogue, Edit, Message, Unita};

/// Proposes today for a unit with no date, in a registro that Faldone numbers and in no other.
pub fn date_today(unita: &mut Unita, catalogue: &Catalogue, today: Date) {
    if unita.data.trim().is_empty() && catalogue.numbers(&unita.chiave.registro) {
        let mark = Mark::by_default(Origin::Guessed, Message::new("evidence-today"));
        unita
            .origini
            .offer(DATA, &mut unita.data, &day_first(today), mark);
        follow_year(unita, true);
    }
}

/// A number belongs to its registro. When `edits` change that and state no number, a guess goes. One
/// that was read becomes a guess, and so does one of Faldone's in a registro numbered elsewhere.
pub fn question_carried_key(
    before: &Unita,
    unita: &mut Unita,
    edits: &[Edit],
    catalogue: &Catalogue,
) {
    let (from, to) = (&before.chiave.registro, &unita.chiave.registro);
    let is_carried = |path: &str, value: &str| {
        !value.trim().is_empty() && !edits.iter().any(|edit| is_within(path, &edit.path))
    };
    if from == to || catalogue.registro(to).is_none() || !is_carried(NUMERO, &unita.chiave.numero) {
        return;
    }
    match unita.origini.of(NUMERO) {
        Some(Origin::Guessed) if !unita.origini.is_default(NUMERO) => {
            unita.origini.withdraw(NUMERO, &mut unita.chiave.numero);
            return unita.origini.give(NUMERO);
        }
        Some(Origin::Read) => {}
        None if catalogue.numbers(from) && !catalogue.numbers(to) => {}
        _ => return,
    }
    let date = (is_carried(DATA, &unita.data) && !unita.origini.is_guessed(DATA)).then_some(DATA);
    let evidence = Message::new("evidence-other-registro").with("registro", from);
    for path in [NUMERO].into_iter().chain(date) {
        let mark = Mark::new(Origin::Guessed, evidence.clone());
        unita.origini.marks.insert(path.to_owned(), mark);
    }
    let message = Message::new("finding-number-of-other-registro")
        .with("numero", &unita.chiave.numero)
        .with("registro", from);
    unita.origini.doubt(NUMERO, message, Vec::new());
}

/// For a unit that has just taken this tipologia.
pub(super) fn choose_registro(unita: &mut Unita, tipologia: &Tipologia) {
    if !tipologia.registri.contains(&unita.chiave.registro) {
        unita.chiave.registro = tipologia.registri.first().cloned().unwrap_or_default();
        let evidence = Message::new("evidence-first-registro");
        let mark = Mark::by_default(Origin::Derived, evidence);
        unita.origini.marks.insert(REGISTRO.to_owned(), mark);
    }
}

pub(super) fn follow(before: &Unita, unita: &mut Unita, catalogue: &Catalogue) {
    let origins = &mut unita.origini;
    let is_ours = catalogue.numbers(&unita.chiave.registro);
    // Also where the registro was numbered by Faldone when these were proposed.
    for (path, slot) in [(NUMERO, &mut unita.chiave.numero), (DATA, &mut unita.data)] {
        if origins.is_default(path) && (!is_ours || origins.is_doubted(path)) {
            origins.withdraw(path, slot);
        }
    }
    if !is_ours && unita.data.trim().is_empty() && origins.of(ANNO) == Some(Origin::Derived) {
        origins.withdraw(ANNO, &mut unita.chiave.anno);
    }
    follow_year(unita, before.data != unita.data);
}

/// A date that is still being typed leaves the year as it is.
fn follow_year(unita: &mut Unita, has_changed: bool) {
    if let Some(year) = year_of(&unita.data) {
        let source = Source {
            value: &year,
            has_changed,
            evidence: Message::new("evidence-year-of-date"),
        };
        unita.origini.derive(ANNO, &mut unita.chiave.anno, source);
    }
}
