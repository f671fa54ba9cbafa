//! Finds a registration's number and date in a file's name or in the text of a stamp.
//! Whatever it finds is a guess.

mod example;

use std::sync::LazyLock;

pub(crate) use example::pattern_of;
use jiff::civil::Date;
use regex::Regex;

use crate::catalogue::Registro;
use crate::value::{fold, parse_date};

const DATE: &str = r"(?:\d{4}[-/. ]\d\d[-/. ]\d\d|\d\d?[-/. ]\d\d?[-/. ]\d{4}|\d\d?[-/.]\d\d?[-/.]\d\d|\d\d?[°º]? [a-z]{3,9}\.? \d{4})";
/// Before a number on its line, these mean that another document is being cited.
const CITING: [&str; 16] = [
    "rif",
    "riferimento",
    "vs",
    "vostra",
    "vostro",
    "nota",
    "lettera",
    "visto",
    "vista",
    "riscontro",
    "risposta",
    "oggetto",
    "richiamata",
    "richiamato",
    "mittente",
    "precedente",
];

fn regex(pattern: &str) -> Regex {
    let pattern = format!("(?i){}", pattern.replace(r"\d", "[0-9]"));
    Regex::new(&pattern).expect("a constant pattern, which the tests compile")
}

static PROTOCOLLO: LazyLock<Regex> =
    LazyLock::new(|| regex(r"^(?:prot(?:ocollo|\.llo)?|registro ufficiale|p\.g\.)"));
static NUMBER: LazyLock<Regex> = LazyLock::new(|| {
    let word = "gen(?:erale)?|(?:in )?(?:arrivo|partenza|entrata|uscita)|[eui]";
    regex(&format!(
        r"^[ .:/-]*(?:(?:{word}|(numero|num|nr|n\.?ro|no|n))[ .:°º/-]*)*(\d{{1,10}})"
    ))
});
static SECOND: LazyLock<Regex> = LazyLock::new(|| regex(r"^( ?[/.-] ?| )(\d{1,10})"));
static THOUSANDS: LazyLock<Regex> = LazyLock::new(|| regex(r"^\.(\d{3})(?:[^0-9]|$)"));
/// A class of the titolario after the number, as in `805/6.3`.
static CLASS: LazyLock<Regex> =
    LazyLock::new(|| regex(r"^/\d\d?(?:\.\d\d?){1,2}\s+(?:del|in data)"));
static SUFFIXED: LazyLock<Regex> = LazyLock::new(|| regex(r"^[ /-]?(?:bis|ter|quater)\b"));
static COMPACT_DATE: LazyLock<Regex> = LazyLock::new(|| regex(r"^(\d{4})(\d\d)(\d\d)(?:[^0-9]|$)"));
static DATED: LazyLock<Regex> = LazyLock::new(|| {
    regex(&format!(
        r"^(?:[ /-][eui]\b)?(?:[\s,.-]*(?:del|in data|data)[\s:]*|[ ,.-]*)({DATE})(?:[^0-9]|$)"
    ))
});
static ANY_DATE: LazyLock<Regex> =
    LazyLock::new(|| regex(&format!("(?:^|[^0-9])({DATE})(?:[^0-9]|$)")));
static OGGETTO: LazyLock<Regex> = LazyLock::new(|| regex(r"^\s*oggetto\s*:(.*)"));

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Stamp {
    pub registro: String,
    /// As written, with any leading zeros.
    pub numero: String,
    /// Where it is written apart from the date.
    pub anno: Option<i16>,
    pub data: Option<Date>,
    /// The words that it was read from.
    pub text: String,
}

impl Stamp {
    pub fn year(&self) -> Option<i16> {
        self.anno.or(self.data.map(Date::year))
    }

    pub fn has_number(&self, numero: &str) -> bool {
        self.numero.trim_start_matches('0') == numero.trim().trim_start_matches('0')
    }

    /// Whether the two can be one registration: they differ in nothing that both state.
    pub fn agrees(&self, other: &Stamp) -> bool {
        self.registro == other.registro
            && self.has_number(&other.numero)
            && self.year().zip(other.year()).is_none_or(|(a, b)| a == b)
            && self.data.zip(other.data).is_none_or(|(a, b)| a == b)
    }
}

/// The spellings of a catalogue's registri: the usual ones, and those of its examples.
pub struct Spellings(Vec<(Registro, Vec<Regex>)>);

impl Spellings {
    pub fn new(registri: &[Registro]) -> Spellings {
        let each = registri.iter().map(|registro| {
            let patterns = registro.esempi.iter().filter_map(pattern_of).collect();
            (registro.clone(), patterns)
        });
        Spellings(each.collect())
    }

    /// Each different registration that `text` gives as its own, among the registri `allowed`.
    pub fn find(&self, text: &str, allowed: &[String]) -> Vec<Stamp> {
        // Both take one byte, so positions hold for the text as it was.
        let plain = text.replace(['_', '\t'], " ");
        let registri = self
            .0
            .iter()
            .filter(|(one, _)| allowed.contains(&one.codice));
        let mut found: Vec<Stamp> = Vec::new();
        let mut add = |stamp: Stamp| match found.iter_mut().find(|known| known.agrees(&stamp)) {
            Some(known) if known.data.is_none() && stamp.data.is_some() => {
                *known = Stamp {
                    anno: known.anno,
                    ..stamp
                }
            }
            Some(_) => {}
            None => found.push(stamp),
        };
        let mut is_protocollo_taken = false;
        for (registro, patterns) in registri {
            let by_example =
                Vec::from_iter(patterns.iter().flat_map(|one| example::find(one, &plain)));
            let is_protocollo = registro.is_protocollo() && !is_protocollo_taken;
            is_protocollo_taken |= is_protocollo;
            let readings = match by_example.is_empty() {
                true => word_starts(&plain)
                    .filter_map(|at| usual(&plain, at, &registro.codice, is_protocollo))
                    .collect(),
                false => by_example,
            };
            for reading in readings
                .into_iter()
                .filter(|one| !is_cited(&plain[..one.span.start]))
            {
                add(Stamp {
                    registro: registro.codice.clone(),
                    numero: reading.numero,
                    anno: reading.anno,
                    data: reading.data,
                    text: Vec::from_iter(text[reading.span].split_whitespace()).join(" "),
                });
            }
        }
        found
    }
}

struct Reading {
    span: std::ops::Range<usize>,
    numero: String,
    anno: Option<i16>,
    data: Option<Date>,
}

fn word_starts(text: &str) -> impl Iterator<Item = usize> {
    let befores = std::iter::once(' ').chain(text.chars());
    let starts = text.char_indices().zip(befores);
    starts.filter_map(|((at, c), before)| {
        (c.is_alphabetic() && !before.is_alphanumeric()).then_some(at)
    })
}

/// A number in the middle of a sentence is some other document's.
fn is_cited(before: &str) -> bool {
    let line = before.rsplit('\n').next().unwrap_or_default();
    let words = || {
        line.split(|c: char| !c.is_alphabetic())
            .filter(|word| !word.is_empty())
    };
    words().any(|word| CITING.contains(&fold(word).as_str()))
        || words()
            .filter(|word| word.len() > 1 && word.chars().all(char::is_lowercase))
            .count()
            >= 4
}

fn as_year(digits: &str) -> Option<i16> {
    digits
        .parse()
        .ok()
        .filter(|year| digits.len() == 4 && (1950..2100).contains(year))
}

/// The date that `text` opens with, and where it ends.
fn leading_date(text: &str) -> Option<(Date, usize)> {
    let written = DATED.captures(text)?.get(1)?;
    Some((parse_date(written.as_str())?, written.end()))
}

/// `PG_2025_0012345`, `Prot. n. 123 del 4/5/2025`, `prot 123/2025` and their like, at `start`.
fn usual(text: &str, start: usize, code: &str, is_protocollo: bool) -> Option<Reading> {
    let is_coded = text[start..]
        .get(..code.len())
        .is_some_and(|word| word.eq_ignore_ascii_case(code));
    let lead = match is_coded {
        true => code.len(),
        false if is_protocollo && text[start..].starts_with(['p', 'P', 'r', 'R']) => {
            PROTOCOLLO.find(&text[start..])?.end()
        }
        false => return None,
    };
    let number = NUMBER.captures(&text[start + lead..])?;
    let (first, is_announced) = (number.get(2)?, number.get(1).is_some());
    let mut end = start + lead + first.end();
    if leading_date(&text[end - first.len()..]).is_some() {
        return None;
    }
    let mut whole_number = first.as_str().to_owned();
    if let Some(rest) = THOUSANDS
        .captures(&text[end..])
        .filter(|_| first.len() <= 3)
    {
        whole_number += &rest[1];
        end += 4;
    }
    if let Some(class) = CLASS.find(&text[end..]) {
        end += class.as_str().find(char::is_whitespace)?;
    }
    let (mut numero, mut anno) = (whole_number.as_str(), None);
    let second = SECOND
        .captures(&text[end..])
        .filter(|_| leading_date(&text[end..]).is_none());
    if let Some((whole, [separator, second])) = second.map(|found| found.extract()) {
        let dated = leading_date(&text[end + whole.len()..]).map(|(date, _)| date.year());
        (numero, anno) = match (as_year(numero), as_year(second)) {
            (Some(year), Some(_)) if dated.map_or(is_coded, |dated| dated == year) => {
                (second, Some(year))
            }
            (_, Some(year)) => (numero, Some(year)),
            (Some(year), None) if !is_announced || second.len() > 2 => (second, Some(year)),
            _ if separator == "/" && second.len() == 2 => (numero, example::full_year(second)),
            _ => (numero, None),
        };
        end += anno.map_or(0, |_| whole.len());
    }
    if text[end..].starts_with(char::is_alphanumeric) || SUFFIXED.is_match(&text[end..]) {
        return None;
    }
    let data = leading_date(&text[end..]).map(|(date, length)| {
        end += length;
        date
    });
    // Alone, "pg 2" is a page and "Protocollo 2025" a year.
    let is_bare = anno.is_none() && data.is_none() && !is_announced;
    let is_doubtful = as_year(numero).is_some() || (is_coded && numero.len() < 5);
    (!(is_bare && is_doubtful) && numero.contains(|digit| digit != '0')).then(|| Reading {
        span: start..end,
        numero: numero.to_owned(),
        anno,
        data,
    })
}

/// The one date in a file's name, if it has just one, with its year in full.
pub fn date_in_name(name: &str) -> Option<Date> {
    let name = name.replace('_', " ");
    let written = ANY_DATE
        .captures_iter(&name)
        .filter_map(|found| found.get(1));
    let in_full = written.filter(|date| {
        date.as_str()
            .split(|c: char| !c.is_ascii_digit())
            .any(|run| as_year(run).is_some())
    });
    match Vec::from_iter(in_full.filter_map(|date| parse_date(date.as_str())))[..] {
        [only] => Some(only),
        [] => {
            let (_, [year, month, day]) = COMPACT_DATE.captures(&name)?.extract();
            parse_date(&format!("{}-{month}-{day}", as_year(year)?))
        }
        _ => None,
    }
}

fn ends_mid_phrase(text: &str) -> bool {
    let joining = "di del dello della dei degli delle al alla ai alle da dal dalla in nel nella con su sul sulla per e ed il lo la gli le un una - –";
    let last = text.rsplit(' ').next().unwrap_or_default();
    joining.split(' ').any(|word| word == last) || last.ends_with(',')
}

/// What follows "Oggetto:", with the lines that plainly carry it on.
pub fn oggetto_in(text: &str) -> Option<String> {
    let mut lines = text.lines().map(str::trim).filter(|line| !line.is_empty());
    let mut oggetto = lines.find_map(|line| Some(OGGETTO.captures(line)?[1].trim().to_owned()))?;
    let is_capitals = |line: &str| !line.contains(char::is_lowercase);
    let mut last_length = oggetto.len();
    for line in lines.take(4) {
        let is_wrapped = (last_length > 50 || ends_mid_phrase(&oggetto))
            && !oggetto.ends_with('.')
            && (!line.starts_with(char::is_uppercase)
                || ends_mid_phrase(&oggetto)
                || (is_capitals(line) && is_capitals(&oggetto)));
        if !oggetto.is_empty() && !is_wrapped {
            break;
        }
        (oggetto, last_length) = (format!("{oggetto} {line}"), line.len());
    }
    let oggetto = Vec::from_iter(oggetto.split_whitespace()).join(" ");
    (!oggetto.is_empty()).then_some(oggetto)
}

#[cfg(test)]
mod tests;
