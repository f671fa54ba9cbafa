//! From a simple type to the kind and limits of a field.

use faldone_formats::xml::Element;
use faldone_model::Message;
use faldone_model::catalogue::{Metadato, TipoMetadato};

/// Each integer type, with the bounds that a typed number could cross.
const INTEGERS: [(&str, &str, &str); 13] = [
    ("integer", "", ""),
    ("long", "", ""),
    ("int", "-2147483648", "2147483647"),
    ("short", "-32768", "32767"),
    ("byte", "-128", "127"),
    ("nonNegativeInteger", "0", ""),
    ("positiveInteger", "1", ""),
    ("nonPositiveInteger", "", "0"),
    ("negativeInteger", "", "-1"),
    ("unsignedLong", "0", ""),
    ("unsignedInt", "0", "4294967295"),
    ("unsignedShort", "0", "65535"),
    ("unsignedByte", "0", "255"),
];

pub(in crate::parer::files) fn is_integer(name: &str) -> bool {
    INTEGERS.iter().any(|(integer, _, _)| *integer == name)
}

/// Returns a note if the type is one that a form can only take as text.
pub(super) fn apply_built_in(name: &str, campo: &mut Metadato) -> Option<Message> {
    if let Some((_, minimo, massimo)) = INTEGERS.iter().find(|(integer, _, _)| *integer == name) {
        campo.tipo = TipoMetadato::Intero;
        (campo.minimo, campo.massimo) = ((*minimo).to_owned(), (*massimo).to_owned());
        return None;
    }
    campo.tipo = match name {
        "string" | "normalizedString" | "token" | "anySimpleType" => TipoMetadato::Testo,
        "decimal" | "float" | "double" => TipoMetadato::Decimale,
        "date" => TipoMetadato::Data,
        "dateTime" => TipoMetadato::DataOra,
        "boolean" => TipoMetadato::Booleano,
        _ => return Some(as_text(name)),
    };
    None
}

pub(super) fn as_text(type_name: &str) -> Message {
    Message::new("parer-xsd-as-text").with("type", type_name)
}

/// Narrows a field by the facets of a restriction, returning a note for each that it cannot hold.
pub(super) fn apply_facets(restriction: &Element, campo: &mut Metadato) -> Vec<Message> {
    let mut notes = Vec::new();
    let mut listed = Vec::new();
    for facet in restriction.elements() {
        let Some(value) = facet.attribute("value") else {
            continue;
        };
        match facet.local_name() {
            "enumeration" => listed.push(value.to_owned()),
            "pattern" => notes.push(Message::new("parer-xsd-pattern").with("pattern", value)),
            name if apply_limit(name, value.trim(), campo) => {}
            name => notes.push(
                Message::new("parer-xsd-facet")
                    .with("facet", name)
                    .with("value", value),
            ),
        }
    }
    if !listed.is_empty() {
        restrict_to(listed, campo);
    }
    notes
}

/// Whether the field now says all that the facet does.
fn apply_limit(facet: &str, value: &str, campo: &mut Metadato) -> bool {
    let is_number = matches!(campo.tipo, TipoMetadato::Intero | TipoMetadato::Decimale);
    let whole = value
        .parse::<i64>()
        .ok()
        .filter(|_| campo.tipo == TipoMetadato::Intero);
    match (facet, whole.map(i128::from)) {
        ("whiteSpace", _) => {}
        ("minLength", _) => return matches!(value, "0" | "1"),
        ("maxLength", _) => campo.lunghezza_massima = value.to_owned(),
        ("length", _) => {
            campo.lunghezza_massima = value.to_owned();
            return value == "1";
        }
        ("minInclusive", _) if is_number => campo.minimo = value.to_owned(),
        ("maxInclusive", _) if is_number => campo.massimo = value.to_owned(),
        ("minExclusive", Some(bound)) => campo.minimo = (bound + 1).to_string(),
        ("maxExclusive", Some(bound)) => campo.massimo = (bound - 1).to_string(),
        _ => return false,
    }
    true
}

/// Makes the field a list, which says all there is to say about its values.
pub(super) fn restrict_to(values: Vec<String>, campo: &mut Metadato) {
    campo.tipo = TipoMetadato::Elenco;
    campo.valori = values;
    campo.lunghezza_massima.clear();
    campo.minimo.clear();
    campo.massimo.clear();
}

/// `DataDiNascita` becomes `Data di nascita`, and `CodiceIPAEnte` `Codice IPA ente`.
pub(super) fn label(name: &str) -> String {
    let letters: Vec<char> = name.chars().collect();
    let mut spaced = String::new();
    for (index, &letter) in letters.iter().enumerate() {
        let before = index.checked_sub(1).map(|before| letters[before]);
        let opens_word = letters
            .get(index + 1)
            .is_some_and(|next| next.is_lowercase());
        if letter.is_uppercase() && before.is_some_and(|before| before.is_lowercase() || opens_word)
        {
            spaced.push(' ');
        }
        spaced.push(if letter.is_alphanumeric() {
            letter
        } else {
            ' '
        });
    }
    let words = spaced.split_whitespace().map(|word| {
        let is_acronym = word.chars().filter(|c| c.is_uppercase()).count() > 1;
        if is_acronym {
            word.to_owned()
        } else {
            word.to_lowercase()
        }
    });
    let label = Vec::from_iter(words).join(" ");
    let mut letters = label.chars();
    let initial = letters.next().into_iter().flat_map(char::to_uppercase);
    initial.chain(letters).collect()
}
