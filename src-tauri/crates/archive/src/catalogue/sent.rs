//! The catalogue as it applies to a record that was sent under an earlier version.

use std::sync::Arc;

use faldone_model::catalogue::same_name;
use faldone_model::field::{Choice, Control, Field, Form, Widget};
use faldone_model::{Catalogue, Record, Result, forms};

use crate::archive::Context;
use crate::db::not_found;

impl<'a> Context<'a> {
    /// The same transaction, with another catalogue in force.
    pub(super) fn under(&self, catalogue: Catalogue, version: i64) -> Context<'a> {
        Context {
            catalogue: Arc::new(catalogue),
            catalogue_version: version,
            setup: self.setup.clone(),
            ..*self
        }
    }

    /// For updating a preserved unit: its own version, with whatever was added to the catalogue
    /// since, so that it can take a new class and keep a document that was added later.
    pub(crate) fn as_preserved(&self, id: &str) -> Result<Context<'a>> {
        let sql = "SELECT catalogue FROM versamenti WHERE id = ?";
        let version = self.db.value(sql, [self.held(id)?.versamento])?;
        let version = version.ok_or_else(not_found)?;
        let mut own = (*self.archive.catalogue_at(self.db, version)?).clone();
        let now = &self.catalogue;
        let earlier = std::mem::replace(&mut own.titolario, now.titolario.clone());
        add_missing(&mut own.titolario, &earlier, |voce| &voce.codice);
        add_missing(&mut own.registri, &now.registri, |one| &one.codice);
        add_missing(&mut own.tipi_componente, &now.tipi_componente, |t| &t.nome);
        for tipologia in &mut own.tipologie {
            if let Some(later) = now.tipologia(&tipologia.nome) {
                add_missing(&mut tipologia.tipi_documento, &later.tipi_documento, |t| {
                    &t.nome
                });
            }
        }
        // Its mapping has followed any renaming since.
        let sent = own
            .tipologia(self.db.record(id)?.0.tipo())
            .map(|t| t.nome.clone());
        if let Some(tipologia) = own
            .tipologie
            .iter_mut()
            .find(|t| Some(&t.nome) == sent.as_ref())
        {
            tipologia
                .nomi_precedenti
                .push(self.db.record_row(id)?.0.tipo);
        }
        Ok(self.under(own, version))
    }
}

fn add_missing<T: Clone>(items: &mut Vec<T>, more: &[T], name: impl Fn(&T) -> &String) {
    for one in more {
        if !items.iter().any(|known| same_name(name(known), name(one))) {
            items.push(one.clone());
        }
    }
}

/// The form of a sent record. Its classification fields carry the titolario's words of that time
/// as their suggestions, since the window knows only the version in force.
pub(crate) fn form_as_sent(record: &Record, catalogue: &Catalogue) -> Form {
    let codes = match record {
        Record::Unita(unita) => Vec::from_iter(unita.fascicoli.iter().map(|f| &f.classifica)),
        Record::Fascicolo(fascicolo) => vec![&fascicolo.classificazione],
    };
    let described = |code: &String| {
        let words = catalogue.voce(code).map_or("", |voce| &voce.descrizione);
        Choice::described(code.trim(), words)
    };
    let words: Vec<Choice> = codes.into_iter().map(described).collect();
    let mut form = forms::record(record, catalogue);
    for tab in form.parts.iter_mut().flat_map(|part| &mut part.tabs) {
        tab.fields
            .iter_mut()
            .for_each(|field| suggest(field, &words));
    }
    form
}

fn suggest(field: &mut Field, words: &[Choice]) {
    match &mut field.control {
        Control::Text { suggestions, .. } if field.widget == Some(Widget::Titolario) => {
            *suggestions = words.to_vec();
        }
        Control::Group { fields } => fields.iter_mut().for_each(|field| suggest(field, words)),
        Control::List { item, .. } => suggest(item, words),
        _ => {}
    }
}
