//! The two files of the folder route, the rules of the book, and the practice folder.

use faldone_archive::demo::pdf;
use faldone_archive::views::MappingStart;
use faldone_sandbox::dax::drop_dir;

use super::*;
use crate::signing::Signer;
use crate::support::refusal;

fn values(desk: &Desk, id: &str) -> Vec<String> {
    let root = index(desk, id);
    let pair = |one: &Element| {
        format!(
            "{}={}",
            one.attribute("ns1:NomeAttributo").unwrap(),
            one.text_at("ValoreSemplice")
        )
    };
    root.elements().map(pair).collect()
}

fn names(desk: &Desk, id: &str) -> Vec<String> {
    let out = tempfile::tempdir().unwrap();
    let written = desk.export_package(id, out.path()).unwrap();
    written
        .iter()
        .map(|path| path.file_name().unwrap().to_string_lossy().into_owned())
        .collect()
}

#[test]
fn the_two_files_have_the_stated_names_values_and_fallbacks() {
    let desk = Desk::new();
    let id = book_of(&desk, desk.pdf("Libro unico_feb-2025 (città).v2.PDF"), 2);
    assert_eq!(desk.findings(&id), [""; 0]);
    assert_eq!(
        names(&desk, &id),
        [
            "METADATI_c_z999.Librounicofeb2025cittav2.LUL.LUL.xml",
            "c_z999.Librounicofeb2025cittav2.LUL.LUL.pdf",
        ]
    );
    let root = index(&desk, &id);
    assert_eq!(
        (root.name.as_str(), root.attribute("xmlns:ns1")),
        (
            "ns1:ArchiviationObjectMetadata",
            Some("urn:IRIS:SIPManifest.xsd")
        )
    );
    assert_eq!(
        values(&desk, &id),
        [
            "Intitolazione=LUL <2> & più",
            "LUL_SOGG_REGISTRA_COGNOME=D’Angiò",
            "LUL_SOGG_REGISTRA_NOME=Niccolò",
            "LUL_MOD_FORMAZIONE=a",
            "LUL_ANNO_PERIODO_PAGA=2025",
            "LUL_MESE_PERIODO_PAGA=02",
            "NroReg_PG=1",
            "AnnoReg_PG=9999",
        ]
    );
    desk.edit(&id, json!({ "datiSpecifici/PaginaIniziale": "10", "datiSpecifici/PaginaFinale": "9", "datiSpecifici/NumeroProtocollo": "0267" }));
    assert_eq!(
        desk.findings(&id),
        [
            "Error FALDONE-PAGINE datiSpecifici/PaginaFinale",
            "Error FALDONE-DAX datiSpecifici/AnnoProtocollo",
        ]
    );
    desk.edit(
        &id,
        json!({ "datiSpecifici/PaginaFinale": "20", "datiSpecifici/AnnoProtocollo": "2025" }),
    );
    assert_eq!(
        values(&desk, &id)[6..],
        [
            "LUL_PAGINA_INIZIALE=10",
            "LUL_PAGINA_FINALE=20",
            "NroReg_PG=267",
            "AnnoReg_PG=2025"
        ]
    );

    let signed = desk.file(
        "§§.pdf.p7m",
        Signer::new("Firmatario").sign(&pdf("Marzo", &[]), "-nodetach"),
    );
    let id = book_of(&desk, signed, 3);
    assert_eq!(names(&desk, &id)[1], "c_z999.202503.LUL.LUL.p7m");
    assert_eq!(desk.send(&id), State::Delivered);
    assert!(examine(&desk, desk.practice_mail().unwrap().remove(0)).matches[0].can_accept);
}

#[test]
fn what_the_folder_cannot_take_is_stopped_here() {
    let desk = Desk::new();
    let text = book_of(&desk, desk.file("libro.txt", "Gennaio"), 1);
    assert_eq!(
        desk.findings(&text),
        ["Error FALDONE-DAX documenti/0/componenti/0"]
    );
    let id = book(&desk, 2);
    attach(&desk, &id, desk.pdf("allegato.pdf"));
    desk.edit(&id, json!({ "datiSpecifici/CognomeRegistrante": " " }));
    let findings = desk.findings(&id);
    assert_eq!(findings.len(), 2, "{findings:?}");
    assert!(findings[0].ends_with("datiSpecifici/CognomeRegistrante"));
    assert_eq!(findings[1], "Error FALDONE-DAX documenti/1/componenti/0");
    let id = book(&desk, 3);
    desk.edit_setup(&edits(json!({ "ente/codiceIpa": "../c.z999" })))
        .unwrap();
    assert_eq!(desk.findings(&id), ["Error FALDONE-DAX"]);
}

#[test]
fn a_missing_or_repeated_month_is_pointed_out() {
    let desk = Desk::new();
    let [january, april] = [1, 4].map(|month| book(&desk, month));
    assert_eq!(desk.findings(&january), [""; 0]);
    assert_eq!(
        desk.findings(&april),
        ["Warning FALDONE-MESE-MANCANTE datiSpecifici/Mese"]
    );
    let gap = json!(desk.open_record(&april).unwrap().findings[0].message.args);
    assert_eq!(
        gap,
        json!({ "count": 2, "first": "02/2025", "last": "03/2025" })
    );
    desk.edit(&april, json!({ "datiSpecifici/Mese": "01" }));
    assert_eq!(
        desk.findings(&april),
        ["Warning FALDONE-MESE-RIPETUTO datiSpecifici/Mese"]
    );
    desk.edit(
        &april,
        json!({ "datiSpecifici/Mese": "12", "datiSpecifici/AnnoRiferimento": "2024" }),
    );
    assert!(desk.findings(&april).is_empty() && desk.findings(&january).is_empty());
}

#[test]
fn files_that_vanish_prove_nothing_and_the_report_decides() {
    let desk = Desk::new();
    let [first, again] = ["a", "b"].map(|folder| {
        book_of(
            &desk,
            desk.file(&format!("{folder}/LUL.pdf"), pdf(folder, &[])),
            1,
        )
    });
    assert_eq!(
        (desk.send(&first), desk.send(&again)),
        (State::Delivered, State::Delivered)
    );
    assert_eq!(names(&desk, &again)[1], "c_z999.LUL202501.LUL.LUL.pdf");
    assert!(listed(drop_dir(&server_dir(&desk))).is_empty());
    desk.drain(Patience::Settled).unwrap();
    assert_eq!(desk.state(&first), State::Delivered);

    let reports = desk
        .examine_reports(&desk.practice_mail().unwrap())
        .unwrap();
    let about = |id: &str| {
        reports
            .iter()
            .find(|report| report.matches[0].row.record == id)
            .unwrap()
    };
    assert!(reports.iter().all(|report| report.matches.len() == 1));
    assert_eq!(
        refusal(confirm(&desk, about(&first), &again, true)),
        "error-report-proves-nothing"
    );
    assert_eq!(
        refusal(confirm(&desk, about(&again), &again, true)),
        "error-report-proves-nothing"
    );
    assert_eq!(
        refusal(confirm(&desk, about(&first), &first, false)),
        "error-report-says-otherwise"
    );
    confirm(&desk, about(&first), &first, true).unwrap();
    confirm(&desk, about(&again), &again, false).unwrap();
    assert_eq!(
        (desk.state(&first), desk.state(&again)),
        (State::Accepted, State::Rejected)
    );
    assert!(
        desk.versamento(&first)
            .rapporto_xml
            .unwrap()
            .contains("<r:SIPResult")
    );
    assert_eq!(
        desk.versamento(&again).rapporto.unwrap().remarks[0].code,
        "PROVA-DOPPIO"
    );

    // A name is never used twice, so an old report cannot settle the corrected book.
    desk.reopen(&again).unwrap();
    assert_eq!(names(&desk, &again)[1], "c_z999.LUL202501n2.LUL.LUL.pdf");
}

#[test]
fn a_published_mapping_replaces_the_built_in_one() {
    let desk = Desk::new();
    let id = book(&desk, 1);
    let mapping = desk
        .start_mapping("Libro Unico del Lavoro", &MappingStart::DaxLul)
        .unwrap()
        .id;
    desk.edit_mapping(&mapping, &edits(json!({
        "rules/0/sources/Intitolazione": { "kind": "template", "value": "{ente/denominazione}, {datiSpecifici/Mese}" },
        "rules/0/sources/LUL_MOD_FORMAZIONE": { "kind": "constant", "value": "x" },
    }))).unwrap();
    desk.publish_mapping(&mapping).unwrap();
    assert_eq!(values(&desk, &id)[0], "Intitolazione=Comune di Esempio, 1");
    assert_eq!(desk.findings(&id), ["Error FALDONE-DAX"]);
}

#[test]
fn a_wrong_login_pauses_the_account() {
    let desk = Desk::new();
    assert_eq!(failed_step(&desk), None);
    configure(&desk, json!({ "user": "altro" }));
    assert_eq!(failed_step(&desk).unwrap().0, "step-login");
    let id = book(&desk, 1);
    assert_eq!(
        (desk.send(&id), desk.problem(&id)),
        (State::Queued, "problem-login".to_owned())
    );
    configure(&desk, json!({ "user": faldone_sandbox::dax::USER }));
    assert_eq!(desk.again(&id), State::Delivered);
}
