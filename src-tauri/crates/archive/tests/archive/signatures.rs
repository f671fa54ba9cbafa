//! Envelopes, signed PDFs and XML, detached signatures and timestamps.

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use faldone_archive::views::{Preview, Target};
use faldone_archive::{demo, describe_file};
use faldone_model::State;

use crate::recognising::{describe, fattura, signers};
use crate::signing::Signer;
use crate::support::Desk;

#[test]
fn an_envelope_is_read_in_every_encoding_and_nesting() {
    let desk = Desk::new();
    let (first, second) = (
        Signer::new("Prima"),
        Signer::with_key("Seconda", "ec -pkeyopt ec_paramgen_curve:P-256"),
    );
    let invoice = fattura("99999999990", &["1"]);
    let der = first.sign(invoice.as_bytes(), "-nodetach");
    let (one, both) = (
        &["CAdES Prima Some(true)"][..],
        &["CAdES Prima Some(true)", "CAdES Seconda Some(true)"][..],
    );
    for (name, envelope, expected) in [
        ("DER", der.clone(), one),
        (
            "BER",
            first.sign(invoice.as_bytes(), "-nodetach -stream"),
            one,
        ),
        ("base64", BASE64_STANDARD.encode(&der).into_bytes(), one),
        (
            "PEM",
            first.sign(invoice.as_bytes(), "-nodetach -outform PEM"),
            one,
        ),
        (
            "two signers",
            first.sign(
                invoice.as_bytes(),
                &format!("-nodetach {}", second.as_cosigner()),
            ),
            both,
        ),
        (
            "nested",
            second.sign(BASE64_STANDARD.encode(&der).as_bytes(), "-nodetach"),
            both,
        ),
    ] {
        let file = describe(&desk, "ATTO.XML.P7M", envelope);
        assert_eq!(
            (file.format.as_str(), file.invoices.len()),
            ("XML.P7M", 1),
            "{name}"
        );
        assert_eq!(signers(&file), expected, "{name}");
        assert!(
            file.signers
                .iter()
                .all(|s| s.valid_from <= s.signed_at && s.signed_at < s.valid_to),
            "{name}"
        );
    }
}

#[test]
fn a_signature_that_does_not_match_is_a_warning() {
    let desk = Desk::new();
    let signer = Signer::new("Prima");
    let pdf = demo::pdf("Importo 100", &[]);
    let altered = |mut file: Vec<u8>| {
        let at = file.windows(4).position(|bytes| bytes == b" 100").unwrap();
        file[at + 1] = b'9';
        file
    };
    let mut forged = signer.sign(&pdf, "-nodetach");
    *forged.last_mut().unwrap() ^= 1;
    assert_eq!(
        signers(&describe(&desk, "a.pdf", signer.sign_pdf(&pdf))),
        ["PAdES Prima Some(true)"]
    );
    for (name, file) in [
        ("a.pdf.p7m", altered(signer.sign(&pdf, "-nodetach"))),
        ("b.pdf.p7m", forged),
        ("c.pdf", altered(signer.sign_pdf(&pdf))),
    ] {
        let unit = desk
            .drop_on(Target::Archive, &[desk.file(name, file)])
            .units
            .remove(0);
        assert_eq!(
            desk.findings(&unit),
            ["Warning FIRMA-002-001 documenti/0/componenti/0"],
            "{name}"
        );
        assert!(matches!(
            desk.preview_file(&desk.unita(&unit).files()[0].sha256)
                .unwrap(),
            Preview::Pdf { .. }
        ));
    }
    let weak = Signer::with_key("Vecchia", "rsa:1024").sign(&pdf, "-nodetach");
    assert_eq!(
        signers(&describe(&desk, "d.pdf.p7m", weak)),
        ["CAdES Vecchia Some(true)"]
    );
}

#[test]
fn xades_and_declared_pdf_a_are_told() {
    let desk = Desk::new();
    let certificate = BASE64_STANDARD.encode(Signer::new("Prima").certificate());
    let xml = format!(
        "<a><d:Signature xmlns:d='http://www.w3.org/2000/09/xmldsig#'><d:SignatureValue/><d:KeyInfo><d:X509Data>\
         <d:X509Certificate>{certificate}</d:X509Certificate></d:X509Data></d:KeyInfo></d:Signature></a>"
    );
    assert_eq!(
        signers(&describe(&desk, "a.xml", xml)),
        ["XAdES Prima None"]
    );
    for xmp in [
        "pdfaid:part='2' pdfaid:conformance='b'",
        "<pdfaid:part>2</pdfaid:part><pdfaid:conformance>B<",
    ] {
        assert_eq!(
            describe(&desk, "a.pdf", [demo::pdf("A", &[]), xmp.into()].concat())
                .pdf_a
                .unwrap(),
            "2B"
        );
    }
}

#[test]
fn a_detached_signature_and_a_timestamp_go_under_their_file() {
    let desk = Desk::new();
    let signer = Signer::new("Prima");
    let pdf = demo::pdf("Atto", &[]);
    let files = [
        desk.file("Atto.p7s", signer.sign(&pdf, "")),
        desk.file("atto.pdf", &pdf),
        desk.file("atto.pdf.tsr", signer.timestamp(&pdf)),
        desk.file("altro.pdf.p7s", signer.sign(b"altro", "")),
    ];
    assert_eq!(
        signers(&describe_file(&files[2]).unwrap()),
        ["TSR Prima None"]
    );
    let report = desk.drop_on(Target::Archive, &files);
    assert_eq!(
        (report.units.len(), report.notes[0].id.as_str()),
        (2, "import-companion-alone")
    );
    let subs = desk
        .unita(&report.units[0])
        .documenti
        .remove(0)
        .componenti
        .remove(0)
        .sottocomponenti;
    assert_eq!(
        subs.iter().map(|sub| sub.tipo.as_str()).collect::<Vec<_>>(),
        ["Firma", "Marca"]
    );
    assert!(desk.findings(&report.units[0]).is_empty());
    assert_eq!(desk.send(&report.units[0]), State::Accepted);

    let mismatched = desk
        .drop_on(Target::Archive, &[desk.pdf("altro.pdf"), files[3].clone()])
        .units
        .remove(0);
    assert_eq!(
        desk.findings(&mismatched),
        ["Warning FIRMA-002-001 documenti/0/componenti/0/sottocomponenti/0"]
    );
}

fn verdicts(file: &[u8], format: &str) -> Vec<Option<bool>> {
    let signatures = faldone_formats::content::read(file, format).signatures;
    signatures.iter().map(|one| one.matches).collect()
}

#[test]
fn every_kind_of_key_gets_the_verdict_of_openssl_and_so_do_its_altered_twins() {
    let curve = |name: &str| format!("ec -pkeyopt ec_paramgen_curve:{name}");
    for (key, flags) in [
        ("rsa:512".to_owned(), "-md sha1"),
        ("rsa:1024".to_owned(), "-md sha256 -keyid"),
        (
            "rsa:2048".to_owned(),
            "-md sha384 -keyopt rsa_padding_mode:pss",
        ),
        (
            "rsa:2048".to_owned(),
            "-md sha256 -keyopt rsa_padding_mode:pss -keyopt rsa_pss_saltlen:0",
        ),
        (curve("P-256"), "-md sha512"),
        (curve("P-384"), "-md sha1"),
        (curve("P-521"), "-md sha256 -keyid"),
    ] {
        let signer = Signer::with_key("Prima", &key);
        let sound = signer.sign(b"Importo 100", &format!("-nodetach {flags}"));
        let (mut altered, mut forged) = (sound.clone(), sound.clone());
        altered[sound.windows(3).position(|bytes| bytes == b"100").unwrap()] = b'9';
        *forged.last_mut().unwrap() ^= 1;
        let cut = sound[..sound.len() - 40].to_vec();
        for (envelope, is_intact) in [
            (sound, true),
            (altered, false),
            (forged, false),
            (cut, false),
        ] {
            assert_eq!(signer.finds_intact(&envelope), is_intact, "{key} {flags}");
            assert_eq!(
                verdicts(&envelope, "TXT.P7M"),
                [Some(is_intact)],
                "{key} {flags}"
            );
        }
    }
}

#[test]
fn a_curve_that_faldone_lacks_is_not_checked_unless_the_content_differs() {
    let mut envelope = Signer::with_key("Prima", "ec -pkeyopt ec_paramgen_curve:secp256k1")
        .sign(b"Importo 100", "-nodetach");
    assert_eq!(verdicts(&envelope, "TXT.P7M"), [None]);
    let at = envelope
        .windows(3)
        .position(|bytes| bytes == b"100")
        .unwrap();
    envelope[at] = b'9';
    assert_eq!(verdicts(&envelope, "TXT.P7M"), [Some(false)]);
}

#[test]
fn no_damage_makes_an_envelope_with_another_content_intact() {
    let sound = Signer::new("Prima").sign(b"Importo 100", "-nodetach -stream");
    let mut random = fastrand::Rng::with_seed(16);
    for _ in 0..1500 {
        let mut damaged = sound.clone();
        for _ in 0..random.usize(1..4) {
            damaged[random.usize(..sound.len())] = random.u8(..);
        }
        let verdicts = verdicts(&damaged, "TXT.P7M");
        if !verdicts.is_empty() && verdicts.iter().all(|one| *one == Some(true)) {
            assert_eq!(
                *faldone_formats::content::unwrapped(&damaged),
                *b"Importo 100"
            );
        }
    }
}

#[test]
fn an_envelope_in_a_pdf_counts_only_if_it_is_about_that_pdf() {
    let (signer, pdf) = (Signer::new("Prima"), demo::pdf("Importo 100", &[]));
    let mut stamped = Signer::embed(&pdf, "", |covered| signer.token(covered));
    assert_eq!(
        signers(&describe(&Desk::new(), "a.pdf", stamped.clone())),
        ["TSR Prima Some(true)"]
    );
    let at = stamped
        .windows(4)
        .position(|bytes| bytes == b" 100")
        .unwrap();
    stamped[at + 1] = b'9';
    assert_eq!(verdicts(&stamped, "PDF"), [Some(false)]);

    let of_another = Signer::embed(&pdf, "", |_| signer.sign(b"Altro", "-nodetach"));
    assert_eq!(verdicts(&of_another, "PDF"), [Some(false)]);
    for time in [
        "/M (D:20250304101500+01'00')",
        r"/M(D\07220250304101500\05301\04700\047)",
    ] {
        let signed = Signer::embed(&pdf, time, |_| Vec::new());
        assert_eq!(
            faldone_formats::content::read(&signed, "PDF").signatures[0].signed_at,
            "2025-03-04T10:15:00+01:00"
        );
    }
}
