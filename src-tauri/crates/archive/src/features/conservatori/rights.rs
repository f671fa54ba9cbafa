//! The services that an account may use. A conservator's refusal is remembered, so that the window
//! stops offering that service and nothing asks for it by itself.

use faldone_conservators::{Connection, Names, Right};
use faldone_model::catalogue::same_name;
use faldone_model::rapporto::CheckResult;
use faldone_model::{Message, Problem, Result};

use super::{AccountView, NameList, connections};
use crate::kernel::db::Db;
use crate::kernel::{Context, Kernel};

pub(crate) fn is_denied(db: Db, conservatore: &str, right: Right) -> Result<bool> {
    db.exists(
        "SELECT 1 FROM denials WHERE conservatore = ? AND service = ?",
        [conservatore, right.name()],
    )
}

fn note(kernel: &Kernel, conservatore: &str, right: Right, is_refused: bool) -> Result<()> {
    if kernel.read(|db| is_denied(db, conservatore, right))? != is_refused {
        let sql = match is_refused {
            true => "INSERT OR IGNORE INTO denials VALUES (?, ?)",
            false => "DELETE FROM denials WHERE conservatore = ? AND service = ?",
        };
        kernel.write(|context| context.db.run(sql, [conservatore, right.name()]))?;
    }
    Ok(())
}

/// As `ask`, for a call that needs a right of its own.
pub(crate) fn ask_with<T>(
    kernel: &Kernel,
    conservatore: &str,
    right: Right,
    call: impl FnOnce(&dyn Connection) -> Result<T>,
) -> Result<T> {
    let answer = connections::ask(kernel, conservatore, call);
    match &answer {
        Ok(_) => note(kernel, conservatore, right, false)?,
        Err(error) if error.is(Problem::NoRight) => note(kernel, conservatore, right, true)?,
        Err(_) => {}
    }
    answer
}

/// Asks the conservator, and remembers its answers.
pub(crate) fn survey_account(kernel: &Kernel, conservatore: &str) -> Result<AccountView> {
    let id =
        kernel.read_context(|context| Ok(context.named_conservatore(conservatore)?.id.clone()))?;
    let survey = connections::ask(kernel, &id, |connection| connection.survey())?;
    for (right, step) in &survey.rights {
        if matches!(step.result, CheckResult::Passed | CheckResult::Warning) {
            note(kernel, &id, *right, step.result == CheckResult::Warning)?;
        }
    }
    Ok(AccountView {
        services: survey.rights.into_iter().map(|(_, step)| step).collect(),
        organisations: survey.organisations,
        names: kernel.read_context(|context| Ok(beside_catalogue(context, &id, survey.names)))?,
    })
}

/// A list that came empty says nothing: so does a struttura whose name is misspelt.
fn beside_catalogue(context: &Context, conservatore: &str, names: Names) -> Vec<NameList> {
    let goes_there = |route: &str| {
        context
            .setup
            .route(route.trim())
            .is_some_and(|own| own.id == conservatore)
    };
    let tipologie = || {
        context
            .catalogue
            .tipologie
            .iter()
            .filter(|one| goes_there(&one.conservatore))
    };
    let fascicoli = context
        .catalogue
        .tipi_fascicolo
        .iter()
        .filter(|one| goes_there(&one.conservatore));
    let lists: [(&str, Vec<String>, Vec<&String>); 4] = [
        (
            "registri",
            names.registri,
            tipologie().flat_map(|one| &one.registri).collect(),
        ),
        (
            "tipologie",
            names.tipologie,
            tipologie().map(|one| &one.nome).collect(),
        ),
        (
            "tipi-documento",
            names.tipi_documento,
            tipologie()
                .flat_map(|one| &one.tipi_documento)
                .map(|one| &one.nome)
                .collect(),
        ),
        (
            "tipi-fascicolo",
            names.tipi_fascicolo,
            fascicoli.map(|one| &one.nome).collect(),
        ),
    ];
    let stated = lists
        .into_iter()
        .filter(|(_, allowed, _)| !allowed.is_empty());
    let compared = stated.map(|(label, allowed, mut ours)| {
        ours.sort();
        ours.dedup();
        ours.retain(|own| !allowed.iter().any(|name| same_name(name, own)));
        NameList {
            label: Message::new(format!("field-{label}")),
            not_allowed: ours.into_iter().cloned().collect(),
            allowed,
        }
    });
    compared.collect()
}
