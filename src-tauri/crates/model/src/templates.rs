//! The oggettario, and the templates that the register of procedimenti implies.

use crate::catalogue::{Metadato, Modello, TipoMetadato};
use crate::dati::{Dati, Dato};
use crate::unita::Collocazione;
use crate::{Catalogue, Record, defaults, path};

/// A tipologia may define fields of its own for these, under such a name.
const RISERVATEZZA: [&str; 2] = ["riservatezza", "livelloriservatezza"];
const CONSERVAZIONE: [&str; 2] = ["tempoconservazione", "tempodiconservazione"];

pub fn all(catalogue: &Catalogue) -> Vec<Modello> {
    let mut templates = catalogue.oggettario.clone();
    for procedimento in &catalogue.procedimenti {
        let whole = Modello {
            nome: format!("{} – {}", procedimento.codice, procedimento.nome),
            per_fascicoli: true,
            oggetto: procedimento.nome.clone(),
            tipo_fascicolo: procedimento.tipo_fascicolo.clone(),
            classificazione: procedimento.classificazione.clone(),
            riservatezza: procedimento.riservatezza.clone(),
            conservazione: procedimento.conservazione.clone(),
            procedimento: procedimento.codice.clone(),
            ..Modello::default()
        };
        let own_or = |own: &String, inherited: &String| {
            if own.trim().is_empty() {
                inherited
            } else {
                own
            }
            .clone()
        };
        templates.extend(procedimento.documenti.iter().map(|documento| Modello {
            nome: format!("{} – {}", procedimento.codice, documento.oggetto),
            oggetto: documento.oggetto.clone(),
            tipologia: documento.tipologia.clone(),
            registro: documento.registro.clone(),
            classificazione: own_or(&documento.classificazione, &whole.classificazione),
            riservatezza: own_or(&documento.riservatezza, &whole.riservatezza),
            conservazione: own_or(&documento.conservazione, &whole.conservazione),
            ..Modello::default()
        }));
        templates.push(whole);
    }
    templates
}

/// Sets what the template states, and leaves the rest.
pub fn apply(modello: &Modello, record: &mut Record, catalogue: &Catalogue) {
    let mut given = Vec::new();
    let mut set = |path: &str, value: &mut String, stated: &String| {
        if !stated.trim().is_empty() {
            stated.trim().clone_into(value);
            given.push(path.to_owned());
        }
    };
    let before = record.clone();
    match &mut *record {
        Record::Fascicolo(own) => {
            set("tipo", &mut own.tipo, &modello.tipo_fascicolo);
            set("oggetto", &mut own.oggetto, &modello.oggetto);
            set(
                "classificazione",
                &mut own.classificazione,
                &modello.classificazione,
            );
            set("riservatezza", &mut own.riservatezza, &modello.riservatezza);
            set(
                "tempoConservazione",
                &mut own.tempo_conservazione,
                &modello.conservazione,
            );
            set(
                "procedimento/codice",
                &mut own.procedimento.codice,
                &modello.procedimento,
            );
        }
        Record::Unita(unita) => {
            set("tipologia", &mut unita.tipologia, &modello.tipologia);
            set(
                "chiave/registro",
                &mut unita.chiave.registro,
                &modello.registro,
            );
            set("oggetto", &mut unita.oggetto, &modello.oggetto);
            set(
                "agid/riservatezza",
                &mut unita.agid.riservatezza,
                &modello.riservatezza,
            );
            if unita.fascicoli.is_empty() && !modello.classificazione.trim().is_empty() {
                unita.fascicoli.push(Collocazione::default());
            }
            if let Some(main) = unita.fascicoli.first_mut() {
                set(
                    "fascicoli/0/classifica",
                    &mut main.classifica,
                    &modello.classificazione,
                );
            }
            if let Some(tipologia) = catalogue.tipologia(&unita.tipologia) {
                for (at, dati, tracciato) in [
                    (
                        "datiSpecifici",
                        &mut unita.dati_specifici,
                        &tipologia.dati_specifici,
                    ),
                    (
                        "profiloNormativo",
                        &mut unita.profilo_normativo,
                        &tipologia.profilo_normativo,
                    ),
                ] {
                    let filled = fill_named(dati, tracciato.active_fields(), modello);
                    given.extend(filled.iter().map(|name| path::join(at, name)));
                }
            }
        }
    }
    given
        .iter()
        .for_each(|path| record.origins_mut().give(path));
    defaults::follow(&before, record, catalogue);
}

/// Gives the names of the fields that it filled.
fn fill_named(dati: &mut Dati, campi: &[Metadato], modello: &Modello) -> Vec<String> {
    let mut filled = Vec::new();
    for campo in campi
        .iter()
        .filter(|c| !c.ripetibile && c.tipo != TipoMetadato::Gruppo)
    {
        let stated = match campo.nome.to_lowercase().as_str() {
            name if RISERVATEZZA.contains(&name) => modello.riservatezza.trim(),
            name if CONSERVAZIONE.contains(&name) => modello.conservazione.trim(),
            _ => "",
        };
        if !stated.is_empty() {
            dati.insert(campo.nome.clone(), Dato::Text(stated.to_owned()));
            filled.push(campo.nome.clone());
        }
    }
    filled
}
