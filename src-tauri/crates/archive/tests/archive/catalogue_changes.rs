//! What existing records, mappings and entries become when the catalogue or the setup changes.

use faldone_archive::Patience;
use faldone_archive::i18n::{Language, Translator};
use faldone_archive::views::{MigrationRequest, RecordQuery, TitolarioOptions};
use faldone_model::soggetto::Identificativo;
use faldone_model::{Message, Soggetto, State};
use serde_json::json;

use crate::support::{Desk, assert_worded, edits, refusal};

fn effects(desk: &Desk) -> Vec<Message> {
    let effects = desk.preview_publication().unwrap();
    effects.iter().for_each(assert_worded);
    effects
}

fn of_tipo(desk: &Desk, tipo: &str) -> u64 {
    let query = RecordQuery {
        tipo: Some(tipo.to_owned()),
        ..RecordQuery::default()
    };
    desk.list_records(&query).unwrap().total
}

/// As the window saves it, key by key.
fn type_name(desk: &Desk, path: &str, steps: &[&str]) {
    for step in steps {
        desk.edit_catalogue(&edits(json!({ path: step }))).unwrap();
    }
}

#[test]
fn records_templates_filters_and_migrations_follow_a_renamed_tipologia() {
    let desk = Desk::new();
    desk.publish(json!({
        "tipologie/0/datiSpecifici": { "versione": "1", "campi": [{ "nome": "Ufficio" }] },
        "oggettario": [{ "nome": "Nota", "tipologia": "Documento generico" }],
    }));
    let [sent, draft] = ["a.pdf", "b.pdf"].map(|name| desk.unit(name));
    for id in [&sent, &draft] {
        desk.edit(id, json!({ "datiSpecifici/Ufficio": "Anagrafe" }));
    }
    assert_eq!(desk.send(&sent), State::Accepted);

    type_name(
        &desk,
        "tipologie/0/nome",
        &["Documento", "", "Fattura passiva", "Atto"],
    );
    let renamed = Message::new("note-publish-renamed")
        .with("from", "Documento generico")
        .with("to", "Atto");
    assert_eq!(
        effects(&desk),
        [renamed
            .count("drafts", 1)
            .count("sent", 1)
            .count("mappings", 1)]
    );
    assert_eq!(of_tipo(&desk, "Atto"), 0, "a preview changes nothing");
    desk.publish_catalogue().unwrap();

    assert_eq!(desk.findings(&draft), [""; 0]);
    assert_eq!(desk.unita(&draft).tipologia, "Atto");
    assert_eq!(desk.unita(&sent).tipologia, "Documento generico");
    assert_eq!(desk.catalogue().unwrap().oggettario[0].tipologia, "Atto");
    assert_eq!(of_tipo(&desk, "Atto"), 2);
    let request = MigrationRequest {
        tipologia: "Atto".into(),
        conservatore: "legaldoc".into(),
        ..MigrationRequest::default()
    };
    let plan = desk.plan_migration(&request, &|_, _, _| true).unwrap();
    assert_eq!(plan.ready + plan.blocked, 1);

    desk.begin_update(&sent).unwrap();
    desk.edit_amendment(&sent, &edits(json!({ "oggetto": "Corretto" })))
        .unwrap();
    desk.submit_amendment(&sent, "", false).unwrap();
    desk.drain(Patience::Once).unwrap();
    assert_eq!(
        (desk.unita(&sent).oggetto.as_str(), of_tipo(&desk, "Atto")),
        ("Corretto", 2)
    );

    desk.restore_catalogue(2).unwrap();
    desk.publish_catalogue().unwrap();
    assert_eq!(of_tipo(&desk, "Documento generico"), 2);
    assert_eq!(desk.findings(&draft), [""; 0]);
}

#[test]
fn mappings_follow_and_a_freed_name_can_be_used_again() {
    let desk = Desk::new();
    let mapped = |desk: &Desk| {
        let rows = desk.list_mappings().unwrap().into_iter();
        Vec::from_iter(
            rows.filter(|row| row.version.is_some())
                .map(|row| (row.tipologia, row.unpublished)),
        )
    };
    let (old, _) = mapped(&desk).remove(0);
    let tipologie = desk.catalogue().unwrap().tipologie;
    let index = tipologie.iter().position(|t| t.nome == old).unwrap();
    type_name(&desk, &format!("tipologie/{index}/nome"), &["Fino al 2024"]);
    desk.publish(json!({ format!("tipologie/{}", tipologie.len()): tipologie[index] }));
    assert!(mapped(&desk).contains(&("Fino al 2024".into(), false)));
    desk.publish(json!({ "registri/0/descrizione": "Altro" }));
    assert!(mapped(&desk).iter().all(|(name, _)| *name != old));
}

#[test]
fn a_fascicolo_follows_its_type_and_keeps_the_words_that_were_sent() {
    let desk = Desk::new();
    let [sent, draft] = ["a.pdf", "b.pdf"].map(|name| desk.fascicolo(&[desk.unit(name)]));
    assert_eq!(desk.send(&sent), State::Accepted);
    let titolario = desk.catalogue().unwrap().titolario;
    let index = titolario.iter().position(|v| v.codice == "6.3").unwrap();
    type_name(&desk, "tipiFascicolo/0/nome", &["Pratica"]);
    type_name(
        &desk,
        &format!("titolario/{index}/descrizione"),
        &["Parole nuove"],
    );
    let ids = Vec::from_iter(effects(&desk).into_iter().map(|effect| effect.id));
    assert_eq!(ids, ["note-publish-renamed", "note-publish-reworded"]);
    desk.publish_catalogue().unwrap();
    assert_eq!(desk.as_fascicolo(&draft).tipo, "Pratica");
    assert_eq!(of_tipo(&desk, "Pratica"), 2);
    let form = json!(desk.open_record(&sent).unwrap().form).to_string();
    assert!(form.contains(&titolario[index].descrizione) && !form.contains("Parole nuove"));
}

#[test]
fn an_update_uses_the_version_that_the_unit_was_preserved_under() {
    let desk = Desk::new();
    desk.publish(json!({ "tipologie/0/datiSpecifici": { "versione": "1", "campi": [{ "nome": "Ufficio" }] } }));
    let [unit, draft] = ["a.pdf", "b.pdf"].map(|name| desk.unit(name));
    desk.edit(&unit, json!({ "datiSpecifici/Ufficio": "Anagrafe" }));
    desk.send(&unit);
    desk.edit_catalogue(&edits(json!({
        "tipologie/0/datiSpecifici": { "versione": "2", "campi": [{ "nome": "Settore", "obbligatorio": true }] },
    })))
    .unwrap();
    let key = desk.unita(&draft).chiave;
    assert_eq!(
        effects(&desk),
        [Message::new("note-publish-errors")
            .count("count", 1)
            .with("keys", key)]
    );
    desk.publish_catalogue().unwrap();

    desk.begin_update(&unit).unwrap();
    let view = desk
        .edit_amendment(&unit, &edits(json!({ "oggetto": "Corretto" })))
        .unwrap();
    assert_eq!(view.findings, []);
    let versamento = desk.submit_amendment(&unit, "", false).unwrap();
    desk.drain(Patience::Once).unwrap();
    let row = desk.open_versamento(versamento).unwrap().row;
    assert_eq!(row.state, State::Accepted, "{:?}", row.problem);
    assert_eq!(desk.unita(&unit).oggetto, "Corretto");
}

#[test]
fn fields_that_disagree_with_their_schema_are_findings() {
    let desk = Desk::new();
    let xsd = r#"<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="DatiSpecifici"><complexType><sequence>
        <element name="VersioneDatiSpecifici" type="string"/><element name="Cig" type="string"/>
        </sequence></complexType></element></schema>"#;
    desk.import_xsd(&desk.file("gara.xsd", xsd), "tipologie/0/datiSpecifici")
        .unwrap();
    let check = |campi: serde_json::Value, expected: &[&str]| {
        let view = desk
            .edit_catalogue(&edits(json!({ "tipologie/0/datiSpecifici/campi": campi })))
            .unwrap();
        let findings = view.findings.iter().inspect(|f| assert_worded(&f.message));
        let found = Vec::from_iter(findings.map(|f| format!("{:?} {}", f.severity, f.message.id)));
        assert_eq!(found, expected);
    };
    check(json!([{ "nome": "Cig" }]), &[]);
    check(
        json!([{ "nome": "Cig" }, { "nome": "Cup" }]),
        &["Warning finding-field-not-in-schema"],
    );
    check(
        json!([{ "nome": "Cig" }, { "nome": "Cup", "obbligatorio": true }]),
        &["Error finding-field-not-in-schema"],
    );
    check(json!([]), &["Error finding-schema-needs-field"]);
}

#[test]
fn a_conservator_that_is_used_or_named_is_not_removed() {
    let desk = Desk::new();
    desk.publish(json!({ "tipologie/1/conservatore": "legaldoc" }));
    desk.send(&desk.unit("a.pdf"));
    for (id, expected) in [
        ("parer", "error-conservatore-in-use"),
        ("legaldoc", "error-conservatore-named"),
    ] {
        let mut others = desk.open_setup().unwrap().setup.conservatori;
        others.retain(|one| one.id != id);
        assert_eq!(refusal(desk.check_conservatore_removal(id)), expected);
        assert_eq!(
            refusal(desk.edit_setup(&edits(json!({ "conservatori": others })))),
            expected
        );
    }
}

#[test]
fn namesakes_with_different_codes_are_two_entries() {
    let desk = Desk::new();
    let known = desk.catalogue().unwrap().soggetti.len();
    let remember = |codice: &str, luogo: &str| {
        let codice = Identificativo {
            tipo: "CodiceFiscale".into(),
            codice: codice.into(),
        };
        let soggetto = Soggetto {
            cognome: "Rossi".into(),
            nome: "Mario".into(),
            luogo_nascita: luogo.into(),
            identificativi: vec![codice],
            ..Soggetto::default()
        };
        desk.remember_soggetto(&soggetto).unwrap();
        Vec::from_iter(
            desk.catalogue()
                .unwrap()
                .soggetti
                .drain(known..)
                .map(|one| one.luogo_nascita),
        )
    };
    remember("RSSMRA80A01H501U", "");
    assert_eq!(remember("RSSMRA85T10A562S", "Pisa"), ["", "Pisa"]);
    assert_eq!(remember("RSSMRA80A01H501U", "Roma"), ["Roma", "Pisa"]);
}

#[test]
fn the_pec_of_the_body_is_one_address() {
    let desk = Desk::new();
    for (pec, findings) in [
        ("protocollo", 1),
        ("a@b", 1),
        ("a b@pec.it", 1),
        ("a@pec.it; b@pec.it", 1),
        ("a.b@pec.x-y.it", 0),
    ] {
        let view = desk.edit_setup(&edits(json!({ "ente/pec": pec }))).unwrap();
        view.findings.iter().for_each(|f| assert_worded(&f.message));
        assert_eq!(view.findings.len(), findings, "{pec}");
    }
}

#[test]
fn the_columns_of_a_titolario_can_be_matched_and_are_remembered() {
    let desk = Desk::new();
    let file = desk.file("piano.csv", "Sigla;Materia;Anni\n2;Organi;permanente\n");
    let preview = desk
        .preview_titolario(&file, &TitolarioOptions::default())
        .unwrap();
    preview
        .fields
        .iter()
        .for_each(|field| assert_worded(&field.label));
    assert_eq!(
        Vec::from_iter(preview.columns.iter().map(|c| c.field.as_str())),
        ["", "", "conservazione"]
    );
    assert_eq!(preview.problem.unwrap().id, "parer-titolario-no-header");
    let columns = Some(
        ["codice", "descrizione", "conservazione"]
            .map(String::from)
            .into(),
    );
    desk.import_titolario_as(&file, &TitolarioOptions { columns })
        .unwrap();
    let later = desk.file("altro.csv", "SIGLA;MATERIA;ANNI\n3;Personale;40\n");
    assert_eq!(
        json!(
            desk.import_titolario(&later)
                .unwrap()
                .view
                .catalogue
                .titolario
        ),
        json!([{ "codice": "3", "descrizione": "Personale", "conservazione": "40" }])
    );
}

#[test]
fn the_english_of_libraries_is_not_shown_in_italian() {
    let desk = Desk::new();
    let (italian, english) = (
        Translator::new(Language::Italian),
        Translator::new(Language::English),
    );
    let broken = desk
        .import_titolario(&desk.file("t.xml", "<a><b></a>"))
        .unwrap_err()
        .message;
    let cut = |detail: &str| Message::new("problem-reply-cut").with("detail", detail);
    for (message, cause) in [
        (
            broken,
            "(un elemento non è chiuso come è stato aperto: </b>, </a>)",
        ),
        (
            cut("connection closed before message completed"),
            "(il server ha chiuso il collegamento)",
        ),
        (
            cut("invalid Zip archive: Could not find EOCD"),
            "(lo ZIP è troncato, o non è uno ZIP)",
        ),
        (cut("something never seen before"), "(errore tecnico)"),
    ] {
        assert!(
            italian.say(&message).contains(cause),
            "{}",
            italian.say(&message)
        );
    }
    assert!(english.say(&cut("broken pipe")).contains("broken pipe"));
}

#[test]
fn a_unit_preserved_through_a_mapping_is_updated_after_a_renaming() {
    let desk = Desk::new();
    desk.publish(json!({ "tipologie/0/conservatore": "legaldoc" }));
    let [sent, draft] = ["a.pdf", "b.pdf"].map(|name| desk.unit(name));
    assert_eq!(desk.send(&sent), State::Accepted);
    desk.publish(json!({ "tipologie/0/nome": "Atto" }));
    assert_eq!(desk.send(&draft), State::Accepted);
    desk.begin_update(&sent).unwrap();
    desk.edit_amendment(&sent, &edits(json!({ "oggetto": "Corretto" })))
        .unwrap();
    desk.submit_amendment(&sent, "", false).unwrap();
    desk.drain(Patience::Once).unwrap();
    assert_eq!(desk.unita(&sent).oggetto, "Corretto");
}
