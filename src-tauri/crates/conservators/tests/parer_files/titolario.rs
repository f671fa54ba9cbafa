//! A titolario from ParER's XML and from spreadsheets.

use std::io::{Cursor, Write};

use faldone_conservators::parer::files::import_titolario;

use crate::wording::{brief, english};

const ENTRIES: [&str; 3] = [
    "1|Affari generali|9999",
    "1.1|Attività, varie|10",
    "1.10|Statuto|",
];

#[track_caller]
fn check(file: impl AsRef<[u8]>, entries: &[&str], notes: &[&str]) {
    let imported = import_titolario("f", file.as_ref()).unwrap();
    let voci = imported.voci.iter();
    let voci = voci.map(|voce| {
        format!(
            "{}|{}|{}",
            voce.codice, voce.descrizione, voce.conservazione
        )
    });
    assert_eq!(Vec::from_iter(voci), entries);
    assert_eq!(Vec::from_iter(imported.notes.iter().map(brief)), notes);
}

fn refusal(file: impl AsRef<[u8]>) -> String {
    brief(&import_titolario("f", file.as_ref()).unwrap_err().message)
}

/// A workbook with a header, and a row for each code cell.
fn ods(codes: &[&str]) -> Vec<u8> {
    let row = |first: &str, second| {
        format!("<table-row>{first}<table-cell><p>{second}</p></table-cell></table-row>")
    };
    let rows = String::from_iter(
        codes
            .iter()
            .map(|code| row(&format!("<table-cell {code}</table-cell>"), "Voce")),
    );
    let header = row("<table-cell><p>Codice</p></table-cell>", "Descrizione");
    let cover = row("", "Copertina");
    let content = format!(
        "<d><body><spreadsheet><table name='Prima'>{cover}</table><table>{header}{rows}</table></spreadsheet></body></d>"
    );
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in [
        ("mimetype", "application/vnd.oasis.opendocument.spreadsheet"),
        ("content.xml", &content),
    ] {
        zip.start_file(name, zip::write::SimpleFileOptions::default())
            .unwrap();
        zip.write_all(text.as_bytes()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

fn parer_xml(entries: &[(&str, &str, &str, &str)]) -> String {
    let operations = entries.iter().map(|(code, description, years, more)| {
        format!(
            "<OperazioneVoce><CreaVoce><CodiceVoceComposito>{code}</CodiceVoceComposito>\
             <DescrizioneVoce>{description}</DescrizioneVoce>{more}<TempoConservazione>{years}</TempoConservazione></CreaVoce></OperazioneVoce>"
        )
    });
    format!(
        "<CreaTitolario><ListaOperazioniVoce>{}</ListaOperazioniVoce></CreaTitolario>",
        String::from_iter(operations)
    )
}

#[test]
fn untidy_spreadsheets_give_the_same_titolario() {
    let files: [&[u8]; 4] = [
        "Codice,Descrizione,Conservazione\n1,Affari generali,9999\n1.1,\"Attività, varie\",10\n1.10,Statuto,".as_bytes(),
        b"Titolario del Comune di Fantasia, 2025\r\n\r\nTEMPO DI CONSERVAZIONE (ANNI);Note;DESCRIZIONE;Cod.\r\n\
          Illimitata;x;Affari generali;1\r\n;;;\r\n10 anni;;Attivit\xE0, varie;1.1\r\n;;Statuto;1.10\r\n",
        "\u{FEFF}Titolo\tClasse\tDenominazione\tAnni\n1\t\tAffari generali\tpermanente\n\t1\tAttività, varie\t010\n1\t10\tStatuto".as_bytes(),
        "Indice;Titolo;Conservazione\n1;\"Affari\ngenerali\";ILL.\nIndice;Titolo;Conservazione\n1.1;Attività, varie;10\n1.10;Statuto".as_bytes(),
    ];
    for file in files {
        check(file, &ENTRIES, &[]);
    }
}

#[test]
fn what_is_left_out_is_named_by_row_and_column() {
    check(
        "Codice;Descrizione;Conservazione\n;Parte prima\n01;A;5 anni dalla chiusura\n02\n03.1;B;5;x\n03.1;B;5",
        &["01|A|", "03.1|B|5"],
        &[
            "titolario-row-skipped A 2",
            "titolario-row-retention C 3 5 anni dalla chiusura",
            "titolario-row-skipped B 4",
            "titolario-stray-cell D 5",
            "titolario-twice 03.1",
            "titolario-no-parent 03.1 03",
        ],
    );
}

#[test]
fn a_code_that_became_a_number_or_a_date_is_never_guessed() {
    let [one, first, ninth] = [
        "value='1'><p>1</p>",
        "value='1.1'><p>1,1</p>",
        "value='1.9'><p>1,9</p>",
    ];
    check(
        ods(&[one, first, ninth, "value='1.1'><p>1,10</p>"]),
        &["1|Voce|", "1.1|Voce|", "1.9|Voce|", "1.10|Voce|"],
        &[
            "titolario-other-sheet Prima",
            "titolario-no-retention-column",
            "titolario-numeric-codes A 2 3",
        ],
    );
    assert_eq!(
        english(
            &import_titolario("t.ods", &ods(&[one, ninth, first]))
                .unwrap_err()
                .message
        ),
        "t.ods, row 4, column A: the code is the number 1.1, but it may have been typed as 1.10. \
         Format the column as text and type it again."
    );
    assert_eq!(
        refusal(ods(&["date-value='2025-10-01'>"])),
        "titolario-code-converted A f 2 2025-10-01"
    );
    assert_eq!(
        refusal("Codice;Descrizione\n1.1;A\n1.1;B"),
        "titolario-row-conflict 1.1 A f 3"
    );
}

#[test]
fn parers_xml_gives_the_entries_and_names_what_they_cannot_hold() {
    let inactive = "<AttivoPerClassificazione>NO</AttivoPerClassificazione>";
    let ending = "<DataFineValidita>2020-12-31</DataFineValidita>";
    check(
        parer_xml(&[
            ("1", "Affari generali", "9999", inactive),
            ("1.1", "Attività, varie", "10", ending),
            ("1.10", "Statuto", "-1", ""),
        ]),
        &ENTRIES,
        &[
            "titolario-entry-retention 1.10 -1",
            "titolario-inactive 1",
            "titolario-ending 1.1 (2020-12-31)",
        ],
    );
}

#[test]
fn what_is_no_titolario_is_refused() {
    for (file, expected) in [
        ("", "sheet-empty f"),
        ("%PDF-1.4", "sheet-other-format f"),
        ("1;Affari generali", "titolario-no-header f"),
        ("Codice;Descrizione", "titolario-no-entries f"),
        (
            "Codice;Indice;Descrizione",
            "sheet-repeated-heading B f A 1",
        ),
        (
            "Codice;Descrizione\n1;\"A\n2;B",
            "sheet-unclosed-quote B f 2",
        ),
        (
            "Titolo;Classe;Descrizione\n;1;A",
            "titolario-level-missing A f 2 ",
        ),
        (
            "Titolo;Classe;Descrizione\n1;1.1;A",
            "titolario-not-a-level B f 2 1.1",
        ),
        ("<ModificaTitolario/>", "titolario-amendment f"),
        ("<Altro/>", "titolario-other-xml f Altro"),
        ("<!DOCTYPE a><a/>", "xml-doctype f"),
        (
            &parer_xml(&[("1", " ", "5", "")]),
            "titolario-incomplete-entry f 1",
        ),
        (
            &parer_xml(&[("a", "A", "5", ""), ("A", "B", "5", "")]),
            "titolario-entry-conflict A f",
        ),
    ] {
        assert_eq!(refusal(file), expected);
    }
}

#[test]
fn codes_mangled_before_the_file_was_saved_as_csv_are_all_named() {
    assert_eq!(
        refusal("Codice;Descrizione\n2;A\n02:05;B\n2,6;C\n02-lug;D\n2.8;E"),
        "titolario-codes-mangled A3 «02:05», A4 «2,6», A5 «02-lug» 3 f"
    );
}
