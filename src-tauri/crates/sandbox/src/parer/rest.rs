//! The REST services: a user's organisations, the names that it may use, and the search of units.

use std::collections::HashMap;
use std::io;

use base64::Engine;
use base64::prelude::BASE64_URL_SAFE_NO_PAD;
use faldone_formats::xml::{self, Element};
use serde_json::{Value, json};

use super::call::{Call, token_at};
use super::http::Answer;
use super::names::Key;
use super::store::{self, StoredUnit};
use super::{states, token};

#[derive(Clone, Copy)]
pub(super) enum Service {
    Organisations,
    Names,
    Search,
}

type Query = HashMap<String, String>;

pub(super) fn answer(call: &Call, service: Service) -> io::Result<Answer> {
    if !token::is_authorised(call) {
        return Ok(Answer::unauthorised());
    }
    if !call.has_right() {
        return Ok(Answer::json_error(
            401,
            "PERMISSION-ERROR",
            "L'utente non può usare questo servizio",
        ));
    }
    let query: Query = call
        .form
        .parts
        .iter()
        .map(|part| (part.name.clone(), part.text().unwrap_or_default()))
        .collect();
    let settings = &call.settings;
    Ok(match service {
        Service::Organisations => {
            let ente =
                json!({ "nome": settings.ente, "strutture": [{ "nome": settings.struttura }] });
            let ambiente = json!({ "nome": settings.ambiente, "enti": [ente] });
            Answer::json(
                &json!({ "totale": 1, "organizzazioni": [{ "applicazione": "SACER", "ambienti": [ambiente] }] }),
            )
        }
        // A struttura that is misspelt is no error here.
        Service::Names if !is_own_struttura(call, &query) => Answer::json(&json!({ "totale": 0 })),
        Service::Names => Answer::json(&names(call)),
        Service::Search => search(call, query)?,
    })
}

fn is_own_struttura(call: &Call, query: &Query) -> bool {
    let settings = &call.settings;
    let levels = [
        ("amb", &settings.ambiente),
        ("ente", &settings.ente),
        ("strut", &settings.struttura),
    ];
    levels
        .iter()
        .all(|(name, known)| query.get(*name) == Some(known))
}

fn names(call: &Call) -> Value {
    let settings = &call.settings;
    let tipologie = || settings.tipologie.iter().filter(|one| !one.forbidden);
    let classes: [(&str, Vec<&String>); 4] = [
        (
            "REGISTRO",
            settings.registri.iter().map(|one| &one.code).collect(),
        ),
        ("TIPO_UNITA_DOC", tipologie().map(|one| &one.name).collect()),
        (
            "TIPO_DOC",
            tipologie()
                .flat_map(|one| &one.document_types)
                .map(|one| &one.name)
                .collect(),
        ),
        (
            "TIPO_FASCICOLO",
            settings
                .fascicolo_types
                .iter()
                .map(|one| &one.name)
                .collect(),
        ),
    ];
    let total: usize = classes.iter().map(|(_, names)| names.len()).sum();
    let classes = classes.map(|(class, names)| json!({ "tipoDato": class, "valori": names }));
    json!({ "totale": total, "tipiDato": classes })
}

/// Between `dd-MM-yyyy` and `yyyy-MM-dd`.
fn reversed(day: &str) -> String {
    Vec::from_iter(
        day.get(.."YYYY-MM-DD".len())
            .unwrap_or_default()
            .rsplit('-'),
    )
    .join("-")
}

/// As ParER's, a token is the query itself, and is split again with no regard for quoting.
fn from_token(token: &str) -> Query {
    let text = String::from_utf8(BASE64_URL_SAFE_NO_PAD.decode(token).unwrap_or_default())
        .unwrap_or_default();
    let pairs = text
        .split('&')
        .filter_map(|pair| pair.split('=').next().zip(pair.split('=').nth(1)));
    pairs
        .map(|(name, value)| (name.to_owned(), value.to_owned()))
        .collect()
}

fn search(call: &Call, mut query: Query) -> io::Result<Answer> {
    if let Some(token) = query.get("nextpagetoken") {
        query = from_token(token);
    }
    if !is_own_struttura(call, &query) || !query.contains_key("anno") {
        return Ok(Answer::json_error(
            400,
            "BAD-REQUEST-ERROR",
            "Struttura sconosciuta, o anno assente",
        ));
    }
    let is = |name: &str, own: &str| query.get(name).is_none_or(|wanted| wanted == own);
    let mut units = store::unit_summaries(&call.dir)?;
    units.retain(|unit| {
        let day = &unit.stored_at[.."YYYY-MM-DD".len()];
        is("anno", &unit.anno.to_string())
            && is("registro", &unit.registro)
            && is("numero", &unit.numero)
            && is("tipoud", &unit.tipologia)
            && query
                .get("dtversda")
                .is_none_or(|from| *reversed(from) <= *day)
            && query.get("dtversa").is_none_or(|to| *day <= *reversed(to))
    });
    units.sort_by(|one, other| (&one.stored_at, &one.urn).cmp(&(&other.stored_at, &other.urn)));
    let (checks, given) = (
        &call.settings.checks,
        query
            .get("dopo")
            .and_then(|count| count.parse().ok())
            .unwrap_or(0),
    );
    let page: Vec<&StoredUnit> = units.iter().skip(given).take(checks.page_rows).collect();
    let given = given + page.len();
    // Rows are dropped after the page is cut, and a page with none left has no token.
    let is_forbidden = |unit: &StoredUnit| {
        call.settings
            .tipologie
            .iter()
            .any(|one| one.forbidden && one.name == unit.tipologia)
    };
    let seen = page.into_iter().filter(|unit| {
        !is_forbidden(unit) && !checks.hidden_units.contains(&key_of(unit).to_string())
    });
    let rows = seen
        .map(|unit| row(call, unit))
        .collect::<io::Result<Vec<Value>>>()?;
    let mut answer =
        json!({ "dataversamento": "asc", "totale": rows.len(), "unitadocumentarie": rows });
    if !rows.is_empty() {
        query.insert("dopo".to_owned(), given.to_string());
        let mut pairs: Vec<String> = query
            .iter()
            .map(|(name, value)| format!("{name}={value}"))
            .collect();
        pairs.sort();
        answer["nextpagetoken"] = BASE64_URL_SAFE_NO_PAD.encode(pairs.join("&")).into();
    }
    Ok(Answer::json(&answer))
}

fn key_of(unit: &StoredUnit) -> Key {
    Key {
        registro: Some(unit.registro.clone()),
        anno: unit.anno,
        numero: unit.numero.clone(),
    }
}

fn row(call: &Call, unit: &StoredUnit) -> io::Result<Value> {
    let folder = store::folder(&call.dir, &key_of(unit));
    let read = |subfolder: String| {
        xml::parse(&std::fs::read(
            folder.join(subfolder).join(store::CANONICAL),
        )?)
        .map_err(io::Error::other)
    };
    let sip = read(String::new())?;
    let added = unit
        .additions
        .iter()
        .map(|place| read(store::addition(place)))
        .collect::<io::Result<Vec<Element>>>()?;
    let updated = (!unit.updates.is_empty())
        .then(|| read(store::update(unit.updates.len())))
        .transpose()?;
    let described = updated
        .as_ref()
        .and_then(|update| update.child("UnitaDocumentaria"))
        .unwrap_or(&sip);
    let count = |group: &str, kind: &str| {
        sip.all(&format!("{group}/{kind}")).len()
            + added.iter().filter(|one| one.child(kind).is_some()).count()
    };
    Ok(json!({
        "registro": unit.registro,
        "anno": unit.anno,
        "numero": unit.numero,
        "tipologia": unit.tipologia,
        "oggetto": token_at(described, "ProfiloUnitaDocumentaria/Oggetto"),
        "dataunitadocumentaria": reversed(&token_at(described, "ProfiloUnitaDocumentaria/Data")),
        "nrallegati": count("Allegati", "Allegato"),
        "nrannessi": count("Annessi", "Annesso"),
        "nrannotazioni": count("Annotazioni", "Annotazione"),
        "dataversamento": format!("{} {}", reversed(&unit.stored_at), unit.stored_at.get(11..19).unwrap_or_default()),
        "statoconservazione": states::of(call, &key_of(unit)),
    }))
}
