//! Signs that a program changed what a person typed in a cell.

use super::{Cell, CellKind};

const MONTHS: [&str; 20] = [
    "gen", "feb", "mar", "apr", "mag", "giu", "lug", "ago", "set", "ott", "nov", "dic", "jan",
    "may", "jun", "jul", "aug", "sep", "oct", "dec",
];

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

impl Cell {
    /// A number such as `3/2025` that became `mar-25`, or a long one that became `2,02503E+11`.
    /// In a CSV file nothing but its shape says so.
    pub fn is_mangled_number(&self) -> bool {
        let text = self.text.to_lowercase();
        let is_decimal = |text: &str| text.split([',', '.']).all(is_digits);
        let parts: Vec<&str> = text.split('-').collect();
        let is_date = matches!(parts.len(), 2 | 3)
            && parts.iter().filter(|part| MONTHS.contains(part)).count() == 1
            && parts.iter().filter(|part| is_digits(part)).count() == parts.len() - 1;
        let exponent = text.split_once("e+");
        matches!(self.kind, CellKind::Date | CellKind::Time | CellKind::Error)
            || is_date
            || exponent.is_some_and(|(base, power)| is_decimal(base) && is_digits(power))
    }

    /// A code such as `1.8` that became a date (`01-ago`), a time (`01:08`) or a decimal (`1,8`).
    pub fn is_mangled_code(&self) -> bool {
        let parts = |separator: char| {
            let parts: Vec<&str> = self.text.split(separator).collect();
            let is_numeric = parts.len() > 1 && parts.iter().all(|part| is_digits(part));
            if is_numeric { parts } else { Vec::new() }
        };
        let is_year = |part: &str| part.len() == 4 && ["19", "20"].contains(&&part[..2]);
        let is_date =
            |separator| matches!(parts(separator)[..], [a, _, b] if is_year(a) || is_year(b));
        self.is_mangled_number()
            || !parts(':').is_empty()
            || parts(',').len() == 2
            || ['/', '-', '.'].into_iter().any(is_date)
    }

    /// Its accents were lost before it reached this file, as in `CittÃ ` or `Perch\u{FFFD}`.
    pub fn is_garbled(&self) -> bool {
        let mut pieces = self.text.split('Ã');
        let mut before = pieces.next().unwrap_or_default();
        let is_read_twice = pieces.any(|after| {
            let follows_lower_case = before.ends_with(|c: char| c.is_ascii_lowercase());
            before = after;
            follows_lower_case || after.starts_with(|c| ('\u{A0}'..='\u{BF}').contains(&c))
        });
        is_read_twice || self.text.contains("â€") || self.text.contains('\u{FFFD}')
    }

    /// Read as Windows-1252, the accented vowels of MS-DOS and of the old Macintosh become signs
    /// that no Italian word holds: `Città` becomes `Citt…` or `Cittˆ`.
    pub(super) fn has_foreign_accent(&self) -> bool {
        let chars: Vec<char> = format!(" {} ", self.text).chars().collect();
        chars.windows(3).any(|three| {
            let ends_word = !three[2].is_alphanumeric();
            match three[1] {
                '\u{8D}' | '\u{8F}' | '\u{9D}' => true,
                'Š' | 'Ž' | 'ˆ' => ends_word,
                '‚' | '˜' | '•' | '“' => ends_word && three[0].is_ascii_alphabetic(),
                '…' | '—' => ends_word && "dlnrt".contains(three[0]),
                _ => false,
            }
        })
    }
}
