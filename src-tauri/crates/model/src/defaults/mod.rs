//! What the catalogue lets us fill in: for a new record, and after an edit.

mod fascicolo;
mod initial;
mod registration;

use std::collections::HashMap;

use jiff::civil::Date;

use crate::catalogue::same_name;
use crate::origin::{Mark, Origin, Source};
use crate::path::{is_within, join};
use crate::unita::Supporto;
use crate::value::parse_date;
use crate::{Catalogue, Componente, Documento, Message, Record, Ruolo, StoredFile, Unita};
use initial::settle;

pub use fascicolo::{date_by_documents, fascicolo};
pub use registration::{date_today, question_carried_key};

const DATI: &str = "datiSpecifici";

pub fn new_id() -> String {
    uuid::Uuid::new_v4().simple().to_string()
}

fn year_of(date: &str) -> Option<String> {
    parse_date(date).map(|date| date.year().to_string())
}

/// A unit of the default tipologia, with no number and no document. It is dated today only if
/// Faldone numbers its registro.
pub fn unita(catalogue: &Catalogue, today: Date) -> Unita {
    let mut unita = Unita::default();
    let first = catalogue.tipologie.first().map_or("", |t| &t.nome);
    let mark = Mark::by_default(Origin::Derived, Message::new("evidence-first-tipologia"));
    unita
        .origini
        .offer("tipologia", &mut unita.tipologia, first, mark);
    follow_unita(&Unita::default(), &mut unita, catalogue);
    date_today(&mut unita, catalogue, today);
    unita
}

/// A component for a file; with none, one that refers to another unit.
pub fn componente(file: Option<(String, StoredFile)>) -> Componente {
    let (nome, file) = file.unzip();
    Componente {
        id: new_id(),
        supporto: if file.is_some() {
            Supporto::File
        } else {
            Supporto::Riferimento
        },
        nome: nome.unwrap_or_default(),
        formato: file
            .as_ref()
            .map(|file| file.format.clone())
            .unwrap_or_default(),
        file,
        ..Componente::default()
    }
}

pub fn documento(ruolo: Ruolo, componente: Componente) -> Documento {
    Documento {
        id: new_id(),
        ruolo,
        componenti: vec![componente],
        ..Documento::default()
    }
}

/// Brings along what an edit implies. Nothing that was typed is dropped.
pub fn follow(before: &Record, after: &mut Record, catalogue: &Catalogue) {
    match (before, after) {
        (Record::Unita(before), Record::Unita(after)) => follow_unita(before, after, catalogue),
        (Record::Fascicolo(before), Record::Fascicolo(after)) => {
            fascicolo::follow(before, after, catalogue)
        }
        _ => {}
    }
}

/// Fits a draft's metadata to a catalogue that may have changed since it was saved.
pub fn conform(record: &mut Record, catalogue: &Catalogue) {
    let before = record.clone();
    follow(&before, record, catalogue);
}

pub fn follow_unita(before: &Unita, unita: &mut Unita, catalogue: &Catalogue) {
    let tipologia = catalogue.tipologia(&unita.tipologia);
    let is_retyped = before.tipologia != unita.tipologia;
    if let Some(tipologia) = tipologia.filter(|_| is_retyped) {
        tipologia.nome.trim().clone_into(&mut unita.tipologia);
        registration::choose_registro(unita, tipologia);
        let was = catalogue
            .tipologia(&before.tipologia)
            .map(|old| old.forza.clone());
        unita
            .forza
            .follow(&was.unwrap_or_default(), &tipologia.forza);
    }
    registration::follow(before, unita, catalogue);
    let is_renumbered = before.chiave.registro != unita.chiave.registro;
    if unita.tipo_conservazione.is_empty()
        || (is_renumbered && unita.tipo_conservazione != "MIGRAZIONE")
    {
        let is_fiscal = catalogue
            .registro(&unita.chiave.registro)
            .is_some_and(|r| r.fiscale);
        unita.tipo_conservazione = if is_fiscal {
            "FISCALE"
        } else {
            "VERSAMENTO_ANTICIPATO"
        }
        .to_owned();
    }
    unita.documenti.sort_by_key(|documento| documento.ruolo);
    move_marks(before, unita);
    let is_picture = |file: &StoredFile| ["TIFF", "JPG", "PNG"].contains(&file.format.as_str());
    let may_be_scan = unita.main_file().is_some_and(is_picture);
    let origins = &mut unita.origini;
    let source = Source {
        value: match unita.agid.flusso.trim() {
            _ if unita.cartaceo => "b",
            "E" => "b",
            "U" | "I" if !may_be_scan => "a",
            _ => "",
        },
        has_changed: (&before.agid.flusso, before.cartaceo) != (&unita.agid.flusso, unita.cartaceo),
        evidence: Message::new("evidence-formazione"),
    };
    origins.derive("agid/formazione", &mut unita.agid.formazione, source);
    let tracciato = tipologia.map(|t| &t.dati_specifici);
    settle(&mut unita.dati_specifici, tracciato, DATI, origins);
    let tracciato = tipologia.map(|t| &t.profilo_normativo);
    settle(
        &mut unita.profilo_normativo,
        tracciato,
        "profiloNormativo",
        origins,
    );

    let earlier = before.components();
    for (d, documento) in unita.documenti.iter_mut().enumerate() {
        let at = format!("documenti/{d}");
        let is_placed = before
            .documenti
            .iter()
            .any(|d| d.id == documento.id && d.ruolo == documento.ruolo);
        if is_retyped || !is_placed {
            let tipi = tipologia
                .iter()
                .flat_map(|tipologia| &tipologia.tipi_documento);
            let allowed = tipi.filter(|tipo| tipo.ruoli.contains(&documento.ruolo));
            choose(&mut documento.tipo, allowed.map(|tipo| &tipo.nome));
            choose(&mut documento.tipo_struttura, &catalogue.tipi_struttura);
        }
        let tipo = tipologia.and_then(|tipologia| tipologia.tipo_documento(&documento.tipo));
        settle(
            &mut documento.dati_specifici,
            tipo.map(|tipo| &tipo.dati_specifici),
            &join(&at, DATI),
            origins,
        );
        let mut follow_component = |componente: &mut Componente, at: &str, is_sub: bool| {
            if !earlier
                .iter()
                .any(|p| p.componente.id == componente.id && p.is_sub == is_sub)
            {
                let allowed = catalogue
                    .tipi_componente
                    .iter()
                    .filter(|t| t.sottocomponente == is_sub);
                choose(&mut componente.tipo, allowed.map(|tipo| &tipo.nome));
            }
            let tipo = catalogue.tipo_componente(&componente.tipo);
            settle(
                &mut componente.dati_specifici,
                tipo.map(|tipo| &tipo.dati_specifici),
                &join(at, DATI),
                origins,
            );
        };
        for (c, componente) in documento.componenti.iter_mut().enumerate() {
            let at = format!("{at}/componenti/{c}");
            follow_component(componente, &at, false);
            for (s, sub) in componente.sottocomponenti.iter_mut().enumerate() {
                follow_component(sub, &format!("{at}/sottocomponenti/{s}"), true);
            }
        }
    }
    unita.list_ricavati();
}

/// The marks and doubts of a document or a component go where it went, or leave with it.
fn move_marks(before: &Unita, unita: &mut Unita) {
    fn places(unita: &Unita) -> Vec<(String, String)> {
        let documents = unita.documenti.iter().enumerate();
        let documents = documents.map(|(d, one)| (one.id.clone(), format!("documenti/{d}")));
        let components = unita.components().into_iter();
        let components = components.map(|one| (one.componente.id.clone(), one.path));
        documents.chain(components).collect()
    }
    let (were, are) = (places(before), places(unita));
    if were == are {
        return;
    }
    let are: HashMap<String, String> = are.into_iter().collect();
    // The innermost part that holds a path is listed last.
    let moved = |path: String| match were.iter().rfind(|(_, at)| is_within(&path, at)) {
        Some((id, at)) => Some(format!("{}{}", are.get(id)?, &path[at.len()..])),
        None => Some(path),
    };
    let origins = &mut unita.origini;
    let marks = std::mem::take(&mut origins.marks).into_iter();
    origins.marks = marks
        .filter_map(|(path, mark)| Some((moved(path)?, mark)))
        .collect();
    origins.doubts.retain_mut(|doubt| {
        moved(doubt.path.clone())
            .map(|path| doubt.path = path)
            .is_some()
    });
}

/// For a unit that another program described: fills in the types that it left to the conservator's
/// defaults, and spells the others as the catalogue does, since conservators ignore their case.
pub fn complete(unita: &mut Unita, catalogue: &Catalogue) {
    fn spell<'a>(value: &mut String, known: impl IntoIterator<Item = &'a String>) {
        if let Some(name) = known
            .into_iter()
            .find(|name| value.is_empty() || same_name(name, value))
        {
            name.trim().clone_into(value);
        }
    }
    spell(
        &mut unita.tipologia,
        catalogue.tipologie.iter().map(|t| &t.nome),
    );
    let tipi = catalogue
        .tipologia(&unita.tipologia)
        .map_or(&[][..], |t| &t.tipi_documento);
    let components = |is_sub: bool| {
        catalogue
            .tipi_componente
            .iter()
            .filter(move |t| t.sottocomponente == is_sub)
            .map(|t| &t.nome)
    };
    for documento in &mut unita.documenti {
        spell(&mut documento.tipo, tipi.iter().map(|tipo| &tipo.nome));
        spell(&mut documento.tipo_struttura, &catalogue.tipi_struttura);
        for componente in &mut documento.componenti {
            spell(&mut componente.tipo, components(false));
            componente
                .sottocomponenti
                .iter_mut()
                .for_each(|sub| spell(&mut sub.tipo, components(true)));
        }
    }
    follow_unita(&unita.clone(), unita, catalogue);
}

/// Keeps a value that is allowed, and otherwise takes the first that is.
fn choose<'a>(value: &mut String, allowed: impl IntoIterator<Item = &'a String>) {
    let allowed: Vec<&str> = allowed.into_iter().map(|name| name.trim()).collect();
    if let Some(first) = allowed
        .first()
        .filter(|_| !allowed.contains(&value.as_str()))
    {
        (*first).clone_into(value);
    }
}

#[cfg(test)]
mod tests;
