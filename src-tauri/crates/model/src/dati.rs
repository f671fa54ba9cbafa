//! Values of the metadata that the catalogue defines: dati specifici and profiles.

use indexmap::IndexMap;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::catalogue::{Metadato, TipoMetadato};

/// By element name. `@name` is an attribute, and `#text` the text beside attributes.
pub type Dati = IndexMap<String, Dato>;

pub const TEXT_KEY: &str = "#text";

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(untagged)]
pub enum Dato {
    Text(String),
    List(Vec<Dato>),
    Group(#[ts(type = "{ [key: string]: Dato }")] Dati),
}

impl Dato {
    pub fn is_blank(&self) -> bool {
        match self {
            Dato::Text(text) => text.trim().is_empty(),
            Dato::List(items) => items.iter().all(Dato::is_blank),
            Dato::Group(dati) => dati.values().all(Dato::is_blank),
        }
    }

    /// The items of a list; any other value is its own single item.
    pub fn items(&self) -> &[Dato] {
        match self {
            Dato::List(items) => items,
            single => std::slice::from_ref(single),
        }
    }
}

/// Fits values to a definition that may have changed since they were typed, without
/// losing any: a single value and a list of one are interchangeable, and blanks of
/// the wrong shape or without a definition go.
pub fn conform(dati: &mut Dati, campi: &[Metadato]) {
    dati.retain(|name, dato| {
        let Some(campo) = campi.iter().find(|campo| campo.nome == *name) else {
            return !dato.is_blank();
        };
        match (campo.ripetibile, &mut *dato) {
            (true, Dato::List(_)) => {}
            (true, single) if single.is_blank() => return false,
            (true, single) => *single = Dato::List(vec![single.clone()]),
            (false, Dato::List(items)) => {
                let mut filled = items.iter().filter(|item| !item.is_blank());
                if let (Some(only), None) = (filled.next(), filled.next()) {
                    *dato = only.clone();
                }
            }
            (false, _) => {}
        }
        let items = match &mut *dato {
            Dato::List(items) => items.as_mut_slice(),
            single => std::slice::from_mut(single),
        };
        for item in items {
            if let Dato::Group(inner) = item {
                conform(inner, &campo.campi);
            }
        }
        fits(dato, campo) || !dato.is_blank()
    });
}

/// Whether a value has the shape that its definition asks for.
pub fn fits(dato: &Dato, campo: &Metadato) -> bool {
    let item_fits = |item: &Dato| match item {
        Dato::Text(_) => campo.tipo != TipoMetadato::Gruppo,
        Dato::Group(_) => campo.tipo == TipoMetadato::Gruppo,
        Dato::List(_) => false,
    };
    matches!(dato, Dato::List(_)) == campo.ripetibile && dato.items().iter().all(item_fits)
}

/// Fills in the catalogue's initial values where nothing was ever typed.
pub fn fill_initial(dati: &mut Dati, campi: &[Metadato]) {
    for campo in campi.iter().filter(|campo| !campo.ripetibile) {
        if campo.tipo != TipoMetadato::Gruppo && !campo.predefinito.is_empty() {
            let initial = Dato::Text(campo.predefinito.clone());
            dati.entry(campo.nome.clone()).or_insert(initial);
        } else if campo.tipo == TipoMetadato::Gruppo && campo.obbligatorio {
            let group = dati.entry(campo.nome.clone());
            if let Dato::Group(inner) = group.or_insert_with(|| Dato::Group(Dati::new())) {
                fill_initial(inner, &campo.campi);
            }
        }
    }
}
