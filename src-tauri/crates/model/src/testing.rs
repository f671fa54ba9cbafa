//! The smallest catalogue and records that the unit tests need. Both records have no finding.

use jiff::civil::{Date, date};
use serde_json::{Value, json};

use crate::{Catalogue, Edit, Ente, Finding, Record, Ruolo, StoredFile, defaults, path};

pub const TODAY: Date = date(2025, 6, 15);

/// Faldone numbers `DET` and `FP`, and another system numbers `PG`.
pub fn catalogue() -> Catalogue {
    let documents = json!([
        { "nome": "Testo", "ruoli": ["principale"] },
        { "nome": "Tavola", "ruoli": ["allegato"] },
    ]);
    let book = json!({ "versione": "1", "campi": [
        { "nome": "Mese", "tipo": "intero", "minimo": "1", "massimo": "12" },
        { "nome": "AnnoRiferimento", "tipo": "intero" },
        { "nome": "PaginaIniziale", "tipo": "intero" },
        { "nome": "PaginaFinale", "tipo": "intero" },
        { "nome": "Importo", "tipo": "decimale" },
        { "nome": "Sede", "predefinito": "Municipio", "lunghezzaMassima": "10" },
    ] });
    let catalogue = json!({
        "registri": [
            { "codice": "DET", "numerazione": "faldone", "formatoNumero": "{numero}", "primoAnno": "2020", "ultimoAnno": "2030" },
            { "codice": "PG", "numerazione": "altrove", "protocollo": true },
            { "codice": "FP", "numerazione": "faldone", "fiscale": true },
        ],
        "tipologie": [
            { "nome": "Atto", "registri": ["DET", "PG"], "tipiDocumento": documents },
            { "nome": "Fattura", "registri": ["FP"], "richiedeFirma": true, "tipiDocumento": documents },
            { "nome": "Libro", "registri": ["DET"], "tipiDocumento": documents, "datiSpecifici": book },
            { "nome": "Lettera", "registri": ["PG"], "tipiDocumento": documents, "profiloAgid": "amministrativo", "versioneAgid": "AGID" },
        ],
        "tipiStruttura": ["Generica"],
        "tipiComponente": [{ "nome": "Contenuto", "formati": ["PDF", "XML"] }],
        "tipiFascicolo": [
            { "nome": "Pratica", "formatoNumero": "{numero}", "versioneGenerale": "2.0", "versioneArchivistico": "2.0" },
            { "nome": "Affare", "formatoNumero": "{numero}", "versioneGenerale": "2.0", "versioneArchivistico": "2.0", "versioneNormativo": "AGID" },
        ],
        "livelliRiservatezza": ["Pubblico"],
        "titolario": [
            { "codice": "1", "descrizione": "Affari generali", "conservazione": "10" },
            { "codice": "2", "descrizione": "Lavori", "conservazione": "40" },
        ],
        "procedimenti": [{ "codice": "P1", "nome": "Permesso", "classificazione": "2" }],
    });
    serde_json::from_value(catalogue).unwrap()
}

pub fn edits(values: &Value) -> Vec<Edit> {
    let values = values.as_object().unwrap().iter();
    Vec::from_iter(values.map(|(path, value)| Edit::new(path, value.clone())))
}

/// As a person's edit: the values become given, and what they imply follows.
pub fn edited(before: &Record, values: Value) -> Record {
    let edits = edits(&values);
    let mut record = path::apply(before, &edits).unwrap();
    for edit in &edits {
        record.origins_mut().give(&edit.path);
    }
    defaults::follow(before, &mut record, &catalogue());
    record
}

/// `DET-2025-1`, an Atto of one PDF whose date is still the proposed one.
pub fn unit() -> Record {
    let file = StoredFile {
        sha256: "a".repeat(64),
        size: 1,
        format: "PDF".into(),
        ..StoredFile::default()
    };
    let componente = defaults::componente(Some(("atto.pdf".into(), file)));
    let documento = defaults::documento(Ruolo::Principale, componente);
    let values =
        json!({ "oggetto": "Atto di prova", "chiave/numero": "1", "documenti": [documento] });
    edited(&defaults::unita(&catalogue(), TODAY).into(), values)
}

/// `2024-1`, a closed Pratica of class 1 that holds the unit whose id is `u`.
pub fn fascicolo() -> Record {
    let ente = Ente {
        denominazione: "Comune di Esempio".into(),
        codice_ipa: "c_z999".into(),
        codice_aoo: "AESEMP1".into(),
        pec: "protocollo@pec.comune.example".into(),
        ..Ente::default()
    };
    let values = json!({
        "oggetto": "Pratica di prova", "chiave/numero": "1", "classificazione": "1",
        "dataApertura": "1/2/2024", "dataChiusura": "3/4/2024", "contenuto": [{ "unita": "u" }],
    });
    edited(
        &defaults::fascicolo(&catalogue(), &ente, TODAY).into(),
        values,
    )
}

/// Each as `path: message`, where a warning's message is in brackets.
pub fn told(findings: &[Finding]) -> Vec<String> {
    Vec::from_iter(findings.iter().map(|finding| {
        let id = finding.message.id.trim_start_matches("finding");
        let id = id.trim_start_matches('-');
        match finding.is_error() {
            true => format!("{}: {id}", finding.path),
            false => format!("{}: ({id})", finding.path),
        }
    }))
}
