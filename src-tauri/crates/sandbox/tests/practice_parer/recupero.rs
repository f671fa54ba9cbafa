//! States and packages.

use crate::http::{Response, field};
use crate::practice::{FILES, Practice, Reply, STATE, entries, opening};
use crate::samples::{Edit, NOTE, PDF, fascicolo, recupero, recupero_fascicolo, unita};

const STEM: &str = "SACER_PROVA_ENTE_PROVA_STRUTTURA_PROVA_PG-2025-1";

fn selecting(selectors: &str) -> String {
    recupero().before("</Chiave>", selectors)
}

fn with_parameters(request: &str, parameters: &str) -> String {
    request.before(
        "</Recupero>",
        &format!("<Parametri>{parameters}</Parametri>"),
    )
}

fn names(package: &Response) -> Vec<String> {
    entries(package).into_iter().map(|(name, _)| name).collect()
}

#[test]
fn the_state_of_a_unit_names_the_ambiente() {
    let practice = Practice::with_unit();
    for version in ["1.1", "1.2", "1.3"] {
        let reply = practice.call(STATE, &opening(version, recupero().swap("1.3", version)));
        reply.assert_is("POSITIVO", "");
        assert_eq!(
            reply.at("UnitaDocumentaria/StatoConservazioneUD"),
            "PRESA_IN_CARICO"
        );
        assert_eq!(
            reply.at("UnitaDocumentaria/urnUD"),
            "urn:AMBIENTE_PROVA:ENTE_PROVA:STRUTTURA_PROVA:PG-2025-1"
        );
        assert_eq!(
            reply.body.child("LogStatoConservazione").is_some(),
            version == "1.3"
        );
    }
}

#[test]
fn the_state_of_a_fascicolo() {
    let practice = Practice::with_unit();
    let ask = |request: &str| {
        practice.call(
            "/sacer/RecStatoConservFascicoloSync",
            &opening("1.0", request),
        )
    };
    ask(&recupero_fascicolo()).assert_refused("RECFAS-001-002");
    practice
        .submit_fascicolo(&fascicolo())
        .assert_is("POSITIVO", "");
    assert_eq!(
        ask(&recupero_fascicolo()).at("Fascicolo/StatoConservazioneFASC"),
        "PRESA_IN_CARICO"
    );
    ask(&recupero_fascicolo().before("</Versatore>", "<Utente>u</Utente>"))
        .assert_refused("XSD-011-003");
}

#[test]
fn files_come_back_identical_under_their_urns() {
    let package = Practice::with_unit().recover(FILES, &recupero());
    assert_eq!(
        package.header("content-disposition"),
        Some("attachment; filename=\"UD_PG-2025-1.zip\"")
    );
    assert_eq!(package.header("content-length"), None);
    assert_eq!(
        entries(&package),
        [
            (
                format!("FileVersati/{STEM}_DOC00001_00001.PDF"),
                PDF.to_vec()
            ),
            (
                format!("FileVersati/{STEM}_DOC00002_00001.TXT"),
                NOTE.to_vec()
            ),
        ]
    );
}

#[test]
fn names_are_transformed_as_at_parer() {
    let practice = Practice::start();
    let renumbered = |xml: String| xml.swap("<Numero>1<", "<Numero>1/&#232; a<");
    let sip = renumbered(unita())
        .swap("atto.pdf", "n#1.pdf")
        .swap("nota.txt", "n%1.pdf");
    practice
        .submit(&sip.before("</Componente>", "<UrnVersato>a\\b</UrnVersato>"))
        .assert_is("POSITIVO", "");
    let request = renumbered(recupero());
    let named = |naming| {
        names(&practice.recover(
            FILES,
            &with_parameters(&request, &format!("<TipoNomeFile>{naming}</TipoNomeFile>")),
        ))
    };
    assert_eq!(
        named("NOME_FILE_URN_SACER")[0],
        format!("FileVersati/{STEM}_e_a_DOC00001_00001.PDF")
    );
    assert_eq!(
        named("NOME_FILE_VERSATO"),
        ["FileVersati/n_1.pdf", "FileVersati/n_1(1).pdf"]
    );
    assert_eq!(named("NOME_FILE_URN_VERSATO")[0], "FileVersati/a/b/n_1.pdf");
    assert_eq!(
        names(&practice.recover("/sacer/RecDIPRapportiVersSync", &request)),
        [format!("{STEM}__ a_RdV.xml")]
    );
}

#[test]
fn selectors_narrow_a_package() {
    let practice = Practice::with_unit();
    let cases = [
        (
            "<IDDocumento>D2</IDDocumento>",
            "DOC_PG-2025-1-DOC00002.zip",
        ),
        (
            "<IDDocumento>D2</IDDocumento><OrdinePresentazioneComponente>1</OrdinePresentazioneComponente>",
            "COMP_PG-2025-1-DOC00002_00001.zip",
        ),
        (
            "<TipoDocumento>Allegato</TipoDocumento>",
            "UD_PG-2025-1.zip",
        ),
    ];
    for (selectors, zip_name) in cases {
        let package = practice.recover(FILES, &selecting(selectors));
        assert!(
            package
                .header("content-disposition")
                .unwrap()
                .contains(zip_name)
        );
        assert_eq!(
            names(&package),
            [format!("FileVersati/{STEM}_DOC00002_00001.TXT")]
        );
        let bare = practice.recover(
            FILES,
            &with_parameters(&selecting(selectors), "<FileUnzippato>true</FileUnzippato>"),
        );
        assert_eq!(
            (bare.header("content-type"), &*bare.body),
            (Some("application/octet-stream"), NOTE)
        );
    }
}

#[test]
fn receipts_come_back_byte_for_byte() {
    let practice = Practice::with_unit();
    let receipt = (
        format!("{STEM}_RdV.xml"),
        practice.units()[0].receipt.clone().into_bytes(),
    );
    let package = practice.recover("/sacer/RecDIPRapportiVersSync", &recupero());
    assert_eq!(
        package.header("content-disposition"),
        Some("attachment; filename=\"RV-UD_PG-2025-1.zip")
    );
    assert_eq!(entries(&package), std::slice::from_ref(&receipt));

    let esibizione = entries(&practice.recover("/sacer/RecDIPEsibizioneSync", &recupero()));
    let [main, allegato, declaration, last] = &esibizione[..] else {
        panic!("four entries")
    };
    assert_eq!((&*main.1, &*allegato.1, last), (PDF, NOTE, &receipt));
    assert_eq!(declaration.0, "dichiarazione_DIP_esibizione.txt");
}

#[test]
fn refusals_are_xml_under_status_200() {
    let practice = Practice::with_unit();
    let request = recupero();
    let order = "<OrdinePresentazioneComponente>9</OrdinePresentazioneComponente>";
    let cases = [
        ("XSD-001-002", request.swap("</Chiave>", "")),
        ("XSD-001-001", request.without("UserID")),
        ("UD-001-013", request.swap("1.3", "1.2")),
        ("UD-001-005", request.swap("utente_prova", "altro")),
        ("UD-001-003", request.swap("STRUTTURA_PROVA", "X")),
        ("UD-007-001", request.without("TipoRegistro")),
        ("UD-005-001", request.swap("2025", "99999999")),
        ("DOC-010-001", selecting("<IDDocumento>D9</IDDocumento>")),
        (
            "COMP-010-001",
            selecting(&format!("<IDDocumento>D1</IDDocumento>{order}")),
        ),
        ("COMP-010-002", selecting(order)),
        (
            "DOC-011-001",
            selecting("<IDDocumento>D1</IDDocumento><TipoDocumento>Documento</TipoDocumento>"),
        ),
        (
            "COMP-003-006",
            with_parameters(&request, "<FileUnzippato>true</FileUnzippato>"),
        ),
        (
            "666",
            with_parameters(&request, "<FileSbustato>true</FileSbustato>"),
        ),
    ];
    for (code, request) in cases {
        let reply = Reply::read(Some(practice.recover(FILES, &request)));
        reply.assert_refused(code);
        assert_eq!(reply.at("XMLRichiesta"), request);
    }
    let mut parts = opening("1.3", &request);
    practice
        .call("/sacer/RecAIPUnitaDocumentariaSync", &parts)
        .assert_refused("UD-005-003");
    practice.call(FILES, &parts[..3]).assert_refused("WS-CHECK");
    practice
        .call(
            FILES,
            &opening("1.2", with_parameters(&request.swap("1.3", "1.2"), "")),
        )
        .assert_refused("XSD-011-003");
    parts[2] = field("PASSWORD", "sbagliata");
    practice.call(FILES, &parts).assert_refused("UD-001-012");
}
