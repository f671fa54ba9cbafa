//! A record is annulled when the conservator says so of that record, and never otherwise.

use faldone_archive::views::AnnulmentOutcome::{self, Annulled, Pending, Refused, Unknown};
use faldone_archive::views::{Annullability, Annullamento, AnnulmentRequest, RetrievalKind};
use faldone_model::State;
use faldone_sandbox::parer::{Fault, Service, approve_annulments};
use serde_json::json;

use super::annulment;
use crate::support::{Desk, Remote, refusal};

fn outcomes(request: &Annullamento) -> Vec<AnnulmentOutcome> {
    request.items.iter().map(|item| item.outcome).collect()
}

#[test]
fn each_item_has_its_own_outcome_as_the_table_foretold() {
    for version in ["1.4", "1.1"] {
        let desk = Desk::new();
        desk.account(json!({ "annullamentoVersion": version }));
        let units = ["a.pdf", "b.pdf", "c.pdf"].map(|name| desk.preserved(name));
        desk.move_on(&units[1], "IN_ARCHIVIO");
        desk.move_on(&units[2], "VERSAMENTO_IN_ARCHIVIO");
        let foretold: Vec<_> = desk
            .preview_annulment(&units)
            .unwrap()
            .iter()
            .map(|one| one.annullability)
            .collect();
        assert_eq!(
            foretold,
            [
                Annullability::Yes,
                Annullability::IfForced,
                Annullability::No
            ]
        );

        let request = desk.annul(&annulment(&units.each_ref())).unwrap().remove(0);
        assert_eq!(outcomes(&request), [Annulled, Refused, Refused]);
        assert!(request.items[1].detail.contains("IN_ARCHIVIO"));
        assert_eq!(
            units.each_ref().map(|id| desk.state(id)),
            [State::Annulled, State::Accepted, State::Accepted]
        );
        let forced = AnnulmentRequest {
            forced: true,
            ..annulment(&[&units[1], &units[2]])
        };
        assert_eq!(
            outcomes(&desk.annul(&forced).unwrap()[0]),
            [Annulled, Refused]
        );
        assert_eq!(
            outcomes(&desk.annul(&annulment(&[&units[2]])).unwrap()[0]),
            [Refused]
        );
        assert_eq!(desk.stored().len(), 1);
        units.iter().for_each(|id| _ = desk.versamento(id));
    }
}

#[test]
fn a_deferred_positivo_annuls_nothing_until_the_state_says_so() {
    let desk = Desk::new();
    let units = ["a.pdf", "b.pdf"].map(|name| desk.preserved(name));
    desk.move_on(&units[1], "IN_ARCHIVIO");
    let deferred = AnnulmentRequest {
        immediate: false,
        ..annulment(&units.each_ref())
    };
    let request = desk.annul(&deferred).unwrap().remove(0);
    assert!(request.reply_xml.as_ref().unwrap().contains("POSITIVO"));
    assert_eq!(outcomes(&request), [Pending, Refused]);
    assert_eq!(desk.state(&units[0]), State::Accepted);
    assert!(desk.versamento(&units[0]).row.is_annulment_open);

    approve_annulments(&desk.parer).unwrap();
    assert_eq!(
        outcomes(&desk.resolve_annulment(request.id).unwrap()),
        [Annulled, Refused]
    );
    assert_eq!(desk.state(&units[0]), State::Annulled);
}

#[test]
fn a_lost_reply_is_resolved_by_asking_each_state() {
    for (fault, is_carried_out) in [
        (Fault::CutAfterStorage, true),
        (Fault::CutBeforeStorage, false),
        (Fault::HtmlPage, false),
    ] {
        let desk = Desk::new();
        let unit = desk.preserved("atto.pdf");
        desk.inject(Service::Annullamento, fault);
        desk.inject(Service::Recupero, Fault::Http500);
        let request = desk.annul(&annulment(&[&unit])).unwrap().remove(0);
        assert_eq!(
            (outcomes(&request), desk.state(&unit)),
            (vec![Unknown], State::Accepted)
        );
        assert_eq!(desk.overview().unwrap().attention.len(), 1);
        assert_eq!(
            outcomes(&desk.resolve_annulment(request.id).unwrap()),
            [Annulled]
        );
        assert_eq!(
            desk.requests().contains(&"RICH-ANN-VERS-015".to_owned()),
            is_carried_out
        );
    }
}

#[test]
fn what_a_repeated_request_left_in_place_was_refused_or_is_pending() {
    for (immediate, expected) in [(true, [Annulled, Refused]), (false, [Pending, Pending])] {
        let desk = Desk::new();
        let units = ["a.pdf", "b.pdf"].map(|name| desk.preserved(name));
        desk.move_on(&units[1], "IN_ARCHIVIO");
        desk.inject(Service::Annullamento, Fault::CutAfterStorage);
        let request = desk
            .annul(&AnnulmentRequest {
                immediate,
                ..annulment(&units.each_ref())
            })
            .unwrap()
            .remove(0);
        assert_eq!(outcomes(&request)[1], Unknown);
        assert_eq!(
            outcomes(&desk.resolve_annulment(request.id).unwrap()),
            expected
        );
        assert_eq!(desk.overview().unwrap().attention, []);
    }
}

#[test]
fn an_annulled_key_is_sent_again_and_the_old_request_cannot_reach_it() {
    let desk = Desk::new();
    let unit = desk.preserved("atto.pdf");
    desk.add(&unit, "parere.pdf");
    let request = desk.annul(&annulment(&[&unit])).unwrap().remove(0);
    desk.reopen(&unit).unwrap();
    assert_eq!(desk.send(&unit), State::Accepted);
    desk.resolve_annulment(request.id).unwrap();
    assert!(desk.fetch(&unit, RetrievalKind::Aip).verified);
    // As a server might answer that looked at the key's first life.
    desk.move_on(&unit, "ANNULLATA");
    assert!(desk.refresh_standing(&unit).unwrap().is_annulled);
    assert_eq!(desk.state(&unit), State::Accepted);

    desk.move_on(&unit, "AIP_GENERATO");
    desk.inject(Service::Annullamento, Fault::CutAfterStorage);
    assert_eq!(
        outcomes(&desk.annul(&annulment(&[&unit])).unwrap()[0]),
        [Annulled]
    );
}

#[test]
fn a_fascicolo_goes_before_its_unit_and_only_at_once() {
    let desk = Desk::new();
    let unit = desk.unit("atto.pdf");
    let fascicolo = desk.fascicolo(std::slice::from_ref(&unit));
    let both = annulment(&[&unit, &fascicolo]);
    assert_eq!(refusal(desk.annul(&both)), "error-not-accepted");
    desk.send(&fascicolo);
    assert_eq!(
        refusal(desk.annul(&AnnulmentRequest {
            immediate: false,
            ..both.clone()
        })),
        "error-fascicolo-not-deferred"
    );
    assert_eq!(
        refusal(desk.annul(&AnnulmentRequest {
            motivazione: " ".to_owned(),
            ..both.clone()
        })),
        "error-motivazione"
    );
    assert_eq!(desk.list_annullamenti(0, 9).unwrap().total, 0);
    let requests = desk.annul(&both).unwrap();
    let order: Vec<_> = requests
        .iter()
        .map(|request| (&request.items[0].record, request.items[0].outcome))
        .collect();
    assert_eq!(order, [(&fascicolo, Annulled), (&unit, Annulled)]);
}

#[test]
fn a_preserved_fascicolo_tells_of_its_annulled_unit_until_that_is_preserved_again() {
    let desk = Desk::new();
    let units = ["atto.pdf", "mappa.pdf"].map(|name| desk.unit(name));
    let fascicolo = desk.fascicolo(&units);
    desk.send(&fascicolo);
    let id = desk.versamento(&fascicolo).row.id;
    let attention = || Vec::from_iter(desk.overview().unwrap().attention.iter().map(|row| row.id));
    desk.review_rapporto(id, true, "Tutto in ordine").unwrap();
    assert_eq!(attention(), [0; 0]);

    let forced = AnnulmentRequest {
        forced: true,
        ..annulment(&[&units[1]])
    };
    assert_eq!(outcomes(&desk.annul(&forced).unwrap()[0]), [Annulled]);
    let told = faldone_model::Message::new("problem-units-annulled")
        .count("count", 1)
        .with("keys", desk.unita(&units[1]).chiave);
    let row = desk.versamento(&fascicolo).row;
    assert_eq!((row.state, row.problem), (State::Accepted, Some(told)));
    assert_eq!(attention(), [id]);
    desk.review_rapporto(id, true, "Visto").unwrap();
    assert_eq!(attention(), [0; 0]);

    desk.reopen(&units[1]).unwrap();
    assert_eq!(desk.problem(&fascicolo), "problem-units-annulled");
    assert_eq!(desk.send(&units[1]), State::Accepted);
    assert_eq!(desk.versamento(&fascicolo).row.problem, None);
}

#[test]
fn a_refused_login_annuls_nothing_is_tried_once_and_pauses_the_conservator() {
    let remote = Remote::start();
    let desk = remote.desk();
    let unit = desk.unit("atto.pdf");
    let fascicolo = desk.fascicolo(std::slice::from_ref(&unit));
    desk.send(&fascicolo);
    remote.configure(|settings| settings.password = "cambiata".to_owned());
    let before = desk.requests().len();
    let requests = desk.annul(&annulment(&[&unit, &fascicolo])).unwrap();
    assert_eq!(
        requests.iter().flat_map(outcomes).collect::<Vec<_>>(),
        [Refused, Refused]
    );
    assert_eq!(desk.requests()[before..], ["RICH-ANN-VERS-001"]);
    assert_eq!(
        desk.queue_status().unwrap()[0].paused.as_ref().unwrap().id,
        "problem-login"
    );
}

#[test]
fn open_work_is_named_and_a_dropped_request_can_be_closed() {
    let desk = Desk::new();
    let unit = [desk.preserved("a.pdf")];
    let open = || {
        let open = desk.preview_annulment(&unit).unwrap().remove(0).open;
        Vec::from_iter(open.into_iter().map(|message| message.id))
    };
    let deferred = AnnulmentRequest {
        immediate: false,
        ..annulment(&unit.each_ref())
    };
    let request = desk.annul(&deferred).unwrap().remove(0);
    assert_eq!(open(), ["problem-annulment-open"]);
    assert_eq!(
        outcomes(&desk.close_annulment(request.id).unwrap()),
        [Refused]
    );
    assert_eq!(desk.state(&unit[0]), State::Accepted);
    desk.begin_update(&unit[0]).unwrap();
    assert_eq!(open(), ["problem-amendment-discarded"]);
}
