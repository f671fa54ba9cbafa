//! A cell's value, as a person would have typed it in the form.

use faldone_formats::spreadsheet::{Cell, CellKind};
use faldone_model::catalogue::Registro;
use faldone_model::field::Control;
use faldone_model::origin::{ANNO, NUMERO, REGISTRO};
use faldone_model::value::{day_first, letters, parse_date, parse_decimal};
use faldone_model::{Catalogue, Message};
use serde_json::Value;

use super::columns::Column;

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// A whole number that an export wrote with decimals, as `2025.0` or `17,00`, without them.
fn whole(text: &str) -> &str {
    match text.split_once(['.', ',']) {
        Some((whole, "0" | "00")) if is_digits(whole) => whole,
        _ => text,
    }
}

/// Such as `1.204`, which may be the number 1204 as a spreadsheet shows it.
fn has_thousands(text: &str) -> bool {
    let mut groups = text.split(['.', ',', ' ', '\u{A0}', '\u{202F}', '\'']);
    let first = groups.next().unwrap_or_default();
    first.len() < text.len()
        && first.len() <= 3
        && is_digits(first)
        && groups.all(|group| group.len() == 3 && is_digits(group))
}

/// Where a clerk or an export says that there is no number, as with `-`, `n.d.` or `NULL`.
pub(super) fn is_empty(cell: &Cell, column: &Column) -> bool {
    let says_none = || {
        let is_signs = !cell.text.chars().any(char::is_alphanumeric);
        is_signs || ["nd", "na", "nan", "null", "sn", "np"].contains(&letters(&cell.text).as_str())
    };
    let is_error = cell.text.starts_with('#');
    cell.text.is_empty() || (column.path.ends_with(NUMERO) && !is_error && says_none())
}

pub(super) fn value(cell: &Cell, column: &Column, catalogue: &Catalogue) -> Result<Value, Message> {
    let text = cell.text.as_str();
    let refused = |id: &str| Message::new(id).with("value", text);
    let flag = match letters(text).as_str() {
        "si" | "s" | "x" | "1" | "true" | "vero" | "yes" => Some(true),
        "no" | "n" | "0" | "false" | "falso" => Some(false),
        _ => None,
    };
    let day = parse_date(text).or_else(|| parse_date(text.split([' ', 'T', ',']).next()?));
    Ok(match (&column.control, cell.kind) {
        (Control::Flag, _) => flag.ok_or_else(|| refused("finding-not-yes-or-no"))?.into(),
        (Control::Date, CellKind::Number) if text.len() != 8 => {
            return Err(refused("finding-not-date"));
        }
        (Control::Date, _) => day
            .map(day_first)
            .ok_or_else(|| refused("finding-not-date"))?
            .into(),
        _ if column.path.ends_with(ANNO) && has_thousands(text) => {
            text.replace(|c: char| !c.is_ascii_digit(), "").into()
        }
        (Control::Integer { .. }, _) => whole(text).into(),
        (Control::Decimal, CellKind::Number | CellKind::PaddedNumber) => {
            text.replace('.', ",").into()
        }
        (Control::Decimal, _) => match parse_decimal(text) {
            Some(amount) => amount.replace('.', ",").into(),
            None => text.into(),
        },
        // A spreadsheet turns 3/2025 into a date and 1.10 into 1.1, and what was typed is lost.
        (Control::Text { .. }, CellKind::Date | CellKind::Time) => {
            return Err(refused("finding-cell-converted"));
        }
        (_, kind) if column.path.contains("classifica") => {
            let is_number = kind == CellKind::Number && text.contains('.');
            if is_number || (cell.is_mangled_code() && catalogue.voce(text).is_none()) {
                return Err(refused("finding-cell-converted"));
            }
            text.into()
        }
        _ if column.path.ends_with(NUMERO) => {
            if cell.is_mangled_number() || (column.path == NUMERO && has_thousands(text)) {
                return Err(refused("finding-cell-converted"));
            }
            whole(text).into()
        }
        (Control::Choice { options }, _) => {
            let is_meant = |value: &str| {
                value.to_lowercase() == text.to_lowercase()
                    || flag.is_some_and(|flag| value == flag.to_string())
            };
            let meant = options.iter().find(|option| is_meant(&option.value));
            // An export may give a registro as `P.G.`, or by its description.
            let is_registro = |one: &&Registro| {
                let names = [&one.codice, &one.descrizione].map(|name| letters(name));
                column.path == REGISTRO
                    && !letters(text).is_empty()
                    && names.contains(&letters(text))
            };
            if let (None, [only]) = (
                meant,
                &Vec::from_iter(catalogue.registri.iter().filter(is_registro))[..],
            ) {
                return Ok(only.codice.trim().into());
            }
            meant.map_or(text, |option| &option.value).into()
        }
        _ => text.into(),
    })
}
