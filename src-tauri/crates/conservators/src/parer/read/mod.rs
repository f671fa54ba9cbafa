//! Reads a SIP index back into a draft. Check the index first: this takes what it finds.

mod fascicolo;
mod unita;

use std::collections::{BTreeSet, HashSet};

use faldone_formats::xml::Element;
use faldone_model::catalogue::{Metadato, TipoMetadato};
use faldone_model::dati::{Dati, Dato, TEXT_KEY};
use faldone_model::value::{day_first, integer_text, parse_date, parse_date_time};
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

/// These say who sends and how, or are worked out again, so they may differ without any loss.
const RESTATED: [&str; 9] = [
    "Versatore",
    "Versione",
    "VersioneIndiceSIPFascicolo",
    "ID",
    "OrdinePresentazione",
    "HashVersato",
    "Posizione",
    "SimulaSalvataggioDatiInDB",
    "UtilizzoDataFirmaPerRifTemp",
];

/// The names of the elements whose values are in `original` and not in the index `written` from it.
pub fn not_carried(original: &Element, written: &Element) -> Vec<String> {
    fn leaves(element: &Element, found: &mut Vec<(String, String)>) {
        let value = element.text().trim().to_owned();
        if !value.is_empty() {
            let is_instant = value.len() > "YYYY-MM-DD+01:00".len() && value.contains('T');
            let plain = match value.as_str() {
                "1" | "true" => "1".to_owned(),
                "0" | "false" => "0".to_owned(),
                _ if is_instant => parse_date_time(&value).unwrap_or(value),
                _ => integer_text(&typed_date(&value)),
            };
            found.push((element.local_name().to_owned(), plain.to_lowercase()));
        }
        element
            .elements()
            .filter(|child| !RESTATED.contains(&child.local_name()))
            .for_each(|child| leaves(child, found));
    }
    let (mut theirs, mut ours) = (Vec::new(), Vec::new());
    leaves(original, &mut theirs);
    leaves(written, &mut ours);
    let ours: HashSet<_> = ours.into_iter().collect();
    let lost: BTreeSet<_> = theirs
        .into_iter()
        .filter(|leaf| !ours.contains(leaf))
        .map(|(name, _)| name)
        .collect();
    lost.into_iter().collect()
}

fn text(parent: &Element, path: &str) -> String {
    parent.text_at(path).trim().to_owned()
}

fn flag(parent: &Element, path: &str) -> bool {
    matches!(text(parent, path).as_str(), "true" | "1")
}

/// The names of the flags in a block that are stated as false.
fn declined(parent: &Element, block: &str) -> Vec<String> {
    let flags = parent.child(block).into_iter().flat_map(Element::elements);
    let off = flags.filter(|flag| {
        flag.local_name().starts_with("Forza") && matches!(flag.text().trim(), "false" | "0")
    });
    off.map(|flag| flag.local_name().to_owned()).collect()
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

/// Packages that earlier versions of Faldone froze have one more element around the fields.
fn specific_profile(root: &Element, tracciato: Option<&Tracciato>) -> Dati {
    let own = root.child("ProfiloSpecifico");
    let is_wrapper = |child: &&Element| {
        tracciato.is_some_and(|known| {
            known.radice.trim() == child.local_name()
                && known
                    .campi
                    .iter()
                    .all(|campo| campo.nome != child.local_name())
        })
    };
    let wrapper = own.and_then(|own| own.elements().find(is_wrapper));
    let mut dati = block(wrapper.or(own), tracciato);
    if wrapper.is_none() {
        dati.shift_remove("@versione");
    }
    dati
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
