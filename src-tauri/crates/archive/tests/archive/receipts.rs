//! When a submission counts as accepted, and what comes back afterwards.

use std::fs;

use faldone_archive::views::{RetrievalKind, Target, VersamentoQuery};
use faldone_model::rapporto::Outcome;
use faldone_model::{Ruolo, State};
use faldone_sandbox::parer::{Fault, Service, stored_fascicoli};
use serde_json::json;

use crate::support::{Desk, Remote, refusal};

#[test]
fn a_fascicolo_goes_after_its_units_and_their_files_come_back_identical() {
    let desk = Desk::new();
    let names = [
        "Det. n°5 + all. #1 (100%) & c.pdf",
        "Perché l’area è vincolata.pdf",
    ];
    let unit = desk.unit(names[0]);
    let target = Target::Unita {
        id: unit.clone(),
        ruolo: Ruolo::Allegato,
        before: None,
    };
    desk.drop_on(target, &[desk.pdf(names[1])]);
    desk.edit(
        &unit,
        json!({ "oggetto": "L’area – 100 € <b>&</b> 🏛", "chiave/numero": "123/2025" }),
    );
    let fascicolo = desk.fascicolo(std::slice::from_ref(&unit));

    assert_eq!(desk.send(&fascicolo), State::Accepted);
    assert_eq!(desk.requests(), ["POSITIVO"; 3]);
    let stored = desk.stored().remove(0);
    assert!(stored.sip.is_ascii());
    assert!(
        stored
            .canonical_sip
            .contains("L’area – 100 € &lt;b&gt;&amp;&lt;/b&gt; 🏛")
    );
    let view = desk.versamento(&unit);
    assert_eq!(view.index_xml, stored.sip);
    assert_eq!(view.rapporto_xml.unwrap(), stored.receipt);
    assert_eq!(
        view.rapporto
            .unwrap()
            .comparisons
            .iter()
            .filter(|c| c.is_hash && c.agrees)
            .count(),
        3
    );
    assert!(!view.row.legal_value);

    for kind in [RetrievalKind::Files, RetrievalKind::Esibizione] {
        let recupero = desk.retrieve(&unit, kind, &|_, _, _| true).unwrap();
        assert!(recupero.verified);
        let out = desk.dir.path().join(kind.name());
        desk.export_recupero(recupero.id, &out).unwrap();
        for name in names {
            assert_eq!(
                fs::read(out.join(name)).unwrap(),
                fs::read(desk.pdf(name)).unwrap()
            );
        }
    }
}

#[test]
fn a_reply_lost_after_storage_ends_as_one_accepted_submission() {
    let desk = Desk::new();
    let unit = desk.unit("atto.pdf");
    desk.inject(Service::Unita, Fault::CutAfterStorage);
    assert_eq!(desk.send(&unit), State::Unconfirmed);
    assert_eq!(refusal(desk.reopen(&unit)), "error-cannot-reopen");

    assert_eq!(desk.again(&unit), State::Accepted);
    assert_eq!(desk.stored().len(), 1);
    assert_eq!(
        desk.list_versamenti(&VersamentoQuery::default())
            .unwrap()
            .total,
        1
    );
    assert_eq!(
        desk.versamento(&unit).rapporto_xml.unwrap(),
        desk.stored()[0].receipt
    );
    let asked = faldone_sandbox::parer::logged_requests(&desk.parer)
        .unwrap()
        .pop()
        .unwrap();
    assert_eq!(asked.parts, ["VERSIONE", "LOGINNAME", "PASSWORD", "XMLSIP"]);
}

#[test]
fn a_request_lost_before_storage_is_sent_again() {
    for (fault, problem) in [
        (Fault::CutBeforeStorage, "problem-no-reply"),
        (Fault::Http500, "problem-server-fault"),
        (Fault::HtmlPage, "problem-not-xml"),
    ] {
        let desk = Desk::new();
        let unit = desk.unit("atto.pdf");
        desk.inject(Service::Unita, fault);
        assert_eq!(desk.send(&unit), State::Unconfirmed);
        assert_eq!(desk.problem(&unit), problem);
        assert_eq!(desk.again(&unit), State::Accepted);
        assert_eq!(desk.requests()[1..], ["WS-CHECK", "POSITIVO"]);
    }
}

#[test]
fn a_missing_earlier_receipt_is_fetched() {
    let remote = Remote::start();
    remote.configure(|settings| settings.checks.duplicate_receipt_is_sentence = true);
    let desk = remote.desk();
    let unit = desk.unit("atto.pdf");
    desk.inject(Service::Unita, Fault::CutAfterStorage);
    desk.inject(Service::Recupero, Fault::TruncatedZip);
    desk.send(&unit);
    assert_eq!(desk.again(&unit), State::Unconfirmed);
    assert_eq!(desk.again(&unit), State::Accepted);
}

#[test]
fn a_foreign_unit_under_our_key_is_a_conflict() {
    let remote = Remote::start();
    let (theirs, ours) = (remote.desk(), remote.desk());
    assert_eq!(theirs.send(&theirs.unit("altro.pdf")), State::Accepted);
    let unit = ours.unit("atto.pdf");
    ours.inject(Service::Unita, Fault::CutBeforeStorage);
    ours.send(&unit);
    assert_eq!(ours.again(&unit), State::Conflict);
    assert_eq!(
        refusal(ours.retrieve(&unit, RetrievalKind::Files, &|_, _, _| true)),
        "error-not-accepted"
    );

    ours.reopen(&unit).unwrap();
    assert_eq!(ours.send(&unit), State::Conflict);
    ours.reopen(&unit).unwrap();
    ours.edit(&unit, json!({ "chiave/numero": "2" }));
    assert_eq!(ours.send(&unit), State::Accepted);
    assert_eq!(
        ours.list_versamenti(&VersamentoQuery::default())
            .unwrap()
            .total,
        3
    );
}

#[test]
fn a_rapporto_with_a_wrong_hash_is_never_accepted() {
    for (fault, label) in [
        (Fault::WrongFileHash, "literal"),
        (Fault::WrongIndexHash, "compared-index"),
    ] {
        let desk = Desk::new();
        let unit = desk.unit("atto.pdf");
        let fascicolo = desk.fascicolo(std::slice::from_ref(&unit));
        desk.inject(Service::Unita, fault);
        assert_eq!(desk.send(&fascicolo), State::Queued);
        assert_eq!(desk.problem(&fascicolo), "problem-waits-for-unsent");
        assert_eq!(desk.again(&unit), State::Conflict);
        let rapporto = desk.versamento(&unit).rapporto.unwrap();
        assert_eq!(rapporto.outcome, Outcome::Positive);
        let differing: Vec<_> = rapporto.comparisons.iter().filter(|c| !c.agrees).collect();
        assert_eq!(
            (differing.len(), differing[0].label.id.as_str()),
            (1, label)
        );
        assert_eq!(desk.overview().unwrap().attention.len(), 2);
    }
}

#[test]
fn a_warning_means_stored() {
    let desk = Desk::new();
    let unit = desk.unit("atto.pdf");
    desk.edit(
        &unit,
        json!({ "chiave/registro": "DET", "chiave/numero": "bis", "forza/formatoNumero": true }),
    );
    assert_eq!(desk.send(&unit), State::Accepted);
    let view = desk.versamento(&unit);
    assert!(view.row.has_warnings);
    assert_eq!(view.rapporto.unwrap().remarks[0].code, "UD-007-001");
}

#[test]
fn a_fascicolo_whose_reply_was_lost_is_accepted_only_with_its_receipt() {
    for (gives_receipt, expected) in [(true, State::Accepted), (false, State::Unconfirmed)] {
        let remote = Remote::start();
        remote.configure(|settings| {
            settings.checks.duplicate_fascicolo_returns_receipt = gives_receipt
        });
        let desk = remote.desk();
        let fascicolo = desk.fascicolo(&[desk.unit("atto.pdf")]);
        desk.inject(Service::Fascicolo, Fault::CutAfterStorage);
        assert_eq!(desk.send(&fascicolo), State::Unconfirmed);
        assert_eq!(desk.again(&fascicolo), expected);
        assert_eq!(stored_fascicoli(&desk.parer).unwrap().len(), 1);
    }
}

#[test]
fn a_foreign_fascicolo_under_our_key_is_a_conflict() {
    let remote = Remote::start();
    let theirs = remote.desk();
    assert_eq!(
        theirs.send(&theirs.fascicolo(&[theirs.unit("altro.pdf")])),
        State::Accepted
    );
    let chiave = json!(theirs.as_fascicolo(&theirs.fascicolo(&[])).chiave.anno);

    // Alike in all that a receipt shows, but we never sent it.
    let twin = remote.desk();
    let fascicolo = twin.fascicolo(&[]);
    twin.add_unit_by_key(&fascicolo).unwrap();
    twin.edit(
        &fascicolo,
        json!({ "contenuto/0/chiave": { "registro": "PG", "anno": chiave, "numero": "1" } }),
    );
    assert_eq!(twin.send(&fascicolo), State::Conflict);

    // We may have sent it, but it holds another unit.
    let ours = remote.desk();
    let unit = ours.unit("atto.pdf");
    ours.edit(&unit, json!({ "chiave/numero": "2" }));
    let fascicolo = ours.fascicolo(&[unit]);
    ours.inject(Service::Fascicolo, Fault::CutBeforeStorage);
    ours.send(&fascicolo);
    assert_eq!(ours.again(&fascicolo), State::Conflict);
}

#[test]
fn a_damaged_package_is_never_verified() {
    let desk = Desk::new();
    let unit = desk.unit("atto.pdf");
    desk.send(&unit);
    let retrieve = || desk.retrieve(&unit, RetrievalKind::Files, &|_, _, _| true);
    for fault in [Fault::AlteredFile, Fault::MissingEntry] {
        desk.inject(Service::Recupero, fault);
        assert!(!retrieve().unwrap().verified);
    }
    desk.inject(Service::Recupero, Fault::TruncatedZip);
    assert_eq!(refusal(retrieve()), "error-damaged-package");
    assert_eq!(
        refusal(desk.retrieve(&unit, RetrievalKind::Files, &|_, _, _| false)),
        "error-cancelled"
    );
    assert!(retrieve().unwrap().verified);
}

#[test]
fn a_dry_run_stores_nothing_and_accepts_nothing() {
    let desk = Desk::new();
    let unit = desk.unit("atto.pdf");
    assert_eq!(desk.dry_run(&unit).unwrap().outcome, Outcome::Positive);
    assert_eq!(desk.state(&unit), State::Draft);
    assert!(desk.stored().is_empty());
}
