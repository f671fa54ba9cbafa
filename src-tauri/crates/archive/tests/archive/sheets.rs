//! A sheet's import invents nothing, and merges, splits and repeats nothing in silence.

use faldone_archive::views::{CellFinding, RecordQuery, TableImport, TableOptions};
use faldone_model::{Kind, State};
use serde_json::json;

use crate::support::{Desk, assert_worded};

fn desk() -> Desk {
    let desk = Desk::new();
    for name in ["a.pdf", "b.pdf", "c.pdf"] {
        desk.pdf(name);
    }
    desk
}

/// The preview must have said what the import then does.
fn import(desk: &Desk, sheet: &str) -> TableImport {
    let (path, options) = (desk.file("elenco.csv", sheet), TableOptions::default());
    let preview = desk.preview_table(&path, &options).unwrap();
    let imported = desk.import_table(&path, &options, &|_, _, _| true).unwrap();
    assert_eq!(
        (preview.findings, preview.updates),
        (imported.findings.clone(), imported.updates.clone())
    );
    imported
}

pub fn places(findings: &[CellFinding]) -> Vec<String> {
    let worded = findings.iter().inspect(|f| assert_worded(&f.message));
    worded
        .map(|f| format!("{}{} {}", f.column, f.row, f.message.id))
        .collect()
}

fn ids(desk: &Desk, kind: Kind) -> Vec<String> {
    let query = RecordQuery {
        kind: Some(kind),
        ..RecordQuery::default()
    };
    desk.list_records(&query)
        .unwrap()
        .rows
        .into_iter()
        .rev()
        .map(|row| row.id)
        .collect()
}

pub fn units(desk: &Desk) -> Vec<String> {
    let all = ids(desk, Kind::Unita).into_iter().map(|id| desk.unita(&id));
    all.map(|unita| format!("{}|{}|{}", unita.chiave, unita.data, unita.oggetto))
        .collect()
}

fn fascicoli(desk: &Desk) -> Vec<String> {
    let all = ids(desk, Kind::Fascicolo)
        .into_iter()
        .map(|id| desk.as_fascicolo(&id));
    all.map(|f| {
        format!(
            "{}|{}|{}|{}|{}",
            f.chiave,
            f.classificazione,
            f.data_apertura,
            f.data_chiusura,
            f.contenuto.len()
        )
    })
    .collect()
}

#[test]
fn headings_are_understood_as_clerks_write_them() {
    for header in [
        "Reg.;N. Prot.;Data Prot.;Ogg.;Titolo/Classe;Nome del file;Anno fascicolo;Fasc. n.",
        "Registro;Nr.;Del;Oggetto;Classifica;File;Fascicolo anno;N° fascicolo",
        "REGISTRO;Prot. n°;Protocollo (data);OGGETTO;Classif.;File (nome);Anno del fasc.;Fascicolo",
    ] {
        let desk = desk();
        let imported = import(
            &desk,
            &format!("{header}\npg;88;9/6/2023;Diffida;6.3;a.pdf;2022;5\n"),
        );
        assert_eq!(places(&imported.findings), [""; 0], "{header}");
        assert_eq!(units(&desk), ["PG-2023-88|09/06/2023|Diffida"]);
        assert_eq!(fascicoli(&desk), ["2022-5|6.3|09/06/2023|09/06/2023|1"]);
        assert_eq!(
            desk.unita(&imported.report.units[0]).origini.guessed(),
            [""; 0]
        );
    }
}

#[test]
fn a_row_counter_and_the_senders_date_are_not_taken_for_ours() {
    let desk = desk();
    let imported = import(
        &desk,
        "N.;Prot. mittente;Del;N. Prot.;Del;File\n1;7;1/1/2020;88;9/6/2023;a.pdf\n",
    );
    assert_eq!(
        places(&imported.findings),
        ["A1", "C1"].map(|at| format!("{at} finding-column-ignored"))
    );
    assert_eq!(units(&desk), ["PG-2023-88|09/06/2023|a.pdf"]);
}

#[test]
fn an_empty_cell_stays_empty_even_where_faldone_numbers() {
    let desk = desk();
    let imported = import(
        &desk,
        "Anno;Numero;Data;File\n2023;1;;a.pdf\n2023;;2/2/2023;b.pdf\n2023;2;3/2/2023;c.pdf\n",
    );
    assert_eq!(
        places(&imported.findings),
        ["C2 finding-row-no-date", "B3 finding-row-no-number"]
    );
    assert_eq!(
        units(&desk),
        [
            "PG-2023-1||a.pdf",
            "PG-2023-|02/02/2023|b.pdf",
            "PG-2023-2|03/02/2023|c.pdf"
        ]
    );
    assert_eq!(
        desk.submit(&imported.report.units[..2])
            .unwrap()
            .blocked
            .len(),
        2
    );
}

#[test]
fn only_a_sheet_that_is_wholly_understood_is_numbered() {
    let desk = desk();
    let imported = import(&desk, "Segnatura;Data;File\n88;2/2/2023;a.pdf\n");
    assert_eq!(
        places(&imported.findings),
        ["A1 finding-column-ignored", "2 finding-row-number-unread"]
    );
    import(&desk, "Data;File\n2/2/2023;b.pdf\n");
    assert_eq!(
        units(&desk),
        ["PG-2023-|02/02/2023|a.pdf", "PG-2023-1|02/02/2023|b.pdf"]
    );
    // The proposed number gives way to the true one.
    import(&desk, "Numero;Data;File\n1;3/2/2023;c.pdf\n");
    assert_eq!(
        units(&desk)[1..],
        ["PG-2023-2|02/02/2023|b.pdf", "PG-2023-1|03/02/2023|c.pdf"]
    );
}

#[test]
fn cells_that_a_spreadsheet_mangled_keep_their_row_out() {
    let desk = desk();
    let rows = "1.204;1/1/2023;a.pdf;;A\nmar-23;1/1/2023;a.pdf;;A\n3;1/1/2023;a.pdf;06-mar;A\n4;1/1/2023;a.pdf;;#N/D\n\
                5;1/1/2023;a.pdf;;Prima;parte\n6.0;1/1/2023;a.pdf;;PerchÃ©\n";
    assert_eq!(
        places(
            &import(
                &desk,
                &format!("Numero;Data;File;Classifica;Oggetto\n{rows}")
            )
            .findings
        ),
        [
            "F1 finding-column-ignored",
            "A2 finding-cell-converted",
            "A3 finding-cell-converted",
            "D4 finding-cell-converted",
            "E5 finding-cell-error",
            "F6 finding-row-too-wide",
            "E7 finding-cell-garbled",
        ]
    );
    assert_eq!(units(&desk), ["PG-2023-6|01/01/2023|PerchÃ©"]);
}

const FILED: &str =
    "Numero;Data;File;Fascicolo;Oggetto fascicolo;Classificazione fascicolo;Chiusura fascicolo";

#[test]
fn a_fascicolo_takes_its_values_from_all_its_rows_and_years() {
    let desk = desk();
    let imported = import(
        &desk,
        &format!("{FILED}\n90;5/12/2021;a.pdf;8;Scuolabus;7.2;\n3;9/1/2022;b.pdf;8;;;1/3/2022\n"),
    );
    assert_eq!(
        places(&imported.findings),
        ["D2 finding-fascicolo-spans-years"]
    );
    assert_eq!(fascicoli(&desk), ["2021-8|7.2|05/12/2021|01/03/2022|2"]);
    assert_eq!(desk.send(&ids(&desk, Kind::Fascicolo)[0]), State::Accepted);
}

#[test]
fn one_number_in_two_classes_is_a_finding_or_two_fascicoli() {
    let desk = desk();
    let sheet =
        format!("{FILED}\n1;5/2/2021;a.pdf;1;Tettoia;6.3;\n2;9/2/2021;b.pdf;1;Mensa;7.2;\n");
    assert_eq!(
        places(&import(&desk, &sheet).findings),
        ["F3 finding-fascicolo-other-class"]
    );
    assert_eq!(fascicoli(&desk), ["2021-1|6.3|05/02/2021|05/02/2021|1"]);

    let desk = self::desk();
    desk.publish(json!({ "tipiFascicolo/0/formatoNumero": "{classifica}/{numero:2}" }));
    assert_eq!(places(&import(&desk, &sheet).findings), [""; 0]);
    assert_eq!(
        fascicoli(&desk),
        [
            "2021-6.3/01|6.3|05/02/2021|05/02/2021|1",
            "2021-7.2/01|7.2|09/02/2021|09/02/2021|1"
        ]
    );
}

#[test]
fn an_existing_fascicolo_is_named_and_must_agree() {
    let desk = desk();
    let existing = desk.fascicolo(&[]);
    let numero = desk.as_fascicolo(&existing).chiave.numero;
    let row = |oggetto: &str| format!("{FILED}\n1;5/2/2020;a.pdf;{numero};{oggetto};;\n");
    assert_eq!(
        places(&import(&desk, &row("Altra pratica")).findings),
        ["E2 finding-fascicolo-differs"]
    );
    assert_eq!(units(&desk), [""; 0]);
    assert_eq!(
        places(&import(&desk, &row("Pratica d’esempio")).findings),
        ["D2 finding-fascicolo-exists"]
    );
    assert_eq!(desk.as_fascicolo(&existing).contenuto.len(), 1);
}

#[test]
fn a_corrected_row_updates_its_draft_and_spares_what_was_typed() {
    let desk = desk();
    let sheet = |oggetto: &str, data: &str| {
        format!("Data;Oggetto;File;Fascicolo\n1/3/2021;Avviso;a.pdf;4\n{data};{oggetto};b.pdf;4\n")
    };
    let draft = import(&desk, &sheet("Solecito", "2/3/2021"))
        .report
        .units
        .remove(1);
    let corrected = import(&desk, &sheet("Sollecito", "2/3/2021"));
    let change = &corrected.updates[0].changes[0];
    assert_eq!(
        (change.before.as_str(), change.after.as_str()),
        ("Solecito", "Sollecito")
    );
    assert_eq!(places(&corrected.findings), [""; 0]);
    assert_eq!(units(&desk)[1..], ["PG-2021-2|02/03/2021|Sollecito"]);
    desk.undo(corrected.report.change).unwrap();
    assert_eq!(
        import(&desk, &sheet("Sollecito", "2/3/2021")).updates,
        corrected.updates
    );

    desk.edit(&draft, json!({ "oggetto": "Secondo sollecito" }));
    assert_eq!(
        places(&import(&desk, &sheet("Sollecito", "4/3/2021")).findings),
        [""; 0]
    );
    assert_eq!(
        places(&import(&desk, &sheet("Diffida", "4/3/2021")).findings),
        ["B3 finding-value-differs"]
    );
    assert_eq!(
        units(&desk)[1..],
        ["PG-2021-2|04/03/2021|Secondo sollecito"]
    );

    assert_eq!(desk.send(&draft), State::Accepted);
    assert_eq!(
        places(&import(&desk, &sheet("Diffida", "5/3/2021")).findings),
        ["3 finding-row-known"]
    );
    assert_eq!(units(&desk).len(), 2);
}

#[test]
fn a_number_and_an_allegato_that_were_missing_complete_the_draft() {
    let desk = desk();
    import(&desk, "Numero;Data;File;Allegati\n;1/3/2021;a.pdf;\n");
    let completed = import(
        &desk,
        "Numero;Data;File;Allegati\n41;1/3/2021;a.pdf;b.pdf\n",
    );
    assert_eq!(units(&desk), ["PG-2021-41|01/03/2021|a.pdf"]);
    let id = &completed.report.units[0];
    assert_eq!(
        (desk.unita(id).documenti.len(), desk.findings(id)),
        (2, Vec::new())
    );
}

#[test]
fn a_dash_is_no_number_and_a_year_may_have_its_thousands() {
    let desk = desk();
    let imported = import(
        &desk,
        "Registro;Anno;Numero;Data;File\nP.G.;2.023;-;1/3/2023;a.pdf\nPG;2023;n.d.;1/3/2023;b.pdf\n",
    );
    assert_eq!(
        places(&imported.findings),
        ["C2 finding-row-no-number", "C3 finding-row-no-number"]
    );
    assert_eq!(
        units(&desk),
        ["PG-2023-|01/03/2023|a.pdf", "PG-2023-|01/03/2023|b.pdf"]
    );
}

#[test]
fn rows_beyond_those_that_are_checked_reach_their_fascicolo_in_order() {
    let desk = desk();
    let rows = String::from_iter((1..=310).map(|numero| format!("{numero};1/3/2023;a.pdf;4\n")));
    let path = desk.file("elenco.csv", format!("Numero;Data;File;Fascicolo\n{rows}"));
    let imported = desk
        .import_table(&path, &TableOptions::default(), &|_, _, _| true)
        .unwrap();
    let fascicolo = desk.as_fascicolo(&ids(&desk, Kind::Fascicolo)[0]);
    assert_eq!(Vec::from_iter(fascicolo.unit_ids()), imported.report.units);
}
