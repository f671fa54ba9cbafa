//! Values that nobody has vouched for yet.

use super::Surroundings;
use crate::origin::{ANNO, DATA, NUMERO};
use crate::{Catalogue, Finding, Message, Record};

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
        let is_missing = |f: &Finding, path| f.path == path && f.message.id == "finding-required";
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
    let origins = record.origins();
    for path in origins.guessed() {
        if record.needs_confirming(&path, catalogue) {
            let code = match record {
                Record::Unita(_) => "FALDONE-DA-CONFERMARE",
                // Until its closing date is confirmed, it is still open.
                Record::Fascicolo(_) => "FAS_PF_GEN-003-002",
            };
            let message = Message::new("finding-unconfirmed");
            findings.push(Finding::error(code, path, message));
        }
    }
    let doubts = origins.doubts.iter();
    findings.extend(doubts.map(|d| Finding::warning("FALDONE-DUBBIO", &d.path, d.message.clone())));
}
