//! Guesses a unit's key, date and oggetto from the name of its main file and from its first page.

use faldone_model::origin::{ANNO, Candidate, DATA, Mark, NUMERO, OGGETTO, Origin, REGISTRO};
use faldone_model::stamp::{Spellings, Stamp, date_in_name, oggetto_in};
use faldone_model::value::{day_first, parse_date};
use faldone_model::{Catalogue, Message, Unita};

use super::copy::Arrived;

/// A registration, and the words that say where it was found.
pub(super) struct Claim {
    pub stamp: Stamp,
    pub label: Message,
}

impl Claim {
    /// Its values, by path. The number takes its registro's format where only zeros are in the way.
    fn values(&self, catalogue: &Catalogue) -> Vec<(&'static str, String)> {
        let stamp = &self.stamp;
        let anno = stamp
            .year()
            .map(|year| year.to_string())
            .unwrap_or_default();
        let mask = catalogue
            .registro(&stamp.registro)
            .map_or("", |own| &own.formato_numero);
        let mask = faldone_model::numbering::Mask::of(mask);
        let counter = stamp
            .numero
            .parse()
            .ok()
            .filter(|_| !mask.matches(&stamp.numero));
        let numero = counter.and_then(|counter| mask.compose(counter, &anno, ""));
        let mut values = vec![
            (REGISTRO, stamp.registro.clone()),
            (ANNO, anno),
            (NUMERO, numero.unwrap_or_else(|| stamp.numero.clone())),
            (DATA, stamp.data.map(day_first).unwrap_or_default()),
        ];
        values.retain(|(_, value)| !value.is_empty());
        values
    }

    pub fn candidate(&self, catalogue: &Catalogue) -> Candidate {
        let values = self.values(catalogue).into_iter();
        Candidate {
            label: self.label.clone(),
            values: values
                .map(|(path, value)| (path.to_owned(), value))
                .collect(),
        }
    }

    pub fn offer(&self, unita: &mut Unita, mark: &Mark, catalogue: &Catalogue) {
        let (origins, chiave) = (&mut unita.origini, &mut unita.chiave);
        let is_guess = mark.origin == Origin::Guessed;
        let gives_date =
            self.stamp.data.is_some() && origins.admits(DATA, unita.data.trim().is_empty(), mark);
        // A year that only follows another date must not outlast the registration's own.
        if self.stamp.year().is_some() && origins.of(ANNO) == Some(Origin::Derived) {
            origins.withdraw(ANNO, &mut chiave.anno);
        }
        for (path, value) in self.values(catalogue) {
            let (slot, mark) = match path {
                // A guess that only repeats the registro in use gives nothing to confirm.
                REGISTRO if is_guess && chiave.registro == value => continue,
                REGISTRO => (&mut chiave.registro, mark.clone()),
                // The year follows the date, so that one confirmation serves both.
                ANNO if is_guess && gives_date => {
                    let evidence = Message::new("evidence-year-of-date");
                    (&mut chiave.anno, Mark::new(Origin::Derived, evidence))
                }
                ANNO => (&mut chiave.anno, mark.clone()),
                NUMERO => (&mut chiave.numero, mark.clone()),
                _ => (&mut unita.data, mark.clone()),
            };
            origins.offer(path, slot, &value, mark);
        }
    }

    /// Whether the unit already has another number, or another date, from a source that counts.
    pub fn contradicts(&self, unita: &Unita, compares_dates: bool) -> bool {
        let has =
            |path: &str, value: &str| !value.trim().is_empty() && !unita.origini.is_default(path);
        let mut runs = unita.chiave.numero.split(|c: char| !c.is_ascii_digit());
        let dates = self.stamp.data.zip(parse_date(&unita.data));
        (has(NUMERO, &unita.chiave.numero) && !runs.any(|run| self.stamp.has_number(run)))
            || (compares_dates && has(DATA, &unita.data) && dates.is_some_and(|(a, b)| a != b))
    }
}

/// What a unit says of its own registration, for a finding that shows both sides.
pub(super) fn stated(unita: &Unita) -> String {
    format!("{} {}", unita.chiave.numero.trim(), unita.data.trim())
        .trim()
        .replace(' ', ", ")
}

/// The registri that the unit may be in. If nobody chose its own, a file may also name another of
/// its tipologia that is numbered elsewhere.
fn registri(unita: &Unita, catalogue: &Catalogue) -> Vec<String> {
    let tipologia = catalogue
        .tipologia(&unita.tipologia)
        .filter(|_| unita.origini.is_default(REGISTRO));
    let others = tipologia
        .into_iter()
        .flat_map(|own| &own.registri)
        .filter(|code| !catalogue.numbers(code));
    others.chain([&unita.chiave.registro]).cloned().collect()
}

/// Where the clues disagree, the number stays empty and a doubt shows each of them.
pub(super) fn guess(
    unita: &mut Unita,
    file: &Arrived,
    spellings: &Spellings,
    catalogue: &Catalogue,
) {
    let mark = |evidence: Message| Mark::in_file(Origin::Guessed, evidence, &file.file.sha256);
    let claims = |text: &str, id: &str| {
        let stamps = spellings
            .find(text, &registri(unita, catalogue))
            .into_iter();
        let label = |stamp: &Stamp| {
            Message::new(id)
                .with("text", &stamp.text)
                .with("name", &file.name)
        };
        Vec::from_iter(stamps.map(|stamp| Claim {
            label: label(&stamp),
            stamp,
        }))
    };
    let mut named = claims(&file.name, "evidence-in-name");
    let mut stamped = claims(&file.opening, "evidence-in-stamp");
    if let [name] = &named[..] {
        // Other numbers on the page, such as the sender's, do not weaken one that the name repeats.
        stamped.retain(|claim| claim.stamp.registro == name.stamp.registro);
        if let Some(at) = stamped
            .iter()
            .position(|claim| claim.stamp.agrees(&name.stamp))
        {
            let Claim { stamp, .. } = stamped.swap_remove(at);
            let label = Message::new("evidence-in-both")
                .with("text", &stamp.text)
                .with("name", &file.name);
            let (anno, data) = (
                name.stamp.anno.or(stamp.anno),
                stamp.data.or(name.stamp.data),
            );
            let stamp = Stamp {
                anno,
                data,
                ..name.stamp.clone()
            };
            (named, stamped) = (vec![Claim { stamp, label }], Vec::new());
        }
    }
    let is_about_name = !named.is_empty() && !stamped.is_empty();
    named.extend(stamped);
    let candidates =
        || Vec::from_iter(named.iter().take(5).map(|claim| claim.candidate(catalogue)));
    let has_own = unita
        .origini
        .of(NUMERO)
        .is_none_or(|own| own == Origin::Read)
        && !unita.chiave.numero.is_empty();
    let is_split = |stamp: &Stamp| {
        stamp
            .data
            .is_some_and(|date| Some(date.year()) != stamp.year())
    };
    match &named[..] {
        [] => {}
        [first, ..] if has_own && named.iter().all(|claim| claim.contradicts(unita, false)) => {
            let message = Message::new("finding-file-says-otherwise")
                .with("own", stated(unita))
                .with("name", &file.name)
                .with("text", &first.stamp.text);
            unita.origini.doubt(NUMERO, message, candidates());
        }
        [only] if !is_split(&only.stamp) => only.offer(unita, &mark(only.label.clone()), catalogue),
        _ if has_own => {}
        [first, others @ ..] => {
            let id = match others {
                [] => "finding-year-and-date-differ",
                _ if is_about_name => "finding-name-and-stamp-differ",
                _ => "finding-several-stamps",
            };
            let others =
                Vec::from_iter(others.iter().take(4).map(|claim| claim.stamp.text.as_str()));
            let message = Message::new(id)
                .with("name", &file.name)
                .with("text", &first.stamp.text)
                .with("other", others.join("; "));
            unita.origini.doubt(NUMERO, message, candidates());
        }
    }
    let has_date = unita.own_date().is_some() || unita.origini.is_doubted(NUMERO);
    if let Some(date) = date_in_name(&file.name).filter(|_| !has_date) {
        let evidence = Message::new("evidence-date-in-name").with("name", &file.name);
        unita
            .origini
            .offer(DATA, &mut unita.data, &day_first(date), mark(evidence));
    }
    if let Some(oggetto) = oggetto_in(&file.opening) {
        let evidence = Message::new("evidence-oggetto-line").with("name", &file.name);
        unita
            .origini
            .offer(OGGETTO, &mut unita.oggetto, &oggetto, mark(evidence));
    }
}
