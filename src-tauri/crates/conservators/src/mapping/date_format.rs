//! Date formats as people type them: `AAAA-MM-GG`, `gg/mm/aaaa` or `dd/MM/yyyy`.

use faldone_model::Message;
use jiff::civil::Date;

/// Each with what `strftime` calls it. A longer one comes before its beginning.
const PARTS: [(&str, &str); 7] = [
    ("aaaa", "%Y"),
    ("yyyy", "%Y"),
    ("aa", "%y"),
    ("yy", "%y"),
    ("mm", "%m"),
    ("gg", "%d"),
    ("dd", "%d"),
];
/// Without a leading zero. They count only when they stand alone.
const SHORT_PARTS: [(&str, &str); 3] = [("g", "%-d"), ("d", "%-d"), ("m", "%-m")];

/// A run of letters that is made of parts alone.
fn parts(run: &str, date: Date) -> Option<String> {
    let lower = run.to_lowercase();
    if let Some((_, code)) = SHORT_PARTS.iter().find(|(name, _)| *name == lower) {
        return Some(date.strftime(code).to_string());
    }
    let (mut rest, mut codes) = (lower.as_str(), Vec::new());
    while !rest.is_empty() {
        let (name, code) = PARTS
            .iter()
            .find(|(name, code)| rest.starts_with(name) && !codes.contains(code))?;
        rest = &rest[name.len()..];
        codes.push(*code);
    }
    Some(date.strftime(&codes.concat()).to_string())
}

/// Other words stay as they are, as in `anno AAAA`. A format with no part of a date is an error,
/// and so is one with letters that only look like a part, such as `MMM` or `HH`.
pub(super) fn written(date: Date, format: &str) -> Result<String, Message> {
    let unusable = || Message::new("finding-map-date-format").with("format", format);
    let (mut text, mut has_part, mut rest) = (String::new(), false, format);
    while let Some(first) = rest.chars().next() {
        let end = rest.find(|c: char| c.is_alphabetic() != first.is_alphabetic());
        let run;
        (run, rest) = rest.split_at(end.unwrap_or(rest.len()));
        let looks_like_part = run.len() > 1
            && run.chars().all(|c| {
                "aymgdhs".contains(c.to_ascii_lowercase()) && c.eq_ignore_ascii_case(&first)
            });
        let value = match parts(run, date) {
            Some(value) => value,
            None if looks_like_part => return Err(unusable()),
            // Parts in upper case count inside a word too, as in `GGT00:00:00`.
            None => ["AAAA", "MM", "GG"]
                .iter()
                .fold(run.to_owned(), |run, name| {
                    run.replace(name, &parts(name, date).unwrap_or_default())
                }),
        };
        has_part |= value != run;
        text += &value;
    }
    has_part.then_some(text).ok_or_else(unusable)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_usual_spellings_work_and_what_yields_no_date_is_an_error() {
        let date = Date::constant(2026, 2, 3);
        for (format, expected) in [
            ("AAAA-MM-GG", Some("2026-02-03")),
            ("gg/mm/aaaa", Some("03/02/2026")),
            ("dd/MM/yyyy", Some("03/02/2026")),
            ("yyyyMMdd", Some("20260203")),
            ("g.m.aa", Some("3.2.26")),
            ("anno AAAA", Some("anno 2026")),
            ("AAAA-MM-GGT00:00:00", Some("2026-02-03T00:00:00")),
            ("dd MMM yyyy", None),
            ("dd MMMM yyyy", None),
            ("gg/mm/aaa", None),
            ("yyyy-MM-dd HH:mm", None),
            ("giorno/mese/anno", None),
            ("03/02/2026", None),
        ] {
            assert_eq!(written(date, format).ok().as_deref(), expected, "{format}");
        }
    }
}
