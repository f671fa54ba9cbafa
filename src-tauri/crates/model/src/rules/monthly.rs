//! A book that is kept month by month, as the Libro Unico del Lavoro is. It is any tipologia whose
//! dati specifici have these names.

use std::fmt;

use super::Surroundings;
use crate::dati::Dato;
use crate::value::parse_integer;
use crate::{Finding, Message, Unita};

pub const YEAR: &str = "AnnoRiferimento";
pub const MONTH: &str = "Mese";
const FIRST_PAGE: &str = "PaginaIniziale";
const LAST_PAGE: &str = "PaginaFinale";

/// Counted from the start of year 0.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Month(i64);

impl Month {
    /// From the two fields, as typed.
    pub fn parse(year: &str, month: &str) -> Option<Month> {
        let year = parse_integer(year).filter(|year| (1000..=9999).contains(year))?;
        let month = parse_integer(month).filter(|month| (1..=12).contains(month))?;
        Some(Month(year * 12 + month - 1))
    }

    pub fn of(unita: &Unita) -> Option<Month> {
        Month::parse(text(unita, YEAR), text(unita, MONTH))
    }
}

impl fmt::Display for Month {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{:02}/{}", self.0 % 12 + 1, self.0 / 12)
    }
}

fn text<'a>(unita: &'a Unita, name: &str) -> &'a str {
    match unita.dati_specifici.get(name) {
        Some(Dato::Text(text)) => text,
        _ => "",
    }
}

/// Gaps and repeats are warnings: a month may be corrected, or have been sent by other means.
pub(super) fn check(unita: &Unita, around: &Surroundings) -> Vec<Finding> {
    let mut findings = Vec::new();
    let [first, last] = [FIRST_PAGE, LAST_PAGE].map(|name| parse_integer(text(unita, name)));
    if let Some((first, _)) = first.zip(last).filter(|(first, last)| last < first) {
        let message = Message::new("finding-pages-reversed").with("first", first);
        findings.push(Finding::error(
            "FALDONE-PAGINE",
            format!("datiSpecifici/{LAST_PAGE}"),
            message,
        ));
    }
    let Some(own) = Month::of(unita) else {
        return findings;
    };
    let mut warn = |code: &str, message: Message| {
        findings.push(Finding::warning(
            code,
            format!("datiSpecifici/{MONTH}"),
            message,
        ));
    };
    if let Some((_, key)) = around.months.iter().find(|(month, _)| *month == own) {
        warn(
            "FALDONE-MESE-RIPETUTO",
            Message::new("finding-month-repeated")
                .with("month", own)
                .with("key", key),
        );
    }
    let earlier = around
        .months
        .iter()
        .map(|(month, _)| *month)
        .filter(|month| *month < own);
    if let Some(latest) = earlier.max().filter(|latest| own.0 - latest.0 > 1) {
        let message = Message::new("finding-months-missing")
            .count("count", own.0 - latest.0 - 1)
            .with("first", Month(latest.0 + 1))
            .with("last", Month(own.0 - 1));
        warn("FALDONE-MESE-MANCANTE", message);
    }
    let today = around.today;
    if own.0 >= i64::from(today.year()) * 12 + i64::from(today.month()) {
        warn(
            "FALDONE-DATA-FUTURA",
            Message::new("finding-month-in-future").with("month", own),
        );
    }
    findings
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::Month;
    use crate::rules::testing::{around, check, check_in, unit};

    #[test]
    fn a_month_is_compared_with_the_others_and_with_today() {
        let mut around = around();
        around.months = vec![(Month::parse("2024", "12").unwrap(), "DET-2024-9".into())];
        for (year, month, expected) in [
            ("2025", "1", &[][..]),
            ("2024", "3", &[]),
            ("2024", "12", &["datiSpecifici/Mese: (month-repeated)"]),
            ("2025", "2", &["datiSpecifici/Mese: (months-missing)"]),
            ("2025", "6", &["datiSpecifici/Mese: (months-missing)"]),
            (
                "2025",
                "7",
                &[
                    "datiSpecifici/Mese: (months-missing)",
                    "datiSpecifici/Mese: (month-in-future)",
                ],
            ),
        ] {
            let values = json!({ "tipologia": "Libro", "datiSpecifici/AnnoRiferimento": year, "datiSpecifici/Mese": month });
            check_in(&around, &unit(), values, expected);
        }
    }

    #[test]
    fn pages_do_not_run_backwards() {
        let pages = |last| json!({ "tipologia": "Libro", "datiSpecifici/PaginaIniziale": "10", "datiSpecifici/PaginaFinale": last });
        check(&unit(), pages("10"), &[]);
        check(
            &unit(),
            pages("9"),
            &["datiSpecifici/PaginaFinale: pages-reversed"],
        );
    }
}
