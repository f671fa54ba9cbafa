//! Versions of the catalogue, and what a change does to records.

use faldone_model::{Soggetto, State};
use serde_json::json;

use crate::support::{Desk, assert_worded, edits, refusal};

const AGREED: &str = r#"<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">
  <xs:element name="DatiSpecifici"><xs:complexType><xs:sequence>
    <xs:element name="VersioneDatiSpecifici" type="xs:string" fixed="2.1"/>
    <xs:element name="Lotti"><xs:complexType><xs:sequence>
      <xs:element name="Cig" maxOccurs="unbounded"><xs:simpleType>
        <xs:restriction base="xs:string"><xs:pattern value="[0-9A-F]{10}"/></xs:restriction>
      </xs:simpleType></xs:element>
    </xs:sequence></xs:complexType></xs:element>
  </xs:sequence></xs:complexType></xs:element>
</xs:schema>"#;

#[test]
fn an_imported_schema_gives_fields_and_applies_to_them() {
    let desk = Desk::new();
    let imported = desk
        .import_xsd(&desk.file("gara.xsd", AGREED), "tipologie/0/datiSpecifici")
        .unwrap();
    imported.notes.iter().for_each(assert_worded);
    let unit = desk.unit("atto.pdf");
    assert!(
        desk.findings(&unit).is_empty(),
        "a draft of the catalogue does not apply"
    );
    desk.publish_catalogue().unwrap();
    assert_eq!(
        desk.findings(&unit),
        ["Error DATISPEC-003-001 datiSpecifici/Lotti/Cig"]
    );
    desk.edit(
        &unit,
        json!({ "datiSpecifici/Lotti/Cig": ["0123456789", "sbagliato"] }),
    );
    assert_eq!(
        desk.findings(&unit),
        ["Error DATISPEC-003-001 datiSpecifici/Lotti/Cig/1"]
    );
    desk.edit(&unit, json!({ "datiSpecifici/Lotti/Cig/1": "ABCDEF0123" }));
    assert_eq!(desk.send(&unit), State::Accepted);
    assert!(desk.stored()[0].sip.contains("<VersioneDatiSpecifici>2.1<"));
}

#[test]
fn a_change_neither_alters_nor_hides_what_was_entered_or_sent() {
    let desk = Desk::new();
    desk.publish(json!({ "tipologie/0/datiSpecifici": { "versione": "1", "campi": [{ "nome": "Ufficio" }] } }));
    let [sent, draft] = ["a.pdf", "b.pdf"].map(|name| desk.unit(name));
    desk.edit_many(
        &[sent.clone(), draft.clone()],
        &edits(json!({ "datiSpecifici/Ufficio": "Anagrafe" })),
    )
    .unwrap();
    desk.send(&sent);
    let before = (
        desk.open_record(&sent).unwrap(),
        desk.preview_index(&sent).unwrap(),
    );

    desk.publish(json!({ "tipologie/0/datiSpecifici/campi": [{ "nome": "Settore" }] }));
    assert_eq!(
        (
            desk.open_record(&sent).unwrap(),
            desk.preview_index(&sent).unwrap()
        ),
        before
    );
    assert_eq!(
        json!(desk.unita(&draft).dati_specifici),
        json!({ "Ufficio": "Anagrafe" })
    );
    assert_eq!(
        desk.findings(&draft),
        ["Error DATISPEC-003-001 datiSpecifici/Ufficio"]
    );

    desk.restore_catalogue(2).unwrap();
    desk.publish_catalogue().unwrap();
    assert!(desk.findings(&draft).is_empty());
}

#[test]
fn a_flawed_catalogue_saves_and_is_not_published() {
    let desk = Desk::new();
    assert_eq!(desk.open_catalogue().unwrap().findings, []);
    let view = desk
        .edit_catalogue(&edits(json!({
            "registri/1/formatoNumero": "{numro}",
            "tipologie/1/nome": "documento GENERICO",
            "tipologie/1/datiSpecifici/campi/0/nome": "Numero iniziale",
            "tipologie/1/datiSpecifici/xsd": "<xs:schema",
        })))
        .unwrap();
    let found: Vec<_> = view
        .findings
        .iter()
        .inspect(|f| assert_worded(&f.message))
        .map(|f| f.message.id.as_str())
        .collect();
    assert_eq!(
        found,
        [
            "finding-unusable-xsd",
            "finding-name-repeated",
            "finding-bad-element-name",
            "finding-bad-mask"
        ]
    );
    assert_eq!(
        refusal(desk.publish_catalogue()),
        "error-catalogue-has-findings"
    );
}

#[test]
fn a_catalogue_travels_to_another_desk() {
    let (ours, theirs) = (Desk::new(), Desk::new());
    ours.publish(json!({ "registri/0/descrizione": "Protocollo dell’Unione", "tipologie/0/conservatore": "parer" }));
    let file = ours.dir.path().join("catalogo.json");
    ours.export_catalogue(&file).unwrap();
    theirs.import_catalogue(&file).unwrap();
    theirs.publish_catalogue().unwrap();
    assert_eq!(theirs.catalogue().unwrap(), ours.catalogue().unwrap());
    assert_eq!(
        refusal(theirs.import_catalogue(&ours.file("altro.json", "{}"))),
        "error-not-a-catalogue"
    );
}

#[test]
fn the_address_book_takes_a_soggetto_without_publishing_the_draft() {
    let desk = Desk::new();
    desk.edit_catalogue(&edits(json!({ "registri/0/codice": "" })))
        .unwrap();
    let mut soggetto = Soggetto {
        cognome: "Prova".into(),
        ..Soggetto::default()
    };
    assert_eq!(
        refusal(desk.remember_soggetto(&soggetto)),
        "error-soggetto-has-findings"
    );
    soggetto.nome = "Pallina".into();
    desk.remember_soggetto(&soggetto).unwrap();
    let catalogue = desk.catalogue().unwrap();
    assert_eq!(
        (
            catalogue.soggetti.last(),
            catalogue.registri[0].codice.as_str()
        ),
        (Some(&soggetto), "PG")
    );
}
