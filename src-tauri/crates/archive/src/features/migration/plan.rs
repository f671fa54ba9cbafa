//! What a migration would move, and what stands in its way.

use faldone_conservators::Conservatore;
use faldone_model::{Error, Finding, Known, Message, Problem, Record, Result};

use super::types::{MigrationGap, MigrationPlan, MigrationRequest};
use crate::features::checks::{self, Assessment};
use crate::features::preserved::{self, Held};
use crate::features::{lifecycle, records};
use crate::kernel::progress::{Progress, go_on};
use crate::kernel::{Context, Kernel};

/// Units in one transaction, so that the window and the queue get their turn.
const BATCH: usize = 50;
const KEYS_NAMED: usize = 3;
const MAX_GAPS: usize = 100;
const MAX_SYSTEM_NAME: usize = 100;

/// A unit with one of these needs no new migration.
const TAKEN_CARE_OF: [Problem; 2] = [Problem::AlreadyMigrated, Problem::MigrationUnderWay];

pub(super) struct Mover {
    pub record: String,
    /// What keeps it from going now.
    pub obstacle: Option<Message>,
}

/// A preserved unit as it would go to `target`.
pub(super) fn assess_move<'a>(
    context: &'a Context,
    id: &str,
    target: &'a Conservatore,
) -> Result<(Held, Assessment<'a>)> {
    let refused = |id: &str| Err(Error::refusal(Message::new(id)));
    let (Record::Unita(mut unita), state) = records::load(context.db, id)? else {
        return refused("problem-migration-fascicolo");
    };
    if state != faldone_model::State::Accepted {
        return refused("problem-migration-not-preserved");
    }
    let held = preserved::held_record(context, id)?;
    if held.is_adopted() {
        return refused("problem-migration-adopted");
    }
    let was_there = "SELECT 1 FROM versamenti WHERE record = ? AND conservatore = ? AND state = 'accepted' AND operation IN ('submission', 'migration')";
    if context.db.exists(was_there, (id, &target.id))? {
        return refused(Problem::AlreadyMigrated.id());
    }
    // Otherwise a record with legal value would come to rest on a test.
    if held.conservatore.has_legal_value() != target.has_legal_value() {
        return refused("problem-migration-other-use");
    }
    if context
        .db
        .exists("SELECT 1 FROM amendments WHERE record = ?", [id])?
    {
        return refused("problem-migration-amendment");
    }
    // Its tipologia may have been renamed since it was sent.
    unita.tipologia = records::row(context.db, id)?.0.tipo;
    // Only ParER reads these. A linked unit may arrive later, or stay behind.
    "MIGRAZIONE".clone_into(&mut unita.tipo_conservazione);
    unita.sistema_di_migrazione = held
        .conservatore
        .nome
        .chars()
        .take(MAX_SYSTEM_NAME)
        .collect();
    unita.forza.collegamento |= !unita.collegamenti.is_empty();
    Ok((
        held,
        checks::assess_as(context, id, Record::Unita(unita), Some(target))?,
    ))
}

/// The plan, and the preserved units that are to move.
pub(super) fn draw_up_plan(
    kernel: &Kernel,
    request: &MigrationRequest,
    progress: Progress,
) -> Result<(MigrationPlan, Vec<Mover>)> {
    let mut ids = request.ids.clone();
    if !request.tipologia.trim().is_empty() {
        ids = kernel.read_context(|context| {
            let tipologia = context.catalogue.tipologia(&request.tipologia);
            let name = tipologia.map_or(request.tipologia.trim(), |known| known.nome.trim());
            let sql = "SELECT id FROM records WHERE state = 'accepted' AND kind = 'unita' AND NOT removed AND tipo = ? ORDER BY seq";
            context.db.values(sql, [name])
        })?;
    }
    let mut seen = std::collections::HashSet::new();
    ids.retain(|id| seen.insert(id.clone()));
    let (mut plan, mut movers) = (MigrationPlan::default(), Vec::new());
    kernel.read_context(|context| context.named_conservatore(&request.conservatore).map(drop))?;
    for (batch, done) in ids.chunks(BATCH).zip((0..).step_by(BATCH)) {
        go_on(progress(done, ids.len() as u64, ""))?;
        kernel.read_context(|context| {
            let target = context.named_conservatore(&request.conservatore)?;
            for id in batch {
                movers.extend(consider(context, id, target, &mut plan)?);
            }
            Ok(())
        })?;
    }
    plan.gaps
        .sort_by_key(|gap| (!gap.is_blocking, std::cmp::Reverse(gap.count)));
    Ok((plan, movers))
}

fn consider(
    context: &Context,
    id: &str,
    target: &Conservatore,
    plan: &mut MigrationPlan,
) -> Result<Option<Mover>> {
    let (record, _) = records::load(context.db, id)?;
    let assessed = match lifecycle::is_migrating(context.db, id)? {
        true => Err(Error::refusal(Problem::MigrationUnderWay.message())),
        false => assess_move(context, id, target),
    };
    let (held, findings) = match assessed {
        Ok((held, assessment)) => (Some(held), assessment.findings),
        Err(error) if error.kind == faldone_model::ErrorKind::Fault => return Err(error),
        Err(error) => (None, vec![Finding::error("", "", error.message)]),
    };
    let key = record.key().to_string();
    let mut counted = Vec::new();
    for finding in &findings {
        // Beyond a page of gaps, those of one kind are counted together.
        let is_full = plan.gaps.len() >= MAX_GAPS;
        let is_same = |gap: &MigrationGap| {
            gap.problem == finding.message || (is_full && gap.problem.is_alike(&finding.message))
        };
        let at = plan
            .gaps
            .iter()
            .position(is_same)
            .unwrap_or(plan.gaps.len());
        if counted.contains(&at) {
            continue;
        }
        counted.push(at);
        match plan.gaps.get_mut(at) {
            Some(gap) => {
                gap.count += 1;
                gap.keys
                    .extend((gap.keys.len() < KEYS_NAMED).then(|| key.clone()));
            }
            None => plan.gaps.push(MigrationGap {
                problem: finding.message.clone(),
                is_blocking: finding.is_error(),
                mapping_of: (finding.code == "FALDONE-MAPPATURA" && target.needs_mapping())
                    .then(|| record.tipo().to_owned()),
                count: 1,
                keys: vec![key.clone()],
            }),
        }
    }
    let obstacle = findings
        .into_iter()
        .find(Finding::is_error)
        .map(|finding| finding.message);
    let is_blocked = obstacle.is_some();
    let mover = Mover {
        record: id.to_owned(),
        obstacle,
    };
    let (Some(held), false, Record::Unita(unita)) = (held, is_blocked, &record) else {
        plan.blocked += 1;
        let is_taken_care_of = |obstacle: &Message| {
            TAKEN_CARE_OF
                .into_iter()
                .any(|problem| obstacle.is(problem))
        };
        let stays = matches!(record, Record::Fascicolo(_))
            || mover.obstacle.as_ref().is_some_and(is_taken_care_of);
        return Ok((!stays).then_some(mover));
    };
    plan.ready += 1;
    plan.files += unita.files().len() as u32;
    plan.bytes += unita.files().iter().map(|file| file.size).sum::<u64>();
    plan.local_only += u32::from(!held.can_be_retrieved());
    Ok(Some(mover))
}
