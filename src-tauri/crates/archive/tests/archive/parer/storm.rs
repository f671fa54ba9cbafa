//! A large sending over a network that keeps failing.

use std::collections::HashSet;

use faldone_archive::Patience;
use faldone_archive::views::{Target, VersamentoQuery};
use faldone_model::State;
use faldone_sandbox::parer::{Fault, Service, logged_requests, stored_fascicoli};
use serde_json::json;

use crate::support::Desk;

const FASCICOLI: usize = 20;
const UNITS_IN_EACH: usize = 25;
const NO_FAULT: Fault = Fault::Delay { millis: 0 };
/// Answered after the client has given up.
const TIME_OUT: Fault = Fault::Delay { millis: 4000 };
const QUICK_FAULTS: [Fault; 5] = [
    Fault::CutBeforeStorage,
    Fault::CutDuringUpload,
    Fault::CutAfterStorage,
    Fault::Http500,
    Fault::HtmlPage,
];

#[test]
fn five_hundred_units_in_twenty_fascicoli_are_each_stored_once() {
    let desk = Desk::new();
    desk.account(json!({ "network/timeout": "2" }));
    let fascicoli: Vec<String> = (0..FASCICOLI)
        .map(|fascicolo| {
            let files: Vec<_> = (0..UNITS_IN_EACH)
                .map(|unit| desk.pdf(&format!("{fascicolo}-{unit}.pdf")))
                .collect();
            desk.fascicolo(&desk.drop_on(Target::Archive, &files).units)
        })
        .collect();

    let mut random = fastrand::Rng::with_seed(5);
    for (service, each, clean) in [(Service::Unita, 25, 375), (Service::Fascicolo, 2, 8)] {
        let mut faults = [
            QUICK_FAULTS.repeat(each),
            vec![NO_FAULT; clean],
            vec![TIME_OUT; 2],
        ]
        .concat();
        faults.extend(
            [Fault::ExpiredToken; 2]
                .into_iter()
                .filter(|_| service == Service::Fascicolo),
        );
        random.shuffle(&mut faults);
        for fault in faults {
            desk.inject(service, fault);
            // Two refused tokens in a row are a refused login, which rightly pauses the queue.
            if fault == Fault::ExpiredToken {
                desk.inject(service, NO_FAULT);
            }
        }
    }
    for fault in [Fault::Http500, Fault::ExpiredToken, Fault::CutAfterStorage] {
        desk.inject(Service::Token, fault);
    }

    assert_eq!(
        desk.submit(&fascicoli).unwrap().queued.len(),
        FASCICOLI * (UNITS_IN_EACH + 1)
    );
    // Retrying by hand only spares the test the waits of the back-off.
    for _ in 0..40 {
        desk.drain(Patience::Once).unwrap();
        if desk.retry_all().unwrap() == 0 {
            break;
        }
    }

    let (units, stored) = (desk.stored(), stored_fascicoli(&desk.parer).unwrap());
    assert_eq!(
        (units.len(), stored.len()),
        (FASCICOLI * UNITS_IN_EACH, FASCICOLI)
    );
    let mut receipts: HashSet<String> = units.into_iter().map(|unit| unit.receipt).collect();
    receipts.extend(stored.into_iter().map(|fascicolo| fascicolo.receipt));
    for row in desk
        .list_versamenti(&VersamentoQuery::default())
        .unwrap()
        .rows
    {
        assert_eq!(
            (row.state, desk.state(&row.record)),
            (State::Accepted, State::Accepted),
            "{row:?}"
        );
        let ours = desk.open_versamento(row.id).unwrap().rapporto_xml.unwrap();
        assert!(
            receipts.remove(&ours),
            "{} has another's rapporto",
            row.chiave
        );
    }
    assert!(receipts.is_empty());

    let requests = logged_requests(&desk.parer).unwrap();
    let count = |service: Service, what: &str| {
        let requests = requests.iter().filter(|request| request.service == service);
        requests
            .filter(|request| request.outcome == what || request.code == what)
            .count()
    };
    assert_eq!(count(Service::Unita, "POSITIVO"), FASCICOLI * UNITS_IN_EACH);
    assert_eq!(count(Service::Fascicolo, "POSITIVO"), FASCICOLI);
    let left = std::fs::read_to_string(desk.parer.join("faults.json")).unwrap();
    assert_eq!(left, "[]", "every fault happened");
    assert!(count(Service::Unita, "UD-002-001") > 10);
    assert_eq!(
        count(Service::Fascicolo, "FASC-003-003"),
        0,
        "a fascicolo went before its units"
    );
}
