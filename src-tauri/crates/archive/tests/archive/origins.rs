//! Every value has an origin, and a registro that is numbered elsewhere gets nothing made up.

use faldone_archive::views::{AuditQuery, FieldValue, Target};
use faldone_archive::{Archive, Origin};
use faldone_model::{Kind, Ruolo, State};
use serde_json::json;

use crate::recognising::fattura;
use crate::support::{Desk, edits, refusal};

fn guessed(desk: &Desk, id: &str) -> Vec<String> {
    let mut paths = desk.rows(&[id.to_owned()]).unwrap().remove(0).guessed;
    paths.sort();
    paths
}

fn real() -> Desk {
    let demo = Desk::new();
    let archive = Archive::create(&demo.dir.path().join("vero"), &Origin::Real).unwrap();
    Desk { archive, ..demo }
}

#[test]
fn a_new_real_archive_makes_up_no_number_date_or_riservatezza() {
    let desk = real();
    desk.publish(
        json!({ "registri/6": { "codice": "ORD" }, "tipologie/0/registri": ["PG", "ORD"] }),
    );
    let unit = desk.unit("atto.pdf");
    for registro in ["PG", "ORD"] {
        desk.edit(&unit, json!({ "chiave/registro": registro }));
        assert_eq!(desk.registration(&unit), format!("{registro}--"));
        assert!(desk.said(&unit, "finding-no-number").contains(registro));
        assert!(desk.said(&unit, "finding-no-date").contains(registro));
    }
    desk.edit(&unit, json!({ "data": "3/4/2019" }));
    assert_eq!(desk.registration(&unit), "ORD-2019- 3/4/2019");
    let fascicolo = desk.create_record(Kind::Fascicolo, None, None).unwrap();
    assert_eq!(desk.as_fascicolo(&fascicolo).riservatezza, "");
}

#[test]
fn a_guessed_key_waits_for_a_person_and_the_trail_says_who() {
    let desk = Desk::with_protocollo();
    let lines = ["Prot. n. 0000345 del 12/03/2025", "Oggetto: Istanza"];
    let unit = desk.only_unit(&[desk.letter("PG_2025_0000345_istanza.pdf", &lines)]);
    assert_eq!(desk.registration(&unit), "PG-2025-0000345 12/03/2025");
    assert_eq!(desk.unita(&unit).oggetto, "Istanza");
    assert_eq!(guessed(&desk, &unit), ["chiave/numero", "data", "oggetto"]);
    assert_eq!(
        desk.submit(std::slice::from_ref(&unit))
            .unwrap()
            .blocked
            .len(),
        1
    );

    let stale = FieldValue {
        record: unit.clone(),
        path: "chiave/numero".into(),
        value: "346".into(),
    };
    assert_eq!(desk.confirm(&[stale]).unwrap().skipped, 1);
    assert_eq!(desk.confirm_all(&unit), 3);
    assert_eq!(guessed(&desk, &unit), [""; 0]);
    let query = AuditQuery {
        record: Some(unit.clone()),
        ..AuditQuery::default()
    };
    let trail = desk.list_audit(&query).unwrap().rows;
    let entry = trail
        .iter()
        .find(|entry| entry.message.id == "audit-confirmed")
        .unwrap();
    assert!(!entry.user.is_empty() && json!(entry.message.args).to_string().contains("0000345"));
    assert_eq!(desk.send(&unit), State::Accepted);
}

#[test]
fn an_edit_cannot_wipe_the_marks() {
    let desk = Desk::with_protocollo();
    let unit = desk.only_unit(&[desk.letter("PG_2025_12.pdf", &[])]);
    let wiped = desk.edit_record(&unit, &edits(json!({ "origini": {} })));
    assert_eq!(refusal(wiped), "error-bad-edit");
}

#[test]
fn what_was_proposed_goes_when_its_registro_turns_out_to_be_numbered_elsewhere() {
    let desk = Desk::new();
    let (proposed, typed) = (desk.unit("a.pdf"), desk.unit("b.pdf"));
    desk.edit(&typed, json!({ "chiave/numero": "40", "data": "1/2/2020" }));
    desk.publish(json!({ "registri/0/numerazione": "altrove" }));
    let rows = desk.rows(&[proposed.clone(), typed.clone()]).unwrap();
    assert_eq!((rows[0].numero.as_str(), &rows[0].data), ("", &None));
    assert_eq!(desk.registration(&proposed), "PG--");
    assert_eq!(desk.registration(&typed), "PG-2020-40 1/2/2020");
}

#[test]
fn a_name_and_a_stamp_that_disagree_are_both_shown_and_neither_is_taken() {
    for desk in [Desk::with_protocollo(), Desk::new()] {
        let unit =
            desk.only_unit(&[desk.letter("PG_2025_0000111.pdf", &["Prot. n. 222 del 4/5/2025"])]);
        assert_eq!(desk.unita(&unit).chiave.numero, "");
        let said = desk.said(&unit, "finding-name-and-stamp-differ");
        assert!(
            said.contains("PG_2025_0000111") && said.contains("Prot. n. 222"),
            "{said}"
        );
        let stamp = desk
            .unita(&unit)
            .origini
            .doubts
            .remove(0)
            .candidates
            .remove(1);
        desk.edit(&unit, json!(stamp.values));
        assert_eq!(desk.registration(&unit), "PG-2025-222 04/05/2025");
        assert_eq!(desk.findings(&unit), [""; 0]);
    }
}

#[test]
fn two_files_that_claim_one_number_name_each_other_until_one_is_true() {
    let desk = Desk::with_protocollo();
    let claim = |name: &str, stamp: &str| desk.only_unit(&[desk.letter(name, &[stamp])]);
    let first = claim("uno.pdf", "Prot. n. 0000077 del 4/5/2025");
    assert_eq!(
        desk.rows(std::slice::from_ref(&first)).unwrap()[0].errors,
        2
    );
    let second = claim("due.pdf", "Prot. n. 77 del 4/5/2025");
    assert_eq!(
        desk.rows(std::slice::from_ref(&first)).unwrap()[0].errors,
        3
    );
    for unit in [&first, &second] {
        let said = desk.said(unit, "finding-key-claimed");
        assert!(
            said.contains("uno.pdf") && said.contains("due.pdf"),
            "{said}"
        );
    }
    desk.confirm_all(&first);
    assert_eq!(desk.send(&first), State::Accepted);
    desk.confirm_all(&second);
    assert_eq!(desk.findings(&second), ["Error UD-002-001 chiave/numero"]);
}

#[test]
fn a_proposed_number_gives_way_to_a_true_one_at_any_typing_speed() {
    let desk = Desk::new();
    let units = Vec::from_iter((1..=14).map(|n| desk.unit(&format!("{n}.txt"))));
    for typed in ["", "1", "12"] {
        desk.edit(&units[13], json!({ "chiave/numero": typed }));
    }
    let rows = desk.rows(&units).unwrap();
    let numbers = Vec::from_iter(rows.iter().map(|row| row.numero.as_str())).join(" ");
    assert_eq!(numbers, "1 2 3 4 5 6 7 8 9 10 11 14 13 12");
    assert!(rows.iter().all(|row| row.errors == 0));
}

#[test]
fn a_number_that_has_left_never_moves_again() {
    let desk = Desk::new();
    let (sent, other) = (desk.unit("a.pdf"), desk.unit("b.pdf"));
    desk.queue(&sent);
    desk.reopen(&sent).unwrap();
    desk.edit(&other, json!({ "chiave/numero": "1" }));
    assert_eq!(desk.unita(&sent).chiave.numero, "1");
    assert_eq!(desk.findings(&other), ["Error UD-002-001 chiave/numero"]);
}

#[test]
fn a_proposed_number_follows_its_registro() {
    let desk = Desk::new();
    let units = ["a.pdf", "b.pdf", "c.pdf"].map(|name| desk.unit(name));
    desk.edit(&units[2], json!({ "chiave/registro": "DET" }));
    assert_eq!(desk.unita(&units[2]).chiave.numero, "1");
    desk.edit(&units[1], json!({ "tipologia": "Fattura passiva" }));
    let key = desk.unita(&units[1]).chiave;
    assert_eq!([key.registro, key.numero], ["FP", "1"]);
}

#[test]
fn our_own_invoice_keeps_its_number_and_its_repeat_is_held() {
    let desk = Desk::new();
    let ours = desk.open_setup().unwrap().setup.ente.codice_fiscale;
    let file = [desk.file("fattura.xml", fattura(&ours, &["701/PA"]))];
    let unit = desk.only_unit(&file);
    assert_eq!(desk.registration(&unit), "FA-2024-701/PA 18/12/2024");
    let (options, choices) = Default::default();
    let again = desk
        .import_arranged(&file, &Target::Archive, &options, &choices, &|_, _, _| true)
        .unwrap();
    assert_eq!((again.units.len(), again.files), (0, 0));
    assert_eq!(
        [&again.held[0].record, &again.held[0].chiave],
        [&unit, "FA-2024-701/PA"]
    );

    desk.publish(json!({ "registri/3/numerazione": "altrove" }));
    let theirs = desk.only_unit(&[desk.file("altra.xml", fattura("9", &["5"]))]);
    assert_eq!(desk.registration(&theirs), "FP-2024- 18/12/2024");
}

#[test]
fn retention_and_number_follow_the_class_key_by_key_until_a_person_changes_them() {
    let desk = Desk::new();
    desk.publish(json!({ "tipiFascicolo/0/formatoNumero": "{classifica}/{numero:4}" }));
    let id = desk.create_record(Kind::Fascicolo, None, None).unwrap();
    let typed = |code: &str| {
        (0..=code.len())
            .for_each(|keys| desk.edit(&id, json!({ "classificazione": code[..keys] })));
        let own = desk.as_fascicolo(&id);
        format!("{} {}", own.chiave.numero, own.tempo_conservazione)
    };
    assert_eq!(typed("1.8"), "1.8/0001 5");
    assert_eq!(typed("1.99"), " ");
    assert_eq!(typed("6.3"), "6.3/0001 9999");
    desk.edit(&id, json!({ "tempoConservazione": "10" }));
    assert_eq!(typed("1.8"), "1.8/0001 10");
}

#[test]
fn a_fascicolo_is_dated_by_its_documents_and_closed_only_by_a_person() {
    let desk = Desk::new();
    let id = desk.create_record(Kind::Fascicolo, None, None).unwrap();
    desk.edit(
        &id,
        json!({ "oggetto": "Pratica", "classificazione": "6.3" }),
    );
    let files = [
        "Istanza 12-03-2021.pdf",
        "senza data.pdf",
        "Esito 01-02-2022.pdf",
    ]
    .map(|name| desk.pdf(name));
    let units = desk
        .drop_on(Target::Fascicolo { id: id.clone() }, &files)
        .units;
    let dates = || {
        let own = desk.as_fascicolo(&id);
        format!("{} {} {}", own.chiave, own.data_apertura, own.data_chiusura)
    };
    assert_eq!(dates(), "2021-1 12/03/2021 01/02/2022");
    assert_eq!(
        desk.findings(&id),
        ["Error FAS_PF_GEN-003-002 dataChiusura"]
    );
    assert_eq!(desk.overview().unwrap().closed_unsent, []);
    desk.edit(&units[1], json!({ "data": "5/5/2020" }));
    assert_eq!(dates(), "2020-1 05/05/2020 01/02/2022");
    desk.edit(&id, json!({ "dataChiusura": "" }));
    desk.edit(&units[2], json!({ "data": "5/5/2023" }));
    assert_eq!(dates(), "2020-1 05/05/2020 ");
}

#[test]
fn an_initial_value_that_the_catalogue_gains_is_a_guess_that_follows_its_document() {
    let desk = Desk::new();
    let unit = desk.unit("atto.pdf");
    let block =
        |value| json!({ "versione": "1", "campi": [{ "nome": "Ufficio", "predefinito": value }] });
    desk.publish(json!({ "tipologie/0/datiSpecifici": block("Tecnico"), "tipologie/0/tipiDocumento/2/datiSpecifici": block("Messi") }));
    let add = |name, ruolo| {
        desk.drop_on(
            Target::Unita {
                id: unit.clone(),
                ruolo,
                before: None,
            },
            &[desk.pdf(name)],
        )
    };
    assert!(guessed(&desk, &unit).contains(&"datiSpecifici/Ufficio".to_owned()));
    add("annesso.pdf", Ruolo::Annesso);
    add("allegato.pdf", Ruolo::Allegato);
    let mut paths = guessed(&desk, &unit);
    paths.retain(|path| path.ends_with("Ufficio"));
    assert_eq!(
        paths,
        ["datiSpecifici/Ufficio", "documenti/2/datiSpecifici/Ufficio"]
    );
    desk.publish(json!({ "tipologie/0/datiSpecifici": block("") }));
    assert!(desk.unita(&unit).dati_specifici.is_empty());
}

#[test]
fn a_removal_is_undone_after_typing_elsewhere_but_never_over_it() {
    let desk = Desk::new();
    let units = [desk.unit("a.pdf"), desk.unit("b.pdf")];
    let fascicolo = desk.fascicolo(&units);
    let removal = desk.remove_records(&units[..1]).unwrap();
    desk.edit(&fascicolo, json!({ "oggetto": "Nuovo" }));
    desk.undo(removal).unwrap();
    let own = desk.as_fascicolo(&fascicolo);
    assert_eq!((own.oggetto.as_str(), own.contenuto.len()), ("Nuovo", 2));

    let change = desk
        .edit_many(&units, &edits(json!({ "oggetto": "Tutti" })))
        .unwrap();
    desk.edit(&units[0], json!({ "oggetto": "Mio" }));
    assert_eq!(refusal(desk.undo(change)), "error-cannot-undo");
    assert_eq!(desk.unita(&units[1]).oggetto, "Tutti");
}

#[test]
fn a_bulk_edit_refuses_a_day_that_does_not_exist() {
    let desk = Desk::new();
    let units = [desk.unit("a.pdf")];
    let before = desk.unita(&units[0]);
    let edited = desk.edit_many(
        &units,
        &edits(json!({ "oggetto": "X", "data": "31/02/2025" })),
    );
    assert_eq!(refusal(edited), "finding-not-date");
    assert_eq!(desk.unita(&units[0]), before);
}

#[test]
fn a_draft_that_comes_back_does_not_take_a_number_that_was_proposed_meanwhile() {
    let desk = Desk::new();
    let first = desk.unit("a.pdf");
    let removal = desk.remove_records(std::slice::from_ref(&first)).unwrap();
    let second = desk.unit("b.pdf");
    desk.undo(removal).unwrap();
    assert_eq!(
        [first, second].map(|id| desk.unita(&id).chiave.numero),
        ["2", "1"]
    );
}

#[test]
fn a_number_of_faldones_own_is_not_carried_into_the_protocollo() {
    let desk = Desk::with_protocollo();
    desk.publish(json!({ "tipologie/0/registri": ["DET", "PG"] }));
    let unit = desk.unit("atto.pdf");
    let ids = [unit.clone()];
    let all = desk.guesses(&ids).unwrap();
    desk.confirm(&Vec::from_iter(all.iter().map(FieldValue::from)))
        .unwrap();
    assert_eq!(guessed(&desk, &unit), [""; 0]);

    desk.edit(&unit, json!({ "chiave/registro": "PG" }));
    assert_eq!(guessed(&desk, &unit), ["chiave/numero", "data"]);
    assert!(
        desk.said(&unit, "finding-number-of-other-registro")
            .contains("DET")
    );
    assert_eq!(desk.submit(&ids).unwrap().blocked.len(), 1);
}

#[test]
fn the_day_that_a_mail_left_is_only_a_guess_at_its_registration() {
    let desk = Desk::with_protocollo();
    let unit = desk.only_unit(&[desk.file("pec.eml", crate::recognising::pec())]);
    assert_eq!(guessed(&desk, &unit), ["data"]);
}

#[test]
fn a_stamps_number_does_not_follow_its_unit_to_another_registro() {
    let desk = Desk::with_protocollo();
    let unit = desk.only_unit(&[desk.letter("a.pdf", &["Prot. n. 600 del 12/03/2025"])]);
    desk.edit(&unit, json!({ "chiave/registro": "DET" }));
    assert_eq!(desk.registration(&unit), "DET-2025-1 12/03/2025");
}

#[test]
fn dates_that_contradict_a_key_or_a_closing_are_findings() {
    let desk = Desk::with_protocollo();
    let unit = desk.only_unit(&[desk.letter("PG_2025_0000815.pdf", &[])]);
    let fascicolo = desk.fascicolo(std::slice::from_ref(&unit));
    desk.edit(&fascicolo, json!({ "dataChiusura": "10/04/2025" }));
    desk.edit(&unit, json!({ "data": "3/1/2026" }));
    assert!(desk.said(&unit, "finding-year-of-key").contains("2025"));
    assert!(
        desk.said(&fascicolo, "finding-unit-after-closing")
            .contains("03/01/2026")
    );
}
