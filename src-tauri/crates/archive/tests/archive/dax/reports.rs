//! A `SIPResult` that comes as a file or in a mail, and which submission it is about.

use faldone_archive::open_reply;
use faldone_model::rapporto::{CheckResult, Outcome};

use super::*;
use crate::reference;
use crate::support::refusal;

/// Each item is the id of its document and its code.
fn result(registered: &str, year: u16, items: &[(&str, &str)]) -> String {
    let item = |(document, code): &(&str, &str)| {
        let id = if *code == "KO" { "" } else { r#"a:RegId="r""# };
        format!(
            r#"<a:Item a:Id="s" a:type="SD" {id}><a:Esito a:Codice="{code}"/><a:Doc a:Id="{document}" {id}><a:Esito a:Codice="{code}"/></a:Doc></a:Item>"#
        )
    };
    let overall = if items.iter().all(|(_, code)| *code == "OK") {
        "OK"
    } else {
        "ERR"
    };
    format!(
        r#"<a:SIPResult xmlns:a="urn:IRIS:SIPResult.xsd"><a:RifSIP a:Id="p" a:RegId="{registered}"><a:TsVersamento>{year}-01-01T00:00:00</a:TsVersamento><a:Label>Città</a:Label></a:RifSIP>
        <a:ElaborazioneSIP><a:Esito a:Codice="{overall}"/><a:InfoDettaglio>{}</a:InfoDettaglio></a:ElaborazioneSIP></a:SIPResult>"#,
        items.iter().map(item).collect::<String>()
    )
}

fn mail(text: &str, attachment: &str) -> String {
    format!(
        "From: dax@regione.example\r\nSubject: Esito\r\nContent-Type: multipart/mixed; boundary=b\r\n\r\n--b\r\n\r\n{text}\r\n\
         --b\r\nContent-Type: text/xml; charset=utf-8; name=esito.xml\r\n\r\n{attachment}\r\n--b--\r\n"
    )
}

const NAMES: [&str; 2] = ["c_z999.libro1.LUL.LUL.pdf", "c_z999.libro2.LUL.LUL.pdf"];

fn delivered() -> (Desk, [String; 2]) {
    let desk = Desk::new();
    let ids = [1, 2].map(|month| book(&desk, month));
    assert!(ids.iter().all(|id| desk.send(id) == State::Delivered));
    (desk, ids)
}

#[test]
fn a_report_settles_a_file_only_where_its_name_leaves_no_doubt() {
    let (desk, ids) = delivered();
    let acceptable = |content: String| {
        let matches = examine(&desk, desk.file("esito", content)).matches;
        ids.each_ref().map(|id| {
            matches
                .iter()
                .any(|one| one.row.record == *id && one.can_accept)
        })
    };
    let nameless = result("A", 2999, &[("d", "OK")]);
    assert_eq!(
        acceptable(result("A", 2999, &[(NAMES[0], "KO"), (NAMES[1], "OK")])),
        [false, true]
    );
    assert_eq!(
        acceptable(mail(
            &format!("Per METADATI_{}.", NAMES[0].replace("pdf", "xml")),
            &nameless
        )),
        [true, false]
    );
    assert_eq!(
        acceptable(mail(&NAMES.join(" e "), &nameless)),
        [false, false]
    );
    assert_eq!(
        acceptable(mail(NAMES[0], &result("A", 2999, &[(NAMES[1], "OK")]))),
        [false, true]
    );
    assert_eq!(
        acceptable(mail(
            NAMES[0],
            &result("A", 2999, &[("d", "OK"), ("e", "KO")])
        )),
        [false, false]
    );
    assert_eq!(
        acceptable(result("A", 2020, &[(NAMES[0], "OK")])),
        [false, false]
    );
    assert_eq!(acceptable(nameless), [false, false]);

    // The notice of a system error may quote even the hash, and is still no rapporto.
    let sha256 = desk.unita(&ids[0]).files()[0].sha256.clone();
    let notice = examine(
        &desk,
        desk.file(
            "errore.eml",
            mail(&format!("Errore su {} {sha256}", NAMES[0]), ""),
        ),
    );
    assert_eq!(
        refusal(confirm(&desk, &notice, &ids[0], true)),
        "error-report-proves-nothing"
    );
    confirm(&desk, &notice, &ids[0], false).unwrap();
    assert_eq!(desk.state(&ids[0]), State::Rejected);
}

#[test]
fn a_report_that_names_no_file_is_paired_by_a_person_and_only_once() {
    let (desk, ids) = delivered();
    let [first, second] = ids.each_ref().map(|id| desk.versamento(id).row.id);
    let pair = |versamento, content: String| {
        desk.examine_pairing(versamento, &desk.file("esito", content))
    };
    let nameless = result("A", 2999, &[("d", "OK")]);
    assert_eq!(
        examine(&desk, desk.file("esito", &nameless))
            .problem
            .unwrap()
            .id,
        "error-dax-report-unpaired"
    );
    assert_eq!(
        refusal(pair(first, result("A", 2999, &[(NAMES[1], "OK")]))),
        "error-cannot-pair"
    );
    assert_eq!(
        refusal(pair(first, result("A", 2020, &[("d", "OK")]))),
        "error-report-earlier"
    );
    let pairing = pair(first, mail("Buongiorno", &nameless)).unwrap();
    assert_eq!(
        (pairing.label.as_str(), desk.state(&ids[0])),
        ("Città", State::Delivered)
    );
    desk.confirm_pairing(first, &pairing.report).unwrap();
    let view = desk.versamento(&ids[0]);
    assert_eq!(
        (view.row.state, view.rapporto_xml),
        (State::Accepted, Some(nameless))
    );
    assert_eq!(
        view.rapporto.unwrap().notes[0].id,
        "note-dax-paired-by-hand"
    );
    assert_eq!(
        refusal(desk.confirm_pairing(second, &pairing.report)),
        "error-report-used"
    );
    desk.confirm_pairing(
        second,
        &pair(second, result("B", 2999, &[("d", "KO")]))
            .unwrap()
            .report,
    )
    .unwrap();
    assert_eq!(desk.state(&ids[1]), State::Rejected);
}

#[test]
fn a_reply_is_read_bare_or_from_a_mail() {
    let desk = Desk::new();
    let outcome = |content: String| {
        open_reply(&desk.file("esito", content)).map(|reply| reply.rapporto.outcome)
    };
    assert_eq!(
        outcome(result("A", 2020, &[("d", "OK")])),
        Ok(Outcome::Positive)
    );
    assert_eq!(
        outcome(mail("", &result("A", 2020, &[("d", "OK"), ("e", "KO")]))),
        Ok(Outcome::Negative)
    );
    assert_eq!(
        outcome(result("A", 2020, &[("d", "WARN")]).replace("ERR", "WARN")),
        Ok(Outcome::Warning)
    );
    assert_eq!(
        refusal(outcome(mail("Errore di sistema", ""))),
        "error-not-a-reply"
    );
    assert_eq!(refusal(outcome(String::new())), "parer-xml-empty");
}

#[test]
fn the_sample_reports_give_each_item_its_state() {
    use CheckResult::{Failed, Passed, Warning};
    let Some(reference) = reference::folder("DAX's sample reports") else {
        return;
    };
    let desk = service_desk();
    let samples = [
        (
            "OK",
            Outcome::Positive,
            vec![Passed, Passed, Passed],
            State::Accepted,
        ),
        (
            "ERR",
            Outcome::Negative,
            vec![Warning, Failed, Failed],
            State::Rejected,
        ),
        ("KO", Outcome::Negative, vec![Failed], State::Rejected),
    ];
    for ((name, outcome, results, state), month) in samples.into_iter().zip(1..) {
        let path = reference.join(format!("dax/constructed/SIPResult-{name}.xml"));
        let rapporto = open_reply(&path).unwrap().rapporto;
        assert_eq!(
            (
                rapporto.outcome,
                rapporto.checks.iter().map(|check| check.result).collect()
            ),
            (outcome, results)
        );
        assert_eq!(
            rapporto
                .remarks
                .iter()
                .any(|remark| remark.code == "PROVA-1"),
            state == State::Rejected
        );

        let id = book(&desk, month);
        assert_eq!(desk.send(&id), State::Delivered);
        let ours = index(&desk, &id)
            .child("SelfDescription")
            .unwrap()
            .attribute("Id")
            .unwrap()
            .to_owned();
        let text = fs::read_to_string(path).unwrap();
        let text = text
            .replace("SIP-1", &ours)
            .replace("SD-1", &format!("{ours}-SD"))
            .replace("DOC-1", &format!("{ours}-001"));
        let report = examine(&desk, desk.file("esito.xml", text));
        confirm(&desk, &report, &id, report.matches[0].can_accept).unwrap();
        assert_eq!(desk.versamento(&id).row.state, state);
    }
}
