//! ParER's official schemas and samples, where a copy of them is at hand.

use std::io::Write;
use std::path::PathBuf;
use std::process::{Command, Stdio};

use faldone_formats::xml;

fn folder() -> Option<PathBuf> {
    let folder = std::env::var_os("FALDONE_REFERENCE_DIR").filter(|value| !value.is_empty())?;
    Some(PathBuf::from(folder).join("parer"))
}

/// Has `xmllint` judge a reply or a receipt. Every test passes each one that it gets through here.
pub fn assert_conforms(document: &str) {
    let Some(folder) = folder() else {
        return;
    };
    let schema = match xml::parse_str(document).unwrap().name.as_str() {
        "EsitoVersamento" | "RapportoVersamento" => "ud/WSResponseVersamento.xsd",
        "EsitoVersamentoFascicolo" => "fascicolo-v2/WSResponseRapportoVersamentoFascicolo.xsd",
        "StatoConservazione" => "recupero/WSResponseStato.xsd",
        "StatoConservazioneFasc" => "recupero-fascicolo/WSResponseStatoFasc.xsd",
        other => panic!("ParER has no reply called {other}"),
    };
    let mut xmllint = Command::new("xmllint")
        .args(["--nonet", "--noout", "--schema"])
        .arg(folder.join("xsd").join(schema))
        .arg("-")
        .stdin(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .expect("xmllint is installed");
    xmllint
        .stdin
        .take()
        .unwrap()
        .write_all(document.as_bytes())
        .unwrap();
    let verdict = xmllint.wait_with_output().unwrap();
    assert!(
        verdict.status.success(),
        "{}\n{document}",
        String::from_utf8_lossy(&verdict.stderr)
    );
}

#[test]
fn the_official_schemas_are_in_force() {
    if folder().is_none() {
        // Written past the test harness, which hides the output of a passing test.
        let notice = "skipped: replies are not checked against ParER's schemas; FALDONE_REFERENCE_DIR is not set";
        writeln!(std::io::stderr(), "{notice}").unwrap();
        return;
    }
    assert!(std::panic::catch_unwind(|| assert_conforms("<EsitoVersamento/>")).is_err());
}
