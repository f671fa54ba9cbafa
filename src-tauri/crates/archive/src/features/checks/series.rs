//! What a unit's checks and its package need to know of the units around it.

use std::collections::HashSet;

use faldone_conservators::Conservatore;
use faldone_model::rules::monthly::{MONTH, Month, YEAR};
use faldone_model::rules::{Filing, Surroundings};
use faldone_model::{Fascicolo, Result, Unita};

use super::assessment;
use crate::features::lifecycle;
use crate::kernel::Context;
use crate::kernel::db::Json;

pub(super) fn add_series(
    context: &Context,
    around: &mut Surroundings,
    id: &str,
    unita: &Unita,
    conservatore: Option<&Conservatore>,
) -> Result<()> {
    if Month::of(unita).is_some() {
        around.months = other_months(context, id, unita)?;
    }
    let Some(conservatore) = conservatore else {
        return Ok(());
    };
    let provider = conservatore.provider();
    if provider.needs_unused_names() {
        around.references = used_names(context, conservatore)?;
    }
    if provider.carries_fascicoli(conservatore)
        && let Some(holder) = assessment::filed_in(context, id)?.first()
    {
        around.filing = filing_of(context, id, holder, conservatore)?;
    }
    Ok(())
}

/// Of every account at that conservator: a report names only the file.
fn used_names(context: &Context, conservatore: &Conservatore) -> Result<HashSet<String>> {
    let sql = "SELECT lower(package ->> '$.parcel.reference') FROM versamenti JOIN papers ON versamento = id
               WHERE conservatore IN (SELECT value FROM json_each(?)) AND (state != 'draft' OR attempts > 0)";
    let all = context.setup.conservatori.iter();
    let accounts = all.filter(|one| one.tipo == conservatore.tipo);
    let accounts: Vec<&str> = accounts.map(|one| one.id.as_str()).collect();
    let references = context.db.values::<Option<String>>(sql, [Json(accounts)])?;
    Ok(references.into_iter().flatten().collect())
}

/// Each registro is a book of its own.
fn other_months(context: &Context, id: &str, unita: &Unita) -> Result<Vec<(Month, String)>> {
    let typed = |name: &str| format!("coalesce(body ->> '$.datiSpecifici.{name}', '')");
    let sql = format!(
        "SELECT {}, {}, registro || '-' || coalesce(anno, '') || '-' || numero FROM records
         WHERE registro = ? AND NOT removed AND tipo = ? AND id != ? AND state != 'annulled' ORDER BY seq",
        typed(YEAR),
        typed(MONTH)
    );
    let params = (unita.chiave.registro.trim(), unita.tipologia.trim(), id);
    let rows = context.db.rows(&sql, params, |row| {
        let month = Month::parse(&row.get::<_, String>(0)?, &row.get::<_, String>(1)?);
        Ok(month.zip(Some(row.get(2)?)))
    })?;
    Ok(rows.into_iter().flatten().collect())
}

fn filing_of(
    context: &Context,
    id: &str,
    holder: &Fascicolo,
    conservatore: &Conservatore,
) -> Result<Filing> {
    let tipo = context.catalogue.tipo_fascicolo(&holder.tipo);
    let destination = tipo.and_then(|tipo| context.setup.route(tipo.conservatore.trim()));
    if destination.is_none_or(|destination| destination.id != conservatore.id) {
        return Ok(Filing::None);
    }
    let provider = conservatore.provider();
    let aggregation = provider.carried_id(&holder.chiave);
    // Whatever became of the unit that it went with.
    let sql = "SELECT 1 FROM versamenti v JOIN papers ON versamento = v.id, json_each(rapporto, '$.comparisons') compared
               WHERE conservatore = ? AND state IN ('accepted', 'rejected') AND compared.value ->> 'theirs' = ?";
    if context.db.exists(sql, (&conservatore.id, &aggregation))? {
        return Ok(Filing::Sent { awaited: None });
    }
    let sql = "SELECT v.id, v.record FROM versamenti v JOIN records r ON r.versamento = v.id
               WHERE conservatore = ? AND r.id != ? AND r.state IN ('queued', 'sending', 'unconfirmed', 'delivered')";
    let open: Vec<(i64, String)> = context.db.rows(sql, (&conservatore.id, id), |row| {
        Ok((row.get(0)?, row.get(1)?))
    })?;
    for (versamento, record) in open {
        if provider.carries(&lifecycle::package(context.db, versamento)?, &aggregation) {
            return Ok(Filing::Sent {
                awaited: Some(record),
            });
        }
    }
    Ok(Filing::Due)
}
