//! Orders names that hold numbers.

use std::cmp::Ordering;

/// As a file manager lists them, `2.pdf` before `10.pdf`: units are numbered in this order.
pub(crate) fn naturally(a: &str, b: &str) -> Ordering {
    pieces(a).cmp(pieces(b)).then_with(|| a.cmp(b))
}

/// Each character in lower case, and each number by its value. `a1` comes before `a-1`.
fn pieces(name: &str) -> impl Iterator<Item = (char, usize, &str)> {
    let mut rest = name;
    std::iter::from_fn(move || {
        let first = rest.chars().next()?;
        let digits = rest.bytes().take_while(u8::is_ascii_digit).count();
        let is_start = rest.len() == name.len();
        let (piece, after) = rest.split_at(digits.max(first.len_utf8()));
        rest = after;
        let number = piece.trim_start_matches('0');
        Some(match digits {
            0 => (first.to_lowercase().next().unwrap_or(first), 0, ""),
            _ => (if is_start { '0' } else { '\0' }, number.len(), number),
        })
    })
}
