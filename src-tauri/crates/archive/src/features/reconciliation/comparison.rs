//! A listing can leave units out, so nothing is called missing before its state was asked.

use std::collections::HashMap;
use std::path::Path;

use faldone_conservators::{Holding, Right, is_not_held};
use faldone_formats::spreadsheet;
use faldone_model::catalogue::same_name;
use faldone_model::{Error, ErrorKind, Key, Message, Problem, Result, Ruolo, State};

use super::{Cause, ComparedUnit, YearComparison};
use crate::features::conservatori;
use crate::features::preserved::{self, RemoteKey};
use crate::kernel::db::{Db, Json, Named};
use crate::kernel::i18n::{Language, Translator};
use crate::kernel::progress::{self, Progress};
use crate::kernel::{Kernel, disk};

/// A unit of this archive.
struct Ours {
    id: String,
    key: Key,
    oggetto: String,
    tipologia: String,
    counts: [usize; 3],
    state: State,
    /// This conservator accepted it, and has not annulled it that we know of.
    is_held: bool,
}

fn ours(db: Db, conservatore: &str, anno: u16) -> Result<Vec<Ours>> {
    let sql = "SELECT id, registro, numero, oggetto, body ->> 'tipologia', state,
                   (SELECT json_group_array(value ->> 'ruolo') FROM json_each(body, '$.documenti')),
                   EXISTS (SELECT 1 FROM versamenti v WHERE record = r.id AND +v.conservatore = ? AND +v.state = 'accepted')
               FROM records r WHERE kind = 'unita' AND anno = ? AND NOT removed AND numero != '' ORDER BY registro, counter, numero";
    db.rows(sql, (conservatore, anno), |row| {
        let ruoli = row.get::<_, Json<Vec<Ruolo>>>(6)?.0;
        Ok(Ours {
            id: row.get(0)?,
            key: Key {
                registro: row.get(1)?,
                anno: anno.to_string(),
                numero: row.get(2)?,
            },
            oggetto: row.get(3)?,
            tipologia: row.get(4)?,
            state: row.get::<_, Named<_>>(5)?.0,
            counts: [Ruolo::Allegato, Ruolo::Annesso, Ruolo::Annotazione]
                .map(|ruolo| ruoli.iter().filter(|one| **one == ruolo).count()),
            is_held: row.get(7)?,
        })
    })
}

fn compared(
    key: &Key,
    oggetto: &str,
    record: Option<&String>,
    (cause, explanation): (Cause, Message),
) -> ComparedUnit {
    ComparedUnit {
        chiave: key.to_string(),
        registro: key.registro.clone().unwrap_or_default(),
        anno: key.anno.clone(),
        numero: key.numero.clone(),
        oggetto: oggetto.to_owned(),
        record: record.cloned(),
        cause,
        explanation,
    }
}

fn beside(own: &Ours, theirs: &Holding) -> (Cause, Message) {
    let counts = |counts: [usize; 3]| counts.map(|count| count.to_string()).join(", ");
    let both = |id: &str, ours: &str, theirs: &str| {
        Message::new(id).with("ours", ours).with("theirs", theirs)
    };
    if !own.is_held {
        (
            Cause::State,
            both("reconcile-state", own.state.name(), &theirs.state),
        )
    } else if own.counts != theirs.counts {
        (
            Cause::Documents,
            both(
                "reconcile-documents",
                &counts(own.counts),
                &counts(theirs.counts),
            ),
        )
    } else if !same_name(&own.tipologia, &theirs.tipologia) {
        (
            Cause::Tipologia,
            both("reconcile-tipologia", &own.tipologia, &theirs.tipologia),
        )
    } else {
        (
            Cause::Agrees,
            Message::new("reconcile-agrees").with("state", &theirs.state),
        )
    }
}

/// `obstacle` keeps a failure that would meet every other unit too, so that they are not asked.
fn ask_state(
    kernel: &Kernel,
    conservatore: &str,
    key: &Key,
    obstacle: &mut Option<Message>,
) -> (Cause, Message) {
    let unasked = (Cause::Unasked, Message::new("reconcile-unasked"));
    if obstacle.is_some() {
        return unasked;
    }
    let remote = RemoteKey {
        conservatore: conservatore.to_owned(),
        registro: key.registro.clone(),
        anno: key.anno.clone(),
        numero: key.numero.clone(),
    };
    match preserved::standing_by_key(kernel, &remote) {
        Ok(standing) if standing.is_annulled => {
            (Cause::Annulled, Message::new("reconcile-annulled"))
        }
        Ok(standing) => (
            Cause::Hidden,
            Message::new("reconcile-hidden").with("state", standing.state),
        ),
        Err(error) if is_not_held(&error) => (Cause::Missing, Message::new("reconcile-missing")),
        Err(error)
            if error.kind == ErrorKind::Fault
                || error.is(Problem::NoRight)
                || error.is(Problem::LoginRefused) =>
        {
            *obstacle = Some(error.message);
            unasked
        }
        Err(error) => (Cause::Unasked, error.message),
    }
}

/// The only records that it changes are those whose state it had to ask for.
pub(crate) fn reconcile(
    kernel: &Kernel,
    conservatore: &str,
    anno: u16,
    progress: Progress,
) -> Result<YearComparison> {
    if !(1000..=3000).contains(&anno) {
        return Err(Error::usage(
            Message::new("error-bad-year").with("value", anno),
        ));
    }
    let id =
        kernel.read_context(|context| Ok(context.named_conservatore(conservatore)?.id.clone()))?;
    // Read first, so that a unit which is accepted meanwhile is not taken for missing there.
    let before = kernel.read(|db| ours(db, &id, anno))?;
    let expected = before.iter().filter(|own| own.is_held).count() as u64;
    let goes_on = |listed: usize| progress((listed as u64).min(expected), expected, "");
    let listed = conservatori::ask_with(kernel, &id, Right::Search, |connection| {
        connection.holdings(anno, &goes_on)
    })?;
    let mut result = YearComparison {
        notes: listed.notes,
        ..YearComparison::default()
    };
    result.notes.extend(
        (listed.units.is_empty() && expected > 0).then(|| Message::new("reconcile-empty-listing")),
    );

    let mut units = kernel.read(|db| ours(db, &id, anno))?;
    // Of two records with one key, the preserved one is put in last, and so counts.
    units.sort_by_key(|own| own.is_held);
    let by_key: HashMap<&Key, &Ours> = units.iter().map(|own| (&own.key, own)).collect();
    let mut unseen: HashMap<&Key, &Ours> = before
        .iter()
        .filter(|own| own.is_held)
        .map(|own| (&own.key, own))
        .collect();
    let mut all = Vec::new();
    for theirs in &listed.units {
        unseen.remove(&theirs.key);
        all.push(match by_key.get(&theirs.key) {
            Some(own) => compared(&own.key, &own.oggetto, Some(&own.id), beside(own, theirs)),
            None => {
                let explanation =
                    Message::new("reconcile-foreign").with("tipologia", &theirs.tipologia);
                compared(
                    &theirs.key,
                    &theirs.oggetto,
                    None,
                    (Cause::Foreign, explanation),
                )
            }
        });
    }
    let mut obstacle = None;
    for (own, done) in before
        .iter()
        .filter(|own| own.is_held && unseen.contains_key(&own.key))
        .zip(0..)
    {
        progress::go_on(progress(done, unseen.len() as u64, &own.key.to_string()))?;
        all.push(compared(
            &own.key,
            &own.oggetto,
            Some(&own.id),
            ask_state(kernel, &id, &own.key, &mut obstacle),
        ));
    }
    result.notes.extend(obstacle);
    result.notes.push(Message::new("reconcile-limits"));
    for unit in all {
        match unit.cause {
            Cause::Agrees => &mut result.agreeing,
            Cause::Documents | Cause::Tipologia | Cause::State => &mut result.differing,
            Cause::Annulled | Cause::Missing => &mut result.only_here,
            Cause::Foreign => &mut result.only_there,
            Cause::Hidden | Cause::Unasked => &mut result.unlisted,
        }
        .push(unit);
    }
    Ok(result)
}

/// As a spreadsheet, with what needs a look first.
pub(crate) fn export_reconciliation(
    _: &Kernel,
    result: &YearComparison,
    path: &Path,
    language: &str,
) -> Result<()> {
    let translator = Translator::new(Language::from_tag(language));
    let say = |id: String| translator.say(&Message::new(id));
    let mut table = vec![
        ["chiave", "oggetto", "esito", "nota"]
            .map(|name| say(format!("rapporti-column-{name}")))
            .to_vec(),
    ];
    for (name, units) in [
        ("differing", &result.differing),
        ("onlyHere", &result.only_here),
        ("onlyThere", &result.only_there),
        ("unlisted", &result.unlisted),
        ("agreeing", &result.agreeing),
    ] {
        let group = say(format!("reconcile-group-{name}"));
        table.extend(units.iter().map(|unit| {
            vec![
                unit.chiave.clone(),
                unit.oggetto.clone(),
                group.clone(),
                translator.say(&unit.explanation),
            ]
        }));
    }
    table.extend(result.notes.iter().map(|note| {
        vec![
            String::new(),
            String::new(),
            String::new(),
            translator.say(note),
        ]
    }));
    disk::write(path, &spreadsheet::write_csv(&table))
}
