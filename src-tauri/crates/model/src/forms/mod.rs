//! The field index of each thing that can be edited, built from the catalogue.

mod agid;
mod catalogue;
pub mod dati;
mod fascicolo;
mod soggetto;
mod unita;

pub use catalogue::catalogue;
pub use fascicolo::{FASI, fascicolo};
pub use unita::{shared_by_units, unita};

use crate::field::{Choice, Field, Form, Widget};
use crate::{Catalogue, Record};

pub fn record(record: &Record, catalogue: &Catalogue) -> Form {
    match record {
        Record::Unita(draft) => unita(draft, catalogue),
        Record::Fascicolo(draft) => fascicolo(draft, catalogue),
    }
}

fn names<'a>(names: impl IntoIterator<Item = &'a String>) -> Vec<Choice> {
    let filled = names.into_iter().filter(|name| !name.trim().is_empty());
    filled.map(|name| Choice::literal(name)).collect()
}

/// The registri whose code passes `is_wanted`, each with its description.
fn registri(catalogue: &Catalogue, is_wanted: impl Fn(&str) -> bool) -> Vec<Choice> {
    let registri = catalogue.registri.iter();
    registri
        .filter(|registro| !registro.codice.trim().is_empty() && is_wanted(registro.codice.trim()))
        .map(|registro| match registro.descrizione.trim() {
            "" => Choice::literal(&registro.codice),
            text => Choice::described(&registro.codice, &format!("{} – {text}", registro.codice)),
        })
        .collect()
}

/// The key of some other unit, which may be of a registro that this archive lacks.
fn chiave_unita(key: &str, name: &str, catalogue: &Catalogue) -> Field {
    let fields = vec![
        Field::suggesting("registro", "registro", 100, registri(catalogue, |_| true)).required(),
        Field::year("anno", "anno").required(),
        Field::text("numero", "numero", 100).required(),
    ];
    Field::group(key, name, fields).widget(Widget::ChiaveUnita)
}

fn classificazione(key: &str, max_length: u32) -> Field {
    Field::text(key, "classificazione", max_length).widget(Widget::Titolario)
}

fn riservatezza(catalogue: &Catalogue) -> Field {
    let levels = names(&catalogue.livelli_riservatezza);
    Field::suggesting("riservatezza", "riservatezza", 100, levels)
}

fn conservazione(key: &str) -> Field {
    Field::integer(key, "tempo-conservazione", 1, 9999).widget(Widget::Retention)
}
