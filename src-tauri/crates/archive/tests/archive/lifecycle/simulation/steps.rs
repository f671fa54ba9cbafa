//! The kinds of step, and those that are a person's ordinary work. Each gives None if it had no
//! effect, and is then not counted.

use faldone_archive::Patience;
use faldone_archive::views::{AnnulmentRequest, MigrationRequest, Operation, VersamentoRow};
use faldone_formats::digest::sha256_hex;
use faldone_model::{ErrorKind, Result, Ruolo, State};
use faldone_sandbox::parer;
use jiff::{SignedDuration, Timestamp};
use serde_json::json;

use super::day::Day;
use super::holdings::Place;
use crate::support::edits;

#[derive(Debug, Clone, Copy)]
pub enum Step {
    Submit,
    Schedule,
    Send,
    Retry,
    Withdraw,
    Attend,
    OrderResend,
    Resume,
    BeginAddition,
    BeginUpdate,
    SubmitAmendment,
    Annul,
    GrantAnnulments,
    ResolveAnnulment,
    ReadState,
    Migrate,
    StopMigration,
    AbandonMigration,
    LoseRequest,
    LoseReply,
    DieBeforeCall,
    DieAfterCall,
    ClockForward,
    ClockBack,
    Backup,
    Restore,
}

const WEIGHTS: [(Step, usize); 26] = [
    (Step::Submit, 20),
    (Step::Schedule, 4),
    (Step::Send, 20),
    (Step::Retry, 8),
    (Step::Withdraw, 8),
    (Step::Attend, 16),
    (Step::OrderResend, 2),
    (Step::Resume, 12),
    (Step::BeginAddition, 4),
    (Step::BeginUpdate, 3),
    (Step::SubmitAmendment, 10),
    (Step::Annul, 5),
    (Step::GrantAnnulments, 6),
    (Step::ResolveAnnulment, 6),
    (Step::ReadState, 3),
    (Step::Migrate, 3),
    (Step::StopMigration, 2),
    (Step::AbandonMigration, 2),
    (Step::LoseRequest, 6),
    (Step::LoseReply, 8),
    (Step::DieBeforeCall, 4),
    (Step::DieAfterCall, 4),
    (Step::ClockForward, 6),
    (Step::ClockBack, 6),
    (Step::Backup, 2),
    (Step::Restore, 2),
];

/// None if it was refused. Nothing that a person does may end in a fault.
#[track_caller]
pub fn unless_refused<T>(result: Result<T>) -> Option<T> {
    match result {
        Err(error) if error.kind == ErrorKind::Fault => panic!("{error:?}"),
        other => other.ok(),
    }
}

pub fn is_waiting(row: &VersamentoRow) -> bool {
    matches!(row.state, State::Queued | State::Unconfirmed)
}

impl Day {
    pub fn draw(&mut self) -> Step {
        let deck = WEIGHTS.map(|(step, weight)| vec![step; weight]).concat();
        self.random.choice(deck).unwrap()
    }

    /// Also gives whether the step had any effect.
    pub fn take(mut self, step: Step) -> (Day, bool) {
        let effect = match step {
            Step::Submit => self.submit(),
            Step::Schedule => self.schedule(),
            Step::Send => self.send(),
            Step::Retry => self.retry(),
            Step::Withdraw => self.withdraw(),
            Step::Attend => self.attend_to_one(),
            Step::OrderResend => self.order_resend(),
            Step::Resume => self.resume(),
            Step::BeginAddition => self.begin_addition(),
            Step::BeginUpdate => self.begin_update(),
            Step::SubmitAmendment => self.submit_amendment(),
            Step::Annul => self.annul(),
            Step::GrantAnnulments => self.grant_annulments(),
            Step::ResolveAnnulment => self.resolve_annulment(),
            Step::ReadState => self.read_state(),
            Step::Migrate => self.migrate(),
            Step::StopMigration => self.end_migration(false),
            Step::AbandonMigration => self.end_migration(true),
            Step::LoseRequest => self.lose_request(),
            Step::LoseReply => self.lose_reply(),
            Step::DieBeforeCall => self.die_before_call(),
            Step::DieAfterCall => self.die_after_call(),
            Step::ClockForward => self.jump_clock(1),
            Step::ClockBack => self.jump_clock(-1),
            Step::Backup => self.back_up(),
            Step::Restore if self.has_backup => return (self.restored(), true),
            Step::Restore => None,
        };
        (self, effect.is_some())
    }

    fn submit(&mut self) -> Option<()> {
        let id = self.choose_unit(&[State::Draft])?;
        let is_queued = self.desk.submit(&[id]).unwrap().blocked.is_empty();
        // DAX's folder takes one file, and a book may have gained another while it was at ParER.
        assert!(is_queued || self.unit().files.len() > 1);
        is_queued.then_some(())
    }

    fn schedule(&mut self) -> Option<()> {
        let id = self.choose_unit(&[State::Draft, State::Queued])?;
        let at = Timestamp::now() + SignedDuration::from_hours(2);
        let report = self.desk.schedule(&[id], &at.to_string()).unwrap();
        report.blocked.is_empty().then_some(())
    }

    /// One attempt at all that is due.
    pub fn send(&mut self) -> Option<()> {
        let before = self.attempts();
        self.desk.drain(Patience::Once).unwrap();
        self.hold_back_retries();
        (self.attempts() != before).then_some(())
    }

    fn retry(&mut self) -> Option<()> {
        let row = self.choose_row(is_waiting)?;
        self.desk.retry(&[row.record]).unwrap();
        Some(())
    }

    /// Takes back a unit or its amendment. A unit is then corrected, half of the time.
    fn withdraw(&mut self) -> Option<()> {
        let row = self.choose_row(|row| {
            row.state != State::Accepted
                && (row.operation != Operation::Migration || row.state == State::Annulled)
        })?;
        let is_amendment = matches!(
            row.operation,
            Operation::AddedDocument | Operation::MetadataUpdate
        );
        if is_amendment && self.random.bool() {
            return unless_refused(self.desk.discard_amendment(&row.record));
        }
        unless_refused(self.desk.reopen(&row.record))?;
        // DAX refuses only a repeat, so whoever takes that back to send it again knows what they do.
        if (Place::of(&row), row.state) == (Place::Dax, State::Rejected) {
            self.units[self.chosen].ordered_again.push(Place::Dax);
        }
        if !is_amendment && self.random.bool() {
            let oggetto = self.new_text();
            self.desk.edit(&row.record, json!({ "oggetto": oggetto }));
        }
        Some(())
    }

    fn new_text(&mut self) -> String {
        format!("Testo {}", self.random.u64(..))
    }

    /// Lifts each pause, and starts each stopped migration again.
    pub fn resume(&mut self) -> Option<()> {
        let statuses = self.desk.queue_status().unwrap().into_iter();
        let paused = Vec::from_iter(statuses.filter(|status| status.paused.is_some()));
        for status in &paused {
            self.desk.set_paused(&status.conservatore, false).unwrap();
        }
        let mut stopped = self.desk.list_migrations().unwrap();
        stopped.retain(|one| one.is_stopped && one.moved < one.total);
        for migration in &stopped {
            self.desk.resume_migration(migration.id).unwrap();
        }
        (paused.len() + stopped.len() > 0).then_some(())
    }

    /// A unit that is preserved where it can be amended, annulled and asked about.
    fn choose_followed(&mut self) -> Option<VersamentoRow> {
        self.choose_row(|row| {
            row.state == State::Accepted && matches!(Place::of(row), Place::Parer | Place::Legaldoc)
        })
    }

    fn begin_addition(&mut self) -> Option<()> {
        let id = self.choose_followed()?.record;
        let name = self.new_text() + ".pdf";
        let file = self.desk.pdf(&name);
        let sha256 = sha256_hex(&std::fs::read(&file).unwrap());
        unless_refused(self.desk.begin_addition(&id, &[file], Ruolo::Allegato))?;
        self.units[self.chosen].files.push(sha256);
        Some(())
    }

    fn begin_update(&mut self) -> Option<()> {
        let id = self.choose_followed()?.record;
        unless_refused(self.desk.begin_update(&id))?;
        let change = edits(json!({ "oggetto": self.new_text() }));
        unless_refused(self.desk.edit_amendment(&id, &change)).map(drop)
    }

    fn submit_amendment(&mut self) -> Option<()> {
        let id = self.choose_followed()?.record;
        unless_refused(self.desk.submit_amendment(&id, "Rettifica", false)).map(drop)
    }

    /// At ParER, some requests are deferred, and some are cut off before or after it acts.
    fn annul(&mut self) -> Option<()> {
        let row = self.choose_followed()?;
        let cuts = [
            parer::Fault::CutBeforeStorage,
            parer::Fault::CutAfterStorage,
        ];
        if let (Place::Parer, Some(cut)) = (Place::of(&row), cuts.get(self.random.usize(..6))) {
            self.desk.inject(parer::Service::Annullamento, *cut);
        }
        unless_refused(self.desk.annul(&AnnulmentRequest {
            ids: vec![row.record],
            motivazione: "Versato per errore".into(),
            immediate: self.random.u8(..3) > 0,
            forced: false,
        }))?;
        self.units[self.chosen].was_annulment_asked = true;
        Some(())
    }

    /// As ParER's staff, who grant deferred requests when they please.
    fn grant_annulments(&mut self) -> Option<()> {
        let before = self.desk.stored().len();
        (before > 0).then(|| parer::approve_annulments(&self.desk.parer).unwrap())?;
        (self.desk.stored().len() < before).then_some(())
    }

    fn resolve_annulment(&mut self) -> Option<()> {
        let row = self.choose_row(|row| row.is_annulment_open)?;
        let mut requests = self.desk.list_annullamenti(0, 99).unwrap().rows.into_iter();
        let request = requests.find(|request| request.items[0].versamento == row.id);
        unless_refused(self.desk.resolve_annulment(request.unwrap().id)).map(drop)
    }

    fn read_state(&mut self) -> Option<()> {
        let id = self.choose_followed()?.record;
        unless_refused(self.desk.refresh_standing(&id)).map(drop)
    }

    /// Aruba and DAX take only their own tipologie, so nothing migrates to them.
    fn migrate(&mut self) -> Option<()> {
        let id = self.choose_unit(&[State::Accepted])?;
        let targets = [
            Place::Parer,
            Place::Parer,
            Place::Legaldoc,
            Place::Legaldoc,
            Place::Handover,
        ];
        let request = MigrationRequest {
            conservatore: self.random.choice(targets)?.id().into(),
            ids: vec![id],
            local_copies: self.random.bool(),
            ..MigrationRequest::default()
        };
        unless_refused(self.desk.start_migration(&request, &|_, _, _| true)).map(drop)
    }

    fn end_migration(&mut self, is_for_good: bool) -> Option<()> {
        let mut running = self.desk.list_migrations().unwrap();
        running.retain(|one| !one.is_stopped && one.moved < one.total);
        let id = self.random.choice(running)?.id;
        match is_for_good {
            true => self.desk.abandon_migration(id).unwrap(),
            false => self.desk.stop_migration(id).unwrap(),
        };
        Some(())
    }
}
