//! SIPManifest 2.0 in full, and the schemas that it is checked against.

use std::collections::BTreeSet;
use std::slice::from_ref;

use super::*;
use crate::reference;
use crate::support::refusal;

const OUR_SCHEMA: &str = concat!(
    env!("CARGO_MANIFEST_DIR"),
    "/../../../schemas/dax/sip-manifest.xsd"
);
const SOGGETTI: &str = "datiSpecifici/ServizioWeb/Soggetti";

fn holder(desk: &Desk, units: &[String]) -> String {
    let id = desk.fascicolo(units);
    let office = json!({ "codice": "UPERS1", "denominazione": "Personale" });
    let officer = |ruolo: &str, cognome: &str| {
        json!({
            "ruolo": ruolo, "tipo": "PF", "cognome": cognome, "nome": "Ada", "ufficio": office, "indirizzi": ["ada@comune.example"],
        })
    };
    desk.edit(
        &id,
        json!({ "tipo": "Fascicolo del Libro Unico del Lavoro" }),
    );
    desk.edit(&id, json!({
        "soggetti": [desk.as_fascicolo(&id).soggetti[0], officer("RUP", "Bianchi"), officer("Assegnatario", "Verdi")],
        "tempoConservazione": "9999", "procedimento/codice": "PAGHE", "procedimento/denominazione": "Paghe", "procedimento/materia": "Personale",
        "normativo/tipologia": "procedimento amministrativo", "normativo/posizioneFisica": "Solo digitale",
        "normativo/assegnazioni": [
            { "tipo": "competenza", "assegnatario": "Verdi Ada", "dataInizio": "1/2/2020" },
            { "tipo": "conoscenza", "assegnatario": "Bianchi Ada", "dataInizio": "1/2/2020" },
        ],
        "normativo/fasi": [{ "tipo": "istruttoria", "dataInizio": "1/2/2020", "dataFine": "2/2/2020" }, { "tipo": "efficacia", "dataInizio": "3/2/2020" }],
    }));
    id
}

fn subjects_of(element: &Element, found: &mut BTreeSet<String>) {
    if element.child("TipoRuolo").is_some() {
        found.extend(
            element
                .elements()
                .nth(1)
                .map(|subject| subject.local_name().to_owned()),
        );
    }
    element
        .elements()
        .for_each(|child| subjects_of(child, found));
}

#[test]
fn a_full_manifest_has_every_part_and_all_seven_kinds_of_subject() {
    let desk = service_desk();
    let id = book(&desk, 2);
    attach(&desk, &id, desk.pdf("nota.pdf"));
    holder(&desk, from_ref(&id));
    desk.edit(&id, json!({
        "datiSpecifici/NumeroProtocollo": "267", "datiSpecifici/AnnoProtocollo": "2025", "datiSpecifici/PaginaIniziale": "3",
        "datiSpecifici/ModalitaFormazione": "d", "datiSpecifici/ServizioWeb/Riservato": "true",
        SOGGETTI: [
            { "Ruolo": "Autore", "TipoSoggetto": "Organizzazione", "Denominazione": "Paghe & C.", "CodiceFiscale": "99999999990" },
            { "Ruolo": "Destinatario", "TipoSoggetto": "Amministrazione estera", "Denominazione": "Mairie", "Indirizzo": "a@mairie.example" },
            { "Ruolo": "Assegnatario", "TipoSoggetto": "Ufficio dell’ente", "CodiceUfficio": "UPERS1", "Ufficio": "Personale", "Indirizzo": "p@comune.example" },
            { "Ruolo": "Produttore", "TipoSoggetto": "Software", "Denominazione": "Paghe 3" },
        ],
        "documenti/0/datiSpecifici": { "Marcato": "true", "Modifica": {
            "Versione": "2.0", "TipoModifica": "Rettifica", "CognomeAutore": "Neri", "NomeAutore": "Ugo",
            "DataModifica": "4/3/2025", "IdPrecedente": "LUL-2025-1", "ImprontaPrecedente": "00".repeat(32),
        } },
    }));
    assert_eq!(desk.findings(&id), [""; 0]);
    assert_eq!(settled(&desk, &id), State::Accepted);
    let text = desk.versamento(&id).index_xml;
    reference::assert_valid(OUR_SCHEMA.into(), from_ref(&text));
    let (root, mut kinds) = (xml::parse_str(&text).unwrap(), BTreeSet::new());
    subjects_of(&root, &mut kinds);
    assert_eq!(
        Vec::from_iter(kinds),
        ["AS", "PAE", "PAI", "PF", "PG", "RUP", "SW"]
    );
    for (path, expected) in [
        (
            "UAStdInfo/Assegnazione/TipoAssegnazione/PerConoscenza/SoggettoAssegnatario/DenominazioneUfficio",
            "Personale",
        ),
        (
            "UAStdInfo/ProcedimentoAmministrativo/Fasi/TipoFase/Istruttoria/DataFineFase",
            "2020-02-02",
        ),
        ("UAStdInfo/Conservazione/ConservazioneIllimitata", "1"),
        ("SDStdInfo/DesOgg", "LUL <2> & più"),
        (
            "SDStdInfo/RegistrazioniNumerazioni/Registrazione/NroReg",
            "267",
        ),
        ("SDStdInfo/Conservazione/ConservazionePerAnni", "10"),
        ("SDStdInfo/DigDocs/Riservato", "true"),
        (
            "SDStdInfo/DigDocs/TracciatureModificheDocumento/DataModifica",
            "2025-03-04",
        ),
        (
            "SDStdInfo/DigDocs/ComponentiDigitali/FilePrincipale/Verifica/MarcaturaTemporale",
            "true",
        ),
    ] {
        assert_eq!(
            root.text_at(&format!("Contenuti/Item/{path}")),
            expected,
            "{path}"
        );
    }
    let documents = root.all("Contenuti/Item/SDStdInfo/DigDocs");
    let attributes =
        |one: &Element, names: [&str; 3]| names.map(|name| one.attribute(name).unwrap().to_owned());
    assert_eq!(
        attributes(
            documents[0],
            ["RelVsSD", "NumeroAllegati", "VersioneDelDocumento"]
        ),
        ["P", "1", "2.0"]
    );
    assert_eq!(
        attributes(
            documents[1],
            ["RelVsSD", "NumeroAllegato", "VersioneDelDocumento"]
        ),
        ["ALL", "1", "1.0"]
    );
    assert!(
        documents[0]
            .text_at("ModalitaDiFormazione")
            .starts_with("generazione")
    );
    let custom: Vec<_> = documents[0]
        .all("AttributoCustom/ValoreSemplice")
        .iter()
        .map(|one| one.text())
        .collect();
    assert_eq!(custom, ["2025", "02", "3"]);
}

#[test]
fn a_fascicolo_travels_once_and_its_other_units_wait_for_it() {
    let desk = service_desk();
    let ids = [1, 2, 3].map(|month| book(&desk, month));
    let fascicolo = holder(&desk, &ids);
    assert_eq!(desk.findings(&fascicolo), ["Error FALDONE-DAX"]);
    desk.edit(&fascicolo, json!({ "normativo/posizioneFisica": "" }));
    assert_eq!(desk.findings(&ids[0]), ["Error FALDONE-DAX"]);
    desk.edit(
        &fascicolo,
        json!({ "normativo/posizioneFisica": "Armadio 2" }),
    );
    desk.submit(&ids[..2]).unwrap();
    assert_eq!(desk.problem(&ids[1]), "problem-waits");
    assert_eq!(settled(&desk, &ids[0]), State::Accepted);
    for id in &ids[1..] {
        assert_eq!(settled(&desk, id), State::Accepted);
        let root = index(&desk, id);
        assert_eq!(root.all("Contenuti/Item").len(), 1);
        assert_eq!(
            Some(
                root.text_at("Contenuti/Item/SDStdInfo/UACorrelate/UA/Id")
                    .as_str()
            ),
            index(&desk, &ids[0])
                .at("Contenuti/Item")
                .unwrap()
                .attribute("Id")
        );
    }
}

#[test]
fn subjects_and_versions_that_dax_cannot_take_are_named() {
    let desk = service_desk();
    let id = book(&desk, 1);
    assert!(
        index(&desk, &id)
            .at("Contenuti/Item/SDStdInfo/Soggetti/Ruolo/Autore/PAI")
            .is_some()
    );
    desk.edit(&id, json!({
        "chiave/numero": "7/bis",
        SOGGETTI: [{ "Ruolo": "Operatore", "TipoSoggetto": "Software" }, { "Ruolo": "Mittente", "TipoSoggetto": "Persona fisica", "Nome": "Ada" }],
        "documenti/0/datiSpecifici/Modifica": { "Versione": "2", "TipoModifica": "Rettifica", "CognomeAutore": "A", "NomeAutore": "B", "IdPrecedente": "X" },
    }));
    let paths = [
        "chiave/numero".to_owned(),
        format!("{SOGGETTI}/0/TipoSoggetto"),
        format!("{SOGGETTI}/1/Cognome"),
        "documenti/0/datiSpecifici/Modifica".to_owned(),
    ];
    assert_eq!(
        desk.findings(&id),
        paths.map(|path| format!("Error FALDONE-DAX {path}"))
    );
}

#[test]
fn an_imported_schema_replaces_ours_and_decides_doubtful_spellings() {
    let desk = service_desk();
    let id = book(&desk, 1);
    attach(&desk, &id, desk.pdf("nota.pdf"));
    let ours = fs::read_to_string(OUR_SCHEMA).unwrap();
    let import = |xsd: String| desk.import_dax_schema("dax", &desk.file("ufficiale.xsd", xsd));
    import(ours.replace("\"NumeroAllegato\"", "\"NroAllegato\"")).unwrap();
    assert_eq!(desk.findings(&id), [""; 0]);
    assert!(
        desk.preview_index(&id)
            .unwrap()
            .contains("ns1:NroAllegato=\"1\"")
    );
    import(ours.replace("\"Label\"", "\"Etichetta\"")).unwrap();
    assert_eq!(desk.findings(&id)[0], "Error FALDONE-DAX-XSD");
    assert_eq!(
        refusal(import(ours.replace("urn:IRIS", "urn:altro"))),
        "error-not-dax-schema"
    );
    assert_eq!(refusal(import("%PDF".to_owned())), "finding-unusable-xsd");
    if let Some(reference) = reference::folder("the refusal of DAX's schema 1.0") {
        assert_eq!(
            refusal(desk.import_dax_schema("dax", &reference.join("dax/v1.0/SIPManifest.xsd"))),
            "error-old-dax-schema"
        );
    }
    desk.forget_dax_schema("dax").unwrap();
    assert_eq!(desk.findings(&id), [""; 0]);
}
