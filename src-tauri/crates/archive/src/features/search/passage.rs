//! The few words around a match, as pieces of plain text: never as markup.

use faldone_model::value::fold;

use super::describe::Description;
use super::terms::{Terms, tokens};
use super::types::PassagePiece;

const WORDS_BEFORE: usize = 6;
const WORDS_IN_ALL: usize = 28;
const MAX_WORD_CHARACTERS: usize = 160;

fn folded(word: &str) -> String {
    match word.is_ascii() {
        true => word.to_ascii_lowercase(),
        false => fold(word),
    }
}

/// Around the first word that has the longest of `wanted`, which is the most telling.
fn around(text: &str, wanted: &[&str], has: fn(&str, &str) -> bool) -> Option<Vec<PassagePiece>> {
    let longest = wanted.iter().max_by_key(|one| one.len())?;
    let mut words = text.split_whitespace();
    let start = words.position(|word| has(&folded(word), longest))?;
    let start = start.saturating_sub(WORDS_BEFORE);
    let mut pieces: Vec<PassagePiece> = Vec::new();
    let mut add = |text: &str, is_match: bool| match pieces.last_mut() {
        Some(last) if last.is_match == is_match => last.text.push_str(text),
        _ => pieces.push(PassagePiece {
            text: text.to_owned(),
            is_match,
        }),
    };
    if start > 0 {
        add("… ", false);
    }
    for (index, word) in text.split_whitespace().skip(start).enumerate() {
        if index > 0 {
            add(" ", false);
        }
        if index == WORDS_IN_ALL {
            add("…", false);
            break;
        }
        let plain = folded(word);
        let shown: String = word.chars().take(MAX_WORD_CHARACTERS).collect();
        add(&shown, wanted.iter().any(|one| has(&plain, one)));
    }
    Some(pieces)
}

pub(super) fn in_file(text: &str, terms: &Terms) -> Vec<PassagePiece> {
    let wanted: Vec<&str> = terms.words.iter().flat_map(|word| tokens(word)).collect();
    let has = |word: &str, wanted: &str| {
        tokens(word).any(|token| token == wanted || (wanted.len() > 2 && token.starts_with(wanted)))
    };
    around(text, &wanted, has).unwrap_or_default()
}

/// None if key and oggetto already show every word.
pub(super) fn in_metadata(description: &Description, terms: &Terms) -> Option<Vec<PassagePiece>> {
    let title = fold(&description.title);
    let unseen = terms.words.iter().filter(|word| !title.contains(*word));
    let wanted: Vec<&str> = unseen.map(String::as_str).collect();
    let mut texts = description.details.iter().chain(&description.identifiers);
    texts.find_map(|text| around(text, &wanted, |word, wanted| word.contains(wanted)))
}
