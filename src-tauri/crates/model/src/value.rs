//! Reading dates and numbers as Italians type them.

use jiff::civil::{Date, Time};
use jiff::tz::TimeZone;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

const MONTHS: [[&str; 2]; 12] = [
    ["gennaio", "january"],
    ["febbraio", "february"],
    ["marzo", "march"],
    ["aprile", "april"],
    ["maggio", "may"],
    ["giugno", "june"],
    ["luglio", "july"],
    ["agosto", "august"],
    ["settembre", "september"],
    ["ottobre", "october"],
    ["novembre", "november"],
    ["dicembre", "december"],
];

/// Two-digit years from here on belong to the last century.
const CENTURY_PIVOT: i16 = 50;

/// Day first (`3/4/2025`, `03-04-25`, `3 aprile 2025`, `03042025`), or ISO.
pub fn parse_date(text: &str) -> Option<Date> {
    let text = text.trim().to_lowercase();
    let mut parts: Vec<&str> = text
        .split(['/', '-', '.', ' ', '°', 'º'])
        .filter(|part| !part.is_empty())
        .collect();
    if let [digits] = parts[..]
        && digits.len() == 8
        && digits.is_ascii()
    {
        parts = vec![&digits[..2], &digits[2..4], &digits[4..]];
    }
    let (day, month, year) = match parts[..] {
        [year, month, day] if year.len() == 4 => (day, month, year),
        [day, month, year] => (day, month, year),
        _ => return None,
    };
    let year = match (year.len(), digits::<i16>(year)?) {
        (2, year) if year < CENTURY_PIVOT => 2000 + year,
        (2, year) => 1900 + year,
        (4, year) if year >= 1000 => year,
        _ => return None,
    };
    Date::new(year, parse_month(month)?, digits(day)?).ok()
}

fn digits<T: std::str::FromStr>(text: &str) -> Option<T> {
    let is_digits = text.bytes().all(|byte| byte.is_ascii_digit());
    text.parse().ok().filter(|_| is_digits)
}

fn parse_month(text: &str) -> Option<i8> {
    digits(text).or_else(|| {
        let named = |names: &[&str; 2]| names.iter().any(|name| name.starts_with(text));
        let index = MONTHS.iter().position(named).filter(|_| text.len() >= 3)?;
        i8::try_from(index + 1).ok()
    })
}

pub fn day_first(date: Date) -> String {
    date.strftime("%d/%m/%Y").to_string()
}

/// `YYYY-MM-DD`; text that is no date comes back as it is.
pub fn date_text(text: &str) -> String {
    parse_date(text).map_or_else(|| text.trim().to_owned(), |date| date.to_string())
}

/// As `xs:dateTime`. A time typed without an offset is taken as Italy's, wherever the
/// desk is, so that the same draft always gives the same package.
pub fn parse_date_time(text: &str) -> Option<String> {
    let text = text.trim();
    let written = "%Y-%m-%dT%H:%M:%S%.f%:z";
    if let Ok(pieces) = jiff::fmt::temporal::Pieces::parse(text)
        && let (Some(time), Some(offset)) = (pieces.time(), pieces.to_numeric_offset())
    {
        let is_plausible = pieces.date().year() >= 1000 && offset.seconds().abs() <= 14 * 3600;
        let zoned = pieces
            .date()
            .to_datetime(time)
            .to_zoned_datetime(offset.to_time_zone());
        let zoned = zoned
            .ok()
            .filter(|_| is_plausible && offset.seconds() % 60 == 0)?;
        return Some(zoned.strftime(written).to_string());
    }
    let (date, time) = match parse_date(text) {
        Some(date) => (date, Time::midnight()),
        None => {
            let (date, time) = text.rsplit_once([' ', 'T'])?;
            let parts: Option<Vec<i8>> = time.split([':', '.']).map(digits).collect();
            let time = match parts?[..] {
                [hour, minute] => Time::new(hour, minute, 0, 0),
                [hour, minute, second] => Time::new(hour, minute, second, 0),
                _ => return None,
            };
            (parse_date(date.trim_end_matches(','))?, time.ok()?)
        }
    };
    let italy = TimeZone::posix("CET-1CEST,M3.5.0,M10.5.0/3").ok()?;
    let zoned = date.to_datetime(time).to_zoned_datetime(italy).ok()?;
    Some(zoned.strftime(written).to_string())
}

pub fn parse_integer(text: &str) -> Option<i64> {
    text.trim().parse().ok()
}

/// Without padding; text that is no integer comes back as it is.
pub fn integer_text(text: &str) -> String {
    parse_integer(text).map_or_else(|| text.trim().to_owned(), |number| number.to_string())
}

/// An amount less its sign for the euro, which may come before or after it.
fn less_currency(text: &str) -> &str {
    let bare = |sign: &&str| text.strip_prefix(sign).or(text.strip_suffix(sign));
    let signs = ["€", "euro", "Euro", "EURO", "EUR", "eur"];
    signs.iter().find_map(bare).unwrap_or(text).trim()
}

/// As `xs:decimal`, from `1.234,56`, `1 234,56 €` or `1234.56`. `1.234` could be either, so it
/// is refused.
pub fn parse_decimal(text: &str) -> Option<String> {
    let text = less_currency(text.trim());
    let (sign, text) = text
        .strip_prefix(['-', '−'])
        .map_or(("", text), |rest| ("-", less_currency(rest)));
    let spaces = [' ', '\u{A0}', '\u{202F}'];
    if text.contains(spaces) {
        let (whole, fraction) = text.split_at(text.find([',', '.']).unwrap_or(text.len()));
        let mut groups = whole.split(spaces);
        let is_grouped = groups
            .next()
            .is_some_and(|first| (1..=3).contains(&first.len()))
            && groups.all(|group| group.len() == 3)
            && !fraction.contains(spaces);
        let joined = || format!("{sign}{}{fraction}", whole.replace(spaces, ""));
        return is_grouped
            .then(joined)
            .and_then(|text| parse_decimal(&text));
    }
    let is_digits = |part: &str| !part.is_empty() && part.bytes().all(|b| b.is_ascii_digit());
    let is_grouped = |whole: &str| {
        let mut groups = whole.split('.');
        let first = groups.next().unwrap_or_default();
        whole.contains('.')
            && is_digits(first)
            && first.len() <= 3
            && !first.starts_with('0')
            && groups.all(|group| is_digits(group) && group.len() == 3)
    };
    let (whole, fraction) = match (text.split_once(','), text.split_once('.')) {
        (Some((whole, fraction)), _) => (whole, Some(fraction)),
        (None, Some(_)) if is_grouped(text) && text.matches('.').count() == 1 => return None,
        (None, Some(_)) if is_grouped(text) => (text, None),
        (None, Some((whole, fraction))) => (whole, Some(fraction)),
        (None, None) => (text, None),
    };
    if !(is_digits(whole) || is_grouped(whole)) || !fraction.is_none_or(is_digits) {
        return None;
    }
    let fraction = fraction
        .map(|digits| format!(".{digits}"))
        .unwrap_or_default();
    Some(format!("{sign}{}{fraction}", whole.replace('.', "")))
}

/// Lower case and without accents, for searching and matching.
pub fn fold(text: &str) -> String {
    let plain = text.nfd().filter(|c| !is_combining_mark(*c));
    let straight = plain.map(|c| if c == '’' { '\'' } else { c });
    straight.flat_map(char::to_lowercase).collect()
}

/// Folded, and with only letters and digits left, for matching names and labels.
pub fn letters(name: &str) -> String {
    fold(name)
        .chars()
        .filter(char::is_ascii_alphanumeric)
        .collect()
}

/// Whether XML 1.0 can carry this character at all.
pub fn is_legal_char(c: char) -> bool {
    matches!(c, '\t' | '\n' | '\r' | ' '..='\u{FFFD}' | '\u{10000}'..)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn dates_are_read_day_first() {
        for typed in [
            "3/4/2025",
            "03-04-25",
            "3 aprile 2025",
            "3 Apr. 2025",
            "2025-04-03",
            " 3.4.2025 ",
            "03042025",
        ] {
            assert_eq!(date_text(typed), "2025-04-03", "{typed}");
        }
        assert_eq!(date_text("1° maggio 68"), "1968-05-01");
    }

    #[test]
    fn impossible_dates_are_not_guessed() {
        for typed in [
            "",
            "3/4",
            "31/2/2025",
            "4/13/2025",
            "3/4/202",
            "3 ma 2025",
            "èèèè",
        ] {
            assert_eq!(parse_date(typed), None, "{typed}");
        }
    }

    #[test]
    fn a_time_without_an_offset_is_italian() {
        let read = |text| parse_date_time(text).unwrap();
        assert_eq!(read("3/4/2025 9:30"), "2025-04-03T09:30:00+02:00");
        assert_eq!(read("3/1/2025"), "2025-01-03T00:00:00+01:00");
        assert_eq!(read("2025-04-03T09:30:00Z"), "2025-04-03T09:30:00+00:00");
        assert_eq!(parse_date_time("3/4/2025 25:00"), None);
    }

    #[test]
    fn folding_forgets_case_accents_and_the_kind_of_apostrophe() {
        assert_eq!(fold("Città dell’ÈRA"), "citta dell'era");
        assert_eq!(letters("N° d’Unità (2)"), "ndunita2");
    }

    #[test]
    fn decimals_take_either_convention_unless_ambiguous() {
        let read = |text| parse_decimal(text);
        assert_eq!(read("1.234,56").unwrap(), "1234.56");
        assert_eq!(read("-1234.56").unwrap(), "-1234.56");
        assert_eq!(read("1.234.567").unwrap(), "1234567");
        assert_eq!(read("0.125").unwrap(), "0.125");
        for typed in [
            "1.234,50 €",
            "€ 1.234,50",
            "EUR 1234.50",
            "1\u{A0}234,50 euro",
        ] {
            assert_eq!(read(typed).unwrap(), "1234.50", "{typed}");
        }
        assert_eq!(read("-€ 5,00").unwrap(), "-5.00");
        for typed in ["1.234 €", "12 34", "5 $", "€", "1,5 0"] {
            assert_eq!(read(typed), None, "{typed}");
        }
        for typed in ["1.234", "1,234.56", "12.34,5", "1,", "", "uno"] {
            assert_eq!(read(typed), None, "{typed}");
        }
    }
}
