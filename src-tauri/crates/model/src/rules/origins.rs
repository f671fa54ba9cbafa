//! Values that nobody has vouched for yet.

use super::Surroundings;
use crate::origin::{ANNO, CHIUSURA, DATA, NUMERO};
use crate::value::{day_first, parse_date, parse_integer};
use crate::{Catalogue, Finding, Known, Message, Problem, Record};

pub(super) fn check(
    record: &Record,
    catalogue: &Catalogue,
    around: &Surroundings,
    findings: &mut Vec<Finding>,
) {
    if around.was_sent {
        return;
    }
    if let Record::Unita(unita) = record
        && !catalogue.numbers(&unita.chiave.registro)
    {
        let is_missing = |f: &Finding, path| f.path == path && f.message.is(Problem::Required);
        let years = parse_integer(&unita.chiave.anno).zip(parse_date(&unita.data));
        if years.is_some_and(|(year, date)| year != i64::from(date.year())) {
            let message =
                Message::new("finding-year-of-key").with("anno", unita.chiave.anno.trim());
            findings.push(Finding::warning("FALDONE-DUBBIO", DATA, message));
        }
        // The year comes with the date.
        if unita.data.trim().is_empty() {
            findings.retain(|finding| !is_missing(finding, ANNO));
        }
        for (path, id) in [(NUMERO, "finding-no-number"), (DATA, "finding-no-date")] {
            for finding in findings.iter_mut().filter(|f| is_missing(f, path)) {
                finding.message = Message::new(id).with("registro", &unita.chiave.registro);
            }
        }
    }
    if let Some(date) = around.after_closing {
        let message = Message::new("finding-unit-after-closing").with("date", day_first(date));
        findings.push(Finding::warning("FALDONE-DUBBIO", CHIUSURA, message));
    }
    let origins = record.origins();
    for path in origins.guessed() {
        if record.needs_confirming(&path, catalogue) {
            let code = match record {
                Record::Unita(_) => "FALDONE-DA-CONFERMARE",
                // Until its closing date is confirmed, it is still open.
                Record::Fascicolo(_) => "FAS_PF_GEN-003-002",
            };
            let message = Problem::Unconfirmed.message();
            findings.push(Finding::error(code, path, message));
        }
    }
    let doubts = origins.doubts.iter();
    findings.extend(doubts.map(|d| Finding::warning("FALDONE-DUBBIO", &d.path, d.message.clone())));
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use crate::origin::{CHIUSURA, Mark, NUMERO, Origin};
    use crate::rules::testing::{around, check, check_in, fascicolo, unit};
    use crate::testing::edited;
    use crate::{Message, Record};

    fn guessed(mut record: Record, path: &str) -> Record {
        let mark = Mark::new(Origin::Guessed, Message::new("evidence"));
        record.origins_mut().marks.insert(path.into(), mark);
        record
    }

    fn protocollo() -> Record {
        edited(
            &unit(),
            json!({ "chiave/registro": "PG", "data": "3/4/2025" }),
        )
    }

    #[test]
    fn a_guess_blocks_where_another_system_gives_the_numbers() {
        check(&guessed(unit(), NUMERO), json!({}), &[]);
        let unit = guessed(protocollo(), NUMERO);
        check(&unit, json!({}), &["chiave/numero: unconfirmed"]);
        check(&unit, json!({ NUMERO: "1" }), &[]);
        let mut preserved = around();
        preserved.was_sent = true;
        check_in(&preserved, &unit, json!({}), &[]);
    }

    #[test]
    fn a_fascicolo_is_open_until_its_closing_is_confirmed() {
        check(
            &guessed(fascicolo(), CHIUSURA),
            json!({}),
            &["dataChiusura: unconfirmed"],
        );
    }

    #[test]
    fn a_missing_registration_is_asked_for_once_and_its_year_must_agree() {
        let blank = json!({ NUMERO: "", "data": "" });
        check(
            &protocollo(),
            blank,
            &["chiave/numero: no-number", "data: no-date"],
        );
        check(
            &protocollo(),
            json!({ "chiave/anno": "2024" }),
            &["data: (year-of-key)"],
        );
    }
}
