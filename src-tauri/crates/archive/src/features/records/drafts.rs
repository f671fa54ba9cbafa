//! Reads a draft, fitted to the catalogue in force.

use faldone_model::{
    Catalogue, Error, Fascicolo, Kind, Message, Record, Result, State, Unita, defaults,
};

use super::read;
use crate::kernel::Context;
use crate::kernel::db::not_found;

/// A draft, fitted to the catalogue in force.
pub(crate) fn draft(context: &Context, id: &str) -> Result<Record> {
    let (mut record, state) = read::load(context.db, id)?;
    if state != State::Draft {
        return Err(Error::refusal(
            Message::new("error-not-draft").with("key", record.key()),
        ));
    }
    respell(&mut record, &context.catalogue);
    defaults::conform(&mut record, &context.catalogue);
    Ok(record)
}

/// Gives a record's type the name that `catalogue` has for it.
pub(crate) fn respell(record: &mut Record, catalogue: &Catalogue) {
    let name = match record.kind() {
        Kind::Unita => catalogue.tipologia(record.tipo()).map(|t| &t.nome),
        Kind::Fascicolo => catalogue.tipo_fascicolo(record.tipo()).map(|t| &t.nome),
    };
    if let Some(name) = name {
        name.trim().clone_into(tipo_of(record));
    }
}

fn tipo_of(record: &mut Record) -> &mut String {
    match record {
        Record::Unita(unita) => &mut unita.tipologia,
        Record::Fascicolo(fascicolo) => &mut fascicolo.tipo,
    }
}

pub(crate) fn unita(context: &Context, id: &str) -> Result<Unita> {
    match draft(context, id)? {
        Record::Unita(unita) => Ok(*unita),
        Record::Fascicolo(_) => Err(Error::usage(Message::new("error-not-a-unit"))),
    }
}

pub(crate) fn fascicolo(context: &Context, id: &str) -> Result<Fascicolo> {
    match draft(context, id)? {
        Record::Fascicolo(fascicolo) => Ok(*fascicolo),
        Record::Unita(_) => Err(not_found()),
    }
}
