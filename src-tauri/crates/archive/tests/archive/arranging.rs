//! The files of a drop, grouped as an archivist would.

use std::path::PathBuf;

use faldone_archive::ImportOptions;
use faldone_archive::views::{DropChoices, DropRule, ImportReport, RecordQuery, Target};
use faldone_model::{Kind, Ruolo, State};
use serde_json::json;

use crate::recognising::pec;
use crate::support::Desk;

fn import(desk: &Desk, folder: &str, target: Target, choices: DropChoices) -> ImportReport {
    let paths = [desk.dir.path().join("scrivania").join(folder)];
    let options = ImportOptions::default();
    desk.import_arranged(&paths, &target, &options, &choices, &|_, _, _| true)
        .unwrap()
}

fn names(desk: &Desk, unit: &str) -> String {
    let unita = desk.unita(unit);
    Vec::from_iter(
        unita
            .components()
            .iter()
            .map(|placed| placed.componente.nome.as_str()),
    )
    .join(" ")
}

fn receipt(desk: &Desk, name: &str, id: &str) -> PathBuf {
    let text = format!(
        "From: posta-certificata@gestore.example\r\nTo: pinco@pec.example\r\nDate: Thu, 3 Apr 2025 23:31:00 +0200\r\n\
         Subject: =?UTF-8?Q?CONSEGNA:_Istanza_per_l=E2=80=99area?=\r\nX-Ricevuta: {name}\r\nX-Riferimento-Message-ID: <{id}>\r\n\r\nRicevuta"
    );
    desk.file(name, text)
}

#[test]
fn receipts_and_daticert_join_their_own_message_now_or_later() {
    let desk = Desk::new();
    let certificate = "<postacert><dati><msgid>&lt;uno@pec.example&gt;</msgid></dati></postacert>";
    let unit = desk.only_unit(&[
        receipt(&desk, "accettazione.eml", "uno@pec.example"),
        desk.file("daticert.xml", certificate),
        desk.file(
            "pec.eml",
            format!("X-Riferimento-Message-ID: <uno@pec.example>\r\n{}", pec()),
        ),
    ]);
    assert_eq!(
        desk.only_unit(&[receipt(&desk, "consegna.eml", "uno@pec.example")]),
        unit
    );
    assert_eq!(
        names(&desk, &unit),
        "pec.eml istanza.pdf accettazione.eml daticert.xml consegna.eml"
    );
    assert_eq!(desk.unita(&unit).oggetto, "Istanza per l’area");
    assert_ne!(
        desk.only_unit(&[receipt(&desk, "altra.eml", "due@pec.example")]),
        unit
    );
}

#[test]
fn a_pratica_keeps_its_allegati_and_its_sottofascicoli_all_the_way() {
    let desk = Desk::with_protocollo();
    desk.letter("p/01 Istanza/istanza.pdf", &["Prot. n. 5 del 1/2/2025"]);
    desk.letter("p/02 Pareri/Enti/parere.pdf", &["Prot. n. 9 del 3/4/2025"]);
    let attached = vec![desk.pdf("p/01 Istanza/a tavola.pdf")];
    let id = desk.create_record(Kind::Fascicolo, None, None).unwrap();
    let choices = DropChoices {
        attached,
        ..DropChoices::default()
    };
    let units = import(&desk, "p", Target::Fascicolo { id: id.clone() }, choices).units;
    assert_eq!(
        Vec::from_iter(units.iter().map(|unit| names(&desk, unit))),
        ["istanza.pdf a tavola.pdf", "parere.pdf"]
    );

    desk.edit(
        &id,
        json!({ "oggetto": "Pratica", "classificazione": "6.3" }),
    );
    desk.confirm_all(&id);
    assert_eq!(desk.send(&id), State::Accepted);
    for name in ["01 Istanza", "02 Pareri/Enti"] {
        let sent = |sip: &str| {
            sip.split("<SottoFascicolo>")
                .nth(1)
                .is_some_and(|rest| rest.contains(name))
        };
        assert_eq!(
            desk.stored().iter().filter(|unit| sent(&unit.sip)).count(),
            1
        );
    }
    let again = import(&desk, "p", Target::Archive, DropChoices::default());
    assert_eq!((again.units.len(), again.held.len()), (0, 3));
}

#[test]
fn a_file_is_not_attached_where_two_documents_are_protocolled() {
    let desk = Desk::with_protocollo();
    desk.pdf("p/PG_2025_1.pdf");
    desk.pdf("p/PG_2025_2.pdf");
    let choices = DropChoices {
        attached: vec![desk.pdf("p/nota.pdf")],
        ..DropChoices::default()
    };
    let report = import(&desk, "p", Target::Archive, choices);
    assert_eq!(
        (report.units.len(), report.notes[0].id.as_str()),
        (3, "import-no-single-main")
    );
}

#[test]
fn subfolders_stay_inside_their_fascicolo() {
    for (whole_folder, expected) in [
        (false, &["Uno: ,Allegati", "Due: Allegati"][..]),
        (true, &["tutto: Due/Allegati,Uno,Uno/Allegati"]),
    ] {
        let desk = Desk::new();
        for name in [
            "tutto/Uno/a.pdf",
            "tutto/Uno/Allegati/b.pdf",
            "tutto/Due/Allegati/c.pdf",
        ] {
            desk.pdf(name);
        }
        let choices = DropChoices {
            rule: DropRule::FascicoloPerFolder,
            whole_folder,
            ..DropChoices::default()
        };
        import(&desk, "tutto", Target::Archive, choices);
        let query = RecordQuery {
            kind: Some(Kind::Fascicolo),
            ..RecordQuery::default()
        };
        let made = desk.list_record_ids(&query).unwrap().into_iter().map(|id| {
            let own = desk.as_fascicolo(&id);
            let inner = Vec::from_iter(own.contenuto.into_iter().map(|entry| entry.sottofascicolo));
            format!("{}: {}", own.oggetto, inner.join(","))
        });
        assert_eq!(Vec::from_iter(made), expected);
    }
}

#[test]
fn a_unit_that_becomes_an_allegato_is_described_by_its_oggetto() {
    let desk = Desk::new();
    let (main, other) = (desk.unit("a.pdf"), desk.unit("b.pdf"));
    desk.edit(&other, json!({ "oggetto": "Relazione tecnica" }));
    let target = Target::Unita {
        id: main.clone(),
        ruolo: Ruolo::Allegato,
        before: None,
    };
    desk.move_node(&other, None, &target).unwrap();
    assert_eq!(
        desk.unita(&main).documenti[1].descrizione,
        "Relazione tecnica"
    );
}
