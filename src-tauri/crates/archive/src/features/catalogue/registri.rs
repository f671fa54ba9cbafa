//! Who numbers each registro.

use faldone_model::catalogue::{Numerazione, Registro, same_name};
use faldone_model::{Catalogue, Error, Message, Result, defaults, path, rules};

use super::draft::{self, DRAFT, form};
use super::types::NumberingAnswer;
use crate::features::records;
use crate::kernel::{Context, Kernel};

/// A registro that was just added or imported, and does not say who numbers it, keeps the
/// answer in force for its code. With none, Faldone numbers it only in a demo archive.
pub(super) fn settle_numbering(context: &Context, draft: &mut Catalogue) {
    for registro in &mut draft.registri {
        let known = context.catalogue.registro(&registro.codice);
        let was_unstated = known.is_some_and(|known| known.numerazione == Numerazione::Unstated);
        if registro.numerazione == Numerazione::Unstated && !was_unstated {
            registro.protocollo = registro.is_protocollo();
            registro.numerazione = match (known, context.kernel.is_demo()) {
                (Some(known), _) => known.numerazione,
                (None, true) => Numerazione::Faldone,
                (None, false) => Numerazione::Altrove,
            };
        }
    }
}

/// Takes our numbers and dates off the drafts of each registro that `next` says is not ours.
pub(super) fn withdraw_proposals(context: &Context, next: &Catalogue) -> Result<()> {
    let codes = context
        .catalogue
        .registri
        .iter()
        .map(|registro| registro.codice.trim());
    for code in codes.filter(|code| context.catalogue.numbers(code) && !next.numbers(code)) {
        let sql = "SELECT id FROM records WHERE state = 'draft' AND kind = 'unita' AND NOT removed
                   AND +registro = ? AND guessed != '[]'";
        for id in context.db.values::<String>(sql, [code])? {
            let (mut record, _) = records::load(context.db, &id)?;
            defaults::conform(&mut record, next);
            records::save(context.db, &id, &record, next)?;
        }
    }
    Ok(())
}

/// Applies at once, without publishing what else the catalogue's draft holds.
fn publish_registri(context: &Context, change: impl Fn(&mut Catalogue)) -> Result<()> {
    let (mut published, mut draft) = (
        (*context.catalogue).clone(),
        draft::catalogue_draft(context)?,
    );
    change(&mut published);
    change(&mut draft);
    let mut findings = rules::catalogue(&published, &form(&published, &context.setup)).into_iter();
    if let Some(finding) = findings.find(|f| f.is_error() && path::is_within(&f.path, "registri")) {
        return Err(Error::refusal(finding.message));
    }
    if published != *context.catalogue {
        context.db.set_setting(DRAFT, &draft)?;
        draft::publish(context, &published)?;
    }
    Ok(())
}

pub(crate) fn state_numbering(kernel: &Kernel, answers: &[NumberingAnswer]) -> Result<()> {
    kernel.write(|context| {
        publish_registri(context, |catalogue| {
            for registro in &mut catalogue.registri {
                if let Some(answer) = answers.iter().find(|one| one.codice == registro.codice) {
                    registro.protocollo = registro.is_protocollo();
                    registro.numerazione = answer.numerazione;
                }
            }
        })
    })
}

/// A registro that Faldone numbers, open to every tipologia but the fiscal ones.
pub(crate) fn add_own_registro(kernel: &Kernel, codice: &str, descrizione: &str) -> Result<()> {
    let codice = codice.trim();
    let has_it = |catalogue: &Catalogue| {
        catalogue
            .registri
            .iter()
            .any(|one| same_name(&one.codice, codice))
    };
    kernel.write(|context| {
        if has_it(&context.catalogue) {
            let message = Message::new("error-registro-exists").with("registro", codice);
            return Err(Error::refusal(message));
        }
        publish_registri(context, |catalogue| {
            if has_it(catalogue) {
                return;
            }
            let is_fiscal = |code: &String| {
                catalogue
                    .registri
                    .iter()
                    .any(|one| one.codice == *code && one.fiscale)
            };
            for tipologia in &mut catalogue.tipologie {
                if !tipologia.registri.iter().all(is_fiscal) {
                    tipologia.registri.push(codice.to_owned());
                }
            }
            catalogue.registri.push(Registro {
                codice: codice.to_owned(),
                descrizione: descrizione.trim().to_owned(),
                numerazione: Numerazione::Faldone,
                ..Registro::default()
            });
        })
    })
}
