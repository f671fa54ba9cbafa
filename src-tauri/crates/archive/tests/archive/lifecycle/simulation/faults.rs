//! The steps in which something goes wrong: the line, the program, the clock or the disk.

use faldone_archive::Patience;
use faldone_archive::views::{Operation, VersamentoRow};
use faldone_sandbox::{legaldoc, parer};

use super::day::{Day, connect};
use super::holdings::Place;

/// While `dying` has a row, no outcome of a call can be written, as if the sender had been killed
/// when the conservator had its request.
pub const DEATH_TRAP: &str = "CREATE TABLE dying (now);
    CREATE TRIGGER no_verdict BEFORE UPDATE OF state ON versamenti
    WHEN old.state = 'sending' AND old.owner != 'dead' AND EXISTS (SELECT 1 FROM dying)
    BEGIN SELECT raise(ABORT, 'killed'); END;
    CREATE TRIGGER no_receipt BEFORE UPDATE OF receipt ON parts WHEN EXISTS (SELECT 1 FROM dying)
    BEGIN SELECT raise(ABORT, 'killed'); END";

fn has_a_turn(row: &VersamentoRow) -> bool {
    row.next_attempt_at.is_some() && row.scheduled_at.is_none()
}

impl Day {
    fn alter(&self, sql: &str, params: impl rusqlite::Params) -> Option<()> {
        let mut statement = self.database.prepare_cached(sql).unwrap();
        (statement.execute(params).unwrap() > 0).then_some(())
    }

    /// It changes whenever the queue tries an item, sets one aside or prepares a migration.
    pub fn attempts(&self) -> i64 {
        let sql =
            "SELECT (SELECT count(*) FROM events) + (SELECT count(problem) FROM migration_items)";
        let mut statement = self.database.prepare_cached(sql).unwrap();
        statement.query_row([], |row| row.get(0)).unwrap()
    }

    /// Stretches the quick back-offs, so that only a step brings a retry on and a seed can be replayed.
    pub fn hold_back_retries(&self) {
        let sql = "UPDATE versamenti SET next_attempt_at = strftime('%Y-%m-%dT%H:%M:%fZ', 'now', '+50 seconds')
                   WHERE failures > 0 AND unixepoch(next_attempt_at) - unixepoch() BETWEEN -5 AND 20";
        self.alter(sql, []);
    }

    pub fn lose_request(&mut self) -> Option<()> {
        let row = self.choose_row(has_a_turn)?;
        self.cut(
            &row,
            parer::Fault::CutBeforeStorage,
            legaldoc::Fault::LoseRequest,
        )?;
        self.send()
    }

    pub fn lose_reply(&mut self) -> Option<()> {
        let row = self.choose_row(has_a_turn)?;
        if Place::of(&row) != Place::Dax {
            self.cut(
                &row,
                parer::Fault::CutAfterStorage,
                legaldoc::Fault::LoseReply,
            )?;
            return self.send();
        }
        self.desk.lose_dax_replies(true);
        let sent = self.send();
        self.desk.lose_dax_replies(false);
        sent
    }

    /// Makes the versamento due, with a fault in wait for it. None where its conservator has no such fault.
    fn cut(
        &mut self,
        row: &VersamentoRow,
        at_parer: parer::Fault,
        at_legaldoc: legaldoc::Fault,
    ) -> Option<()> {
        let files = &self.units[self.chosen].files;
        let (service, file) = match row.operation {
            Operation::Submission | Operation::Migration => (parer::Service::Unita, &files[0]),
            Operation::MetadataUpdate => (parer::Service::Aggiornamento, &files[0]),
            Operation::AddedDocument => (parer::Service::Aggiunta, files.last()?),
        };
        match Place::of(row) {
            Place::Parer => self.desk.inject(service, at_parer),
            Place::Legaldoc => self.desk.trip(file, at_legaldoc),
            _ => return None,
        }
        self.desk.retry(std::slice::from_ref(&row.record)).unwrap();
        Some(())
    }

    /// Another program claimed an item, and was killed before anything left.
    pub fn die_before_call(&mut self) -> Option<()> {
        let row = self.choose_row(has_a_turn)?;
        let sql = "UPDATE versamenti SET state = 'sending', owner = 'dead', next_attempt_at = NULL WHERE id = ?";
        self.alter(sql, [row.id])?;
        self.alter(
            "UPDATE records SET state = 'sending' WHERE versamento = ?",
            [row.id],
        );
        Some(())
    }

    pub fn die_after_call(&mut self) -> Option<()> {
        self.choose_row(has_a_turn)?;
        let before = self.attempts();
        self.alter("INSERT INTO dying VALUES (1)", []);
        let drained = self.desk.drain(Patience::Once);
        self.alter("DELETE FROM dying", []);
        self.alter(
            "UPDATE versamenti SET owner = 'dead' WHERE state = 'sending'",
            [],
        );
        match drained {
            Err(error) => assert!(format!("{error:?}").contains("killed"), "{error:?}"),
            Ok(()) => (self.attempts() != before).then_some(())?,
        }
        Some(())
    }

    /// By a minute, an hour, a day or a year, in the direction of `sign`.
    pub fn jump_clock(&mut self, sign: i32) -> Option<()> {
        let minutes = self.random.choice([1, 60, 24 * 60, 365 * 24 * 60])?;
        self.move_clock(sign * minutes)
    }

    /// The core reads the system's clock, so every time that it waits for is moved the other way.
    pub fn move_clock(&self, minutes: i32) -> Option<()> {
        let sql = "UPDATE versamenti SET next_attempt_at = strftime(?1, next_attempt_at, ?2),
                       scheduled_at = strftime(?1, scheduled_at, ?2), next_check_at = strftime(?1, next_check_at, ?2)
                   WHERE coalesce(next_attempt_at, next_check_at) IS NOT NULL";
        self.alter(
            sql,
            ["%Y-%m-%dT%H:%M:%fZ", &format!("{} minutes", -minutes)],
        )
    }

    pub fn back_up(&mut self) -> Option<()> {
        self.desk.take_backup();
        self.has_backup = true;
        Some(())
    }

    pub fn restored(mut self) -> Day {
        drop(self.database);
        self.desk = self.desk.restored();
        self.database = connect(&self.desk);
        self.proved.clear();
        for unit in &mut self.units {
            unit.may_have_forgotten_annulment = unit.was_annulment_asked;
        }
        self
    }
}
