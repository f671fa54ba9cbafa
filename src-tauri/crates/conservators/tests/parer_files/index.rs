//! One fault at a time in a valid index, and the findings that it must give.

use faldone_conservators::parer::files::check_index;

use crate::support::{AGGIUNTA, Edit, FASCICOLO, NESTED, PRODUTTORE, UNITA};
use crate::wording::english;

/// The codes found; that of a warning ends in `?`.
pub fn codes(bytes: impl AsRef<[u8]>) -> String {
    let findings = check_index(bytes.as_ref()).into_iter();
    let codes = findings.map(|finding| {
        english(&finding.message);
        format!(
            "{}{}",
            finding.code,
            if finding.is_error() { "" } else { "?" }
        )
    });
    Vec::from_iter(codes).join(" ")
}

#[track_caller]
fn check(cases: &[(&str, String)]) {
    let found = Vec::from_iter(cases.iter().map(|(_, sip)| codes(sip)));
    assert_eq!(found, Vec::from_iter(cases.iter().map(|(codes, _)| *codes)));
}

fn version_3() -> String {
    FASCICOLO.swap(">2.0<", ">3.0<")
}

#[test]
fn a_sound_index_has_no_findings_in_any_encoding() {
    for sip in [
        UNITA,
        FASCICOLO,
        &version_3(),
        &AGGIUNTA.without("DatiFiscali"),
    ] {
        assert_eq!(codes(sip), "");
    }
    let declared = |name| UNITA.swap("UTF-8", name).replace('’', "'");
    let latin1 = Vec::from_iter(
        declared("ISO-8859-1")
            .chars()
            .map(|c| u8::try_from(c).unwrap()),
    );
    assert_eq!(codes(latin1), "");
    let utf16 = format!("\u{FEFF}{}", declared("UTF-16"));
    assert_eq!(
        codes(Vec::from_iter(
            utf16.encode_utf16().flat_map(u16::to_le_bytes)
        )),
        ""
    );
    assert_eq!(codes(UNITA.swap("utente_prova", &"è".repeat(100))), "");
}

#[test]
fn what_is_not_an_index_is_said_to_be_so() {
    check(&[
        ("XSD-001-002", String::new()),
        ("XSD-001-002", "%PDF-1.4".into()),
        ("XSD-001-002", UNITA.swap("UTF-8", "US-ASCII")),
        (
            "XSD-001-002",
            UNITA.before("<UnitaDocumentaria>", "<!DOCTYPE UnitaDocumentaria>"),
        ),
        ("FAS_XSD-001-001", FASCICOLO.swap("</Parametri>", "")),
        ("FALDONE-NOT-AN-INDEX", "<Recupero/>".into()),
        ("FALDONE-NOT-AN-INDEX", "<EsitoVersamento/>".into()),
        ("FALDONE-NOT-AN-INDEX", "<ProfiloGeneraleFascicolo/>".into()),
        ("FALDONE-NOT-AN-INDEX", "<FatturaElettronica/>".into()),
        (
            "FALDONE-VERSION-NOT-CHECKED",
            FASCICOLO.swap(">2.0<", ">1.0<"),
        ),
        ("FALDONE-BOM?", format!("\u{FEFF}{UNITA}")),
    ]);
}

#[test]
fn faults_of_a_unit() {
    let too_new = "XSD-011-003 XSD-011-003 XSD-011-003 XSD-011-003 XSD-006-007";
    let long = |count| "x".repeat(count);
    let long_names = |count| {
        UNITA
            .swap(">ENTE_PROVA", &format!(">{}", long(100)))
            .swap("STRUTTURA_PROVA", &long(100))
            .swap("123/2025", &long(count))
    };
    check(&[
        ("XSD-002-002", UNITA.swap(">D4<", ">D1<")),
        ("XSD-002-001", UNITA.swap(">C5<", ">C2<")),
        ("XSD-003-001", UNITA.without("NumeroAllegati")),
        ("XSD-004-001", UNITA.without("Annessi")),
        (
            "XSD-005-001",
            UNITA.swap("Annotazioni>1<", "Annotazioni>2<"),
        ),
        ("", UNITA.swap("Annotazioni>1<", "Annotazioni> +01 <")),
        ("UD-001-011", UNITA.swap(">1.5<", ">1.6<")),
        (too_new, UNITA.swap(">1.5<", ">1.4<")),
        (
            &format!("{too_new} XSD-006-001 XSD-006-005 XSD-006-005"),
            UNITA.swap(">1.5<", ">1.25<"),
        ),
        ("XSD-006-002", UNITA.without("SistemaDiMigrazione")),
        (
            "XSD-006-003 XSD-006-004",
            UNITA.swap(">MIGRAZIONE<", ">FISCALE<"),
        ),
        ("", UNITA.swap("123/2025", &long(92))),
        ("UD-007-002", UNITA.swap("123/2025", &long(93))),
        ("", long_names(4)),
        ("UD-007-003?", long_names(17)),
        ("UD-007-003", long_names(18)),
        (
            "UD-014-001? UD-014-002?",
            UNITA.without("ProfiloUnitaDocumentaria"),
        ),
        ("DATISPEC-002-002", UNITA.before("<Nota>", "<Nota/><Nota/>")),
        (
            "DATISPEC-002-001",
            UNITA.swap(">Una<", &format!(">{}<", long(4001))),
        ),
        ("FALDONE-DRY-RUN?", UNITA.swap("InDB>false", "InDB>true")),
    ]);
}

#[test]
fn faults_of_documents_and_components() {
    let hash = |text| UNITA.swap("00112233445566778899aabbccddeeff", text);
    let sub_support = "Firma</TipoComponente>\n              <TipoSupportoComponente>";
    let sub_support = |new: &str| {
        UNITA.replace("\r\n", "\n").swap(
            &format!("{sub_support}FILE"),
            &format!("{sub_support}{new}"),
        )
    };
    check(&[
        ("FALDONE-NOT-PORTABLE", UNITA.swap("+02:00<", "+02:00\n<")),
        ("DOC-009-001", AGGIUNTA.into()),
        (
            "DOC-007-001",
            UNITA.swap("Presentazione>2<", "Presentazione>01<"),
        ),
        (
            "DOC-007-002",
            UNITA.swap("Presentazione>2<", "Presentazione>0<"),
        ),
        ("COMP-002-001", UNITA.swap(">RIFERIMENTO<", ">METADATI<")),
        ("COMP-002-002", UNITA.without("Riferimento")),
        ("SUBCOMP-002-002", sub_support("RIFERIMENTO")),
        ("COMP-002-004", UNITA.swap(">FILE<", ">METADATI<")),
        ("COMP-005-001", UNITA.without("NomeComponente")),
        (
            "COMP-005-001?",
            UNITA.swap("<NomeComponente>nota.txt</NomeComponente>", ""),
        ),
        (
            "SUBCOMP-003-001",
            UNITA.swap("<NomeComponente>atto.p7s</NomeComponente>", ""),
        ),
        ("COMP-006-001?", UNITA.without("FormatoFileVersato")),
        ("FALDONE-ID-NOT-ASCII?", UNITA.swap(">C1<", ">Cè<")),
        ("HASH-001-001?", UNITA.without("HashVersato")),
        ("HASH-002-001", hash("non è un hash")),
        ("HASH-003-001", hash("0011")),
        (
            "HASH-003-001?",
            hash("0011").swap("<ForzaHash>false", "<ForzaHash>true"),
        ),
    ]);
}

#[test]
fn faults_of_a_fascicolo() {
    let nil = "<ProfiloGenerale versione='1' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xsi:nil='true'/>";
    check(&[
        (
            "FALDONE-NOT-PORTABLE",
            FASCICOLO.swap("2025-01-11", " 2025-01-11"),
        ),
        (
            "FALDONE-NOT-PORTABLE",
            FASCICOLO.swap("<Posizione>2", &format!("<Posizione>{}", "9".repeat(25))),
        ),
        ("FAS_CONFIG-003-002", FASCICOLO.swap(">2.0<", ">2.1<")),
        ("", FASCICOLO.without("ProfiloArchivistico")),
        (
            "FAS_XSD-001-002",
            version_3().without("ProfiloArchivistico"),
        ),
        (
            "FAS_PF_GEN-003-010",
            FASCICOLO.swap("IN_ARCHIVIO", "VERSAMENTO_ANTICIPATO"),
        ),
        (
            "FAS_CONFIG-004-003",
            FASCICOLO.before("<Chiave>", PRODUTTORE),
        ),
        (
            "FAS_CONFIG-007-001",
            FASCICOLO.before("</Contenuto>", NESTED),
        ),
        ("FALDONE-NO-UNITS", FASCICOLO.without("UnitaDocumentarie")),
        ("FASC-003-001", FASCICOLO.without("UnitaDocumentaria")),
        (
            "FASC-003-004",
            FASCICOLO.swap("<Posizione>2", "<Posizione>1"),
        ),
        ("FASC-003-005", FASCICOLO.swap("<Numero>2<", "<Numero>1<")),
        (
            "FALDONE-NO-GENERAL-PROFILE",
            FASCICOLO
                .without("ProfiloGenerale")
                .before("<ProfiloSpecifico", nil),
        ),
    ]);
}

#[test]
fn a_profile_gives_errors_only_for_what_is_certain() {
    let ipa = "<Identificativo><IPAAmm>a</IPAAmm><IPAAOO>b</IPAAOO></Identificativo>";
    let years = "<TempoConservazione>5</TempoConservazione>";
    let plan = format!("<PianoConservazione>{years}</PianoConservazione>");
    let errors = |sip: String| codes(sip).replace(" FAS_PF_GEN-002-001?", "");
    check(&[
        ("", FASCICOLO.swap("2025-06-30", "2025-01-10+01:00")),
        (
            "FAS_PF_GEN-003-001",
            FASCICOLO.swap("2025-06-30", "2025-01-09"),
        ),
        ("FAS_PF_GEN-003-002", FASCICOLO.without("DataChiusura")),
        (
            "FAS_PF_GEN-002-001",
            FASCICOLO.swap("2025-06-30", "30/06/2025"),
        ),
        (
            "FAS_PF_GEN-003-012",
            FASCICOLO.swap("2025-02-03", "2025-02-01"),
        ),
        (
            "FAS_PF_GEN-003-006",
            FASCICOLO.swap("Comune di Fantasia", " "),
        ),
        (
            "FAS_PF_GEN-003-009",
            FASCICOLO
                .swap("RUP", "rup")
                .swap("Caio", "Pallino")
                .swap("Tizio", "Pinco"),
        ),
        (
            "FAS_PF_GEN-003-011",
            FASCICOLO.before("</Identificativi>", ipa),
        ),
        (
            "FALDONE-RESERVED-CODE?",
            FASCICOLO.before("<IPAAmm>", "<TipoCodice>IPAAOO</TipoCodice>"),
        ),
        (
            "FALDONE-NO-TITOLARE?",
            FASCICOLO.swap("AmministrazioneTitolare", "Autore"),
        ),
        ("", version_3().swap("AmministrazioneTitolare", "Autore")),
        (
            "FAS_PF_GEN-002-001?",
            FASCICOLO.before("</ProfiloGeneraleFascicolo>", "<Altro/>"),
        ),
        (
            "FAS_PF_GEN-002-001?",
            version_3().before("<LivelloRiservatezza>", years),
        ),
        ("FAS_PF_ARCH-002-001?", FASCICOLO.without("DescrizioneVoce")),
        (
            "FAS_PF_ARCH-002-001?",
            FASCICOLO.before("</ProfiloArchivisticoFascicolo>", &plan),
        ),
        (
            "",
            version_3().before("</ProfiloArchivisticoFascicolo>", &plan),
        ),
        ("FASC-004-002?", FASCICOLO.swap(">4.6<", ">4.7<")),
    ]);
    assert_eq!(errors(FASCICOLO.without("Nome")), "FAS_PF_GEN-003-007");
    let both = FASCICOLO.before("<Cognome>", "<Denominazione>X</Denominazione>");
    assert_eq!(errors(both), "FAS_PF_GEN-003-008");
}

#[test]
fn all_findings_come_at_once_in_plain_words_each_at_its_element() {
    let sip = UNITA
        .without("UserID")
        .without("DescrizioneCollegamento")
        .swap(">2025<", ">duemila<")
        .swap("<Cartaceo>false", "<Cartaceo>No")
        .swap(" versione=\"1.0\"", "")
        .swap("2025-04-03T09:30:00+02:00", "ieri")
        .swap("nota.txt", &"x".repeat(255))
        .before("<Nota>", "<Nota/>");
    let findings = check_index(sip.as_bytes());
    let lines = findings.iter().map(|finding| {
        let path = finding.path.strip_prefix("/UnitaDocumentaria/").unwrap();
        let text = english(&finding.message);
        format!("{path}: {}", text.split(". ").next().unwrap())
    });
    assert_eq!(
        Vec::from_iter(lines),
        [
            "Intestazione/Versatore/Utente: In Versatore, Utente stands where the schema expects something else (UserID)",
            "Intestazione/Chiave/Anno: Anno is not an allowed whole number",
            "ProfiloUnitaDocumentaria/Cartaceo: Cartaceo is a yes or a no",
            "ProfiloNormativo: ProfiloNormativo lacks the attribute versione",
            "DocumentiCollegati/DocumentoCollegato: DocumentoCollegato lacks DescrizioneCollegamento",
            "DocumentoPrincipale/StrutturaOriginale/Componenti/Componente/RiferimentoTemporale: RiferimentoTemporale is not a valid date and time",
            "Annotazioni/Annotazione/StrutturaOriginale/Componenti/Componente/NomeComponente: NomeComponente exceeds the maximum length, which is 254",
            "DatiSpecifici/Nota[2]: Nota occurs more than once in the dati specifici, and ParER allows it only once",
        ]
    );
}
