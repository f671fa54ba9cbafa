use std::slice::from_ref;

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use faldone_archive::demo::pdf;
use faldone_archive::views::{RecordQuery, Target, VersamentoQuery};
use faldone_model::value::fold;
use serde_json::json;

use super::{SOUND, flaws, found, go_on, words};
use crate::signing::Signer;
use crate::sips::zip;
use crate::support::Desk;

fn passage(desk: &Desk, text: &str) -> String {
    let passage = desk
        .search(&words(text))
        .unwrap()
        .rows
        .remove(0)
        .passage
        .unwrap();
    let pieces = passage
        .pieces
        .into_iter()
        .map(|piece| match piece.is_match {
            true => format!("[{}]", piece.text),
            false => piece.text,
        });
    passage.file.unwrap_or_default() + ": " + &pieces.collect::<String>()
}

#[test]
fn a_record_is_found_by_each_thing_that_it_says() {
    let desk = Desk::new();
    let unit = desk.unit("Perché l’area.pdf");
    desk.edit(&unit, json!({ "oggetto": "Viabilità", "chiave/numero": "4711/B", "documenti/0/autore": "Nicolò D’Amico" }));
    desk.send(&unit);
    let register = desk.unit("registro.pdf");
    desk.edit(
        &register,
        json!({ "tipologia": "Registro giornaliero di protocollo" }),
    );
    desk.edit(
        &register,
        json!({ "datiSpecifici/Responsabile": "Zoë Bianchi" }),
    );
    let fascicolo = desk.fascicolo(&[]);
    let soggetto = json!([{ "tipo": "PF", "cognome": "Esposito", "nome": "Ciro", "identificativi": [{ "codice": "SPSCRI80A01F839X" }] }]);
    desk.edit(&fascicolo, json!({ "soggetti": soggetto }));

    let (hash, urn) = (
        desk.hash_of(&unit),
        desk.versamento(&unit).rapporto.unwrap().urn,
    );
    let texts = [
        "VIABILITA",
        "abil",
        "711/b",
        "71 viab",
        "perche l'area",
        "d'amico nicolo",
    ];
    for text in texts
        .into_iter()
        .chain([&hash, &hash[..9].to_uppercase(), &urn, &unit].map(String::as_str))
    {
        assert_eq!(found(&desk, text), ["Viabilità"], "{text}");
    }
    assert_eq!(found(&desk, "zoe"), ["registro.pdf"]);
    assert_eq!(passage(&desk, "zoe"), ": [Zoë] Bianchi");
    for text in ["esposito ciro", "spscri80"] {
        assert_eq!(found(&desk, text), ["Pratica d’esempio"], "{text}");
    }
    // Every URN has such words, and every hash such digits.
    for text in [
        "ENTE_PROVA",
        &format!("viabilita {}", &hash[20..26]),
        "viabilita zoe",
    ] {
        assert_eq!(found(&desk, text), SOUND, "{text}");
    }
}

#[test]
fn the_index_follows_edits_removals_and_their_undoing() {
    let desk = Desk::new();
    let unit = desk.unit("a.pdf");
    desk.edit(&unit, json!({ "oggetto": "Illuminazione" }));
    desk.queue(&unit);
    desk.reopen(&unit).unwrap();
    assert_eq!(found(&desk, "illumin").len(), 1);
    desk.edit(&unit, json!({ "oggetto": "Marciapiedi" }));
    assert_eq!(
        (found(&desk, "illumin").len(), found(&desk, "marciap").len()),
        (0, 1)
    );
    let removal = desk.remove_records(from_ref(&unit)).unwrap();
    assert_eq!(found(&desk, "marciap"), SOUND);
    for (text, total) in [("illumin", 1), ("il", 1), ("marciap", 0)] {
        let query = VersamentoQuery {
            search: Some(text.into()),
            ..VersamentoQuery::default()
        };
        assert_eq!(desk.list_versamenti(&query).unwrap().total, total, "{text}");
    }
    desk.undo(removal).unwrap();
    assert_eq!(found(&desk, "marciap"), ["Marciapiedi"]);
}

#[test]
fn any_text_finds_exactly_the_records_that_contain_its_words() {
    const PIECES: [&str; 24] = [
        "a", "È", "rò", "12", "/", "-", "\"", "'", "’", "*", "(", ")", ":", "^", "%", "_", "\\",
        " ", " OR ", "NEAR", "§", "漢", "🙂", "İß",
    ];
    let mut random = fastrand::Rng::with_seed(8);
    let text = |random: &mut fastrand::Rng, most: usize| -> String {
        (0..random.usize(1..most))
            .map(|_| random.choice(PIECES).unwrap())
            .collect()
    };
    let desk = Desk::new();
    let mut all = Vec::new();
    for number in 0..25 {
        let (name, oggetto) = (format!("{number}.pdf"), text(&mut random, 30));
        let id = desk.unit(&name);
        desk.edit(&id, json!({ "oggetto": oggetto }));
        let key = desk.open_record(&id).unwrap().record.key();
        all.insert(
            0,
            (
                id,
                fold(&format!("{key} {oggetto} Documento generico {name}")),
                oggetto,
            ),
        );
    }
    for round in 0..400 {
        let typed = if round % 2 == 0 {
            text(&mut random, 6) + random.choice(["", "", "", "\0"]).unwrap()
        } else {
            let letters = random.choice(&all).unwrap().2.chars();
            letters
                .skip(random.usize(..10))
                .take(random.usize(1..25))
                .collect()
        };
        let has_all = |own: &str| {
            fold(&typed)
                .split_whitespace()
                .all(|word| own.contains(word))
        };
        let expected = Vec::from_iter(
            all.iter()
                .filter(|one| has_all(&one.1))
                .map(|one| one.0.clone()),
        );
        let query = RecordQuery {
            in_files: None,
            ..words(&typed)
        };
        assert_eq!(desk.list_record_ids(&query).unwrap(), expected, "{typed:?}");
        assert!(desk.search(&words(&typed)).unwrap().total >= expected.len() as u64);
    }
}

#[test]
fn text_inside_files_is_found_with_its_passage_signed_or_not() {
    let word = "<w:document xmlns:w='w'><w:p><w:r><w:t>Collau</w:t></w:r><w:r><w:t>do</w:t></w:r></w:p><w:p><w:t>statico</w:t></w:p></w:document>";
    let office = |part: &str, xml: &str| {
        zip(&[("[Content_Types].xml", b"<Types/>"), (part, xml.as_bytes())])
    };
    let sheet = zip(&[
        ("[Content_Types].xml", b"<Types/>"),
        ("xl/workbook.xml", b"<workbook/>"),
        (
            "xl/sharedStrings.xml",
            b"<sst><si><t>Residui</t></si><si><t>passivi</t></si></sst>",
        ),
    ]);
    let open_document = zip(&[
        ("mimetype", b"application/vnd.oasis.opendocument.text"),
        (
            "content.xml",
            b"<d xmlns:t='t'><t:p>Usi<t:s/>ci<t:span>vici</t:span></t:p></d>",
        ),
    ]);
    let mail = format!(
        "From: a@example.org\r\nTo: b@example.org\r\nSubject: Nota\r\nDate: Mon, 3 Mar 2025 10:00:00 +0100\r\nMIME-Version: 1.0\r\n\
         Content-Type: multipart/mixed; boundary=x\r\n\r\n--x\r\nContent-Type: text/plain; charset=iso-8859-1\r\n\
         Content-Transfer-Encoding: quoted-printable\r\n\r\nMorosit=E0 pregressa\r\n--x\r\nContent-Type: application/pdf; name=a.pdf\r\n\
         Content-Transfer-Encoding: base64\r\n\r\n{}\r\n--x--\r\n",
        BASE64_STANDARD.encode(pdf("Piano di rientro", &[]))
    );
    let signer = Signer::new("Prima");
    let signed = |content: &[u8]| signer.sign(content, "-nodetach");
    let cases = [
        ("1.pdf", pdf("Ordinanza", &["Divieto di sosta in località <b>Poggio</b>"]), "localita divie"),
        ("2.pdf.p7m", signed(&pdf("Concessione cimiteriale", &[])), "cimiteriale"),
        ("3.xml", b"<?xml version='1.0' encoding='ISO-8859-1'?><a><b>Citt\xe0</b><b>murata &amp; fossato</b></a>".to_vec(), "citta fossato"),
        ("4.xml.p7m", signed(b"<?xml version='1.0'?><a>Segnaletica</a>"), "segnaletica"),
        ("5.docx", office("word/document.xml", word), "collaudo statico"),
        ("6.docx.p7m", signed(&office("word/document.xml", "<d><p>Esproprio</p></d>")), "esproprio"),
        ("7.xlsx", sheet, "residui passivi"),
        ("8.odt", open_document, "usi civici"),
    ];
    let desk = Desk::new();
    for (name, content, _) in &cases {
        desk.drop_on(Target::Archive, &[desk.file(name, content)]);
    }
    desk.drop_on(Target::Archive, &[desk.file("9.eml", mail)]);
    for (name, _, text) in cases {
        assert_eq!(found(&desk, text), [name]);
    }
    for text in ["morosita", "rientro"] {
        assert_eq!(found(&desk, text), ["Nota"]);
    }
    assert_eq!(
        passage(&desk, "localita divie"),
        "1.pdf: Ordinanza [Divieto] di sosta in [località] <b>Poggio</b>"
    );
    let in_metadata = RecordQuery {
        in_files: None,
        ..words("esproprio")
    };
    assert_eq!(desk.list_records(&in_metadata).unwrap().total, 0);
}

#[test]
fn files_that_defeat_the_reader_harm_nothing_else() {
    let desk = Desk::new();
    let whole = pdf("Sgombero neve", &["Appalto"]);
    let mut paths = vec![
        desk.file("integro.pdf", pdf("Derattizzazione", &[])),
        desk.file("monco.pdf", &whole[..30]),
    ];
    let mut random = fastrand::Rng::with_seed(3);
    for number in 0..60 {
        let mut mangled = whole.clone();
        for _ in 0..random.usize(1..12) {
            mangled[random.usize(8..whole.len())] = random.u8(..);
        }
        paths.push(desk.file(&format!("{number}.pdf"), mangled));
    }
    desk.drop_on(Target::Archive, &paths);
    assert!(desk.text_status().unwrap().waiting > 0);
    desk.read_texts(&go_on).unwrap();
    let status = desk.text_status().unwrap();
    assert!(status.waiting == 0 && status.failed > 0, "{status:?}");
    assert_eq!(found(&desk, "derattizzazione"), ["integro.pdf"]);
    assert_eq!(found(&desk, "monco"), ["monco.pdf"]);
    assert_eq!(flaws(&desk), SOUND);
}
