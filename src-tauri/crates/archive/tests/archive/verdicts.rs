//! Verdicts that a person gives: by wording, remembered, and open to correction.

use faldone_archive::views::{ConfirmedOutcome, ExaminedReport, ReportMatch};
use faldone_formats::xml;
use faldone_model::State;

use crate::mappings::invoice;
use crate::support::{Desk, refusal};

fn delivered(desk: &Desk, name: &str) -> String {
    let unit = invoice(desk, name);
    assert_eq!(desk.send(&unit), State::Delivered);
    unit
}

/// A report that quotes the package's id and each of its hashes, and ends with `ending`.
fn report(desk: &Desk, unit: &str, ending: &str) -> ExaminedReport {
    let id = xml::parse_str(&desk.versamento(unit).index_xml)
        .unwrap()
        .text_at("pdvid");
    let hashes: String = desk
        .unita(unit)
        .files()
        .iter()
        .map(|file| format!("<h>{}</h>", file.sha256))
        .collect();
    let path = desk.file(
        "rdv.xml",
        format!("<?xml version='1.0'?><r><id>{id}</id>{hashes}{ending}"),
    );
    desk.examine_reports(&[path]).unwrap().remove(0)
}

fn found(report: &ExaminedReport) -> &ReportMatch {
    &report.matches[0]
}

pub fn confirm(
    desk: &Desk,
    reports: &[&ExaminedReport],
    accepted: bool,
) -> faldone_model::Result<()> {
    let outcomes = reports.iter().map(|report| ConfirmedOutcome {
        versamento: found(report).row.id,
        report: Some(report.sha256.clone()),
        accepted,
        identifier: String::new(),
        file_identifiers: Vec::new(),
        remark: String::new(),
    });
    desk.confirm_outcomes(&outcomes.collect::<Vec<_>>())
}

const TAKEN: &str = "<Esito>Preso in carico</Esito></r>";

#[test]
fn a_refusal_that_quotes_everything_is_never_accepted_among_others() {
    let desk = Desk::new();
    let units = ["a.xml", "b.xml"].map(|name| delivered(&desk, name));
    let (good, bad) = (
        report(&desk, &units[0], TAKEN),
        report(&desk, &units[1], "<Esito>RIFIUTATO</Esito></r>"),
    );
    assert_eq!(
        refusal(confirm(&desk, &[&good, &bad], true)),
        "error-refusal-among-many"
    );
    assert!(
        units
            .iter()
            .all(|unit| desk.state(unit) == State::Delivered)
    );
    let cut = report(&desk, &units[1], "<Esito>");
    assert!(cut.matches.is_empty() && cut.problem.unwrap().id == "error-report-cut-short");
}

#[test]
fn a_verdict_is_remembered_for_its_wording_until_it_is_corrected() {
    let desk = Desk::new();
    let units = ["a.xml", "b.xml"].map(|name| delivered(&desk, name));
    let first = report(&desk, &units[0], TAKEN);
    assert_eq!(found(&first).remembered, None);
    confirm(&desk, &[&first], true).unwrap();
    assert!(
        desk.versamento(&units[0]).row.verdict_by_hand
            && desk.open_record(&units[0]).unwrap().row.verdict_by_hand
    );
    assert_eq!(
        found(&report(&desk, &units[1], TAKEN)).remembered,
        Some(true)
    );
    assert_eq!(
        found(&report(&desk, &units[1], "<Esito>In esame</Esito></r>")).remembered,
        None
    );

    let id = found(&first).row.id;
    assert_eq!(refusal(desk.correct_verdict(id, " ")), "error-no-reason");
    assert_eq!(
        desk.correct_verdict(id, "Letto male").unwrap(),
        State::Delivered
    );
    assert_eq!(desk.state(&units[0]), State::Delivered);
    assert_eq!(found(&report(&desk, &units[1], TAKEN)).remembered, None);
    let trail = desk.list_audit(&Default::default()).unwrap().rows;
    assert!(
        trail
            .iter()
            .any(|entry| format!("{:?}", entry.message).contains("Letto male"))
    );
    assert!(desk.verify(&|_, _, _| true).unwrap().flaws.is_empty());
}

#[test]
fn a_refusal_by_hand_gives_way_to_a_late_acceptance() {
    let desk = Desk::new();
    let unit = delivered(&desk, "a.xml");
    let refused = report(&desk, &unit, "<Esito>In esame</Esito></r>");
    confirm(&desk, &[&refused], false).unwrap();
    let timeline = desk.versamento(&unit).timeline;
    assert!(
        timeline
            .iter()
            .any(|entry| entry.message.id == "event-rejected-by-hand")
    );
    assert!(
        timeline
            .iter()
            .all(|entry| entry.message.id != "event-rejected")
    );
    assert!(!found(&report(&desk, &unit, TAKEN)).can_confirm);

    desk.reopen(&unit).unwrap();
    desk.correct_verdict(found(&refused).row.id, "È arrivata l’accettazione")
        .unwrap();
    confirm(&desk, &[&report(&desk, &unit, TAKEN)], true).unwrap();
    assert_eq!(desk.state(&unit), State::Accepted);
}

#[test]
fn the_verdict_of_a_conservator_cannot_be_corrected() {
    let desk = Desk::new();
    let row = desk.versamento(&desk.preserved("atto.pdf")).row;
    assert!(!row.verdict_by_hand);
    assert_eq!(
        refusal(desk.correct_verdict(row.id, "No")),
        "error-not-by-hand"
    );
}
