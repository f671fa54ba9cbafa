//! The record of a run, and its report. Neither holds a secret.

use std::path::Path;

use faldone_conservators::Secrets;
use faldone_model::rapporto::CheckResult;
use faldone_model::{Argument, Message, Result};

use super::{Assumption, FirstContact};
use crate::features::records;
use crate::kernel::db::{Json, not_found};
use crate::kernel::html::HtmlPage;
use crate::kernel::i18n::{Language, Translator};
use crate::kernel::{Context, Kernel, clock, disk};

/// A conservator's words are quoted, and it may have repeated what it was sent.
fn hide(steps: &mut [Assumption], secrets: &Secrets) {
    let details = steps.iter_mut().flat_map(|step| &mut step.details);
    for argument in details.flat_map(|detail| detail.args.values_mut()) {
        if let Argument::Text(text) = argument {
            *text = secrets
                .values()
                .fold(text.clone(), |text, secret| text.replace(secret, "•••"));
        }
    }
}

pub(super) fn keep(
    kernel: &Kernel,
    conservatore: &str,
    record: &str,
    mut steps: Vec<Assumption>,
    secrets: &Secrets,
) -> Result<FirstContact> {
    hide(&mut steps, secrets);
    kernel.write(|context| {
        let sql = "INSERT INTO first_contacts VALUES (NULL, ?, ?, now(), ?)";
        context.db.run(sql, (conservatore, record, Json(&steps)))?;
        read(context, context.db.last_id())
    })
}

fn read(context: &Context, id: i64) -> Result<FirstContact> {
    let sql = "SELECT conservatore, record, at, steps FROM first_contacts WHERE id = ?";
    let found = context.db.row(sql, [id], |row| {
        Ok((
            row.get::<_, String>(0)?,
            row.get::<_, String>(1)?,
            row.get(2)?,
            row.get::<_, Json<_>>(3)?.0,
        ))
    })?;
    let (conservatore, record, at, steps) = found.ok_or_else(not_found)?;
    let conservatore = context
        .setup
        .by_id(&conservatore)
        .map_or(conservatore.clone(), |own| own.nome.clone());
    Ok(FirstContact {
        id,
        conservatore,
        chiave: records::chiave(context.db, &record)?,
        record,
        at,
        steps,
    })
}

pub(crate) fn last_first_contact(
    kernel: &Kernel,
    conservatore: &str,
) -> Result<Option<FirstContact>> {
    kernel.read_context(|context| {
        let last = context.db.value(
            "SELECT max(id) FROM first_contacts WHERE conservatore = ?",
            [conservatore],
        )?;
        last.map(|id| read(context, id)).transpose()
    })
}

pub(crate) fn export_first_contact(
    kernel: &Kernel,
    id: i64,
    path: &Path,
    language: &str,
) -> Result<()> {
    let run = kernel.read_context(|context| read(context, id))?;
    let translator = Translator::new(Language::from_tag(language));
    let say = |id: &str| translator.say(&Message::new(format!("contact-{id}")));
    let count = |result: CheckResult| {
        run.steps
            .iter()
            .filter(|step| step.result == result)
            .count()
    };
    let mut page = HtmlPage::new(&say("title"));
    let tally = Message::new("contact-tally")
        .count("passed", count(CheckResult::Passed))
        .count("failed", count(CheckResult::Failed));
    page.verdict(&translator.say(&tally.count("open", count(CheckResult::NotRun))));
    page.table(
        &[],
        [
            vec![say("conservatore"), run.conservatore.clone()],
            vec![say("record"), run.chiave.clone()],
            vec![say("at"), clock::shown(&run.at)],
            vec!["Faldone".to_owned(), env!("CARGO_PKG_VERSION").to_owned()],
        ],
    );
    page.heading(&say("assumptions"));
    let rows = run.steps.iter().map(|step| {
        let result = say(serde_json::json!(step.result).as_str().unwrap_or_default());
        let details: Vec<String> = step
            .details
            .iter()
            .map(|detail| translator.say(detail))
            .collect();
        vec![translator.say(&step.label()), result, details.join(" ")]
    });
    page.table(&["assumption", "result", "details"].map(say), rows);
    page.paragraph(&say("limits"));
    disk::write(path, &page.into_bytes())
}
