//! Applies a mapping to a unit: a set of values for each of its files.

use std::collections::HashMap;

use faldone_model::path::to_json;
use faldone_model::soggetto::{CODICE_FISCALE, PARTITA_IVA, TipoSoggetto};
use faldone_model::value::{date_text, is_legal_char, parse_date_time, parse_decimal};
use faldone_model::{Componente, Documento, Ente, Fascicolo, Message, Soggetto, StoredFile, Unita};
use serde_json::{Value, json};

use super::convert::convert;
use super::{Leaf, Mapping, Source, SourceKind, SourceMode, Sources, path};

/// All that a mapping can read.
#[derive(Debug, Clone, Copy)]
pub struct Subject<'a> {
    pub unita: &'a Unita,
    pub ente: &'a Ente,
    pub fascicolo: Option<&'a Fascicolo>,
}

#[derive(Debug, Clone, Default)]
pub struct Mapped<'a> {
    /// Every file of the unit, whether or not a rule covers it.
    pub files: Vec<MappedFile<'a>>,
    pub problems: Vec<Problem>,
}

#[derive(Debug, Clone)]
pub struct MappedFile<'a> {
    /// It stays the same for as long as the file is in the unit.
    pub id: String,
    /// Its component's path in the unit.
    pub at: String,
    pub name: &'a str,
    pub content: &'a StoredFile,
    pub rule: Option<usize>,
    /// By the id of a target field.
    pub values: HashMap<String, String>,
    /// What paths are read from.
    pub view: Value,
}

/// It stops the unit from being sent.
#[derive(Debug, Clone, PartialEq)]
pub struct Problem {
    pub message: Message,
    /// Where to correct it in the unit, and where in the mapping.
    pub in_unit: String,
    pub in_mapping: String,
}

impl Mapping {
    pub fn apply<'a>(&self, subject: Subject<'a>, sources: &Sources) -> Mapped<'a> {
        let mut shared = to_json(subject.unita);
        shared["agid"]["soggetti"] = subject.unita.agid.soggetti.iter().map(flat).collect();
        shared["agid"]["riservatezza"] = subject.unita.agid.level(subject.fascicolo).into();
        shared["ente"] = flat(&subject.ente.as_titolare());
        shared["fascicolo"] = subject.fascicolo.map(fascicolo).unwrap_or_default();
        shared["file"] = json!({
        "allegati": subject.unita.files().len().saturating_sub(1).to_string(),
        "chiave": subject.unita.chiave.to_string(),
        });
        let mut mapped = Mapped::default();
        for (d, documento) in subject.unita.documenti.iter().enumerate() {
            for (c, componente) in documento.componenti.iter().enumerate() {
                let at = format!("documenti/{d}/componenti/{c}");
                let subs = componente.sottocomponenti.iter().enumerate();
                let subs = subs.map(|(s, sub)| (format!("{at}/sottocomponenti/{s}"), Some(sub)));
                for (at, sub) in std::iter::once((at.clone(), None)).chain(subs) {
                    let place = Place {
                        at,
                        documento,
                        componente,
                        sub,
                    };
                    self.map_file(&place, &shared, sources, &mut mapped);
                }
            }
        }
        mapped
    }

    fn map_file<'a>(
        &self,
        place: &Place<'a>,
        shared: &Value,
        sources: &Sources,
        mapped: &mut Mapped<'a>,
    ) {
        let own = place.sub.unwrap_or(place.componente);
        let Some(content) = &own.file else {
            return;
        };
        let mut view = shared.clone();
        view["documento"] = to_json(place.documento);
        view["componente"] = to_json(own);
        let mut id = own.id.clone();
        if id.is_empty() || mapped.files.iter().any(|earlier| earlier.id == id) {
            id = format!("{id}-{}", mapped.files.len() + 1);
        }
        let identifier = |id: &str| format!("{}:{id}", path::text(&shared["file"]["chiave"]));
        view["file"]["identificativo"] = identifier(&id).into();
        view["file"]["principale"] = mapped.files.first().map(|main| identifier(&main.id)).into();
        view["file"]["impronta"] = content.sha256.as_str().into();
        let rule = self.rule_for(place.documento, place.componente, place.sub);
        let mut file = MappedFile {
            id,
            at: place.at.clone(),
            name: own.nome.trim(),
            content,
            rule,
            values: HashMap::new(),
            view,
        };
        let Some(rule) = rule else {
            let message = Message::new("finding-map-no-rule").with("name", file.name);
            mapped.problems.push(Problem {
                message,
                in_unit: place.at.clone(),
                in_mapping: "rules".to_owned(),
            });
            return mapped.files.push(file);
        };
        for leaf in self.leaves() {
            let source = self.source(rule, &leaf.field.id).map(|(_, source)| source);
            match value(&leaf, source, &file.view, sources) {
                Ok(value) => drop(file.values.insert(leaf.field.id.clone(), value)),
                Err(message) => mapped.problems.push(Problem {
                    message: message.with("target", &leaf.label),
                    in_unit: source
                        .and_then(|source| place.field_of(source, sources))
                        .unwrap_or_else(|| place.at.clone()),
                    in_mapping: leaf.path,
                }),
            }
        }
        mapped.files.push(file);
    }
}

struct Place<'a> {
    at: String,
    documento: &'a Documento,
    componente: &'a Componente,
    sub: Option<&'a Componente>,
}

impl Place<'_> {
    /// The unit's own field that a plain path reads.
    fn field_of(&self, source: &Source, sources: &Sources) -> Option<String> {
        let path = source.value.trim();
        sources
            .kind(&path::parse(path)?)
            .filter(|_| source.kind == SourceMode::Path && !path.contains('['))?;
        match path.split_once('/') {
            Some(("ente" | "fascicolo" | "documenti" | "file", _)) => None,
            Some(("componente", rest)) => Some(format!("{}/{rest}", self.at)),
            Some(("documento", rest)) => {
                Some(format!("{}/{rest}", self.at.split_once("/componenti")?.0))
            }
            _ => Some(path.to_owned()),
        }
    }
}

fn value(
    leaf: &Leaf,
    source: Option<&Source>,
    view: &Value,
    sources: &Sources,
) -> Result<String, Message> {
    let mut value = String::new();
    if let Some(source) = source {
        let (mut text, mut is_canonical) = match source.kind {
            SourceMode::Path if source.value.trim().is_empty() => (String::new(), false),
            SourceMode::Path => read(&source.value, view, sources)?,
            SourceMode::Constant => (source.value.trim().to_owned(), false),
            SourceMode::Template => (fill(&source.value, view, sources)?, false),
        };
        if text.is_empty() {
            (text, is_canonical) = (fill(&source.fallback, view, sources)?, false);
        }
        if !text.is_empty() {
            value = convert(&text, is_canonical, source, leaf.field.is_date)?;
        }
    }
    if !value.chars().all(is_legal_char) {
        return Err(Message::new("finding-map-illegal"));
    }
    match value.is_empty() && leaf.field.required {
        true => Err(Message::new("finding-map-required")),
        false => Ok(value),
    }
}

/// The values at a path, as XML spells them, and whether that is a decimal number.
fn read(source: &str, view: &Value, sources: &Sources) -> Result<(String, bool), Message> {
    let (steps, kind) = super::check::known_path(source, sources)?;
    let texts = path::select(view, &steps)
        .into_iter()
        .map(path::text)
        .filter(|text| !text.is_empty());
    let spelled = texts.map(|text| match kind {
        SourceKind::Date => date_text(&text),
        SourceKind::DateTime => parse_date_time(&text).unwrap_or(text),
        SourceKind::Decimal => parse_decimal(&text).unwrap_or(text),
        SourceKind::Text | SourceKind::Group => text,
    });
    Ok((
        spelled.collect::<Vec<_>>().join("; "),
        kind == SourceKind::Decimal,
    ))
}

/// Empty if it has paths and they are all empty, so that a fallback can take over.
fn fill(template: &str, view: &Value, sources: &Sources) -> Result<String, Message> {
    let pieces =
        path::template(template).ok_or_else(|| Message::new("finding-map-bad-template"))?;
    let (mut text, mut has_value) = (String::new(), pieces.len() == 1);
    for (literal, path) in pieces {
        let value = path
            .map(|path| read(path, view, sources))
            .transpose()?
            .unwrap_or_default()
            .0;
        has_value |= !value.is_empty();
        text = text + literal + &value;
    }
    Ok(if has_value {
        text.trim().to_owned()
    } else {
        String::new()
    })
}

fn flat(soggetto: &Soggetto) -> Value {
    let is_person = soggetto.tipo == TipoSoggetto::Pf;
    json!({
        "ruolo": soggetto.ruolo,
        "denominazione": (!is_person).then_some(&soggetto.denominazione),
        "cognome": is_person.then_some(&soggetto.cognome),
        "nome": is_person.then_some(&soggetto.nome),
        "codiceFiscale": soggetto.code(CODICE_FISCALE),
        "partitaIva": soggetto.code(PARTITA_IVA),
        "indirizzo": soggetto.indirizzi.first(),
    })
}

fn fascicolo(fascicolo: &Fascicolo) -> Value {
    json!({
        "chiave": fascicolo.chiave.to_string(),
        "oggetto": fascicolo.oggetto,
        "classificazione": fascicolo.classificazione,
        "riservatezza": fascicolo.riservatezza,
        "dataApertura": fascicolo.data_apertura,
        "soggetti": fascicolo.soggetti.iter().map(flat).collect::<Vec<_>>(),
    })
}
