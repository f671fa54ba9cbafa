//! Every refusal of a unit, and what forcing does to it.

use faldone_formats::digest::sha256_hex;
use faldone_sandbox::parer::{Check, Registro, Schemas, Settings};

use crate::practice::Practice;
use crate::samples::{
    Edit, NUMERIC_PROFILE, OPEN_DATI_SPECIFICI, PDF, SUB_COMPONENT, unita, with_flag,
};

const OTHER_KEY: &str = "<Numero>2</Numero><Anno>2025</Anno><TipoRegistro>PG</TipoRegistro>";

#[track_caller]
fn check_refusals(configure: impl FnOnce(&mut Settings), cases: &[(&str, String)]) {
    let practice = Practice::start();
    practice.configure(configure);
    for (code, sip) in cases {
        practice.submit(sip).assert_refused(code);
    }
    assert_eq!(practice.units(), []);
}

fn linked_to(key: &str) -> String {
    let link = format!(
        "<DocumentiCollegati><DocumentoCollegato><ChiaveCollegamento>{key}</ChiaveCollegamento>\
         <DescrizioneCollegamento>Segue</DescrizioneCollegamento></DocumentoCollegato></DocumentiCollegati>"
    );
    unita().before("<NumeroAllegati>", &link)
}

fn configured(elements: &str) -> String {
    unita().before("</Configurazione>", elements)
}

#[test]
fn faults_of_the_index() {
    let sip = unita();
    check_refusals(
        |_| {},
        &[
            ("XSD-001-002", sip.swap("</Oggetto>", "")),
            ("XSD-001-002", sip.swap("inventato", "\u{B}")),
            (
                "XSD-001-002",
                sip.before("<UnitaDocumentaria>", "<!DOCTYPE UnitaDocumentaria>"),
            ),
            ("XSD-001-002", format!("\u{FEFF}{sip}")),
            ("XSD-001-002", String::new()),
            ("XSD-001-001", sip.without("Chiave")),
            ("XSD-001-001", "<Recupero/>".into()),
            ("UD-001-013", sip.swap(">1.5<", ">1.4<")),
            ("UD-001-005", sip.swap("utente_prova", "altro")),
            ("XSD-002-002", sip.swap(">D2<", ">D1<")),
            ("XSD-002-001", sip.swap(">C2<", ">C1<")),
            ("XSD-003-001", sip.without("NumeroAllegati")),
            (
                "XSD-004-001",
                sip.before("<DocumentoPrincipale>", "<NumeroAnnessi>1</NumeroAnnessi>"),
            ),
            (
                "XSD-005-001",
                sip.before(
                    "<DocumentoPrincipale>",
                    "<NumeroAnnotazioni>1</NumeroAnnotazioni>",
                ),
            ),
            (
                "XSD-006-002",
                configured("<TipoConservazione>MIGRAZIONE</TipoConservazione>"),
            ),
            (
                "XSD-006-003",
                configured("<SistemaDiMigrazione>Vecchio</SistemaDiMigrazione>"),
            ),
            ("XSD-006-004", sip.before("<NumeroAllegati>", "<DatiSpecificiMigrazione><VersioneDatiSpecifici>1</VersioneDatiSpecifici></DatiSpecificiMigrazione>")),
            ("UD-001-001", sip.swap("AMBIENTE_PROVA", "X")),
            ("UD-001-002", sip.swap("<Ente>ENTE_PROVA", "<Ente>X")),
            ("UD-001-003", sip.swap("STRUTTURA_PROVA", "X")),
            ("UD-003-001", sip.swap("Documento generico", "X")),
            ("UD-003-002", sip.swap(">PG<", ">X<")),
            ("UD-014-001", sip.without("Oggetto")),
            ("UD-014-002", sip.without("Data")),
            (
                "UD-007-002",
                sip.swap("<Numero>1<", &format!("<Numero>{}<", "1".repeat(93))),
            ),
            (
                "UD-009-002",
                configured("<TipoConservazione>FISCALE</TipoConservazione>"),
            ),
            // Of two early faults, the server's order decides.
            (
                "XSD-002-002",
                sip.swap(">D2<", ">D1<").swap("STRUTTURA_PROVA", "X"),
            ),
        ],
    );
}

#[test]
fn faults_of_documents_and_components() {
    let sip = unita();
    let supported = |elements: &str| sip.before("<NomeComponente>", elements);
    let with_sub = |sub: &str| sip.before("</Componente>", sub);
    let fiscal_data = "<DatiFiscali><DataEmissione>2025-01-01</DataEmissione><NumeroProgressivo>1</NumeroProgressivo>\
        <Registro>R</Registro><PeriodoFiscale>2025</PeriodoFiscale><DataTermineEmissione>2025-01-01</DataTermineEmissione></DatiFiscali>";
    let support = |kind| format!("<TipoSupportoComponente>{kind}</TipoSupportoComponente>");
    check_refusals(
        |settings| settings.component_types[0].formats = vec!["pdf".into(), "txt".into()],
        &[
            ("DOC-001-001", sip.swap(">Documento<", ">X<")),
            ("DOC-001-002", sip.swap(">Documento<", ">Allegato<")),
            (
                "DOC-009-001",
                sip.before("<StrutturaOriginale>", fiscal_data),
            ),
            (
                "DOC-005-001",
                sip.before("<Componenti>", "<TipoStruttura>X</TipoStruttura>"),
            ),
            (
                "DOC-007-002",
                sip.swap("<OrdinePresentazione>1", "<OrdinePresentazione>0"),
            ),
            (
                "COMP-001-001",
                supported("<TipoComponente>X</TipoComponente>"),
            ),
            ("COMP-002-002", supported(&support("RIFERIMENTO"))),
            (
                "COMP-002-001",
                supported(&format!("<Riferimento>{OTHER_KEY}</Riferimento>")),
            ),
            ("COMP-005-001", sip.without("NomeComponente")),
            ("COMP-006-001", sip.swap(">PDF<", ">DOC<")),
            ("COMP-006-001", sip.without("FormatoFileVersato")),
            (
                "SUBCOMP-001-001",
                with_sub(&SUB_COMPONENT.swap("Contenuto", "X")),
            ),
            (
                "SUBCOMP-003-001",
                with_sub(&SUB_COMPONENT.without("NomeComponente")),
            ),
            ("SUBCOMP-004-001", with_sub(SUB_COMPONENT)),
            ("HASH-001-001", sip.without("HashVersato")),
            ("HASH-002-001", sip.swap(&sha256_hex(PDF), "???")),
            ("HASH-003-001", sip.swap(&sha256_hex(PDF), "abcd")),
            ("WS-CHECK", supported(&support("METADATI"))),
        ],
    );
    check_refusals(
        |_| {},
        &[
            ("DOC-007-001", with_sub(&SUB_COMPONENT.swap(">2<", ">1<"))),
            (
                "COMP-002-004",
                supported(&support("METADATI")).before("</Componente>", SUB_COMPONENT),
            ),
        ],
    );
}

#[test]
fn faults_against_the_producers_configuration() {
    let sip = unita();
    let only = |code| [(code, unita())];
    check_refusals(
        |settings| settings.tipologie[0].registri.clear(),
        &only("UD-003-003"),
    );
    check_refusals(
        |settings| settings.registri[0].last_year = Some(2024),
        &only("UD-003-004"),
    );
    check_refusals(
        |settings| settings.registri[0].fiscal = true,
        &only("UD-009-001"),
    );
    check_refusals(
        |settings| settings.system_name = "S".repeat(220),
        &only("UD-007-003"),
    );
    check_refusals(
        |settings| settings.tipologie[0].forbidden = true,
        &only("IAM-ABIL-TIPO-DATO-001-001"),
    );
    check_refusals(|settings| settings.max_request_bytes = 100, &only("666"));
    check_refusals(
        |settings| settings.component_types[0].formats = vec!["DOC".into(), "TXT".into()],
        &[(
            "FORMATO-001-001",
            with_flag(&sip.swap(">PDF<", ">DOC<"), "ForzaFormatoFile"),
        )],
    );

    let forced_link =
        |old, new| with_flag(&linked_to(&OTHER_KEY.swap(old, new)), "ForzaCollegamento");
    let registro = Registro {
        code: "PG".into(),
        number_pattern: Some("[0-9]+".into()),
        first_year: Some(2000),
        ..Registro::default()
    };
    check_refusals(
        |settings| settings.registri = vec![registro],
        &[
            ("UD-004-003", forced_link("PG", "X")),
            ("UD-004-004", forced_link("2025", "1999")),
            ("UD-004-005", forced_link(">2<", ">2a<")),
        ],
    );
}

#[test]
fn dati_specifici_follow_their_schema_at_every_level() {
    let schemas = || Schemas::from([("1.0".into(), OPEN_DATI_SPECIFICI.into())]);
    let block = |body: &str| {
        format!(
            "<DatiSpecifici><VersioneDatiSpecifici>1.0</VersioneDatiSpecifici>{body}</DatiSpecifici>"
        )
    };
    let on_unit = |body: &str| unita().before("<NumeroAllegati>", &block(body));
    check_refusals(
        |settings| settings.tipologie[0].dati_specifici = schemas(),
        &[
            ("DATISPEC-001-002", unita()),
            (
                "DATISPEC-001-001",
                on_unit("<Nota/>").swap(">1.0<", ">2.0<"),
            ),
            ("DATISPEC-003-001", on_unit("<Altro/>")),
            ("DATISPEC-002-002", on_unit("<Nota/><Nota/>")),
            (
                "DATISPEC-002-001",
                on_unit(&format!("<Nota>{}</Nota>", "n".repeat(4001))),
            ),
        ],
    );

    let practice = Practice::start();
    practice.configure(|settings| {
        let tipologia = &mut settings.tipologie[0];
        tipologia.dati_specifici = schemas();
        tipologia.document_types[0].dati_specifici = schemas();
        tipologia
            .component_dati_specifici
            .insert("*".into(), schemas());
    });
    let (mut sip, good) = (on_unit("<Nota/>"), block("<Nota/>"));
    for mark in [
        "<StrutturaOriginale>",
        "</Componente></Componenti></StrutturaOriginale>\n  </Allegato>",
        "</Componente>",
    ] {
        practice.submit(&sip).assert_refused("DATISPEC-001-002");
        sip = sip.before(mark, &good);
    }
    practice.submit(&sip).assert_is("POSITIVO", "");
}

#[test]
fn the_profilo_normativo_follows_its_schema() {
    let profile = |version, body| {
        let profile = format!(
            "<ProfiloNormativo versione=\"{version}\"><Corpo>{body}</Corpo></ProfiloNormativo>"
        );
        unita().before("<NumeroAllegati>", &profile)
    };
    let practice = Practice::start();
    practice
        .submit(&profile("AGID", "1"))
        .assert_refused("PROFNORM-001-004");
    practice.configure(|settings| {
        settings.tipologie[0]
            .profilo_normativo
            .insert("AGID".into(), Some(NUMERIC_PROFILE.into()));
    });
    practice.submit(&unita()).assert_refused("PROFNORM-001-001");
    practice
        .submit(&profile("X", "1"))
        .assert_refused("PROFNORM-001-002");
    practice
        .submit(&profile("AGID", "uno"))
        .assert_refused("PROFNORM-001-003");
    practice
        .submit(&profile("AGID", "1"))
        .assert_is("POSITIVO", "");
}

#[test]
fn forcing_turns_an_error_into_a_warning_and_the_unit_is_stored() {
    type Switch = fn(&mut Settings) -> &mut Check;
    let cases: [(&str, &str, String, Switch); 5] = [
        (
            "HASH-004-001",
            "ForzaHash",
            unita().swap(&sha256_hex(PDF), &sha256_hex(b"")),
            |s| &mut s.checks.hash,
        ),
        (
            "FORMATO-001-001",
            "ForzaFormatoFile",
            unita().swap(">PDF<", ">DOC<"),
            |s| &mut s.checks.format,
        ),
        (
            "UD-007-001",
            "ForzaFormatoNumero",
            unita().swap("<Numero>1<", "<Numero>1a<"),
            |s| &mut s.checks.number,
        ),
        (
            "UD-004-001",
            "ForzaCollegamento",
            linked_to(OTHER_KEY),
            |s| &mut s.checks.links,
        ),
        ("UD-008-001", "ForzaConservazione", unita(), |s| {
            &mut s.checks.signed_file
        }),
    ];
    for (code, own_flag, sip, switch) in cases {
        let accepting = with_flag(&sip, "ForzaAccettazione");
        let attempts = [
            (Check::FORCEABLE, sip.clone(), "NEGATIVO"),
            (Check::STRICT, accepting.clone(), "NEGATIVO"),
            (Check::FORCEABLE, accepting, "WARNING"),
            (Check::STRICT, with_flag(&sip, own_flag), "WARNING"),
            (Check::OFF, sip, "POSITIVO"),
        ];
        for (check, sip, outcome) in attempts {
            let practice = Practice::start();
            practice.configure(|settings| {
                settings.registri[0].number_pattern = Some("[0-9]+".into());
                *switch(settings) = check;
            });
            let reply = practice.submit(&sip);
            reply.assert_is(outcome, if check.enabled { code } else { "" });
            assert_eq!(practice.units().len(), usize::from(outcome != "NEGATIVO"));
            if outcome == "WARNING" {
                assert_eq!(reply.receipt().text_at("EsitoGenerale/CodiceErrore"), code);
            }
        }
    }
}

#[test]
fn further_warnings_reach_the_receipt() {
    let sip = with_flag(
        &linked_to(OTHER_KEY).swap(">PDF<", ">DOC<"),
        "ForzaAccettazione",
    );
    let reply = Practice::start().submit(&sip);
    reply.assert_is("WARNING", "FORMATO-001-001");
    assert_eq!(
        reply
            .receipt()
            .text_at("WarningUlteriori/Warning/CodiceWarning"),
        "UD-004-001"
    );
}
