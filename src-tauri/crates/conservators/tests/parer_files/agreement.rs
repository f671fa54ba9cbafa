//! Our verdicts on altered documents, against `xmllint`'s with ParER's official schemas.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use faldone_conservators::parer::files::check_index;
use faldone_formats::xml;
use faldone_formats::xsd::{Bundled, bundled};
use fastrand::Rng;

use crate::alter::{HUGE, altered};
use crate::support::{AGGIUNTA, Edit, FASCICOLO, NESTED, PRODUTTORE, UNITA, reference, say};
use crate::wording::english;

const UNITA_XSD: &str = "ud/WSRequestVersamento.xsd";
const FASCICOLO_2_XSD: &str = "fascicolo-v2/WSRequestIndiceSIPFascicolo.xsd";
const FASCICOLO_3_XSD: &str = "fascicolo-v3/WSRequestIndiceSIPFascicolo.xsd";

/// Keeps each batch within the length of a command line, on Windows too.
const BATCH: usize = 500;

/// Whether the official schema accepts each document.
fn official_verdicts(schema: &Path, documents: &[Vec<u8>], label: &str) -> Vec<bool> {
    let scratch = tempfile::tempdir().unwrap();
    let kept = std::env::var_os("FALDONE_ALTERATIONS_DIR").map(PathBuf::from);
    let folder = kept.as_deref().unwrap_or(scratch.path()).join(label);
    fs::create_dir_all(&folder).unwrap();
    let names = Vec::from_iter((0..documents.len()).map(|number| format!("{number}.xml")));
    for (name, document) in names.iter().zip(documents) {
        fs::write(folder.join(name), document).unwrap();
    }
    let verdicts = names.chunks(BATCH).flat_map(|batch| {
        let mut xmllint = Command::new("xmllint");
        xmllint
            .current_dir(&folder)
            .args(["--nonet", "--noout", "--schema"]);
        let output = xmllint
            .arg(schema)
            .args(batch)
            .output()
            .expect("xmllint is installed");
        let report = String::from_utf8_lossy(&output.stderr).into_owned();
        let accepted = Vec::from_iter(
            report
                .lines()
                .filter_map(|line| line.strip_suffix(" validates")),
        );
        Vec::from_iter(batch.iter().map(|name| accepted.contains(&name.as_str())))
    });
    verdicts.collect()
}

/// Multiplies the number of alterations, for a longer run.
fn times() -> usize {
    std::env::var("FALDONE_ALTERATIONS_TIMES").map_or(1, |times| times.parse().unwrap())
}

/// The document itself, then its alterations.
fn alterations(valid: &[u8], count: usize) -> Vec<Vec<u8>> {
    let (root, mut rng) = (xml::parse(valid).unwrap(), Rng::with_seed(count as u64));
    let altered = (0..count).map(|_| altered(&root, &mut rng));
    [valid.to_vec()].into_iter().chain(altered).collect()
}

#[derive(Clone, Copy, PartialEq)]
enum Verdict {
    Valid,
    Invalid,
    /// `xmllint` may say either: a value is one that the standard allows and some releases
    /// of libxml2 refuse, or the version has another schema. An index has an error for both.
    Apart,
}

fn judge_index(bytes: &[u8]) -> Verdict {
    let findings = check_index(bytes);
    for finding in &findings {
        english(&finding.message);
    }
    let has = |code: &str| {
        findings
            .iter()
            .any(|finding| finding.is_error() && finding.code.contains(code))
    };
    if has("XSD-001-") {
        Verdict::Invalid
    } else if has("FALDONE-NOT-PORTABLE") || has("FALDONE-VERSION-NOT-CHECKED") {
        Verdict::Apart
    } else {
        Verdict::Valid
    }
}

#[track_caller]
fn compare(label: &str, valid: &[u8], count: usize, xsd: &str, judge: impl Fn(&[u8]) -> Verdict) {
    let count = count * times();
    let documents = alterations(valid, count);
    let ours = Vec::from_iter(documents.iter().map(|document| judge(document)));
    let invalid = ours
        .iter()
        .filter(|verdict| **verdict == Verdict::Invalid)
        .count();
    assert!(ours[0] == Verdict::Valid, "the starting document is valid");
    assert!(
        (count / 2..count * 19 / 20).contains(&invalid),
        "{invalid} invalid: too one-sided to prove much"
    );

    let Some(folder) = reference(&format!("the comparison of {label} with xmllint")) else {
        return;
    };
    let schema = std::path::absolute(folder.join("parer/xsd").join(xsd)).unwrap();
    let theirs = official_verdicts(&schema, &documents, label);
    let numbers = |verdict, is_accepted| {
        let numbers = 0..documents.len();
        Vec::from_iter(
            numbers.filter(|number| (ours[*number], theirs[*number]) == (verdict, is_accepted)),
        )
    };
    assert_eq!(
        numbers(Verdict::Valid, false),
        [0; 0],
        "{label}: only xmllint refuses"
    );
    assert_eq!(
        numbers(Verdict::Invalid, true),
        [0; 0],
        "{label}: only our schema refuses"
    );
    let anyway = numbers(Verdict::Apart, false).len();
    say(&format!(
        "{label}: of {count} alterations, {invalid} invalid for both, {anyway} refused apart from our schema"
    ));
}

#[test]
fn on_a_unit() {
    compare("unita", UNITA.as_bytes(), 1000, UNITA_XSD, judge_index);
}

#[test]
fn on_an_added_document() {
    compare("aggiunta", AGGIUNTA.as_bytes(), 300, UNITA_XSD, judge_index);
}

#[test]
fn on_a_fascicolo() {
    let full = FASCICOLO
        .before("<Chiave>", PRODUTTORE)
        .before("</Contenuto>", NESTED);
    compare(
        "fascicolo-2",
        full.as_bytes(),
        600,
        FASCICOLO_2_XSD,
        judge_index,
    );
    let version_3 = FASCICOLO.swap(">2.0<", ">3.0<");
    compare(
        "fascicolo-3",
        version_3.as_bytes(),
        400,
        FASCICOLO_3_XSD,
        judge_index,
    );
}

#[test]
fn on_the_samples_of_others() {
    let Some(folder) = reference("the alterations of ParER's samples") else {
        return;
    };
    for (name, count, xsd) in [
        ("ud_sip_1.4_uscita", 200, UNITA_XSD),
        ("fascicolo_sip_3.0_latin1", 100, FASCICOLO_3_XSD),
    ] {
        let sample = fs::read(folder.join(format!("parer/samples/{name}.xml"))).unwrap();
        compare(name, &sample, count, xsd, judge_index);
    }
}

#[test]
fn on_recovery_requests() {
    let versatore = "<Versatore><Ambiente>A</Ambiente><Ente>E</Ente><Struttura>S</Struttura>\
        <UserID>U</UserID><Utente>V</Utente></Versatore>";
    let key = "<Numero>1</Numero><Anno>2025</Anno>";
    let unita = format!(
        "<Recupero><Versione>1.3</Versione>{versatore}<Chiave>{key}<TipoRegistro>PG</TipoRegistro>\
         <IDDocumento>D1</IDDocumento><OrdinePresentazioneComponente>1</OrdinePresentazioneComponente></Chiave>\
         <Parametri><TipoNomeFile>NOME_FILE_VERSATO</TipoNomeFile><FileSbustato>true</FileSbustato>\
         <FileUnzippato>false</FileUnzippato></Parametri></Recupero>"
    );
    let fascicolo = format!(
        "<RecuperoFascicolo><Versione>1.0</Versione>{versatore}<Chiave>{key}</Chiave></RecuperoFascicolo>"
    );
    for (label, request, schema, xsd) in [
        (
            "recupero",
            unita,
            Bundled::Recupero,
            "recupero/WSRequestStato_1.3.xsd",
        ),
        (
            "recupero-fascicolo",
            fascicolo,
            Bundled::RecuperoFascicolo,
            "recupero-fascicolo/WSRequestStatoFasc.xsd",
        ),
    ] {
        let judge = |bytes: &[u8]| match xml::decode(bytes) {
            Ok(text) if bundled(schema).validate(&text).is_empty() => {
                if text.contains(HUGE) {
                    Verdict::Apart
                } else {
                    Verdict::Valid
                }
            }
            _ => Verdict::Invalid,
        };
        compare(label, request.as_bytes(), 300, xsd, judge);
    }
}
