//! Checks each value against its field: presence, type and limits.

use std::collections::{HashMap, HashSet};

use serde_json::Value;

use crate::field::{Choice, Control, Form, Visit};
use crate::value::{is_legal_char, parse_date, parse_date_time, parse_decimal, parse_integer};
use crate::{Finding, Known, Message, Problem, path};

pub fn fields(form: &Form, root: &Value) -> Vec<Finding> {
    let mut findings = Vec::new();
    let mut stale: Option<String> = None;
    for visit in form.walk(root) {
        if stale
            .as_ref()
            .is_some_and(|at| path::is_within(&visit.path, at))
        {
            continue;
        }
        let problem = if visit.field.stale {
            stale = Some(visit.path.clone());
            (!path::is_blank(visit.value)).then(|| Message::new("finding-stale"))
        } else {
            problem(&visit)
        };
        let code = visit.code.unwrap_or("FALDONE-CAMPO");
        findings.extend(problem.map(|message| Finding::error(code, visit.path, message)));
    }
    findings
}

/// Labels findings after their fields, drops repeats, and puts errors first, in form order.
pub fn arrange(findings: &mut Vec<Finding>, form: &Form, root: &Value) {
    let visits = form.walk(root);
    let mut places: HashMap<&str, usize> = HashMap::new();
    for (rank, visit) in visits.iter().enumerate() {
        if !visit.path.is_empty() {
            places.entry(&visit.path).or_insert(rank);
        }
    }
    for finding in findings.iter_mut() {
        let rank = places.get(finding.path.as_str());
        let label = rank.map(|rank| visits[*rank].field.label.clone());
        finding.label = finding.label.take().or(label);
    }
    let mut seen = HashSet::new();
    findings
        .retain(|finding| seen.insert((finding.path.clone(), format!("{:?}", finding.message))));
    findings.sort_by_key(|finding| {
        let rank = places.get(finding.path.as_str());
        (finding.severity, rank.copied().unwrap_or(usize::MAX))
    });
}

fn problem(visit: &Visit) -> Option<Message> {
    let items = visit.value.as_array().map_or(&[][..], Vec::as_slice);
    let text = visit.value.as_str().unwrap_or_default();
    match &visit.field.control {
        Control::Group { .. } | Control::Flag => None,
        Control::List { .. } | Control::Choices { .. } if items.is_empty() => {
            visit.required.then(|| Message::new("finding-list-empty"))
        }
        Control::List { max, .. } => max
            .filter(|max| items.len() > *max as usize)
            .map(|max| Message::new("finding-list-long").count("max", max)),
        Control::Choices { options } => {
            let mut chosen = items.iter().filter_map(Value::as_str);
            chosen.find_map(|value| unlisted(value, options))
        }
        _ if text.trim().is_empty() => visit.required.then(|| Problem::Required.message()),
        control => illegal_character(text.trim()).or_else(|| bad_scalar(control, text.trim())),
    }
}

fn unlisted(value: &str, options: &[Choice]) -> Option<Message> {
    let is_listed = options.iter().any(|option| option.value == value.trim());
    (!is_listed).then(|| Message::new("finding-not-listed").with("value", value.trim()))
}

fn illegal_character(text: &str) -> Option<Message> {
    let mut characters = text.chars().enumerate();
    let (index, illegal) = characters.find(|(_, c)| !is_legal_char(*c))?;
    let message = Message::new("finding-illegal-character")
        .with("character", format!("U+{:04X}", u32::from(illegal)))
        .count("position", index + 1);
    Some(message)
}

fn bad_scalar(control: &Control, text: &str) -> Option<Message> {
    let unreadable =
        |is_read: bool, id: &str| (!is_read).then(|| Message::new(id).with("value", text));
    match control {
        Control::Text { max_length, .. } => {
            let length = text.chars().count();
            let max = max_length.filter(|max| length > *max as usize)?;
            Some(
                Message::new("finding-too-long")
                    .count("length", length)
                    .count("max", max),
            )
        }
        Control::Integer { min, max } => match (parse_integer(text), min, max) {
            (None, ..) => unreadable(false, "finding-not-integer"),
            (Some(n), Some(min), _) if n < *min => {
                Some(Message::new("finding-too-small").with("min", min))
            }
            (Some(n), _, Some(max)) if n > *max => {
                Some(Message::new("finding-too-large").with("max", max))
            }
            _ => None,
        },
        Control::Decimal => unreadable(parse_decimal(text).is_some(), "finding-not-decimal"),
        Control::Date => unreadable(parse_date(text).is_some(), "finding-not-date"),
        Control::DateTime => unreadable(parse_date_time(text).is_some(), "finding-not-date-time"),
        Control::Choice { options } => unlisted(text, options),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::arrange;
    use crate::rules::testing::{check, unit};
    use crate::testing::{catalogue, edited, told};
    use crate::{Finding, Message, forms, path};

    #[test]
    fn each_value_is_read_as_its_field_says() {
        let book = edited(&unit(), json!({ "tipologia": "Libro" }));
        for (path, typed, expected) in [
            ("oggetto", " ", Some("required")),
            ("oggetto", "a\u{1}b", Some("illegal-character")),
            ("oggetto", "due\nrighe", None),
            ("data", "31/2/2025", Some("not-date")),
            ("tipoConservazione", "ETERNA", Some("not-listed")),
            ("datiSpecifici/Mese", " 12 ", None),
            ("datiSpecifici/Mese", "13", Some("too-large")),
            ("datiSpecifici/Mese", "0", Some("too-small")),
            ("datiSpecifici/Mese", "marzo", Some("not-integer")),
            ("datiSpecifici/Importo", "1.234,50 €", None),
            ("datiSpecifici/Importo", "1.234", Some("not-decimal")),
            // A limit counts characters, and not bytes.
            ("datiSpecifici/Sede", "àààààààààà", None),
            ("datiSpecifici/Sede", "aaaaaaaaaaa", Some("too-long")),
        ] {
            let expected = expected.map(|id| format!("{path}: {id}"));
            check(
                &book,
                json!({ path: typed }),
                expected.as_deref().as_slice(),
            );
        }
    }

    #[test]
    fn a_value_that_the_tipologia_no_longer_has_is_pointed_out() {
        let book = edited(
            &unit(),
            json!({ "tipologia": "Libro", "datiSpecifici/Mese": "3" }),
        );
        check(
            &book,
            json!({ "tipologia": "Atto" }),
            &["datiSpecifici/Mese: stale"],
        );
    }

    #[test]
    fn findings_are_labelled_and_put_errors_first_in_the_order_of_the_form() {
        let error = |path: &str| Finding::error("", path, Message::new("x"));
        let warning = Finding::warning("", "tipologia", Message::new("y"));
        let mut findings = vec![
            warning,
            error("ignoto"),
            error("chiave/numero"),
            error("chiave/anno"),
            error("chiave/numero"),
        ];
        let unit = unit();
        arrange(
            &mut findings,
            &forms::record(&unit, &catalogue()),
            &path::to_json(&unit),
        );
        assert_eq!(
            told(&findings),
            [
                "chiave/anno: x",
                "chiave/numero: x",
                "ignoto: x",
                "tipologia: (y)"
            ]
        );
        let labelled = Vec::from_iter(findings.iter().map(|finding| finding.label.is_some()));
        assert_eq!(labelled, [true, true, false, true]);
    }
}
