//! Fields for the metadata that the catalogue defines, and for values that outlived it.

use crate::catalogue::{Metadato, TipoMetadato};
use crate::dati::{Dati, Dato, TEXT_KEY, fits};
use crate::field::{Choice, Control, Field};
use crate::value::parse_integer;
use crate::{Message, Tracciato};

/// The most that ParER keeps of one value.
const MAX_LENGTH: u32 = 4000;
const MULTILINE_FROM: u32 = 1000;

/// A group for a block of metadata; none if nothing is defined and nothing was typed.
pub fn block(key: &str, name: &str, tracciato: Option<&Tracciato>, dati: &Dati) -> Option<Field> {
    let campi = tracciato.map_or(&[][..], Tracciato::active_fields);
    let fields = fields(campi, &[dati]);
    (!fields.is_empty()).then(|| Field::group(key, name, fields).required())
}

/// The fields of a definition, given every value that they will show.
pub fn fields(campi: &[Metadato], values: &[&Dati]) -> Vec<Field> {
    let defined = |campo: &Metadato| {
        let held = held(values, &campo.nome);
        match held
            .iter()
            .find(|dato| !fits(dato, campo) && !dato.is_blank())
        {
            Some(misfit) => stale(&campo.nome, &[misfit]),
            None => field(campo, &held),
        }
    };
    let mut fields: Vec<Field> = campi.iter().map(defined).collect();
    for (name, dato) in values.iter().flat_map(|dati| dati.iter()) {
        if !dato.is_blank() && fields.iter().all(|field| field.key != *name) {
            fields.push(stale(name, &held(values, name)));
        }
    }
    fields
}

fn held<'a>(values: &[&'a Dati], name: &str) -> Vec<&'a Dato> {
    values.iter().filter_map(|dati| dati.get(name)).collect()
}

fn groups<'a>(held: &[&'a Dato]) -> Vec<&'a Dati> {
    let items = held.iter().flat_map(|dato| dato.items());
    let groups = items.filter_map(|item| match item {
        Dato::Group(dati) => Some(dati),
        _ => None,
    });
    groups.collect()
}

fn field(campo: &Metadato, held: &[&Dato]) -> Field {
    let limit = |text: &str| parse_integer(text).and_then(|limit| u32::try_from(limit).ok());
    let control = match campo.tipo {
        TipoMetadato::Testo => {
            let stated = limit(&campo.lunghezza_massima);
            Control::Text {
                max_length: Some(stated.unwrap_or(MAX_LENGTH).min(MAX_LENGTH)),
                multiline: stated.is_some_and(|length| length >= MULTILINE_FROM),
                suggestions: Vec::new(),
            }
        }
        TipoMetadato::Intero => Control::Integer {
            min: parse_integer(&campo.minimo),
            max: parse_integer(&campo.massimo),
        },
        TipoMetadato::Decimale => Control::Decimal,
        TipoMetadato::Data => Control::Date,
        TipoMetadato::DataOra => Control::DateTime,
        TipoMetadato::Booleano => Control::Choice {
            options: Choice::translated("booleano", &["true", "false"]),
        },
        TipoMetadato::Elenco => Control::Choice {
            options: super::names(&campo.valori),
        },
        TipoMetadato::Gruppo => Control::Group {
            fields: fields(&campo.campi, &groups(held)),
        },
    };
    let label = match campo.etichetta.trim() {
        "" => label_of(&campo.nome),
        etichetta => Message::literal(etichetta),
    };
    let control = match campo.ripetibile {
        true => list_of(label.clone(), control, limit(&campo.max_ripetizioni)),
        false => control,
    };
    Field {
        label,
        help: campo.aiuto.clone(),
        ..Field::new(&campo.nome, "valore", control).required_if(campo.obbligatorio)
    }
}

fn list_of(label: Message, control: Control, max: Option<u32>) -> Control {
    let title = match &control {
        Control::Group { fields } => fields.iter().take(2).map(|f| f.key.clone()).collect(),
        _ => Vec::new(),
    };
    let item = Box::new(Field {
        label,
        ..Field::new("", "valore", control).required()
    });
    Control::List { item, max, title }
}

fn label_of(name: &str) -> Message {
    match name {
        TEXT_KEY => Message::new("field-valore"),
        name => Message::literal(name.trim_start_matches('@')),
    }
}

/// Shows a value as it is, so that it can be read, copied and cleared.
fn stale(name: &str, held: &[&Dato]) -> Field {
    let inner = groups(held);
    let control = match inner.is_empty() {
        true => Field::text("", "valore", MAX_LENGTH).control,
        false => Control::Group {
            fields: fields(&[], &inner),
        },
    };
    let control = match held.iter().any(|dato| matches!(dato, Dato::List(_))) {
        true => list_of(label_of(name), control, None),
        false => control,
    };
    Field {
        label: label_of(name),
        stale: true,
        ..Field::new(name, "valore", control)
    }
}
