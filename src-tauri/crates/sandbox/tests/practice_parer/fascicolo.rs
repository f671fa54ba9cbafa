//! Submitting a fascicolo.

use faldone_sandbox::parer::{Check, Settings, Voce, stored_fascicoli};

use crate::http::field;
use crate::practice::{FASCICOLO, Practice, Reply, opening};
use crate::samples::{Edit, LISTED_UNIT, NUMERIC_PROFILE, OWNER, fascicolo, unita};

#[track_caller]
fn check_refusals(configure: impl FnOnce(&mut Settings), cases: &[(&str, String)]) {
    let practice = Practice::with_unit();
    practice
        .submit(&unita().swap("<Numero>1<", "<Numero>2<"))
        .assert_is("POSITIVO", "");
    practice.configure(configure);
    for (code, sip) in cases {
        practice.submit_fascicolo(sip).assert_refused(code);
    }
    assert_eq!(stored_fascicoli(practice.dir()).unwrap(), []);
}

fn mutui() -> Vec<Voce> {
    vec![Voce {
        code: "4.6".into(),
        description: "MUTUI".into(),
        retention_years: Some(40),
    }]
}

#[test]
fn a_fascicolo_is_kept_and_a_second_one_gets_the_first_receipt() {
    let practice = Practice::with_unit();
    let reply = practice.submit_fascicolo(&fascicolo());
    reply.assert_is("POSITIVO", "");
    assert_eq!(
        reply.at("IdentificativoRapportoVersamento"),
        "urn:SACER_PROVA:ENTE_PROVA:STRUTTURA_PROVA:2025-4.6/7:RdV"
    );
    assert_eq!(reply.at("Fascicolo/ControlliContenutoFascicolo/UnitaDocumentariePresenti/UnitaDocumentaria/Numero"), "1");
    assert_eq!(
        reply.at("Fascicolo/DataApertura").len(),
        "2025-01-10+01:00".len()
    );

    let second = fascicolo().swap("Pratica inventata", "Altra");
    let duplicate = practice.submit_fascicolo(&second);
    duplicate.assert_refused("FASC-001-001");
    assert_eq!(duplicate.at("RapportoVersamento"), reply.text);
    practice.configure(|settings| settings.checks.duplicate_fascicolo_returns_receipt = false);
    assert!(
        practice
            .submit_fascicolo(&second)
            .body
            .child("RapportoVersamento")
            .is_none()
    );

    let [stored] = &stored_fascicoli(practice.dir()).unwrap()[..] else {
        panic!("one fascicolo is stored")
    };
    assert_eq!(
        (stored.anno, &*stored.numero, &stored.sip),
        (2025, "4.6/7", &fascicolo())
    );
}

#[test]
fn the_token_counts_and_the_password_does_not() {
    let practice = Practice::with_unit();
    let mut parts = opening("2.0", fascicolo());
    for token in [None, Some("inventato")] {
        let response = practice.post(FASCICOLO, token, &parts).unwrap();
        assert_eq!((response.status, response.text()), (401, ""));
    }
    let token = practice.token();
    let call = |parts: &[_]| Reply::read(practice.post(FASCICOLO, Some(&token), parts));
    call(&opening("1.0", fascicolo())).assert_refused("FAS_CONFIG-003-002");
    call(&[field("XMLSIP", fascicolo()), field("VERSIONE", "2.0")]).assert_refused("WS-CHECK");
    parts[2] = field("PASSWORD", "sbagliata");
    call(&parts).assert_is("POSITIVO", "");
}

#[test]
fn a_dry_run_stores_nothing() {
    let practice = Practice::with_unit();
    let sip = fascicolo().before(
        "</Parametri>",
        "<SimulaSalvataggioDatiInDB>true</SimulaSalvataggioDatiInDB>",
    );
    practice.submit_fascicolo(&sip).assert_is("POSITIVO", "");
    assert_eq!(stored_fascicoli(practice.dir()).unwrap(), []);
}

#[test]
fn faults_of_header_and_content() {
    let sip = fascicolo();
    let second = |unit: &str| {
        sip.before(LISTED_UNIT, unit)
            .swap("Documentarie>1<", "Documentarie>2<")
    };
    let nested = "<Fascicoli><NumeroFascicoli>1</NumeroFascicoli><DettaglioFascicoli><Fascicolo>\
        <Anno>2025</Anno><Numero>8</Numero></Fascicolo></DettaglioFascicoli></Fascicoli>";
    check_refusals(
        |settings| settings.fascicolo_types[0].first_year = Some(2000),
        &[
            ("FAS_XSD-001-001", sip.swap("</Parametri>", "")),
            ("FAS_XSD-001-002", sip.without("TipoConservazione")),
            ("FAS_CONFIG-002-001", sip.swap("utente_prova", "altro")),
            ("FAS_CONFIG-003-003", sip.swap(">2.0<", ">3.0<")),
            ("FAS_CONFIG-001-001", sip.swap("AMBIENTE_PROVA", "X")),
            (
                "FAS_CONFIG-001-002",
                sip.swap("<Ente>ENTE_PROVA", "<Ente>X"),
            ),
            ("FAS_CONFIG-001-003", sip.swap("STRUTTURA_PROVA", "X")),
            (
                "FAS_CONFIG-004-003",
                sip.before("<Chiave>", "<SoggettoProduttore/>"),
            ),
            ("FASC-002-001", sip.swap("Fascicolo generico", "X")),
            ("FASC-002-003", sip.swap(">2025<", ">1999<")),
            (
                "FAS_PF_GEN-003-010",
                sip.swap("IN_ARCHIVIO", "VERSAMENTO_ANTICIPATO"),
            ),
            ("FAS_CONFIG-007-001", sip.before("</Contenuto>", nested)),
            ("FASC-003-001", sip.without("UnitaDocumentarie")),
            (
                "FASC-003-001",
                sip.swap("Documentarie>1<", "Documentarie>2<"),
            ),
            (
                "FASC-003-004",
                second(&LISTED_UNIT.swap("<Numero>1", "<Numero>2")),
            ),
            ("FASC-003-005", second(&LISTED_UNIT.without("Posizione"))),
        ],
    );
}

#[test]
fn a_unit_that_was_never_sent_is_named() {
    let reply = Practice::start().submit_fascicolo(&fascicolo());
    reply.assert_refused("FASC-003-003");
    assert_eq!(reply.at("Fascicolo/ControlliContenutoFascicolo/UnitaDocumentarieNonPresenti/UnitaDocumentaria/Numero"), "1");
}

#[test]
fn faults_of_the_general_and_archival_profiles() {
    let sip = fascicolo();
    let identified = |identifiers: &str| {
        sip.before(
            "</TipoSoggettoPAI>",
            &format!("<Identificativi>{identifiers}</Identificativi>"),
        )
    };
    let ipa = "<Identificativo><IPAAmm>a</IPAAmm><IPAAOO>b</IPAAOO></Identificativo>";
    let event = "<Eventi><Evento><Denominazione>E</Denominazione><DataInizio>2025-02-02</DataInizio>\
        <DataFine>2025-02-01</DataFine></Evento></Eventi>";
    check_refusals(
        |_| {},
        &[
            ("FAS_PF_ARCH-001-004", sip.without("ProfiloArchivistico")),
            (
                "FAS_PF_ARCH-001-002",
                sip.swap("Archivistico versione=\"2.0", "Archivistico versione=\"9"),
            ),
            ("FAS_PF_ARCH-002-001", sip.without("CodiceVoce")),
            (
                "FAS_PF_GEN-001-002",
                sip.swap("Generale versione=\"2.0", "Generale versione=\"9"),
            ),
            ("FAS_PF_GEN-002-001", sip.without("Oggetto")),
            (
                "FAS_PF_GEN-002-001",
                sip.swap("AmministrazioneTitolare", "Autore"),
            ),
            ("FAS_PF_GEN-002-001", sip.without("TempoConservazione")),
            (
                "FAS_PF_GEN-002-001",
                identified(
                    "<Identificativo><TipoCodice>IPAAmm</TipoCodice><Codice>a</Codice></Identificativo>",
                ),
            ),
            ("FAS_PF_GEN-003-001", sip.swap("2025-06-30", "2025-01-09")),
            ("FAS_PF_GEN-003-002", sip.without("DataChiusura")),
            ("FAS_PF_GEN-003-006", sip.without("Denominazione")),
            ("FAS_PF_GEN-003-006", sip.swap("Comune di Fantasia", " ")),
            ("FAS_PF_GEN-003-007", sip.before(OWNER, "<Soggetto><Ruolo>RUP</Ruolo><TipoSoggettoPF><Nome>Pinco</Nome></TipoSoggettoPF></Soggetto>")),
            ("FAS_PF_GEN-003-008", sip.before("</TipoSoggettoPAI>", "<Cognome>Pallino</Cognome>")),
            ("FAS_PF_GEN-003-009", sip.before(OWNER, OWNER)),
            ("FAS_PF_GEN-003-009", sip.before(OWNER, &OWNER.swap("Titolare", "TITOLARE"))),
            ("FAS_PF_GEN-003-011", identified(&ipa.repeat(2))),
            (
                "FAS_PF_GEN-003-012",
                sip.before("</ProfiloGeneraleFascicolo>", event),
            ),
            ("FAS_PF_GEN-003-012", sip.before("</Soggetto>", event)),
        ],
    );
    check_refusals(
        |settings| settings.fascicolo_types[0].profilo_archivistico.clear(),
        &[("FAS_PF_ARCH-001-003", sip)],
    );
}

#[test]
fn soggetti_may_share_a_role_and_one_may_hold_several() {
    let others = OWNER.swap("Fantasia", "Altrove") + &OWNER.swap("Titolare", "Partecipante");
    Practice::with_unit()
        .submit_fascicolo(&fascicolo().before(OWNER, &others))
        .assert_is("POSITIVO", "");
}

#[test]
fn the_agreed_profiles_follow_their_schemas() {
    for (name, next, code) in [
        ("ProfiloNormativo", "<ProfiloGenerale ", "FAS_PF_NORM"),
        ("ProfiloSpecifico", "<Contenuto>", "FAS_PF_SPEC"),
    ] {
        let practice = Practice::with_unit();
        let submit = |version, body| {
            let profile = format!("<{name} versione=\"{version}\"><Corpo>{body}</Corpo></{name}>");
            practice.submit_fascicolo(&fascicolo().before(next, &profile))
        };
        submit("1", "1").assert_refused(&format!("{code}-001-004"));
        practice.configure(|settings| {
            let known = &mut settings.fascicolo_types[0];
            let versions = if name == "ProfiloNormativo" {
                &mut known.profilo_normativo
            } else {
                &mut known.profilo_specifico
            };
            // The root of a specific profile's schema is the profile itself.
            let schema = match name {
                "ProfiloNormativo" => NUMERIC_PROFILE,
                _ => {
                    r#"<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema"><xs:element name="ProfiloSpecifico">
                    <xs:complexType><xs:sequence><xs:element name="Corpo" type="xs:integer"/></xs:sequence>
                    <xs:attribute name="versione" type="xs:string"/></xs:complexType></xs:element></xs:schema>"#
                }
            };
            versions.insert("1".into(), Some(schema.into()));
        });
        practice
            .submit_fascicolo(&fascicolo())
            .assert_refused(&format!("{code}-001-001"));
        submit("9", "1").assert_refused(&format!("{code}-001-002"));
        submit("1", "uno").assert_refused(&format!("{code}-002-001"));
        submit("1", "1").assert_is("POSITIVO", "");
    }
}

#[test]
fn the_titolario_judges_the_classification_and_supplies_the_retention() {
    let sip = fascicolo();
    let practice = Practice::with_unit();
    practice.configure(|settings| settings.checks.classification = Check::STRICT);
    practice
        .submit_fascicolo(&sip)
        .assert_refused("FASC-004-001");
    practice.configure(|settings| settings.titolario = mutui());
    practice
        .submit_fascicolo(&sip.swap(">4.6<", ">4.7<"))
        .assert_refused("FASC-004-002");
    practice
        .submit_fascicolo(&sip.replace(">4.6<", ">4.7<"))
        .assert_refused("FASC-004-003");
    practice
        .submit_fascicolo(&sip.swap("Mutui", "Altro"))
        .assert_refused("FASC-004-004");
    let reply = practice.submit_fascicolo(&sip.without("TempoConservazione"));
    reply.assert_is("POSITIVO", "");
    assert_eq!(reply.at("Fascicolo/TempoConservazione"), "40");
}

#[test]
fn forcing_needs_both_the_flag_and_the_servers_consent() {
    let link = "<Collegamenti><FascicoloCollegato><ChiaveCollegamento><Anno>2025</Anno><Numero>8</Numero>\
        </ChiaveCollegamento><DescrizioneCollegamento>Segue</DescrizioneCollegamento></FascicoloCollegato></Collegamenti>";
    let cases = [
        (
            "FASC-004-004",
            "ForzaClassificazione",
            fascicolo().swap("Mutui", "Altro"),
        ),
        (
            "FASC-005-001",
            "ForzaNumero",
            fascicolo().swap("4.6/7", "sette"),
        ),
        (
            "FASC-006-001",
            "ForzaCollegamento",
            fascicolo().before("</ProfiloArchivisticoFascicolo>", link),
        ),
    ];
    for (code, flag, sip) in cases {
        let practice = Practice::with_unit();
        let forced = sip.before("</Parametri>", &format!("<{flag}>true</{flag}>"));
        for (check, sip, outcome) in [
            (Check::STRICT, &forced, "NEGATIVO"),
            (Check::FORCEABLE, &sip, "NEGATIVO"),
            (Check::FORCEABLE, &forced, "WARNING"),
        ] {
            practice.configure(|settings| {
                settings.titolario = mutui();
                settings.fascicolo_types[0].number_pattern = Some("[0-9./]+".into());
                let checks = &mut settings.checks;
                (checks.classification, checks.number, checks.links) = (check, check, check);
            });
            practice.submit_fascicolo(sip).assert_is(outcome, code);
        }
        assert_eq!(stored_fascicoli(practice.dir()).unwrap().len(), 1);
    }
}
