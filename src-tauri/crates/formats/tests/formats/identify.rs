//! Formats judged by content.

use std::io::Cursor;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use faldone_formats::identify::{extension_agrees, identify};
use fastrand::Rng;

use crate::support::{damaged, utf16, zipped};

const PDF: &[u8] = b"%PDF-1.4\n% atto inventato\n%%EOF\n";
const SIGNED_DATA: &[u8] = b"\x06\x09\x2A\x86\x48\x86\xF7\x0D\x01\x07\x02";
const DATA: &[u8] = b"\x06\x09\x2A\x86\x48\x86\xF7\x0D\x01\x07\x01";

fn found(bytes: &[u8], name: &str) -> (String, bool) {
    let identity = identify(&mut Cursor::new(bytes), name).unwrap();
    (identity.format, identity.signed)
}

fn definite(tag: u8, content: &[u8]) -> Vec<u8> {
    let length = u16::try_from(content.len()).unwrap().to_be_bytes();
    [&[tag, 0x82], &length[..], content].concat()
}

fn indefinite(tag: u8, content: &[u8]) -> Vec<u8> {
    [&[tag, 0x80], content, &[0, 0]].concat()
}

/// SignedData around `octets`, with no signer: only the envelope is looked at.
fn envelope(wrap: fn(u8, &[u8]) -> Vec<u8>, octets: Option<Vec<u8>>) -> Vec<u8> {
    let content = octets.map(|octets| wrap(0xA0, &octets)).unwrap_or_default();
    let encapsulated = wrap(0x30, &[DATA, &content].concat());
    let signed = wrap(
        0x30,
        &[
            b"\x02\x01\x01",
            &wrap(0x31, b"")[..],
            &encapsulated,
            b"\x31\x00",
        ]
        .concat(),
    );
    wrap(0x30, &[SIGNED_DATA, &wrap(0xA0, &signed)].concat())
}

fn der(content: &[u8]) -> Vec<u8> {
    envelope(definite, Some(definite(0x04, content)))
}

#[test]
fn the_content_decides_whatever_the_name() {
    let cases: [(&[u8], &str); 12] = [
        (PDF, "PDF"),
        (
            b"\xEF\xBB\xBF<?xml version='1.0'?><p:a xmlns:p='u'/>",
            "XML",
        ),
        (&utf16("\u{FEFF}<a/>", u16::to_le_bytes), "XML"),
        (b"<!DOCTYPE html><p>", "HTML"),
        (b"BMW: perch\xE9 no", "TXT"),
        (
            b"From: a@example.org\nTo: b@example.org\nSubject: x\n\nx",
            "EML",
        ),
        (b"\x89PNG\r\n\x1A\n\0\0\0\rIHDR", "PNG"),
        (&zipped(&[("word/document.xml", "")]), "DOCX"),
        (
            &zipped(&[("mimetype", "application/vnd.oasis.opendocument.text")]),
            "ODT",
        ),
        (&zipped(&[("a.txt", "")]), "ZIP"),
        (b"\0\x01\x02\x03", "UNKNOWN"),
        (b"", "UNKNOWN"),
    ];
    for (bytes, format) in cases {
        assert_eq!(found(bytes, "atto.doc"), (format.into(), false));
    }
    assert_eq!(found(b"a;b\n", "elenco.CSV").0, "CSV");
}

#[test]
fn an_envelope_shows_what_it_holds() {
    let chunks: Vec<u8> = PDF
        .chunks(3)
        .flat_map(|chunk| definite(0x04, chunk))
        .collect();
    let base64 = STANDARD.encode(der(PDF));
    for (bytes, format) in [
        (der(PDF), "PDF.P7M"),
        (der(b"<a/>"), "XML.P7M"),
        (der(&der(PDF)), "PDF.P7M"),
        (
            envelope(indefinite, Some(indefinite(0x24, &chunks))),
            "PDF.P7M",
        ),
        (
            format!("-----BEGIN PKCS7-----\r\n{base64}\r\n-----END PKCS7-----").into(),
            "PDF.P7M",
        ),
        (base64.into(), "PDF.P7M"),
        (envelope(definite, None), "P7M"),
    ] {
        assert_eq!(found(&bytes, "ATTO.PDF.P7M"), (format.into(), true));
    }
}

#[test]
fn a_signature_is_found_wherever_it_lies() {
    for padding in 65_490..65_510 {
        let pdf = [
            PDF,
            &vec![b' '; padding],
            b"/ByteRange [0 1 2 3] /Contents <00>",
        ]
        .concat();
        assert_eq!(found(&pdf, "a.pdf"), ("PDF".into(), true));
    }
    let xades = b"<a xmlns:s='http://www.w3.org/2000/09/xmldsig#'><s:SignatureValue/></a>";
    assert_eq!(found(xades, "a.xml"), ("XML".into(), true));
}

#[test]
fn a_damaged_envelope_is_signed_only_while_it_is_still_an_envelope() {
    let mut rng = Rng::with_seed(5);
    for _ in 0..2000 {
        let (format, signed) = found(&damaged(&der(&der(PDF)), &mut rng), "a.p7m");
        assert_eq!(signed, format.ends_with("P7M"), "{format}");
    }
}

#[test]
fn only_a_broken_promise_is_a_mismatch() {
    for (format, name, agrees) in [
        ("PDF", "ATTO.PDF", true),
        ("PDF", "Det. n. 5", true),
        ("JPG", "foto.jpeg", true),
        ("PDF.P7M", "atto.rev2.p7m", true),
        ("UNKNOWN", "a.dwg", true),
        ("PDF", "atto.doc", false),
        ("PDF.P7M", "atto.pdf", false),
        ("PDF.P7M", "atto.doc.p7m", false),
    ] {
        assert_eq!(extension_agrees(format, name), agrees, "{name}");
    }
}
