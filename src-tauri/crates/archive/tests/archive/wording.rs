//! Every message that the code can name has words in both languages.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use faldone_conservators::parer::KNOWN_CHECKS;
use faldone_conservators::parer::codes::KNOWN_CODES;
use faldone_model::{Message, State};
use serde_json::{Value, json};

use crate::support::{Desk, assert_worded};

fn defined(language: &str) -> BTreeSet<String> {
    let dir = Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("../../../assets/i18n")
        .join(language);
    let text: String = fs::read_dir(dir)
        .unwrap()
        .map(|file| fs::read_to_string(file.unwrap().path()).unwrap())
        .collect();
    let ids = text
        .lines()
        .filter(|line| line.starts_with(char::is_alphabetic))
        .filter_map(|line| line.split_once(" ="));
    ids.map(|(id, _)| id.to_owned()).collect()
}

#[test]
fn ids_in_the_source_are_defined_in_both_languages() {
    let ids = defined("it");
    assert_eq!(ids, defined("en"));
    let prefixes = [
        "finding-",
        "error-",
        "problem-",
        "event-",
        "note-",
        "aside-",
        "import-",
        "compared-",
        "cli-",
    ];
    let mut named = 0;
    for entry in walkdir::WalkDir::new(Path::new(env!("CARGO_MANIFEST_DIR")).join("..")) {
        let path = entry.unwrap().into_path();
        if path.extension().is_some_and(|e| e == "rs")
            && path.components().any(|step| step.as_os_str() == "src")
        {
            let source = fs::read_to_string(&path).unwrap();
            let is_id = |text: &&str| {
                prefixes.iter().any(|p| text.starts_with(p) && text != p)
                    && !text.contains(['{', ' '])
            };
            for id in source.split('"').filter(is_id) {
                assert!(
                    ids.contains(id) || ids.contains(&format!("parer-{id}")),
                    "{id} in {}",
                    path.display()
                );
                named += 1;
            }
        }
    }
    assert!(named > 200);
}

fn assert_labels(value: &Value) {
    if let Ok(label) = serde_json::from_value::<Message>(value["label"].clone()) {
        assert_worded(&label);
    }
    let children = value
        .as_array()
        .into_iter()
        .flatten()
        .chain(value.as_object().into_iter().flat_map(|o| o.values()));
    children.for_each(assert_labels);
}

#[test]
fn every_form_state_code_and_check_has_a_label() {
    let desk = Desk::new();
    let unit = desk.unit("atto.pdf");
    let documento = desk.unita(&unit).documenti[0].id.clone();
    desk.add_component(&faldone_archive::views::Target::Documento {
        unita: unit.clone(),
        documento,
    })
    .unwrap();
    let fascicolo = desk.fascicolo(std::slice::from_ref(&unit));
    desk.add_unit_by_key(&fascicolo).unwrap();
    desk.edit(
        &fascicolo,
        json!({ "tipo": "Fascicolo di procedimento", "classificazione": "99" }),
    );
    for id in [unit, fascicolo] {
        assert_labels(&json!(desk.open_record(&id).unwrap()));
    }
    assert_labels(&json!(desk.open_catalogue().unwrap()));
    for is_demo in [true, false] {
        assert_labels(&json!(desk.open_setup().unwrap().setup.form(is_demo)));
    }
    let states = State::ALL
        .iter()
        .map(|state| format!("state-{}", state.name()));
    let codes = KNOWN_CODES
        .iter()
        .map(|known| format!("parer-{}", known.explanation));
    let checks = KNOWN_CHECKS.iter().map(|name| format!("check-{name}"));
    states
        .chain(codes)
        .chain(checks)
        .for_each(|id| assert_worded(&Message::new(id)));
}
