//! AgID's Allegato 5 for documents.

use std::fs;

use faldone_archive::views::Target;
use faldone_formats::xml;
use faldone_model::{Ruolo, State};
use serde_json::json;

use crate::recognising::fattura;
use crate::reference::{assert_valid, folder};
use crate::segnatura::{OURS, current, desk};
use crate::support::{Desk, edits};

const PROFILES: [(&str, &str); 2] = [
    ("informatico", "DocumentoInformatico"),
    ("amministrativo", "DocumentoAmministrativoInformatico"),
];

fn asking_for(profile: &str) -> Desk {
    let desk = desk();
    for at in ["tipologie/0", "tipologie/2"] {
        desk.publish(
            json!({ format!("{at}/profiloAgid"): profile, format!("{at}/versioneAgid"): "AGID" }),
        );
    }
    desk
}

#[test]
fn a_profile_is_written_from_what_the_files_say_and_passes_agids_schemas() {
    for (profile, root) in PROFILES {
        let desk = asking_for(profile);
        let letter = desk.letter("lettera.pdf", &[]);
        let segnatura = desk.file(
            "Segnatura.xml",
            current(OURS, "lettera.pdf", &fs::read(&letter).unwrap()),
        );
        let sent = desk.only_unit(&[letter, segnatura, desk.pdf("tavola.pdf")]);
        let invoice = desk.only_unit(&[desk.file("fattura.xml", fattura("99999999990", &["7"]))]);
        let typed = desk.unit("interna.pdf");
        desk.drop_on(
            Target::Unita {
                id: typed.clone(),
                ruolo: Ruolo::Allegato,
                before: None,
            },
            &[desk.pdf("b.pdf")],
        );
        let person =
            |ruolo| json!({ "ruolo": ruolo, "tipo": "PF", "cognome": "Esempio", "nome": "Pinco" });
        desk.edit(&typed, json!({
            "chiave/numero": "12", "data": "1/2/2025", "agid/flusso": "I", "agid/riservatezza": "Dati particolari",
            "agid/soggetti": [
                person("Autore"), person("Operatore"), person("ResponsabileGestioneDocumentale"), person("ResponsabileServizioProtocollo"),
                { "ruolo": "Destinatario", "tipo": "PAE", "denominazione": "Ville d’Exemple", "indirizzi": ["a@exemple.example"] },
            ],
        }));
        let fascicolo = desk.fascicolo(&[sent, invoice, typed]);
        assert_eq!(desk.send(&fascicolo), State::Accepted);

        let bodies = desk.stored().into_iter().map(|unit| {
            xml::parse_str(&unit.sip)
                .unwrap()
                .at(&format!("ProfiloNormativo/{root}"))
                .unwrap()
                .clone()
        });
        let bodies = Vec::from_iter(bodies);
        let mut told = Vec::from_iter(bodies.iter().map(|body| {
            let number = "DatiDiRegistrazione/TipoRegistro/ProtocolloOrdinario_ProtocolloEmergenza/NumeroProtocolloDocumento";
            let paths = ["DatiDiRegistrazione/TipologiaDiFlusso", number, "Riservato", "Allegati/NumeroAllegati", "Classificazione/IndiceDiClassificazione"];
            format!("{} {}", paths.map(|path| body.text_at(path)).join("|"), &body.text_at("ModalitaDiFormazione")[..9])
        }));
        told.sort();
        assert_eq!(
            told,
            [
                "E||false|0|6.3 acquisizi",
                "I|0000012|true|1|6.3 creazione",
                "U|0000450|false|1|6.3 creazione"
            ]
        );
        if let Some(reference) = folder("units' profiles are not checked against AgID's schemas") {
            let documents = Vec::from_iter(bodies.iter().map(|body| body.to_utf8()));
            assert_valid(reference.join(format!("agid/{root}.xsd")), &documents);
        }
    }
}

#[test]
fn what_a_profile_needs_and_nothing_says_is_asked_for() {
    let desk = asking_for("amministrativo");
    desk.edit_setup(&edits(json!({ "ente/pec": "" }))).unwrap();
    let unit = desk.unit("atto.pdf");
    desk.edit(
        &unit,
        json!({ "chiave/numero": "12/B", "data": "1/2/2025" }),
    );
    let paths = [
        "chiave/numero",
        "agid/flusso",
        "agid/formazione",
        "agid/riservatezza",
        "fascicoli",
        "",
    ];
    assert_eq!(
        desk.findings(&unit),
        paths.map(|path| format!("Error PROFNORM-001-003 {path}").trim().to_owned())
    );
}
