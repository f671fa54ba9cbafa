//! Spreadsheets as people save them.

use faldone_archive::views::{CellFinding, RecordQuery, TableImport, TableOptions};
use faldone_model::{Kind, State};
use serde_json::json;

use crate::support::{Desk, assert_worded};

const CLEAN: &str = "registro,anno,numero,data,oggetto,file\nPG,2025,00123,3/4/2025,Perché sì,atti/Più.pdf\nPG,2025,124,4/4/2025,Altro,b.pdf\n";

fn desk() -> Desk {
    let desk = Desk::new();
    // Decomposed, as a Mac saves it.
    desk.pdf("atti/Piu\u{300}.pdf");
    desk.pdf("b.pdf");
    desk
}

fn import(desk: &Desk, sheet: impl AsRef<[u8]>, options: &TableOptions) -> TableImport {
    desk.import_table(&desk.file("elenco.csv", sheet), options, &|_, _, _| true)
        .unwrap()
}

fn places(findings: &[CellFinding]) -> Vec<String> {
    findings
        .iter()
        .inspect(|f| assert_worded(&f.message))
        .map(|f| format!("{}{} {}", f.column, f.row, f.message.id))
        .collect()
}

fn total(desk: &Desk) -> u64 {
    desk.list_records(&RecordQuery::default()).unwrap().total
}

#[test]
fn every_way_of_saving_gives_the_same_units_once() {
    let untidy = "Elenco degli atti\n\n REGISTRO ;Anno;N. protocollo;Data;Oggetto;Nome file\n;;;;;\npg;2025;00123;2025-04-03;Perché sì;ATTI\\più.PDF\n\nPG;2025;124;4 aprile 2025;Altro;./b.pdf\n";
    for sheet in [
        CLEAN.as_bytes().to_vec(),
        format!("\u{feff}{}", CLEAN.replace(',', "\t"))
            .encode_utf16()
            .flat_map(u16::to_le_bytes)
            .collect(),
        CLEAN.chars().map(|c| c as u8).collect(),
        untidy.into(),
        CLEAN.replace(",2025,", ",2025.0,").into(),
        [&b"Citt\xe0\n"[..], CLEAN.as_bytes()].concat(),
    ] {
        let desk = desk();
        let imported = import(&desk, sheet, &TableOptions::default());
        assert_eq!(places(&imported.findings), [""; 0]);
        let units = imported.report.units.iter().map(|id| desk.unita(id));
        let read: Vec<_> = units
            .map(|unita| format!("{} {} {}", unita.chiave, unita.data, unita.oggetto))
            .collect();
        assert_eq!(
            read,
            [
                "PG-2025-00123 03/04/2025 Perché sì",
                "PG-2025-124 04/04/2025 Altro"
            ]
        );
        assert_eq!(
            import(&desk, CLEAN, &TableOptions::default()).known,
            imported.report.units
        );
        assert_eq!(total(&desk), 2);
    }
}

#[test]
fn rows_without_a_number_are_not_imported_twice_either() {
    let desk = desk();
    for _ in 0..2 {
        import(
            &desk,
            "oggetto;file\nUno;b.pdf\nUno;b.pdf\n",
            &TableOptions::default(),
        );
        assert_eq!(total(&desk), 2);
    }
}

#[test]
fn a_preview_names_row_and_column_and_changes_nothing() {
    let desk = desk();
    desk.pdf("Doppio.pdf");
    desk.pdf("doppio.pdf");
    let outside = desk.pdf("../fuori.pdf");
    let sheet = format!(
        "numero;data;file;Extra\n1;1/1/2025;b.pdf;x\n2;mai;b.pdf\n3;1/1/2025;manca.pdf\n4;1/1/2025;../fuori.pdf\n5;1/1/2025;{}\n\
         6;1/1/2025;DOPPIO.pdf\n1;1/1/2025;atti/più.pdf\n8;1/1/2025\n{};1/1/2025;b.pdf\n",
        outside.display(),
        "9".repeat(95)
    );
    let preview = desk
        .preview_table(&desk.file("elenco.csv", &sheet), &TableOptions::default())
        .unwrap();
    assert_eq!(
        places(&preview.findings),
        [
            "D1 finding-column-ignored",
            "B3 finding-not-date",
            "C4 finding-file-missing",
            "C5 finding-file-outside",
            "C6 finding-file-outside",
            "C7 finding-file-ambiguous",
            "A8 finding-key-taken",
            "C9 finding-row-without-file",
            "A10 finding-key-too-long",
        ]
    );
    preview
        .fields
        .iter()
        .for_each(|choice| assert_worded(&choice.label));
    assert_eq!(
        (preview.new_rows, preview.refused_rows, total(&desk)),
        (2, 7, 0)
    );
    assert_eq!(
        import(&desk, sheet, &TableOptions::default()).findings,
        preview.findings
    );
}

#[test]
fn one_date_with_the_month_first_keeps_the_sheet_out() {
    let desk = desk();
    let imported = import(
        &desk,
        "data;file\n03/04/2025;b.pdf\n04/25/2025;b.pdf\n",
        &TableOptions::default(),
    );
    assert_eq!(
        (places(&imported.findings), total(&desk)),
        (vec!["A3 finding-month-first".to_owned()], 0)
    );
}

#[test]
fn a_corrected_match_is_remembered() {
    let desk = desk();
    let columns = Some(vec!["oggetto".to_owned(), "file".to_owned()]);
    assert_eq!(
        places(&import(&desk, "Cosa;Dove\nUno;b.pdf\n", &TableOptions::default()).findings)[0],
        "1 finding-no-file-column"
    );
    import(
        &desk,
        "Cosa;Dove\nUno;b.pdf\n",
        &TableOptions {
            columns,
            tipologia: None,
        },
    );
    let later = import(&desk, "COSA;DOVE\nDue;b.pdf\n", &TableOptions::default());
    assert_eq!(desk.unita(&later.report.units[0]).oggetto, "Due");
}

#[test]
fn a_filled_template_gives_a_fascicolo_that_is_accepted() {
    let desk = desk();
    desk.publish(json!({ "tipologie/2/datiSpecifici/campi/0/etichetta": "=Numero della fattura" }));
    let path = desk.dir.path().join("modello.csv");
    desk.save_table_template("Fattura passiva", &path).unwrap();
    let header = std::fs::read_to_string(path).unwrap();
    assert!(header.contains(";'=Numero della fattura;"));
    let row = |numero: &str| {
        let cell = |heading: &str| match heading {
            "Numero" | "'=Numero della fattura" => numero,
            "Data" | "Data della fattura" | "Chiusura del fascicolo" => "3/4/2025",
            "Denominazione del fornitore" | "Oggetto del fascicolo" => "Finta",
            "Importo totale" => "1.234,56",
            "File" => "b.pdf",
            "Allegati" => "atti/più.pdf|b.pdf",
            "Numero del fascicolo" => "7",
            "Classificazione del fascicolo" => "4.4",
            _ => "",
        };
        header
            .trim()
            .split(';')
            .map(cell)
            .collect::<Vec<_>>()
            .join(";")
    };
    let options = TableOptions {
        tipologia: Some("Fattura passiva".into()),
        columns: None,
    };
    let imported = import(
        &desk,
        format!("{header}{}\n{}\n", row("1"), row("2")),
        &options,
    );
    assert_eq!(places(&imported.findings), [""; 0]);
    let fascicolo = desk
        .list_records(&RecordQuery {
            kind: Some(Kind::Fascicolo),
            ..RecordQuery::default()
        })
        .unwrap()
        .rows
        .remove(0);
    assert_eq!((fascicolo.anno, fascicolo.items), (Some(2025), 2));
    assert_eq!(desk.send(&fascicolo.id), State::Accepted);
    assert!(
        desk.stored()
            .iter()
            .all(|unit| unit.sip.contains(">1234.56<") && unit.files.len() == 3)
    );
}

#[test]
fn dates_that_could_all_be_month_first_are_read_day_first_with_a_note() {
    for (second, notes) in [("11/12/2025", 1), ("13/12/2025", 0)] {
        let sheet = format!("numero;data;file\n1;04/03/2025;b.pdf\n2;{second};atti/più.pdf\n");
        let desk = desk();
        let report = import(&desk, sheet, &TableOptions::default()).report;
        report.notes.iter().for_each(assert_worded);
        assert_eq!(
            (
                desk.unita(&report.units[0]).data.as_str(),
                report.notes.len()
            ),
            ("04/03/2025", notes)
        );
    }
}
