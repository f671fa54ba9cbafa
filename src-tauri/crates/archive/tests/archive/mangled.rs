//! Truncated and altered input goes to every reader, which must come back without a panic.

use std::io::Cursor;

use faldone_archive::views::{MappingStart, TableOptions};
use faldone_archive::{demo, describe_file};
use faldone_conservators::parer::{files, read_index};
use faldone_conservators::report::Report;
use faldone_formats::{canonical, spreadsheet, xml};
use fastrand::Rng;

use crate::recognising::{fattura, pec, sdi};
use crate::signing::Signer;
use crate::support::Desk;
use crate::{mappings, sips};

const ROUNDS: usize = 60;

fn mangle(sample: &[u8], rng: &mut Rng) -> Vec<u8> {
    let mut bytes = sample.to_vec();
    for _ in 0..rng.usize(1..4) {
        let at = rng.usize(..bytes.len().max(1)).min(bytes.len());
        let end = (at + rng.usize(..40)).min(bytes.len());
        match rng.u8(..5) {
            0 => bytes.truncate(at),
            1 => drop(bytes.drain(at..end)),
            2 => bytes
                .splice(at..at, bytes[at..end].repeat(3))
                .for_each(drop),
            3 => bytes
                .splice(
                    at..at,
                    *rng.choice([b"\xFF\xFF", b"\xC3\xA8", b"\x30\x80", b"<\""])
                        .unwrap(),
                )
                .for_each(drop),
            _ => bytes
                .iter_mut()
                .skip(at)
                .take(1)
                .for_each(|byte| *byte = rng.u8(..)),
        }
    }
    bytes
}

#[test]
fn no_reader_panics_on_mangled_input() {
    let desk = Desk::new();
    let (signer, catalogue) = (Signer::new("Prova"), desk.catalogue().unwrap());
    let (pdf, invoice) = (demo::pdf("Atto", &[]), fattura("1", &["1", "2"]));
    let unit = desk.unit("a.pdf");
    let fascicolo = desk.fascicolo(std::slice::from_ref(&unit));
    desk.send(&fascicolo);
    let samples: Vec<Vec<u8>> = vec![
        signer.sign(invoice.as_bytes(), "-nodetach"),
        signer.sign(&pdf, "-nodetach -stream -outform PEM"),
        signer.sign_pdf(&pdf),
        signer.timestamp(&pdf),
        invoice.into(),
        sdi("NotificaScarto", "").into(),
        pec().into(),
        sips::index(),
        sips::zip(&[("i.xml", &sips::index()), ("1", b"abc")]),
        desk.preview_index(&fascicolo).unwrap().into(),
        desk.versamento(&unit).reply_xml.unwrap().into(),
        desk.preview_index(&mappings::invoice(&desk, "f.xml")).unwrap().into(),
        faldone_conservators::parer::agreed_xsd(&catalogue.tipologie[3].dati_specifici, false).into(),
        "Codice;Descrizione;data;file\n1;\"Uno; due\";3/4/2025;a.pdf\n1.10;Più;4 aprile 2025;a.pdf\n".into(),
    ];
    let mut rng = Rng::with_seed(6);
    let (mut recognised, mut well_formed) = (0, 0);
    for bytes in samples.iter().flat_map(|sample| {
        (0..ROUNDS)
            .map(|_| mangle(sample, &mut rng))
            .collect::<Vec<_>>()
    }) {
        let path = desk.file("alterato", &bytes);
        let file = describe_file(&path).unwrap();
        recognised += file.signers.len() + file.invoices.len();
        if let Ok(root) = xml::parse(&bytes) {
            well_formed += 1;
            drop((
                read_index(&root, &catalogue),
                canonical::exclusive(&root.to_utf8()).unwrap(),
            ));
        }
        drop((
            files::check_index(&bytes),
            files::import_xsd(&bytes),
            files::import_titolario("t.csv", &bytes),
        ));
        drop((
            spreadsheet::read(&bytes),
            Report::open(Cursor::new(&bytes)),
            faldone_archive::open_reply(&path),
        ));
        drop(desk.start_mapping("Fattura attiva", &MappingStart::File { path: path.clone() }));
        if bytes.starts_with(b"PK") {
            desk.import_sip(&path).unwrap();
        } else if bytes.starts_with(b"Cod") {
            drop(desk.preview_table(&path, &TableOptions::default()));
        }
    }
    assert!(
        recognised > ROUNDS && well_formed > ROUNDS / 4,
        "too little survives to reach the readers: {recognised}, {well_formed}"
    );
}
