//! Lists the values that were guessed, and records who confirmed them.

use std::collections::HashSet;

use faldone_model::{Message, Record, Result, State, defaults, forms, path};

use super::types::{Confirmed, FieldValue, Guess};
use super::work;
use crate::features::records;
use crate::kernel::db::Json;
use crate::kernel::{Context, Kernel};

/// The drafts among `ids`, and the draft units of each fascicolo among them.
fn drafts_with_units(context: &Context, ids: &[String]) -> Result<Vec<String>> {
    let (mut drafts, mut seen) = (Vec::new(), HashSet::new());
    for id in ids {
        let Some((record, State::Draft)) = records::find(context.db, id)? else {
            continue;
        };
        drafts.push(id.clone());
        if let Record::Fascicolo(fascicolo) = record {
            for unit in fascicolo.unit_ids() {
                let sql = "SELECT id FROM records WHERE id = ? AND state = 'draft' AND NOT removed";
                drafts.extend(context.db.value(sql, [unit])?);
            }
        }
    }
    drafts.retain(|id| seen.insert(id.clone()));
    Ok(drafts)
}

fn guesses_of(context: &Context, id: &str) -> Result<Vec<Guess>> {
    let record = records::draft(context, id)?;
    let origins = record.origins();
    if origins.guessed().is_empty() {
        return Ok(Vec::new());
    }
    let (form, json) = (
        forms::record(&record, &context.catalogue),
        path::to_json(&record),
    );
    let visits = form.walk(&json);
    let guessed = origins
        .marks
        .iter()
        .filter(|(at, _)| origins.is_guessed(at));
    let guesses = guessed.map(|(at, mark)| {
        let field = visits.iter().find(|visit| visit.path == *at);
        Guess {
            record: id.to_owned(),
            chiave: record.key().to_string(),
            oggetto: record.oggetto().trim().to_owned(),
            path: at.clone(),
            label: field.map_or_else(|| Message::literal(at), |visit| visit.field.label.clone()),
            value: path::get(&json, at).as_str().unwrap_or_default().to_owned(),
            evidence: mark.evidence.clone(),
            file: mark.file.clone(),
            blocks: record.needs_confirming(at, &context.catalogue),
            is_contested: origins.is_doubted(at),
        }
    });
    Ok(guesses.collect())
}

/// The unconfirmed values of these drafts. A fascicolo brings those of its units.
pub(crate) fn guesses(kernel: &Kernel, ids: &[String]) -> Result<Vec<Guess>> {
    kernel.read_context(|context| {
        let drafts = drafts_with_units(context, ids)?;
        let each = drafts.iter().map(|id| guesses_of(context, id));
        Ok(each.collect::<Result<Vec<_>>>()?.concat())
    })
}

/// What these records' files disagree on, and nobody has settled, with each record's key.
pub(crate) fn doubts(kernel: &Kernel, ids: &[String]) -> Result<Vec<(String, Message)>> {
    let sql = "SELECT r.id FROM json_each(?) wanted CROSS JOIN records r ON r.id = wanted.value
               WHERE json_array_length(body, '$.origini.doubts') > 0";
    kernel.read(|db| {
        let mut all = Vec::new();
        for id in db.values::<String>(sql, [Json(ids)])? {
            let record = records::load(db, &id)?.0;
            let doubts = record.origins().doubts.iter();
            all.extend(doubts.map(|doubt| (record.key().to_string(), doubt.message.clone())));
        }
        Ok(all)
    })
}

/// Makes guesses given. Each is named with the value that the person saw, and is skipped if
/// it has another by now. One that a file contradicts is confirmed only for a single record.
pub(crate) fn confirm(kernel: &Kernel, values: &[FieldValue]) -> Result<Confirmed> {
    let mut sorted = Vec::from_iter(values);
    sorted.sort_by_key(|seen| &seen.record);
    let is_single = values.iter().all(|seen| seen.record == values[0].record);
    let mut count = 0;
    let change = work::change_drafts(kernel, |work| {
        for of_record in sorted.chunk_by(|a, b| a.record == b.record) {
            let id = &of_record[0].record;
            let before = records::draft(work.context, id)?;
            let (json, mut record) = (path::to_json(&before), before.clone());
            let mut confirmed = Vec::new();
            for seen in of_record {
                let origins = record.origins_mut();
                if origins.is_guessed(&seen.path)
                    && *path::get(&json, &seen.path) == seen.value.as_str()
                    && (is_single || !origins.is_doubted(&seen.path))
                {
                    origins.give(&seen.path);
                    confirmed.push(format!("{} = {}", seen.path, seen.value));
                }
            }
            if !confirmed.is_empty() {
                count += confirmed.len() as u32;
                defaults::follow(&before, &mut record, &work.context.catalogue);
                work.save(id, &record)?;
                let entry = Message::new("audit-confirmed").with("values", confirmed.join("; "));
                work.context.db.audit(Some(id), &entry)?;
            }
        }
        Ok(())
    })?;
    let skipped = values.len() as u32 - count;
    Ok(Confirmed {
        count,
        skipped,
        change,
    })
}
