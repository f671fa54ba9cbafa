use std::slice::from_ref;

use faldone_archive::views::{RecordQuery, VersamentoQuery};
use faldone_model::State;
use serde_json::{Value, json};

use super::{SOUND, database, flaws};
use crate::support::Desk;

/// Also checks that the total is that of the rows, with a search and without.
fn listed(desk: &Desk, filters: Value) -> Vec<String> {
    let query: RecordQuery = serde_json::from_value(filters).unwrap();
    let page = desk.list_records(&query).unwrap();
    assert_eq!(page.total, page.rows.len() as u64);
    let searching = RecordQuery {
        search: Some("-".to_owned()),
        ..query
    };
    assert_eq!(desk.list_records(&searching).unwrap(), page);
    page.rows.into_iter().map(|row| row.oggetto).collect()
}

#[test]
fn filters_and_their_totals_follow_every_change() {
    let desk = Desk::new();
    let [a, b, c, d] = ["a.pdf", "b.pdf", "c.pdf", "d.pdf"].map(|name| desk.unit(name));
    desk.edit(&a, json!({ "chiave/registro": "DET", "chiave/anno": "2020", "data": "1/1/2020", "fascicoli": [{ "classifica": "1.8" }] }));
    desk.edit(&b, json!({ "fascicoli": [{ "classifica": "10" }] }));
    desk.edit(&d, json!({ "tipologia": "Fattura attiva" }));
    let fascicolo = desk.fascicolo(from_ref(&c));
    let check = |filters: Value, expected: &[&str]| {
        assert_eq!(listed(&desk, filters.clone()), expected, "{filters}")
    };
    check(json!({ "anno": 2020, "registro": "DET" }), &["a.pdf"]);
    check(json!({ "tipo": "Fattura attiva" }), &["d.pdf"]);
    check(json!({ "classifica": "1" }), &["a.pdf"]);
    check(
        json!({ "classifica": "6" }),
        &["Pratica d’esempio", "c.pdf"],
    );
    check(json!({ "conservatore": "aruba" }), &["d.pdf"]);
    check(
        json!({ "ids": [a, c], "sort": "oggetto" }),
        &["a.pdf", "c.pdf"],
    );
    check(
        json!({ "kind": "unita", "loose": true }),
        &["d.pdf", "b.pdf", "a.pdf"],
    );

    desk.edit(&fascicolo, json!({ "classificazione": "4.3" }));
    check(json!({ "classifica": "6" }), &[]);
    check(json!({ "classifica": "4.3", "kind": "unita" }), &["c.pdf"]);
    let removal = desk.remove_records(from_ref(&fascicolo)).unwrap();
    check(json!({ "classifica": "4" }), &[]);
    check(
        json!({ "loose": true }),
        &["d.pdf", "c.pdf", "b.pdf", "a.pdf"],
    );
    desk.undo(removal).unwrap();
    assert_eq!(desk.send(&fascicolo), State::Accepted);
    check(
        json!({ "states": ["accepted"], "conservatore": "ParER di prova" }),
        &["Pratica d’esempio", "c.pdf"],
    );

    let overview = desk.overview().unwrap();
    let counts = overview
        .counts
        .iter()
        .map(|one| (one.state.name(), one.kind.name(), one.count));
    assert_eq!(
        Vec::from_iter(counts),
        [
            ("accepted", "fascicolo", 1),
            ("accepted", "unita", 1),
            ("draft", "unita", 3)
        ]
    );
    assert_eq!(
        overview.months.iter().map(|month| month.count).sum::<u32>(),
        2
    );
    let with_rapporto = VersamentoQuery {
        with_rapporto: Some(true),
        limit: Some(1),
        ..VersamentoQuery::default()
    };
    let page = desk.list_versamenti(&with_rapporto).unwrap();
    assert_eq!((page.total, &page.rows[0].record), (2, &fascicolo));
    assert_eq!(flaws(&desk), SOUND);
}

/// A long list is read by other plans than a short one.
#[test]
fn a_long_list_has_the_same_pages_in_every_order() {
    let desk = Desk::new();
    desk.accepted("a.pdf");
    let database = database(&desk);
    let copies = "WITH RECURSIVE n (i) AS (SELECT 2 UNION ALL SELECT i + 1 FROM n WHERE i < 7000)
        INSERT INTO records (id, kind, key, registro, anno, numero, counter, oggetto, tipo, items, search, state, updated_at, body, classifica)
        SELECT 'r' || i, kind, i, registro, iif(i % 7, 2003, 2000 + i % 5), i, i, 'atto ' || (i * 7919 % 1000), tipo, items, '', state, updated_at, body,
            iif(i % 10, '6.' || (i % 3), '') FROM n, records WHERE seq = 1";
    database.execute(copies, []).unwrap();
    let search = |text: &str, at_most| {
        let query = RecordQuery {
            at_most,
            limit: Some(1),
            ..super::words(text)
        };
        let page = desk.list_records(&query).unwrap();
        (page.total, page.rows[0].id.clone())
    };
    assert_eq!(search("a.pdf documento", None), (7000, "r7000".to_owned()));
    assert_eq!(search("pdf", Some(600)), (600, "r7000".to_owned()));
    let orders = [
        (json!(null), "seq DESC"),
        (json!("oggetto"), "oggetto, seq"),
        (json!("chiave"), "anno, counter"),
    ];
    let filters = [
        ("", None, "1"),
        ("6", None, "classifica != ''"),
        ("6.1", None, "classifica = '6.1'"),
        ("", Some(2003), "anno = 2003"),
        ("", Some(2001), "anno = 2001"),
    ];
    for (sort, order) in orders {
        for ((classifica, anno, condition), offset) in filters
            .into_iter()
            .flat_map(|one| [(one, 0), (one, 2000), (one, 6000)])
        {
            let query = json!({ "kind": "unita", "sort": sort, "classifica": classifica, "anno": anno, "offset": offset, "limit": 20 });
            let page = desk
                .list_records(&serde_json::from_value(query.clone()).unwrap())
                .unwrap();
            let mut all = database
                .prepare(&format!(
                    "SELECT id FROM records WHERE {condition} ORDER BY {order}"
                ))
                .unwrap();
            let all: Vec<String> = all
                .query_map([], |row| row.get(0))
                .unwrap()
                .flatten()
                .collect();
            assert_eq!(page.total, all.len() as u64, "{query}");
            let expected = all.iter().skip(offset).take(20);
            assert!(page.rows.iter().map(|row| &row.id).eq(expected), "{query}");
        }
    }
}

#[test]
fn the_end_of_retention_is_listed_and_nothing_is_deleted() {
    let desk = Desk::new();
    let dated = |name: &str, year: i16, classifica: &str| {
        let id = desk.unit(name);
        desk.edit(&id, json!({ "data": format!("1/1/{year}"), "chiave/anno": year.to_string(), "chiave/numero": name, "fascicoli": [{ "classifica": classifica }] }));
        id
    };
    let year = jiff::Timestamp::now()
        .to_zoned_datetime(jiff::tz::TimeZone::system())
        .year();
    let filed = dated("1", 2001, "1.8");
    dated("2", 2002, "1.8");
    for id in [
        dated("3", year - 7, "1.8"),
        dated("4", year - 3, "1.8"),
        dated("5", 2003, "6.3"),
    ] {
        assert_eq!(desk.send(&id), State::Accepted);
    }
    let fascicolo = desk.fascicolo(&[filed]);
    desk.edit(
        &fascicolo,
        json!({ "classificazione": "1.8", "dataApertura": "1/1/2001", "dataChiusura": "2/2/2004" }),
    );
    assert_eq!(desk.send(&fascicolo), State::Accepted);

    let ending = |years| {
        let rows = desk.list_expiring(years, 0, 10).unwrap().rows.into_iter();
        Vec::from_iter(rows.map(|one| format!("{} {}", one.row.oggetto, one.until)))
    };
    let ended = [
        "Pratica d’esempio 2009-12-31".to_owned(),
        format!("3 {}-12-31", year - 2),
    ];
    assert_eq!(ending(1), ended);
    assert_eq!(ending(u32::MAX)[2..], [format!("4 {}-12-31", year + 2)]);
    let sheet = desk.beside("scadenze.csv");
    assert_eq!(desk.export_expiring(0, &sheet, "it").unwrap(), 2);
    assert!(
        std::fs::read_to_string(sheet)
            .unwrap()
            .contains(";5;2009-12-31")
    );
    desk.do_what_is_due(&super::go_on).unwrap();
    assert_eq!(
        (super::verified(&desk).files, listed(&desk, json!({})).len()),
        (5, 6)
    );
}
