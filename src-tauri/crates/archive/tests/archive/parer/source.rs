//! Where ParER's published source differs from its manuals, Faldone follows the source.

use faldone_archive::views::RetrievalKind::{Aip, Files};
use faldone_archive::views::{Retrieval, Target};
use faldone_formats::digest::sha256_hex;
use faldone_formats::xml;
use faldone_model::State;
use faldone_model::rapporto::CheckResult;
use faldone_sandbox::parer::{Check, Fault, Service};
use serde_json::json;

use super::go_on;
use super::packages::{complaints, unzip, zip};
use crate::support::{Desk, Remote, assert_worded, refusal};

fn notes(desk: &Desk, id: &str) -> Vec<String> {
    let recupero = desk.fetch(id, Aip);
    assert!(recupero.verified, "{recupero:#?}");
    recupero
        .notes
        .into_iter()
        .inspect(assert_worded)
        .map(|note| note.id)
        .collect()
}

#[test]
fn a_nested_zip_is_rebuilt_at_each_download_and_judged_by_its_content() {
    let desk = Desk::new();
    let fascicolo = desk.fascicolo(&[desk.unit("atto.pdf")]);
    desk.send(&fascicolo);
    assert!(notes(&desk, &fascicolo).contains(&"covered-rebuilt".to_owned()));
    let entries = desk.entries_of(&desk.fetch(&fascicolo, Aip));
    let named = |part: &str| {
        &entries
            .iter()
            .find(|(name, _)| name.contains(part))
            .unwrap()
            .1
    };
    let index = String::from_utf8_lossy(named("PIndex")).to_lowercase();
    assert!(!index.contains(&sha256_hex(named("AIP-UD.zip"))));
    assert!(
        unzip(named("AIP-UD.zip"))
            .iter()
            .any(|(name, _)| name.starts_with("aggregazioni/fascicoli/"))
    );
}

#[test]
fn the_fields_of_a_specific_profile_are_its_direct_children() {
    let desk = Desk::new();
    let fascicolo = desk.fascicolo(&[desk.unit("atto.pdf")]);
    let mut catalogue = json!(desk.catalogue().unwrap().tipi_fascicolo[1].profilo_specifico);
    catalogue["campi"] =
        json!([{ "nome": "Uno", "tipo": "testo" }, { "nome": "Due", "tipo": "testo" }]);
    desk.publish(json!({ "tipiFascicolo/0/profiloSpecifico": catalogue }));
    let long = "a".repeat(4000);
    desk.edit(
        &fascicolo,
        json!({ "specifico": { "Uno": long, "Due": long.clone() + "a" } }),
    );
    let errors: Vec<String> = desk
        .findings(&fascicolo)
        .into_iter()
        .filter(|one| one.starts_with("Error"))
        .collect();
    assert!(
        errors.len() == 1 && errors[0].ends_with("specifico/Due"),
        "{errors:?}"
    );
    desk.edit(&fascicolo, json!({ "specifico/Due": long }));
    assert_eq!(desk.send(&fascicolo), State::Accepted);
    let index = xml::parse_str(&desk.versamento(&fascicolo).index_xml).unwrap();
    assert_eq!(index.text_at("ProfiloSpecifico/Uno"), long);

    // ParER's form is read, and so is the wrapped one that earlier releases wrote.
    let direct = desk.versamento(&fascicolo).index_xml;
    let wrapped = direct
        .replace("<Uno>", "<ProfiloSpecificoProcedimento><Uno>")
        .replace("</Due>", "</Due></ProfiloSpecificoProcedimento>");
    for text in [direct, wrapped] {
        let other = Desk::new();
        other.publish(json!({ "tipiFascicolo/0/profiloSpecifico": catalogue }));
        other.preserved("atto.pdf");
        let arrival = other
            .import_sip(&other.file(
                "sip.zip",
                zip(&vec![("indice.xml".to_owned(), text.into_bytes())]),
            ))
            .unwrap();
        assert_eq!(arrival.problems, []);
        assert_eq!(
            json!(other.as_fascicolo(&arrival.records[0]))["specifico"]["Uno"],
            long
        );
    }
}

#[test]
fn a_document_added_since_the_aip_was_indexed_is_not_yet_there_and_not_missing() {
    let remote = Remote::start();
    let desk = remote.desk();
    let unit = desk.preserved("atto.pdf");
    desk.add(&unit, "parere.pdf");
    desk.move_on(&unit, "AIP_FIRMATO");
    let mut partial = desk.entries_of(&desk.fetch(&unit, Aip));
    remote.configure(|settings| settings.checks.aip_is_stale = true);
    assert!(notes(&desk, &unit).contains(&"covered-not-yet".to_owned()));

    partial.retain(|(name, _)| !name.starts_with("file/DOC00002"));
    assert!(complaints(desk.verify_zip(zip(&partial), Some(&unit))).contains("DOC00002"));
}

#[test]
fn a_component_with_no_file_and_the_folders_of_older_updates_are_sound() {
    let desk = Desk::new();
    let unit = desk.unit("atto.pdf");
    let documento = desk.unita(&unit).documenti[0].id.clone();
    desk.add_component(&Target::Documento {
        unita: unit.clone(),
        documento,
    })
    .unwrap();
    desk.edit(
        &unit,
        json!({ "documenti/0/componenti/1/supporto": "METADATI" }),
    );
    assert_eq!(desk.send(&unit), State::Accepted);
    for oggetto in ["Prima", "Seconda"] {
        desk.update(&unit, json!({ "oggetto": oggetto }));
    }
    desk.move_on(&unit, "AIP_FIRMATO");
    assert!(notes(&desk, &unit).contains(&"covered-no-file".to_owned()));
    let entries = desk.fetch(&unit, Aip).entries;
    assert!(
        entries
            .iter()
            .any(|entry| entry.name.starts_with("sip/SIP-AGGIORNAMENTO_UPD00001/"))
    );
}

#[test]
fn a_unit_that_parer_may_hold_is_not_rejected_on_a_code_that_comes_before_the_key_check() {
    for fault in [Fault::UnreadableDuplicate, Fault::MissingParameter] {
        let desk = Desk::new();
        let unit = desk.unit("atto.pdf");
        desk.inject(Service::Unita, Fault::CutAfterStorage);
        assert_eq!(desk.send(&unit), State::Unconfirmed);
        desk.inject(Service::Unita, fault);
        assert_eq!(desk.again(&unit), State::Accepted, "{fault:?}");
        assert_eq!(desk.stored().len(), 1);
    }
    let desk = Desk::new();
    let unit = desk.unit("atto.pdf");
    desk.inject(Service::Unita, Fault::DiskFull);
    assert_ne!(desk.send(&unit), State::Rejected);
    assert!(desk.versamento(&unit).row.next_attempt_at.is_some());
    assert_eq!(desk.again(&unit), State::Accepted);
}

#[test]
fn a_forcing_flag_that_nobody_set_is_left_to_what_the_body_agreed() {
    let remote = Remote::start();
    let desk = remote.desk();
    desk.preserved("primo.pdf");
    remote.configure(|settings| {
        settings.checks.signed_file = Check::FORCEABLE;
        settings.checks.forced_by_default = vec!["ForzaConservazione".into()];
    });
    let unit = desk.preserved("non firmato.pdf");
    assert!(!desk.versamento(&unit).index_xml.contains("<Forza"));

    desk.publish(json!({ "tipologie/0/forza/accettazione": true }));
    let index = desk.preview_index(&desk.unit("forzato.pdf")).unwrap();
    assert!(index.contains("<ForzaAccettazione>true<") && index.matches("<Forza").count() == 1);
}

#[test]
fn the_token_address_is_asked_for_and_its_failure_stops_only_what_needs_it() {
    let remote = Remote::start();
    let real = remote.real_desk("collaudo");
    let draft = real.fascicolo(&[]);
    for (address, is_asked) in [("/token", false), ("", true)] {
        real.account(json!({ "tokenUrl": address }));
        let findings = real.open_record(&draft).unwrap().findings;
        let asks = findings
            .iter()
            .any(|one| one.message.id == "finding-no-fascicolo-url");
        assert_eq!(asks, is_asked, "{findings:#?}");
    }

    let desk = remote.desk();
    let fascicolo = desk.fascicolo(&[desk.preserved("atto.pdf")]);
    desk.account(json!({ "tokenUrl": "/auth/realms/Parer/protocol/openid-connect/token" }));
    assert_eq!(desk.send(&fascicolo), State::Queued);
    assert_eq!(desk.queue_status().unwrap()[0].paused, None);
    desk.preserved("altro.pdf");
}

#[test]
fn a_download_may_take_longer_than_the_timeout_as_long_as_it_is_never_silent_that_long() {
    let desk = Desk::new();
    let unit = desk.preserved("atto.pdf");
    desk.account(json!({ "network/timeout": "3" }));
    desk.inject(Service::Recupero, Fault::SlowPackage { millis: 450 });
    assert!(desk.fetch(&unit, Files).verified);
    desk.account(json!({ "network/timeout": "1" }));
    desk.inject(Service::Recupero, Fault::SlowPackage { millis: 5000 });
    assert!(
        desk.retrieve_part(&unit, &Retrieval::from(Files), &go_on)
            .is_err()
    );
}

#[test]
fn a_unit_over_the_limit_is_never_uploaded_and_goes_through_ping() {
    let remote = Remote::start();
    let desk = remote.desk();
    desk.account(json!({ "maxRequest": "1" }));
    let unit = desk.only_unit(&[desk.letter("grande.pdf", &["Una riga della tavola"; 50_000])]);
    assert!(desk.findings(&unit).contains(&"Warning 666".to_owned()));
    assert_eq!(desk.send(&unit), State::Queued);
    let view = desk.versamento(&unit);
    assert!(
        view.goes_by_pre_ingest && view.row.next_attempt_at.is_none() && desk.requests().is_empty()
    );

    let path = desk.dir.path().join("ping.zip");
    desk.write_for_pre_ingest(view.row.id, &path, &go_on)
        .unwrap();
    let entries = unzip(&std::fs::read(path).unwrap());
    let (unita, folder) = (desk.unita(&unit), view.row.chiave.replace('-', "^"));
    let id = xml::parse(&entries[0].1)
        .unwrap()
        .text_at("DocumentoPrincipale/StrutturaOriginale/Componenti/Componente/ID");
    assert_eq!(
        [&entries[0].0, &entries[1].0],
        [&format!("{folder}/{folder}.xml"), &format!("{folder}/{id}")]
    );
    assert_eq!(sha256_hex(&entries[1].1), unita.files()[0].sha256);
    assert!(!desk.poll_outcome(view.row.id).unwrap());
    assert_eq!(desk.state(&unit), State::Delivered);

    pass_on_as_ping_does(&remote, &entries[0].1, &id, &entries[1].1);
    assert!(desk.poll_outcome(view.row.id).unwrap());
    let view = desk.versamento(&unit);
    assert!(view.row.state == State::Accepted && !view.row.verdict_by_hand);
}

fn pass_on_as_ping_does(remote: &Remote, index: &[u8], id: &str, file: &[u8]) {
    let dir = tempfile::tempdir().unwrap();
    std::fs::write(dir.path().join("indice"), index).unwrap();
    std::fs::write(dir.path().join("file"), file).unwrap();
    let version = xml::parse(index).unwrap().text_at("Intestazione/Versione");
    let parts = [
        &format!("VERSIONE={version}"),
        "LOGINNAME=utente_prova",
        "PASSWORD=password_prova",
        "XMLSIP=<indice",
        &format!("{id}=@file"),
    ];
    let mut curl = std::process::Command::new("curl");
    curl.current_dir(&dir)
        .args(["-s", "--noproxy", "*"])
        .args(parts.iter().flat_map(|part| ["-F", part]));
    let reply = curl
        .arg(remote.server.url() + "/sacer/VersamentoSync")
        .output()
        .unwrap()
        .stdout;
    assert!(String::from_utf8_lossy(&reply).contains("<CodiceEsito>POSITIVO"));
}

#[test]
fn an_account_that_may_only_submit_passes_the_test_and_is_not_asked_for_more() {
    let remote = Remote::start();
    let desk = remote.desk();
    let unit = desk.preserved("atto.pdf");
    remote.configure(|settings| {
        let denied = [
            "RecDIPStatoConservazioneSync",
            "RecAIPUnitaDocumentariaSync",
        ];
        settings.checks.denied_services = denied.map(String::from).to_vec();
    });
    assert!(
        desk.test_connection("")
            .unwrap()
            .iter()
            .all(|step| step.result != CheckResult::Failed)
    );
    let account = desk.survey_account("").unwrap();
    let lacking = account
        .services
        .iter()
        .inspect(|step| assert_worded(&step.label))
        .filter(|step| step.result != CheckResult::Passed);
    assert_eq!(
        Vec::from_iter(lacking.map(|step| step.label.id.as_str())),
        ["right-states", "right-aip"]
    );
    assert_eq!(
        account.organisations,
        ["AMBIENTE_PROVA / ENTE_PROVA / STRUTTURA_PROVA"]
    );
    assert!(account.names[0].allowed.contains(&"PG".to_owned()));
    let offered = desk.versamento(&unit).retrievable;
    assert!(offered.contains(&Files) && !offered.contains(&Aip));
    let database = rusqlite::Connection::open(desk.dir().join("faldone.sqlite")).unwrap();
    database
        .execute(
            "UPDATE versamenti SET next_check_at = '2000-01-01T00:00:00.000Z'",
            [],
        )
        .unwrap();
    assert_eq!(desk.standings_due().unwrap(), [""; 0]);
    assert_eq!(refusal(desk.refresh_standing(&unit)), "problem-no-right");

    remote.configure(|settings| settings.checks.denied_services.clear());
    desk.survey_account("").unwrap();
    assert!(desk.versamento(&unit).retrievable.contains(&Aip));
}

#[test]
fn the_path_of_version_1_is_not_offered_for_fascicoli_of_version_2() {
    let remote = Remote::start();
    let desk = remote.desk();
    desk.account(
        json!({ "fascicoloUrl": remote.server.url() + "/sacerws/VersamentoFascicoloSync" }),
    );
    assert_ne!(
        desk.send(&desk.fascicolo(&[desk.unit("atto.pdf")])),
        State::Accepted
    );
    assert!(
        faldone_sandbox::parer::stored_fascicoli(&desk.parer)
            .unwrap()
            .is_empty()
    );
}

#[test]
fn advice_fits_the_request_that_was_refused() {
    let remote = Remote::start();
    let desk = remote.desk();
    let advice = |view: faldone_archive::views::VersamentoView| {
        let explanation = view.rapporto.unwrap().remarks.remove(0).explanation;
        explanation.inspect(assert_worded).unwrap().id
    };
    let archived = desk.preserved("atto.pdf");
    desk.move_on(&archived, "IN_ARCHIVIO");
    assert_eq!(
        advice(desk.add(&archived, "parere.pdf")),
        "parer-force-amendment"
    );

    remote.configure(|settings| {
        settings.checks.number = Check::STRICT;
        settings.fascicolo_types[0].number_pattern = Some("X".into());
    });
    let fascicolo = desk.fascicolo(&[desk.unit("altro.pdf")]);
    desk.edit(&fascicolo, json!({ "forza/numero": true }));
    assert_eq!(desk.send(&fascicolo), State::Rejected);
    assert_eq!(advice(desk.versamento(&fascicolo)), "parer-forced-in-vain");
}

#[test]
fn the_codes_that_only_the_source_has_are_explained() {
    let codes = "UD-001-016 UD-001-017 UD-001-018 UD-003-005 UD-005-005 UD-017-001 FORMATO-001-002 FORMATO-001-003 \
        FORMATO-001-004 FAS_PF_NORM-003-001 FAS_PF_SPEC-003-001 FAS_CONFIG-006-001 DATISPECM-001-001 COMP-003-001 \
        COMP-004-001 COMP-008-001";
    for code in codes.split(' ') {
        assert_worded(
            &faldone_conservators::parer::codes::find(code)
                .expect(code)
                .message(),
        );
    }
}
