//! The catalogue that applies when a preserved unit is updated.

use faldone_model::Result;
use faldone_model::catalogue::same_name;

use super::held;
use crate::features::records;
use crate::kernel::Context;
use crate::kernel::db::not_found;

/// For updating a preserved unit: its own version, with whatever was added to the catalogue
/// since, so that it can take a new class and keep a document that was added later.
pub(super) fn as_preserved<'a>(context: &Context<'a>, id: &str) -> Result<Context<'a>> {
    let sql = "SELECT catalogue FROM versamenti WHERE id = ?";
    let version = context
        .db
        .value(sql, [held::held_record(context, id)?.versamento])?;
    let version = version.ok_or_else(not_found)?;
    let mut own = (*context.catalogue_at(version)?).clone();
    let now = &context.catalogue;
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
        .tipologia(records::load(context.db, id)?.0.tipo())
        .map(|t| t.nome.clone());
    if let Some(tipologia) = own
        .tipologie
        .iter_mut()
        .find(|t| Some(&t.nome) == sent.as_ref())
    {
        tipologia
            .nomi_precedenti
            .push(records::row(context.db, id)?.0.tipo);
    }
    Ok(context.under(own, version))
}

fn add_missing<T: Clone>(items: &mut Vec<T>, more: &[T], name: impl Fn(&T) -> &String) {
    for one in more {
        if !items.iter().any(|known| same_name(name(known), name(one))) {
            items.push(one.clone());
        }
    }
}
