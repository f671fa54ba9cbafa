//! Spreadsheets as offices produce them.

use faldone_formats::spreadsheet::{CellKind as Kind, Place, SpreadsheetError, read};
use fastrand::Rng;

use crate::support::{damaged, utf16, zipped};

const CLEAN: &str = "Numero;Oggetto;Importo\n00123;Perché l’area, 5 €;1.234,56\n1.10;Due;\n";

/// Each row's number, and its cells joined by `|`.
fn rows(bytes: &[u8]) -> Vec<(usize, String)> {
    let rows = read(bytes).unwrap().remove(0).rows.into_iter();
    rows.map(|row| {
        (
            row.number,
            Vec::from_iter(row.cells.iter().map(|cell| cell.text.as_str())).join("|"),
        )
    })
    .collect()
}

#[track_caller]
fn assert_cells(bytes: &[u8], number: usize, expected: &[(&str, Kind)]) {
    let row = read(bytes).unwrap().remove(0).rows.remove(0);
    let cells = Vec::from_iter(row.cells.iter().map(|cell| (cell.text.as_str(), cell.kind)));
    assert_eq!((row.number, &cells[..]), (number, expected));
}

fn xlsx() -> Vec<u8> {
    workbook(
        r#"<worksheet><sheetData><row r="3">
          <c r="B3" t="inlineStr"><is><t>1.10</t></is></c><c r="C3" s="1"><v>123</v></c><c r="D3" s="2"><v>1.1</v></c>
          <c r="E3"><v>1.1000000000000001</v></c><c r="F3" s="2"><v>1.125</v></c><c r="G3" s="3"><v>45750</v></c>
          <c r="H3" s="3"><v>45750.5</v></c><c r="I3" s="4"><v>0.0625</v></c><c r="J3" t="e"><v>#REF!</v></c>
          </row></sheetData></worksheet>"#,
    )
}

fn workbook(worksheet: &str) -> Vec<u8> {
    let relationships = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    zipped(&[
        (
            "_rels/.rels",
            &format!(
                r#"<Relationships><Relationship Id="r" Type="{relationships}/officeDocument" Target="xl/workbook.xml"/></Relationships>"#
            ),
        ),
        (
            "xl/workbook.xml",
            &format!(
                r#"<workbook xmlns:r="{relationships}"><sheets><sheet name="Dati" sheetId="1" r:id="a"/></sheets></workbook>"#
            ),
        ),
        (
            "xl/_rels/workbook.xml.rels",
            &format!(
                r#"<Relationships><Relationship Id="a" Type="{relationships}/worksheet" Target="worksheets/sheet1.xml"/></Relationships>"#
            ),
        ),
        (
            "xl/styles.xml",
            r#"<styleSheet><numFmts><numFmt numFmtId="164" formatCode="00000"/></numFmts>
          <cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="2"/><xf numFmtId="14"/><xf numFmtId="20"/></cellXfs></styleSheet>"#,
        ),
        ("xl/worksheets/sheet1.xml", worksheet),
    ])
}

fn ods(rows: &str) -> Vec<u8> {
    let content = format!(
        "<o:document-content xmlns:o='urn:o' xmlns:t='urn:t' xmlns:x='urn:x'><o:body><o:spreadsheet>\
         <t:table t:name='Dati'>{rows}</t:table></o:spreadsheet></o:body></o:document-content>"
    );
    zipped(&[
        ("mimetype", "application/vnd.oasis.opendocument.spreadsheet"),
        ("content.xml", &content),
    ])
}

#[test]
fn every_encoding_and_separator_reads_like_the_clean_file() {
    let expected = [
        "Numero|Oggetto|Importo",
        "00123|Perché l’area, 5 €|1.234,56",
        "1.10|Due",
    ];
    let expected = Vec::from_iter((1..).zip(expected.map(String::from)));
    let with_commas = "Numero,Oggetto,Importo\n\"=\"\"00123\"\"\",\"Perché l’area, 5 €\",\"1.234,56\"\n1.10, Due ,";
    for bytes in [
        CLEAN.into(),
        format!("\u{FEFF}{CLEAN}").into(),
        format!("sep=!\r\n{}", CLEAN.replace(';', "!")).into(),
        CLEAN.replace('\n', "\r\n").into(),
        CLEAN.replace('\n', "\r").into(),
        with_commas.into(),
        utf16(
            &format!("\u{FEFF}{}", CLEAN.replace(';', "\t")),
            u16::to_le_bytes,
        ),
        utf16(&format!("\u{FEFF}{CLEAN}"), u16::to_be_bytes),
        utf16(CLEAN, u16::to_le_bytes),
        encoding_rs::WINDOWS_1252.encode(CLEAN).0.into_owned(),
    ] {
        assert_eq!(
            rows(&bytes),
            expected,
            "{}",
            String::from_utf8_lossy(&bytes)
        );
    }
}

#[test]
fn rows_keep_the_numbers_that_a_spreadsheet_program_shows() {
    let text = b"\n\na;\"due\nrighe\"\n;;\n\nb;c\n\n";
    assert_eq!(rows(text), [(3, "a|due\nrighe".into()), (6, "b|c".into())]);
}

#[test]
fn the_header_is_found_below_a_title_in_any_case() {
    let sheets =
        read(b"Elenco, bozza\nNumero\n\n OGGETTO ;Altro;numero:\na, b;;1\nc, d;;2\n").unwrap();
    let known = |words: &str| ["numero", "oggetto"].iter().position(|name| *name == words);
    let table = sheets[0].table(known).unwrap();
    assert_eq!((table.header.number, table.rows.len()), (4, 2));
    assert_eq!(
        [0, 1, 2].map(|key| table.column(&key).unwrap()),
        [Some(2), Some(0), None]
    );
    assert!(sheets[0].table(|_| None::<()>).is_none());
}

#[test]
fn real_ambiguity_names_row_and_column() {
    let at = |row, column| Place { row, column };
    assert_eq!(
        read(b"a;b\n\nc;\"d\ne;f\n"),
        Err(SpreadsheetError::UnclosedQuote(at(3, 1)))
    );
    let sheets = read(b"Data;x;DATA\n").unwrap();
    let table = sheets[0]
        .table(|words| (words == "data").then_some(()))
        .unwrap();
    let (first, second) = (at(1, 0), at(1, 2));
    assert_eq!(
        table.column(&()),
        Err(SpreadsheetError::RepeatedHeading { first, second })
    );
    assert_eq!(
        [25, 26, 701, 702].map(|column| at(1, column).column_name()),
        ["Z", "AA", "ZZ", "AAA"]
    );
}

#[test]
fn excel_cells_keep_their_zeros_and_dates() {
    assert_cells(
        &xlsx(),
        3,
        &[
            ("", Kind::Text),
            ("1.10", Kind::Text),
            ("00123", Kind::PaddedNumber),
            ("1.10", Kind::PaddedNumber),
            ("1.1", Kind::Number),
            ("1.125", Kind::Number),
            ("2025-04-03", Kind::Date),
            ("2025-04-03T12:00:00", Kind::Date),
            ("01:30:00", Kind::Time),
            ("#REF!", Kind::Error),
        ],
    );
}

#[test]
fn open_document_cells_keep_their_zeros_and_dates() {
    let workbook = ods("<t:table-row t:number-rows-repeated='2'><t:table-cell t:number-columns-repeated='1024'/></t:table-row>
        <t:table-header-rows><t:table-row><t:covered-table-cell t:number-columns-repeated='2'/>
        <t:table-cell><o:annotation><x:p>nota</x:p></o:annotation><x:p>a<x:s x:c='2'/><x:span>b</x:span></x:p><x:p>c</x:p></t:table-cell>
        <t:table-cell o:value='123'><x:p>00123</x:p></t:table-cell>
        <t:table-cell o:value='1.1'><x:p>1,10</x:p></t:table-cell>
        <t:table-cell o:value='1234.56'><x:p>1.234,56</x:p></t:table-cell>
        <t:table-cell o:value='1000'><x:p>1.000</x:p></t:table-cell>
        <t:table-cell o:date-value='2025-04-03'><x:p>03/04/25</x:p></t:table-cell>
        <t:table-cell o:time-value='PT01H30M00S'/>
        </t:table-row></t:table-header-rows>
        <t:table-row t:number-rows-repeated='1048000'><t:table-cell t:number-columns-repeated='16384'/></t:table-row>");
    assert_cells(
        &workbook,
        3,
        &[
            ("", Kind::Text),
            ("", Kind::Text),
            ("a  b\nc", Kind::Text),
            ("00123", Kind::PaddedNumber),
            ("1.10", Kind::PaddedNumber),
            ("1234.56", Kind::Number),
            ("1000", Kind::Number),
            ("2025-04-03", Kind::Date),
            ("01:30:00", Kind::Time),
        ],
    );
}

#[test]
fn what_is_no_spreadsheet_is_refused() {
    let other = |format: &str| {
        Err(SpreadsheetError::OtherFormat {
            format: format.into(),
        })
    };
    assert_eq!(read(b"%PDF-1.4\na;b"), other("PDF"));
    assert_eq!(read(b"<html><table>"), other("HTML"));
    assert_eq!(read(&zipped(&[("a.csv", CLEAN)])), other("ZIP"));
    assert_eq!(read(b""), Err(SpreadsheetError::Empty));
    assert_eq!(read(b";;\n \n"), Err(SpreadsheetError::Empty));
    let endless = ods(
        "<t:table-row t:number-rows-repeated='99999999999'><t:table-cell o:value='1'/></t:table-row>",
    );
    assert!(matches!(
        read(&endless),
        Err(SpreadsheetError::Damaged { .. })
    ));
}

#[test]
fn a_damaged_workbook_is_refused_or_still_has_rows() {
    let mut rng = Rng::with_seed(6);
    for sound in [
        xlsx(),
        ods("<t:table-row><t:table-cell o:value='1'/></t:table-row>"),
        CLEAN.into(),
    ] {
        for _ in 0..200 {
            let sheets = read(&damaged(&sound, &mut rng)).unwrap_or_default();
            assert!(sheets.iter().all(|sheet| !sheet.rows.is_empty()));
        }
    }
}

#[test]
fn a_merged_cell_applies_to_all_its_rows() {
    let cell =
        |more: &str, text: &str| format!("<t:table-cell {more}><x:p>{text}</x:p></t:table-cell>");
    let row =
        |first: &str, text: &str| format!("<t:table-row>{first}{}</t:table-row>", cell("", text));
    let table = [
        row(&cell("t:number-rows-spanned='2'", "Gara"), "1"),
        row("<t:covered-table-cell/>", "2"),
        row("<t:table-cell/>", "3"),
    ];
    let text =
        |at: &str, text: &str| format!(r#"<c r="{at}" t="inlineStr"><is><t>{text}</t></is></c>"#);
    let worksheet = format!(
        r#"<worksheet><sheetData><row r="1">{}{}</row><row r="2">{}</row><row r="3">{}</row></sheetData>
           <mergeCells><mergeCell ref="A1:A2"/></mergeCells></worksheet>"#,
        text("A1", "Gara"),
        text("B1", "1"),
        text("B2", "2"),
        text("B3", "3"),
    );
    for bytes in [ods(&table.concat()), workbook(&worksheet)] {
        let read = Vec::from_iter(rows(&bytes).into_iter().map(|(_, cells)| cells));
        assert_eq!(read, ["Gara|1", "Gara|2", "|3"]);
    }
}

#[test]
fn accents_of_ms_dos_and_the_old_macintosh_are_not_misread() {
    for word in [
        &b"Citt\x85"[..],
        b"Perch\x82",
        b"Non \x8A qui",
        b"Citt\x88",
        b"Non \x8F qui",
        b"Cos\x8D",
    ] {
        let error = read(&[b"Numero;Oggetto\n1;", word].concat()).unwrap_err();
        let SpreadsheetError::UnknownEncoding { place, .. } = error else {
            panic!("{error}");
        };
        assert_eq!(place.to_string(), "B2");
    }
    assert_eq!(rows(b"\x93Attesa\x85\x94;\x8Akoda")[0].1, "“Attesa…”|Škoda");
}

#[test]
fn what_a_spreadsheet_mangled_is_told_by_its_shape() {
    let cells = |line: &str| {
        read(line.as_bytes())
            .unwrap()
            .remove(0)
            .rows
            .remove(0)
            .cells
    };
    for cell in cells("01-ago;Aug-01;01:06;06:03:01;1,7;06/03/2001;2025-08-01;1,2E+11") {
        assert!(cell.is_mangled_code(), "{cell:?}");
    }
    for cell in cells("1;1.8;01.08;06.03.01;VI.3;6-3-1;1/8;A-mare;Città;SÃO PAULO") {
        assert!(!cell.is_mangled_code() && !cell.is_garbled(), "{cell:?}");
    }
    assert!(
        cells("CittÃ ;PerchÃ©;lâ€™area;Pi\u{FFFD}")
            .iter()
            .all(|cell| cell.is_garbled())
    );
}
