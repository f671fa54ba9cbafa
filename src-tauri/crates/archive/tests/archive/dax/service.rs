//! Submit, poll and download, against the practice service.

use faldone_archive::views::RetrievalKind;
use faldone_formats::xml::Node;
use faldone_sandbox::dax::{Behaviour, packages_dir};

use super::*;
use crate::reference;
use crate::support::refusal;

fn behave(desk: &Desk, mtom: bool, loses_replies: bool) {
    Behaviour {
        mtom,
        loses_replies,
    }
    .save(&server_dir(desk))
    .unwrap();
}

fn received(desk: &Desk) -> Vec<PathBuf> {
    listed(packages_dir(&server_dir(desk)))
}

#[test]
fn a_package_is_accepted_only_by_its_report_and_comes_back_whole() {
    for mtom in [false, true] {
        let desk = service_desk();
        configure(&desk, json!({ "mtom": mtom }));
        behave(&desk, mtom, false);
        assert_eq!(failed_step(&desk), None);
        let id = book(&desk, 1);
        let noise: Vec<u8> = (0..300_000)
            .map(|_| fastrand::u8(..))
            .chain(*b"\r\n--\r\n")
            .collect();
        attach(&desk, &id, desk.file("dati è #1.bin", &noise));
        assert_eq!(settled(&desk, &id), State::Accepted);
        let (view, folder) = (desk.versamento(&id), received(&desk).remove(0));
        assert_eq!(
            view.rapporto_xml.unwrap(),
            fs::read_to_string(folder.join("SIPResult.xml")).unwrap()
        );
        assert_eq!(view.rapporto.unwrap().comparisons.len(), 4);
        assert_eq!(
            fs::read_to_string(folder.join("richiesta.xml"))
                .unwrap()
                .contains("xop:Include"),
            mtom
        );

        let back = desk
            .retrieve(&id, RetrievalKind::Files, &|_, _, _| true)
            .unwrap();
        assert!(back.verified && back.comparisons.len() == 3);
        let out = desk.dir.path().join("uscita");
        desk.export_recupero(back.id, &out).unwrap();
        assert!(fs::read(out.join("dati è #1.bin")).unwrap() == noise);

        let other = book(&desk, 2);
        assert_eq!(settled(&desk, &other), State::Accepted);
        let wrong = received(&desk)
            .into_iter()
            .find(|one| *one != folder)
            .unwrap();
        fs::copy(wrong.join("sip.zip"), folder.join("sip.zip")).unwrap();
        assert!(
            desk.retrieve(&id, RetrievalKind::Files, &|_, _, _| true)
                .unwrap()
                .differs
        );
    }
}

#[test]
fn the_queue_asks_by_itself_and_a_refused_item_is_rejected() {
    let desk = service_desk();
    let ids = [book(&desk, 1), book_of(&desk, desk.pdf("ancora.pdf"), 1)];
    ids.iter()
        .for_each(|id| assert_eq!(desk.send(id), State::Delivered));
    desk.drain(Patience::Settled).unwrap();
    assert_eq!(
        ids.each_ref().map(|id| desk.state(id)),
        [State::Accepted, State::Rejected]
    );
    assert!(
        desk.versamento(&ids[1])
            .rapporto_xml
            .unwrap()
            .contains("Codice=\"ERR\"")
    );
    assert!(desk.awaiting_poll().unwrap().is_empty());
}

#[test]
fn a_lost_reply_is_never_resent_and_a_report_from_elsewhere_settles_it() {
    let desk = service_desk();
    let id = book(&desk, 1);
    behave(&desk, false, true);
    assert_eq!(desk.send(&id), State::Unconfirmed);
    behave(&desk, false, false);
    assert_eq!(
        (desk.again(&id), desk.problem(&id)),
        (State::Unconfirmed, "problem-dax-lost-reply".to_owned())
    );
    assert_eq!(received(&desk).len(), 1);
    let report = examine(&desk, received(&desk)[0].join("SIPResult.xml"));
    confirm(&desk, &report, &id, true).unwrap();
    assert_eq!(desk.state(&id), State::Accepted);
    assert_eq!(
        refusal(desk.retrieve(&id, RetrievalKind::Files, &|_, _, _| true)),
        "error-dax-no-ticket"
    );
}

#[test]
fn a_report_that_falls_short_is_no_acceptance() {
    let desk = service_desk();
    let alterations = [
        ("-1-001\"", "-1-009\"", State::Conflict),
        ("-1-SD\"", "-2-SD\"", State::Conflict),
        ("-1\" r:RegId", "-2\" r:RegId", State::Conflict),
        ("r:Op=\"I\" r:RegId", "r:Op=\"I\" r:Altro", State::Conflict),
        ("r:Op=\"I\"", "r:Op=\"D\"", State::Conflict),
        (
            "<r:Esito r:Codice=\"OK\"/>",
            "<r:Esito r:Codice=\"FORSE\"/>",
            State::Conflict,
        ),
        (
            "          <r:Esito r:Codice=\"OK\"/>",
            "<r:Esito r:Codice=\"KO\"/>",
            State::Rejected,
        ),
        ("</r:SIPResult>", "", State::Delivered),
    ];
    for ((from, to, expected), month) in alterations.into_iter().zip(1..) {
        let (id, before) = (
            book(&desk, month),
            fs::read_dir(packages_dir(&server_dir(&desk)))
                .is_ok()
                .then(|| received(&desk)),
        );
        assert_eq!(desk.send(&id), State::Delivered);
        let folder = received(&desk)
            .into_iter()
            .find(|one| !before.iter().flatten().any(|old| old == one));
        let path = folder.unwrap().join("SIPResult.xml");
        let report = fs::read_to_string(&path).unwrap();
        assert!(report.contains(from), "{from}");
        fs::write(&path, report.replace(from, to)).unwrap();
        let versamento = desk.versamento(&id).row.id;
        let is_settled = desk
            .poll_outcome(versamento)
            .and_then(|_| desk.poll_outcome(versamento));
        assert_eq!(
            (desk.versamento(&id).row.state, is_settled.is_ok()),
            (expected, expected != State::Delivered),
            "{to}"
        );
    }
}

#[test]
fn wrong_credentials_pause_and_unsound_settings_are_refused() {
    let desk = service_desk();
    let id = book(&desk, 1);
    configure(&desk, json!({ "appId": "altra" }));
    assert_eq!(
        (desk.send(&id), desk.problem(&id)),
        (State::Queued, "problem-login".to_owned())
    );
    configure(&desk, json!({ "route": "folder" }));
    assert_eq!(
        (desk.again(&id), desk.problem(&id)),
        (State::Queued, "problem-dax-other-route".to_owned())
    );
    configure(
        &desk,
        json!({ "route": "service", "appId": "a\r\nX: y", "baseUrl": "http://dax.example", "code": "a.b" }),
    );
    let findings = desk.open_setup().unwrap().findings;
    let flawed: Vec<_> = findings
        .iter()
        .map(|finding| finding.path.rsplit('/').next().unwrap())
        .collect();
    assert_eq!(flawed, ["code", "baseUrl", "appId"]);
}

/// Without its import of `xmlmime`, which is by address and declares only an annotation.
fn standalone(schema: PathBuf, dir: &std::path::Path) -> PathBuf {
    let mut root = xml::parse(&fs::read(&schema).unwrap()).unwrap();
    root.children
        .retain(|node| !matches!(node, Node::Element(one) if one.local_name() == "import"));
    let copy = dir.join(schema.file_name().unwrap());
    fs::write(&copy, root.to_utf8()).unwrap();
    copy
}

#[test]
fn the_soap_bodies_are_valid_by_the_vendors_schemas() {
    let Some(reference) = reference::folder("DAX's SOAP bodies against their schemas") else {
        return;
    };
    let desk = service_desk();
    let id = book(&desk, 1);
    assert_eq!(settled(&desk, &id), State::Accepted);
    desk.retrieve(&id, RetrievalKind::Files, &|_, _, _| true)
        .unwrap();
    let schema = |service: &str| {
        standalone(
            reference.join(format!("dax/wsdl/WSCore{service}SipService.xsd")),
            desk.dir.path(),
        )
    };
    let read = |path: PathBuf| fs::read_to_string(path).unwrap();
    let reply = xml::parse_str(&desk.versamento(&id).reply_xml.unwrap()).unwrap();
    let reply = reply.at("Body/esitoSipResponse").unwrap().to_utf8();
    reference::assert_valid(
        schema("Receive"),
        &[read(received(&desk)[0].join("richiesta.xml"))],
    );
    reference::assert_valid(
        schema("Esito"),
        &[read(server_dir(&desk).join("ultima-esito.xml")), reply],
    );
    reference::assert_valid(
        schema("Send"),
        &[read(server_dir(&desk).join("ultima-send.xml"))],
    );
    assert_eq!(
        settled(&desk, &book_of(&desk, desk.pdf("ancora.pdf"), 1)),
        State::Rejected
    );
    let reports: Vec<_> = received(&desk)
        .iter()
        .map(|one| read(one.join("SIPResult.xml")))
        .collect();
    reference::assert_valid(reference.join("dax/v1.0/SIPResult.xsd"), &reports);
}
