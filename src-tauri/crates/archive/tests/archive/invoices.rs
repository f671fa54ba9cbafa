//! The ready mappings for invoices at Aruba put each party in its place.

use faldone_archive::views::MappingStart;
use faldone_formats::xml::{self, Element};
use serde_json::{Value, json};

use crate::support::{Desk, edits};

fn below<'a>(element: &'a Element, name: &str) -> Option<&'a Element> {
    let own = (element.name == name).then_some(element);
    own.or_else(|| element.elements().find_map(|child| below(child, name)))
}

/// The index of an invoice with these dati specifici, sent through a ready mapping.
fn index(position: usize, preset: &str, dati: Value) -> Element {
    let desk = Desk::new();
    desk.publish(json!({ format!("tipologie/{position}/conservatore"): "aruba" }));
    let tipologia = desk.catalogue().unwrap().tipologie[position].nome.clone();
    let id = desk
        .start_mapping(
            &tipologia,
            &MappingStart::Preset {
                name: preset.into(),
            },
        )
        .unwrap()
        .id;
    desk.edit_mapping(&id, &edits(json!({ "classCode": "1__Fatture" })))
        .unwrap();
    desk.publish_mapping(&id).unwrap();
    let unit = desk.only_unit(&[desk.file("fattura.xml", "<Fattura/>")]);
    desk.edit(&unit, json!({ "tipologia": tipologia }));
    desk.edit(
        &unit,
        json!({ "chiave/numero": "1", "datiSpecifici": dati }),
    );
    desk.queue(&unit);
    xml::parse_str(&desk.versamento(&unit).index_xml).unwrap()
}

#[test]
fn the_supplier_produces_a_passive_invoice_and_the_body_an_active_one() {
    let mut dati = json!({ "NumeroFattura": "7", "DataFattura": "3/3/2025", "ImportoTotale": "10", "CIG": "Z00000000A" });
    let mut active = dati.clone();
    active["Cliente"] =
        json!({ "Denominazione": "Immaginaria S.r.l.", "PartitaIva": "99999999990" });
    dati["DenominazioneFornitore"] = json!("Immaginaria S.r.l.");
    dati["PartitaIvaFornitore"] = json!("99999999990");
    for (index, other, body) in [
        (
            index(2, "invoicePassive", dati),
            "soggettoproduttore",
            "destinatario",
        ),
        (
            index(3, "invoiceActive", active),
            "destinatario",
            "soggettoproduttore",
        ),
    ] {
        let party = |name: &str| {
            let all = index.to_utf8();
            let from = all
                .find(&format!("\"{name}\""))
                .or(all.find(&format!(">{name}<")))
                .unwrap();
            all[from..]
                .split("</complexmetadata>")
                .next()
                .unwrap()
                .to_owned()
        };
        assert!(
            party(other).contains("Immaginaria S.r.l.") && party(other).contains("99999999990"),
            "{}",
            party(other)
        );
        assert!(
            party(body).contains("Comune") && !party(body).contains("Immaginaria S.r.l."),
            "{}",
            party(body)
        );
        assert!(
            below(&index, "file")
                .unwrap()
                .to_utf8()
                .contains("CIG Z00000000A")
        );
    }
}

#[test]
fn a_date_format_that_yields_no_date_cannot_be_published() {
    let desk = Desk::new();
    let start = MappingStart::Preset {
        name: "invoiceActive".into(),
    };
    let id = desk.start_mapping("Fattura attiva", &start).unwrap().id;
    let targets = desk.open_mapping(&id).unwrap().mapping.targets;
    let date = &targets
        .iter()
        .find(|field| field.name.starts_with("dataDocumento"))
        .unwrap()
        .id;
    for (format, is_usable) in [("giorno/mese", false), ("gg/mm/aaaa", true)] {
        let source = json!({ "value": "data", "conversion": "date", "dateFormat": format });
        let values =
            json!({ "classCode": "1__Fatture", format!("rules/0/sources/{date}"): source });
        desk.edit_mapping(&id, &edits(values)).unwrap();
        assert_eq!(desk.publish_mapping(&id).is_ok(), is_usable, "{format}");
    }
}

#[test]
fn opening_a_built_in_mapping_does_not_change_it() {
    let desk = Desk::new();
    let id = desk
        .start_mapping("Libro Unico del Lavoro", &MappingStart::DaxLul)
        .unwrap()
        .id;
    assert!(!desk.open_mapping(&id).unwrap().unpublished);
}
