//! Reads a SIP index back into a draft. Check the index first: this takes what it finds.

mod fascicolo;
mod unita;

use faldone_formats::xml::Element;
use faldone_model::catalogue::{Metadato, TipoMetadato};
use faldone_model::dati::{Dati, Dato, TEXT_KEY};
use faldone_model::value::{day_first, parse_date};
use faldone_model::{Catalogue, Record, Tracciato};

/// None if the root is not that of a SIP index. A file is known by its declared hash alone,
/// and a fascicolo's units by their keys.
pub fn read_index(root: &Element, catalogue: &Catalogue) -> Option<Record> {
    match root.local_name() {
        "UnitaDocumentaria" => Some(unita::read(root, catalogue).into()),
        "IndiceSIPFascicolo" => Some(fascicolo::read(root, catalogue).into()),
        _ => None,
    }
}

fn text(parent: &Element, path: &str) -> String {
    parent.text_at(path).trim().to_owned()
}

fn flag(parent: &Element, path: &str) -> bool {
    matches!(text(parent, path).as_str(), "true" | "1")
}

fn date(parent: &Element, path: &str) -> String {
    typed_date(&text(parent, path))
}

/// Drops the time or the offset that may follow a date.
fn typed_date(written: &str) -> String {
    let day = written.get(.."YYYY-MM-DD".len()).and_then(parse_date);
    day.map_or_else(|| written.to_owned(), day_first)
}

fn dati_specifici(owner: &Element, tracciato: Option<&Tracciato>) -> Dati {
    let mut dati = block(owner.child("DatiSpecifici"), tracciato);
    dati.shift_remove("VersioneDatiSpecifici");
    dati
}

fn profile(root: &Element, name: &str, tracciato: Option<&Tracciato>) -> Dati {
    block(
        root.child(name)
            .and_then(|profile| profile.elements().next()),
        tracciato,
    )
}

fn block(element: Option<&Element>, tracciato: Option<&Tracciato>) -> Dati {
    let campi = tracciato.map_or(&[][..], Tracciato::active_fields);
    element
        .map(|element| values(element, campi))
        .unwrap_or_default()
}

/// Keeps what the definition lacks too: the form then shows it as no longer defined.
fn values(element: &Element, campi: &[Metadato]) -> Dati {
    let campo = |name: &str| campi.iter().find(|campo| campo.nome == name);
    let mut dati = Dati::new();
    for (name, value) in own_attributes(element) {
        let key = format!("@{name}");
        dati.insert(key.clone(), scalar(value, campo(&key)));
    }
    if !element.text().trim().is_empty() {
        dati.insert(
            TEXT_KEY.to_owned(),
            scalar(&element.text(), campo(TEXT_KEY)),
        );
    }
    for child in element.elements() {
        let (name, campo) = (child.local_name(), campo(child.local_name()));
        let is_group = campo.is_some_and(|campo| campo.tipo == TipoMetadato::Gruppo)
            || child.elements().next().is_some()
            || own_attributes(child).next().is_some();
        let value = match is_group {
            true => Dato::Group(values(child, campo.map_or(&[], |campo| &campo.campi))),
            false => scalar(&child.text(), campo),
        };
        match dati.get_mut(name) {
            Some(Dato::List(items)) => items.push(value),
            Some(first) => *first = Dato::List(vec![first.clone(), value]),
            None => {
                let is_list = campo.is_some_and(|campo| campo.ripetibile);
                dati.insert(
                    name.to_owned(),
                    if is_list {
                        Dato::List(vec![value])
                    } else {
                        value
                    },
                );
            }
        }
    }
    dati
}

fn own_attributes(element: &Element) -> impl Iterator<Item = &(String, String)> {
    element
        .attributes
        .iter()
        .filter(|(name, _)| name != "xmlns" && !name.contains(':'))
}

fn scalar(written: &str, campo: Option<&Metadato>) -> Dato {
    let written = written.trim();
    Dato::Text(match (campo.map(|campo| campo.tipo), written) {
        (Some(TipoMetadato::Decimale), _) => written.replace('.', ","),
        (Some(TipoMetadato::Data), _) => typed_date(written),
        (Some(TipoMetadato::Booleano), "1") => "true".to_owned(),
        (Some(TipoMetadato::Booleano), "0") => "false".to_owned(),
        _ => written.to_owned(),
    })
}
