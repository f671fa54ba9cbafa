//! What was typed, and how text is cut up for the two indexes. No character of a query reaches
//! FTS5 as syntax.
//!
//! Metadata is found by any part of a word, so it is indexed by its every run of six characters.
//! FTS5's own trigrams would do the same, but each of them occurs in a fixed share of all records,
//! so that even a search for one number would slow down as the archive grows.

use std::collections::BTreeSet;

use faldone_model::Result;
use faldone_model::value::fold;

use crate::kernel::db::Db;

const GRAM: usize = 6;
/// A shorter word is in too many records for the index to help.
const MIN_INDEXED: usize = 3;
/// A hash is found by this many of its first digits, or more.
const HASH_HEAD: usize = 8;
const MAX_GRAMS_OF_A_WORD: usize = 24;
const MAX_INDEXED_WORDS: usize = 16;
/// So few records are compared sooner than the index can rule them out.
const FEW: usize = 500;
/// Sets the grams of identifiers apart: every URN says "rapporto" and the name of the body.
const IDENTIFIER: &str = "§";

pub(crate) struct Terms {
    /// Folded.
    pub(super) words: Vec<String>,
}

/// Every record that matches, and few others.
pub(crate) struct Candidates {
    /// A table of their `seq`, which takes `parameter` as `?1`.
    pub table: &'static str,
    pub parameter: String,
}

fn characters(word: &str) -> Vec<char> {
    let plain = |c: char| if c.is_alphanumeric() { c } else { '_' };
    word.chars().map(plain).collect()
}

fn hash_token(word: &str) -> Option<String> {
    let is_hash = word.len() >= HASH_HEAD && word.bytes().all(|byte| byte.is_ascii_hexdigit());
    is_hash.then(|| format!("{IDENTIFIER}{}", &word[..HASH_HEAD]))
}

fn may_be_identifier(word: &str) -> bool {
    word.len() >= HASH_HEAD && word.contains(|c: char| c.is_ascii_digit() || c == ':')
        || hash_token(word).is_some()
}

/// What the index holds for folded `words` and `identifiers`.
pub(super) fn grams(words: &str, identifiers: &str) -> String {
    let mut grams = BTreeSet::new();
    for word in words.split_whitespace().map(characters) {
        let starts = 0..(word.len() + 1).saturating_sub(MIN_INDEXED);
        grams.extend(starts.map(|at| word[at..].iter().take(GRAM).collect::<String>()));
    }
    for identifier in identifiers.split_whitespace() {
        match hash_token(identifier).filter(|_| identifier.len() >= 32) {
            Some(token) => drop(grams.insert(token)),
            None => grams.extend(
                characters(identifier)
                    .windows(GRAM)
                    .map(|gram| format!("{IDENTIFIER}{}", String::from_iter(gram))),
            ),
        }
    }
    Vec::from_iter(grams).join(" ")
}

/// The words of a file's text, which are found whole or by their beginning.
pub(super) fn tokens(folded: &str) -> impl Iterator<Item = &str> {
    let pieces = folded.split(|c: char| !c.is_alphanumeric());
    pieces.filter(|piece| !piece.is_empty())
}

fn long_word(word: &str) -> Option<String> {
    let characters = characters(word);
    let last = characters.len().checked_sub(GRAM)?;
    // Half overlapping, from the end, where a key or a URN differs from its neighbours.
    let starts = (1..=last).rev().step_by(GRAM / 2).chain([0]);
    let all = |mark: &str| {
        let grams = starts.clone().map(|at| &characters[at..at + GRAM]);
        let quoted = grams
            .take(MAX_GRAMS_OF_A_WORD)
            .map(|gram| format!("\"{mark}{}\"", String::from_iter(gram)));
        format!("({})", quoted.collect::<Vec<_>>().join(" AND "))
    };
    let mut ways = vec![all("")];
    ways.extend(may_be_identifier(word).then(|| all(IDENTIFIER)));
    ways.extend(hash_token(word).map(|token| format!("\"{token}\"")));
    Some(format!("({})", ways.join(" OR ")))
}

fn short_word(word: &str) -> Option<String> {
    let characters = characters(word);
    let is_short = (MIN_INDEXED..GRAM).contains(&characters.len());
    is_short.then(|| format!("\"{}\"*", String::from_iter(characters)))
}

impl Terms {
    pub fn new(typed: Option<&str>) -> Terms {
        let folded = fold(typed.unwrap_or_default());
        Terms {
            words: folded.split_whitespace().map(str::to_owned).collect(),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.words.is_empty()
    }

    /// Whether every word is in one of these folded texts.
    pub fn are_in(&self, words: &str, identifiers: &str) -> bool {
        self.words.iter().all(|word| {
            words.contains(word) || (may_be_identifier(word) && identifiers.contains(word))
        })
    }

    /// None if the index cannot help.
    pub fn candidates(&self, db: Db) -> Result<Option<Candidates>> {
        // A short word costs as much as it is common, whatever the others rule out. So each is
        // added only if there are still too many, and a year last of all.
        let mut words = Vec::from_iter(self.words.iter().take(MAX_INDEXED_WORDS));
        words.sort_by_key(|word| matches!(word.parse(), Ok(1900..2100)));
        let long = Vec::from_iter(words.iter().filter_map(|word| long_word(word)));
        let long = (!long.is_empty()).then(|| long.join(" AND "));
        let mut parts = Vec::new();
        for part in long
            .into_iter()
            .chain(words.iter().filter_map(|word| short_word(word)))
        {
            parts.push(part);
            let sql = format!("SELECT rowid FROM search_index(?) LIMIT {FEW}");
            let found: Vec<i64> = db.values(&sql, [parts.join(" AND ")])?;
            if found.len() < FEW {
                return Ok(Some(Candidates {
                    table: "(SELECT value AS seq FROM json_each(?1))",
                    parameter: serde_json::json!(found).to_string(),
                }));
            }
        }
        Ok((!parts.is_empty()).then(|| Candidates {
            table: "(SELECT rowid AS seq FROM search_index(?1))",
            parameter: parts.join(" AND "),
        }))
    }

    /// A query of `file_index`. The last word may be half typed.
    pub(super) fn for_files(&self) -> Option<String> {
        let phrases = self.words.iter().map(|word| Vec::from_iter(tokens(word)));
        let phrases: Vec<_> = phrases.filter(|tokens| !tokens.is_empty()).collect();
        let all = phrases.concat();
        let is_open = all.last()?.chars().count() >= MIN_INDEXED;
        let quoted = phrases.iter().map(|one| format!("\"{}\"", one.join(" ")));
        let query = quoted.collect::<Vec<_>>().join(" ");
        let is_telling = all.concat().chars().count() >= MIN_INDEXED;
        is_telling.then(|| query + if is_open { "*" } else { "" })
    }
}
