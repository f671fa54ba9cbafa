//! A week's rapporti: filtered, grouped by warning, reviewed together and exported.

use std::fs;

use faldone_archive::views::VersamentoQuery;
use faldone_model::State;
use faldone_sandbox::parer::Check;
use serde_json::{Value, json};

use crate::parer::packages::unzip;
use crate::support::{Desk, Remote, assert_worded, refusal};

fn query(filters: Value) -> VersamentoQuery {
    serde_json::from_value(filters).unwrap()
}

/// One plain acceptance, two with the same warning, and one refusal.
fn week(remote: &Remote) -> (Desk, String) {
    let desk = remote.desk();
    let first = desk.preserved("a.pdf");
    remote.configure(|settings| settings.checks.signed_file = Check::FORCEABLE);
    for (name, is_forced, state) in [
        ("b.pdf", true, State::Accepted),
        ("c.pdf", true, State::Accepted),
        ("d.pdf", false, State::Rejected),
    ] {
        let unit = desk.unit(name);
        desk.edit(&unit, json!({ "forza/conservazione": is_forced }));
        assert_eq!(desk.send(&unit), state);
    }
    (desk, first)
}

#[test]
fn rapporti_are_filtered_and_reviewed_by_the_cause_of_their_warnings() {
    let remote = Remote::start();
    let (desk, _) = week(&remote);
    let count = |filters| desk.list_versamenti(&query(filters)).unwrap().total;
    let today = jiff::Timestamp::now()
        .to_zoned_datetime(jiff::tz::TimeZone::system())
        .datetime()
        .date();
    assert_eq!(
        count(
            json!({ "from": today.yesterday().unwrap(), "to": today, "tipo": "Documento generico" })
        ),
        4
    );
    assert_eq!(count(json!({ "from": today.tomorrow().unwrap() })), 0);
    assert_eq!(count(json!({ "to": "31/12/2020" })), 0);
    assert_eq!(count(json!({ "tipo": "Fattura attiva" })), 0);
    assert_eq!(
        count(json!({ "states": ["accepted"], "withWarnings": true })),
        2
    );
    assert_eq!(
        refusal(desk.list_versamenti(&query(json!({ "to": "31/2/2020" })))),
        "error-bad-day"
    );

    let groups = desk.warning_groups(&query(json!({}))).unwrap();
    assert_eq!((groups.len(), groups[0].versamenti.len()), (1, 2));
    assert_worded(&groups[0].cause);
    assert_eq!(
        desk.review_rapporti(&groups[0].versamenti, true).unwrap(),
        2
    );
    assert_eq!(count(json!({ "reviewed": false, "withWarnings": true })), 0);
    assert_eq!(count(json!({ "reviewed": false })), 2);
}

#[test]
fn the_list_is_exported_in_words_and_the_originals_as_they_came() {
    let remote = Remote::start();
    let (desk, first) = week(&remote);
    let [list, originals] = ["elenco.csv", "originali.zip"].map(|name| desk.dir.path().join(name));
    assert_eq!(
        desk.export_rapporti_list(&query(json!({})), &list, "it")
            .unwrap(),
        4
    );
    let text = fs::read_to_string(list).unwrap();
    for words in [
        "Esito dato da",
        "Unità documentaria;Versamento",
        "Accettato;Esito positivo",
        "Il documento del conservatore",
    ] {
        assert!(text.contains(words), "{words}: {text}");
    }
    assert!(!text.contains("accepted") && !text.contains("Z;"), "{text}");

    assert_eq!(
        desk.export_original_rapporti(&query(json!({})), &originals)
            .unwrap(),
        4
    );
    let view = desk.versamento(&first);
    let expected = (
        format!("Rapporto {}.xml", view.row.chiave),
        view.rapporto_xml.unwrap().into_bytes(),
    );
    assert_eq!(unzip(&fs::read(originals).unwrap())[0], expected);
}
