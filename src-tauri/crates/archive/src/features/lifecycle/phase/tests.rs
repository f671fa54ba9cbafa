use faldone_model::Rapporto;
use faldone_model::rapporto::{Comparison, Outcome};

use super::*;

fn evidence(outcome: Outcome, theirs: &str) -> Evidence {
    let comparisons = vec![Comparison::of_text(Message::literal(""), "ours", theirs)];
    Evidence {
        rapporto: Rapporto {
            comparisons,
            ..Rapporto::new(outcome)
        },
        reply: Vec::new(),
        document: Some(Vec::new()),
    }
}

fn events(evidence: &Evidence) -> Vec<Event<'_>> {
    let problem = || Message::literal("");
    let mut events = vec![
        Event::Scheduled { at: "later" },
        Event::Retried,
        Event::Cleared,
        Event::Delivered { problem: None },
        Event::Accepted(Proof::by_document(evidence).unwrap()),
        Event::Rejected(evidence, None),
        Event::Conflicted(evidence),
        Event::Withdrawn,
        Event::Accepted(Proof::by_person(evidence).unwrap()),
        Event::Corrected,
        Event::Annulled,
        Event::Restored,
    ];
    for (owner, may_be_stored) in [("a", false), ("a", true), ("b", false)] {
        events.extend([Event::Claimed { owner }, Event::SenderDied { owner }]);
        events.push(Event::SetAside {
            may_be_stored,
            problem: problem(),
        });
        let failed = |next| Event::Failed {
            owner,
            may_be_stored,
            next,
            problem: problem(),
        };
        events.extend([None, Some("soon".to_owned())].map(failed));
    }
    events
}

/// Calls `check` with every transition that can be reached from a newly queued versamento.
fn for_each_transition(check: impl Fn(&Phase, &Event, &Phase)) {
    let evidence = evidence(Outcome::Positive, "ours");
    let mut reached = vec![Phase::Queued(Attempts::default(), Due::At("now".into()))];
    let mut done = 0;
    while let Some(phase) = reached.get(done).cloned() {
        for event in events(&evidence) {
            let Some(next) = phase.next(&event, "now") else {
                continue;
            };
            check(&phase, &event, &next);
            if !reached.contains(&next) && next.attempts().is_none_or(|so_far| so_far.failures < 3)
            {
                reached.push(next);
            }
        }
        done += 1;
    }
    assert!(
        State::ALL
            .iter()
            .all(|state| reached.iter().any(|phase| phase.state() == *state))
    );
}

#[test]
fn only_a_person_takes_away_the_doubt_of_a_package_that_will_be_sent_again() {
    for_each_transition(|before, event, after| {
        if let (Some(was), Some(is)) = (before.attempts(), after.attempts()) {
            assert!(
                is.may_be_stored || !was.may_be_stored || matches!(event, Event::Cleared),
                "{before:?} {event:?}"
            );
        }
        if let Phase::Unconfirmed(so_far, _) = after {
            assert!(so_far.may_be_stored, "{before:?} {event:?}");
        }
    });
}

#[test]
fn what_is_settled_is_never_sent_again_and_only_an_annulment_or_a_correction_changes_it() {
    for_each_transition(|before, event, after| {
        if before.attempts().is_none() {
            assert_eq!(after.attempts(), None, "{before:?} {event:?}");
        }
        if matches!(event, Event::Corrected) {
            assert!(
                matches!(before, Phase::Accepted(Witness::Person) | Phase::Rejected)
                    && *after == Phase::Delivered
            );
        } else if before.attempts().is_none() && before != after && *before != Phase::Delivered {
            assert_eq!((before.state(), after), (State::Accepted, &Phase::Annulled));
        }
    });
}

#[test]
fn what_is_on_the_wire_belongs_to_its_sender() {
    let sending = Phase::Sending(Attempts::default(), "a".into());
    let failed = Event::Failed {
        owner: "b",
        may_be_stored: false,
        next: None,
        problem: Message::literal(""),
    };
    for event in [
        failed,
        Event::Claimed { owner: "b" },
        Event::SenderDied { owner: "b" },
        Event::Withdrawn,
        Event::Retried,
    ] {
        assert_eq!(sending.next(&event, "now"), None, "{event:?}");
    }
}

#[test]
fn a_proof_needs_a_rapporto_that_agrees_and_does_not_refuse() {
    let compares_nothing = Evidence {
        rapporto: Rapporto::new(Outcome::Positive),
        ..evidence(Outcome::Positive, "")
    };
    for flawed in [
        evidence(Outcome::Positive, "theirs"),
        evidence(Outcome::Negative, "ours"),
        compares_nothing,
    ] {
        assert!(Proof::by_document(&flawed).is_none() && Proof::by_person(&flawed).is_none());
    }
    let undocumented = Evidence {
        document: None,
        ..evidence(Outcome::Positive, "ours")
    };
    assert!(Proof::by_document(&undocumented).is_none());
}
