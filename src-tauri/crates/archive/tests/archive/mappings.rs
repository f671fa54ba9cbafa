//! The mapping engine, seen through the editor's calls.

use faldone_archive::views::{MappingStart, Target};
use faldone_formats::xml;
use faldone_model::{Ruolo, State};
use serde_json::{Value, json};

use crate::support::{Desk, assert_worded, edits, refusal};

pub const READY: &str = "fattura-attiva";

/// A Fattura attiva that is ready to send, with a style sheet under its file.
pub fn invoice(desk: &Desk, name: &str) -> String {
    let id = desk
        .drop_on(
            Target::Archive,
            &[desk.file(name, format!("<Fattura>{name}</Fattura>"))],
        )
        .units
        .remove(0);
    let componente = desk.unita(&id).documenti[0].componenti[0].id.clone();
    desk.drop_on(
        Target::Componente {
            unita: id.clone(),
            componente,
        },
        &[desk.file("stile è.xsl", "<stile/>")],
    );
    desk.edit(&id, json!({
        "tipologia": "Fattura attiva", "oggetto": "Sala <civica> & più", "data": "4/3/2025", "chiave/numero": name,
        "documenti/0/descrizione": "Saldo",
        "documenti/0/componenti/0/sottocomponenti/0/tipo": "Foglio di trasformazione",
        "datiSpecifici": { "NumeroFattura": "7/A", "DataFattura": "3 marzo 2025", "ImportoTotale": "1.234,505",
                           "Cliente": { "Denominazione": "Immaginaria S.r.l.", "PartitaIva": "99999999990" } },
    }));
    id
}

fn id_of(desk: &Desk, name: &str) -> String {
    let targets = desk.open_mapping(READY).unwrap().mapping.targets;
    targets
        .into_iter()
        .find(|field| field.name == name)
        .unwrap()
        .id
}

fn edit(desk: &Desk, values: Value) {
    let view = desk.edit_mapping(READY, &edits(values)).unwrap();
    view.findings
        .iter()
        .for_each(|finding| assert_worded(&finding.message));
}

#[test]
fn each_kind_of_source_and_conversion_gives_its_value() {
    let desk = Desk::new();
    let unit = invoice(&desk, "a.xml");
    desk.drop_on(
        Target::Unita {
            id: unit.clone(),
            ruolo: Ruolo::Allegato,
            before: None,
        },
        &[desk.pdf("ddt.pdf")],
    );
    let note = id_of(&desk, "note1");
    let table = json!([{ "from": "fa", "to": "Vendite" }]);
    for (source, expected) in [
        (
            json!({ "value": "datiSpecifici/DataFattura" }),
            Ok("2025-03-03"),
        ),
        (
            json!({ "value": "data", "conversion": "date", "dateFormat": "GG/MM/AAAA" }),
            Ok("04/03/2025"),
        ),
        (
            json!({ "value": "datiSpecifici/ImportoTotale" }),
            Ok("1234.505"),
        ),
        (
            json!({ "value": "datiSpecifici/ImportoTotale", "conversion": "integer" }),
            Ok("1235"),
        ),
        (
            json!({ "value": "datiSpecifici/ImportoTotale", "conversion": "cents" }),
            Ok("123451"),
        ),
        (
            json!({ "kind": "constant", "value": "-0,5", "conversion": "integer" }),
            Ok("-1"),
        ),
        (
            json!({ "value": "chiave/registro", "conversion": "table", "table": table }),
            Ok("Vendite"),
        ),
        (
            json!({ "value": "documenti[TipoDocumento=FATTURA]/descrizione" }),
            Ok("Saldo"),
        ),
        (
            json!({ "value": "documenti[Elemento=allegato]/componenti/nome" }),
            Ok("ddt.pdf"),
        ),
        (
            json!({ "value": "documenti/componenti/nome" }),
            Ok("a.xml; ddt.pdf"),
        ),
        (
            json!({ "kind": "constant", "value": "{oggetto}" }),
            Ok("{oggetto}"),
        ),
        (
            json!({ "kind": "template", "value": "N. {datiSpecifici/NumeroFattura}, {componente/nome}" }),
            Ok("N. 7/A, a.xml"),
        ),
        (
            json!({ "kind": "template", "value": "Di {documento/autore}", "fallback": "{ente/denominazione}" }),
            Ok("Comune di Esempio"),
        ),
        (
            json!({ "value": "oggetto", "conversion": "date" }),
            Err("finding-map-not-date"),
        ),
        (
            json!({ "value": "oggetto", "conversion": "integer" }),
            Err("finding-map-not-number"),
        ),
        (
            json!({ "value": "oggetto", "conversion": "table", "table": table }),
            Err("finding-map-not-in-table"),
        ),
        (
            json!({ "value": "datiSpecifici/Sparito" }),
            Err("finding-map-unknown-source"),
        ),
        (
            json!({ "value": "documenti[TipoDocumento=Ignoto]/descrizione" }),
            Err("finding-map-unknown-source"),
        ),
        (
            json!({ "value": "documenti[tipo" }),
            Err("finding-map-bad-path"),
        ),
        (
            json!({ "kind": "template", "value": "{oggetto" }),
            Err("finding-map-bad-template"),
        ),
    ] {
        edit(&desk, json!({ format!("rules/0/sources/{note}"): source }));
        let preview = desk.preview_mapping(READY, Some(&unit), 0).unwrap();
        let findings = [desk.open_mapping(READY).unwrap().findings, preview.findings].concat();
        findings
            .iter()
            .for_each(|finding| assert_worded(&finding.message));
        let found = match &findings[..] {
            [] => Ok(preview.values[&note].as_str()),
            [only] => Err(only.message.id.as_str()),
            several => panic!("{several:#?}"),
        };
        assert_eq!(found, expected, "{source}");
    }
}

#[test]
fn the_index_has_every_field_of_the_class_for_every_file() {
    let desk = Desk::new();
    let unit = invoice(&desk, "a.xml");
    let subject = id_of(&desk, "oggettodocumento");
    edit(
        &desk,
        json!({ "rules/1": {
        "selector": { "ruolo": "principale", "tipoSottocomponente": "Foglio di trasformazione" },
        "sources": { subject: { "kind": "constant", "value": "Foglio di stile" } },
    } }),
    );
    desk.publish_mapping(READY).unwrap();
    let index = xml::parse_str(&desk.preview_index(&unit).unwrap()).unwrap();
    let files = index.all("files/file");
    let values = |file: usize, path: &str| {
        files[file]
            .all(path)
            .iter()
            .map(|e| e.text())
            .collect::<Vec<_>>()
    };
    assert_eq!(
        values(0, "metadata/mandatory/singlemetadata/value"),
        ["2025-03-03", "Sala <civica> & più", "2025-03-04"]
    );
    assert_eq!(
        values(1, "metadata/mandatory/singlemetadata/value"),
        ["2025-03-03", "Foglio di stile", "2025-03-04"]
    );
    assert_eq!(
        values(1, "metadata/mandatory/complexmetadata/singlemetadata/value")[5..10],
        ["", "", "Immaginaria S.r.l.", "", "99999999990"]
    );
    assert_eq!(values(1, "metadata/extrainfos/singlemetadata").len(), 23);
    // From `printf '<stile/>' | openssl dgst -sha256 -binary | base64`.
    assert_eq!(
        files[1].text_at("hash/value"),
        "H8pwK1b2QLVIgbUy1wFuaIxmcciggCntyRclJyAO6fI="
    );
    assert!(files[1].text_at("filename").ends_with("-1-002-stile_e.xsl"));
}

#[test]
fn a_unit_that_the_mapping_cannot_carry_whole_is_blocked() {
    let desk = Desk::new();
    let unit = invoice(&desk, "a.xml");
    assert!(desk.findings(&unit).is_empty());

    edit(
        &desk,
        json!({ "rules/0/selector/tipoDocumento": "Fattura" }),
    );
    assert!(desk.findings(&unit).is_empty(), "a draft does not apply");
    desk.publish_mapping(READY).unwrap();
    assert_eq!(
        desk.findings(&unit),
        ["Error FALDONE-MAPPATURA documenti/0/componenti/0/sottocomponenti/0"]
    );

    desk.restore_mapping(READY, 1).unwrap();
    edit(&desk, json!({ "targets/5/children/0/required": true }));
    desk.publish_mapping(READY).unwrap();
    assert_eq!(
        desk.findings(&unit),
        ["Error FALDONE-MAPPATURA datiSpecifici/Cliente/CodiceFiscale"]
    );

    desk.edit(
        &unit,
        json!({ "datiSpecifici/Cliente/CodiceFiscale": "99999999990" }),
    );
    desk.publish(json!({ "tipologie/3/datiSpecifici/campi/4/nome": "CodiceSdI" }));
    assert_eq!(
        desk.open_record(&unit).unwrap().findings[0].message.id,
        "finding-map-unknown-source"
    );

    desk.remove_mapping(READY).unwrap();
    assert_eq!(desk.findings(&unit), ["Error FALDONE-MAPPATURA tipologia"]);
    let rows = desk.list_mappings().unwrap();
    let row = rows.iter().find(|row| row.tipologia == "Fattura attiva");
    assert_eq!(row.unwrap().id, None);
}

#[test]
fn a_fascicolo_says_that_its_unit_goes_elsewhere() {
    let desk = Desk::new();
    let fascicolo = desk.fascicolo(&[invoice(&desk, "a.xml")]);
    assert_eq!(
        desk.findings(&fascicolo),
        ["Error FALDONE-CONSERVATORE-DIVERSO contenuto/0"]
    );
    desk.publish(json!({ "tipiFascicolo/0/conservatore": "aruba" }));
    assert_eq!(
        desk.findings(&fascicolo),
        ["Error FALDONE-CONSERVATORE-DIVERSO tipo"]
    );
}

#[test]
fn an_index_gives_its_class_back() {
    let desk = Desk::new();
    let shape = |desk: &Desk| {
        let mapping = desk.open_mapping(READY).unwrap().mapping;
        let leaves = mapping.leaves().into_iter().map(|leaf| {
            format!(
                "{} {} {}",
                leaf.field.section, leaf.label, leaf.field.is_date
            )
        });
        (mapping.class_code.clone(), leaves.collect::<Vec<_>>())
    };
    let before = shape(&desk);
    let path = desk.file(
        "IPDV.xml",
        desk.preview_index(&invoice(&desk, "a.xml")).unwrap(),
    );
    let started = desk
        .start_mapping("Fattura attiva", &MappingStart::File { path })
        .unwrap();
    started.notes.iter().for_each(assert_worded);
    assert_eq!((started.id.as_str(), shape(&desk)), (READY, before));

    for (content, expected) in [
        ("<Altro/>", "error-not-an-ipdv"),
        ("<PDV>", "error-not-an-ipdv"),
        ("{}", "error-not-a-mapping"),
    ] {
        let start = MappingStart::File {
            path: desk.file("x", content),
        };
        assert_eq!(
            refusal(desk.start_mapping("Fattura attiva", &start)),
            expected
        );
    }
}

#[test]
fn a_mapping_travels_and_each_submission_names_its_version() {
    let (ours, theirs) = (Desk::new(), Desk::new());
    edit(&ours, json!({ "classCode": "77__Vendite" }));
    let path = ours.dir.path().join("mappatura.json");
    ours.export_mapping(READY, &path).unwrap();
    theirs
        .start_mapping("Fattura attiva", &MappingStart::File { path })
        .unwrap();
    assert_eq!(
        theirs.publish_mapping(READY).unwrap().mapping,
        ours.open_mapping(READY).unwrap().mapping
    );

    let unit = invoice(&theirs, "a.xml");
    assert_eq!(theirs.send(&unit), State::Delivered);
    let view = theirs.versamento(&unit);
    assert!(view.index_xml.contains(">77__Vendite<"));
    assert_eq!(json!(view.timeline[1].message.args["version"]), "2");
}
