use super::*;
use crate::catalogue::Esempio;

fn read_with(esempi: Vec<Esempio>, text: &str) -> String {
    let registro = |codice: &str| Registro {
        codice: codice.to_owned(),
        ..Registro::default()
    };
    let registri = [
        Registro {
            esempi,
            ..registro("PG")
        },
        registro("DET"),
    ];
    let found = Spellings::new(&registri).find(text, &["PG".to_owned(), "DET".to_owned()]);
    let shown = found.iter().map(|stamp| {
        let year = stamp
            .year()
            .map(|year| year.to_string())
            .unwrap_or_default();
        let date = stamp.data.map(|date| date.to_string()).unwrap_or_default();
        format!("{}|{year}|{}|{date}", stamp.registro, stamp.numero)
    });
    Vec::from_iter(shown).join(" ")
}

#[test]
fn the_usual_spellings_are_read() {
    for (text, expected) in [
        ("PG_2025_0012345_istanza.pdf.p7m", "PG|2025|0012345|"),
        ("PG_2025_0012345_2.pdf", "PG|2025|0012345|"),
        ("pg-2025-77 parere.pdf", "PG|2025|77|"),
        ("Prot. n. 123 del 4/5/2025", "PG|2025|123|2025-05-04"),
        ("Prot. N° 123\ndel 4 maggio 2025", "PG|2025|123|2025-05-04"),
        ("prot_123_del_04-05-2025.pdf", "PG|2025|123|2025-05-04"),
        ("Prot. n. 12.346 del 03/02/2025", "PG|2025|12346|2025-02-03"),
        ("Prot. n. 805/6.3 del 03.02.25", "PG|2025|805|2025-02-03"),
        ("Prot.123/2025", "PG|2025|123|"),
        ("Prot. n. 123/25", "PG|2025|123|"),
        ("Prot. 2025/0000123", "PG|2025|0000123|"),
        ("Prot. n. 2024 del 4.5.25", "PG|2025|2024|2025-05-04"),
        ("Prot. n. 2024/2025 del 4/5/2025", "PG|2025|2024|2025-05-04"),
        (
            "Prot. PG/2025/0000123 del 04/05/2025",
            "PG|2025|0000123|2025-05-04",
        ),
        (
            "Protocollo generale nr. 123 in data 04.05.2025",
            "PG|2025|123|2025-05-04",
        ),
        (
            "COMUNE DI ESEMPIO - Protocollo N.0000123/2025 del 04/05/2025",
            "PG|2025|0000123|2025-05-04",
        ),
        (
            "c_x000.AOO.REGISTRO UFFICIALE.U.0000123.04-05-2025",
            "PG|2025|0000123|2025-05-04",
        ),
        ("DET n. 17 del 06/05/2025", "DET|2025|17|2025-05-06"),
        (
            "Prot. 5\nProt. n. 5 del 1/2/2025\nProt. 6",
            "PG|2025|5|2025-02-01 PG||6|",
        ),
    ] {
        assert_eq!(read_with(Vec::new(), text), expected, "{text}");
    }
}

#[test]
fn what_is_not_its_own_number_is_left() {
    for text in [
        "Protocollo d'intesa.pdf",
        "Protocollo 2025.pdf",
        "Tavola pg 2.pdf",
        "Prot. 12/03/2025",
        "PG_2025_04_03.pdf",
        "Protezione civile 12.pdf",
        "Prot. n.\n40100 Esempio",
        "Prot. n. 12bis",
        "Prot. n. 810/bis del 03/02/2025",
        "Rif. Vs. prot. n. 55 del 1/2/2025",
        "si risponde a quanto chiesto con prot. 55 del 1/2/2025",
        "IMG_2041.jpg",
    ] {
        assert_eq!(read_with(Vec::new(), text), "", "{text}");
    }
}

#[test]
fn an_example_teaches_another_spelling() {
    let example = |[testo, numero, anno, data]: [&str; 4]| Esempio {
        testo: testo.into(),
        numero: numero.into(),
        anno: anno.into(),
        data: data.into(),
    };
    for (shown, text, expected) in [
        (
            ["E-25-004512 istanza.pdf", "4512", "25", ""],
            "E-24-000007_x.pdf",
            "PG|2024|000007|",
        ),
        (
            ["2025004512.pdf", "004512", "2025", ""],
            "2023000025.pdf",
            "PG|2023|000025|",
        ),
        (
            ["2025004512.pdf", "004512", "2025", ""],
            "IBAN 2023000025",
            "",
        ),
        (
            ["Reg. (A) 12 - 3 marzo 2025", "12", "", "3 marzo 2025"],
            "reg. (a) 9 - 21 aprile 2024",
            "PG|2024|9|2024-04-21",
        ),
    ] {
        assert_eq!(read_with(vec![example(shown)], text), expected, "{text}");
    }
    assert!(pattern_of(&example(["E-25-1.pdf", "77", "", ""])).is_none());
}

#[test]
fn a_name_gives_a_date_only_if_it_has_one_in_full() {
    let read = |name| date_in_name(name).map(|date| date.to_string());
    assert_eq!(read("Verbale del 3.4.2025.pdf").unwrap(), "2025-04-03");
    assert_eq!(read("2025_04_03 verbale.pdf").unwrap(), "2025-04-03");
    assert_eq!(read("20250403_prot813.pdf").unwrap(), "2025-04-03");
    for name in [
        "20251340.pdf",
        "Tav 1.2.10.pdf",
        "dal 1-1-2025 al 2-2-2025.pdf",
        "31-02-2025.pdf",
    ] {
        assert_eq!(read(name), None, "{name}");
    }
}

#[test]
fn an_oggetto_is_its_line_and_what_wraps_from_it() {
    let long = "Richiesta di parere sul progetto di ampliamento della scuola";
    assert_eq!(
        oggetto_in("Ente\nOGGETTO : Avvio \nPratica 4").unwrap(),
        "Avvio"
    );
    assert_eq!(oggetto_in("Oggetto:\n\nAvvio\nGentile").unwrap(), "Avvio");
    assert_eq!(
        oggetto_in(&format!("Oggetto: {long}\nprimaria\nGentile")).unwrap(),
        format!("{long} primaria")
    );
    assert_eq!(
        oggetto_in("Oggetto: Permesso per la posa di\nun chiosco - DINIEGO\nSi comunica").unwrap(),
        "Permesso per la posa di un chiosco - DINIEGO"
    );
    assert_eq!(oggetto_in("la pratica in oggetto: nulla"), None);
}
