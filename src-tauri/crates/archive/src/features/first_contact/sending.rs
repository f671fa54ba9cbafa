//! Sends through the real queue, and waits for what comes of it.

use std::sync::Arc;
use std::time::{Duration, Instant};

use faldone_model::rapporto::CheckResult;
use faldone_model::{Message, Result, State};

use super::run::Finding;
use crate::features::monitor::{self, VersamentoView};
use crate::features::sending;
use crate::kernel::Kernel;
use crate::kernel::progress::{self, Progress};

const BETWEEN_LOOKS: Duration = Duration::from_millis(250);
/// After this, a verdict that has to be asked for is left for a later run.
const VERDICT_PATIENCE: Duration = Duration::from_secs(60);

/// Until the versamento has a verdict, has failed once, or waits for something else.
pub(super) fn follow(
    kernel: &Arc<Kernel>,
    versamento: i64,
    progress: Progress,
) -> Result<VersamentoView> {
    let started = Instant::now();
    loop {
        let view = monitor::open_versamento(kernel, versamento)?;
        let row = &view.row;
        progress::go_on(progress(0, 0, &row.chiave))?;
        let is_polled = sending::awaiting_poll(kernel)?.contains(&versamento)
            && started.elapsed() < VERDICT_PATIENCE;
        let has_worked = match row.state {
            State::Queued if row.problem.is_none() && row.scheduled_at.is_none() => {
                sending::attempt_next(kernel)?
            }
            State::Sending => false,
            State::Delivered if is_polled && row.problem.is_none() => sending::poll_next(kernel)?,
            _ => return Ok(view),
        };
        if !has_worked {
            kernel.news.wait(BETWEEN_LOOKS);
        }
    }
}

/// The conservator's own words, and whatever did not match.
fn troubles(view: &VersamentoView) -> Vec<Message> {
    let mut details = Vec::from_iter(view.row.problem.clone());
    if let Some(rapporto) = &view.rapporto {
        details.extend(
            rapporto
                .remarks
                .iter()
                .map(|remark| Message::literal(format!("{} {}", remark.code, remark.text).trim())),
        );
        details.extend(
            rapporto
                .comparisons
                .iter()
                .filter(|one| !one.agrees)
                .map(|one| one.label.clone()),
        );
    }
    details
}

/// Whether the conservator took the package in.
pub(super) fn was_taken(view: &VersamentoView) -> Finding {
    match view.row.state {
        State::Accepted | State::Annulled | State::Delivered | State::Conflict => Finding::held(),
        _ => Finding(CheckResult::Failed, troubles(view)),
    }
}

/// Whether its rapporto is on file, and agrees with what was sent.
pub(super) fn was_proved(view: &VersamentoView) -> Finding {
    match view.row.state {
        State::Accepted | State::Annulled => Finding::held(),
        State::Delivered if view.row.problem.is_none() => Finding::open("contact-verdict-awaited"),
        _ => Finding(CheckResult::Failed, troubles(view)),
    }
}
