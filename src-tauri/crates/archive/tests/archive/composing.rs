//! Arranging, editing and removing drafts.

use faldone_archive::views::{RecordQuery, Target};
use faldone_model::{Kind, Record, Ruolo};
use serde_json::json;

use crate::support::{Desk, edits, refusal};

fn outline(desk: &Desk, id: &str) -> Vec<String> {
    let documents = desk.unita(id).documenti.into_iter();
    documents
        .map(|d| format!("{} {} {}", d.ruolo.name(), d.tipo, d.componenti[0].nome))
        .collect()
}

fn role(id: &str, ruolo: Ruolo) -> Target {
    Target::Unita {
        id: id.to_owned(),
        ruolo,
        before: None,
    }
}

#[test]
fn files_move_between_units_and_roles_and_back() {
    let desk = Desk::new();
    let (atto, mappa) = (desk.unit("atto.pdf"), desk.unit("mappa.pdf"));
    let fascicolo = desk.fascicolo(&[atto.clone(), mappa.clone()]);
    let merged = desk
        .move_node(&mappa, None, &role(&atto, Ruolo::Allegato))
        .unwrap();
    assert_eq!(
        outline(&desk, &atto),
        [
            "principale Documento atto.pdf",
            "allegato Allegato mappa.pdf"
        ]
    );
    assert_eq!(desk.as_fascicolo(&fascicolo).contenuto.len(), 1);

    let allegato = desk.unita(&atto).documenti[1].id.clone();
    let swapped = desk
        .move_node(&atto, Some(&allegato), &role(&atto, Ruolo::Principale))
        .unwrap();
    assert_eq!(
        outline(&desk, &atto),
        [
            "principale Documento mappa.pdf",
            "allegato Allegato atto.pdf"
        ]
    );
    assert_eq!(refusal(desk.undo(merged)), "error-cannot-undo");

    desk.undo(swapped).unwrap();
    desk.undo(merged).unwrap();
    assert_eq!(outline(&desk, &mappa), ["principale Documento mappa.pdf"]);
    assert_eq!(desk.as_fascicolo(&fascicolo).contenuto.len(), 2);
}

#[test]
fn a_move_that_cannot_land_loses_nothing() {
    let desk = Desk::new();
    let unit = desk.unit("atto.pdf");
    let before = desk.unita(&unit);
    let documento = before.documenti[0].id.clone();
    let into_itself = Target::Documento {
        unita: unit.clone(),
        documento: documento.clone(),
    };
    assert_eq!(
        refusal(desk.move_node(&unit, Some(&documento), &into_itself)),
        "error-bad-target"
    );
    for values in [
        json!({ "documenti": [] }),
        json!({ "documenti/0/componenti/0/file": null }),
        json!({ "ogetto": "x" }),
    ] {
        assert_eq!(
            refusal(desk.edit_record(&unit, &edits(values))),
            "error-bad-edit"
        );
    }
    assert_eq!(desk.unita(&unit), before);
}

#[test]
fn a_removed_unit_leaves_its_fascicolo_and_returns_to_its_place() {
    let desk = Desk::new();
    let units = ["a.pdf", "b.pdf", "c.pdf"].map(|name| desk.unit(name));
    let fascicolo = desk.fascicolo(&units);
    desk.move_content(&fascicolo, 2, 0).unwrap();
    let order = || {
        desk.as_fascicolo(&fascicolo)
            .unit_ids()
            .map(|id| desk.unita(id).oggetto)
            .collect::<Vec<_>>()
    };
    let change = desk.remove_records(&units[..1]).unwrap();
    assert_eq!(order(), ["c.pdf", "b.pdf"]);
    desk.undo(change).unwrap();
    assert_eq!(order(), ["c.pdf", "a.pdf", "b.pdf"]);

    desk.send(&units[0]);
    assert_eq!(refusal(desk.remove_records(&units)), "error-not-draft");
    assert_eq!(order().len(), 3);
}

#[test]
fn many_units_are_edited_at_once() {
    let desk = Desk::new();
    let units = ["a.pdf", "b.pdf"].map(|name| desk.unit(name));
    desk.edit_many(
        &units,
        &edits(json!({ "tipologia": "Fattura passiva", "datiSpecifici/DataFattura": "1/1/2020" })),
    )
    .unwrap();
    for (unit, key) in units.iter().zip(["1", "2"]) {
        let unita = desk.unita(unit);
        assert_eq!(
            (unita.chiave.registro.as_str(), unita.chiave.numero.as_str()),
            ("FP", key)
        );
        assert_eq!(
            (unita.documenti[0].tipo.as_str(), unita.dati_specifici.len()),
            ("Fattura", 1)
        );
    }
}

#[test]
fn a_procedimento_is_a_template() {
    let desk = Desk::new();
    let id = desk
        .create_record(
            Kind::Fascicolo,
            Some("EDIL-01 – Permesso di costruire"),
            None,
        )
        .unwrap();
    let fascicolo = desk.as_fascicolo(&id);
    let filled = [
        fascicolo.tipo,
        fascicolo.classificazione,
        fascicolo.tempo_conservazione,
        fascicolo.procedimento.materia,
    ];
    assert_eq!(
        filled,
        [
            "Fascicolo di procedimento",
            "6.3",
            "9999",
            "Edilizia privata"
        ]
    );
    let unit = desk
        .create_record(
            Kind::Unita,
            Some("EDIL-01 – Permesso di costruire"),
            Some(&id),
        )
        .unwrap();
    assert_eq!(desk.unita(&unit).fascicoli[0].classifica, "6.3");
}

#[test]
fn retention_follows_the_classification_until_it_is_typed() {
    let desk = Desk::new();
    let id = desk.fascicolo(&[]);
    let after = |values| {
        desk.edit(&id, values);
        desk.as_fascicolo(&id).tempo_conservazione
    };
    assert_eq!(after(json!({ "classificazione": "4.4" })), "10");
    assert_eq!(after(json!({ "tempoConservazione": "15" })), "15");
    assert_eq!(after(json!({ "classificazione": "6.3" })), "15");
}

#[test]
fn a_search_is_plain_words_whatever_is_typed() {
    let desk = Desk::new();
    desk.unit("Perché l’area è vincolata al 100%.pdf");
    desk.unit("altro.pdf");
    for (search, expected) in [
        ("PERCHE l'area", 1),
        ("100%", 1),
        ("%", 1),
        ("_", 0),
        ("' OR 1=1 --", 0),
        ("pg-", 2),
    ] {
        let query = RecordQuery {
            search: Some(search.into()),
            ..RecordQuery::default()
        };
        assert_eq!(
            desk.list_records(&query).unwrap().total,
            expected,
            "{search}"
        );
    }
}

#[test]
fn a_fascicolo_follows_what_is_typed_in_its_units() {
    let desk = Desk::new();
    let unit = desk.unit("atto.pdf");
    let fascicolo = desk.fascicolo(&[unit.clone(), desk.unit("mappa.pdf")]);
    for (oggetto, errors) in [("Atto", 0), ("", 1), ("A", 0)] {
        let typed = desk.edit_record(&unit, &edits(json!({ "oggetto": oggetto })));
        let typed = typed.unwrap();
        assert_eq!(
            (typed.row.errors, &typed.fascicoli[0].id),
            (errors, &fascicolo)
        );
        let opened = desk.open_record(&fascicolo).unwrap();
        let first = opened.content[0].as_ref().unwrap();
        assert_eq!((opened.row.errors, first.row.errors), (errors, errors));
        assert_eq!(first.findings, typed.findings);
        let listed = desk.rows(std::slice::from_ref(&fascicolo)).unwrap();
        assert_eq!(listed, [opened.row]);
    }
}

#[test]
fn typing_in_a_large_fascicolo_agrees_with_reading_it_whole() {
    let desk = Desk::new();
    let files = Vec::from_iter((0..101).map(|n| desk.pdf(&format!("atto {n}.pdf"))));
    let id = desk.fascicolo(&desk.drop_on(Target::Archive, &files).units);
    desk.add_unit_by_key(&id).unwrap();
    let key = json!({ "registro": "PG", "anno": "2019", "numero": "4" });
    desk.edit(&id, json!({ "contenuto/101/chiave": key }));
    let content = desk.as_fascicolo(&id).contenuto;
    let parent = json!({ "anno": "2019", "numero": "1" });
    for (values, lacks_content, flawed) in [
        (json!({ "oggetto": "" }), true, Some("oggetto")),
        (json!({ "oggetto": "L’\"altra\" <pratica>" }), true, None),
        (
            json!({ "dataChiusura": "1/1/2001" }),
            true,
            Some("dataChiusura"),
        ),
        (
            json!({ "dataChiusura": "1/1/2022", "chiave/numero": "77" }),
            true,
            None,
        ),
        (json!({ "appartenenza": parent }), false, None),
        (json!({ "contenuto/101/chiave": key }), false, None),
    ] {
        let typed = desk.type_in_record(&id, &edits(values.clone())).unwrap();
        assert_eq!(typed.lacks_content, lacks_content, "{values}");
        let mut whole = desk.open_record(&id).unwrap();
        assert_eq!(
            desk.rows(std::slice::from_ref(&id)).unwrap(),
            [whole.row.clone()]
        );
        assert_eq!(whole.row.items, 102);
        let Record::Fascicolo(fascicolo) = &mut whole.record else {
            panic!("not a fascicolo");
        };
        assert_eq!(fascicolo.contenuto, content);
        if lacks_content {
            fascicolo.contenuto.clear();
            whole.findings.retain(|f| !f.path.starts_with("contenuto"));
        }
        assert_eq!(typed.view.record, whole.record);
        assert_eq!(typed.view.findings, whole.findings);
        assert!(flawed.is_none_or(|path| whole.findings.iter().any(|f| f.path == path)));
    }
    let retyped = desk.type_in_record(&id, &edits(json!({ "kind": "unita" })));
    assert_eq!(refusal(retyped), "error-bad-edit");
}

#[test]
fn a_unit_is_packaged_with_its_fascicolo_as_last_typed() {
    let desk = Desk::new();
    let unit = desk.unit("atto.pdf");
    let fascicolo = desk.fascicolo(std::slice::from_ref(&unit));
    for oggetto in ["Prima stesura", "Seconda stesura"] {
        desk.edit(&fascicolo, json!({ "oggetto": oggetto }));
        assert!(desk.preview_index(&unit).unwrap().contains(oggetto));
    }
}

#[test]
fn a_new_record_that_takes_a_key_is_counted_against_its_namesake() {
    let desk = Desk::new();
    let first = [desk.unit("atto.pdf")];
    desk.edit(&first[0], json!({ "chiave/numero": "1" }));
    assert_eq!(desk.rows(&first).unwrap()[0].errors, 0);
    let options = faldone_archive::ImportOptions {
        values: vec![("chiave/numero".into(), "1".into())],
        ..Default::default()
    };
    desk.import(
        &[desk.pdf("altro.pdf")],
        &Target::Archive,
        &options,
        &|_, _, _| true,
    )
    .unwrap();
    assert_eq!(desk.rows(&first).unwrap()[0].errors, 1);
}
