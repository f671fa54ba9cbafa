//! Learns a body's own spelling of its numbers from one example.

use std::ops::Range;

use regex::Regex;

use super::Reading;
use crate::catalogue::Esempio;
use crate::value::parse_date;

pub(super) fn full_year(digits: &str) -> Option<i16> {
    parse_date(&format!("1/1/{digits}")).map(|date| date.year())
}

/// Where `value` is written, outside the places taken. A whole run of digits is preferred.
fn place_of(text: &str, value: &str, taken: &[(Range<usize>, String)]) -> Option<Range<usize>> {
    let starts =
        (0..text.len()).filter(|at| text.get(*at..).is_some_and(|rest| rest.starts_with(value)));
    let places = starts.map(|at| at..at + value.len());
    let free = places.filter(|own| {
        taken
            .iter()
            .all(|(other, _)| own.end <= other.start || other.end <= own.start)
    });
    free.min_by_key(|own| {
        let touches = [
            text[..own.start].ends_with(|c: char| c.is_ascii_digit() && c != '0'),
            text[own.end..].starts_with(|c: char| c.is_ascii_digit()),
        ];
        touches.into_iter().filter(|touches| *touches).count()
    })
}

/// The same words and signs, with any digits where `text` has some.
fn alike(text: &str, letters_vary: bool) -> String {
    let mut pattern = String::new();
    for c in text.chars() {
        let run = match c {
            '0'..='9' => "[0-9]+",
            ' ' => r"\s+",
            _ if letters_vary && c.is_alphabetic() => r"\pL+",
            _ => {
                pattern += &regex::escape(c.encode_utf8(&mut [0; 4]));
                continue;
            }
        };
        if !pattern.ends_with(run) {
            pattern += run;
        }
    }
    pattern
}

/// None if the example's text does not hold the values that it is said to.
pub(crate) fn pattern_of(esempio: &Esempio) -> Option<Regex> {
    let [text, numero, anno, data] = [
        &esempio.testo,
        &esempio.numero,
        &esempio.anno,
        &esempio.data,
    ]
    .map(|written| written.trim().replace('_', " "));
    let is_sound = numero.parse::<u64>().is_ok()
        && (anno.is_empty() || full_year(&anno).is_some())
        && (data.is_empty() || parse_date(&data).is_some());
    is_sound.then_some(())?;
    let mut places = Vec::new();
    for (value, group) in [
        (&data, format!("(?<data>{})", alike(&data, true))),
        (&anno, format!("(?<anno>[0-9]{{{}}})", anno.len())),
        (&numero, "(?<numero>[0-9]+)".to_owned()),
    ] {
        if !value.is_empty() {
            places.push((place_of(&text, value, &places)?, group));
        }
    }
    places.sort_by_key(|(place, _)| place.start);
    // With no words of its own, it would match any number in a text.
    let has_words = text[..places.last()?.0.start].contains(char::is_alphabetic);
    let mut pattern = if has_words {
        r"(?im)(?:^|[^\pL\pN])("
    } else {
        "(?m)^("
    }
    .to_owned();
    let mut at = 0;
    for (place, group) in places {
        let between = &text[at..place.start];
        // Zeros just before the number are part of it.
        let between = if group.contains("numero") {
            between.trim_end_matches('0')
        } else {
            between
        };
        pattern += &(alike(between, false) + &group);
        at = place.end;
    }
    Regex::new(&(pattern + ")(?:[^0-9]|$)")).ok()
}

pub(super) fn find(pattern: &Regex, text: &str) -> Vec<Reading> {
    let readings = pattern.captures_iter(text).filter_map(|found| {
        let written = |name: &str| found.name(name).map(|value| value.as_str());
        Some(Reading {
            span: found.get(1)?.range(),
            numero: written("numero")?.to_owned(),
            anno: written("anno").and_then(full_year),
            data: written("data").and_then(parse_date),
        })
    });
    readings.collect()
}
