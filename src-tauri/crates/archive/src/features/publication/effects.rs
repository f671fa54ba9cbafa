//! What publishing the draft would do to the records and mappings that exist.

use faldone_model::catalogue::same_name;
use faldone_model::{Catalogue, Kind, Message, Result};

use super::renamings;
use crate::features::catalogue::{self, Renaming};
use crate::features::{checks, mappings, records};
use crate::kernel::{Context, Kernel};

/// Each is checked twice while other writers wait, so only the newest are.
const DRAFTS_CHECKED: usize = 500;
const KEYS_NAMED: usize = 5;

/// Nothing, if publishing would affect only what is composed afterwards.
pub(crate) fn preview_publication(kernel: &Kernel) -> Result<Vec<Message>> {
    kernel.write(|context| {
        let mut draft = catalogue::catalogue_draft(context)?;
        let changes = catalogue::settle_renamings(&mut draft, &context.catalogue);
        let mut effects = Vec::new();
        for change in &changes {
            effects.extend(effects_of(context, change)?);
        }
        effects.extend(reworded_classes(context, &draft)?);
        context.db.run("SAVEPOINT preview", [])?;
        effects.extend(new_errors(context, draft, &changes)?);
        context.db.run("ROLLBACK TO preview", [])?;
        Ok(effects)
    })
}

fn effects_of(context: &Context, change: &Renaming) -> Result<Vec<Message>> {
    let count = |is_draft: bool| {
        let sql = "SELECT sum(count) FROM shelves
                   WHERE kind = ? AND tipo = ? COLLATE NOCASE AND (state = 'draft') = ?";
        context
            .db
            .count(sql, (change.kind.name(), &change.from, is_draft))
    };
    let (drafts, sent) = (count(true)?, count(false)?);
    let mapped = mappings::mappings_in_force(context.db)?;
    let mappings = mapped.iter().filter(|(_, mapping, _)| {
        change.kind == Kind::Unita && same_name(&mapping.tipologia, &change.from)
    });
    let about = |id: &str| {
        Message::new(id)
            .with("from", &change.from)
            .count("drafts", drafts)
            .count("sent", sent)
            .count("mappings", mappings.clone().count())
    };
    Ok(match &change.to {
        Some(to) => vec![about("note-publish-renamed").with("to", to)],
        None if drafts + sent == 0 && mappings.clone().count() == 0 => Vec::new(),
        None => vec![about("note-publish-removed")],
    })
}

fn reworded_classes(context: &Context, draft: &Catalogue) -> Result<Option<Message>> {
    let sql = "SELECT classifica, sum(c.count) FROM class_counts c JOIN shelves ON id = shelf
               WHERE state = 'draft' AND c.count > 0 GROUP BY classifica";
    let mut used: Vec<(String, i64)> = context
        .db
        .rows(sql, [], |row| Ok((row.get(0)?, row.get(1)?)))?;
    used.retain(|(code, _)| {
        draft.voce(code).is_some() && draft.lineage(code) != context.catalogue.lineage(code)
    });
    let codes = used.iter().take(KEYS_NAMED).map(|(code, _)| code.as_str());
    Ok((!used.is_empty()).then(|| {
        Message::new("note-publish-reworded")
            .count("count", used.iter().map(|(_, count)| count).sum::<i64>())
            .with("codes", Vec::from_iter(codes).join(", "))
    }))
}

/// It writes as publishing would, so the caller takes it all back.
fn new_errors(context: &Context, draft: Catalogue, changes: &[Renaming]) -> Result<Vec<Message>> {
    let sql =
        "SELECT id FROM records WHERE state = 'draft' AND NOT removed ORDER BY seq DESC LIMIT ?";
    let mut ids: Vec<String> = context.db.values(sql, [DRAFTS_CHECKED as i64 + 1])?;
    let is_cut = ids.len() > DRAFTS_CHECKED;
    ids.truncate(DRAFTS_CHECKED);
    let errors = |context: &Context| -> Result<Vec<u32>> {
        ids.iter()
            .map(|id| Ok(checks::checked_row(context, id)?.errors))
            .collect()
    };
    let before = errors(context)?;
    renamings::follow_renamings(context, changes)?;
    records::outdate_drafts(context.db)?;
    let after = errors(&context.under(draft, context.catalogue_version))?;
    let worse = ids.iter().zip(before.iter().zip(after));
    let worse = Vec::from_iter(worse.filter(|(_, (was, is))| is > was).map(|(id, _)| id));
    let mut effects = Vec::new();
    if !worse.is_empty() {
        let keys = worse
            .iter()
            .take(KEYS_NAMED)
            .map(|id| records::chiave(context.db, id));
        effects.push(
            Message::new("note-publish-errors")
                .count("count", worse.len())
                .with("keys", keys.collect::<Result<Vec<_>>>()?.join(", ")),
        );
    }
    if is_cut {
        effects.push(Message::new("note-publish-newest").count("count", DRAFTS_CHECKED));
    }
    Ok(effects)
}
