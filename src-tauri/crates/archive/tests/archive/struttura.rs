//! The catalogue is filled from an export of a struttura, made up after ParER's entity classes.

use faldone_model::Message;

use crate::support::{Desk, assert_worded, refusal};

const EXPORT: &str = include_str!("struttura.xml");

fn ids(messages: &[Message]) -> Vec<&str> {
    messages
        .iter()
        .inspect(|one| assert_worded(one))
        .map(|one| one.id.as_str())
        .collect()
}

#[test]
fn the_preview_changes_nothing_and_the_import_gives_a_catalogue_that_can_be_used() {
    let desk = Desk::new();
    let path = desk.file("ENTE-STRUTTURA.xml", EXPORT);
    let preview = desk.preview_struttura(&path).unwrap();
    assert!(!desk.open_catalogue().unwrap().unpublished);
    assert!(ids(&preview.changes).contains(&"struttura-added"));
    for left in ["withdrawn", "unread", "absent", "setting", "no-profiles"] {
        assert!(
            ids(&preview.left).contains(&format!("struttura-{left}").as_str()),
            "{left}"
        );
    }

    assert_eq!(desk.import_struttura(&path).unwrap(), preview);
    // The export does not have this version, and none is made up.
    assert_eq!(
        refusal(desk.publish_catalogue()),
        "error-catalogue-has-findings"
    );
    desk.publish(serde_json::json!({ "tipiFascicolo/3/versioneGenerale": "2.0" }));
    let catalogue = desk.catalogue().unwrap();
    let tipologia = catalogue.tipologia("Ordinanza di viabilità").unwrap();
    assert_eq!(tipologia.registri, ["ORD"]);
    assert_eq!(
        Vec::from_iter(tipologia.tipi_documento.iter().map(|one| one.nome.as_str())),
        ["Ordinanza"]
    );
    assert_eq!(
        (
            tipologia.dati_specifici.versione.as_str(),
            tipologia.dati_specifici.campi[0].nome.as_str()
        ),
        ("1.1", "Via")
    );
    assert!(
        catalogue
            .registri
            .iter()
            .all(|registro| registro.codice != "VECCHIO")
    );
    assert!(catalogue.tipologia("Documento generico").is_some());
    assert_eq!(desk.preview_struttura(&path).unwrap().changes, []);
}

#[test]
fn a_file_of_another_shape_changes_nothing() {
    let desk = Desk::new();
    for (content, problem) in [
        ("", "error-not-a-struttura"),
        (&EXPORT[..EXPORT.len() / 2], "error-not-a-struttura"),
        ("<Titolario/>", "error-not-a-struttura"),
        (
            "<orgStrut><registri><codice>PG</codice></registri></orgStrut>",
            "error-struttura-other-shape",
        ),
    ] {
        assert_eq!(
            refusal(desk.import_struttura(&desk.file("altro.xml", content))),
            problem
        );
    }
    assert!(!desk.open_catalogue().unwrap().unpublished);
}
