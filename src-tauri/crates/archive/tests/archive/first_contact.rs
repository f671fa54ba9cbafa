//! The guided run passes against each practice conservator, and names what deviates.

use std::fs;

use faldone_archive::views::{ConfirmedOutcome, FirstContact, HandoverOutcome};
use faldone_model::State;
use faldone_model::rapporto::CheckResult::{self, Failed, NotRun, Passed};
use faldone_sandbox::parer::{Fault, Service};
use serde_json::json;

use crate::mappings::invoice;
use crate::support::{Desk, Remote, assert_worded, refusal};
use crate::{dax, handover};

fn run(desk: &Desk, record: &str, annuls: bool) -> FirstContact {
    let run = desk
        .run_first_contact(record, annuls, &|_, _, _| true)
        .unwrap();
    for step in &run.steps {
        step.details
            .iter()
            .chain([&step.label()])
            .for_each(assert_worded);
    }
    run
}

fn with(run: &FirstContact, result: CheckResult) -> Vec<&str> {
    run.steps
        .iter()
        .filter(|step| step.result == result)
        .map(|step| step.name.as_str())
        .collect()
}

fn assert_all_held(run: &FirstContact, at_least: usize) {
    assert!(
        run.steps.len() >= at_least && with(run, Passed).len() == run.steps.len(),
        "{run:#?}"
    );
}

#[test]
fn every_assumption_holds_at_the_practice_parer_and_the_report_has_no_secret() {
    let desk = Desk::new();
    let fascicolo = desk.fascicolo(&[desk.unit("prova.pdf")]);
    let run = run(&desk, &fascicolo, true);
    assert_all_held(&run, 17);
    assert_eq!(
        refusal(desk.run_first_contact(&fascicolo, false, &|_, _, _| true)),
        "error-contact-annulled"
    );
    let path = desk.dir.path().join("rapporto.html");
    desk.export_first_contact(run.id, &path, "it").unwrap();
    let page = fs::read_to_string(path).unwrap();
    assert!(
        page.contains("Ipotesi confermate: 17. Smentite: 0."),
        "{page}"
    );
    assert!(!page.contains("password_prova") && !page.contains("segreto_prova"));
}

#[test]
fn a_parer_that_deviates_has_the_broken_assumption_named() {
    let desk = Desk::new();
    (0..20).for_each(|_| desk.inject(Service::Recupero, Fault::AlteredFile));
    let altered = run(&desk, &desk.unit("prova.pdf"), false);
    assert_eq!(
        (with(&altered, Failed), with(&altered, NotRun)),
        (
            vec!["files", "rapporti", "esibizione", "aip"],
            vec!["annulment"]
        )
    );

    let remote = Remote::start();
    let desk = remote.desk();
    let unit = desk.preserved("prova.pdf");
    remote.configure(|settings| {
        settings.checks.hidden_units = vec![desk.versamento(&unit).row.chiave]
    });
    assert_eq!(with(&run(&desk, &unit, false), Failed), ["search"]);

    desk.account(json!({ "userId": "nessuno" }));
    let (draft, before) = (desk.unit("altra.pdf"), desk.requests().len());
    assert_eq!(with(&run(&desk, &draft, false), Failed), ["connection"]);
    assert_eq!(
        (desk.state(&draft), desk.requests().len()),
        (State::Draft, before + 1)
    );
}

#[test]
fn it_passes_at_legaldoc_and_names_a_receipt_with_another_hash() {
    let desk = Desk::new();
    desk.publish(json!({ "tipologie/0/conservatore": "legaldoc" }));
    assert_all_held(&run(&desk, &desk.unit_of_three("atto").0, true), 9);
    let (unit, hashes) = desk.unit_of_three("altro");
    desk.trip(&hashes[0], faldone_sandbox::legaldoc::Fault::WrongHash);
    assert_eq!(with(&run(&desk, &unit, false), Failed), ["rapporto"]);
}

#[test]
fn it_passes_on_both_routes_of_dax_and_names_a_refused_login() {
    let desk = dax::service_desk();
    assert_all_held(&run(&desk, &dax::book(&desk, 1), false), 4);
    let desk = Desk::new();
    assert_all_held(&run(&desk, &dax::book(&desk, 1), false), 3);
    dax::configure(&desk, json!({ "user": "nessuno" }));
    assert_eq!(
        with(&run(&desk, &dax::book(&desk, 2), false), Failed),
        ["connection"]
    );
}

#[test]
fn at_aruba_it_leaves_the_verdict_to_a_person_and_names_a_report_that_quotes_no_hash() {
    let desk = Desk::new();
    let unit = invoice(&desk, "a.xml");
    assert_all_held(&run(&desk, &unit, false), 2);
    assert_eq!(desk.state(&unit), State::Delivered);

    let mail = desk.practice_mail().unwrap().remove(0);
    let genuine = desk
        .examine_reports(std::slice::from_ref(&mail))
        .unwrap()
        .remove(0);
    fs::write(
        &mail,
        format!(
            "Subject: Esito\r\n\r\nRicevuto {}",
            genuine.matches[0].quoted[0].ours
        ),
    )
    .unwrap();
    assert_eq!(with(&run(&desk, &unit, false), Failed), ["rapporto"]);

    let outcome = ConfirmedOutcome {
        versamento: genuine.matches[0].row.id,
        report: Some(genuine.sha256),
        accepted: true,
        identifier: String::new(),
        file_identifiers: Vec::new(),
        remark: String::new(),
    };
    desk.confirm_outcomes(&[outcome]).unwrap();
    assert_all_held(&run(&desk, &unit, false), 2);
}

#[test]
fn a_hand_over_waits_for_the_person_and_then_passes() {
    let desk = Desk::new();
    let (unit, id, _) = handover::handed_over(&desk);
    assert_eq!(with(&run(&desk, &unit, false), NotRun), ["rapporto"]);
    let report = Some(desk.file(
        "rapporto.txt",
        desk.versamento(&unit).handover.unwrap().sha256,
    ));
    desk.record_handover(
        id,
        &HandoverOutcome {
            identifier: "1".into(),
            report,
            returned: None,
        },
    )
    .unwrap();
    assert_all_held(&run(&desk, &unit, false), 2);
}

#[test]
fn it_never_runs_against_production() {
    let remote = Remote::start();
    let desk = remote.real_desk("produzione");
    let refused = desk.run_first_contact(&desk.unit("prova.pdf"), false, &|_, _, _| true);
    assert_eq!(refusal(refused), "error-contact-production");
    assert!(desk.requests().is_empty());
}
