//! What must be true after every step, and once the faults stop.

use faldone_archive::views::{Operation, RecordQuery, VersamentoQuery, VersamentoRow};
use faldone_model::State;

use super::archivist::needs_a_person;
use super::day::Day;
use super::holdings::Place;

/// Each is a turn of the archivist, twenty minutes, and a turn of the queue.
const ROUNDS_TO_DRAIN: u32 = 30;

impl Day {
    /// Gives the versamenti whose state has changed, in words.
    pub fn check(&mut self) -> String {
        self.holdings.read(&self.desk, &self.units);
        let page = self.desk.list_versamenti(&VersamentoQuery::default());
        let page = page.unwrap();
        assert_eq!(page.total, page.rows.len() as u64);
        let earlier = std::mem::replace(&mut self.rows, page.rows);
        let (entered, left) = (lacking(&self.rows, &earlier), lacking(&earlier, &self.rows));
        let changes = entered.iter().map(|row| {
            let (unit, place) = (self.units[self.unit_of(row)].number, Place::of(row));
            format!(
                "{unit}: #{} {:?} {:?} at {place:?}",
                row.id, row.operation, row.state
            )
        });
        let changes = Vec::from_iter(changes).join("; ");
        let touched = Vec::from_iter(entered.iter().chain(&left).map(|row| row.state));

        self.check_that_nothing_is_held_twice(&changes);
        self.check_that_the_accepted_are_proved(&changes);
        self.check_counts_of_versamenti(&touched);
        self.check_counts_of_units();
        changes
    }

    fn check_that_nothing_is_held_twice(&self, changes: &str) {
        for (unit, place) in self
            .units
            .iter()
            .flat_map(|unit| Place::ALL.map(|place| (unit, place)))
        {
            let ordered = unit.ordered_again.iter().filter(|at| **at == place).count();
            for file in &unit.files {
                let copies = self.holdings.copies(place, file);
                assert!(
                    copies <= 1 + ordered,
                    "{place:?} holds {file} {copies} times after {changes}: {unit:?}"
                );
            }
        }
    }

    fn check_that_the_accepted_are_proved(&mut self, changes: &str) {
        for row in self.rows.iter().filter(|row| row.state == State::Accepted) {
            let (unit, place) = (&self.units[self.unit_of(row)], Place::of(row));
            // The archive cannot know of an annulment that it awaits, or that a restore took from it.
            let is_awaited =
                |other: &VersamentoRow| other.record == row.record && other.is_annulment_open;
            assert!(
                self.is_there(row)
                    || unit.may_have_forgotten_annulment
                    || self.rows.iter().any(is_awaited),
                "#{} is accepted, but {place:?} does not hold its unit after {changes}: {unit:?}",
                row.id
            );
            if !self.proved.insert(row.id) {
                continue;
            }
            let view = self.desk.open_versamento(row.id).unwrap();
            let rapporto = view.rapporto.unwrap();
            assert!(rapporto.agrees() && row.accepted_by.is_some(), "{row:?}");
            let is_confirmed =
                |file: &&String| rapporto.comparisons.iter().any(|one| one.ours == **file);
            let confirmed = Vec::from_iter(unit.files.iter().filter(is_confirmed));
            let adds_a_file = row.operation == Operation::AddedDocument;
            assert!(
                !adds_a_file || confirmed.iter().any(|file| **file != unit.files[0]),
                "{row:?}"
            );
            for file in confirmed.into_iter().chain(&unit.files[..1]) {
                assert!(
                    self.holdings.ever_held(place, file),
                    "{place:?} never had {file}: {row:?}"
                );
            }
        }
    }

    /// A count is read again whenever a row has entered or left its state.
    fn check_counts_of_versamenti(&self, touched: &[State]) {
        for state in State::ALL
            .into_iter()
            .filter(|state| touched.contains(state))
        {
            let query = VersamentoQuery {
                states: Some(vec![state]),
                limit: Some(0),
                ..VersamentoQuery::default()
            };
            let listed = self.rows.iter().filter(|row| row.state == state).count();
            assert_eq!(
                self.desk.list_versamenti(&query).unwrap().total,
                listed as u64,
                "{state:?}"
            );
        }
    }

    /// Panoramica's tiles against the units' own rows, and against the list that each tile opens.
    fn check_counts_of_units(&mut self) {
        let ids = Vec::from_iter(self.units.iter().map(|unit| unit.id.clone()));
        let rows = self.desk.rows_unchecked(&ids).unwrap();
        let earlier = std::mem::replace(
            &mut self.states,
            Vec::from_iter(rows.iter().map(|row| row.state)),
        );
        let tiles = self.desk.overview().unwrap().counts;
        for state in State::ALL {
            let tile = tiles.iter().filter(|tile| tile.state == state);
            let count = tile.map(|tile| tile.count as usize).sum::<usize>();
            let among = |states: &[State]| states.iter().filter(|one| **one == state).count();
            assert_eq!(count, among(&self.states), "{state:?}");
            if count != among(&earlier) {
                let query = RecordQuery {
                    states: Some(vec![state]),
                    ..RecordQuery::default()
                };
                assert_eq!(
                    count,
                    self.desk.list_record_ids(&query).unwrap().len(),
                    "{state:?}"
                );
            }
        }
    }

    /// The archivist touches only what waits for a person, so the rest has to leave by itself.
    pub fn check_that_the_queue_drains(&mut self, diary: &mut Vec<String>) {
        let ids = Vec::from_iter(self.units.iter().map(|unit| unit.id.clone()));
        self.desk.submit(&ids).unwrap();
        self.desk.retry(&self.desk.scheduled().unwrap()).unwrap();
        for _ in 0..ROUNDS_TO_DRAIN {
            self.resume();
            self.move_clock(20);
            let mut has_moved = self.send().is_some();
            diary.push(format!("Draining {}", self.check()));
            for row in self.rows.clone() {
                if row.is_current && needs_a_person(&row) {
                    has_moved |= self.attend_to(&row).is_some();
                }
            }
            if !has_moved {
                break;
            }
        }
        diary.push(format!("Drained {}", self.check()));
        self.check_counts_of_versamenti(&State::ALL);
        let shown = self.desk.overview().unwrap().attention;
        for row in &self.rows {
            let is_drained = match row.state {
                State::Queued | State::Sending | State::Delivered => false,
                // The conservator has the unit from a package that was given up or forgotten.
                // No report can settle this one, so it rightly waits, in sight.
                State::Unconfirmed if row.is_current => {
                    let answers_later = !matches!(Place::of(row), Place::Parer | Place::Legaldoc);
                    answers_later && self.is_there(row) && shown.contains(row)
                }
                _ => true,
            };
            assert!(is_drained, "It never leaves the queue: {row:?}");
        }
    }
}

/// The rows that `others` does not have in the same state.
fn lacking<'a>(rows: &'a [VersamentoRow], others: &[VersamentoRow]) -> Vec<&'a VersamentoRow> {
    let is_same =
        |row: &VersamentoRow, other: &VersamentoRow| (row.id, row.state) == (other.id, other.state);
    Vec::from_iter(
        rows.iter()
            .filter(|row| !others.iter().any(|other| is_same(row, other))),
    )
}
