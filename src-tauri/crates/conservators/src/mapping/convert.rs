//! Conversions from a source's text to a target's.

use faldone_model::Message;
use faldone_model::catalogue::same_name;
use faldone_model::value::{parse_date, parse_decimal};
use jiff::civil::Date;

use super::date_format::written;
use super::{Conversion, Source};

pub(super) const ISO_DATE: &str = "AAAA-MM-GG";

/// `is_canonical` says that a point in `text` is the decimal one, and never a separator.
pub(super) fn convert(
    text: &str,
    is_canonical: bool,
    source: &Source,
    wants_date: bool,
) -> Result<String, Message> {
    let failed = |id: &str| Message::new(id).with("value", text);
    let scaled = |places: usize| {
        let decimal = parse_decimal(&if is_canonical {
            text.replace('.', ",")
        } else {
            text.to_owned()
        });
        decimal
            .and_then(|decimal| rounded(&decimal, places))
            .ok_or_else(|| failed("finding-map-not-number"))
    };
    let dated = |format: &str| {
        written(
            date(text).ok_or_else(|| failed("finding-map-not-date"))?,
            format,
        )
    };
    match source.conversion {
        Conversion::None if wants_date => dated(ISO_DATE),
        Conversion::None => Ok(text.to_owned()),
        Conversion::Date if source.date_format.trim().is_empty() => dated(ISO_DATE),
        Conversion::Date => dated(source.date_format.trim()),
        Conversion::Integer => scaled(0),
        Conversion::Cents => scaled(2),
        Conversion::Table => {
            let row = source.table.iter().find(|row| same_name(&row.from, text));
            row.map(|row| row.to.trim().to_owned())
                .ok_or_else(|| failed("finding-map-not-in-table"))
        }
    }
}

fn date(text: &str) -> Option<Date> {
    parse_date(text).or_else(|| parse_date(text.split_once('T')?.0))
}

/// Works on the digits, since amounts must not pass through floating point.
fn rounded(decimal: &str, places: usize) -> Option<String> {
    let (whole, fraction) = decimal.split_once('.').unwrap_or((decimal, ""));
    let fraction = format!("{fraction:0<width$}", width = places + 1);
    let tenfold: i128 = format!("{whole}{}", &fraction[..=places]).parse().ok()?;
    Some((tenfold.checked_add(5 * tenfold.signum())? / 10).to_string())
}
