//! Submitting a unit: the wire, the receipt and what is kept.

use std::fs;

use faldone_formats::canonical;
use faldone_formats::digest::sha256_hex;

use crate::http::{field, file};
use crate::practice::{Practice, UNITA, opening, unit_parts};
use crate::samples::{Edit, NOTE, PDF, SUB_COMPONENT, unita, with_flag};

const URN: &str = "urn:SACER_PROVA:ENTE_PROVA:STRUTTURA_PROVA:PG-2025-1";
const MAIN_COMPONENTS: &str = "SIP/UnitaDocumentaria/DocumentoPrincipale/Componenti/Componente";

#[test]
fn a_unit_is_kept_and_its_receipt_has_the_true_hashes() {
    let practice = Practice::start();
    let sip = unita().swap("Atto inventato", "Perch&#233; l&#8217;area");
    let reply = practice.submit(&sip);
    reply.assert_is("POSITIVO", "");
    assert_eq!(reply.at("URNSIP"), format!("{URN}:SIP-UD"));
    assert!(reply.text.contains("<RapportoVersamento>&lt;?xml"));

    let canonical = canonical::exclusive(&sip).unwrap();
    assert!(canonical.starts_with("<UnitaDocumentaria>") && canonical.contains("Perché l’area"));
    let receipt = reply.receipt();
    assert_eq!(
        receipt.text_at("SIP/HashIndiceSIP"),
        sha256_hex(canonical.as_bytes())
    );
    assert_eq!(
        receipt.text_at(&format!("{MAIN_COMPONENTS}/URN")),
        format!("{URN}:DOC00001:00001")
    );
    assert_eq!(
        receipt.text_at(&format!("{MAIN_COMPONENTS}/Hash")),
        sha256_hex(PDF)
    );
    assert_eq!(
        receipt.text_at("SIP/UnitaDocumentaria/Allegato/ChiaveDoc"),
        "PG-2025-1-DOC00002"
    );

    let [unit] = &practice.units()[..] else {
        panic!("one unit is stored")
    };
    assert_eq!(
        (&*unit.registro, unit.anno, &*unit.numero),
        ("PG", 2025, "1")
    );
    assert_eq!((&unit.sip, &unit.canonical_sip), (&sip, &canonical));
    assert_eq!(unit.receipt, reply.at("RapportoVersamento"));
    let files: Vec<_> = unit
        .files
        .iter()
        .map(|file| (&*file.id, &*file.name, fs::read(&file.path).unwrap()))
        .collect();
    assert_eq!(
        files,
        [
            ("C1", "atto.pdf", PDF.to_vec()),
            ("C2", "nota.txt", NOTE.to_vec())
        ]
    );
    let folder = unit.files[0].path.ancestors().nth(2).unwrap();
    assert_eq!(
        fs::read_to_string(folder.join("EdV.xml")).unwrap(),
        reply.text
    );
}

#[test]
fn version_1_4_works_at_the_alias_and_refuses_newer_elements() {
    let practice = Practice::start();
    let submit = |sip: &str| {
        let mut parts = unit_parts(sip.swap(">1.5<", ">1.4<"));
        parts[0] = field("VERSIONE", "1.4");
        practice.call("/sacer/VersamentoSync", &parts)
    };
    submit(&with_flag(&unita(), "ForzaHash")).assert_refused("XSD-011-003");
    let reply = submit(&unita());
    reply.assert_is("POSITIVO", "");
    assert!(!reply.text.contains("URNSIP"));
}

#[test]
fn each_wrong_part_has_its_code() {
    let practice = Practice::start();
    let cases = [
        (0, field("VERSIONE", ""), "UD-001-010"),
        (0, field("VERSIONE", "1.3"), "UD-001-011"),
        (1, field("LOGINNAME", ""), "UD-001-004"),
        (1, field("PASSWORD", "password_prova"), "WS-CHECK"),
        (2, field("PASSWORD", "sbagliata"), "UD-001-012"),
        (3, field("XML", unita()), "WS-CHECK"),
        (3, file("XMLSIP", unita()), "WS-CHECK"),
        (
            3,
            field("XMLSIP", unita()).and("\r\nContent-Type: text/xml; charset=inventato"),
            "666",
        ),
        (4, file("C9", PDF), "WS-CHECK"),
        (4, file("C2", NOTE), "WS-CHECK"),
        (4, field("C1", PDF), "WS-CHECK"),
        (4, file("C1", ""), "WS-CHECK"),
        (4, field("C1", PDF).and("; filename=\"\""), "WS-CHECK"),
        (
            4,
            file("C1", PDF).and(&format!("\r\nX-Nota: {}", "n".repeat(1024))),
            "666",
        ),
    ];
    for (index, part, code) in cases {
        let mut parts = unit_parts(unita());
        parts[index] = part;
        practice.call(UNITA, &parts).assert_refused(code);
    }
    practice
        .call(UNITA, &unit_parts(unita())[..3])
        .assert_refused("666");
    assert_eq!(practice.units(), []);
    let with_empty_stranger = [unit_parts(unita()), vec![file("C9", "")]].concat();
    practice
        .call(UNITA, &with_empty_stranger)
        .assert_is("POSITIVO", "");
}

#[test]
fn a_field_is_latin_1_unless_its_part_says_otherwise() {
    let utf_8 = "\r\nContent-Type: text/xml; charset=UTF-8";
    for (declared, label, archived) in [
        ("UTF-8", "", "Ã¨ â\u{82}¬"),
        ("UTF-8", utf_8, "è €"),
        ("ISO-8859-1", utf_8, "è ?"),
    ] {
        let practice = Practice::start();
        let mut parts = unit_parts(
            unita()
                .swap("UTF-8", declared)
                .swap("Atto inventato", "è €"),
        );
        parts[3] = parts[3].clone().and(label);
        practice.call(UNITA, &parts).assert_is("POSITIVO", "");
        assert!(
            practice.units()[0]
                .canonical_sip
                .contains(&format!("<Oggetto>{archived}<")),
            "{archived}"
        );
    }
}

#[test]
fn a_dry_run_reads_positive_but_stores_nothing() {
    let practice = Practice::start();
    let sip = with_flag(&unita(), "SimulaSalvataggioDatiInDB");
    let reply = practice.submit(&sip);
    reply.assert_is("POSITIVO", "");
    assert!(!reply.text.contains("RapportoVersamento") && !reply.text.contains("urn:"));
    practice
        .call(UNITA, &opening("1.5", sip))
        .assert_refused("WS-CHECK");
    assert_eq!(practice.units(), []);
}

#[test]
fn a_used_key_returns_the_earlier_receipt_before_files_are_looked_at() {
    let practice = Practice::with_unit();
    let before = practice.units();
    let reply = practice.call(
        UNITA,
        &opening("1.5", unita().swap("Atto inventato", "Altro")),
    );
    reply.assert_refused("UD-002-001");
    assert_eq!(reply.at("RapportoVersamento"), before[0].receipt);
    assert!(reply.body.child("XMLVersamento").is_none());
    assert_eq!(practice.units(), before);

    practice.configure(|settings| settings.checks.duplicate_receipt_is_sentence = true);
    assert!(
        practice
            .submit(&unita())
            .at("RapportoVersamento")
            .starts_with("Il rapporto")
    );
}

#[test]
fn keys_that_look_alike_stay_apart() {
    let practice = Practice::start();
    let numbers = ["../a", "a/1", "A/1", "a_1"];
    for numero in numbers {
        practice
            .submit(&unita().swap("<Numero>1<", &format!("<Numero>{numero}<")))
            .assert_is("POSITIVO", "");
    }
    assert_eq!(practice.units().len(), numbers.len());
}

#[test]
fn sub_components_are_listed_flat_and_take_over_their_parents_name() {
    let practice = Practice::start();
    let parts = [
        unit_parts(unita().before("</Componente>", SUB_COMPONENT)),
        vec![file("C3", NOTE)],
    ]
    .concat();
    let receipt = practice.call(UNITA, &parts).receipt();
    let [parent, sub] = receipt.all(MAIN_COMPONENTS)[..] else {
        panic!("two components are listed")
    };
    assert_eq!(parent.text_at("NomeComponente"), "firma.txt");
    assert_eq!(parent.text_at("Hash"), sha256_hex(PDF));
    assert_eq!(sub.text_at("URN"), format!("{URN}:DOC00001:00001:00002"));
    assert_eq!(sub.text_at("Hash"), sha256_hex(NOTE));
}

#[test]
fn the_length_of_a_hash_picks_its_algorithm() {
    use base64::Engine;
    use sha2::Digest;

    let practice = Practice::start();
    let dry_run = with_flag(&unita(), "SimulaSalvataggioDatiInDB");
    let digests = [
        md5::Md5::digest(PDF).to_vec(),
        sha1::Sha1::digest(PDF).to_vec(),
        sha2::Sha224::digest(PDF).to_vec(),
        sha2::Sha256::digest(PDF).to_vec(),
        sha2::Sha384::digest(PDF).to_vec(),
        sha2::Sha512::digest(PDF).to_vec(),
    ];
    for digest in digests {
        let submit = |hash: String| practice.submit(&dry_run.swap(&sha256_hex(PDF), &hash));
        submit(hex::encode_upper(&digest)).assert_is("POSITIVO", "");
        submit(base64::engine::general_purpose::STANDARD.encode(&digest)).assert_is("POSITIVO", "");
        submit("00".repeat(digest.len())).assert_refused("HASH-004-001");
    }
}

#[test]
fn the_last_error_leads_and_the_sip_is_echoed() {
    let sip = unita()
        .swap(">Documento<", ">Ignoto<")
        .swap(&sha256_hex(NOTE), "abcd");
    let reply = Practice::start().submit(&sip);
    reply.assert_refused("HASH-003-001");
    assert_eq!(
        reply.at("ErroriUlteriori/Errore/CodiceErrore"),
        "DOC-001-001"
    );
    assert_eq!(reply.at("XMLVersamento"), sip);
}
