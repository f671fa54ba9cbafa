//! Finding the header of a table, below whatever title precedes it.

use super::{Row, Sheet, SpreadsheetError};

const HEADER_SEARCH_ROWS: usize = 50;

/// The rows below a header, with the columns that the caller knows as `K`.
#[derive(Debug)]
pub struct Table<'a, K> {
    pub header: &'a Row,
    pub rows: &'a [Row],
    columns: Vec<(K, usize)>,
}

impl Sheet {
    /// The header is the first row with the most headings that `recognise` knows; `None`
    /// if it knows none. It gets each as lower-case words, without punctuation.
    pub fn table<K>(&self, recognise: impl Fn(&str) -> Option<K>) -> Option<Table<'_, K>> {
        let candidates = self.rows.iter().take(HEADER_SEARCH_ROWS).enumerate();
        let tables = candidates.map(|(index, header)| {
            let headings = header.cells.iter().zip(0..);
            let known =
                headings.filter_map(|(cell, at)| Some((recognise(&words(&cell.text))?, at)));
            Table {
                header,
                rows: &self.rows[index + 1..],
                columns: known.collect(),
            }
        });
        let best = tables.rev().max_by_key(|table| table.columns.len());
        best.filter(|table| !table.columns.is_empty())
    }
}

impl<K: PartialEq> Table<'_, K> {
    /// Where a column is. Two headings for it are an error: either could be the one meant.
    pub fn column(&self, key: &K) -> Result<Option<usize>, SpreadsheetError> {
        let matches = self.columns.iter().filter(|(known, _)| known == key);
        match matches.map(|(_, at)| *at).collect::<Vec<_>>()[..] {
            [] => Ok(None),
            [only] => Ok(Some(only)),
            [first, second, ..] => Err(SpreadsheetError::RepeatedHeading {
                first: self.header.place(first),
                second: self.header.place(second),
            }),
        }
    }
}

fn words(heading: &str) -> String {
    let words = heading.split(|c: char| !c.is_alphanumeric());
    let words: Vec<_> = words.filter(|word| !word.is_empty()).collect();
    words.join(" ").to_lowercase()
}
